// A program written against release 1.1. It is frozen: every later release has to compile it and pass it unchanged.
// It includes every header that the release installed, and ends with status 1 if anything that it relies on is off.
// It uses what the release added or moved; release_1.cpp uses the rest. Structs are filled by position on purpose, so
// that a member which is moved or put in between is noticed.
#include <engine/flow/economy.h>
#include <engine/flow/gravity.h>
#include <engine/flow/pressure.h>
#include <engine/flow/pump.h>
#include <engine/flow/root.h>
#include <engine/flow/starting_fill.h>
#include <engine/flow/surge.h>
#include <engine/flow/water.h>
#include <engine/flow/water_surface.h>
#include <engine/friction/colebrook.h>
#include <engine/friction/fitted.h>
#include <engine/friction/open_channel.h>
#include <engine/mains/economy.h>
#include <engine/mains/standard.h>
#include <engine/model/allowance.h>
#include <engine/model/built_in_series.h>
#include <engine/model/catalogue.h>
#include <engine/model/choice_table.h>
#include <engine/model/description.h>
#include <engine/model/fittings.h>
#include <engine/model/formula.h>
#include <engine/model/ids.h>
#include <engine/model/inputs.h>
#include <engine/model/keys.h>
#include <engine/model/result.h>
#include <engine/model/standard.h>
#include <engine/model/validation.h>
#include <engine/model/values.h>
#include <engine/model/working.h>
#include <engine/sections/section.h>
#include <engine/sewers/rule_sets.h>
#include <engine/sewers/rules.h>
#include <engine/sewers/standard.h>
#include <engine/shared/comparison.h>
#include <engine/shared/fields.h>
#include <engine/shared/pipe.h>
#include <engine/shared/roughness.h>
#include <engine/shared/water.h>
#include <engine/standards/common/common.h>
#include <engine/standards/common/main_economy.h>
#include <engine/standards/common/main_report.h>
#include <engine/standards/common/main_solver.h>
#include <engine/standards/common/main_standard.h>
#include <engine/standards/common/rule_sets.h>
#include <engine/standards/common/sewer_checks.h>
#include <engine/standards/common/sewer_report.h>
#include <engine/standards/common/sewer_rules.h>
#include <engine/standards/common/sewer_solver.h>
#include <engine/standards/common/sewer_standard.h>
#include <engine/standards/registry.h>
#include <engine/text/message.h>
#include <engine/text/term.h>
#include <engine/text/text.h>
#include <engine/units/quantities.h>
#include <engine/units/unit_table.h>
#include <engine/views/figure.h>
#include <engine/views/makers.h>
#include <engine/views/plotting.h>
#include <engine/views/variation.h>
#include <engine/views/view.h>

#include <algorithm>
#include <cmath>
#include <iostream>
#include <stdexcept>

