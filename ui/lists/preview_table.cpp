#include "ui/lists/preview_table.h"

#include "engine/wording/unit_names.h"

namespace gradeline {

PreviewTable::PreviewTable(const QString& id, const QString& name, RememberedColumns remembered)
    : GridView(id, name), m_remembered(std::move(remembered)), m_header(new ColumnHeader(*this)) {
    connect(m_header, &ColumnHeader::chosen, this,
            [this](std::size_t column, const std::string& field, const std::string& unit) {
                choose(column, m_remembered.vocabulary->withId(field), unit);
                Q_EMIT choiceChanged();
            });
}

void PreviewTable::showPreview(ListPreview preview, const std::vector<const Term*>& fields,
                               const Formatter& formatter) {
    m_preview = std::move(preview);

    // Each column is wide enough for the box that names its field.
    QList<int> widths(ListPreview::leadingColumns);
    for (const ListColumn& column : m_preview.columns) {
        const QString label = column.term ? formatter(column.term->label) : QString();
        const int arrowAndMargins = 2 * fontMetrics().height();
        widths +=
            std::max(fontMetrics().averageCharWidth() * 15, fontMetrics().horizontalAdvance(label) + arrowAndMargins);
    }
    setMinimumColumnWidths(widths);

    present(m_preview.grid);
    m_header->present(m_preview, fields, formatter);
}

void PreviewTable::choose(std::size_t column, const Term* term, const std::string& unit) {
    ColumnChoice choice{'#' + std::to_string(column + 1), term, unit};

    // The heading's own unit serves only if it fits the new field.
    const std::string ownUnit = m_remembered.vocabulary->read(m_preview.columns[column].heading).unit;
    if (term && unit.empty() && !unitFor(*term, ownUnit))
        choice.unit = "-";
    m_choices[column] = choice;
}

std::vector<ColumnChoice> PreviewTable::choices() const {
    std::vector<ColumnChoice> all = m_remembered.load();
    for (const auto& [column, choice] : m_choices)
        all.push_back(choice);
    return all;
}

void PreviewTable::rememberChoices() const {
    const std::vector<ListColumn>& columns = m_preview.columns;

    std::vector<ColumnChoice> byHeading;
    for (const auto& [column, choice] : m_choices) {
        if (column >= columns.size())
            continue;

        // Only a unique heading can identify its column in a later list.
        const std::string& heading = columns[column].heading;
        if (!heading.empty() && std::ranges::count(columns, heading, &ListColumn::heading) == 1)
            byHeading.push_back({heading, choice.term, choice.unit});
    }
    m_remembered.add(byHeading);
}

std::map<std::size_t, const Unit*> PreviewTable::offeredUnits(const UnitChoice& usual) const {
    std::map<std::size_t, const Unit*> units;
    for (const std::size_t column : m_preview.withoutUnit)
        units[column] = &usual.of(*m_preview.columns[column].term);
    return units;
}

void PreviewTable::applyOfferedUnits(const UnitChoice& usual) {
    for (const auto& [column, unit] : offeredUnits(usual))
        choose(column, m_preview.columns[column].term, std::string(unit->id));
}

} // namespace gradeline
