#include "engine/jobs/line/lists/line_tables.h"
#include "engine/wording/trade_words.h"
#include "tests/support/lists.h"

namespace gradeline::test {

/// Checks lists with the headings of the trade, and with headings that nobody knows.
class HeadingsTest : public QObject {
    Q_OBJECT

    static bool warnsOf(const Result& result, std::string_view id, const QString& words) {
        return std::ranges::any_of(result.warnings, [&](const Warning& warning) {
            return warning.id == id && english(warning.message).contains(words);
        });
    }

    static QString misreadWords(std::string_view words, const Vocabulary& vocabulary) {
        QStringList wrong;
        int wordCount = 0;
        for (const WordLine& line : wordLines(words)) {
            if ((line.kind != "name" && line.kind != "former") || !vocabulary.withId(line.key))
                continue;

            for (const QString& word : line.words) {
                ++wordCount;
                const Term* term = vocabulary.read(word.toStdString()).term;
                if (!term || term->id != line.key)
                    wrong += word + " is " + toQt(term ? term->id : "nothing");
            }
        }

        if (wordCount == 0)
            return "No word was read.";

        return wrong.join(", ");
    }

private Q_SLOTS:
    void aHeightBelowThatOfTheSizeIsNotDroppedUnsaid() {
        const QByteArray header = "size,height [mm],slope [‰]\n";
        QVERIFY(firstResult(header + "1000,820,4", "a110").warns("differs"));
        QVERIFY(!firstResult(header + "1000,1000,4", "a110").warns("differs"));
    }

    void theLabelsOfEarlierReleasesAreStillRead() {
        const Result result = firstResult("Bore [mm],Invert level at the inlet [m],Invert level at the outlet [m],"
                                          "Length [m],Flow [l/s],Least velocity [m/s]\n300,10,9.5,100,40,0.9",
                                          "a110");
        QCOMPARE(valueOf(result, "diameter"), 0.3);
        QCOMPARE(valueOf(result, "slope"), 0.005);
        QCOMPARE(result.limits.si(key::minVelocity), std::optional(0.9));
        QVERIFY(!result.warns(warningId::unreadColumn));
    }

    void aCountMayNameWhatItCounts() {
        const Result result = firstResult("slope [‰],population,per_capita [l/d],peak_factor\n4,600 EW,144,2", "a110");
        COMPARE_NEAR(valueOf(result, "flow"), 0.002, 1e-12);
    }

    void aHeadingNamesItsField_data() {
        QTest::addColumn<QString>("id");
        QTest::addColumn<QString>("headings");

        const auto row = [](const char* id, const char* headings) { QTest::newRow(id) << id << headings; };
        row("diameter", "Dia (mm)|Pipe Dia. [in]|D [mm]|Ø mm|Внутренний диаметр, мм|Diamètre de la conduite "
                        "(mm)|Đường kính D (mm)|Durchmesser in mm");
        row("size", "Диаметр, мм|Диаметр d, мм|Pipe size (in)");
        row("slope", "Pipe slope (%)|Slope%|Уклон i|Js [‰]|Haltungsgefälle ‰|Pendiente del tramo (m/m)|Grade 1 in X|Độ "
                     "dốc thiết kế (‰)");
        row("flow",
            "Design flow (l/s)|Расчетный расход q, л/с|Caudal de diseño (l/s)|Lưu lượng tính toán (l/s)|Qmax [m³/h]");
        row("length", "L (m)|Pipe Length_ft|ConduitLength [m]|Длина участка, м|Haltungslänge [m]");
        row("upstream_invert", "Sohlhöhe oben [m]|U/S IL (m)|Invert (Start) (ft)|Отметка лотка в начале, м|Radier "
                               "amont (m)|Cota solera inicial (m)");
        row("strickler", "kst|kst [m^(1/3)/s]|Strickler K");
        row("hazen_williams_c", "HW C|Hazen-Williams C|C");
        row("name", "№ участка|Link ID|Pipe|Pipe no.");
        row("", "Cover (m)|Pipe depth (m)|Fall (m)|Area (ha)|Cost|Slope 2|D|S [m2]|Ground slope (%)|Full length (m)");
    }

