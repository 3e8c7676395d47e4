#pragma once

#include "engine/shared/fields.h"

// These functions describe the roughness of any method, as a field and as an unknown.
namespace gradeline {

Field manningField(double usual);
/// These return the slot that gives the roughness, and the unknown that finds it from a measurement.
Slot roughnessSlot(std::vector<Way> ways);
Unknown roughnessUnknown(const Term& term, std::vector<std::string_view> omitted = {});

/// Returns the slot of a method's roughness, or null if the method takes none.
const Slot* roughnessSlotOf(const Description& description);

/// Returns false for a roughness of half the bore or more, which is a mistake of unit.
bool roughnessFits(Length roughness, Length bore);
/// Returns the range that a roughness field admits in this bore.
Range roughnessRangeIn(const Field& field, Length bore);
/// Throws unless the roughness fits the bore.
void requireRoughnessFits(const Key<Length>& key, Length roughness, Length bore);
/// Returns the error for a measurement that lies beyond the smooth or the rough end of the range.
Error noRoughnessFits(const Term& term, bool tooSmooth);

/// Returns one of Lechapt and Calmon's roughnesses of a main, labelled with the pipes that it is used for.
Preset mainRoughness(Length roughness);

} // namespace gradeline
