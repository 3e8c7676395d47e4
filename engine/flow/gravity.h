#pragma once

#include "engine/flow/water.h"
#include "engine/sections/section.h"

#include <optional>

namespace gradeline {

/// A gravity law describes uniform flow with a free surface. In a closed section, every published law has the same
/// part-full ratios at any slope.
class GravityLaw {
public:
    virtual ~GravityLaw() = default;

    [[nodiscard]] virtual Velocity fullVelocity(const Section& section, Slope slope) const = 0;
    /// This is the inverse of fullVelocity.
    [[nodiscard]] virtual Slope fullSlope(const Section& section, Velocity velocity) const = 0;
    /// Returns the velocity divided by the full-bore velocity.
    [[nodiscard]] virtual double velocityRatio(const Section& section, const Wetted& wetted) const = 0;
    /// Returns the part of the slope that wall friction uses. Local losses use the rest.
    [[nodiscard]] virtual Slope frictionSlope(const Section& /*section*/, Slope slope) const { return slope; }
    /// Returns whether the method counts any flow above the full-bore flow as surcharge.
    [[nodiscard]] virtual bool closesAtFullFlow() const { return false; }
    /// The next two functions are used in an open channel, where the ratios of a law may change with the slope.
    [[nodiscard]] virtual double openVelocityRatio(const Section& section, const Wetted& wetted,
                                                   Slope /*slope*/) const {
        return velocityRatio(section, wetted);
    }
    [[nodiscard]] virtual Slope openSlope(const Section& section, const Wetted& wetted, Velocity velocity) const {
        return fullSlope(section, velocity / velocityRatio(section, wetted));
    }
};

/// Holds the fills at which uniform flow carries a given flow.
struct NormalFills {
    std::optional<Fill> lower; ///< It is empty when the pipe is surcharged.
    std::optional<Fill> upper; ///< It exists only between the full-bore flow and the peak flow.
};

/// Holds the maximum of a part-full curve.
struct Peak {
    Fill fill;
    double ratio = 0.0;
};

/// Combines one section with one law. It keeps a reference to the law.
class Channel {
public:
    Channel(const GravityLaw& law, const Section& section) : m_law(&law), m_section(section) {}

    /// Returns a copy that uses the ratios of this slope. Only an open channel needs it.
    [[nodiscard]] Channel at(Slope slope) const;

    [[nodiscard]] const GravityLaw& law() const { return *m_law; }
    [[nodiscard]] const Section& section() const { return m_section; }

    [[nodiscard]] Flow fullFlow(Slope slope) const;
    /// Returns the flow divided by the full-bore flow.
    [[nodiscard]] double flowRatio(Fill fill) const;
    [[nodiscard]] double velocityRatio(Fill fill) const;
    [[nodiscard]] Peak flowPeak() const;
    [[nodiscard]] Peak velocityPeak() const;
    /// Returns the maximum flow ratio for which the method gives a depth, and that depth.
    [[nodiscard]] Peak greatestSteady() const;
    [[nodiscard]] NormalFills normalFills(double flowRatio) const;
    /// Returns the slope at which this flow runs uniformly at this fill.
    [[nodiscard]] Slope slopeFor(Flow flow, Fill fill) const;

private:
    [[nodiscard]] double velocityRatioOf(const Wetted& wetted) const;

    const GravityLaw* m_law;
    Section m_section;
    Slope m_slope{1e-3};
};

/// Returns the fill at which Q²·b = g·A³. In a box it is at most 1. In a channel it may be above the banks.
Fill criticalFill(const Section& section, Flow flow, Acceleration gravity);
/// Returns v/√(gA/b), which is zero in a full pipe.
double froudeNumber(const Wetted& wetted, Flow flow, Acceleration gravity);
/// Returns the level above the invert that water needs to enter. It is max(D·DI², 1.6·D·DI^0.67), where DI =
/// Q/(A_full·√(g·D)) and D is the height (FHWA HEC-22, 4th edition, 9.1.6).
Length inletHead(const Section& section, Flow flow, Acceleration gravity);
/// Returns whether the flow entrains air, which it does if v > 6·√(gR).
bool takesInAir(const Wetted& wetted, Flow flow, Acceleration gravity);
/// Returns τ = ρgRJ.
Pressure wallShear(const Wetted& wetted, Slope gradient, const Water& water);
/// Returns the fill that has this wetted area, or nothing if the section is smaller.
std::optional<Fill> fillOfArea(const Section& section, Area area);

} // namespace gradeline
