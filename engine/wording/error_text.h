#pragma once

#include "engine/model/description.h"
#include "engine/wording/formatter.h"

namespace gradeline {

/// Returns the message of an error, after the name of its field.
QString errorText(const Error& error, const Formatter& formatter, const Description* description = nullptr);

/// Returns what to tell the user about an exception that is not an Error, such as a lack of memory.
Error unexpectedError(const std::exception& fault);

} // namespace gradeline
