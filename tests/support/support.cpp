#include "tests/support/support.h"

#include "engine/files/safe_file.h"
#include "engine/wording/formatter.h"
#include "tests/support/host_tools.h"

#include <QDir>
#include <QProcess>

namespace gradeline::test {

bool isNear(double actual, double expected, double tolerance) {
    return std::abs(actual - expected) <= tolerance * std::abs(expected);
}

QString difference(double actual, double expected, double tolerance) {
    if (isNear(actual, expected, tolerance))
        return {};
    return QString("%1, not %2").arg(actual, 0, 'g', 17).arg(expected, 0, 'g', 17);
}

Result calc(const QString& line) {
    const Standard& standard = standardNamed(line.section(' ', 0, 0).toStdString());
    const std::string options = line.section(' ', 1).toStdString();
    const Inputs inputs = readOptions(standard.description(), optionsIn(options)).inputs;
    return standard.calculate(inputs, builtInCatalogue());
}

Result resultOf(const Calculation& calculation) {
    return evaluate(calculation, builtInCatalogue()).result.value();
}

std::optional<double> findValue(const Result& result, std::string_view id) {
    for (const Measure& measure : result.values.all()) {
        if (measure.term->id == id)
            return measure.si;
    }
    return std::nullopt;
}

double valueOf(const Result& result, std::string_view id) {
    const auto value = findValue(result, id);
    if (!value)
        throw std::logic_error("The result has no " + std::string(id));
    return *value;
}

Error errorOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const Error& error) {
        return error;
    }
    return {Error::Cause::File, "no error", {}};
}

QString english(const Message& message) {
    return Formatter()(message).replace(u'\u00A0', u' ');
}

QString dataPath(const QString& name) {
    return GRADELINE_SOURCE "/tests/data/" + name;
}

QByteArray contentsOf(const QString& path) {
    return loadFile(path, 200);
}

QString writeScratch(const QString& name, const QByteArray& bytes) {
    saveFile(scratchPath(name), bytes);
    return scratchPath(name);
}

Finished runProgram(const QString& program, const QStringList& arguments, const QStringList& environment,
                    const QByteArray& input) {
    if (isUnderWine() && program != GRADELINE_PROGRAM)
        return runOnHost(program, arguments);

    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        variables.remove(name);

    for (const QString& assignment : environment)
        variables.insert(assignment.section('=', 0, 0), assignment.section('=', 1));

    QProcess process;
    process.setProcessEnvironment(variables);
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();

    const bool ended = process.waitForFinished(200'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

Finished gradeline(const QStringList& arguments, const QStringList& environment) {
    return runProgram(GRADELINE_PROGRAM, arguments, environment);
}

QStringList inLocale(const QString& name) {
    const QString folder = scratchPath("locales");
    const QString locale = folder + '/' + name + ".UTF-8";
    QDir().mkpath(folder);
    if (!QFile::exists(locale) && runProgram("localedef", {"-i", name, "-f", "UTF-8", locale}).status != 0)
        throw std::runtime_error("localedef cannot make " + name.toStdString());
    return {"LOCPATH=" + folder, "LC_ALL=" + name + ".UTF-8", "LANGUAGE=" + name};
}

QByteArray workbookPart(const QString& path, const QString& name) {
    return runProgram("unzip", {"-p", path, name}).out;
}

QStringList pdfPages(const QByteArray& pdf) {
    const Finished run = runProgram("pdftotext", {"-layout", writeScratch("read.pdf", pdf), "-"});
    QStringList pages = QString::fromUtf8(run.out).split(u'\f');
    pages.removeLast();

    for (QString& page : pages)
        page = page.simplified();
    return pages;
}

int countFromEnvironment(const char* name, int usual) {
    if (!qEnvironmentVariableIsSet(name))
        return usual;
    return qEnvironmentVariableIntValue(name);
}

} // namespace gradeline::test