namespace {

using namespace gradeline;

void expect(bool holds, std::string_view what) {
    if (!holds)
        throw std::runtime_error(std::string(what));
}

bool near(double actual, double expected, double tolerance) {
    return std::abs(actual - expected) <= tolerance * std::abs(expected);
}

/// The enumerators must have the values 0, 1, 2 and so on, in the order of the list.
template <class Enumeration>
void expectOrder(std::string_view name, std::initializer_list<Enumeration> enumerators) {
    int value = 0;
    for (const Enumeration enumerator : enumerators)
        expect(static_cast<int>(enumerator) == value++, name);
}

void expectIds(std::initializer_list<std::pair<std::string_view, std::string_view>> ids) {
    for (const auto& [constant, text] : ids)
        expect(constant == text, text);
}

/// The compiler checks the type of each key, and this function checks its id and its kind.
template <class Type>
void expectKeys(Kind kind, std::initializer_list<std::pair<const Type*, std::string_view>> keys) {
    for (const auto& [term, id] : keys)
        expect(term->id == id && term->kind == kind, id);
}

void useEnumerations() {
    expectOrder("PipeMaterial", {PipeMaterial::Unknown, PipeMaterial::Concrete, PipeMaterial::Plastic,
                                 PipeMaterial::Pvc, PipeMaterial::Steel, PipeMaterial::CastIron,
                                 PipeMaterial::DuctileIron, PipeMaterial::Glass, PipeMaterial::Clay});
    expectOrder("SizeBasis", {SizeBasis::Nominal, SizeBasis::Outer, SizeBasis::Inch});
    expectOrder("Family", {Family::Gravity, Family::Pressure});
    expectOrder("Operation", {Formula::Operation::Number, Formula::Operation::Value, Formula::Operation::Add,
                              Formula::Operation::Subtract, Formula::Operation::Multiply, Formula::Operation::Divide,
                              Formula::Operation::Power, Formula::Operation::Negate, Formula::Operation::Call});
    expectOrder("Sense", {Check::Sense::AtMost, Check::Sense::AtLeast});
    expectOrder("Verdict", {Verdict::Passed, Verdict::Incomplete, Verdict::Failed});
    expectOrder("Shape", {Shape::Circle, Shape::Egg, Shape::Mouth, Shape::Box, Shape::Channel});
    expectOrder("Criterion",
                {Criterion::Capacity, Criterion::MaxFill, Criterion::MinFill, Criterion::MinVelocity,
                 Criterion::MinHalfFullVelocity, Criterion::MinShallowVelocity, Criterion::MinReferenceVelocity,
                 Criterion::MaxVelocity, Criterion::MinSlope, Criterion::MinSize, Criterion::MinShear,
                 Criterion::MinTenthFlowVelocity, Criterion::MinHundredthFlowVelocity, Criterion::MinBore});
    expectOrder("Cause", {Error::Cause::Input, Error::Cause::NoSolution, Error::Cause::File});
    expectOrder("Kind", {Kind::Number,  Kind::Ratio,     Kind::Slope,        Kind::Length,      Kind::Area,
                         Kind::Flow,    Kind::Velocity,  Kind::Acceleration, Kind::Temperature, Kind::Viscosity,
                         Kind::Density, Kind::Duration,  Kind::Pressure,     Kind::Power,       Kind::Resistance,
                         Kind::Size,    Kind::Choice,    Kind::Series,       Kind::Pump,        Kind::Fittings,
                         Kind::Waivers, Kind::Intensity, Kind::Points,       Kind::Volume,      Kind::EnergyPerVolume});
    expectOrder("Stroke", {Stroke::First, Stroke::Second, Stroke::Third, Stroke::Fourth, Stroke::Family, Stroke::Guide,
                           Stroke::Limit, Stroke::Structure, Stroke::Trace});
    expectOrder("Tint", {Tint::Caution, Tint::Good, Tint::Water, Tint::Other});
}

void useIds() {
    expectIds({{checkId::capacity, "capacity"},
               {checkId::deposits, "deposits"},
               {checkId::maxFill, "max_fill"},
               {checkId::minFill, "min_fill"},
               {checkId::minVelocity, "min_velocity"},
               {checkId::minShallowVelocity, "min_shallow_velocity"},
               {checkId::maxVelocity, "max_velocity"},
               {checkId::minSlope, "min_slope"},
               {checkId::minSize, "min_size"},
               {checkId::freeSurface, "free_surface"},
               {checkId::maxLoss, "max_loss"},
               {checkId::economic, "economic"},
               {checkId::pumpFlow, "pump_flow"},
               {checkId::pressureRating, "pressure_rating"},
               {checkId::minPressure, "min_pressure"},
               {checkId::minCover, "min_cover"},
               {checkId::maxDepth, "max_depth"},
               {checkId::sizeOrder, "size_order"},
               {checkId::invertOrder, "invert_order"},
               {checkId::flooding, "flooding"},
               {checkId::vapour, "vapour"},
               {checkId::noResult, "no_result"}});

    expectIds({{warningId::surcharged, "surcharged"},
               {warningId::twoDepths, "two_depths"},
               {warningId::unstableFill, "unstable_fill"},
               {warningId::nearCritical, "near_critical"},
               {warningId::airEntrainment, "air_entrainment"},
               {warningId::steep, "steep"},
               {warningId::notCalculated, "not_calculated"},
               {warningId::noSeries, "no_series"},
               {warningId::unusualVelocity, "unusual_velocity"},
               {warningId::helicalPartFull, "helical_part_full"},
               {warningId::jump, "jump"},
               {warningId::backwater, "backwater"},
               {warningId::backedUp, "backed_up"},
               {warningId::unchecked, "unchecked"},
               {warningId::transitional, "transitional"},
               {warningId::inexact, "inexact"},
               {warningId::fallingMain, "falling_main"},
               {warningId::lowPressure, "low_pressure"},
               {warningId::outsidePumpCurve, "outside_pump_curve"},
               {warningId::noLimitFlow, "no_limit_flow"},
               {warningId::outsideRange, "outside_range"},
               {warningId::implausible, "implausible"},
               {warningId::gravityPipe, "gravity_pipe"},
               {warningId::oversized, "oversized"},
               {warningId::inletControl, "inlet_control"},
               {warningId::outletSubmerged, "outlet_submerged"},
               {warningId::foulRules, "foul_rules"},
               {warningId::highVelocity, "high_velocity"},
               {warningId::aboveSeriesRating, "above_series_rating"},
               {warningId::unreadColumn, "unread_column"},
               {warningId::differs, "differs"},
               {warningId::needsMoreFall, "needs_more_fall"},
               {warningId::twoGrounds, "two_grounds"},
               {warningId::severalOutfalls, "several_outfalls"},
               {warningId::lessFlow, "less_flow"},
               {warningId::aboveSource, "above_source"},
               {warningId::steepRoute, "steep_route"},
               {warningId::partFull, "part_full"},
               {warningId::overspeed, "overspeed"},
               {warningId::columnParts, "column_parts"},
               {warningId::surgeVacuum, "surge_vacuum"}});

    expectIds({{itemId::selfCleansing, "self_cleansing"},
               {itemId::steadyDepth, "steady_depth"},
               {itemId::variedFlow, "varied_flow"},
               {itemId::pressureRating, "pressure_rating"},
               {itemId::minPressure, "min_pressure"},
               {itemId::surge, "surge"},
               {itemId::shutOffHead, "shut_off_head"},
               {itemId::staticHead, "static_head"},
               {itemId::pumpCurve, "pump_curve"},
               {itemId::economic, "economic"},
               {itemId::formulaRange, "formula_range"},
               {itemId::limits, "limits"},
               {itemId::unreadColumn, "unread_column"},
               {itemId::minCover, "min_cover"},
               {itemId::flooding, "flooding"},
               {itemId::otherReaches, "other_reaches"},
               {itemId::pumpTrip, "pump_trip"},
               {itemId::valveClosure, "valve_closure"}});

    expectIds({{noteId::sizing, "sizing"},
               {noteId::notWaived, "not_waived"},
               {noteId::designFlowOnly, "design_flow_only"},
               {noteId::leastFlow, "least_flow"},
               {noteId::openChannel, "open_channel"},
               {noteId::noLength, "no_length"},
               {noteId::noLowPoint, "no_low_point"},
               {noteId::noPumpCurve, "no_pump_curve"},
               {noteId::flowFromAbove, "flow_from_above"},
               {noteId::backwater, "backwater"},
               {noteId::summits, "summits"},
               {noteId::lowPoints, "low_points"},
               {noteId::surgeEvent, "surge_event"},
               {noteId::surgeScope, "surge_scope"}});

    expectIds({{unknownId::depth, "depth"},
               {unknownId::flow, "flow"},
               {unknownId::size, "size"},
               {unknownId::slope, "slope"},
               {unknownId::fullFlow, "full_flow"},
               {unknownId::headLoss, "head_loss"},
               {unknownId::duty, "duty"},
               {unknownId::section, "section"}});
}

void useKeys() {
    expectKeys<Key<Acceleration>>(Kind::Acceleration, {{&key::gravity, "gravity"}});
    expectKeys<Key<Area>>(Kind::Area,
                          {{&key::area, "area"}, {&key::fullArea, "full_area"}, {&key::catchment, "catchment"}});
    expectKeys<Key<Density>>(Kind::Density, {{&key::density, "density"}});
    expectKeys<Key<Duration>>(Kind::Duration, {{&key::flowTime, "flow_time"},
                                               {&key::inletTime, "inlet_time"},
                                               {&key::rainB, "rain_b"},
                                               {&key::closureTime, "closure_time"},
                                               {&key::runDownTime, "run_down_time"},
                                               {&key::partingTime, "parting_time"}});

    expectKeys<Key<EnergyPerVolume>>(
        Kind::EnergyPerVolume, {{&key::hydraulicEnergy, "hydraulic_energy"}, {&key::shaftEnergy, "shaft_energy"}});
    expectKeys<Key<Fill>>(Kind::Ratio, {{&key::fill, "fill"},
                                        {&key::upperFill, "upper_fill"},
                                        {&key::lowFill, "low_fill"},
                                        {&key::maxFill, "max_fill"},
                                        {&key::minFill, "min_fill"}});

    expectKeys<Key<Flow>>(Kind::Flow, {{&key::flow, "flow"},
                                       {&key::fullFlow, "full_flow"},
                                       {&key::lowFlow, "low_flow"},
                                       {&key::inflow, "inflow"},
                                       {&key::perCapita, "per_capita"},
                                       {&key::extraFlow, "extra_flow"},
                                       {&key::meanFlow, "mean_flow"},
                                       {&key::foulFlow, "foul_flow"},
                                       {&key::stormFlow, "storm_flow"},
                                       {&key::flowPerPump, "flow_per_pump"},
                                       {&key::limitFlow, "limit_flow"}});

    expectKeys<Key<Intensity>>(Kind::Intensity,
                               {{&key::intensity, "intensity"}, {&key::rainA, "rain_a"}, {&key::rainQ20, "rain_q20"}});
    expectKeys<Key<Length>>(Kind::Length, {{&key::diameter, "diameter"},
                                           {&key::outerDiameter, "outer_diameter"},
                                           {&key::wall, "wall"},
                                           {&key::height, "height"},
                                           {&key::width, "width"},
                                           {&key::haunch, "haunch"},
                                           {&key::freeboard, "freeboard"},
                                           {&key::sediment, "sediment"},
                                           {&key::requiredDiameter, "required_diameter"},
                                           {&key::length, "length"},
                                           {&key::headLoss, "head_loss"},
                                           {&key::roughness, "roughness"},
                                           {&key::comparisonRoughness, "comparison_roughness"},
                                           {&key::distance, "distance"},
                                           {&key::upstreamInvert, "upstream_invert"},
                                           {&key::downstreamInvert, "downstream_invert"},
                                           {&key::depth, "depth"},
                                           {&key::fullRadius, "full_radius"},
                                           {&key::wettedPerimeter, "wetted_perimeter"},
                                           {&key::hydraulicRadius, "hydraulic_radius"},
                                           {&key::topWidth, "top_width"},
                                           {&key::criticalDepth, "critical_depth"},
                                           {&key::specificEnergy, "specific_energy"},
                                           {&key::controlDepth, "control_depth"},
                                           {&key::inletDepth, "inlet_depth"},
                                           {&key::upstreamDepth, "upstream_depth"},
                                           {&key::inletHead, "inlet_head"},
                                           {&key::jumpDistance, "jump_distance"},
                                           {&key::upstreamGround, "upstream_ground"},
                                           {&key::downstreamGround, "downstream_ground"},
                                           {&key::minCover, "min_cover"},
                                           {&key::maxDepth, "max_depth"},
                                           {&key::outfallLevel, "outfall_level"},
                                           {&key::upstreamCover, "upstream_cover"},
                                           {&key::downstreamCover, "downstream_cover"},
                                           {&key::drop, "drop"},
                                           {&key::upstreamWaterLevel, "upstream_water_level"},
                                           {&key::downstreamWaterLevel, "downstream_water_level"},
                                           {&key::manholeWaterLevel, "manhole_water_level"},
                                           {&key::minSize, "min_size"},
                                           {&key::localLoss, "local_loss"},
                                           {&key::staticHead, "static_head"},
                                           {&key::totalHead, "total_head"},
                                           {&key::highPointDistance, "high_point_distance"},
                                           {&key::highPointLevel, "high_point_level"},
                                           {&key::highPointHead, "high_point_head"},
                                           {&key::minPressureHead, "min_pressure_head"},
                                           {&key::surgeWall, "surge_wall"},
                                           {&key::surgeHead, "surge_head"},
                                           {&key::pipeLevel, "pipe_level"},
                                           {&key::sourceLevel, "source_level"},
                                           {&key::deliveryLevel, "delivery_level"},
                                           {&key::leastPressureHead, "least_pressure_head"},
                                           {&key::leastPressureDistance, "least_pressure_distance"},
                                           {&key::greatestPressureHead, "greatest_pressure_head"},
                                           {&key::minSurgeHead, "min_surge_head"},
                                           {&key::surgeGreatestHead, "surge_greatest_head"},
                                           {&key::surgeGreatestDistance, "surge_greatest_distance"},
                                           {&key::surgeLeastHead, "surge_least_head"},
                                           {&key::surgeLeastDistance, "surge_least_distance"},
                                           {&key::surgeRise, "surge_rise"}});

    expectKeys<Key<Power>>(Kind::Power, {{&key::hydraulicPower, "hydraulic_power"},
                                         {&key::shaftPower, "shaft_power"},
                                         {&key::powerPerPump, "power_per_pump"}});
    expectKeys<Key<Pressure>>(Kind::Pressure, {{&key::shearStress, "shear_stress"},
                                               {&key::lowShearStress, "low_shear_stress"},
                                               {&key::minShear, "min_shear"},
                                               {&key::pressureLoss, "pressure_loss"},
                                               {&key::steadyPressure, "steady_pressure"},
                                               {&key::elasticModulus, "elastic_modulus"},
                                               {&key::pressureRating, "pressure_rating"},
                                               {&key::peakPressure, "peak_pressure"}});

    expectKeys<Key<Resistance>>(Kind::Resistance, {{&key::specificResistance, "specific_resistance"}});
    expectKeys<Key<Slope>>(Kind::Slope, {{&key::gradient, "gradient"},
                                         {&key::slope, "slope"},
                                         {&key::availableSlope, "available_slope"},
                                         {&key::minSlope, "min_slope"},
                                         {&key::maxSlope, "max_slope"}});

    expectKeys<Key<Temperature>>(Kind::Temperature, {{&key::temperature, "temperature"}});
    expectKeys<Key<Velocity>>(Kind::Velocity, {{&key::velocity, "velocity"},
                                               {&key::maxVelocity, "max_velocity"},
                                               {&key::fullVelocity, "full_velocity"},
                                               {&key::lowVelocity, "low_velocity"},
                                               {&key::minVelocity, "min_velocity"},
                                               {&key::minShallowVelocity, "min_shallow_velocity"},
                                               {&key::waveSpeed, "wave_speed"}});

    expectKeys<Key<Viscosity>>(Kind::Viscosity, {{&key::viscosity, "viscosity"}});
    expectKeys<Key<Volume>>(Kind::Volume,
                            {{&key::vesselAir, "vessel_air"}, {&key::vesselGreatestAir, "vessel_greatest_air"}});
    expectKeys<Key<double>>(Kind::Number, {{&key::sideSlope, "side_slope"},
                                           {&key::reynolds, "reynolds"},
                                           {&key::frictionFactor, "friction_factor"},
                                           {&key::minorLoss, "minor_loss"},
                                           {&key::manningN, "manning_n"},
                                           {&key::strickler, "strickler"},
                                           {&key::hazenWilliamsC, "hazen_williams_c"},
                                           {&key::number, "number"},
                                           {&key::froude, "froude"},
                                           {&key::manholeLoss, "manhole_loss"},
                                           {&key::population, "population"},
                                           {&key::peakFactor, "peak_factor"},
                                           {&key::coverCoefficient, "cover_coefficient"},
                                           {&key::rainC, "rain_c"},
                                           {&key::rainN, "rain_n"},
                                           {&key::rainEvents, "rain_events"},
                                           {&key::rainGamma, "rain_gamma"},
                                           {&key::returnPeriod, "return_period"},
                                           {&key::minorLossSum, "minor_loss_sum"},
                                           {&key::velocityCorrection, "velocity_correction"},
                                           {&key::pumps, "pumps"},
                                           {&key::vesselInflowLoss, "vessel_inflow_loss"},
                                           {&key::economicFactor, "economic_factor"},
                                           {&key::energyPrice, "energy_price"},
                                           {&key::energyUnevenness, "energy_unevenness"},
                                           {&key::paybackYears, "payback_years"},
                                           {&key::pipeCost, "pipe_cost"}});

    expectKeys<Key<double>>(Kind::Ratio, {{&key::colebrookDeviation, "colebrook_deviation"},
                                          {&key::flowRatio, "flow_ratio"},
                                          {&key::velocityRatio, "velocity_ratio"},
                                          {&key::areaRatio, "area_ratio"},
                                          {&key::perimeterRatio, "perimeter_ratio"},
                                          {&key::radiusRatio, "radius_ratio"},
                                          {&key::widthRatio, "width_ratio"},
                                          {&key::runoffCoefficient, "runoff_coefficient"},
                                          {&key::maxUtilisation, "max_utilisation"},
                                          {&key::pumpEfficiency, "pump_efficiency"},
                                          {&key::pumpSpeed, "pump_speed"}});

    expectKeys<Key<double>>(Kind::Size, {{&key::size, "size"}});
    expectKeys<Term>(Kind::Choice, {{&key::shape, "shape"},
                                    {&key::material, "material"},
                                    {&key::solve, "solve"},
                                    {&key::outlet, "outlet"},
                                    {&key::from, "from"},
                                    {&key::to, "to"},
                                    {&key::join, "join"},
                                    {&key::peakRule, "peak_rule"},
                                    {&key::sewer, "sewer"},
                                    {&key::location, "location"},
                                    {&key::rules, "rules"},
                                    {&key::summits, "summits"},
                                    {&key::valve, "valve"},
                                    {&key::pumpTrip, "pump_trip"}});

    expectKeys<Term>(Kind::Fittings, {{&key::fittings, "fittings"}});
    expectKeys<Term>(Kind::Points, {{&key::rain, "rain"}, {&key::profile, "profile"}});
    expectKeys<Term>(Kind::Pump, {{&key::pump, "pump"}});
    expectKeys<Term>(Kind::Series, {{&key::series, "series"}});
    expectKeys<Term>(Kind::Waivers, {{&key::waive, "waive"}});
}

/// The example of the FBS tables: 294 l/s full, and 22 cm deep.
Inputs sewerInputs() {
    Inputs inputs;
    inputs.set(key::size(500)).set(key::slope(Slope(0.004)));
    return inputs.set(key::roughness(millimetres(0.25))).set(key::flow(litresPerSecond(118)));
}

/// From the Pont-à-Mousson tables: 6.575 m/km.
Inputs mainInputs() {
    Inputs inputs;
    inputs.set(key::diameter(millimetres(250))).set(key::flow(litresPerSecond(66)));
    return inputs.set(key::length(metres(2000))).set(key::staticHead(metres(20)));
}

/// A main whose valve closes, so that its surge is simulated.
Inputs surgeInputs() {
    Inputs inputs = mainInputs();
    inputs.set(key::closureTime(seconds(10))).set(key::elasticModulus(pascals(2e11)));
    return inputs.set(key::surgeWall(millimetres(6))).set(key::pressureRating(bars(40)));
}

Result calculated(std::string_view method, const Inputs& inputs) {
    return standardNamed(method).calculate(inputs, builtInCatalogue());
}

/// Returns the field of the Error that the work throws.
std::string faultyField(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.field();
    }
    return "no error";
}

