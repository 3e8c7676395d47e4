#include "engine/shared/finding.h"

#include "engine/model/keys.h"

namespace gradeline {

void Finding::explainSize(const SizeChoice& choice) {
    const Pipe& chosen = choice.chosen.value();
    const std::optional<Pipe>& below = choice.below;

    if (below)
        sizing = {Text::tr("%1 was chosen because %2 does not meet: %3."),
                  {chosen.name(), below->name(), choice.faultsBelow}};
    else
        sizing = {Text::tr("%1 is the smallest size of the series."), {chosen.name()}};
}

void Finding::writeTo(Result& result) const {
    if (!sizing.empty())
        result.note(noteId::sizing, sizing);

    result.unknown = unknown;
    result.answer = answer;
    if (requiredBore)
        result.values.set(key::requiredDiameter, *requiredBore);
    result.warnings.insert(result.warnings.end(), warnings.begin(), warnings.end());
}

} // namespace gradeline
