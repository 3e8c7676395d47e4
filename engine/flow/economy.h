#pragma once

#include "engine/units/quantities.h"

// These functions find the economic size of a main, after Nguyễn Thị Hồng, Các bảng tính toán thủy lực (2001).
namespace gradeline {

/// Describes a pipe material by its gradient J = K·Qⁿ/d^m and its laying cost per metre, b₀ + b·d^α.
struct CostModel {
    double n = 0.0;
    double k = 0.0;
    double m = 0.0;
    double alpha = 0.0;
    double depreciation = 0.0; ///< The depreciation is a fraction per year.
    double bookCost = 0.0;     ///< This is the book's b, in its own old currency.
};

inline constexpr CostModel steelCosts{1.9, 0.00179, 5.1, 1.4, 0.046, 53.0};
inline constexpr CostModel castIronCosts{1.9, 0.00179, 5.1, 1.6, 0.033, 107.0};
inline constexpr CostModel plasticCosts{1.774, 0.001052, 4.774, 1.95, 0.046, 150.0};

/// Holds the user's own costs. Both prices are in the same currency.
struct OwnCosts {
    double energyPrice = 0.0; ///< This is the price of one kWh.
    double unevenness = 0.0;
    double efficiency = 0.0;
    double paybackYears = 0.0;
    double pipeCost = 0.0; ///< This is the coefficient b of the laying cost.
};

/// Returns β = (24·365·1000/102)·σ·γ·K/(η·(1/T + ρ_a)).
double energyWeight(const CostModel& model, const OwnCosts& costs);

/// Returns ϑ = m·β/(α·b). The book states it for steel, so another material's b is scaled by the book's ratio of
/// prices.
double economicFactorOf(const CostModel& model, const OwnCosts& costs);

/// Returns the flow at which two bores cost the same: ((b/β)·(d₂^α − d₁^α)/(d₁^−m − d₂^−m))^(1/(n+1)).
Flow limitFlowBetween(Length smaller, Length larger, const CostModel& model, const OwnCosts& costs);

} // namespace gradeline
