#include "engine/files/workbook.h"
#include "tests/support/lists.h"

#include <QBuffer>
#include <QDir>
#include <QTemporaryDir>

namespace gradeline::test {

/// Checks lists in .xlsx files.
class WorkbookTest : public QObject {
    Q_OBJECT

    static QByteArray cell(const QByteArray& text) { return "<c t='inlineStr'><is><t>" + text + "</t></is></c>"; }

    using Parts = std::map<QString, QByteArray>;

    static QByteArray packed(const Parts& parts) {
        const QTemporaryDir folder;
        for (const auto& [name, bytes] : parts) {
            QDir().mkpath(QFileInfo(folder.filePath(name)).path());
            QFile file(folder.filePath(name));
            if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
                return {};
        }

        runProgram("sh", {"-c", "cd \"$0\" && zip -qr book.zip *", folder.path()});
        return contentsOf(folder.filePath("book.zip"));
    }

    /// Style 1 is per cent, and style 2 is a time. The others have the codes below, from style 3 on.
    static QByteArray styles() {
        const QByteArrayList codes{R"(0.0"%")", R"(0.0\ "‰")",   R"("1:"0)", R"([>=1000]0.0,"%";0"‰")",
                                   "?/???",     R"(0.0" rods")", R"("S"0)"};
        QByteArray formats;
        QByteArray uses = "<xf/><xf numFmtId='10'/><xf numFmtId='20'/>";

        for (qsizetype index = 0; index < codes.size(); ++index) {
            const QByteArray id = "numFmtId='" + QByteArray::number(164 + index) + "'";
            formats += "<numFmt " + id + " formatCode='" + codes[index] + "'/>";
            uses += "<xf " + id + "/>";
        }

        return "<s>" + formats + "<cellXfs>" + uses + "</cellXfs></s>";
    }

    static QByteArray header() { return "<row>" + cell("DN") + cell("Slope (%)") + cell("Q (l/s)") + "</row>"; }
    static QByteArray onePipe() { return "<row><c><v>500</v></c><c><v>0.4</v></c><c><v>100</v></c></row>"; }

    static Parts partsWith(const QByteArray& sheet, const QByteArray& more = {}) {
        return {{"xl/workbook.xml",
                 "<workbook xmlns:r='r'><sheets><sheet name='S' r:id='a'/></sheets>" + more + "</workbook>"},
                {"xl/_rels/workbook.xml.rels",
                 "<R><R Id='a' Target='/xl/s.xml'/><R Id='b' Type='x/styles' Target='styles.xml'/></R>"},
                {"xl/styles.xml", styles()},
                {"xl/s.xml", sheet}};
    }

    /// Returns a workbook of one sheet with a header for size, slope and flow.
    static QByteArray workbook(const QByteArray& rows, const QByteArray& prologue = {}, const QByteArray& more = {}) {
        return packed(partsWith(prologue + "<w>" + header() + rows + "</w>", more));
    }

    /// Returns a valid list of one pipe, behind a sheet named Other that has these attributes.
    static QByteArray behindOtherSheet(const QByteArray& sheet, const QByteArray& attributes = "r:id='o'") {
        Parts parts = partsWith("<w>" + header() + onePipe() + "</w>");
        parts["xl/workbook.xml"].replace("<sheets>", "<sheets><sheet name='Other' " + attributes + "/>");
        parts["xl/_rels/workbook.xml.rels"].replace(
            "<R>", "<R><R Id='o' Target='o.xml'/><R Id='m' Type='x/xlMacrosheet' Target='o.xml'/>");
        parts["xl/o.xml"] = sheet;

        return packed(parts);
    }

    static std::vector<ListRow> rowsOfSheet(const QByteArray& content) {
        QByteArray bytes = packed(partsWith("<w>" + content + "</w>"));
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        const Workbook book(buffer);
        const auto reader = book.rows(book.sheets().at(0));

        std::vector<ListRow> rows;
        for (ListRow row; reader->next(row);)
            rows.push_back(row);

        return rows;
    }

