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
    const auto paddedWidth = [&](const QString& text) {
        return metrics.horizontalAdvance(text) + 2.0 * cellPadding + wordGap + 1.0;
    };

    QList<double> minimum(lines.front().size());
    QList<double> wanted(minimum.size());
    for (const QStringList& line : lines) {
        for (qsizetype column = 0; column < line.size(); ++column) {
            wanted[column] = std::max(wanted[column], paddedWidth(line[column]));
            for (const QString& word : line[column].split(u' '))
                minimum[column] = std::max(minimum[column], std::min(paddedWidth(word), width / 4.0));
        }
    }

    const double minimumSum = std::accumulate(minimum.begin(), minimum.end(), 0.0);
    const double wantedSum = std::accumulate(wanted.begin(), wanted.end(), 0.0);
    for (qsizetype column = 0; column < minimum.size(); ++column) {
        if (wantedSum <= width)
            wanted[column] += (width - wantedSum) / static_cast<double>(wanted.size());
        else if (minimumSum >= width)
            wanted[column] = minimum[column] * width / minimumSum;
        else
            wanted[column] =
                std::lerp(minimum[column], wanted[column], (width - minimumSum) / (wantedSum - minimumSum));
    }
    return wanted;
}

/// Returns how far a line of text is moved to the right to align it in a cell.
double indentInCell(const QString& line, const QFont& font, Qt::AlignmentFlag alignment, double cellWidth) {
    if (alignment == Qt::AlignLeft)
        return 0.0;

    const double spare = cellWidth - 2.0 * cellPadding - QFontMetricsF(font).horizontalAdvance(line);
    return alignment == Qt::AlignRight ? spare : spare / 2.0;
}

/// Inserts an empty cell between each number and the words that follow it, to keep them apart.
void insertGapsAfterNumbers(QList<TextCell>& cells, const QList<bool>& numeric) {
    for (qsizetype column = cells.size() - 1; column > 0; --column) {
        if (numeric.value(column - 1) && !numeric.value(column)) {
            cells[column].width -= wordGap;
            cells.insert(column, {.width = wordGap, .fill = cells[column].fill});
        }
    }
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

    // Text on paper is drawn without shaping, so an accent that was typed apart is joined to its letter here.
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
    const auto paint = [*this, text, height](const Canvas& canvas) {
        QFont large = font(true);
        large.setPixelSize(pixelSize + 1);

        QPainter& painter = canvas.painter();
        painter.setFont(large);
        painter.setPen(QPen(colours.ink, 0.8));
        painter.drawText(QPointF(cellPadding, height - 6.0), text);
        painter.drawLine(QLineF(0.0, height - 2.0, width, height - 2.0));
    };
    return {.height = height, .paint = paint, .keepWithNext = true};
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
        const double indent = indentInCell(line, used, cell.alignment, box.width());
        painter.drawText(QPointF(box.left() + cellPadding + indent, baseline), line);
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
    const auto paint = [*this, cells, lines, height, ruled](const Canvas& canvas) {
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
    };
    return {height, paint};
}

Blocks BlockMaker::table(const QList<QStringList>& lines, const QList<bool>& numeric,
                         const QList<bool>& boldRows) const {
    const QList<double> widths = columnWidths(lines, font(true), width);

    Blocks blocks;
    std::shared_ptr<const Block> header;
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const bool isHeader = index == 0;
        const QColor fill = isHeader ? tinted(colours.ink, colours.ground, 0.08F) : QColor();

        QList<TextCell> cells;
        for (qsizetype column = 0; column < widths.size(); ++column)
            cells.append({.text = lines[index].value(column),
                          .width = widths[column],
                          .alignment = numeric.value(column) ? Qt::AlignRight : Qt::AlignLeft,
                          .bold = boldRows.value(index - 1),
                          .fill = fill});
        insertGapsAfterNumbers(cells, numeric);

        blocks.push_back(row(cells));
        blocks.back().keepWithNext = isHeader;
        blocks.back().header = header;
        if (isHeader)
            header = std::make_shared<const Block>(blocks.back());
    }
    return blocks;
}

} // namespace gradeline
