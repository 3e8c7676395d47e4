#include "engine/files/safe_file.h"
#include "engine/project/project_file.h"
#include "tests/support/driver.h"
#include "ui/document/user_data.h"

#include <QMessageBox>
#include <QPushButton>

namespace gradeline::test {

/// What one window stores is not undone by another.
class TwoWindowsTest : public QObject {
    Q_OBJECT

    static SeriesPointer own(const std::string& name, double bore) {
        return checkedOwnSeries({.id = name, .name = {}, .sizes = {checkedSize(200, millimetres(bore), {}, {}, {})}});
    }

private Q_SLOTS:
    void ownSeriesOfBothAreKept() {
        const Driver app;
        const auto first = saveLibrary({}, {own("A", 200)});
        const auto both = saveLibrary({}, {own("B", 190)});
        QCOMPARE(both.size(), 2U);
        QVERIFY(english(errorOf([] { saveLibrary({}, {own("A", 150)}); }).message()).contains("Another window"));
        QCOMPARE(saveLibrary(first, {}).at(0)->id, "B");

        saveLibrary(loadLibrary(), {own("B", 180)});
        // The series has been changed since, so it is not removed.
        QCOMPARE(saveLibrary(both, {}).at(0)->sizes.at(0).bore.value(), 0.18);
    }

    void aProjectSavedElsewhereIsNotReplacedUnasked() {
        const Driver app;
        const QString path = scratchPath("shared.gradeline");
        QVERIFY(app.window().files().saveTo(path));

        const QByteArray theirs = contentsOf(dataPath("version-1.gradeline"));
        saveFile(path, theirs);
        app.type("flow", "50");

        onNextDialog([](QDialog& dialog) { dialog.reject(); });
        QVERIFY(!app.window().files().save());
        QCOMPARE(contentsOf(path), theirs);

        onNextDialog([&](QDialog& dialog) { app.find<QPushButton>("replace", &dialog).click(); });
        QVERIFY(app.window().files().save());
        QVERIFY(contentsOf(path) != theirs);
        QVERIFY(app.window().files().save());
    }

    void aStaleCopyDoesNotTakeTheNewerFilesPlace() {
        const QString path = writeScratch("crashed.gradeline", contentsOf(dataPath("version-1.gradeline")));
        const auto leftBehind = [&](const QByteArray& stamp) {
            Recovery(scratchPath("copies")).keep({loadProject(path), path, 0, stamp});
            Recovery next(scratchPath("copies"));
            Recovery::Work work = next.recoverNewestWork().value();
            next.discard();
            return work;
        };

        QCOMPARE(leftBehind(fileDigest(path)).path, path);

        const Recovery::Work stale = leftBehind("of an older file");
        QVERIFY(stale.path.isEmpty());
        QCOMPARE(stale.outdated, path);
        QVERIFY(!stale.project.calculations.empty());
    }

    void settingsOfBothAreKept() {
        const Driver app;
        Preferences one = Preferences::load();
        Preferences other = Preferences::load();
        one.theme = Theme::Dark;
        one.addRecentFile("a");
        other.addRecentFile("b");

        QCOMPARE(Preferences::load().theme, Theme::Dark);
        QCOMPARE(Preferences::load().recentFiles, QStringList({"b", "a"}));
    }
};

GRADELINE_SUBJECT(two_windows, TwoWindowsTest)

} // namespace gradeline::test

#include "two_windows_test.moc"
