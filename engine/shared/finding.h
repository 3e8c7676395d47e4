#pragma once

#include "engine/model/result.h"

namespace gradeline {

/// What a solver has found out, beside the state of its own family.
struct Finding {
    const Unknown* unknown = nullptr;
    const Term* answer = nullptr;
    std::optional<Length> requiredBore{};
    std::vector<Warning> warnings{};
    Message sizing{}; ///< Why this size was chosen

    /// The faults are the names of what the size below does not meet.
    void explainSize(const Pipe& chosen, const Pipe* below, Message faults);
    void writeTo(Result& result) const;
};

} // namespace gradeline
