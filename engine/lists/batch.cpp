#include "engine/lists/batch.h"

#include "engine/files/csv.h"
#include "engine/model/validation.h"
#include "engine/model/verdict.h"
#include "engine/sewers/design_flow.h"
#include "engine/standards/registry.h"
#include "engine/wording/result_json.h"

#include <algorithm>
#include <deque>
#include <future>
#include <thread>

namespace gradeline {
namespace {

/// A result, with the unit that it is written in.
struct ResultColumn {
    const Term* term;
    const Unit* unit;
};

/// Writes the input's cells as they were, and then the results of every method that the file uses.
class CsvResults {
public:
    CsvResults(const PipeList& list, const Formatter& formatter)
        : m_list(list), m_table(list.table()), m_formatter(formatter) {
        const UnitChoice units = chooseUnits();
        for (const Standard* standard : list.standards()) {
            for (const Term* term : standard->description().results) {
                if (canArise(*term) && !hasResultColumn(*term))
                    m_results.push_back({term, &units.of(*term)});
            }
        }
    }

    [[nodiscard]] std::string header(bool withTitles) const {
        CsvWriter csv(m_table.separator(), m_table.decimalMark());
        if (withTitles)
            addTitleRows(csv);

        for (const ListColumn& column : m_table.columns()) {
            if (column.role != ListColumn::Role::OldResult)
                csv.text(column.heading);
        }
        for (const auto& [term, unit] : m_results)
            csv.text((isInput(*term) ? "result_" : "") + machineHeading(*term, *unit));
        for (const std::string_view heading : {"verdict", "not_checked", "failed_checks", "warnings", "error"})
            csv.text(heading);

        csv.endRow();
        return csv.buffer();
    }

    void add(CsvWriter& csv, const PipeRow& row) const {
        for (std::size_t index = 0; index < m_table.columns().size(); ++index) {
            if (m_table.columns()[index].role != ListColumn::Role::OldResult)
                csv.text(row.source.cell(index));
        }

        for (const ResultColumn& column : m_results) {
            std::optional<double> value;
            if (row.result)
                value = row.result->values.si(*column.term);

            if (value)
                csv.number(column.unit->fromSi(*value));
            else
                csv.text({});
        }

        const VerdictIds ids = row.result ? collectVerdictIds(*row.result) : VerdictIds();
        csv.text(row.result ? verdictId(row.result->verdict()) : "");
        csv.text(ids.unchecked);
        csv.text(ids.failed);
        csv.text(ids.warnings);

        std::string errorText;
        if (row.error)
            errorText = m_formatter(row.error->message()).toStdString();
        csv.text(errorText);
        csv.endRow();
    }

private:
    /// Returns the units of the formatter, with those that the list and its options use added.
    [[nodiscard]] UnitChoice chooseUnits() const {
        UnitChoice units = m_formatter.units;
        for (const ListColumn& column : m_table.columns()) {
            const Unit* unit = column.unitInForce();
            if (unit && !unit->reciprocal)
                units.chosen.emplace(column.term->id, unit->id);
        }

        for (const Standard* standard : m_list.standards()) {
            for (const auto& [term, unit] : m_list.fieldsFor(*standard).units) {
                if (!unit->reciprocal)
                    units.chosen.emplace(term->id, unit->id);
            }
        }
        return units;
    }

    [[nodiscard]] bool hasResultColumn(const Term& term) const {
        return std::ranges::any_of(m_results, [&](const ResultColumn& column) { return column.term->id == term.id; });
    }

    void addTitleRows(CsvWriter& csv) const {
        for (const ListRow& title : m_table.titleRows()) {
            for (const std::string& cell : title.cells)
                csv.text(cell);
            csv.endRow();
        }
    }

    /// The results of a box or of a design flow get columns only in a list that has their inputs.
    [[nodiscard]] bool canArise(const Term& term) const {
        if (std::ranges::count(designFlowResults, &term) > 0)
            return m_list.offers(key::perCapita) || m_list.offers(key::meanInflow) ||
                   m_list.offers(key::runoffCoefficient) || m_list.offers(key::coverCoefficient);
        return &term != &key::width || m_list.offers(key::height);
    }

    [[nodiscard]] bool isInput(const Term& term) const {
        return m_table.columnOf(term) &&
               std::ranges::any_of(allStandards(), [&](const Standard* standard) { return standard->findField(term); });
    }

