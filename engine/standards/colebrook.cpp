#include "engine/friction/colebrook.h"
#include "engine/mains/standard.h"
#include "engine/shared/comparison.h"
#include "engine/shared/roughness.h"

// This method is Darcy-Weisbach with Colebrook-White, as in the Pont-à-Mousson tables for ductile iron.
namespace gradeline::darcy {
namespace {

constexpr Key<double> turbulentFactor{"turbulent_factor", Text::tr("Friction factor at Re = 4000"),
                                      Text::tr("λ_t", "symbol")};

/// The friction law for one roughness.
class Law : public MainLaw {
public:
    Law(Length roughness, const Water& water) : m_roughness(roughness), m_water(water) {}

    [[nodiscard]] Slope gradient(Length bore, Velocity velocity) const override {
        const double factor = darcyFactor(reynoldsNumber(velocity, bore, m_water.viscosity), relativeRoughness(bore));
        return darcyGradient(factor, bore, velocity, m_water.gravity);
    }

    void report(Result& result) const override {
        result.values.set(key::roughness, m_roughness);

        const double reynolds = result.values.at(key::reynolds);
        if (reynolds > laminarLimit && reynolds < turbulentLimit)
            result.warn(warningId::transitional, {Text::tr("At a Reynolds number of %1 the flow is between laminar and "
                                                           "turbulent, and the loss is uncertain."),
                                                  {key::reynolds(reynolds)}});
        warnOutside(result, key::roughness(m_roughness), {0.0, roughestCharted.value() * result.pipe.bore.value()});
    }

    void explain(Working& working, const Result& result) const override {
        const double reynolds = result.values.at(key::reynolds);
        if (reynolds <= laminarLimit) {
            working.show(key::frictionFactor, "64/reynolds");
        } else if (reynolds < turbulentLimit) {
            working.show(turbulentFactor(colebrook(turbulentLimit, relativeRoughness(result.pipe.bore))),
                         "(-2*lg(2.51/(4000*sqrt(turbulent_factor)) + roughness/(3.71*diameter)))^(-2)");
            working.show(key::frictionFactor, "0.032 + (turbulent_factor - 0.032)*((reynolds - 2000)/2000)");
        } else {
            explainIteration(working, key::frictionFactor);
            working.show(key::frictionFactor,
                         "(-2*lg(2.51/(reynolds*sqrt(friction_factor)) + roughness/(3.71*diameter)))^(-2)");
        }

        working.show(key::gradient, "friction_factor/diameter*(velocity^2/(2*gravity))");
    }

private:
    /// The cap only matters while a solver tries bores smaller than the roughness, where the formula has no root.
    [[nodiscard]] RelativeRoughness relativeRoughness(Length bore) const {
        return RelativeRoughness(std::min(ratioOf(m_roughness, bore), 1.0));
    }

    Length m_roughness;
    Water m_water;
};

/// The method of Darcy and Weisbach, with Colebrook's friction factor.
class Colebrook : public MainStandard {
public:
    Colebrook()
        : MainStandard(
              {.id = "colebrook",
               .name = Text::tr("Colebrook-White"),
               .practice = Text::tr("international"),
               .publication = Text("C. F. Colebrook, Journal of the Institution of Civil Engineers 11, 1939"),
               .help =
                   {Text::tr("Darcy-Weisbach with the Colebrook-White friction factor, solved exactly, with the "
                             "constant 3.71. The flow is laminar up to a Reynolds number of 2000 and turbulent "
                             "from 4000; between them the factor is interpolated."),
                    Text::tr(
                        "The Pont-à-Mousson tables for ductile iron take the nominal size as the internal diameter, "
                        "and a roughness of 0.03 or 0.1 mm. The design value with a cement lining is 0.1 mm.")},
               .series = {"ductile-iron", "steel-welded", "steel-threaded", "cast-iron", "plastic", "glass", "nominal",
                          "pe100-sdr11", "pe100-sdr17", "pe100-sdr26", "pvc-pn10", "pvc-pn16", "pvc-c900-dr25",
                          "pvc-c900-dr18"},
               .example = "--size 250 --flow 66l/s --length 2km --roughness 0.1mm",
               .assumed = {&key::roughness}},
              {.viscosity = squareMetresPerSecond(1.301e-6),
               .parts = {roughnessSlot({{{{.term = &key::roughness,
                                           .range = roughnessRange,
                                           .usual = 0.1e-3,
                                           .presets = {{0.03e-3, Text::tr("ductile iron, new")},
                                                       {0.1e-3, Text::tr("ductile iron, design value")}}}}}})},
               .roughness = &key::roughness}) {}

    [[nodiscard]] std::shared_ptr<const MainLaw> law(const Inputs& inputs, const Pipe& pipe,
                                                     const Water& water) const override {
        const Length roughness = valueOf(inputs, key::roughness);
        requireRoughnessFits(key::roughness, roughness, pipe.bore);
        return std::make_shared<Law>(roughness, water);
    }
};

} // namespace
} // namespace gradeline::darcy

namespace gradeline {
const Standard& colebrookStandard() {
    static const darcy::Colebrook standard;
    return standard;
}
} // namespace gradeline
