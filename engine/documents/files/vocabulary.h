#pragma once

#include "engine/text/term.h"

#include <QHash>
#include <QString>

#include <vector>

namespace gradeline {

/// The columns that a kind of file may have, by their ids and by their names in every language.
class Vocabulary {
public:
    struct Word {
        const Term* term = nullptr;
        Text otherNames{}; ///< Between bars
        /// Words that mean this column in a longer heading; for columns whose absence would pass unnoticed.
        std::vector<std::string_view> hints{};
    };

    /// The results are the program's own headings, which are no slips.
    explicit Vocabulary(std::vector<Word> words, std::vector<const Term*> results = {})
        : m_words(std::move(words)), m_results(std::move(results)) {}

    /// Null if it is none of them.
    [[nodiscard]] const Term* find(std::string_view name) const;
    /// The column whose name this is probably a slip for, or null.
    [[nodiscard]] const Term* nearMiss(std::string_view name) const;
    /// The column that a heading such as "pipe roughness" speaks of, or null.
    [[nodiscard]] const Term* hintedAt(std::string_view name) const;
    /// Whether a word, with its accents, is part of a name in some language.
    [[nodiscard]] bool hasWord(const QString& word) const;

private:
    /// They are gathered only when an id does not match, since that loads every translation.
    void gatherNames() const;

    [[nodiscard]] bool isOutput(std::string_view name) const;

    std::vector<Word> m_words;
    std::vector<const Term*> m_results;
    mutable QHash<QString, const Term*> m_byName;
    mutable QStringList m_spelled;
};

} // namespace gradeline
