#include "engine/friction/open_channel.h"
#include "engine/sewers/standard.h"
#include "engine/shared/comparison.h"

#include <algorithm>
#include <cmath>

// The source is Yu. V. Voronov and E. A. Pugachev, hydraulic tables for KORSIS pipes, Polyplastic Group.
namespace gradeline::korsis {
namespace {

constexpr Key<double> fillFactor{"fill_factor", Text::tr("Fill factor"), Text::tr("κ", "symbol")};

/// The book's limits for one size.
struct SizeLimits {
    double outer; ///< This is the outer diameter, DN/OD.
    double bore;
    double foulFill;
    double stormFill;
    double velocity;
    double slope;
};

constexpr std::array<SizeLimits, 10> limitsBySize{{
    {160, 138, 0.6, 0.8, 0.7, 0.007},
    {200, 176, 0.6, 0.8, 0.7, 0.005},
    {250, 216, 0.6, 0.8, 0.7, 1.0 / 250},
    {315, 271, 0.6, 0.9, 0.8, 1.0 / 315},
    {400, 343, 0.7, 0.9, 0.8, 1.0 / 400},
    {500, 427, 0.75, 0.9, 0.9, 1.0 / 500},
    {630, 535, 0.75, 1.0, 1.0, 1.1 / 630},
    {800, 678, 0.75, 1.0, 1.0, 1.1 / 800},
    {1000, 851, 0.8, 1.0, 1.15, 1.3 / 1000},
    {1200, 1030, 0.8, 1.0, 1.15, 1.3 / 1200},
}};

bool hasOuterSize(const Pipe& pipe) {
    return pipe.size && pipe.series->basis == SizeBasis::Outer;
}

/// Returns the row with the nearest outer diameter if the pipe is sized by that, and otherwise with the nearest bore.
const SizeLimits& findSizeLimits(const Pipe& pipe) {
    const auto distance = [&](const SizeLimits& row) {
        if (hasOuterSize(pipe))
            return std::abs(row.outer - pipe.size->number);

        const Length bore = pipe.size ? pipe.bore : pipe.nominal();
        return std::abs(row.bore - bore.value() * 1000.0);
    };
    return *std::ranges::min_element(limitsBySize, {}, distance);
}

/// The book's flow law for its own pipes.
class Law : public SewerLaw {
public:
    explicit Law(Viscosity viscosity) : m_viscosity(viscosity) {}

    [[nodiscard]] Velocity fullVelocity(const Section& section, Slope slope) const override {
        return korsisVelocity(section.full().hydraulicRadius(), slope, Fill(1.0), m_viscosity);
    }

    [[nodiscard]] Slope fullSlope(const Section& section, Velocity velocity) const override {
        return Slope(std::pow(ratioOf(velocity, fullVelocity(section, Slope(1.0))), 1.75));
    }

    [[nodiscard]] double velocityRatio(const Section& section, const Wetted& wetted) const override {
        return korsisVelocityRatio(ratioOf(wetted.hydraulicRadius(), section.full().hydraulicRadius()), wetted.fill);
    }

    [[nodiscard]] std::optional<Length> comparisonRoughness() const override { return millimetres(0.1); }

    void report(Result& result) const override {
        result.values.set(fillFactor, korsisFactor(result.values.get(key::fill).value_or(Fill(1.0))));

        if (result.pipe.shape != Shape::Circle || !result.pipe.section().isPlain())
            result.warn(warningId::outsideRange, Text::tr("The formula was made for circular pipes."));
        if (!isStraightSided(result.pipe.shape))
            warnOutside(result, key::diameter(result.pipe.bore),
                        {limitsBySize.front().bore / 1000.0, limitsBySize.back().bore / 1000.0});
    }

    void explainFull(Working& working, const Result& /*result*/) const override {
        working.show(key::fullVelocity, "(2*gravity*slope*(4*full_radius)^1.25/(1.25*0.3164*viscosity^0.25))^(1/1.75)");
    }

