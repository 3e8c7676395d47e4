#pragma once

#include "engine/model/result.h"

// A verdict never covers more than was checked.
namespace gradeline {

/// Returns the id that JSON and CSV use.
std::string_view verdictId(Verdict verdict);

/// Holds the ids that a row of CSV gives beside its verdict. In each list they are separated by spaces.
struct VerdictIds {
    std::string failed;
    std::string unchecked;
    std::string warnings;
};

VerdictIds collectVerdictIds(const Result& result);

/// Returns every item that can be left open, with its name.
const std::vector<Choice>& openItemChoices();
Text titleOf(const OpenItem& item);

/// The list is the value of the field `waive`, whose ids are separated by semicolons.
bool isWaived(std::string_view list, std::string_view id);
/// Returns the list with an id added or removed.
std::string withWaiver(std::string_view list, std::string_view id, bool waived);
/// Throws for an id that is neither an item's nor a check's.
void validateWaivers(std::string_view list);

/// Adds an open item for whatever the result's own warnings put in doubt, and another if nothing at all was checked. It
/// also adds a note for each failed check that the user tried to waive.
void completeVerdict(Result& result);

} // namespace gradeline
