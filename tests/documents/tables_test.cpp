#include "engine/tables/table_export.h"
#include "tests/support/support.h"
#include "ui/tables/table_sheet.h"

namespace gradeline::test {

class TablesTest : public QObject {
    Q_OBJECT

    static DesignTable tableOf(std::string_view method, std::string_view options) {
        return DesignTable::make(readTableSpec(standardNamed(method), optionsIn(options), builtInCatalogue()),
                                 builtInCatalogue())
            .value();
    }

private Q_SLOTS:
    void givesThePrintedPage() {
        const DesignTable table = tableOf("a110", "--slope 100;3‰ --size 100,1200 --roughness 1.5mm");
        QCOMPARE(table.columns(), 4U);

        // The FBS tables print 16.6 l/s and 2.11 m/s.
        COMPARE_NEAR(table.value(0, 0).value(), 0.0166, 4e-3);
        QCOMPARE(table.cellText(0, 1, {}), "2.11");
        QCOMPARE(table.groupText(2, {}), "DN 1200");
        QCOMPARE(table.inputsAt(1, 3).get(key::slope).value().value(), 0.003);
        QVERIFY(table.fixedText({}).contains("Roughness: 1.5"));
    }

    void itsHeadHoldsOnlyWhatAllCellsShare() {
        QVERIFY(tableOf("colebrook", "--flow 10;20l/s --size 200").fixedText({}).contains("viscosity"));
        QVERIFY(
            !tableOf("colebrook", "--temperature 5;40C --flow 10l/s --size 200").fixedText({}).contains("viscosity"));
        QVERIFY(tableOf("a110", "--slope 3;4‰ --size 600").fixedText({}).contains("series"));
        QVERIFY(!tableOf("a110", "--slope 3;4‰ --shape circle;egg --size 600").fixedText({}).contains("series"));
    }

    void aProfileIsOneValueAndNoAxis() {
        QCOMPARE(tableOf("colebrook", "--flow 10;20l/s --size 200 --profile 0m:0m;500m:10m").spec().axes.size(), 1U);
    }

    void readsListsAndRanges() {
        const auto values = [](const Term& term, std::string_view text, char mark = '.') {
            TableAxis axis;
            readAxis(axis, *standardNamed("a110").description().findField(term), text, {mark}, nullptr,
                     builtInCatalogue().find("concrete").get());
            QStringList numbers;

            for (const FieldValue& value : axis.values)
                numbers += QString::number(std::get<double>(value));

            return numbers.join(' ');
        };

        QCOMPARE(values(key::slope, "1..2..0.5‰"), "0.001 0.0015 0.002");
        QCOMPARE(values(key::slope, "1‰..3‰..1‰"), "0.001 0.002 0.003");
        QCOMPARE(values(key::slope, "1,2,5‰"), "0.001 0.002 0.005");
        QCOMPARE(values(key::slope, "1‰,2‰"), "0.001 0.002");
        QCOMPARE(values(key::slope, "0,5; 1,5..2..0,5 %", ','), "0.005 0.015 0.02");
        QCOMPARE(values(key::slope, "1:100..1:300..100"), "0.01 0.005 0.00333333");
        QCOMPARE(values(key::fill, "0.1..0.3..0.1"), "0.1 0.2 0.3");
        QCOMPARE(values(key::size, "250..500"), "250 300 400 500");
        for (const char* text : {"1,5‰", "1..5‰", "1..5..0‰", "1..5..1", "1..2..1e-9‰", "-1;2‰", ";", "2;5‰;1%"})
            QCOMPARE(errorOf([&] { values(key::slope, text); }).field(), "slope");
    }

    void marksFailuresAndTheEconomicRange() {
        const DesignTable sewer = tableOf("korsis", "--fill 0.6;0.7 --size 250 --slope 5‰");
        QCOMPARE(sewer.mark(0, 0), Mark::None);
        QCOMPARE(sewer.mark(1, 0), Mark::Failed);

        // The book's limit flows at 0.75 are 140 l/s for DN 350 and 184 l/s for DN 400.
        const DesignTable main = tableOf("shevelev", "--flow 139;141;184;185l/s --size 400 --economic-factor 0.75");
        QCOMPARE(main.mark(0, 0), Mark::None);
        QCOMPARE(main.mark(1, 0), Mark::Economic);
        QCOMPARE(main.mark(2, 0), Mark::Economic);
        QCOMPARE(main.mark(3, 0), Mark::None);
    }

