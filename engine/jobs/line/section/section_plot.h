#pragma once

#include "engine/jobs/line/section/drawing.h"
#include "engine/jobs/line/section/profile.h"
#include "engine/wording/formatter.h"

namespace gradeline {

/// Draws the upper part of a long section: the ground, the manholes, the pipes, the water and the failed checks.
Drawing sectionPlot(const Profile& profile, const SectionFrame& frame, const Formatter& formatter);
/// Draws the levels at the left of the plot, and their grid lines across it.
Drawing levelScale(const SectionFrame& frame, const Formatter& formatter);
/// Draws a sample of each line with its name, in a row that ends at this point. What does not fit is left out.
Drawing sectionLegend(QPointF end, double room, const SectionFrame& frame, const Formatter& formatter);

} // namespace gradeline