/// Chézy's law, which overrides the functions that release 1.1 added.
class ChezyLaw : public SewerLaw {
public:
    [[nodiscard]] Velocity fullVelocity(const Section& section, Slope slope) const override {
        return metresPerSecond(50.0 * std::sqrt(section.full().hydraulicRadius().value() * slope.value()));
    }
    [[nodiscard]] Slope fullSlope(const Section& section, Velocity velocity) const override {
        return Slope(std::pow(ratioOf(velocity, fullVelocity(section, Slope(1.0))), 2.0));
    }
    [[nodiscard]] double velocityRatio(const Section& section, const Wetted& wetted) const override {
        return std::sqrt(ratioOf(wetted.hydraulicRadius(), section.full().hydraulicRadius()));
    }
    [[nodiscard]] double openVelocityRatio(const Section& section, const Wetted& wetted, Slope slope) const override {
        return SewerLaw::openVelocityRatio(section, wetted, slope);
    }
    [[nodiscard]] Slope openSlope(const Section& section, const Wetted& wetted, Velocity velocity) const override {
        return SewerLaw::openSlope(section, wetted, velocity);
    }
    [[nodiscard]] bool isOfPlastic(const Pipe& pipe) const override { return SewerLaw::isOfPlastic(pipe); }

    void report(Result& result) const override { result.note("own_note", Text("Own")); }
    void explainFull(Working& working, const Result& /*result*/) const override {
        explainIteration(working, key::fullVelocity);
    }
    void explainPart(Working& working, const Result& /*result*/) const override {
        explainIteration(working, key::velocity);
    }
};

