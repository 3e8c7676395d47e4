#pragma once

#include "engine/sewers/sewer.h"
#include "engine/shared/finding.h"

namespace gradeline {

/// A sewer whose unknown has been found.
struct SolvedSewer {
    Sewer sewer;
    SewerState state;
    Finding finding;

    /// Sets the result's pipe, water, law and answer.
    void writeTo(Result& result) const;
};

/// Finds what the inputs leave out.
SolvedSewer solveSewer(const Sewer& given);

/// Returns the next larger pipe of the sewer's series that passes the rules which decide the size, if there is one.
std::optional<Pipe> nextSewerThatFits(const Sewer& sewer, Slope slope, Flow flow);

} // namespace gradeline
