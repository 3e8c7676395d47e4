#include "engine/jobs/line/lists/cumulative_values.h"

#include "engine/lists/list_terms.h"

#include <cmath>
#include <map>

namespace gradeline {
namespace {

/// A load has one term for what a single reach adds, and one for its sum down the line.
struct SummedLoad {
    const Term* own;
    const Term* total;
};

constexpr std::array<SummedLoad, 4> summedLoads{{{&key::population, &listKey::totalPopulation},
                                                 {&key::catchment, &listKey::totalCatchment},
                                                 {&key::inflow, &listKey::totalInflow},
                                                 {&key::meanInflow, &listKey::totalMeanInflow}}};

std::optional<double> numberIn(const Inputs& inputs, const Term& term) {
    if (const auto* number = std::get_if<double>(inputs.find(term)))
        return *number;
    return std::nullopt;
}

bool isGivenAnywhere(const Term& term, const std::vector<ListedReach>& reaches, const Inputs& options) {
    return options.has(term) ||
           std::ranges::any_of(reaches, [&](const ListedReach& reach) { return reach.inputs().has(term); });
}

/// Returns the reaches so that each comes after all that lie above it. The reaches of a loop are left out, and the
/// design reports them.
std::vector<ListedReach*> reachesInFlowOrder(std::vector<ListedReach>& reaches) {
    std::map<std::string_view, std::size_t> stillToArrive;
    std::multimap<std::string_view, ListedReach*> leaving;
    for (ListedReach& reach : reaches) {
        ++stillToArrive[reach.to];
        leaving.emplace(reach.from, &reach);
    }

    std::vector<ListedReach*> order;
    for (ListedReach& reach : reaches) {
        if (!stillToArrive.contains(reach.from))
            order.push_back(&reach);
    }

    for (std::size_t index = 0; index < order.size(); ++index) {
        const std::string& manhole = order[index]->to;
        if (--stillToArrive[manhole] > 0)
            continue;

        const auto [first, last] = leaving.equal_range(manhole);
        for (auto next = first; next != last; ++next)
            order.push_back(next->second);
    }
    return order;
}

/// If the list's sum is greater than the calculated one, the list may include a load that was not read.
void compareWithSum(Measure listed, double sum, double rounding, Remarks& remarks) {
    constexpr double allowedShare = 0.02;
    if (std::abs(listed.si - sum) <= rounding + allowedShare * sum)
        return;

    remarks.warn(warningId::differs, {Text::tr("The list gives %1 as %2, and this calculation as %3."),
                                      {*listed.term, listed, Measure{listed.term, sum}}});
    if (listed.si > sum)
        remarks.leaveOpen(itemId::otherReaches, Text::tr("The sum in the list is greater, so a load may be missing."));
}

void resolveSummedLoad(const SummedLoad& load, const std::vector<ListedReach*>& order, bool hasOwnValues,
                       const ListMethod& method, const Inputs& options) {
    std::map<std::string_view, double> arriving;
    for (ListedReach* reach : order) {
        const double above = arriving[reach->from];
        const auto listed = numberIn(reach->inputs(), *load.total);
        const double rounding = listed ? method.roundingOf(*load.total, reach->source) : 0.0;
        double own = numberIn(reach->inputs(), *load.own).value_or(numberIn(options, *load.own).value_or(0.0));

        if (listed && hasOwnValues) {
            compareWithSum({load.total, *listed}, above + own, rounding, reach->remarks());
        } else if (listed) {
            // The totals of two branches may each have been rounded up.
            if (*listed < 0.99 * above - rounding)
                reach->addFault(
                    Error::input(*load.total, {Text::tr("This is less than the %1 of the upstream reaches."),
                                               {Measure{load.total, above}}}));

            const double difference = *listed - above;
            own = difference > 1e-9 * above ? difference : 0.0;
            reach->inputs().set({load.own, own});
        }
        arriving[reach->to] += above + own;
    }
}

} // namespace

void resolveCumulativeValues(std::vector<ListedReach>& reaches, const ListMethod& method, const Inputs& options) {
    bool hasOwnFlows = isGivenAnywhere(key::flow, reaches, options);
    for (const SummedLoad& load : summedLoads) {
        if (method.reads(*load.total)) {
            const bool hasOwnValues = isGivenAnywhere(*load.own, reaches, options);
            resolveSummedLoad(load, reachesInFlowOrder(reaches), hasOwnValues, method, options);
            for (ListedReach& reach : reaches)
                reach.inputs().erase(*load.total);
        }
        hasOwnFlows = hasOwnFlows || isGivenAnywhere(*load.own, reaches, options);
    }

    for (ListedReach& reach : reaches) {
        const auto listed = reach.inputs().get(listKey::totalFlow);
        reach.inputs().erase(listKey::totalFlow);
        if (listed && hasOwnFlows)
            reach.listedFlow = listed;
        else if (listed)
            reach.inputs().set(key::flow(*listed));
    }
}

void compareListedFlow(Flow listed, double rounding, Result& result) {
    Remarks remarks;
    const Flow calculated = result.values.get(key::flow).value_or(Flow());
    compareWithSum(listKey::totalFlow(listed), calculated.value(), rounding, remarks);
    remarks.addTo(result);
}

} // namespace gradeline
