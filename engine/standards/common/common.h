#pragma once

#include "engine/model/keys.h"
#include "engine/model/standard.h"

// What sewers and mains have in common: the pipe, the water, and the comparison with Colebrook.
namespace gradeline {

namespace group {
inline constexpr Text water = Text::tr("Water");
inline constexpr Text limits = Text::tr("Rules and limits");
inline constexpr Text method = Text::tr("Options of the method");
} // namespace group

inline constexpr Range boreRange{1e-3, 20.0};
inline constexpr Range sizeRange{1e-3, 1e5};
inline constexpr Range wallRange{1e-5, 2.0};
inline constexpr Range flowRange{1e-9, 1e4};
inline constexpr Range slopeRange{1e-7, 1.0};
inline constexpr Range lengthRange{1e-3, 1e7};
inline constexpr Range levelRange{-1e4, 1e4};
inline constexpr Range velocityRange{1e-3, 100.0};
inline constexpr Range roughnessRange{0.0, 1.0};

/// The choice of a material that follows the pipe series.
inline constexpr Choice bySeries{"by-series", Text::tr("As the pipe series")};

/// In the order of Shape.
const std::vector<Choice>& shapeChoices();

Slot slotOf(Field field, Text group = {}, bool required = false);
Slot pipeSlot();
Slot waterSlot(Viscosity usual);
Slot comparisonSlot();
Field manningField(double usual);
/// The way to give the roughness, and the unknown that finds it from a measurement.
Slot roughnessSlot(std::vector<Way> ways);
Unknown roughnessUnknown(const Term& term, std::vector<std::string_view> omitted = {});

/// The pipe that the inputs name. Its bore is zero if they leave it to be found.
Pipe pipeOf(const Description& description, const Inputs& inputs, const Catalogue& catalogue);
Water waterOf(const Standard& standard, const Inputs& inputs, Acceleration gravity);

/// Throws for a roughness of half the bore or more, which is a slip of unit.
void requireRoughnessFits(const Key<Length>& key, Length roughness, Length bore);

/// The error for a measurement that lies beyond the smooth or the rough end of the range.
Error noRoughnessFits(const Term& term, bool tooSmooth);

void reportPipeAndWater(Result& result);
/// Sets the friction factor, and for a fitted formula its deviation from Colebrook at the given roughness.
void reportFriction(Result& result, Length hydraulicDiameter, Velocity velocity, Slope gradient,
                    std::optional<Length> comparisonRoughness);
/// Warns when a value is outside the range that a formula was made for.
void warnOutside(Result& result, Measure value, Range range);
void warnIfImplausible(Result& result, Velocity velocity);
void explainPipe(Working& working, const Result& result);
/// States that a value was found by iteration.
void explainIteration(Working& working, const Term& term);

} // namespace gradeline
