#pragma once

#include "engine/units/quantities.h"

// These published formulas were fitted to pressure pipes. They take and return quantities, and work in SI inside.
namespace gradeline {

Area boreArea(Length bore);

/// The formulas of Ayadi and of Lechapt and Calmon have the form J = coefficient·Q^flowExponent/d^boreExponent.
struct PowerLaw {
    double coefficient = 0.0;
    double flowExponent = 0.0;
    double boreExponent = 0.0;

    [[nodiscard]] Slope gradient(Length bore, Flow flow) const;
};

/// Returns J = 6.824·(v/C)^1.852·d^−1.167 (Williams and Hazen 1905).
Slope hazenWilliamsGradient(Length bore, Velocity velocity, double c);

/// Returns the C that gives this gradient.
double hazenWilliamsCoefficient(Length bore, Velocity velocity, Slope gradient);

/// Shevelev's formula is λ = A1·(A0 + C/v)^m/d^m, for water of 1.3e-6 m²/s.
struct ShevelevFormula {
    double m = 0.0;
    double a0 = 0.0;
    double a1 = 0.0;
    double c = 0.0;

    [[nodiscard]] double frictionFactor(Length bore, Velocity velocity) const;
};

/// Applies a formula that was made for one viscosity at another viscosity. λ depends on v/ν alone, so J(v) =
/// J_b(v·ν_b/ν)·(ν/ν_b)².
template <class BaseGradient>
Slope bySimilarity(Velocity velocity, Viscosity viscosity, Viscosity base, const BaseGradient& baseGradient) {
    const double scale = ratioOf(viscosity, base);
    return Slope(baseGradient(velocity / scale).value() * scale * scale);
}

} // namespace gradeline