    void aHeadingNamesItsField() {
        QFETCH(QString, id);
        QFETCH(QString, headings);

        for (const QString& heading : headings.split('|')) {
            const Term* term = pipeVocabulary().read(heading.toStdString()).term;
            QCOMPARE(heading + ": " + toQt(term ? term->id : ""), heading + ": " + id);
        }
    }

    void aProfileIsASewersShapeAndAMainsRoute() {
        QCOMPARE(firstResult("profile,size,slope [‰]\negg,600,4", "a110").pipe.shape, Shape::Egg);
        QCOMPARE(designedList("from,to,profile,size,upstream_invert [m],downstream_invert [m]\nA,B,egg,600,10,9.8",
                              "a110 --length 50m --flow 50l/s")
                     .reaches.at(0)
                     .result.value()
                     .pipe.shape,
                 Shape::Egg);
        QCOMPARE(valueOf(firstResult("profile,size,flow [l/s]\n0m:1m;2km:9m,200,30", "colebrook"), "length"), 2000.0);
    }

    void everyWordOfTheTradeMeansWhatItsLineSays() {
        QCOMPARE(misreadWords(pipeListWords(), pipeVocabulary()), "");
        QCOMPARE(misreadWords(lineListWords(), lineVocabulary()), "");
    }

    void aSurchargedPipeFailsUnderAnyHeader_data() {
        QTest::addColumn<QByteArray>("bytes");

        const auto row = [](const char* name, const QByteArray& bytes) { QTest::newRow(name) << bytes; };
        row("Russian", "№;Расход, л/с;Диаметр, мм;Уклон i\n1-2;60;250;0,002\n");
        row("one in x", "Pipe,Dia (mm),Gradient (1:X),Flow (l/s)\n1.000,250,500,60\n");
        row("two rows and numbers", "Участок;Длина;Расход;Диаметр;Отметка лотка, м;\n;м;л/с;мм;в начале;в "
                                    "конце\n1;2;3;4;5;6\nA;50;60;250;10,1;10\n");
        row("three rows", "Haltung;Ø;Js;Q;Vollfüllung;\n;;;;Q;v\n;mm;‰;l/s;l/s;m/s\nA;D250;2;60;26,6;0,54\n");
        row("symbols over units", "No,D,S,Q\n,mm,%,l/s\n1,250,0.2,60\n");
        row("slope and inverts", "dia [mm],L [m],US IL [m],DS IL [m],slope [%],Q [l/s]\n250,50,10.1,10,0.2,60\n");
        row("one invert", "dia [mm],Invert (Stop) (m),slope [%],Q [l/s]\n250,10,0.2,60\n");
        row("size and bore", "DN,bore [mm],slope [%],Q [l/s]\n280,250,0.2,60\n");
        row("material and n", "bore [mm],slope [%],Q [l/s],Material,Roughness\n250,0.2,60,Brick,0.013\n");
    }

    void aSurchargedPipeFailsUnderAnyHeader() {
        QFETCH(QByteArray, bytes);

        const Result result = firstResult(bytes, "manning");
        QCOMPARE(valueOf(result, "diameter"), 0.25);
        QCOMPARE(valueOf(result, "flow"), 0.06);
        COMPARE_NEAR(valueOf(result, "slope"), 0.002, 1e-9);
        QVERIFY(!result.findCheck(checkId::capacity)->passed);
        QVERIFY(!result.warns(warningId::unreadColumn));
        QVERIFY(!result.warns(warningId::differs));
    }

    void valuesAreKnownByTheirTradeNames() {
        const auto rows = rowsOf(
            "dia [mm];slope [%];Material;Profil\n300;1;RCP;Kreis\n300;1;PVC;CIRCULAR\n600;1;Steinzeug;Eiprofil\n",
            "manning");
        QCOMPARE(valueOf(rows.at(0).result.value(), "manning_n"), 0.013);
        QCOMPARE(valueOf(rows.at(1).result.value(), "manning_n"), 0.011);
        QCOMPARE(rows.at(2).result.value().pipe.shape, Shape::Egg);
    }

