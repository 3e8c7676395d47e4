#pragma once

#include "engine/views/figure.h"
#include "ui/look/theme.h"

#include <QPen>

namespace gradeline {

// These functions decide how the strokes and tints of a figure look.

QPen strokePen(Stroke stroke, const Colours& colours);
QColor tintColour(Tint tint, const Colours& colours);

} // namespace gradeline
