#include "engine/units/unit_table.h"

#include <algorithm>
#include <array>

namespace gradeline {
namespace {

constexpr double foot = 0.3048;
constexpr double cubicFoot = foot * foot * foot;
constexpr double gallon = 3.785411784e-3;
constexpr double pound = 0.45359237;
constexpr double poundForce = pound * 9.80665;

// The first unit of each kind is its SI unit.
constexpr std::array unitTable{
    Unit{Kind::Number, "", Text("")},
    Unit{Kind::Size, "", Text("")},
    Unit{Kind::Ratio, "", Text(""), 1, 1, "-|–|1"},
    Unit{Kind::Ratio, "%", Text("%"), 1, 100, "percent"},
    Unit{Kind::Slope, "m/m", Text::tr("m/m", "unit"), 1, 1, "м/м"},
    Unit{Kind::Slope, "‰", Text("‰"), 1, 1000, "permille|promille|milésimas|o/oo|0/00|%o|промилле|ft/1000ft"},
    Unit{Kind::Slope, "%", Text("%"), 1, 100, "percent|prozent|cm/m|ft/100ft|m/100m"},
    Unit{Kind::Slope, "1:x", Text("1:x"), 1, 1, "1:n|1:|1in|1inx|1inn|1/x|1/n|1/s|1:s|1zux", 0, true},
    Unit{Kind::Slope, "mm/m", Text::tr("mm/m", "unit"), 1, 1000, "мм/м"},
    Unit{Kind::Slope, "m/km", Text::tr("m/km", "unit"), 1, 1000, "м/км"},
    Unit{Kind::Slope, "ft/ft", Text::tr("ft/ft", "unit"), 1, 1, "фут/фут"},
    Unit{Kind::Slope, "in/ft", Text::tr("in/ft", "unit"), 1, 12, "\"/ft|″/ft|inch/ft|inperft"},
    Unit{Kind::Length, "m", Text::tr("m", "unit"), 1, 1,
         "м|ml|mws|mce|mca|m.c.a.|мвод.ст.|mnn|mnhn|münn|münhn|muenn|muenhn|m+nn|m+nhn|müm|müa|maod|mahd|masl|mngf|"
         "msnm"},
    Unit{Kind::Length, "mm", Text::tr("mm", "unit"), 1, 1000, "мм"},
    Unit{Kind::Length, "cm", Text::tr("cm", "unit"), 1, 100, "см"},
    Unit{Kind::Length, "km", Text::tr("km", "unit"), 1000, 1, "км"},
    Unit{Kind::Length, "in", Text::tr("in", "unit"), 254, 10000, "inch|inches|pulg|zoll|\"|″|дюйм"},
    Unit{Kind::Length, "ft", Text::tr("ft", "unit"), 3048, 10000, "feet|foot|lf|'|′|фут"},
    Unit{Kind::Area, "m2", Text::tr("m²", "unit"), 1, 1, "м2"},
    Unit{Kind::Area, "ft2", Text::tr("ft²", "unit"), foot* foot, 1, "фут2"},
    Unit{Kind::Area, "ha", Text::tr("ha", "unit"), 1e4, 1, "га"},
    Unit{Kind::Area, "km2", Text::tr("km²", "unit"), 1e6, 1, "км2"},
    Unit{Kind::Area, "acre", Text::tr("acre", "unit"), 43560 * foot* foot, 1, "ac|acres"},

    Unit{Kind::Flow, "m3/s", Text::tr("m³/s", "unit"), 1, 1, "м3/с|cms|cumecs"},
    Unit{Kind::Flow, "l/s", Text::tr("l/s", "unit"), 1, 1000, "lps|l/sec|l/seg|lt/s|л/с|л/сек|dm3/s"},
    Unit{Kind::Flow, "m3/h", Text::tr("m³/h", "unit"), 1, 3600, "м3/ч|м3/час|m3/giờ|m3/hr|cmh"},
    Unit{Kind::Flow, "m3/d", Text::tr("m³/d", "unit"), 1, 86400, "м3/сут|m3/j|m3/día|m3/ngày|m3/ngđ"},
    Unit{Kind::Flow, "l/min", Text::tr("l/min", "unit"), 1, 60000, "л/мин|l/phút|l/ph"},
    Unit{Kind::Flow, "l/d", Text::tr("l/d", "unit"), 1, 86'400'000,
         "lpd|lpcd|l/c/d|l/(e·d)|l/hab/d|l/hab/j|l/hab/día|l/day|л/сут|l/j|l/día|l/ngày"},
    Unit{Kind::Flow, "MLD", Text::tr("MLD", "unit: million litres a day"), 1000, 86400},
    Unit{Kind::Flow, "cfs", Text::tr("cfs", "unit"), cubicFoot, 1, "ft3/s|фут3/с"},
    Unit{Kind::Flow, "gpm", Text::tr("gpm", "unit"), gallon, 60, "gal/min|гал/мин"},
    Unit{Kind::Flow, "gpd", Text::tr("gpd", "unit"), gallon, 86400, "gpcd|gal/d|gal/day|гал/сут"},
    Unit{Kind::Flow, "mgd", Text::tr("mgd", "unit"), gallon * 1e6, 86400, "mgal/d|мгал/сут"},
    Unit{Kind::Velocity, "m/s", Text::tr("m/s", "unit"), 1, 1, "м/с"},
    Unit{Kind::Velocity, "ft/s", Text::tr("ft/s", "unit"), 3048, 10000, "fps|фут/с"},
    Unit{Kind::Acceleration, "m/s2", Text::tr("m/s²", "unit"), 1, 1, "м/с2"},
    Unit{Kind::Acceleration, "ft/s2", Text::tr("ft/s²", "unit"), 3048, 10000},
    Unit{Kind::Temperature, "C", Text("°C"), 1, 1, "°c|ºc|℃|°с|с"},
    Unit{Kind::Temperature, "F", Text("°F"), 5, 9, "°f|ºf", 32},
    Unit{Kind::Temperature, "K", Text("K"), 1, 1, "к", 273.15},
    Unit{Kind::Viscosity, "m2/s", Text::tr("m²/s", "unit"), 1, 1, "м2/с"},
    Unit{Kind::Viscosity, "mm2/s", Text::tr("mm²/s", "unit"), 1, 1e6, "cst|мм2/с"},
    Unit{Kind::Viscosity, "ft2/s", Text::tr("ft²/s", "unit"), foot* foot, 1, "фут2/с"},
    Unit{Kind::Density, "kg/m3", Text::tr("kg/m³", "unit"), 1, 1, "кг/м3"},
    Unit{Kind::Density, "slug/ft3", Text::tr("slug/ft³", "unit"), poundForce / foot, cubicFoot},
    Unit{Kind::Duration, "s", Text::tr("s", "unit"), 1, 1, "с|sec|giây"},
    Unit{Kind::Duration, "min", Text::tr("min", "unit"), 60, 1, "мин|phút"},
    Unit{Kind::Duration, "h", Text::tr("h", "unit"), 3600, 1, "hr|ч|std"},
    Unit{Kind::Pressure, "Pa", Text::tr("Pa", "unit"), 1, 1, "па|n/m2"},
    Unit{Kind::Pressure, "kPa", Text::tr("kPa", "unit"), 1e3, 1, "кпа"},
    Unit{Kind::Pressure, "bar", Text::tr("bar", "unit"), 1e5, 1, "бар"},
    Unit{Kind::Pressure, "MPa", Text::tr("MPa", "unit"), 1e6, 1, "мпа|n/mm2"},
    Unit{Kind::Pressure, "GPa", Text::tr("GPa", "unit"), 1e9, 1, "гпа"},
    Unit{Kind::Pressure, "psi", Text::tr("psi", "unit"), poundForce, 0.0254 * 0.0254},
    Unit{Kind::Pressure, "psf", Text::tr("psf", "unit"), poundForce, foot* foot, "lbf/ft2"},
    Unit{Kind::Power, "W", Text::tr("W", "unit"), 1, 1, "вт"},
    Unit{Kind::Power, "kW", Text::tr("kW", "unit"), 1e3, 1, "квт"},
    Unit{Kind::Power, "hp", Text::tr("hp", "unit"), 550 * foot* poundForce, 1},
    Unit{Kind::Power, "ft-lbf/s", Text::tr("ft·lbf/s", "unit"), poundForce* foot, 1},
    Unit{Kind::Resistance, "s2/m6", Text::tr("s²/m⁶", "unit"), 1, 1, "с2/м6"},
    Unit{Kind::Resistance, "s2/ft6", Text::tr("s²/ft⁶", "unit"), 1, cubicFoot* cubicFoot},

    Unit{Kind::Intensity, "m/s", Text::tr("m/s", "unit"), 1, 1},
    Unit{Kind::Intensity, "l/s/ha", Text::tr("l/s/ha", "unit"), 1, 1e7,
         "l/(s·ha)|l/(s*ha)|l/(sha)|l/s·ha|l/s.ha|l/s*ha|л/(с·га)|л/с/га|л/с·га"},
    Unit{Kind::Intensity, "mm/h", Text::tr("mm/h", "unit"), 1, 3.6e6, "mm/hr|мм/ч"},
    Unit{Kind::Intensity, "mm/min", Text::tr("mm/min", "unit"), 1, 6e4, "мм/мин"},
    Unit{Kind::Intensity, "in/h", Text::tr("in/h", "unit"), 254, 3.6e7, "in/hr|iph"},
    Unit{Kind::Intensity, "ft/s", Text::tr("ft/s", "unit"), 3048, 10000},

    Unit{Kind::Volume, "m3", Text::tr("m³", "unit"), 1, 1, "м3"},
    Unit{Kind::Volume, "l", Text::tr("l", "unit"), 1, 1000, "л|dm3"},
    Unit{Kind::Volume, "ft3", Text::tr("ft³", "unit"), cubicFoot, 1, "фут3"},
    Unit{Kind::Volume, "gal", Text::tr("gal", "unit"), gallon, 1, "гал"},
    Unit{Kind::EnergyPerVolume, "J/m3", Text::tr("J/m³", "unit"), 1, 1},
    Unit{Kind::EnergyPerVolume, "kWh/m3", Text::tr("kWh/m³", "unit"), 3.6e6, 1},
    Unit{Kind::EnergyPerVolume, "kWh/kgal", Text::tr("kWh/kgal", "unit"), 3.6e3, gallon},
    Unit{Kind::EnergyPerVolume, "ft-lbf/ft3", Text::tr("ft·lbf/ft³", "unit"), poundForce, foot* foot},

    Unit{Kind::FlowPerLength, "m3/s/m", Text::tr("m³/s/m", "unit"), 1, 1},
    Unit{Kind::FlowPerLength, "l/s/km", Text::tr("l/s/km", "unit"), 1, 1e6,
         "l/(s·km)|l/(s*km)|l/s·km|l/s.km|l/s*km|lps/km|л/(с·км)|л/с/км"},
    Unit{Kind::FlowPerLength, "l/s/m", Text::tr("l/s/m", "unit"), 1, 1e3,
         "l/(s·m)|l/(s*m)|l/s·m|l/s.m|l/s*m|lps/m|л/(с·м)|л/с/м"},
    Unit{Kind::FlowPerLength, "gpd/mi", Text::tr("gpd/mi", "unit"), gallon, 86400 * 5280 * foot, "gpd/mile|gal/d/mi"},
};

} // namespace

double Unit::toSi(double value) const {
    if (reciprocal)
        return 1.0 / value;
    return (value - zero) * numerator / denominator;
}

double Unit::fromSi(double value) const {
    if (reciprocal)
        return 1.0 / value;
    return value * denominator / numerator + zero;
}

std::span<const Unit> allUnits() {
    return unitTable;
}

std::vector<const Unit*> unitsOf(Kind kind) {
    std::vector<const Unit*> units;
    for (const Unit& unit : unitTable) {
        if (unit.kind == kind)
            units.push_back(&unit);
    }
    return units;
}

const Unit* findUnit(Kind kind, std::string_view id) {
    for (const Unit& unit : unitTable) {
        if (unit.kind == kind && unit.id == id)
            return &unit;
    }
    return nullptr;
}

const Unit& siUnit(Kind kind) {
    for (const Unit& unit : unitTable) {
        if (unit.kind == kind)
            return unit;
    }
    return unitTable.front();
}

} // namespace gradeline
