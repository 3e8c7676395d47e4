#pragma once

#include "ui/charts/canvas.h"

#include <QStringList>

#include <functional>
#include <memory>
#include <vector>

namespace gradeline {

/// A block is a strip of a page that is never split: a line, table row, formula or chart. Lengths are in 1/96 inch.
struct Block {
    double height = 0.0;
    std::function<void(const Canvas&)> paint{}; ///< It paints with the origin at the block's top left corner.
    bool keepWithNext = false;
    std::shared_ptr<const Block> header{}; ///< The header is repeated above the block at the top of a page.
    bool startsPage = false;

    void paintAt(const Canvas& canvas, QPointF corner) const;
};

using Blocks = std::vector<Block>;

Blocks& operator+=(Blocks& blocks, Blocks more);

double heightOf(const Blocks& blocks);
/// Paints the blocks one below the other.
void paintBlocks(const Canvas& canvas, const Blocks& blocks, QPointF corner);

/// Wraps a text into lines of this width. A word that is too long is broken.
QStringList wrappedLines(const QString& text, const QFont& font, double width);

/// This is one cell of a row of text.
struct TextCell {
    QString text{};
    double width = 0.0;
    Qt::AlignmentFlag alignment = Qt::AlignLeft;
    bool bold = false;
    QColor ink{};  ///< If it is not valid, the usual colour is used.
    QColor fill{}; ///< If it is not valid, the cell is not filled.
    bool italic = false;
};

/// Makes blocks of text in one width, size and set of colours.
struct BlockMaker {
    double width = 0.0;
    int pixelSize = 11;
    Colours colours = Colours::paper();
    double pageHeight = 0.0; ///< This is zero on a screen.

    [[nodiscard]] QFont font(bool bold = false) const;
    [[nodiscard]] double lineHeight() const { return 1.25 * pixelSize; }

    [[nodiscard]] Block heading(const QString& text) const;
    /// Returns one block for each line, so that the paragraph can continue on the next page.
    [[nodiscard]] Blocks paragraph(const QString& text, const QColor& ink = {}) const;
    /// The texts wrap in their cells. A ruled row has a faint line under it.
    [[nodiscard]] Block row(const QList<TextCell>& cells, bool ruled = true) const;
    /// The first line is the header. Columns get the width that their texts ask for, as far as there is room.
    [[nodiscard]] Blocks table(const QList<QStringList>& lines, const QList<bool>& numeric,
                               const QList<bool>& boldRows = {}) const;

private:
    void paintCell(QPainter& painter, const TextCell& cell, const QStringList& lines, const QRectF& box) const;
};

} // namespace gradeline
