#pragma once

#include <QAbstractButton>

#include <functional>

namespace gradeline {

struct Colours;

/// A button whose text wraps, so that it fits a narrow panel in any language.
class PanelButton : public QAbstractButton {
    Q_OBJECT

public:
    enum class Look { Filled, Outlined, Link, Tick };

    explicit PanelButton(QWidget* parent);

    void present(Look look, const QString& label, std::function<void()> action);
    /// Returns the size of the button if it may be this wide.
    [[nodiscard]] QSize sizeWithin(int maximumWidth) const;
    [[nodiscard]] QSize sizeHint() const override { return sizeWithin(width()); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void nextCheckState() override {} // The tick follows the document, not the click.

private:
    void paintCheckBox(QPainter& painter) const;
    void paintFrame(QPainter& painter, const Colours& colours, bool highlighted) const;
    [[nodiscard]] QMargins padding() const;

    Look m_look = Look::Outlined;
    std::function<void()> m_action;
};

} // namespace gradeline
