#pragma once

#include "engine/model/standard.h"

#include <functional>
#include <string>

namespace gradeline {

/// Throws for a field that the standard lacks, a value out of range, one thing given in two ways, a field without what
/// it goes with, or inputs that do not suit the unknown that `solve` names.
void validate(const Standard& standard, const Inputs& inputs);

/// Throws unless the field admits the value.
void validate(const Field& field, const FieldValue& value);

bool holds(const Condition& condition, const Inputs& inputs);
/// Returns the error that says which other fields or choices a field needs.
Error unmetCondition(const Standard& standard, const Field& field);
/// Returns whether any field of the slot is given, other than one that merely goes with it.
bool isGiven(const Slot& slot, const Inputs& inputs);

/// Returns the error for a word that is none of those that a field or an option takes.
Error unknownChoice(std::string_view field, std::string_view given, const std::string& known);

/// Returns the ids of a list's items, separated by commas, for messages that name what is allowed.
template <class List, class Projection>
std::string idList(const List& list, const Projection& id) {
    std::string text;
    for (const auto& item : list) {
        if (!text.empty())
            text.append(", ");
        text.append(std::invoke(id, item));
    }
    return text;
}

} // namespace gradeline
