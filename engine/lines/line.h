#pragma once

#include "engine/model/findings.h"
#include "engine/sewers/standard.h"

namespace gradeline {

// One sewer from its heads to its outfall. Branches may join, but it has no loops and no splits.

/// The pipe between two manholes. What its inputs give stays, and the rest is designed.
struct LineReach {
    std::string from;
    std::string to;
    Inputs inputs{};
    std::optional<Error> fault{}; ///< Of its row, which could not be read
};

/// A sewer with manholes, as it is given.
struct Line {
    const SewerStandard* standard = nullptr;
    Inputs common{};                  ///< For every reach that has none of its own
    std::vector<LineReach> reaches{}; ///< In any order
};

/// A reach in its place in the line. It has a result or an error.
struct DesignedReach {
    std::string from;
    std::string to;
    Inputs given{}; ///< Its own inputs with the common ones, and the ground levels that other rows give
    std::vector<std::size_t> above{}; ///< The reaches that enter its upper manhole, by the names of theirs
    std::optional<std::size_t> below{};
    std::optional<Result> result{};
    std::optional<Error> error{};

    /// In SI: of its result, or without one, as it was given.
    [[nodiscard]] std::optional<double> value(const Term& term) const;
    /// As in "M1 – M2".
    [[nodiscard]] std::string name() const { return from + " – " + to; }
};

/// The verdict of a whole line.
struct LineVerdict {
    /// It holds every failed check, open item and warning, and the closest pass of every other kind of check.
    Findings all;
    std::vector<std::size_t> checkReaches{}; ///< The reach of each of these checks
};

/// A line with its reaches linked, laid and checked.
struct DesignedLine {
    std::vector<DesignedReach> reaches; ///< In the order of the line's own
    std::vector<std::size_t> order{};   ///< Each reach after all that lie above it; without those of a loop
    LineVerdict verdict{};
    std::vector<UnusedInput> unusedCommonInputs{}; ///< Those that no reach uses
    const Standard* standard = nullptr;
};

inline constexpr std::size_t mostReaches = 10'000;
Error tooManyReaches();

/// Finds the flows, the sizes and the inverts going down, and the water levels going up. Throws an Error for a fault of
/// the common inputs; that of a reach stays with the reach.
DesignedLine designLine(const Line& line, const Catalogue& catalogue);

} // namespace gradeline
