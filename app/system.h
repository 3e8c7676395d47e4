#pragma once

#include <QString>

#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

namespace gradeline {

// These functions are what the command line needs from the operating system. Each system has its own file:
// system_posix.cpp or system_windows.cpp.

/// This must be called before Qt starts.
void prepareProcess();
/// Returns the arguments in UTF-8, without the name of the program.
std::vector<std::string> programArguments(int argc, char** argv);

bool hasDisplay();
/// Lets pages be drawn without a display.
void prepareDrawing();

/// Writes UTF-8 as it is, or converts it for a console that needs that. Returns false if not all was written.
bool writeTo(std::FILE* stream, std::string_view text);
/// Returns whether anyone can read what goes to standard error.
bool hasErrorStream();
/// Returns a path of the file that standard input or output is redirected to, if it is.
QString pathOfStream(std::FILE* stream);

} // namespace gradeline
