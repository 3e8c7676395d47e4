#pragma once

#include "engine/flow/economy.h"
#include "engine/shared/fields.h"

namespace gradeline {

bool asksEconomy(const Inputs& inputs);

/// Returns the user's own costs, or nothing if none is given. Throws if only some of them are given.
std::optional<OwnCosts> ownCostsOf(const Inputs& inputs);
const CostModel& costModelOf(const Pipe& pipe);

/// Returns the flow above which the next size is cheaper to own. Returns nothing if the inputs do not ask for it, or if
/// Shevelev's book has no limit for this size. Throws if the book has no limits for the whole series.
std::optional<Flow> economicLimit(const Inputs& inputs, const Pipe& pipe);

/// Adds the steps that lead from the economic factor or the costs to the limit flow.
void explainEconomy(Working& working, const Result& result);

} // namespace gradeline
