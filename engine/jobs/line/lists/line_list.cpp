#include "engine/jobs/line/lists/line_list.h"

#include "engine/calculations/edits.h"
#include "engine/jobs/line/line_kind.h"
#include "engine/jobs/line/lists/cumulative_values.h"
#include "engine/jobs/line/lists/line_options.h"
#include "engine/jobs/line/lists/listed_rows.h"
#include "engine/jobs/line/lists/manhole_values.h"
#include "engine/jobs/line/lists/missing_inputs.h"
#include "engine/jobs/line/lists/reach_length.h"
#include "engine/lines/given.h"
#include "engine/lines/line_description.h"
#include "engine/lines/line_verdict.h"
#include "engine/lines/unused_inputs.h"
#include "engine/lists/list_terms.h"
#include "engine/lists/unread_column.h"

namespace gradeline {
namespace {

/// Returns the fields that are shown in the unit of a column with this term.
std::vector<const Term*> termsShownLike(const Term& term) {
    if (&term == &listKey::ground)
        return {&key::upstreamGround, &key::downstreamGround};
    if (&term == &listKey::invert)
        return {&key::upstreamInvert, &key::downstreamInvert};
    if (&term == &listKey::chainage || &term == &listKey::x)
        return {&key::length};
    if (&term == &listKey::totalCatchment)
        return {&key::catchment};
    if (findListOnlyField(term))
        return {};
    return {&term};
}

bool givesPipe(const Inputs& inputs) {
    return inputs.has(key::size) || inputs.has(key::diameter) || inputs.has(key::outerDiameter) ||
           inputs.has(key::width);
}

} // namespace

LineList::LineList(QIODevice& device, const Standard& standard, const TypedInputs& options, const Catalogue& catalogue,
                   const ListOptions& reading, UnitSystem system, const ManholeSource& manholeSource)
    : m_catalogue(catalogue), m_options(options.inputs), m_tables(LineTables::open(device, reading, manholeSource)),
      m_method(standard, *m_tables.reaches, catalogue, m_tables.kind),
      m_calculation(
          calculationWithInputs(lineKind(), standard, commonOptionsOf(options, lineDescription(standard)), system)) {
    validateForLine(m_calculation.description(), m_options);
    if (m_tables.manholes)
        m_manholeMethod.emplace(standard, *m_tables.manholes, catalogue, ListKind::Manholes);
    if (!reading.lenient)
        requireValidHeaders(reading);

    readRows();
    requireOptionsAgree(m_calculation, m_options);
}

void LineList::requireValidHeaders(const ListOptions& reading) const {
    std::vector<Error> faults;
    for (const ColumnChoice& choice : reading.columns) {
        const bool isInManholes =
            m_tables.manholes && !choice.heading.starts_with('#') && m_tables.manholes->hasColumnFor(choice);
        if (!m_tables.reaches->hasColumnFor(choice) && !isInManholes)
            faults.push_back(m_tables.reaches->noColumnFor(choice));
    }
    std::ranges::copy(m_tables.headerFaults(), std::back_inserter(faults));
    if (faults.empty())
        return;

    // These faults would stop the next run, so they are reported now.
    std::vector<Message> further = faultsOfWholeList();
    further.push_back(unknownColumnsMessage(*m_tables.reaches));
    if (m_tables.manholes)
        further.push_back(unknownColumnsMessage(*m_tables.manholes));
    for (const Message& message : further) {
        if (!message.empty())
            faults.emplace_back(Error::Cause::Input, "", message);
    }
    throw combinedListError(faults);
}

void LineList::adoptColumnUnits(const ListTable& table) {
    for (const ListColumn& column : table.columns()) {
        const Unit* unit = column.unitInForce();
        if (!unit || unit->kind != column.term->kind)
            continue;

        for (const Term* shown : termsShownLike(*column.term)) {
            if (unit != &m_calculation.units.of(*shown))
                setUnit(m_calculation, *shown, *unit);
        }
    }
}

void LineList::readRows() {
    // A line has one manhole more than it has reaches, and its list may have rows of totals.
    constexpr std::size_t maximumRows = 2 * maximumReachCount;
    const bool hasTooManyManholes = m_tables.manholes && m_tables.manholes->rowCount() > maximumRows;
    if (m_tables.reaches->rowCount() > maximumRows || hasTooManyManholes)
        throw tooManyReaches();

    ListedLine listed = readListedRows(*m_tables.reaches, m_method, m_options);
    m_reaches = std::move(listed.reaches);
    m_skippedRows = std::move(listed.skippedRows);
    if (m_reaches.size() > maximumReachCount)
        throw tooManyReaches();

    assignManholeValues(std::move(listed.manholes), m_reaches);
    if (m_manholeMethod)
        readManholeTable();
    adoptColumnUnits(*m_tables.reaches);

    for (ListedReach& reach : m_reaches)
        resolveReachLength(reach);
    resolveCumulativeValues(m_reaches, m_method, m_options);

    for (ListedReach& reach : m_reaches) {
        m_calculation.reaches.emplace_back(completeReach(reach));
        for (RowFault& fault : reach.cells.faults) {
            if (!namesItsPlace(fault.error))
                fault = m_method.faultOf(fault.error, reach.source);
        }
    }
}

void LineList::readManholeTable() {
    ListedLine listed = readListedRows(*m_tables.manholes, m_manholeMethod.value(), m_options);
    for (ListedManhole& manhole : listed.manholes) {
        for (RowFault& fault : manhole.faults)
            fault = {ofManholeTable(fault.error), std::nullopt, fault.lacksUnit};
        for (Warning& warning : manhole.remarks.warnings)
            warning.message = ofManholeTable(warning.message);
    }
    for (const Message& note : listed.skippedRows)
        m_skippedRows.push_back(ofManholeTable(note));

    assignManholeValues(std::move(listed.manholes), m_reaches);
    adoptColumnUnits(*m_tables.manholes);
}

ReachRow LineList::completeReach(ListedReach& reach) {
    const auto& standard = dynamic_cast<const SewerStandard&>(*m_calculation.standard);
    ReachRow row{reach.from, reach.to};
    if (!reach.cells.faults.empty()) {
        reach.warnOfUnreadColumns(unreadNumbers(m_method, reach.source));
        return row;
    }

    // A size is read together with the common series and shape. The row keeps these only if the size changes them.
    Inputs& own = reach.inputs();
    std::vector<const Term*> borrowed;
    if (!own.has(key::series) && !own.has(key::shape))
        borrowed = {&key::series, &key::shape};
    for (const Term* term : borrowed) {
        if (const FieldValue* value = m_options.find(*term))
            own.assign(*term, *value);
    }

    try {
        m_method.choosePipe(own, reach.source, reach.cells.sizeLabel);
        reach.cells.redundant.resolveForReach(
            own, standard, m_catalogue, [&](const Term& term) { return m_method.roundingOf(term, reach.source); });
    } catch (const Error& error) {
        reach.addFault(error);
        return row;
    }

    const Inputs all = mergeWithCommonInputs({&standard, m_options}, own, m_catalogue);
    for (const auto& [term, value] : all.all()) {
        const bool isUnchanged = std::ranges::count(borrowed, term) > 0 && own.choice(*term) == m_options.choice(*term);
        const bool isOwn = own.has(*term) && !isUnchanged;
        if (isOwn || isGivenByRow(*term, m_calculation.description()))
            row.entries.emplace(term->id, value);
        if (!isOwn)
            m_optionsTakenByRows.insert(term);
    }

    reach.warnOfUnreadColumns(unreadCells(m_method, reach.source, {standard.description(), all, !givesPipe(all)}));
    return row;
}

Message LineList::unitsMessage() const {
    std::vector<const ListColumn*> columns = m_method.columnsWithoutUnit();
    if (m_manholeMethod)
        std::ranges::copy(m_manholeMethod->columnsWithoutUnit(), std::back_inserter(columns));
    return missingUnitsMessage(columns);
}

std::vector<Message> LineList::faultsOfWholeList() const {
    std::vector<Message> faults = missingLineInputs(m_method.standard(), m_options, [this](const Term& term) {
        return m_options.has(term) || m_method.reads(term) || (m_manholeMethod && m_manholeMethod->reads(term));
    });

    Message units = unitsMessage();
    if (!units.empty())
        faults.insert(faults.begin(), std::move(units));
    return faults;
}

std::optional<Error> LineList::firstFault() const {
    for (const ListedReach& reach : m_reaches) {
        if (!reach.cells.faults.empty())
            return errorOfRow(reach.cells.faults, unitsMessage());
    }
    return std::nullopt;
}

std::vector<Message> LineList::unreadColumns() const {
    Remarks unread;
    for (const ListedReach& reach : m_reaches) {
        for (const Warning& warning : reach.cells.redundant.remarks.warnings) {
            if (warning.id == warningId::unreadColumn)
                unread.warn(warning.id, warning.message);
        }
    }

    std::vector<Message> messages;
    std::ranges::transform(unread.warnings, std::back_inserter(messages), &Warning::message);
    return messages;
}

DesignedLine LineList::design() const {
    std::vector<Error> errors;
    Line line = lineOf(m_calculation, errors);
    if (!errors.empty())
        throw Error(errors.front());

    const Message units = unitsMessage();
    for (std::size_t index = 0; index < m_reaches.size(); ++index) {
        if (!m_reaches[index].cells.faults.empty())
            line.reaches[index].fault = errorOfRow(m_reaches[index].cells.faults, units);
    }
    DesignedLine designed = designLine(line, m_catalogue);

    for (std::size_t index = 0; index < m_reaches.size(); ++index) {
        const ListedReach& reach = m_reaches[index];
        std::optional<Result>& result = designed.reaches[index].result;
        if (!result)
            continue;

        const auto roundingOf = [&](const Term& term) { return m_method.roundingOf(term, reach.source); };
        reach.cells.redundant.compareWith(*result, roundingOf);
        if (reach.listedFlow)
            compareListedFlow(*reach.listedFlow, roundingOf(listKey::totalFlow), *result);
    }

    if (std::optional<Result>& last = designed.reaches.back().result) {
        for (const Message& note : m_skippedRows)
            last->note(noteId::skippedRow, note);
    }

    // A row that could not be read may be the one that an option is for.
    if (!firstFault()) {
        reportUnusedLineOptions(designed, line, m_options);
        for (const auto& [term, value] : m_options.all()) {
            if (isGivenByRow(*term, m_calculation.description()) && !m_optionsTakenByRows.contains(term))
                markUnusedInAllReaches(designed, *term, everyRowHasItsOwn);
        }
    }
    designed.verdict = verdictOf(designed);
    return designed;
}

Error LineList::located(std::size_t reach, const Error& error) const {
    return m_method.faultOf(error, m_reaches[reach].source).error;
}

} // namespace gradeline
