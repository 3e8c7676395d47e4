#include "engine/jobs/line/lists/line_options.h"

#include "engine/lines/line_description.h"
#include "engine/lines/unused_inputs.h"
#include "engine/model/unused_inputs.h"
#include "engine/model/validation.h"

namespace gradeline {

bool isGivenByRow(const Term& term, const Description& description) {
    if (&term == &key::series)
        return false;
    return description.unknowns.front().omits(*description.slotOf(term));
}

TypedInputs commonOptionsOf(const TypedInputs& options, const Description& description) {
    TypedInputs common{{}, options.units};
    for (const auto& [term, value] : options.inputs.all()) {
        if (!description.findField(*term))
            throw Error::input(*term, Text::tr("This command has no such option. See gradeline --help."));
        if (!isGivenByRow(*term, description))
            common.inputs.assign(*term, value);
    }
    return common;
}

void requireOptionsAgree(const Calculation& line, const Inputs& options) {
    const Description& description = line.description();
    for (const auto& [term, value] : options.all()) {
        const Slot& slot = *description.slotOf(*term);
        const Field& field = *description.findField(*term);
        const bool isActive = std::ranges::count(line.activeFields(slot), &field) > 0;
        if (isActive || isGivenByRow(*term, description) || term == &key::series)
            continue;

        if (line.meets(field.condition))
            throw Error::input(
                *term, {Text::tr("Give either %1 or %2, not both."), {*term, *line.wayOf(slot).fields.front().term}});

        // An option that only lacks people or areas is named in the results.
        const Term* needs = field.condition.terms.front();
        const bool needsLoad = needs == &key::population || needs == &key::catchment;
        if (!needsLoad && (needs == &key::shape || line.meets({{&key::catchment}})))
            throw unmetCondition(*line.standard, field);
    }
}

void reportUnusedLineOptions(DesignedLine& designed, const Line& line, const Inputs& options) {
    const Description& description = lineDescription(*line.standard);
    for (const auto& [term, value] : options.all()) {
        const Condition& condition = description.findField(*term)->condition;
        if (!line.common.has(*term) && !isGivenByRow(*term, description) && !condition.terms.empty())
            markUnusedInAllReaches(designed, *term, countsOnlyWith(*condition.terms.front()));
    }
}

} // namespace gradeline
