#include "engine/model/verdict.h"
#include "engine/wording/verdict_text.h"
#include "tests/support/support.h"

namespace gradeline::test {

/// Runs the rows of tests/data/cases.txt. The head of that file explains them.
class CasesTest : public QObject {
    Q_OBJECT

    /// Tests an expectation such as "pass:capacity", or "fail:max_fill@0.7", which also gives the limit.
    static bool holdsForCheck(const QString& expectation, const Result& result) {
        const std::string name = expectation.section(':', 1).toStdString();
        const Check* check = result.findCheck(name.substr(0, name.find('@')));
        if (!check)
            return false;

        const bool hasExpectedOutcome = check->passed == expectation.startsWith("pass:");
        const bool advisesOnlyOnFailure = check->passed == check->advice.empty();
        const bool hasExpectedLimit =
            !expectation.contains('@') || isNear(check->limit, expectation.section('@', 1).toDouble(), 1e-3);
        return hasExpectedOutcome && advisesOnlyOnFailure && hasExpectedLimit;
    }

    static bool holds(const QString& expectation, const Result& result) {
        const std::string name = expectation.section(':', 1).toStdString();
        if (expectation.startsWith("warns:") || expectation.startsWith("quiet:"))
            return result.warns(name) == expectation.startsWith("warns:");
        if (expectation.startsWith("verdict:"))
            return verdictId(result.verdict()) == name;
        if (expectation.startsWith("open:") || expectation.startsWith("closed:"))
            return (result.findOpenItem(name) && !result.findOpenItem(name)->waived) == expectation.startsWith("open:");
        if (expectation.startsWith("note:"))
            return std::ranges::count(result.notes, name, &Note::id) > 0;
        if (expectation.startsWith("unchecked:"))
            return result.findCheck(name) == nullptr;
        if (expectation.startsWith("pass:") || expectation.startsWith("fail:"))
            return holdsForCheck(expectation, result);
        if (expectation.startsWith('!'))
            return !findValue(result, expectation.mid(1).toStdString());

        const QString wanted = expectation.section('=', 1);
        const double actual = valueOf(result, expectation.section('=', 0, 0).toStdString());
        const double tolerance = std::max(wanted.section('~', 1).toDouble(), 1e-12);
        return isNear(actual, wanted.section('~', 0, 0).toDouble(), tolerance);
    }

private Q_SLOTS:
    void cases_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("expected");

        for (const QString& row :
             QString::fromUtf8(contentsOf(dataPath("cases.txt"))).split('\n', Qt::SkipEmptyParts)) {
            if (!row.startsWith('#'))
                QTest::newRow(row.section(" => ", 0, 0).toUtf8())
                    << row.section(" => ", 0, 0) << row.section(" => ", 1);
        }
    }

    void cases() {
        QFETCH(QString, line);
        QFETCH(QString, expected);

        if (expected.startsWith("wrong:") || expected.startsWith("unsolved:")) {
            const Error error = errorOf([&] { calc(line); });
            QCOMPARE(toQt(error.field()), expected.section(' ', 0, 0).section(':', 1));
            QCOMPARE(error.cause() == Error::Cause::Input, expected.startsWith("wrong:"));
            QVERIFY2(english(error.message()).contains(expected.section(' ', 1)), qPrintable(english(error.message())));

            return;
        }

        const Result result = calc(line);
        for (const QString& expectation : expected.split(' ')) {
            const double actual = findValue(result, expectation.section('=', 0, 0).toStdString()).value_or(qQNaN());
            QVERIFY2(holds(expectation, result), qPrintable(expectation + QString(" (%1)").arg(actual, 0, 'g', 9)));
        }
    }

    void adviceAndNotesNameThePipe() {
        const Result weak =
            calc("colebrook --series pe100-sdr26 --size 225 --length 1km --static-head 75m --flow 45l/s");
        QCOMPARE(english(weak.findCheck("pressure_rating")->advice), "Take PE100 SDR 17, DN/OD 225.");

        // This is example 2 of the book.
        const Result large = calc("shevelev --size 600 --flow 179l/s --economic-factor 0.75");
        QVERIFY(english(large.warnings.at(0).message).endsWith("is DN 400."));

        const Result sized = calc("korsis --flow 25l/s --slope 4.5‰");
        QCOMPARE(english(sized.notes.at(0).message), "DN/OD 250 was chosen because DN/OD 200 does not meet: Capacity "
                                                     "(1.209 > 1.083), Maximum fill ratio (1 > 0.6).");
    }

    void adviceNeverLeadsInACircle() {
        const auto advice = [](const QString& line, std::string_view id) {
            return english(calc(line).findCheck(id)->advice);
        };

        QVERIFY(advice("korsis --size 200 --slope 150‰ --flow 90l/s", "max_velocity").startsWith("No slope suits"));
        QCOMPARE(advice("korsis --size 200 --slope 53.5‰ --flow 90l/s", "max_fill"), "Take DN/OD 250.");
        QCOMPARE(advice("colebrook --size 150 --velocity 3m/s --max-velocity 2m/s", "max_velocity"),
                 "For this flow of 53.01 l/s, take DN 200.");
        QVERIFY(advice("colebrook --size 200 --flow 40l/s --length 1km --static-head 120m --pressure-rating 10bar",
                       "pressure_rating")
                    .contains("rated for at least 13 bar"));
    }

    void aComparisonNeverContradictsItsVerdict() {
        const auto shown = [](const QString& line, std::string_view id) {
            return comparisonText(*calc(line).findCheck(id), {}).replace(u'\u00A0', u' ');
        };

        QCOMPARE(shown("korsis --size 400 --slope 9‰ --fill 0.704", "max_fill"), "0.70 ≤ 0.70");
        QCOMPARE(shown("korsis --size 400 --slope 9‰ --fill 0.706", "max_fill"), "0.71 > 0.70");
        QCOMPARE(shown("korsis --size 400 --slope 9‰ --fill 0.829 --max-fill 0.827", "max_fill"), "0.829 > 0.827");
        QCOMPARE(shown("a110 --size 400 --slope 9‰ --flow-ratio 1.003 --max-utilisation 1", "capacity"),
                 "1.003 > 1.000");
    }
};

GRADELINE_SUBJECT(cases, CasesTest)

} // namespace gradeline::test

#include "cases_test.moc"
