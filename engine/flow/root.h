#pragma once

#include <functional>
#include <optional>

namespace gradeline {

using Function = std::function<double(double)>;

/// A function's value at one place.
struct Sample {
    double x = 0.0;
    double y = 0.0;
};

/// The zero of a function between two samples, by TOMS 748, to about 1e-14 of x. Nothing if the signs agree.
/// Throws an Error when it does not converge.
std::optional<double> rootBetween(const Function& function, Sample low, Sample high);
std::optional<double> rootBetween(const Function& function, double low, double high);

/// The zero next to a good guess, by secants from an estimate of dx/dy. Nothing if they leave the range or do not
/// settle at once; a bracket is then needed.
std::optional<double> rootNear(const Function& function, double guess, double runPerRise, double least, double most);

/// The zero of a rising function of a positive variable, searched outwards from a guess. Nothing if none is in range.
std::optional<double> rootOfRising(const Function& function, double guess, double least, double most);

/// The top of a function that has one peak between two points (Brent).
Sample peakBetween(const Function& function, double low, double high);

} // namespace gradeline
