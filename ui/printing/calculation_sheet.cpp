#include "ui/printing/calculation_sheet.h"

#include "engine/model/keys.h"
#include "engine/project/project_table.h"
#include "engine/wording/error_text.h"
#include "engine/wording/result_groups.h"
#include "engine/wording/table_text.h"
#include "ui/jobs/line/line_sheet.h"
#include "ui/sheet/result_blocks.h"
#include "ui/sheet/title_blocks.h"
#include "ui/sheet/working_blocks.h"

#include <algorithm>

namespace gradeline {
namespace {

/// What all the sheets of a printout are made from. The printout keeps it, since it makes them again to paint them.
struct SheetSource {
    Project project;
    Catalogue catalogue;
    Formatter formatter;
    std::shared_ptr<const DesignedLine> line{}; ///< Of the one calculation, if that is designed already
    QImage logo = logoImage(project.title.logo);
};

/// The sheet of one calculation. Its first page stands alone, and the rest is for whoever checks it.
class Sheet {
public:
    Sheet(const SheetSource& source, std::size_t index, Outcome outcome, const BlockMaker& maker)
        : m_source(source), m_calculation(*source.project.calculations[index]),
          m_name(source.formatter(source.project.nameOf(index))),
          m_formatter(m_calculation.ownFormatter(source.formatter)), m_maker(maker), m_outcome(std::move(outcome)) {}

    [[nodiscard]] Blocks blocks() const {
        if (!m_outcome.result)
            return withoutResult();
        // A full page gives up first most of its results, and then its chart, which both follow on the next.
        const Block signatures = signatureBlock(m_source.project.title, m_formatter, m_maker);
        const std::vector<std::string> views = viewIds();
        const View* own = views.empty() ? nullptr : findView(result().family(), views.front());
        QList<ValueLine> given = mainLines();
        const auto roomAfter = [&](const Blocks& front) {
            return m_maker.pageHeight - heightOf(front) - signatures.height - 1.0;
        };
        Blocks page = frontBlocks(given);
        Blocks chart = own ? chartBlocks(*own, roomAfter(page)) : Blocks();
        if ((own && chart.empty()) || roomAfter(page) < 0.0) {
            given = keyLines(result(), m_formatter);
            page = frontBlocks(given);
            chart = own ? chartBlocks(*own, roomAfter(page)) : Blocks();
        }
        page += chart;
        page.back().keepWithNext = true; // Signatures never stand alone on a page
        page.push_back(signatures);

        Blocks rest = m_source.project.withWorking ? workingPart(given) : Blocks();
        rest += viewBlocks(chart.empty() ? nullptr : own);
        if (!rest.empty())
            rest.front().startsPage = true;
        return page += rest;
    }

private:
    static constexpr double fullChartHeight = 330.0;

    [[nodiscard]] const Result& result() const { return m_outcome.result.value(); }

    /// Those that were asked for, after those that a surge and a profile call for.
    [[nodiscard]] std::vector<std::string> viewIds() const {
        std::vector<std::string> ids = m_calculation.sheetViews;
        if (result().inputs.has(key::profile)) // Its table is the only place that lists the points
            ids.insert(ids.begin(), "grade-lines");
        if (result().surge)
            ids.insert(ids.begin(), "water-hammer");
        return ids;
    }

    [[nodiscard]] Block title() const {
        return titleBlock(m_formatter(Text::tr("Hydraulic calculation")), m_source.project.title, m_source.logo, m_name,
                          m_formatter, m_maker);
    }

    [[nodiscard]] Blocks methodBlocks() const {
        Blocks blocks{{3.0}};
        return blocks += BlockMaker{m_maker.width, m_maker.pixelSize - 1}.paragraph(
                   methodText(m_calculation.description(), m_formatter));
    }

    [[nodiscard]] Blocks ownNotes() const {
        if (m_calculation.notes.isEmpty())
            return {};
        Blocks blocks{m_maker.heading(m_formatter(Text::tr("Notes")))};
        return blocks += m_maker.paragraph(m_calculation.notes);
    }

    [[nodiscard]] Blocks withoutResult() const {
        Blocks blocks{title()};
        blocks += methodBlocks();
        blocks.push_back(m_maker.heading(m_formatter(Text::tr("No result"))));
        for (const Error& error : m_outcome.errors)
            blocks +=
                m_maker.paragraph(errorText(error, m_formatter, &m_calculation.description()), m_maker.colours.bad);
        return blocks += ownNotes();
    }

    [[nodiscard]] QList<ValueLine> mainLines() const {
        QList<ValueLine> lines;
        for (const ResultGroup& group : resultGroups(result(), m_formatter)) {
            if (group.title != furtherResults)
                lines += group.lines;
        }
        return lines;
    }

    [[nodiscard]] Blocks frontBlocks(const QList<ValueLine>& results) const {
        Blocks blocks{title()};
        blocks += answerBlocks(result(), m_formatter, m_maker);
        blocks += methodBlocks();
        blocks.push_back(m_maker.heading(m_formatter(Text::tr("Inputs and constants"))));
        blocks +=
            valueBlocks(inputLines(result(), m_formatter) + constantLines(result(), m_formatter), m_formatter, m_maker);
        blocks.push_back(m_maker.heading(m_formatter(Text::tr("Results"))));
        blocks += valueBlocks(results, m_formatter, m_maker);
        blocks += checkBlocks(result(), m_formatter, m_maker);
        return blocks += ownNotes();
    }

