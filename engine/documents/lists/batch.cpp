#include "engine/documents/lists/batch.h"

#include "engine/documents/text/result_json.h"
#include "engine/model/validation.h"
#include "engine/model/verdict.h"

#include <algorithm>

namespace gradeline {
namespace {

struct ResultColumn {
    const Term* term;
    const Unit* unit;
};

/// The input's cells as they were, then the results of every method that the file uses.
class CsvResults {
public:
    CsvResults(const PipeList& list, const Voice& voice)
        : m_table(list.table()), m_voice(voice), m_writer(m_table.separator(), m_table.decimalMark()) {
        UnitChoice units = voice.units;
        for (const ListColumn& column : m_table.columns()) {
            m_writer.text(column.heading);
            if (column.unit && !column.unit->reciprocal)
                units.chosen.emplace(column.term->id, column.unit->id);
        }
        for (const Standard* standard : list.standards()) {
            for (const Term* term : standard->description().results) {
                if (std::ranges::count(m_results, term->id,
                                       [](const ResultColumn& column) { return column.term->id; }) > 0)
                    continue;
                m_results.push_back({term, &units.of(*term)});
                m_writer.text((m_table.columnOf(*term) ? "result_" : "") +
                              machineHeading(*term, *m_results.back().unit));
            }
        }
        for (const std::string_view heading : {"verdict", "not_checked", "failed_checks", "warnings", "error"})
            m_writer.text(heading);
        m_writer.endRow();
    }

    std::string& buffer() { return m_writer.buffer(); }

    void add(const PipeRow& row) {
        for (std::size_t index = 0; index < m_table.columns().size(); ++index)
            m_writer.text(index < row.source.cells.size() ? std::string_view(row.source.cells[index])
                                                          : std::string_view());
        for (const ResultColumn& column : m_results) {
            if (const auto value = row.result ? row.result->values.si(*column.term) : std::nullopt)
                m_writer.number(column.unit->fromSi(*value));
            else
                m_writer.text({});
        }
        std::string unchecked;
        std::string failed;
        std::string warnings;
        const auto list = [](std::string& ids, std::string_view id, bool wanted) {
            if (wanted)
                ids.append(ids.empty() ? "" : " ").append(id);
        };
        if (row.result) {
            for (const OpenItem& item : row.result->openItems)
                list(unchecked, item.id, !item.waived);
            for (const Check& check : row.result->checks)
                list(failed, check.id, !check.passed);
            for (const Warning& warning : row.result->warnings)
                list(warnings, warning.id, true);
        }
        m_writer.text(row.result ? verdictId(row.result->verdict()) : "");
        m_writer.text(unchecked);
        m_writer.text(failed);
        m_writer.text(warnings);
        m_writer.text(row.error ? m_voice(row.error->message()).toStdString() : std::string());
        m_writer.endRow();
    }

private:
    const ListTable& m_table;
    const Voice& m_voice;
    CsvWriter m_writer;
    std::vector<ResultColumn> m_results;
};

void addJsonRow(std::string& json, const ListTable& table, const PipeRow& row, const Voice& voice) {
    if (row.error) {
        appendErrorJson(json, *row.error, voice, row.source.line);
        return;
    }
    std::vector<JsonExtra> carried;
    for (std::size_t index = 0; index < std::min(table.columns().size(), row.source.cells.size()); ++index) {
        const ListColumn& column = table.columns()[index];
        if (PipeList::isCarried(column) && !column.heading.empty())
            carried.emplace_back(column.heading, row.source.cells[index]);
    }
    appendResultJson(json, row.result.value(), voice, "columns", carried);
}

} // namespace

std::string machineHeading(const Term& term, const Unit& unit) {
    return std::string(term.id) + (unit.id.empty() ? "" : " [" + std::string(unit.id) + ']');
}

BatchCount runBatch(PipeList& list, const Voice& voice, const BatchOutput& output) {
    constexpr std::size_t rowsAtOnce = 128;
    std::optional<CsvResults> csv;
    std::string json;
    if (output.format == BatchFormat::Csv) {
        csv.emplace(list, voice);
        if (output.byteOrderMark)
            output.write(CsvWriter::byteOrderMark);
    }
    std::string& buffer = csv ? csv->buffer() : json;

    BatchCount count;
    for (PipeRow row; !count.cancelled && list.next(row);) {
        if (csv)
            csv->add(row);
        else
            addJsonRow(json, list.table(), row, voice);
        if (row.error) {
            ++count.failed;
            if (output.reportRow)
                output.reportRow(*row.error);
        }
        if (++count.rows % rowsAtOnce == 0) {
            output.write(buffer);
            buffer.clear();
            count.cancelled = output.progress && !output.progress(static_cast<double>(count.rows) /
                                                                  static_cast<double>(list.table().rowCount()));
        }
    }
    output.write(buffer);
    return count;
}

} // namespace gradeline