    void theLabelsOfTheFirstReleaseAreStillRead() {
        const Result result =
            firstResult("Dãy ống;DN;Gefälle [‰];Calado [mm];Minimale Geschwindigkeit "
                        "[m/s];rules;location\npvc-sn8;250;4;100;0,8;Diez Estados (EE. UU.);Im Wohnblock",
                        "a110");
        QCOMPARE(result.pipe.series->id, "pvc-sn8");
        QCOMPARE(valueOf(result, "depth"), 0.1);
        QCOMPARE(valueOf(result, "min_velocity"), 0.8);
        QCOMPARE(result.inputs.choice(key::rules), "ten-states");
        QCOMPARE(result.inputs.choice(key::location), "block");
    }

    void aColumnThatIsNotReadIsNeverSilent() {
        const QByteArray list = "name,XQ7 [mm],slope [‰],flow [l/s],sewer\nA,250,2,60,storm\n";
        const Result unread = firstResult(list, "a110");
        QVERIFY(warnsOf(unread, warningId::unreadColumn, "“XQ7 [mm]” was not read"));
        QCOMPARE(unread.verdict(), Verdict::Incomplete);
        QCOMPARE(firstResult(list, "a110", {.columns = {{"XQ7"}}}).verdict(), Verdict::Passed);
        for (const char* choice : {"XQ7=diameter", "xq7 [mm]=diameter:mm", "#2=size"})
            QCOMPARE(
                firstResult(QByteArray(list).replace("250", "300"), "a110", {.columns = {readColumnChoice(choice)}})
                    .pipe.bore.value(),
                0.3);

        QCOMPARE(errorOf([&] { rowsOf(list, "a110", {.columns = {{"XQ8"}}}); }).field(), "ignore");
        QCOMPARE(errorOf([] { readColumnChoice("XQ7=girth"); }).field(), "column");

        const auto with = [](const QByteArray& heading, const QByteArray& cell, const char* method = "a110") {
            return firstResult("size,slope [‰],flow [l/s]," + heading + "\n300,4,20," + cell, method)
                .warns(warningId::unreadColumn);
        };

        QVERIFY(with("W", "7"));
        QVERIFY(with("W [mm]", "0.25"));
        QVERIFY(with("W", "Eiprofil"));
        QVERIFY(with("W", "=B2"));
        QVERIFY(with("Manning n", "0.013"));
        QVERIFY(with("Design flow (m3/h)", "500"));
        QVERIFY(with("k [mm]", "1", "manning"));
        QVERIFY(with("W [m]", "54.2"));
        QVERIFY(with("W [ha]", "2"));
        QVERIFY(!with("W", "north"));
        QVERIFY(!with("Year", "1985"));
        QVERIFY(!with("W", ""));
        QVERIFY(!with("tolerance", "0.01"));
        QVERIFY(!with("expected_flow", "3"));
        QVERIFY(!with("Material", "PVC"));
        QVERIFY(!with("to", "2"));
    }

    void aFurtherFlowOrASizeInANameIsNotPassedOver() {
        const auto unread = [](const QByteArray& list, const QString& field) {
            return warnsOf(firstResult(list, "a110"), warningId::unreadColumn, field);
        };

        QVERIFY(unread("DN;slope [‰];Abfluss [l/s];Summe Q [l/s]\n300;5;40;80", "“Flow”"));
        QVERIFY(unread("DN;slope [‰];Abfluss [l/s];Qs [l/s]\n300;5;40;1", "“Qs [l/s]”"));
        QVERIFY(unread("Haltung;Rohr;slope [‰];Q [l/s]\nH1;DN 300 B;5;150", "“Size”"));
        QVERIFY(unread("Pipe;slope [‰];Q [l/s]\n225 VC;5;150", "“Size”"));
        QVERIFY(!unread("PN;Ref;Pipe;slope [‰];Q [l/s]\n;D3;1.001;5;150", ""));
    }

    void aSizeInARemarkIsNotPassedOver() {
        for (const char* remark : {"DN 300 vorhanden", "vorh. DN 300"})
            QCOMPARE(firstResult(QByteArray("slope [‰];Q [l/s];Bemerkung\n5;150;") + remark, "a110").verdict(),
                     Verdict::Incomplete);
        QCOMPARE(firstResult("slope [‰];Q [l/s];Bemerkung\n5;150;Schacht 12 neu", "a110").verdict(), Verdict::Passed);
    }

