#include "engine/calculations/result_groups.h"

#include "engine/calculations/job_kind.h"
#include "engine/model/keys.h"

#include <algorithm>

namespace gradeline {
namespace {

QString keyResultText(const Term& term, double value, const Result& result, const Formatter& formatter) {
    if (&term == &key::size)
        return formatter(result.pipe.name());
    if (&term == &key::colebrookDeviation) {
        const char* sign = value >= 0.0 ? "+" : "";
        return sign + formatter.fixed(100.0 * value, 1) + QStringLiteral("\u00A0%");
    }
    if (term.kind == Kind::Ratio && formatter.unit(term).isEmpty())
        return formatter.fixed(value, 2);
    return resultText(result, {&term, value}, formatter, 3);
}

} // namespace

QList<ValueLine> keyLines(const JobKind& kind, const Result& result, const Formatter& formatter) {
    QList<ValueLine> lines;
    for (const Term* term : kind.keyResults(result)) {
        const auto value = result.values.si(*term);
        if (value && term != result.answer)
            lines.append({term, keyResultText(*term, *value, result, formatter)});
    }
    return lines;
}

QList<ResultGroup> resultGroups(const JobKind& kind, const Result& result, const Formatter& formatter) {
    const std::vector<TermGroup> known = kind.groupsOfResults(result);

    QList<ResultGroup> groups;
    for (const auto& [title, terms] : known)
        groups.append({title});
    groups.append({furtherResults});

    // A result that is in no known group gets the index of the last group, that of the further results.
    for (const ValueLine& line : resultLines(result, formatter)) {
        const auto holdsLine = [&](const TermGroup& group) { return std::ranges::count(group.terms, line.term) > 0; };
        const auto index = std::ranges::find_if(known, holdsLine) - known.begin();
        groups[index].lines += line;
    }

    groups.removeIf([](const ResultGroup& group) { return group.lines.isEmpty(); });
    return groups;
}

} // namespace gradeline
