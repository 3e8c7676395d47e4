#pragma once

#include "engine/model/findings.h"

// An input that has no effect on a result is named by that result, so that none is dropped in silence.
namespace gradeline {

/// Returns the sentence that names an input as unused, and gives the reason.
Message unusedInputMessage(const Term& term, const Message& reason);

/// Warns that an input has no effect. Each input is named only once.
void markUnused(Result& result, const Term& term, Message reason);

/// Does the same for a part of the load, such as a peak factor without a population. Another part of the load is then
/// probably missing, so the verdict stays incomplete.
void markLoadUnused(Result& result, const Term& term, Message reason);

/// Marks those of these terms that the inputs of the result give.
void markUnusedIfGiven(Result& result, std::initializer_list<const Term*> terms, const Message& reason);

/// Returns null if the result does not name this input as unused.
const UnusedInput* findUnused(const FindingsView& findings, const Term& term);

// These functions return the usual reasons.
Message countsOnlyWith(const Term& other);
Message replacedBy(const Term& other);

} // namespace gradeline
