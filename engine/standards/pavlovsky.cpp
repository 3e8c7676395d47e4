#include "engine/friction/open_channel.h"
#include "engine/sewers/standard.h"
#include "engine/shared/comparison.h"
#include "engine/shared/roughness.h"

#include <cmath>

// This method is Pavlovsky's formula, as in the sewer tables of A. A. Lukinykh and N. A. Lukinykh.
namespace gradeline::pavlovsky {
namespace {

constexpr Key<double> exponent{"pavlovsky_exponent", Text::tr("Exponent of the radius"),
                               Text::tr("y", "symbol of an exponent")};
constexpr Key<double> fullExponent{"full_exponent", Text::tr("Exponent of the full-bore radius"),
                                   Text::tr("y_0", "symbol of an exponent")};

/// Pavlovsky's flow law for one n.
class Law : public SewerLaw {
public:
    explicit Law(double n) : m_n(n) {}

    [[nodiscard]] Velocity fullVelocity(const Section& section, Slope slope) const override {
        return pavlovskyVelocity(section.full().hydraulicRadius(), slope, m_n);
    }

    [[nodiscard]] Slope fullSlope(const Section& section, Velocity velocity) const override {
        return Slope(std::pow(ratioOf(velocity, fullVelocity(section, Slope(1.0))), 2.0));
    }

    [[nodiscard]] double velocityRatio(const Section& section, const Wetted& wetted) const override {
        return ratioOf(pavlovskyVelocity(wetted.hydraulicRadius(), Slope(1.0), m_n), fullVelocity(section, Slope(1.0)));
    }

    [[nodiscard]] std::optional<Length> comparisonRoughness() const override { return stricklerRoughness(m_n); }

    void report(Result& result) const override {
        result.values.set(key::manningN, m_n);
        result.values.set(exponent, pavlovskyExponent(result.values.at(key::hydraulicRadius), m_n));

        warnOutside(result, key::manningN(m_n), {0.011, 0.04});
        warnOutside(result, key::hydraulicRadius(result.values.at(key::hydraulicRadius)), {0.0, 3.0});
    }

    void explainFull(Working& working, const Result& result) const override {
        working.show(fullExponent(pavlovskyExponent(result.pipe.section().full().hydraulicRadius(), m_n)),
                     "2.5*sqrt(manning_n) - 0.13 - 0.75*sqrt(full_radius)*(sqrt(manning_n) - 0.1)");
        working.show(key::fullVelocity, "full_radius^full_exponent*sqrt(full_radius*slope)/manning_n");
    }

    void explainPart(Working& working, const Result& /*result*/) const override {
        working.show(exponent, "2.5*sqrt(manning_n) - 0.13 - 0.75*sqrt(hydraulic_radius)*(sqrt(manning_n) - 0.1)");
        working.show(key::velocity, "hydraulic_radius^pavlovsky_exponent*sqrt(hydraulic_radius*slope)/manning_n");
    }

private:
    double m_n;
};

/// The method of Pavlovsky's formula.
class Pavlovsky : public SewerStandard {
public:
    Pavlovsky()
        : SewerStandard(
              {.id = "pavlovsky",
               .name = Text::tr("Pavlovsky"),
               .practice = Text::tr("Russia and Vietnam"),
               .publication = Text::tr("N. N. Pavlovsky’s formula, as in the sewer tables of A. A. and N. A. Lukinykh"),
               .help = {Text::tr("Chézy’s formula with Pavlovsky’s coefficient, whose exponent depends on the "
                                 "roughness and the hydraulic radius. The Lukinykh tables take n = 0.014. Choose SP "
                                 "32.13330 or TCVN 7957 under the rules to check fill and velocity.")},
               .secondarySource = true,
               .series = {"concrete", "concrete-egg", "nominal", "cast-iron", "pvc-sn4", "pvc-sn8", "clay"},
               .example = "--size 300 --slope 4‰ --flow 35l/s --manning-n 0.014",
               .assumed = {&key::manningN}},
              {.viscosity = squareMetresPerSecond(1.31e-6),
               .parts = {roughnessSlot({{{manningField(0.014)}}}), comparisonSlot()},
               .roughness = &key::manningN,
               .results = {&exponent}},
              roundedGravity) {}

    [[nodiscard]] std::shared_ptr<const SewerLaw> law(const Inputs& inputs, const Pipe& /*pipe*/,
                                                      const Water& /*water*/) const override {
        return std::make_shared<Law>(valueOf(inputs, key::manningN));
    }
};

} // namespace
} // namespace gradeline::pavlovsky

namespace gradeline {
const Standard& pavlovskyStandard() {
    static const pavlovsky::Pavlovsky standard;
    return standard;
}
} // namespace gradeline
