#pragma once

#include "engine/calculations/calculation.h"
#include "engine/jobs/line/lists/line_tables.h"
#include "engine/jobs/line/lists/listed_line.h"
#include "engine/lines/line.h"
#include "engine/lists/list_method.h"

namespace gradeline {

/// Reads a whole line from a CSV file or a workbook as people keep it, with or without a table of manholes.
class LineList {
public:
    /// The options apply to every row that has no value of its own. Throws an Error for a fault in the options, and
    /// one Error with all faults of the whole file.
    LineList(QIODevice& device, const Standard& standard, const TypedInputs& options, const Catalogue& catalogue,
             const ListOptions& reading = {}, UnitSystem system = UnitSystem::Metric,
             const ManholeSource& manholeSource = {});
    LineList(const LineList&) = delete;
    LineList& operator=(const LineList&) = delete;

    [[nodiscard]] const LineTables& tables() const { return m_tables; }
    /// These say how the columns of the two tables are read. The second is null if there is no table of manholes.
    [[nodiscard]] const ListMethod& method() const { return m_method; }
    [[nodiscard]] const ListMethod* manholeMethod() const { return m_manholeMethod ? &*m_manholeMethod : nullptr; }
    /// The calculation holds neither the faults of the rows nor the remarks on them. Those are in reaches().
    [[nodiscard]] const Calculation& calculation() const { return m_calculation; }
    /// The reaches are in the order of the calculation's rows. Their faults name their place in the list.
    [[nodiscard]] const std::vector<ListedReach>& reaches() const { return m_reaches; }
    [[nodiscard]] const std::vector<Message>& skippedRows() const { return m_skippedRows; }

    /// Returns what keeps all rows from a result: columns without units, and inputs that are missing everywhere.
    [[nodiscard]] std::vector<Message> faultsOfWholeList() const;
    [[nodiscard]] std::optional<Error> firstFault() const;
    /// Returns one message for each column that was not read.
    [[nodiscard]] std::vector<Message> unreadColumns() const;

    /// Designs the line, and adds the faults of its rows and what the list says beside its inputs.
    [[nodiscard]] DesignedLine design() const;
    /// Returns the error of a reach, with its line and column in the list.
    [[nodiscard]] Error located(std::size_t reach, const Error& error) const;

private:
    void requireValidHeaders(const ListOptions& reading) const;
    void adoptColumnUnits(const ListTable& table);
    void readRows();
    void readManholeTable();
    ReachRow completeReach(ListedReach& reach);
    [[nodiscard]] Message unitsMessage() const;

    const Catalogue& m_catalogue;
    Inputs m_options;
    LineTables m_tables;
    ListMethod m_method;
    std::optional<ListMethod> m_manholeMethod;
    Calculation m_calculation;
    std::vector<ListedReach> m_reaches;
    std::vector<Message> m_skippedRows;
    std::set<const Term*> m_optionsTakenByRows;
};

} // namespace gradeline
