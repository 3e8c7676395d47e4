#include "app/commands.h"

#include "app/output.h"
#include "engine/calculations/edits.h"
#include "engine/calculations/job_kind.h"
#include "engine/files/safe_file.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/project/project_file.h"
#include "engine/wording/report_text.h"
#include "engine/wording/utf8.h"
#include "ui/printing/calculation_sheet.h"

#include <algorithm>

namespace gradeline {
namespace {

/// Reads "sweep:input=slope,output=velocity" into the calculation, and makes the figure.
NamedFigure requestedFigure(std::string_view request, Calculation& calculation, const Result& result,
                            const Catalogue& catalogue) {
    const JobKind& kind = *calculation.kind;
    const std::size_t colon = request.find(':');
    const View* view = kind.findView(request.substr(0, colon));
    if (!view)
        throw unknownChoice("view", request.substr(0, colon), idList(kind.views(), &View::id));

    std::vector<std::string_view> items;
    if (colon != std::string_view::npos)
        items = splitAt(request.substr(colon + 1), ",");

    const std::vector<ViewOption> options = view->optionsFor(result);
    for (const std::string_view item : items) {
        const auto parts = splitAt(item, "=");
        const auto option = std::ranges::find(options, parts.front(), &ViewOption::id);
        if (option == options.end() || parts.size() != 2)
            throw unknownChoice("view", item, idList(options, &ViewOption::id));
        if (std::ranges::count(option->choices, parts[1], &Choice::id) == 0)
            throw unknownChoice("view", parts[1], idList(option->choices, &Choice::id));
        calculation.viewSettings[std::string(view->id)][std::string(option->id)] = parts[1];
    }

    if (std::ranges::count(calculation.sheetViews, view->id) == 0)
        calculation.sheetViews.emplace_back(view->id);
    return {view, view->figureOrError(result, catalogue, calculation.settingsOf(view->id))};
}

} // namespace

int runCalc(Call& call, const Setting& setting) {
    const Standard& standard = methodNamed(call.subject());
    const Catalogue catalogue = takeCatalogue(call, takeEncoding(call), setting.formatter);

    const auto pdf = call.take("pdf");
    const auto save = call.take("save");
    const auto outputPath = call.take("output");
    std::optional<FileFormat> format;
    if (outputPath)
        format = formatOfPath(toQt(*outputPath), jobKindOf(standard).fileFormats());

    const std::vector<std::string> views = call.takeAll("view");
    const auto system = call.takeChoice("units", unitSystemTable());
    const QString name = takeText(call, "name", limit::nameLength);
    const QString notes = takeText(call, "notes", limit::notesLength);
    Project project = takeProject(call);

    const TypedInputs typed = readOptions(standard.description(), call.rest(), catalogue);
    const Result result = standard.calculate(typed.inputs, catalogue);
    Calculation calculation = calculationOf(result, typed, system);
    calculation.name = name;
    calculation.notes = notes;

    std::vector<NamedFigure> figures;
    figures.reserve(views.size());
    for (const std::string& view : views)
        figures.push_back(requestedFigure(view, calculation, result, catalogue));

    project.add(calculation);
    project.adoptSeries(catalogue);

    Formatter formatter = calculation.ownFormatter(setting.formatter);
    formatter.naming = Formatter::Naming::Label;

    if (outputPath && format) {
        const Outcome outcome{result, {}};
        saveFile(toQt(*outputPath), format->write({outcome, formatter(project.nameOf(0)), formatter}));
    }
    if (save)
        saveProject(project, toQt(*save));
    if (pdf)
        calculationSheet(project, 0, catalogue, formatter).savePdf(toQt(*pdf));

    std::string output;
    if (setting.json)
        appendResultJson(output, result, setting.machineFormatter, {}, {}, figures);
    else
        output =
            resultReport(result, calculation.kind->summaryText(result, formatter), figures, formatter).toStdString();
    printOut(output);
    return Calculated;
}

} // namespace gradeline
