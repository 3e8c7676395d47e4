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

/// The level of the water at the lower end of a reach, at its normal depth.
Length normalLevelAtOutlet(const Result& result) {
    const Length depth = result.values.get(key::flow)
                             ? result.values.get(key::depth).value_or(result.pipe.section().height())
                             : Length();
    return result.values.at(key::downstreamInvert) + result.pipe.form.sediment + depth;
}

/// Designed levels are whole millimetres.
Length floored(Length level) {
    return millimetres(std::floor(level.value() * 1000.0 + 1e-6));
}

/// Lays one reach, around whatever its row has pinned.
class InvertDesigner {
public:
    InvertDesigner(const Sewer& job, std::optional<Flow> flow, const DesignedReach& reach,
                   const std::vector<const Result*>& entering)
        : m_job(job), m_flow(flow), m_reach(reach), m_given(reach.given), m_entering(entering),
          m_length(m_given.get(key::length).value()), m_upper(m_given.get(key::upstreamInvert)),
          m_lower(m_given.get(key::downstreamInvert)), m_slope(m_given.get(key::slope)),
          m_cover(metres(givenOrUsual(*job.standard, m_given, key::minCover))) {
        completePinned();
    }

    [[nodiscard]] LaidReach lay() const {
        if (isSized(m_job.pipe, *m_job.inputs))
            return m_upper && m_lower ? withDrop(m_job.pipe, *m_upper, *m_lower, Slope()) : laid(m_job.in(m_job.pipe));
        const Slope available(givenOrUsual(*m_job.standard, m_given, key::availableSlope));
        const std::vector<Pipe> pipes = sizesLike(m_job.pipe);
        SlopeRange range;
        const auto chosen = firstSizeThatServes(pipes, [&](const Pipe& pipe) {
            const auto isWider = [&](const Result* other) { return isNarrower(pipe, other->pipe); };
            if (whatDoesNotFit(pipe, *m_job.inputs) || std::ranges::any_of(m_entering, isWider))
                return false;

            const Sewer sewer = m_job.in(pipe);
            range = passingSlopes(sewer, m_flow);
            return serves(sewer, range, available);
        });
        if (!chosen)
            throw misfitOf(pipes.back()).value_or(noSizeServes(pipes.back()));

        LaidReach reach = laid(m_job.in(*chosen), range);
        const bool slopeIsFree = !m_slope && !m_lower;
        if (slopeIsFree || reach.upper <= reach.lower)
            reach.availableSlope = available;
        return reach;
    }

private:
    [[nodiscard]] Length fallAt(Slope slope) const { return slope.value() * m_length; }
    [[nodiscard]] Slope slopeBetween(Length upper, Length lower) const {
        return Slope(ratioOf<Length>(upper - lower, m_length));
    }

