#include "engine/headings/list_errors.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr Text onTwoLines("%1\n%2");
constexpr Text inOneLine("%1 %2");

Error combineErrors(Text separator, const std::vector<Error>& errors) {
    constexpr std::size_t maximumReported = 40;

    Message message = errors.at(0).message();
    for (std::size_t index = 1; index < std::min(errors.size(), maximumReported); ++index)
        message = Message(separator, {std::move(message), errors[index].message()});
    return {errors.front().cause(), errors.front().field(), std::move(message)};
}

} // namespace

bool namesItsPlace(const Error& error) {
    // Of several faults, the first one decides.
    const Message* first = &error.message();
    while (first->text == onTwoLines || first->text == inOneLine) {
        first = std::get_if<Message>(&first->arguments.front().value);
        if (!first)
            return false;
    }
    return first->text == lineAndColumn || first->text == atLine || first->text == inManholeTable;
}

Error combinedListError(const std::vector<Error>& errors) {
    return combineErrors(onTwoLines, errors);
}

Error combinedRowError(const std::vector<Error>& errors) {
    return combineErrors(inOneLine, errors);
}

} // namespace gradeline
