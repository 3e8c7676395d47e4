#include "ui/widgets/grid_view.h"

#include "engine/files/csv.h"
#include "engine/wording/formatter.h"
#include "ui/look/theme.h"
#include "ui/look/ui_text.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QMimeData>
#include <QScrollBar>

#include <numeric>

namespace gradeline {
namespace {

bool isTextAfterNumbers(const Grid& grid, qsizetype column) {
    return grid.numeric.value(column - 1) && !grid.numeric.value(column);
}

int cellTextWidth(const QString& text, const QFontMetrics& metrics) {
    if (text.contains(u'\n'))
        return metrics.size(0, text).width();
    return metrics.horizontalAdvance(text);
}

} // namespace

/// Holds a grid, and signals only the cells that changed.
class GridModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] const Grid& grid() const { return m_grid; }

    void setGrid(Grid grid) {
        const bool sameShape = grid.rows.size() == m_grid.rows.size() && grid.headings == m_grid.headings &&
                               grid.numeric == m_grid.numeric;
        if (!sameShape) {
            beginResetModel();
            m_grid = std::move(grid);
            endResetModel();
            return;
        }

        const Grid oldGrid = std::exchange(m_grid, std::move(grid));

        // Each cell is signalled on its own, because a view repaints all of itself for a range.
        for (int row = 0; row < m_grid.rows.size(); ++row) {
            const GridRow& oldRow = oldGrid.rows[row];
            const GridRow& newRow = m_grid.rows.at(row);
            const bool styleChanged =
                oldRow.failed != newRow.failed || oldRow.current != newRow.current || oldRow.marked != newRow.marked;
            for (int column = 0; column < m_grid.numeric.size(); ++column) {
                if (styleChanged || oldRow.cells.value(column) != newRow.cells.value(column))
                    Q_EMIT dataChanged(index(row, column), index(row, column));
            }
        }
    }

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(m_grid.rows.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(m_grid.numeric.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const GridRow& row = m_grid.rows[index.row()];
        switch (role) {
        case Qt::DisplayRole:
            return indent(index.column()) + row.cells.value(index.column());
        case Qt::ToolTipRole:
            if (row.tip.isEmpty())
                return asPlainMarkup(row.cells.value(index.column()));
            return asPlainMarkup(row.tip);
        case Qt::TextAlignmentRole:
            return alignment(index.column());
        case Qt::ForegroundRole:
            return row.failed ? Colours::screen().bad : QVariant();
        case Qt::BackgroundRole:
            if (row.marked.contains(index.column()))
                return tinted(Colours::screen().bad, Colours::screen().ground, 0.25F);
            if (row.current)
                return tinted(Colours::screen().water, Colours::screen().ground, 0.28F);
            return {};
        default:
            return {};
        }
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal && role == Qt::DisplayRole)
            return indent(section) + m_grid.headings.value(section);
        if (orientation == Qt::Horizontal && role == Qt::TextAlignmentRole)
            return alignment(section);
        return {};
    }

private:
    /// Returns the space that keeps words clear of the numbers before them.
    [[nodiscard]] QString indent(int column) const {
        if (isTextAfterNumbers(m_grid, column))
            return QStringLiteral("\u2003");
        return {};
    }

    [[nodiscard]] QVariant alignment(int column) const {
        return static_cast<int>((m_grid.numeric.value(column) ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
    }

    Grid m_grid;
};

GridView::GridView(const QString& id, const QString& name) : m_model(new GridModel(this)) {
    setObjectName(id);
    setAccessibleName(name);
    QTableView::setModel(m_model);
    setShowGrid(false);
    setAlternatingRowColors(true);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setSelectionBehavior(SelectRows);
    setSelectionMode(NoSelection);
    setHorizontalScrollMode(ScrollPerPixel);

    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);

    connect(this, &QTableView::clicked, this, [this](const QModelIndex& index) {
        if (index.isValid())
            Q_EMIT rowChosen(index.row());
    });
}

const Grid& GridView::grid() const {
    return m_model->grid();
}

void GridView::present(Grid grid) {
    if (grid == m_model->grid())
        return;

    measureColumns(grid);

    const int scrollPosition = verticalScrollBar()->value();
    horizontalHeader()->setVisible(!grid.headings.isEmpty());
    m_model->setGrid(std::move(grid));
    distributeColumnWidths();

    verticalScrollBar()->setValue(scrollPosition);
    scrollToNewCurrentRow();
}

