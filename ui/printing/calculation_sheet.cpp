#include "ui/printing/calculation_sheet.h"

#include "engine/project/project_table.h"
#include "engine/wording/table_text.h"
#include "ui/jobs/job_ui.h"
#include "ui/sheet/title_blocks.h"

namespace gradeline {
namespace {

/// Holds what all sheets of a printout are made from. The printout keeps it, since it makes them again to paint them.
struct SheetSource {
    Project project;
    Catalogue catalogue;
    Formatter formatter;
    std::optional<Outcome> knownOutcome{}; ///< This is set if the only calculation has been evaluated already.
    QImage logo = logoImage(project.title.logo);
};

Blocks blocksOfSheet(const SheetSource& source, std::size_t index, const BlockMaker& page) {
    const Calculation& calculation = *source.project.calculations[index];
    const Outcome outcome = source.knownOutcome ? *source.knownOutcome : evaluate(calculation, source.catalogue);

    return uiOf(*calculation.kind)
        .sheet({.project = source.project,
                .calculation = calculation,
                .outcome = outcome,
                .catalogue = source.catalogue,
                .logo = source.logo,
                .name = source.formatter(source.project.nameOf(index)),
                .formatter = calculation.ownFormatter(source.formatter),
                .page = page});
}

void addSheet(Printout& printout, const std::shared_ptr<const SheetSource>& source, std::size_t index) {
    const QString& title = source->project.title.project;
    const QString name = source->formatter(source->project.nameOf(index));
    const QPageLayout::Orientation orientation = uiOf(*source->project.calculations[index]->kind).orientation();

    const auto make = [source, index, page = printout.maker(orientation)] {
        return blocksOfSheet(*source, index, page);
    };
    printout.add(make, title.isEmpty() ? name : title + " · " + name, orientation);
}

} // namespace

Formatter sheetFormatter(const Project& project, const Formatter& window) {
    if (!project.sheetLanguage || project.sheetLanguage == window.language)
        return window;

    // A number format that the user has set apart from the language holds for every language.
    const char decimalMark = window.ownMark ? window.decimalMark : project.sheetLanguage->decimalMark;
    return {project.sheetLanguage, decimalMark};
}

Printout calculationSheet(const Project& project, std::size_t index, const Catalogue& catalogue,
                          const Formatter& formatter, std::optional<Outcome> knownOutcome) {
    Printout printout(formatter(project.nameOf(index)), project.paper, formatter);
    const auto source =
        std::make_shared<const SheetSource>(SheetSource{project, catalogue, formatter, std::move(knownOutcome)});
    addSheet(printout, source, index);
    return printout;
}

std::optional<Printout> projectSheets(const Project& project, const Catalogue& catalogue, const Formatter& formatter,
                                      const Progress& progress) {
    const QString heading = formatter(Text::tr("Summary of the calculations"));
    Printout printout(project.title.project.isEmpty() ? heading : project.title.project, project.paper, formatter);
    const auto source = std::make_shared<const SheetSource>(SheetSource{project, catalogue, formatter});

    const BlockMaker wide = printout.maker(QPageLayout::Landscape);
    const auto tables = projectTables(project, catalogue, formatter);
    const Formatter& titleFormatter = tables.empty() ? formatter : tables.front().formatter;
    Blocks summary{titleBlock(heading, project.title, source->logo, {}, titleFormatter, wide)};
    for (const PipeTable& table : tables) {
        summary.push_back(wide.heading(formatter(table.title)));
        summary += BlockMaker{wide.width, wide.pixelSize - 2}.table(table.texts(), numericColumns(table.table));
    }
    printout.add(summary, project.title.project, QPageLayout::Landscape);

    const std::size_t count = project.calculations.size();
    for (std::size_t index = 0; index < count; ++index) {
        if (progress && !progress(static_cast<double>(index) / static_cast<double>(count)))
            return std::nullopt;
        addSheet(printout, source, index);
    }
    return printout;
}

} // namespace gradeline
