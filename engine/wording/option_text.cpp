#include "engine/model/keys.h"
#include "engine/wording/names.h"
#include "engine/wording/size_text.h"
#include "engine/wording/utf8.h"
#include "engine/wording/value_text.h"

#include <algorithm>

namespace gradeline {

// This file holds the functions of value_text.h that read the options of a whole command.

Field solveField(const Description& description) {
    Field field{.term = &key::solve};
    for (const Unknown& unknown : description.unknowns)
        field.choices.push_back({unknown.id, unknown.label});
    return field;
}

std::vector<Option> optionsIn(std::string_view text) {
    std::vector<Option> options;
    const auto words = splitAt(text, " ");
    for (std::size_t index = 0; index + 1 < words.size(); index += 2) {
        options.emplace_back(words[index].substr(2), words[index + 1]);
        std::ranges::replace(options.back().first, '-', '_');
    }
    return options;
}

Field fieldNamed(const Description& description, std::string_view id) {
    if (id == key::solve.id)
        return solveField(description);
    if (const Field* field = description.findField(id))
        return *field;

    for (const Field* field : description.fields()) {
        if (isNearMiss(foldedName(id), foldedName(field->term->id)))
            throw Error(Error::Cause::Input, id,
                        {Text::tr("There is no such field. Did you mean %1?"), {*field->term}});
    }
    throw Error(Error::Cause::Input, id, {Text::tr("The method %1 has no such field."), {std::string(description.id)}});
}

TypedInputs readOptions(const Description& description, const std::vector<Option>& options,
                        const Catalogue& catalogue) {
    TypedInputs typed;
    for (const auto& [id, text] : options) {
        const Field field = fieldNamed(description, id);
        if (field.term == &key::waive)
            typed.waive(text);
        else if (typed.inputs.has(*field.term))
            throw Error::input(*field.term, Text::tr("This is given twice."));
        else if (field.term == &key::size)
            typed.inputs.set(key::size(readSizeLabel(text, {}).number));
        else
            typed.add(*field.term, readValue(field, text, {}));
    }

    if (const auto size = std::ranges::find(options, key::size.id, &Option::first); size != options.end())
        applySizeLabel(typed.inputs, readSizeLabel(size->second, {}), description, catalogue);
    return typed;
}

} // namespace gradeline
