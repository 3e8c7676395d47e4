#include "tests/support/support.h"

#include <cmath>

namespace gradeline::test {

/// Checks the ways in which designers write values.
class TypingTest : public QObject {
    Q_OBJECT

    static double read(const Term& term, std::string_view text) {
        return std::get<double>(readValue({&term}, text, {}).value);
    }

private Q_SLOTS:
    void slopesFlowsAndHeadsAreReadAsTheTradeWritesThem() {
        for (const char* text : {"1 in 200", "1in200", "1 zu 200", "1/200", "0.5 ft/100ft", "0.06 in/ft"})
            COMPARE_NEAR(read(key::slope, text), 0.005, 1e-14);
        COMPARE_NEAR(read(key::slope, "1/4 in/ft"), 1.0 / 48.0, 1e-14);
        COMPARE_NEAR(read(key::flow, "50000 gpd"), 0.00219063182, 1e-8);
        COMPARE_NEAR(read(key::flow, "86400 l/d"), 0.001, 1e-14);
        for (const char* text : {"8.64 MLD", "8.64 Ml/d"})
            COMPARE_NEAR(read(key::flow, text), 0.1, 1e-14);

        COMPARE_NEAR(read(key::headLoss, "0.981 bar"), 10.0, 1e-14);
        COMPARE_NEAR(read(key::staticHead, "10 psi"), 7.02829, 1e-5);
        QCOMPARE(read(key::diameter, "Ø 300 mm"), 0.3);
        for (const auto& wrong : {std::pair<const Term*, const char*>{&key::length, "2 bar"},
                                  {&key::slope, "1 in"},
                                  {&key::slope, "1/4 %"},
                                  {&key::flow, "5 ml/d"}})
            QCOMPARE(errorOf([&] { read(*wrong.first, wrong.second); }).field(), wrong.first->id);
    }

    void aSizeSaysItsUnitAndItsShape() {
        QCOMPARE(calc("manning --size 8in --slope 1%").pipe.series->id, "ads-inch");
        QCOMPARE(valueOf(calc("a110 --size DN900/1350 --slope 2‰"), "height"), 1.35);
        QCOMPARE(calc("a110 --size 2000x1500 --slope 2‰").pipe.shape, Shape::Mouth);
        for (const char* line :
             {"a110 --size 900/1350 --shape circle --slope 2‰", "a110 --size 900/1000 --slope 2‰",
              "korsis --size 250/216 --slope 2‰", "colebrook --series steel-threaded --size 15in --flow 1l/s",
              "a110 --size 300cm --slope 2‰"})
            QCOMPARE(errorOf([&] { calc(line); }).field(), "size");
    }

#ifndef Q_OS_WIN
    void theDecimalMarkFollowsTheRegion() {
        const auto text = [](const char* locale, const QStringList& more = {}) {
            return gradeline(QStringList{"calc", "a110", "--size", "500", "--slope", "4.5‰"} + more, inLocale(locale))
                .out;
        };

        QVERIFY(text("es_MX").contains("4.5"));
        QVERIFY(text("es_MX").contains("Pendiente"));
        QVERIFY(text("es_MX", {"--lang", "es"}).contains("4.5"));
        QVERIFY(text("es_MX", {"--lang", "de"}).contains("4,5"));
        QVERIFY(text("es_ES").contains("4,5"));
    }
#endif

    void quickDigitsAreThoseOfTheLibrary() {
        Random random(5);
        for (int round = 0; round < 100'000; ++round) {
            const int digits = 1 + static_cast<int>(random.below(8));
            const double raw = random.logBetween(1e-4, 1e9) * (random.chance(0.2) ? -1.0 : 1.0);

            // Multiples of an eighth give ties in the rounding.
            const double value = random.chance(0.3) && std::abs(raw) > 1.0 ? std::round(raw * 8.0) / 8.0 : raw;
            const int decimals = std::max(0, digits - 1 - static_cast<int>(std::floor(std::log10(std::abs(value)))));
            QCOMPARE(QByteArray::fromStdString(numberText(value, digits)).toDouble(),
                     QByteArray::fromStdString(fixedText(value, decimals)).toDouble());
        }

        for (const char* text :
             {"0.1", "118.5", "4.35", "123456789.12345", "0.30000000000001", "007", "1234567890123456789"})
            QVERIFY2(readNumber(text, {}).value == QByteArray(text).toDouble(), text);
        QCOMPARE(numberText(0.00012, 7, ',') + ' ' + numberText(-9.9999999, 4) + ' ' + numberText(1200.0, 2),
                 "0,00012 -10 1200");
    }
};

GRADELINE_SUBJECT(typing, TypingTest)

} // namespace gradeline::test

#include "typing_test.moc"
