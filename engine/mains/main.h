#pragma once

#include "engine/flow/pump_characteristic.h"
#include "engine/flow/route.h"
#include "engine/mains/standard.h"

namespace gradeline {

/// This is one main under one pressure method. The solver and the checks work on it. It refers to its inputs.
struct Main {
    const MainStandard* standard = nullptr;
    const Inputs* inputs = nullptr;
    Water water;
    Pipe pipe;                            ///< Its bore is zero while it is still to be found.
    std::shared_ptr<const MainLaw> law{}; ///< It is null until the pipe is known.
    Flow flow{};
    std::shared_ptr<const Inputs> completed{}; ///< It owns the inputs once any has been added.
    std::shared_ptr<const Route> profile{};    ///< Its levels are above the source. It is null if not given.
    std::shared_ptr<const Surge> surge{};      ///< It is null until the surge has been simulated.
    Allowance* allowance = nullptr;            ///< Null means that there is no limit.

    /// Reads the profile, and adds the length and the static lift that follow from it and from the two water levels.
    /// Throws if the inputs contradict each other.
    static Main given(const MainStandard& standard, const Inputs& inputs, const Water& water, const Pipe& pipe);
    static Main of(const Result& result);

    /// Returns the same main with one more input. Its law and its flow stay as they are.
    [[nodiscard]] Main with(Measure input) const;

    /// Returns the same job in another pipe, with the same flow or with the duty of its pump. Throws if the pump has no
    /// duty point there.
    [[nodiscard]] Main inPipe(const Pipe& other) const;

    /// Returns the velocity. A given velocity is kept to its last digit, since it may lie on a step of the formula.
    [[nodiscard]] Velocity velocity() const;

    [[nodiscard]] Slope gradient() const;
    [[nodiscard]] Length localLoss() const { return pipeline().localLoss(pipe.bore, flow); }
    [[nodiscard]] Length headLoss() const;
    [[nodiscard]] Length lift() const { return inputs->get(key::staticHead).value_or(Length()); }
    [[nodiscard]] Length source() const { return inputs->get(key::sourceLevel).value_or(Length()); }

    /// Returns the profile. Without one, the route runs from one water level to the other, through the high point if
    /// there is one. The main must have a length.
    [[nodiscard]] Route route() const;

    /// Returns whether more of the route is known than its two ends.
    [[nodiscard]] bool hasRoute() const { return profile || inputs->has(key::highPointLevel); }

    [[nodiscard]] bool hasAirValves() const;

    /// Returns whether the main has a surge whose simulation has ended.
    [[nodiscard]] bool hasSurgeEvents() const;

    /// Returns the point that needs the most head at a gradient. This is the outlet's water level, or else a summit
    /// with an air valve.
    [[nodiscard]] RoutePoint controlAt(Slope friction) const;

    /// Returns the head that the inlet has to supply for a flow.
    [[nodiscard]] Length headNeeded(Flow trial) const;

    /// Returns the curve of all its pumps together, at their speed.
    [[nodiscard]] std::optional<PumpCharacteristic> pump() const;

    /// Returns the flow at which its pump works. Throws if there is no duty point.
    [[nodiscard]] Flow duty() const;

    /// Returns the pipeline with all its losses. Its length is zero if none is given.
    [[nodiscard]] Pipeline pipeline() const;
};

inline constexpr Choice withTrip{"yes", Text::tr("Simulate it")};
inline constexpr Choice withoutTrip{"no", Text::tr("Leave it out")};
inline constexpr Choice siphonSummits{"siphon", Text::tr("Full, as a siphon")};
inline constexpr Choice ventedSummits{"air-valve", Text::tr("With air valves")};

} // namespace gradeline
