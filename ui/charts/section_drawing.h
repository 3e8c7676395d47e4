#pragma once

#include "engine/views/figure.h"
#include "engine/wording/formatter.h"
#include "ui/look/theme.h"

#include <QPolygonF>

class QPainter;

namespace gradeline {

/// Draws a cross-section in the rectangle that encloses its bore.
class SectionDrawing {
public:
    SectionDrawing(const SectionPicture& picture, const QRectF& bore)
        : m_picture(picture), m_cleanSection(picture.section.withoutSediment()), m_bore(bore) {}

    void paintWall(QPainter& painter, const QPen& pen) const;
    /// The water is translucent, so what lies behind it shows through.
    void paintWater(QPainter& painter, const Colours& colours) const;
    [[nodiscard]] QLineF chord(double fill) const;
    /// Returns the outline of the section up to a fill.
    [[nodiscard]] QPolygonF outline(double fill) const;

private:
    /// The heights of these two functions are shares of the whole height, measured from the invert.
    [[nodiscard]] QLineF chordAtHeight(double share) const;
    [[nodiscard]] QPolygonF outlineBetween(double from, double to) const;

    SectionPicture m_picture;
    Section m_cleanSection;
    QRectF m_bore;
};

/// Paints sections side by side and to one scale, each above its name and its depth of water.
void paintSections(QPainter& painter, const std::vector<SectionPicture>& pictures, const Formatter& formatter,
                   const Colours& colours, const QRectF& box);

} // namespace gradeline
