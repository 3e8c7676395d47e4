#include "ui/tables/table_sheet.h"

#include "engine/wording/wording.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr int tablePixelSize = 10;

/// Returns the width that a column needs for its numbers, and for its share of the heading above its group.
double requiredTableColumnWidth(const DesignTable& table, const Formatter& formatter) {
    const QFontMetricsF metrics(BlockMaker{0.0, tablePixelSize}.font(true));
    const auto shown = static_cast<double>(table.spec().shown.size());

    double widest = 0.0;
    for (std::size_t column = 0; column < table.columns(); ++column) {
        for (const QString& part : table.groupText(column, formatter).split(u' '))
            widest = std::max(widest, metrics.horizontalAdvance(part) / shown);
        widest = std::max(widest, metrics.size(0, shortHeading(table.termOf(column), formatter)).width());
        for (const std::size_t row : {std::size_t{0}, table.rows() / 2, table.rows() - 1})
            widest = std::max(widest, metrics.horizontalAdvance(table.cellText(row, column, formatter)));
    }
    return widest + 9.0;
}

QString tableSymbolsText(const TableSpec& spec, const Formatter& formatter) {
    std::vector<const Term*> terms = spec.shown;
    terms.insert(terms.end(), spec.perRow.begin(), spec.perRow.end());
    for (const TableAxis& axis : spec.axes)
        terms.push_back(axis.term);

    QStringList symbols;
    for (const Term* term : terms) {
        if (!term->symbol.empty())
            symbols += formatter.symbol(*term) + QStringLiteral(" – ") + formatter(term->label);
    }
    return symbols.join(QStringLiteral(" · "));
}

QList<TextCell> tableLegendCells(const DesignTable& table, const Formatter& formatter, const BlockMaker& maker) {
    QList<TextCell> cells;
    for (const Mark mark : {Mark::Failed, Mark::Economic, Mark::OutsideRange}) {
        if (!table.hasMark(mark))
            continue;

        TextCell cell = markedCell(formatter(markMeaning(mark)), mark, maker.colours);
        cell.width = QFontMetricsF(maker.font(cell.bold)).horizontalAdvance(cell.text) + 8.0;
        cells += cell;
        cells += TextCell{.width = 10.0};
    }
    return cells;
}

Blocks introduction(const DesignTable& table, const QString& title, const Formatter& formatter,
                    const BlockMaker& maker) {
    Blocks blocks{BlockMaker{maker.width, 13}.heading(title)};
    blocks += maker.paragraph(publicationText(table.spec().standard->description(), formatter), maker.colours.muted);
    blocks += maker.paragraph(table.fixedText(formatter));
    blocks += maker.paragraph(tableSymbolsText(table.spec(), formatter));
    blocks += Blocks{maker.row(tableLegendCells(table, formatter, maker), false), {5.0}};
    return blocks;
}

/// A strip holds the columns that fit across one page.
struct Strip {
    std::size_t first = 0;
    std::size_t end = 0;
    double sideWidth = 0.0;
    double columnWidth = 0.0;
};

Block stripHeader(const DesignTable& table, const Strip& strip, const Formatter& formatter, const BlockMaker& maker) {
    const QColor shade = tinted(Qt::black, Qt::white, 0.08F);
    QList<TextCell> groups{{.width = strip.sideWidth, .fill = shade}};
    QList<TextCell> names{
        {shortHeading(*table.spec().axes.front().term, formatter), strip.sideWidth, Qt::AlignRight, true, {}, shade}};

    for (std::size_t column = strip.first; column < strip.end; ++column) {
        const bool startsGroup = column == strip.first || column % table.spec().shown.size() == 0;
        if (startsGroup)
            groups.append({table.groupText(column, formatter), 0.0, Qt::AlignHCenter, true, {}, shade});
        groups.back().width += strip.columnWidth;
        names.append(
            {shortHeading(table.termOf(column), formatter), strip.columnWidth, Qt::AlignRight, false, {}, shade});
    }

    Block above;
    if (table.spec().axes.size() > 1)
        above = maker.row(groups, false);
    const Block below = maker.row(names);

    const auto paint = [above, below](const Canvas& canvas) {
        above.paintAt(canvas, {});
        below.paintAt(canvas, {0.0, above.height});
    };
    return {above.height + below.height, paint, true};
}

