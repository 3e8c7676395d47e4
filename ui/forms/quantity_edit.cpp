#include "ui/forms/quantity_edit.h"

#include "engine/model/limits.h"
#include "engine/views/variation.h"

#include <QKeyEvent>
#include <QMenu>

#include <cmath>

namespace gradeline {
namespace {

/// The project has one undo history, so a field leaves these keys to it.
bool isUndoKey(const QKeyEvent& event) {
    return event.matches(QKeySequence::Undo) || event.matches(QKeySequence::Redo);
}

/// On some systems a line edit takes Ctrl+E and others for editing, where the window has them for its commands.
bool isCommandKey(const QKeyEvent& event) {
    const bool editing = event.matches(QKeySequence::SelectAll) || event.matches(QKeySequence::Copy) ||
                         event.matches(QKeySequence::Cut) || event.matches(QKeySequence::Paste);
    const bool isLetter = event.key() >= Qt::Key_A && event.key() <= Qt::Key_Z;
    return event.modifiers() == Qt::ControlModifier && isLetter && !editing;
}

} // namespace

QuantityEdit::QuantityEdit() {
    setMaxLength(limit::notesLength / 4);
    setMinimumWidth(60);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

bool QuantityEdit::event(QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride)
        return QLineEdit::event(event);

    const auto* key = dynamic_cast<QKeyEvent*>(event);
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

    // The first two actions are the line edit's own undo and redo.
    for (QAction* action : menu->actions().first(2))
        menu->removeAction(action);

    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->popup(event->globalPos());
}

double steppedValue(double value, int steps) {
    const double direction = steps > 0 ? 1.0 : -1.0;
    for (int done = 0; done < std::abs(steps); ++done) {
        // Going down from 10, the step is already that of 9.9.
        const bool isTowardsZero = value * direction < 0.0;
        const double magnitude = std::abs(value) * (isTowardsZero ? 0.999 : 1.001);
        double step = 0.1;
        if (magnitude != 0.0)
            step = std::pow(10.0, std::floor(std::log10(magnitude)) - 1.0);

        double multiple = value / step;
        if (steps > 0)
            multiple = std::floor(multiple + 1e-6) + 1.0;
        else
            multiple = std::ceil(multiple - 1e-6) - 1.0;
        value = roundedToDigits(multiple * step, 6);
    }
    return value;
}

} // namespace gradeline
