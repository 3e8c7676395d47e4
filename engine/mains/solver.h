#pragma once

#include "engine/mains/main.h"
#include "engine/shared/finding.h"

namespace gradeline {

/// This is a main whose unknown has been found.
struct SolvedMain {
    Main main;
    Finding finding;

    /// Sets the result's pipe, water, law and answer.
    void writeTo(Result& result) const;
};

/// Finds what the inputs leave out.
SolvedMain solveMain(const Main& given);

} // namespace gradeline
