#pragma once

#include "engine/mains/main.h"

namespace gradeline {

/// Returns the checks of the pump's flow, the maximum velocity and the economic size, as far as the inputs ask for
/// them.
std::vector<Check> sizeChecks(const Inputs& inputs, const Pipe& pipe, Flow flow);

/// Checks the values of any size against the loss that a main was sized for. Returns nothing if it was not sized for a
/// loss.
std::optional<Check> allowedLossCheck(const Result& sized, const Values& values);

/// Returns the pressure rating that was typed, or else the rating of the size.
std::optional<Pressure> ratingOf(const Main& main);

/// Checks the maximum pressure against the rating. Returns nothing without a length or a rating. A surge from a formula
/// and a simulation that has stopped give no upper bound, so they count only if they fail the check.
std::optional<Check> ratingCheck(const Main& main);

/// Returns the minimum head allowed during a surge. This is the user's limit, but never below the vapour pressure.
Length minimumSurgeHeadOf(const Main& main);

/// Checks the minimum head during a surge. Returns nothing until the surge has been simulated.
std::optional<Check> vapourCheck(const Main& main);

/// Returns every check that needs only the main. The checks have no advice yet.
std::vector<Check> runMainChecks(const Main& main);

/// Checks that the pump delivers the required flow. This applies to a main that is sized for both a flow and a pump.
std::optional<Check> deliveryCheck(const Inputs& inputs, Flow duty);

} // namespace gradeline
