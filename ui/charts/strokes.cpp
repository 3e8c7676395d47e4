#include "ui/charts/strokes.h"

namespace gradeline {

QPen strokePen(Stroke stroke, const Colours& colours) {
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine, Qt::DashLine};

    switch (stroke) {
    case Stroke::Family:
        return {tinted(colours.muted, colours.ground, 0.8F), 1.0};
    case Stroke::Guide:
        return {colours.muted, 1.0, Qt::DashLine};
    case Stroke::Limit:
        return {colours.bad, 1.0, Qt::DashDotDotLine};
    case Stroke::Trace:
        return {colours.series[0], 1.0};
    case Stroke::Structure:
        return {colours.ink, 1.5};
    default:
        const auto index = static_cast<std::size_t>(stroke);
        const double width = stroke <= Stroke::Second ? 2.0 : 1.5;
        return {colours.series[index], width, dashes[index], Qt::FlatCap};
    }
}

QColor tintColour(Tint tint, const Colours& colours) {
    switch (tint) {
    case Tint::Caution:
        return tinted({0xE6, 0x9F, 0x00}, colours.ground, 0.16F);
    case Tint::Good:
        return tinted(colours.good, colours.ground, 0.22F);
    case Tint::Water: // The lines behind the water show through.
        return {colours.water.red(), colours.water.green(), colours.water.blue(), 84};
    default:
        return tinted(colours.muted, colours.ground, 0.25F);
    }
}

} // namespace gradeline
