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
    // Acting gives the button its next action, so a copy of this one runs.
    connect(this, &QAbstractButton::clicked, this, [this] { std::function<void()>{m_act}(); });
}

void PanelButton::present(Look look, const QString& words, std::function<void()> act) {
    if (std::exchange(m_look, look) != look)
        update();
    m_act = std::move(act);
    setText(words);
    setCheckable(look == Look::Tick);
}

QMargins PanelButton::padding() const {
    if (m_look == Look::Tick)
        return {style()->pixelMetric(QStyle::PM_IndicatorWidth) + space::usual, 2, 2, 2};
    return m_look == Look::Link ? QMargins(2, 2, 2, 2) : QMargins(space::usual, 5, space::usual, 5);
}

QSize PanelButton::sizeWithin(int mostWidth) const {
    const QRect room = QRect(0, 0, mostWidth, 1000).marginsRemoved(padding());
    return (fontMetrics().boundingRect(room, Qt::TextWordWrap, text()).size() + QSize(1, 0))
        .grownBy(padding())
        .boundedTo({mostWidth, 1000});
}

void PanelButton::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Colours colours = Colours::screen();
    const QColor accent = colours.series[0];
    const bool lit = underMouse() || isDown();
    QColor ink = m_look == Look::Tick ? colours.ink : accent;
    if (m_look == Look::Tick) {
        QStyleOptionButton box;
        box.initFrom(this);
        const int side = style()->pixelMetric(QStyle::PM_IndicatorWidth);
        box.rect = {2, 2, side, side};
        box.state |= isChecked() ? QStyle::State_On : QStyle::State_Off;
        style()->drawPrimitive(QStyle::PE_IndicatorCheckBox, &box, &painter, this);
    } else if (m_look != Look::Link) {
        const bool filled = m_look == Look::Filled;
        const float rest = filled ? 1.0F : 0.0F;
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(accent);
        painter.setBrush(tinted(accent, colours.ground, lit ? std::abs(rest - 0.15F) : rest));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3.0, 3.0);
        ink = filled ? colours.ground : accent;
    }
    QFont used = font();
    used.setUnderline(m_look == Look::Link && lit);
    painter.setFont(used);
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
