#include "engine/friction/open_channel.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace gradeline {

double frankeVelocityRatio(double radiusRatio) {
    // The exponent 0.625 is 1/2 + 1/8, and three square roots cost less than one power.
    const double root = std::sqrt(radiusRatio);
    return root * std::sqrt(std::sqrt(root));
}

Velocity manningVelocity(Length hydraulicRadius, Slope slope, double n, double exponent) {
    return metresPerSecond(std::pow(hydraulicRadius.value(), exponent) * std::sqrt(slope.value()) / n);
}

Length stricklerRoughness(double n) {
    return metres(std::pow(26.0 * n, 6.0));
}

double campFactor(Fill fill) {
    const double x = fill.value();
    return 1.04 + x * (2.30 + x * (-6.86 + x * (7.79 - 3.27 * x)));
}

double korsisFactor(Fill fill) {
    constexpr std::array factors{1.0, 1.07, 1.13, 1.19, 1.24, 1.25}; // They apply at h/d = 0.3, 0.4 … 0.8.
    const double position = std::clamp(fill.value() * 10.0 - 3.0, 0.0, 5.0);
    const std::size_t index = std::min<std::size_t>(static_cast<std::size_t>(position), 4);
    return std::lerp(factors[index], factors[index + 1], position - static_cast<double>(index));
}

Velocity korsisVelocity(Length hydraulicRadius, Slope slope, Fill fill, Viscosity viscosity) {
    const double d = 4.0 * hydraulicRadius.value();
    const double power = 2.0 * roundedGravity.value() * slope.value() * d *
                         std::sqrt(std::sqrt(d / viscosity.value())) / (0.3164 * korsisFactor(fill));
    return metresPerSecond(std::pow(power, 1.0 / 1.75));
}

double korsisVelocityRatio(double radiusRatio, Fill fill) {
    const double power = radiusRatio * std::sqrt(std::sqrt(radiusRatio)) * korsisFactor(Fill(1.0)) / korsisFactor(fill);
    return std::pow(power, 1.0 / 1.75);
}

double pavlovskyExponent(Length hydraulicRadius, double n) {
    return 2.5 * std::sqrt(n) - 0.13 - 0.75 * std::sqrt(hydraulicRadius.value()) * (std::sqrt(n) - 0.1);
}

Velocity pavlovskyVelocity(Length hydraulicRadius, Slope slope, double n) {
    return manningVelocity(hydraulicRadius, slope, n, pavlovskyExponent(hydraulicRadius, n) + 0.5);
}

Pressure mackeShear(Flow flow, double coefficient) {
    return pascals(std::max(1.0, coefficient * std::cbrt(flow.value())));
}

} // namespace gradeline
