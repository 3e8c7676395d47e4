#pragma once

#include <string_view>

namespace gradeline {

/// Holds words that are translated only when they are shown. Qt's lupdate collects the calls of `Text::tr`.
class Text {
public:
    constexpr Text() = default;
    /// Makes a text that is the same in every language, such as a symbol, a proper name or a bare pattern.
    constexpr explicit Text(const char* verbatim) : m_source(verbatim) {}

    /// Any third argument tells lupdate that the text has plural forms. Its %n is the message's first argument.
    static constexpr Text tr(const char* source, const char* meaning = nullptr, int /*counted*/ = -1) {
        Text text(source);
        text.m_meaning = meaning;
        text.m_translatable = true;
        return text;
    }

    [[nodiscard]] constexpr const char* source() const { return m_source; }
    [[nodiscard]] constexpr const char* meaning() const { return m_meaning; }
    [[nodiscard]] constexpr bool translatable() const { return m_translatable; }
    [[nodiscard]] constexpr bool empty() const { return *m_source == '\0'; }
    constexpr bool operator==(const Text& other) const { return std::string_view(m_source) == other.m_source; }

private:
    const char* m_source = "";
    const char* m_meaning = nullptr;
    bool m_translatable = false;
};

} // namespace gradeline
