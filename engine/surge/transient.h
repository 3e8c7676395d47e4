#pragma once

#include "engine/flow/pump_characteristic.h"
#include "engine/flow/route.h"

#include <memory>
#include <variant>

namespace gradeline {

inline constexpr Length atmosphericHead = metres(10.33);

/// Says how the loss of a valve grows while it closes at a constant rate.
enum class Valve { Gate, LinearArea, LinearFlow };

/// An air vessel stands between the pump's check valve and the pipe.
struct Vessel {
    Volume air{}; ///< This is the air volume in steady flow. It is zero if there is no vessel.
    /// This is ζ of the flow into the vessel, at the velocity that it would have in the pipe.
    double inflowLoss = 0.0;

    [[nodiscard]] bool exists() const { return air.value() > 0.0; }
};

/// A valve at the outlet closes.
struct Closure {
    Duration time;
    Valve valve = Valve::Gate;
    /// The pump has a check valve, and draws from the level 0. Without a pump, the inlet keeps its level.
    std::shared_ptr<const PumpCharacteristic> pump{};
    Vessel vessel{}; ///< There can be a vessel only if there is a pump.
};

/// The pump at the inlet stops behind a check valve. It slows down evenly, or stops at once if an air vessel takes
/// over.
struct PumpTrip {
    Duration runDown{};
    Vessel vessel{};
};

/// Describes one pipe in steady flow, and what happens to it at the time 0.
struct Transient {
    Route route;
    Area area;
    Velocity wave;
    Velocity velocity;
    Acceleration gravity;
    Length inletLevel;
    Length loss;          ///< The head loss is spread evenly along the pipe.
    Length deliveryLevel; ///< Any head of the inlet above this level plus the loss is throttled at the outlet.
    Length partingHead;   ///< The water boils at this pressure head.
    std::variant<Closure, PumpTrip> event;

    [[nodiscard]] bool isClosure() const { return std::holds_alternative<Closure>(event); }
    [[nodiscard]] Vessel vessel() const {
        return std::visit([](const auto& alternative) { return alternative.vessel; }, event);
    }
    [[nodiscard]] Length length() const { return route.back().distance; }
    /// Returns the time that a wave takes from one end to the other.
    [[nodiscard]] Duration crossing() const { return length() / wave; }
    /// Returns Joukowsky's rise in head, a·v/g.
    [[nodiscard]] Length joukowskyHead() const { return wave * velocity / gravity; }
};

} // namespace gradeline
