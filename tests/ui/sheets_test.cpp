#include "engine/calculations/edits.h"
#include "engine/project/project.h"
#include "engine/project/project_file.h"
#include "engine/wording/wording.h"
#include "tests/support/driver.h"
#include "ui/printing/calculation_sheet.h"
#include "ui/printing/sheet_dialog.h"

#include <QPrintDialog>
#include <QPrintPreviewWidget>
#include <QPrinter>
#include <QRegularExpression>

namespace gradeline::test {

class SheetsTest : public QObject {
    Q_OBJECT

    static Project projectOf(Calculation calculation) {
        Project project;
        project.add(std::move(calculation));
        return project;
    }

    static QString poppler(const QString& tool, const QStringList& options, const QByteArray& pdf) {
        return QString::fromUtf8(runProgram(tool, options + QStringList{writeScratch("tool.pdf", pdf)}).out);
    }

private Q_SLOTS:
    void aPrintoutHoldsNoPagesThatItCanMakeAgain() {
        Printout printout("test", Paper::A4, {});
        const auto held = std::make_shared<int>();
        for (int sheet = 0; sheet < 3; ++sheet)
            printout.add([&held] { return Blocks{{10.0, [held](const Canvas&) {}}}; }, {});

        QCOMPARE(held.use_count(), 1);

        QList<double> shares;
        const auto recordShare = [&](double share) {
            shares += share;
            return true;
        };

        QVERIFY(printout.savePdf(scratchPath("three.pdf"), recordShare));
        QCOMPARE(shares.size(), 3);
        QCOMPARE(pdfPages(contentsOf(scratchPath("three.pdf"))).size(), 3);
        QVERIFY(!printout.savePdf(scratchPath("cancelled.pdf"), [](double) { return false; }));
        QVERIFY(!QFile::exists(scratchPath("cancelled.pdf")));
    }

    void theWindowExportsTheWholeSheet() {
        const Driver app;
        onNextDialog([&](QDialog& dialog) {
            app.type("project", "Ring <b>road</b> %1", &dialog);
            app.type("checker", "Checking office", &dialog);
            app.find<QCheckBox>("moody", &dialog).click();
            app.find<QCheckBox>("partial-fill", &dialog).click();
            dialog.accept();
        });
        app.trigger("sheet-setup");
        answerFileDialog(scratchPath("sheet"));
        app.trigger("pdf");
        const QByteArray pdf = contentsOf(scratchPath("sheet.pdf"));
        const QStringList pages = pdfPages(pdf);

        QCOMPARE(pages.size(), 2);
        for (const char* words :
             {"Ring <b>road</b> %1", "Checking office", "Unger", "Flow depth: 220.1 mm", "118 l/s", "9.80665", "0.2201",
              "0.40 ≤ 0.90", "passed", "Reynolds number Re", "Checked by (date, signature)"})
            QVERIFY2(pages.join(' ').contains(words), words);

        QVERIFY(pages[0].contains("Gradeline " GRADELINE_VERSION));
        QVERIFY(pages[0].endsWith("Page 1 of 2"));
        QVERIFY(pages[1].endsWith("Page 2 of 2"));
        QVERIFY(!pages.join(' ').contains("Unstable zone"));

        // The list of images has only its header, because everything is drawn as vectors.
        QCOMPARE(poppler("pdfimages", {"-list"}, pdf).count('\n'), 2);
    }

    void thePrinterAndThePreviewGetThePages() {
        const Driver app;
#ifndef Q_OS_WIN // Windows shows its own dialog.
        onNextDialog([](QDialog& dialog) {
            dynamic_cast<QPrintDialog&>(dialog).findChild<QLineEdit*>("filename")->setText(scratchPath("printed.pdf"));
            dialog.accept();
        });
        app.trigger("print");

        QVERIFY(pdfPages(contentsOf(scratchPath("printed.pdf"))).at(0).contains("Flow depth: 220.1 mm"));

#endif
        int previewed = 0;
        onNextDialog([&](QDialog& dialog) { previewed = dialog.findChild<QPrintPreviewWidget*>()->pageCount(); });
        app.trigger("preview");
        QCOMPARE(previewed, 2);
    }

