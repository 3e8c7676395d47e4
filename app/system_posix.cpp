#include "app/system.h"

#include "app/call.h"
#include "app/output.h"

#ifndef Q_OS_WIN
#include <clocale>
#include <csignal>
#include <span>

namespace gradeline {

void prepareProcess() {
    // A write beyond a quota is then an error to report, and does not end the program.
    std::signal(SIGXFSZ, SIG_IGN);

    // Qt needs UTF-8. Under a plain C locale it switches by itself, but later versions say so at every start.
    const char* localeName = std::setlocale(LC_CTYPE, "");
    const bool isPlainLocale =
        localeName && (std::string_view(localeName) == "C" || std::string_view(localeName) == "POSIX");
    if (isPlainLocale)
        qputenv(qEnvironmentVariableIsEmpty("LC_ALL") ? "LC_CTYPE" : "LC_ALL", "C.UTF-8");
}

std::vector<std::string> programArguments(int argc, char** argv) {
    std::vector<std::string> arguments;
    for (const char* argument : std::span(argv, static_cast<std::size_t>(argc)).subspan(1))
        arguments.push_back(QString::fromLocal8Bit(argument).toStdString());
    return arguments;
}

#ifdef Q_OS_DARWIN
bool hasDisplay() {
    return true;
}

void prepareDrawing() {}
#else
bool hasDisplay() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

void prepareDrawing() {
    qputenv("QT_QPA_PLATFORM", "offscreen");

    // Qt looks for a desktop session's folder, and complains on a server that has none.
    if (qEnvironmentVariableIsEmpty("XDG_RUNTIME_DIR"))
        qInstallMessageHandler([](QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& text) {
            if (!text.contains(QLatin1String("XDG_RUNTIME_DIR")))
                printError(text);
        });
}
#endif

bool writeTo(std::FILE* stream, std::string_view text) {
    return std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;
}

bool hasErrorStream() {
    return true;
}

QString pathOfStream(std::FILE* stream) {
    return stream == stdin ? QStringLiteral("/dev/stdin") : QStringLiteral("/dev/stdout");
}

} // namespace gradeline
#endif
