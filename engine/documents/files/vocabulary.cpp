#include "engine/documents/files/vocabulary.h"

#include "engine/documents/text/names.h"
#include "engine/documents/text/utf8.h"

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

const Term* Vocabulary::nearMiss(std::string_view name) const {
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
