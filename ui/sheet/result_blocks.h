#pragma once

#include "engine/wording/wording.h"
#include "ui/sheet/block.h"

namespace gradeline {

// These functions make the parts of a sheet that give a result.

/// Returns the answer and the verdict, on a shaded band.
Blocks answerBlocks(const Result& result, const QString& summary, const Formatter& formatter, const BlockMaker& maker);
/// Returns the name, symbol and value of each line, in two columns that are read downwards.
Blocks valueBlocks(const QList<ValueLine>& lines, const Formatter& formatter, const BlockMaker& maker);
/// Returns every check with its symbol, flow and source, then what was not checked, the warnings, the notes and the
/// footnotes.
Blocks checkBlocks(const Result& result, const Formatter& formatter, const BlockMaker& maker);

/// Returns a figure's sections and its chart, together in this height. The block is empty if the figure has neither.
Block drawingBlock(const Figure& figure, double height, const Formatter& formatter, const BlockMaker& maker);
Blocks tableBlocks(const Figure& figure, const Formatter& formatter, const BlockMaker& maker);
Blocks noteBlocks(const Figure& figure, const Formatter& formatter, const BlockMaker& maker);

} // namespace gradeline
