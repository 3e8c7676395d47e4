#include "tests/support/support.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

namespace gradeline::test {

/// Checks the README and the pages under docs/ against the program.
class ManualTest : public QObject {
    Q_OBJECT

    static QFileInfoList pages() {
        return QDir(GRADELINE_SOURCE "/docs").entryInfoList({"*.md"}) << QFileInfo(GRADELINE_SOURCE "/README.md");
    }

private Q_SLOTS:
    /// Commands with words in capitals only show the form, so they are not run.
    void everyCommandRuns() {
        const QRegularExpression command(R"(^(?:gradeline|\./run) ((?:calc|batch|line|sheet|table) [a-z][^#\n]*))",
                                         QRegularExpression::MultilineOption);
        const QString before = QDir::currentPath();
        QVERIFY(QDir::setCurrent(scratchPath({})));

        int count = 0;
        for (const QFileInfo& page : pages()) {
            for (const auto& match :
                 command.globalMatch(QString::fromUtf8(contentsOf(page.filePath())).remove("\\\n"))) {
                QStringList words = QProcess::splitCommand(match.captured(1));
                words.replaceInStrings(QRegularExpression("^(resources|tests)/"), GRADELINE_SOURCE "/\\1/");
                const Finished run = gradeline(words);
                QVERIFY2(run.status == 0, qPrintable(match.captured() + ": " + run.errors));
                ++count;
            }
        }

        QVERIFY(QDir::setCurrent(before));
        QVERIFY(count >= 8);
    }

    void everyLinkLeadsSomewhere() {
        const QRegularExpression link(R"(\]\(([^)#:]*)(?:#([^)]+))?\))");
        int linkCount = 0;
        for (const QFileInfo& page : pages()) {
            for (const auto& match : link.globalMatch(QString::fromUtf8(contentsOf(page.filePath())))) {
                ++linkCount;
                const QString file = match.captured(1);
                const QString anchor = match.captured(2);
                const QString target = file.isEmpty() ? page.filePath() : page.dir().filePath(file);
                QVERIFY2(QFile::exists(target), qPrintable(target));

                if (anchor.isEmpty())
                    continue;

                const QByteArray heading = "#-" + anchor.toUtf8() + '\n';
                QVERIFY2(contentsOf(target).toLower().replace(' ', '-').contains(heading),
                         qPrintable(match.captured()));
            }
        }

        QVERIFY(linkCount > 0);
    }
};

GRADELINE_SUBJECT(manual, ManualTest)

} // namespace gradeline::test

#include "manual_test.moc"
