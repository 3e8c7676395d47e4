#include "engine/documents/lists/unread_column.h"

#include "engine/documents/text/names.h"
#include "engine/documents/text/size_text.h"
#include "engine/documents/text/trade_words.h"
#include "engine/documents/text/unit_names.h"
#include "engine/model/keys.h"
#include "engine/model/validation.h"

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

} // namespace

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

    const double deepest = 1.5 * result.pipe.bore.value(); // An egg's height; a level or a cover is no depth of flow
    const Term* defaulted = nullptr;
    for (const Slot& slot : description.parts) {
        if (isGiven(slot, inputs))
            continue;
        for (const Way& way : slot.ways) {
            for (const Field& field : way.fields) {
                const Unit* unit = hasUnit ? unitFor(*field.term, unitText) : nullptr;
                if (!isNumeric(field.term->kind) || (hasUnit && (!unit || field.term == &key::size)))
                    continue;
                if (slot.required && slot.id != key::roughness.id &&
                    (!unit || field.term != &key::depth || unit->toSi(number.value) <= deepest))
                    return field.term;
                if (!defaulted && takesDefault(slot, field) &&
                    (!unit || unit->kind != field.term->kind || field.range.holds(unit->toSi(number.value))))
                    defaulted = field.term;
            }
        }
    }
    return defaulted;
}

} // namespace gradeline
