#include "engine/sewers/peak_rules.h"

#include "engine/flow/root.h"
#include "engine/model/keys.h"
#include "engine/sewers/rule_set_table.h"

#include <cmath>

namespace gradeline {
namespace {

constexpr std::string_view asTheDesignRules = "by-rules";

double harmonFactor(double population) {
    return 1.0 + 14.0 / (4.0 + std::sqrt(population / 1000.0));
}

double babbittFactor(double population) {
    return 5.0 / std::pow(std::max(1.0, population / 1000.0), 0.2);
}

// The flows below are mean flows in l/s.

double frenchFactor(double flow) {
    return 1.5 + 2.5 / std::max(1.0, std::sqrt(flow));
}

/// SP 32.13330 and TCVN 7957 share this table, and differ only below its first row.
double tabulatedFactor(double flow, double belowTheTable) {
    constexpr std::array<Sample, 9> table{
        {{5, 2.5}, {10, 2.1}, {20, 1.9}, {50, 1.7}, {100, 1.6}, {300, 1.55}, {500, 1.5}, {1000, 1.47}, {5000, 1.44}}};

    const auto* next = std::ranges::upper_bound(table, flow * (1.0 + 1e-12), {}, &Sample::x);
    if (next == table.begin())
        return belowTheTable;
    if (next == table.end())
        return table.back().y;

    const Sample& previous = *std::prev(next);
    return std::lerp(previous.y, next->y, (flow - previous.x) / (next->x - previous.x));
}

double russianFactor(double flow) {
    return tabulatedFactor(flow, 3.0);
}

double vietnameseFactor(double flow) {
    return tabulatedFactor(flow, 2.5);
}

/// One way to find the peak factor.
struct PeakRule {
    enum class Basis { Population, MeanFlow };

    std::string_view id;
    Text label;
    Basis basis{};
    double (*factor)(double) = nullptr;
    const char* formula = nullptr; ///< This is the step of the working. A rule with a table has none.
};

constexpr std::array peakRules{
    PeakRule{"harmon", Text("Harmon"), PeakRule::Basis::Population, harmonFactor, "1 + 14/(4 + sqrt(population/1000))"},
    PeakRule{"babbitt", Text("Babbitt"), PeakRule::Basis::Population, babbittFactor, "5/max(1, population/1000)^0.2"},
    PeakRule{"fr1977", Text::tr("Instruction of 1977 (France)"), PeakRule::Basis::MeanFlow, frenchFactor,
             "1.5 + 2.5/max(1, sqrt(1000*mean_flow))"},
    PeakRule{"sp32", Text::tr("SP 32.13330 (Russia)"), PeakRule::Basis::MeanFlow, russianFactor},
    PeakRule{"tcvn7957", Text::tr("TCVN 7957 (Vietnam)"), PeakRule::Basis::MeanFlow, vietnameseFactor}};

const PeakRule& selectPeakRule(const Standard& standard, const Inputs& inputs) {
    std::string_view id = standard.choiceOf(inputs, key::peakRule);
    const RuleSet* set = findRuleSet(inputs.choice(key::rules));
    if (id == asTheDesignRules && set)
        id = set->peakRule;

    for (const PeakRule& rule : peakRules) {
        if (rule.id == id)
            return rule;
    }
    throw Error::input(
        key::peakRule,
        {Text::tr("These design rules have no peak factor formula. Choose one, or give %1."), {key::peakFactor}});
}

} // namespace

std::vector<Choice> peakRuleChoices() {
    std::vector<Choice> choices{{asTheDesignRules, Text::tr("As the design rules")}};
    for (const PeakRule& rule : peakRules)
        choices.push_back({rule.id, rule.label});
    return choices;
}

double peakFactorByRule(const Standard& standard, const Inputs& inputs, double population, Flow meanFlow) {
    const PeakRule& rule = selectPeakRule(standard, inputs);
    if (rule.basis == PeakRule::Basis::MeanFlow)
        return rule.factor(1000.0 * meanFlow.value());

    if (population == 0.0)
        throw Error::input(
            key::peakRule,
            {Text::tr("This rule needs a population. For a mean inflow alone, choose another rule or give %1."),
             {key::peakFactor}});
    return rule.factor(population);
}

void explainPeakFactor(Working& working, const Result& result) {
    const PeakRule& rule = selectPeakRule(*result.standard, result.inputs);
    if (rule.formula)
        working.show(key::peakFactor, rule.formula);
    else
        working.state(key::peakFactor(result.values.at(key::peakFactor)),
                      {Text::tr("From the table of %1, by the mean flow."), {rule.label}});
}

} // namespace gradeline
