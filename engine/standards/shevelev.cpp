#include "engine/friction/colebrook.h"
#include "engine/friction/fitted.h"
#include "engine/mains/standard.h"
#include "engine/shared/comparison.h"
#include "engine/shared/roughness.h"

#include <algorithm>

// The source is Nguyễn Thị Hồng, Các bảng tính toán thủy lực (2001), after F. A. Shevelev. The linings follow
// SNiP 2.04.02-84.
namespace gradeline::shevelev {
namespace {

constexpr Key<double> ageingFactor{"ageing_factor", Text::tr("Ageing factor"), Text::tr("K_a", "symbol")};
constexpr Key<double> thousandGradient{"thousand_gradient", Text::tr("Gradient times 1000"), Text("1000i")};
constexpr Key<double> litreResistance{"litre_resistance", Text::tr("Specific resistance for Q in l/s"),
                                      Text::tr("S_0l", "symbol")};
constexpr Key<double> cleanFactor{"clean_friction_factor", Text::tr("Friction factor without ageing"),
                                  Text::tr("λ_0", "symbol")};

constexpr Viscosity baseViscosity = squareMetresPerSecond(1.3e-6);
/// From this velocity used metal is fully rough.
constexpr Velocity roughVelocity = metresPerSecond(1.2);
constexpr ShevelevFormula roughMetal{0.3, 1.0, 0.021, 0.0};

/// A kind of pipe, with its formula.
struct Material {
    Choice choice;
    ShevelevFormula formula;
    double roughness; ///< This usual handbook value, in millimetres, is only for the comparison with Colebrook.
};

constexpr std::array<Material, 8> materials{{
    {{"used-metal", Text::tr("Used steel or cast iron")}, {0.3, 1.0, 0.0179, 0.867}, 1.0},
    {{"new-steel", Text::tr("New steel")}, {0.226, 1.0, 0.0159, 0.684}, 0.1},
    {{"new-cast-iron", Text::tr("New cast iron")}, {0.284, 1.0, 0.0144, 2.36}, 0.3},
    {{"plastic", Text::tr("Plastic")}, {0.226, 0.0, 0.01344, 1.0}, 0.01},
    {{"glass", Text::tr("Glass")}, {0.226, 0.0, 0.01461, 1.0}, 0.01},
    {{"asbestos-cement", Text::tr("Asbestos cement or polymer lining")}, {0.19, 1.0, 0.011, 3.51}, 0.05},
    {{"pressed-concrete", Text::tr("Pressed concrete or sprayed mortar")}, {0.19, 1.0, 0.01574, 3.51}, 0.5},
    {{"spun-concrete", Text::tr("Spun concrete or spun mortar")}, {0.19, 1.0, 0.01385, 3.51}, 0.25},
}};

/// Returns the id of the material that the series of a pipe implies.
std::string_view materialIdForSeries(PipeMaterial pipe) {
    if (pipe == PipeMaterial::Concrete)
        return "pressed-concrete";
    if (pipe == PipeMaterial::Glass)
        return "glass";
    if (isPlastic(pipe))
        return "plastic";
    return "used-metal";
}

const Material& findMaterial(std::string_view id, PipeMaterial pipe) {
    if (id == bySeries.id)
        id = materialIdForSeries(pipe);
    return *std::ranges::find(materials, id, [](const Material& material) { return material.choice.id; });
}

/// The friction law for one material and age.
class Law : public MainLaw {
public:
    Law(const Material& material, double ageing, Viscosity viscosity)
        : m_material(&material), m_ageing(ageing), m_viscosity(viscosity) {}

    [[nodiscard]] Slope gradient(Length bore, Velocity velocity) const override {
        const Slope clean = bySimilarity(velocity, m_viscosity, baseViscosity, [&](Velocity base) {
            return darcyGradient(formulaAt(velocity).frictionFactor(bore, base), bore, base, roundedGravity);
        });
        return Slope(m_ageing * clean.value());
    }

    [[nodiscard]] std::optional<Velocity> stepVelocity() const override {
        if (!isUsedMetal())
            return std::nullopt;
        return roughVelocity * ratioOf(m_viscosity, baseViscosity);
    }

    [[nodiscard]] std::optional<Length> comparisonRoughness() const override {
        return millimetres(m_material->roughness);
    }

    void report(Result& result) const override {
        Values& values = result.values;
        const Length bore = result.pipe.bore;
        const Velocity unit = metresPerSecond(1.0);
        const Flow unitFlow = unit * boreArea(bore);
        const Resistance resistance =
            darcyGradient(referenceFormula().frictionFactor(bore, unit), bore, unit, roundedGravity).value() /
            (unitFlow * unitFlow);

        const Flow flow = values.at(key::flow);
        result.material = &m_material->choice;
        values.set(ageingFactor, m_ageing);
        values.set(thousandGradient, 1000.0 * values.at(key::gradient).value());
        values.set(key::specificResistance, resistance);
        values.set(litreResistance, resistance.value() * 1e-6);
        if (flow.value() > 0.0)
            values.set(key::velocityCorrection, values.at(key::gradient).value() /
                                                    (m_ageing * resistance.value() * flow.value() * flow.value()));

        warnOutside(result, key::velocity(values.at(key::velocity)), {0.2, 3.0});
    }

