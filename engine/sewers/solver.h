#pragma once

#include "engine/sewers/sewer.h"
#include "engine/shared/finding.h"

namespace gradeline {

/// A sewer with nothing left to find.
struct SolvedSewer {
    Sewer sewer;
    SewerState state;
    Finding finding;

    /// Sets the result's pipe, water, law and answer.
    void writeTo(Result& result) const;
};

/// Finds what the inputs leave out.
SolvedSewer solveSewer(const Sewer& given);

/// The next larger pipe of the sewer's series that passes the rules which decide the size; nothing if none does.
std::optional<Pipe> nextSewerThatFits(const Sewer& sewer, Slope slope, Flow flow);

} // namespace gradeline
