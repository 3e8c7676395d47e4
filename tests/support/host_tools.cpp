#include "tests/support/host_tools.h"

#include <QElapsedTimer>
#include <QProcess>
#include <QRegularExpression>
#include <QThread>

namespace gradeline::test {
namespace {

/// Quotes a word for the host's shell. Drive Z: is the host's root.
QString quoteForHost(QString word) {
    return '\'' + word.remove(QRegularExpression("^[Zz]:(?=/)")).replace('\'', "'\\''") + '\'';
}

} // namespace

bool isUnderWine() {
    return qEnvironmentVariableIsSet("WINELOADER");
}

Finished runOnHost(const QString& program, const QStringList& arguments) {
    const QString status = scratchPath("host.status");
    QFile::remove(status);
    QString script = "export LC_ALL=C.UTF-8; " + quoteForHost(program);

    for (const QString& argument : arguments)
        script += ' ' + quoteForHost(argument);

    script += QString(" >%1.out 2>%1.errors; echo $? >%1; mv %1 %1.status\n").arg(quoteForHost(scratchPath("host")));
    QProcess::startDetached("Z:/bin/sh", {writeScratch("host.sh", script.toUtf8()).mid(2)});

    QElapsedTimer waited;
    waited.start();
    while (!QFile::exists(status) && !waited.hasExpired(200'000))
        QThread::msleep(5);

    return {contentsOf(status).trimmed().toInt(), contentsOf(scratchPath("host.out")),
            QString::fromUtf8(contentsOf(scratchPath("host.errors")))};
}

} // namespace gradeline::test
