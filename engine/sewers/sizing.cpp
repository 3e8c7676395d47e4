#include "engine/sewers/sizing.h"

#include "engine/shared/pipe.h"
#include "engine/shared/roughness.h"

#include <cmath>

namespace gradeline {

const Term* whatDoesNotFit(const Pipe& pipe, const Inputs& inputs) {
    if (const auto misfit = misfitOf(pipe))
        return misfit->field() == key::sediment.id ? &key::sediment : &key::width;
    const auto roughness = inputs.get(key::roughness);
    return roughness && !roughnessFits(*roughness, frictionBoreOf(pipe)) ? &key::roughness : nullptr;
}

const Term& sizeTermOf(Shape shape) {
    return isStraightSided(shape) ? static_cast<const Term&>(key::width) : key::size;
}

Error noSizeServes(const Pipe& largest) {
    return Error::noSolution(
        sizeTermOf(largest.shape),
        {Text::tr("No size is large enough: even %1 does not meet the limits. Take a steeper slope or another series."),
         {largest.name()}});
}

Field availableSlopeField() {
    return {.term = &key::availableSlope,
            .range = slopeRange,
            .usual = 0.005,
            .help = Text::tr("A larger size is taken rather than a slope above this, unless the ground or "
                             "self-cleansing asks for that slope anyway.")};
}

SlopeRange passingSlopes(const Sewer& sewer, std::optional<Flow> flow) {
    const SewerState state{.channel = sewer.channel(),
                           .water = sewer.water,
                           .nominal = sewer.pipe.nominal(),
                           .slope = Slope(0.005),
                           .flow = flow,
                           .lowFlow = sewer.inputs->get(key::lowFlow)};
    std::vector<Rule> rules = sewer.rules(flow);
    std::stable_partition(rules.begin(), rules.end(), std::not_fn(limitsSlopeFromAbove));
    SlopeRange range;
    for (Rule& rule : rules) {
        if (rule.criterion == Criterion::Capacity) // Above the full-bore flow a pipe has two depths
            rule.limit.si = std::min(rule.limit.si, 1.0);
        const auto bound = boundingSlope(rule, state);
        if (!bound) {
            const auto check = checkOf(rule, state);
            range.tooSmall = range.tooSmall || (check && !check->passed);
        } else if (!limitsSlopeFromAbove(rule)) {
            Slope& least = decidesSize(rule) ? range.carrying : range.cleansing;
            least = std::max(least, *bound);
        } else if (*bound >= range.least()) {
            range.most = std::min(range.most, *bound);
        } else if (rule.criterion == Criterion::MaxVelocity) {
            range.tooFast = true;
        }
    }
    range.tooFast = range.tooFast || range.least().value() > slopeRange.most;
    return range;
}

Slope roundedSlope(Slope slope, bool down) {
    const double step = std::pow(10.0, std::floor(std::log10(slope.value())) - 2.0);
    const double steps = slope.value() / step;
    return Slope((down ? std::floor(steps + 1e-9) : std::ceil(steps - 1e-9)) * step);
}

} // namespace gradeline