    void showsTheLimitsInForce() {
        const DesignTable table = tableOf("korsis", "--size 200;400 --slope 5‰ --show min_slope,max_fill,min_velocity");
        QCOMPARE(tableCsv(table, '.'),
                 "size,min_slope [‰],max_fill,min_velocity [m/s]\r\n200,5,0.6,0.7\r\n400,2.5,0.7,0.8\r\n");
    }

    void aValuePerRowStandsOnlyWhereTheRowAgrees() {
        const DesignTable table = tableOf(
            "manning",
            "--diameter 1;2m --slope 1;4% --manning-n 0.01 --show full_flow --per-row conveyance,full_velocity");
        QCOMPARE(table.columns(), 4U);
        COMPARE_NEAR(table.value(0, 2).value(), 0.785398 * std::pow(0.25, 2.0 / 3.0) / 0.01, 1e-6);
        QVERIFY(!table.value(0, 3));
        QVERIFY(table.groupText(2, {}).isEmpty());
    }

    void everyPresetPrintsWholeOnAtMostTwoPages() {
        QVERIFY(!tablePresets().empty());

        for (const TablePreset& preset : tablePresets()) {
            const DesignTable table = tableOf(preset.method, preset.options);
            const Formatter formatter{.units = table.spec().units};
            QVERIFY2(!table.hasMark(Mark::NoResult), preset.id.data());

            const QStringList pages = pdfPages(tableSheet(table, Paper::A4, formatter).pdf());
            QVERIFY2(!pages.isEmpty(), preset.id.data());
            QVERIFY2(pages.size() <= 2, preset.id.data());
            QVERIFY(pages.back().contains(table.cellText(table.rows() - 1, table.columns() - 1, formatter)));
        }
    }

    void aTableBeyondTheLimitIsRefusedAndALongOneCanBeCancelled() {
        QVERIFY(english(errorOf([] { tableOf("a110", "--slope 1..900..0.01‰ --size all"); }).message())
                    .contains("more than 100000 cells"));

        const TableSpec spec =
            readTableSpec(standardNamed("a110"), optionsIn("--slope 1..100..0.1‰ --size all"), builtInCatalogue());
        QVERIFY(!DesignTable::make(spec, builtInCatalogue(), [](double share) { return share < 0.01; }));
    }

    void theCsvFollowsItsDecimalMark() {
        const DesignTable table =
            tableOf("manning", "--slope 1;2.5% --diameter 1m --manning-n 0.01 --show full_velocity");
        QCOMPARE(tableCsv(table, '.'), "slope [%],full_velocity [m/s]\r\n1,3.968503\r\n2.5,6.274754\r\n");
        QCOMPARE(tableCsv(table, ','), "slope [%];full_velocity [m/s]\r\n1;3,968503\r\n2,5;6,274754\r\n");
    }

    void theWorkbookHasNumbersAsNumbersAndTextAsText() {
        Catalogue catalogue = builtInCatalogue();
        catalogue.add(checkedOwnSeries(
            {"=1+1", {}, Shape::Circle, PipeMaterial::Unknown, SizeBasis::Nominal, {{1000, metres(1)}}}));
        const TableSpec spec =
            readTableSpec(standardNamed("manning"),
                          optionsIn("--series =1+1;concrete --size 1000 --slope 1% --manning-n 0.01"), catalogue);
        const QString path = writeScratch(
            "table.xlsx", tableXlsx(DesignTable::make(spec, catalogue).value(), Formatter::of(*findLanguage("de"))));
        const QByteArray sheet = workbookPart(path, "xl/worksheets/sheet1.xml");

        QVERIFY(sheet.contains("<v>3.968502629920"));
        QVERIFY(!sheet.contains("<f>"));
        QVERIFY(workbookPart(path, "xl/sharedStrings.xml").contains("<t>=1+1</t>"));
    }
};

GRADELINE_SUBJECT(tables, TablesTest)

} // namespace gradeline::test

#include "tables_test.moc"
