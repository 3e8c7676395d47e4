#include "engine/lists/batch.h"
#include "tests/support/lists.h"
#include "tests/support/support.h"

#include <QBuffer>
#include <QDir>
#include <QStringEncoder>

namespace gradeline::test {

/// Checks lists of pipes as people really save them.
class ListsTest : public QObject {
    Q_OBJECT

    static constexpr const char* clean =
        "name,size,slope [‰],flow [l/s],roughness [mm]\nA,500,4,118.5,0.25\nB,1200,1.25,1500,1.5\n";

    /// Returns each row as its name and its inputs, or as its error.
    static QStringList readBack(QByteArray bytes, std::optional<Encoding> encoding = {}) {
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        QStringList rows;

        try {
            PipeList list(buffer, findStandard("a110"), builtInCatalogue(), {encoding});
            for (PipeRow row; list.next(row);) {
                QStringList parts{toQt(list.nameOf(row.source))};
                for (const char* id : {"size", "slope", "flow", "roughness"})
                    parts += QString::number(row.result ? findValue(*row.result, id).value_or(-1.0) : -1.0);

                rows += row.error ? english(row.error->message()) : parts.join(' ');
            }
        } catch (const Error& error) {
            return {"refused: " + english(error.message())};
        }

        return rows;
    }

    static QByteArray output(QByteArray bytes, BatchFormat format = BatchFormat::Csv) {
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        PipeList list(buffer, findStandard("a110"), builtInCatalogue());
        std::string written;
        runBatch(list, {},
                 {.format = format, .byteOrderMark = true, .write = [&](std::string_view text) { written += text; }});

        return QByteArray::fromStdString(written);
    }

private Q_SLOTS:
    void givesTheResultOfACleanFile_data() {
        QTest::addColumn<QByteArray>("bytes");

        const auto row = [](const char* name, const QByteArray& bytes) { QTest::newRow(name) << bytes; };
        const QByteArray german = QByteArray(clean).replace(',', ';').replace('.', ',');

        const auto wide = [](QStringConverter::Encoding encoding, QStringConverter::Flags flags) {
            return QByteArray(QStringEncoder(encoding, flags)(QString(clean).replace(',', '\t')));
        };

        row("clean", clean);
        row("semicolons and decimal commas", german);
        row("semicolons and decimal points", QByteArray(clean).replace(',', ';'));
        row("tabs and decimal commas", QByteArray(german).replace(';', '\t'));
        row("thousands marks", QByteArray(german).replace("1500", "1.500").replace("1200", "1 200"));
        row("quoted decimal commas", "name,size,slope [‰],flow [l/s],roughness "
                                     "[mm]\n\"A\",500,4,\"118,5\",\"0,25\"\nB,1200,\"1,25\",1500,\"1,5\"");
        row("byte-order mark", "\xEF\xBB\xBF" + QByteArray(clean));
        row("UTF-16 LE", wide(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom));
        row("UTF-16 BE", wide(QStringConverter::Utf16BE, QStringConverter::Flag::WriteBom));
        row("UTF-16 unmarked", wide(QStringConverter::Utf16LE, {}));
        row("Windows-1252", QByteArray(german).replace("‰", "\x89"));
        row("CRLF", QByteArray(clean).replace("\n", "\r\n"));
        row("CR", QByteArray(clean).replace('\n', '\r'));
        row("case and spacing", QByteArray(clean).toUpper().replace(",", " , "));
        row("round brackets", QByteArray(clean).replace('[', '(').replace(']', ')'));
        row("empty rows", "\n" + QByteArray(clean).replace("\n", "\n,,,,\n\n"));
        row("a title", "Flow\nRing road; stage 2, 2026\n\n" + german);
        row("Excel's separator line", "sep=;\n" + german);
        row("a row of units",
            "name;size;slope;flow;roughness\n;mm;‰;[l/s];mm\nA;500;4;118,5;0,25\nB;1200;1,25;1500;1,5\n");
        row("units in the cells",
            "name,size,slope,flow,roughness,\nA,DN 500,1:250,118.5 l/s,0.25mm,\nB,1200,0.125 %,1.5 m3/s,1.5 mm,\n");
        const QByteArray body = german.mid(german.indexOf('\n'));
        row("German", "Haltung;DN;Gefälle [‰];Durchfluss [l/s];kb [mm]" + body);
        row("Russian", "Участок;DN;Уклон, ‰;Расход, л/с;Шероховатость, мм" + body);
        row("French", "Tronçon;DN;Pente (‰);Débit (l/s);Rugosité (mm)" + body);
        row("Spanish", "Tramo;DN;Pendiente (‰);Caudal (l/s);Rugosidad (mm)" + body);
        row("Vietnamese", "Đoạn ống;DN;Độ dốc (‰);Lưu lượng (l/s);Độ nhám (mm)" + body);
        row("French in 1252", "Tron\xE7on;DN;Pente (\x89);D\xE9"
                              "bit (l/s);Rugosit\xE9 (mm)" +
                                  body);
        row("Russian in 1251",
            "name;DN;\xD3\xEA\xEB\xEE\xED, \x89;\xD0\xE0\xF1\xF5\xEE\xE4, \xEB/\xF1;k, \xEC\xEC" + body);
        row("Russian in 866",
            "name;DN;\x93\xAA\xAB\xAE\xAD, \xAC\xAC/\xAC;\x90\xA0\xE1\xE5\xAE\xA4, \xAB/\xE1;k, \xAC\xAC" + body);
        row("Vietnamese in 1258", "name;DN;\xD0\xF4\xF2 d\xF4\xEC"
                                  "c (\x89);L\xFDu l\xFD\xF5\xF2ng (l/s);k (mm)" +
                                      body);
    }

