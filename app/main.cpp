#include "app/commands.h"

#include "app/output.h"
#include "app/separate_files.h"
#include "app/system.h"
#include "engine/headings/list_errors.h"
#include "engine/standards/registry.h"
#include "engine/wording/error_text.h"
#include "engine/wording/utf8.h"
#include "ui/look/theme.h"
#include "ui/widgets/dialogs.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QFileInfo>
#include <QSettings>

#include <map>

namespace gradeline {
namespace {

using Command = int (*)(Call&, const Setting&);

Command findCommand(const Call& call) {
    static const std::map<std::string, Command> commands{{"calc", runCalc},   {"batch", runBatchCommand},
                                                         {"line", runLine},   {"sheet", runSheet},
                                                         {"table", runTable}, {"methods", runMethods}};
    const auto found = commands.find(call.command());
    return found == commands.end() ? nullptr : found->second;
}

/// A word that is not a command names a project, unless it looks more like a mistyped command.
bool opensWindow(const Call& call) {
    const QString word = toQt(call.command());
    const bool mayBeProject = word.isEmpty() || QFileInfo::exists(word) || word.contains(u'.');
    return !findCommand(call) && mayBeProject && !call.has("help") && !call.has("version");
}

/// Only the window and the drawing of pages need more than Qt Core, and the pages need no display.
std::unique_ptr<QCoreApplication> makeApplication(const Call& call, int& argc, char** argv) {
    if (opensWindow(call) && hasDisplay())
        return std::make_unique<QApplication>(argc, argv);

    const bool tablePages = call.command() == "table" && call.has("output");
    if (!call.has("pdf") && !tablePages)
        return std::make_unique<QCoreApplication>(argc, argv);

    prepareDrawing();
    return std::make_unique<QApplication>(argc, argv);
}

/// Calculates the project that the window would have opened, or else the example that it starts with.
int runWithoutWindow(const Call& call, const Setting& setting) {
    std::vector<std::string> words;
    if (call.command().empty()) {
        const Description& start = standardNamed(setting.formatter.language->standard).description();
        words = {"calc", std::string(start.id)};
        for (const std::string_view word : splitAt(start.example, " "))
            words.emplace_back(word);
    } else {
        words = {"sheet", call.command()};
    }

    Call replacement(words);
    const Command command = findCommand(replacement);
    return command(replacement, setting);
}

int runWindow(Call& call, const Setting& setting) {
    call.requireNothingLeft();
    if (!call.subject().empty())
        throw Error(Error::Cause::Input, {}, Text::tr("The window opens one project at a time."));

    if (!hasDisplay()) {
        printError(setting.formatter(Text::tr(
            "There is no display, so the window cannot open. Here is its calculation as text; see gradeline --help.")));
        return runWithoutWindow(call, setting);
    }

    MainWindow window(setting.languageGiven ? setting.formatter.language : nullptr);
    window.show();
    window.start(toQt(call.command()));
    return QApplication::exec();
}

int dispatch(Call& call, Setting& setting) {
    const bool window = opensWindow(call);
    readSharedOptions(setting, call);

    if (call.has("help") || call.command() == "help")
        return runHelp(setting);
    if (call.has("version")) {
        printOut("Gradeline " GRADELINE_VERSION "\n");
        return Calculated;
    }

    call.requireWellFormed();
    if (window)
        return runWindow(call, setting);

    if (printsIntoOwnFile(call)) {
        setting.json = false; // Not even the error may go there.
        throw Error(Error::Cause::Input, {},
                    Text::tr("The output goes into a file that this command also uses. Send it to another."));
    }
    requireSeparateFiles(call);

    if (const Command command = findCommand(call))
        return command(call, setting);
    throw Error(Error::Cause::Input, {},
                {Text::tr("“%1” is neither a command nor a file. See gradeline --help."), {call.command()}});
}

int reportCommandError(const Error& error, Setting setting) {
    // An error that has a place in a file already names its field, in the way that the file does.
    if (namesItsPlace(error)) {
        setting.formatter.naming = Formatter::Naming::Id;
        setting.machineFormatter.naming = Formatter::Naming::Id;
        printError(setting.formatter(error.message()));
    } else {
        printError(errorText(error, setting.formatter));
    }

    std::string json;
    appendErrorJson(json, error, setting.machineFormatter);
    if (setting.json)
        writeTo(stdout, json);

    if (!hasErrorStream() && qobject_cast<QApplication*>(QCoreApplication::instance()))
        showError(nullptr, errorText(error, setting.formatter));
    return error.cause() == Error::Cause::Input ? WrongCall : Failed;
}

int run(int argc, char** argv) {
    prepareProcess();

    // Qt would take options such as --style and --title for its own, so it sees none.
    int qtArgc = 1;
    Call call(programArguments(argc, argv));
    const auto application = makeApplication(call, qtArgc, argv);

    QCoreApplication::setOrganizationName(QStringLiteral("gradeline"));
    QCoreApplication::setApplicationName(QStringLiteral("gradeline"));
    QGuiApplication::setDesktopFileName(QStringLiteral("gradeline"));
#ifdef Q_OS_WIN
    QSettings::setDefaultFormat(QSettings::IniFormat); // A file can be copied and read, which the registry cannot.
#endif
    if (qobject_cast<QApplication*>(application.get()))
        addBuiltInFonts();

    Setting setting;
    try {
        return dispatch(call, setting);
    } catch (const Error& error) {
        return reportCommandError(error, setting);
    } catch (const std::exception& fault) {
        return reportCommandError(unexpectedError(fault), setting);
    }
}

} // namespace
} // namespace gradeline

int main(int argc, char** argv) {
    return gradeline::run(argc, argv);
}
