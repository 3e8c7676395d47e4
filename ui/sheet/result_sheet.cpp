#include "ui/sheet/result_sheet.h"

#include "engine/calculations/job_kind.h"
#include "engine/wording/error_text.h"
#include "engine/wording/table_text.h"
#include "ui/sheet/result_blocks.h"
#include "ui/sheet/title_blocks.h"
#include "ui/sheet/working_blocks.h"

#include <algorithm>

namespace gradeline {
namespace {

/// Makes the sheet of one calculation. Its first page is complete in itself, and the rest is for whoever checks it.
class ResultSheet {
public:
    explicit ResultSheet(const SheetContent& content)
        : m_source(content), m_calculation(content.calculation), m_kind(*content.calculation.kind),
          m_formatter(content.formatter), m_maker(content.page), m_outcome(content.outcome) {}

    [[nodiscard]] Blocks blocks() const {
        if (!m_outcome.result)
            return withoutResult();

        const Block signatures = signatureBlock(m_source.project.title, m_formatter, m_maker);
        const auto roomAfter = [&](const Blocks& front) {
            return m_maker.pageHeight - heightOf(front) - signatures.height - 1.0;
        };
        const std::vector<std::string> views = viewIds();
        const View* firstView = views.empty() ? nullptr : m_kind.findView(views.front());

        QList<ValueLine> shownResults = mainLines();
        Blocks page = frontBlocks(shownResults);
        Blocks chart = chartBlocks(firstView, roomAfter(page));

        // If the page is too full, most of its results move to the next page. If that is not enough, so does its chart.
        const bool lacksRoomForChart = firstView && chart.empty();
        if (lacksRoomForChart || roomAfter(page) < 0.0) {
            shownResults = keyLines(m_kind, result(), m_formatter);
            page = frontBlocks(shownResults);
            chart = chartBlocks(firstView, roomAfter(page));
        }

        page += chart;
        page.back().keepWithNext = true; // Signatures never stand alone on a page.
        page.push_back(signatures);

        Blocks rest;
        if (m_source.project.withWorking)
            rest = workingPart(shownResults);
        rest += viewBlocks(chart.empty() ? nullptr : firstView);
        if (!rest.empty())
            rest.front().startsPage = true;

        page += rest;
        return page;
    }

private:
    static constexpr double fullChartHeight = 330.0;

    [[nodiscard]] const Result& result() const { return m_outcome.result.value(); }

    [[nodiscard]] std::vector<std::string> viewIds() const { return m_kind.viewsToPrint(m_calculation, result()); }

    [[nodiscard]] Block title() const {
        return titleBlock(m_formatter(Text::tr("Hydraulic calculation")), m_source.project.title, m_source.logo,
                          m_source.name, m_formatter, m_maker);
    }

    [[nodiscard]] Blocks methodBlocks() const {
        const BlockMaker small{m_maker.width, m_maker.pixelSize - 1};
        Blocks blocks{{3.0}};
        blocks += small.paragraph(methodText(m_calculation.description(), m_formatter));
        return blocks;
    }

    [[nodiscard]] Blocks ownNotes() const {
        if (m_calculation.notes.isEmpty())
            return {};

        Blocks blocks{m_maker.heading(m_formatter(Text::tr("Notes")))};
        blocks += m_maker.paragraph(m_calculation.notes);
        return blocks;
    }

    [[nodiscard]] Blocks withoutResult() const {
        Blocks blocks{title()};
        blocks += methodBlocks();

        blocks.push_back(m_maker.heading(m_formatter(Text::tr("No result"))));
        for (const Error& error : m_outcome.errors)
            blocks +=
                m_maker.paragraph(errorText(error, m_formatter, &m_calculation.description()), m_maker.colours.bad);

        blocks += ownNotes();
        return blocks;
    }

    [[nodiscard]] QList<ValueLine> mainLines() const {
        QList<ValueLine> lines;
        for (const ResultGroup& group : resultGroups(m_kind, result(), m_formatter)) {
            if (group.title != furtherResults)
                lines += group.lines;
        }
        return lines;
    }

