#pragma once

#include "engine/calculations/calculation.h"
#include "engine/jobs/line/lists/line_tables.h"
#include "engine/jobs/line/lists/listed_line.h"
#include "engine/lines/line.h"
#include "engine/lists/list_method.h"

namespace gradeline {

/// A line as people keep it in a CSV file or a workbook, with or without a table of manholes, read whole.
class LineList {
public:
    /// The options go for every row that has none of its own. Throws an Error for a fault of theirs, and one Error with
    /// all faults of the whole file.
    LineList(QIODevice& device, const Standard& standard, const TypedInputs& options, const Catalogue& catalogue,
             const ListOptions& reading = {}, UnitSystem system = UnitSystem::Metric,
             const ManholeSource& manholeSource = {});
    LineList(const LineList&) = delete;
    LineList& operator=(const LineList&) = delete;

    [[nodiscard]] const LineTables& tables() const { return m_tables; }
    /// How the columns of the two tables are read. The second is null if there is no table of manholes.
    [[nodiscard]] const ListMethod& method() const { return m_method; }
    [[nodiscard]] const ListMethod* manholeMethod() const { return m_manholeMethod ? &*m_manholeMethod : nullptr; }
    /// It shows neither the faults of the rows nor the remarks on them, which the reaches have.
    [[nodiscard]] const Calculation& calculation() const { return m_calculation; }
    /// In the order of the calculation's rows. Their faults say where they are.
    [[nodiscard]] const std::vector<ListedReach>& reaches() const { return m_reaches; }
    [[nodiscard]] const std::vector<Message>& skippedRows() const { return m_skippedRows; }

    /// What keeps all rows from a result: columns without units, and inputs that are missing everywhere.
    [[nodiscard]] std::vector<Message> faultsOfWholeList() const;
    [[nodiscard]] std::optional<Error> firstFault() const;
    /// Each column that was left aside, once.
    [[nodiscard]] std::vector<Message> unreadColumns() const;

    /// With the faults of its rows, and with what the list says beside its inputs.
    [[nodiscard]] DesignedLine design() const;
    /// The error of a reach, with its line and column.
    [[nodiscard]] Error located(std::size_t reach, const Error& error) const;

private:
    void requireSoundHeaders(const ListOptions& reading) const;
    void takeUnitsOf(const ListTable& table);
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
