#include "engine/files/cell_format.h"
#include "tests/support/support.h"

namespace gradeline::test {

/// Checks the number formats of a workbook.
class CellFormatTest : public QObject {
    Q_OBJECT

    struct Case {
        const char* code;
        double value;
        const char* expected;
    };

    static CellContent formatted(const char* code, double value) {
        return CellFormat(QString::fromUtf8(code)).ofNumber(value, false);
    }

    static void compareTexts(std::initializer_list<Case> cases) {
        for (const Case& one : cases)
            QCOMPARE(toQt(formatted(one.code, one.value).text), toQt(one.expected));
    }

private Q_SLOTS:
    void aNumberIsShownAsInASpreadsheet() {
        // The expected texts are those of LibreOffice 7.4, without the spaces that align them.
        const std::initializer_list<Case> cases{
            {"General", 1234567.891, "1234567.891"},
            {"000", 2, "002"},
            {R"("S"0)", 2, "S2"},
            {R"("MH-"00)", 1, "MH-01"},
            {R"("a;b"0)", 50, "a;b50"},
            {"0.00", 2.675, "2.68"},
            {"0.00", 9.995, "10.00"},
            {"0.0#", 0.004, "0.0"},
            {"0.0", -0.004, "0.0"},
            {"???.???", 0.004, ".004"},
            {"#,##0.00", 1234567.891, "1,234,567.89"},
            {R"(#\ ##0.00)", 1250.5, "1 250.50"},
            {"0.00%", 0.004, "0.40%"},
            {"0.00E+00", 0.004, "4.00E-03"},
            {"0.00E+00", 9.995, "1.00E+01"},
            {"##0.0E+0", 0.0000123, "12.3E-6"},
            {"# ?/?", -7.25, "-7 1/4"},
            {"# ?/8", 1250.5, "1250 4/8"},
            {R"(0" ft "?/12)", 1234567.891, "1234567 ft 11/12"},
            {R"(0\+000.00)", 1250.5, "1+250.50"},
            {R"([>=1000]0.0," km";0" m")", 1250.5, "1.3 km"},
            {"0;(0)", -7.25, "(7)"},
            {R"(#,##0.00\ [$€-407])", 1250.5, "1,250.50 €"},
        };

        for (const Case& one : cases)
            QCOMPARE(toQt(formatted(one.code, one.value).facts.shown), toQt(one.expected));
    }

    void theSectionAndItsScalingApply() {
        const char* const length = R"([>=1000]0.0," km";0" m")";
        const char* const threeUnits = R"([<1]0.0" mm";[<1000]0" m";0.0," km")";
        compareTexts({{length, 50, "50 m"},
                      {length, 1000, "1.0 km"},
                      {length, 1234, "1.234 km"},
                      {length, -50, "-50 m"},
                      {threeUnits, 0.5, "0.5 mm"},
                      {threeUnits, 1, "1 m"},
                      {threeUnits, 2500, "2.5 km"},
                      {R"([>100]0" m")", 50, "50"},
                      {"0.0,,", 2'500'000, "2.5"},
                      {"0.0%", 0.004, "0.4%"},
                      {R"(0.0\%)", 0.4, "0.4%"}});
    }

    void theDigitsThatAreRoundedAwayStillCount() {
        compareTexts({{"0", 0.004, "0.004"},
                      {"#,##0", 1250.5, "1250.5"},
                      {"0.000", 1, "1.000"},
                      {"0.0E+00", 1234, "1234"},
                      {"# ?/?", 1.5, "1.5"},
                      {"0+000", 1250.5, "1+250.5"}});

        QVERIFY(formatted("0.000", 1).facts.exact);
    }

    void aSmallFractionIsARatio() {
        compareTexts({{"?/???", 0.004, "1/250"}, {"# ??\?/???", 0.004, "1/250"}, {"?/???", 0, "0"}});
    }

    void aSignIsReadInEachOfItsForms() {
        compareTexts({{"0;(0)", -7, "-7"},
                      {"0;[Red]0", -7, "-7"},
                      {R"(0;0\-)", -7, "-7"},
                      {"0;0", -7, "7"},
                      {"+0.00;-0.00;±0.00", 1, "1.00"},
                      {"+0.00;-0.00;±0.00", 0, "0.00"},
                      {R"(0;-0;"-")", 0, "0"},
                      {R"(_-* #,##0.00_-;\-* #,##0.00_-;_-* "-"??_-;_-@_-)", 0, "0"}});
    }

    void noLiteralIsDropped() {
        compareTexts({{R"(0" rods")", 5, "5 rods"},
                      {R"("about "0)", 5, "about 5"},
                      {"0 [km]", 5, "5 [km]"},
                      {R"(0" ft "?/12)", 5.5, "5 ft 6/12"},
                      {R"(#,##0"000")", 1234, "1234000"},
                      {R"([=1]"yes";[=0]"no";0)", 1, "yes"},
                      {"[$-409][Black]0", 5, "5"}});
    }

    void aCodeThatNoSpreadsheetAcceptsGivesNoNumber() {
        compareTexts({{"[>x]0", 5, "#FORMAT!"}, {"0;0;0;@;0", 5, "#FORMAT!"}, {"[Red0", 5, "#FORMAT!"}});
        QCOMPARE(CellFormat(QString(256, u'0')).ofNumber(5, false).text, "#FORMAT!");
        QCOMPARE(formatted("0%", 1e308).text, "#NUM!");
    }

    void aValueThatItsFormatDoesNotShowIsHidden() {
        QCOMPARE(formatted(";;;", 5).text, "5");
        QVERIFY(formatted(";;;", 5).facts.hidden);
        QVERIFY(formatted("#", 0.2).facts.hidden);
        QVERIFY(!formatted("0;;", 5).facts.hidden);
        QVERIFY(CellFormat(";;;").ofText("S1").facts.hidden);
    }

    void aTextTakesTheLiteralsOfItsSection() {
        QCOMPARE(CellFormat(R"(0;0;0;@" km")").ofText("2").text, "2 km");
        QCOMPARE(CellFormat(R"(0" km")").ofText("2").text, "2");
    }

    void theBuiltInFormatsAreKnown() {
        // The ids are those of ECMA-376, part 1, 18.8.30. Day 36526 is the first of the year 2000.
        QCOMPARE(CellFormat::builtIn(4).ofNumber(1250.5, false).facts.shown, "1,250.50");
        QCOMPARE(CellFormat::builtIn(9).ofNumber(0.5, false).text, "50%");
        QCOMPARE(CellFormat::builtIn(14).ofNumber(36526, false).text, "2000-01-01");
        QCOMPARE(CellFormat::builtIn(14).ofNumber(0, true).text, "1904-01-01");
        QCOMPARE(CellFormat::builtIn(49).ofNumber(0.5, false).text, "0.5");
    }
};

GRADELINE_SUBJECT(cell_format, CellFormatTest)

} // namespace gradeline::test

#include "cell_format_test.moc"
