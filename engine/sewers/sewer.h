#pragma once

#include "engine/sewers/standard.h"

namespace gradeline {

/// One pipe under one gravity method. The solver and the checks work on it. It does not own its inputs.
struct Sewer {
    const SewerStandard* standard = nullptr;
    const Inputs* inputs = nullptr;
    Water water;
    Pipe pipe;                                ///< Its bore is zero until the size has been found.
    std::shared_ptr<const SewerLaw> law{};    ///< It is null until the pipe is known.
    std::shared_ptr<const Inputs> measured{}; ///< These inputs include a roughness that has been solved for.

    static Sewer of(const Result& result);
    /// Returns the sewer as the inputs give it, without a law.
    static Sewer given(const SewerStandard& standard, const Inputs& inputs, const Catalogue& catalogue);

    /// Returns the same sewer with another pipe, and with the law of that pipe.
    [[nodiscard]] Sewer withPipe(const Pipe& other) const;
    [[nodiscard]] Channel channel() const { return {*law, pipe.section()}; }
    [[nodiscard]] std::vector<Rule> rules(std::optional<Flow> flow) const;
    /// Returns the state at this slope and flow, with the dry-weather flow of the inputs.
    [[nodiscard]] SewerState carrying(Slope slope, Flow flow) const;
};

} // namespace gradeline
