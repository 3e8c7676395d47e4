#pragma once

#include "engine/model/keys.h"
#include "engine/model/standard.h"

namespace gradeline {

// The flow of a sewer from the people and the rain that it serves.

inline constexpr std::array<const Term*, 7> designFlowResults{&key::meanFlow,  &key::peakFactor,        &key::foulFlow,
                                                              &key::intensity, &key::runoffCoefficient, &key::stormFlow,
                                                              &key::lowFlow};

/// The way to give the flow by any of population, catchment and mean inflow.
Way loadWay();
/// What these need beside them.
std::vector<Slot> designFlowSlots();
bool hasLoad(const Inputs& inputs);
/// Whether it is the population, the catchment, the mean inflow, or a field that goes with them.
bool isOfLoad(const Term& term);
Inputs withoutLoad(const Inputs& inputs);

/// A design flow, with the values on the way to it.
struct DesignFlow {
    Flow flow{};
    std::optional<Flow> dryWeather{}; ///< Where there are both people and rain
    std::vector<Measure> values{};

    /// Gives the inputs this flow. A dry-weather flow of their own stays.
    void giveTo(Inputs& inputs) const;
    void writeTo(Result& result) const;
};

/// Throws an Error that names what is missing.
DesignFlow designFlowOf(const Standard& standard, const Inputs& inputs);
void explainDesignFlow(Working& working, const Result& result);

} // namespace gradeline