    /// Returns an x for each cell that has the fact, and a point for each other one. A space ends each row.
    static QString mapOf(const std::vector<ListRow>& rows, bool CellFacts::*fact) {
        QString map;
        for (const ListRow& row : rows) {
            for (const CellFacts& facts : row.facts)
                map += facts.*fact ? u'x' : u'.';
            map += u' ';
        }

        return map.trimmed();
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
                            "<c s='6'><v>4</v></c>", "<c s='7'><v>0.004</v></c>", cell("0,4"), cell("1:250")}) {
            const Result result = firstResult(withSlope(slope), "a110");
            COMPARE_NEAR(valueOf(result, "slope"), 0.004, 1e-12);
            COMPARE_NEAR(valueOf(result, "flow"), 0.001125, 1e-12);
        }
    }

    void aCellWithoutANumberIsItsRowsError() {
        // A spreadsheet turns a typed 1:250 into a time.
        for (const char* slope : {"<c s='2'><v>0.2153</v></c>", "<c t='e'><v>#DIV/0!</v></c>", "<c t='b'><v>1</v></c>",
                                  "<c><v>nan</v></c>", "<c s='8'><v>0.4</v></c>", "<c s='9'><v>4</v></c>"})
            QVERIFY2(refusal(withSlope(slope)).startsWith("Line 7, column 2"), slope);
        QVERIFY(refusal(withSlope("<c><f>2/5</f><v/></c>")).contains("formula without its value"));
        QVERIFY(refusal(withSlope("<c><f>2/5</f><v>0</v></c>", "<calcPr fullCalcOnLoad='1'/>"))
                    .contains("formula without its value"));
    }

    void aNumberKeepsTheTextThatIsShown() {
        const auto rows = rowsOfSheet("<row><c s='9'><v>2</v></c><c s='1'><v>0.00456</v></c>" + cell("7") + "</row>");
        QCOMPARE(rows.at(0).factsOf(0).shown, "S2");
        QCOMPARE(rows.at(0).factsOf(1).shown, "0.46%");
        QCOMPARE(rows.at(0).cell(1), "0.456%");
        QCOMPARE(rows.at(0).factsOf(2).shown, "");
        QCOMPARE(mapOf(rows, &CellFacts::exact), "xx.");
    }

    void hiddenRowsAndColumnsAreReadAndMarked() {
        const QByteArray cells = cell("a").repeated(5) + "</row>";
        const auto rows =
            rowsOfSheet("<col min='1' max='1' width='9'/><col min='2' max='3' hidden='1'/>"
                        "<col min='5' max='16384' width='0'/><row>" +
                        cells + "<row hidden='true'>" + cells + "<row ht='0'>" + cells + "<row hidden='0'>" + cells);

        QCOMPARE(mapOf(rows, &CellFacts::hidden), ".xx.x xxxxx xxxxx .xx.x");
    }

    void theCopiesOfAMergedCellAreMarked() {
        const QByteArray lower = "<row><c/>" + cell("b") + "</row>";
        const auto rows =
            rowsOfSheet("<row><c s='9'><v>2</v></c></row>" + lower + lower + lower + "<mergeCell ref='A1:A3'/>");
        QCOMPARE(mapOf(rows, &CellFacts::repeated), ". x. x. ..");
        QCOMPARE(mapOf(rows, &CellFacts::hidden), ". .. .. ..");
        QCOMPARE(rows.at(2).factsOf(0).shown, "S2");
        QCOMPARE(rows.at(3).cell(0), "");
    }

    void aValueUnderAMergedCellIsHidden() {
        const auto rows = rowsOfSheet(onePipe() + onePipe() + "<mergeCell ref='A1:B2'/>");
        QCOMPARE(mapOf(rows, &CellFacts::hidden), ".x. .x.");
    }

    void theMainPartIsFoundThroughItsRelationship() {
        Parts parts{{"_rels/.rels", "<R><R Id='a' Type='x/officeDocument' Target='main.xml'/></R>"},
                    {"main.xml", "<workbook xmlns:r='r'><sheet name='S' r:id='a'/></workbook>"},
                    {"_rels/main.xml.rels", "<R><R Id='a' Target='my%20sheets/s.xml'/></R>"},
                    {"my sheets/s.xml", "<w>" + header() + onePipe() + "</w>"}};
        QCOMPARE(valueOf(firstResult(packed(parts), "a110"), "flow"), 0.1);

        parts["main.xml"] = "<document/>";
        QVERIFY(refusal(packed(parts)).contains("another type"));
    }

    void aBitmapOrAMacroSheetDoesNoHarm() {
        Parts parts = partsWith("<w>" + header() + onePipe() + "</w>");
        parts["xl/media/white.bmp"] = QByteArray(3'000'000, '\xff');
        QCOMPARE(rowsOf(packed(parts), "a110").size(), 1U);

        const QByteArray twoPipes = "<w>" + header() + onePipe() + onePipe() + "</w>";
        QCOMPARE(rowsOf(behindOtherSheet(twoPipes, "r:id='m'"), "a110").size(), 1U);
        QCOMPARE(rowsOf(behindOtherSheet({}, "r:id='' state='veryHidden'"), "a110").size(), 1U);
    }

    void aSheetThatCannotBeReadFailsOnlyWhenItIsAskedFor() {
        const QByteArray wideRow = "<row><c r='XFD1'><v>9</v></c></row>";
        const std::vector<std::pair<QByteArray, const char*>> faults{
            {"<w>" + wideRow + "</w>", "more than 1000 columns"},
            {"<w><row>", "damaged"},
            {"<w>" + QByteArray(3'000'000, ' ') + "</w>", "200 times its size"}};

        for (const auto& [sheet, reason] : faults) {
            const QByteArray bytes = behindOtherSheet(sheet);
            QCOMPARE(rowsOf(bytes, "a110").size(), 1U);
            QVERIFY(errorOf([&] { rowsOf(bytes, "a110", {.sheet = "Other"}); }).field() != "no error");
            QVERIFY(refusal(behindOtherSheet(sheet, "r:id='o' state='hidden'"), {.sheet = "Other"}).contains(reason));
        }

        QCOMPARE(rowsOf(behindOtherSheet("<w>" + wideRow.repeated(50) + "</w>"), "a110").size(), 1U);
        QCOMPARE(rowsOf(behindOtherSheet({}, "r:id='missing'"), "a110").size(), 1U);
    }

    void noOtherSheetIsReadInPlaceOfAFaultyList() {
        const QByteArray wideHeader = header().replace("</row>", "<c r='XFD1'><v>9</v></c></row>");
        QVERIFY(refusal(behindOtherSheet("<w>" + wideHeader + onePipe() + "</w>")).contains("more than 1000 columns"));
        QVERIFY(refusal(behindOtherSheet("<w>" + header() + onePipe() + "<row>")).contains("damaged"));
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
