#include "engine/lines/laying.h"

#include "engine/lines/line_description.h"
#include "engine/sections/shape_traits.h"
#include "engine/sewers/sizing.h"
#include "engine/sewers/slope_of_inverts.h"
#include "engine/shared/pipe.h"
#include "engine/shared/size_search.h"

#include <cmath>

namespace gradeline {
namespace {

constexpr Length noLimit = metres(1e9);

/// Returns the water level at the lower end of a reach, at its normal depth.
Length normalLevelAtOutlet(const Result& result) {
    Length depth{};
    if (result.values.get(key::flow))
        depth = result.values.get(key::depth).value_or(result.pipe.section().height());
    return result.values.at(key::downstreamInvert) + result.pipe.form.sediment + depth;
}

/// Rounds a level down, because designed levels are whole millimetres.
Length floorToMillimetre(Length level) {
    return millimetres(std::floor(level.value() * 1000.0 + 1e-6));
}

/// Finds the size and the inverts of one reach. Whatever its row gives is kept.
class InvertDesigner {
public:
    InvertDesigner(const Sewer& sewer, std::optional<Flow> flow, const DesignedReach& reach,
                   const std::vector<const Result*>& entering)
        : m_sewer(sewer), m_flow(flow), m_reach(reach), m_given(reach.given), m_entering(entering),
          m_length(m_given.get(key::length).value()), m_upper(m_given.get(key::upstreamInvert)),
          m_lower(m_given.get(key::downstreamInvert)), m_slope(m_given.get(key::slope)),
          m_cover(metres(givenOrDefault(*sewer.standard, m_given, key::minCover))) {
        completeGivenLevels();
    }

    [[nodiscard]] LaidReach lay() const {
        if (!isSized(m_sewer.pipe, *m_sewer.inputs))
            return chooseSizeAndLay();
        if (m_upper && m_lower)
            return makeLaidReach(m_sewer.pipe, *m_upper, *m_lower, Slope());

        const Sewer sewer = m_sewer.withPipe(m_sewer.pipe);
        return layPipe(sewer.pipe, passingSlopes(sewer, m_flow));
    }

private:
    [[nodiscard]] Slope availableSlope() const {
        return Slope(givenOrDefault(*m_sewer.standard, m_given, key::availableSlope));
    }

    [[nodiscard]] LaidReach chooseSizeAndLay() const {
        const Slope available = availableSlope();
        const std::vector<Pipe> pipes = candidateSizes(m_sewer.pipe);
        SlopeRange range;
        const auto chosen = findFirstPassingSize(pipes, [&](const Pipe& pipe) {
            const auto isWider = [&](const Result* other) { return isNarrower(pipe, other->pipe); };
            if (findMisfitField(pipe, *m_sewer.inputs) || std::ranges::any_of(m_entering, isWider))
                return false;

            const Sewer sewer = m_sewer.withPipe(pipe);
            range = passingSlopes(sewer, m_flow);
            return isSizeSuitable(sewer.pipe, range, available);
        });
        if (!chosen)
            throw misfitOf(pipes.back()).value_or(noSuitableSizeError(pipes.back()));

        LaidReach reach = layPipe(*chosen, range);
        const bool slopeIsFree = !m_slope && !m_lower;
        if (slopeIsFree || reach.upper <= reach.lower)
            reach.availableSlope = available;
        return reach;
    }

    [[nodiscard]] Length fallAt(Slope slope) const { return slope.value() * m_length; }
    [[nodiscard]] Slope slopeBetween(Length upper, Length lower) const {
        return Slope(ratioOf<Length>(upper - lower, m_length));
    }

    /// Any two of the upper invert, the lower invert and the slope give the third.
    void completeGivenLevels() {
        if (m_upper && m_lower) {
            if (m_slope)
                requireSlopeOfInverts(*m_slope, *m_upper - *m_lower, m_length);
            m_slope = slopeBetween(*m_upper, *m_lower);
        } else if (m_slope && m_upper) {
            m_lower = *m_upper - fallAt(*m_slope);
        } else if (m_slope && m_lower) {
            m_upper = *m_lower + fallAt(*m_slope);
        }
    }

