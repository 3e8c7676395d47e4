#pragma once

#include "engine/model/keys.h"
#include "engine/model/result.h"
#include "engine/wording/formatter.h"

#include <QList>

#include <array>

// The words and figures of a result, as the window, the sheet and the command line all give them.
namespace gradeline {

inline constexpr std::array<const Term*, 5> constantTerms{&key::gravity, &key::viscosity, &key::density,
                                                          &key::elasticModulus, &key::surgeWall};

/// A term and its value in words.
struct ValueLine {
    const Term* term = nullptr;
    QString value; ///< With its unit
};

/// The value that the inputs give a field, with its unit.
QString fieldText(const Field& field, const Inputs& inputs, const Formatter& formatter);
/// As in "Flow depth: 220.1 mm".
QString answerText(const Result& result, const Formatter& formatter);

/// What was given, with the choices that were left at their defaults.
QList<ValueLine> inputLines(const Result& result, const Formatter& formatter);
QList<ValueLine> constantLines(const Result& result, const Formatter& formatter);
QList<ValueLine> resultLines(const Result& result, const Formatter& formatter);

/// The values that a field admits, and its default; empty for a list of series, points or fittings.
QString admittedText(const Field& field, const Formatter& formatter);

/// The citation, which says so if the method is from secondary sources.
QString publicationText(const Description& description, const Formatter& formatter);

/// The method with its citation, for a sheet.
QString methodText(const Description& description, const Formatter& formatter);

/// A result with its unit. What a simulation reached before it had to stop is marked as a lower bound.
QString resultText(const Result& result, Measure value, const Formatter& formatter,
                   int digits = Formatter::resultDigits);

} // namespace gradeline
