#pragma once

#include "engine/flow/gravity.h"
#include "engine/model/description.h"
#include "engine/model/result.h"

#include <optional>
#include <vector>

namespace gradeline {

/// The quantity that a rule of a sewer limits.
enum class Criterion {
    Capacity,
    MaxFill,
    MinFill,
    MinVelocity,
    MinHalfFullVelocity,
    MinShallowVelocity,   ///< The velocity is taken at h/d = 0.2.
    MinReferenceVelocity, ///< The full-bore velocity is calculated by Manning with n = 0.013.
    MaxVelocity,
    MinSlope,
    MinSize,
    MinShear,
    MinTenthFlowVelocity, ///< The velocity is taken at a tenth of the full-bore flow.
    MinHundredthFlowVelocity,
    MinBore ///< This minimum size applies to the bore, whatever the nominal size of the pipe is.
};

inline constexpr Text secondarySource = Text::tr("secondary source");
inline constexpr Text unconfirmedSource = Text::tr("unconfirmed");

/// One limit of a sewer, and where it comes from.
struct Rule {
    Criterion criterion{};
    Measure limit{};
    Text source{};
    Flow leastFlow{};               ///< A smaller flow is checked as this one.
    std::optional<Fill> airyFill{}; ///< This lower maximum fill applies to a flow that entrains air.
    Text caveat{};
    std::optional<Fill> highestFill{}; ///< A capacity that has to leave a freeboard is taken at this fill.
};

/// A sewer that carries a flow. It holds everything that the rules are applied to.
struct SewerState {
    Channel channel;
    Water water;
    Length nominal;
    Slope slope;
    std::optional<Flow> flow{};
    std::optional<Fill> fill{}; ///< A flow without a fill means that the pipe is surcharged.
    std::optional<Flow> lowFlow{};
    std::optional<Fill> lowFill{};

    /// Finds the depths of the flows.
    static SewerState carrying(const Channel& channel, const Water& water, Length nominal, Slope slope, Flow flow,
                               std::optional<Flow> lowFlow);
};

/// Returns the fields by which the user overrides or adds a limit.
std::vector<Field> limitFields();
void applyOverrides(std::vector<Rule>& rules, const Inputs& inputs);

/// Returns whether sizing has to meet this rule.
bool decidesSize(const Rule& rule);
/// Returns whether this is a rule of velocity, shear or slope that makes the pipe self-cleansing.
bool keepsClean(const Rule& rule);
/// Returns whether this rule is applied to the dry-weather flow, where there is one.
bool looksAtLowFlow(const Rule& rule);
/// Returns whether a steeper pipe does worse under this rule.
bool limitsSlopeFromAbove(const Rule& rule);
Text titleOf(const Rule& rule);

/// Applies a rule to a state. Returns nothing if the rule needs a flow and there is none.
std::optional<Check> checkOf(const Rule& rule, const SewerState& given);

/// Returns the slope at which the pipe, with the same flow, just meets the rule. Returns zero if even the flattest pipe
/// that carries the flow is beyond the limit, and nothing if the rule does not depend on the slope.
std::optional<Slope> boundingSlope(const Rule& rule, const SewerState& given);

} // namespace gradeline
