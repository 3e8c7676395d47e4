#pragma once

#include "engine/jobs/line/section/drawing.h"
#include "ui/look/theme.h"

class QPainter;

namespace gradeline {

/// Paints a drawing in the painter's font, which also sets the height of a line of text.
void paintDrawing(QPainter& painter, const Drawing& drawing, const Colours& colours);

} // namespace gradeline
