#include "engine/sewers/sizing.h"

#include "engine/shared/pipe.h"
#include "engine/shared/roughness.h"

#include <cmath>

namespace gradeline {
namespace {

/// Returns the value of one unit in the third significant digit of a slope.
double slopeRoundingStep(Slope slope) {
    return std::pow(10.0, std::floor(std::log10(slope.value())) - 2.0);
}

} // namespace

const Term* findMisfitField(const Pipe& pipe, const Inputs& inputs) {
    if (const auto misfit = misfitOf(pipe))
        return misfit->field() == key::sediment.id ? &key::sediment : &key::width;

    const auto roughness = inputs.get(key::roughness);
    if (roughness && !roughnessFits(*roughness, frictionBoreOf(pipe)))
        return &key::roughness;
    return nullptr;
}

const Term& sizeFieldForShape(Shape shape) {
    if (isStraightSided(shape))
        return key::width;
    return key::size;
}

Error noSuitableSizeError(const Pipe& largest) {
    return Error::noSolution(
        sizeFieldForShape(largest.shape),
        {Text::tr(
             "No size is large enough: even %1 does not meet the limits. Choose a steeper slope or another series."),
         {largest.name()}});
}

Field availableSlopeField() {
    return {.term = &key::availableSlope,
            .range = slopeRange,
            .usual = 0.005,
            .help = Text::tr("A larger size is chosen rather than a steeper slope than this, unless the ground or "
                             "self-cleansing requires that slope anyway.")};
}

SlopeRange passingSlopes(const Sewer& sewer, std::optional<Flow> flow) {
    const SewerState state{.channel = sewer.channel(),
                           .water = sewer.water,
                           .nominal = sewer.pipe.nominal(),
                           .slope = Slope(0.005),
                           .flow = flow,
                           .lowFlow = sewer.inputs->get(key::lowFlow)};

    // The lower limits come first, because each upper limit is compared with them.
    std::vector<Rule> rules = sewer.rules(flow);
    std::stable_partition(rules.begin(), rules.end(), std::not_fn(limitsSlopeFromAbove));

    SlopeRange range;
    for (Rule& rule : rules) {
        // Above the full-bore flow, a pipe has two depths.
        if (rule.criterion == Criterion::Capacity)
            rule.limit.si = std::min(rule.limit.si, 1.0);

        const auto bound = boundingSlope(rule, state);
        if (!bound) {
            const auto check = checkOf(rule, state);
            if (check && !check->passed)
                range.tooSmall = true;
        } else if (limitsSlopeFromAbove(rule)) {
            if (*bound >= range.minimum())
                range.maximum = std::min(range.maximum, *bound);
            else if (rule.criterion == Criterion::MaxVelocity)
                range.tooFast = true;
        } else if (decidesSize(rule)) {
            range.minimumForCapacity = std::max(range.minimumForCapacity, *bound);
        } else {
            range.minimumForCleansing = std::max(range.minimumForCleansing, *bound);
        }
    }

    if (range.minimum().value() > slopeRange.most)
        range.tooFast = true;
    return range;
}

Slope roundSlopeUp(Slope slope) {
    const double step = slopeRoundingStep(slope);
    return Slope(std::ceil(slope.value() / step - 1e-9) * step);
}

Slope roundSlopeDown(Slope slope) {
    const double step = slopeRoundingStep(slope);
    return Slope(std::floor(slope.value() / step + 1e-9) * step);
}

} // namespace gradeline
