#pragma once

#include "engine/jobs/line/section/drawing.h"
#include "ui/look/theme.h"

class QPainter;

namespace gradeline {

/// In the painter's font. A line of text is as high as that font says.
void paintDrawing(QPainter& painter, const Drawing& drawing, const Colours& colours);

} // namespace gradeline
