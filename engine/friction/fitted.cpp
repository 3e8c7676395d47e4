#include "engine/friction/fitted.h"

#include <cmath>
#include <numbers>

namespace gradeline {

Area boreArea(Length bore) {
    return std::numbers::pi / 4.0 * bore * bore;
}

Slope PowerLaw::gradient(Length bore, Flow flow) const {
    return Slope(coefficient * std::pow(flow.value(), flowExponent) / std::pow(bore.value(), boreExponent));
}

Slope hazenWilliamsGradient(Length bore, Velocity velocity, double c) {
    return Slope(6.824 * std::pow(velocity.value() / c, 1.852) * std::pow(bore.value(), -1.167));
}

double hazenWilliamsCoefficient(Length bore, Velocity velocity, Slope gradient) {
    return std::pow(ratioOf(hazenWilliamsGradient(bore, velocity, 1.0), gradient), 1.0 / 1.852);
}

double ShevelevFormula::frictionFactor(Length bore, Velocity velocity) const {
    return a1 * std::pow((a0 + c / velocity.value()) / bore.value(), m);
}

} // namespace gradeline
