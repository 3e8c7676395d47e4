#include "engine/views/variation.h"

#include "engine/sewers/design_flow.h"
#include "engine/sewers/standard.h"
#include "engine/shared/pipe.h"

#include <algorithm>
#include <cmath>

namespace gradeline {

Inputs settledInputs(const Result& result) {
    Inputs inputs = withoutLoad(withoutPipe(result.inputs)).erase(key::availableSlope);
    if (const auto dryWeather = result.values.get(key::lowFlow))
        inputs.set(key::lowFlow(*dryWeather));
    if (result.measured())
        inputs.set({result.measured(), result.values.si(*result.measured()).value()});

    for (const Term* term : std::initializer_list<const Term*>{
             &key::solve, &key::fill, &key::depth, &key::flowRatio, &key::velocity, &key::gradient, &key::headLoss,
             &key::pump, &key::pumps, &key::pumpSpeed, &key::upstreamInvert, &key::downstreamInvert, &key::outlet,
             &key::controlDepth, &key::inletDepth})
        inputs.erase(*term);

    const Pipe& pipe = result.pipe;
    if (pipe.size)
        inputs = withSize(inputs, *pipe.series, *pipe.size);
    else if (pipe.outerDiameter && pipe.wall)
        inputs.set(key::outerDiameter(*pipe.outerDiameter)).set(key::wall(*pipe.wall));
    else
        inputs.set(widthKey(pipe.shape)(pipe.bore));

    if (const auto slope = result.values.get(key::slope))
        inputs.set(key::slope(*slope));
    if (const auto flow = result.values.get(key::flow))
        inputs.set(key::flow(*flow));
    return inputs;
}

Inputs withChange(const Result& result, const Inputs& change) {
    Inputs inputs = settledInputs(result);
    if (change.has(key::size))
        inputs = withoutPipe(inputs);

    for (const Term* term : std::initializer_list<const Term*>{&key::pump, &key::pumps, &key::pumpSpeed, &key::outlet,
                                                               &key::controlDepth, &key::inletDepth}) {
        if (const FieldValue* value = result.inputs.find(*term))
            inputs.assign(*term, *value);
    }
    if (const Term* solved = result.measured())
        inputs.set({solved, result.values.si(*solved).value()});
    if (inputs.has(key::pump))
        inputs.erase(key::flow);

    for (const auto& [term, value] : change.all())
        inputs.assign(*term, value);
    return inputs;
}

Inputs withoutPipe(Inputs inputs) {
    return inputs.erase(key::size).erase(key::diameter).erase(key::outerDiameter).erase(key::wall).erase(key::width);
}

Inputs sizeChoice(const Series& series, const PipeSize& size) {
    return withSize({}, series, size);
}

Inputs withSize(const Inputs& inputs, const Series& series, const PipeSize& size) {
    return withoutPipe(inputs).choose(key::series, series.id).set(key::size(size.number));
}

Inputs keepingPipe(const Result& result) {
    if (result.unknown->id != unknownId::size)
        return {};
    if (result.pipe.size)
        return sizeChoice(*result.pipe.series, *result.pipe.size);
    return Inputs().set(widthKey(result.pipe.shape)(result.pipe.bore));
}

Inputs changeToFill(const Result& result, Fill fill) {
    fill = Fill(std::clamp(std::round(fill.value() * 1000.0) / 1000.0, 0.005, 1.0));
    const Channel channel = channelOf(result);
    const double ratio = channel.flowRatio(fill);
    const bool isLowerDepth = ratio <= 1.0 && fill.value() < 0.95;

    // The pipe that was being sized stays as it is, or the water could not follow.
    const bool wasSized = result.unknown->id == unknownId::size;
    Inputs change = keepingPipe(result);
    if (result.inputs.has(key::availableSlope))
        change.set(key::slope(result.values.at(key::slope)));

    const bool flowSetsDepth = wasSized || result.answer == &key::depth;
    if (flowSetsDepth && isLowerDepth && result.values.get(key::flow))
        return change.set({&key::flow, roundedToDigits(ratio * result.values.at(key::fullFlow).value(), 4)});
    if (result.inputs.has(key::depth)) {
        const double depth = roundedToDigits(channel.section().depthAt(fill).value(), 4);
        return change.set({&key::depth, std::min(depth, channel.section().height().value())});
    }
    if (result.inputs.has(key::flowRatio) && isLowerDepth)
        return Inputs().set(key::flowRatio(roundedToDigits(ratio, 4)));
    return change.set(key::fill(fill));
}

std::span<const PipeSize> neighbouringSizes(const Result& result, std::size_t eachWay) {
    const SeriesPointer& series = result.pipe.series;
    if (!series)
        throw Error::input(key::series,
                           Text::tr("There is no pipe series of this shape. You can enter one of your own."));

    const std::span sizes(series->sizes);
    const auto centre = static_cast<std::size_t>(&series->nearest(result.pipe.bore) - sizes.data());
    const std::size_t count = std::min(2 * eachWay + 1, sizes.size());
    const std::size_t firstIfCentred = centre - std::min(centre, eachWay);
    return sizes.subspan(std::min(firstIfCentred, sizes.size() - count), count);
}

std::optional<Result> attempt(const Standard& standard, const Inputs& inputs, const Catalogue& catalogue) {
    Allowance unlimited;
    return attempt(standard, inputs, catalogue, unlimited);
}

std::optional<Result> attempt(const Standard& standard, const Inputs& inputs, const Catalogue& catalogue,
                              Allowance& allowance) {
    try {
        return standard.calculate(inputs, catalogue, allowance);
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace gradeline
