#include "engine/jobs/line/exports/line_export.h"

#include "engine/jobs/line/line_kind.h"
#include "engine/jobs/line/line_table.h"

namespace gradeline {
namespace {

QByteArray writeWorkbook(const ExportRequest& request) {
    return projectWorkbook({lineTable(*designedLineOf(request.outcome), request.formatter, TableDetail::Everything)});
}

QByteArray writeCsv(const ExportRequest& request) {
    const Formatter withIds{.units = request.formatter.units, .naming = Formatter::Naming::Id};
    return lineCsv(*designedLineOf(request.outcome), withIds, request.csvSeparator, request.csvDecimalMark);
}

QByteArray writeDxf(const ExportRequest& request) {
    return lineDxf(*designedLineOf(request.outcome), request.formatter);
}

QByteArray writeSwmm(const ExportRequest& request) {
    return lineSwmm(*designedLineOf(request.outcome), request.title);
}

} // namespace

std::vector<FileFormat> lineFileFormats() {
    return {{"xlsx", Text::tr("Excel workbook"), writeWorkbook},
            {"csv", Text("CSV"), writeCsv},
            {"dxf", Text::tr("Long section as DXF"), writeDxf},
            {"inp", Text::tr("Input file for SWMM"), writeSwmm}};
}

} // namespace gradeline
