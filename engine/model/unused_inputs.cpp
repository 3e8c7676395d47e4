#include "engine/model/unused_inputs.h"

#include <algorithm>

namespace gradeline {

Message unusedInputMessage(const Term& term, const Message& reason) {
    return {Text::tr("%1 is not used. %2"), {term, reason}};
}

void markUnused(Result& result, const Term& term, Message reason) {
    if (findUnused(result, term))
        return;

    result.warn(warningId::unusedInput, unusedInputMessage(term, reason));
    result.unusedInputs.push_back({&term, std::move(reason)});
}

void markLoadUnused(Result& result, const Term& term, Message reason) {
    markUnused(result, term, std::move(reason));
    result.leaveOpen(itemId::unusedInput,
                     Text::tr("A part of the load may be missing. Add it, or remove the input that is not used."));
}

void markUnusedIfGiven(Result& result, std::initializer_list<const Term*> terms, const Message& reason) {
    for (const Term* term : terms) {
        if (result.inputs.has(*term))
            markUnused(result, *term, reason);
    }
}

const UnusedInput* findUnused(const FindingsView& findings, const Term& term) {
    const auto found = std::ranges::find(findings.unusedInputs, &term, &UnusedInput::term);
    if (found == findings.unusedInputs.end())
        return nullptr;
    return &*found;
}

Message countsOnlyWith(const Term& other) {
    return {Text::tr("It is used only together with %1."), {other}};
}

Message replacedBy(const Term& other) {
    return {Text::tr("%1 is given, and is used instead."), {other}};
}

} // namespace gradeline
