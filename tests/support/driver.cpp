#include "tests/support/driver.h"

#include "engine/calculations/edits.h"
#include "engine/model/built_in_series.h"
#include "engine/standards/registry.h"
#include "ui/document/user_data.h"
#include "ui/widgets/grid_view.h"
#include "ui/widgets/panel.h"

#include <QApplication>
#include <QDir>
#include <QFileDialog>
#include <QGroupBox>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QThreadPool>
#include <QTimer>

namespace gradeline::test {

constexpr const char* dialogTimer = "next-dialog";

void finishSimulations() {
    // The outcome is calculated first, and then its remedies and its view.
    for (int round = 0; round < 3; ++round) {
        QThreadPool::globalInstance()->waitForDone();
        settle();
    }
}

void settle() {
    for (int round = 0; round < 3; ++round) {
        QApplication::processEvents();
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

Driver::~Driver() {
    for (QTimer* timer : qApp->findChildren<QTimer*>(dialogTimer)) {
        if (timer->isActive())
            QTest::qFail("A dialog that was expected did not open", __FILE__, __LINE__);
        timer->stop();
    }
}

Driver::Driver(bool freshSettings) {
    if (freshSettings) {
        QSettings().clear();
        QDir(userDataFolder()).removeRecursively();
    }

    m_window = std::make_unique<MainWindow>();
    m_window->resize(1366, 740);
    m_window->show();
    m_window->start();
    if (document().isUntouched())
        m_window->openCalculation(newCalculation(standardNamed("a110"), builtInCatalogue()));

    m_window->activateWindow();
    if (!QTest::qWaitForWindowActive(m_window.get()))
        throw std::logic_error("The window did not open");
}

void Driver::type(const QString& field, const QString& text, const QObject* within) const {
    auto& edit = find<QLineEdit>(field, within);
    if (!edit.isVisible())
        throw std::logic_error("Hidden field " + field.toStdString());

    edit.setFocus();
    edit.selectAll();
    if (text.isEmpty())
        QTest::keyClick(&edit, Qt::Key_Delete);

    for (const QChar character : text)
        QTest::sendKeyEvent(QTest::Click, &edit, Qt::Key_unknown, QString(character), Qt::NoModifier);

    settle();
}

void Driver::choose(const QString& box, const QString& id, const QObject* within) const {
    auto& list = find<QComboBox>(box, within);
    const int index = list.findData(id);
    if (index < 0 || !list.isVisible())
        throw std::logic_error("No choice " + id.toStdString());

    list.setCurrentIndex(index);
    Q_EMIT list.activated(index);
    settle();
}

void Driver::chooseWay(const QString& field, int way) const {
    find<QToolButton>(field + "-ways").click();
    auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
    menu->setActiveAction(menu->actions().at(way));
    QTest::keyClick(menu, Qt::Key_Return);
    m_window->activateWindow();
    settle();
}

void Driver::trigger(const QString& action) const {
    find<QAction>(action).trigger();
    m_window->activateWindow();
    settle();
}

void Driver::click(const QString& button) const {
    auto& found = find<QAbstractButton>(button);
    if (!found.isVisible())
        throw std::logic_error("Hidden button " + button.toStdString());

    found.click();
    settle();
}

void Driver::showView(std::string_view id) const {
    m_window->workspace().views().showView(id);
    settle();
}

void Driver::press(int key, Qt::KeyboardModifiers modifiers) const {
    QTest::keyClick(m_window->windowHandle(), static_cast<Qt::Key>(key), modifiers);
    settle();
}

QString Driver::text(const QString& name) const {
    const auto* widget = m_window->findChild<QWidget*>(name);
    if (!widget)
        return find<Panel>("headline").text(name).replace(u'\u00A0', u' ');

    const auto* panel = qobject_cast<const Panel*>(widget);
    QString shown = panel ? panel->text() : widget->property("text").toString();
    return shown.replace(u'\u00A0', u' ');
}

double Driver::value(std::string_view id) const {
    const Result* result = document().result();
    if (!result)
        throw std::logic_error("The result has no " + std::string(id));
    return valueOf(*result, id);
}

void onNextDialog(const std::function<void(QDialog&)>& work) {
    auto* timer = new QTimer(qApp);
    timer->setObjectName(dialogTimer);
    QObject::connect(timer, &QTimer::timeout, [timer, work, before = QApplication::activeModalWidget()] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (!dialog || dialog == before || dialog->inherits("QProgressDialog"))
            return;

        timer->stop();
        timer->deleteLater();
        work(*dialog);
        if (dialog->isVisible())
            dialog->reject();
    });
    timer->start(1);
}

void agreeToNextQuestion() {
    onNextDialog([](QDialog& dialog) {
        const auto& question = dynamic_cast<QMessageBox&>(dialog);
        for (QAbstractButton* button : question.buttons()) {
            if (question.buttonRole(button) == QMessageBox::AcceptRole)
                button->click();
        }
    });
}

void answerFileDialog(const QString& path) {
    onNextDialog([path](QDialog& dialog) {
        dialog.findChild<QLineEdit*>("fileNameEdit")->setText(path);
        dialog.accept();
    });
}

void drag(QWidget& widget, QPoint from, const QList<QPoint>& through, const std::function<void()>& atEach) {
    QTest::mousePress(&widget, Qt::LeftButton, {}, from);
    for (const QPoint& place : through) {
        QMouseEvent move(QEvent::MouseMove, place, widget.mapToGlobal(place), Qt::NoButton, Qt::LeftButton, {});
        QApplication::sendEvent(&widget, &move);
        settle();
        if (atEach)
            atEach();
    }

    QTest::mouseRelease(&widget, Qt::LeftButton, {}, through.back());
    settle();
}

namespace {

/// Returns the texts of a widget itself, without those of its children.
QStringList ownTextsOfWidget(const QWidget& widget) {
    QStringList texts{widget.toolTip(), widget.accessibleName()};
    for (const char* property : {"text", "title", "placeholderText"})
        texts += widget.property(property).toString();

    if (const auto* panel = qobject_cast<const Panel*>(&widget))
        texts += panel->text().split(u'\n');

    if (const auto* box = qobject_cast<const QComboBox*>(&widget)) {
        for (int index = 0; index < box->count(); ++index)
            texts += box->itemText(index);
    }

    if (const auto* tabs = qobject_cast<const QTabBar*>(&widget)) {
        for (int index = 0; index < tabs->count(); ++index)
            texts += tabs->tabText(index);
    }

    if (const auto* chart = qobject_cast<const ChartView*>(&widget))
        texts += chart->texts();

    if (const auto* table = qobject_cast<const GridView*>(&widget)) {
        texts += table->grid().headings;
        for (const GridRow& row : table->grid().rows)
            texts += row.cells;
    }

    return texts;
}

} // namespace

QStringList visibleTexts(const QWidget& widget) {
    QStringList texts{widget.windowTitle()};
    for (const QAction* action : widget.findChildren<QAction*>())
        texts += action->text();

    for (const QWidget* child : widget.findChildren<QWidget*>()) {
        if (child->isVisible())
            texts += ownTextsOfWidget(*child);
    }

    texts.removeAll(QString());
    texts.removeDuplicates();
    return texts;
}

namespace {

bool fitsItsBox(const QComboBox& box) {
    const int flags = box.hasHeightForWidth() ? Qt::TextWordWrap : Qt::TextSingleLine;
    const QRect text = box.fontMetrics().boundingRect(0, 0, box.width() - 28, 1000, flags, box.currentText());
    return text.width() <= box.width() - 26 && text.height() <= box.height();
}

bool isClippedButtonOrTabBar(const QWidget& widget) {
    const bool isButtonOrTabBar =
        qobject_cast<const QTabBar*>(&widget) || qobject_cast<const QAbstractButton*>(&widget);
    const bool isPartOfAnotherWidget = widget.inherits("QLineEditIconButton") ||
                                       widget.inherits("QTableCornerButton") ||
                                       qobject_cast<const QTabBar*>(widget.parent());

    return isButtonOrTabBar && !isPartOfAnotherWidget && widget.sizeHint().width() > widget.width() + 1;
}

QStringList clippedParts(const QLabel& label) {
    QStringList parts = label.text().split(label.wordWrap() ? u' ' : u'\n');
    parts.removeIf(
        [&](const QString& part) { return label.fontMetrics().horizontalAdvance(part) <= label.width() + 1; });
    if (label.wordWrap() && label.heightForWidth(label.width()) > label.height() + 1)
        parts += label.text();
    return parts;
}

} // namespace

QStringList clippedTexts(const QWidget& widget) {
    QStringList clipped;
    for (const QWidget* child : widget.findChildren<QWidget*>()) {
        const auto* label = qobject_cast<const QLabel*>(child);
        const auto* box = qobject_cast<const QComboBox*>(child);
        if (!child->isVisible() || (label && label->textFormat() == Qt::RichText))
            continue;
        if (label)
            clipped += clippedParts(*label);
        if (box && !fitsItsBox(*box))
            clipped += box->currentText();
        if (const auto* panel = qobject_cast<const Panel*>(child))
            clipped += panel->clippedTexts();

        if (isClippedButtonOrTabBar(*child))
            clipped += child->objectName() + child->property("text").toString();
    }

    return clipped;
}

} // namespace gradeline::test
