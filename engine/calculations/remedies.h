#pragma once

#include "engine/calculations/calculation.h"

namespace gradeline {

/// A change that mends failed checks.
struct Remedy {
    Message words; ///< As in "Lay at 1:253"
    Calculation after;
    bool passesAll = false;
    bool isTried = true; ///< It is false for a change that is only a proposal.
};

/// At most two, the simplest first. The checks' own remedies are chained until all checks pass, since one can break
/// another check. Only if no chain does are those given that mend some. None if the allowance runs out.
std::vector<Remedy> remediesFor(const Calculation& calculation, const Result& result, const Catalogue& catalogue,
                                Allowance& allowance);

} // namespace gradeline
