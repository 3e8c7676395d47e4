#pragma once

#include "engine/units/quantities.h"

#include <optional>

namespace gradeline {

inline constexpr double laminarLimit = 2000.0;
inline constexpr double turbulentLimit = 4000.0;
/// This is the roughest pipe of Moody's chart.
inline constexpr RelativeRoughness roughestCharted{0.05};

/// Returns λ from 1/√λ = −2·lg(2.51/(Re·√λ) + k/(3.71·d)), to rounding error, for any Re > 0 (Colebrook 1939).
double colebrook(double reynolds, RelativeRoughness roughness);

/// Returns λ = 64/Re up to Re 2000, and Colebrook's λ from Re 4000. Between them λ follows a straight line, on which
/// the gradient still rises.
double darcyFactor(double reynolds, RelativeRoughness roughness);

/// Returns J = λ/d·v²/(2g) (Darcy-Weisbach).
Slope darcyGradient(double frictionFactor, Length diameter, Velocity velocity, Acceleration gravity);

/// Returns the λ that gives this gradient.
double darcyFactorOf(Slope gradient, Length diameter, Velocity velocity, Acceleration gravity);

double reynoldsNumber(Velocity velocity, Length diameter, Viscosity viscosity);

/// Returns v = −2·lg(2.51ν/(D·√(2gJD)) + k/(3.71·D))·√(2gJD) (ATV-DVWK-A 110). It is zero where no turbulent flow is
/// possible.
Velocity prandtlColebrookVelocity(Length diameter, Slope slope, Length roughness, Viscosity viscosity,
                                  Acceleration gravity);

/// Returns the k/d at which Colebrook gives this λ. Returns nothing if even a smooth pipe has a greater λ, or if the
/// flow is not turbulent.
std::optional<RelativeRoughness> colebrookRoughness(double frictionFactor, double reynolds);

} // namespace gradeline
