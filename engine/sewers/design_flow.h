#pragma once

#include "engine/model/keys.h"
#include "engine/model/standard.h"

namespace gradeline {

// These functions calculate the flow of a sewer from the people and the rain that it serves.

inline constexpr std::array<const Term*, 7> designFlowResults{&key::meanFlow,  &key::peakFactor,        &key::foulFlow,
                                                              &key::intensity, &key::runoffCoefficient, &key::stormFlow,
                                                              &key::lowFlow};

/// Returns the way to give the flow by any of population, catchment and mean inflow.
Way loadWay();
/// Returns the slots of the further inputs that a population, a catchment or a mean inflow needs.
std::vector<Slot> designFlowSlots();
bool hasLoad(const Inputs& inputs);
/// Returns whether a term is the population, the catchment, the mean inflow, or a field that goes with them.
bool isLoadField(const Term& term);
Inputs withoutLoad(const Inputs& inputs);

/// A design flow, with the intermediate values of its calculation.
struct DesignFlow {
    Flow flow{};
    std::optional<Flow> dryWeather{}; ///< It is set if there are both people and rain.
    std::vector<Measure> values{};

    /// Sets this flow in the inputs. If they already have a dry-weather flow, it is kept.
    void applyTo(Inputs& inputs) const;
    void writeTo(Result& result) const;
};

/// Calculates the design flow. Throws an Error that names a missing input.
DesignFlow calculateDesignFlow(const Standard& standard, const Inputs& inputs);
void explainDesignFlow(Working& working, const Result& result);

} // namespace gradeline
