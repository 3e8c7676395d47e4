#pragma once

#include "engine/flow/gravity.h"

#include <optional>
#include <vector>

namespace gradeline {

/// A length of sewer with its flow, and the depths at its ends.
struct Reach {
    Length length{};
    Slope slope{};
    Flow flow{};
    std::optional<Length> outletDepth{}; ///< A free outlet, at critical depth, if there is none or it is lower
    std::optional<Length> inletDepth{}; ///< Of a supercritical inflow; a steep reach otherwise starts at critical depth
    bool coarse =
        false; ///< Few stations, for a line of many reaches. The depths at its ends are good to 0.1 % of the height
};

/// Where the depth is above the crown, it is the level of the pressure line over the invert.
struct Station {
    Length distance{}; ///< From the inlet
    Length depth{};
};

/// The depth of the water along a reach.
struct WaterSurface {
    std::vector<Station> stations; ///< From inlet to outlet; a jump is two stations at one distance
    std::optional<Length> jump;
    bool underPressure = false;

    [[nodiscard]] Length depthAt(Length distance) const;
};

/// Gradually varied flow, dh/dx = (J − J_f)/(1 − Fr²), with a jump where the momentum functions meet (Chow 1959).
WaterSurface waterSurface(const Channel& channel, const Reach& reach, Acceleration gravity);

} // namespace gradeline
