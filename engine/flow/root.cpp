#include "engine/flow/root.h"

#include "engine/text/message.h"

#include <boost/math/tools/minima.hpp>
#include <boost/math/tools/toms748_solve.hpp>

#include <algorithm>
#include <cmath>
#include <utility>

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

std::optional<double> rootOfAlmostStraight(const Function& function, Sample low, Sample high, double guess) {
    constexpr int mostSteps = 10;
    Sample oldest = low;
    Sample older = high;
    for (int step = 0; step < mostSteps && low.y * high.y < 0.0 && guess > low.x && guess < high.x; ++step) {
        const Sample last{guess, finite(function(guess))};
        ((last.y < 0.0) == (low.y < 0.0) ? low : high) = last;
        const double near = (last.x - older.x) / (last.y - older.y);
        const double far = (older.x - oldest.x) / (older.y - oldest.y);
        guess = last.x - last.y * (near - older.y * (near - far) / (last.y - oldest.y));
        oldest = std::exchange(older, last);
    }
    return rootBetween(function, low, high);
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
