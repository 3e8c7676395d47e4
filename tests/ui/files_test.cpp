#include "engine/project/project_file.h"
#include "tests/support/driver.h"
#include "ui/document/user_data.h"

#include <QApplication>
#include <QDir>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QSettings>

namespace gradeline::test {

/// A test below runs this in a child process, and then kills that process.
class UnsavedWork : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void typeAndWait() {
        const Driver app;
        app.type("slope", "7.5");
        app.type("flow", "12x");
        QTest::qWait(100'000);
        QFAIL("It was not killed");
    }
};

/// Checks projects in the real window.
class FilesTest : public QObject {
    Q_OBJECT

    static void answer(QMessageBox::StandardButton button, QString* text = nullptr) {
        onNextDialog([button, text](QDialog& dialog) {
            auto& box = dynamic_cast<QMessageBox&>(dialog);
            if (text)
                *text = box.text();

            box.button(button)->click();
        });
    }

    static QString names(const Driver& app) {
        QStringList all;
        const QAbstractItemModel* model = app.find<QListView>("calculations").model();
        for (int row = 0; row < model->rowCount(); ++row)
            all += model->index(row, 0).data().toString();
        return all.join('|');
    }

private Q_SLOTS:
    void everyChangeOfTheListCanBeUndone() {
        const Driver app;
        app.trigger("rename");
        QTest::keyClicks(QApplication::focusWidget(), "North");
        app.press(Qt::Key_Return);
        const QStringList states{"North", "North|North 2", "North|North 2|Calculation 3", "North|Calculation 3|North 2",
                                 "North|North 2"};
        const QStringList actions{"duplicate", "add", "up", "delete"};

        for (qsizetype step = 0; step < actions.size(); ++step) {
            app.trigger(actions[step]);
            QCOMPARE(names(app), states[step + 1]);
        }

        for (qsizetype step = actions.size() - 1; step >= 0; --step) {
            app.trigger("undo");
            QCOMPARE(names(app), states[step]);
        }

        app.trigger("undo");
        QCOMPARE(names(app), "Calculation 1");
    }

    void severalCalculationsAreCopiedAndDeletedAtOnce() {
        const Driver app;
        app.trigger("rename");
        QTest::keyClicks(QApplication::focusWidget(), "North");
        app.press(Qt::Key_Return);
        app.trigger("duplicate");
        app.type("flow", "900");
        auto& list = app.find<QListView>("calculations");

        QCOMPARE(list.model()->index(1, 0).data(CalculationModel::pipeRole).toString(), "DN 500 · 4\u00A0‰");
        QCOMPARE(list.model()->index(1, 0).data(CalculationModel::verdictRole).toInt(),
                 static_cast<int>(Verdict::Failed));

        list.selectAll();
        app.trigger("duplicate");
        QCOMPARE(names(app), "North|North 2|North 3|North 4");

        QTest::mouseClick(list.viewport(), Qt::LeftButton, Qt::ControlModifier,
                          list.visualRect(list.model()->index(0, 0)).center());
        app.trigger("delete");
        QCOMPARE(names(app), "North 2|North 4");
    }

    void aNameThatIsStillBeingTypedIsSaved() {
        const Driver app;
        app.trigger("rename");
        QTest::keyClicks(QApplication::focusWidget(), "MH1-MH2");
        QVERIFY(app.window().files().saveTo(scratchPath("named.gradeline")));
        QCOMPARE(loadProject(scratchPath("named.gradeline")).calculations.at(0)->name, "MH1-MH2");
    }

    void halfTypedInputAndUnitsSurviveASave() {
        const Driver app;
        app.type("slope", "1:200");
        app.type("flow", "12 l/");
        QVERIFY(app.window().isWindowModified());

        answerFileDialog(scratchPath("half"));
        app.trigger("save");
        QVERIFY(!app.window().isWindowModified());
        QVERIFY(app.window().windowTitle().startsWith("half"));

        app.trigger("new");
        QCOMPARE(app.text("flow"), "60");

        auto& recent = app.find<QMenu>("recent");
        Q_EMIT qobject_cast<QMenu*>(recent.parent())->aboutToShow();
        recent.actions().at(0)->trigger();
        QCOMPARE(app.text("flow"), "12 l/");
        QCOMPARE(app.text("slope"), "1:200");
    }

