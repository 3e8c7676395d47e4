#pragma once

#include "engine/flow/water_surface.h"
#include "engine/sewers/rules.h"
#include "engine/shared/fields.h"

#include <memory>

namespace gradeline {

/// A gravity law with a known roughness. It can also report and explain its values.
class SewerLaw : public GravityLaw {
public:
    /// Sets the roughness that was used and the results of this law, and warns outside its range.
    virtual void report(Result& result) const = 0;
    /// Adds the steps up to the full-bore velocity. The full area and radius are known.
    virtual void explainFull(Working& working, const Result& result) const = 0;
    /// Adds the steps up to the part-full velocity. The wetted section is known.
    virtual void explainPart(Working& working, const Result& result) const = 0;
    /// Returns the roughness at which a fitted formula is compared with Colebrook.
    [[nodiscard]] virtual std::optional<Length> comparisonRoughness() const { return std::nullopt; }
    [[nodiscard]] virtual bool isOfMetal(const Pipe& pipe) const { return isMetal(pipe.material); }
    [[nodiscard]] virtual bool isOfPlastic(const Pipe& pipe) const { return isPlastic(pipe.material); }
};

/// The fields that a gravity method adds to those which all gravity methods have.
struct SewerFields {
    Viscosity viscosity{};
    std::string_view sewer = "foul"; ///< This is the default kind of sewer.
    std::vector<Slot> parts{};       ///< These are the method's own slots.
    const Term* roughness = nullptr; ///< This field can be solved for from a measurement.
    std::vector<const Term*> results{};
};

/// Returns the field that says whether a sewer lies in a street or within a block.
Field locationField();

/// A reach with too little flow to be calculated takes the minimum size at its minimum slope.
struct SmallFlowRule {
    Flow below;
    Text remark;
};

/// The base of the gravity methods: it solves for any unknown with the method's law, and applies the rules.
class SewerStandard : public Standard {
public:
    SewerStandard(Description description, const SewerFields& own, Acceleration gravity);

    [[nodiscard]] Working explain(const Result& result) const override;

    [[nodiscard]] virtual std::shared_ptr<const SewerLaw> law(const Inputs& inputs, const Pipe& pipe,
                                                              const Water& water) const = 0;
    /// Returns the method's rules or the chosen set, with the user's own limits.
    [[nodiscard]] std::vector<Rule> rules(const Inputs& inputs, const Pipe& pipe, const SewerLaw& law,
                                          std::optional<Flow> flow) const;
    [[nodiscard]] Acceleration gravity() const { return m_gravity; }
    /// Returns "foul", "storm" or "combined". If none is given, a rule set uses "foul" and the method its own default.
    [[nodiscard]] std::string_view systemOf(const Inputs& inputs) const;
    /// Returns the rule for small flows, if the method's own rules are in force and have one that applies.
    [[nodiscard]] std::optional<SmallFlowRule> smallFlow(const Inputs& inputs, std::optional<Flow> flow) const;

protected:
    void solve(Result& result, const Catalogue& catalogue) const override;

    /// By default the pipe may carry up to its peak flow.
    [[nodiscard]] virtual Rule capacityRule(const Channel& channel) const;
    [[nodiscard]] virtual std::vector<Rule> ownRules(const Inputs& inputs, const Pipe& pipe,
                                                     std::optional<Flow> cleansingFlow) const;
    [[nodiscard]] virtual std::optional<SmallFlowRule> smallFlowRule() const { return std::nullopt; }
    /// Adds the steps for limits that are themselves calculated.
    virtual void explainRules(Working& /*working*/, const Result& /*result*/) const {}

private:
    Acceleration m_gravity;
};

const SewerStandard& sewerStandardOf(const Result& result);
/// Returns the channel of a result. The channel refers to the result's law.
Channel channelOf(const Result& result);
/// Returns the reach of a result that has a flow and a length.
std::optional<Reach> reachOf(const Result& result);

} // namespace gradeline
