#pragma once

#include "engine/calculations/calculation.h"

namespace gradeline {

inline constexpr Text streetTitle = Text::tr("A street with a side road");

/// Returns the worked example of a combined sewer, from resources/examples/street.csv.
Calculation streetExample();
/// Returns a short foul sewer to type over. The call names its method and options, as for `gradeline calc`.
Calculation startingLine(std::string_view call, UnitSystem system);

} // namespace gradeline
