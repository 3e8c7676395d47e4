#include "engine/flow/root.h"
#include "engine/friction/colebrook.h"
#include "engine/friction/open_channel.h"
#include "engine/model/unused_inputs.h"
#include "engine/sections/shape_traits.h"
#include "engine/sewers/standard.h"
#include "engine/shared/comparison.h"
#include "engine/shared/pipe.h"
#include "engine/shared/roughness.h"

#include <cmath>

// This method follows ATV-DVWK-A 110 (2001), as tabulated by P. Unger for the FBS (2002).
namespace gradeline::a110 {
namespace {

constexpr Term sewerKind{"sewer_kind", Kind::Choice, Text::tr("Kind of sewer")};
constexpr Term manholes{"manholes", Kind::Choice, Text::tr("Manholes")};
constexpr Key<Length> hydraulicDiameter{"hydraulic_diameter", Text::tr("Hydraulic diameter"), Text("D"), "m", "ft"};
constexpr Key<Slope> frictionGradient{"friction_slope", Text::tr("Friction slope"), Text("J_f"), "‰", "%"};

constexpr Length minimumIndividualRoughness = millimetres(0.1);
constexpr Velocity maximumTabulatedVelocity = metresPerSecond(12.0);

Length operationalRoughness(std::string_view kind, std::string_view manhole, Length nominal) {
    const bool special = manhole == "special";
    if (kind == "throttle")
        return millimetres(0.25);
    if (kind == "masonry")
        return millimetres(1.5);
    if (kind == "transport")
        return millimetres(special ? 0.75 : 0.5);

    if (manhole == "standard" && nominal > millimetres(1000.0))
        throw Error::input(manholes, Text::tr("A 110 gives no roughness for a collector above DN 1000 with standard "
                                              "manholes. Choose formed-on or special ones."));
    return millimetres(special ? 1.5 : 0.75);
}

/// The flow law of Prandtl and Colebrook for one roughness.
class Law : public SewerLaw {
public:
    Law(Length roughness, const Water& water, double lossPerMetre)
        : m_roughness(roughness), m_water(water), m_lossPerMetre(lossPerMetre) {}

    [[nodiscard]] Velocity fullVelocity(const Section& section, Slope slope) const override {
        return velocityAtFrictionSlope(section.full(), frictionSlope(section, slope));
    }

    [[nodiscard]] Slope fullSlope(const Section& section, Velocity velocity) const override {
        return Slope(frictionSlopeAtVelocity(section.full(), velocity).value() + localLossSlope(velocity));
    }

    [[nodiscard]] double velocityRatio(const Section& section, const Wetted& wetted) const override {
        return frankeVelocityRatio(ratioOf(wetted.hydraulicRadius(), section.full().hydraulicRadius()));
    }

    /// Franke's law is for closed sections. A channel takes Prandtl-Colebrook on 4R at every depth.
    [[nodiscard]] double openVelocityRatio(const Section& section, const Wetted& wetted, Slope slope) const override {
        const Slope friction = frictionSlope(section, slope);
        const Velocity full = velocityAtFrictionSlope(section.full(), friction);
        if (full.value() > 0.0)
            return std::max(0.0, ratioOf(velocityAtFrictionSlope(wetted, friction), full));
        return 0.0;
    }

    [[nodiscard]] Slope openSlope(const Section& section, const Wetted& wetted, Velocity velocity) const override {
        const Slope friction = frictionSlopeAtVelocity(wetted, velocity);
        return Slope(friction.value() + localLossSlope(velocityAtFrictionSlope(section.full(), friction)));
    }

    /// Under the individual concept, the local losses are spread over the reach, at the full-bore velocity.
    [[nodiscard]] Slope frictionSlope(const Section& section, Slope slope) const override {
        if (m_lossPerMetre == 0.0)
            return slope;

        const Function excess = [&](double friction) {
            return friction + localLossSlope(velocityAtFrictionSlope(section.full(), Slope(friction))) - slope.value();
        };
        const auto root = rootBetween(excess, {0.0, -slope.value()}, {slope.value(), excess(slope.value())});
        return Slope(root.value_or(slope.value()));
    }

    [[nodiscard]] bool closesAtFullFlow() const override { return true; }

