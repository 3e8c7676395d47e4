#pragma once

#include "engine/model/standard.h"
#include "engine/model/values.h"

#include <span>

// These functions vary the inputs of a result, to see what would happen.
namespace gradeline {

/// Returns inputs that state the result's pipe, roughness, slope and flow directly. They do not ask for the water
/// surface.
Inputs settledInputs(const Result& result);

/// Returns the result's own inputs with a change, such as a remedy. The flow or the pump, and the outlet, stay as they
/// are.
Inputs withChange(const Result& result, const Inputs& change);

Inputs withoutPipe(Inputs inputs);

/// Returns the inputs that choose this size.
Inputs sizeChoice(const Series& series, const PipeSize& size);

Inputs withSize(const Inputs& inputs, const Series& series, const PipeSize& size);

/// Returns the change that brings the water to this fill. It changes the flow if that keeps the same unknown, and
/// otherwise the water level.
Inputs changeToFill(const Result& result, Fill fill);

/// Returns the sizes of the result's series around its pipe. Throws if there is no series.
std::span<const PipeSize> neighbouringSizes(const Result& result, std::size_t eachWay);

/// Calculates a result, or returns nothing if the calculation fails.
std::optional<Result> attempt(const Standard& standard, const Inputs& inputs, const Catalogue& catalogue);
std::optional<Result> attempt(const Standard& standard, const Inputs& inputs, const Catalogue& catalogue,
                              Allowance& allowance);

/// Returns the change that keeps a pipe that was being sized. It is empty if the pipe was given.
Inputs keepingPipe(const Result& result);

} // namespace gradeline
