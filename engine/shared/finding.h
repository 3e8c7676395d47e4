#pragma once

#include "engine/model/result.h"
#include "engine/shared/size_search.h"

namespace gradeline {

/// What a solver has found out, beside the state of its own family.
struct Finding {
    const Unknown* unknown = nullptr;
    const Term* answer = nullptr;
    std::optional<Length> requiredBore{};
    std::vector<Warning> warnings{};
    Message sizing{}; ///< Why this size was chosen

    /// The search must have found a size.
    void explainSize(const SizeChoice& choice);
    void writeTo(Result& result) const;
};

} // namespace gradeline
