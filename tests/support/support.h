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

/// Registers a test class as a subject. The name is that of its file without "_test.cpp".
#define GRADELINE_SUBJECT(name, Class)                                                                                 \
    const bool name##Subject = gradeline::test::addSubject(#name, []() -> QObject* { return new (Class); });

/// Compares two numbers to a relative tolerance.
#define COMPARE_NEAR(actual, expected, tolerance)                                                                      \
    QCOMPARE(gradeline::test::difference(actual, expected, tolerance), QString())

namespace gradeline::test {

bool addSubject(const char* name, QObject* (*make)());

bool isNear(double actual, double expected, double tolerance);
/// Describes how two numbers differ. The text is empty if they are near.
QString difference(double actual, double expected, double tolerance);

/// Calculates as `gradeline calc` would, from a line such as "a110 --size 500 …". The values hold no spaces.
Result calc(const QString& line);
/// Returns the result of a calculation. Throws if it has none.
Result resultOf(const Calculation& calculation);
/// Finds a value, in SI units, by its id.
std::optional<double> findValue(const Result& result, std::string_view id);
/// Throws if the value is absent. A NaN would not do, since QCOMPARE takes two of them as equal.
double valueOf(const Result& result, std::string_view id);
/// Returns the error that the work throws, or one with the field "no error" if it throws none.
Error errorOf(const std::function<void()>& work);
QString english(const Message& message);

QString dataPath(const QString& name);
/// Returns a path in a folder that is removed when the test ends.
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
/// Runs the real program, without a display.
Finished gradeline(const QStringList& arguments, const QStringList& environment = {});
/// Returns the environment of a user in a locale such as "de_DE". The locale is compiled here, as few machines have it.
/// This does not work on Windows.
QStringList inLocale(const QString& name);
/// Reads one of the files inside a workbook, with unzip.
QByteArray workbookPart(const QString& path, const QString& name);
/// Returns the text of each page, as Poppler reads it.
QStringList pdfPages(const QByteArray& pdf);

/// Reads a number from the environment, for longer runs than the usual ones.
int countFromEnvironment(const char* name, int usual);

/// Gives random numbers that are the same with every standard library.
class Random {
public:
    explicit Random(unsigned seed) : m_engine(seed) {}

    double between(double minimum, double maximum) {
        return minimum + (maximum - minimum) * static_cast<double>(m_engine() >> 11U) * 0x1p-53;
    }
    double logBetween(double minimum, double maximum) {
        return std::exp(between(std::log(minimum), std::log(maximum)));
    }
    bool chance(double share) { return between(0.0, 1.0) < share; }
    std::size_t below(std::size_t count) { return m_engine() % count; }
    template <class List>
    auto oneOf(const List& list) {
        const std::size_t index = below(static_cast<std::size_t>(std::size(list)));
        return *std::next(std::begin(list), static_cast<std::ptrdiff_t>(index));
    }

private:
    std::mt19937_64 m_engine;
};

/// Some random inputs take seconds to simulate. This allowance is enough for the usual ones.
inline constexpr double briefWork = 1e7;
/// Returns the result of a random job. Returns nothing if it has none, or needs more work than that allowance.
std::optional<Result> briefly(const Standard& standard, const Inputs& inputs);

/// Returns inputs for one of the standard's unknowns. Usual ones lie in the range of real pipes. The others lie
/// anywhere in the ranges of the fields, at their ends or beyond them.
Inputs randomInputs(const Standard& standard, Random& random, bool usual);
/// Returns usual inputs that more often have rules, limits and waivers, so that all three verdicts come up.
Inputs randomJob(const Standard& standard, Random& random);
/// Returns a few reaches with usual values. Any field may be given for all of them, for some, or not at all.
Line randomMixedLine(Random& random);
/// Gives a field a random value.
void addRandomValue(Inputs& inputs, const Field& field, Random& random, bool usual);
QString describe(const Standard& standard, const Inputs& inputs);

} // namespace gradeline::test
