#pragma once

#include "engine/views/figure.h"
#include "engine/wording/formatter.h"
#include "ui/look/theme.h"

#include <QPolygonF>

class QPainter;

namespace gradeline {

/// A cross-section in the box of its bore.
class SectionDrawing {
public:
    SectionDrawing(const SectionPicture& picture, const QRectF& bore)
        : m_picture(picture), m_clean(picture.section.withoutSediment()), m_bore(bore) {}

    void paintWall(QPainter& painter, const QPen& pen) const;
    /// The water lets what is behind it show through.
    void paintWater(QPainter& painter, const Colours& colours) const;
    [[nodiscard]] QLineF chord(double fill) const;
    /// The outline of the section up to a fill.
    [[nodiscard]] QPolygonF outline(double fill) const;

private:
    /// These go by shares of the whole height, from the invert.
    [[nodiscard]] QLineF chordAbove(double share) const;
    [[nodiscard]] QPolygonF between(double from, double to) const;

    SectionPicture m_picture;
    Section m_clean;
    QRectF m_bore;
};

/// Sections side by side and to one scale, each above its name and its depth of water.
void paintSections(QPainter& painter, const std::vector<SectionPicture>& pictures, const Formatter& formatter,
                   const Colours& colours, const QRectF& box);

} // namespace gradeline
