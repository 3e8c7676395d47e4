#include "engine/friction/fitted.h"
#include "engine/mains/standard.h"
#include "engine/shared/comparison.h"
#include "engine/shared/roughness.h"

// The source is G. S. Williams and A. Hazen, Hydraulic Tables (1905).
namespace gradeline::hazen {
namespace {

/// The friction law for one coefficient C.
class Law : public MainLaw {
public:
    explicit Law(double coefficient) : m_coefficient(coefficient) {}

    [[nodiscard]] Slope gradient(Length bore, Velocity velocity) const override {
        return hazenWilliamsGradient(bore, velocity, m_coefficient);
    }

    [[nodiscard]] std::optional<Length> comparisonRoughness() const override { return millimetres(0.1); }

    void report(Result& result) const override {
        result.values.set(key::hazenWilliamsC, m_coefficient);
        warnOutside(result, key::diameter(result.pipe.bore), {0.05, 1.85});
        warnOutside(result, key::velocity(result.values.at(key::velocity)), {0.0, 3.0});

        // This is the viscosity of water from 25 down to 4 °C.
        warnOutside(result, key::viscosity(result.water.viscosity), {0.89e-6, 1.57e-6});
    }

    void explain(Working& working, const Result& /*result*/) const override {
        working.show(key::gradient, "6.824*(velocity/hazen_williams_c)^1.852*diameter^(-1.167)");
    }

private:
    double m_coefficient;
};

MainFields fields() {
    const Field coefficient{.term = &key::hazenWilliamsC,
                            .range = {20.0, 200.0},
                            .usual = 130.0,
                            .presets = {{140, Text::tr("new plastic or steel (140 to 150)")},
                                        {130, Text::tr("new cast iron (130 to 140)")},
                                        {120, Text::tr("concrete or cement lining (120 to 140), galvanised steel")},
                                        {110, Text::tr("clay")},
                                        {100, Text::tr("cast iron after 20 years")}}};
    return {.viscosity = squareMetresPerSecond(1.31e-6),
            .parts = {roughnessSlot({{{coefficient}}}), comparisonSlot()},
            .roughness = &key::hazenWilliamsC};
}

/// The method of Hazen and Williams.
class HazenWilliams : public MainStandard {
public:
    HazenWilliams()
        : MainStandard(
              {.id = "hazen-williams",
               .name = Text::tr("Hazen-Williams"),
               .practice = Text::tr("USA and Latin America"),
               .publication = Text("G. S. Williams, A. Hazen, Hydraulic Tables, 1905"),
               .help = {Text::tr("An empirical formula for cold water in pipes of usual size. It takes no account of "
                                 "the viscosity, so the temperature changes only the comparison with Colebrook.")},
               .series = {"ductile-iron", "steel-welded", "steel-threaded", "cast-iron", "plastic", "nominal",
                          "pe100-sdr11", "pe100-sdr17", "pe100-sdr26", "ads-inch", "pvc-pn10", "pvc-pn16",
                          "pvc-c900-dr25", "pvc-c900-dr18"},
               .example = "--size 250 --flow 66l/s --length 2km --hazen-williams-c 140",
               .assumed = {&key::hazenWilliamsC}},
              fields()) {}

    [[nodiscard]] std::shared_ptr<const MainLaw> law(const Inputs& inputs, const Pipe& /*pipe*/,
                                                     const Water& /*water*/) const override {
        return std::make_shared<Law>(valueOf(inputs, key::hazenWilliamsC));
    }
};

} // namespace
} // namespace gradeline::hazen

namespace gradeline {
const Standard& hazenWilliamsStandard() {
    static const hazen::HazenWilliams standard;
    return standard;
}
} // namespace gradeline
