#pragma once

#include "engine/calculations/calculation.h"

namespace gradeline {

/// A change that mends failed checks. It has been tried on the calculation itself.
struct Remedy {
    Message words; ///< As in "Lay at 1:253"
    Calculation after;
    bool passesAll = false;
};

/// At most two, the simplest first. The checks' own remedies are chained until all checks pass, since one can break
/// another check. Only if no chain does are those given that mend some. None if the allowance runs out.
std::vector<Remedy> remediesFor(const Calculation& calculation, const Result& result, const Catalogue& catalogue,
                                Allowance& allowance);

} // namespace gradeline
