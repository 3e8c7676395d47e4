#pragma once

#include "engine/model/standard.h"
#include "engine/model/values.h"

#include <span>

// Ways to ask "and what if?" of a result.
namespace gradeline {

/// The inputs that give the result's pipe, roughness, slope and flow outright. The water surface is not asked for.
Inputs settledInputs(const Result& result);
/// The result's own job with a change, such as a remedy: the flow, or the pump, and the outlet stay as they are.
Inputs withChange(const Result& result, const Inputs& change);
Inputs withoutPipe(Inputs inputs);
/// The inputs that choose this size.
Inputs sizeChoice(const Series& series, const PipeSize& size);
Inputs withSize(const Inputs& inputs, const Series& series, const PipeSize& size);

/// The change that brings the water to this fill: of the flow if that keeps the unknown, and else of the level.
Inputs changeToFill(const Result& result, Fill fill);

/// The sizes of the result's series around its pipe. Throws if there is no series.
std::span<const PipeSize> neighbouringSizes(const Result& result, std::size_t eachWay);

/// Nothing where the calculation has no result.
std::optional<Result> attempt(const Standard& standard, const Inputs& inputs, const Catalogue& catalogue);
std::optional<Result> attempt(const Standard& standard, const Inputs& inputs, const Catalogue& catalogue,
                              Allowance& allowance);

/// The change that holds on to a pipe that was being sized; empty if the pipe was given.
Inputs keepingPipe(const Result& result);

} // namespace gradeline
