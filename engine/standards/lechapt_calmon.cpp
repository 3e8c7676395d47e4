#include "engine/friction/fitted.h"
#include "engine/mains/standard.h"
#include "engine/shared/comparison.h"
#include "engine/shared/roughness.h"

#include <algorithm>

// These are Lechapt and Calmon's power laws (1965) for water at 10 °C.
namespace gradeline::lechapt {
namespace {

constexpr Viscosity baseViscosity = squareMetresPerSecond(1.31e-6);
/// A smooth pipe takes another law above this bore.
constexpr Length smoothStep = metres(0.2);
constexpr PowerLaw largeSmooth{0.971e-3, 1.81, 4.81};

/// One of the publication's roughnesses, with its formula.
struct RoughnessClass {
    double roughness; ///< It is in metres.
    PowerLaw law;     ///< It gives J in m/m.
};

constexpr std::array<RoughnessClass, 8> classes{{{0.0, {0.916e-3, 1.78, 4.78}},
                                                 {0.025e-3, {1.01e-3, 1.84, 4.88}},
                                                 {0.05e-3, {1.049e-3, 1.86, 4.93}},
                                                 {0.1e-3, {1.10e-3, 1.89, 5.01}},
                                                 {0.25e-3, {1.16e-3, 1.93, 5.11}},
                                                 {0.5e-3, {1.40e-3, 1.96, 5.19}},
                                                 {1e-3, {1.601e-3, 1.975, 5.25}},
                                                 {2e-3, {1.863e-3, 2.0, 5.33}}}};

/// The friction law for one of the publication's roughnesses.
class Law : public MainLaw {
public:
    Law(const RoughnessClass& roughness, Viscosity viscosity) : m_class(&roughness), m_viscosity(viscosity) {}

    [[nodiscard]] Slope gradient(Length bore, Velocity velocity) const override {
        return bySimilarity(velocity, m_viscosity, baseViscosity,
                            [&](Velocity base) { return lawAt(bore).gradient(bore, base * boreArea(bore)); });
    }

    [[nodiscard]] std::optional<Length> stepBore() const override {
        if (m_class->roughness == 0.0)
            return smoothStep;
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Length> comparisonRoughness() const override { return metres(m_class->roughness); }

    void report(Result& result) const override {
        result.values.set(key::roughness, metres(m_class->roughness));
        warnOutside(result, key::velocity(result.values.at(key::velocity)), {0.4, 2.0});
    }

    void explain(Working& working, const Result& result) const override {
        const PowerLaw& law = lawAt(result.pipe.bore);
        const Similarity water = explainSimilarity(working, result, baseViscosity);

        std::string flow = "flow";
        if (!water.factor.empty())
            flow = "(" + water.velocity + "*area)";

        const std::string formula =
            withConstants("{}*" + flow + "^{}/diameter^{}", {law.coefficient, law.flowExponent, law.boreExponent});
        working.show(key::gradient, formula + water.factor);
    }

private:
    [[nodiscard]] const PowerLaw& lawAt(Length bore) const {
        if (stepBore() && bore > smoothStep)
            return largeSmooth;
        return m_class->law;
    }

    const RoughnessClass* m_class;
    Viscosity m_viscosity;
};

MainFields fields() {
    Field roughness{.term = &key::roughness, .range = roughnessRange, .usual = 0.1e-3, .presetsOnly = true};
    for (const RoughnessClass& entry : classes)
        roughness.presets.push_back(mainRoughness(metres(entry.roughness)));
    return {.viscosity = baseViscosity, .parts = {roughnessSlot({{{roughness}}})}, .roughness = &key::roughness};
}

/// The method of Lechapt and Calmon's power laws.
class LechaptCalmon : public MainStandard {
public:
    LechaptCalmon()
        : MainStandard({.id = "lechapt-calmon",
                        .name = Text::tr("Lechapt-Calmon"),
                        .practice = Text::tr("France"),
                        .publication = Text("Lechapt, Calmon, 1965"),
                        .help = {Text::tr("Power laws fitted to Colebrook for eight roughnesses, for 0.4 to 2 m/s and "
                                          "water at 10 °C. For other water they are converted by similarity. They are "
                                          "up to 9 % below Colebrook, which is the unsafe side.")},
                        .secondarySource = true,
                        .series = {"nominal", "ductile-iron", "steel-welded", "cast-iron", "pe100-sdr11", "pe100-sdr17",
                                   "pe100-sdr26", "pvc-pn10", "pvc-pn16"},
                        .example = "--size 100 --flow 10l/s --length 1km --roughness 0.1mm",
                        .assumed = {&key::roughness}},
                       fields()) {}

    [[nodiscard]] std::shared_ptr<const MainLaw> law(const Inputs& inputs, const Pipe& pipe,
                                                     const Water& water) const override {
        const double roughness = presetRoughness(inputs, pipe);
        return std::make_shared<Law>(*std::ranges::find(classes, roughness, &RoughnessClass::roughness),
                                     water.viscosity);
    }
};

} // namespace
} // namespace gradeline::lechapt

namespace gradeline {
const Standard& lechaptCalmonStandard() {
    static const lechapt::LechaptCalmon standard;
    return standard;
}
} // namespace gradeline