    void aPrinterTakesThePagesInReverse() {
        Project project = projectOf(newCalculation(standardNamed("a110"), builtInCatalogue()));
        QPrinter printer;
        printer.setOutputFileName(scratchPath("reverse.pdf"));
        printer.setPageOrder(QPrinter::LastPageFirst);
        QVERIFY(printOn(printer, calculationSheet(project, 0, builtInCatalogue(), {})));
        QVERIFY(pdfPages(contentsOf(scratchPath("reverse.pdf"))).at(0).endsWith("Page 2 of 2"));
    }

    void theFirstPageStandsAloneForEveryJob() {
        for (const Language& language : allLanguages()) {
            const Formatter formatter = Formatter::of(language);
            for (const Job& job : allJobs()) {
                Project project = Project::startingWith(job, systemCountry(language), UnitSystem::Metric);
                project.paper = Paper::Letter;
                project.withWorking = false;
                const QStringList pages = pdfPages(calculationSheet(project, 0, builtInCatalogue(), formatter).pdf());

                // The long section of a line follows on a second page.
                if (job.id == "line") {
                    QCOMPARE(pages.size(), 2);
                    QVERIFY(pages[0].contains(formatter(Text::tr("Checked by (date, signature)"))));
                    continue;
                }

                QCOMPARE(pages.size(), 1);

                const View* own = project.calculations[0]->kind->findView(project.calculations[0]->sheetViews.front());
                for (const Text& part : {Text::tr("Client"), Text::tr("Results"), Text::tr("Checks"), own->title,
                                         Text::tr("Checked by (date, signature)")})
                    QVERIFY2(pages[0].contains(formatter(part).simplified()), part.source());
            }
        }
    }

    void theDateAndTheFootnotesFollowTheLanguage() {
        const Project project = projectOf(newCalculation(standardNamed("a110"), builtInCatalogue()));
        const QString page =
            pdfPages(calculationSheet(project, 0, builtInCatalogue(), Formatter::of(*findLanguage("de"))).pdf()).at(0);
        QVERIFY(page.contains(QRegularExpression(R"(\d\d\.\d\d\.20\d\d)")));
        QVERIFY(page.contains("A 110 †"));
        QCOMPARE(page.count("Sekundärquelle"), 1);
    }

    void aProjectsTableLiesInLandscapeAndSavesAsAWorkbook() {
        Project project = projectOf(calculationFrom("a110 --size 500 --upstream-invert 100.2m --downstream-invert 100m "
                                                    "--length 50m --flow 118l/s --roughness 0.25mm"));
        project.add(calculationFrom("colebrook --size 250 --flow 66l/s --roughness 0.1mm --length 2km"));
        saveProject(project, scratchPath("two.gradeline"));
        QCOMPARE(gradeline({"sheet", scratchPath("two.gradeline"), "--pdf", scratchPath("two.pdf"), "--xlsx",
                            scratchPath("two.xlsx"), "--working", "no"})
                     .status,
                 0);

        const QByteArray pdf = contentsOf(scratchPath("two.pdf"));
        QCOMPARE(pdfPages(pdf).size(), 3);
        for (const char* cell : {"293.6", "100.200", "13.15"})
            QVERIFY2(pdfPages(pdf).at(0).contains(cell), cell);

        const QString sizes = poppler("pdfinfo", {"-l", "2"}, pdf);
        QVERIFY(sizes.contains("842 x 595"));
        QVERIFY(sizes.contains("595 x 842"));
        QVERIFY(workbookPart(scratchPath("two.xlsx"), "xl/worksheets/sheet2.xml").contains("<v>13.1"));
    }

