#include "tests/support/support.h"

#include <QDir>
#include <QProcess>
#include <QRegularExpression>

namespace gradeline::test {

/// The README and the pages under docs/ against the program.
class ManualTest : public QObject {
    Q_OBJECT

    static QFileInfoList pages() {
        return QDir(GRADELINE_SOURCE "/docs").entryInfoList({"*.md"}) << QFileInfo(GRADELINE_SOURCE "/README.md");
    }

private Q_SLOTS:
    /// Those with words in capitals only show the form.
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
        for (const QFileInfo& page : pages()) {
            for (const auto& match : link.globalMatch(QString::fromUtf8(contentsOf(page.filePath())))) {
                const QString target =
                    match.captured(1).isEmpty() ? page.filePath() : page.dir().filePath(match.captured(1));
                QVERIFY2(QFile::exists(target), qPrintable(target));
                QVERIFY2(match.captured(2).isEmpty() || contentsOf(target).toLower().replace(' ', '-').contains(
                                                            "#-" + match.captured(2).toUtf8() + '\n'),
                         qPrintable(match.captured()));
            }
        }
    }
};

GRADELINE_SUBJECT(manual, ManualTest)

} // namespace gradeline::test

#include "manual_test.moc"
