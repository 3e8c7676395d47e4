#pragma once

#include "engine/lines/line.h"

namespace gradeline {

// These functions find how the reaches of a line are connected.

/// Sets what lies above and below each reach, and their order. A reach of a loop or a split gets its error.
void linkReaches(DesignedLine& line);

/// Returns a warning that names the outfalls of a disconnected line, or nothing if the line has only one.
std::optional<Warning> severalOutfalls(const DesignedLine& line);
/// Returns the reaches from this one to the outfall.
std::vector<std::size_t> pathDownFrom(const DesignedLine& line, std::size_t first);
/// Returns the head reach from which the path down through this reach is longest.
std::size_t furthestHeadAbove(const DesignedLine& line, std::size_t reach);
/// Returns every reach once, grouped into branches. The longest path from a head to the outfall comes first. Each
/// further branch runs down to where it joins.
std::vector<std::vector<std::size_t>> splitIntoBranches(const DesignedLine& line);

} // namespace gradeline
