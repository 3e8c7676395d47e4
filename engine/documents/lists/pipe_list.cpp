#include "engine/documents/lists/pipe_list.h"

#include "engine/documents/text/names.h"
#include "engine/model/keys.h"
#include "engine/model/validation.h"
#include "engine/model/verdict.h"
#include "engine/shared/pipe.h"
#include "engine/standards/registry.h"
#include "engine/views/variation.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr Term listMethod{"method", Kind::Choice, Text::tr("Method")};
constexpr Term listName{"name", Kind::Choice, Text::tr("Reach")};

Vocabulary makePipeVocabulary() {
    std::vector<Vocabulary::Word> words{
        {&listMethod, Text::tr("standard", "other names of a CSV column, between bars")},
        {&listName, Text::tr("name|pipe|section", "other names of a CSV column, between bars")},
        {&key::solve},
        {&key::size,
         Text::tr("DN|nominal size|nominal diameter", "other names of a CSV column, between bars"),
         {"size"}},
        {&key::diameter,
         Text::tr("diameter|inner diameter|internal diameter", "other names of a CSV column, between bars")},
        {&key::flow, Text::tr("Q|flow rate|discharge", "other names of a CSV column, between bars")},
        {&key::slope, Text::tr("invert slope|grade", "other names of a CSV column, between bars")},
        {&key::fill, Text::tr("h/d|filling", "other names of a CSV column, between bars")},
        {&key::depth, Text::tr("water depth", "other names of a CSV column, between bars")},
        {&key::velocity, Text::tr("flow velocity|speed", "other names of a CSV column, between bars")},
        {&key::manningN, Text("n|manning|n value"), {"manning", "manning's"}},
        {&key::hazenWilliamsC, Text("C|C value|C factor"), {"hazen"}},
        {&key::temperature, {}, {"temp"}},
        {&key::viscosity, {}, {"visc"}},
        {&key::roughness,
         Text::tr("k|kb|ks|operational roughness|equivalent roughness", "other names of a CSV column, between bars"),
         {"rough"}}};
    std::vector<const Term*> results;
    for (const Standard* standard : allStandards()) {
        std::ranges::copy(standard->description().results, std::back_inserter(results));
        for (const Field* field : standard->description().fields()) {
            if (std::ranges::count(words, field->term, &Vocabulary::Word::term) == 0)
                words.push_back({field->term});
        }
    }
    return Vocabulary(std::move(words), std::move(results));
}

const Vocabulary& pipeVocabulary() {
    static const Vocabulary vocabulary = makePipeVocabulary();
    return vocabulary;
}

} // namespace

Message carriedMessage(const std::vector<std::string>& headings) {
    return {Text::tr("These columns are not fields, and are only carried through: %1"),
            {idList(headings, std::identity())}};
}

PipeList::PipeList(QIODevice& device, const Standard* standard, const Catalogue& catalogue,
                   std::optional<Encoding> encoding)
    : m_usual(standard), m_catalogue(catalogue),
      m_table(device, pipeVocabulary(), encoding, [this](const ListTable& table, const ListRow& row) {
          const Standard* used = standardOf(table, row);
          if (used && std::ranges::count(m_standards, used) == 0)
              m_standards.push_back(used);
      }) {
    if (!standard && !m_table.columnOf(listMethod))
        throw Error(Error::Cause::Input, listMethod.id,
                    Text::tr("The file has no column “method”. Add one, or give --method."));
}

bool PipeList::isCarried(const ListColumn& column) {
    return !column.term || column.term == &listName;
}

std::vector<std::string> PipeList::carriedHeadings(bool withName) const {
    std::vector<std::string> headings;
    for (const ListColumn& column : m_table.columns()) {
        if (isCarried(column) && !column.heading.empty() && (withName || !column.term))
            headings.push_back(column.heading);
    }
    return headings;
}

std::string_view PipeList::nameOf(const ListRow& row) const {
    return m_table.cell(row, listName);
}

const Standard* PipeList::standardOf(const ListTable& table, const ListRow& row) const {
    const std::string_view name = table.cell(row, listMethod);
    if (name.empty())
        return m_usual;
    if (const Standard* standard = findStandard(name))
        return standard;
    const QString folded = foldedName(name);
    const auto standards = allStandards();
    auto found = std::ranges::find(standards, folded,
                                   [](const Standard* standard) { return foldedName(standard->description().id); });
    if (found == standards.end())
        found = std::ranges::find_if(
            standards, [&](const Standard* standard) { return isCalled(standard->description().name, folded); });
    return found == standards.end() ? nullptr : *found;
}

void PipeList::calculate(PipeRow& row) const {
    m_table.requireFits(row.source);
    const Standard* known = standardOf(m_table, row.source);
    const Standard& standard = known ? *known : standardNamed(m_table.cell(row.source, listMethod));
    const auto& columns = m_table.columns();
    for (std::size_t index = 0; index < std::min(columns.size(), row.source.cells.size()); ++index) {
        const ListColumn& column = columns[index];
        const std::string& text = row.source.cells[index];
        if (text.empty() || isCarried(column) || column.term == &listMethod)
            continue;
        const auto read = [&](const Field& field) {
            row.typed.add(*field.term, readValue(field, text, m_table.numberStyle(), column.unit));
        };
        if (const Field* field = standard.description().findField(*column.term))
            read(*field);
        else
            read(fieldNamed(standard.description(), column.term->id));
    }
    if (const auto column = m_table.columnOf(key::size);
        column && columns[*column].inInches && row.typed.inputs.has(key::size)) {
        const SeriesPointer series = pipeOf(standard.description(), withoutPipe(row.typed.inputs), m_catalogue).series;
        if (series && (series->basis == SizeBasis::Inch) != columns[*column].inInches)
            throw Error::input(
                key::size,
                {Text::tr("The series “%1” counts its sizes in another unit than this column."), {series->name}});
    }
    if (m_everyRow.inputs.has(key::waive))
        row.typed.waive(m_everyRow.inputs.choice(key::waive));
    row.result = standard.calculate(row.typed.inputs, m_catalogue);
}

void PipeList::waive(std::string_view id) {
    m_everyRow.waive(id);
    validateWaivers(m_everyRow.inputs.choice(key::waive));
}

bool PipeList::next(PipeRow& row) {
    if (!m_table.next(row.source))
        return false;
    row.typed = {};
    row.result.reset();
    row.error.reset();
    try {
        calculate(row);
    } catch (const Error& error) {
        row.error = m_table.located(error, row.source);
    }
    return true;
}

} // namespace gradeline
