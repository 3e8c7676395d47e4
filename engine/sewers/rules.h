#pragma once

#include "engine/flow/gravity.h"
#include "engine/model/description.h"
#include "engine/model/result.h"

#include <optional>
#include <vector>

namespace gradeline {

/// What a rule of a sewer limits.
enum class Criterion {
    Capacity,
    MaxFill,
    MinFill,
    MinVelocity,
    MinHalfFullVelocity,
    MinShallowVelocity,   ///< At h/d = 0.2
    MinReferenceVelocity, ///< Full bore, by Manning with n = 0.013
    MaxVelocity,
    MinSlope,
    MinSize,
    MinShear,
    MinTenthFlowVelocity, ///< At a tenth of the full-bore flow
    MinHundredthFlowVelocity,
    MinBore ///< A least size that counts the bore, whatever the pipe is named by
};

inline constexpr Text secondarySource = Text::tr("secondary source");
inline constexpr Text unconfirmedSource = Text::tr("unconfirmed");

/// One limit of a sewer, and where it comes from.
struct Rule {
    Criterion criterion{};
    Measure limit{};
    Text source{};
    Flow leastFlow{};               ///< A smaller flow is checked as this one
    std::optional<Fill> airyFill{}; ///< The greatest fill of a flow that takes in air, where that is less
    Text caveat{};
    std::optional<Fill> highestFill{}; ///< Of a capacity that has to leave a freeboard
};

/// A sewer that carries a flow: all that rules are applied to.
struct SewerState {
    Channel channel;
    Water water;
    Length nominal;
    Slope slope;
    std::optional<Flow> flow{};
    std::optional<Fill> fill{}; ///< None with a flow means surcharge
    std::optional<Flow> lowFlow{};
    std::optional<Fill> lowFill{};

    /// Finds the depths of the flows.
    static SewerState carrying(const Channel& channel, const Water& water, Length nominal, Slope slope, Flow flow,
                               std::optional<Flow> lowFlow);
};

/// The fields by which the user overrides or adds a limit.
std::vector<Field> limitFields();
void applyOverrides(std::vector<Rule>& rules, const Inputs& inputs);

/// Whether sizing has to meet this rule.
bool decidesSize(const Rule& rule);
/// Whether it is a rule of velocity, shear or slope that keeps the pipe clean.
bool keepsClean(const Rule& rule);
/// Whether it is applied to the dry-weather flow, where there is one.
bool looksAtLowFlow(const Rule& rule);
/// Whether a steeper pipe does worse under this rule.
bool limitsSlopeFromAbove(const Rule& rule);
Text titleOf(const Rule& rule);

/// Nothing if the rule needs a flow and there is none.
std::optional<Check> checkOf(const Rule& rule, const SewerState& given);

/// The slope at which the pipe, with the same flow, just meets the rule. Zero where even the flattest pipe that
/// carries the flow is beyond the limit; nothing if the rule does not depend on the slope.
std::optional<Slope> boundingSlope(const Rule& rule, const SewerState& given);

} // namespace gradeline
