#pragma once

#include "engine/shared/fields.h"

// The roughness of any method, as a field and as an unknown.
namespace gradeline {

Field manningField(double usual);
/// The way to give the roughness, and the unknown that finds it from a measurement.
Slot roughnessSlot(std::vector<Way> ways);
Unknown roughnessUnknown(const Term& term, std::vector<std::string_view> omitted = {});

/// The slot of a method's roughness; null if it has none to give.
const Slot* roughnessSlotOf(const Description& description);

/// A roughness of half the bore or more is a slip of unit.
bool roughnessFits(Length roughness, Length bore);
/// What a field of the roughness may be in this bore.
Range roughnessRangeIn(const Field& field, Length bore);
/// Throws unless it fits.
void requireRoughnessFits(const Key<Length>& key, Length roughness, Length bore);
/// The error for a measurement that lies beyond the smooth or the rough end of the range.
Error noRoughnessFits(const Term& term, bool tooSmooth);

/// One of Lechapt and Calmon's roughnesses of a main, with the pipes that it is taken for.
Preset mainRoughness(Length roughness);

} // namespace gradeline
