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
    const Term* term = nullptr; ///< It is null if the heading names no field.
    bool exact = false;         ///< The heading is a known name as it stands, with no word left out.
    bool unitImplied = false;   ///< The unit is not written, but goes with this name.
    bool noField = false;       ///< The whole heading is known to be no input, as "Year built" is.
};

/// Returns whether a text in the place of a unit says that this term has none, as "-" does.
bool meansNoUnit(const Term& term, std::string_view text);

/// The columns that a kind of file may have: by their ids, their labels in every language, and the words of the trade.
class Vocabulary {
public:
    /// `words` holds lines as in resources/words/pipe-lists.txt, and has to outlive the vocabulary.
    Vocabulary(std::vector<const Term*> terms, std::string_view words) : m_terms(std::move(terms)), m_words(words) {}

    /// Reads "flow [l/s]", "Débit (l/s)", "Расчётный расход, л/с" and "D in mm".
    [[nodiscard]] Heading read(std::string_view heading) const;
    /// Returns the term with this id, or null if there is none.
    [[nodiscard]] const Term* withId(std::string_view id) const;
    /// Returns the term for whose name this is a typing error, or null.
    [[nodiscard]] const Term* findMistypedTerm(std::string_view name) const;
    /// Returns whether the text is the unit of a field, or a unit that is known to belong to none, such as EUR.
    [[nodiscard]] bool isUnit(std::string_view text) const;
    /// Returns whether a word, with its accents, is part of a name in some language.
    [[nodiscard]] bool hasWord(const QString& word) const;

private:
    /// The names are gathered only when an id does not match, since that loads every translation.
    [[nodiscard]] const KnownNames& names() const;
    [[nodiscard]] Heading lookUp(std::string_view name, std::string_view unit) const;
    /// Tries the last words of a heading without brackets as its unit. The result has a term only if that unit fits.
    [[nodiscard]] Heading readWithTrailingUnit(std::string_view heading) const;
    /// Finds the term whose symbol is one of the words. The other words, or else the unit, must confirm it.
    [[nodiscard]] const Term* findBySymbol(const QStringList& words, std::string_view unit) const;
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
