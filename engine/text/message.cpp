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

Error::Error(Cause cause, std::string_view field, Message message)
    : m_cause(cause), m_field(field), m_message(std::move(message)) {}

} // namespace gradeline
