#include "ui/lists/list_preview.h"

#include "engine/model/limits.h"
#include "engine/wording/utf8.h"

namespace gradeline {

ListPreview ListPreview::ofHeadings(const ListTable& table, const QString& firstHeading, const Formatter& formatter) {
    ListPreview preview{.columns = table.columns()};
    preview.grid.headings = {firstHeading};

    for (std::size_t index = 0; index < preview.columns.size(); ++index) {
        const ListColumn& column = preview.columns[index];
        preview.grid.headings += toQt(column.heading).simplified().left(limit::nameLength);
        if (column.fault) {
            preview.doubtful += index;
            preview.doubts += formatter(column.fault->message());
        }
    }

    preview.grid.numeric.resize(preview.grid.headings.size());
    return preview;
}

void ListPreview::addRow(const QString& outcome, const ListRow& source) {
    GridRow row{.cells = {outcome}};
    for (const std::string& cell : source.cells)
        row.cells += toQt(cell).left(limit::nameLength);
    grid.rows += row;
}

void ListPreview::markCell(std::size_t column) {
    grid.rows.back().marked += leadingColumns + static_cast<int>(column);
}

void ListPreview::addDoubt(std::size_t column, const QString& reason) {
    markCell(column);
    if (!doubtful.contains(column))
        doubts += reason;
    doubtful += column;
}

void ListPreview::addFault(const QString& text) {
    faults += text.left(qsizetype{2} * limit::nameLength);
    grid.rows.back().failed = true;
    grid.rows.back().tip = faults.back();
}

void ListPreview::noteWithoutUnit(const ListTable& table, const std::vector<const ListColumn*>& lacking) {
    for (const ListColumn* column : lacking)
        withoutUnit += static_cast<std::size_t>(column - table.columns().data());
}

} // namespace gradeline
