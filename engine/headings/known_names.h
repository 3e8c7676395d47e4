#pragma once

#include "engine/text/term.h"

#include <QHash>
#include <QSet>
#include <QStringList>

#include <string>
#include <vector>

namespace gradeline {

/// The names that the columns of one kind of file may have. All are kept in their folded spelling.
struct KnownNames {
    QHash<QString, const Term*> whole; ///< The ids, the labels in all languages, and the names of the trade
    QHash<QString, const Term*> cores; ///< The names of the trade without their filler words
    QMultiHash<QString, const Term*> symbols;
    QHash<QString, std::string> impliedUnits;
    QSet<QString> fillers;
    QStringList ownWords;        ///< They say that a value is that of one reach alone.
    QStringList cumulativeWords; ///< They say that a value includes the reaches above.
    QSet<QString> others;        ///< These headings, without their filler words, are known to be no input.
    QSet<QString> otherUnits;    ///< These units belong to no field. They are in lower case and without dots.
    QSet<QString> spelled;       ///< These single words are in lower case, but keep their accents.

    /// Returns the words of a name without the filler words.
    [[nodiscard]] QStringList withoutFillers(QStringList words) const;
    /// Returns the words of a name without the filler words, joined into one word.
    [[nodiscard]] QString coreOf(const QStringList& words) const;
};

/// Collects the names of these terms. `words` holds lines as in resources/words/pipe-lists.txt. This loads every
/// translation.
KnownNames gatherKnownNames(const std::vector<const Term*>& terms, std::string_view words);

/// Returns the folded words of a name. The signs for a number and for a diameter count as words.
QStringList wordsOfName(QString name);

/// Returns the form in which `KnownNames::otherUnits` holds a unit.
QString otherUnitSpelling(const QString& unit);

} // namespace gradeline
