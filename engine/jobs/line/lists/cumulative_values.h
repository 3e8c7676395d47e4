#pragma once

#include "engine/jobs/line/lists/listed_line.h"
#include "engine/lists/list_method.h"

namespace gradeline {

/// Settles the columns that include the reaches above. Beside the own values of the reaches, they are only compared.
/// Alone, they give what enters at each manhole as a difference. The options are those for all rows.
void settleCumulativeValues(std::vector<ListedReach>& reaches, const ListMethod& method, const Inputs& options);

/// Compares the cumulative flow of a list with the flow that was calculated. The rounding is that of the list, in SI.
void compareListedFlow(Flow listed, double rounding, Result& result);

} // namespace gradeline
