#include "engine/calculations/result_groups.h"

#include "engine/calculations/job_kind.h"
#include "engine/model/keys.h"

#include <algorithm>

namespace gradeline {

QList<ValueLine> keyLines(const JobKind& kind, const Result& result, const Formatter& formatter) {
    QList<ValueLine> lines;
    for (const Term* term : kind.keyResults(result)) {
        const auto value = result.values.si(*term);
        if (term == result.answer || !value)
            continue;
        if (term == &key::size)
            lines.append({term, formatter(result.pipe.name())});
        else if (term == &key::colebrookDeviation)
            lines.append(
                {term, (*value >= 0.0 ? "+" : "") + formatter.fixed(100.0 * *value, 1) + QStringLiteral("\u00A0%")});
        else
            lines.append({term, term->kind == Kind::Ratio && formatter.unit(*term).isEmpty()
                                    ? formatter.fixed(*value, 2)
                                    : resultText(result, {term, *value}, formatter, 3)});
    }
    return lines;
}

QList<ResultGroup> resultGroups(const JobKind& kind, const Result& result, const Formatter& formatter) {
    const std::vector<TermGroup> known = kind.groupsOfResults(result);

    QList<ResultGroup> groups;
    for (const auto& [title, terms] : known)
        groups.append({title});
    groups.append({furtherResults});
    for (const ValueLine& line : resultLines(result, formatter)) {
        const auto holds = [&](const TermGroup& group) { return std::ranges::count(group.terms, line.term) > 0; };
        groups[std::ranges::find_if(known, holds) - known.begin()].lines += line;
    }
    groups.removeIf([](const ResultGroup& group) { return group.lines.isEmpty(); });
    return groups;
}

} // namespace gradeline
