#pragma once

#include "engine/flow/pump_characteristic.h"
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
    std::shared_ptr<const Inputs> measured{}; ///< The inputs with the roughness, once that has been solved for

    static Main of(const Result& result);

    /// The same job in another pipe: with the same flow, or with the duty of its pump. Throws if there is none.
    [[nodiscard]] Main in(const Pipe& other) const;
    /// A given velocity is kept to its last digit, since it may lie on a step of the formula.
    [[nodiscard]] Velocity velocity() const;
    [[nodiscard]] Slope gradient() const;
    [[nodiscard]] Length localLoss() const { return pipeline().localLoss(pipe.bore, flow); }
    [[nodiscard]] Length headLoss() const;
    [[nodiscard]] Length lift() const { return inputs->get(key::staticHead).value_or(Length()); }
    [[nodiscard]] std::optional<PumpCharacteristic> pump() const;
    /// The flow at which its pump works. Throws if there is none.
    [[nodiscard]] Flow duty() const;
    /// With all its losses; of zero length if none is given.
    [[nodiscard]] Pipeline pipeline() const;
};

} // namespace gradeline
