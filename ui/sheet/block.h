#pragma once

#include "ui/charts/canvas.h"

#include <QStringList>

#include <functional>
#include <memory>
#include <vector>

namespace gradeline {

/// A strip of a page that is never split: a line, a table row, a formula or a chart. Lengths are in 1/96 inch.
struct Block {
    double height = 0.0;
    std::function<void(const Canvas&)> paint{}; ///< With the origin at its top left corner
    bool keepWithNext = false;
    std::shared_ptr<const Block> header{}; ///< Is repeated above it at the top of a page
    bool startsPage = false;

    void paintAt(const Canvas& canvas, QPointF corner) const;
};

using Blocks = std::vector<Block>;

Blocks& operator+=(Blocks& blocks, Blocks more);

double heightOf(const Blocks& blocks);
/// One below the other.
void paintBlocks(const Canvas& canvas, const Blocks& blocks, QPointF corner);

/// The lines of a text in a width. A word that is too long is broken.
QStringList wrappedLines(const QString& text, const QFont& font, double width);

/// A cell of a row of text.
struct TextCell {
    QString text{};
    double width = 0.0;
    Qt::AlignmentFlag alignment = Qt::AlignLeft;
    bool bold = false;
    QColor ink{};  ///< The usual one if it is not valid
    QColor fill{}; ///< None if it is not valid
    bool italic = false;
};

/// Makes blocks of text in one width, size and set of colours.
struct BlockMaker {
    double width = 0.0;
    int pixelSize = 11;
    Colours colours = Colours::paper();
    double pageHeight = 0.0; ///< Zero on a screen

    [[nodiscard]] QFont font(bool bold = false) const;
    [[nodiscard]] double lineHeight() const { return 1.25 * pixelSize; }

    [[nodiscard]] Block heading(const QString& text) const;
    /// One block to a line, so that it can run over a page.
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
