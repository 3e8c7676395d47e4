#pragma once

#include "engine/flow/pressure.h"
#include "engine/shared/fields.h"

#include <memory>

namespace gradeline {

/// This is a pressure law whose roughness is fixed. It can also report and explain its results.
class MainLaw : public PressureLaw {
public:
    /// Sets the roughness that it used and its own results, and warns outside its range. The flow may be zero.
    virtual void report(Result& result) const = 0;

    /// Adds the steps from the velocity to the gradient. The flow must be above zero.
    virtual void explain(Working& working, const Result& result) const = 0;

    /// Returns the roughness at which a fitted formula is compared with Colebrook.
    [[nodiscard]] virtual std::optional<Length> comparisonRoughness() const { return std::nullopt; }
};

/// These are the fields that one pressure method adds to those that all of them share.
struct MainFields {
    Viscosity viscosity{};
    std::vector<Slot> parts{};
    const Term* roughness = nullptr; ///< This field can be solved for from a measurement.
    std::vector<const Term*> results{};
};

/// This is the base class of the pressure methods. It solves for any unknown with the method's law.
class MainStandard : public Standard {
public:
    MainStandard(Description description, const MainFields& own);

    [[nodiscard]] Working explain(const Result& result) const override;
    [[nodiscard]] virtual std::shared_ptr<const MainLaw> law(const Inputs& inputs, const Pipe& pipe,
                                                             const Water& water) const = 0;

protected:
    /// Returns the given roughness in metres, for a method that has formulas for only a few roughnesses. Throws if the
    /// bore is too small.
    [[nodiscard]] double presetRoughness(const Inputs& inputs, const Pipe& pipe) const;

    void solve(Result& result, const Catalogue& catalogue) const override;
    void solveWithin(Result& result, const Catalogue& catalogue, Allowance& allowance) const override;
};

const MainStandard& mainStandardOf(const Result& result);

/// Returns Σζ, the sum of the fittings' loss coefficients and the coefficient that was typed.
double minorLossOf(const Inputs& inputs);

/// Returns the result's main with all its losses. Its length is zero if none is given. It refers to the result's law.
Pipeline pipelineOf(const Result& result);

/// A formula of the working uses this name for the velocity, and appends this factor to the gradient.
struct Similarity {
    std::string velocity;
    std::string factor;
};

/// Adds the step for the velocity at which the book's water has the same friction, unless the water is the book's.
Similarity explainSimilarity(Working& working, const Result& result, Viscosity base);

} // namespace gradeline
