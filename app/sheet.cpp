#include "app/commands.h"

#include "app/output.h"
#include "app/progress.h"
#include "engine/calculations/job_kind.h"
#include "engine/files/safe_file.h"
#include "engine/lists/series_file.h"
#include "engine/project/project_file.h"
#include "engine/project/project_table.h"
#include "engine/wording/error_text.h"
#include "engine/wording/utf8.h"
#include "ui/printing/calculation_sheet.h"
#include "ui/sheet/title_blocks.h"

namespace gradeline {
namespace {

/// Prints one calculation. Returns false if any part of it has no result.
bool printCalculation(const Project& project, std::size_t index, const Catalogue& catalogue, Formatter formatter,
                      const Setting& setting) {
    const Calculation& calculation = *project.calculations[index];
    const Outcome outcome = evaluate(calculation, catalogue);
    const QString name = formatter(project.nameOf(index));
    formatter = calculation.ownFormatter(formatter);

    bool allPartsCalculated = true;
    for (const PartResult& part : outcome.allParts()) {
        if (!part.error)
            continue;

        const QString place = part.name.empty() ? name : name + ", " + toQt(part.name);
        printError(place + ": " + errorText(*part.error, formatter, &calculation.description()));
        allPartsCalculated = false;
    }

    if (setting.json) {
        Formatter machine = setting.machineFormatter;
        machine.naming = Formatter::Naming::Id;
        printOut(calculation.kind->json(outcome, machine, {{"name", calculation.name.toStdString()}}));
    } else if (outcome.findings()) {
        const QString heading = (index > 0 ? "\n══ " : "══ ") + name + '\n';
        printOut((heading + calculation.kind->report(outcome, formatter)).toStdString());
    }
    return allPartsCalculated;
}

/// Returns nothing if the user cancels.
std::optional<Printout> layOutProjectPrintout(const Project& project, const Catalogue& catalogue,
                                              const Formatter& formatter, const Progress& progress) {
    if (project.calculations.size() == 1)
        return calculationSheet(project, 0, catalogue, formatter);
    return projectSheets(project, catalogue, formatter, progress);
}

void writeSheets(const Project& project, const Catalogue& catalogue, const Formatter& formatter, const QString& path) {
    if (const auto fault = logoFault(project.title))
        printError(formatter(*fault));

    constexpr double layoutShare = 0.3; // The layout takes this share of the time, and the drawing takes the rest.
    const Progress progress = terminalProgress(formatter);
    const auto layoutProgress = [&](double share) { return progress(layoutShare * share); };
    const auto drawingProgress = [&](double share) { return progress(layoutShare + (1.0 - layoutShare) * share); };

    const auto printout = layOutProjectPrintout(project, catalogue, formatter, layoutProgress);
    if (!printout || !printout->savePdf(path, drawingProgress))
        throw Error::file(Text::tr("Cancelled."));
}

} // namespace

int runSheet(Call& call, const Setting& setting) {
    const std::string path = call.subject();
    const auto pdf = call.take("pdf");
    const auto workbook = call.take("xlsx");
    const auto working = takeWorking(call);
    std::optional<Paper> paper;
    if (call.has("paper"))
        paper = call.takeChoice("paper", paperTable());

    call.requireNothingLeft();
    if (path.empty())
        throw Error(Error::Cause::Input, {}, Text::tr("Name the file to read. See gradeline --help."));

    Project project = loadProject(toQt(path));
    project.paper = paper.value_or(project.paper);
    project.withWorking = working.value_or(project.withWorking);
    const Catalogue catalogue = project.catalogue(builtInCatalogue());

    Formatter formatter = setting.formatter;
    if (!setting.languageGiven)
        formatter = sheetFormatter(project, setting.formatter);
    formatter.naming = Formatter::Naming::Label;

    if (pdf)
        writeSheets(project, catalogue, formatter, toQt(*pdf));
    if (workbook)
        saveFile(toQt(*workbook), projectWorkbook(projectTables(project, catalogue, formatter)));

    bool allCalculated = true;
    for (std::size_t index = 0; index < project.calculations.size(); ++index) {
        if (!printCalculation(project, index, catalogue, formatter, setting))
            allCalculated = false;
    }
    return allCalculated ? Calculated : Failed;
}

} // namespace gradeline
