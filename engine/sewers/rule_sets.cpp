#include "engine/sewers/rule_sets.h"

#include "engine/model/keys.h"
#include "engine/sewers/rule_set_table.h"

#include <array>
#include <cmath>

namespace gradeline {
namespace {

bool isSizedByOuterDiameter(const Pipe& pipe) {
    return pipe.size && pipe.series->basis == SizeBasis::Outer;
}

/// Returns the size that is looked up in the tables of a set.
Length sizeForRuleTables(const RuleSet& set, const Pipe& pipe) {
    if (set.countsBoreOfOuterSizes && isSizedByOuterDiameter(pipe))
        return pipe.bore;
    return pipe.nominal();
}

bool circumstanceApplies(Circumstance circumstance, const Pipe& pipe, Length size, const SewerUse& use) {
    switch (circumstance) {
    case Circumstance::FoulSewer:
        return use.system == "foul";
    case Circumstance::StormSewer:
        return use.system == "storm";
    case Circumstance::WithinBlock:
        return use.withinBlock;
    case Circumstance::MetalPipe:
        return use.metal;
    case Circumstance::MetalOrPlasticPipe:
        return use.metal || use.plastic;
    case Circumstance::SizedByOuterDiameter:
        return isSizedByOuterDiameter(pipe);
    case Circumstance::SizedInWholeInches:
        return std::abs(std::remainder(ratioOf(size, inches(1.0)), 1.0)) < 1e-6;
    }
    return false;
}

Rule makeRuleFromLimit(const Limit& limit, double value, const RuleSet& set) {
    Rule rule{limit.criterion, {limit.field, value}, set.source};
    rule.airyFill = limit.airyFill;
    rule.caveat = set.caveat;

    if (!limit.source.empty())
        rule.source = limit.source;
    if (!limit.caveat.empty())
        rule.caveat = limit.caveat;
    if (limit.field != &key::minSize)
        rule.leastFlow = set.minimumFlow;
    return rule;
}

} // namespace

std::optional<double> limitFor(std::span<const UpTo> table, Length nominal) {
    for (const UpTo& row : table) {
        if (nominal <= millimetres(row.size + 1e-6))
            return row.limit;
    }
    return std::nullopt;
}

std::vector<Choice> ruleSetChoices() {
    std::vector<Choice> choices{{"method", Text::tr("Those of the method")}};
    for (const RuleSet& set : allRuleSets())
        choices.push_back({set.id, set.label});
    return choices;
}

std::optional<std::vector<Rule>> ruleSet(std::string_view id, const Pipe& pipe, const SewerUse& use) {
    const RuleSet* set = findRuleSet(id);
    if (!set)
        return std::nullopt;

    const Length size = sizeForRuleTables(*set, pipe);
    const auto applies = [&](Circumstance circumstance) { return circumstanceApplies(circumstance, pipe, size, use); };

    std::vector<Rule> rules;
    for (const Limit& limit : set->limits) {
        const bool isFieldTaken =
            std::ranges::any_of(rules, [&](const Rule& rule) { return rule.limit.term == limit.field; });
        if (isFieldTaken || !std::ranges::all_of(limit.when, applies))
            continue;

        if (const auto value = limitFor(limit.bySize, size))
            rules.push_back(makeRuleFromLimit(limit, *value, *set));
    }
    return rules;
}

bool coversStormSewers(std::string_view id) {
    const RuleSet* set = findRuleSet(id);
    return !set || set->coversStormSewers;
}

std::optional<Velocity> protectionVelocity(std::string_view id) {
    const RuleSet* set = findRuleSet(id);
    if (!set)
        return std::nullopt;
    return set->protectionVelocity;
}

} // namespace gradeline
