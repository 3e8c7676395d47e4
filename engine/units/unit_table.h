#pragma once

#include "engine/text/text.h"

#include <span>
#include <string_view>
#include <vector>

namespace gradeline {

/// What a value is, as known at run time. A new kind goes last, since the values are released.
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

/// A unit that values are typed and shown in. SI here means °C for temperatures, and plain ratios for slopes.
struct Unit {
    Kind kind{};
    std::string_view id{}; ///< As written in files and on the command line
    Text symbol{};
    double numerator = 1.0; ///< SI = (value − zero) · numerator / denominator, so that 118 l/s is exactly 0.118
    double denominator = 1.0;
    std::string_view spellings{}; ///< Other ways to type it, in lower case and between bars
    double zero = 0.0;
    bool reciprocal = false; ///< A slope written 1:x

    [[nodiscard]] double toSi(double value) const;
    [[nodiscard]] double fromSi(double value) const;
};

std::span<const Unit> allUnits();
std::vector<const Unit*> unitsOf(Kind kind);

/// The unit of this kind with this id, or null.
const Unit* findUnit(Kind kind, std::string_view id);

/// The coherent SI unit of a numeric kind.
const Unit& siUnit(Kind kind);

} // namespace gradeline
