#include "engine/mains/economy.h"

#include "engine/shared/fields.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

constexpr Key<double> energyWeightKey{"energy_weight", Text::tr("Weight of the energy cost"), Text("β")};
constexpr Key<Length> nextBore{"next_bore", Text::tr("Internal diameter of the next size"), Text("d_2"), "mm", "in"};
constexpr Key<Flow> unitLimitFlow{"unit_limit_flow", Text::tr("Limit flow at a factor of 1"), Text::tr("Q_1", "symbol"),
                                  "l/s", "cfs"};

constexpr std::array<const Key<double>*, 4> costKeys{&key::energyPrice, &key::pipeCost, &key::paybackYears,
                                                     &key::energyUnevenness};
constexpr std::array tabulatedFactors{0.5, 0.75, 1.0};

/// Returns the bore of the next size. After the largest size, the series is assumed to continue by its last step.
Length nextBoreOf(const Pipe& pipe) {
    const auto& sizes = pipe.series->sizes;
    if (pipe.size != &sizes.back())
        return std::next(pipe.size)->bore;
    if (sizes.size() > 1)
        return pipe.bore * ratioOf(pipe.bore, std::prev(pipe.size)->bore);
    return pipe.bore * 1.25;
}

void explainLimitFlowFromCosts(Working& working, const Pipe& pipe, const OwnCosts& costs) {
    const CostModel& model = costModelOf(pipe);
    working.show(
        energyWeightKey(energyWeight(model, costs)),
        withConstants("24*365*1000/102*(energy_price*energy_unevenness*{}/(pump_efficiency*(1/payback_years + {})))",
                      {model.k, model.depreciation}));
    if (&model == &steelCosts)
        working.show(key::economicFactor, withConstants("{}*energy_weight/({}*pipe_cost)", {model.m, model.alpha}));

    working.know(nextBore(nextBoreOf(pipe)));
    working.show(
        key::limitFlow,
        withConstants(
            "(pipe_cost/energy_weight*((next_bore^{} - diameter^{})/(diameter^(-{}) - next_bore^(-{}))))^(1/{})",
            {model.alpha, model.alpha, model.m, model.m, model.n + 1.0}));
}

} // namespace

bool asksEconomy(const Inputs& inputs) {
    return inputs.has(key::economicFactor) ||
           std::ranges::any_of(costKeys, [&](const Term* term) { return inputs.has(*term); });
}

std::optional<OwnCosts> ownCostsOf(const Inputs& inputs) {
    const auto* given = std::ranges::find_if(costKeys, [&](const Term* term) { return inputs.has(*term); });
    if (given == costKeys.end())
        return std::nullopt;

    const auto required = [&](const Key<double>& key) { return neededWith(inputs, key, **given); };
    return OwnCosts{required(key::energyPrice), required(key::energyUnevenness), required(key::pumpEfficiency),
                    required(key::paybackYears), required(key::pipeCost)};
}

const CostModel& costModelOf(const Pipe& pipe) {
    if (isPlastic(pipe.material))
        return plasticCosts;

    const bool isIron = pipe.material == PipeMaterial::CastIron || pipe.material == PipeMaterial::DuctileIron;
    return isIron ? castIronCosts : steelCosts;
}

std::optional<Flow> economicLimit(const Inputs& inputs, const Pipe& pipe) {
    if (!asksEconomy(inputs))
        return std::nullopt;

    const auto factor = inputs.get(key::economicFactor);
    if (!pipe.size)
        throw Error::input(factor ? key::economicFactor : key::energyPrice,
                           Text::tr("The economic size needs a pipe from a series."));
    if (const auto costs = ownCostsOf(inputs))
        return limitFlowBetween(pipe.bore, nextBoreOf(pipe), costModelOf(pipe), *costs);

    if (std::ranges::none_of(pipe.series->sizes, [](const PipeSize& size) { return size.limitFlows.has_value(); }))
        throw Error::input(key::economicFactor,
                           Text::tr("The book gives limit flows for its welded steel, cast iron and plastic series "
                                    "only. For this series, give your own costs."));
    if (!pipe.size->limitFlows)
        return std::nullopt;

    const auto* column = std::ranges::find(tabulatedFactors, factor.value());
    if (column != tabulatedFactors.end())
        return (*pipe.size->limitFlows)[static_cast<std::size_t>(column - tabulatedFactors.begin())];
    return pipe.size->limitFlows->back() / std::cbrt(factor.value());
}

void explainEconomy(Working& working, const Result& result) {
    const auto limit = result.values.get(key::limitFlow);
    if (!limit)
        return;

    if (const auto costs = ownCostsOf(result.inputs)) {
        explainLimitFlowFromCosts(working, result.pipe, *costs);
    } else if (std::ranges::count(tabulatedFactors, result.values.at(key::economicFactor)) > 0) {
        working.state(key::limitFlow(*limit), Text::tr("From the book’s table."));
    } else {
        working.state(unitLimitFlow(result.pipe.size->limitFlows.value().back()), Text::tr("From the book’s table."));
        working.show(key::limitFlow, "unit_limit_flow/cbrt(economic_factor)");
    }
}

} // namespace gradeline
