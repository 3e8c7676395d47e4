#pragma once

#include "engine/model/result.h"

namespace gradeline {

/// What a solver has found out, beside the state of its own family.
struct Finding {
    const Unknown* unknown = nullptr;
    const Term* answer = nullptr;
    std::optional<Length> requiredBore{};
    std::vector<Warning> warnings{};

    void writeTo(Result& result) const;
};

} // namespace gradeline
