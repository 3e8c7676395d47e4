#include "ui/charts/label_placer.h"

#include <QLineF>

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Returns a box that keeps the given distance from a point. The direction has the length 1.
QRectF boxBesidePoint(QSizeF size, QPointF point, QPointF direction, double distance) {
    QRectF box({}, size);

    const bool isOblique = std::min(std::abs(direction.x()), std::abs(direction.y())) > 0.25;
    if (isOblique) {
        // A corner of the box faces the point.
        const QPointF cornerToCentre(std::copysign(size.width(), direction.x()) / 2.0,
                                     std::copysign(size.height(), direction.y()) / 2.0);
        box.moveCenter(point + distance * direction + cornerToCentre);
        return box;
    }

    const double extent = std::abs(direction.x()) * size.width() + std::abs(direction.y()) * size.height();
    const double distanceToCentre = distance + extent / 2.0;
    box.moveCenter(point + distanceToCentre * direction);
    return box;
}

} // namespace

LabelPlacer::LabelPlacer(const QRectF& frame)
    : m_frame(frame), m_columns(1 + static_cast<int>(std::max(0.0, frame.width()) / cellSize)),
      m_cells(static_cast<std::size_t>(m_columns) *
              (1 + static_cast<std::size_t>(std::max(0.0, frame.height()) / cellSize))) {}

QList<QPointF> LabelPlacer::sampleLine(const QPolygonF& line) const {
    constexpr double maximumSteps = 2000.0; // This limits the work for a segment that runs far outside the frame.

    QList<QPointF> points;
    for (qsizetype index = 1; index < line.size(); ++index) {
        const QLineF segment(line[index - 1], line[index]);
        const auto steps = static_cast<int>(std::min(maximumSteps, std::ceil(segment.length() / cellSize)));
        for (int step = 0; step < steps; ++step) {
            const QPointF point = segment.pointAt(static_cast<double>(step) / steps);
            if (m_frame.contains(point))
                points += point;
        }
    }
    return points;
}

void LabelPlacer::addLine(const QPolygonF& line) {
    for (const QPointF& point : sampleLine(line)) {
        const QPointF cell = (point - m_frame.topLeft()) / cellSize;
        const auto row = static_cast<std::size_t>(cell.y());
        const auto column = static_cast<std::size_t>(cell.x());
        m_cells[row * static_cast<std::size_t>(m_columns) + column] = 1;
    }
}

int LabelPlacer::countCrossings(const QRectF& box) const {
    const QRectF inner = box.adjusted(1.0, 1.0, -1.0, -1.0).intersected(m_frame).translated(-m_frame.topLeft());
    if (inner.isEmpty())
        return 0;

    const auto firstColumn = static_cast<int>(inner.left() / cellSize);
    const auto endColumn = static_cast<int>(inner.right() / cellSize);
    int count = 0;
    for (auto row = static_cast<int>(inner.top() / cellSize); row * cellSize < inner.bottom(); ++row) {
        const auto rowStart = m_cells.begin() + static_cast<std::ptrdiff_t>(row) * m_columns;
        count += static_cast<int>(std::count(rowStart + firstColumn, rowStart + endColumn, 1));
    }
    return count;
}

std::optional<QRectF> LabelPlacer::reserveBest(const QList<Candidate>& candidates) {
    std::optional<Candidate> best;
    for (Candidate candidate : candidates) {
        // A box that sticks out at a side is pushed into the frame.
        const QRectF wanted = candidate.box;
        candidate.box.moveLeft(
            std::max(m_frame.left() + 2.0, std::min(wanted.left(), m_frame.right() - wanted.width())));
        candidate.cost += 0.1 * std::abs(candidate.box.left() - wanted.left());
        if (best && candidate.cost >= best->cost)
            continue;

        const auto overlaps = [&](const QRectF& blocked) { return blocked.intersects(candidate.box); };
        if (!m_frame.contains(candidate.box) || std::ranges::any_of(m_blocked, overlaps))
            continue;

        candidate.cost += 2.0 * countCrossings(candidate.box);
        if (!best || candidate.cost < best->cost)
            best = candidate;
    }
    if (!best)
        return std::nullopt;

    block(best->box.adjusted(-3.0, 0.0, 3.0, 0.0));
    return best->box;
}

std::optional<QRectF> LabelPlacer::placeNearPoint(QSizeF size, QPointF point) {
    constexpr double diagonal = 0.7071;
    const QList<QPointF> directions{{1, 0},
                                    {diagonal, diagonal},
                                    {-diagonal, -diagonal},
                                    {diagonal, -diagonal},
                                    {-1, 0},
                                    {-diagonal, diagonal},
                                    {0, -1},
                                    {0, 1}};

    QList<Candidate> candidates;
    for (const double distance : {9.0, 22.0}) {
        for (const QPointF direction : directions) {
            const double cost = distance + 0.1 * static_cast<double>(candidates.size());
            candidates.append({boxBesidePoint(size, point, direction, distance), cost});
        }
    }
    return reserveBest(candidates);
}

std::optional<QRectF> LabelPlacer::placeAlongLine(QSizeF size, const QPolygonF& line) {
    constexpr int stops = 24;
    const QList<QPointF> points = sampleLine(line);
    if (points.size() <= 2)
        return std::nullopt;

    QList<Candidate> candidates;
    for (int stop = 1; stop < stops; ++stop) {
        const qsizetype index = std::clamp<qsizetype>(points.size() * stop / stops, 1, points.size() - 2);
        const QLineF normal = QLineF(points[index - 1], points[index + 1]).normalVector().unitVector();
        const double cost = 0.2 * std::abs(stop - 0.6 * stops);
        for (const double side : {1.0, -1.0}) {
            const QPointF direction = side * QPointF(normal.dx(), normal.dy());
            candidates.append({boxBesidePoint(size, points[index], direction, 4.0), cost});
        }
    }
    return reserveBest(candidates);
}

std::optional<QRectF> LabelPlacer::placeWithin(QSizeF size, const QRectF& area) {
    const QRectF visibleArea = area.intersected(m_frame);
    if (visibleArea.isEmpty())
        return std::nullopt;

    QList<Candidate> candidates;
    for (const double yShare : {0.5, 0.2, 0.8, 0.05, 0.95}) {
        for (const double xShare : {0.5, 0.35, 0.65, 0.2, 0.8}) {
            QRectF box({}, size);
            box.moveCenter(visibleArea.topLeft() +
                           QPointF(xShare * visibleArea.width(), yShare * visibleArea.height()));
            candidates.append({box, 0.1 * static_cast<double>(candidates.size())});
        }
    }
    return reserveBest(candidates);
}

} // namespace gradeline
