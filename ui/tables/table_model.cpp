#include "ui/tables/table_model.h"

#include "ui/tables/table_sheet.h"

namespace gradeline {

void TableModel::setTable(std::optional<DesignTable> table, const Formatter& formatter) {
    beginResetModel();
    m_table = std::move(table);
    m_formatter = formatter;
    endResetModel();
}

int TableModel::rowCount(const QModelIndex& /*parent*/) const {
    return m_table ? static_cast<int>(m_table->rows()) : 0;
}

int TableModel::columnCount(const QModelIndex& /*parent*/) const {
    return m_table ? static_cast<int>(m_table->columns()) : 0;
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    const auto row = static_cast<std::size_t>(index.row());
    const auto column = static_cast<std::size_t>(index.column());
    const Mark mark = table()->mark(row, column);

    QString text;
    if (role == Qt::DisplayRole)
        text = table()->cellText(row, column, m_formatter);
    const TextCell cell = markedCell(text, mark, Colours::screen());

    switch (role) {
    case Qt::DisplayRole:
        return cell.text;
    case Qt::ToolTipRole:
        return m_formatter(markMeaning(mark));
    case Qt::TextAlignmentRole:
        return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
    case Qt::BackgroundRole:
        return cell.fill.isValid() ? cell.fill : QVariant();
    case Qt::ForegroundRole:
        return cell.ink.isValid() ? cell.ink : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setBold(cell.bold);
        font.setItalic(cell.italic);
        return font;
    }
    default:
        return {};
    }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};

    const bool isRowHeader = orientation == Qt::Vertical;
    const int sectionCount = isRowHeader ? rowCount({}) : columnCount({});
    if (!m_table || section >= sectionCount)
        return {};

    const auto index = static_cast<std::size_t>(section);
    if (isRowHeader) {
        if (role == Qt::ToolTipRole)
            return m_formatter.heading(*m_table->spec().axes.front().term);
        return m_table->rowText(index, m_formatter, true);
    }

    const Term& term = m_table->termOf(index);
    if (role == Qt::ToolTipRole)
        return m_formatter.heading(term);
    return (m_table->groupText(index, m_formatter) + '\n' + shortHeading(term, m_formatter)).trimmed();
}

} // namespace gradeline