    void aMaterialThatTheRoughnessDoesNotStandForIsNotPassedOver() {
        const auto unread = [](const QByteArray& list, const char* method) {
            return firstResult("size,slope [‰],flow [l/s],Material" + list, method).warns(warningId::unreadColumn);
        };

        QVERIFY(unread("\n400,5,60,corrugated metal", "a110"));
        QVERIFY(unread("\n400,5,60,CMP", "pavlovsky"));
        QVERIFY(unread("\n400,5,60,бетон", "korsis"));
        QVERIFY(!unread(",k [mm]\n400,5,60,CMP,30", "a110"));
        QVERIFY(!unread("\n400,5,60,Beton", "a110"));
        QVERIFY(!unread("\n400,5,60,ПЭ", "korsis"));
    }

    void theMaterialOfAMainChoosesItsSeries() {
        const QByteArray header = "Ду, мм;q, л/с;Материал\n";
        QCOMPARE(firstResult(header + "100;10;чугун", "shevelev").pipe.series->id, "cast-iron");
        QCOMPARE(firstResult(header + "110;10;ПЭ", "shevelev").pipe.series->id, "plastic");
        QCOMPARE(errorOf([&] { firstResult(header + "100;10;асбестоцемент", "shevelev"); }).field(), "material");
        QCOMPARE(errorOf([] { firstResult("PN,DN,Q [l/s]\n1.001,100,10", "colebrook"); }).field(), "pressure_rating");
    }

    void whatIsSaidTwiceIsCompared() {
        const auto own = [](const QByteArray& heading, const QByteArray& cell) {
            // The pipe runs half full. Manning's formula gives 0.967 m/s, and a capacity of 68.4 l/s.
            return firstResult("bore [mm],slope [%],flow [l/s],n," + heading + "\n300,0.5,34.2,0.013," + cell,
                               "manning");
        };

        for (const auto& [heading, good, bad] : {std::array{"Velocity (m/s)", "0.97", "1.20"},
                                                 {"h/d", "0.5", "0.62"},
                                                 {"Capacity (l/s)", "68", "80"},
                                                 {"DN", "300", "600"}}) {
            QVERIFY2(!own(heading, good).warns(warningId::differs), heading);
            QVERIFY2(own(heading, bad).warns(warningId::differs), heading);
            COMPARE_NEAR(valueOf(own(heading, bad), "fill"), 0.5, 1e-3);
        }

        const Error error = errorOf([] {
            firstResult("DN,length [m],upstream_invert [m],downstream_invert [m],slope [%]\n300,50,100.25,100,0.8",
                        "a110");
        });
        QCOMPARE(english(error.message()).simplified(),
                 "Line 2, column 5 (slope [%]): The inverts and the length give 5 ‰, and not 8 ‰.");

        // The 4 is not taken for a slope of 400 %.
        QCOMPARE(errorOf([] { firstResult("DN;Уклон\n300;4", "a110"); }).field(), "slope");
    }

    void invertsThatDoNotFallAreNotDroppedForASlope() {
        const QByteArray header = "DN,slope [%],flow [l/s],upstream_invert [m],downstream_invert [m]\n";
        for (const char* row : {"300,0.5,40,100,100.5", "300,0.5,40,100,100"})
            QCOMPARE(errorOf([&] { firstResult(header + row, "a110"); }).field(), "upstream_invert");
        QCOMPARE(valueOf(firstResult(header + "300,0.5,40,100.5,100", "a110"), "slope"), 0.005);
    }

    void aMainTakesABareRoughnessAsItsOwnCoefficient() {
        const Result result = firstResult("Link ID,Length,Diameter,Roughness,Flow,Velocity,Unit "
                                          "Headloss\n,m,mm,,LPS,m/s,m/km\nP,1000,300,100,60,0.85,4.03\n",
                                          "hazen-williams");
        COMPARE_NEAR(valueOf(result, "head_loss"), 4.05, 0.01);
        QVERIFY(!result.warns(warningId::differs));
    }
};

GRADELINE_SUBJECT(headings, HeadingsTest)

} // namespace gradeline::test

#include "headings_test.moc"
