#include "ui/sheet/result_blocks.h"

#include "engine/wording/table_text.h"
#include "engine/wording/verdict_text.h"
#include "ui/charts/section_drawing.h"
#include "ui/sheet/math_box.h"

#include <QPainter>

namespace gradeline {
namespace {

/// Returns a row with symbols set into it, each at its distance from the left.
Block withSymbols(const Block& row, const QList<std::pair<double, MathBox>>& symbols, const BlockMaker& maker) {
    return {row.height, [row, symbols, maker](const Canvas& canvas) {
                row.paint(canvas);
                canvas.painter().setPen(maker.colours.ink);
                for (const auto& [left, symbol] : symbols)
                    symbol.paint(canvas.painter(), {left, maker.pixelSize + 0.6});
            }};
}

BlockMaker smallPrint(const BlockMaker& maker) {
    return {maker.width, maker.pixelSize - 2};
}

/// Sets a check or an open item in columns, with its advice under it. A warning or a note runs across the page.
Blocks verdictBlocks(const VerdictLine& line, const Formatter& formatter, const BlockMaker& maker) {
    const double width = maker.width;
    if (line.title.isEmpty())
        return {maker.row({{.text = line.sign(), .width = 16.0, .bold = true}, {line.remark, width - 16.0}})};

    const QColor ink = line.standing == VerdictLine::Standing::Failed ? maker.colours.bad : maker.colours.ink;
    const TextCell outcome{line.sign() + ' ' + formatter(line.outcome()), 0.19 * width, Qt::AlignRight, true, ink};
    if (!line.check)
        return {maker.row({{line.title, 0.2 * width}, {line.remark, 0.61 * width}, outcome})};

    const Check& check = *line.check;
    const TextCell title{(line.title + u' ' + checkedFlowText(check, formatter)).trimmed(), 0.34 * width};
    const Block row = maker.row({title,
                                 {{}, 0.06 * width},
                                 {line.comparison, 0.21 * width},
                                 {citedSource(check, formatter), 0.2 * width},
                                 outcome},
                                line.remark.isEmpty());

    const MathBox symbol = MathSetter(formatter, maker.pixelSize).symbol(*check.value.term);
    Blocks blocks{withSymbols(row, {{title.width + 3.0, symbol}}, maker)};
    if (!line.remark.isEmpty())
        blocks.push_back(
            maker.row({{{}, title.width}, {.text = line.remark, .width = width - title.width, .ink = ink}}));
    return blocks;
}

} // namespace

Blocks answerBlocks(const Result& result, const QString& summary, const Formatter& formatter, const BlockMaker& maker) {
    const QColor shade = tinted(Qt::black, Qt::white, 0.07F);
    const auto shaded = [&](const QString& text, int pixelSize, bool bold, const QColor& ink) {
        return BlockMaker{maker.width, pixelSize}.row(
            {{.text = text, .width = maker.width, .bold = bold, .ink = ink, .fill = shade}}, false);
    };

    const QColor verdictInk = result.verdict() == Verdict::Failed ? maker.colours.bad : QColor();
    return {{4.0},
            shaded(answerText(result, formatter), 14, true, {}),
            shaded(summary, maker.pixelSize, false, {}),
            shaded(verdictWithWarnings(result, formatter), maker.pixelSize, true, verdictInk)};
}

Blocks valueBlocks(const QList<ValueLine>& lines, const Formatter& formatter, const BlockMaker& maker) {
    constexpr double gutter = 14.0;
    const double half = (maker.width - gutter) / 2.0;
    const MathSetter setter(formatter, maker.pixelSize);
    const QFontMetricsF metrics(maker.font());

    const qsizetype rows = (lines.size() + 1) / 2;
    Blocks blocks;
    for (qsizetype index = 0; index < rows; ++index) {
        QList<TextCell> cells;
        QList<std::pair<double, MathBox>> symbols;
        for (qsizetype at = index; at < lines.size(); at += rows) {
            const ValueLine& line = lines[at];
            const QString label = formatter(line.term->label);
            const bool isNumber = isNumeric(line.term->kind) && line.term->kind != Kind::Size;

            double labelWidth = 0.57 * half;
            double symbolWidth = 0.11 * half;
            if (!isNumber) {
                labelWidth = std::min(metrics.horizontalAdvance(label) + 12.0, 0.5 * half);
                symbolWidth = 0.0;
            }

            const bool isLeftColumn = at == index;
            const double columnStart = isLeftColumn ? 0.0 : half + gutter;
            symbols.append({columnStart + labelWidth, setter.symbol(*line.term)});

            cells += {{label, labelWidth},
                      {{}, symbolWidth},
                      {line.value, half - labelWidth - symbolWidth, Qt::AlignRight},
                      {{}, isLeftColumn ? gutter : 0.0}};
        }
        blocks.push_back(withSymbols(maker.row(cells), symbols, maker));
    }
    return blocks;
}

Blocks checkBlocks(const Result& result, const Formatter& formatter, const BlockMaker& maker) {
    Blocks blocks{maker.heading(formatter(Text::tr("Checks")))};
    for (const VerdictLine& line : verdictLines(result, formatter))
        blocks += verdictBlocks(line, formatter, maker);

    const QStringList footnotes = sourceFootnotes(result, formatter);
    if (!footnotes.isEmpty())
        blocks += smallPrint(maker).paragraph(footnotes.join(QStringLiteral("    ")), maker.colours.muted);
    return blocks;
}

Block drawingBlock(const Figure& figure, double height, const Formatter& formatter, const BlockMaker& maker) {
    if (!figure.chart && figure.sections.empty())
        return {};

    // The sections are at the left, and the charts share the rest of the width.
    double left = 0.0;
    if (!figure.sections.empty())
        left = figure.chart ? 0.4 * maker.width : maker.width;

    const auto paint = [=](const Canvas& canvas) {
        const QFont font = paperFont(maker.pixelSize - 1);
        canvas.painter().setFont(font);
        if (!figure.sections.empty())
            paintSections(canvas.painter(), figure.sections, formatter, maker.colours,
                          {0.0, 0.0, left, std::min(height, 200.0)});

        const double right = figure.second ? 0.62 * maker.width : maker.width;
        if (figure.chart)
            canvas.drawChart(*figure.chart, formatter, font, {left, 1.0, right - left, height - 2.0});
        if (figure.second)
            canvas.drawChart(*figure.second, formatter, font, {right, 1.0, maker.width - right, height - 2.0});
    };
    return {height, paint};
}

Blocks tableBlocks(const Figure& figure, const Formatter& formatter, const BlockMaker& maker) {
    Blocks blocks;
    for (const Table& table : figure.tables) {
        QList<bool> current;
        for (const Row& row : table.rows)
            current += row.current;
        blocks += maker.table(tableText(table, formatter), numericColumns(table), current);
        blocks.back().height += 5.0;
    }
    return blocks;
}

Blocks noteBlocks(const Figure& figure, const Formatter& formatter, const BlockMaker& maker) {
    QStringList notes;
    for (const Message& note : figure.allNotes())
        notes += formatter(note);

    if (notes.isEmpty())
        return {};
    return smallPrint(maker).paragraph(notes.join(u' '), maker.colours.muted);
}

} // namespace gradeline
