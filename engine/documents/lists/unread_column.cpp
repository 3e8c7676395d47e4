#include "engine/documents/lists/unread_column.h"

#include "engine/documents/text/names.h"
#include "engine/documents/text/size_text.h"
#include "engine/documents/text/trade_words.h"
#include "engine/documents/text/unit_names.h"
#include "engine/model/keys.h"
#include "engine/model/validation.h"
#include "engine/sewers/design_flow.h"
#include "engine/shared/roughness.h"

#include <algorithm>

namespace gradeline {
namespace {

bool takesDefault(const Slot& slot, const Field& field) {
    return slot.id == key::roughness.id || field.usual;
}

const Term* choiceThatItCouldBe(std::string_view cell, const Description& description, const Inputs& inputs) {
    constexpr std::size_t shortestWord = 2;
    const QString folded = cell.size() < shortestWord ? QString() : foldedName(cell);
    for (const std::string& id : choicesMeantBy(folded)) {
        for (const Term* term : {&key::shape, &key::material}) {
            const Field* field = description.findField(*term);
            if (field && field->findChoice(id) && id != field->choices.front().id &&
                !isGiven(*description.slotOf(*term), inputs))
                return term;
        }
    }
    return nullptr;
}

/// Lists often hold several flows. A larger one than was taken may be the sum, and a smaller one that of dry weather.
const Term* flowThatItCouldBe(double si, const Result& result) {
    const auto taken = result.inputs.get(key::flow);
    if (!taken || si > 1.01 * taken->value())
        return &key::flow;
    return si < 0.99 * taken->value() && result.standard->findField(key::lowFlow) && !result.inputs.has(key::lowFlow)
               ? &key::lowFlow
               : nullptr;
}

/// Whether a field could hold a number in this unit. Only a roughness or a depth is ruled out by its size, since a bore
/// in the wrong unit is still a bore.
bool couldHold(const Field& field, bool found, double number, std::string_view unitText, const Result& result) {
    if (!isNumeric(field.term->kind) || unitText.empty())
        return isNumeric(field.term->kind);
    const Unit* unit = unitFor(*field.term, unitText);
    if (!unit || field.term == &key::size)
        return false;
    if (field.term == &key::depth)
        return unit->toSi(number) <=
               std::max(1.5 * result.pipe.bore, result.pipe.form.height).value(); // An egg's height
    return found || unit->kind != field.term->kind || field.range.holds(unit->toSi(number));
}

/// A field that was found goes before one that was defaulted.
const Term* numberThatItCouldBe(double number, std::string_view unitText, const Result& result) {
    const Description& description = result.standard->description();
    const Term* defaulted = nullptr;
    for (const Field* field : description.fields()) {
        const Slot& slot = *description.slotOf(*field->term);
        const bool found = slot.required && slot.id != key::roughness.id;
        if (isGiven(slot, result.inputs) || isOfLoad(*field->term) || !holds(field->condition, result.inputs) ||
            !couldHold(*field, found, number, unitText, result))
            continue;
        if (found)
            return field->term;
        if (!defaulted && takesDefault(slot, *field))
            defaulted = field->term;
    }
    return defaulted;
}

bool startsWithPipe(std::string_view cell) {
    const std::string_view bare = withoutSizeSign(cell);
    const NumberReading number = readNumber(bare, {'.', true});
    constexpr double leastMillimetres = 50.0; // A reach may well be called D3
    if (number.status != NumberReading::Status::Read || number.rest.starts_with('-'))
        return false;
    if (bare.size() != cell.size() && number.value >= leastMillimetres)
        return true;
    return !number.rest.empty() && (unitFor(key::size, number.rest.substr(0, number.rest.find(' '))) ||
                                    !choicesMeantBy(foldedName(number.rest)).empty());
}

} // namespace

bool describesPipe(std::string_view cell) {
    for (std::size_t at = cell.find(' '); at != std::string_view::npos; at = cell.find(' ', at + 1)) {
        const std::string_view rest = cell.substr(at + 1);
        if (withoutSizeSign(rest).size() != rest.size() && startsWithPipe(rest))
            return true;
    }
    return startsWithPipe(cell);
}

bool suitsUsualRoughness(std::string_view material, const Result& result) {
    const Description& description = result.standard->description();
    const Slot* roughness = roughnessSlotOf(description);
    if (roughness && isGiven(*roughness, result.inputs))
        return true;
    const std::vector<std::string> meant = choicesMeantBy(foldedName(material));
    const auto means = [&](std::string_view id) { return std::ranges::count(meant, id) > 0; };
    if (!roughness) // The method is for plastic pipes alone
        return means("plastic") || means("corrugated-polyethylene");
    return !meant.empty() && !means("annular-metal") && !means("corrugated-polyethylene");
}

const Term* fieldThatItCouldBe(const ListColumn& column, std::string_view cell, const Result& result) {
    const Description& description = result.standard->description();
    const Inputs& inputs = result.inputs;
    if (!holdsNumber(cell))
        return choiceThatItCouldBe(cell, description, inputs);
    if (column.rival)
        return column.rival;
    const NumberReading number = readNumber(withoutSizeSign(cell), {'.', true});
    const std::string_view unitText = kindOfUnit(number.rest) ? number.rest : std::string_view(column.read.unit);
    const bool hasUnit = unitText != "-" && kindOfUnit(unitText);

    if (const Unit* unit = hasUnit ? unitFor(key::flow, unitText) : nullptr)
        return flowThatItCouldBe(unit->toSi(number.value), result);
    return numberThatItCouldBe(number.value, hasUnit ? unitText : "", result);
}

} // namespace gradeline