/// Draws a vertical line at the start of each group of columns.
void paintColumnGroupLines(const Canvas& canvas, const Strip& strip, std::size_t groupSize, double height) {
    canvas.painter().setPen(QPen(Qt::gray, 0.6));
    for (std::size_t column = strip.first; column < strip.end; column += groupSize) {
        const double x = strip.sideWidth + static_cast<double>(column - strip.first) * strip.columnWidth;
        canvas.painter().drawLine(QLineF(x, 0.0, x, height));
    }
}

Blocks stripBlocks(const DesignTable& table, const Strip& strip, const Formatter& formatter, const BlockMaker& maker) {
    const auto header = std::make_shared<const Block>(stripHeader(table, strip, formatter, maker));
    const std::size_t shown = table.spec().shown.size();

    Blocks blocks{*header};
    for (std::size_t row = 0; row < table.rows(); ++row) {
        QList<TextCell> cells{{table.rowText(row, formatter), strip.sideWidth, Qt::AlignRight, true}};
        for (std::size_t column = strip.first; column < strip.end; ++column) {
            cells += markedCell(table.cellText(row, column, formatter), table.mark(row, column), maker.colours);
            cells.back().width = strip.columnWidth;
        }

        const Block line = maker.row(cells);
        const auto paint = [line, strip, shown](const Canvas& canvas) {
            line.paint(canvas);
            paintColumnGroupLines(canvas, strip, shown, line.height);
        };
        blocks.push_back({line.height, paint, false, header});
    }
    return blocks;
}

} // namespace

QString shortHeading(const Term& term, const Formatter& formatter) {
    QString heading = term.symbol.empty() ? formatter(term.label) : formatter.symbol(term);

    const QString unit = formatter.unit(term);
    if (!unit.isEmpty())
        heading += '\n' + unit;
    return heading;
}

TextCell markedCell(QString text, Mark mark, const Colours& colours) {
    TextCell cell{.text = std::move(text),
                  .alignment = Qt::AlignRight,
                  .bold = mark == Mark::Economic,
                  .italic = mark == Mark::OutsideRange};

    if (mark == Mark::Failed) {
        cell.text.prepend(u'*');
        cell.fill = tinted(colours.series[1], colours.ground, 0.16F);
    } else if (mark == Mark::Economic) {
        cell.fill = tinted(colours.series[2], colours.ground, 0.2F);
    } else if (mark != Mark::None) {
        cell.ink = colours.muted;
    }
    return cell;
}

Printout tableSheet(const DesignTable& table, Paper paper, const Formatter& formatter) {
    const QString title = formatter(Message(Text::tr("Design table: %1"), {table.spec().standard->description().name}));
    Printout printout(title, paper, formatter);
    const BlockMaker maker{printout.maker().width, tablePixelSize};

    const QFontMetricsF metrics(maker.font(true));
    double sideWidth = metrics.size(0, shortHeading(*table.spec().axes.front().term, formatter)).width();
    for (std::size_t row = 0; row < table.rows(); ++row)
        sideWidth = std::max(sideWidth, metrics.horizontalAdvance(table.rowText(row, formatter)));
    sideWidth = std::min(sideWidth + 10.0, maker.width / 3.0);

    // A strip holds whole groups where at least one fits.
    const std::size_t shown = table.spec().shown.size();
    const double availableWidth = maker.width - sideWidth;
    const auto fittingColumns = static_cast<std::size_t>(availableWidth / requiredTableColumnWidth(table, formatter));
    std::size_t columnsPerStrip = std::max<std::size_t>(1, fittingColumns);
    if (columnsPerStrip >= shown)
        columnsPerStrip -= columnsPerStrip % shown;
    columnsPerStrip = std::min(table.columns(), columnsPerStrip);
    const double columnWidth = std::min(availableWidth / static_cast<double>(columnsPerStrip), 130.0);

    for (std::size_t first = 0; first < table.columns(); first += columnsPerStrip) {
        const Strip strip{first, std::min(first + columnsPerStrip, table.columns()), sideWidth, columnWidth};
        Blocks blocks = introduction(table, title, formatter, maker);
        blocks += stripBlocks(table, strip, formatter, maker);
        printout.add(blocks, title);
    }
    return printout;
}

} // namespace gradeline
