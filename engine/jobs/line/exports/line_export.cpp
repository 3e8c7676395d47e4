#include "engine/jobs/line/exports/line_export.h"

#include "engine/jobs/line/line_table.h"

namespace gradeline {

QByteArray lineFile(const QString& ending, const DesignedLine& line, const QString& title, const Voice& voice,
                    char separator, char decimalMark) {
    if (ending == "xlsx")
        return projectWorkbook({lineTable(line, voice, TableDetail::Everything)});
    if (ending == "csv")
        return lineCsv(line, {.units = voice.units, .naming = Voice::Naming::Id}, separator, decimalMark);
    return ending == "dxf" ? lineDxf(line, voice) : lineSwmm(line, title);
}

} // namespace gradeline
