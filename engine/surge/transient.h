#pragma once

#include "engine/flow/pump_characteristic.h"
#include "engine/flow/route.h"

#include <memory>
#include <variant>

namespace gradeline {

inline constexpr Length atmosphericHead = metres(10.33);

/// How the loss of a valve grows while it closes at an even rate.
enum class Valve { Gate, LinearArea, LinearFlow };

/// An air vessel between the pump's check valve and the pipe.
struct Vessel {
    Volume air{};            ///< In steady flow; zero for no vessel
    double inflowLoss = 0.0; ///< ζ of the flow into the vessel, at the velocity that it would have in the pipe

    [[nodiscard]] bool exists() const { return air.value() > 0.0; }
};

/// A valve at the outlet closes.
struct Closure {
    Duration time;
    Valve valve = Valve::Gate;
    /// Behind a check valve, drawing from the level 0. Without one, the inlet keeps its level.
    std::shared_ptr<const PumpCharacteristic> pump{};
    Vessel vessel{}; ///< Only beside a pump
};

/// The pump at the inlet stops behind a check valve: evenly, or at once if an air vessel takes over.
struct PumpTrip {
    Duration runDown{};
    Vessel vessel{};
};

/// One pipe in steady flow, and what happens to it at the time 0.
struct Transient {
    Route route;
    Area area;
    Velocity wave;
    Velocity velocity;
    Acceleration gravity;
    Length inletLevel;
    Length loss;          ///< Spread evenly along the pipe
    Length deliveryLevel; ///< What the inlet has beyond it and the loss is throttled at the outlet
    Length partingHead;   ///< The pressure head at which the water boils
    std::variant<Closure, PumpTrip> event;

    [[nodiscard]] bool isClosure() const { return std::holds_alternative<Closure>(event); }
    [[nodiscard]] Vessel vessel() const {
        return std::visit([](const auto& any) { return any.vessel; }, event);
    }
    [[nodiscard]] Length length() const { return route.back().distance; }
    /// The time that a wave takes from one end to the other.
    [[nodiscard]] Duration crossing() const { return length() / wave; }
    /// a·v/g, Joukowsky's rise.
    [[nodiscard]] Length joukowskyHead() const { return wave * velocity / gravity; }
};

} // namespace gradeline
