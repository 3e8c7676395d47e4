#include "engine/wording/utf8.h"

#include <array>

namespace gradeline {
namespace {

// These are the plain space, the tab, the line ends, and the no-break, narrow no-break, thin and figure spaces.
constexpr std::array<std::string_view, 8> spaces{" ", "\t", "\r", "\n", "\u00A0", "\u202F", "\u2009", "\u2007"};

constexpr bool isVisibleAscii(char byte) {
    return byte > ' ' && byte < '\x7F';
}

std::size_t trailingSpace(std::string_view text) {
    if (text.empty() || isVisibleAscii(text.back()))
        return 0;
    for (const std::string_view space : spaces) {
        if (text.ends_with(space))
            return space.size();
    }
    return 0;
}

} // namespace

std::size_t leadingSpace(std::string_view text) {
    if (text.empty() || isVisibleAscii(text.front()))
        return 0;
    for (const std::string_view space : spaces) {
        if (text.starts_with(space))
            return space.size();
    }
    return 0;
}

std::string_view trimmed(std::string_view text) {
    for (std::size_t length = leadingSpace(text); length > 0; length = leadingSpace(text))
        text.remove_prefix(length);
    for (std::size_t length = trailingSpace(text); length > 0; length = trailingSpace(text))
        text.remove_suffix(length);
    return text;
}

std::vector<std::string_view> splitAt(std::string_view text, std::string_view separator) {
    std::vector<std::string_view> parts;
    for (auto at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.push_back(trimmed(text.substr(0, at)));
        text.remove_prefix(at + separator.size());
    }
    parts.push_back(trimmed(text));
    return parts;
}

} // namespace gradeline
