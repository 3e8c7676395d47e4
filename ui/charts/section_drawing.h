#pragma once

#include "engine/documents/text/voice.h"
#include "engine/model/result.h"
#include "ui/common/theme.h"

#include <QPainter>

namespace gradeline {

/// The cross-section to scale, with its water, its critical depth and its dimensions.
class SectionDrawing {
public:
    SectionDrawing(const Result& result, const Voice& voice, const QFont& font, const QRectF& box);

    void paint(QPainter& painter, const Colours& colours) const;
    /// The box of the inside of the pipe.
    [[nodiscard]] const QRectF& bore() const { return m_bore; }

private:
    struct Caption {
        enum class Sign { None, Water, Critical };
        Sign sign;
        QString text;
    };

    /// The outline of the section up to a fill.
    [[nodiscard]] QPolygonF outline(double fill) const;
    [[nodiscard]] QLineF chord(double fill) const;
    void paintWidth(QPainter& painter, const Colours& colours) const;
    void paintCaptions(QPainter& painter, const Colours& colours) const;

    Section m_section;
    double m_fill = 1.0;
    std::optional<double> m_criticalFill;
    double m_wall = 0.0; ///< In pixels
    QString m_widthText;
    QList<Caption> m_captions;
    QFont m_font;
    QRectF m_box;
    QRectF m_bore;
};

} // namespace gradeline
