#pragma once

#include "engine/flow/pressure.h"
#include "engine/shared/fields.h"

#include <memory>

namespace gradeline {

/// A pressure law with its roughness settled, which can also account for itself.
class MainLaw : public PressureLaw {
public:
    /// Sets the roughness that it took and its own results, and warns outside its range. The flow may be zero.
    virtual void report(Result& result) const = 0;
    /// The steps from the velocity to the gradient, for a flow above zero.
    virtual void explain(Working& working, const Result& result) const = 0;
    /// For a fitted formula, the roughness at which it is compared with Colebrook.
    [[nodiscard]] virtual std::optional<Length> comparisonRoughness() const { return std::nullopt; }
};

/// What a pressure method adds to the fields that all of them have.
struct MainFields {
    Viscosity viscosity{};
    std::vector<Slot> parts{};
    const Term* roughness = nullptr; ///< What can be solved for from a measurement
    std::vector<const Term*> results{};
};

/// The base of the pressure methods: it solves for any unknown with the method's law.
class MainStandard : public Standard {
public:
    MainStandard(Description description, const MainFields& own);

    [[nodiscard]] Working explain(const Result& result) const override;
    [[nodiscard]] virtual std::shared_ptr<const MainLaw> law(const Inputs& inputs, const Pipe& pipe,
                                                             const Water& water) const = 0;

protected:
    /// For a method with formulas for a few roughnesses: the one that was given, in metres. Throws if the bore is too
    /// small.
    [[nodiscard]] double presetRoughness(const Inputs& inputs, const Pipe& pipe) const;

    void solve(Result& result, const Catalogue& catalogue) const override;
    void solveWithin(Result& result, const Catalogue& catalogue, Allowance& allowance) const override;
};

const MainStandard& mainStandardOf(const Result& result);
/// Σζ of the fittings and of the coefficient that was typed.
double minorLossOf(const Inputs& inputs);
/// The result's main with all its losses; of zero length if none is given. It refers to the result's law.
Pipeline pipelineOf(const Result& result);

/// For a formula of the working: the name of the velocity to put in, and the factor to append to the gradient.
struct Similarity {
    std::string velocity;
    std::string factor;
};

/// Adds the step for the velocity at which the book's water has the same friction, unless the water is the book's.
Similarity explainSimilarity(Working& working, const Result& result, Viscosity base);

} // namespace gradeline
