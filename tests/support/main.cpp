#include "tests/support/support.h"

#include <QApplication>
#include <QDir>
#include <QTemporaryDir>

#include <map>

namespace gradeline::test {
namespace {

std::map<std::string, QObject* (*)()>& subjects() {
    static std::map<std::string, QObject* (*)()> all;
    return all;
}

} // namespace

bool addSubject(const char* name, QObject* (*make)()) {
    return subjects().emplace(name, make).second;
}

QString scratchPath(const QString& name) {
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

} // namespace gradeline::test

/// Usage: gradeline_tests SUBJECT [options of Qt Test]
int main(int argc, char** argv) {
    using namespace gradeline::test;
    // No display, one locale, and nothing of the user's settings. A child process stays with its parent's.
    qputenv("QT_QPA_PLATFORM",
            qEnvironmentVariableIsSet("GRADELINE_TEST_PLATFORM") ? qgetenv("GRADELINE_TEST_PLATFORM") : "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    if (!qEnvironmentVariableIsSet("GRADELINE_TEST_CHILD")) {
        for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
            qputenv(name, scratchPath(name).toUtf8());
    }
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("gradeline");
    QApplication::setApplicationName("gradeline");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);

    QStringList arguments = QApplication::arguments();
    const auto subject = subjects().find(arguments.value(1).toStdString());
    if (subject == subjects().end()) {
        for (const auto& [name, make] : subjects())
            qInfo("%s", name.c_str());
        return 2;
    }
    arguments.removeAt(1);
    const std::unique_ptr<QObject> tests(subject->second());
    return QTest::qExec(tests.get(), arguments);
}
