#pragma once

#include "ui/document/document.h"

namespace gradeline {

/// Asks for a file, and writes the calculation in view in one of the formats of its kind. It shows its own errors.
/// Returns the path that was written, which is empty if there is none.
QString askAndExport(const Document& document, QWidget* parent);

} // namespace gradeline
