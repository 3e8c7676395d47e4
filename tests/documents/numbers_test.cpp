#include "engine/wording/formatter.h"
#include "tests/support/support.h"

namespace gradeline::test {

class NumbersTest : public QObject {
    Q_OBJECT

    static QString read(const QString& text, char mark) {
        const std::string utf8 = text.toStdString();
        const NumberReading reading = readNumber(utf8, {mark});
        if (reading.status == NumberReading::Status::Ambiguous)
            return "ambiguous";
        if (reading.status != NumberReading::Status::Read || !reading.rest.empty())
            return "refused";

        return QString::number(reading.value, 'g', 12);
    }

private Q_SLOTS:
    void readsUnderEitherMark_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("withPoint");
        QTest::addColumn<QString>("withComma");

        const auto row = [](const QString& text, const char* point, const char* comma) {
            QTest::newRow(text.toUtf8() + "|") << text << point << comma;
        };

        const auto both = [&](const QString& text, const char* value) { row(text, value, value); };
        both("0.013", "0.013");
        both("0,013", "0.013");
        both("1,5", "1.5");
        both("1.5", "1.5");
        row("1.500", "1.5", "ambiguous");
        row("1,500", "ambiguous", "1.5");
        row("118,125", "ambiguous", "118.125");
        both("1234,500", "1234.5");
        both("1,5000", "1.5");

        for (const char* space : {" ", "\u00A0", "\u202F", "\u2009", "'"})
            both(QString("1") + space + "500,5", "1500.5");

        both("1.500,5", "1500.5");
        both("1,500.5", "1500.5");
        row("1.234.567", "refused", "1234567");
        row("1,234,567", "1234567", "refused");
        both("1,310e-6", "1.31e-06");
        both("\u22125", "-5");
        both(" +.5 ", "0.5");
        both("5,", "5");

        for (const char* text : {"", "-", ".", "nan", "inf", "1e999", "1 5", "12 34 567", "1..5", "1,2,3", "1.5.",
                                 "0x10", "1e", "--1", "5x", "1,5 000", "١٢"})
            both(text, "refused");
    }

    void readsUnderEitherMark() {
        QFETCH(QString, text);
        QFETCH(QString, withPoint);
        QFETCH(QString, withComma);

        for (const Language& language : allLanguages())
            QCOMPARE(read(text, language.decimalMark), language.code == "en" ? withPoint : withComma);
    }

    void readsUnitsAsPeopleWriteThem() {
        const auto si = [](const Term& term, const char* text) {
            return std::get<double>(readValue({&term}, text, {}).value);
        };

        for (const char* text :
             {"118 l/s", "118L/s", "118 л/с", "424,8 m3/h", "424.8 m³/h", "0.118 M3/S", "118\u00A0l / s"})
            QCOMPARE(si(key::flow, text), 0.118);

        for (const char* text : {"4‰", "0,4 %", "4 permille", "1:250", "1 : 250", "1/250", "4 mm/m", "4 м/км"})
            QCOMPARE(si(key::slope, text), 0.004);
        QCOMPARE(si(key::fill, "60%"), 0.6);
        QCOMPARE(si(key::temperature, "68 °F"), 20.0);
        QCOMPARE(si(key::size, "DN 500"), 500.0);
        for (const char* text : {"4", "1:0", "1:", "1:250 %", "4 l/s"})
            QCOMPARE(errorOf([&] { si(key::slope, text); }).field(), "slope");
    }

    void everyUnitSymbolIsReadBackInEveryLanguage() {
        for (const Language& language : allLanguages()) {
            for (const Unit& unit : allUnits())
                QVERIFY2(unitNamed(unit.kind, language.translate(unit.symbol).toStdString()) == &unit,
                         qPrintable(language.translate(unit.symbol)));
        }
    }

    void writesNumbers() {
        QCOMPARE(numberText(0.440147, 4), "0.4401");
        QCOMPARE(numberText(9.99996, 4, ','), "10");
        QCOMPARE(numberText(496698.2, 4), "496698");
        QCOMPARE(numberText(-1.31e-6, 4, ','), "-1,31e-6");
        QCOMPARE(fixedText(-0.0001, 2), "0.00");
        QCOMPARE(Formatter().number(-1.31e-6), "−1.31·10⁻⁶");
        QCOMPARE(plainNumbers("−1.31·10⁻⁶ m·10"), "-1.31E-6 m·10");
    }

    void whatIsWrittenIsReadBack() {
        Random random(9);
        for (int round = 0; round < 20000; ++round) {
            const double value = random.logBetween(1e-12, 1e12);
            const char mark = random.chance(0.5) ? '.' : ',';
            const NumberReading reading = readNumber(numberText(value, round % 2 == 0 ? 4 : 17, mark), {mark});
            QCOMPARE(reading.status, NumberReading::Status::Read);
            COMPARE_NEAR(reading.value, value, round % 2 == 0 ? 5e-4 : 1e-15);
        }
    }
};

GRADELINE_SUBJECT(numbers, NumbersTest)

} // namespace gradeline::test

#include "numbers_test.moc"
