#pragma once

#include "engine/text/term.h"

// Several standards share these inputs and results. Their ids are a public contract.
namespace gradeline::key {

// Pipe
inline constexpr Term shape{"shape", Kind::Choice, Text::tr("Shape")};
inline constexpr Term series{"series", Kind::Series, Text::tr("Pipe series")};
inline constexpr Key<double> size{"size", Text::tr("Size"), {}, {}, {}, Kind::Size};
inline constexpr Key<Length> diameter{"diameter", Text::tr("Internal diameter"), Text("d"), "mm", "in"};
inline constexpr Key<Length> outerDiameter{"outer_diameter", Text::tr("Outer diameter"), Text::tr("D_e", "symbol"),
                                           "mm", "in"};
inline constexpr Key<Length> wall{"wall", Text::tr("Wall thickness"), Text::tr("e", "symbol"), "mm", "in"};
inline constexpr Key<Length> height{"height", Text::tr("Section height"), Text("H"), "mm", "in"};
inline constexpr Key<Length> width{"width", Text::tr("Width"), Text("B"), "mm", "in"};
inline constexpr Key<Length> haunch{"haunch", Text::tr("Haunch"), Text("c"), "mm", "in"};
inline constexpr Key<double> sideSlope{"side_slope", Text::tr("Side slope"), Text::tr("m", "symbol of the side slope")};
inline constexpr Key<Length> freeboard{"freeboard", Text::tr("Freeboard"), Text("F_b"), "mm", "in"};
inline constexpr Key<Length> sediment{"sediment", Text::tr("Sediment depth"), Text("h_s"), "mm", "in"};
inline constexpr Key<Length> requiredDiameter{"required_diameter", Text::tr("Required internal diameter"),
                                              Text::tr("d_req", "symbol"), "mm", "in"};
inline constexpr Key<Length> length{"length", Text::tr("Length"), Text("L"), "m", "ft"};
inline constexpr Term material{"material", Kind::Choice, Text::tr("Material")};
inline constexpr Term solve{"solve", Kind::Choice, Text::tr("Solve for")};
inline constexpr Term waive{"waive", Kind::Waivers, Text::tr("Checked elsewhere")};

// Water
inline constexpr Key<Temperature> temperature{"temperature", Text::tr("Temperature"), Text("T"), "C", "F"};
inline constexpr Key<Viscosity> viscosity{"viscosity", Text::tr("Kinematic viscosity"), Text("ν"), "mm2/s", "ft2/s"};
inline constexpr Key<Density> density{"density", Text::tr("Density"), Text("ρ"), "kg/m3", "slug/ft3"};
inline constexpr Key<Acceleration> gravity{"gravity", Text::tr("Gravitational acceleration"), Text("g"), "m/s2",
                                           "ft/s2"};

// Flow and friction
inline constexpr Key<Flow> flow{"flow", Text::tr("Flow"), Text::tr("Q", "symbol"), "l/s", "cfs"};
inline constexpr Key<Velocity> velocity{"velocity", Text::tr("Velocity"), Text("v"), "m/s", "ft/s"};
inline constexpr Key<Area> area{"area", Text::tr("Flow area"), Text::tr("A", "symbol of the flow area"), "m2", "ft2"};
inline constexpr Key<double> reynolds{"reynolds", Text::tr("Reynolds number"), Text("Re")};
inline constexpr Key<double> frictionFactor{"friction_factor", Text::tr("Friction factor"), Text::tr("λ", "symbol")};
inline constexpr Key<Slope> gradient{"gradient", Text::tr("Hydraulic gradient"),
                                     Text::tr("J", "symbol of the hydraulic gradient"), "m/km", "%"};
inline constexpr Key<Length> headLoss{"head_loss", Text::tr("Head loss"), Text::tr("h_L", "symbol of the head loss"),
                                      "m", "ft"};
inline constexpr Key<double> minorLoss{"minor_loss", Text::tr("Local loss coefficients"), Text("Σζ")};
inline constexpr Key<Length> roughness{"roughness", Text::tr("Roughness"), Text::tr("k", "symbol of the roughness"),
                                       "mm", "in"};
inline constexpr Key<double> manningN{"manning_n", Text::tr("Manning’s n"), Text("n")};
inline constexpr Key<double> strickler{"strickler", Text::tr("Strickler’s K"), Text::tr("K", "symbol")};
inline constexpr Key<double> hazenWilliamsC{"hazen_williams_c", Text::tr("Hazen-Williams C"), Text("C")};
inline constexpr Key<Length> comparisonRoughness{"comparison_roughness", Text::tr("Roughness for Colebrook"),
                                                 Text::tr("k_C", "symbol of the roughness for Colebrook"), "mm", "in"};
inline constexpr auto colebrookDeviation =
    ratioKey("colebrook_deviation", Text::tr("Deviation from Colebrook"), Text("ε_C"), "%");
inline constexpr Key<Velocity> maxVelocity{"max_velocity", Text::tr("Maximum velocity"), Text("v_max"), "m/s", "ft/s"};
inline constexpr Key<Length> distance{"distance", Text::tr("Distance from the inlet"), Text("x"), "m", "ft"};
/// This key stands for a pure number or a count in a sentence.
inline constexpr Key<double> number{"number", {}, {}};

// Sewers
inline constexpr Key<Slope> slope{"slope", Text::tr("Slope"), Text::tr("S", "symbol of the invert slope"), "‰", "%"};
inline constexpr Key<Length> upstreamInvert{"upstream_invert", Text::tr("Upstream invert level"), Text("z_1"), "m",
                                            "ft"};
inline constexpr Key<Length> downstreamInvert{"downstream_invert", Text::tr("Downstream invert level"), Text("z_2"),
                                              "m", "ft"};
inline constexpr Key<Fill> fill{"fill", Text::tr("Fill ratio"), Text::tr("h/d", "symbol")};
inline constexpr Key<Fill> upperFill{"upper_fill", Text::tr("Upper fill ratio"), Text::tr("(h/d)_2", "symbol")};
inline constexpr Key<Length> depth{"depth", Text::tr("Flow depth"), Text::tr("h", "symbol"), "mm", "in"};
inline constexpr auto flowRatio =
    ratioKey("flow_ratio", Text::tr("Flow ratio"), Text::tr("Q/Q_v", "symbol: flow over full-bore flow"));
inline constexpr auto velocityRatio = ratioKey("velocity_ratio", Text::tr("Velocity ratio"),
                                               Text::tr("v/v_v", "symbol: velocity over full-bore velocity"));
inline constexpr auto areaRatio =
    ratioKey("area_ratio", Text::tr("Area ratio"), Text::tr("A/A_v", "symbol: area over full-bore area"));
inline constexpr auto perimeterRatio =
    ratioKey("perimeter_ratio", Text::tr("Perimeter ratio"), Text::tr("P/P_v", "symbol: wetted over full perimeter"));
inline constexpr auto radiusRatio = ratioKey("radius_ratio", Text::tr("Radius ratio"),
                                             Text::tr("R/R_v", "symbol: hydraulic radius over its full-bore value"));
inline constexpr auto widthRatio = ratioKey("width_ratio", Text::tr("Width ratio"), Text("b/d"));
inline constexpr Key<Flow> fullFlow{"full_flow", Text::tr("Full-bore flow"),
                                    Text::tr("Q_v", "symbol of the full-bore flow"), "l/s", "cfs"};
inline constexpr Key<Velocity> fullVelocity{"full_velocity", Text::tr("Full-bore velocity"),
                                            Text::tr("v_v", "symbol of the full-bore velocity"), "m/s", "ft/s"};
inline constexpr Key<Area> fullArea{"full_area", Text::tr("Full-bore area"),
                                    Text::tr("A_v", "symbol of the full-bore area"), "m2", "ft2"};
inline constexpr Key<Length> fullRadius{"full_radius", Text::tr("Full-bore hydraulic radius"),
                                        Text::tr("R_v", "symbol of the full-bore hydraulic radius"), "m", "ft"};
inline constexpr Key<Length> wettedPerimeter{"wetted_perimeter", Text::tr("Wetted perimeter"),
                                             Text::tr("P", "symbol of the wetted perimeter"), "m", "ft"};
inline constexpr Key<Length> hydraulicRadius{"hydraulic_radius", Text::tr("Hydraulic radius"), Text::tr("R", "symbol"),
                                             "m", "ft"};
inline constexpr Key<Length> topWidth{"top_width", Text::tr("Top width"), Text("b"), "m", "ft"};
inline constexpr Key<double> froude{"froude", Text::tr("Froude number"), Text("Fr")};
inline constexpr Key<Length> criticalDepth{"critical_depth", Text::tr("Critical depth"),
                                           Text::tr("h_c", "symbol of the critical depth"), "mm", "in"};
inline constexpr Key<Length> specificEnergy{"specific_energy", Text::tr("Specific energy"),
                                            Text::tr("E", "symbol of the specific energy"), "m", "ft"};
inline constexpr Key<Pressure> shearStress{"shear_stress", Text::tr("Wall shear stress"), Text("τ"), "Pa", "psf"};
inline constexpr Key<Flow> lowFlow{"low_flow", Text::tr("Dry-weather flow"), Text::tr("Q_min", "symbol"), "l/s", "cfs"};
inline constexpr Key<Fill> lowFill{"low_fill", Text::tr("Dry-weather fill ratio"), Text::tr("h_0/d", "symbol")};
inline constexpr Key<Velocity> lowVelocity{"low_velocity", Text::tr("Dry-weather velocity"), Text("v_0"), "m/s",
                                           "ft/s"};
inline constexpr Key<Pressure> lowShearStress{"low_shear_stress", Text::tr("Dry-weather shear stress"), Text("τ_0"),
                                              "Pa", "psf"};
inline constexpr Term outlet{"outlet", Kind::Choice, Text::tr("Outlet")};
inline constexpr Key<Length> controlDepth{"control_depth", Text::tr("Depth at the outlet"), Text::tr("h_2", "symbol"),
                                          "mm", "in"};
inline constexpr Key<Length> inletDepth{"inlet_depth", Text::tr("Supercritical inflow depth"),
                                        Text::tr("h_i", "symbol"), "mm", "in"};
inline constexpr Key<Length> upstreamDepth{"upstream_depth", Text::tr("Depth at the inlet"), Text::tr("h_1", "symbol"),
                                           "mm", "in"};
inline constexpr Key<Length> inletHead{"inlet_head", Text::tr("Required inlet head"), Text("H_i"), "mm", "in"};
inline constexpr Key<Length> jumpDistance{"jump_distance", Text::tr("Distance to the hydraulic jump"), Text("x_j"), "m",
                                          "ft"};

inline constexpr Key<Slope> availableSlope{"available_slope", Text::tr("Available slope"), {}, "‰", "%"};

// Lines of reaches
inline constexpr Term from{"from", Kind::Choice, Text::tr("From", "the manhole where a reach starts")};
inline constexpr Term to{"to", Kind::Choice, Text::tr("To", "the manhole where a reach ends")};
inline constexpr Key<Length> upstreamGround{"upstream_ground", Text::tr("Upstream ground level"), Text("z_g1"), "m",
                                            "ft"};
inline constexpr Key<Length> downstreamGround{"downstream_ground", Text::tr("Downstream ground level"), Text("z_g2"),
                                              "m", "ft"};
inline constexpr Key<Flow> inflow{"inflow", Text::tr("Inflow"), {}, "l/s", "cfs"};
inline constexpr Key<FlowPerLength> infiltration{
    "infiltration", Text::tr("Infiltration per length"), {}, "l/s/km", "gpd/mi", Kind::FlowPerLength};
inline constexpr Key<Length> minCover{"min_cover", Text::tr("Minimum cover"), {}, "m", "ft"};
inline constexpr Key<Length> maxDepth{"max_depth", Text::tr("Maximum depth"), {}, "m", "ft"};
inline constexpr Term join{"join", Kind::Choice, Text::tr("Pipe alignment at manholes")};
inline constexpr Key<Length> outfallLevel{"outfall_level", Text::tr("Water level at the outfall"), {}, "m", "ft"};
inline constexpr Key<double> manholeLoss{"manhole_loss", Text::tr("Manhole loss coefficient"), Text("K_m")};
inline constexpr Key<Length> upstreamCover{"upstream_cover", Text::tr("Upstream cover"), {}, "m", "ft"};
inline constexpr Key<Length> downstreamCover{"downstream_cover", Text::tr("Downstream cover"), {}, "m", "ft"};
inline constexpr Key<Length> drop{"drop", Text::tr("Upstream drop"), {}, "m", "ft"};
inline constexpr Key<Duration> flowTime{"flow_time", Text::tr("Flow time"), Text("t_f"), "min"};
inline constexpr Key<Length> upstreamWaterLevel{
    "upstream_water_level", Text::tr("Upstream water level"), {}, "m", "ft"};
inline constexpr Key<Length> downstreamWaterLevel{
    "downstream_water_level", Text::tr("Downstream water level"), {}, "m", "ft"};
inline constexpr Key<Length> manholeWaterLevel{
    "manhole_water_level", Text::tr("Water level in the manhole"), {}, "m", "ft"};

// Design flows
inline constexpr Key<double> population{"population", Text::tr("Population"), Text("N")};
inline constexpr Key<Flow> perCapita{"per_capita", Text::tr("Flow per person"), Text("q_N"), "l/d", "gpd"};
inline constexpr Key<Flow> meanInflow{"mean_inflow", Text::tr("Mean inflow"), Text("Q_in"), "l/s", "cfs"};
inline constexpr Term peakRule{"peak_rule", Kind::Choice, Text::tr("Peak factor formula")};
inline constexpr Key<double> peakFactor{"peak_factor", Text::tr("Peak factor"), Text("k_p")};
inline constexpr Key<Flow> extraFlow{"extra_flow", Text::tr("Trade flow and infiltration"), Text("Q_x"), "l/s", "cfs"};
inline constexpr Key<Flow> meanFlow{"mean_flow", Text::tr("Mean foul flow"), Text("Q_m"), "l/s", "cfs"};
inline constexpr Key<Flow> foulFlow{"foul_flow", Text::tr("Peak foul flow"), Text("Q_w"), "l/s", "cfs"};
inline constexpr Key<Area> catchment{"catchment", Text::tr("Catchment"), Text("A_c"), "ha", "acre"};
inline constexpr auto runoffCoefficient =
    ratioKey("runoff_coefficient", Text::tr("Runoff coefficient"), Text::tr("C", "symbol of the runoff coefficient"));
inline constexpr Key<double> coverCoefficient{"cover_coefficient", Text::tr("Surface coefficient z"), Text("z_mid")};
inline constexpr Key<Duration> inletTime{"inlet_time", Text::tr("Inlet time"), Text("t_c"), "min"};
inline constexpr Key<Intensity> intensity{
    "intensity",    Text::tr("Rain intensity"), Text::tr("i", "symbol of the rain intensity"), "mm/h", "in/h",
    Kind::Intensity};
inline constexpr Term rain{"rain", Kind::Points, Text::tr("Rain table")};
inline constexpr Key<Intensity> rainA{"rain_a",       Text::tr("Rain constant a"), Text("a_r"), "mm/h", "in/h",
                                      Kind::Intensity};
inline constexpr Key<Duration> rainB{"rain_b", Text::tr("Rain constant b"), Text("b_r"), "min"};
inline constexpr Key<double> rainC{"rain_c", Text::tr("Rain constant c"), Text("c_r")};
inline constexpr Key<double> rainN{"rain_n", Text::tr("Rain exponent n"), Text("n_r")};
inline constexpr Key<Intensity> rainQ20{
    "rain_q20", Text::tr("20-minute rain intensity"), Text("q_20"), "l/s/ha", "in/h", Kind::Intensity};
inline constexpr Key<double> rainEvents{"rain_events", Text::tr("Rain events per year"), Text("m_r")};
inline constexpr Key<double> rainGamma{"rain_gamma", Text::tr("Rain exponent γ"), Text("γ_r")};
inline constexpr Key<double> returnPeriod{"return_period", Text::tr("Return period in years"), Text("T_r")};
inline constexpr Key<Flow> stormFlow{"storm_flow", Text::tr("Storm flow"), Text("Q_r"), "l/s", "cfs"};

// Limits of sewers
inline constexpr Term sewer{"sewer", Kind::Choice, Text::tr("Sewer system")};
inline constexpr Term location{"location", Kind::Choice, Text::tr("Location")};
inline constexpr Term rules{"rules", Kind::Choice, Text::tr("Design rules")};
inline constexpr auto maxUtilisation = ratioKey("max_utilisation", Text::tr("Maximum flow ratio"), {});
inline constexpr Key<Fill> maxFill{"max_fill", Text::tr("Maximum fill ratio"), {}};
inline constexpr Key<Fill> minFill{"min_fill", Text::tr("Minimum fill ratio"), {}};
inline constexpr Key<Velocity> minVelocity{"min_velocity", Text::tr("Minimum velocity"), Text("v_min"), "m/s", "ft/s"};
inline constexpr Key<Velocity> minShallowVelocity{
    "min_shallow_velocity", Text::tr("Minimum velocity at h/d = 1/5"), {}, "m/s", "ft/s"};
inline constexpr Key<Slope> minSlope{"min_slope", Text::tr("Minimum slope"), {}, "‰", "%"};
inline constexpr Key<Slope> maxSlope{"max_slope", Text::tr("Maximum slope"), {}, "‰", "%"};
inline constexpr Key<Length> minSize{"min_size", Text::tr("Minimum size"), {}, "mm", "in"};
inline constexpr Key<Pressure> minShear{"min_shear", Text::tr("Minimum shear stress"), Text("τ_min"), "Pa", "psf"};

// Mains
inline constexpr Term fittings{"fittings", Kind::Fittings, Text::tr("Fittings")};
inline constexpr Key<double> minorLossSum{"minor_loss_sum", Text::tr("Sum of all loss coefficients"), Text("ζ_Σ")};
inline constexpr Key<Length> localLoss{"local_loss", Text::tr("Local head loss"), Text("h_ζ"), "m", "ft"};
inline constexpr Key<Length> staticHead{"static_head", Text::tr("Static head"), Text("H_g"), "m", "ft"};
inline constexpr Key<Length> totalHead{"total_head", Text::tr("Total head"), Text("H"), "m", "ft"};
inline constexpr Key<Pressure> pressureLoss{"pressure_loss", Text::tr("Pressure loss"), Text("Δp"), "kPa", "psi"};
inline constexpr Key<Power> hydraulicPower{"hydraulic_power", Text::tr("Hydraulic power"), Text::tr("P_h", "symbol"),
                                           "kW", "hp"};
inline constexpr Key<Power> shaftPower{"shaft_power", Text::tr("Shaft power"), Text::tr("P_s", "symbol"), "kW", "hp"};
inline constexpr Key<double> velocityCorrection{"velocity_correction", Text::tr("Velocity correction"),
                                                Text::tr("δ", "symbol")};
inline constexpr Key<Resistance> specificResistance{"specific_resistance", Text::tr("Specific resistance"),
                                                    Text::tr("S_0", "symbol"), "s2/m6"};
inline constexpr Term pump{"pump", Kind::Pump, Text::tr("Pump curve")};
inline constexpr auto pumpEfficiency = ratioKey("pump_efficiency", Text::tr("Pump efficiency"), Text("η"), "%");
inline constexpr Key<Length> highPointDistance{"high_point_distance", Text::tr("Distance to the high point"),
                                               Text("x_p"), "m", "ft"};
inline constexpr Key<Length> highPointLevel{"high_point_level", Text::tr("Height of the high point"), Text("z_p"), "m",
                                            "ft"};
inline constexpr Key<Length> highPointHead{"high_point_head", Text::tr("Pressure head at the high point"), Text("h_p"),
                                           "m", "ft"};
inline constexpr Key<Length> minPressureHead{"min_pressure_head", Text::tr("Minimum pressure head"), {}, "m", "ft"};
inline constexpr Key<Pressure> steadyPressure{"steady_pressure", Text::tr("Pressure without surge"), Text("p_st"),
                                              "bar", "psi"};
inline constexpr Key<Duration> closureTime{"closure_time", Text::tr("Closure time"), Text("t"), "s"};
inline constexpr Key<Pressure> elasticModulus{"elastic_modulus", Text::tr("Elastic modulus"), Text("E_p"), "GPa",
                                              "psi"};
inline constexpr Key<Length> surgeWall{"surge_wall", Text::tr("Wall thickness for surge"), Text::tr("e_w", "symbol"),
                                       "mm", "in"};
inline constexpr Key<Pressure> pressureRating{"pressure_rating", Text::tr("Pressure rating"), Text("PN"), "bar", "psi"};
inline constexpr Key<Velocity> waveSpeed{"wave_speed", Text::tr("Wave speed"), Text("a"), "m/s", "ft/s"};
inline constexpr Key<Length> surgeHead{"surge_head", Text::tr("Surge by formula"), Text("ΔH"), "m", "ft"};
inline constexpr Key<Pressure> peakPressure{"peak_pressure", Text::tr("Peak pressure"), Text("p_max"), "bar", "psi"};

// The route of a main
inline constexpr Term profile{"profile", Kind::Points, Text::tr("Profile", "of a route")};
inline constexpr Key<Length> pipeLevel{"pipe_level", Text::tr("Level of the pipe"), Text("z"), "m", "ft"};
inline constexpr Key<Length> sourceLevel{"source_level", Text::tr("Source level"), Text("z_0"), "m", "ft"};
inline constexpr Key<Length> deliveryLevel{"delivery_level", Text::tr("Delivery level"), Text("z_L"), "m", "ft"};
inline constexpr Term summits{"summits", Kind::Choice, Text::tr("Summits")};
inline constexpr Key<Length> leastPressureHead{"least_pressure_head", Text::tr("Minimum steady head"), Text("h_min"),
                                               "m", "ft"};
inline constexpr Key<Length> leastPressureDistance{"least_pressure_distance", Text::tr("Distance to the minimum head"),
                                                   Text("x_min"), "m", "ft"};
inline constexpr Key<Length> greatestPressureHead{"greatest_pressure_head", Text::tr("Maximum steady head"),
                                                  Text("h_max"), "m", "ft"};

// Pumps
inline constexpr Key<double> pumps{"pumps", Text::tr("Duty pumps in parallel"), Text("N_p")};
inline constexpr auto pumpSpeed = ratioKey("pump_speed", Text::tr("Pump speed"), Text("n_p"), "%");
inline constexpr Key<Flow> flowPerPump{"flow_per_pump", Text::tr("Flow per pump"), Text("Q_p"), "l/s", "cfs"};
inline constexpr Key<Power> powerPerPump{"power_per_pump", Text::tr("Shaft power per pump"), Text("P_p"), "kW", "hp"};
inline constexpr Key<EnergyPerVolume> hydraulicEnergy{"hydraulic_energy", Text::tr("Hydraulic energy per volume"),
                                                      Text("w_h"),        "kWh/m3",
                                                      "kWh/kgal",         Kind::EnergyPerVolume};
inline constexpr Key<EnergyPerVolume> shaftEnergy{
    "shaft_energy", Text::tr("Shaft energy per volume"), Text("w_s"), "kWh/m3", "kWh/kgal", Kind::EnergyPerVolume};

// The simulated surge
inline constexpr Term valve{"valve", Kind::Choice, Text::tr("Valve")};
inline constexpr Term pumpTrip{"pump_trip", Kind::Choice, Text::tr("Pump trip")};
inline constexpr Key<Duration> runDownTime{"run_down_time", Text::tr("Run-down time"), Text("t_r"), "s"};
inline constexpr Key<Volume> vesselAir{"vessel_air", Text::tr("Initial air volume"), Text("V_0"), "m3", "ft3"};
inline constexpr Key<double> vesselInflowLoss{"vessel_inflow_loss", Text::tr("Vessel’s inflow loss ζ"), Text("ζ_v")};
inline constexpr Key<Length> minSurgeHead{"min_surge_head", Text::tr("Minimum allowed surge head"), {}, "m", "ft"};
inline constexpr Key<Length> surgeGreatestHead{"surge_greatest_head", Text::tr("Maximum head with surge"),
                                               Text("h_s,max"), "m", "ft"};
inline constexpr Key<Length> surgeGreatestDistance{
    "surge_greatest_distance", Text::tr("Distance to the maximum surge head"), Text("x_s,max"), "m", "ft"};
inline constexpr Key<Length> surgeLeastHead{"surge_least_head", Text::tr("Minimum head with surge"), Text("h_s,min"),
                                            "m", "ft"};
inline constexpr Key<Length> surgeLeastDistance{"surge_least_distance", Text::tr("Distance to the minimum surge head"),
                                                Text("x_s,min"), "m", "ft"};
inline constexpr Key<Length> surgeRise{"surge_rise", Text::tr("Simulated rise"), Text("ΔH_s"), "m", "ft"};
inline constexpr Key<Volume> vesselGreatestAir{"vessel_greatest_air", Text::tr("Maximum air volume"), Text("V_max"),
                                               "m3", "ft3"};
inline constexpr Key<Duration> partingTime{"parting_time", Text::tr("Time to column separation"), Text("t_p"), "s"};

// Economy of mains
inline constexpr Key<double> economicFactor{"economic_factor", Text::tr("Economic factor"),
                                            Text::tr("ϑ", "symbol of the economic factor")};
inline constexpr Key<double> energyPrice{"energy_price", Text::tr("Energy price per kWh"), Text("σ")};
inline constexpr Key<double> energyUnevenness{"energy_unevenness", Text::tr("Energy unevenness factor"), Text("γ")};
inline constexpr Key<double> paybackYears{"payback_years", Text::tr("Payback period in years"), Text("T_p")};
inline constexpr Key<double> pipeCost{"pipe_cost", Text::tr("Pipe cost coefficient"), Text("b")};
inline constexpr Key<Flow> limitFlow{"limit_flow", Text::tr("Economic limit flow"), Text::tr("Q_e", "symbol"), "l/s",
                                     "cfs"};

/// Returns whether the term is measured from a datum. Such a value is rounded to decimal places, and its ratio to
/// another level means nothing.
constexpr bool isLevel(const Term& term) {
    return &term == &upstreamInvert || &term == &downstreamInvert || &term == &upstreamGround ||
           &term == &downstreamGround || &term == &outfallLevel || &term == &upstreamWaterLevel ||
           &term == &downstreamWaterLevel || &term == &manholeWaterLevel || &term == &pipeLevel ||
           &term == &sourceLevel || &term == &deliveryLevel;
}

} // namespace gradeline::key
