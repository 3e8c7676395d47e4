#pragma once

#include "engine/jobs/line/lists/line_list.h"
#include "engine/wording/result_json.h"

namespace gradeline {

// These functions write a line for the command-line program.

/// Returns the table of a line and all that is wrong with it, as readable text.
QString lineReport(const DesignedLine& line, const Formatter& formatter);

/// Returns an object for each reach. If the line was read from a list, its errors name their place in that list.
std::string lineJson(const DesignedLine& line, const Formatter& machine, const std::vector<JsonExtra>& extras,
                     const LineList* list = nullptr);

} // namespace gradeline