void GridView::measureColumns(const Grid& grid) {
    constexpr int padding = 14;

    const QFontMetrics metrics = fontMetrics();
    const QHash<QString, int> oldWidths = std::exchange(m_textWidths, {});
    const auto measure = [&](const QString& text) {
        const auto found = oldWidths.constFind(text);
        const int textWidth = found != oldWidths.cend() ? *found : cellTextWidth(text, metrics);
        m_textWidths[text] = textWidth;
        return textWidth;
    };

    m_widths.clear();
    const qsizetype rowCount = std::min<qsizetype>(grid.rows.size(), maximumMeasuredRows);
    for (qsizetype column = 0; column < grid.numeric.size(); ++column) {
        int widest = std::max(m_minimumWidths.value(column), measure(grid.headings.value(column)));
        for (qsizetype row = 0; row < rowCount; ++row)
            widest = std::max(widest, measure(grid.rows[row].cells.value(column)));

        const int indent = isTextAfterNumbers(grid, column) ? metrics.height() : 0;
        m_widths += widest + padding + indent;
    }
}

void GridView::scrollToNewCurrentRow() {
    const QList<GridRow>& rows = grid().rows;
    const auto current = static_cast<int>(std::ranges::find(rows, true, &GridRow::current) - rows.begin());
    if (current == m_currentRow)
        return;

    m_currentRow = current;
    if (current < rows.size() && !grid().headings.isEmpty())
        scrollTo(m_model->index(current, 0), PositionAtCenter);
}

int GridView::fullHeight() const {
    const bool tooWide = !wordWrap() && std::accumulate(m_widths.begin(), m_widths.end(), 0) > parentWidget()->width();
    const int scrollBarHeight = tooWide ? horizontalScrollBar()->sizeHint().height() : 0;
    return horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2 * frameWidth() + scrollBarHeight;
}

void GridView::distributeColumnWidths() {
    constexpr int minimumWrappedWidth = 130;
    const int spareWidth = viewport()->width() - std::accumulate(m_widths.begin(), m_widths.end(), 0);
    const auto count = static_cast<int>(m_widths.size());

    // Where room is short, one column of words wraps, so that no value is out of sight. In a list this is the column of
    // the names, and otherwise it is the last one.
    const int wrappingColumn = grid().headings.isEmpty() ? 0 : count - 1;
    const bool mayWrap = count > 0 && m_minimumWidths.isEmpty() && !grid().numeric[wrappingColumn];
    const bool wraps = spareWidth < 0 && mayWrap && m_widths[wrappingColumn] + spareWidth >= minimumWrappedWidth;

    for (int column = 0; column < count; ++column) {
        int newWidth = m_widths[column] + std::max(0, spareWidth) / count;
        if (wraps && column == wrappingColumn)
            newWidth += spareWidth;
        setColumnWidth(column, newWidth);
    }

    if (wraps || wordWrap()) {
        setWordWrap(wraps);
        fitRowHeights(wrappingColumn, wraps);
    }
}

void GridView::fitRowHeights(int wrappingColumn, bool wraps) {
    const int flags = wraps ? Qt::TextWordWrap : Qt::TextSingleLine;
    const int rowCount = std::min(static_cast<int>(grid().rows.size()), maximumMeasuredRows);

    for (int row = 0; row < rowCount; ++row) {
        const QRect room(0, 0, columnWidth(wrappingColumn) - 8, 0);
        const QString text = m_model->index(row, wrappingColumn).data().toString();
        const int textHeight = fontMetrics().boundingRect(room, flags, text + u'.').height();
        setRowHeight(row, 6 + textHeight);
    }
}

void GridView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    distributeColumnWidths();
}

void GridView::copyToClipboard() const {
    QList<QStringList> rows;
    if (!grid().headings.isEmpty())
        rows += grid().headings;
    for (const GridRow& row : grid().rows)
        rows += row.cells;

    copyTable(rows);
}

void GridView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool choosesRow = key == Qt::Key_Return || key == Qt::Key_Enter || key == Qt::Key_Space;

    if (event->matches(QKeySequence::Copy))
        copyToClipboard();
    else if (choosesRow && currentIndex().isValid())
        Q_EMIT rowChosen(currentIndex().row());
    else
        QTableView::keyPressEvent(event);
}

void copyTable(const QList<QStringList>& rows) {
    QString text;
    QString html = QStringLiteral("<meta charset='utf-8'><table border='1' cellspacing='0' cellpadding='3'>");
    for (QStringList row : rows) {
        // A spreadsheet cannot read a typographic minus, a raised power or a line break.
        for (QString& cell : row)
            cell = QString::fromStdString(withoutFormula(plainNumbers(cell.simplified()).toStdString()));

        text += row.join(u'\t') + u'\n';
        html += QLatin1String("<tr>");
        for (const QString& cell : row)
            html += "<td>" + cell.toHtmlEscaped() + "</td>";
        html += QLatin1String("</tr>");
    }

    auto* data = new QMimeData;
    data->setText(text);
    data->setHtml(html + "</table>");
    QApplication::clipboard()->setMimeData(data);
}

} // namespace gradeline
