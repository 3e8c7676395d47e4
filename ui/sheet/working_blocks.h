#pragma once

#include "engine/model/result.h"
#include "engine/model/working.h"
#include "ui/sheet/block.h"

namespace gradeline {

inline constexpr Text workingTitle = Text::tr("Working", "the steps of a calculation");

/// Returns each step as its formula, the numbers put in, and the result.
Blocks workingBlocks(const Result& result, const Formatter& formatter, const BlockMaker& maker);
Blocks workingBlocks(const Working& working, const Formatter& formatter, const BlockMaker& maker);

} // namespace gradeline
