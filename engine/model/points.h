#pragma once

#include "engine/flow/root.h"
#include "engine/model/inputs.h"

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace gradeline {

// A field of points holds them as text in SI, such as "300:5e-05;600:4e-05". FieldValue is a released type, and another
// alternative would break the programs that visit it.

std::string formatPoints(std::span<const Sample> points);
/// Returns no points if the text is not of that form.
std::vector<Sample> parsePoints(std::string_view text);

/// Returns the table of a field such as a profile or a rain. It is empty if the field is not given.
std::vector<Sample> pointsOf(const Inputs& inputs, const Term& field);
/// Returns the inputs that give this table to the field.
Inputs inputsWithPoints(const Term& field, std::span<const Sample> points);

} // namespace gradeline
