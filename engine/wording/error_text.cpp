#include "engine/wording/error_text.h"

#include "engine/model/keys.h"

namespace gradeline {

QString errorText(const Error& error, const Formatter& formatter, const Description* description) {
    if (error.field().empty())
        return formatter(error.message());

    const Term* term = description ? description->findTerm(error.field()) : nullptr;
    for (const Term* other : {&key::solve, &key::from, &key::to}) {
        if (error.field() == other->id)
            term = other;
    }

    Message name = Message::verbatim(error.field());
    if (formatter.naming == Formatter::Naming::Label && term)
        name = term->label;
    else if (formatter.naming == Formatter::Naming::Option && error.field() != "method")
        name = Message::verbatim(formatter.fieldName(Term{error.field()}).toStdString());
    return formatter(named(name, error.message()));
}

Error unexpectedError(const std::exception& fault) {
    if (dynamic_cast<const std::bad_alloc*>(&fault))
        return Error::file(Text::tr("There is not enough memory for this."));
    return Error::file({Text::tr("An internal error stopped this task: %1"), {std::string(fault.what())}});
}

} // namespace gradeline