class Chezy : public SewerStandard {
public:
    Chezy()
        : SewerStandard({.id = "chezy", .name = Text("Chézy"), .series = {"nominal"}},
                        {squareMetresPerSecond(1e-6), "storm", {slotOf(locationField())}, nullptr, {}},
                        roundedGravity) {}

    [[nodiscard]] std::shared_ptr<const SewerLaw> law(const Inputs& /*inputs*/, const Pipe& /*pipe*/,
                                                      const Water& /*water*/) const override {
        return std::make_shared<ChezyLaw>();
    }
};

class FixedFactorLaw : public MainLaw {
public:
    [[nodiscard]] Slope gradient(Length bore, Velocity velocity) const override {
        return darcyGradient(0.02, bore, velocity, roundedGravity);
    }
    void report(Result& result) const override { result.leaveOpen(itemId::formulaRange, Text("Own")); }
    void explain(Working& working, const Result& /*result*/) const override {
        explainIteration(working, key::gradient);
    }
};

class FixedFactor : public MainStandard {
public:
    FixedFactor()
        : MainStandard(
              {.id = "fixed", .name = Text("Fixed"), .series = {"nominal"}},
              {squareMetresPerSecond(1e-6),
               {slotOf({.term = &key::roughness, .usual = 1e-4, .presets = {mainRoughness(millimetres(0.1))}})},
               &key::roughness,
               {}}) {}

