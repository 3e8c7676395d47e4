#pragma once

#include <QStringList>

#include <string>
#include <string_view>
#include <vector>

namespace gradeline {

/// A line "kind key = word | word" of a file of words. resources/words/pipe-lists.txt explains the kinds.
struct WordLine {
    std::string kind;
    std::string key;
    QStringList words;
};

std::vector<WordLine> wordLines(std::string_view text);

/// Returns the words that lists of single pipes use for their columns and their values.
std::string_view pipeListWords();
/// Returns the same for lists of reaches and of manholes.
std::string_view lineListWords();

/// Returns whether a cell is a word such as "Total" or "Итого:".
bool meansTotal(std::string_view cell);
/// Returns whether a cell says that there is no value, as "n/a" and a dash do.
bool meansAbsent(std::string_view cell);
/// Returns whether a text names what this field counts, such as "hab." for the population or "years" for the return
/// period.
bool isWordOfCount(std::string_view fieldId, std::string_view text);

/// Returns the ids of the choices that a folded name, such as that of "RCP" or "Eiprofil", may stand for. The best
/// comes first.
std::vector<std::string> choicesMeantBy(const QString& folded);

} // namespace gradeline
