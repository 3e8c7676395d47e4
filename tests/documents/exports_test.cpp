#include "engine/jobs/line/exports/line_export.h"
#include "engine/jobs/main/epanet_file.h"
#include "tests/support/lists.h"
#include "tests/support/support.h"

#include <QRegularExpression>

#include <map>

namespace gradeline::test {

/// Checks the files for EPANET, SWMM and CAD programs. The tests read them as those programs do.
class ExportsTest : public QObject {
    Q_OBJECT

    /// This main has a velocity head of 0.04648 m. By the formula of Hazen and
    /// Williams, 10.67·Q^1.852/(C^1.852·d^4.87), it loses 5.77 m in a kilometre.
    static inline const QString smallMain = "hazen-williams --hazen-williams-c 120 --diameter 200mm --flow 30l/s ";
    static constexpr double velocityHeadOfSmallMain = 0.04648;

    /// Holds the values of an entity or a table entry of a DXF file, by their group codes. Code 0 is its type.
    using DxfRecord = std::map<int, QString>;

    static QString epanetText(const QString& call) { return QString::fromUtf8(epanetFile(calc(call), {})); }

    static QStringList sectionRows(const QString& file, const QString& section) {
        return file.section('[' + section + "]\n", 1).section("\n\n", 0, 0).split('\n', Qt::SkipEmptyParts);
    }

    static double numberIn(const QString& row, int column) { return row.section(' ', column, column).toDouble(); }

    static QString swmmText(const QByteArray& list, const QString& title = {}) {
        const DesignedLine line =
            designedList("from,to,length [m],inflow [l/s],upstream_invert [m],downstream_invert [m]\n" + list,
                         "manning --manning-n 0.013 --diameter 400mm");
        return QString::fromUtf8(lineSwmm(line, title));
    }

    /// Returns the drawing of one reach between two named manholes.
    static std::vector<DxfRecord> dxfOfReach(const QString& from, const QString& to, std::string_view language) {
        const QString list = "from,to,length [m],inflow [l/s],upstream_ground [m],downstream_ground [m]\n" + from +
                             ',' + to + ",50,30,100,99.5\n";
        const QByteArray file = lineDxf(designedList(list.toUtf8(), "a110"), Formatter::of(*findLanguage(language)));
        const QStringList lines = QString::fromLatin1(file).split('\n');

        std::vector<DxfRecord> records(1);
        for (qsizetype index = 0; index + 1 < lines.size(); index += 2) {
            const int code = lines[index].toInt();
            if (code == 0)
                records.emplace_back();

            records.back()[code] = lines[index + 1];
        }

        return records;
    }

    static std::vector<DxfRecord> recordsOfType(std::vector<DxfRecord> records, const QString& type) {
        std::erase_if(records, [&](DxfRecord& record) { return record[0] != type; });
        return records;
    }

    static QString decodedText(const DxfRecord& text) {
        static const QRegularExpression code(R"(\\U\+([0-9A-F]{4}))");
        QString letters = text.at(1);
        for (auto match = code.match(letters); match.hasMatch(); match = code.match(letters, match.capturedStart() + 1))
            letters.replace(match.capturedStart(), match.capturedLength(), QChar(match.captured(1).toInt(nullptr, 16)));
        return letters;
    }

    /// Returns all text of a layer, without spaces, because a label may be cut at a space.
    static QString lettersOnLayer(const std::vector<DxfRecord>& records, const QString& layer) {
        QString letters;
        for (const DxfRecord& text : recordsOfType(records, "TEXT")) {
            if (text.at(8) == layer)
                letters += decodedText(text);
        }
        return letters.remove(' ');
    }

private Q_SLOTS:
    void aFallingMainTakesItsSurplusAtTheOutlet() {
        for (const char* summits : {"siphon", "air-valve"}) {
            const QString call =
                smallMain + "--static-head -44m --profile 0m:-2m;500m:-20m;1km:-45m --summits " + summits;
            const QStringList valves = sectionRows(epanetText(call), "VALVES");
            QCOMPARE(valves.size(), 2);
            QCOMPARE(valves[0], "Inlet Source J1 200 TCV 0");
            QVERIFY(valves[1].startsWith("Outlet J3 Delivery 200 TCV "));
            COMPARE_NEAR(numberIn(valves[1], 5), (44.0 - 5.77) / velocityHeadOfSmallMain, 0.002);

            const Result result = calc(call);
            QVERIFY(std::ranges::any_of(result.warnings, [](const auto& warning) {
                return english(warning.message).startsWith("The fall is 38.2");
            }));
        }
    }

