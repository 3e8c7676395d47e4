#include "engine/mains/main.h"

#include "engine/friction/fitted.h"

namespace gradeline {

Main Main::of(const Result& result) {
    return {&mainStandardOf(result),
            &result.inputs,
            result.water,
            result.pipe,
            result.mainLaw,
            result.values.get(key::flow).value_or(Flow())};
}

Main Main::in(const Pipe& other) const {
    Main main = *this;
    main.pipe = other;
    main.law = standard->law(measured ? *measured : *inputs, other, water);
    if (inputs->has(key::pump))
        main.flow = main.duty();
    return main;
}

Velocity Main::velocity() const {
    const auto given = inputs->get(key::velocity);
    return given && Flow(*given * boreArea(pipe.bore)) == flow ? *given : Velocity(flow / boreArea(pipe.bore));
}

Slope Main::gradient() const {
    return flow.value() > 0.0 ? law->gradient(pipe.bore, velocity()) : Slope();
}

Length Main::headLoss() const {
    return gradient().value() * inputs->get(key::length).value_or(Length()) + localLoss();
}

std::optional<PumpCharacteristic> Main::pump() const {
    return PumpCharacteristic::through(inputs->pumpPoints(key::pump));
}

Flow Main::duty() const {
    const PumpCharacteristic curve = pump().value();
    const Pipeline line = pipeline();
    if (const auto found = curve.duty([&](Flow trial) { return lift() + line.headLoss(pipe.bore, trial); }))
        return *found;
    if (const Length most = curve.givenShutOffHead().value_or(curve.greatestHead()); most <= lift())
        throw Error::noSolution(
            key::pump, {Text::tr("The pump cannot lift the water: it gives %1 at no flow, and the static lift is %2."),
                        {key::totalHead(most), key::staticHead(lift())}});
    throw Error::noSolution(
        key::pump, Text::tr("The pump’s curve does not meet the curve of the main. Add points at higher flows."));
}

Pipeline Main::pipeline() const {
    return {*law, inputs->get(key::length).value_or(Length()), minorLossOf(*inputs), water.gravity};
}

} // namespace gradeline
