#include "engine/flow/water.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace gradeline {

Water waterAt(Temperature temperature, Acceleration gravity) {
    constexpr std::array degrees{0.0, 5.0, 10.0, 15.0, 20.0, 25.0, 30.0, 40.0, 50.0, 60.0, 80.0};
    constexpr std::array viscosities{1.7914,  1.5182,  1.3063,  1.1386, 1.0034, 0.89266,
                                     0.80071, 0.65785, 0.55313, 0.4740, 0.36433};
    constexpr std::array densities{999.84, 999.97, 999.70, 999.10, 998.21, 997.05,
                                   995.65, 992.22, 988.04, 983.20, 971.79};

    // The values lie on the cubic through the four nearest points. The viscosity is interpolated as the fluidity 1/ν,
    // which is almost linear in the temperature.
    const double t = temperature.value();
    const auto next = static_cast<std::size_t>(std::ranges::upper_bound(degrees, t) - degrees.begin());
    const std::size_t first = std::clamp<std::size_t>(next, 2, degrees.size() - 2) - 2;

    double fluidity = 0.0;
    double density = 0.0;
    for (std::size_t i = first; i < first + 4; ++i) {
        double weight = 1.0;
        for (std::size_t j = first; j < first + 4; ++j) {
            if (j != i)
                weight *= (t - degrees[j]) / (degrees[i] - degrees[j]);
        }
        fluidity += weight / viscosities[i];
        density += weight * densities[i];
    }

    return {squareMetresPerSecond(1e-6 / fluidity), gravity, Density::from_value(density)};
}

} // namespace gradeline
