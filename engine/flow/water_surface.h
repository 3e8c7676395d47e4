#pragma once

#include "engine/flow/gravity.h"

#include <optional>
#include <vector>

namespace gradeline {

/// Describes a length of sewer with its flow, and the depths at its ends.
struct Reach {
    Length length{};
    Slope slope{};
    Flow flow{};
    /// If this is empty or below the critical depth, the outlet is free and has the critical depth.
    std::optional<Length> outletDepth{};
    /// This is the depth of a supercritical inflow. Without it, a steep reach starts at the critical depth.
    std::optional<Length> inletDepth{};
    /// A coarse profile has few stations, for a line of many reaches. Its end depths are good to 0.1 % of the height.
    bool coarse = false;
};

/// Holds the depth at one place. A depth above the crown is the height of the hydraulic grade line over the invert.
struct Station {
    Length distance{}; ///< The distance is measured from the inlet.
    Length depth{};
};

/// Holds the depth of the water along a reach.
struct WaterSurface {
    /// They run from the inlet to the outlet. A jump is two stations at one distance.
    std::vector<Station> stations;
    std::optional<Length> jump;
    bool underPressure = false;

    [[nodiscard]] Length depthAt(Length distance) const;
};

/// Calculates gradually varied flow, dh/dx = (J − J_f)/(1 − Fr²), with a hydraulic jump where the momentum functions
/// meet (Chow 1959).
WaterSurface waterSurface(const Channel& channel, const Reach& reach, Acceleration gravity);

} // namespace gradeline
