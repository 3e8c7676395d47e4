#pragma once

#include "engine/documents/files/list_columns.h"

// What the user said the columns of earlier lists were. It is kept in the settings.
namespace gradeline {

std::vector<ColumnChoice> rememberedColumns();
/// Each replaces what was remembered for its heading.
void rememberColumns(const std::vector<ColumnChoice>& choices);

} // namespace gradeline