    [[nodiscard]] Blocks frontBlocks(const QList<ValueLine>& results) const {
        Blocks blocks{title()};
        blocks += answerBlocks(result(), m_kind.summaryText(result(), m_formatter), m_formatter, m_maker);
        blocks += methodBlocks();

        blocks.push_back(m_maker.heading(m_formatter(Text::tr("Inputs and constants"))));
        blocks +=
            valueBlocks(inputLines(result(), m_formatter) + constantLines(result(), m_formatter), m_formatter, m_maker);

        blocks.push_back(m_maker.heading(m_formatter(Text::tr("Results"))));
        blocks += valueBlocks(results, m_formatter, m_maker);

        blocks += checkBlocks(result(), m_formatter, m_maker);
        blocks += ownNotes();
        return blocks;
    }

    [[nodiscard]] Figure figureOf(const View& view) const {
        return view.figure(result(), m_source.catalogue, m_calculation.settingsOf(view.id));
    }

    /// Returns nothing if the view is null or has no drawing, or if the room is too low for the drawing.
    [[nodiscard]] Blocks chartBlocks(const View* view, double room) const {
        if (!view)
            return {};

        const Figure figure = figureOf(*view);
        Blocks blocks{m_maker.heading(m_formatter(view->title))};
        const Blocks notes = noteBlocks(figure, m_formatter, m_maker);
        const double height = std::min(fullChartHeight, room - heightOf(blocks) - heightOf(notes));
        blocks.push_back(drawingBlock(figure, height, m_formatter, m_maker));

        const double minimumHeight = figure.second ? 220.0 : 160.0;
        if (blocks.back().height < minimumHeight)
            return {};

        blocks += notes;
        return blocks;
    }

    /// Returns the working, followed by the results that neither it nor the first page shows.
    [[nodiscard]] Blocks workingPart(const QList<ValueLine>& shownResults) const {
        Blocks blocks{m_maker.heading(m_formatter(workingTitle))};
        blocks += workingBlocks(result(), m_formatter, m_maker);

        const Working working = result().standard->explain(result());
        QList<ValueLine> further = resultLines(result(), m_formatter);
        further.removeIf([&](const ValueLine& line) {
            const auto givesLine = [&](const Step& step) { return step.result.term == line.term; };
            const bool isOnFirstPage = std::ranges::count(shownResults, line.term, &ValueLine::term) > 0;
            return isOnFirstPage || std::ranges::any_of(working.steps(), givesLine);
        });

        if (!further.isEmpty())
            blocks.push_back(m_maker.heading(m_formatter(furtherResults)));
        blocks += valueBlocks(further, m_formatter, m_maker);
        return blocks;
    }

    /// Returns the views that were asked for. `onFirstPage` is the view whose chart is on the first page, or null.
    [[nodiscard]] Blocks viewBlocks(const View* onFirstPage) const {
        Blocks blocks;
        for (const View* view : m_kind.views()) {
            if (std::ranges::count(viewIds(), view->id) == 0)
                continue;

            if (view == onFirstPage)
                blocks += remainingTables(*view);
            else
                blocks += wholeView(*view);
        }
        return blocks;
    }

    /// Returns the tables of the view on the first page, unless they only repeat the results, as those of the job's
    /// own view do.
    [[nodiscard]] Blocks remainingTables(const View& view) const {
        if (m_kind.onlyRepeatsResults(view, result()))
            return {};

        const Figure figure = figureOf(view);
        if (figure.tables.empty())
            return {};

        Blocks blocks{m_maker.heading(m_formatter(view.title))};
        blocks += tableBlocks(figure, m_formatter, m_maker);
        return blocks;
    }

    [[nodiscard]] Blocks wholeView(const View& view) const {
        const Figure figure = figureOf(view);

        Blocks blocks{m_maker.heading(m_formatter(view.title))};
        if (figure.chart || !figure.sections.empty())
            blocks.push_back(drawingBlock(figure, 0.85 * fullChartHeight, m_formatter, m_maker));
        blocks += tableBlocks(figure, m_formatter, m_maker);
        blocks += noteBlocks(figure, m_formatter, m_maker);
        return blocks;
    }

    const SheetContent& m_source;
    const Calculation& m_calculation;
    const JobKind& m_kind;
    const Formatter& m_formatter;
    const BlockMaker& m_maker;
    const Outcome& m_outcome;
};

} // namespace

Blocks resultSheet(const SheetContent& content) {
    return ResultSheet(content).blocks();
}

} // namespace gradeline