    void givesTheResultOfACleanFile() {
        QFETCH(QByteArray, bytes);
        QCOMPARE(readBack(bytes), QStringList({"A 500 0.004 0.1185 0.00025", "B 1200 0.00125 1.5 0.0015"}));
    }

    void namesSurviveTheirCodePage() {
        const auto name = [](const QByteArray& bytes, std::optional<Encoding> encoding = {}) {
            return readBack("name,size,slope [%]\n" + bytes + ",500,1\n", encoding).front().section(" 500", 0, 0);
        };

        QCOMPARE(name("Stra\xDF"
                      "e M\xFCller"),
                 "Straße Müller");
        QCOMPARE(name("\xF3\xEB\xE8\xF6\xE0 \xCC\xE8\xF0\xE0"), "улица Мира");
        QCOMPARE(name("H\xE0 N\xF4\xF2i"), "Hà Nội");
        QCOMPARE(name("\xE3\xAB\xA8\xE6\xA0 \x8C\xA8\xE0\xA0"), "улица Мира");
        QVERIFY(name("S\xE3o").contains("Line 2, character 1 could be read as “São” or as “Săo”"));
        QCOMPARE(name("S\xE3o", Encoding::Windows1252), "São");
    }

    void saysWhatIsWrongAndWhere_data() {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");

        const auto row = [](const char* name, const QByteArray& bytes, const char* message) {
            QTest::newRow(name) << bytes << message;
        };

        row("a name that is also a heading", "pit,station,level\nB,50,99.5\nC,110,99\n", "No header was found");
        row("near miss", "size,slope [%],roughnes [mm]\n500,1,1\n",
            "refused: Line 1, column 3 (roughnes [mm]): There is no such field");
        row("near miss in German", "DN;Gefälle [%];Durchflus [l/s]\n500;1;1\n", "refused: Line 1, column 3");
        row("sizes in another unit", "size [in],slope [%]\n300,1\n",
            "Line 2, column 1 (size [in]): The series “Concrete (FBS)” counts");
        row("unit of another kind", "size,slope [mm]\n500,1\n",
            "refused: Line 1, column 2 (slope [mm]): “mm” is not a unit");
        row("twice", "size,slope [%],Slope (‰)\n500,1,10\n", "refused: Line 1, column 3");
        row("no unit", "size,slope\n500,4\n", "Line 2, column 2 (slope): “4” needs a unit");
        row("doubtful point", "size;slope [‰];flow [l/s]\n1200;2;1.500\n",
            "Line 2, column 3 (flow [l/s]): “1.500” is ambiguous");
        row("doubtful with tabs", "size\tslope [‰]\tflow [l/s]\n1200\t2\t1,500\n",
            "Line 2, column 3 (flow [l/s]): “1,500” is ambiguous");
        row("both marks", "size;slope [‰];flow [l/s];k [mm]\n1200;2,5;1,500;0.25\n", "“1,500” is ambiguous");
        row("split number", "size,slope [‰],flow [l/s]\n500,4,118,5\n", "Line 2: Column 4 holds “5”");
        row("open quote", "size,slope [‰]\n500,\"4\n", "Line 2, column 2 (slope [‰]): “\"4” is not a number");
        row("workbook", QByteArray("PK\x03\x04\0\0", 6), "cut off or damaged");
        row("old workbook", "\xD0\xCF\x11\xE0\xA1\xB1", "Save As");
        row("no header", "500,4\n", "No header was found");
        row("empty", "", "No header was found");
        row("long row", "size,slope [‰]\n" + QByteArray(70000, '5'), "Line 2 is longer than 65536 bytes");
        row("wide row", "size,slope [‰]\n5" + QByteArray(1500, ','), "more than 1000 columns");
        row("unknown method", "method,size,slope [‰]\nchezy,500,4\n",
            "Line 2, column 1 (method): “chezy” is not known");
    }

