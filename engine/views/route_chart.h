#pragma once

#include "engine/mains/main.h"
#include "engine/views/figure.h"

namespace gradeline {

// The charts along a main share these functions. Their levels are on the datum of the profile.

inline constexpr Key<Length> pressureHead{"pressure_head", Text::tr("Pressure head"), Text("h"), "m", "ft"};

/// Returns the label of a pressure head. It includes the symbol, since the axis beside it shows levels.
Message headTag(Length head);

std::vector<Point> pointsOf(const Route& levels, const Main& main, Length above = {});

/// Returns a chart of the pipe, with its draggable points and its rating line. Its vertical axis is not fitted yet.
Chart routeChart(const Main& main);

/// Fits the vertical axis. It leaves out a rating line that is so high that the rest could not be read.
void fitLevelAxis(Chart& chart);

} // namespace gradeline