    void report(Result& result) const override {
        result.values.set(key::roughness, m_roughness);
        if (m_roughness < 0.999 * minimumIndividualRoughness)
            result.warn(warningId::outsideRange,
                        {Text::tr("A 110 takes no roughness below %1."), {key::roughness(minimumIndividualRoughness)}});

        const bool isChannel = isOpen(result.pipe.shape);
        const Length bore = isChannel ? 4.0 * result.values.at(key::hydraulicRadius) : frictionBoreOf(result.pipe);
        warnOutside(result, key::roughness(m_roughness), {0.0, roughestCharted.value() * bore.value()});
        if (result.values.at(key::fullVelocity) > maximumTabulatedVelocity)
            result.warn(warningId::outsideRange,
                        {Text::tr("The book’s tables stop at %1."), {key::velocity(maximumTabulatedVelocity)}});
        warnIfNotTurbulent(result, result.values.at(key::reynolds));

        const std::string_view kind = result.inputs.choice(sewerKind);
        if (kind == "throttle" || kind == "masonry")
            markUnusedIfGiven(result, {&manholes},
                              Text::tr("The roughness of this kind of sewer does not depend on it."));
    }

    void explainFull(Working& working, const Result& result) const override {
        const Section section = result.pipe.section();
        std::string diameter = "diameter";
        if (section.shape() != Shape::Circle || !section.isPlain()) {
            working.show(hydraulicDiameter(4.0 * section.full().hydraulicRadius()), "4*full_radius");
            diameter = hydraulicDiameter.id;
        }

        const bool hasLocalLosses = m_lossPerMetre > 0.0;
        if (hasLocalLosses) {
            working.know(frictionGradient(frictionSlope(section, result.values.at(key::slope))));
            explainIteration(working, frictionGradient);
        }

        working.show(key::fullVelocity, velocityFormula(diameter));
        if (hasLocalLosses)
            working.show(key::slope, "friction_slope + minor_loss/length*(full_velocity^2/(2*gravity))");
    }

    void explainPart(Working& working, const Result& result) const override {
        if (isOpen(result.pipe.shape))
            working.show(key::velocity, velocityFormula("4*hydraulic_radius"));
        else
            working.show(key::velocity, "full_velocity*(hydraulic_radius/full_radius)^0.625");
    }

private:
    [[nodiscard]] std::string velocityFormula(const std::string& diameter) const {
        const std::string slopeFactor = m_lossPerMetre > 0.0 ? "friction_slope*" : "slope*";
        const std::string root = "sqrt(2*gravity*" + slopeFactor + diameter + ")";
        return "-2*lg(2.51*viscosity/(" + diameter + "*" + root + ") + roughness/(3.71*" + diameter + "))*" + root;
    }

    [[nodiscard]] Slope frictionSlopeAtVelocity(const Wetted& wetted, Velocity velocity) const {
        const Length diameter = 4.0 * wetted.hydraulicRadius();
        // The formula has no answer for a film of water that is thinner than the roughness.
        const RelativeRoughness relative(std::min(ratioOf(m_roughness, diameter), 3.0));
        return darcyGradient(colebrook(reynoldsNumber(velocity, diameter, m_water.viscosity), relative), diameter,
                             velocity, m_water.gravity);
    }

    [[nodiscard]] Velocity velocityAtFrictionSlope(const Wetted& wetted, Slope friction) const {
        return prandtlColebrookVelocity(4.0 * wetted.hydraulicRadius(), friction, m_roughness, m_water.viscosity,
                                        m_water.gravity);
    }

    [[nodiscard]] double localLossSlope(Velocity velocity) const {
        return m_lossPerMetre * velocityHead(velocity, m_water.gravity).value();
    }