    void saysWhatIsWrongAndWhere() {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        QVERIFY2(readBack(bytes).value(0).contains(message), qPrintable(readBack(bytes).value(0)));
    }

    void aBadRowLeavesTheOthers() {
        const QStringList rows = readBack(QByteArray(clean).replace("A,500", "\"two\nlines\",510"));
        QVERIFY(rows.at(0).startsWith("Line 2, column 2 (size)"));
        QCOMPARE(rows.at(1), "B 1200 0.00125 1.5 0.0015");
    }

    void aStrayQuoteOrDittoMarkSwallowsNothing() {
        const QByteArray header = "name,size,slope [‰],flow [l/s]\nA,500,4,100\n";
        const QString first = "A 500 0.004 0.1 0.0015";
        QCOMPARE(readBack(header + "B,\",2,\"\nC,\",\",50\nD,600,-//-,\"\n"),
                 QStringList({first, "B 500 0.002 0.1 0.0015", "C 500 0.002 0.05 0.0015", "D 600 0.002 0.05 0.0015"}));
        QCOMPARE(readBack(header + "\"B,500,2,50\nC 12\",600,2,50\n"),
                 QStringList({first, "\"B 500 0.002 0.05 0.0015", "C 12\" 600 0.002 0.05 0.0015"}));
    }

    void manyRowsKeepTheirOrder() {
        QByteArray bytes = "name,size,slope [‰]\n";
        for (int row = 0; row < 3000; ++row)
            bytes += QByteArray::number(row) + (row % 7 == 0 ? ",501,4\n" : ",500,4\n");

        const auto lines = output(bytes).split('\n');
        QCOMPARE(lines.size(), 3002);
        for (int row = 0; row < 3000; ++row)
            QVERIFY(lines[row + 1].startsWith(QByteArray::number(row) + ','));
    }

    void theOutputSuitsTheSameExcel() {
        const auto lines = output("name;size;slope [‰];flow [l/s];k "
                                  "[mm];note\n=1+1;500;4;118;0,25;\"a;\"\"b\"\"\"\n@x;500;-4;118;0,25;\n")
                               .split('\n');
        QVERIFY(
            lines[0].startsWith("\xEF\xBB\xBFname;size;slope [‰];flow [l/s];k [mm];note;result_size;diameter [mm];"));
        QVERIFY(lines[1].startsWith("'=1+1;500;4;118;0,25;\"a;\"\"b\"\"\";500;500;"));
        QVERIFY(lines[1].contains(";0,44014"));
        QVERIFY(lines[1].endsWith('\r'));
        QVERIFY(lines[2].startsWith("'@x;500;-4;"));
        QVERIFY(lines[2].contains("greater than zero"));
        QCOMPARE(lines[2].count(';'), lines[0].count(';'));
    }

