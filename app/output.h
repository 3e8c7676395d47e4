#pragma once

#include <QString>

#include <string_view>

namespace gradeline {

/// Throws an Error if standard output cannot be written.
void printOut(std::string_view text);
void printError(const QString& line);
/// Returns whether standard output goes to a file, which Excel may open.
bool outputIsFile();

} // namespace gradeline
