#include "engine/mains/given.h"

#include "engine/friction/fitted.h"

namespace gradeline {

const Term& flowTermOf(const Main& main) {
    if (main.inputs->has(key::velocity))
        return key::velocity;
    return key::flow;
}

std::optional<Flow> givenFlowOf(const Main& main) {
    if (const auto velocity = main.inputs->get(key::velocity))
        return Flow(*velocity * boreArea(main.pipe.bore));
    return main.inputs->get(key::flow);
}

const Term& lossTermOf(const Main& main) {
    if (main.inputs->has(key::gradient))
        return key::gradient;
    return key::headLoss;
}

std::optional<Length> givenLossOf(const Main& main) {
    if (const auto gradient = main.inputs->get(key::gradient))
        return metres(gradient->value());
    return main.inputs->get(key::headLoss);
}

Pipeline pipelineForGivenLoss(const Main& main) {
    if (main.inputs->has(key::gradient))
        return Pipeline(*main.law, metres(1.0), 0.0, main.water.gravity);
    return main.pipeline();
}

Error missingSizingInputsError() {
    return Error::input(key::size, {Text::tr("An input is missing. Add %1, or both %2 and %3."),
                                    {key::size, key::flow, key::gradient}});
}

} // namespace gradeline
