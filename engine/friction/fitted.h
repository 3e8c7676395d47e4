#pragma once

#include "engine/units/quantities.h"

// The published formulas that were fitted to pressure pipes. They take and give quantities, and work in SI inside.
namespace gradeline {

Area boreArea(Length bore);

/// J = coefficient·Q^flowExponent/d^boreExponent, the form of Ayadi's and of Lechapt and Calmon's formulas.
struct PowerLaw {
    double coefficient = 0.0;
    double flowExponent = 0.0;
    double boreExponent = 0.0;

    [[nodiscard]] Slope gradient(Length bore, Flow flow) const;
};

/// J = 6.824·(v/C)^1.852·d^−1.167 (Williams and Hazen 1905).
Slope hazenWilliamsGradient(Length bore, Velocity velocity, double c);

/// The C that gives this gradient.
double hazenWilliamsCoefficient(Length bore, Velocity velocity, Slope gradient);

/// λ = A1·(A0 + C/v)^m/d^m for water of 1.3e-6 m²/s (Shevelev).
struct ShevelevFormula {
    double m = 0.0;
    double a0 = 0.0;
    double a1 = 0.0;
    double c = 0.0;

    [[nodiscard]] double frictionFactor(Length bore, Velocity velocity) const;
};

/// Serves a formula made for one viscosity at another: λ depends on v/ν alone, so J(v) = J_b(v·ν_b/ν)·(ν/ν_b)².
template <class BaseGradient>
Slope bySimilarity(Velocity velocity, Viscosity viscosity, Viscosity base, const BaseGradient& baseGradient) {
    const double scale = ratioOf(viscosity, base);
    return Slope(baseGradient(velocity / scale).value() * scale * scale);
}

} // namespace gradeline
