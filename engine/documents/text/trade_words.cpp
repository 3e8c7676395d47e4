#include "engine/documents/text/trade_words.h"

#include "engine/documents/text/names.h"
#include "engine/documents/text/utf8.h"

#include <QHash>

namespace gradeline {
namespace {

QHash<QString, std::vector<std::string>> gatherValues() {
    QHash<QString, std::vector<std::string>> ids;
    for (const WordLine& line : wordLines(pipeListWords())) {
        if (line.kind != "value")
            continue;
        for (const QString& word : line.words + QStringList(toQt(line.key)))
            ids[foldedName(word)].push_back(line.key);
    }
    return ids;
}

} // namespace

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

std::string_view pipeListWords() {
    return
#include "words/pipe-lists.inc"
        ;
}

std::vector<std::string> choicesMeantBy(const QString& folded) {
    static const auto ids = gatherValues();
    return ids.value(folded);
}

} // namespace gradeline
