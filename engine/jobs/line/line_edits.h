#pragma once

#include "engine/calculations/calculation.h"

namespace gradeline {

// These functions are the changes that a user makes to the rows of a line.

/// Empty text releases the cell, and text that is no value is kept as a draft. A bare number takes the unit that is
/// shown. A row beyond the last is added.
void typeIntoReach(Calculation& line, std::size_t row, const Term& term, std::string_view text, char decimalMark);
/// Names the unnamed manholes of the rows from this one on, so that each row continues the row before it.
void nameNewReaches(Calculation& line, std::size_t firstNew);
/// Replaces a ground level, here and in every row that gave the same manhole the old level. A row that gives another
/// level keeps it, and the design reports it.
void correctGround(Calculation& line, std::size_t row, const Term& ground, std::string_view text, char decimalMark);
/// Pins those of these inputs that a reach can take. A slope and two inverts are one too many, so one is released.
void pinInReach(Calculation& line, std::size_t row, const Inputs& inputs);
/// Returns whether the row pins its size, its slope or an invert.
bool isPinned(const ReachRow& row);
/// Releases the size, the slope and the inverts of a row, so that they are designed again.
void releaseReach(Calculation& line, std::size_t row);

/// Returns the editable columns of a line's table: the usual ones, and any other that a row has an entry for.
std::vector<const Term*> typedColumns(const Calculation& line);

} // namespace gradeline
