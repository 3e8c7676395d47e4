#pragma once

#include "engine/jobs/line/lists/listed_line.h"
#include "engine/lists/list_method.h"

namespace gradeline {

/// Reads all rows of a table into reaches and manholes, as the kind of the method says. The options are those for all
/// rows.
ListedLine readListedRows(ListTable& table, const ListMethod& method, const Inputs& options);

} // namespace gradeline
