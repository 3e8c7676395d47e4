#pragma once

#include "engine/model/description.h"
#include "engine/wording/formatter.h"

namespace gradeline {

/// The message, after the name of its field.
QString errorText(const Error& error, const Formatter& formatter, const Description* description = nullptr);

/// What to tell the user of an exception that is no Error, such as a lack of memory.
Error unforeseen(const std::exception& fault);

} // namespace gradeline