    const PipeList& m_list;
    const ListTable& m_table;
    const Formatter& m_formatter;
    std::vector<ResultColumn> m_results;
};

void addJsonRow(std::string& json, const ListTable& table, const PipeRow& row, const Formatter& formatter) {
    if (!row.skipped.empty())
        return;
    if (row.error) {
        appendErrorJson(json, *row.error, formatter, row.source.line);
        return;
    }

    std::vector<JsonExtra> carried;
    for (std::size_t index = 0; index < std::min(table.columns().size(), row.source.cells.size()); ++index) {
        const ListColumn& column = table.columns()[index];
        if (PipeList::isCarried(column) && !column.heading.empty())
            carried.emplace_back(column.heading, row.source.cells[index]);
    }
    appendResultJson(json, row.result.value(), formatter, "columns", carried);
}

/// Some rows, calculated and written out.
struct Portion {
    std::size_t rows = 0;
    std::string text{};
    std::size_t failed = 0;
    std::vector<Message> reports{}; ///< They name the rows that have a fault of their own or are skipped.
    std::vector<UnreadColumn> unread{};
};

void addUnreadColumns(std::vector<UnreadColumn>& all, const std::vector<UnreadColumn>& more) {
    for (const UnreadColumn& unread : more) {
        if (std::ranges::count(all, unread.column, &UnreadColumn::column) == 0)
            all.push_back(unread);
    }
}

Portion calculatePortion(std::vector<ListRow> rows, const PipeList& list, const CsvResults* results,
                         const Formatter& formatter) {
    Portion portion{rows.size()};
    CsvWriter csv(list.table().separator(), list.table().decimalMark());
    PipeRow row;
    for (ListRow& source : rows) {
        std::swap(row.source, source);
        list.calculate(row);
        if (results)
            results->add(csv, row);
        else
            addJsonRow(csv.buffer(), list.table(), row, formatter);

        if (&source == rows.data()) // The other rows will be about as long as the first.
            csv.buffer().reserve(csv.buffer().size() * rows.size() * 5 / 4);

        if (row.error)
            ++portion.failed;
        if (row.ownError)
            portion.reports.push_back(row.ownError->message());
        if (!row.skipped.empty())
            portion.reports.push_back(row.skipped);
        addUnreadColumns(portion.unread, row.unreadColumns);
    }

    portion.text = std::move(csv.buffer());
    return portion;
}

std::vector<ListRow> readPortion(PipeList& list) {
    constexpr std::size_t rowsAtOnce = 512;
    std::vector<ListRow> rows;
    rows.reserve(rowsAtOnce);

    while (rows.size() < rowsAtOnce) {
        ListRow row;
        row.cells.reserve(list.table().columns().size());
        if (!list.read(row))
            break;
        rows.push_back(std::move(row));
    }
    return rows;
}

} // namespace

std::string machineHeading(const Term& term, const Unit& unit) {
    if (unit.id.empty())
        return std::string(term.id);
    return std::string(term.id) + " [" + std::string(unit.id) + ']';
}

BatchCount runBatch(PipeList& list, const Formatter& formatter, const BatchOutput& output) {
    std::optional<CsvResults> csv;
    if (output.format == BatchFormat::Csv) {
        csv.emplace(list, formatter);
        output.write(std::string(output.byteOrderMark ? CsvWriter::byteOrderMark : "") +
                     csv->header(output.withTitles));
    }

    const CsvResults* csvResults = csv ? &*csv : nullptr;

    // More portions run than there are cores, so that no core is idle while the oldest portion is waited for.
    const std::size_t maximumRunning = std::size_t{3} * std::clamp(std::thread::hardware_concurrency(), 1U, 8U);
    std::deque<std::future<Portion>> running;
    BatchCount count;
    bool hasMoreRows = true;
    while (!count.cancelled && (hasMoreRows || !running.empty())) {
        if (hasMoreRows && running.size() < maximumRunning) {
            std::vector<ListRow> rows = readPortion(list);
            hasMoreRows = !rows.empty();
            running.push_back(
                std::async(calculatePortion, std::move(rows), std::cref(list), csvResults, std::cref(formatter)));
            continue;
        }

        const Portion portion = running.front().get();
        running.pop_front();
        output.write(portion.text);
        if (output.reportRow)
            std::ranges::for_each(portion.reports, output.reportRow);

        count.rows += portion.rows;
        count.failed += portion.failed;
        addUnreadColumns(count.unread, portion.unread);

        if (portion.rows > 0 && output.progress) {
            const double fractionDone = static_cast<double>(count.rows) / static_cast<double>(list.table().rowCount());
            count.cancelled = !output.progress(fractionDone);
        }
    }
    return count;
}

} // namespace gradeline
