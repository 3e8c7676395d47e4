#include "engine/model/verdict.h"

#include "engine/model/keys.h"
#include "engine/model/validation.h"

#include <algorithm>
#include <array>

namespace gradeline {
namespace {

/// Links a warning that an assumption behind the checks does not hold to the item that is then not checked.
struct WarningRule {
    std::string_view warning;
    std::string_view item;
    Text reason;
};

constexpr Text uncertainFormula = Text::tr("The formula does not hold here, so the figures are uncertain.");
constexpr Text uncertainDepth = Text::tr("The flow may be deeper than calculated.");
constexpr Text notUniform = Text::tr("The checks are those of uniform flow, which this reach does not have.");

constexpr std::array warningRules{
    WarningRule{warningId::outsideRange, itemId::formulaRange, uncertainFormula},
    WarningRule{warningId::implausible, itemId::formulaRange, uncertainFormula},
    WarningRule{warningId::transitional, itemId::formulaRange, uncertainFormula},
    WarningRule{warningId::helicalPartFull, itemId::formulaRange, uncertainFormula},
    WarningRule{warningId::twoDepths, itemId::steadyDepth, uncertainDepth},
    WarningRule{warningId::unstableFill, itemId::steadyDepth, uncertainDepth},
    WarningRule{warningId::airEntrainment, itemId::steadyDepth, uncertainDepth},
    WarningRule{warningId::backwater, itemId::variedFlow, notUniform},
    WarningRule{warningId::backedUp, itemId::variedFlow, notUniform},
    WarningRule{warningId::outletSubmerged, itemId::variedFlow, notUniform},
    WarningRule{warningId::twoGrounds, itemId::minCover, Text::tr("One of the ground levels is wrong.")},
    WarningRule{warningId::severalOutfalls, itemId::otherReaches,
                Text::tr("If a name is mistyped, a flow is missing downstream.")},
    WarningRule{warningId::lessFlow, itemId::otherReaches, Text::tr("The given flow may be too small.")},
    WarningRule{warningId::steepRoute, itemId::minPressure, Text::tr("The profile may be wrong.")},
    WarningRule{warningId::aboveSource, itemId::staticHead, Text::tr("The source level may be wrong.")},
    WarningRule{warningId::outsidePumpCurve, itemId::pumpCurve,
                Text::tr("Add points on both sides of the duty point.")},
    WarningRule{warningId::aboveSeriesRating, itemId::pressureRating,
                Text::tr("The given rating may not be that of this pipe.")},
    WarningRule{warningId::gravityPipe, itemId::pressureRating,
                Text::tr("A pipe for gravity flow has no pressure rating.")},
    WarningRule{warningId::noLimitFlow, itemId::economic, Text::tr("For this size, enter your own costs.")},
};

/// These ids belong to checks and not to open items. Naming one as waived is no error, so that one call can serve a
/// whole list, but it waives nothing.
constexpr std::array checksOnly{checkId::capacity,    checkId::deposits,    checkId::maxFill,
                                checkId::minFill,     checkId::minVelocity, checkId::minShallowVelocity,
                                checkId::maxVelocity, checkId::minSlope,    checkId::minSize,
                                checkId::freeSurface, checkId::maxLoss,     checkId::maxDepth,
                                checkId::sizeOrder,   checkId::invertOrder, checkId::vapour,
                                checkId::pumpFlow,    checkId::noResult};

std::vector<std::string_view> waivedIds(std::string_view list) {
    std::vector<std::string_view> ids;
    while (!list.empty()) {
        const std::string_view id = list.substr(0, list.find(';'));
        ids.push_back(id);
        list.remove_prefix(std::min(id.size() + 1, list.size()));
    }
    return ids;
}

void appendSeparatedId(std::string& list, char separator, std::string_view id) {
    if (!list.empty())
        list += separator;
    list += id;
}

void noteFailedWaivers(Result& result) {
    for (const Check& check : result.checks) {
        if (check.passed || !isWaived(result.inputs.choice(key::waive), check.id))
            continue;

        // The verdict of a reach in a line is completed twice, so the note may be there already.
        const Message message(Text::tr("%1: a failed check cannot be marked as checked elsewhere."), {check.title});
        if (std::ranges::count(result.notes, message, &Note::message) == 0)
            result.note(noteId::notWaived, message);
    }
}

} // namespace

std::string_view verdictId(Verdict verdict) {
    if (verdict == Verdict::Passed)
        return "passed";
    if (verdict == Verdict::Failed)
        return "failed";
    return "incomplete";
}

VerdictIds collectVerdictIds(const Result& result) {
    VerdictIds ids;
    for (const Check& check : result.checks) {
        if (!check.passed)
            appendSeparatedId(ids.failed, ' ', check.id);
    }

    for (const OpenItem& item : result.openItems) {
        if (!item.waived)
            appendSeparatedId(ids.unchecked, ' ', item.id);
    }

    for (const Warning& warning : result.warnings)
        appendSeparatedId(ids.warnings, ' ', warning.id);
    return ids;
}

const std::vector<Choice>& openItemChoices() {
    static const std::vector<Choice> choices{{itemId::selfCleansing, Text::tr("Self-cleansing")},
                                             {itemId::steadyDepth, Text::tr("Steady depth")},
                                             {itemId::variedFlow, Text::tr("Flow along the reach")},
                                             {itemId::pressureRating, key::pressureRating.label},
                                             {itemId::minPressure, Text::tr("Minimum pressure")},
                                             {itemId::surge, Text::tr("Surge")},
                                             {itemId::shutOffHead, Text::tr("Pump shut-off head")},
                                             {itemId::staticHead, key::staticHead.label},
                                             {itemId::pumpCurve, key::pump.label},
                                             {itemId::economic, Text::tr("Economic size")},
                                             {itemId::formulaRange, Text::tr("Range of the formula")},
                                             {itemId::limits, Text::tr("Design limits")},
                                             {itemId::unreadColumn, Text::tr("Unread column")},
                                             {itemId::minCover, key::minCover.label},
                                             {itemId::flooding, Text::tr("No flooding")},
                                             {itemId::otherReaches, Text::tr("Link to the other reaches")},
                                             {itemId::pumpTrip, key::pumpTrip.label},
                                             {itemId::valveClosure, Text::tr("Valve closure")},
                                             {itemId::unusedInput, Text::tr("Unused input")}};
    return choices;
}

Text titleOf(const OpenItem& item) {
    const auto found = std::ranges::find(openItemChoices(), item.id, &Choice::id);
    if (found == openItemChoices().end())
        return {};
    return found->label;
}

bool isWaived(std::string_view list, std::string_view id) {
    return std::ranges::count(waivedIds(list), id) > 0;
}

std::string withWaiver(std::string_view list, std::string_view id, bool waived) {
    std::vector<std::string_view> ids = waivedIds(list);
    std::erase(ids, id);
    if (waived)
        ids.push_back(id);

    std::string changed;
    for (const std::string_view kept : ids)
        appendSeparatedId(changed, ';', kept);
    return changed;
}

void validateWaivers(std::string_view list) {
    for (const std::string_view id : waivedIds(list)) {
        const bool isOpenItem = std::ranges::count(openItemChoices(), id, &Choice::id) > 0;
        const bool isCheck = std::ranges::count(checksOnly, id) > 0;
        if (!isOpenItem && !isCheck)
            throw unknownChoice(key::waive.id, id, idList(openItemChoices(), &Choice::id));
    }
}

void completeVerdict(Result& result) {
    for (const Warning& warning : result.warnings) {
        const auto* const rule = std::ranges::find(warningRules, warning.id, &WarningRule::warning);
        if (rule != warningRules.end())
            result.leaveOpen(rule->item, rule->reason);
    }

    if (result.checks.empty() && result.openItems.empty())
        result.leaveOpen(itemId::limits, Text::tr("Nothing is checked yet."));

    noteFailedWaivers(result);
}

} // namespace gradeline