    void aGravityMainThatRunsPartFullIsThrottledAtTheInlet() {
        const QString file = epanetText(smallMain + "--static-head -44m --profile 0m:0m;1km:-45m --summits air-valve");
        const QStringList valves = sectionRows(file, "VALVES");
        QCOMPARE(valves.size(), 2);
        COMPARE_NEAR(numberIn(valves[0], 5), (44.0 - 5.77) / velocityHeadOfSmallMain, 0.002);
        QCOMPARE(valves[1], "Outlet J2 Delivery 200 TCV 0");
    }

    void aPumpCurveFallsFromNoFlowThroughTheDuty() {
        const Result result = calc("colebrook --diameter 150mm --length 1km --static-head 33m "
                                   "--pump 0l/s:40m;50l/s:38m;100l/s:20m");
        const QStringList curve = sectionRows(QString::fromUtf8(epanetFile(result, {})), "CURVES");
        QCOMPARE(numberIn(curve.first(), 1), 0.0);
        QCOMPARE(curve.last(), "Curve 100 20");

        for (qsizetype index = 1; index < curve.size(); ++index) {
            QVERIFY(numberIn(curve[index], 1) > numberIn(curve[index - 1], 1));
            QVERIFY(numberIn(curve[index], 2) < numberIn(curve[index - 1], 2));
        }

        // The parabola through the three points rises up to 18.75 l/s, so the duty is above the given shut-off head.
        const double duty = 1000.0 * valueOf(result, "flow");
        const double dutyHead = 40.0 + 0.12 * duty - 0.0032 * duty * duty;
        QVERIFY(dutyHead > 41.0);
        QVERIFY(numberIn(curve.first(), 2) > dutyHead);
        QVERIFY(std::ranges::any_of(curve, [&](const QString& row) {
            return isNear(numberIn(row, 1), duty, 1e-6) && isNear(numberIn(row, 2), dutyHead, 1e-6);
        }));
    }

    void aHighPointAtEitherEndKeepsItsValve() {
        const QString call = smallMain + "--length 1km --static-head 10m --summits air-valve --high-point-level 25m ";

        const QString atInlet = epanetText(call + "--high-point-distance 0m");
        QVERIFY(sectionRows(atInlet, "VALVES").contains("Air2 J2 J3 200 PSV 0"));
        QVERIFY(sectionRows(atInlet, "JUNCTIONS").contains("J2 25 0"));
        QCOMPARE(sectionRows(atInlet, "CURVES"), QStringList("Curve 30 25"));

        const QString atOutlet = epanetText(call + "--high-point-distance 1km");
        QVERIFY(sectionRows(atOutlet, "VALVES").contains("Air2 J2 J3 200 PSV 0"));
        QVERIFY(sectionRows(atOutlet, "JUNCTIONS").contains("J2 25 0"));
        COMPARE_NEAR(numberIn(sectionRows(atOutlet, "CURVES").first(), 2), 25.0 + 5.77, 0.001);
    }

    void colebrookGoesAsDarcyWeisbachOnlyWhereEpanetHasTheSameLoss() {
        const QString call = "colebrook --diameter 100mm --length 1km --static-head 5m --roughness 0.1mm --velocity ";
        QVERIFY(epanetText(call + "1m/s").contains("\nHEADLOSS D-W\n"));

        // At a Reynolds number of about 3,000, EPANET interpolates between laminar and turbulent flow.
        QVERIFY(epanetText(call + "0.04m/s").contains("\nHEADLOSS H-W\n"));
    }

