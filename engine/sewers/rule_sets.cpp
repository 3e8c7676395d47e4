#include "engine/sewers/rule_sets.h"

#include "engine/model/keys.h"

#include <array>

namespace gradeline {
namespace {

constexpr double anySize = 1e9;

void addBySize(std::vector<Rule>& rules, Criterion criterion, const Term& term, std::initializer_list<UpTo> table,
               Length nominal, Text source) {
    if (const auto limit = limitFor(table, nominal))
        rules.push_back({criterion, {&term, *limit}, source});
}

std::vector<Rule> russianRules(Length nominal, bool metal) {
    constexpr Text source = Text::tr("SP 32.13330, secondary source");
    std::vector<Rule> rules;
    addBySize(rules, Criterion::MaxFill, key::maxFill, {{250, 0.6}, {400, 0.7}, {900, 0.75}, {anySize, 0.8}}, nominal,
              source);
    addBySize(rules, Criterion::MinVelocity, key::minVelocity,
              {{250, 0.7}, {400, 0.8}, {500, 0.9}, {800, 1.0}, {900, 1.15}, {1200, 1.2}, {1500, 1.3}, {anySize, 1.5}},
              nominal, source);
    rules.push_back({Criterion::MaxVelocity, key::maxVelocity(metresPerSecond(metal ? 8.0 : 4.0)), source});
    addBySize(rules, Criterion::MinSlope, key::minSlope, {{150, 0.008}, {200, 0.007}}, nominal, source);
    return rules;
}

std::vector<Rule> vietnameseRules(Length nominal, bool metal, bool storm) {
    constexpr Text source = Text::tr("TCVN 7957:2023, secondary source");
    std::vector<Rule> rules;
    addBySize(rules, Criterion::MaxFill, key::maxFill, {{300, 0.6}, {450, 0.7}, {900, 0.75}, {anySize, 0.8}}, nominal,
              source);
    addBySize(rules, Criterion::MinVelocity, key::minVelocity,
              {{200, 0.7}, {400, 0.8}, {500, 0.9}, {800, 1.0}, {1200, 1.15}, {1500, 1.2}, {anySize, 1.3}}, nominal,
              source);
    const double foulLimit = metal ? 8.0 : 4.0;
    const double stormLimit = metal ? 10.0 : 7.0;
    rules.push_back(
        {Criterion::MaxVelocity, key::maxVelocity(metresPerSecond(storm ? stormLimit : foulLimit)), source});
    return rules;
}

std::vector<Rule> frenchRules() {
    constexpr Text source = Text::tr("French instruction of 1977, secondary source");
    return {{Criterion::MinHalfFullVelocity, key::minVelocity(metresPerSecond(0.7)), source},
            {Criterion::MinShallowVelocity, key::minShallowVelocity(metresPerSecond(0.3)), source},
            {Criterion::MinFill, key::minFill(Fill(0.2)), source}};
}

std::vector<Rule> tenStatesRules(Length nominal) {
    constexpr Text source = Text::tr("Ten States Standards, secondary source");
    constexpr double inch = 25.4;
    std::vector<Rule> rules{{Criterion::MinReferenceVelocity, key::minVelocity(metresPerSecond(2.0 * 0.3048)), source}};
    // clang-format off
    addBySize(rules, Criterion::MinSlope, key::minSlope,
              {{8 * inch, 0.0040}, {10 * inch, 0.0028}, {12 * inch, 0.0022}, {14 * inch, 0.0017}, {15 * inch, 0.0015},
               {16 * inch, 0.0014}, {18 * inch, 0.0012}, {21 * inch, 0.0010}, {24 * inch, 0.0008},
               {27 * inch, 0.00067}, {30 * inch, 0.00058}, {33 * inch, 0.00052}, {36 * inch, 0.00046}},
              nominal, source);
    // clang-format on
    return rules;
}

std::vector<Rule> tractiveRules() {
    constexpr Text source = Text::tr("NBR 9649, secondary source");
    return {{Criterion::MaxFill, key::maxFill(Fill(0.75)), source},
            {Criterion::MaxVelocity, key::maxVelocity(metresPerSecond(5.0)), source},
            {Criterion::MinShear, key::minShear(pascals(1.0)), source}};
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
    return {{"method", Text::tr("Those of the method")},   {"sp32", Text::tr("SP 32.13330 (Russia)")},
            {"tcvn7957", Text::tr("TCVN 7957 (Vietnam)")}, {"fr1977", Text::tr("Instruction of 1977 (France)")},
            {"ten-states", Text::tr("Ten States (USA)")},  {"tractive", Text::tr("Tractive force (Latin America)")}};
}

std::optional<std::vector<Rule>> ruleSet(std::string_view id, const Pipe& pipe, bool metal, std::string_view sewer) {
    const Length nominal = pipe.nominal();
    if (id == "sp32")
        return russianRules(nominal, metal);
    if (id == "tcvn7957")
        return vietnameseRules(nominal, metal, sewer == "storm");
    if (id == "fr1977")
        return frenchRules();
    if (id == "ten-states") // Its slopes are worked out for the bore, so an outer diameter would give too flat a one
        return tenStatesRules(pipe.size && pipe.series->basis == SizeBasis::Outer ? pipe.bore : nominal);
    if (id == "tractive")
        return tractiveRules();
    return std::nullopt;
}

} // namespace gradeline
