#include "engine/lines/line_description.h"
#include "tests/support/support.h"

namespace gradeline::test {
namespace {

/// Returns a chain of reaches on falling ground, with a branch now and then.
std::vector<LineReach> randomReaches(Random& random) {
    std::vector<LineReach> reaches;
    std::vector<double> grounds{100.0};
    const std::size_t count = 1 + random.below(4);

    for (std::size_t manhole = 1; manhole <= count; ++manhole) {
        const std::size_t below = random.chance(0.7) ? manhole - 1 : random.below(manhole);
        const double length = random.between(20, 100);
        grounds.push_back(grounds[below] + length * random.between(0.0, 0.02));

        Inputs inputs;
        inputs.set(key::length(metres(length)));
        inputs.set(key::upstreamGround(metres(grounds.back())));
        inputs.set(key::downstreamGround(metres(grounds[below])));
        if (random.chance(0.15))
            inputs.set(key::upstreamInvert(metres(grounds.back() - 2.5)));
        if (random.chance(0.15))
            inputs.set(key::downstreamInvert(metres(grounds[below] - 3.0)));

        reaches.push_back({std::to_string(manhole), std::to_string(below), inputs});
    }

    return reaches;
}

} // namespace

Line randomMixedLine(Random& random) {
    const Standard* standard = nullptr;
    while (!standard || standard->description().family != Family::Gravity)
        standard = random.oneOf(allStandards());

    Line line{.standard = &dynamic_cast<const SewerStandard&>(*standard), .reaches = randomReaches(random)};
    for (const Slot& slot : lineDescription(*standard).parts) {
        const Way& way = slot.ways[random.below(slot.ways.size())];
        const Field& first = way.fields.front();
        const bool isLevelOrLength = key::isLevel(*first.term) || first.term == &key::length;
        if (isLevelOrLength && first.term != &key::outfallLevel)
            continue;

        const bool isLikely = first.needed || first.term == &key::inletTime || first.term == &key::inflow;
        if (!random.chance(isLikely && first.condition.choices.empty() ? 0.85 : 0.2))
            continue;

        Inputs& inputs = random.chance(0.7) ? line.common : line.reaches[random.below(line.reaches.size())].inputs;
        for (const Field& field : way.fields)
            addRandomValue(inputs, field, random, true);
    }

    return line;
}

} // namespace gradeline::test