    [[nodiscard]] std::shared_ptr<const MainLaw> law(const Inputs& inputs, const Pipe& pipe,
                                                     const Water& /*water*/) const override {
        expect(near(presetRoughness(inputs, pipe), 1e-4, 1e-12), "presetRoughness");
        return std::make_shared<FixedFactorLaw>();
    }

protected:
    void solveWithin(Result& result, const Catalogue& catalogue, Allowance& allowance) const override {
        allowance.spend(1.0);
        MainStandard::solveWithin(result, catalogue, allowance);
    }
};

void useUnitsAndWords() {
    expect(cubicMetres(2.0).value() == 2.0, "cubicMetres");
    expect(bars(2.0) == pascals(2e5), "bars");
    expect(kindOf<Volume>() == Kind::Volume, "kindOf");
    expect(isNumeric(Kind::Intensity) && isNumeric(Kind::Volume) && isNumeric(Kind::EnergyPerVolume), "numeric kinds");
    expect(!isNumeric(Kind::Waivers) && !isNumeric(Kind::Points), "other kinds");
    expect(near(findUnit(Kind::Intensity, "mm/h")->toSi(3.6), 1e-6, 1e-12), "unit of rain");
    expect(key::isLevel(key::upstreamGround) && !key::isLevel(key::depth), "isLevel");
    expect(roundedToDigits(1234.0, 2) == 1200.0, "roundedToDigits");

    Message list;
    appendToList(list, key::slope);
    expect(!list.empty(), "appendToList");
    expect(named(key::slope, key::slope(Slope(0.004))).arguments.size() == 2, "named");
    expect(unknownChoice("shape", "star", "circle, egg").field() == "shape", "unknownChoice");
    for (const Text text : {stillSimulating, secondarySource, unconfirmedSource, group::water, group::limits,
                            group::alongTheReach, group::method})
        expect(text.translatable(), "shared texts");
}

