#pragma once

#include "engine/units/quantities.h"

// These are the published formulas for part-full pipes. Fitted formulas take and return quantities, and work in SI
// inside.
namespace gradeline {

/// Returns v/v_full = (R/R_full)^0.625 (Franke, in ATV-DVWK-A 110).
double frankeVelocityRatio(double radiusRatio);

/// Returns v = R^(2/3)·√J/n (Manning 1891). The tables of ADS note 2.109 round the exponent to 0.67.
Velocity manningVelocity(Length hydraulicRadius, Slope slope, double n, double exponent = 2.0 / 3.0);

/// Returns the wall roughness that goes with an n in fully rough flow: 1/n = 26/k^(1/6) (after Strickler 1923).
Length stricklerRoughness(double n);

/// Returns n/n_full = 1.04 + 2.30x − 6.86x² + 7.79x³ − 3.27x⁴ (Camp's curve as fitted by Enfinger and Schutzbach 2020).
double campFactor(Fill fill);

/// Returns κ, which is 1 up to h/d = 0.3 and rises to 1.25 at 0.8 (Voronov and Pugachev, KORSIS tables).
double korsisFactor(Fill fill);

/// Returns v from J = λ/(4R)·v²/(2g) with λ = κ·0.3164/Re^0.25 (KORSIS tables).
Velocity korsisVelocity(Length hydraulicRadius, Slope slope, Fill fill, Viscosity viscosity);

/// Returns the KORSIS velocity as a ratio to that of the full pipe.
double korsisVelocityRatio(double radiusRatio, Fill fill);

/// Returns y = 2.5√n − 0.13 − 0.75·√R·(√n − 0.1) (Pavlovsky 1925, as in the Lukinykh tables).
double pavlovskyExponent(Length hydraulicRadius, double n);

/// Returns v = R^y·√(RJ)/n with Pavlovsky's exponent y, from the same source.
Velocity pavlovskyVelocity(Length hydraulicRadius, Slope slope, double n);

/// Returns the wall shear that keeps a sewer free of deposits: max(1 Pa, c·Q^(1/3)) (Macke 1982).
Pressure mackeShear(Flow flow, double coefficient);

} // namespace gradeline
