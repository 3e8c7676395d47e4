#pragma once

#include "engine/model/result.h"
#include "engine/shared/size_search.h"

namespace gradeline {

/// Holds what a solver has found out, apart from the state that is special to sewers or to mains.
struct Finding {
    const Unknown* unknown = nullptr;
    const Term* answer = nullptr;
    std::optional<Length> requiredBore{};
    std::vector<Warning> warnings{};
    Message sizing{}; ///< It says why this size was chosen.

    /// The search must have found a size.
    void explainSize(const SizeChoice& choice);
    void writeTo(Result& result) const;
};

} // namespace gradeline
