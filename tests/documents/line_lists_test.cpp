#include "engine/model/unused_inputs.h"
#include "engine/model/verdict.h"
#include "tests/support/lists.h"

namespace gradeline::test {

/// Checks lists of lines in the forms in which people keep them. Each has to give the design of the plain list.
class LineListsTest : public QObject {
    Q_OBJECT

    static constexpr std::string_view options = "a110 --sewer storm --min-size 300mm";
    static constexpr auto plainList = "from,to,length [m],upstream_ground [m],downstream_ground [m],inflow [l/s]\n"
                                      "A,B,50,100,99.5,60\nB,C,60,99.5,99,90\n";

    /// Returns all that an engineer would read from a design.
    static QString summaryOf(const DesignedLine& line) {
        QStringList parts{toQt(verdictId(line.verdict.all.verdict()))};
        for (const DesignedReach& reach : line.reaches) {
            if (reach.error)
                return english(reach.error->message());

            parts += toQt(reach.name());
            for (const char* id : {"length", "flow", "size", "slope", "upstream_invert", "downstream_invert"})
                parts += QString::number(valueOf(reach.result.value(), id), 'g', 9);
        }

        return parts.join(u' ');
    }

    static QString warningsOf(const DesignedLine& line) {
        QStringList texts;
        for (const DesignedReach& reach : line.reaches) {
            for (const Warning& warning : reach.result.value().warnings)
                texts += toQt(warning.id) + ": " + english(warning.message);
        }
        return texts.join(u'\n');
    }

private Q_SLOTS:
    void thePlainListIsReadAsItStands() {
        const DesignedLine line = designedList(plainList, options);

        QCOMPARE(line.verdict.all.verdict(), Verdict::Passed);
        QCOMPARE(valueOf(resultAt(line, 1), "flow"), 0.15);
        QCOMPARE(valueOf(resultAt(line, 1), "length"), 60.0);
    }

    void anotherFormGivesTheSameDesign_data() {
        QTest::addColumn<QByteArray>("reaches");
        QTest::addColumn<QByteArray>("manholes");

        const auto row = [](const char* name, const QByteArray& reaches, const QByteArray& manholes = {}) {
            QTest::newRow(name) << reaches << manholes;
        };

        row("no units",
            "from,to,length,upstream_ground,downstream_ground,inflow\nA,B,50,100,99.5,60\nB,C,60,99.5,99,90\n");
        row("a heading's own unit goes first", "from,to,length [km],upstream_ground,downstream_ground,inflow [m3/s]\n"
                                               "A,B,0.05,100,99.5,0.06\nB,C,0.06,99.5,99,0.09\n");
        row("two tables", "from,to,length\nA,B,50\nB,C,60\n", "manhole,ground,inflow\nC,99,\nB,99.5,90\nA,100,60\n");
        row("coordinates", "from,to\nA,B\nB,C\n",
            "Node,Ground level,X,Y,Inflow\nA,100,0,0,60\nB,99.5,30,40,90\nC,99,30,100,0\n");
        row("a row for each manhole",
            "manhole,chainage,ground,inflow\nA,0+100,100,60\nB,0+150,99.5,90\nC,0+210,99,n/a\n");
        row("lengths in the lower row", "manhole,length,ground,inflow\nA,,100,60\nB,50,99.5,90\nC,60,99,\n");
        row("own and cumulative", "from,to,length,upstream_ground,downstream_ground,inflow,Inflow (cumulative)\n"
                                  "A,B,50,100,99.5,60,60\nB,C,60,99.5,99,90,150\n");
        row("cumulative alone", "from,to,length,upstream_ground,downstream_ground,Cumulative inflow\n"
                                "A,B,50,100,99.5,60\nB,C,60,99.5,99,150\n");
        row("totals, a shape and an unused width",
            "from,to,length,upstream_ground,downstream_ground,inflow,shape,width\n"
            "A,B,50,100,99.5,60,CIR,0\nB,C,60,99.5,99,90,CIR,n/a\nTotal,,110,,,150,,\n");
        row("three rows of headings",
            "Haltung;;Laenge;Gelaende;;Zufluss\nvon;nach;;oben;unten;\n;;m;m ü. NN;m ü. NN;l/s\n"
            "A;B;50;100;99,5;60\nB;C;60;99,5;99;90\n");
    }

    void anotherFormGivesTheSameDesign() {
        QFETCH(QByteArray, reaches);
        QFETCH(QByteArray, manholes);

        const DesignedLine line = designedList(reaches, options, {.defaultUnits = DefaultUnits("m;mm;l/s")}, manholes);
        QCOMPARE(summaryOf(line), summaryOf(designedList(plainList, options)));
    }

