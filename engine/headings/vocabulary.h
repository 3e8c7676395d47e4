#pragma once

#include "engine/headings/known_names.h"

#include <mutex>
#include <string>
#include <vector>

namespace gradeline {

/// What a heading says.
struct Heading {
    std::string name;
    std::string unit{};
    const Term* term = nullptr; ///< Null if it names no field
    bool exact = false;         ///< It is a known name as it stands, with no word dropped
    bool unitImplied = false;   ///< The unit is not written, but goes with this name
    bool noField = false;       ///< The whole heading is known to be no input, as "Year built" is
};

/// Whether a text in the place of a unit says that this term has none, as "-" does.
bool meansNoUnit(const Term& term, std::string_view text);

/// The columns that a kind of file may have: by their ids, their labels in every language, and the words of the trade.
class Vocabulary {
public:
    /// The words are lines as in resources/words/pipe-lists.txt, and have to outlive it.
    Vocabulary(std::vector<const Term*> terms, std::string_view words) : m_terms(std::move(terms)), m_words(words) {}

    /// Reads "flow [l/s]", "Débit (l/s)", "Расчётный расход, л/с" and "D in mm".
    [[nodiscard]] Heading read(std::string_view heading) const;
    /// Null if there is none.
    [[nodiscard]] const Term* withId(std::string_view id) const;
    /// The column whose name this is a slip of the keys for, or null.
    [[nodiscard]] const Term* nearMiss(std::string_view name) const;
    /// Whether it is the unit of a field, or one that is known to be of none, such as EUR.
    [[nodiscard]] bool isUnit(std::string_view text) const;
    /// Whether a word, with its accents, is part of a name in some language.
    [[nodiscard]] bool hasWord(const QString& word) const;

private:
    /// They are gathered only when an id does not match, since that loads every translation.
    [[nodiscard]] const KnownNames& names() const;
    [[nodiscard]] Heading named(std::string_view name, std::string_view unit) const;
    [[nodiscard]] const Term* findLoosely(const QStringList& words, std::string_view unit) const;
    [[nodiscard]] const Term* findSummed(const QStringList& cores, std::string_view unit) const;
    /// Reads names such as "Población propia" and "Area (cumulative)".
    [[nodiscard]] const Term* findOwnOrCumulative(const QString& core, std::string_view unit) const;
    [[nodiscard]] bool isNoField(const Heading& heading) const;

    std::vector<const Term*> m_terms;
    std::string_view m_words;
    mutable std::once_flag m_gathering;
    mutable KnownNames m_names;
};

} // namespace gradeline
