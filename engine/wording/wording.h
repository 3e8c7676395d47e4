#pragma once

#include "engine/model/keys.h"
#include "engine/model/result.h"
#include "engine/wording/formatter.h"

#include <QList>

#include <array>

// These functions give the words and figures of a result. The window, the sheet and the command line all use them.
namespace gradeline {

inline constexpr std::array<const Term*, 5> constantTerms{&key::gravity, &key::viscosity, &key::density,
                                                          &key::elasticModulus, &key::surgeWall};

/// A term and its value in words.
struct ValueLine {
    const Term* term = nullptr;
    QString value; ///< It includes the unit.
};

/// Returns the value that the inputs give a field, with its unit.
QString fieldText(const Field& field, const Inputs& inputs, const Formatter& formatter);
/// Returns the main result, as in "Flow depth: 220.1 mm".
QString answerText(const Result& result, const Formatter& formatter);

/// Returns the inputs that were given, and the choices that were left at their defaults.
QList<ValueLine> inputLines(const Result& result, const Formatter& formatter);
QList<ValueLine> constantLines(const Result& result, const Formatter& formatter);
QList<ValueLine> resultLines(const Result& result, const Formatter& formatter);

/// Returns the values that a field allows, and its default. It is empty for a list of series, points or fittings.
QString allowedValuesText(const Field& field, const Formatter& formatter);

/// Returns the citation, which says so if the method is from secondary sources.
QString publicationText(const Description& description, const Formatter& formatter);

/// Returns the method with its citation, for a sheet.
QString methodText(const Description& description, const Formatter& formatter);

/// Returns a result with its unit. What a simulation reached before it had to stop is marked as a lower bound.
QString resultText(const Result& result, Measure value, const Formatter& formatter,
                   int digits = Formatter::resultDigits);

} // namespace gradeline
