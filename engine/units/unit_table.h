#pragma once

#include "engine/text/text.h"

#include <span>
#include <string_view>
#include <vector>

namespace gradeline {

/// Says at run time what kind of value something is. A new kind goes last, since the values are released.
enum class Kind {
    Number,
    Ratio,
    Slope,
    Length,
    Area,
    Flow,
    Velocity,
    Acceleration,
    Temperature,
    Viscosity,
    Density,
    Duration,
    Pressure,
    Power,
    Resistance,
    Size,
    Choice,
    Series,
    Pump,
    Fittings,
    Waivers,
    Intensity,
    Points,
    Volume,
    EnergyPerVolume,
    FlowPerLength
};

constexpr bool isNumeric(Kind kind) {
    return kind < Kind::Choice || kind == Kind::Intensity || kind > Kind::Points;
}

/// Describes a unit in which values are typed and shown. SI here means °C for temperatures, and plain ratios for
/// slopes.
struct Unit {
    Kind kind{};
    std::string_view id{}; ///< Files and the command line use this id.
    Text symbol{};
    /// The SI value is (value − zero) · numerator / denominator, so that 118 l/s is exactly 0.118.
    double numerator = 1.0;
    double denominator = 1.0;
    std::string_view spellings{}; ///< These are other ways to type it, in lower case and separated by "|".
    double zero = 0.0;
    bool reciprocal = false; ///< It is true for a slope that is written as 1:x.

    [[nodiscard]] double toSi(double value) const;
    [[nodiscard]] double fromSi(double value) const;
};

std::span<const Unit> allUnits();
std::vector<const Unit*> unitsOf(Kind kind);

/// Returns the unit of this kind with this id, or null.
const Unit* findUnit(Kind kind, std::string_view id);

/// Returns the coherent SI unit of a numeric kind.
const Unit& siUnit(Kind kind);

} // namespace gradeline