    void swmmRampsTheInflowsOverAnHour() {
        const QString file = swmmText("A,B,50,30,10.5,10\nB,C,50,15,10,9.5\n");
        QCOMPARE(sectionRows(file, "INFLOWS"), QStringList({"A FLOW Ramp FLOW 1 0.03", "B FLOW Ramp FLOW 1 0.015"}));
        QCOMPARE(sectionRows(file, "TIMESERIES"), QStringList({"Ramp 0:00 0", "Ramp 1:00 1", "Ramp 8760:00 1"}));

        const QStringList options = sectionRows(file, "OPTIONS");
        for (const char* row : {"NORMAL_FLOW_LIMITED SLOPE", "END_DATE 01/01/2000", "END_TIME 06:00:00"})
            QVERIFY2(options.contains(row), row);
    }

    void swmmRunsLongerForALongLine() {
        // By Manning's formula this pipe runs half full at 0.524 m/s, so the water needs 10.6 hours. One hour of ramp
        // and four such times are 43.4 hours.
        const QStringList options = sectionRows(swmmText("A,B,10000,32.93,30,20\nB,C,10000,0,20,10\n"), "OPTIONS");
        QVERIFY(options.contains("END_DATE 01/02/2000"));
        QVERIFY(options.contains("END_TIME 20:00:00"));
    }

    void swmmGetsNoLineOfMoreThan1024Bytes() {
        for (const QString& line : swmmText("A,B,50,30,10.5,10\n", QString(2000, u'ệ')).split('\n'))
            QVERIFY(line.toUtf8().size() < 1024);
    }

    void everyDxfTextHasAStyleWithAUnicodeFont() {
        const auto records = dxfOfReach("Колодец 1", "Выпуск", "ru");
        const auto styles = recordsOfType(records, "STYLE");
        QCOMPARE(styles.size(), 1U);
        QCOMPARE(styles[0].at(2), "UNICODE");
        QCOMPARE(styles[0].at(3), "arial.ttf");
        for (const DxfRecord& text : recordsOfType(records, "TEXT"))
            QCOMPARE(text.at(7), "UNICODE");

        const QString letters = lettersOnLayer(records, "TEXT");
        QVERIFY(letters.contains("Колодец1"));
        QVERIFY(letters.contains(u'‰'));
    }

    void aLongDxfTextIsSplitAndLosesNoLetter() {
        const QString name = QString("Колодец").repeated(8);
        const auto records = dxfOfReach(name, "Выпуск", "ru");
        for (const DxfRecord& text : recordsOfType(records, "TEXT")) {
            QVERIFY(text.at(1).size() <= 255);
            QVERIFY2(!decodedText(text).contains('\\'), "A cut went through the code of a letter.");
        }

        QVERIFY(lettersOnLayer(records, "TEXT").contains(name + "-Выпуск"));
    }

    void aNameNeverBecomesADxfCode() {
        const auto records = dxfOfReach("A%%c1", "B\\P^I", "en");
        for (const DxfRecord& text : recordsOfType(records, "TEXT")) {
            for (const char* code : {"%%", "\\P", "^I"})
                QVERIFY2(!decodedText(text).contains(code), code);
        }

        QVERIFY(lettersOnLayer(records, "TEXT").contains("A%%c1-B\\P^I"));
    }

    void vietnameseAccentsAreDrawnAndTheTextIsKept() {
        const auto records = dxfOfReach("Cửa Đông", "B", "en");
        QVERIFY(lettersOnLayer(records, "TEXT_DRAWN").contains("CuaDông"));
        QVERIFY(lettersOnLayer(records, "TEXT_UNICODE").contains("CửaĐông"));

        // The name is in the title and at its manhole. Each time it needs a horn, a hook and the bar of the D.
        const auto isAccent = [](const DxfRecord& line) { return line.at(8) == "TEXT_DRAWN"; };
        QCOMPARE(std::ranges::count_if(recordsOfType(records, "POLYLINE"), isAccent), 6);

        // Bit 1 of a layer's flags freezes it.
        const std::vector<DxfRecord> layers = recordsOfType(records, "LAYER");
        QVERIFY(!layers.empty());
        for (const DxfRecord& layer : layers)
            QCOMPARE(layer.at(70).toInt(), layer.at(2) == "TEXT_UNICODE" ? 1 : 0);
    }
};

GRADELINE_SUBJECT(exports, ExportsTest)

} // namespace gradeline::test

#include "exports_test.moc"
