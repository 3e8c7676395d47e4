#pragma once

#include "engine/flow/water.h"

#include <optional>
#include <vector>

namespace gradeline {

/// Friction in a full round pipe.
class PressureLaw {
public:
    virtual ~PressureLaw() = default;

    /// For a velocity above zero.
    [[nodiscard]] virtual Slope gradient(Length bore, Velocity velocity) const = 0;
    /// Where one formula gives way to another, and the gradient may jump.
    [[nodiscard]] virtual std::optional<Velocity> stepVelocity() const { return std::nullopt; }
    [[nodiscard]] virtual std::optional<Length> stepBore() const { return std::nullopt; }
};

/// A length of pipe with its fittings, of any bore. It keeps a reference to the law.
class Pipeline {
public:
    Pipeline(const PressureLaw& law, Length length, double minorLoss, Acceleration gravity)
        : m_law(&law), m_length(length), m_minorLoss(minorLoss), m_gravity(gravity) {}

    [[nodiscard]] Slope gradient(Length bore, Flow flow) const;
    [[nodiscard]] Length localLoss(Length bore, Flow flow) const;
    /// J·L + Σζ·v²/2g.
    [[nodiscard]] Length headLoss(Length bore, Flow flow) const;

    /// The flow with this loss. Where a step in the formula gives two, it is the lower; where it gives none, the flow
    /// at the step. Nothing if it would take an absurd velocity.
    [[nodiscard]] std::optional<Flow> flowFor(Length bore, Length loss) const;
    /// The bore with this loss; at a step, the one with the lower velocity.
    [[nodiscard]] std::optional<Length> boreFor(Flow flow, Length loss) const;

private:
    const PressureLaw* m_law;
    Length m_length;
    double m_minorLoss;
    Acceleration m_gravity;
};

} // namespace gradeline