void useSections() {
    const SectionForm form{metres(1.0), metres(0.1), 1.5, metres(0.2)};
    expect(form.height == metres(1.0) && form.haunch == metres(0.1), "SectionForm, first members");
    expect(form.sideSlope == 1.5 && form.sediment == metres(0.2), "SectionForm, last members");
    expect(isStraightSided(Shape::Box) && !isStraightSided(Shape::Egg), "isStraightSided");

    const Section box(Shape::Box, metres(2.0), {.height = metres(1.0), .sediment = metres(0.25)});
    expect(near(box.full().area.value(), 1.5, 1e-12), "area above the sediment");
    expect(near(box.crown().value(), 1.0, 1e-12), "crown");
    expect(!box.isOpen() && !box.isPlain(), "isOpen and isPlain");
    expect(box.withoutSediment().form() == SectionForm{metres(1.0)}, "withoutSediment");

    const Section ditch(Shape::Channel, metres(2.0), {.height = metres(1.0), .sideSlope = 1.5});
    expect(ditch.isOpen() && ditch.widest() == metres(5.0), "open channel");
}

void useFormulas() {
    const Section square(Shape::Box, metres(1.0), {metres(1.0)});
    expect(near(inletHead(square, cubicMetresPerSecond(std::sqrt(9.81)), roundedGravity).value(), 1.6, 1e-9),
           "inletHead");
    expect(takesInAir(square.full(), cubicMetresPerSecond(10.0), roundedGravity), "fast flow");
    expect(!takesInAir(square.full(), cubicMetresPerSecond(9.0), roundedGravity), "slow flow");

    const Water water = waterAt(celsius(20.0), standardGravity);
    expect(near(water.headOf(water.pressureOf(metres(7.0))).value(), 7.0, 1e-12), "headOf");

    const ChezyLaw law;
    const Section flume(Shape::Channel, metres(1.0), {metres(1.0)});
    const Channel channel = Channel(law, flume).at(Slope(0.01));
    expect(near(channel.velocityRatio(Fill(0.5)), std::sqrt(0.75), 1e-12), "openVelocityRatio");
    expect(near(channel.slopeFor(cubicMetresPerSecond(1.25), Fill(0.5)).value(), 0.01, 1e-9), "openSlope");

    const Reach reach{metres(100), Slope(0.001), litresPerSecond(100), metres(0.8), std::nullopt, true};
    expect(reach.coarse && !reach.inletDepth, "Reach");
    expect(near(waterSurface(channel, reach, roundedGravity).stations.back().depth.value(), 0.8, 1e-3), "coarse reach");
}

void useCatalogue() {
    const PipeSize size{200.0, millimetres(190), millimetres(200), millimetres(5), std::nullopt, bars(10)};
    expect(size.rating == bars(10), "PipeSize");
    const Series series{"own", Text("Own"), Shape::Circle, PipeMaterial::Clay, SizeBasis::Outer, {size}, false, true};
    expect(series.gravityOnly && !series.own, "Series");

    const Pipe box{Shape::Box, metres(2), nullptr, nullptr, {}, {}, PipeMaterial::Concrete, {metres(1)}};
    expect(box.nominal() == metres(1) && box.section().height() == metres(1), "Pipe");
    expect(near(frictionBoreOf(box).value(), 4.0 / 3.0, 1e-12), "frictionBoreOf");
    expect(!misfitOf(box), "misfitOf");
    expect(&widthKey(Shape::Box) == &key::width && &widthKey(Shape::Circle) == &key::diameter, "widthKey");

    const SeriesPointer nominal = builtInCatalogue().find("nominal");
    expect(nominal != nullptr, "builtInCatalogue");
    Pipe pipe = Pipe::of(nominal, *nominal->find(300));
    pipe.form.sediment = millimetres(30);
    const Pipe larger = pipe.inSize(*nominal->find(400));
    expect(larger.size->number == 400 && larger.form.sediment == millimetres(30), "inSize");
    expect(pipeChoice(larger).get(key::size) == 400, "pipeChoice");
    expect(isSized(larger, pipeChoice(larger)), "isSized");

    const ChoiceTable<int> table{{1, {"one", Text("One")}}, {2, {"two", Text("Two")}}};
    expect(table.entries().at(1).value == 2 && table.entries().at(1).choice.id == "two", "entries");
    expect(table.choices().size() == 2 && table.choiceOf(2).id == "two", "choices");
    expect(table.find("two") == 2 && !table.find("three") && table.valueOf("three") == 1, "find and valueOf");
    expect(shapeTable().find("box") == Shape::Box && shapeTable().find("channel") == Shape::Channel, "shapeTable");
    expect(seriesShapeTable().find("egg") == Shape::Egg, "seriesShapeTable");
}

void useDescriptions() {
    const Condition condition{{&key::shape}, {"box"}};
    expect(condition.terms.at(0) == &key::shape && condition.admits("box") && !condition.admits("egg"), "Condition");
    expect(holds(condition, Inputs().choose(key::shape, "box")) && !holds(condition, Inputs()), "holds");

    const Field field{&key::haunch,
                      {0.0, 1.0},
                      0.5,
                      {},
                      {},
                      false,
                      Text("help"),
                      Text("slip"),
                      condition,
                      true,
                      {&key::distance, &key::pipeLevel},
                      false,
                      &key::width};
    expect(field.slip == Text("slip") && field.condition.admits("box") && field.needed, "Field, condition");
    expect(field.columns[1] == &key::pipeLevel && !field.whole && field.replacedBy == &key::width, "Field, columns");
    const Way way{{field}, Text("Own"), true};
    expect(way.anyOf, "Way");

    const Rewording rewording{Text("usual"), Text("own"), &key::rules};
    expect(rewording.usual == Text("usual") && rewording.own == Text("own") && rewording.unless == &key::rules,
           "Rewording");
    const Description description{"own", Family::Gravity, {}, {}, {}, {}, false, {}, {}, {}, {}, {}, {}, {rewording}};
    expect(description.rewordings.at(0) == rewording, "Description");

    const Standard& standard = standardNamed("a110");
    expect(standard.findField(key::slope) == standard.description().findField(key::slope), "findField");
    expect(standard.unknownOf(sewerInputs())->id == unknownId::depth, "unknownOf");
    expect(unmetCondition(standard, *standard.findField(key::haunch)).cause() == Error::Cause::Input, "unmetCondition");
    expect(roughnessSlotOf(standard.description())->wayOf(key::roughness).has_value(), "roughnessSlotOf");
    expect(roughnessRangeIn(*standard.findField(key::roughness), metres(0.1)).most <= 0.05, "roughnessRangeIn");
    expect(roughnessFits(millimetres(1), metres(0.1)) && !roughnessFits(metres(1), metres(0.1)), "roughnessFits");
}

