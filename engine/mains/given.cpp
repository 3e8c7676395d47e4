#include "engine/mains/given.h"

#include "engine/friction/fitted.h"

namespace gradeline {

const Term& flowTermOf(const Main& main) {
    return main.inputs->has(key::velocity) ? static_cast<const Term&>(key::velocity) : key::flow;
}

std::optional<Flow> givenFlowOf(const Main& main) {
    const auto velocity = main.inputs->get(key::velocity);
    return velocity ? Flow(*velocity * boreArea(main.pipe.bore)) : main.inputs->get(key::flow);
}

const Term& lossTermOf(const Main& main) {
    return main.inputs->has(key::gradient) ? static_cast<const Term&>(key::gradient) : key::headLoss;
}

std::optional<Length> givenLossOf(const Main& main) {
    const auto gradient = main.inputs->get(key::gradient);
    return gradient ? metres(gradient->value()) : main.inputs->get(key::headLoss);
}

Pipeline losingPipelineOf(const Main& main) {
    return main.inputs->has(key::gradient) ? Pipeline(*main.law, metres(1.0), 0.0, main.water.gravity)
                                           : main.pipeline();
}

Error tooLittleToSize() {
    return Error::input(key::size, {Text::tr("Too little is given. Add %1, or both %2 and %3."),
                                    {key::size, key::flow, key::gradient}});
}

} // namespace gradeline
