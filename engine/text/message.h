#pragma once

#include "engine/text/term.h"

#include <exception>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace gradeline {

struct Argument;

/// Holds a sentence and the values for its placeholders %1, %2 and so on. The language, units and digits are chosen
/// when it is shown.
struct Message {
    Message() = default;
    Message(Text pattern); // NOLINT(google-explicit-constructor): a text is a message without arguments.
    Message(Text pattern, std::vector<Argument> values);

    /// Returns a message that shows what a user typed, unchanged.
    static Message verbatim(std::string typed);

    [[nodiscard]] bool empty() const { return text.empty(); }
    bool operator==(const Message& other) const;

    Text text;
    std::vector<Argument> arguments;
};

/// Stands for a term's symbol in a message, in place of its name.
struct SymbolOf {
    const Term* term = nullptr;

    bool operator==(const SymbolOf&) const = default;
};

/// A measure is shown with its unit, a term by its name, and a string as typed.
struct Argument {
    // NOLINTBEGIN(google-explicit-constructor): arguments are written as plain lists.
    Argument(Measure measure) : value(measure) {}
    Argument(const Term& term) : value(&term) {}
    Argument(std::string typed) : value(std::move(typed)) {}
    Argument(SymbolOf symbol) : value(symbol) {}
    Argument(Text text) : value(Message(text)) {}
    Argument(Message message) : value(std::move(message)) {}
    // NOLINTEND(google-explicit-constructor)

    bool operator==(const Argument&) const = default;

    std::variant<Measure, const Term*, SymbolOf, std::string, Message> value;
};

/// Returns a name with its value, as in "Slope: 4 ‰".
Message named(Argument name, Argument value);

/// Adds an item to a comma-separated list. The list starts as an empty message.
void appendToList(Message& list, Argument item);

/// Says why there is no result. The engine throws nothing else for any input.
class Error : public std::exception {
public:
    enum class Cause { Input, NoSolution, File };

    Error(Cause cause, std::string_view field, Message message);
    static Error input(const Term& field, Message message) { return {Cause::Input, field.id, std::move(message)}; }
    static Error noSolution(const Term& field, Message message) {
        return {Cause::NoSolution, field.id, std::move(message)};
    }
    static Error file(Message message) { return {Cause::File, {}, std::move(message)}; }
    /// There is no solution yet, because the work was stopped before its end.
    static Error unfinished(Message message);

    [[nodiscard]] bool isUnfinished() const { return m_isUnfinished; }
    [[nodiscard]] Cause cause() const { return m_cause; }
    /// Returns the id of the field at fault. It is empty if no single field is at fault.
    [[nodiscard]] const std::string& field() const { return m_field; }
    [[nodiscard]] const Message& message() const { return m_message; }
    [[nodiscard]] const char* what() const noexcept override { return m_message.text.source(); }

private:
    Cause m_cause;
    std::string m_field;
    Message m_message;
    bool m_isUnfinished = false;
};

} // namespace gradeline
