#pragma once

#include "engine/calculations/calculation.h"

namespace gradeline {

// The changes that a user makes to the rows of a line.

/// Empty text releases the cell, and text that is no value is kept as a draft. A bare number takes the unit that is
/// shown. A row beyond the last is added.
void typeIntoReach(Calculation& line, std::size_t row, const Term& term, std::string_view text, char decimalMark);
/// Names the manholes of the rows from this one on that have none, so that each carries on from the row before it.
void nameNewReaches(Calculation& line, std::size_t firstNew);
/// Types a ground level over another, and so into every row that gave its manhole the old one. Any other level that a
/// row gives stays, and is reported.
void correctGround(Calculation& line, std::size_t row, const Term& ground, std::string_view text, char decimalMark);
/// Pins those of these inputs that a reach can take. A slope and two inverts are one too many, so one is released.
void pinInReach(Calculation& line, std::size_t row, const Inputs& inputs);
/// Whether the row pins its size, its slope or an invert.
bool isPinned(const ReachRow& row);
/// Leaves all of these to be designed again.
void releaseReach(Calculation& line, std::size_t row);

/// The columns that a line's table takes typing in: the usual ones, and any other that a row has an entry for.
std::vector<const Term*> typedColumns(const Calculation& line);

} // namespace gradeline
