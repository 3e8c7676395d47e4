#include "engine/calculations/edits.h"
#include "engine/model/verdict.h"
#include "engine/project/project_file.h"
#include "engine/views/variation.h"
#include "tests/support/driver.h"
#include "ui/printing/calculation_sheet.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gradeline::test {

/// Checks the verdict as the window, the sheet, JSON and CSV give it.
class VerdictShownTest : public QObject {
    Q_OBJECT

    static QString withoutSpaces(QString text) {
        return text.removeIf([](QChar letter) { return letter.isSpace(); });
    }

    /// Returns the last words of a text. Before them, JSON may name a field by its id.
    static QString ending(const QString& text) {
        // The reason for an unused input may itself end with a field.
        if (text.contains("is not used."))
            return withoutSpaces("is not used.");
        return withoutSpaces(text).right(14);
    }

    static void compareWithJson(const QJsonValue& json, const QString& screen, const QString& sheet) {
        const QString sign = QMap<QString, QString>{{"passed", "✓"}, {"incomplete", "○"}, {"failed", "✗"}}.value(
            json["verdict"].toString());
        const QString verdict = screen.section('\n', 0, 0);
        QVERIFY(!sign.isEmpty());
        QVERIFY(verdict.startsWith(sign));
        QVERIFY(withoutSpaces(sheet).contains(withoutSpaces(verdict)));

        for (const QString& shown : {withoutSpaces(screen), withoutSpaces(sheet)}) {
            for (const char* list : {"warnings", "notes"}) {
                for (const auto& entry : json[list].toArray())
                    QVERIFY2(shown.contains(ending(entry.toObject()["message"].toString())),
                             qPrintable(entry.toObject()["id"].toString()));
            }

            const qsizetype warnings = json["warnings"].toArray().size();
            QCOMPARE(shown.count("⚠"), warnings > 0 ? warnings + 1 : 0);
            QCOMPARE(shown.count("○"), json["not_checked"].toArray().size() + (sign == "○" ? 1 : 0));
            QCOMPARE(shown.count("◉"), json["waived"].toArray().size());
            QCOMPARE(shown.count("✓") + shown.count("✗"), json["checks"].toArray().size() + (sign == "○" ? 0 : 1));
        }
    }

private Q_SLOTS:
    void theScreenTheSheetAndJsonAgree() {
        Random random(15);
        Project project;
        for (const Standard* standard : allStandards()) {
            std::map<Verdict, int> counts;
            for (int round = 0; round < 3000; ++round) {
                const auto result = briefly(*standard, randomJob(*standard, random));
                if (result && ++counts[result->verdict()] <= 2)
                    project.add(calculationOf(*result));
                if (std::min({counts[Verdict::Passed], counts[Verdict::Incomplete], counts[Verdict::Failed]}) >= 2)
                    break;
            }
        }

        QCOMPARE(project.calculations.size(), 6 * allStandards().size());

        saveProject(project, scratchPath("jobs.gradeline"));
        const auto lines = gradeline({"sheet", scratchPath("jobs.gradeline"), "--json"}).out.split('\n');
        const Driver app;
        QVERIFY(app.window().files().open(scratchPath("jobs.gradeline")));

        for (std::size_t index = 0; index < project.calculations.size() && !QTest::currentTestFailed(); ++index) {
            app.document().select(index);
            finishSimulations();
            compareWithJson(QJsonDocument::fromJson(lines.at(static_cast<qsizetype>(index))).object(),
                            app.text("verdict") + '\n' + app.text("warnings") + app.text("checks"),
                            pdfPages(calculationSheet(project, index, builtInCatalogue(), {}).pdf()).join(' '));
        }
    }

    void aTickWaivesAnItemAndIsUndone() {
        const Driver app;
        app.choose("method", "manning");
        QVERIFY(app.text("verdict").startsWith("○ 1 check passes · 1 not checked"));

        app.click("waive-self_cleansing");
        QCOMPARE(app.text("verdict"), "✓ 1 check passes · 1 checked elsewhere");

        const Project saved = projectFromJson(projectToJson(app.document().project()));
        QCOMPARE(resultOf(*saved.calculations.at(0)).verdict(), Verdict::Passed);

        app.trigger("undo");
        QVERIFY(app.text("verdict").startsWith("○"));

        app.click("field-self_cleansing");
        QVERIFY(app.find<QWidget>("rules").isVisible());
        QVERIFY(app.window().focusWidget() == &app.find<QWidget>("rules"));
    }

    void choosingRulesKeepsTheSewerThatIsShown() {
        const Driver app;
        app.choose("method", "manning");
        app.window().workspace().form().focusField(key::rules);
        app.choose("rules", "sp32");
        QCOMPARE(app.find<ChoiceBox>("sewer").id(), "combined");
        QCOMPARE(app.document().result()->findCheck("max_fill")->limit, 1.0);
    }
};

GRADELINE_SUBJECT(verdict_shown, VerdictShownTest)

} // namespace gradeline::test

#include "verdict_shown_test.moc"
