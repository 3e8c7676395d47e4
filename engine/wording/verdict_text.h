#pragma once

#include "engine/model/findings.h"
#include "engine/wording/formatter.h"

#include <QList>
#include <QStringList>

// These functions put the verdict into words. They are the same for the window, the sheet and the command line.
namespace gradeline {

/// One line of the list of checks.
struct VerdictLine {
    /// The lines are listed in this order.
    enum class Standing { Failed, NotChecked, Warning, Passed, Waived, Note };

    Standing standing{};
    std::string_view id;
    QString title{};      ///< It is empty for a warning and a note.
    QString comparison{}; ///< Only a check has a comparison and a source.
    QString source{};
    QString remark{}; ///< The advice, the reason, or the whole of a warning or note
    const Term* needs = nullptr;
    const Check* check = nullptr; ///< It points into the result that the line was made from.
    bool isPending = false;       ///< A running simulation will decide this open item.

    [[nodiscard]] QString sign() const;
    /// Returns a word such as "passed". It is empty for a warning and a note.
    [[nodiscard]] Text outcome() const;
};

/// Returns every check, open item, warning and note. Whatever shows a verdict lists these, so that none can leave one
/// out.
QList<VerdictLine> verdictLines(const FindingsView& findings, const Formatter& formatter);
/// Returns the whole line as plain text, without its sign.
QString lineText(const VerdictLine& line, const Formatter& formatter);

QString verdictSign(Verdict verdict);
/// Returns a text such as "○ 3 checks pass · 2 not checked".
QString verdictText(const FindingsView& findings, const Formatter& formatter);
/// Returns a text such as "⚠ 2 warnings". It is empty if there are none.
QString warningCountText(const FindingsView& findings, const Formatter& formatter);
/// Returns a text for a cell of a table: the first failed check, or the count of what is open, and the count of the
/// warnings.
QString briefVerdict(const FindingsView& findings, const Formatter& formatter);
/// Returns the verdict and the warnings in one line.
QString verdictWithWarnings(const FindingsView& findings, const Formatter& formatter);

/// Returns a text such as "at Q = 340 l/s". It is empty for a check that is not made at one particular flow.
QString checkedFlowText(const Check& check, const Formatter& formatter);
/// Returns the value divided by its limit, kept on the side of 1 that agrees with the verdict. There is none for a
/// level, or a limit of zero.
std::optional<double> shareOfLimit(const Check& check);
/// Returns the source with the sign of its footnote.
QString citedSource(const Check& check, const Formatter& formatter);
/// Returns the footnotes of a result with their signs.
QStringList sourceFootnotes(const FindingsView& findings, const Formatter& formatter);

/// Returns a text such as "0.40 ≤ 0.90". The sign is the true relation, and the digits never contradict the verdict.
QString comparisonText(const Check& check, const Formatter& formatter);
/// Returns the whole check in one line, with its source and its advice.
Message checkMessage(const Check& check, const Formatter& formatter);

/// Returns the item's name and the reason why it was not checked.
Message openItemMessage(const OpenItem& item);

} // namespace gradeline
