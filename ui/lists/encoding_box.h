#pragma once

#include "engine/files/encoding.h"
#include "ui/widgets/widgets.h"

namespace gradeline {

/// A list of the encodings, whose first entry has the program find it.
ChoiceBox* encodingBox(const Formatter& formatter);

/// Nothing for its first entry.
std::optional<Encoding> encodingIn(const ChoiceBox& box);

} // namespace gradeline
