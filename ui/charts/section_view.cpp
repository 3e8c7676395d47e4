#include "ui/charts/section_view.h"

#include "engine/model/keys.h"
#include "engine/views/variation.h"
#include "ui/common/ui_text.h"

#include <QHBoxLayout>
#include <QMouseEvent>

namespace gradeline {

SectionView::SectionView() : m_sliderRow(new QWidget), m_sliderName(new QLabel), m_slider(new QSlider(Qt::Horizontal)) {
    setObjectName("section");
    setAccessibleName(Ui::tr("Cross-section"));
    setMinimumWidth(175);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    m_slider->setObjectName("fill-slider");
    m_slider->setAccessibleName(Ui::tr("Fill slider"));
    m_slider->setRange(1, 100);
    connect(m_slider, &QSlider::valueChanged, this, [this](int percent) { moveWater(percent / 100.0); });
    connect(m_slider, &QSlider::sliderReleased, this, &SectionView::released);

    auto* row = new QHBoxLayout(m_sliderRow);
    row->setContentsMargins(8, 2, 8, 6);
    row->addWidget(m_sliderName);
    row->addWidget(m_slider, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addStretch();
    layout->addWidget(m_sliderRow);
}

void SectionView::present(const Result* result, Family family, const Voice& voice) {
    m_sliderRow->setVisible(family == Family::Gravity);
    m_result = result ? std::optional(*result) : std::nullopt;
    m_voice = voice;
    m_sliderName->setText(voice.symbol(key::fill));
    const bool dragging = m_slider->isSliderDown() || m_slider->hasFocus() || !m_dragged.isEmpty();
    if (result || !dragging)
        m_lastSewer = result && result->family() == Family::Gravity ? m_result : std::nullopt;
    m_slider->setEnabled(m_lastSewer.has_value());
    if (result && !m_slider->isSliderDown()) {
        const QSignalBlocker quiet(m_slider);
        m_slider->setValue(qRound(100.0 * result->values.get(key::fill).value_or(Fill(1.0)).value()));
    }
    update();
}

std::optional<SectionDrawing> SectionView::drawing() const {
    if (!m_result)
        return std::nullopt;
    return SectionDrawing(*m_result, m_voice, font(),
                          rect().adjusted(0, 0, 0, m_sliderRow->isHidden() ? 0 : -m_sliderRow->height()));
}

QPoint SectionView::placeOf(Fill fill) const {
    const QRectF bore = drawing().value().bore();
    return QPointF(bore.center().x(), bore.bottom() - fill.value() * bore.height()).toPoint();
}

void SectionView::moveWater(double fill) {
    if (m_lastSewer)
        Q_EMIT picked(changeToFill(*m_lastSewer, Fill(fill)));
}

void SectionView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Colours colours = Colours::screen();
    painter.fillRect(rect(), colours.ground);
    if (const auto section = drawing())
        section->paint(painter, colours);
}

void SectionView::mousePressEvent(QMouseEvent* event) {
    const auto section = m_lastSewer ? drawing() : std::nullopt;
    if (event->button() == Qt::LeftButton && section && section->bore().contains(event->position()))
        m_dragged = section->bore();
}

void SectionView::mouseMoveEvent(QMouseEvent* event) {
    if (!m_dragged.isEmpty()) {
        moveWater((m_dragged.bottom() - event->position().y()) / m_dragged.height());
        return;
    }
    const auto section = m_lastSewer ? drawing() : std::nullopt;
    setCursor(section && section->bore().contains(event->position()) ? Qt::SizeVerCursor : Qt::ArrowCursor);
}

void SectionView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_dragged = {};
    Q_EMIT released();
}

} // namespace gradeline
