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
    setFont(fontOf(Type::Small));
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
}

void SectionView::present() {
    m_line = designedLineOf(m_document.outcome());
    m_bands = SectionBands(SectionBands::For::Screen, m_document.formatter());
    std::vector<std::size_t> path = m_head < m_line->reaches.size() && m_line->reaches[m_head].above.empty()
                                        ? pathDownFrom(*m_line, m_head)
                                        : std::vector<std::size_t>();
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
        showDistances(inSight ? m_zoom->least : (selected->start + selected->end - span) / 2.0, span);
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
    m_zoom = span < length ? std::optional(Range{start, start + span}) : std::nullopt;
    update();
}

SectionFrame SectionView::frame() const {
    const QFontMetricsF metrics(font());
    const double line = metrics.height();
    SectionFrame made{{}, m_zoom.value_or(m_profile.distances()), {}, line, [metrics](const QString& text) {
                          return metrics.horizontalAdvance(text);
                      }};
    const double left = m_bands.namesWidth(made) + space::tight;
    const double top = 2.7 * line;
    made.plot = {left, top, std::max(line, width() - left - 2.0 * line),
                 std::max(6.0 * line, height() - top - m_bands.height(m_profile, made) - 2.0)};
    const Range levels = m_profile.levels(made.distances);
    const double perLine = std::max(levels.most - levels.least, 0.5) * line / (made.plot.height() - 3.0 * line);
    made.levels = m_heldLevels.value_or(
        Range{levels.least - 2.5 * perLine, levels.least + (made.plot.height() / line - 2.5) * perLine});
    return made;
}

std::vector<SectionView::Handle> SectionView::handles(const SectionFrame& frame) const {
    constexpr double inset = 9.0; // So that the two at a manhole stand apart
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
    constexpr double reach = 9.0;
    for (const Handle& handle : handles(frame())) {
        if (QLineF(handle.at, place).length() < reach)
            return handle;
    }
    return std::nullopt;
}

std::optional<QPointF> SectionView::handleOf(std::size_t reach, const Term& invert) const {
    for (const Handle& handle : handles(frame())) {
        if (handle.reach == reach && handle.invert == &invert)
            return handle.at;
    }
    return std::nullopt;
}

QStringList SectionView::texts() const {
    QStringList all;
    for (const DrawnText& text :
         sectionPlot(m_profile, frame(), m_document.formatter()).texts + m_bands.draw(m_profile, frame()).texts)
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
    paintDrawing(
        painter,
        sectionLegend({width() - 1.0 * space::usual, 0.7 * shown.textHeight}, width() - space::usual, shown, formatter),
        colours);
    paintDrawing(painter, m_bands.draw(m_profile, shown), colours);
    painter.setClipRect(
        shown.plot
            .adjusted(m_zoom ? -0.5 * shown.textHeight : -shown.plot.left(), -1.3 * shown.textHeight, width(), 0.0)
            .toRect());
    paintDrawing(painter, sectionPlot(m_profile, shown, formatter), colours);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const Handle& handle : handles(shown)) {
        const bool pinned = m_document.calculation().reaches[handle.reach]->entries.contains(handle.invert->id);
        painter.setPen(QPen(pinned ? colours.ink : colours.series[0], 1.5));
        painter.setBrush(pinned ? colours.ink : colours.ground);
        painter.drawEllipse(handle.at, 3.5, 3.5);
    }
}

void SectionView::mousePressEvent(QMouseEvent* event) {
    const SectionFrame shown = frame();
    m_pressedAt = event->position();
    m_pressedDistance = shown.distanceAt(m_pressedAt.x());
    m_dragged = event->button() == Qt::LeftButton ? handleNear(m_pressedAt) : std::nullopt;
    if (m_dragged) {
        // From here on it stands for the invert itself, which moves as far as the hand does.
        m_dragged->at =
            shown.at(0.0, m_line->reaches[m_dragged->reach].result.value().values.si(*m_dragged->invert).value());
        m_heldLevels = shown.levels;
        m_document.endMerging();
        m_document.selectPart(m_dragged->reach);
    } else if (const auto under = m_profile.within({m_pressedDistance, m_pressedDistance}); !under.empty()) {
        m_document.selectPart(under.front().index);
    }
}

void SectionView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF moved = event->position() - m_pressedAt;
    if (event->buttons() == Qt::NoButton) {
        setCursor(handleNear(event->position()) ? Qt::SizeVerCursor : Qt::ArrowCursor);
    } else if (m_dragged &&
               (std::abs(moved.y()) > 2.0 ||
                m_document.calculation().reaches[m_dragged->reach]->entries.contains(m_dragged->invert->id))) {
        const Unit& unit = m_document.formatter().units.of(*m_dragged->invert);
        const double level =
            unit.toSi(std::round(100.0 * unit.fromSi(frame().levelAt(m_dragged->at.y() + moved.y()))) / 100.0);
        m_document.edit(
            [&](Calculation& line) {
                pinInReach(line, m_dragged->reach, Inputs().set({m_dragged->invert, level}));
            },
            "drag");
    } else if (!m_dragged && m_zoom) {
        showDistances(m_zoom->least + m_pressedDistance - frame().distanceAt(event->position().x()),
                      m_zoom->most - m_zoom->least);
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
    constexpr double shortest = 10.0;
    const SectionFrame shown = frame();
    const double before = shown.distances.most - shown.distances.least;
    const double span = std::max(shortest, before * std::pow(0.8, event->angleDelta().y() / 120.0));
    const double fixed = shown.distanceAt(event->position().x());
    showDistances(fixed - (fixed - shown.distances.least) * span / before, span);
}

} // namespace gradeline
