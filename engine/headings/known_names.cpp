#include "engine/headings/known_names.h"

#include "engine/wording/names.h"
#include "engine/wording/trade_words.h"
#include "engine/wording/utf8.h"

#include <QRegularExpression>

#include <algorithm>

namespace gradeline {
namespace {

/// Returns a name as it is, and as it is typed on a keyboard without umlauts.
QStringList spellingsOf(const QString& name) {
    QString plain = name.toLower();
    plain.replace(u'ä', "ae").replace(u'ö', "oe").replace(u'ü', "ue");
    if (plain == name.toLower())
        return {name};
    return {name, plain};
}

/// Joins each word of the first list with each word of the second, in both orders.
QStringList pairsOf(const QStringList& first, const QStringList& second) {
    QStringList pairs;
    for (const QString& one : first) {
        for (const QString& other : second)
            pairs << one + other << other + one;
    }
    return pairs;
}

/// Fills the known names from the terms and from the lines of a file of words.
class NameGatherer {
public:
    NameGatherer(const std::vector<const Term*>& terms, std::string_view words)
        : m_terms(terms), m_lines(wordLines(words)) {
        for (WordLine& line : m_lines) {
            QStringList spellings;
            for (const QString& word : std::as_const(line.words))
                spellings += spellingsOf(word);
            line.words = spellings;
        }
    }

    KnownNames gather() {
        for (const QString& word : wordsOfKind("filler", "filler"))
            m_names.fillers += foldedName(word);

        // An id goes before a label, and a label before a name of the trade.
        addIdsAndLabels();
        for (const WordLine& line : m_lines) {
            for (const QString& word : line.words)
                addWord(line, word);
        }
        for (const char* thing : {"invert", "ground", "cover", "chainage", "x", "y", "manhole"})
            addThingAtEnds(thing);

        m_names.ownWords = coresOfKind("own", "own");
        m_names.cumulativeWords = coresOfKind("cumulative", "cumulative");

        m_names.whole.remove({});
        m_names.cores.remove({});
        m_names.others.remove({});
        return std::move(m_names);
    }

private:
    /// Returns null if the column belongs to another kind of list.
    [[nodiscard]] const Term* termWithId(std::string_view id) const {
        const auto found = std::ranges::find(m_terms, id, &Term::id);
        return found == m_terms.end() ? nullptr : *found;
    }

    [[nodiscard]] QStringList wordsOfKind(std::string_view kind, std::string_view key) const {
        QStringList words;
        for (const WordLine& line : m_lines) {
            if (line.kind == kind && line.key == key)
                words += line.words;
        }
        return words;
    }

    [[nodiscard]] QStringList coresOfKind(std::string_view kind, std::string_view key) const {
        QStringList cores;
        for (const QString& word : wordsOfKind(kind, key))
            cores += m_names.coreOf(wordsOfName(word));
        cores.removeAll(QString());
        return cores;
    }

    void noteSpelling(const QString& name) {
        for (const QString& word : name.toLower().split(u' '))
            m_names.spelled += word;
    }

    static void addIfNew(QHash<QString, const Term*>& names, const QString& name, const Term* term) {
        if (!names.contains(name))
            names.insert(name, term);
    }

    void addIdsAndLabels() {
        for (const Term* term : m_terms)
            m_names.whole.insert(foldedName(term->id), term);

        for (const Term* term : m_terms) {
            for (const QString& label : inAllLanguages(term->label)) {
                noteSpelling(label);
                for (const QString& spelling : spellingsOf(label))
                    addIfNew(m_names.whole, foldedName(spelling), term);
            }
        }
    }

    void addWord(const WordLine& line, const QString& word) {
        if (line.kind != "value")
            noteSpelling(word);

        const Term* term = termWithId(line.key);
        if (line.kind == "name" && term) {
            const QStringList words = wordsOfName(word);
            addIfNew(m_names.whole, words.join(QString()), term);
            addIfNew(m_names.cores, m_names.coreOf(words), term);
        } else if (line.kind == "former" && term) {
            addIfNew(m_names.whole, foldedName(word), term);
        } else if (line.kind == "symbol" && term) {
            m_names.symbols.insert(foldedName(word), term);
        } else if (line.kind == "unit") {
            m_names.impliedUnits.insert(foldedName(word), line.key);
        } else if (line.kind == "other") {
            m_names.others += m_names.coreOf(wordsOfName(word));
        } else if (line.kind == "other-unit" || line.kind == "count") {
            m_names.otherUnits += otherUnitSpelling(word);
        }
    }

    /// Makes these the names of a term. Without a term, they may instead be known as no input.
    void addCores(const QStringList& cores, const Term* term, bool isNoInput) {
        for (const QString& core : cores) {
            if (term)
                addIfNew(m_names.cores, core, term);
            else if (isNoInput)
                m_names.others += core;
        }
    }

    /// Adds the names of something that each end of a reach has, such as "ground" and "ground upstream".
    void addThingAtEnds(const std::string& thing) {
        QStringList cores = coresOfKind("at-end", thing);
        const Term* upper = termWithId("upstream_" + thing);
        const Term* lower = termWithId("downstream_" + thing);
        if (thing == "manhole") {
            cores += pairsOf(cores, coresOfKind("numbering", "numbering"));
            upper = termWithId("from");
            lower = termWithId("to");
        }

        const bool isNoInput = wordsOfKind("no-input", "no-input").contains(toQt(thing));
        addCores(cores, termWithId(thing), isNoInput);
        addCores(pairsOf(cores, coresOfKind("end", "upstream")), upper, isNoInput);
        addCores(pairsOf(cores, coresOfKind("end", "downstream")), lower, isNoInput);
    }

    const std::vector<const Term*>& m_terms;
    std::vector<WordLine> m_lines;
    KnownNames m_names;
};

} // namespace

QStringList KnownNames::withoutFillers(QStringList words) const {
    words.removeIf([this](const QString& word) { return fillers.contains(word); });
    return words;
}

QString KnownNames::coreOf(const QStringList& words) const {
    return withoutFillers(words).join(QString());
}

KnownNames gatherKnownNames(const std::vector<const Term*>& terms, std::string_view words) {
    return NameGatherer(terms, words).gather();
}

QStringList wordsOfName(QString name) {
    static const QRegularExpression gaps(QStringLiteral(R"([^\p{L}\p{N}\p{M}]+)"));
    QStringList words = name.replace("n°", " no ", Qt::CaseInsensitive)
                            .replace(u'№', " no ")
                            .replace(u'#', " no ")
                            .replace(u'⌀', u'ø')
                            .replace(u'∑', u'Σ')
                            .split(gaps, Qt::SkipEmptyParts);
    for (QString& word : words)
        word = foldedName(word);
    return words;
}

QString otherUnitSpelling(const QString& unit) {
    return unit.toLower().remove(u'.');
}

} // namespace gradeline
