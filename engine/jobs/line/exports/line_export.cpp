#include "engine/jobs/line/exports/line_export.h"

#include "engine/jobs/line/line_table.h"

namespace gradeline {

QByteArray lineFile(const QString& ending, const DesignedLine& line, const QString& title, const Formatter& formatter,
                    char separator, char decimalMark) {
    if (ending == "xlsx")
        return projectWorkbook({lineTable(line, formatter, TableDetail::Everything)});
    if (ending == "csv")
        return lineCsv(line, {.units = formatter.units, .naming = Formatter::Naming::Id}, separator, decimalMark);
    return ending == "dxf" ? lineDxf(line, formatter) : lineSwmm(line, title);
}

} // namespace gradeline
