#include "engine/wording/verdict_text.h"

#include "engine/model/keys.h"
#include "engine/model/verdict.h"
#include "engine/sewers/rules.h"
#include "engine/wording/number_text.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

using Standing = VerdictLine::Standing;

constexpr Text checkPattern = Text::tr("%1: %2 (%3).", "a check, its comparison and its source");

/// Returns as many decimals as show one step of the comparison in this unit, but not the needless ones of a large
/// number.
int comparisonDecimals(const Check& check, const Unit& unit) {
    const double decimals = std::ceil(check.decimals - std::log10(unit.denominator / unit.numerator) - 1e-9);
    return std::max(0, static_cast<int>(decimals));
}

const char* comparisonSign(const Check& check) {
    if (check.sense == Check::Sense::AtMost)
        return check.passed ? "\u00A0≤\u00A0" : "\u00A0>\u00A0";
    return check.passed ? "\u00A0≥\u00A0" : "\u00A0<\u00A0";
}

/// Returns the comparison in UTF-8, since a batch writes it for every row.
std::string comparisonBytes(const Check& check, const Formatter& formatter) {
    const Term& term = *check.value.term;
    const Unit& unit = formatter.units.of(term);
    const int decimals = comparisonDecimals(check, unit);
    const bool nearLimit = std::abs(check.value.si - check.limit) < 0.01 * std::abs(check.limit);

    // A value that passes only by rounding is shown as it was compared.
    const bool atMost = check.sense == Check::Sense::AtMost;
    const bool passesUnrounded = atMost ? check.value.si <= check.limit : check.value.si >= check.limit;
    const bool byRounding = check.passed != passesUnrounded;

    const auto shown = [&](double si) {
        const double rounded = byRounding ? check.rounded(si) : si;
        if (unit.reciprocal)
            return formatter.value({&term, rounded}, 5).toStdString();
        if (decimals > 3 && !nearLimit)
            return formatter.number(unit.fromSi(rounded)).toStdString();

        std::string text = fixedText(unit.fromSi(rounded), decimals, formatter.decimalMark);
        if (text.starts_with('-'))
            text.replace(0, 1, "−");
        return text;
    };

    std::string text = shown(check.value.si);
    text += comparisonSign(check);
    text += shown(check.limit);
    if (!unit.reciprocal && !unit.symbol.empty()) {
        text += "\u00A0";
        formatter.append(text, unit.symbol);
    }
    return text;
}

Message fullSource(const Check& check) {
    if (check.caveat.empty())
        return Message(check.source);
    return Message(Text("%1, %2"), {check.source, check.caveat});
}

QString footnoteSign(Text caveat) {
    return caveat == unconfirmedSource ? QStringLiteral("‡") : QStringLiteral("†");
}

VerdictLine verdictLineOfCheck(const Check& check, const Formatter& formatter) {
    return {.standing = check.passed ? Standing::Passed : Standing::Failed,
            .id = check.id,
            .title = formatter(check.title),
            .comparison = comparisonText(check, formatter),
            .source = formatter(fullSource(check)),
            .remark = formatter(check.advice),
            .check = &check};
}

VerdictLine verdictLineOfOpenItem(const OpenItem& item, const Formatter& formatter) {
    if (item.waived)
        return {.standing = Standing::Waived, .id = item.id, .title = formatter(titleOf(item))};

    return {.standing = Standing::NotChecked,
            .id = item.id,
            .title = formatter(titleOf(item)),
            .remark = formatter(item.reason),
            .needs = item.needs,
            .isPending = item.isPending};
}

/// Names the first failed check, or else counts the items that were not checked, or else says that all passed.
Message briefVerdictWords(const FindingsView& findings) {
    const auto failed = std::ranges::find(findings.checks, false, &Check::passed);
    if (failed != findings.checks.end()) {
        const auto furtherFailures = findings.failedChecks() - 1;
        return {Text(findings.failedChecks() > 1 ? "%1 (+%2)" : "%1"), {failed->title, key::number(furtherFailures)}};
    }

    if (findings.verdict() == Verdict::Incomplete)
        return {Text::tr("%n not checked", nullptr, 0), {key::number(findings.uncheckedItems())}};
    return VerdictLine{Standing::Passed, {}}.outcome();
}

} // namespace

QString VerdictLine::sign() const {
    switch (standing) {
    case Standing::Failed:
        return QStringLiteral("✗");
    case Standing::NotChecked:
        return QStringLiteral("○");
    case Standing::Warning:
        return QStringLiteral("⚠");
    case Standing::Passed:
        return QStringLiteral("✓");
    case Standing::Waived:
        return QStringLiteral("◉");
    default:
        return QStringLiteral("·");
    }
}

Text VerdictLine::outcome() const {
    switch (standing) {
    case Standing::Failed:
        return Text::tr("FAILED");
    case Standing::NotChecked:
        return Text::tr("not checked");
    case Standing::Passed:
        return Text::tr("passed");
    case Standing::Waived:
        return Text::tr("checked elsewhere");
    default:
        return {};
    }
}

