#include "engine/wording/names.h"

#include "engine/wording/language.h"
#include "engine/wording/utf8.h"

#include <algorithm>
#include <vector>

namespace gradeline {
namespace {

/// Counts the letters that are left out, added, changed or swapped (Damerau and Levenshtein).
int editDistance(const QString& a, const QString& b) {
    const auto width = static_cast<std::size_t>(b.size()) + 1;
    std::vector<int> table((static_cast<std::size_t>(a.size()) + 1) * width);
    const auto at = [&](qsizetype i, qsizetype j) -> int& {
        return table[static_cast<std::size_t>(i) * width + static_cast<std::size_t>(j)];
    };

    for (qsizetype i = 0; i <= a.size(); ++i) {
        for (qsizetype j = 0; j <= b.size(); ++j) {
            if (i == 0 || j == 0) {
                at(i, j) = static_cast<int>(i + j);
                continue;
            }

            const int changeCost = a[i - 1] == b[j - 1] ? 0 : 1;
            at(i, j) = std::min({at(i - 1, j) + 1, at(i, j - 1) + 1, at(i - 1, j - 1) + changeCost});

            const bool swapped = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
            if (swapped)
                at(i, j) = std::min(at(i, j), at(i - 2, j - 2) + 1);
        }
    }
    return table.back();
}

} // namespace

QString foldedName(std::string_view name) {
    return foldedName(toQt(name));
}

QString foldedName(const QString& name) {
    QString folded =
        name.toLower().normalized(QString::NormalizationForm_D).replace(u'đ', u'd').replace(u'ß', QStringLiteral("ss"));
    return folded.removeIf([](QChar character) { return !character.isLetterOrNumber(); });
}

QStringList inAllLanguages(Text text) {
    QStringList texts;
    for (const Language& language : allLanguages())
        texts.append(language.translate(text));
    return texts;
}

bool matchesInAnyLanguage(Text text, const QString& folded) {
    return std::ranges::any_of(inAllLanguages(text), [&](const QString& name) { return foldedName(name) == folded; });
}

bool isNearMiss(const QString& typed, const QString& known) {
    if (known.size() < 4)
        return false;

    const int allowedEdits = known.size() >= 9 ? 2 : 1;
    return std::abs(typed.size() - known.size()) <= allowedEdits && editDistance(typed, known) <= allowedEdits;
}

bool isCertainTypo(const QString& typed, const QString& known) {
    if (typed.isEmpty() || typed.back().isDigit() || !isNearMiss(typed, known))
        return false;
    if (typed.front() != known.front() || editDistance(typed, known) != 1)
        return false;

    // In a short name, one changed letter may make another word.
    constexpr qsizetype longName = 7;
    return known.size() >= longName || typed.size() != known.size() || std::ranges::is_permutation(typed, known);
}

} // namespace gradeline
