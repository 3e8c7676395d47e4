#pragma once

#include "tests/support/support.h"
#include "ui/window/main_window.h"

#include <QDialog>

namespace gradeline::test {

/// Opens the real window at 1366×768 with fresh settings and the example of A 110, and works it through its widgets as
/// a user would.
class Driver {
public:
    explicit Driver(bool freshSettings = true);
    /// Fails the test if it still waits for a dialog, whose checks would then not have run.
    ~Driver();
    Q_DISABLE_COPY_MOVE(Driver)

    [[nodiscard]] MainWindow& window() const { return *m_window; }
    [[nodiscard]] Document& document() const { return m_window->document(); }

    /// Finds a widget. Throws if there is none of this name.
    template <class Widget>
    [[nodiscard]] Widget& find(const QString& name, const QObject* within = nullptr) const {
        auto* widget = (within ? within : m_window.get())->findChild<Widget*>(name);
        if (!widget)
            throw std::logic_error("No widget " + name.toStdString());
        return *widget;
    }

    /// Replaces a field's text, key by key.
    void type(const QString& field, const QString& text, const QObject* within = nullptr) const;
    void choose(const QString& box, const QString& id, const QObject* within = nullptr) const;
    /// Picks an entry of the menu that a button opens.
    void chooseWay(const QString& field, int way) const;
    void trigger(const QString& action) const;
    void click(const QString& button) const;
    void showView(std::string_view id) const;
    void press(int key, Qt::KeyboardModifiers modifiers = {}) const;

    /// Returns the text of a label, a field, a panel or a piece of the headline, with plain spaces.
    [[nodiscard]] QString text(const QString& name) const;
    /// Returns a value of the result. Throws if there is none.
    [[nodiscard]] double value(std::string_view id) const;
    [[nodiscard]] ChartView& chart() const { return find<ChartView>("chart"); }

private:
    std::unique_ptr<MainWindow> m_window;
};

/// Works the next modal dialog that opens, which then has to close.
void onNextDialog(const std::function<void(QDialog&)>& work);
/// Presses the button that goes on in the next message box.
void agreeToNextQuestion();
/// Answers the next file dialog with a path.
void answerFileDialog(const QString& path);
void drag(QWidget& widget, QPoint from, const QList<QPoint>& through, const std::function<void()>& atEach = {});
void settle();
/// Waits for the work that the window has left to other threads, and for what follows from it.
void finishSimulations();

/// Returns every text that a widget and its children show or give to a screen reader.
QStringList visibleTexts(const QWidget& widget);
/// Returns the texts that do not fit their widgets.
QStringList clippedTexts(const QWidget& widget);

} // namespace gradeline::test
