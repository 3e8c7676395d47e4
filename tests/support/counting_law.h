#pragma once

#include "engine/flow/gravity.h"

namespace gradeline::test {

/// Wraps another law, and counts how often its part-full formula is evaluated.
class CountingLaw : public GravityLaw {
public:
    explicit CountingLaw(const GravityLaw& law) : m_law(law) {}

    [[nodiscard]] Velocity fullVelocity(const Section& section, Slope slope) const override {
        return m_law.fullVelocity(section, slope);
    }
    [[nodiscard]] Slope fullSlope(const Section& section, Velocity velocity) const override {
        return m_law.fullSlope(section, velocity);
    }
    [[nodiscard]] bool closesAtFullFlow() const override { return m_law.closesAtFullFlow(); }
    [[nodiscard]] double velocityRatio(const Section& section, const Wetted& wetted) const override {
        ++m_evaluations;
        return m_law.velocityRatio(section, wetted);
    }

    [[nodiscard]] int evaluations() const { return m_evaluations; }

private:
    const GravityLaw& m_law;
    mutable int m_evaluations = 0;
};

} // namespace gradeline::test
