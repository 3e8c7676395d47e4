#pragma once

#include "engine/model/built_in_series.h"
#include "engine/model/description.h"
#include "engine/model/inputs.h"
#include "engine/wording/number_text.h"
#include "engine/wording/unit_names.h"

#include <string>
#include <vector>

// A field's value from text, and back.
namespace gradeline {

/// What a text gives for a field.
struct ValueReading {
    FieldValue value;
    const Unit* unit = nullptr; ///< Of a number, or of the intensities of a rain table
};

/// A chainage such as 1+250, or a station such as 12+50, is the number without its plus.
std::string withoutChainageSign(std::string_view text);

/// The number that a text starts with. Throws an Error that names the field if there is none, or it is in doubt.
NumberReading requireNumber(const Term& term, std::string_view text, NumberStyle style);

/// Reads a value, or throws an Error that names the field. A bare number takes `unit`; without one, it is an error for
/// any field that has a dimension.
ValueReading readValue(const Field& field, std::string_view text, NumberStyle style, const Unit* unit = nullptr);

/// Points such as "0 l/s: 40 m; 50 l/s: 35 m". Bare numbers take the given units, if any.
std::vector<PumpPoint> readPump(const Term& term, std::string_view text, NumberStyle style, const Unit* flow,
                                const Unit* head);

/// The same for a field of points, as that field holds them.
std::string readPoints(const Field& field, std::string_view text, NumberStyle style, std::array<const Unit*, 2> units);

/// The text that reads back as this value: a number in this unit, with at most this many digits and without the unit.
std::string valueText(const FieldValue& value, const Unit* unit, int digits, char decimalMark);

/// The field `solve` of a method, which is no part of its form.
Field solveField(const Description& description);

/// Whether a field gives the rain in another way than as its intensity. The results show that in the same unit.
bool describesRain(const Term& term);

/// Inputs with the units that they were typed in.
struct TypedInputs {
    Inputs inputs;
    std::vector<std::pair<const Term*, const Unit*>> units;

    void add(const Term& term, ValueReading reading);
    /// Adds to what is checked elsewhere.
    void waive(std::string_view text);
};

/// A field's id with its text, as from the command line.
using Option = std::pair<std::string, std::string>;

/// The options in a text such as "--size 500 --slope 4‰", whose values hold no spaces.
std::vector<Option> optionsIn(std::string_view text);
/// The field that an option names. Throws if there is none, and suggests what may have been meant.
Field fieldNamed(const Description& description, std::string_view id);
TypedInputs readOptions(const Description& description, const std::vector<Option>& options,
                        const Catalogue& catalogue = builtInCatalogue());

} // namespace gradeline