QList<VerdictLine> verdictLines(const FindingsView& findings, const Formatter& formatter) {
    QList<VerdictLine> lines;
    for (const Check& check : findings.checks)
        lines += verdictLineOfCheck(check, formatter);
    for (const OpenItem& item : findings.openItems)
        lines += verdictLineOfOpenItem(item, formatter);
    for (const Warning& warning : findings.warnings)
        lines.append({.standing = Standing::Warning, .id = warning.id, .remark = formatter(warning.message)});
    for (const Note& note : findings.notes)
        lines.append({.standing = Standing::Note, .id = note.id, .remark = formatter(note.message)});

    std::ranges::stable_sort(lines, {}, &VerdictLine::standing);
    return lines;
}

QString lineText(const VerdictLine& line, const Formatter& formatter) {
    if (line.title.isEmpty())
        return line.remark;

    QString text;
    if (line.comparison.isEmpty())
        text = formatter(named(line.title.toStdString(), line.outcome())) + u'.';
    else
        text = formatter(Message(checkPattern,
                                 {line.title.toStdString(), line.comparison.toStdString(), line.source.toStdString()}));

    if (!line.remark.isEmpty())
        text += u' ' + line.remark;
    return text;
}

QString verdictSign(Verdict verdict) {
    Standing standing = Standing::NotChecked;
    if (verdict == Verdict::Passed)
        standing = Standing::Passed;
    else if (verdict == Verdict::Failed)
        standing = Standing::Failed;
    return VerdictLine{standing, {}}.sign();
}

QString verdictText(const FindingsView& findings, const Formatter& formatter) {
    QStringList parts;
    const auto addCount = [&](Text text, std::ptrdiff_t count) {
        if (count > 0)
            parts += formatter(Message(text, {key::number(static_cast<double>(count))}));
    };

    const Verdict verdict = findings.verdict();
    if (verdict == Verdict::Failed)
        addCount(Text::tr("%n check(s) failed", nullptr, 0), findings.failedChecks());
    else
        addCount(Text::tr("%n check(s) pass", nullptr, 0), std::ssize(findings.checks));
    addCount(Text::tr("%n not checked", nullptr, 0), findings.uncheckedItems());
    addCount(Text::tr("%n checked elsewhere", nullptr, 0), std::ssize(findings.openItems) - findings.uncheckedItems());

    return verdictSign(verdict) + u' ' + parts.join(QStringLiteral(" · "));
}

QString warningCountText(const FindingsView& findings, const Formatter& formatter) {
    if (findings.warnings.empty())
        return {};

    const auto count = static_cast<double>(findings.warnings.size());
    return QStringLiteral("⚠ ") + formatter(Message(Text::tr("%n warning(s)", nullptr, 0), {key::number(count)}));
}

QString briefVerdict(const FindingsView& findings, const Formatter& formatter) {
    QString text = verdictSign(findings.verdict()) + u'\u00A0' + formatter(briefVerdictWords(findings));
    if (!findings.warnings.empty())
        text += " ⚠\u00A0" + QString::number(findings.warnings.size());
    return text;
}

QString verdictWithWarnings(const FindingsView& findings, const Formatter& formatter) {
    return (verdictText(findings, formatter) + QStringLiteral("  ") + warningCountText(findings, formatter)).trimmed();
}

QString checkedFlowText(const Check& check, const Formatter& formatter) {
    if (!check.flow)
        return {};
    if (check.flow->term == &key::lowFlow)
        return formatter(Message(Text::tr("at %1 in dry weather"), {*check.flow}));
    return formatter(Message(Text::tr("at %1", "a flow"), {*check.flow}));
}

std::optional<double> shareOfLimit(const Check& check) {
    if (check.limit <= 0.0 || check.value.si <= 0.0 || key::isLevel(*check.value.term))
        return std::nullopt;

    const double share = check.value.si / check.limit;
    if (check.sense == Check::Sense::AtMost)
        return check.passed ? std::min(share, 1.0) : std::max(share, 1.01);
    return check.passed ? std::max(share, 1.0) : std::min(share, 0.97);
}

QString citedSource(const Check& check, const Formatter& formatter) {
    if (check.caveat.empty())
        return formatter(check.source);
    return formatter(check.source) + u'\u00A0' + footnoteSign(check.caveat);
}

QStringList sourceFootnotes(const FindingsView& findings, const Formatter& formatter) {
    QStringList notes;
    for (const Text& caveat : {secondarySource, unconfirmedSource}) {
        if (std::ranges::count(findings.checks, caveat, &Check::caveat) > 0)
            notes += footnoteSign(caveat) + u' ' + formatter(caveat);
    }
    return notes;
}

QString comparisonText(const Check& check, const Formatter& formatter) {
    return QString::fromStdString(comparisonBytes(check, formatter));
}

Message checkMessage(const Check& check, const Formatter& formatter) {
    Message head(checkPattern, {check.title, comparisonBytes(check, formatter), fullSource(check)});
    if (check.advice.empty())
        return head;
    return {Text("%1 %2"), {std::move(head), check.advice}};
}

Message openItemMessage(const OpenItem& item) {
    return named(titleOf(item), item.reason);
}

} // namespace gradeline
