#pragma once

#include "engine/flow/pump_characteristic.h"
#include "engine/flow/route.h"
#include "engine/mains/standard.h"

namespace gradeline {

/// One main under one pressure method: what the solver and the checks work on. It refers to its inputs.
struct Main {
    const MainStandard* standard = nullptr;
    const Inputs* inputs = nullptr;
    Water water;
    Pipe pipe;                            ///< Its bore is zero while it is still to be found
    std::shared_ptr<const MainLaw> law{}; ///< Null until the pipe is settled
    Flow flow{};
    std::shared_ptr<const Inputs> completed{}; ///< Holds the inputs once something has been added to those given
    std::shared_ptr<const Route> profile{};    ///< With levels above the source; null if none is given
    std::shared_ptr<const Surge> surge{};      ///< Null until it has been simulated
    Allowance* allowance = nullptr;            ///< Null for no limit

    /// Reads the profile, and adds the length and the static lift that follow from it and from the two water levels.
    /// Throws if the inputs contradict each other.
    static Main given(const MainStandard& standard, const Inputs& inputs, const Water& water, const Pipe& pipe);
    static Main of(const Result& result);

    /// The same main with one more input. Its law and its flow stay as they are.
    [[nodiscard]] Main with(Measure input) const;
    /// The same job in another pipe: with the same flow, or with the duty of its pump. Throws if there is none.
    [[nodiscard]] Main in(const Pipe& other) const;
    /// A given velocity is kept to its last digit, since it may lie on a step of the formula.
    [[nodiscard]] Velocity velocity() const;
    [[nodiscard]] Slope gradient() const;
    [[nodiscard]] Length localLoss() const { return pipeline().localLoss(pipe.bore, flow); }
    [[nodiscard]] Length headLoss() const;
    [[nodiscard]] Length lift() const { return inputs->get(key::staticHead).value_or(Length()); }
    [[nodiscard]] Length source() const { return inputs->get(key::sourceLevel).value_or(Length()); }
    /// The profile; or else from one water level to the other, through the high point if there is one. It needs a
    /// length.
    [[nodiscard]] Route route() const;
    /// Whether more of the route is known than its two ends.
    [[nodiscard]] bool hasRoute() const { return profile || inputs->has(key::highPointLevel); }
    [[nodiscard]] bool hasAirValves() const;
    /// Whether it has a surge, and that is no longer waiting for its simulation.
    [[nodiscard]] bool hasSurgeEvents() const;
    /// The point that needs the most head at a gradient: the outlet's water level, or else a summit with an air valve.
    [[nodiscard]] RoutePoint controlAt(Slope friction) const;
    /// What the inlet has to supply for a flow.
    [[nodiscard]] Length headNeeded(Flow trial) const;
    /// Of all its pumps together, at their speed.
    [[nodiscard]] std::optional<PumpCharacteristic> pump() const;
    /// The flow at which its pump works. Throws if there is none.
    [[nodiscard]] Flow duty() const;
    /// With all its losses; of zero length if none is given.
    [[nodiscard]] Pipeline pipeline() const;
};

inline constexpr Choice withTrip{"yes", Text::tr("Simulate it")};
inline constexpr Choice withoutTrip{"no", Text::tr("Leave it out")};
inline constexpr Choice siphonSummits{"siphon", Text::tr("Full, as a siphon")};
inline constexpr Choice ventedSummits{"air-valve", Text::tr("With air valves")};

} // namespace gradeline