    Length m_roughness;
    Water m_water;
    double m_lossPerMetre;
};

Description describe() {
    return {.id = "a110",
            .name = Text::tr("ATV-DVWK-A 110"),
            .practice = Text::tr("Germany"),
            .publication = Text("ATV-DVWK-A 110 (2001). P. Unger, Tabellen zur hydraulischen Bemessung von Kanälen und "
                                "Leitungen aus Beton- und Stahlbetonrohren, FBS, 2002"),
            .help = {Text::tr("The full pipe follows Prandtl-Colebrook, and the part-full pipe follows Franke. The "
                              "book’s tables run from 0.4 to 100 ‰ and stop at 12 m/s."),
                     Text::tr("The operational roughness covers the wall, joints, laterals, misalignment and manholes. "
                              "It does not cover undersized internal diameters, junction structures, or the inlet, "
                              "outlet and bends of throttles and siphons. For the individual concept, type a wall "
                              "roughness of at least 0.1 mm and give the local loss coefficients and the length."),
                     Text::tr("A flow above the full-bore flow counts as surcharge. The limits for capacity (90 %) and "
                              "for deposits (Macke) are from secondary sources.")},
            .series = {"concrete", "concrete-egg", "pvc-sn4", "pvc-sn8", "ductile-iron", "clay"},
            .example = "--size 500 --slope 4‰ --flow 118l/s --roughness 0.25mm",
            .assumed = {&key::roughness},
            .rewordings = {{key::roughness.label, Text::tr("Operational roughness"), &key::minorLoss},
                           {key::roughness.symbol, Text("k_b"), &key::minorLoss}}};
}

SewerFields fields() {
    const Field roughness{
        .term = &key::roughness,
        .range = roughnessRange,
        .usual = 1.5e-3,
        .presets = {{1.5e-3, Text::tr("collector with special manholes; masonry")},
                    {0.75e-3, Text::tr("collector with standard manholes")},
                    {0.5e-3, Text::tr("transport sewer")},
                    {0.25e-3, Text::tr("throttle, pressure pipe, siphon or relining")},
                    {0.1e-3, Text::tr("the wall alone, for the individual concept")}},
        .help = Text::tr("The operational roughness, or the wall roughness under the individual concept.")};
    const Field kind{.term = &sewerKind,
                     .choices = {{"collector", Text::tr("Collector")},
                                 {"transport", Text::tr("Transport sewer")},
                                 {"masonry", Text::tr("Masonry or cast in place")},
                                 {"throttle", Text::tr("Throttle, siphon or relining")}}};
    const Field manhole{.term = &manholes,
                        .choices = {{"standard", Text::tr("Standard", "manholes")},
                                    {"formed", Text::tr("Formed-on", "manholes")},
                                    {"special", Text::tr("Special", "manholes")}}};
    const Field local{.term = &key::minorLoss,
                      .range = {0.0, 1e4},
                      .help =
                          Text::tr("For the individual concept: the sum over the reach, whose length is then needed.")};

    return {.viscosity = squareMetresPerSecond(1.31e-6),
            .sewer = "combined",
            .parts = {roughnessSlot({{{roughness}}, {{kind, manhole}}}), slotOf(local, group::method)},
            .roughness = &key::roughness};
}

/// The method of A 110. It uses the standard gravity, because g = 9.81 would miss a fifth of the printed cells.
class A110 : public SewerStandard {
public:
    A110() : SewerStandard(describe(), fields(), standardGravity) {}

    [[nodiscard]] std::shared_ptr<const SewerLaw> law(const Inputs& inputs, const Pipe& pipe,
                                                      const Water& water) const override {
        const Length roughness = selectRoughness(inputs, pipe);
        requireRoughnessFits(key::roughness, roughness, frictionBoreOf(pipe));

        const double coefficient = inputs.get(key::minorLoss).value_or(0.0);
        const auto length = inputs.get(key::length);
        if (coefficient > 0.0 && !length)
            throw Error::input(key::length, {Text::tr("This is needed together with %1."), {key::minorLoss}});

        const double lossPerMetre = length ? coefficient / length->value() : 0.0;
        return std::make_shared<Law>(roughness, water, lossPerMetre);
    }

protected:
    [[nodiscard]] Rule capacityRule(const Channel& /*channel*/) const override {
        return {.criterion = Criterion::Capacity,
                .limit = key::maxUtilisation(0.9),
                .source = Text("A 110"),
                .caveat = secondarySource};
    }

    [[nodiscard]] std::vector<Rule> ownRules(const Inputs& inputs, const Pipe& /*pipe*/,
                                             std::optional<Flow> flow) const override {
        if (!flow)
            return {};
        return {{.criterion = Criterion::MinShear,
                 .limit = key::minShear(mackeShear(*flow, mackeCoefficient(inputs))),
                 .source = Text::tr("Macke"),
                 .caveat = secondarySource}};
    }

    void explainRules(Working& working, const Result& result) const override {
        const Check* deposits = result.findCheck(checkId::deposits);
        if (!deposits || result.inputs.has(key::minShear) || choiceOf(result.inputs, key::rules) != "method")
            return;

        std::string_view formula = "max(1, {}*cbrt(flow))";
        if (result.values.get(key::lowFlow))
            formula = "max(1, {}*cbrt(low_flow))";
        working.show(key::minShear(pascals(deposits->limit)),
                     withConstants(formula, {mackeCoefficient(result.inputs)}));
    }

private:
    [[nodiscard]] Length selectRoughness(const Inputs& inputs, const Pipe& pipe) const {
        if (inputs.has(sewerKind) || inputs.has(manholes))
            return operationalRoughness(choiceOf(inputs, sewerKind), choiceOf(inputs, manholes), pipe.nominal());
        return valueOf(inputs, key::roughness);
    }

    [[nodiscard]] double mackeCoefficient(const Inputs& inputs) const {
        return choiceOf(inputs, key::sewer) == "foul" ? 3.4 : 4.1;
    }
};

} // namespace
} // namespace gradeline::a110

namespace gradeline {
const Standard& a110Standard() {
    static const a110::A110 standard;
    return standard;
}
} // namespace gradeline
