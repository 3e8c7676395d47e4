#pragma once

#include "engine/views/figure.h"
#include "ui/look/theme.h"

#include <QPen>

namespace gradeline {

// How the strokes and tints of a figure look.

QPen penOf(Stroke stroke, const Colours& colours);
QColor colourOf(Tint tint, const Colours& colours);

} // namespace gradeline
