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

double finite(double value) {
    if (!std::isfinite(value))
        failToConverge();
    return value;
}

} // namespace

std::optional<double> rootBetween(const Function& function, Sample low, Sample high) {
    if (finite(low.y) == 0.0)
        return low.x;
    if (finite(high.y) == 0.0)
        return high.x;
    if ((low.y < 0.0) == (high.y < 0.0) || low.x == high.x)
        return std::nullopt;
    if (low.x > high.x)
        std::swap(low, high);

    constexpr boost::uintmax_t allowed = 400;
    boost::uintmax_t used = allowed;
    const auto closeEnough = [](double a, double b) { return b - a <= 1e-14 * std::max(std::abs(a), std::abs(b)); };
    const auto [a, b] = boost::math::tools::toms748_solve([&](double x) { return finite(function(x)); }, low.x, high.x,
                                                          low.y, high.y, closeEnough, used);
    if (used >= allowed) // toms748_solve returns normally when it runs out of steps
        failToConverge();
    return a + (b - a) / 2.0;
}

std::optional<double> rootBetween(const Function& function, double low, double high) {
    return rootBetween(function, {low, function(low)}, {high, function(high)});
}

std::optional<double> rootNear(const Function& function, double guess, double runPerRise, double least, double most) {
    constexpr int mostSteps = 8;
    Sample last;
    for (int step = 0; step < mostSteps && guess > least && guess < most; ++step) {
        const Sample next{guess, function(guess)};
        if (step > 0)
            runPerRise = (next.x - last.x) / (next.y - last.y);
        const double correction = next.y * runPerRise;
        guess -= correction;
        // What is left after such a correction is far smaller still, even at a corner of the function.
        if (std::abs(correction) <= 2e-12 * guess)
            return guess;
        last = next;
    }
    return std::nullopt;
}

std::optional<double> rootOfRising(const Function& function, double guess, double least, double most) {
    guess = std::clamp(guess, least, most);
    Sample last{guess, finite(function(guess))};
    const bool upwards = last.y < 0.0;
    for (double factor = 1.5; last.y != 0.0; factor *= 2.0) {
        const double x = upwards ? std::min(last.x * factor, most) : std::max(last.x / factor, least);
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
    const auto [x, y] = boost::math::tools::brent_find_minima([&](double at) { return -function(at); }, low, high, 26);
    return {x, -y};
}

} // namespace gradeline