    void closingAsksAndRemembersTheLayout() {
        {
            const Driver app;
            app.type("flow", "50");
            app.window().workspace().findChild<QSplitter*>("columns")->setSizes({200, 400, 766});
            answer(QMessageBox::Cancel);
            QVERIFY(!app.window().close());

            answer(QMessageBox::Discard);
            QVERIFY(app.window().close());
        }

        const Driver again(false);
        QVERIFY(std::abs(again.window().workspace().list().width() - 200) < 5);
        QCOMPARE(again.text("flow"), "118");
    }

    void aNewerFileAndAFailedSaveCostNothing() {
        const Driver app;
        app.type("flow", "50");
        const QByteArray newer =
            contentsOf(dataPath("version-1.gradeline")).replace("\"version\": 1", "\"version\": 7");
        QString said;
        answer(QMessageBox::Ok, &said);

        QVERIFY(!app.window().files().open(writeScratch("newer.gradeline", newer)));
        QVERIFY(said.contains("newer Gradeline"));
        QCOMPARE(contentsOf(scratchPath("newer.gradeline")), newer);

        answer(QMessageBox::Ok, &said);
        QVERIFY(!app.window().files().saveTo(scratchPath("nowhere/a.gradeline")));
        QVERIFY(said.contains("folder does not exist"));
        QVERIFY(app.window().isWindowModified());
        QCOMPARE(app.text("flow"), "50");
    }

    void aDroppedProjectOpens() {
        const Driver app;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(dataPath("version-1.gradeline"))});
        QDragEnterEvent enter({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({5, 5}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(&app.window(), &enter);
        QApplication::sendEvent(&app.window(), &drop);

        QTRY_VERIFY(names(app).startsWith("S1 to S2|Rising main"));
        QCOMPARE(app.text("flow"), "424.8");
    }

    void unsavedWorkComesBackAfterAKill() {
        QDir(userDataFolder()).removeRecursively();
        QProcess child;
        child.setEnvironment(QProcess::systemEnvironment() << "GRADELINE_TEST_CHILD=1");
        child.start(QApplication::applicationFilePath(), {"unsaved_work"});

        const auto copied = [] {
            const auto copies = QDir(userDataFolder() + "/recovery").entryInfoList({"*.unsaved"});
            return !copies.isEmpty() && contentsOf(copies.front().filePath()).contains("12x");
        };

        QTRY_VERIFY_WITH_TIMEOUT(copied(), 90'000);

        child.kill();
        QVERIFY(child.waitForFinished());

        const Driver app(false);
        QCOMPARE(app.text("slope"), "7.5");
        QCOMPARE(app.text("flow"), "12x");
        QVERIFY(app.window().isWindowModified());
    }

    /// The file is frozen, like the project of version 1.
    void theFirstSettingsAreRead() {
        const QSettings frozen(dataPath("version-1.conf"), QSettings::IniFormat);
        for (const QString& name : frozen.allKeys())
            QSettings().setValue(name, frozen.value(name));

        const Preferences read = Preferences::load();
        QVERIFY(read.language == findLanguage("vi"));
        QCOMPARE(read.decimalMark, '.');
        QCOMPARE(read.theme, Theme::Dark);
        QVERIFY(read.unitSystem == UnitSystem::Us);
        QCOMPARE(read.recentFiles, QStringList({"/projects/a.gradeline", "/projects/b.gradeline"}));
    }
};

GRADELINE_SUBJECT(unsaved_work, UnsavedWork)
GRADELINE_SUBJECT(files, FilesTest)

} // namespace gradeline::test

#include "files_test.moc"
