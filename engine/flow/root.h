#pragma once

#include <functional>
#include <optional>

namespace gradeline {

using Function = std::function<double(double)>;

/// Holds a function's value at one point.
struct Sample {
    double x = 0.0;
    double y = 0.0;
};

/// Returns the root of a function between two samples, by TOMS 748, to about 1e-14 of x. Returns nothing if the samples
/// have the same sign. Throws an Error when it does not converge.
std::optional<double> rootBetween(const Function& function, Sample low, Sample high);
std::optional<double> rootBetween(const Function& function, double low, double high);

/// Returns the root near a good guess, by the secant method. `inverseSlope` is an estimate of dx/dy. Returns nothing if
/// the steps leave the range or do not converge quickly. The caller then needs a bracket.
std::optional<double> rootNear(const Function& function, double guess, double inverseSlope, double minimum,
                               double maximum);

/// Returns the root of a rising function of a positive variable, searching outwards from a guess. Returns nothing if
/// there is no root in the range.
std::optional<double> rootOfRising(const Function& function, double guess, double minimum, double maximum);

/// Returns the maximum of a function that has one peak between two points, by Brent's method.
Sample peakBetween(const Function& function, double low, double high);

} // namespace gradeline
