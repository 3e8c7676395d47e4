#include "engine/shared/fields.h"

namespace gradeline {

Slot slotOf(Field field, Text group, bool required) {
    const std::string_view id = field.term->id;
    return {id, {{{std::move(field)}}}, group, required};
}

Slot waiverSlot() {
    return slotOf({.term = &key::waive,
                   .help = Text::tr("The items that you have checked in another way. The sheet lists them.")},
                  group::method);
}

void explainIteration(Working& working, const Term& term) {
    if (const auto value = working.known().si(term))
        working.state({&term, *value}, Text::tr("Found by iteration; the steps below confirm it."));
}

} // namespace gradeline
