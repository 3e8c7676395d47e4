#pragma once

#include "engine/model/findings.h"
#include "engine/wording/formatter.h"

#include <QList>
#include <QStringList>

// The verdict in words, the same for the window, the sheet and the command line.
namespace gradeline {

/// One line of the list of checks.
struct VerdictLine {
    /// In the order in which they are listed.
    enum class Standing { Failed, NotChecked, Warning, Passed, Waived, Note };

    Standing standing{};
    std::string_view id;
    QString title{};      ///< Empty for a warning and a note
    QString comparison{}; ///< Of a check, with its source below
    QString source{};
    QString remark{}; ///< The advice, the reason, or the whole of a warning or note
    const Term* needs = nullptr;
    const Check* check = nullptr; ///< In the result that the line was made from
    bool isPending = false;       ///< A running simulation will settle this open item.

    [[nodiscard]] QString sign() const;
    /// As in "passed"; empty for a warning and a note.
    [[nodiscard]] Text outcome() const;
};

/// Every check, open item, warning and note. Whatever shows a verdict lists these, so that none can leave one out.
QList<VerdictLine> verdictLines(const FindingsView& findings, const Formatter& formatter);
/// The whole line as plain text, without its sign.
QString lineText(const VerdictLine& line, const Formatter& formatter);

QString verdictSign(Verdict verdict);
/// As in "○ 3 checks pass · 2 not checked".
QString verdictText(const FindingsView& findings, const Formatter& formatter);
/// As in "⚠ 2 warnings"; empty if there are none.
QString warningCountText(const FindingsView& findings, const Formatter& formatter);
/// For a cell of a table: the first failed check, or the count of what is open, and the count of the warnings.
QString briefVerdict(const FindingsView& findings, const Formatter& formatter);
/// The verdict and the warnings in one line.
QString verdictWithWarnings(const FindingsView& findings, const Formatter& formatter);

/// As in "at Q = 340 l/s"; empty for a check that is for no one flow.
QString checkedFlowText(const Check& check, const Formatter& formatter);
/// The value over its limit, on the side of 1 that the verdict says. None for a level, or a limit of zero.
std::optional<double> shareOfLimit(const Check& check);
/// The source with the sign of its footnote, and the footnotes of a result with their signs.
QString citedSource(const Check& check, const Formatter& formatter);
QStringList sourceFootnotes(const FindingsView& findings, const Formatter& formatter);

/// As in "0.40 ≤ 0.90". The sign is the true relation, and the digits never contradict the verdict.
QString comparisonText(const Check& check, const Formatter& formatter);
/// The whole check in one line, with its source and its advice.
Message checkMessage(const Check& check, const Formatter& formatter);

/// The item's name and the reason why it was not checked.
Message openItemMessage(const OpenItem& item);

} // namespace gradeline
