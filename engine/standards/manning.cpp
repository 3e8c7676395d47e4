#include "engine/friction/open_channel.h"
#include "engine/model/unused_inputs.h"
#include "engine/sections/shape_traits.h"
#include "engine/sewers/rule_sets.h"
#include "engine/sewers/standard.h"
#include "engine/shared/comparison.h"
#include "engine/shared/roughness.h"

#include <algorithm>
#include <cmath>

// The source is Advanced Drainage Systems, Nota técnica 2.109, Capacidad de flujo (2001).
namespace gradeline::manning {
namespace {

constexpr Key<double> radiusExponent{"radius_exponent", Text::tr("Exponent of the radius"),
                                     Text::tr("y", "symbol of an exponent")};
constexpr Term variableN{"variable_n", Kind::Choice, Text::tr("n varies with the fill")};
constexpr Key<Flow> conveyance{"conveyance", Text::tr("Conveyance"), Text("K_Q"), "l/s", "cfs"};
constexpr Key<double> partFullN{"part_full_n", Text::tr("n at this fill"), Text("n_h")};

constexpr double exactExponent = 2.0 / 3.0;
constexpr Range usualVelocities{2.5 * 0.3048, 7.5 * 0.3048};

/// A kind of pipe, with its n.
struct Material {
    Choice choice;
    std::vector<UpTo> n; ///< The value depends on the size.
    bool metal = false;
    bool plastic = false;
};

const std::vector<Material>& materials() {
    constexpr double inch = 25.4;
    constexpr double any = 1e9;

    static const std::vector<Material> list{
        {{"smooth-polyethylene", Text::tr("Polyethylene, smooth-lined (N-12)")}, {{any, 0.012}}, false, true},
        {{"corrugated-polyethylene", Text::tr("Polyethylene, corrugated")},
         {{6 * inch, 0.015}, {8 * inch, 0.016}, {10 * inch, 0.017}, {15 * inch, 0.018}, {24 * inch, 0.020}},
         false,
         true},
        {{"concrete", Text::tr("Concrete")}, {{any, 0.013}}},
        {{"plastic", Text::tr("Plastic")}, {{any, 0.011}}, false, true},
        {{"clay", Text::tr("Vitrified clay")}, {{any, 0.013}}},
        {{"iron", Text::tr("Iron or steel")}, {{any, 0.012}}, true},
        {{"annular-metal", Text::tr("Corrugated metal, annular")}, {{any, 0.024}}, true},
        {{"paved-invert-metal", Text::tr("Corrugated metal, paved invert")}, {{any, 0.020}}, true},
        {{"paved-metal", Text::tr("Corrugated metal, fully paved")}, {{any, 0.013}}, true},
        {{"helical-metal", Text::tr("Corrugated metal, helical")},
         {{15 * inch, 0.013}, {18 * inch, 0.015}, {24 * inch, 0.018}, {36 * inch, 0.021}},
         true},
        {{"spiral-rib-metal", Text::tr("Spiral-rib metal")}, {{any, 0.012}}, true}};
    return list;
}

/// Returns the id of the material that the series of a pipe implies.
std::string_view materialIdForSeries(const Pipe& pipe) {
    if (pipe.material != PipeMaterial::Unknown && pipe.series->id.starts_with("ads-"))
        return "smooth-polyethylene";
    if (pipe.material == PipeMaterial::Clay)
        return "clay";
    if (isPlastic(pipe.material))
        return "plastic";
    if (isMetal(pipe.material))
        return "iron";
    return "concrete";
}

const Material& findMaterial(std::string_view id, const Pipe& pipe) {
    if (id == bySeries.id)
        id = materialIdForSeries(pipe);
    return *std::ranges::find(materials(), id, [](const Material& material) { return material.choice.id; });
}

void warnIfUnusualVelocity(Result& result) {
    const auto velocity = result.values.get(key::velocity);
    const bool ownRules = result.standard->choiceOf(result.inputs, key::rules) == "method";
    const bool isStormSewer = !isOpen(result.pipe.shape) && result.inputs.choice(key::sewer) != "foul";

    if (velocity && ownRules && isStormSewer && !usualVelocities.holds(velocity->value()))
        result.warn(warningId::unusualVelocity,
                    {Text::tr("Storm sewers are usually designed for %1 to %2."),
                     {Measure{&key::velocity, usualVelocities.least}, Measure{&key::velocity, usualVelocities.most}}});
}

/// Manning's flow law for one n.
class Law : public SewerLaw {
public:
    Law(double n, const Material* material, double exponent, bool variesWithFill)
        : m_n(n), m_material(material), m_exponent(exponent), m_variesWithFill(variesWithFill) {}

