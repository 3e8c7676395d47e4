#include "ui/sheet/calculation_sheet.h"

#include "engine/documents/project/examples.h"
#include "engine/documents/text/verdict_text.h"
#include "engine/documents/text/wording.h"
#include "ui/charts/section_drawing.h"
#include "ui/sheet/math_box.h"
#include "ui/sheet/title_blocks.h"
#include "ui/sheet/working_blocks.h"

#include <algorithm>

namespace gradeline {
namespace {

/// Name, symbol and value, in two columns that are read downwards.
Blocks valueBlocks(const QList<ValueLine>& lines, const Voice& voice, const BlockMaker& maker) {
    constexpr double gutter = 14.0;
    const double half = (maker.width - gutter) / 2.0;
    const MathSetter setter(voice, maker.pixelSize);
    const QFontMetricsF metrics(maker.font());
    const qsizetype rows = (lines.size() + 1) / 2;
    Blocks blocks;
    for (qsizetype index = 0; index < rows; ++index) {
        QList<TextCell> cells;
        QList<std::pair<double, MathBox>> symbols;
        for (qsizetype at = index; at < lines.size(); at += rows) {
            const ValueLine& line = lines[at];
            const QString label = voice(line.term->label);
            const bool number = isNumeric(line.term->kind) && line.term->kind != Kind::Size;
            const double labelWidth =
                number ? 0.57 * half : std::min(metrics.horizontalAdvance(label) + 12.0, 0.5 * half);
            const double symbolWidth = number ? 0.11 * half : 0.0;
            symbols.append({(at == index ? 0.0 : half + gutter) + labelWidth, setter.symbol(*line.term)});
            cells += {{label, labelWidth},
                      {{}, symbolWidth},
                      {line.value, half - labelWidth - symbolWidth, Qt::AlignRight},
                      {{}, at == index ? gutter : 0.0}};
        }
        const Block row = maker.row(cells);
        blocks.push_back({row.height, [row, symbols, maker](const Canvas& canvas) {
                              row.paint(canvas);
                              canvas.painter().setPen(maker.colours.ink);
                              for (const auto& [left, symbol] : symbols)
                                  symbol.paint(canvas.painter(), {left, maker.pixelSize + 0.6});
                          }});
    }
    return blocks;
}

/// A check or an open item in four columns, with its advice under it; a warning or a note across the page.
Blocks verdictBlocks(const VerdictLine& line, const Voice& voice, const BlockMaker& maker) {
    const double width = maker.width;
    if (line.title.isEmpty())
        return {maker.row({{.text = line.sign(), .width = 16.0, .bold = true}, {line.remark, width - 16.0}})};
    const QColor ink = line.standing == VerdictLine::Standing::Failed ? maker.colours.bad : maker.colours.ink;
    const TextCell title{line.title, 0.28 * width};
    const TextCell outcome{line.sign() + ' ' + voice(line.outcome()), 0.21 * width, Qt::AlignRight, true, ink};
    if (line.comparison.isEmpty())
        return {maker.row({title, {line.remark, 0.51 * width}, outcome})};
    Blocks blocks{maker.row({title, {line.comparison, 0.21 * width}, {line.source, 0.3 * width}, outcome},
                            line.remark.isEmpty())};
    if (!line.remark.isEmpty())
        blocks.push_back(
            maker.row({{{}, title.width}, {.text = line.remark, .width = width - title.width, .ink = ink}}));
    return blocks;
}

Blocks checkBlocks(const Result& result, const Voice& voice, const BlockMaker& maker) {
    Blocks blocks{maker.heading(voice(Text::tr("Checks")))};
    for (const VerdictLine& line : verdictLines(result, voice))
        blocks += verdictBlocks(line, voice, maker);
    for (Block& block : blocks)
        block.keepWithNext = &block != &blocks.back(); // The verdicts are read together
    return blocks;
}

/// The section, a chart, or the two side by side.
Block drawingBlock(const Result* section, const std::optional<Chart>& chart, const Voice& voice,
                   const BlockMaker& maker) {
    const double height = chart ? 290.0 : 190.0;
    const double left = section ? 160.0 : 0.0;
    const QFont font = paperFont(maker.pixelSize - 1);
    const auto drawing =
        section ? std::optional(SectionDrawing(*section, voice, font, {0.0, 0.0, left, height})) : std::nullopt;
    return {height + 2.0, [=](const Canvas& canvas) {
                if (drawing)
                    drawing->paint(canvas.painter(), maker.colours);
                if (chart)
                    canvas.drawChart(*chart, voice, font, {left, 1.0, maker.width - left, height});
            }};
}

Blocks tableBlocks(const Table& table, const Voice& voice, const BlockMaker& maker) {
    QList<bool> current;
    for (const Row& row : table.rows)
        current += row.current;
    Blocks blocks = maker.table(tableText(table, voice), numericColumns(table), current);
    blocks.back().height += 5.0;
    return blocks;
}

Blocks figureBlocks(const Calculation& calculation, const Result& result, const Catalogue& catalogue,
                    const Voice& voice, const BlockMaker& maker) {
    Blocks blocks;
    bool sectionDrawn = false;
    const QString section = voice(Text::tr("Cross-section"));
    for (const View* view : viewsOf(calculation.description().family)) {
        if (std::ranges::count(calculation.sheetViews, view->id) == 0)
            continue;
        const Figure figure = view->figure(result, catalogue, calculation.settingsOf(view->id));
        const bool withSection = figure.chart && !std::exchange(sectionDrawn, true);
        blocks.push_back(maker.heading((withSection ? section + " · " : QString()) + voice(view->title)));
        if (figure.chart)
            blocks.push_back(drawingBlock(withSection ? &result : nullptr, figure.chart, voice, maker));
        for (const Table& table : figure.tables)
            blocks += tableBlocks(table, voice, maker);
        for (const Message& note : figure.notes)
            blocks += maker.paragraph(voice(note), maker.colours.muted);
    }
    if (!sectionDrawn)
        blocks += Blocks{maker.heading(section), drawingBlock(&result, std::nullopt, voice, maker)};
    return blocks;
}

Blocks resultBlocks(const Result& result, const Voice& voice, const BlockMaker& maker) {
    const QColor shade = tinted(Qt::black, Qt::white, 0.07F);
    const auto shaded = [&](const QString& text, int pixelSize, bool bold) {
        return BlockMaker{maker.width, pixelSize}.row(
            {{.text = text, .width = maker.width, .bold = bold, .fill = shade}}, false);
    };
    Blocks blocks{{4.0},
                  shaded(answerText(result, voice), 13, true),
                  shaded(summaryText(result, voice), maker.pixelSize, false),
                  shaded(verdictWithWarnings(result, voice), maker.pixelSize, true),
                  maker.heading(voice(Text::tr("Inputs and constants")))};
    blocks += valueBlocks(inputLines(result, voice) + constantLines(result, voice), voice, maker);
    blocks.push_back(maker.heading(voice(workingTitle)));
    blocks += workingBlocks(result, voice, maker);

    QList<ValueLine> further = resultLines(result, voice);
    const Working working = result.standard->explain(result);
    further.removeIf([&](const ValueLine& line) {
        return std::ranges::any_of(working.steps(), [&](const Step& step) { return step.result.term == line.term; });
    });
    if (!further.isEmpty())
        blocks.push_back(maker.heading(voice(Text::tr("Further results"))));
    blocks += valueBlocks(further, voice, maker);
    blocks += checkBlocks(result, voice, maker);
    return blocks;
}

/// What all the sheets of a printout are made from. The printout keeps it, since it makes them again to paint them.
struct SheetSource {
    Project project;
    Catalogue catalogue;
    Voice voice;
    QImage logo = logoImage(project.title.logo);
};

Blocks sheetBlocks(const SheetSource& source, std::size_t index, const BlockMaker& maker) {
    const auto& [project, catalogue, projectVoice, logo] = source;
    const Calculation& calculation = *project.calculations[index];
    const Description& description = calculation.description();
    const QString name = projectVoice(project.nameOf(index));
    const Voice voice = calculation.spokenBy(projectVoice);
    Blocks blocks{titleBlock(voice(Text::tr("Hydraulic calculation")), project.title, logo, name, voice, maker),
                  maker.heading(voice(
                      Message(Text::tr("%1: %2", "a name and its value"), {Text::tr("Method"), description.name})))};
    blocks += maker.paragraph(publicationText(description, voice));

    const Outcome outcome = evaluate(calculation, catalogue);
    if (outcome.result) {
        blocks += resultBlocks(*outcome.result, voice, maker);
        blocks += figureBlocks(calculation, *outcome.result, catalogue, voice, maker);
    } else {
        blocks.push_back(maker.heading(voice(Text::tr("No result"))));
    }
    for (const Error& error : outcome.errors)
        blocks += maker.paragraph(errorText(error, voice, &description), maker.colours.bad);
    if (!calculation.notes.isEmpty()) {
        blocks.push_back(maker.heading(voice(Text::tr("Notes"))));
        blocks += maker.paragraph(voice(storedText(calculation.notes)));
    }
    if (outcome.result) {
        blocks.back().keepWithNext = true; // Signatures never stand alone on a page
        blocks.push_back(signatureBlock(project.title, voice, maker));
    }
    return blocks;
}

void addSheet(Printout& printout, const std::shared_ptr<const SheetSource>& source, std::size_t index) {
    const QString& title = source->project.title.project;
    const QString name = source->voice(source->project.nameOf(index));
    printout.add([source, index, maker = printout.maker()] { return sheetBlocks(*source, index, maker); },
                 title.isEmpty() ? name : title + " · " + name);
}

QStringList summaryLine(const Project& project, std::size_t index, const Catalogue& catalogue, Voice voice) {
    const Calculation& calculation = *project.calculations[index];
    const Outcome outcome = evaluate(calculation, catalogue);
    voice = calculation.spokenBy(voice);
    QStringList line{QString::number(index + 1), voice(project.nameOf(index)), voice(calculation.description().name)};
    if (!outcome.result)
        return line << errorText(outcome.errors.front(), voice, &calculation.description()).left(300)
                    << "✗ " + voice(Text::tr("No result"));
    return line << answerText(*outcome.result, voice) + " · " + summaryText(*outcome.result, voice)
                << verdictWithWarnings(*outcome.result, voice);
}

} // namespace

Voice sheetVoice(const Project& project, const Voice& window) {
    if (!project.sheetLanguage || project.sheetLanguage == window.language)
        return window;
    // A number format that the user has set apart from the language holds for every language.
    return {project.sheetLanguage, window.ownMark ? window.decimalMark : project.sheetLanguage->decimalMark};
}

Printout calculationSheet(const Project& project, std::size_t index, const Catalogue& catalogue, const Voice& voice) {
    Printout printout(voice(project.nameOf(index)), project.paper, voice);
    addSheet(printout, std::make_shared<const SheetSource>(SheetSource{project, catalogue, voice}), index);
    return printout;
}

std::optional<Printout> projectSheets(const Project& project, const Catalogue& catalogue, const Voice& voice,
                                      const Progress& progress) {
    const QString heading = voice(Text::tr("Summary of the calculations"));
    Printout printout(project.title.project.isEmpty() ? heading : project.title.project, project.paper, voice);
    const auto source = std::make_shared<const SheetSource>(SheetSource{project, catalogue, voice});
    const std::size_t count = project.calculations.size();
    QList<QStringList> lines{{voice(Text::tr("No.", "number in a list")), voice(Text::tr("Reach")),
                              voice(Text::tr("Method")), voice(Text::tr("Results")), voice(Text::tr("Checks"))}};
    for (std::size_t index = 0; index < count; ++index)
        lines += summaryLine(project, index, catalogue, voice);
    Blocks summary{titleBlock(heading, project.title, source->logo, {}, voice, printout.maker()), {10.0}};
    printout.add(summary += printout.maker().table(lines, {true}), project.title.project);
    for (std::size_t index = 0; index < count; ++index) {
        if (progress && !progress(static_cast<double>(index) / static_cast<double>(count)))
            return std::nullopt;
        addSheet(printout, source, index);
    }
    return printout;
}

} // namespace gradeline
