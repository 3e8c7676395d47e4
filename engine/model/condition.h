#pragma once

#include "engine/model/description.h"

namespace gradeline {

/// Evaluates a condition, both for the inputs of a call and for the entries of a form. `isGiven` tells whether a
/// field has a value. `choiceOf` returns its choice, which is empty if the field is left out.
template <class IsGiven, class ChoiceOf>
bool isMet(const Condition& condition, const IsGiven& isGiven, const ChoiceOf& choiceOf) {
    if (condition.terms.empty())
        return true;

    return std::ranges::any_of(condition.terms, [&](const Term* term) {
        if (condition.choices.empty())
            return isGiven(*term);
        return condition.admits(choiceOf(*term));
    });
}

} // namespace gradeline
