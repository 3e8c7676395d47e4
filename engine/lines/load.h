#pragma once

#include "engine/lines/line.h"

namespace gradeline {

/// Everything that drains to one point of a line. It is summed before any peak is taken, since peaks do not add.
struct Load {
    double population = 0.0;
    Flow meanFlow{}; ///< This is the mean flow of the people alone.
    Flow meanInflow{};
    Area catchment{};
    Area runoffArea{};   ///< This is Σ C·A.
    Area coverArea{};    ///< This is Σ z·A.
    Duration time{};     ///< This is the longest time that any rain takes to get here.
    Flow unpeakedFlow{}; ///< Inflows, infiltration and given flows take no peak factor.
    Flow maximumFlow{};  ///< This is the maximum flow of any one reach above.

    /// Returns whether there is a flow that takes the peak factor.
    [[nodiscard]] bool hasMeanFlow() const { return population > 0.0 || meanInflow.value() > 0.0; }
    [[nodiscard]] bool hasCatchment() const { return catchment.value() > 0.0; }

    /// Adds the load that another reach brings.
    void add(const Load& other);
    /// Adds what enters at a reach's upper manhole and along it. Throws an Error that names what is missing.
    void addEntering(const Inputs& given);
    /// Returns the inputs of a pipe with these sums as its population and catchment, so that its working shows them.
    [[nodiscard]] Inputs addToInputs(Inputs pipe, const Standard& standard, const Inputs& given) const;
};

} // namespace gradeline
