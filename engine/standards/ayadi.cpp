#include "engine/friction/fitted.h"
#include "engine/mains/standard.h"
#include "engine/shared/comparison.h"
#include "engine/shared/roughness.h"

#include <algorithm>
#include <cmath>

// The source is A. Ayadi, New Formulae and Graphs for Load Losses Calculation in the Uplift Pipes, ENSH Blida.
namespace gradeline::ayadi {
namespace {

constexpr Key<Resistance> resistance{"nominal_resistance", Text::tr("Resistance of the nominal size"), Text("r"),
                                     "s2/m6"};
constexpr Key<double> boreCorrection{"bore_correction", Text::tr("Diameter correction"), Text("E")};
constexpr Key<Slope> baseGradient{"base_gradient", Text::tr("Gradient without δ"), Text::tr("J_0", "symbol"), "m/km",
                                  "%"};
constexpr Key<Length> nominalSize{"nominal_size", {}, Text("DN"), "mm"};

constexpr Viscosity baseViscosity = squareMetresPerSecond(1.79e-6);
/// Below this v/ν, in 1/m, the formula for 1 mm is the power law.
constexpr double roughThreshold = 5.58e5;
/// The formula for 2 mm holds from this v/ν, which is 0.5 m/s at 0 °C.
constexpr double fullyRoughFrom = 2.79e5;
constexpr PowerLaw slowLaw{0.00158, 1.96, 5.22};

/// One of the paper's roughnesses, with its formula and its range.
struct RoughnessClass {
    double roughness; ///< It is in metres.
    PowerLaw law;
    Range velocities;
};

constexpr std::array<RoughnessClass, 3> classes{{{0.1e-3, {0.001157, 2.0, 5.226}, {0.4, 2.4}},
                                                 {1e-3, {0.001596, 2.0, 5.3}, {0.4, 2.4}},
                                                 {2e-3, {0.0018808, 2.0, 5.327}, {0.5, 2.4}}}};
constexpr const RoughnessClass* smooth = classes.data();
constexpr const RoughnessClass* medium = &classes[1];
constexpr const RoughnessClass* rough = &classes[2];

/// Returns the nominal size that the paper gives a pipe. J does not depend on it, but its split into r and E does.
Length nominalSizeInPaper(const Pipe& pipe) {
    constexpr std::array sizes{80, 100, 125, 150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000};
    if (pipe.size && pipe.series->basis == SizeBasis::Nominal)
        return pipe.nominal();

    const auto distanceFromBore = [&](int size) { return std::abs(size - pipe.bore.value() * 1000.0); };
    return millimetres(std::ranges::min(sizes, {}, distanceFromBore));
}

/// The friction law for one of the paper's roughnesses.
class Law : public MainLaw {
public:
    Law(const RoughnessClass& roughness, Viscosity viscosity) : m_class(&roughness), m_viscosity(viscosity) {}

    [[nodiscard]] Slope gradient(Length bore, Velocity velocity) const override {
        return bySimilarity(velocity, m_viscosity, baseViscosity, [&](Velocity base) {
            const Flow flow = base * boreArea(bore);
            const PowerLaw& law = isSlow(velocity) ? slowLaw : m_class->law;

            double correction = 1.0;
            if (m_class == smooth)
                correction = 0.8554 * std::pow(1.0 + 0.996 / base.value(), 0.226);
            return Slope(law.gradient(bore, flow).value() * correction);
        });
    }

    [[nodiscard]] std::optional<Velocity> stepVelocity() const override {
        if (m_class != medium)
            return std::nullopt;
        return metresPerSecond(roughThreshold * m_viscosity.value());
    }

    [[nodiscard]] std::optional<Length> comparisonRoughness() const override { return metres(m_class->roughness); }

    void report(Result& result) const override {
        Values& values = result.values;
        const Length nominal = nominalSizeInPaper(result.pipe);
        const Slope base = m_class->law.gradient(result.pipe.bore, values.at(key::flow));

        values.set(key::roughness, metres(m_class->roughness));
        values.set(resistance,
                   Resistance::from_value(m_class->law.gradient(nominal, cubicMetresPerSecond(1.0)).value()));
        values.set(boreCorrection, std::pow(ratioOf(nominal, result.pipe.bore), m_class->law.boreExponent));
        values.set(key::specificResistance, values.at(resistance) * values.at(boreCorrection));
        values.set(baseGradient, base);
        if (base.value() > 0.0)
            values.set(key::velocityCorrection, ratioOf(values.at(key::gradient), base));

        Range velocities = m_class->velocities;
        if (m_class == rough)
            velocities.least = fullyRoughFrom * m_viscosity.value();
        warnOutside(result, key::velocity(values.at(key::velocity)), velocities);
        warnOutside(result, key::diameter(result.pipe.bore), {0.08, 1.0});
    }

