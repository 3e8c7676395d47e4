#include "engine/lines/water_levels.h"

#include "engine/lines/line_description.h"
#include "engine/model/verdict.h"
#include "engine/sections/shape_traits.h"
#include "engine/sewers/surface_report.h"

namespace gradeline {
namespace {

/// Of the surface that the water runs on.
Length bedAt(const Result& result, const Key<Length>& invert) {
    return result.values.at(invert) + result.pipe.form.sediment;
}

WaterSurface surfaceOf(const Result& result, std::optional<Length> levelBelow) {
    const Length standing =
        levelBelow ? std::max(Length(), *levelBelow - bedAt(result, key::downstreamInvert)) : Length();
    if (auto reach = reachOf(result)) {
        reach->outletDepth = standing;
        reach->coarse = true;
        return waterSurface(channelOf(result), *reach, result.water.gravity);
    }
    // Without a flow the water stands level, as far up as it reaches.
    const Length length = result.values.at(key::length);
    const Length fall = result.values.at(key::slope).value() * length;
    WaterSurface still{{{Length(), std::max(Length(), standing - fall)}, {length, standing}},
                       std::nullopt,
                       standing > result.pipe.section().height()};
    if (standing.value() > 0.0 && standing < fall)
        still.stations.insert(still.stations.begin() + 1, {(1.0 - ratioOf(standing, fall)) * length, Length()});
    return still;
}

Velocity velocityAt(const Result& result, Length depth) {
    return meanVelocity(result.pipe.section(), result.values.get(key::flow).value_or(Flow()), depth);
}

/// The checks of the pipe are those of uniform flow. Some backwater from a manhole is the rule, and gets only a note.
void reportBackwater(Result& result, const WaterSurface& surface, bool atOutfall) {
    if (isOpen(result.pipe.shape))
        result.checks.push_back(freeSurfaceCheck(result, surface));
    if (warnIfBackedUp(result, surface))
        return;
    const Length outlet = surface.stations.back().depth;
    const auto normal = result.values.get(key::depth);
    if (!normal || outlet <= (atOutfall ? 1.05 : 1.25) * *normal)
        return;
    const Message message = backwaterMessage(velocityAt(result, outlet));
    if (atOutfall)
        result.warn(warningId::backwater, message);
    else
        result.note(noteId::backwater, message);
}

void checkFlooding(Result& result) {
    const auto ground = result.values.get(key::upstreamGround);
    if (!ground) {
        result.leaveOpen(itemId::flooding, {Text::tr("It needs %1."), {key::upstreamGround}}, &key::upstreamGround);
        return;
    }
    const Length toEnter = bedAt(result, key::upstreamInvert) + result.values.get(key::inletHead).value_or(Length());
    const Check check =
        Check::of(checkId::flooding, Text::tr("Water below the ground"),
                  key::manholeWaterLevel(std::max(result.values.at(key::manholeWaterLevel), toEnter)),
                  Check::Sense::AtMost, ground->value(),
                  toEnter > result.values.at(key::manholeWaterLevel) ? key::inletHead.label
                                                                     : Text::tr("water levels along the line"));
    result.checks.push_back(check.advising(lowerTheOutlet));
}

void followReach(DesignedReach& reach, std::optional<Length> levelBelow) {
    Result& result = reach.result.value();
    auto surface = std::make_shared<const WaterSurface>(surfaceOf(result, levelBelow));
    const Length inlet = surface->stations.front().depth;
    const Length upper = bedAt(result, key::upstreamInvert) + inlet;
    const double loss = givenOrUsual(*result.standard, reach.given, key::manholeLoss);
    result.values.set(key::upstreamWaterLevel, upper);
    result.values.set(key::downstreamWaterLevel, bedAt(result, key::downstreamInvert) + surface->stations.back().depth);
    result.values.set(key::manholeWaterLevel,
                      upper + loss * velocityHead(velocityAt(result, inlet), result.water.gravity));
    if (surface->jump)
        result.values.set(key::jumpDistance, *surface->jump);
    reportBackwater(result, *surface, !reach.below && levelBelow);
    result.surface = std::move(surface);
    checkFlooding(result);
    // No reach leaves the last manhole, so none checks it.
    if (const auto ground = result.values.get(key::downstreamGround); !reach.below && ground && levelBelow > *ground)
        result.leaveOpen(itemId::flooding,
                         {Text::tr("The water at the outfall stands above the ground at %1."), {reach.to}});
}

} // namespace

void followWater(DesignedLine& line) {
    std::for_each(line.order.rbegin(), line.order.rend(), [&](std::size_t index) {
        DesignedReach& reach = line.reaches[index];
        if (!reach.result)
            return;
        const DesignedReach* below = reach.below ? &line.reaches[*reach.below] : nullptr;
        auto level = below ? std::nullopt : reach.given.get(key::outfallLevel);
        if (below && below->result)
            level = below->result->values.get(key::manholeWaterLevel);
        try {
            // Above a reach without a result no level is known, so none is given.
            if (below && !level)
                reach.result->leaveOpen(itemId::flooding, Text::tr("A reach further down has no result."));
            else
                followReach(reach, level);
        } catch (const Error& error) {
            reach.result->leaveOpen(itemId::flooding, error.message());
        }
        settleVerdict(*reach.result);
    });
}

} // namespace gradeline
