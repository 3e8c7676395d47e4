#pragma once

#include <QString>

#include <cstdio>
#include <string>
#include <string_view>
#include <vector>

namespace gradeline {

// What the command line needs of the operating system. Each has its own file: system_posix.cpp or system_windows.cpp.

/// Before Qt starts.
void prepareProcess();
/// In UTF-8, without the name of the program.
std::vector<std::string> programArguments(int argc, char** argv);

bool hasDisplay();
/// Lets pages be drawn without a display.
void prepareDrawing();

/// UTF-8 as it is, or as the console takes it. False if not all was written.
bool writeTo(std::FILE* stream, std::string_view text);
/// Whether anyone can read what goes to standard error.
bool hasErrorStream();
/// A path of the file that standard input or output is redirected to, if it is.
QString pathOfStream(std::FILE* stream);

} // namespace gradeline
