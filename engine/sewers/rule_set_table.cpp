#include "engine/sewers/rule_set_table.h"

#include "engine/model/keys.h"

#include <algorithm>

namespace gradeline {
namespace {

// Sizes are in millimetres.
constexpr double anySize = 1e9;
constexpr double inchInMillimetres = 25.4;

Limit forAllSizes(Criterion criterion, Measure value, std::vector<Circumstance> when = {}) {
    return {criterion, value.term, {{anySize, value.si}}, std::move(when)};
}

Limit minimumSize(double size, std::vector<Circumstance> when = {}) {
    return forAllSizes(Criterion::MinSize, key::minSize(millimetres(size)), std::move(when));
}

Limit maximumVelocity(double velocity, std::vector<Circumstance> when = {}) {
    return forAllSizes(Criterion::MaxVelocity, key::maxVelocity(metresPerSecond(velocity)), std::move(when));
}

Limit mayRunFull() {
    return forAllSizes(Criterion::MaxFill, key::maxFill(Fill(1.0)));
}

Limit unconfirmed(Limit limit) {
    limit.caveat = unconfirmedSource;
    return limit;
}

RuleSet russianRules() {
    using enum Circumstance;
    return {
        .id = "sp32",
        .label = Text::tr("SP 32.13330 (Russia)"),
        .source = Text::tr("SP 32.13330"),
        .peakRule = "sp32",
        .limits = {
            {Criterion::MaxFill, &key::maxFill, {{250, 0.6}, {400, 0.7}, {900, 0.75}, {anySize, 0.8}}, {FoulSewer}},
            mayRunFull(),
            {Criterion::MinVelocity,
             &key::minVelocity,
             {{250, 0.7}, {400, 0.8}, {500, 0.9}, {800, 1.0}, {900, 1.15}, {1200, 1.2}, {1500, 1.3}, {anySize, 1.5}}},
            maximumVelocity(8.0, {FoulSewer, MetalOrPlasticPipe}),
            maximumVelocity(4.0, {FoulSewer}),
            maximumVelocity(10.0, {MetalOrPlasticPipe}),
            maximumVelocity(7.0),
            {Criterion::MinSlope, &key::minSlope, {{150, 0.008}, {200, 0.007}}},
            minimumSize(150, {FoulSewer, WithinBlock}),
            minimumSize(200, {FoulSewer}),
            minimumSize(200, {WithinBlock}),
            minimumSize(250),
        }};
}

RuleSet vietnameseRules() {
    using enum Circumstance;
    return {.id = "tcvn7957",
            .label = Text::tr("TCVN 7957 (Vietnam)"),
            .source = Text("TCVN 7957:2008"),
            .caveat = unconfirmedSource,
            .peakRule = "tcvn7957",
            .limits = {
                {Criterion::MaxFill, &key::maxFill, {{300, 0.6}, {450, 0.7}, {900, 0.75}, {anySize, 0.8}}, {FoulSewer}},
                mayRunFull(),
                {Criterion::MinVelocity,
                 &key::minVelocity,
                 {{200, 0.7}, {400, 0.8}, {500, 0.9}, {800, 1.0}, {1200, 1.15}, {1500, 1.2}, {anySize, 1.3}}},
                maximumVelocity(10.0, {StormSewer, MetalPipe}),
                maximumVelocity(7.0, {StormSewer}),
                maximumVelocity(8.0, {MetalPipe}),
                maximumVelocity(4.0),
                minimumSize(200, {FoulSewer}),
                minimumSize(400),
            }};
}

RuleSet frenchRules() {
    using enum Circumstance;
    return {.id = "fr1977",
            .label = Text::tr("Instruction of 1977 (France)"),
            .source = Text::tr("French instruction of 1977"),
            .peakRule = "fr1977",
            .limits = {
                forAllSizes(Criterion::MinHalfFullVelocity, key::minVelocity(metresPerSecond(0.7)), {FoulSewer}),
                forAllSizes(Criterion::MinTenthFlowVelocity, key::minVelocity(metresPerSecond(0.6))),
                forAllSizes(Criterion::MinShallowVelocity, key::minShallowVelocity(metresPerSecond(0.3)), {FoulSewer}),
                forAllSizes(Criterion::MinHundredthFlowVelocity, key::minShallowVelocity(metresPerSecond(0.3))),
                forAllSizes(Criterion::MinFill, key::minFill(Fill(0.2)), {FoulSewer}),
                unconfirmed(minimumSize(200, {FoulSewer})),
                unconfirmed(minimumSize(300)),
            }};
}

/// The Ten States limits are worked out for the bore, so an outer diameter would give too flat a slope. The standard
/// gives 8 in as 200 mm and 48 in as 1200 mm, and these hold for a pipe that is not sized in whole inches.
RuleSet tenStatesRules() {
    using enum Circumstance;
    constexpr double inch = inchInMillimetres;
    constexpr double foot = 0.3048;
    constexpr double justBelow1200 = 1199.9999;
    const auto size = [](Criterion criterion, Length minimum, std::vector<Circumstance> when) {
        Limit limit = forAllSizes(criterion, key::minSize(minimum), std::move(when));
        limit.source = Text("Ten States");
        return limit;
    };

    // clang-format off
    const std::vector<UpTo> minimumSlopes{
        {8 * inch, 0.0040}, {10 * inch, 0.0028}, {12 * inch, 0.0022}, {14 * inch, 0.0017}, {15 * inch, 0.0015},
        {16 * inch, 0.0014}, {18 * inch, 0.0012}, {21 * inch, 0.0010}, {24 * inch, 0.0008}, {27 * inch, 0.00067},
        {30 * inch, 0.00058}, {33 * inch, 0.00052}, {36 * inch, 0.00046}};
    // clang-format on

    return {
        .id = "ten-states",
        .label = Text::tr("Ten States (USA)"),
        .source = Text("Ten States §33.41"),
        .peakRule = "harmon",
        .coversStormSewers = false,
        .countsBoreOfOuterSizes = true,
        .protectionVelocity = metresPerSecond(10.0 * foot),
        .limits = {
            {Criterion::MinReferenceVelocity, &key::minVelocity, {{justBelow1200, 2.0 * foot}, {anySize, 3.0 * foot}}},
            size(Criterion::MinBore, inches(8.0), {SizedByOuterDiameter, SizedInWholeInches}),
            size(Criterion::MinBore, millimetres(200.0), {SizedByOuterDiameter}),
            size(Criterion::MinSize, inches(8.0), {SizedInWholeInches}),
            size(Criterion::MinSize, millimetres(200.0), {}),
            {Criterion::MinSlope, &key::minSlope, minimumSlopes},
        }};
}

RuleSet tractiveRules() {
    Limit maximumFill = forAllSizes(Criterion::MaxFill, key::maxFill(Fill(0.75)));
    maximumFill.airyFill = Fill(0.5);

    return {.id = "tractive",
            .label = Text::tr("Tractive force (Latin America)"),
            .source = Text("NBR 9649"),
            .coversStormSewers = false,
            .minimumFlow = litresPerSecond(1.5),
            .limits = {
                maximumFill,
                maximumVelocity(5.0),
                forAllSizes(Criterion::MinShear, key::minShear(pascals(1.0))),
                minimumSize(100),
            }};
}

} // namespace

const std::vector<RuleSet>& allRuleSets() {
    static const std::vector<RuleSet> sets{russianRules(), vietnameseRules(), frenchRules(), tenStatesRules(),
                                           tractiveRules()};
    return sets;
}

const RuleSet* findRuleSet(std::string_view id) {
    const auto found = std::ranges::find(allRuleSets(), id, &RuleSet::id);
    if (found == allRuleSets().end())
        return nullptr;
    return &*found;
}

bool RuleSet::dependsOn(Circumstance circumstance) const {
    return std::ranges::any_of(limits,
                               [&](const Limit& limit) { return std::ranges::count(limit.when, circumstance) > 0; });
}

} // namespace gradeline
