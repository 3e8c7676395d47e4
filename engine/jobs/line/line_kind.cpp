#include "engine/jobs/line/line_kind.h"

#include "engine/calculations/edits.h"
#include "engine/jobs/line/exports/line_export.h"
#include "engine/jobs/line/line_edits.h"
#include "engine/jobs/line/line_examples.h"
#include "engine/jobs/line/line_report.h"
#include "engine/jobs/line/line_table.h"
#include "engine/jobs/sewer/sewer_kind.h"
#include "engine/lines/line_description.h"
#include "engine/views/variation.h"

namespace gradeline {
namespace {

class LineParts : public Parts {
public:
    explicit LineParts(DesignedLine line) : m_line(std::move(line)) {}

    [[nodiscard]] const DesignedLine& line() const { return m_line; }
    [[nodiscard]] std::size_t count() const override { return m_line.reaches.size(); }
    [[nodiscard]] FindingsView findings() const override { return m_line.verdict.all; }

    [[nodiscard]] PartResult at(std::size_t index) const override {
        const DesignedReach& reach = m_line.reaches.at(index);
        PartResult part{reach.name()};
        if (reach.result)
            part.result = &*reach.result;
        if (reach.error)
            part.error = &*reach.error;
        return part;
    }

private:
    DesignedLine m_line;
};

Calculation lineToDesign(const Country& practice, UnitSystem units) {
    Calculation calculation = startingLine(practice.sewer, units);
    applyRainUnit(calculation, practice);
    return calculation;
}

/// Each reach is calculated as one sewer, so its results and its views are those of that kind.
class LineKind : public SewerKind {
public:
    [[nodiscard]] std::string_view id() const override { return "line"; }
    [[nodiscard]] std::vector<Job> jobs() const override {
        return {{lineUnknown, Text::tr("Sewer with manholes"), lineToDesign}};
    }
    [[nodiscard]] std::vector<const Standard*> offeredMethods() const override { return methods(); }
    [[nodiscard]] const Description& description(const Standard& method) const override {
        return lineDescription(method);
    }
    [[nodiscard]] bool hasRows() const override { return true; }

    [[nodiscard]] const FormPlan& formPlan() const override {
        static const FormPlan plan{
            pipePart(),
            flowPart(),
            {Text::tr("Levels"),
             {"min_cover", "max_depth", "join", "available_slope", "outfall_level", "manhole_loss"}},
            rulesPart()};
        return plan;
    }

    [[nodiscard]] Outcome evaluate(const Calculation& calculation, const Catalogue& catalogue,
                                   Allowance& /*allowance*/) const override {
        std::vector<Error> errors;
        const Line line = lineOf(calculation, errors);
        if (!errors.empty())
            return {std::nullopt, errors};
        return outcomeOf(designLine(line, catalogue));
    }

    void applyChartPoint(Calculation& calculation, const Outcome& outcome, const Inputs& point) const override {
        pinInReach(calculation, outcome.selectedPart, point);
    }

    /// One reach affects others, so its only remedy is to have it designed again.
    [[nodiscard]] std::vector<Remedy> remedies(const Calculation& calculation, const Outcome& outcome,
                                               const Catalogue& /*catalogue*/,
                                               Allowance& /*allowance*/) const override {
        if (!outcome.parts || !isPinned(*calculation.reaches.at(outcome.selectedPart)))
            return {};

        Remedy release{.words = Text::tr("Redesign this reach"), .after = calculation, .isTried = false};
        releaseReach(release.after, outcome.selectedPart);
        return {release};
    }

    /// The design table is made for the selected reach.
    [[nodiscard]] Calculation startOfDesignTable(const Calculation& calculation, const Outcome& outcome,
                                                 const Catalogue& catalogue) const override {
        std::optional<Result> pipe;
        if (outcome.result)
            pipe = attempt(*calculation.standard, settledInputs(*outcome.result), catalogue);

        if (pipe)
            return SewerKind::startOfDesignTable(calculationOf(*pipe, {}, calculation.units.system), {}, catalogue);
        return SewerKind::startOfDesignTable(newCalculation(*calculation.standard, catalogue), {}, catalogue);
    }

    [[nodiscard]] QString headline(const Outcome& outcome, const Formatter& formatter) const override {
        return lineText(*designedLineOf(outcome), formatter);
    }

    [[nodiscard]] QString shortText(const Outcome& outcome, const Formatter& formatter) const override {
        return headline(outcome, formatter);
    }

    [[nodiscard]] QString report(const Outcome& outcome, const Formatter& formatter) const override {
        return lineReport(*designedLineOf(outcome), formatter);
    }

    [[nodiscard]] std::string json(const Outcome& outcome, const Formatter& formatter,
                                   const std::vector<JsonExtra>& extras) const override {
        if (const auto line = designedLineOf(outcome))
            return lineJson(*line, formatter, extras);
        return SewerKind::json(outcome, formatter, extras);
    }

    [[nodiscard]] QList<QStringList> cellsToCopy(const Outcome& outcome, const Formatter& formatter) const override {
        QList<QStringList> rows = lineTable(*designedLineOf(outcome), formatter, TableDetail::Paper).texts();
        rows.front().replaceInStrings(QStringLiteral("\n"), QStringLiteral(" "));
        return rows;
    }

    [[nodiscard]] std::vector<FileFormat> fileFormats() const override { return lineFileFormats(); }
    [[nodiscard]] Text exportTitle() const override { return Text::tr("Export the line for CAD or SWMM…"); }
};

} // namespace

const JobKind& lineKind() {
    static const LineKind kind;
    return kind;
}

Line lineOf(const Calculation& calculation, std::vector<Error>& errors) {
    Line line{&dynamic_cast<const SewerStandard&>(*calculation.standard), activeInputs(calculation, errors)};
    line.reaches.reserve(calculation.reaches.size());
    for (const SharedRow& row : calculation.reaches) {
        LineReach& reach = line.reaches.emplace_back(LineReach{row->from, row->to});
        for (const auto& [id, entry] : row->entries) {
            try {
                reach.inputs.assign(*anyField(id)->term, valueOfEntry(*anyField(id), entry, calculation.units));
            } catch (const Error& error) {
                reach.fault = error;
            }
        }
    }

    if (line.reaches.empty())
        errors.emplace_back(Error::Cause::Input, "", Text::tr("The line has no reaches yet."));
    return line;
}

Outcome outcomeOf(DesignedLine line) {
    Outcome outcome;
    outcome.parts = std::make_shared<const LineParts>(std::move(line));
    outcome.selectPart(0);
    return outcome;
}

std::shared_ptr<const DesignedLine> designedLineOf(const Outcome& outcome) {
    const auto* parts = dynamic_cast<const LineParts*>(outcome.parts.get());
    if (!parts)
        return nullptr;

    // The pointer shares the ownership of the parts that hold the line.
    return {outcome.parts, &parts->line()};
}

} // namespace gradeline
