#include "engine/jobs/main/main_kind.h"

#include "engine/calculations/edits.h"
#include "engine/jobs/main/epanet_file.h"
#include "engine/jobs/pipe/pipe_kind.h"
#include "engine/lists/list_terms.h"
#include "engine/views/plotting.h"

#include <algorithm>

namespace gradeline {
namespace {

Calculation pumpedMain(const Country& practice, UnitSystem units) {
    const std::string method(practice.main);
    if (units == UnitSystem::Us)
        return calculationFrom(method + " --flow 500gpm --length 5000ft --static-head 60ft --max-velocity 6ft/s",
                               units);
    return calculationFrom(method + " --flow 30l/s --length 1500m --static-head 20m --max-velocity 2m/s", units);
}

Calculation gravityMain(const Country& practice, UnitSystem units) {
    const std::string method(practice.main);
    if (units == UnitSystem::Us)
        return calculationFrom(method + " --flow 500gpm --length 5000ft --static-head -60ft --head-loss 60ft", units);
    return calculationFrom(method + " --flow 30l/s --length 1500m --static-head -20m --head-loss 20m", units);
}

QByteArray writeEpanet(const ExportRequest& request) {
    return epanetFile(request.outcome.result.value(), request.title);
}

/// A main with a length has a power too, but it is only that of its losses.
bool showsPumping(const Result& result) {
    const bool hasLiftOrPump = result.values.get(key::staticHead) || result.inputs.has(key::pump);
    return hasLiftOrPump && result.values.get(key::hydraulicPower);
}

/// Returns the first term if the result has a value for it, and else the second.
const Term* termOrElse(const Result& result, const Term& first, const Term& second) {
    if (result.values.si(first))
        return &first;
    return &second;
}

QString symbolAndValue(const Term& term, const Result& result, const Formatter& formatter) {
    const Measure measure{&term, result.values.si(term).value()};
    return formatter.symbol(term) + QStringLiteral("\u00A0=\u00A0") + formatter.measure(measure, 3);
}

class MainKind : public PipeKind {
public:
    MainKind() : PipeKind(Family::Pressure) {}

    [[nodiscard]] std::string_view id() const override { return "main"; }

    [[nodiscard]] std::vector<Job> jobs() const override {
        return {{"pumped-main", Text::tr("Pumped main"), pumpedMain},
                {"gravity-main", Text::tr("Gravity main"), gravityMain}};
    }

    [[nodiscard]] const FormPlan& formPlan() const override {
        static const FormPlan plan{
            {Text::tr("Pipe"), {"pipe", "material", "roughness"}},
            {Text::tr("Route"), {"length", "static_head"}, Text::tr("Profile and local losses"), "static_head"},
            {key::flow.label, {"flow", "pump"}},
            {Text::tr("Limits"), {"loss", "max_velocity", "pressure_rating"}, Text::tr("More limits"), "max_velocity"}};
        return plan;
    }

    /// The source level and the summits decide what a profile or a delivery level means.
    [[nodiscard]] bool keepsFieldVisible(const Slot& slot, const Calculation& calculation) const override {
        const bool hasProfile = calculation.entry(key::profile) != nullptr;
        if (slot.wayOf(key::summits))
            return hasProfile;
        if (!slot.wayOf(key::sourceLevel))
            return false;

        const Way& wayOfLift = calculation.wayOf(*calculation.description().slotOf(key::deliveryLevel));
        return hasProfile || wayOfLift.fields.front().term == &key::deliveryLevel;
    }

    [[nodiscard]] Terms keyResults(const Result& result) const override {
        if (result.surge)
            return {&key::size,           &key::flow,
                    &key::totalHead,      &key::surgeGreatestHead,
                    &key::surgeLeastHead, termOrElse(result, key::vesselGreatestAir, key::velocity)};

        Terms terms{&key::size};
        if (result.inputs.has(key::pump))
            terms.push_back(&key::flow);
        terms.insert(terms.end(), {&key::velocity, termOrElse(result, key::headLoss, key::gradient)});

        if (showsPumping(result))
            terms.insert(terms.end(), {&key::totalHead, termOrElse(result, key::shaftPower, key::hydraulicPower)});
        if (result.inputs.has(key::profile))
            terms.push_back(&key::leastPressureHead);
        terms.push_back(&key::colebrookDeviation);
        return terms;
    }

