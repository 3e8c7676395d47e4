#include "engine/friction/colebrook.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <numbers>

// With F = ln 10/(2√λ) the equation reads F = −ln(a + b·F), where a = k/(3.71·d) and b = 5.02/(Re·ln 10).
namespace gradeline {
namespace {

constexpr double halfLn10 = std::numbers::ln10 / 2.0;

/// Returns ln x to 1e-3, from the exponent and a cubic in the mantissa.
double coarseLog(double x) {
    const auto bits = std::bit_cast<std::uint64_t>(x);
    const auto exponent = static_cast<double>(static_cast<int>(bits >> 52U) - 1023);
    const double m = std::bit_cast<double>((bits & 0x000FFFFFFFFFFFFFULL) | 0x3FF0000000000000ULL) - 1.0;
    return exponent * std::numbers::ln2 + m * (0.98745 + m * (-0.40841 + m * 0.11464));
}

/// Starts from the asymptote of the Wright ω function (Brkić and Praks 2019), which is within 4e-3, and corrects by
/// the inverse series of the residual to fourth order. So it needs only one exact logarithm.
double turbulentRoot(double a, double inverseB) {
    const double b = 1.0 / inverseB;
    const double logInverseB = coarseLog(inverseB);
    const double z = a * inverseB + logInverseB;
    const double logZ = coarseLog(z);
    const double start = logInverseB - logZ + logZ / z;

    const double argument = a + b * start;
    const double s = b / (argument + b);
    const double residual = start + std::log(argument);
    const double e = -residual * s;
    const double series = 1.0 + e * s * (0.5 + e * (s * 0.5 - 1.0 / 3.0 + e * 0.25));
    return start - residual * (1.0 - s) * series;
}

/// Applies Newton's method to e^−F − a − b·F. That function is convex and falling, so the steps rise from zero to the
/// root.
double slowRoot(double a, double b) {
    double root = 0.0;
    for (double step = 1.0; step > 1e-15 * root;) {
        const double power = std::exp(-root);
        step = (power - a - b * root) / (power + b);
        root += step;
    }
    return root;
}

} // namespace

double colebrook(double reynolds, RelativeRoughness roughness) {
    const double a = roughness.value() * (1.0 / 3.71);
    const double inverseB = reynolds * (halfLn10 / 2.51);
    const double root = reynolds >= turbulentLimit ? turbulentRoot(a, inverseB) : slowRoot(a, 1.0 / inverseB);
    return halfLn10 * halfLn10 / (root * root);
}

double darcyFactor(double reynolds, RelativeRoughness roughness) {
    if (reynolds <= laminarLimit)
        return 64.0 / reynolds;
    if (reynolds >= turbulentLimit)
        return colebrook(reynolds, roughness);

    return std::lerp(64.0 / laminarLimit, colebrook(turbulentLimit, roughness),
                     (reynolds - laminarLimit) / (turbulentLimit - laminarLimit));
}

Slope darcyGradient(double frictionFactor, Length diameter, Velocity velocity, Acceleration gravity) {
    return Slope(frictionFactor * ratioOf(velocityHead(velocity, gravity), diameter));
}

double darcyFactorOf(Slope gradient, Length diameter, Velocity velocity, Acceleration gravity) {
    return gradient.value() * ratioOf(diameter, velocityHead(velocity, gravity));
}

double reynoldsNumber(Velocity velocity, Length diameter, Viscosity viscosity) {
    return ratioOf<Viscosity>(velocity * diameter, viscosity);
}

Velocity prandtlColebrookVelocity(Length diameter, Slope slope, Length roughness, Viscosity viscosity,
                                  Acceleration gravity) {
    const double d = diameter.value();
    const double root = std::sqrt(2.0 * gravity.value() * slope.value() * d);
    const double argument = 2.51 * viscosity.value() / (d * root) + roughness.value() / (3.71 * d);

    if (argument < 1.0)
        return metresPerSecond(-2.0 * std::log10(argument) * root);
    return metresPerSecond(0.0);
}

std::optional<RelativeRoughness> colebrookRoughness(double frictionFactor, double reynolds) {
    const double root = std::sqrt(frictionFactor);
    const double roughness = 3.71 * (std::pow(10.0, -0.5 / root) - 2.51 / (reynolds * root));

    if (reynolds < turbulentLimit || roughness < -1e-14)
        return std::nullopt;
    return RelativeRoughness(std::max(roughness, 0.0));
}

} // namespace gradeline
