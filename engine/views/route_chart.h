#pragma once

#include "engine/mains/main.h"
#include "engine/views/figure.h"

namespace gradeline {

// What the charts along a main share. Their levels are on the datum of the profile.

inline constexpr Key<Length> pressureHead{"pressure_head", Text::tr("Pressure head"), Text("h"), "m", "ft"};

/// With its symbol, since the axis beside it gives levels.
Message headTag(Length head);
std::vector<Point> pointsOf(const Route& levels, const Main& main, Length above = {});
/// The pipe, with its points to drag, and its rating line. Its upright axis is not fitted yet.
Chart routeChart(const Main& main);
/// Leaves out a rating line that is so high that the rest could not be read.
void fitLevels(Chart& chart);

} // namespace gradeline
