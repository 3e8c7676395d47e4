#pragma once

#include "engine/mains/main.h"
#include "engine/shared/finding.h"

namespace gradeline {

/// A main with nothing left to find.
struct SolvedMain {
    Main main;
    Finding finding;

    /// Sets the result's pipe, water, law and answer.
    void writeTo(Result& result) const;
};

/// Finds what the inputs leave out.
SolvedMain solveMain(const Main& given);

/// The checks of the velocity and of the economic size, as far as the inputs ask for them.
std::vector<Check> sizeChecks(const Inputs& inputs, const Pipe& pipe, Flow flow);

} // namespace gradeline
