#pragma once

#include "engine/files/encoding.h"
#include "ui/widgets/widgets.h"

namespace gradeline {

/// Creates a list of the encodings. Its first entry lets the program detect the encoding.
ChoiceBox* encodingBox(const Formatter& formatter);

/// Returns the chosen encoding, or nothing if it is to be detected.
std::optional<Encoding> selectedEncoding(const ChoiceBox& box);

} // namespace gradeline
