#pragma once

#include "engine/flow/water.h"
#include "engine/sections/section.h"

#include <optional>

namespace gradeline {

/// Uniform flow with a free surface. In a closed section, every published law has the same part-full ratios at any
/// slope.
class GravityLaw {
public:
    virtual ~GravityLaw() = default;

    [[nodiscard]] virtual Velocity fullVelocity(const Section& section, Slope slope) const = 0;
    /// The inverse of fullVelocity.
    [[nodiscard]] virtual Slope fullSlope(const Section& section, Velocity velocity) const = 0;
    /// Velocity over the full-bore velocity.
    [[nodiscard]] virtual double velocityRatio(const Section& section, const Wetted& wetted) const = 0;
    /// The part of the slope that wall friction takes; local losses take the rest.
    [[nodiscard]] virtual Slope frictionSlope(const Section& /*section*/, Slope slope) const { return slope; }
    /// Whether the method counts any flow above the full-bore flow as surcharge.
    [[nodiscard]] virtual bool closesAtFullFlow() const { return false; }
    /// These two are asked in an open channel, where the ratios of a law may change with the slope.
    [[nodiscard]] virtual double openVelocityRatio(const Section& section, const Wetted& wetted,
                                                   Slope /*slope*/) const {
        return velocityRatio(section, wetted);
    }
    [[nodiscard]] virtual Slope openSlope(const Section& section, const Wetted& wetted, Velocity velocity) const {
        return fullSlope(section, velocity / velocityRatio(section, wetted));
    }
};

/// The fills at which uniform flow carries a given flow.
struct NormalFills {
    std::optional<Fill> lower; ///< None when the pipe is surcharged
    std::optional<Fill> upper; ///< Only between the full-bore flow and the peak
};

/// Where a curve of partial fill is greatest.
struct Peak {
    Fill fill;
    double ratio = 0.0;
};

/// One section under one law. It keeps a reference to the law.
class Channel {
public:
    Channel(const GravityLaw& law, const Section& section) : m_law(&law), m_section(section) {}

    /// The same with the ratios of this slope. Only an open channel needs it.
    [[nodiscard]] Channel at(Slope slope) const;

    [[nodiscard]] const GravityLaw& law() const { return *m_law; }
    [[nodiscard]] const Section& section() const { return m_section; }

    [[nodiscard]] Flow fullFlow(Slope slope) const;
    /// Flow over the full-bore flow.
    [[nodiscard]] double flowRatio(Fill fill) const;
    [[nodiscard]] double velocityRatio(Fill fill) const;
    [[nodiscard]] Peak flowPeak() const;
    [[nodiscard]] Peak velocityPeak() const;
    /// The greatest flow ratio for which the method gives a depth, and that depth.
    [[nodiscard]] Peak greatestSteady() const;
    [[nodiscard]] NormalFills normalFills(double flowRatio) const;
    /// The slope at which this flow runs uniformly at this fill.
    [[nodiscard]] Slope slopeFor(Flow flow, Fill fill) const;

private:
    [[nodiscard]] double velocityRatioOf(const Wetted& wetted) const;

    const GravityLaw* m_law;
    Section m_section;
    Slope m_slope{1e-3};
};

/// The fill at which Q²·b = g·A³. It is 1 under the lid of a box at most, and may be above the banks of a channel.
Fill criticalFill(const Section& section, Flow flow, Acceleration gravity);
/// v/√(gA/b); zero in a full pipe.
double froudeNumber(const Wetted& wetted, Flow flow, Acceleration gravity);
/// The level above the invert that water needs to enter: max(D·DI², 1.6·D·DI^0.67) with DI = Q/(A_full·√(g·D)) and D
/// the height (FHWA HEC-22, 4th edition, 9.1.6).
Length inletHead(const Section& section, Flow flow, Acceleration gravity);
/// v > 6·√(gR): the flow takes in air.
bool takesInAir(const Wetted& wetted, Flow flow, Acceleration gravity);
/// τ = ρgRJ.
Pressure wallShear(const Wetted& wetted, Slope gradient, const Water& water);
/// The fill at which the wetted area is this; nothing if the section is smaller.
std::optional<Fill> fillOfArea(const Section& section, Area area);

} // namespace gradeline
