#pragma once

#include <QString>

#include <string_view>

namespace gradeline {

/// The ways in which a list's text may be stored.
enum class Encoding { Utf8, Utf16Little, Utf16Big, Windows1252, Windows1251, Windows1258, Dos866 };

/// Decodes text in a one-byte code page. Qt 6 decodes these pages only where it was built with ICU, which its Windows
/// builds are not.
QString fromCodePage(std::string_view bytes, Encoding page);

} // namespace gradeline
