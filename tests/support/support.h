#pragma once

#include "engine/calculations/calculation.h"
#include "engine/lines/line.h"
#include "engine/lists/series_file.h"
#include "engine/model/keys.h"
#include "engine/standards/registry.h"
#include "engine/wording/utf8.h"
#include "engine/wording/value_text.h"

#include <QTest>

#include <functional>
#include <random>

/// Makes a test class the subject of this name, which is that of its file without "_test.cpp".
#define GRADELINE_SUBJECT(name, Class)                                                                                 \
    const bool name##Subject = gradeline::test::addSubject(#name, []() -> QObject* { return new (Class); });

/// Compares two numbers to a relative tolerance.
#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    QCOMPARE(gradeline::test::difference(actual, expected, tolerance), QString())

namespace gradeline::test {

bool addSubject(const char* name, QObject* (*make)());

bool isNear(double actual, double expected, double tolerance);
/// Empty if they are near.
QString difference(double actual, double expected, double tolerance);

/// As `gradeline calc` would, from "a110 --size 500 …", whose values hold no spaces.
Result calc(const QString& line);
/// Throws if it has none.
Result resultOf(const Calculation& calculation);
/// A value in SI by its id.
std::optional<double> findValue(const Result& result, std::string_view id);
/// Throws if it is absent. A NaN would not do, since QCOMPARE takes two of them as equal.
double valueOf(const Result& result, std::string_view id);
/// The error that the work throws; one with the field "no error" if it throws none.
Error errorOf(const std::function<void()>& work);
QString english(const Message& message);

QString dataPath(const QString& name);
/// A path in a folder that is removed when the test ends.
QString scratchPath(const QString& name);
QByteArray contentsOf(const QString& path);
QString writeScratch(const QString& name, const QByteArray& bytes);

struct Finished {
    int status = -1;
    QByteArray out;
    QString errors;
};
Finished runProgram(const QString& program, const QStringList& arguments, const QStringList& environment = {},
                    const QByteArray& input = {});
/// The real program, without a display.
Finished gradeline(const QStringList& arguments, const QStringList& environment = {});
/// The environment of a user in a locale such as "de_DE". It is compiled here, as few machines have it. Windows has no
/// such thing.
QStringList inLocale(const QString& name);
/// One of the files inside a workbook, by unzip.
QByteArray workbookPart(const QString& path, const QString& name);
/// The text of each page, by Poppler.
QStringList pdfPages(const QByteArray& pdf);

/// A number from the environment, for longer runs than the usual ones.
int countFromEnvironment(const char* name, int usual);

/// Random numbers that are the same with every standard library.
class Random {
public:
    explicit Random(unsigned seed) : m_engine(seed) {}

    double between(double least, double most) {
        return least + (most - least) * static_cast<double>(m_engine() >> 11U) * 0x1p-53;
    }
    double logBetween(double least, double most) { return std::exp(between(std::log(least), std::log(most))); }
    bool chance(double share) { return between(0.0, 1.0) < share; }
    std::size_t below(std::size_t count) { return m_engine() % count; }
    template <class List>
    auto oneOf(const List& list) {
        return *std::next(std::begin(list),
                          static_cast<std::ptrdiff_t>(below(static_cast<std::size_t>(std::size(list)))));
    }

private:
    std::mt19937_64 m_engine;
};

/// Some random inputs take seconds to simulate. This allowance is enough for the usual ones.
inline constexpr double briefWork = 1e7;
/// The result of a random job; nothing if it has none, or needs more than that.
std::optional<Result> briefly(const Standard& standard, const Inputs& inputs);

/// Inputs for one of the standard's unknowns. Usual ones lie in the range of real pipes; the others anywhere in, at the
/// ends of and beyond the ranges of the fields.
Inputs randomInputs(const Standard& standard, Random& random, bool usual);
/// Usual inputs that more often have rules, limits and waivers, so that all three verdicts come up.
Inputs randomJob(const Standard& standard, Random& random);
/// A few reaches with usual values. Any field may be given for all of them, for some, or not at all.
Line randomMixedLine(Random& random);
/// Gives a field a random value.
void addRandomValue(Inputs& inputs, const Field& field, Random& random, bool usual);
QString describe(const Standard& standard, const Inputs& inputs);

} // namespace gradeline::test