void useSharedFields() {
    expect(!sewerPipeSlots().empty(), "sewerPipeSlots");
    expect(sedimentField().term == &key::sediment && locationField().term == &key::location, "fields");
    expect(waiverSlot().wayOf(key::waive).has_value(), "waiverSlot");
    expect(neededWith(mainInputs(), key::length, key::pump) == metres(2000), "neededWith");
    expect(faultyField([] { neededWith(Inputs(), key::length, key::pump); }) == "length", "neededWith, missing");
    for (const Range range : {boreRange, sizeRange, wallRange, flowRange, slopeRange, lengthRange, levelRange,
                              velocityRange, roughnessRange})
        expect(range.holds(0.5), "ranges");
    expect(ratingRange.holds(1e6), "ratingRange");

    Result result = calculated("a110", sewerInputs());
    result.warnings.clear();
    warnIfNotTurbulent(result, 1e5);
    expect(result.warnings.empty(), "turbulent flow");
    warnIfNotTurbulent(result, 3000.0);
    expect(result.warnings.size() == 1, "warnIfNotTurbulent");
}

void useVerdicts() {
    const Check check{"own",
                      Text("Own"),
                      key::fill(Fill(0.8)),
                      Check::Sense::AtMost,
                      0.7,
                      2,
                      Text("source"),
                      false,
                      {},
                      {Inputs().set(key::size(600))},
                      Text("caveat"),
                      key::flow(litresPerSecond(5))};
    expect(check.remedies.size() == 1 && check.caveat == Text("caveat") && check.flow.has_value(), "Check");
    expect(check.advising(Text("advice")).advice == Message(Text("advice")), "advising");

    const OpenItem item{itemId::surge, Text("reason"), &key::closureTime, true};
    expect(item.id == "surge" && item.reason == Message(Text("reason")), "OpenItem, first members");
    expect(item.needs == &key::closureTime && item.waived, "OpenItem, last members");

    const Unknown unknown{.id = "own", .label = Text("Own"), .solved = &key::roughness};
    Values limits;
    limits.set(key::maxFill(Fill(0.7)));
    Result result{&standardNamed("a110"),
                  {},
                  {},
                  {},
                  {},
                  nullptr,
                  nullptr,
                  {},
                  {},
                  nullptr,
                  nullptr,
                  nullptr,
                  &unknown,
                  {item},
                  {Note{noteId::sizing, Text("note")}},
                  limits,
                  Inputs().choose(key::sewer, "storm"),
                  std::shared_ptr<const Surge>()};
    expect(result.unknown == &unknown && result.measured() == &key::roughness, "measured");
    expect(result.openItems.at(0).waived && result.notes.at(0).id == "sizing", "Result, items and notes");
    expect(result.limits.get(key::maxFill) && result.assumed.has(key::sewer) && !result.surge, "Result, last members");
    expect(result.family() == Family::Gravity, "family");

    result.checks.push_back(Check::of("own", Text("Own"), key::fill(Fill(0.5)), Check::Sense::AtMost, 0.7, {}));
    expect(result.verdict() == Verdict::Passed, "passed");
    result.leaveOpen(itemId::minCover, Text("reason"), &key::minCover);
    result.leaveOpen(itemId::minCover, Text("again"));
    expect(result.uncheckedItems() == 1 && result.findOpenItem("min_cover")->needs == &key::minCover, "leaveOpen");
    expect(result.verdict() == Verdict::Incomplete, "incomplete");
    result.checks.push_back(check);
    expect(result.verdict() == Verdict::Failed, "failed");
}

void useSewerRules() {
    const Rule rule{Criterion::MaxFill, key::maxFill(Fill(0.7)), Text("source"), litresPerSecond(1),
                    Fill(0.5),          Text("caveat"),          Fill(0.9)};
    expect(rule.leastFlow == litresPerSecond(1) && rule.airyFill == Fill(0.5), "Rule, flow and fill");
    expect(rule.caveat == Text("caveat") && rule.highestFill == Fill(0.9), "Rule, last members");
    const Rule cleansing{Criterion::MinVelocity, key::minVelocity(metresPerSecond(0.7))};
    expect(keepsClean(cleansing) && !keepsClean(rule), "keepsClean");
    expect(looksAtLowFlow(cleansing) && !looksAtLowFlow(rule), "looksAtLowFlow");

    const SewerUse storm{"storm", true, false, true};
    expect(storm.system == "storm" && storm.metal && !storm.plastic && storm.withinBlock, "SewerUse");
    const SewerUse plastic{"foul", false, true, false};
    expect(plastic.plastic && !plastic.metal, "SewerUse, plastic");

    const Result result = calculated("a110", sewerInputs());
    expect(near(result.values.at(key::depth).value(), 0.2195, 4e-3), "depth");
    expect(!ruleSet("sp32", result.pipe, storm).value().empty(), "ruleSet");
    expect(coversStormSewers("sp32"), "coversStormSewers");
    expect(protectionVelocity("ten-states") > metresPerSecond(3.0) && !protectionVelocity("sp32"),
           "protectionVelocity");
    expect(sewerStandardOf(result).systemOf(Inputs().choose(key::sewer, "storm")) == "storm", "systemOf");
}

