#include "engine/mains/checks.h"
#include "engine/model/verdict.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"
#include "engine/views/variation.h"

#include <algorithm>

namespace gradeline {
namespace {

/// Returns the verdict on one size. An open item is named only if the design itself does not have it.
Message sizeVerdictText(const Result& result, const Result& design) {
    if (result.verdict() == Verdict::Passed)
        return Text("✓");

    if (result.verdict() == Verdict::Incomplete) {
        const auto newItem = std::ranges::find_if(
            result.openItems, [&](const OpenItem& item) { return !item.waived && !design.findOpenItem(item.id); });
        if (newItem != result.openItems.end())
            return {Text("○ %1"), {named(titleOf(*newItem), Text::tr("not checked"))}};
        return {Text("○ %1"),
                {Message(Text::tr("%n not checked", nullptr, 0), {key::number(result.uncheckedItems())})}};
    }

    const auto firstFailed = std::ranges::find(result.checks, false, &Check::passed);
    return {Text(result.failedChecks() > 1 ? "✗ %1 (+%2)" : "✗ %1"),
            {firstFailed->title, key::number(result.failedChecks() - 1)}};
}

Message withWarningCount(const Message& verdict, const Result& result) {
    if (result.warnings.empty())
        return verdict;
    return Message(Text("%1 ⚠\u00A0%2"), {verdict, std::to_string(result.warnings.size())});
}

/// Checks another size against the loss and the flow for which the design was sized.
void addSizingChecks(Result& other, const Result& design) {
    if (auto loss = allowedLossCheck(design, other.values)) {
        other.checks.insert(other.checks.begin(), std::move(*loss));
        std::erase_if(other.openItems, [](const OpenItem& item) { return item.id == itemId::limits; });
    }
    if (auto delivery = deliveryCheck(design.inputs, other.values.get(key::flow).value_or(Flow())))
        other.checks.insert(other.checks.begin(), std::move(*delivery));
}

std::vector<const Term*> sizeColumns(const Result& result) {
    if (result.family() == Family::Pressure) {
        if (result.inputs.has(key::pump))
            return {&key::flow, &key::velocity, &key::totalHead};
        if (result.values.get(key::length))
            return {&key::diameter, &key::velocity, &key::headLoss};
        return {&key::diameter, &key::velocity, &key::gradient};
    }

    if (result.values.get(key::flow))
        return {&key::fill, &key::velocity, &key::fullFlow};
    return {&key::diameter, &key::fullFlow, &key::fullVelocity};
}

} // namespace

Figure sizesFigure(const ViewContext& context) {
    const Result& result = context.result;
    const std::vector<const Term*> shown = sizeColumns(result);
    Table table{{&key::size}};
    table.columns.insert(table.columns.end(), shown.begin(), shown.end());
    table.columns.push_back(&checksColumn);

    for (const PipeSize& size : neighbouringSizes(result, 4)) {
        const Series& series = *result.pipe.series;
        Row row{{series.nameOf(size)}, true, &size == result.pipe.size, sizeChoice(series, size)};
        try {
            Result other = context.calculate(*result.standard, withChange(result, row.take));
            addSizingChecks(other, result);
            for (const Term* term : shown)
                row.cells.push_back(cellOf(other.values, *term));
            row.cells.emplace_back(withWarningCount(sizeVerdictText(other, result), other));
            row.failed = other.failedChecks() > 0;
        } catch (const Error& error) {
            row.cells.resize(1 + shown.size());
            row.cells.emplace_back(error.message());
            row.failed = !error.isUnfinished();
        }
        table.rows.push_back(std::move(row));
    }
    return {.tables = {std::move(table)}};
}

} // namespace gradeline
