#pragma once

#include "engine/flow/water.h"

#include <optional>
#include <vector>

namespace gradeline {

/// A pressure law describes the friction in a full round pipe.
class PressureLaw {
public:
    virtual ~PressureLaw() = default;

    /// The velocity must be above zero.
    [[nodiscard]] virtual Slope gradient(Length bore, Velocity velocity) const = 0;
    /// These return the point at which one formula changes to another. The gradient may jump there.
    [[nodiscard]] virtual std::optional<Velocity> stepVelocity() const { return std::nullopt; }
    [[nodiscard]] virtual std::optional<Length> stepBore() const { return std::nullopt; }
};

/// Describes a length of pipe of any bore, with its fittings. It keeps a reference to the law.
class Pipeline {
public:
    Pipeline(const PressureLaw& law, Length length, double minorLoss, Acceleration gravity)
        : m_law(&law), m_length(length), m_minorLoss(minorLoss), m_gravity(gravity) {}

    [[nodiscard]] Slope gradient(Length bore, Flow flow) const;
    [[nodiscard]] Length localLoss(Length bore, Flow flow) const;
    /// Returns J·L + Σζ·v²/2g.
    [[nodiscard]] Length headLoss(Length bore, Flow flow) const;

    /// Returns the flow that has this loss. If a step in the formula gives two such flows, it returns the lower. If it
    /// gives none, it returns the flow at the step. It returns nothing if the velocity would be absurd.
    [[nodiscard]] std::optional<Flow> flowFor(Length bore, Length loss) const;
    /// Returns the bore that has this loss. At a step in the formula, it returns the one with the lower velocity.
    [[nodiscard]] std::optional<Length> boreFor(Flow flow, Length loss) const;

private:
    const PressureLaw* m_law;
    Length m_length;
    double m_minorLoss;
    Acceleration m_gravity;
};

} // namespace gradeline
