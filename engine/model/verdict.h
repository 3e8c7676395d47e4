#pragma once

#include "engine/model/result.h"

// A verdict never covers more than was checked.
namespace gradeline {

/// As in JSON and CSV.
std::string_view verdictId(Verdict verdict);

/// The ids that a row of CSV gives beside its verdict, each list between spaces.
struct VerdictIds {
    std::string failed;
    std::string unchecked;
    std::string warnings;
};

VerdictIds verdictIdsOf(const Result& result);

/// Every item that can be left open, with its name.
const std::vector<Choice>& openItemChoices();
Text titleOf(const OpenItem& item);

/// The list is the value of the field `waive`, whose ids stand between semicolons.
bool isWaived(std::string_view list, std::string_view id);
/// The list with an id added or taken out.
std::string withWaiver(std::string_view list, std::string_view id, bool waived);
/// Throws for an id that is neither an item's nor a check's.
void validateWaivers(std::string_view list);

/// Leaves open what the result's own warnings put in doubt, and says so if nothing at all was checked.
void settleVerdict(Result& result);

} // namespace gradeline