void useSimulations() {
    Allowance small{10.0, [] { return false; }, false, false};
    small.spend(4.0);
    expect(small.work == 6.0 && !small.cancelled() && !small.withAdvice && !small.ranOut, "Allowance");
    const Allowance advising{1.0, nullptr, true, false};
    expect(advising.withAdvice && !advising.ranOut, "Allowance, last members");

    const Standard& standard = standardNamed("colebrook");
    const Result hurried = standard.calculate(surgeInputs(), builtInCatalogue(), small);
    expect(small.ranOut && hurried.verdict() == Verdict::Incomplete, "an allowance that runs out");

    Allowance unlimited;
    const Result result = attempt(standard, surgeInputs(), builtInCatalogue(), unlimited).value();
    expect(result.surge && result.values.at(key::surgeRise) > Length(), "simulation");
    expect(near(result.values.at(key::headLoss).value(), 13.15, 1e-3), "head loss");

    const View& view = *findView(Family::Pressure, "water-hammer");
    const ViewContext context{result, builtInCatalogue(), view.settled(result, {}), &unlimited};
    expect(waterHammerFigure(context).animation.has_value(), "waterHammerFigure");
    expect(waterHammerOptions(result).size() == view.optionsFor(result).size(), "waterHammerOptions");
    expect(view.figure(result, builtInCatalogue(), {}, &unlimited).second.has_value(), "figure within an allowance");
}

void useOwnStandards() {
    const Chezy chezy;
    Inputs flume;
    flume.choose(key::shape, "channel").set(key::width(metres(1))).set(key::height(metres(1)));
    flume.set(key::slope(Slope(0.01))).set(key::fill(Fill(0.5)));
    const Result sewer = chezy.calculate(flume, builtInCatalogue());
    expect(near(sewer.values.at(key::velocity).value(), 2.5, 1e-12), "own sewer");
    expect(std::ranges::count(sewer.notes, "own_note", &Note::id) == 1, "own note");
    expect(chezy.systemOf(flume) == "storm" && !sewer.sewerLaw->isOfPlastic(sewer.pipe), "own system");

    const FixedFactor fixed;
    Allowance allowance{.work = 5.0};
    const Inputs inputs = Inputs().set(key::diameter(metres(1))).set(key::velocity(metresPerSecond(1)));
    const Result main = fixed.calculate(inputs, builtInCatalogue(), allowance);
    expect(near(main.values.at(key::gradient).value(), 0.02 / 19.62, 1e-12), "own main");
    expect(main.findOpenItem(itemId::formulaRange) && allowance.work == 4.0, "own solveWithin");
}

void useFigureData() {
    const SectionPicture picture{Section(Shape::Egg, metres(1)), 0.5, Text("name"), Stroke::Trace, 0.25};
    expect(picture.section.shape() == Shape::Egg && picture.fill == 0.5 && !picture.name.empty(), "SectionPicture");
    expect(picture.stroke == Stroke::Trace && picture.criticalFill == 0.25, "SectionPicture, last members");

    const auto move = [](std::size_t /*handle*/, Point to) { return Inputs().set(key::size(to.x)); };
    const Chart chart{{}, {}, {}, {}, {}, {}, nullptr, true, picture, {{1.0, 2.0}}, move};
    expect(chart.drags && chart.section && chart.move(0, chart.handles.at(0)).get(key::size) == 1.0, "Chart");

    const auto curveAt = [](std::size_t frame) { return std::vector<Point>(frame); };
    const Animation animation{{0.0, 1.0}, curveAt, 3.0, [&](double /*place*/) { return Chart(chart); }};
    expect(animation.times.size() == 2 && animation.curveAt(1).size() == 1, "Animation");
    expect(animation.place == 3.0 && animation.secondAt(0.0).drags, "Animation, last members");

    const Offer offer{Text("words"), Inputs().set(key::size(300))};
    expect(!offer.words.empty() && offer.change.has(key::size), "Offer");
    const Figure figure{std::nullopt, {}, {Text("note")}, {picture}, chart, animation, {offer}, {Text("small")}};
    expect(!figure.chart && figure.sections.size() == 1 && figure.second && figure.animation, "Figure");
    expect(figure.offers.size() == 1 && figure.smallPrint.size() == 1, "Figure, last members");
    expect(figure.allNotes() == std::vector<Message>{Text("note"), Text("small")}, "allNotes");
}

void useViews() {
    const Result result = calculated("a110", sewerInputs());
    expect(usualViewOf(result).figureOrError(result, builtInCatalogue(), {}).chart.has_value(), "usualViewOf");
    expect(tableOf(result, {&key::depth, &key::pumpSpeed}).columns.size() == 1, "tableOf");
    expect(neededByView(result, key::size) == 500, "neededByView");
    expect(faultyField([&] { neededByView(result, key::length); }) == "length", "neededByView, missing");
    expect(!valueTag(key::velocity(metresPerSecond(1))).empty(), "valueTag");
    expect(near(sectionOf(result).fill, result.values.at(key::fill).value(), 1e-12), "sectionOf");
    expect(checksColumn.id == "checks", "checksColumn");

    const ViewContext context{result, builtInCatalogue(), {}, nullptr};
    const Inputs larger = withChange(result, Inputs().set(key::size(600)));
    expect(context.calculate(*result.standard, larger).values.at(key::size) == 600, "withChange");
    expect(!context.attempt(*result.standard, Inputs()), "attempt");
    expect(keepingPipe(result).all().empty(), "keepingPipe, given");
    expect(keepingPipe(calculated("a110", withoutPipe(sewerInputs()))).has(key::size), "keepingPipe, sized");
}

} // namespace

int main() {
    try {
        for (const auto use : {useEnumerations, useIds, useKeys, useUnitsAndWords, useSections, useFormulas,
                               useCatalogue, useDescriptions, useSharedFields, useVerdicts, useSewerRules,
                               useSimulations, useOwnStandards, useFigureData, useViews})
            use();
    } catch (const std::exception& error) {
        std::cout << "broken: " << error.what() << '\n';
        return 1;
    }
    std::cout << "kept\n";
}
