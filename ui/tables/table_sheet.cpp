#include "ui/tables/table_sheet.h"

#include "engine/wording/wording.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr int tablePixelSize = 10;

/// The width of a column of numbers, and of its share of the heading above its group.
double columnWidthOf(const DesignTable& table, const Formatter& formatter) {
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

Blocks introduction(const DesignTable& table, const QString& title, const Formatter& formatter,
                    const BlockMaker& maker) {
    Blocks blocks{BlockMaker{maker.width, 13}.heading(title)};
    blocks += maker.paragraph(publicationText(table.spec().standard->description(), formatter), maker.colours.muted);
    blocks += maker.paragraph(table.fixedText(formatter));
    QStringList symbols;
    std::vector<const Term*> terms = table.spec().shown;
    terms.insert(terms.end(), table.spec().perRow.begin(), table.spec().perRow.end());
    for (const TableAxis& axis : table.spec().axes)
        terms.push_back(axis.term);
    for (const Term* term : terms) {
        if (!term->symbol.empty())
            symbols += formatter.symbol(*term) + QStringLiteral(" – ") + formatter(term->label);
    }
    blocks += maker.paragraph(symbols.join(QStringLiteral(" · ")));
    QList<TextCell> key;
    for (const Mark mark : {Mark::Failed, Mark::Economic, Mark::OutsideRange}) {
        if (table.hasMark(mark)) {
            key += markedCell(formatter(markMeaning(mark)), mark, maker.colours);
            key.back().width = QFontMetricsF(maker.font(key.back().bold)).horizontalAdvance(key.back().text) + 8.0;
            key.append({{}, 10.0});
        }
    }
    blocks += Blocks{maker.row(key, false), {5.0}};
    return blocks;
}

/// The columns that fit across one page.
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
        if (column == strip.first || column % table.spec().shown.size() == 0)
            groups.append({table.groupText(column, formatter), 0.0, Qt::AlignHCenter, true, {}, shade});
        groups.back().width += strip.columnWidth;
        names.append(
            {shortHeading(table.termOf(column), formatter), strip.columnWidth, Qt::AlignRight, false, {}, shade});
    }
    const Block above = table.spec().axes.size() > 1 ? maker.row(groups, false) : Block();
    const Block below = maker.row(names);
    return {above.height + below.height,
            [=](const Canvas& canvas) {
                above.paintAt(canvas, {});
                below.paintAt(canvas, {0.0, above.height});
            },
            true};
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
        blocks.push_back({line.height,
                          [=](const Canvas& canvas) {
                              line.paint(canvas);
                              canvas.painter().setPen(QPen(Qt::gray, 0.6));
                              for (std::size_t column = strip.first; column < strip.end; column += shown) {
                                  const double x =
                                      strip.sideWidth + static_cast<double>(column - strip.first) * strip.columnWidth;
                                  canvas.painter().drawLine(QLineF(x, 0.0, x, line.height));
                              }
                          },
                          false, header});
    }
    return blocks;
}

} // namespace

QString shortHeading(const Term& term, const Formatter& formatter) {
    const QString unit = formatter.unit(term);
    return (term.symbol.empty() ? formatter(term.label) : formatter.symbol(term)) + (unit.isEmpty() ? "" : '\n' + unit);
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
    double side = metrics.size(0, shortHeading(*table.spec().axes.front().term, formatter)).width();
    for (std::size_t row = 0; row < table.rows(); ++row)
        side = std::max(side, metrics.horizontalAdvance(table.rowText(row, formatter)));
    side = std::min(side + 10.0, maker.width / 3.0);

    // A strip holds whole groups where at least one fits.
    const std::size_t shown = table.spec().shown.size();
    const auto fitting =
        std::max<std::size_t>(1, static_cast<std::size_t>((maker.width - side) / columnWidthOf(table, formatter)));
    const std::size_t across = std::min(table.columns(), fitting >= shown ? fitting - fitting % shown : fitting);
    const double width = std::min((maker.width - side) / static_cast<double>(across), 130.0);
    for (std::size_t first = 0; first < table.columns(); first += across) {
        Blocks blocks = introduction(table, title, formatter, maker);
        printout.add(blocks += stripBlocks(table, {first, std::min(first + across, table.columns()), side, width},
                                           formatter, maker),
                     title);
    }
    return printout;
}

} // namespace gradeline
