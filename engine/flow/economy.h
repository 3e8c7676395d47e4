#pragma once

#include "engine/units/quantities.h"

// The economic size of a main, after Nguyễn Thị Hồng, Các bảng tính toán thủy lực (2001).
namespace gradeline {

/// A pipe material's gradient J = K·Qⁿ/d^m, and its cost of laying b₀ + b·d^α per metre.
struct CostModel {
    double n = 0.0;
    double k = 0.0;
    double m = 0.0;
    double alpha = 0.0;
    double depreciation = 0.0; ///< Per year, as a fraction
    double bookCost = 0.0;     ///< The book's b, in its own old currency
};

inline constexpr CostModel steelCosts{1.9, 0.00179, 5.1, 1.4, 0.046, 53.0};
inline constexpr CostModel castIronCosts{1.9, 0.00179, 5.1, 1.6, 0.033, 107.0};
inline constexpr CostModel plasticCosts{1.774, 0.001052, 4.774, 1.95, 0.046, 150.0};

/// Both prices in one currency.
struct OwnCosts {
    double energyPrice = 0.0; ///< Per kWh
    double unevenness = 0.0;
    double efficiency = 0.0;
    double paybackYears = 0.0;
    double pipeCost = 0.0; ///< b
};

/// β = (24·365·1000/102)·σ·γ·K/(η·(1/T + ρ_a)).
double energyWeight(const CostModel& model, const OwnCosts& costs);

/// ϑ = m·β/(α·b). The book states it for steel, so another material's b is scaled by the book's ratio of prices.
double economicFactorOf(const CostModel& model, const OwnCosts& costs);

/// The flow at which two bores cost the same: ((b/β)·(d₂^α − d₁^α)/(d₁^−m − d₂^−m))^(1/(n+1)).
Flow limitFlowBetween(Length smaller, Length larger, const CostModel& model, const OwnCosts& costs);

} // namespace gradeline
