#pragma once

#include <QList>
#include <QPolygonF>

#include <cstdint>
#include <optional>
#include <vector>

namespace gradeline {

/// Finds places for the labels of a chart. A label lies inside the frame, never on another label, and on as few lines
/// as possible. Each place that is returned is blocked for later labels.
class LabelPlacer {
public:
    explicit LabelPlacer(const QRectF& frame);

    void addLine(const QPolygonF& line);
    /// No label may cover this box.
    void block(const QRectF& box) { m_blocked += box; }

    std::optional<QRectF> placeNearPoint(QSizeF size, QPointF point);
    std::optional<QRectF> placeAlongLine(QSizeF size, const QPolygonF& line);
    std::optional<QRectF> placeWithin(QSizeF size, const QRectF& area);
    /// Returns whether a line runs through a box.
    [[nodiscard]] bool isCrossed(const QRectF& box) const { return countCrossings(box) > 0; }

private:
    /// A possible box for a label. The cost says how bad the place is, apart from the lines that cross it.
    struct Candidate {
        QRectF box;
        double cost = 0.0;
    };

    static constexpr double cellSize = 3.0;

    /// Returns points of the line that lie inside the frame, about one cell apart.
    [[nodiscard]] QList<QPointF> sampleLine(const QPolygonF& line) const;
    [[nodiscard]] int countCrossings(const QRectF& box) const;
    std::optional<QRectF> reserveBest(const QList<Candidate>& candidates);

    QRectF m_frame;
    int m_columns;
    std::vector<std::uint8_t> m_cells; ///< The cells are stored row by row. A cell is 1 if a line runs through it.
    QList<QRectF> m_blocked;
};

} // namespace gradeline
