#pragma once

#include "engine/flow/economy.h"
#include "engine/shared/fields.h"

namespace gradeline {

bool asksEconomy(const Inputs& inputs);

/// The user's own costs, if any is given. Throws unless all are.
std::optional<OwnCosts> ownCostsOf(const Inputs& inputs);
const CostModel& costModelOf(const Pipe& pipe);

/// The flow above which the next size is cheaper to own. Nothing if the inputs do not ask, or the book has no limit
/// for this size. Throws if it has none for the whole series.
std::optional<Flow> economicLimit(const Inputs& inputs, const Pipe& pipe);

/// Adds the steps from the factor or the costs to the limit flow.
void explainEconomy(Working& working, const Result& result);

} // namespace gradeline
