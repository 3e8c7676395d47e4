#pragma once

#include "engine/calculations/calculation.h"

namespace gradeline {

// The small steps that the edits of a calculation are made of.

void setEntry(Calculation& calculation, const Term& term, FieldValue value);
void eraseEntry(Calculation& calculation, const Term& term);
void chooseWay(Calculation& calculation, const Slot& slot, const Way& way);
/// Sets a value, and makes its way the chosen one.
void setEntryAndWay(Calculation& calculation, const Term& term, const FieldValue& value);
void fillFromResult(Calculation& calculation, const Way& way, const Result* last);
/// Fills a slot that was the unknown, in the first way that the result has all the numbers for.
void fillFromResult(Calculation& calculation, const Slot& slot, const Result* last);
bool isFilled(const Calculation& calculation, const Slot& slot);
std::optional<Length> boreOfSize(const Calculation& calculation, const Catalogue& catalogue);
/// Makes the series suit the shape, and the size suit the series. Without a series, the pipe is given by its bore.
void adjustPipeToShapeAndSeries(Calculation& calculation, std::optional<Length> bore, const Catalogue& catalogue);

} // namespace gradeline