    [[nodiscard]] Figure figureOf(const View& view) const {
        return view.figure(result(), m_source.catalogue, m_calculation.settingsOf(view.id));
    }

    /// Nothing if the view has no drawing, or the room is too low for it.
    [[nodiscard]] Blocks chartBlocks(const View& view, double room) const {
        const Figure figure = figureOf(view);
        const double leastHeight = figure.second ? 220.0 : 160.0;
        Blocks blocks{m_maker.heading(m_formatter(view.title))};
        const Blocks notes = noteBlocks(figure, m_formatter, m_maker);
        blocks.push_back(drawingBlock(figure, std::min(fullChartHeight, room - heightOf(blocks) - heightOf(notes)),
                                      m_formatter, m_maker));
        if (blocks.back().height < leastHeight)
            return {};
        return blocks += notes;
    }

    [[nodiscard]] Blocks workingPart(const QList<ValueLine>& given) const {
        Blocks blocks{m_maker.heading(m_formatter(workingTitle))};
        blocks += workingBlocks(result(), m_formatter, m_maker);
        const Working working = result().standard->explain(result());
        QList<ValueLine> further = resultLines(result(), m_formatter);
        further.removeIf([&](const ValueLine& line) {
            return std::ranges::count(given, line.term, &ValueLine::term) > 0 ||
                   std::ranges::any_of(working.steps(),
                                       [&](const Step& step) { return step.result.term == line.term; });
        });
        if (!further.isEmpty())
            blocks.push_back(m_maker.heading(m_formatter(furtherResults)));
        return blocks += valueBlocks(further, m_formatter, m_maker);
    }

    /// The views that were asked for. Of the one on the first page only the tables are left, and the job's own has none
    /// that the results do not give.
    [[nodiscard]] Blocks viewBlocks(const View* drawn) const {
        Blocks blocks;
        for (const View* view : viewsOf(result().family())) {
            if (std::ranges::count(viewIds(), view->id) == 0 ||
                (view == drawn && view == &usualViewOf(result()) && !result().inputs.has(key::profile)))
                continue;
            const Figure figure = figureOf(*view);
            if (view == drawn && figure.tables.empty())
                continue;
            blocks.push_back(m_maker.heading(m_formatter(view->title)));
            if (view != drawn && (figure.chart || !figure.sections.empty()))
                blocks.push_back(drawingBlock(figure, 0.85 * fullChartHeight, m_formatter, m_maker));
            blocks += tableBlocks(figure, m_formatter, m_maker);
            if (view != drawn)
                blocks += noteBlocks(figure, m_formatter, m_maker);
        }
        return blocks;
    }

    const SheetSource& m_source;
    const Calculation& m_calculation;
    QString m_name;
    Formatter m_formatter;
    BlockMaker m_maker;
    Outcome m_outcome;
};

void addSheet(Printout& printout, const std::shared_ptr<const SheetSource>& source, std::size_t index) {
    const QString& title = source->project.title.project;
    const QString name = source->formatter(source->project.nameOf(index));
    const auto orientation =
        source->project.calculations[index]->reaches ? QPageLayout::Landscape : QPageLayout::Portrait;
    const auto make = [source, index, maker = printout.maker(orientation)] {
        Outcome outcome = source->line ? Outcome{{}, {}, source->line}
                                       : evaluate(*source->project.calculations[index], source->catalogue);
        if (outcome.line)
            return lineBlocks(source->project, index, *outcome.line, source->catalogue, source->logo, source->formatter,
                              maker);
        return Sheet(*source, index, std::move(outcome), maker).blocks();
    };
    printout.add(make, title.isEmpty() ? name : title + " · " + name, orientation);
}

} // namespace

Formatter sheetFormatter(const Project& project, const Formatter& window) {
    if (!project.sheetLanguage || project.sheetLanguage == window.language)
        return window;
    // A number format that the user has set apart from the language holds for every language.
    return {project.sheetLanguage, window.ownMark ? window.decimalMark : project.sheetLanguage->decimalMark};
}

Printout calculationSheet(const Project& project, std::size_t index, const Catalogue& catalogue,
                          const Formatter& formatter, std::shared_ptr<const DesignedLine> line) {
    Printout printout(formatter(project.nameOf(index)), project.paper, formatter);
    addSheet(printout, std::make_shared<const SheetSource>(SheetSource{project, catalogue, formatter, std::move(line)}),
             index);
    return printout;
}

std::optional<Printout> projectSheets(const Project& project, const Catalogue& catalogue, const Formatter& formatter,
                                      const Progress& progress) {
    const QString heading = formatter(Text::tr("Summary of the calculations"));
    Printout printout(project.title.project.isEmpty() ? heading : project.title.project, project.paper, formatter);
    const auto source = std::make_shared<const SheetSource>(SheetSource{project, catalogue, formatter});
    const BlockMaker wide = printout.maker(QPageLayout::Landscape);
    const auto tables = projectTables(project, catalogue, formatter);
    Blocks summary{titleBlock(heading, project.title, source->logo, {},
                              tables.empty() ? formatter : tables.front().formatter, wide)};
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
