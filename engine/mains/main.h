#pragma once

#include "engine/mains/standard.h"

namespace gradeline {

/// One main under one pressure method: what the solver and the checks work on. It refers to its inputs.
struct Main {
    const MainStandard* standard = nullptr;
    const Inputs* inputs = nullptr;
    Water water;
    Pipe pipe;                            ///< Its bore is zero while it is still to be found
    std::shared_ptr<const MainLaw> law{}; ///< Null until the pipe is settled
    Flow flow{};

    static Main of(const Result& result);

    /// With all its losses; of zero length if none is given.
    [[nodiscard]] Pipeline pipeline() const;
};

} // namespace gradeline
