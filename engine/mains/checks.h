#pragma once

#include "engine/mains/main.h"

namespace gradeline {

/// The checks of the pump's flow, the greatest velocity and the economic size, as far as the inputs ask for them.
std::vector<Check> sizeChecks(const Inputs& inputs, const Pipe& pipe, Flow flow);
/// The values of any size against the loss that a main was sized for; nothing if it was sized for none.
std::optional<Check> allowedLossCheck(const Result& sized, const Values& values);

/// The rating that was typed, or else that of the size.
std::optional<Pressure> ratingOf(const Main& main);
/// The greatest pressure against the rating; nothing without a length or a rating. A formula's surge, and a simulation
/// that has stopped, give no upper bound: they count only where they fail it.
std::optional<Check> ratingCheck(const Main& main);
/// The user's own limit, but never below the vapour pressure.
Length leastSurgeHeadOf(const Main& main);
/// Nothing until the surge has been simulated.
std::optional<Check> vapourCheck(const Main& main);

/// Every check that needs no more than the main, without advice.
std::vector<Check> checksOf(const Main& main);

/// Of a main that is sized for both a flow and a pump: whether the pump delivers that flow.
std::optional<Check> deliveryCheck(const Inputs& inputs, Flow duty);

} // namespace gradeline
