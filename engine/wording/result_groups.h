#pragma once

#include "engine/wording/wording.h"

namespace gradeline {

// The results in the order of their weight.

/// The few figures that stand under the answer, to three digits. A size has no symbol, and is its own name.
QList<ValueLine> keyLines(const Result& result, const Formatter& formatter);

inline constexpr Text furtherResults = Text::tr("Further results");

/// Results that belong together.
struct ResultGroup {
    Text title;
    QList<ValueLine> lines{};
};

/// All result lines under headings. No group is empty.
QList<ResultGroup> resultGroups(const Result& result, const Formatter& formatter);

/// As in "DN 600 · 3.3 ‰", to tell a pipe from the others of a list.
QString pipeText(const Result& result, const Formatter& formatter);

} // namespace gradeline
