#pragma once

#include "engine/text/text.h"
#include "engine/units/quantities.h"
#include "engine/units/unit_table.h"

#include <string_view>
#include <type_traits>

namespace gradeline {

/// A term is a named input or result. Terms are constants, and are compared by address.
struct Term {
    std::string_view id{}; ///< This is the name in JSON, batch headers, project files and formulas.
    Kind kind{};
    Text label{};
    Text symbol{}; ///< An underscore starts the subscript.
    std::string_view metricUnit{};
    std::string_view usUnit{};
};

template <class Quantity>
constexpr Kind kindOf() {
    // clang-format off
    if constexpr (std::is_same_v<Quantity, double>) return Kind::Number;
    else if constexpr (std::is_same_v<Quantity, Fill>) return Kind::Ratio;
    else if constexpr (std::is_same_v<Quantity, Slope>) return Kind::Slope;
    else if constexpr (std::is_same_v<Quantity, Length>) return Kind::Length;
    else if constexpr (std::is_same_v<Quantity, Area>) return Kind::Area;
    else if constexpr (std::is_same_v<Quantity, Volume>) return Kind::Volume;
    else if constexpr (std::is_same_v<Quantity, Flow>) return Kind::Flow;
    else if constexpr (std::is_same_v<Quantity, Velocity>) return Kind::Velocity;
    else if constexpr (std::is_same_v<Quantity, Acceleration>) return Kind::Acceleration;
    else if constexpr (std::is_same_v<Quantity, Temperature>) return Kind::Temperature;
    else if constexpr (std::is_same_v<Quantity, Viscosity>) return Kind::Viscosity;
    else if constexpr (std::is_same_v<Quantity, Density>) return Kind::Density;
    else if constexpr (std::is_same_v<Quantity, Duration>) return Kind::Duration;
    else if constexpr (std::is_same_v<Quantity, Pressure>) return Kind::Pressure;
    else if constexpr (std::is_same_v<Quantity, Power>) return Kind::Power;
    else {
        static_assert(std::is_same_v<Quantity, Resistance>, "This quantity has no Kind");
        return Kind::Resistance;
    }
    // clang-format on
}

/// Holds a term's value in SI. It is used where the quantity is only known at run time.
struct Measure {
    const Term* term = nullptr;
    double si = 0.0;

    bool operator==(const Measure&) const = default;
};

/// A key is a term whose quantity the compiler knows, so that a flow cannot be stored or read as a velocity.
template <class Quantity>
struct Key : Term {
    constexpr Key(std::string_view name, Text title, Text sign, std::string_view metric = {}, std::string_view us = {},
                  Kind keyKind = kindOf<Quantity>())
        : Term{name, keyKind, title, sign, metric, us.empty() ? metric : us} {}

    constexpr Measure operator()(Quantity quantity) const {
        if constexpr (std::is_same_v<Quantity, double>)
            return {this, quantity};
        else
            return {this, quantity.value()};
    }

    [[nodiscard]] constexpr Quantity fromSi(double si) const {
        if constexpr (std::is_same_v<Quantity, double>)
            return si;
        else
            return Quantity::from_value(si);
    }
};

/// Returns the key of a pure number that may also be written in per cent.
constexpr Key<double> ratioKey(std::string_view id, Text label, Text symbol, std::string_view unit = {}) {
    return {id, label, symbol, unit, unit, Kind::Ratio};
}

} // namespace gradeline