    void rowsOfNamesAloneAreNoPartOfTheHeader() {
        const QByteArray manholes = "manhole,ground [m],x [m],y [m],inflow [l/s]\n"
                                    "M1,100,0,0,60\nM2,99.5,0,50,\nM3,99,0,100,\nM4,98.5,0,150,\n";
        const DesignedLine line = designedList("from,to\nM1,M2\nM2,M3\nM3,M4\n", options, {}, manholes);
        QCOMPARE(line.reaches.size(), 3U);
        QCOMPARE(line.verdict.all.verdict(), Verdict::Passed);
    }

    void theLowerHalfOfAHeadingIsNeverDropped() {
        const auto listWith = [](const QByteArray& lowerHalf) {
            return "Manhole,,Length,Ground,,Inflow,Pipe\nFrom,To,(m),up (m),down (m),(l/s)," + lowerHalf +
                   "\nA,B,50,100,99.5,60,450\n";
        };

        QCOMPARE(valueOf(resultAt(designedList(listWith("Dia. (mm)"), options), 0), "diameter"), 0.45);
        QVERIFY(resultAt(designedList(listWith("Qzx"), options), 0).warns(warningId::unreadColumn));
    }

    void namesThatLookAlikeAreOneManhole() {
        const DesignedLine line = designedList("from,to,length [m]\nMu\u0308hle\u00A01,B,50\n", options, {},
                                               "manhole,ground [m],inflow [l/s]\nMühle 1,100,60\nB,99.5,\n");
        QCOMPARE(line.verdict.all.verdict(), Verdict::Passed);
    }

    void whatDoesNotFitIsSaid_data() {
        QTest::addColumn<QByteArray>("reaches");
        QTest::addColumn<QByteArray>("manholes");
        QTest::addColumn<QString>("warning");

        const auto row = [](const char* name, const QByteArray& reaches, const QByteArray& manholes,
                            const char* warning) { QTest::newRow(name) << reaches << manholes << warning; };
        const QByteArray pipes = "from,to,length\nA,B,50\nB,C,60\n";

        row("a mistyped manhole", pipes, "manhole,ground,inflow\nA,100,60\nB,99.5,\nB2,99.5,90\nC,99,\n",
            "not used: B2");
        row("a load at the outfall", pipes, "manhole,ground,inflow\nA,100,60\nB,99.5,\nC,99,90\n", "in the row of C");
        row("a column of the manholes", pipes, "manhole,ground,inflow,W7\nA,100,60,1\nB,99.5,,2\nC,99,,\n",
            "In the table of manholes: The column “W7” was not read");
        row("a greater sum",
            "from,to,length,upstream_ground,downstream_ground,inflow,total_inflow\n"
            "A,B,50,100,99.5,60,60\nB,C,60,99.5,99,90,400\n",
            {}, "differs");
    }

    void whatDoesNotFitIsSaid() {
        QFETCH(QByteArray, reaches);
        QFETCH(QByteArray, manholes);
        QFETCH(QString, warning);

        const DesignedLine line = designedList(reaches, options, {.defaultUnits = DefaultUnits("m;l/s")}, manholes);
        QVERIFY2(warningsOf(line).contains(warning), qPrintable(warningsOf(line)));
        QCOMPARE(line.verdict.all.verdict(), Verdict::Incomplete);
    }

    void allColumnsWithoutAUnitAreNamedAtOnce() {
        const QString error = summaryOf(
            designedList("from,to,length,upstream_ground,downstream_ground,inflow\nA,B,50,100,99,60\n", options));

        QVERIFY2(error.contains("length, upstream_ground, downstream_ground, inflow"), qPrintable(error));
        QVERIFY2(error.contains("--default-units \"m;l/s\""), qPrintable(error));
    }

    void allFaultsOfAHeaderAreToldAtOnce() {
        const Error error =
            errorOf([] { designedList("from,lenght [m],slope [furlong],inflow,W7\nA,50,4,60,3\n", options); });

        for (const char* part : {"lenght", "furlong", "needs the columns", "no unit: inflow", "not known: W7"})
            QVERIFY2(english(error.message()).contains(part), part);
    }

    void defaultUnitsThatCouldMisleadAreRefused() {
        for (const char* units : {"cm", "m;ft", "l/s;m3/h", "parsec"})
            QCOMPARE(errorOf([&] { return DefaultUnits(units); }).field(), "default_units");
    }

