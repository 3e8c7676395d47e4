#pragma once

// This is the only header that includes Boost.Units, which is slow to compile and has no flow dimension of its own.
#include <boost/units/absolute.hpp>
#include <boost/units/quantity.hpp>
#include <boost/units/systems/si/acceleration.hpp>
#include <boost/units/systems/si/area.hpp>
#include <boost/units/systems/si/kinematic_viscosity.hpp>
#include <boost/units/systems/si/length.hpp>
#include <boost/units/systems/si/mass_density.hpp>
#include <boost/units/systems/si/power.hpp>
#include <boost/units/systems/si/pressure.hpp>
#include <boost/units/systems/si/time.hpp>
#include <boost/units/systems/si/velocity.hpp>
#include <boost/units/systems/si/volume.hpp>
#include <boost/units/systems/temperature/celsius.hpp>

#include <compare>

namespace gradeline {

using Length = boost::units::quantity<boost::units::si::length>;
using Area = boost::units::quantity<boost::units::si::area>;
using Volume = boost::units::quantity<boost::units::si::volume>;
using Duration = boost::units::quantity<boost::units::si::time>;
using Velocity = boost::units::quantity<boost::units::si::velocity>;
using Acceleration = boost::units::quantity<boost::units::si::acceleration>;
using Viscosity = boost::units::quantity<boost::units::si::kinematic_viscosity>;
using Density = boost::units::quantity<boost::units::si::mass_density>;
using Pressure = boost::units::quantity<boost::units::si::pressure>;
using Power = boost::units::quantity<boost::units::si::power>;
using Temperature = boost::units::quantity<boost::units::absolute<boost::units::celsius::temperature>>;
using Flow = decltype(Area{} * Velocity{});
/// The intensity of rain is a depth per time.
using Intensity = Velocity;
/// This measures the infiltration into each metre of a sewer.
using FlowPerLength = decltype(Flow{} / Length{});
/// This measures the energy that is needed to pump a volume of water.
using EnergyPerVolume = Pressure;
/// The resistance is the gradient divided by the square of the flow, in s²/m⁶.
using Resistance = decltype(1.0 / (Flow{} * Flow{}));

/// Holds a pure number that cannot be mistaken for a pure number of another meaning.
template <class Meaning>
class Dimensionless {
public:
    constexpr Dimensionless() = default;
    constexpr explicit Dimensionless(double ratio) : m_ratio(ratio) {}

    // NOLINTNEXTLINE(readability-identifier-naming): spelled as in Boost.Units, so that templates serve both.
    static constexpr Dimensionless from_value(double ratio) { return Dimensionless(ratio); }
    [[nodiscard]] constexpr double value() const { return m_ratio; }
    constexpr auto
    operator<=>(const Dimensionless&) const = default; // NOLINT(modernize-use-nullptr): a fault of clang-tidy 14

private:
    double m_ratio = 0.0;
};

/// A slope is the fall of the invert, or the loss of head, per length of pipe.
using Slope = Dimensionless<struct SlopeMeaning>;
/// A fill is the depth divided by the height of the section.
using Fill = Dimensionless<struct FillMeaning>;
/// The relative roughness is the roughness divided by the hydraulic diameter.
using RelativeRoughness = Dimensionless<struct RelativeRoughnessMeaning>;

constexpr Length metres(double value) {
    return Length::from_value(value);
}
constexpr Length millimetres(double value) {
    return metres(value / 1000.0);
}
constexpr Length inches(double value) {
    return metres(value * 0.0254);
}
constexpr Volume cubicMetres(double value) {
    return Volume::from_value(value);
}
constexpr Flow cubicMetresPerSecond(double value) {
    return Flow::from_value(value);
}
constexpr Flow litresPerSecond(double value) {
    return Flow::from_value(value / 1000.0);
}
constexpr Velocity metresPerSecond(double value) {
    return Velocity::from_value(value);
}
constexpr Viscosity squareMetresPerSecond(double value) {
    return Viscosity::from_value(value);
}
constexpr Pressure pascals(double value) {
    return Pressure::from_value(value);
}
constexpr Pressure bars(double value) {
    return pascals(value * 1e5);
}
constexpr Duration seconds(double value) {
    return Duration::from_value(value);
}
constexpr Temperature celsius(double value) {
    return Temperature::from_value(value);
}

inline constexpr Acceleration standardGravity = Acceleration::from_value(9.80665);
inline constexpr Acceleration roundedGravity = Acceleration::from_value(9.81);

/// Returns the quotient of two quantities of one dimension.
template <class Quantity>
constexpr double ratioOf(Quantity numerator, Quantity denominator) {
    return numerator.value() / denominator.value();
}

constexpr Length velocityHead(Velocity velocity, Acceleration gravity) {
    return velocity * velocity / (2.0 * gravity);
}

} // namespace gradeline