    void explain(Working& working, const Result& result) const override {
        const PowerLaw& law = m_class->law;
        working.know(nominalSize(nominalSizeInPaper(result.pipe)));
        working.show(resistance, withConstants("{}/nominal_size^{}", {law.coefficient, law.boreExponent}));
        working.show(boreCorrection, withConstants("(nominal_size/diameter)^{}", {law.boreExponent}));
        working.show(baseGradient, "nominal_resistance*flow^2*bore_correction");

        if (isSlow(result.values.at(key::velocity))) {
            const Similarity water = explainSimilarity(working, result, baseViscosity);
            working.show(key::gradient, "0.00158*(" + water.velocity + "*area)^1.96/diameter^5.22" + water.factor);
            working.show(key::velocityCorrection, "gradient/base_gradient");
            return;
        }

        if (m_class == smooth)
            working.show(key::velocityCorrection,
                         "0.8554*(1 + 0.996/" + explainSimilarity(working, result, baseViscosity).velocity + ")^0.226");
        else
            working.state(key::velocityCorrection(1.0), Text::tr("The flow is fully rough."));

        working.show(key::gradient, "base_gradient*velocity_correction");
    }

private:
    [[nodiscard]] bool isSlow(Velocity velocity) const { return stepVelocity() > velocity; }

    const RoughnessClass* m_class;
    Viscosity m_viscosity;
};

Description describe() {
    return {
        .id = "ayadi",
        .name = Text::tr("Ayadi"),
        .practice = Text::tr("Algeria and French practice"),
        .publication =
            Text("A. Ayadi, New Formulae and Graphs for Load Losses Calculation in the Uplift Pipes, ENSH Blida"),
        .help = {Text::tr("Explicit formulas for pumping mains, J = r·Q²·δ·E, for a roughness of 0.1, 1 or 2 mm. They "
                          "were made for water at 0 °C, 0.4 to 2.4 m/s and 80 to 1000 mm. For other water they are "
                          "converted by similarity."),
                 Text::tr("For 0.1 mm the paper’s annex prints r·Q²·E without δ; that figure is shown here as the "
                          "gradient without δ. From 700 mm the annex also keeps the low-speed formula above 1 m/s, "
                          "which Gradeline does not."),
                 Text::tr("The paper claims to be within 1 % of Colebrook. In its own range it is up to 5.4 % below "
                          "and 2 % above, and below is the unsafe side. The deviation is shown with every result.")},
        .series = {"nominal", "ductile-iron", "steel-welded", "cast-iron", "pe100-sdr11", "pe100-sdr17", "pe100-sdr26",
                   "pvc-pn10", "pvc-pn16"},
        .example = "--size 150 --flow 20l/s --length 1km --roughness 1mm",
        .assumed = {&key::roughness}};
}

MainFields fields() {
    Field roughness{.term = &key::roughness, .range = roughnessRange, .usual = medium->roughness, .presetsOnly = true};
    for (const RoughnessClass& entry : classes)
        roughness.presets.push_back(mainRoughness(metres(entry.roughness)));
    return {
        .viscosity = baseViscosity,
        .parts = {roughnessSlot({{{roughness}}})},
        .roughness = &key::roughness,
        .results = {&resistance, &boreCorrection, &key::velocityCorrection, &baseGradient, &key::specificResistance}};
}

/// The method of Ayadi's tables.
class Ayadi : public MainStandard {
public:
    Ayadi() : MainStandard(describe(), fields()) {}

    [[nodiscard]] std::shared_ptr<const MainLaw> law(const Inputs& inputs, const Pipe& pipe,
                                                     const Water& water) const override {
        const double roughness = presetRoughness(inputs, pipe);
        return std::make_shared<Law>(*std::ranges::find(classes, roughness, &RoughnessClass::roughness),
                                     water.viscosity);
    }
};

} // namespace
} // namespace gradeline::ayadi

namespace gradeline {
const Standard& ayadiStandard() {
    static const ayadi::Ayadi standard;
    return standard;
}
} // namespace gradeline