    void explainPart(Working& working, const Result& result) const override {
        working.state(fillFactor(result.values.at(fillFactor)),
                      Text::tr("Linear between 1, 1.07, 1.13, 1.19, 1.24 and 1.25 at fill ratios of 0.3 to 0.8."));
        working.show(key::velocity,
                     "(2*gravity*slope*(4*hydraulic_radius)^1.25/(fill_factor*0.3164*viscosity^0.25))^(1/1.75)");
    }

private:
    Viscosity m_viscosity;
};

Description describe() {
    return {.id = "korsis",
            .name = Text::tr("KORSIS"),
            .practice = Text::tr("Russia"),
            .publication =
                Text::tr("Yu. V. Voronov and E. A. Pugachev, hydraulic tables for KORSIS pipes, Polyplastic Group"),
            .help = {Text::tr("For corrugated polyethylene sewers: the Blasius formula for smooth pipes, with a factor "
                              "that grows with the fill. Sizes are outer diameters, and the limits go by them."),
                     Text::tr("The book’s text states a viscosity of 1.03 mm²/s (20 °C), but its tables are 3.5 % "
                              "lower and fit 1.31 mm²/s. Gradeline follows the tables, which is also the safe side; "
                              "the other value is offered under Water. At a fill ratio of 0.1 the tables are a further "
                              "1 % low, because they round the hydraulic radius down.")},
            .series = {"korsis"},
            .example = "--size 250 --slope 4.5‰ --flow 25l/s"};
}

SewerFields fields() {
    return {.viscosity = squareMetresPerSecond(1.31e-6),
            .parts = {slotOf(locationField()), comparisonSlot()},
            .results = {&fillFactor}};
}

/// The method of the KORSIS tables.
class Korsis : public SewerStandard {
public:
    Korsis() : SewerStandard(describe(), fields(), roundedGravity) {}

    [[nodiscard]] std::shared_ptr<const SewerLaw> law(const Inputs& /*inputs*/, const Pipe& /*pipe*/,
                                                      const Water& water) const override {
        return std::make_shared<Law>(water.viscosity);
    }

protected:
    [[nodiscard]] std::vector<Rule> ownRules(const Inputs& inputs, const Pipe& pipe,
                                             std::optional<Flow> /*flow*/) const override {
        constexpr Text source = Text::tr("KORSIS tables");
        const SizeLimits& limits = findSizeLimits(pipe);
        const bool foul = choiceOf(inputs, key::sewer) == "foul";
        const bool street = choiceOf(inputs, key::location) == "street";

        // The minimum size is the first of the table. It is one larger if the sewer is not foul, and one larger in a
        // street.
        std::size_t minimumRow = foul ? 0 : 1;
        if (street)
            ++minimumRow;

        // A pipe that is not sized by its outer diameter has to be as wide inside as the minimum size.
        const SizeLimits& minimum = limitsBySize[minimumRow];
        const double minimumSize = hasOuterSize(pipe) ? minimum.outer : minimum.bore;

        return {{Criterion::MaxFill, key::maxFill(Fill(foul ? limits.foulFill : limits.stormFill)), source},
                {Criterion::MinVelocity, key::minVelocity(metresPerSecond(limits.velocity)), source},
                {Criterion::MaxVelocity, key::maxVelocity(metresPerSecond(4.0)), source},
                {Criterion::MinSlope, key::minSlope(Slope(limits.slope)), source},
                {Criterion::MinSize, key::minSize(millimetres(minimumSize)), source}};
    }

    [[nodiscard]] std::optional<SmallFlowRule> smallFlowRule() const override {
        return SmallFlowRule{litresPerSecond(5.0),
                             Text::tr("Below %1 the book does not calculate a reach: it takes the minimum size at its "
                                      "minimum slope, whatever the velocity.")};
    }
};

} // namespace
} // namespace gradeline::korsis

namespace gradeline {
const Standard& korsisStandard() {
    static const korsis::Korsis standard;
    return standard;
}
} // namespace gradeline