    void explain(Working& working, const Result& result) const override {
        const Velocity velocity = result.values.at(key::velocity);
        const ShevelevFormula& formula = formulaAt(velocity);
        const ShevelevFormula& reference = referenceFormula();
        const std::string speed = explainSimilarity(working, result, baseViscosity).velocity;
        const bool aged = m_ageing != 1.0;
        const Measure factor{aged ? &cleanFactor : &key::frictionFactor,
                             result.values.at(key::frictionFactor) / m_ageing};

        if (formula.c == 0.0)
            working.show(factor, withConstants("{}/diameter^{}", {formula.a1, formula.m}));
        else if (formula.a0 == 0.0)
            working.show(factor, withConstants("{}/(" + speed + "*diameter)^{}", {formula.a1, formula.m}));
        else
            working.show(factor, withConstants("{}*(1 + {}/" + speed + ")^{}/diameter^{}",
                                               {formula.a1, formula.c, formula.m, formula.m}));

        const std::string factorText = aged ? "ageing_factor*clean_friction_factor" : "friction_factor";
        working.show(key::gradient, factorText + "/diameter*(velocity^2/(2*gravity))");

        const double coefficient =
            result.values.at(key::specificResistance).value() * std::pow(result.pipe.bore.value(), 5.0 + reference.m);
        working.show(key::specificResistance, withConstants("{}/diameter^{}", {coefficient, 5.0 + reference.m}));
        working.show(litreResistance, "specific_resistance/1000^2");

        if (aged)
            working.show(key::velocityCorrection, "gradient/(ageing_factor*specific_resistance*flow^2)");
        else
            working.show(key::velocityCorrection, "gradient/(specific_resistance*flow^2)");
    }

private:
    [[nodiscard]] bool isUsedMetal() const { return m_material == materials.data(); }

    [[nodiscard]] const ShevelevFormula& referenceFormula() const {
        return isUsedMetal() ? roughMetal : m_material->formula;
    }

    [[nodiscard]] const ShevelevFormula& formulaAt(Velocity velocity) const {
        if (stepVelocity() > velocity)
            return m_material->formula;
        return referenceFormula();
    }

    const Material* m_material;
    double m_ageing;
    Viscosity m_viscosity;
};

Description describe() {
    return {
        .id = "shevelev",
        .name = Text::tr("Shevelev"),
        .practice = Text::tr("Vietnam and Russia"),
        .publication = Text("Nguyễn Thị Hồng, Các bảng tính toán thủy lực, Nhà xuất bản Xây dựng, Hà Nội, 2001"),
        .help = {Text::tr(
                     "Shevelev’s formulas for water mains, by material, also given the book’s way as h = S₀·δ·L·Q². "
                     "The tables run from about 0.2 to 3 m/s. The internal diameters of the metal series already lose "
                     "1 mm to deposits below DN 300; the ageing factor is for badly encrusted pipe."),
                 Text::tr(
                     "For used metal the gradient drops by 0.3 % at 1.2 m/s, where the formula changes. If two flows "
                     "have the same loss, Gradeline gives the lower. For plastic the book’s equation 26 has a stray "
                     "root sign, and its equation 34 repeats a denominator; Gradeline follows the tables."),
                 Text::tr("The economic size is the smallest whose limit flow is not exceeded. Give the economic "
                          "factor, or your own costs and the pump efficiency.")},
        .series = {"steel-welded", "steel-threaded", "cast-iron", "plastic", "glass", "ductile-iron", "pe100-sdr11",
                   "pe100-sdr17", "pe100-sdr26", "pvc-pn10", "pvc-pn16"},
        .example = "--series steel-welded --size 400 --flow 179l/s --length 5km",
        .assumed = {&ageingFactor}};
}

MainFields fields() {
    Field material{.term = &key::material, .choices = {bySeries}};
    for (const Material& entry : materials)
        material.choices.push_back(entry.choice);

    Slot ageing = roughnessSlot({{{{.term = &ageingFactor, .range = {0.5, 20.0}, .usual = 1.0}}}});
    ageing.required = false;

    return {.viscosity = baseViscosity,
            .parts = {slotOf(material), ageing, comparisonSlot()},
            .roughness = &ageingFactor,
            .results = {&thousandGradient, &key::specificResistance, &litreResistance, &key::velocityCorrection}};
}

/// The method of Shevelev's formulas.
class Shevelev : public MainStandard {
public:
    Shevelev() : MainStandard(describe(), fields()) {}

    [[nodiscard]] std::shared_ptr<const MainLaw> law(const Inputs& inputs, const Pipe& pipe,
                                                     const Water& water) const override {
        return std::make_shared<Law>(findMaterial(choiceOf(inputs, key::material), pipe.material),
                                     valueOf(inputs, ageingFactor), water.viscosity);
    }
};

} // namespace
} // namespace gradeline::shevelev

namespace gradeline {
const Standard& shevelevStandard() {
    static const shevelev::Shevelev standard;
    return standard;
}
} // namespace gradeline
