#include "engine/documents/files/vocabulary.h"

#include "engine/documents/text/names.h"
#include "engine/documents/text/utf8.h"

#include <QRegularExpression>

#include <algorithm>

namespace gradeline {

void Vocabulary::gatherNames() const {
    if (!m_byName.isEmpty())
        return;
    const auto add = [this](const QString& name, const Term* term) {
        if (const QString folded = foldedName(name); !folded.isEmpty() && !m_byName.contains(folded))
            m_byName.insert(folded, term);
        m_spelled += name.toLower().split(u' ');
    };
    // An id goes before a label, and a label before another name.
    for (const Word& word : m_words)
        add(toQt(word.term->id), word.term);
    for (const Word& word : m_words) {
        for (const QString& label : inAllLanguages(word.term->label))
            add(label, word.term);
    }
    for (const Word& word : m_words) {
        for (const QString& name : inAllLanguages(word.otherNames).join(u'|').split(u'|'))
            add(name, word.term);
    }
}

const Term* Vocabulary::find(std::string_view name) const {
    for (const Word& word : m_words) {
        if (word.term->id == name)
            return word.term;
    }
    gatherNames();
    return m_byName.value(foldedName(name));
}

bool Vocabulary::isOutput(std::string_view name) const {
    return name.starts_with("expected_") || name.starts_with("result_") ||
           std::ranges::count(m_results, name, &Term::id) > 0;
}

const Term* Vocabulary::hintedAt(std::string_view name) const {
    static const QRegularExpression gaps(QStringLiteral("[\\s_.-]+"));
    const QStringList parts = isOutput(name) ? QStringList() : toQt(name).toLower().split(gaps);
    for (const Word& word : m_words) {
        for (const std::string_view hint : word.hints) {
            // A part is the hint, or lies between it and the whole id: "rough", "roughness", but not "roughly".
            if (std::ranges::any_of(parts, [&](const QString& part) {
                    return part == toQt(hint) || (part.startsWith(toQt(hint)) && toQt(word.term->id).startsWith(part));
                }))
                return word.term;
        }
    }
    return nullptr;
}

const Term* Vocabulary::nearMiss(std::string_view name) const {
    if (isOutput(name))
        return nullptr;
    gatherNames();
    const QString folded = foldedName(name);
    for (const Word& word : m_words) {
        if (isNearMiss(folded, foldedName(word.term->id)))
            return word.term;
    }
    // Among six languages, short names are too often one letter from an innocent word.
    constexpr qsizetype shortestLabel = 6;
    const Term* found = nullptr;
    for (auto entry = m_byName.begin(); entry != m_byName.end(); ++entry) {
        if (entry.key().size() >= shortestLabel && isNearMiss(folded, entry.key()) &&
            (!found || entry.value()->id < found->id))
            found = entry.value();
    }
    return found;
}

bool Vocabulary::hasWord(const QString& word) const {
    gatherNames();
    return word.size() > 2 && m_spelled.contains(word.toLower());
}

} // namespace gradeline
