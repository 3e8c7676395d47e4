#pragma once

#include <string_view>

// These are the ids of checks, warnings, notes and unknowns. They are a public contract, frozen in
// tests/data/published-ids.txt.
namespace gradeline {

namespace checkId {
inline constexpr std::string_view capacity = "capacity";
inline constexpr std::string_view deposits = "deposits";
inline constexpr std::string_view maxFill = "max_fill";
inline constexpr std::string_view minFill = "min_fill";
inline constexpr std::string_view minVelocity = "min_velocity";
inline constexpr std::string_view minShallowVelocity = "min_shallow_velocity";
inline constexpr std::string_view maxVelocity = "max_velocity";
inline constexpr std::string_view minSlope = "min_slope";
inline constexpr std::string_view minSize = "min_size";
inline constexpr std::string_view freeSurface = "free_surface";
inline constexpr std::string_view maxLoss = "max_loss";
inline constexpr std::string_view economic = "economic";
inline constexpr std::string_view pumpFlow = "pump_flow";
inline constexpr std::string_view pressureRating = "pressure_rating";
inline constexpr std::string_view minPressure = "min_pressure";
inline constexpr std::string_view minCover = "min_cover";
inline constexpr std::string_view maxDepth = "max_depth";
inline constexpr std::string_view sizeOrder = "size_order";
inline constexpr std::string_view invertOrder = "invert_order";
inline constexpr std::string_view flooding = "flooding";
inline constexpr std::string_view vapour = "vapour";
inline constexpr std::string_view noResult = "no_result";
} // namespace checkId

namespace warningId {
inline constexpr std::string_view surcharged = "surcharged";
inline constexpr std::string_view twoDepths = "two_depths";
inline constexpr std::string_view unstableFill = "unstable_fill";
inline constexpr std::string_view nearCritical = "near_critical";
inline constexpr std::string_view airEntrainment = "air_entrainment";
inline constexpr std::string_view steep = "steep";
inline constexpr std::string_view notCalculated = "not_calculated";
inline constexpr std::string_view noSeries = "no_series";
inline constexpr std::string_view unusualVelocity = "unusual_velocity";
inline constexpr std::string_view helicalPartFull = "helical_part_full";
inline constexpr std::string_view jump = "jump";
inline constexpr std::string_view backwater = "backwater";
inline constexpr std::string_view backedUp = "backed_up";
inline constexpr std::string_view unchecked = "unchecked";
inline constexpr std::string_view transitional = "transitional";
inline constexpr std::string_view inexact = "inexact";
inline constexpr std::string_view fallingMain = "falling_main";
inline constexpr std::string_view lowPressure = "low_pressure";
inline constexpr std::string_view outsidePumpCurve = "outside_pump_curve";
inline constexpr std::string_view noLimitFlow = "no_limit_flow";
inline constexpr std::string_view outsideRange = "outside_range";
inline constexpr std::string_view implausible = "implausible";
inline constexpr std::string_view gravityPipe = "gravity_pipe";
inline constexpr std::string_view oversized = "oversized";
inline constexpr std::string_view inletControl = "inlet_control";
inline constexpr std::string_view outletSubmerged = "outlet_submerged";
inline constexpr std::string_view foulRules = "foul_rules";
inline constexpr std::string_view highVelocity = "high_velocity";
inline constexpr std::string_view aboveSeriesRating = "above_series_rating";
inline constexpr std::string_view unreadColumn = "unread_column";
inline constexpr std::string_view differs = "differs";
inline constexpr std::string_view needsMoreFall = "needs_more_fall";
inline constexpr std::string_view twoGrounds = "two_grounds";
inline constexpr std::string_view severalOutfalls = "several_outfalls";
inline constexpr std::string_view lessFlow = "less_flow";
inline constexpr std::string_view aboveSource = "above_source";
inline constexpr std::string_view steepRoute = "steep_route";
inline constexpr std::string_view partFull = "part_full";
inline constexpr std::string_view overspeed = "overspeed";
inline constexpr std::string_view columnParts = "column_parts";
inline constexpr std::string_view surgeVacuum = "surge_vacuum";
inline constexpr std::string_view unusedInput = "unused_input";
inline constexpr std::string_view hiddenCells = "hidden_cells";
} // namespace warningId

/// These ids name what a job can require, but what was not checked.
namespace itemId {
inline constexpr std::string_view selfCleansing = "self_cleansing";
inline constexpr std::string_view steadyDepth = "steady_depth";
inline constexpr std::string_view variedFlow = "varied_flow";
inline constexpr std::string_view pressureRating = "pressure_rating";
inline constexpr std::string_view minPressure = "min_pressure";
inline constexpr std::string_view surge = "surge";
inline constexpr std::string_view shutOffHead = "shut_off_head";
inline constexpr std::string_view staticHead = "static_head";
inline constexpr std::string_view pumpCurve = "pump_curve";
inline constexpr std::string_view economic = "economic";
inline constexpr std::string_view formulaRange = "formula_range";
inline constexpr std::string_view limits = "limits";
inline constexpr std::string_view unreadColumn = "unread_column";
inline constexpr std::string_view minCover = "min_cover";
inline constexpr std::string_view flooding = "flooding";
inline constexpr std::string_view otherReaches = "other_reaches";
inline constexpr std::string_view pumpTrip = "pump_trip";
inline constexpr std::string_view valveClosure = "valve_closure";
inline constexpr std::string_view unusedInput = "unused_input";
} // namespace itemId

namespace noteId {
inline constexpr std::string_view sizing = "sizing";
inline constexpr std::string_view notWaived = "not_waived";
inline constexpr std::string_view designFlowOnly = "design_flow_only";
inline constexpr std::string_view leastFlow = "least_flow";
inline constexpr std::string_view openChannel = "open_channel";
inline constexpr std::string_view noLength = "no_length";
inline constexpr std::string_view noLowPoint = "no_low_point";
inline constexpr std::string_view noPumpCurve = "no_pump_curve";
inline constexpr std::string_view flowFromAbove = "flow_from_above";
inline constexpr std::string_view backwater = "backwater";
inline constexpr std::string_view summits = "summits";
inline constexpr std::string_view lowPoints = "low_points";
inline constexpr std::string_view surgeEvent = "surge_event";
inline constexpr std::string_view surgeScope = "surge_scope";
inline constexpr std::string_view skippedRow = "skipped_row";
} // namespace noteId

namespace unknownId {
inline constexpr std::string_view depth = "depth";
inline constexpr std::string_view flow = "flow";
inline constexpr std::string_view size = "size";
inline constexpr std::string_view slope = "slope";
inline constexpr std::string_view fullFlow = "full_flow";
inline constexpr std::string_view headLoss = "head_loss";
inline constexpr std::string_view duty = "duty";
inline constexpr std::string_view section = "section";
} // namespace unknownId

} // namespace gradeline