    void aRunCanBeCancelled() {
        QByteArray bytes = "size,slope [‰]\n" + QByteArray("500,4\n").repeated(5000);
        QBuffer buffer(&bytes);
        buffer.open(QIODevice::ReadOnly);
        PipeList list(buffer, findStandard("a110"), builtInCatalogue());
        const BatchCount count = runBatch(
            list, {}, {.write = [](std::string_view) {}, .progress = [](double share) { return share < 0.1; }});

        QVERIFY(count.cancelled);
        QVERIFY(count.rows >= 500);
        QVERIFY(count.rows < 1000);
    }

    void ownSeriesAreRead() {
        const auto series =
            loadOwnSeries(
                writeScratch("Clay.csv", "DN;Outer diameter [mm];Wall [mm];bore [mm]\n300;355;27,5;\n200;;;201\n"))
                .series;
        QCOMPARE(series.at(0)->id, "Clay");
        QCOMPARE(series[0]->sizes.at(0).bore.value(), 0.201);
        QCOMPARE(series[0]->sizes.at(1).bore.value(), 0.3);

        const auto rating = [](const QByteArray& heading, const QByteArray& cell) {
            return loadOwnSeries(writeScratch("own.csv", "size,bore [mm]," + heading + "\n200,200," + cell))
                .series.at(0)
                ->sizes[0]
                .rating;
        };

        QVERIFY(rating("PN", "16") == bars(16));
        QVERIFY(rating("PN", "PN 10") == bars(10));
        QVERIFY(rating("pressure_rating [MPa]", "1") == bars(10));

        // A rating without a unit could be in psi.
        QVERIFY(!rating("Pressure rating", "150"));
        QVERIFY(!rating("PN", ""));

        const auto refusal = [](const QByteArray& bytes) {
            return english(errorOf([&] { loadOwnSeries(writeScratch("own.csv", bytes)); }).message());
        };

        QVERIFY(refusal("size,bore [mm]\n200,200\n300,\n").startsWith("Line 3, column 2"));
        QVERIFY(refusal("size,bore [mm]\n200,200\n200,210\n").contains("repeats"));
        QVERIFY(refusal("series,size,bore [mm]\nkorsis,200,200\n").contains("built-in"));
    }

    void aColumnOfASeriesThatIsNotReadIsNamed() {
        const auto unread = [](const QByteArray& bytes) {
            return english(loadOwnSeries(writeScratch("own.csv", bytes)).unread);
        };

        QCOMPARE(unread("size,bore [mm],Maker\n200,200,Acme\n"), "");
        QVERIFY(unread("size,bore [mm],W7,Pressure rating\n200,200,5,150\n").contains("W7, Pressure rating"));
    }

    void aRowOfTotalsIsSkipped() {
        const std::vector<PipeRow> rows = rowsOf("name,size,slope [‰]\nA,300,4\nИтого:,2000,15\n", "a110");

        QVERIFY(rows.at(0).result);
        QVERIFY(!rows.at(1).result);
        QVERIFY(!rows.at(1).error);
        QCOMPARE(english(rows.at(1).skipped), "Line 3: “Итого:” is a row of totals, so it is skipped.");
    }

    /// Reads the inputs that the fuzzers start from, and those with which they once found a fault.
    void theFuzzersFindingsAreReadOrRefused() {
        const auto files = QDir(GRADELINE_SOURCE "/tests/fuzz/corpus/lists").entryInfoList(QDir::Files);
        QVERIFY(!files.isEmpty());
        for (const QFileInfo& file : files)
            QVERIFY2(!readBack(contentsOf(file.filePath())).isEmpty(), qPrintable(file.fileName()));
    }
};

GRADELINE_SUBJECT(lists, ListsTest)

} // namespace gradeline::test

#include "lists_test.moc"