    [[nodiscard]] Velocity fullVelocity(const Section& section, Slope slope) const override {
        return manningVelocity(section.full().hydraulicRadius(), slope, m_n, m_exponent);
    }

    [[nodiscard]] Slope fullSlope(const Section& section, Velocity velocity) const override {
        const double ratio = ratioOf(velocity, fullVelocity(section, Slope(1.0)));
        return Slope(ratio * ratio);
    }

    [[nodiscard]] double velocityRatio(const Section& section, const Wetted& wetted) const override {
        const double ratio = std::pow(ratioOf(wetted.hydraulicRadius(), section.full().hydraulicRadius()), m_exponent);
        return m_variesWithFill ? ratio / campFactor(wetted.fill) : ratio;
    }

    [[nodiscard]] std::optional<Length> comparisonRoughness() const override { return stricklerRoughness(m_n); }

    [[nodiscard]] bool isOfMetal(const Pipe& pipe) const override {
        return m_material ? m_material->metal : isMetal(pipe.material);
    }

    [[nodiscard]] bool isOfPlastic(const Pipe& pipe) const override {
        return m_material ? m_material->plastic : isPlastic(pipe.material);
    }

    void report(Result& result) const override {
        Values& values = result.values;
        const auto fill = values.get(key::fill);
        result.material = m_material ? &m_material->choice : nullptr;
        values.set(key::manningN, m_n);
        values.set(key::strickler, 1.0 / m_n);
        values.set(conveyance, values.at(key::fullFlow) / std::sqrt(values.at(key::slope).value()));

        if (!fill && !values.get(key::flow))
            markUnusedIfGiven(result, {&variableN}, countsOnlyWith(key::flow));
        if (m_variesWithFill && fill)
            values.set(partFullN, m_n * campFactor(*fill));

        if (m_variesWithFill && (result.pipe.shape != Shape::Circle || !result.pipe.section().isPlain()))
            result.warn(warningId::outsideRange, Text::tr("The formula was made for circular pipes."));
        if (m_material && !limitFor(m_material->n, result.pipe.nominal()))
            result.warn(
                warningId::outsideRange,
                Text::tr("The note gives no n for this material at this size, so that of its largest size is used."));
        if (m_material && m_material->choice.id == "helical-metal" && fill && fill->value() < 1.0)
            result.warn(
                warningId::helicalPartFull,
                Text::tr("The n of helical pipe needs fully developed spiral flow. Part full, the pipe is rougher."));
        warnIfUnusualVelocity(result);
    }

    void explainFull(Working& working, const Result& result) const override {
        if (result.inputs.has(key::strickler))
            working.show(key::manningN, "1/strickler");
        else if (m_material)
            working.state(key::manningN(m_n), m_material->choice.label);
        working.show(key::fullVelocity, "full_radius^" + exponentText() + "*sqrt(slope)/manning_n");
    }

    void explainPart(Working& working, const Result& /*result*/) const override {
        working.show(partFullN, "manning_n*(1.04 + 2.3*fill - 6.86*fill^2 + 7.79*fill^3 - 3.27*fill^4)");

        const std::string n = m_variesWithFill ? "part_full_n" : "manning_n";
        working.show(key::velocity, "hydraulic_radius^" + exponentText() + "*sqrt(slope)/" + n);
    }

private:
    [[nodiscard]] std::string exponentText() const {
        if (m_exponent == exactExponent)
            return "(2/3)";
        return withConstants("{}", {m_exponent});
    }

