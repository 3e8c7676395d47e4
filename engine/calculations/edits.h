#pragma once

#include "engine/calculations/calculation.h"
#include "engine/wording/value_text.h"

// The changes that a user makes to a calculation. Those that open a field fill it from the last result, which may be
// null, so that the operating point stays where it is.
namespace gradeline {

/// Returns the calculation that gives this result, in the units that were typed.
Calculation calculationOf(const Result& result, const TypedInputs& typed = {}, UnitSystem system = UnitSystem::Metric);
/// Returns the calculation for one of the program's own calls, such as "a110 --size 500 --slope 4‰".
Calculation calculationFrom(std::string_view call, UnitSystem system = UnitSystem::Metric);
/// Returns a calculation that has these inputs and the first unknown of its kind, without evaluating it.
Calculation calculationWithInputs(const JobKind& kind, const Standard& standard, const TypedInputs& typed,
                                  UnitSystem system);
/// Returns the standard's own example.
Calculation newCalculation(const Standard& standard, const Catalogue& catalogue);

/// Empty text empties the field, and text that is no value is kept as a draft. A typed unit becomes the field's.
void typeInto(Calculation& calculation, const Field& field, std::string_view text, char decimalMark);
/// Sets a value. A new shape or series also selects the nearest size.
void setValue(Calculation& calculation, const Term& term, FieldValue value, const Catalogue& catalogue);
/// Marks an item as checked elsewhere, or takes the mark away.
void setWaived(Calculation& calculation, std::string_view item, bool waived);
/// Changes the unit in which a field is shown. Its value stays the same quantity.
void setUnit(Calculation& calculation, const Term& term, const Unit& unit);
void setWay(Calculation& calculation, const Slot& slot, const Way& way, const Result* last, const Catalogue& catalogue);
void setUnknown(Calculation& calculation, const Unknown& unknown, const Result* last);
/// Keeps the inputs that the two standards share, and takes the rest from the new one's example.
void setStandard(Calculation& calculation, const Standard& standard, const Result* last, const Catalogue& catalogue);
/// Sets these inputs, as picking a point of a chart does. If one of them was the unknown, another field becomes it.
void applyPickedInputs(Calculation& calculation, const Inputs& inputs, const Result* last);

/// Returns the series that suit the calculation's shape, with the standard's usual ones first.
std::vector<SeriesPointer> seriesChoices(const Calculation& calculation, const Catalogue& catalogue);
/// Returns the chosen series, or else the first that suits. It is null if there is none of the calculation's shape.
SeriesPointer seriesOf(const Calculation& calculation, const Catalogue& catalogue);

} // namespace gradeline
