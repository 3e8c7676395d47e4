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

/// In UTF-8, since a batch writes it for every row.
std::string comparisonBytes(const Check& check, const Formatter& formatter) {
    const Term& term = *check.value.term;
    const Unit& unit = formatter.units.of(term);
    const bool atMost = check.sense == Check::Sense::AtMost;
    // A value that passes only by rounding is shown as it was compared.
    const bool byRounding = check.passed != (atMost ? check.value.si <= check.limit : check.value.si >= check.limit);
    // As many decimals as show one step of the comparison in this unit, but not the idle ones of a large number.
    const int decimals =
        std::max(0, static_cast<int>(std::ceil(check.decimals - std::log10(unit.denominator / unit.numerator) - 1e-9)));
    const bool close = std::abs(check.value.si - check.limit) < 0.01 * std::abs(check.limit);
    const auto shown = [&](double si) {
        const double rounded = byRounding ? check.rounded(si) : si;
        if (unit.reciprocal)
            return formatter.value({&term, rounded}, 5).toStdString();
        if (decimals > 3 && !close)
            return formatter.number(unit.fromSi(rounded)).toStdString();
        std::string text = fixedText(unit.fromSi(rounded), decimals, formatter.decimalMark);
        return text.starts_with('-') ? "−" + text.substr(1) : text;
    };
    const char* passing = atMost ? "\u00A0≤\u00A0" : "\u00A0≥\u00A0";
    const char* failing = atMost ? "\u00A0>\u00A0" : "\u00A0<\u00A0";
    std::string text = shown(check.value.si).append(check.passed ? passing : failing).append(shown(check.limit));
    if (!unit.reciprocal && !unit.symbol.empty())
        formatter.append(text.append("\u00A0"), unit.symbol);
    return text;
}

Message fullSource(const Check& check) {
    return check.caveat.empty() ? Message(check.source) : Message(Text("%1, %2"), {check.source, check.caveat});
}

QString footnoteSign(Text caveat) {
    return caveat == unconfirmedSource ? QStringLiteral("‡") : QStringLiteral("†");
}

VerdictLine lineOf(const Check& check, const Formatter& formatter) {
    return {check.passed ? Standing::Passed : Standing::Failed,
            check.id,
            formatter(check.title),
            comparisonText(check, formatter),
            formatter(fullSource(check)),
            formatter(check.advice),
            nullptr,
            &check};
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
        lines += lineOf(check, formatter);
    for (const OpenItem& item : findings.openItems) {
        if (item.waived)
            lines.append({Standing::Waived, item.id, formatter(titleOf(item))});
        else
            lines.append({Standing::NotChecked,
                          item.id,
                          formatter(titleOf(item)),
                          {},
                          {},
                          formatter(item.reason),
                          item.needs,
                          nullptr,
                          item.isPending});
    }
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
    const QString head = line.comparison.isEmpty()
                             ? formatter(named(line.title.toStdString(), line.outcome())) + u'.'
                             : formatter(Message(checkPattern, {line.title.toStdString(), line.comparison.toStdString(),
                                                                line.source.toStdString()}));
    return line.remark.isEmpty() ? head : head + u' ' + line.remark;
}

QString verdictSign(Verdict verdict) {
    const Standing unpassed = verdict == Verdict::Failed ? Standing::Failed : Standing::NotChecked;
    return VerdictLine{verdict == Verdict::Passed ? Standing::Passed : unpassed, {}}.sign();
}

QString verdictText(const FindingsView& findings, const Formatter& formatter) {
    QStringList parts;
    const auto add = [&](Text text, std::ptrdiff_t count) {
        if (count > 0)
            parts += formatter(Message(text, {key::number(static_cast<double>(count))}));
    };
    const Verdict verdict = findings.verdict();
    if (verdict == Verdict::Failed)
        add(Text::tr("%n check(s) failed", nullptr, 0), findings.failedChecks());
    else
        add(Text::tr("%n check(s) pass", nullptr, 0), std::ssize(findings.checks));
    add(Text::tr("%n not checked", nullptr, 0), findings.uncheckedItems());
    add(Text::tr("%n checked elsewhere", nullptr, 0), std::ssize(findings.openItems) - findings.uncheckedItems());
    return verdictSign(verdict) + u' ' + parts.join(QStringLiteral(" · "));
}

QString warningCountText(const FindingsView& findings, const Formatter& formatter) {
    if (findings.warnings.empty())
        return {};
    return QStringLiteral("⚠ ") + formatter(Message(Text::tr("%n warning(s)", nullptr, 0),
                                                    {key::number(static_cast<double>(findings.warnings.size()))}));
}

QString briefVerdict(const FindingsView& findings, const Formatter& formatter) {
    Message words = VerdictLine{Standing::Passed, {}}.outcome();
    if (const auto failed = std::ranges::find(findings.checks, false, &Check::passed); failed != findings.checks.end())
        words = {Text(findings.failedChecks() > 1 ? "%1 (+%2)" : "%1"),
                 {failed->title, key::number(findings.failedChecks() - 1)}};
    else if (findings.verdict() == Verdict::Incomplete)
        words = {Text::tr("%n not checked", nullptr, 0), {key::number(findings.uncheckedItems())}};
    const QString warnings =
        findings.warnings.empty() ? QString() : " ⚠\u00A0" + QString::number(findings.warnings.size());
    return verdictSign(findings.verdict()) + u'\u00A0' + formatter(words) + warnings;
}

QString verdictWithWarnings(const FindingsView& findings, const Formatter& formatter) {
    return (verdictText(findings, formatter) + QStringLiteral("  ") + warningCountText(findings, formatter)).trimmed();
}

QString checkedFlowText(const Check& check, const Formatter& formatter) {
    if (!check.flow)
        return {};
    const Text pattern =
        check.flow->term == &key::lowFlow ? Text::tr("at %1 in dry weather") : Text::tr("at %1", "a flow");
    return formatter(Message(pattern, {*check.flow}));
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
    return formatter(check.source) + (check.caveat.empty() ? QString() : u'\u00A0' + footnoteSign(check.caveat));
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
