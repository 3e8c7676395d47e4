#include "engine/wording/unit_names.h"

#include "engine/model/keys.h"
#include "engine/wording/names.h"
#include "engine/wording/utf8.h"

#include <QHash>

#include <algorithm>

namespace gradeline {
namespace {

QString foldedUnit(const QString& text) {
    QString folded = text.toLower().replace(u'³', u'3').replace(u'²', u'2').replace(u'⁶', u'6').remove(u'^');
    return folded.removeIf([](QChar character) { return character.isSpace() || character == u'.'; });
}

using UnitsBySpelling = QHash<QString, std::vector<const Unit*>>;

UnitsBySpelling gatherSpellings() {
    UnitsBySpelling units;
    for (const Unit& unit : allUnits()) {
        const QStringList spellings = inAllLanguages(unit.symbol) << toQt(unit.id) << toQt(unit.spellings).split(u'|');
        for (const QString& spelling : spellings) {
            if (!spelling.isEmpty())
                units[foldedUnit(spelling)].push_back(&unit);
        }
    }
    return units;
}

std::vector<const Unit*> unitsSpelled(std::string_view text) {
    static const UnitsBySpelling units = gatherSpellings();

    // Only the capital M tells a million litres from a thousandth of a litre.
    if (text == "Ml/d" || text == "ML/d")
        return units.value(foldedUnit(QStringLiteral("MLD")));
    return units.value(foldedUnit(toQt(text)));
}

bool isHead(const Term& term) {
    return &term == &key::headLoss || &term == &key::staticHead || &term == &key::minPressureHead ||
           &term == &key::minSurgeHead;
}

} // namespace

const Unit* unitNamed(Kind kind, std::string_view text) {
    if (const Unit* unit = findUnit(kind, text))
        return unit;
    if (text.empty())
        return nullptr;

    const auto units = unitsSpelled(text);
    const auto found = std::ranges::find(units, kind, &Unit::kind);
    return found == units.end() ? nullptr : *found;
}

std::optional<Kind> kindOfUnit(std::string_view text) {
    const auto units = unitsSpelled(text);
    if (units.empty())
        return std::nullopt;
    return units.front()->kind;
}

std::vector<const Unit*> unitsFor(const Term& term) {
    if (term.kind == Kind::Size)
        return {findUnit(Kind::Length, "mm"), findUnit(Kind::Length, "in")};

    std::vector<const Unit*> units = unitsOf(term.kind);
    if (isHead(term))
        units.insert(units.end(), {findUnit(Kind::Pressure, "bar"), findUnit(Kind::Pressure, "kPa"),
                                   findUnit(Kind::Pressure, "MPa"), findUnit(Kind::Pressure, "psi")});
    return units;
}

const Unit* unitFor(const Term& term, std::string_view text) {
    if (const Unit* unit = unitNamed(term.kind, text))
        return unit;

    const Kind otherKind = term.kind == Kind::Size ? Kind::Length : Kind::Pressure;
    const Unit* other = unitNamed(otherKind, text);
    if (std::ranges::count(unitsFor(term), other) == 0)
        return nullptr;
    return other;
}

Message unitList(const Term& term) {
    Message list;
    for (const Unit* unit : unitsFor(term)) {
        if (!unit->id.empty())
            appendToList(list, unit->symbol);
    }
    return list;
}

Error unknownUnit(const Term& term, std::string_view text) {
    const Message units = unitList(term);
    if (units.empty())
        return Error::input(term, {Text::tr("This field takes a plain number, without “%1”."), {std::string(text)}});
    return Error::input(term,
                        {Text::tr("“%1” is not a unit of this field. Use one of: %2."), {std::string(text), units}});
}

} // namespace gradeline
