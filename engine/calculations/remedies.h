#pragma once

#include "engine/calculations/calculation.h"

namespace gradeline {

/// A change that makes failed checks pass.
struct Remedy {
    Message words; ///< It describes the change, as in "Lay at 1:253".
    Calculation after;
    bool passesAll = false;
    bool isTried = true; ///< It is false for a change that is only a proposal.
};

/// Returns at most two remedies, the simplest first. The checks' own remedies are chained until all checks pass, since
/// one can break another check. Only if no chain achieves that are those returned that fix some of the checks. There
/// are none if the allowance runs out.
std::vector<Remedy> remediesFor(const Calculation& calculation, const Result& result, const Catalogue& catalogue,
                                Allowance& allowance);

} // namespace gradeline
