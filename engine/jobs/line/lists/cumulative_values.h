#pragma once

#include "engine/jobs/line/lists/listed_line.h"
#include "engine/lists/list_method.h"

namespace gradeline {

/// Resolves the columns that include the reaches above. If the reaches also have values of their own, these columns
/// are only compared with the sums. Otherwise their differences give what enters at each manhole. The options are
/// those for all rows.
void resolveCumulativeValues(std::vector<ListedReach>& reaches, const ListMethod& method, const Inputs& options);

/// Compares the cumulative flow of a list with the flow that was calculated. The rounding is that of the list, in SI.
void compareListedFlow(Flow listed, double rounding, Result& result);

} // namespace gradeline
