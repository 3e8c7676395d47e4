#pragma once

#include "engine/sewers/rule_sets.h"
#include "sewer_rules.h"

namespace gradeline {

/// Returns the limits of a rule set, or nothing for the method's own rules.
inline std::optional<std::vector<Rule>> ruleSet(std::string_view id, const Pipe& pipe, bool metal,
                                                std::string_view sewer) {
    return ruleSet(id, pipe, SewerUse{sewer, metal, !metal && isPlastic(pipe.material)});
}

} // namespace gradeline