    /// Two of the two inverts and the slope give the third.
    void completePinned() {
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

    /// The highest invert that keeps the cover. The banks of an open channel lie in the ground.
    [[nodiscard]] Length covered(const Pipe& pipe, const Key<Length>& ground, const Key<Length>& invert) const {
        const auto level = m_given.get(ground);
        if (!level)
            throw Error::input(ground, {Text::tr("The manhole %1 has no ground level. Give it, or give %2."),
                                        {&ground == &key::upstreamGround ? m_reach.from : m_reach.to, invert}});
        return *level - pipe.section().crown() - (isOpen(pipe.shape) ? Length() : m_cover);
    }

    /// The highest upper invert that keeps the joining rule. None lets it rise above an invert that enters.
    [[nodiscard]] Length joined(const Pipe& pipe, Slope slope) const {
        const std::string_view rule = m_given.choice(key::join);
        const Section section = pipe.section();
        Length own = section.crown();
        if (rule == "water" && !m_entering.empty()) {
            const auto fill = m_flow && slope > Slope() ? m_job.in(pipe).carrying(slope, *m_flow).fill : std::nullopt;
            own = pipe.form.sediment + section.depthAt(fill.value_or(Fill(m_flow ? 1.0 : 0.0)));
        }
        Length highest = noLimit;
        for (const Result* other : m_entering) {
            const Length invert = other->values.at(key::downstreamInvert);
            const Length level = rule == "water" ? normalLevelAtOutlet(*other) : invert + other->pipe.section().crown();
            highest = std::min({highest, invert, rule == "inverts" ? invert : level - own});
        }
        return highest;
    }

    [[nodiscard]] Length highestUpper(const Pipe& pipe, Slope slope) const {
        return m_upper
                   ? *m_upper
                   : floored(std::min(covered(pipe, key::upstreamGround, key::upstreamInvert), joined(pipe, slope)));
    }
    [[nodiscard]] Length highestLower(const Pipe& pipe) const {
        return m_lower ? *m_lower : floored(covered(pipe, key::downstreamGround, key::downstreamInvert));
    }

    /// From the highest upper end to the highest lower end.
    [[nodiscard]] Slope slopeOfLevels(const Pipe& pipe, Slope least) const {
        return slopeBetween(highestUpper(pipe, least), highestLower(pipe));
    }

    [[nodiscard]] bool serves(const Sewer& sewer, const SlopeRange& range, Slope available) const {
        if (!m_slope && !m_lower)
            return range.suits(std::max(available, slopeOfLevels(sewer.pipe, range.least())));
        // No size mends a reach that does not fall. It gets the one that it would have otherwise, and fails.
        const Slope fixed = m_slope ? *m_slope : slopeOfLevels(sewer.pipe, range.least());
        return fixed.value() < slopeRange.least ? range.suits(available) : !range.tooSmall && range.carrying <= fixed;
    }

    [[nodiscard]] LaidReach withDrop(const Pipe& pipe, Length upper, Length lower, Slope joinedAt) const {
        Length highest = joined(pipe, joinedAt > Slope() ? joinedAt : slopeBetween(upper, lower));
        if (!m_upper)
            highest = std::min(highest, covered(pipe, key::upstreamGround, key::upstreamInvert));
        return {pipe, upper, lower, highest == noLimit ? Length() : floored(std::max(Length(), highest - upper))};
    }

    [[nodiscard]] LaidReach laid(const Sewer& sewer) const { return laid(sewer, passingSlopes(sewer, m_flow)); }

    [[nodiscard]] LaidReach laid(const Sewer& sewer, const SlopeRange& range) const {
        const Pipe& pipe = sewer.pipe;
        if (m_upper && m_lower)
            return withDrop(pipe, *m_upper, *m_lower, Slope());
        const Length lowerMost = highestLower(pipe);
        if (m_slope) {
            const Length upper = std::min(highestUpper(pipe, *m_slope), floored(lowerMost + fallAt(*m_slope)));
            return withDrop(pipe, upper, upper - fallAt(*m_slope), *m_slope);
        }
        // Without a flow or a rule, nothing asks for a slope, but the pipe is still to drain.
        const bool asksForSlope = m_flow || range.cleansing > Slope();
        const Slope least =
            asksForSlope ? range.least() : Slope(givenOrUsual(*m_job.standard, m_given, key::availableSlope));
        // Where water levels join, a steeper pipe runs shallower, and so may start higher. The levels are tried from
        // the top, and sink by whole millimetres until the slope that they give confirms them.
        Slope joinedAt = std::max(least, range.most);
        Length upper = highestUpper(pipe, joinedAt);
        for (Length tried = noLimit; upper < tried;) {
            tried = upper;
            joinedAt = std::max(slopeBetween(upper, floored(upper - fallAt(least))),
                                std::min(range.most, slopeBetween(upper, lowerMost)));
            upper = std::min(upper, highestUpper(pipe, joinedAt));
        }
        const Length lower =
            m_lower ? *m_lower : std::min(lowerMost, floored(upper - std::max(fallAt(least), millimetres(1.0))));
        if (!m_upper && slopeBetween(upper, lower) > range.most)
            upper = std::max(floored(lower + fallAt(range.most)), lower + fallAt(least));

        LaidReach reach = withDrop(pipe, upper, lower, joinedAt);
        if (!asksForSlope)
            reach.availableSlope = least;
        return reach;
    }

    const Sewer& m_job;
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

LaidReach layReach(const Sewer& job, std::optional<Flow> flow, const DesignedReach& reach,
                   const std::vector<const Result*>& entering) {
    return InvertDesigner(job, flow, reach, entering).lay();
}

bool isNarrower(const Pipe& pipe, const Pipe& entering) {
    if (isOpen(pipe.shape) || isOpen(entering.shape))
        return false;
    const auto areaOf = [](const Pipe& any) { return any.section().withoutSediment().full().area; };
    return areaOf(pipe) < (1.0 - 1e-9) * areaOf(entering);
}

} // namespace gradeline
