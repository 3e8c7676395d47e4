#pragma once

#include "engine/model/findings.h"
#include "engine/sewers/standard.h"

namespace gradeline {

// A line is one sewer from its head manholes to its outfall. Branches may join, but it has no loops and no splits.

/// The pipe between two manholes. The values that its inputs give are kept, and the rest is designed.
struct LineReach {
    std::string from;
    std::string to;
    Inputs inputs{};
    std::optional<Error> fault{}; ///< It is set if the row could not be read.
};

/// A sewer with manholes, as it is given.
struct Line {
    const SewerStandard* standard = nullptr;
    Inputs common{};                  ///< These apply to every reach that has no value of its own.
    std::vector<LineReach> reaches{}; ///< They may be in any order.
};

/// A reach in its place in the line. It has a result or an error.
struct DesignedReach {
    std::string from;
    std::string to;
    /// These are its own inputs, the common ones, and the ground levels that other rows give.
    Inputs given{};
    /// These reaches enter its upper manhole. They are sorted by the names of their own upper manholes.
    std::vector<std::size_t> above{};
    std::optional<std::size_t> below{};
    std::optional<Result> result{};
    std::optional<Error> error{};

    /// Returns a value of its result in SI units. Without a result, it returns the given value.
    [[nodiscard]] std::optional<double> value(const Term& term) const;
    /// Returns a name such as "M1 – M2".
    [[nodiscard]] std::string name() const { return from + " – " + to; }
};

/// The verdict of a whole line.
struct LineVerdict {
    /// It holds every failed check, open item and warning, and the closest pass of every other kind of check.
    Findings all;
    std::vector<std::size_t> checkReaches{}; ///< It holds the reach of each of these checks.
};

/// A line with its reaches linked, laid and checked.
struct DesignedLine {
    std::vector<DesignedReach> reaches; ///< They are in the same order as in the Line.
    std::vector<std::size_t> order{};   ///< Each reach follows all that lie above it. Loops are left out.
    LineVerdict verdict{};
    std::vector<UnusedInput> unusedCommonInputs{}; ///< No reach uses these inputs.
    const Standard* standard = nullptr;
};

inline constexpr std::size_t maximumReachCount = 10'000;
Error tooManyReaches();

/// Finds the flows, the sizes and the inverts going down, and the water levels going up. Throws an Error for a fault of
/// the common inputs. The error of a single reach is stored in that reach.
DesignedLine designLine(const Line& line, const Catalogue& catalogue);

} // namespace gradeline
