#include "engine/mains/main.h"

namespace gradeline {

Main Main::of(const Result& result) {
    return {&mainStandardOf(result),
            &result.inputs,
            result.water,
            result.pipe,
            result.mainLaw,
            result.values.get(key::flow).value_or(Flow())};
}

Pipeline Main::pipeline() const {
    return {*law, inputs->get(key::length).value_or(Length()), minorLossOf(*inputs), water.gravity};
}

} // namespace gradeline
