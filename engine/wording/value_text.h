#pragma once

#include "engine/model/built_in_series.h"
#include "engine/model/description.h"
#include "engine/model/inputs.h"
#include "engine/wording/number_text.h"
#include "engine/wording/unit_names.h"

#include <string>
#include <vector>

// These functions read a field's value from text, and write it as text.
namespace gradeline {

/// The value that was read for a field.
struct ValueReading {
    FieldValue value;
    const Unit* unit = nullptr; ///< The unit of a number, or of the intensities of a rain table
};

/// Turns a chainage such as 1+250, or a station such as 12+50, into a number by removing its plus sign.
std::string withoutChainageSign(std::string_view text);

/// Returns the number that a text starts with. Throws an Error that names the field if there is none, or if it is
/// ambiguous.
NumberReading requireNumber(const Term& term, std::string_view text, NumberStyle style);

/// Reads a value, or throws an Error that names the field. A bare number takes `unit`; without one, it is an error for
/// any field that has a dimension.
ValueReading readValue(const Field& field, std::string_view text, NumberStyle style, const Unit* unit = nullptr);

/// Reads points such as "0 l/s: 40 m; 50 l/s: 35 m". Bare numbers take the given units, if any.
std::vector<PumpPoint> readPump(const Term& term, std::string_view text, NumberStyle style, const Unit* flow,
                                const Unit* head);

/// Does the same for a field of points, and returns them in the form that the field stores.
std::string readPoints(const Field& field, std::string_view text, NumberStyle style, std::array<const Unit*, 2> units);

/// Returns the text that reads back as this value. A number is written in this unit, with at most this many digits and
/// without the unit.
std::string valueText(const FieldValue& value, const Unit* unit, int digits, char decimalMark);

/// Returns the field `solve` of a method, which is not part of its form.
Field solveField(const Description& description);

/// Returns whether a field gives the rain in another way than as its intensity. The results show that in the same unit.
bool describesRain(const Term& term);

/// Inputs with the units that they were typed in.
struct TypedInputs {
    Inputs inputs;
    std::vector<std::pair<const Term*, const Unit*>> units;

    void add(const Term& term, ValueReading reading);
    /// Adds to the items that are checked elsewhere.
    void waive(std::string_view text);
};

/// A field's id with its text, as from the command line.
using Option = std::pair<std::string, std::string>;

/// Returns the options in a text such as "--size 500 --slope 4‰", whose values hold no spaces.
std::vector<Option> optionsIn(std::string_view text);
/// Returns the field that an option names. Throws if there is none, and suggests what may have been meant.
Field fieldNamed(const Description& description, std::string_view id);
TypedInputs readOptions(const Description& description, const std::vector<Option>& options,
                        const Catalogue& catalogue = builtInCatalogue());

} // namespace gradeline
