#include "engine/jobs/line/lists/manhole_values.h"

#include "engine/lists/list_terms.h"

#include <map>

namespace gradeline {
namespace {

/// Holds the reaches that start and end at one manhole.
struct ReachesAtManhole {
    std::vector<ListedReach*> leaving;
    std::vector<ListedReach*> arriving;

    [[nodiscard]] std::vector<ListedReach*> all() const {
        std::vector<ListedReach*> reaches = leaving;
        reaches.insert(reaches.end(), arriving.begin(), arriving.end());
        return reaches;
    }
};

constexpr Text loadMayBeMissing = Text::tr("The inflow there is not counted in any reach.");

/// One table may give a level to the centimetre, and the other to the millimetre.
bool isSameLevel(Length one, Length other) {
    return std::abs((one - other).value()) <= 0.0051;
}

bool bringsLoad(const Inputs::Item& item) {
    return isSummedLoad(*item.first) && item.second != FieldValue(0.0);
}

/// Any two of the upper invert, the lower invert and the slope fix the third.
bool hasOwnLevels(const ListedReach& reach) {
    // Its inputs may already hold an invert of its other manhole, but the units list only what its own cells gave.
    const auto isLevelOrSlope = [](const auto& termAndUnit) {
        const Term* term = termAndUnit.first;
        return term == &key::upstreamInvert || term == &key::downstreamInvert || term == &key::slope;
    };
    return std::ranges::count_if(reach.cells.typed.units, isLevelOrSlope) >= 2;
}

/// Returns whether the reach now has the manhole's value at this end.
bool assignToReachEnd(const ListedManhole& manhole, const Key<Length>& ofManhole, const Key<Length>& end,
                      ListedReach& reach) {
    const Length value = manhole.values.get(ofManhole).value();
    const auto own = reach.inputs().get(end);
    if (!own) {
        if (&ofManhole == &listKey::invert && hasOwnLevels(reach))
            return false;

        reach.inputs().set(end(value));
        return true;
    }

    if (isSameLevel(*own, value))
        return true;

    // A pipe may well enter or leave above the bottom of its manhole.
    if (&ofManhole == &listKey::invert)
        return false;

    if (&ofManhole == &listKey::ground) {
        reach.remarks().warn(warningId::twoGrounds, {Text::tr("The manhole %1 has two ground levels, %2 and %3."),
                                                     {manhole.name, end(*own), end(value)}});
        reach.remarks().leaveOpen(itemId::minCover, Text::tr("One of the ground levels is wrong."));
    } else {
        reach.remarks().warn(warningId::differs,
                             {Text::tr("The two tables give the manhole %1 different positions."), {manhole.name}});
    }
    return true;
}

void assignLevelsAndPosition(ListedManhole& manhole, const ReachesAtManhole& reaches) {
    for (const ManholeValue& value : manholeValues) {
        if (!manhole.values.has(*value.ofManhole))
            continue;

        bool isTaken = false;
        for (ListedReach* reach : reaches.leaving) {
            if (assignToReachEnd(manhole, *value.ofManhole, *value.upstream, *reach))
                isTaken = true;
        }
        for (ListedReach* reach : reaches.arriving) {
            if (assignToReachEnd(manhole, *value.ofManhole, *value.downstream, *reach))
                isTaken = true;
        }

        if (!isTaken)
            manhole.remarks.warn(
                warningId::unusedInput,
                {Text::tr("%1 of the manhole %2 is not used, since its reaches have levels of their own."),
                 {*value.ofManhole, manhole.name}});
    }
}

void remarkOnLoadAtOutfall(ListedManhole& outfall, const Inputs::Item& item) {
    const auto& [term, value] = item;
    if (value != FieldValue(0.0))
        outfall.remarks.warn(
            warningId::unusedInput,
            {Text::tr("%1 is not used in the row of %2, since no reach leaves it."), {*term, outfall.name}});
    if (bringsLoad(item))
        outfall.remarks.leaveOpen(itemId::unusedInput, loadMayBeMissing);
}

void assignManholeLoad(ListedManhole& manhole, const ReachesAtManhole& reaches) {
    for (const Inputs::Item& item : manhole.values.all()) {
        const auto& [term, value] = item;
        if (!entersAtManhole(*term))
            continue;

        if (reaches.leaving.empty()) {
            remarkOnLoadAtOutfall(manhole, item);
            continue;
        }

        ListedReach& reach = *reaches.leaving.front();
        const FieldValue* own = reach.inputs().find(*term);
        if (!own || (isSummedLoad(*term) && *own == FieldValue(0.0))) {
            reach.inputs().assign(*term, value);
            continue;
        }

        // Two equal amounts may be one load or two, so only equal coefficients agree.
        const bool conflicts = isSummedLoad(*term) ? bringsLoad(item) : *own != value;
        if (conflicts)
            reach.addFault(Error::input(
                *term, {Text::tr("The table of manholes also gives this for %1. Give it in one table only."),
                        {manhole.name}}));
    }
}

/// A mistyped name would lose the load of a manhole, so all reaches get the warning.
void remarkOnStrayManholes(const std::vector<const ListedManhole*>& strays, std::vector<ListedReach>& reaches) {
    if (strays.empty())
        return;

    constexpr std::size_t maximumNamed = 8;
    std::string names;
    bool mayHaveLoad = false;
    for (std::size_t index = 0; index < strays.size(); ++index) {
        const ListedManhole& manhole = *strays[index];
        if (index < maximumNamed) {
            if (index > 0)
                names += ", ";
            names += manhole.name.empty() ? "?" : manhole.name;
        }

        const bool hasProblems = !manhole.faults.empty() || !manhole.remarks.openItems.empty();
        if (hasProblems || std::ranges::any_of(manhole.values.all(), bringsLoad))
            mayHaveLoad = true;
    }
    if (strays.size() > maximumNamed)
        names += " (+" + std::to_string(strays.size() - maximumNamed) + ')';

    for (ListedReach& reach : reaches) {
        reach.remarks().warn(
            warningId::unusedInput,
            {Text::tr("No reach starts or ends at these manholes, so they are not used: %1"), {names}});
        if (mayHaveLoad)
            reach.remarks().leaveOpen(itemId::unusedInput, loadMayBeMissing);
    }
}

} // namespace

void assignManholeValues(std::vector<ListedManhole> manholes, std::vector<ListedReach>& reaches) {
    std::map<std::string, ReachesAtManhole> reachesByManhole;
    for (ListedReach& reach : reaches) {
        reachesByManhole[reach.from].leaving.push_back(&reach);
        reachesByManhole[reach.to].arriving.push_back(&reach);
    }
    reachesByManhole.erase("");

    std::map<std::string, int> rowsByName;
    std::vector<const ListedManhole*> strays;
    for (ListedManhole& manhole : manholes) {
        const auto found = reachesByManhole.find(manhole.name);
        if (found == reachesByManhole.end()) {
            strays.push_back(&manhole);
            continue;
        }

        const int row = ++rowsByName[manhole.name];
        if (row > 2) // The fault has been reported at the second row.
            continue;
        if (row == 2) {
            manhole.faults = {
                {Error::input(listKey::manhole, {Text::tr("The manhole %1 is listed twice."), {manhole.name}})}};
        } else {
            assignLevelsAndPosition(manhole, found->second);
            assignManholeLoad(manhole, found->second);
        }

        for (ListedReach* reach : found->second.all()) {
            reach->remarks().add(manhole.remarks);
            std::ranges::copy(manhole.faults, std::back_inserter(reach->cells.faults));
        }
    }
    remarkOnStrayManholes(strays, reaches);
}

} // namespace gradeline