    /// Returns the highest invert that keeps the cover. The banks of an open channel lie in the ground.
    [[nodiscard]] Length highestInvertForCover(const Pipe& pipe, const Key<Length>& ground,
                                               const Key<Length>& invert) const {
        const auto level = m_given.get(ground);
        if (!level) {
            const std::string& manhole = &ground == &key::upstreamGround ? m_reach.from : m_reach.to;
            throw Error::input(
                ground, {Text::tr("The manhole %1 has no ground level. Give it, or give %2."), {manhole, invert}});
        }

        const Length cover = isOpen(pipe.shape) ? Length() : m_cover;
        return *level - pipe.section().crown() - cover;
    }

    /// Returns the height of the water above the invert at normal depth. Without a normal depth, a flow fills the pipe.
    [[nodiscard]] Length normalWaterHeight(const Pipe& pipe, Slope slope) const {
        Fill fill(m_flow ? 1.0 : 0.0);
        if (m_flow && slope > Slope())
            fill = m_sewer.withPipe(pipe).carrying(slope, *m_flow).fill.value_or(fill);
        return pipe.form.sediment + pipe.section().depthAt(fill);
    }

    /// Returns the highest upper invert that keeps the joining rule. No rule lets it rise above an invert that enters.
    [[nodiscard]] Length highestInvertForJoin(const Pipe& pipe, Slope slope) const {
        const std::string_view rule = m_given.choice(key::join);
        Length joinHeight = pipe.section().crown();
        if (rule == "water" && !m_entering.empty())
            joinHeight = normalWaterHeight(pipe, slope);

        Length highest = noLimit;
        for (const Result* other : m_entering) {
            const Length invert = other->values.at(key::downstreamInvert);
            highest = std::min(highest, invert);
            if (rule == "water")
                highest = std::min(highest, normalLevelAtOutlet(*other) - joinHeight);
            else if (rule != "inverts")
                highest = std::min(highest, invert + other->pipe.section().crown() - joinHeight);
        }
        return highest;
    }

    [[nodiscard]] Length highestUpperInvert(const Pipe& pipe, Slope slope) const {
        if (m_upper)
            return *m_upper;
        return floorToMillimetre(std::min(highestInvertForCover(pipe, key::upstreamGround, key::upstreamInvert),
                                          highestInvertForJoin(pipe, slope)));
    }

    [[nodiscard]] Length highestLowerInvert(const Pipe& pipe) const {
        if (m_lower)
            return *m_lower;
        return floorToMillimetre(highestInvertForCover(pipe, key::downstreamGround, key::downstreamInvert));
    }

    /// Returns the slope from the highest upper invert to the highest lower invert.
    [[nodiscard]] Slope slopeOfHighestInverts(const Pipe& pipe, Slope minimumSlope) const {
        return slopeBetween(highestUpperInvert(pipe, minimumSlope), highestLowerInvert(pipe));
    }

    [[nodiscard]] bool isSizeSuitable(const Pipe& pipe, const SlopeRange& range, Slope available) const {
        if (!m_slope && !m_lower)
            return range.isSizeSuitable(std::max(available, slopeOfHighestInverts(pipe, range.minimum())));

        const Slope fixed = m_slope ? *m_slope : slopeOfHighestInverts(pipe, range.minimum());

        // No size can help a reach that does not fall. It gets the size that it would have otherwise, and fails.
        if (fixed.value() < slopeRange.least)
            return range.isSizeSuitable(available);
        return !range.tooSmall && range.minimumForCapacity <= fixed;
    }

