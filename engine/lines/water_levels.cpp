#include "engine/lines/water_levels.h"

#include "engine/lines/line_description.h"
#include "engine/model/verdict.h"
#include "engine/sections/shape_traits.h"
#include "engine/sewers/surface_report.h"

namespace gradeline {
namespace {

/// Returns the level of the surface that the water runs on, which is the invert or the top of the sediment.
Length bedLevelAt(const Result& result, const Key<Length>& invert) {
    return result.values.at(invert) + result.pipe.form.sediment;
}

WaterSurface calculateReachSurface(const Result& result, std::optional<Length> levelBelow) {
    Length outletDepth{};
    if (levelBelow)
        outletDepth = std::max(Length(), *levelBelow - bedLevelAt(result, key::downstreamInvert));

    if (auto reach = reachOf(result)) {
        reach->outletDepth = outletDepth;
        reach->coarse = true;
        return waterSurface(channelOf(result), *reach, result.water.gravity);
    }

    // Without a flow the water stands level, as far up as it reaches.
    const Length length = result.values.at(key::length);
    const Length fall = result.values.at(key::slope).value() * length;
    WaterSurface still{{{Length(), std::max(Length(), outletDepth - fall)}, {length, outletDepth}},
                       std::nullopt,
                       outletDepth > result.pipe.section().height()};
    if (outletDepth.value() > 0.0 && outletDepth < fall)
        still.stations.insert(still.stations.begin() + 1, {(1.0 - ratioOf(outletDepth, fall)) * length, Length()});
    return still;
}

Velocity velocityAt(const Result& result, Length depth) {
    return meanVelocity(result.pipe.section(), result.values.get(key::flow).value_or(Flow()), depth);
}

/// Reports backwater, because the checks of the pipe assume uniform flow. Some backwater from a manhole is normal, and
/// gets only a note.
void reportManholeBackwater(Result& result, const WaterSurface& surface, bool atOutfall) {
    if (isOpen(result.pipe.shape))
        result.checks.push_back(freeSurfaceCheck(result, surface));
    if (warnIfBackedUp(result, surface))
        return;

    const Length outlet = surface.stations.back().depth;
    const auto normal = result.values.get(key::depth);
    const double toleratedRatio = atOutfall ? 1.05 : 1.25;
    if (!normal || outlet <= toleratedRatio * *normal)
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

    const Length manholeLevel = result.values.at(key::manholeWaterLevel);
    const Length levelToEnter =
        bedLevelAt(result, key::upstreamInvert) + result.values.get(key::inletHead).value_or(Length());
    Text source = Text::tr("water levels along the line");
    if (levelToEnter > manholeLevel)
        source = key::inletHead.label;

    const Check check = Check::of(checkId::flooding, Text::tr("No flooding"),
                                  key::manholeWaterLevel(std::max(manholeLevel, levelToEnter)), Check::Sense::AtMost,
                                  ground->value(), source);
    result.checks.push_back(check.advising(lowerTheOutlet));
}

void reportReachWaterLevels(DesignedReach& reach, std::optional<Length> levelBelow) {
    Result& result = reach.result.value();
    auto surface = std::make_shared<const WaterSurface>(calculateReachSurface(result, levelBelow));
    const Length inlet = surface->stations.front().depth;
    const Length upper = bedLevelAt(result, key::upstreamInvert) + inlet;
    const double loss = givenOrDefault(*result.standard, reach.given, key::manholeLoss);

    result.values.set(key::upstreamWaterLevel, upper);
    result.values.set(key::downstreamWaterLevel,
                      bedLevelAt(result, key::downstreamInvert) + surface->stations.back().depth);
    result.values.set(key::manholeWaterLevel,
                      upper + loss * velocityHead(velocityAt(result, inlet), result.water.gravity));
    if (surface->jump)
        result.values.set(key::jumpDistance, *surface->jump);

    reportManholeBackwater(result, *surface, !reach.below && levelBelow);
    result.surface = std::move(surface);
    checkFlooding(result);

    // No reach leaves the last manhole, so none checks it.
    const auto ground = result.values.get(key::downstreamGround);
    if (!reach.below && ground && levelBelow > *ground)
        result.leaveOpen(itemId::flooding,
                         {Text::tr("The water at the outfall stands above the ground at %1."), {reach.to}});
}

/// Returns the water level in the manhole at the lower end of a reach, or at the outfall, if it is known.
std::optional<Length> waterLevelBelow(const DesignedLine& line, const DesignedReach& reach) {
    if (!reach.below)
        return reach.given.get(key::outfallLevel);

    const DesignedReach& below = line.reaches[*reach.below];
    if (!below.result)
        return std::nullopt;
    return below.result->values.get(key::manholeWaterLevel);
}

} // namespace

void calculateWaterLevels(DesignedLine& line) {
    for (std::size_t remaining = line.order.size(); remaining > 0; --remaining) {
        DesignedReach& reach = line.reaches[line.order[remaining - 1]];
        if (!reach.result)
            continue;

        const auto level = waterLevelBelow(line, reach);
        try {
            // Above a reach without a result no level is known, so none is given.
            if (reach.below && !level)
                reach.result->leaveOpen(itemId::flooding, Text::tr("A downstream reach has no result."));
            else
                reportReachWaterLevels(reach, level);
        } catch (const Error& error) {
            reach.result->leaveOpen(itemId::flooding, error.message());
        }

        completeVerdict(*reach.result);
    }
}

} // namespace gradeline
