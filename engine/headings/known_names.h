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
    QSet<QString> others;        ///< The headings, without their filler words, that are no input
    QSet<QString> otherUnits;    ///< In lower case and without dots
    QSet<QString> spelled;       ///< Single words in lower case, but with their accents

    /// The words of a name without the filler words.
    [[nodiscard]] QStringList withoutFillers(QStringList words) const;
    /// The same, joined into one word.
    [[nodiscard]] QString coreOf(const QStringList& words) const;
};

/// The words are lines as in resources/words/pipe-lists.txt. This loads every translation.
KnownNames gatherKnownNames(const std::vector<const Term*>& terms, std::string_view words);

/// The folded words of a name. The signs for a number and for a diameter count as words.
QStringList wordsOfName(QString name);

/// The form in which `KnownNames::otherUnits` holds a unit.
QString otherUnitSpelling(const QString& unit);

} // namespace gradeline
