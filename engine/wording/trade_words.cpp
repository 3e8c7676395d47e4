#include "engine/wording/trade_words.h"

#include "engine/wording/names.h"
#include "engine/wording/utf8.h"

#include <QHash>
#include <QSet>

#include <algorithm>

namespace gradeline {
namespace {

std::string_view commonWords() {
    return
#include "words/pipe-lists.inc"
        ;
}

QHash<QString, std::vector<std::string>> choiceIdsByWord() {
    QHash<QString, std::vector<std::string>> ids;
    for (const WordLine& line : wordLines(commonWords())) {
        if (line.kind != "value")
            continue;
        for (const QString& word : line.words + QStringList(toQt(line.key)))
            ids[foldedName(word)].push_back(line.key);
    }
    return ids;
}

QStringList commonWordsOf(std::string_view kind, std::string_view key) {
    QStringList words;
    for (const WordLine& line : wordLines(commonWords())) {
        if (line.kind == kind && line.key == key)
            words += line.words;
    }
    return words;
}

QSet<QString> foldedSet(const QStringList& words) {
    QSet<QString> folded;
    for (const QString& word : words)
        folded += foldedName(word);
    return folded;
}

bool hasDigit(std::string_view text) {
    return text.find_first_of("0123456789") != std::string_view::npos;
}

} // namespace

bool meansTotal(std::string_view cell) {
    static const QSet<QString> totals = foldedSet(commonWordsOf("total", "total"));

    // Most names have a digit, and folding one takes a tenth of the time of its row.
    return !hasDigit(cell) && totals.contains(foldedName(cell));
}

bool meansAbsent(std::string_view cell) {
    static const QStringList words = commonWordsOf("absent", "absent");
    constexpr std::size_t longestWord = 8;

    if (cell.empty() || cell.size() > longestWord || hasDigit(cell))
        return false;
    return words.contains(toQt(cell), Qt::CaseInsensitive);
}

bool isWordOfCount(std::string_view fieldId, std::string_view text) {
    static const QSet<QString> people = foldedSet(commonWordsOf("count", "population"));
    static const QSet<QString> years = foldedSet(commonWordsOf("count", "return_period"));

    if (fieldId == "population")
        return people.contains(foldedName(text));
    return fieldId == "return_period" && years.contains(foldedName(text));
}

std::vector<WordLine> wordLines(std::string_view text) {
    std::vector<WordLine> lines;
    for (const std::string_view line : splitAt(text, "\n")) {
        const auto sides = splitAt(line, " = ");
        if (line.starts_with('#') || sides.size() != 2)
            continue;

        const auto head = splitAt(sides.front(), " ");
        lines.push_back({std::string(head.front()), std::string(head.back()), toQt(sides.back()).split(" | ")});
    }
    return lines;
}

std::string_view lineListWords() {
    static const std::string words = std::string(commonWords()) +
#include "words/line-lists.inc"
        ;
    return words;
}

std::string_view pipeListWords() {
    static const std::string words = std::string(commonWords()) +
#include "words/single-pipes.inc"
        ;
    return words;
}

std::vector<std::string> choicesMeantBy(const QString& folded) {
    static const auto ids = choiceIdsByWord();
    return ids.value(folded);
}

} // namespace gradeline
