#include "tests/support/lists.h"

#include <QDir>
#include <QTemporaryDir>

namespace gradeline::test {

/// Lists in .xlsx files.
class WorkbookTest : public QObject {
    Q_OBJECT

    static QByteArray cell(const QByteArray& text) { return "<c t='inlineStr'><is><t>" + text + "</t></is></c>"; }

    /// One sheet with a header for size, slope and flow. Style 1 is per cent, 2 a date, 3 has a % only as a text, 4
    /// shows ‰ and 5 shows 1:x.
    static QByteArray workbook(const QByteArray& rows, const QByteArray& prologue = {}, const QByteArray& more = {}) {
        const QTemporaryDir folder;
        const auto add = [&](const QString& name, const QByteArray& xml) {
            QDir().mkpath(QFileInfo(folder.filePath(name)).path());
            QFile file(folder.filePath(name));
            QVERIFY(file.open(QIODevice::WriteOnly) && file.write(xml) == xml.size());
        };
        add("xl/workbook.xml",
            "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets>" + more + "</workbook>");
        add("xl/_rels/workbook.xml.rels",
            "<R><R Id='a' Target='/xl/s.xml'/><R Id='b' Type='x/styles' Target='styles.xml'/></R>");
        add("xl/styles.xml",
            "<s><numFmt numFmtId='164' formatCode='0.0&quot;% d&quot;'/><numFmt numFmtId='165' formatCode='0.0\\ "
            "&quot;‰&quot;'/><numFmt numFmtId='166' formatCode='&quot;1:&quot;0'/><cellXfs><xf/><xf numFmtId='10'/><xf "
            "numFmtId='20'/><xf numFmtId='164'/><xf numFmtId='165'/><xf numFmtId='166'/></cellXfs></s>");
        add("xl/s.xml",
            prologue + "<w><row>" + cell("DN") + cell("Slope (%)") + cell("Q (l/s)") + "</row>" + rows + "</w>");
        runProgram("sh", {"-c", "cd \"$0\" && zip -qr book.zip xl", folder.path()});
        return contentsOf(folder.filePath("book.zip"));
    }

    static QByteArray withSlope(const QByteArray& slope, const QByteArray& more = {}) {
        return workbook("<row r='7'><c><v>500</v></c>" + slope + "<c r='C7'><v>1.125</v></c></row>", {}, more);
    }

    static QString refusal(const QByteArray& bytes, const ListOptions& options = {}) {
        return english(errorOf([&] { firstResult(bytes, "a110", options); }).message());
    }

private Q_SLOTS:
    void oneSavedByLibreOfficeIsRead() {
        // It has a cover sheet, a merged title, a header of two rows, formulas, a merged size and a number as text.
        const QByteArray bytes = contentsOf(dataPath("libreoffice.xlsx"));
        const auto rows = rowsOf(bytes, "a110");
        QCOMPARE(rows.size(), 2U);
        QCOMPARE(rows[0].source.cells.at(0), "1.000");
        QCOMPARE(valueOf(rows[0].result.value(), "flow"), 0.1185);
        COMPARE_NEAR(valueOf(rows[0].result.value(), "slope"), 0.004, 1e-9);
        COMPARE_NEAR(valueOf(rows[1].result.value(), "slope"), 0.002, 1e-9);
        QCOMPARE(valueOf(rows[1].result.value(), "size"), 500.0);
        QCOMPARE(rowsOf(bytes, "a110", {.sheet = "haltungen"}).size(), 2U);
        QVERIFY(refusal(bytes, {.sheet = "Rohre"}).contains("Deckblatt, Haltungen"));
        QVERIFY(refusal(bytes.left(bytes.size() / 2)).contains("cut off or damaged"));
    }

    void aCellMeansWhatItShows() {
        for (const QByteArray& slope :
             QByteArrayList{"<c><v>0.4</v></c>", "<c s='1'><v>4E-3</v></c>", "<c s='3'><v>0.4</v></c>",
                            "<c><f>2/5</f><v>0.4</v></c>", "<c s='4'><v>4</v></c>", "<c s='5'><v>250</v></c>",
                            cell("0,4"), cell("1:250")}) {
            const Result result = firstResult(withSlope(slope), "a110");
            COMPARE_NEAR(valueOf(result, "slope"), 0.004, 1e-12);
            COMPARE_NEAR(valueOf(result, "flow"), 0.001125, 1e-12);
        }
    }

    void aCellWithoutANumberIsItsRowsError() {
        // A spreadsheet turns a typed 1:250 into a time.
        for (const char* slope : {"<c s='2'><v>0.2153</v></c>", "<c t='e'><v>#DIV/0!</v></c>", "<c t='b'><v>1</v></c>",
                                  "<c><v>nan</v></c>"})
            QVERIFY2(refusal(withSlope(slope)).startsWith("Line 7, column 2"), slope);
        QVERIFY(refusal(withSlope("<c><f>2/5</f><v/></c>")).contains("formula without its value"));
        QVERIFY(refusal(withSlope("<c><f>2/5</f><v>0</v></c>", "<calcPr fullCalcOnLoad='1'/>"))
                    .contains("formula without its value"));
    }

    void aHostileWorkbookIsRefused() {
        QVERIFY(refusal(workbook(QByteArray(20'000'000, ' '))).contains("200 times its size"));
        QVERIFY(refusal(workbook({}, "<!DOCTYPE w [<!ENTITY a 'b'>]>")).contains("damaged"));
        QVERIFY(refusal(workbook("<row><c t='s'><v>9</v></c></row>")).contains("damaged"));
        QVERIFY(refusal(workbook("<row><c r='XFD2'><v>9</v></c></row>")).contains("more than 1000 columns"));
    }
};

GRADELINE_SUBJECT(workbook, WorkbookTest)

} // namespace gradeline::test

#include "workbook_test.moc"
