#include "ui/forms/quantity_edit.h"

#include "engine/model/limits.h"
#include "engine/views/variation.h"

#include <QKeyEvent>
#include <QMenu>

#include <cmath>

namespace gradeline {
namespace {

/// The project has one history, so a field leaves these keys to it.
bool isUndoKey(const QKeyEvent& event) {
    return event.matches(QKeySequence::Undo) || event.matches(QKeySequence::Redo);
}

/// On some systems a line edit takes Ctrl+E and others for editing, where the window has them for its commands.
bool isCommandKey(const QKeyEvent& event) {
    const bool editing = event.matches(QKeySequence::SelectAll) || event.matches(QKeySequence::Copy) ||
                         event.matches(QKeySequence::Cut) || event.matches(QKeySequence::Paste);
    return event.modifiers() == Qt::ControlModifier && event.key() >= Qt::Key_A && event.key() <= Qt::Key_Z && !editing;
}

} // namespace

QuantityEdit::QuantityEdit() {
    setMaxLength(limit::notesLength / 4);
    setMinimumWidth(60);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

bool QuantityEdit::event(QEvent* event) {
    const auto* key = event->type() == QEvent::ShortcutOverride ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    if (key && (isUndoKey(*key) || isCommandKey(*key))) {
        event->ignore();
        return false;
    }
    return QLineEdit::event(event);
}

void QuantityEdit::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Down && event->modifiers().testFlag(Qt::AltModifier) && !actions().isEmpty())
        actions().constFirst()->trigger();
    else if (key == Qt::Key_Up || key == Qt::Key_Down)
        Q_EMIT stepped(key == Qt::Key_Up ? 1 : -1);
    else if (key == Qt::Key_PageUp || key == Qt::Key_PageDown)
        Q_EMIT stepped(key == Qt::Key_PageUp ? 10 : -10);
    else if (isUndoKey(*event))
        event->ignore();
    else
        QLineEdit::keyPressEvent(event);
}

void QuantityEdit::contextMenuEvent(QContextMenuEvent* event) {
    QMenu* menu = createStandardContextMenu();
    for (QAction* action : menu->actions().first(2)) // Its own undo and redo
        menu->removeAction(action);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->popup(event->globalPos());
}

double steppedValue(double value, int steps) {
    for (int done = 0; done < std::abs(steps); ++done) {
        const double direction = steps > 0 ? 1.0 : -1.0;
        // Going down from 10 the step is already that of 9.9.
        const double size = std::abs(value) * (value * direction < 0.0 ? 0.999 : 1.001);
        const double step = size == 0.0 ? 0.1 : std::pow(10.0, std::floor(std::log10(size)) - 1.0);
        const double count = value / step;
        value = roundedToDigits((steps > 0 ? std::floor(count + 1e-6) + 1.0 : std::ceil(count - 1e-6) - 1.0) * step, 6);
    }
    return value;
}

} // namespace gradeline