    double m_n;
    const Material* m_material;
    double m_exponent;
    bool m_variesWithFill;
};

Description describe() {
    return {.id = "manning",
            .name = Text::tr("Manning"),
            .practice = Text::tr("Spain and the Americas"),
            .publication = Text("Advanced Drainage Systems, Nota técnica 2.109, Capacidad de flujo, 2001"),
            .help = {Text::tr("Manning’s formula, exact in either system of units. Give a material, whose n may follow "
                              "the size, or type n or Strickler’s K. Camp’s curve, as fitted by Enfinger and "
                              "Schutzbach (2020), lets n vary with the fill."),
                     Text::tr(
                         "The note’s tables round the exponent 2/3 to 0.67, which puts them up to 1.3 % off. Gradeline "
                         "takes 2/3; set the exponent to 0.67 under the options to get the printed metric figures.")},
            .series = {"ads-metric", "ads-inch", "concrete", "concrete-egg", "pvc-sn4", "pvc-sn8", "ductile-iron",
                       "clay", "concrete-c76", "pvc-astm"},
            .example = "--size 450 --slope 5‰ --flow 120l/s --material smooth-polyethylene",
            .assumed = {&key::manningN, &key::strickler}};
}

SewerFields fields() {
    Field material{.term = &key::material, .choices = {bySeries}};
    for (const Material& entry : materials())
        material.choices.push_back(entry.choice);
    Field n = manningField(0.013);
    n.usual.reset();

    const Field strickler{.term = &key::strickler,
                          .range = {5.0, 200.0},
                          .help = Text::tr("French practice usually takes 70, and at most 90."),
                          .slip = Text::tr("A number such as 0.013 is probably Manning’s n, which is 1/K.")};
    const Field exponent{.term = &radiusExponent,
                         .range = {0.6, 0.7},
                         .usual = exactExponent,
                         .presets = {{0.67, Text::tr("as in the printed tables")}}};
    const Field variable{.term = &variableN, .choices = {{"no", Text::tr("No")}, {"yes", Text::tr("Yes, after Camp")}}};

    return {.viscosity = squareMetresPerSecond(1.31e-6),
            .sewer = "storm",
            .parts = {roughnessSlot({{{material}}, {{n}}, {{strickler}}}), slotOf(variable, group::method),
                      slotOf(exponent, group::method), comparisonSlot()},
            .roughness = &key::manningN,
            .results = {&partFullN, &conveyance}};
}

/// The method of Manning's formula.
class Manning : public SewerStandard {
public:
    Manning() : SewerStandard(describe(), fields(), standardGravity) {}

    [[nodiscard]] std::shared_ptr<const SewerLaw> law(const Inputs& inputs, const Pipe& pipe,
                                                      const Water& /*water*/) const override {
        auto n = inputs.get(key::manningN);
        if (const auto strickler = inputs.get(key::strickler))
            n = 1.0 / *strickler;

        const Material* material = nullptr;
        if (!n) {
            material = &findMaterial(choiceOf(inputs, key::material), pipe);
            n = limitFor(material->n, pipe.nominal()).value_or(material->n.back().limit);
        }

        return std::make_shared<Law>(*n, material, valueOf(inputs, radiusExponent), inputs.choice(variableN) == "yes");
    }

protected:
    [[nodiscard]] Rule capacityRule(const Channel& /*channel*/) const override {
        return {Criterion::Capacity, key::maxUtilisation(1.0), Text::tr("ADS note 2.109")};
    }
};

} // namespace
} // namespace gradeline::manning

namespace gradeline {
const Standard& manningStandard() {
    static const manning::Manning standard;
    return standard;
}
} // namespace gradeline
