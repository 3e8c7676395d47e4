#include "engine/headings/default_units.h"

#include "engine/model/keys.h"
#include "engine/wording/unit_names.h"
#include "engine/wording/utf8.h"

#include <algorithm>

namespace gradeline {
namespace {

/// The columns that one unit serves. Lengths and flows each come in two groups: a small one, and the rest.
struct UnitGroup {
    Kind kind{};
    bool isSmall = false; ///< The small group holds the sizes of a pipe, or the flow of one person.

    bool operator==(const UnitGroup&) const = default;
};

UnitGroup groupOfUnit(Kind kind, std::string_view unitId) {
    return {kind, unitId == "mm" || unitId == "in" || unitId == "l/d" || unitId == "gpd"};
}

UnitGroup groupOfTerm(const Term& term) {
    if (term.kind == Kind::Size)
        return {Kind::Length, true};
    return groupOfUnit(term.kind, term.metricUnit);
}

Error defaultUnitsError(Message message) {
    return {Error::Cause::Input, "default_units", std::move(message)};
}

const Unit& readDefaultUnit(std::string_view text) {
    // A per cent is far more often that of a slope than that of a ratio.
    const Unit* unit = unitNamed(Kind::Slope, text);
    const auto kind = kindOfUnit(text);
    if (kind && !unit)
        unit = unitNamed(*kind, text);

    if (!unit || unit->id == "cm" || unit->id == "km")
        throw defaultUnitsError({Text::tr("“%1” cannot be used here. Give units between semicolons, as in m;mm;l/s;‰. "
                                          "Lengths and levels take m or ft, and sizes take mm or in."),
                                 {std::string(text)}});
    return *unit;
}

} // namespace

DefaultUnits::DefaultUnits(std::string_view text) {
    for (const std::string_view part : splitAt(text, ";")) {
        if (part.empty())
            continue;

        const Unit& unit = readDefaultUnit(part);
        for (const Unit* earlier : m_units) {
            if (groupOfUnit(earlier->kind, earlier->id) == groupOfUnit(unit.kind, unit.id))
                throw defaultUnitsError({Text::tr("Give either %1 or %2, not both."), {earlier->symbol, unit.symbol}});
        }
        m_units.push_back(&unit);
    }
}

const Unit* DefaultUnits::unitOf(const Term& term) const {
    for (const Unit* unit : m_units) {
        // Lists with sizes in inches give a roughness in feet or in millimetres, so inches would be a wrong guess.
        const bool isWrongGuess = &term == &key::roughness && unit->id == "in";
        if (groupOfUnit(unit->kind, unit->id) == groupOfTerm(term) && !isWrongGuess)
            return unit;
    }
    return nullptr;
}

std::string DefaultUnits::exampleFor(const std::vector<const Term*>& terms) {
    std::vector<UnitGroup> groups;
    std::string example;
    for (const Term* term : terms) {
        if (std::ranges::count(groups, groupOfTerm(*term)) > 0)
            continue;

        groups.push_back(groupOfTerm(*term));
        example.append(example.empty() ? "" : ";").append(term->metricUnit);
    }
    return example;
}

} // namespace gradeline
