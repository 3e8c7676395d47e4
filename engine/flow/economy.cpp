#include "engine/flow/economy.h"

#include <cmath>

namespace gradeline {

double energyWeight(const CostModel& model, const OwnCosts& costs) {
    return 24.0 * 365.0 * 1000.0 / 102.0 * costs.energyPrice * costs.unevenness * model.k /
           (costs.efficiency * (1.0 / costs.paybackYears + model.depreciation));
}

double economicFactorOf(const CostModel& model, const OwnCosts& costs) {
    const double steelCost = costs.pipeCost * steelCosts.bookCost / model.bookCost;
    return steelCosts.m * energyWeight(steelCosts, costs) / (steelCosts.alpha * steelCost);
}

Flow limitFlowBetween(Length smaller, Length larger, const CostModel& model, const OwnCosts& costs) {
    const double d1 = smaller.value();
    const double d2 = larger.value();
    const double power = costs.pipeCost / energyWeight(model, costs) *
                         (std::pow(d2, model.alpha) - std::pow(d1, model.alpha)) /
                         (std::pow(d1, -model.m) - std::pow(d2, -model.m));
    return cubicMetresPerSecond(std::pow(power, 1.0 / (model.n + 1.0)));
}

} // namespace gradeline