    [[nodiscard]] std::vector<TermGroup> groupsOfResults(const Result& result) const override {
        Terms surge{&key::closureTime,    &key::vesselAir, &key::waveSpeed,         &key::surgeGreatestHead,
                    &key::surgeLeastHead, &key::surgeRise, &key::vesselGreatestAir, &key::partingTime};
        // Beside a simulation, the estimate by formula is only a further result.
        if (!result.surge)
            surge.push_back(&key::surgeHead);

        return {pipeResults(result),
                flowResults(),
                headResults(),
                {Text::tr("Pumps and energy"),
                 {&key::pumpSpeed, &key::flowPerPump, &key::hydraulicPower, &key::shaftPower, &key::powerPerPump,
                  &key::hydraulicEnergy, &key::shaftEnergy}},
                {Text::tr("Pressure"),
                 {&key::highPointHead, &key::leastPressureHead, &key::leastPressureDistance, &key::greatestPressureHead,
                  &key::steadyPressure, &key::peakPressure, &key::pressureRating}},
                {Text::tr("Water hammer"), surge}};
    }

    [[nodiscard]] QString summaryText(const Result& result, const Formatter& formatter) const override {
        const Values& values = result.values;
        QStringList parts{pipeOrFlowText(result, formatter)};
        if (const auto velocity = values.get(key::velocity))
            parts += formatter.measure(key::velocity(*velocity), 3);

        if (showsPumping(result)) {
            parts += symbolAndValue(key::totalHead, result, formatter);
            parts += symbolAndValue(key::hydraulicPower, result, formatter);
        } else if (result.answer != &key::gradient) {
            parts += formatter.measure(key::gradient(values.at(key::gradient)), 3);
        }

        const auto peak = values.get(key::peakPressure);
        if (peak && result.surge)
            parts += formatter(key::peakPressure.label) + u'\u00A0' +
                     resultText(result, key::peakPressure(*peak), formatter, 3);

        if (const auto deviation = values.get(key::colebrookDeviation)) {
            const QString percent = (*deviation >= 0.0 ? "+" : "") + formatter.fixed(100.0 * *deviation, 1);
            parts += formatter(Message(Text::tr("%1 % from Colebrook"), {percent.toStdString()}));
        }
        return parts.join(QStringLiteral(" · "));
    }

    [[nodiscard]] QString shortText(const Outcome& outcome, const Formatter& formatter) const override {
        return pipeWith(key::flow, outcome.result.value(), formatter);
    }

    [[nodiscard]] std::vector<std::string> viewsToPrint(const Calculation& calculation,
                                                        const Result& result) const override {
        std::vector<std::string> ids;
        if (result.surge)
            ids.emplace_back("water-hammer");
        if (result.inputs.has(key::profile))
            ids.emplace_back("grade-lines");

        std::ranges::copy(calculation.sheetViews, std::back_inserter(ids));
        return ids;
    }

    /// The table of the route is the only place that lists the points of a profile.
    [[nodiscard]] bool onlyRepeatsResults(const View& view, const Result& result) const override {
        return PipeKind::onlyRepeatsResults(view, result) && !result.inputs.has(key::profile);
    }

    [[nodiscard]] PipeTable emptySummary(const Calculation& first, const Formatter& formatter) const override {
        PipeTable summary = PipeKind::emptySummary(first, formatter);
        summary.formatter.rewordings = first.description().rewordings; // These are the same for all mains.
        summary.table.columns = {&listName,      &listMethod,     &key::length,   &key::flow,
                                 &key::size,     &wallColumn,     &key::velocity, &key::gradient,
                                 &key::headLoss, &key::totalHead, &checksColumn};
        return summary;
    }

    [[nodiscard]] Cell summaryCell(const Term& column, const Result& result,
                                   const Formatter& formatter) const override {
        if (&column == &wallColumn && result.material)
            return Message(result.material->label);
        return PipeKind::summaryCell(column, result, formatter);
    }

    [[nodiscard]] std::vector<FileFormat> fileFormats() const override {
        return {{"inp", Text::tr("Input file for EPANET"), writeEpanet}};
    }

    [[nodiscard]] Text exportTitle() const override { return Text::tr("Export the main for EPANET…"); }
};

} // namespace

const JobKind& mainKind() {
    static const MainKind kind;
    return kind;
}

} // namespace gradeline
