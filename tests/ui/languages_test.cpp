#include "tests/support/driver.h"

#include "engine/project/project.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>

namespace gradeline::test {

/// Checks the window in each language.
class LanguagesTest : public QObject {
    Q_OBJECT

    /// Calls back for each standard with all its folds open, for each view, and for each dialog.
    static void visitEveryScreen(const Driver& app, const std::function<void(const QWidget&)>& look) {
        for (const Standard* standard : allStandards()) {
            app.choose("method", toQt(standard->description().id));
            app.type("length", "100");
            for (QToolButton* fold : app.window().findChildren<QToolButton*>(QRegularExpression("^group-"))) {
                if (!fold->isChecked())
                    fold->click();
            }

            const bool allViews = standard->description().id == "korsis" || standard->description().id == "shevelev";
            for (const View* view : viewsOf(standard->description().family)) {
                app.showView(view->id);
                look(app.window());
                if (!allViews)
                    break;
            }
        }

        for (const char* action :
             {"sheet-setup", "own-series", "table", "paste-list", "help", "save-as", "print", "preview"}) {
            onNextDialog([&](QDialog& dialog) {
                settle();
                look(dialog);
            });
            app.trigger(action);
        }
    }

private Q_SLOTS:
    void switchingKeepsTheInputAndChangesTheNumberFormat() {
        const Driver app;
        app.type("slope", "4.5");
        app.type("length", "12x");
        app.trigger("language-de");
        QCOMPARE(app.text("slope"), "4,5");
        QCOMPARE(app.text("length"), "12x");

        app.type("length", "1.500");
        QVERIFY(!app.document().result());

        app.type("length", "1 500,5");
        QCOMPARE(app.value("length"), 1500.5);
        QVERIFY(app.chart().texts().contains("0,2"));

        app.trigger("numbers-point");
        QCOMPARE(app.text("slope"), "4.5");
        QVERIFY(app.chart().texts().contains("0.2"));

        app.trigger("language-ru");
        QCOMPARE(app.find<QComboBox>("flow-unit").currentText(), "л/с");

        app.trigger("undo");
        QCOMPARE(app.text("length"), "12x");
    }

    void aSmallDecimalIsNeverThirteen() {
        const Driver app;
        app.choose("method", "pavlovsky");
        for (const Language& language : allLanguages()) {
            app.window().setLanguage(language);
            settle();
            for (const char* text : {"0.013", "0,013"}) {
                app.type("manning_n", "0.02");
                app.type("manning_n", text);
                QCOMPARE(app.value("manning_n"), 0.013);
            }
        }
    }

    void qtSpeaksTheLanguageToo() {
        const Driver app;
        for (const Language& language : allLanguages().subspan(1)) {
            app.window().setLanguage(language);
            QVERIFY2(!QDialogButtonBox(QDialogButtonBox::Discard)
                          .buttons()
                          .at(0)
                          ->text()
                          .contains(QRegularExpression("Discard|Saving")),
                     language.code.data());

            QLineEdit edit;
            const std::unique_ptr<QMenu> menu(edit.createStandardContextMenu());
            QVERIFY2(!menu->actions().constLast()->text().contains("Select All"), language.code.data());
        }
    }

    /// Russian shares no word with English, so any English word that is left was missed.
    void noTextIsLeftInEnglish() {
        const Driver app;
        app.trigger("language-ru");
        const QRegularExpression word("(?<![\\p{L}<&/#'.*-])[A-Za-z][a-z]{3,}(?![\\p{L}=:'])");
        const QRegularExpression names("Gradeline|English|Deutsch|Español|Excel|Windows|Letter|Ctrl|Enter|Ten States( "
                                       "Standards)?|gradeline|<[^>]*>|&nbsp;");
        QStringList left;
        visitEveryScreen(app, [&](const QWidget& widget) {
            if (widget.inherits("QFileDialog") || widget.inherits("QPrintDialog"))
                // These dialogs show the machine's own folders and printers.
                return;

            for (QString text : visibleTexts(widget)) {
                if (text.remove(names).contains(word))
                    left += text;
            }
        });
        left.removeDuplicates();

        QVERIFY2(left.isEmpty(), qPrintable(left.join('\n')));
    }

    void everyJobAndLessonIsWholeInTheSmallestWindow_data() { everyLanguageChangesEveryTextAndFits_data(); }

    void everyJobAndLessonIsWholeInTheSmallestWindow() {
        QFETCH(QString, code);

        const Driver app;
        app.trigger("language-" + code);
        app.window().resize(app.window().minimumSize());
        QStringList faults;

        const auto look = [&] {
            settle();
            faults += clippedTexts(app.window());
            const QSize needed = app.window().layout()->minimumSize();
            if (needed.width() > app.window().width() || needed.height() > app.window().height())
                faults += QString("needs %1×%2").arg(needed.width()).arg(needed.height());
        };

        for (const char* country : {"de", "fr", "ru", "us"}) {
            app.window().setCountry(*findCountry(country));
            for (const Job& job : allJobs()) {
                app.trigger(toQt(job.id));
                look();
                if (job.id == "line")
                    app.type("outfall_level", "101");
                else
                    app.type("flow", app.document().kind().id() == "sewer" ? "0.3" : "70");

                look();
            }
        }

        for (const Lesson& lesson : lessons()) {
            app.window().openCalculation(lesson.calculation());
            for (const char* button : {"answer-2", "show-me", "next-step", "answer-1", "show-me"}) {
                app.click(button);
                look();
            }
        }

        QVERIFY(app.window().width() <= 1024);
        QVERIFY(app.window().height() <= 570);

        faults.removeDuplicates();
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }

    void everyLanguageChangesEveryTextAndFits_data() {
        QTest::addColumn<QString>("code");
        for (const Language& language : allLanguages())
            QTest::newRow(language.code.data()) << toQt(language.code);
    }

    void everyLanguageChangesEveryTextAndFits() {
        QFETCH(QString, code);

        const Driver app;
        const QStringList before = visibleTexts(app.window()).filter(QRegularExpression("[a-z]{3,} [a-z]{3,}"));
        app.trigger("language-" + code);
        QVERIFY(before.size() > 40);

        if (code != "en") {
            for (const QString& text : visibleTexts(app.window()))
                QVERIFY2(!before.contains(text), qPrintable(text));
        }

        QStringList faults;
        visitEveryScreen(app, [&](const QWidget& widget) {
            if (widget.width() > 1366 || widget.height() > 740)
                faults += "too large: " + widget.windowTitle();

            const bool isDialogOfQt = widget.inherits("QFileDialog") || widget.inherits("QPrintDialog") ||
                                      widget.inherits("QPrintPreviewDialog");
            if (!isDialogOfQt)
                faults += clippedTexts(widget);

            for (const QChar character : visibleTexts(widget).join(QString())) {
                if (character.unicode() > 0x7F && !QFontMetrics(paperFont(11)).inFont(character))
                    faults += "no glyph: " + QString(character);
            }
        });
        faults.removeDuplicates();

        QVERIFY2(faults.isEmpty(), qPrintable(faults.join('\n')));
    }
};

GRADELINE_SUBJECT(languages, LanguagesTest)

} // namespace gradeline::test

#include "languages_test.moc"
