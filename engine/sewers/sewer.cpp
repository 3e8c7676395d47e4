#include "engine/sewers/sewer.h"

#include "engine/shared/pipe.h"
#include "engine/shared/water.h"

namespace gradeline {

Sewer Sewer::of(const Result& result) {
    return {&sewerStandardOf(result), &result.inputs, result.water, result.pipe, result.sewerLaw};
}

Sewer Sewer::given(const SewerStandard& standard, const Inputs& inputs, const Catalogue& catalogue) {
    return {&standard, &inputs, waterOf(standard, inputs, standard.gravity()),
            pipeOf(standard.description(), inputs, catalogue)};
}

Sewer Sewer::withPipe(const Pipe& other) const {
    const Inputs& lawInputs = measured ? *measured : *inputs;
    return {standard, inputs, water, other, standard->law(lawInputs, other, water), measured};
}

std::vector<Rule> Sewer::rules(std::optional<Flow> flow) const {
    return standard->rules(*inputs, pipe, *law, flow);
}

SewerState Sewer::carrying(Slope slope, Flow flow) const {
    return SewerState::carrying(channel(), water, pipe.nominal(), slope, flow, inputs->get(key::lowFlow));
}

} // namespace gradeline