    void aUsualCalculationTakesAtMostTwoPagesInEveryLanguage() {
        for (const Language& language : allLanguages()) {
            for (const Example& example : bookExamples()) {
                Project project = projectOf(example.calculation());
                // Letter is the shorter paper.
                project.paper = Paper::Letter;
                QVERIFY2(calculationSheet(project, 0, builtInCatalogue(), Formatter::of(language)).pageCount() <= 2,
                         example.title.source());
            }
        }
    }

    void cyrillicAndVietnameseComeBackIntact() {
        for (const Language& language : allLanguages()) {
            Project project = projectOf(newCalculation(standardNamed(language.standard), builtInCatalogue()));
            project.title.project = "Đường Nguyễn Huệ · Улица Строителей";
            const Formatter formatter = Formatter::of(language);
            const QString text = pdfPages(calculationSheet(project, 0, builtInCatalogue(), formatter).pdf()).join(' ');
            const Outcome outcome = evaluate(*project.calculations[0], builtInCatalogue());

            for (const QString& words :
                 {project.title.project, formatter(Text::tr("Hydraulic calculation")),
                  formatter(Text::tr("Inputs and constants")), answerText(outcome.result.value(), formatter)})
                QVERIFY2(text.contains(words.simplified()), qPrintable(words));
            QCOMPARE(text.contains("9,81") || text.contains("9,80665"), language.decimalMark == ',');
        }
    }

    void aProjectPrintsInItsOwnLanguageWithASummaryFirst() {
        const Project project = loadProject(dataPath("version-1.gradeline"));
        const Formatter formatter = sheetFormatter(project, Formatter::of(*findLanguage("vi")));
        QCOMPARE(formatter.language->code, "fr");

        const QByteArray pdf = projectSheets(project, project.catalogue(builtInCatalogue()), formatter).value().pdf();
        const QStringList pages = pdfPages(pdf);
        QVERIFY(pages.at(0).contains(formatter(Text::tr("Summary of the calculations"))));
        QVERIFY(pages[0].contains("Rising main"));
        QVERIFY(pages.back().contains(formatter(Text::tr("No result"))));
        QVERIFY(pages.back().endsWith(QString::number(pages.size())));
        QVERIFY(poppler("pdfinfo", {}, pdf).contains("(letter)"));

        // The logo is an image.
        QVERIFY(poppler("pdfimages", {"-list"}, pdf).count('\n') > 2);
    }

    void everyViewGoesOnPaper() {
        for (const char* line : {"korsis --size 400 --slope 5‰ --flow 60l/s --length 80m",
                                 "shevelev --size 400 --flow 179l/s --length 2km --closure-time 5s"}) {
            Calculation calculation = calculationOf(calc(line));
            const auto views = viewsOf(calculation.description().family);
            for (const View* view : views)
                calculation.sheetViews.emplace_back(view->id);

            const QString text =
                pdfPages(calculationSheet(projectOf(calculation), 0, builtInCatalogue(), {}).pdf()).join(' ');
            for (const View* view : views)
                QVERIFY2(text.contains(view->title.source()), view->id.data());
            QVERIFY(!text.contains("needs a value"));
        }
    }

    void noBlockIsSplitAndAHeadingStaysWithItsText() {
        Printout printout("test", Paper::A4, {});
        const BlockMaker maker = printout.maker();
        QList<QStringList> lines{{"Heading of the table"}};

        for (int row = 0; row < 90; ++row)
            lines.append({QString("top%1\nbottom%1").arg(row)});

        Blocks blocks{{990.0}, maker.heading("Late heading")};
        blocks += maker.table(lines, {});
        printout.add(blocks, {});
        const QStringList pages = pdfPages(printout.pdf());
        QVERIFY(!pages.at(0).contains("Late heading"));
        QVERIFY(pages.at(1).startsWith("Late heading"));

        for (const QString& page : pages.mid(1)) {
            QVERIFY(page.contains("Heading of the table"));
            QCOMPARE(page.count("top"), page.count("bottom"));
        }

        QCOMPARE(pages.join(' ').count("top"), 90);
    }
};

GRADELINE_SUBJECT(sheets, SheetsTest)

} // namespace gradeline::test

#include "sheets_test.moc"
