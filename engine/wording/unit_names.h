#pragma once

#include "engine/text/message.h"

#include <optional>
#include <vector>

// Recognises units however they are written.
namespace gradeline {

/// The unit of this kind that a text names, in any letter case and any of the languages; null if there is none.
const Unit* unitNamed(Kind kind, std::string_view text);
/// The kind of the first unit that a text names, if it names any.
std::optional<Kind> kindOfUnit(std::string_view text);

/// The units that a term may be given in. A head may also be given as a pressure, and a size in mm or inches.
std::vector<const Unit*> unitsFor(const Term& term);
/// The one of those that a text names; null if there is none.
const Unit* unitFor(const Term& term, std::string_view text);

Message unitList(const Term& term);
Error unknownUnit(const Term& term, std::string_view text);

} // namespace gradeline
