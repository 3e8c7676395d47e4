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
    };

    explicit Vocabulary(std::vector<Word> words) : m_words(std::move(words)) {}

    /// Null if it is none of them.
    [[nodiscard]] const Term* find(std::string_view name) const;
    /// The column whose name this is probably a slip for, or null.
    [[nodiscard]] const Term* nearMiss(std::string_view name) const;
    /// Whether a word, with its accents, is part of a name in some language.
    [[nodiscard]] bool hasWord(const QString& word) const;

private:
    /// They are gathered only when an id does not match, since that loads every translation.
    void gatherNames() const;

    std::vector<Word> m_words;
    mutable QHash<QString, const Term*> m_byName;
    mutable QStringList m_spelled;
};

} // namespace gradeline
