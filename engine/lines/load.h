#pragma once

#include "engine/lines/line.h"

namespace gradeline {

/// All that drains to one point of a line. It is summed before any peak is taken, since peaks do not add.
struct Load {
    double population = 0.0;
    Flow meanFlow{}; ///< Of the people alone
    Flow meanInflow{};
    Area catchment{};
    Area runoffArea{};   ///< Σ C·A
    Area coverArea{};    ///< Σ z·A
    Duration time{};     ///< The longest that any rain takes to get here
    Flow passedOn{};     ///< Inflows, infiltration and typed flows, which take no peak factor
    Flow greatestFlow{}; ///< Of any one reach above

    /// Whether there is a flow that takes the peak factor.
    [[nodiscard]] bool hasMeanFlow() const { return population > 0.0 || meanInflow.value() > 0.0; }
    [[nodiscard]] bool hasCatchment() const { return catchment.value() > 0.0; }

    /// Adds what another reach brings.
    void add(const Load& other);
    /// Adds what enters at a reach's upper manhole and along it. Throws an Error that names what is missing.
    void addEntering(const Inputs& given);
    /// The inputs of a pipe with these sums as its own population and catchment, so that its working shows them.
    [[nodiscard]] Inputs addedTo(Inputs pipe, const Standard& standard, const Inputs& given) const;
};

} // namespace gradeline
