#include "ui/sheet/block.h"

#include <QTextLayout>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gradeline {
namespace {

constexpr double cellPadding = 3.0;
constexpr double wordGap = 8.0;

/// Each column gets its longest word, and the rest of the width goes to those that would wrap most.
QList<double> columnWidths(const QList<QStringList>& lines, const QFont& font, double width) {
    const QFontMetricsF metrics(font);
    QList<double> least(lines.front().size());
    QList<double> wanted(least.size());
    for (const QStringList& line : lines) {
        for (qsizetype column = 0; column < line.size(); ++column) {
            wanted[column] =
                std::max(wanted[column], metrics.horizontalAdvance(line[column]) + 2.0 * cellPadding + wordGap + 1.0);
            for (const QString& word : line[column].split(u' '))
                least[column] = std::max(
                    least[column],
                    std::min(metrics.horizontalAdvance(word) + 2.0 * cellPadding + wordGap + 1.0, width / 4.0));
        }
    }
    const double leastSum = std::accumulate(least.begin(), least.end(), 0.0);
    const double wantedSum = std::accumulate(wanted.begin(), wanted.end(), 0.0);
    for (qsizetype column = 0; column < least.size(); ++column) {
        if (wantedSum <= width)
            wanted[column] += (width - wantedSum) / static_cast<double>(wanted.size());
        else if (leastSum >= width)
            wanted[column] = least[column] * width / leastSum;
        else
            wanted[column] = std::lerp(least[column], wanted[column], (width - leastSum) / (wantedSum - leastSum));
    }
    return wanted;
}

} // namespace

void Block::paintAt(const Canvas& canvas, QPointF corner) const {
    if (!paint)
        return;
    canvas.painter().save();
    canvas.painter().translate(corner);
    paint(canvas);
    canvas.painter().restore();
}

Blocks& operator+=(Blocks& blocks, Blocks more) {
    std::ranges::move(more, std::back_inserter(blocks));
    return blocks;
}

double heightOf(const Blocks& blocks) {
    return std::accumulate(blocks.begin(), blocks.end(), 0.0,
                           [](double sum, const Block& block) { return sum + block.height; });
}

void paintBlocks(const Canvas& canvas, const Blocks& blocks, QPointF corner) {
    for (const Block& block : blocks) {
        block.paintAt(canvas, corner);
        corner.ry() += block.height;
    }
}

QStringList wrappedLines(const QString& text, const QFont& font, double width) {
    QStringList lines;
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    // Paper is set without shaping, so an accent that was typed apart is joined to its letter here.
    for (const QString& paragraph : text.normalized(QString::NormalizationForm_C).split(u'\n')) {
        if (QFontMetricsF(font).horizontalAdvance(paragraph) <= width || paragraph.isEmpty()) {
            lines += paragraph;
            continue;
        }
        QTextLayout layout(paragraph, font);
        layout.setTextOption(option);
        layout.beginLayout();
        for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
            line.setLineWidth(width);
            lines += paragraph.mid(line.textStart(), line.textLength()).trimmed();
        }
        layout.endLayout();
    }
    return lines;
}

QFont BlockMaker::font(bool bold) const {
    QFont made = paperFont(pixelSize);
    made.setBold(bold);
    return made;
}

Block BlockMaker::heading(const QString& text) const {
    const double height = 2.3 * pixelSize;
    return {height,
            [*this, text, height](const Canvas& canvas) {
                QPainter& painter = canvas.painter();
                QFont large = font(true);
                large.setPixelSize(pixelSize + 1);
                painter.setFont(large);
                painter.setPen(QPen(colours.ink, 0.8));
                painter.drawText(QPointF(cellPadding, height - 6.0), text);
                painter.drawLine(QLineF(0.0, height - 2.0, width, height - 2.0));
            },
            true};
}

Blocks BlockMaker::paragraph(const QString& text, const QColor& ink) const {
    Blocks blocks;
    for (const QString& line : wrappedLines(text, font(), width - 2.0 * cellPadding - 1.0)) {
        blocks.push_back(row({{.text = line, .width = width, .ink = ink}}, false));
        blocks.back().height = lineHeight();
    }
    blocks.back().height += 2.0;
    return blocks;
}

void BlockMaker::paintCell(QPainter& painter, const TextCell& cell, const QStringList& lines, const QRectF& box) const {
    QFont used = font(cell.bold);
    used.setItalic(cell.italic);
    if (cell.fill.isValid())
        painter.fillRect(box, cell.fill);
    painter.setFont(used);
    painter.setPen(cell.ink.isValid() ? cell.ink : colours.ink);
    double baseline = pixelSize + 0.6;
    for (const QString& line : lines) {
        const double spare = cell.alignment == Qt::AlignLeft
                                 ? 0.0
                                 : box.width() - 2.0 * cellPadding - QFontMetricsF(used).horizontalAdvance(line);
        painter.drawText(
            QPointF(box.left() + cellPadding + (cell.alignment == Qt::AlignRight ? spare : spare / 2.0), baseline),
            line);
        baseline += lineHeight();
    }
}

Block BlockMaker::row(const QList<TextCell>& cells, bool ruled) const {
    QList<QStringList> lines;
    qsizetype tallest = 1;
    for (const TextCell& cell : cells) {
        lines += wrappedLines(cell.text, font(cell.bold), cell.width - 2.0 * cellPadding);
        tallest = std::max(tallest, lines.back().size());
    }
    const double height = static_cast<double>(tallest) * lineHeight() + 2.0;
    return {height, [*this, cells, lines, height, ruled](const Canvas& canvas) {
                QPainter& painter = canvas.painter();
                double left = 0.0;
                for (qsizetype index = 0; index < cells.size(); ++index) {
                    paintCell(painter, cells[index], lines[index], {left, 0.0, cells[index].width, height});
                    left += cells[index].width;
                }
                if (ruled) {
                    painter.setPen(QPen(colours.grid, 0.7));
                    painter.drawLine(QLineF(0.0, height, left, height));
                }
            }};
}

Blocks BlockMaker::table(const QList<QStringList>& lines, const QList<bool>& numeric,
                         const QList<bool>& boldRows) const {
    const QList<double> widths = columnWidths(lines, font(true), width);
    Blocks blocks;
    std::shared_ptr<const Block> header;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        QList<TextCell> cells;
        for (qsizetype column = 0; column < widths.size(); ++column)
            cells.append({lines[index].value(column),
                          widths[column],
                          numeric.value(column) ? Qt::AlignRight : Qt::AlignLeft,
                          boldRows.value(index - 1),
                          {},
                          index == 0 ? tinted(colours.ink, colours.ground, 0.08F) : QColor()});
        // Keeps words clear of the numbers before them.
        for (qsizetype column = cells.size() - 1; column > 0; --column) {
            if (numeric.value(column - 1) && !numeric.value(column)) {
                cells[column].width -= wordGap;
                cells.insert(column, {.width = wordGap, .fill = cells[column].fill});
            }
        }
        blocks.push_back(row(cells));
        blocks.back().keepWithNext = index == 0;
        blocks.back().header = header;
        header = header ? header : std::make_shared<const Block>(blocks.back());
    }
    return blocks;
}

} // namespace gradeline
