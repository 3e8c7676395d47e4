#pragma once

#include "engine/text/message.h"

#include <optional>
#include <vector>

// These functions recognise units however they are written.
namespace gradeline {

/// Returns the unit of this kind that a text names, in any letter case and any of the languages. It is null if there is
/// none.
const Unit* unitNamed(Kind kind, std::string_view text);
/// Returns the kind of the first unit that a text names, if it names any.
std::optional<Kind> kindOfUnit(std::string_view text);

/// Returns the units that a term may be given in. A head may also be given as a pressure, and a size in mm or inches.
std::vector<const Unit*> unitsFor(const Term& term);
/// Returns the unit of the term that a text names, or null if there is none.
const Unit* unitFor(const Term& term, std::string_view text);

Message unitList(const Term& term);
Error unknownUnit(const Term& term, std::string_view text);

} // namespace gradeline
