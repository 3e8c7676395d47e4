#pragma once

#include "engine/wording/wording.h"

namespace gradeline {

class JobKind;

using Terms = std::vector<const Term*>;

/// The results that stand under one heading, as a kind of job plans them.
struct TermGroup {
    Text title;
    Terms terms;
};

/// The results that stand under one heading, in words.
struct ResultGroup {
    Text title;
    QList<ValueLine> lines{};
};

inline constexpr Text furtherResults = Text::tr("Further results");

/// Returns the few figures that stand under the answer, to three digits. A size has no symbol, and is its own name.
QList<ValueLine> keyLines(const JobKind& kind, const Result& result, const Formatter& formatter);

/// Returns all results under headings. No group is empty, and the last one takes what the kind has not planned.
QList<ResultGroup> resultGroups(const JobKind& kind, const Result& result, const Formatter& formatter);

} // namespace gradeline