    /// Returns the reach with these inverts and with its drop. The joining rule is applied at `joinSlope` if that is
    /// positive, and otherwise at the slope between the inverts.
    [[nodiscard]] LaidReach makeLaidReach(const Pipe& pipe, Length upper, Length lower, Slope joinSlope) const {
        const Slope slope = joinSlope > Slope() ? joinSlope : slopeBetween(upper, lower);
        Length highest = highestInvertForJoin(pipe, slope);
        if (!m_upper)
            highest = std::min(highest, highestInvertForCover(pipe, key::upstreamGround, key::upstreamInvert));

        if (highest == noLimit)
            return {pipe, upper, lower, Length()};
        return {pipe, upper, lower, floorToMillimetre(std::max(Length(), highest - upper))};
    }

    [[nodiscard]] LaidReach layPipe(const Pipe& pipe, const SlopeRange& range) const {
        if (m_upper && m_lower)
            return makeLaidReach(pipe, *m_upper, *m_lower, Slope());
        if (m_slope)
            return layAtGivenSlope(pipe, *m_slope);
        if (m_flow || range.minimumForCleansing > Slope())
            return layWithinSlopes(pipe, range.minimum(), range.maximum);

        // Without a flow or a rule, nothing asks for a slope, but the pipe still has to drain.
        const Slope available = availableSlope();
        LaidReach reach = layWithinSlopes(pipe, available, range.maximum);
        reach.availableSlope = available;
        return reach;
    }

    [[nodiscard]] LaidReach layAtGivenSlope(const Pipe& pipe, Slope slope) const {
        const Length highestLower = highestLowerInvert(pipe);
        const Length upper = std::min(highestUpperInvert(pipe, slope), floorToMillimetre(highestLower + fallAt(slope)));
        return makeLaidReach(pipe, upper, upper - fallAt(slope), slope);
    }

    [[nodiscard]] LaidReach layWithinSlopes(const Pipe& pipe, Slope minimum, Slope maximum) const {
        const Length highestLower = highestLowerInvert(pipe);

        // Where water levels are joined, a steeper pipe runs shallower, and so may start higher. The upper invert is
        // tried from the top, and is lowered by whole millimetres until the slope that it gives confirms it.
        Slope joinSlope = std::max(minimum, maximum);
        Length upper = highestUpperInvert(pipe, joinSlope);
        Length previousUpper = noLimit;
        while (upper < previousUpper) {
            previousUpper = upper;
            const Slope roundedMinimum = slopeBetween(upper, floorToMillimetre(upper - fallAt(minimum)));
            const Slope slopeForCover = std::min(maximum, slopeBetween(upper, highestLower));
            joinSlope = std::max(roundedMinimum, slopeForCover);
            upper = std::min(upper, highestUpperInvert(pipe, joinSlope));
        }

        Length lower = highestLower;
        if (!m_lower) {
            const Length minimumFall = std::max(fallAt(minimum), millimetres(1.0));
            lower = std::min(highestLower, floorToMillimetre(upper - minimumFall));
        }

        if (!m_upper && slopeBetween(upper, lower) > maximum)
            upper = std::max(floorToMillimetre(lower + fallAt(maximum)), lower + fallAt(minimum));
        return makeLaidReach(pipe, upper, lower, joinSlope);
    }

    const Sewer& m_sewer;
    std::optional<Flow> m_flow;
    const DesignedReach& m_reach;
    const Inputs& m_given;
    const std::vector<const Result*>& m_entering;
    Length m_length;
    std::optional<Length> m_upper;
    std::optional<Length> m_lower;
    std::optional<Slope> m_slope;
    Length m_cover;
};

} // namespace

LaidReach layReach(const Sewer& sewer, std::optional<Flow> flow, const DesignedReach& reach,
                   const std::vector<const Result*>& entering) {
    return InvertDesigner(sewer, flow, reach, entering).lay();
}

bool isNarrower(const Pipe& pipe, const Pipe& entering) {
    if (isOpen(pipe.shape) || isOpen(entering.shape))
        return false;

    const auto cleanArea = [](const Pipe& any) { return any.section().withoutSediment().full().area; };
    return cleanArea(pipe) < (1.0 - 1e-9) * cleanArea(entering);
}

} // namespace gradeline
