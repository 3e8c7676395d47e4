#include "engine/lines/line_description.h"

#include "engine/sewers/sizing.h"

#include <map>
#include <mutex>

namespace gradeline {
namespace {

std::vector<Slot> rowSlots() {
    return {slotOf({.term = &key::upstreamGround, .range = levelRange}),
            slotOf({.term = &key::downstreamGround, .range = levelRange}),
            slotOf({.term = &key::inflow,
                    .range = {0.0, flowRange.most},
                    .help = Text::tr(
                        "The flow that enters at the upstream manhole. It is passed on without a peak factor.")}),
            slotOf({.term = &key::population,
                    .range = {0.0, 1e8},
                    .help = Text::tr("The amount that enters at the upstream manhole. It is summed along the line.")}),
            slotOf({.term = &key::catchment,
                    .range = {0.0, 1e10},
                    .help = Text::tr("The amount that enters at the upstream manhole. It is summed along the line.")}),
            slotOf({.term = &key::meanInflow,
                    .range = {0.0, flowRange.most},
                    .help = Text::tr("The amount that enters at the upstream manhole. It is summed along the line.")}),
            slotOf({.term = &key::flow,
                    .range = {0.0, flowRange.most},
                    .help = Text::tr("The total flow of the reach. It replaces the calculated flow.")}),
            slotOf({.term = &key::slope, .range = {-1.0, 1.0}}),
            slotOf({.term = &key::upstreamInvert, .range = levelRange}),
            slotOf({.term = &key::downstreamInvert, .range = levelRange})};
}

std::vector<Slot> levelSlots() {
    return {
        slotOf({.term = &key::minCover,
                .range = {0.0, 100.0},
                .usual = 1.0,
                .help = Text::tr("From the ground to the inside of the crown.")}),
        slotOf({.term = &key::maxDepth, .range = {0.1, 1000.0}, .help = Text::tr("From the ground to the invert.")}),
        slotOf({.term = &key::join,
                .choices = {{"crowns", Text::tr("Crowns")},
                            {"inverts", Text::tr("Inverts")},
                            {"water", Text::tr("Water levels")}}}),
        slotOf(availableSlopeField()),
        slotOf({.term = &key::outfallLevel,
                .range = levelRange,
                .help = Text::tr("If this is empty, the outfall is free.")}),
        slotOf({.term = &key::manholeLoss,
                .range = {0.0, 10.0},
                .usual = 0.15,
                .help = Text::tr("The share of the velocity head that is lost in each manhole.")})};
}

Description describeLine(Description description) {
    constexpr std::array<std::string_view, 5> replaced{"slope", "flow", "level", "outlet", "inlet_depth"};
    std::erase_if(description.parts, [&](const Slot& slot) { return std::ranges::count(replaced, slot.id) > 0; });

    Unknown line{.id = lineUnknown,
                 .label = Text::tr("Sewer with manholes"),
                 .omitted = {"pipe", "length", "extra_flow", "low_flow"},
                 .kept = &key::series};
    for (const Slot& slot : rowSlots()) {
        line.omitted.push_back(slot.id);
        description.parts.push_back(slot);
    }
    description.parts.push_back(
        slotOf({.term = &key::infiltration,
                .range = {0.0, 0.01},
                .help = Text::tr("It is summed over the lengths of the reaches, and takes no peak factor.")}));
    std::ranges::copy(levelSlots(), std::back_inserter(description.parts));

    description.unknowns = {line};
    description.results.insert(description.results.end(), reachResults.begin(), reachResults.end());
    return description;
}

} // namespace

const Description& lineDescription(const Standard& standard) {
    static std::mutex guard;
    static std::map<const Standard*, Description> known;
    const std::scoped_lock lock(guard);

    auto found = known.find(&standard);
    if (found == known.end())
        found = known.emplace(&standard, describeLine(standard.description())).first;
    return found->second;
}

double givenOrDefault(const Standard& standard, const Inputs& inputs, const Term& term) {
    if (const auto* given = std::get_if<double>(inputs.find(term)))
        return *given;
    return lineDescription(standard).findField(term)->usual.value();
}

} // namespace gradeline
