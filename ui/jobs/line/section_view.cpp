#include "ui/jobs/line/section_view.h"

#include "engine/jobs/line/line_edits.h"
#include "engine/jobs/line/line_kind.h"
#include "engine/jobs/line/section/section_plot.h"
#include "engine/lines/links.h"
#include "ui/charts/drawing_painter.h"
#include "ui/look/look.h"
#include "ui/look/ui_text.h"

#include <QMouseEvent>
#include <QPainter>

namespace gradeline {

SectionView::SectionView(Document& document)
    : m_document(document), m_bands(SectionBands::For::Screen, document.formatter()) {
    setObjectName("line-section");
    setAccessibleName(document.formatter()(Text::tr("Long section")));
    setFont(fontForType(Type::Small));
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void SectionView::present() {
    m_line = designedLineOf(m_document.outcome());
    m_bands = SectionBands(SectionBands::For::Screen, m_document.formatter());

    std::vector<std::size_t> path;
    const bool isStillHead = m_head < m_line->reaches.size() && m_line->reaches[m_head].above.empty();
    if (isStillHead)
        path = pathDownFrom(*m_line, m_head);
    if (std::ranges::count(path, m_document.selectedPart()) == 0) {
        m_head = furthestHeadAbove(*m_line, m_document.selectedPart());
        path = pathDownFrom(*m_line, m_head);
        m_zoom.reset();
    }
    m_profile = Profile(*m_line, path);

    const auto selected = std::ranges::find(m_profile.stretches(), m_document.selectedPart(), &Profile::Stretch::index);
    if (m_zoom && selected != m_profile.stretches().end()) {
        const double span = m_zoom->most - m_zoom->least;
        const bool inSight = selected->end > m_zoom->least && selected->start < m_zoom->most;
        const double centredStart = (selected->start + selected->end - span) / 2.0;
        showDistances(inSight ? m_zoom->least : centredStart, span);
    }

    update();
}

void SectionView::resetZoom() {
    m_zoom.reset();
    update();
}

void SectionView::showDistances(double start, double span) {
    const double length = m_profile.distances().most;
    start = std::max(0.0, std::min(start, length - span));

    if (span < length)
        m_zoom = Range{start, start + span};
    else
        m_zoom.reset();
    update();
}

SectionFrame SectionView::frame() const {
    const QFontMetricsF metrics(font());
    const double line = metrics.height();
    const auto widthOf = [metrics](const QString& text) { return metrics.horizontalAdvance(text); };
    SectionFrame layout{{}, m_zoom.value_or(m_profile.distances()), {}, line, widthOf};

    const double left = m_bands.namesWidth(layout) + space::tight;
    const double top = 2.7 * line;
    const double plotWidth = std::max(line, width() - left - 2.0 * line);
    const double plotHeight = std::max(6.0 * line, height() - top - m_bands.height(m_profile, layout) - 2.0);
    layout.plot = {left, top, plotWidth, plotHeight};

    const Range levels = m_profile.levels(layout.distances);
    const double metresPerLine = std::max(levels.most - levels.least, 0.5) * line / (plotHeight - 3.0 * line);
    const Range fitted{levels.least - 2.5 * metresPerLine, levels.least + (plotHeight / line - 2.5) * metresPerLine};
    layout.levels = m_heldLevels.value_or(fitted);

    return layout;
}

std::vector<SectionView::Handle> SectionView::handles(const SectionFrame& frame) const {
    constexpr double inset = 9.0; // The inset keeps the two handles at a manhole apart.
    std::vector<Handle> all;
    for (const Profile::Stretch& stretch : m_profile.within(frame.distances)) {
        if (!stretch.reach->result)
            continue;

        const QLineF invert(frame.at(stretch.start, stretch.value(key::upstreamInvert).value()),
                            frame.at(stretch.end, stretch.value(key::downstreamInvert).value()));
        if (invert.dx() < 3.5 * inset)
            continue;

        all.push_back({stretch.index, &key::upstreamInvert, invert.pointAt(inset / invert.dx())});
        all.push_back({stretch.index, &key::downstreamInvert, invert.pointAt(1.0 - inset / invert.dx())});
    }

    std::erase_if(all, [&](const Handle& handle) {
        return handle.at.x() < frame.plot.left() || handle.at.x() > frame.plot.right();
    });
    return all;
}

std::optional<SectionView::Handle> SectionView::handleNear(QPointF place) const {
    constexpr double grabRadius = 9.0;
    for (const Handle& handle : handles(frame())) {
        if (QLineF(handle.at, place).length() < grabRadius)
            return handle;
    }
    return std::nullopt;
}

bool SectionView::isInvertPinned(const Handle& handle) const {
    return m_document.calculation().reaches[handle.reach]->entries.contains(handle.invert->id);
}

std::optional<QPointF> SectionView::handleOf(std::size_t reach, const Term& invert) const {
    for (const Handle& handle : handles(frame())) {
        if (handle.reach == reach && handle.invert == &invert)
            return handle.at;
    }
    return std::nullopt;
}

QStringList SectionView::texts() const {
    const Drawing plot = sectionPlot(m_profile, frame(), m_document.formatter());
    const Drawing bands = m_bands.draw(m_profile, frame());

    QStringList all;
    for (const DrawnText& text : plot.texts + bands.texts)
        all += text.text;
    return all;
}

void SectionView::paintEvent(QPaintEvent* /*event*/) {
    const Colours colours = Colours::screen();
    QPainter painter(this);
    painter.fillRect(rect(), colours.ground);
    if (!m_line || m_line != designedLineOf(m_document.outcome()))
        return;

    const Formatter& formatter = m_document.formatter();
    const SectionFrame shown = frame();

    const auto selected = std::ranges::find(m_profile.stretches(), m_document.selectedPart(), &Profile::Stretch::index);
    if (selected != m_profile.stretches().end()) {
        const QRectF strip(QPointF(shown.at(selected->start, 0.0).x(), shown.plot.top()),
                           QPointF(shown.at(selected->end, 0.0).x(), height() - 2.0));
        painter.fillRect(strip.intersected(shown.plot.adjusted(0.0, 0.0, 0.0, height())),
                         tinted(colours.water, colours.ground, 0.09F));
    }

    paintDrawing(painter, levelScale(shown, formatter), colours);
    const QPointF legendEnd(width() - 1.0 * space::usual, 0.7 * shown.textHeight);
    paintDrawing(painter, sectionLegend(legendEnd, width() - space::usual, shown, formatter), colours);
    paintDrawing(painter, m_bands.draw(m_profile, shown), colours);

    const double leftMargin = m_zoom ? 0.5 * shown.textHeight : shown.plot.left();
    painter.setClipRect(shown.plot.adjusted(-leftMargin, -1.3 * shown.textHeight, width(), 0.0).toRect());
    paintDrawing(painter, sectionPlot(m_profile, shown, formatter), colours);

    painter.setRenderHint(QPainter::Antialiasing);
    for (const Handle& handle : handles(shown)) {
        const bool pinned = isInvertPinned(handle);
        painter.setPen(QPen(pinned ? colours.ink : colours.series[0], 1.5));
        painter.setBrush(pinned ? colours.ink : colours.ground);
        painter.drawEllipse(handle.at, 3.5, 3.5);
    }
}

void SectionView::mousePressEvent(QMouseEvent* event) {
    const SectionFrame shown = frame();
    m_pressedAt = event->position();
    m_pressedDistance = shown.distanceAt(m_pressedAt.x());

    m_dragged.reset();
    if (event->button() == Qt::LeftButton)
        m_dragged = handleNear(m_pressedAt);

    if (!m_dragged) {
        const auto underPointer = m_profile.within({m_pressedDistance, m_pressedDistance});
        if (!underPointer.empty())
            m_document.selectPart(underPointer.front().index);
        return;
    }

    // From here on the handle's position is that of the invert itself, which moves as far as the mouse does.
    const Result& result = m_line->reaches[m_dragged->reach].result.value();
    m_dragged->at = shown.at(0.0, result.values.si(*m_dragged->invert).value());
    m_heldLevels = shown.levels;
    m_document.endMerging();
    m_document.selectPart(m_dragged->reach);
}

/// Pins the invert of a handle at this distance below its start, rounded to a hundredth of its unit.
void SectionView::dragInvert(const Handle& handle, double distance) {
    const bool startsToDrag = std::abs(distance) > 2.0;
    if (!startsToDrag && !isInvertPinned(handle))
        return;

    const Unit& unit = m_document.formatter().units.of(*handle.invert);
    const double exactLevel = unit.fromSi(frame().levelAt(handle.at.y() + distance));
    const double level = unit.toSi(std::round(100.0 * exactLevel) / 100.0);

    const auto pin = [&](Calculation& line) { pinInReach(line, handle.reach, Inputs().set({handle.invert, level})); };
    m_document.edit(pin, "drag");
}

void SectionView::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() == Qt::NoButton) {
        setCursor(handleNear(event->position()) ? Qt::SizeVerCursor : Qt::ArrowCursor);
    } else if (m_dragged) {
        dragInvert(*m_dragged, event->position().y() - m_pressedAt.y());
    } else if (m_zoom) {
        const double start = m_zoom->least + m_pressedDistance - frame().distanceAt(event->position().x());
        showDistances(start, m_zoom->most - m_zoom->least);
    }
}

void SectionView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    m_dragged.reset();
    m_heldLevels.reset();
    m_document.endMerging();
    update();
}

void SectionView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const auto handle = handleNear(event->position()))
        m_document.edit([&](Calculation& line) { typeIntoReach(line, handle->reach, *handle->invert, {}, '.'); });
    else
        resetZoom();
}

void SectionView::wheelEvent(QWheelEvent* event) {
    constexpr double minimumSpan = 10.0;
    const SectionFrame shown = frame();
    const double spanBefore = shown.distances.most - shown.distances.least;
    const double span = std::max(minimumSpan, spanBefore * std::pow(0.8, event->angleDelta().y() / 120.0));

    // The distance under the mouse stays where it is.
    const double anchor = shown.distanceAt(event->position().x());
    showDistances(anchor - (anchor - shown.distances.least) * span / spanBefore, span);
}

} // namespace gradeline
