#include "engine/flow/root.h"

#include "engine/text/message.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

[[noreturn]] void failToConverge() {
    throw Error(Error::Cause::NoSolution, "solve",
                Text::tr("The equations have no solution for these values. Check their units."));
}

double requireFiniteValue(double value) {
    if (!std::isfinite(value))
        failToConverge();
    return value;
}

} // namespace

std::optional<double> rootBetween(const Function& function, Sample low, Sample high) {
    if (requireFiniteValue(low.y) == 0.0)
        return low.x;
    if (requireFiniteValue(high.y) == 0.0)
        return high.x;
    if ((low.y < 0.0) == (high.y < 0.0) || low.x == high.x)
        return std::nullopt;
    if (low.x > high.x)
        std::swap(low, high);

    constexpr boost::uintmax_t maximumIterations = 400;
    boost::uintmax_t iterations = maximumIterations;
    const auto closeEnough = [](double a, double b) { return b - a <= 1e-14 * std::max(std::abs(a), std::abs(b)); };
    const auto checkedFunction = [&](double x) { return requireFiniteValue(function(x)); };
    const auto [a, b] =
        boost::math::tools::toms748_solve(checkedFunction, low.x, high.x, low.y, high.y, closeEnough, iterations);

    if (iterations >= maximumIterations) // toms748_solve returns normally when it runs out of steps.
        failToConverge();
    return a + (b - a) / 2.0;
}

std::optional<double> rootBetween(const Function& function, double low, double high) {
    return rootBetween(function, {low, function(low)}, {high, function(high)});
}

std::optional<double> rootNear(const Function& function, double guess, double inverseSlope, double minimum,
                               double maximum) {
    constexpr int maximumSteps = 8;
    Sample last;
    for (int step = 0; step < maximumSteps && guess > minimum && guess < maximum; ++step) {
        const Sample next{guess, function(guess)};
        if (step > 0)
            inverseSlope = (next.x - last.x) / (next.y - last.y);

        const double correction = next.y * inverseSlope;
        guess -= correction;

        // The error that remains after such a correction is far smaller still, even at a corner of the function.
        if (std::abs(correction) <= 2e-12 * guess)
            return guess;
        last = next;
    }
    return std::nullopt;
}

std::optional<double> rootOfRising(const Function& function, double guess, double minimum, double maximum) {
    guess = std::clamp(guess, minimum, maximum);
    Sample last{guess, requireFiniteValue(function(guess))};
    const bool upwards = last.y < 0.0;

    for (double factor = 1.5; last.y != 0.0; factor *= 2.0) {
        double x = 0.0;
        if (upwards)
            x = std::min(last.x * factor, maximum);
        else
            x = std::max(last.x / factor, minimum);
        if (x == last.x)
            return std::nullopt;

        const Sample next{x, function(x)};
        if (const auto root = rootBetween(function, last, next))
            return root;
        last = next;
    }
    return last.x;
}

Sample peakBetween(const Function& function, double low, double high) {
    constexpr int precisionBits = 26;
    const auto negated = [&](double at) { return -function(at); };
    const auto [x, y] = boost::math::tools::brent_find_minima(negated, low, high, precisionBits);
    return {x, -y};
}

} // namespace gradeline
