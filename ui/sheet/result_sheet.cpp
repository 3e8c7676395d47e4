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

/// The sheet of one calculation. Its first page stands alone, and the rest is for whoever checks it.
class ResultSheet {
public:
    explicit ResultSheet(const SheetContent& content)
        : m_source(content), m_calculation(content.calculation), m_kind(*content.calculation.kind),
          m_formatter(content.formatter), m_maker(content.page), m_outcome(content.outcome) {}

    [[nodiscard]] Blocks blocks() const {
        if (!m_outcome.result)
            return withoutResult();
        // A full page gives up first most of its results, and then its chart, which both follow on the next.
        const Block signatures = signatureBlock(m_source.project.title, m_formatter, m_maker);
        const std::vector<std::string> views = viewIds();
        const View* own = views.empty() ? nullptr : m_kind.findView(views.front());
        QList<ValueLine> given = mainLines();
        const auto roomAfter = [&](const Blocks& front) {
            return m_maker.pageHeight - heightOf(front) - signatures.height - 1.0;
        };
        Blocks page = frontBlocks(given);
        Blocks chart = own ? chartBlocks(*own, roomAfter(page)) : Blocks();
        if ((own && chart.empty()) || roomAfter(page) < 0.0) {
            given = keyLines(m_kind, result(), m_formatter);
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

    [[nodiscard]] std::vector<std::string> viewIds() const { return m_kind.viewsToPrint(m_calculation, result()); }

    [[nodiscard]] Block title() const {
        return titleBlock(m_formatter(Text::tr("Hydraulic calculation")), m_source.project.title, m_source.logo,
                          m_source.name, m_formatter, m_maker);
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
        for (const View* view : m_kind.views()) {
            if (std::ranges::count(viewIds(), view->id) == 0 ||
                (view == drawn && m_kind.onlyRepeatsResults(*view, result())))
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
