#include "tests/support/support.h"
#include "ui/document/user_data.h"
#include "ui/look/theme.h"

#include <QApplication>
#include <QDir>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

#ifdef Q_OS_WIN
#include <private/qlocale_p.h>
#endif

#include <map>

namespace gradeline::test {
namespace {

std::map<std::string, QObject* (*)()>& subjects() {
    static std::map<std::string, QObject* (*)()> all;
    return all;
}

#ifdef Q_OS_WIN
/// Windows ignores LC_ALL. While this lives, Qt takes it for the system's locale.
class PlainLocale : public QSystemLocale {
public:
    [[nodiscard]] QVariant query(QueryType /*type*/, QVariant /*in*/) const override { return {}; }
    [[nodiscard]] QLocale fallbackLocale() const override { return QLocale::c(); }
};
#endif

/// Keeps the tests away from the user's settings and series. A child process shares those of its parent.
void isolateFromUserData() {
    if (!qEnvironmentVariableIsSet("GRADELINE_TEST_CHILD"))
        qputenv("GRADELINE_TEST_HOME", scratchPath("home").toUtf8());

    const QString home = qEnvironmentVariable("GRADELINE_TEST_HOME");
    QCoreApplication::setOrganizationName("gradeline");
#ifdef Q_OS_WIN
    // Windows has no variable for its folders, so the data goes to Qt's folder for tests, under a name of its own.
    QStandardPaths::setTestModeEnabled(true);
    QCoreApplication::setApplicationName("test-" + QString::number(qHash(home, 0), 16));
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home);
#else
    QCoreApplication::setApplicationName("gradeline");
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, (home + '-' + name).toUtf8());
#endif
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
    // The tests run without a display, and always in the same locale.
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");

    // The longer runs exceed Qt's limit of five minutes. CTest has its own limit.
    qputenv("QTEST_FUNCTION_TIMEOUT", "3600000");
#ifdef Q_OS_WIN
    const PlainLocale locale;
    // Without this, Qt Test would report only to a debugger.
    qputenv("QT_FORCE_STDERR_LOGGING", "1");
#endif

    isolateFromUserData();
    const QApplication application(argc, argv);
    gradeline::addBuiltInFonts();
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
    const int failures = QTest::qExec(tests.get(), arguments);
    QDir(gradeline::userDataFolder()).removeRecursively();
    return failures;
}
