#pragma once

#include <QString>

#include <string>
#include <string_view>
#include <vector>

// The engine keeps text in UTF-8.
namespace gradeline {

inline QString toQt(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// Returns the text without the spaces of any kind at its ends.
std::string_view trimmed(std::string_view text);

/// Returns the length in bytes of the space of any kind that the text starts with, or zero if there is none.
std::size_t leadingSpace(std::string_view text);

/// Returns the parts between separators, each trimmed.
std::vector<std::string_view> splitAt(std::string_view text, std::string_view separator);

} // namespace gradeline
