#pragma once

#include "engine/lists/remarks.h"
#include "engine/model/standard.h"

#include <functional>

// A list may give slope and inverts, size and bore, or material and n, and may hold results of its own.
namespace gradeline {

/// Returns half of the last digit with which a row gives a term, in SI.
using RoundingOf = std::function<double(const Term&)>;

/// What a row says beyond the inputs that count.
struct RedundantInputs {
    std::vector<Measure> ownResults;
    Remarks remarks;

    /// Keeps the more exact of two ways to give a thing in the inputs, and removes what would leave no unknown.
    /// Throws an Error for a slope that contradicts the inverts.
    void resolveForPipe(Inputs& inputs, const Standard& standard, const Catalogue& catalogue,
                        const RoundingOf& roundingOf);
    /// Does the same for a reach of a line, in which one invert and a slope go together, and the load always counts.
    void resolveForReach(Inputs& inputs, const Standard& standard, const Catalogue& catalogue,
                         const RoundingOf& roundingOf);
    /// Removes what was noted about a term, because the row itself did not give it.
    void forget(const Term& term);
    /// Adds the remarks to the result, and warns of each own result that differs by more than its rounding and 2 %.
    void compareWith(Result& result, const RoundingOf& roundingOf) const;

private:
    void resolveLoad(Inputs& inputs);
    void resolveSlope(Inputs& inputs, const RoundingOf& roundingOf);
    void resolvePipe(Inputs& inputs, const Standard& standard, const Catalogue& catalogue,
                     const RoundingOf& roundingOf);
    void resolveSides(Inputs& inputs, const Standard& standard, const Catalogue& catalogue);
    void resolveOuterDiameter(Inputs& inputs);
    void resolveSizeAndBore(Inputs& inputs, Length bore, const Standard& standard, const Catalogue& catalogue,
                            const RoundingOf& roundingOf);
    void resolvePairs(Inputs& inputs);
    /// Takes a number out of the inputs, to be compared with the result.
    void moveToOwnResults(Inputs& inputs, const Term& term);
    /// Takes terms out of the inputs, and names them as unused.
    void removeAsUnused(Inputs& inputs, std::initializer_list<const Term*> terms, const Message& reason);
};

} // namespace gradeline
