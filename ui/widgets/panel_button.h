#pragma once

#include <QAbstractButton>

#include <functional>

namespace gradeline {

/// A button whose words wrap, so that it fits a narrow panel in any language.
class PanelButton : public QAbstractButton {
    Q_OBJECT

public:
    enum class Look { Filled, Outlined, Link, Tick };

    explicit PanelButton(QWidget* parent);

    void present(Look look, const QString& words, std::function<void()> act);
    /// Its size if it may be this wide.
    [[nodiscard]] QSize sizeWithin(int mostWidth) const;
    [[nodiscard]] QSize sizeHint() const override { return sizeWithin(width()); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void nextCheckState() override {} // A tick follows the document

private:
    [[nodiscard]] QMargins padding() const;

    Look m_look = Look::Outlined;
    std::function<void()> m_act;
};

} // namespace gradeline
