#pragma once

#include "engine/model/catalogue.h"
#include "engine/model/description.h"
#include "engine/model/inputs.h"
#include "engine/wording/number_text.h"

namespace gradeline {

/// A size as it is written: DN 500, 8in, or an egg's DN 900/1350.
struct SizeLabel {
    double number = 0.0;
    std::optional<bool> inInches{}; ///< It is set only if the label has a unit.
    std::optional<double> height{};
};

/// Returns the text without the Ø before a number.
std::string_view withoutDiameterSign(std::string_view text);
/// Returns the text without the Ø or the DN before a number.
std::string_view withoutSizeSign(std::string_view text);

/// Reads a size. A bare number takes `unit`, if there is one. Throws an Error for the field `size`.
SizeLabel readSizeLabel(std::string_view text, NumberStyle style, const Unit* unit = nullptr);

/// Chooses the shape or the series that a label calls for, if the inputs leave them open, and throws if they differ.
void applySizeLabel(Inputs& inputs, const SizeLabel& label, const Description& description, const Catalogue& catalogue);

} // namespace gradeline
