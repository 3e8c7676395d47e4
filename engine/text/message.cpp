#include "engine/text/message.h"

namespace gradeline {

Message::Message(Text pattern) : text(pattern) {}

Message::Message(Text pattern, std::vector<Argument> values) : text(pattern), arguments(std::move(values)) {}

Message Message::verbatim(std::string typed) {
    return {Text("%1"), {std::move(typed)}};
}

bool Message::operator==(const Message& other) const {
    return text == other.text && arguments == other.arguments;
}

void appendToList(Message& list, Argument item) {
    if (list.empty())
        list = Message(Text("%1"), {std::move(item)});
    else
        list = Message(Text("%1, %2"), {list, std::move(item)});
}

Error::Error(Cause cause, std::string_view field, Message message)
    : m_cause(cause), m_field(field), m_message(std::move(message)) {}

Error Error::unfinished(Message message) {
    Error error(Cause::NoSolution, {}, std::move(message));
    error.m_isUnfinished = true;
    return error;
}

Message named(Argument name, Argument value) {
    return {Text::tr("%1: %2", "a name and its value"), {std::move(name), std::move(value)}};
}

} // namespace gradeline
