#include "app/system.h"

#ifdef Q_OS_WIN
#include <QLoggingCategory>
#include <qt_windows.h>

#include <array>
#include <fcntl.h>
#include <io.h>
#include <shellapi.h>

namespace gradeline {
namespace {

HANDLE handleOf(std::FILE* stream) {
    return GetStdHandle(stream == stdin ? STD_INPUT_HANDLE : (stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE));
}

} // namespace

void prepareProcess() {
    // With the system's font engine, Qt draws the letters of a PDF as outlines, which cannot be searched or copied.
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        qputenv("QT_QPA_PLATFORM", "windows:fontengine=freetype");

    // In text mode, a CSV line would end in CR CR LF, and a workbook on standard input at its first Ctrl+Z.
    for (std::FILE* stream : {stdin, stdout, stderr}) {
        if (_fileno(stream) >= 0)
            _setmode(_fileno(stream), _O_BINARY);
    }
}

/// The arguments of main() are in the system's code page, which has no room for most letters.
std::vector<std::string> programArguments(int /*argc*/, char** /*argv*/) {
    int count = 0;
    wchar_t** words = CommandLineToArgvW(GetCommandLineW(), &count);

    std::vector<std::string> arguments;
    for (int index = 1; index < count; ++index)
        arguments.push_back(QString::fromWCharArray(words[index]).toStdString());

    LocalFree(words);
    return arguments;
}

bool hasDisplay() {
    return true;
}

void prepareDrawing() {
    QLoggingCategory::setFilterRules(QStringLiteral("qt.qpa.windows.warning=false")); // These are about screens.
}

bool writeTo(std::FILE* stream, std::string_view text) {
    DWORD mode = 0;
    if (!GetConsoleMode(handleOf(stream), &mode))
        return std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;

    const QString letters = QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
    DWORD written = 0;
    return WriteConsoleW(handleOf(stream), letters.utf16(), static_cast<DWORD>(letters.size()), &written, nullptr);
}

bool hasErrorStream() {
    return GetFileType(handleOf(stderr)) != FILE_TYPE_UNKNOWN;
}

QString pathOfStream(std::FILE* stream) {
    if (GetFileType(handleOf(stream)) != FILE_TYPE_DISK)
        return {};

    std::array<wchar_t, 4096> path{};
    const DWORD length = GetFinalPathNameByHandleW(handleOf(stream), path.data(), DWORD{path.size()}, 0);
    QString found = length < path.size() ? QString::fromWCharArray(path.data(), length) : QString();
    return found.replace(QLatin1String(R"(\\?\UNC\)"), QLatin1String(R"(\\)")).remove(QLatin1String(R"(\\?\)"));
}

} // namespace gradeline
#endif
