#include "ui/widgets/panel_button.h"

#include "ui/look/look.h"
#include "ui/look/theme.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyle>
#include <QStyleOption>

namespace gradeline {

PanelButton::PanelButton(QWidget* parent) : QAbstractButton(parent) {
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setAttribute(Qt::WA_Hover);

    connect(this, &QAbstractButton::clicked, this, [this] {
        // The action may give the button its next action, so a copy of it is run.
        const std::function<void()> action = m_action;
        action();
    });
}

void PanelButton::present(Look look, const QString& label, std::function<void()> action) {
    if (look != m_look) {
        m_look = look;
        update();
    }

    m_action = std::move(action);
    setText(label);
    setCheckable(look == Look::Tick);
}

QMargins PanelButton::padding() const {
    if (m_look == Look::Tick)
        return {style()->pixelMetric(QStyle::PM_IndicatorWidth) + space::usual, 2, 2, 2};
    if (m_look == Look::Link)
        return {2, 2, 2, 2};
    return {space::usual, 5, space::usual, 5};
}

QSize PanelButton::sizeWithin(int maximumWidth) const {
    const QRect room = QRect(0, 0, maximumWidth, 1000).marginsRemoved(padding());
    const QSize textSize = fontMetrics().boundingRect(room, Qt::TextWordWrap, text()).size() + QSize(1, 0);
    return textSize.grownBy(padding()).boundedTo({maximumWidth, 1000});
}

void PanelButton::paintCheckBox(QPainter& painter) const {
    const int side = style()->pixelMetric(QStyle::PM_IndicatorWidth);

    QStyleOptionButton box;
    box.initFrom(this);
    box.rect = {2, 2, side, side};
    box.state |= isChecked() ? QStyle::State_On : QStyle::State_Off;
    style()->drawPrimitive(QStyle::PE_IndicatorCheckBox, &box, &painter, this);
}

void PanelButton::paintFrame(QPainter& painter, const Colours& colours, bool highlighted) const {
    const QColor accent = colours.series[0];
    float strength = m_look == Look::Filled ? 1.0F : 0.0F;
    if (highlighted)
        strength = std::abs(strength - 0.15F);

    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(accent);
    painter.setBrush(tinted(accent, colours.ground, strength));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3.0, 3.0);
}

void PanelButton::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Colours colours = Colours::screen();
    const bool highlighted = underMouse() || isDown();

    if (m_look == Look::Tick)
        paintCheckBox(painter);
    else if (m_look != Look::Link)
        paintFrame(painter, colours, highlighted);

    QColor ink = colours.series[0];
    if (m_look == Look::Tick)
        ink = colours.ink;
    else if (m_look == Look::Filled)
        ink = colours.ground;

    QFont labelFont = font();
    labelFont.setUnderline(m_look == Look::Link && highlighted);
    painter.setFont(labelFont);
    painter.setPen(ink);
    painter.drawText(rect().marginsRemoved(padding()), Qt::TextWordWrap, text());

    if (hasFocus()) {
        painter.setPen(QPen(ink, 1.0, Qt::DotLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5));
    }
}

void PanelButton::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
        click();
    else
        QAbstractButton::keyPressEvent(event);
}

} // namespace gradeline
