#pragma once

#include "engine/sewers/rule_sets.h"

// The design rules for sewers, as data. Each set is one row of the table in rule_set_table.cpp.
namespace gradeline {

/// A fact about a sewer or its pipe that a limit can depend on.
enum class Circumstance {
    FoulSewer,
    StormSewer,
    WithinBlock,
    MetalPipe,
    MetalOrPlasticPipe,
    SizedByOuterDiameter,
    SizedInWholeInches
};

/// One limit of a rule set. Of the limits that share a field, the first one whose circumstances all hold counts.
struct Limit {
    Criterion criterion{};
    const Term* field = nullptr; ///< The user overrides the limit with this field.
    std::vector<UpTo> bySize;    ///< The values are in SI. A size above the last row has no limit.
    std::vector<Circumstance> when{};
    Text source{};                  ///< It is empty for the source of the set.
    Text caveat{};                  ///< It is empty for the caveat of the set.
    std::optional<Fill> airyFill{}; ///< This maximum fill applies to a flow that entrains air.
};

/// The design rules of one country or authority.
struct RuleSet {
    std::string_view id;
    Text label;
    Text source;
    Text caveat = secondarySource;
    std::string_view peakRule{}; ///< This is the id of its rule for the peak factor, if it has one.
    bool coversStormSewers = true;
    bool countsBoreOfOuterSizes = false; ///< A pipe that is sized by its outer diameter takes the limits of its bore.
    Flow minimumFlow{};                  ///< A smaller flow is checked as this one.
    std::optional<Velocity> protectionVelocity{};
    std::vector<Limit> limits;

    [[nodiscard]] bool dependsOn(Circumstance circumstance) const;
};

const std::vector<RuleSet>& allRuleSets();
/// Returns null for the method's own rules, and for an id that is not known.
const RuleSet* findRuleSet(std::string_view id);

} // namespace gradeline
