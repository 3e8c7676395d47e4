#include "engine/headings/vocabulary.h"

#include "engine/model/limits.h"
#include "engine/wording/names.h"
#include "engine/wording/trade_words.h"
#include "engine/wording/unit_names.h"
#include "engine/wording/utf8.h"

#include <algorithm>
#include <array>

namespace gradeline {
namespace {

QString concatenateWords(const QStringList& words) {
    return words.join(QString());
}

/// Returns what is left of a name without one of these words at its start or its end.
QStringList restsWithout(const QStringList& qualifiers, const QString& core) {
    QStringList rests;
    for (const QString& qualifier : qualifiers) {
        if (core.startsWith(qualifier))
            rests += core.mid(qualifier.size());
        if (core.endsWith(qualifier))
            rests += core.chopped(qualifier.size());
    }
    return rests;
}

bool isSummedDownALine(const Term& term) {
    constexpr std::array<std::string_view, 5> ids{"population", "catchment", "inflow", "mean_inflow", "flow"};
    return std::ranges::count(ids, term.id) > 0;
}

bool isYear(std::string_view text) {
    constexpr std::size_t digitsOfAYear = 4;
    return text.size() == digitsOfAYear && (text.starts_with("19") || text.starts_with("20")) &&
           text.find_first_not_of("0123456789") == std::string_view::npos;
}

using Split = std::pair<std::string_view, std::string_view>;

/// Returns the text before the brackets at the end and the text in them, or nothing if the heading does not end so.
std::optional<Split> splitAtBrackets(std::string_view heading) {
    if (!heading.ends_with(']') && !heading.ends_with(')'))
        return std::nullopt;

    const char closing = heading.back();
    const char opening = closing == ']' ? '[' : '(';
    int depth = 0;
    for (std::size_t end = heading.size(); end > 0; --end) {
        const std::size_t at = end - 1;
        if (heading[at] == closing)
            ++depth;
        if (heading[at] != opening)
            continue;

        --depth;
        if (depth == 0)
            return Split(trimmed(heading.substr(0, at)), trimmed(heading.substr(at + 1, heading.size() - at - 2)));
    }
    return std::nullopt;
}

/// Returns the ways to read the last words of a heading as a unit.
std::vector<Split> splitsAtGaps(std::string_view heading) {
    constexpr std::size_t maximumUnitWords = 4;

    std::vector<Split> splits;
    for (const std::string_view sign : {"%", "‰"}) {
        if (heading.ends_with(sign))
            splits.emplace_back(heading.substr(0, heading.size() - sign.size()), sign);
    }

    for (std::size_t end = heading.size(); end > 1 && splits.size() < maximumUnitWords; --end) {
        const std::size_t at = end - 1;
        if (std::string_view(" ,_\n").find(heading[at]) != std::string_view::npos)
            splits.emplace_back(heading.substr(0, at), trimmed(heading.substr(at + 1)));
    }

    for (auto& [name, unit] : splits) {
        name = trimmed(name);
        if (name.ends_with(" in") || name.ends_with(" en"))
            name.remove_suffix(3);
        if (name.ends_with(','))
            name.remove_suffix(1);
    }
    return splits;
}

bool hasFittingUnit(const Heading& heading) {
    return heading.term && (meansNoUnit(*heading.term, heading.unit) || unitFor(*heading.term, heading.unit));
}

} // namespace

bool meansNoUnit(const Term& term, std::string_view text) {
    if (text.empty() || text == "-" || text == "–")
        return true;
    if (term.kind == Kind::Size)
        return text.starts_with("DN");
    if (term.id.ends_with("population"))
        return isWordOfCount("population", text) || isYear(text);

    // The roughness coefficients have units, but everybody uses the same.
    const bool isCoefficientUnit =
        text.find("1/3") != std::string_view::npos || text.find("⅓") != std::string_view::npos;
    return (term.kind == Kind::Number && isCoefficientUnit) || isWordOfCount(term.id, text);
}

const KnownNames& Vocabulary::names() const {
    std::call_once(m_gathering, [this] { m_names = gatherKnownNames(m_terms, m_words); });
    return m_names;
}

const Term* Vocabulary::withId(std::string_view id) const {
    const auto found = std::ranges::find(m_terms, id, &Term::id);
    return found == m_terms.end() ? nullptr : *found;
}

const Term* Vocabulary::findBySymbol(const QStringList& words, std::string_view unit) const {
    for (qsizetype index = 0; index < words.size(); ++index) {
        const QString rest = concatenateWords(words.mid(0, index) + words.mid(index + 1));
        for (const Term* term : names().symbols.values(words[index])) {
            const bool isConfirmedByUnit = rest.isEmpty() && !unit.empty() && unitFor(*term, unit);
            const bool isConfirmedByName = !rest.isEmpty() && names().cores.value(rest) == term;
            if (isConfirmedByUnit || isConfirmedByName)
                return term;
        }
    }
    return nullptr;
}

const Term* Vocabulary::findLoosely(const QStringList& words, std::string_view unit) const {
    const QStringList kept = names().withoutFillers(words);
    const QString core = concatenateWords(kept);
    if (const Term* term = names().cores.value(core))
        return term;
    if (const Term* term = findBySymbol(kept, unit))
        return term;

    // The name may be a compound that starts with a filler word, such as Haltungslänge or PipeSlope.
    constexpr qsizetype shortestPart = 4;
    for (qsizetype length = shortestPart; length + shortestPart <= core.size(); ++length) {
        if (names().fillers.contains(core.left(length)) && names().cores.contains(core.mid(length)))
            return names().cores.value(core.mid(length));
    }

    return findOwnOrCumulative(core, unit);
}

const Term* Vocabulary::findSummed(const QStringList& cores, std::string_view unit) const {
    for (const QString& core : cores) {
        const Term* term = names().cores.value(core, names().whole.value(core));
        if (term && isSummedDownALine(*term))
            return term;

        for (const Term* symbolTerm : names().symbols.values(core)) {
            if (isSummedDownALine(*symbolTerm) && !unit.empty() && unitFor(*symbolTerm, unit))
                return symbolTerm;
        }
    }
    return nullptr;
}

const Term* Vocabulary::findOwnOrCumulative(const QString& core, std::string_view unit) const {
    const auto totalOf = [this](const Term& term) { return withId("total_" + std::string(term.id)); };

    // A single pipe has no totals of its own, because it is always given all that it carries.
    if (const Term* term = findSummed(restsWithout(names().cumulativeWords, core), unit)) {
        const Term* total = totalOf(*term);
        return total ? total : term;
    }

    const Term* term = findSummed(restsWithout(names().ownWords, core), unit);
    if (!term || !totalOf(*term))
        return nullptr;
    return term->id == "flow" ? withId("inflow") : term;
}

Heading Vocabulary::lookUp(std::string_view name, std::string_view unit) const {
    Heading heading{std::string(name), std::string(unit), withId(name), true};
    if (heading.term)
        return heading;

    const QStringList words = wordsOfName(toQt(name));
    heading.term = names().whole.value(concatenateWords(words));
    heading.exact = heading.term != nullptr;
    if (!heading.term)
        heading.term = findLoosely(words, unit);

    if (heading.term && unit.empty()) {
        heading.unit = names().impliedUnits.value(concatenateWords(words));
        heading.unitImplied = !heading.unit.empty();
    }
    return heading;
}

bool Vocabulary::isNoField(const Heading& heading) const {
    if (!names().others.contains(names().coreOf(wordsOfName(toQt(heading.name)))))
        return false;
    if (heading.unit.empty() || heading.unit == "-")
        return true;

    // With the unit of a load, the column is something else than its name says.
    const auto kind = kindOfUnit(heading.unit);
    return isUnit(heading.unit) && kind != Kind::Flow && kind != Kind::Area && kind != Kind::Intensity;
}

Heading Vocabulary::readWithTrailingUnit(std::string_view heading) const {
    Heading unknown{std::string(heading)};
    for (const auto& [name, unit] : splitsAtGaps(heading)) {
        if (!isUnit(unit))
            continue;

        Heading split = lookUp(name, unit);
        if (hasFittingUnit(split))
            return split;

        // Any other single letter is more often a symbol.
        if (unit.size() > 1 || unit == "m" || unit == "%")
            unknown = {std::string(name), std::string(unit)};
    }
    return unknown;
}

Heading Vocabulary::read(std::string_view heading) const {
    if (heading.empty() || heading.size() > limit::nameLength)
        return {std::string(heading)};

    const auto bracketed = splitAtBrackets(heading);
    Heading beforeBrackets;
    if (bracketed)
        beforeBrackets = lookUp(bracketed->first, bracketed->second);
    if (hasFittingUnit(beforeBrackets))
        return beforeBrackets;

    const bool isTextField = beforeBrackets.term && !isNumeric(beforeBrackets.term->kind);
    if (isTextField && !isUnit(beforeBrackets.unit))
        return beforeBrackets;

    // Folding would silently remove these signs from a name.
    const bool hasSign = heading.find('%') != std::string_view::npos || heading.find("‰") != std::string_view::npos;
    Heading whole = lookUp(heading, {});
    if (whole.term && !hasSign)
        return whole;

    Heading result{beforeBrackets.name, beforeBrackets.unit};
    if (!bracketed)
        result = readWithTrailingUnit(heading);
    if (result.term)
        return result;
    result.noField = isNoField(result) || (!hasSign && isNoField({std::string(heading)}));

    // A field's own name with a wrong unit is a mistake to report, and no other column.
    if (beforeBrackets.exact && isNumeric(beforeBrackets.term->kind))
        return beforeBrackets;
    return result;
}

const Term* Vocabulary::findMistypedTerm(std::string_view name) const {
    const QStringList words = wordsOfName(toQt(name));
    if (words.size() > 1 && words.back().size() == 1) // A symbol after a name is no typing error.
        return nullptr;

    const QString folded = concatenateWords(words);
    for (const Term* term : m_terms) {
        if (isNumeric(term->kind) && isCertainTypo(folded, foldedName(term->id)))
            return term;
    }

    // Among six languages, short names are too often one letter from an innocent word.
    constexpr qsizetype shortestName = 7;
    const Term* found = nullptr;
    for (auto entry = names().whole.begin(); entry != names().whole.end(); ++entry) {
        const Term* term = entry.value();
        const bool isCandidate =
            entry.key().size() >= shortestName && isNumeric(term->kind) && isCertainTypo(folded, entry.key());
        if (isCandidate && (!found || term->id < found->id))
            found = term;
    }
    return found;
}

bool Vocabulary::isUnit(std::string_view text) const {
    return kindOfUnit(text) || names().otherUnits.contains(otherUnitSpelling(toQt(text)));
}

bool Vocabulary::hasWord(const QString& word) const {
    return word.size() > 2 && names().spelled.contains(word.toLower());
}

} // namespace gradeline
