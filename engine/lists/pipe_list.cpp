#include "engine/lists/pipe_list.h"

#include "engine/lines/given.h"
#include "engine/model/keys.h"
#include "engine/model/validation.h"
#include "engine/model/verdict.h"
#include "engine/standards/registry.h"
#include "engine/wording/names.h"
#include "engine/wording/trade_words.h"
#include "engine/wording/utf8.h"

#include <algorithm>

namespace gradeline {
namespace {

std::vector<const Term*> listTerms() {
    std::vector<const Term*> terms{&listMethod, &listName, &key::from, &key::to, &key::solve};
    for (const Standard* standard : allStandards()) {
        for (const Field* field : standard->description().fields()) {
            if (std::ranges::count(terms, field->term) == 0)
                terms.push_back(field->term);
        }
    }

    // Lists often hold these results, besides those that are also fields.
    terms.insert(terms.end(), {&key::fullFlow, &key::fullVelocity, &key::shearStress, &key::froude});
    return terms;
}

} // namespace

const Vocabulary& pipeVocabulary() {
    static const Vocabulary vocabulary(listTerms(), pipeListWords());
    return vocabulary;
}

ColumnChoice readColumnChoice(std::string_view text, const Vocabulary& vocabulary) {
    const std::size_t equals = text.rfind('=');
    std::string_view meaning;
    if (equals != std::string_view::npos)
        meaning = text.substr(equals + 1);

    const std::string_view field = meaning.substr(0, meaning.find(':'));
    const Term* term = vocabulary.read(field).term;
    if (!term || equals == 0)
        throw Error(Error::Cause::Input, "column",
                    {Text::tr("“%1” does not name a heading and its field, as in W1=diameter:mm. See gradeline methods "
                              "for the fields."),
                     {std::string(text)}});

    const std::string_view heading = trimmed(text.substr(0, equals));
    const std::string_view unit = trimmed(meaning.substr(std::min(field.size() + 1, meaning.size())));
    return {std::string(heading), term, std::string(unit)};
}

Message carriedMessage(const std::vector<std::string>& headings) {
    return {Text::tr("These columns are not inputs, and are only copied to the output: %1"),
            {idList(headings, std::identity())}};
}

PipeList::PipeList(QIODevice& device, const Standard* standard, const Catalogue& catalogue, const ListOptions& options,
                   const std::vector<Option>& fields)
    : m_catalogue(catalogue), m_defaultStandard(standard),
      m_table(device, pipeVocabulary(), options, [this](const ListTable& table, const ListRow& row) {
          const Standard* used = standardOf(table, row);
          if (used && std::ranges::count(m_standards, used) == 0)
              m_standards.push_back(used);
      }) {
    for (const Standard* any : allStandards())
        m_methods.push_back({ListMethod(*any, m_table, catalogue, ListKind::Pipes)});

    m_unitsMessage = missingUnitsMessage(columnsWithoutUnit());
    if (!options.lenient)
        requireValidHeader(options);

    if (!fields.empty()) {
        readFields(fields);
        findUnusedFields();
    }
}

void PipeList::requireValidHeader(const ListOptions& options) const {
    std::vector<Error> faults;
    for (const ColumnChoice& choice : options.columns) {
        if (!m_table.hasColumnFor(choice))
            faults.push_back(m_table.noColumnFor(choice));
    }
    std::ranges::copy(m_table.headerFaults(), std::back_inserter(faults));
    if (!m_defaultStandard && !m_table.columnOf(listMethod))
        faults.push_back(
            Error::input(listMethod, Text::tr("The file has no column “method”. Add one, or give --method.")));

    if (faults.empty())
        return;

    // The next run would fail on these, so they are reported now.
    for (const Message& message : {m_unitsMessage, unknownColumnsMessage(m_table)}) {
        if (!message.empty())
            faults.emplace_back(Error::Cause::Input, "", message);
    }
    throw combinedListError(faults);
}

void PipeList::readFields(const std::vector<Option>& fields) {
    std::vector<const Standard*> standards = m_standards;
    if (standards.empty())
        standards.push_back(m_defaultStandard ? m_defaultStandard : allStandards().front());

    const auto hasField = [](const Standard* standard, const Option& option) {
        return option.first == key::solve.id || standard->description().findField(option.first);
    };
    for (const Option& option : fields) {
        if (std::ranges::none_of(standards, [&](const Standard* standard) { return hasField(standard, option); }))
            fieldNamed(standards.front()->description(), option.first); // It throws, and suggests a field.
    }

    for (Method& method : m_methods) {
        const Standard& standard = method.cells.standard();
        if (std::ranges::count(standards, &standard) == 0)
            continue;

        std::vector<Option> own = fields;
        std::erase_if(own, [&](const Option& option) { return !hasField(&standard, option); });
        method.fields = readOptions(standard.description(), own, m_catalogue);
        for (const auto& [term, value] : method.fields.inputs.all()) {
            validate(fieldNamed(standard.description(), term->id), value);
            if (std::ranges::count(m_unusedFields, term, &UnusedInput::term) == 0)
                m_unusedFields.push_back({term, Text::tr("No row of the list uses it.")});
        }
    }
}

/// Reads rows until each of the fields for all rows has been used once. Mostly the first row is enough.
void PipeList::findUnusedFields() {
    bool hasValidRow = false;
    for (ListRow row; !m_unusedFields.empty() && m_table.next(row);) {
        const Standard* standard = standardOf(m_table, row);
        if (!standard || !noteOfTotalsRow(row).empty())
            continue;

        const Method& method = methodFor(*standard);
        RowCells cells = method.cells.readCells(row, method.fields.inputs);
        if (!cells.faults.empty())
            continue;

        try {
            for (const Term* taken : completeInputs(method, row, cells))
                std::erase_if(m_unusedFields, [&](const UnusedInput& unused) { return unused.term == taken; });
            hasValidRow = true;
        } catch (const Error&) {
            continue; // The row reports its fault when it is calculated.
        }
    }

    if (!hasValidRow)
        m_unusedFields.clear();
    m_table.rewind();
}

const PipeList::Method& PipeList::methodFor(const Standard& standard) const {
    return *std::ranges::find(m_methods, &standard, [](const Method& method) { return &method.cells.standard(); });
}

const TypedInputs& PipeList::fieldsFor(const Standard& standard) const {
    return methodFor(standard).fields;
}

bool PipeList::offers(const Term& term) const {
    return std::ranges::any_of(m_standards, [&](const Standard* standard) {
        const Method& method = methodFor(*standard);
        return method.cells.reads(term) || method.fields.inputs.has(term);
    });
}

std::vector<const ListColumn*> PipeList::columnsWithoutUnit() const {
    std::vector<const ListColumn*> columns;
    for (const Standard* standard : m_standards)
        std::ranges::copy(methodFor(*standard).cells.columnsWithoutUnit(), std::back_inserter(columns));
    return columns;
}

bool PipeList::isCarried(const ListColumn& column) {
    return (!column.term && column.role != ListColumn::Role::OldResult) || namesReach(column.term);
}

std::vector<std::string> PipeList::carriedHeadings() const {
    std::vector<std::string> headings;
    for (std::size_t index = 0; index < m_table.columns().size(); ++index) {
        const ListColumn& column = m_table.columns()[index];
        const auto isUnusedBy = [&](const Standard* standard) {
            const ColumnUse::As as = methodFor(*standard).cells.uses()[index].as;
            return as == ColumnUse::As::Material || as == ColumnUse::As::Nothing;
        };
        const bool isUnusedField =
            column.term && column.term != &listMethod && std::ranges::all_of(m_standards, isUnusedBy);
        const bool isWarnedOf = column.role == ListColumn::Role::Unknown && column.hasNumbers;
        const bool isNotRead = isCarried(column) || isUnusedField;
        const bool needsMention = !namesReach(column.term) && !column.heading.empty() && !column.chosen && !isWarnedOf;
        if (isNotRead && needsMention)
            headings.push_back(column.heading);
    }
    return headings;
}

std::string PipeList::nameOf(const ListRow& row) const {
    const std::string_view name = m_table.cell(row, listName);
    if (!name.empty())
        return std::string(name);

    std::string ends(m_table.cell(row, key::from));
    const std::string_view to = m_table.cell(row, key::to);
    if (!to.empty())
        ends.append(" – ").append(to);
    return ends;
}

const Standard* PipeList::standardOf(const ListTable& table, const ListRow& row) const {
    const std::string_view name = table.cell(row, listMethod);
    if (name.empty())
        return m_defaultStandard;
    if (const Standard* standard = findStandard(name))
        return standard;

    const QString folded = foldedName(name);
    for (const Standard* standard : allStandards()) {
        if (foldedName(standard->description().id) == folded)
            return standard;
    }
    for (const Standard* standard : allStandards()) {
        if (matchesInAnyLanguage(standard->description().name, folded))
            return standard;
    }
    return nullptr;
}

void PipeList::waive(std::string_view id) {
    m_waivers.waive(id);
    validateWaivers(m_waivers.inputs.choice(key::waive));
}

std::vector<const Term*> PipeList::completeInputs(const Method& method, const ListRow& row, RowCells& cells) const {
    const Standard& standard = method.cells.standard();
    Inputs& inputs = cells.typed.inputs;
    std::vector<const Term*> added;
    if (!method.fields.inputs.all().empty()) {
        for (const auto& [term, value] : method.fields.inputs.all()) {
            if (!inputs.has(*term))
                added.push_back(term);
        }
        inputs = mergeWithCommonInputs(standard, method.fields.inputs, inputs, m_catalogue);
    }

    method.cells.choosePipe(inputs, row, cells.sizeLabel);
    cells.redundant.resolveForPipe(inputs, standard, m_catalogue,
                                   [&](const Term& term) { return method.cells.roundingOf(term, row); });

    // A field for all rows that does not suit this one is no fault of the row.
    for (const Term* term : added) {
        cells.redundant.forget(*term);
        const Field* field = standard.findField(*term);
        if (field && !holds(field->condition, inputs))
            inputs.erase(*term);
    }
    std::erase_if(added, [&](const Term* term) { return !inputs.has(*term); });
    return added;
}

void PipeList::calculateWith(const Method& method, RowCells& cells, PipeRow& row) const {
    completeInputs(method, row.source, cells);
    const std::string_view waived = m_waivers.inputs.choice(key::waive);
    if (!waived.empty())
        cells.typed.waive(waived);
    Result& result = row.result.emplace(method.cells.standard().calculate(cells.typed.inputs, m_catalogue));

    Remarks& remarks = cells.redundant.remarks;
    const bool choosesSize = result.unknown->id == unknownId::size;
    row.unreadColumns =
        unreadCells(method.cells, row.source, {result.standard->description(), result.inputs, choosesSize});
    warnOfUnread(row.unreadColumns, remarks);
    warnOfHiddenCells(method.cells, row.source, remarks);
    std::ranges::copy(m_unusedFields, std::back_inserter(remarks.unusedInputs));
    cells.redundant.compareWith(result, [&](const Term& term) { return method.cells.roundingOf(term, row.source); });
}

void PipeList::calculate(PipeRow& row) const {
    row.result.reset();
    row.error.reset();
    row.ownError.reset();
    row.badColumns.clear();
    row.unreadColumns.clear();
    row.skipped = noteOfTotalsRow(row.source);
    if (!row.skipped.empty())
        return;

    const Method* method = m_methods.data();
    RowCells cells;
    try {
        m_table.requireFits(row.source);
        const Standard* standard = standardOf(m_table, row.source);
        if (!standard)
            standard = &standardNamed(m_table.cell(row.source, listMethod));

        method = &methodFor(*standard);
        cells = method->cells.readCells(row.source, method->fields.inputs);
        if (cells.faults.empty())
            calculateWith(*method, cells, row);
    } catch (const Error& error) {
        cells.faults.push_back(method->cells.faultOf(error, row.source));
    }

    row.typed = std::move(cells.typed);
    if (cells.faults.empty())
        return;

    row.result.reset();
    row.error = errorOfRow(cells.faults, m_unitsMessage);
    row.ownError = errorBesideUnits(cells.faults);
    for (const RowFault& fault : cells.faults) {
        if (fault.column)
            row.badColumns.push_back(*fault.column);
    }
}

bool PipeList::next(PipeRow& row) {
    if (!read(row.source))
        return false;
    calculate(row);
    return true;
}

} // namespace gradeline