    /// Whatever the heading and its unit, a column of numbers that is not known keeps a line from passing.
    void anUnknownColumnOfNumbersNeverPasses() {
        QVERIFY(passes(plainList));

        const QStringList names{"AE7",        "Zq",          "Year flow", "Wert", "Cost area",
                                "Показатель", "Street load", "Trị số",    ""};
        const QStringList units{"", " [ha]", " [m]", " [l/s]", " (EUR)", " [-]", ", чел.", " [%]", " [min]"};

        for (const QString& name : names) {
            for (const QString& unit : units) {
                QByteArray list = plainList;
                list.replace("[l/s]\n", "[l/s],\"" + (name + unit).toUtf8() + "\"\n").replace(",60\n", ",60,2\n");
                QVERIFY2(!passes(list), qPrintable(name + unit));
            }
        }
    }

    /// If any cell is changed by a large factor, the design changes or names the input. If any column is renamed, the
    /// design does not pass.
    void everyColumnIsUsedOrNamed() {
        const QList<QStringList> columns{{"population", "900", "400"},
                                         {"catchment [ha]", "0.5", "0.4"},
                                         {"runoff_coefficient", "0.3", "0.2"},
                                         {"mean_inflow [l/s]", "2", "1"},
                                         {"infiltration [l/s/km]", "3", "2"},
                                         {"roughness [mm]", "0.5", "0.5"},
                                         {"peak_factor", "2", "2"},
                                         {"per_capita [l/d]", "120", "130"},
                                         {"intensity [mm/h]", "40", "40"},
                                         {"inlet_time [min]", "5", "6"},
                                         {"min_cover [m]", "1.2", "1.1"},
                                         {"max_fill", "0.3", "0.3"},
                                         {"flow [l/s]", "70", "160"},
                                         {"slope [‰]", "10", "10"}};
        const QList<QStringList> always{{"length [m]", "50", "60"},
                                        {"upstream_ground [m]", "100", "99.5"},
                                        {"downstream_ground [m]", "99.5", "99"},
                                        {"inflow [l/s]", "60", "90"}};
        Random random(20);
        int designed = 0;

        for (int round = 0; round < 40; ++round) {
            QList<QStringList> chosen = always;
            std::ranges::copy_if(columns, std::back_inserter(chosen),
                                 [&](const QStringList&) { return random.chance(0.4); });
            const DesignedLine line = designedList(csvOf(chosen), listOptions);
            if (!line.reaches[0].result || !line.reaches[1].result)
                continue;

            ++designed;

            for (qsizetype column = 0; column < chosen.size(); ++column) {
                QList<QStringList> changed = chosen;
                const std::size_t row = random.below(2);
                QString& cell = changed[column][static_cast<qsizetype>(row) + 1];
                cell = QString::number(cell.toDouble() * 3);
                const Term& term = *anyField(chosen[column][0].section(u' ', 0, 0).toStdString())->term;
                const bool hasEffect = valuesOf(designedList(csvOf(changed), listOptions)) != valuesOf(line);

                QVERIFY2(hasEffect || findUnused(resultAt(line, row), term), csvOf(changed) + term.id.data());

                changed = chosen;
                changed[column][0].replace(toQt(term.id), "Qzx7");
                QVERIFY2(!passes(csvOf(changed), listOptions), csvOf(changed));
            }
        }

        QVERIFY2(designed >= 20, QByteArray::number(designed));
    }

private:
    static constexpr std::string_view listOptions =
        "a110 --min-size 300mm --per-capita 150l/d --peak-factor 3 --runoff-coefficient 0.5 --intensity 50mm/h";

    /// Each column is its heading and two cells.
    static QByteArray csvOf(const QList<QStringList>& columns) {
        QStringList lines{"from,to", "A,B", "B,C"};
        for (const QStringList& column : columns) {
            for (qsizetype line = 0; line < lines.size(); ++line)
                lines[line] += u',' + column[line];
        }
        return (lines.join(u'\n') + u'\n').toUtf8();
    }

    /// Returns the results and the checks, without the values that only repeat an input.
    static QString valuesOf(const DesignedLine& line) {
        QString text = summaryOf(line);
        for (const DesignedReach& reach : line.reaches) {
            if (!reach.result)
                continue;

            for (const char* id : {"velocity", "upstream_cover", "downstream_cover"})
                text += u' ' + QString::number(valueOf(*reach.result, id), 'g', 12);

            for (const Check& check : reach.result->checks)
                text += u' ' + QString::number(check.value.si, 'g', 12) + u' ' + QString::number(check.limit, 'g', 12);
        }

        return text;
    }

    static bool passes(const QByteArray& list, std::string_view call = options) {
        try {
            return designedList(list, call).verdict.all.verdict() == Verdict::Passed;
        } catch (const Error&) {
            return false;
        }
    }
};

GRADELINE_SUBJECT(line_lists, LineListsTest)

} // namespace gradeline::test

#include "line_lists_test.moc"
