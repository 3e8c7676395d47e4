#pragma once

#include "engine/text/text.h"

#include <span>
#include <string_view>

namespace gradeline {

/// Describes a kind of bend, valve or the like, with its local loss.
struct Fitting {
    std::string_view id;
    Text label;
    double coefficient = 0.0; ///< This is the loss coefficient ζ.
};

/// Says how many of one fitting a main has.
struct FittingCount {
    const Fitting* fitting = nullptr;
    int count = 0;

    bool operator==(const FittingCount&) const = default;
};

inline constexpr int mostFittingsOfAKind = 9999;

/// Returns the fittings, with the coefficients of the EPANET 2 Users Manual (Rossman 2000).
std::span<const Fitting> allFittings();
const Fitting* findFitting(std::string_view id);
double coefficientSum(std::span<const FittingCount> fittings);

} // namespace gradeline
