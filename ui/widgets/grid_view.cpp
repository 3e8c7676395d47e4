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

/// Holds a grid, and signals only the cells that changed.
class GridModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] const Grid& grid() const { return m_grid; }

    void setGrid(Grid grid) {
        const bool sameShape = grid.rows.size() == m_grid.rows.size() && grid.headings == m_grid.headings &&
                               grid.numeric == m_grid.numeric;
        if (!sameShape)
            beginResetModel();
        const Grid old = std::exchange(m_grid, std::move(grid));
        if (!sameShape) {
            endResetModel();
            return;
        }
        // Cell by cell, since a view repaints all of itself for a range.
        for (int row = 0; row < m_grid.rows.size(); ++row) {
            const GridRow& was = old.rows[row];
            const GridRow& now = m_grid.rows.at(row);
            for (int column = 0; column < m_grid.numeric.size(); ++column) {
                if (was.failed != now.failed || was.current != now.current || was.marked != now.marked ||
                    was.cells.value(column) != now.cells.value(column))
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
            return asPlainMarkup(row.tip.isEmpty() ? row.cells.value(index.column()) : row.tip);
        case Qt::TextAlignmentRole:
            return alignment(index.column());
        case Qt::ForegroundRole:
            return row.failed ? Colours::screen().bad : QVariant();
        case Qt::BackgroundRole:
            if (row.marked.contains(index.column()))
                return tinted(Colours::screen().bad, Colours::screen().ground, 0.25F);
            return row.current ? tinted(Colours::screen().water, Colours::screen().ground, 0.28F) : QVariant();
        default:
            return {};
        }
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal && role == Qt::DisplayRole)
            return indent(section) + m_grid.headings.value(section);
        return orientation == Qt::Horizontal && role == Qt::TextAlignmentRole ? alignment(section) : QVariant();
    }

private:
    /// Keeps words clear of the numbers before them.
    [[nodiscard]] QString indent(int column) const {
        return m_grid.numeric.value(column - 1) && !m_grid.numeric.value(column) ? QStringLiteral("\u2003") : QString();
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
            Q_EMIT rowTaken(index.row());
    });
}

const Grid& GridView::grid() const {
    return m_model->grid();
}

void GridView::present(Grid grid) {
    if (grid == m_model->grid())
        return;
    constexpr int padding = 14;

    const QFontMetrics metrics = fontMetrics();
    const QHash<QString, int> known = std::exchange(m_textWidths, {});
    const auto widthOf = [&](const QString& text) {
        const auto found = known.constFind(text);
        if (found != known.cend())
            return m_textWidths[text] = *found;
        return m_textWidths[text] =
                   text.contains(u'\n') ? metrics.size(0, text).width() : metrics.horizontalAdvance(text);
    };
    m_widths.clear();
    for (qsizetype column = 0; column < grid.numeric.size(); ++column) {
        int widest = std::max(m_minimumWidths.value(column), widthOf(grid.headings.value(column)));
        for (qsizetype row = 0; row < std::min<qsizetype>(grid.rows.size(), rowsMeasured); ++row)
            widest = std::max(widest, widthOf(grid.rows[row].cells.value(column)));
        m_widths += widest + padding + (grid.numeric.value(column - 1) && !grid.numeric[column] ? metrics.height() : 0);
    }
    const int scrolled = verticalScrollBar()->value();
    horizontalHeader()->setVisible(!grid.headings.isEmpty());
    m_model->setGrid(std::move(grid));
    shareWidth();
    verticalScrollBar()->setValue(scrolled);
    const auto& rows = this->grid().rows;
    const auto current = static_cast<int>(std::ranges::find(rows, true, &GridRow::current) - rows.begin());
    if (std::exchange(m_currentRow, current) != current && current < rows.size() && !this->grid().headings.isEmpty())
        scrollTo(m_model->index(current, 0), PositionAtCenter);
}

int GridView::fullHeight() const {
    const bool tooWide = !wordWrap() && std::accumulate(m_widths.begin(), m_widths.end(), 0) > parentWidget()->width();
    return horizontalHeader()->sizeHint().height() + verticalHeader()->length() + 2 * frameWidth() +
           (tooWide ? horizontalScrollBar()->sizeHint().height() : 0);
}

void GridView::shareWidth() {
    const int spare = viewport()->width() - std::accumulate(m_widths.begin(), m_widths.end(), 0);
    const auto count = static_cast<int>(m_widths.size());
    // Where room is short, a column of words wraps, so that no value is out of sight: the names of a list, or else the
    // last.
    constexpr int narrowestWords = 130;
    const int yielding = grid().headings.isEmpty() ? 0 : count - 1;
    const bool wraps = spare < 0 && count > 0 && m_minimumWidths.isEmpty() && !grid().numeric[yielding] &&
                       m_widths[yielding] + spare >= narrowestWords;
    for (int column = 0; column < count; ++column)
        setColumnWidth(column,
                       m_widths[column] + std::max(0, spare) / count + (wraps && column == yielding ? spare : 0));
    if (wraps || wordWrap()) {
        setWordWrap(wraps);
        for (int row = 0; row < std::min(static_cast<int>(grid().rows.size()), rowsMeasured); ++row) {
            const QRect room(0, 0, columnWidth(yielding) - 8, 0);
            const QString text = m_model->index(row, yielding).data().toString();
            setRowHeight(row, 6 + fontMetrics()
                                      .boundingRect(room, wraps ? Qt::TextWordWrap : Qt::TextSingleLine, text + u'.')
                                      .height());
        }
    }
}

void GridView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    shareWidth();
}

void GridView::keyPressEvent(QKeyEvent* event) {
    const bool takes = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter || event->key() == Qt::Key_Space;
    if (event->matches(QKeySequence::Copy)) {
        QList<QStringList> rows;
        if (!grid().headings.isEmpty())
            rows += grid().headings;
        for (const GridRow& row : grid().rows)
            rows += row.cells;
        copyTable(rows);
    } else if (takes && currentIndex().isValid()) {
        Q_EMIT rowTaken(currentIndex().row());
    } else {
        QTableView::keyPressEvent(event);
    }
}

void copyTable(const QList<QStringList>& rows) {
    QString text;
    QString html = QStringLiteral("<meta charset='utf-8'><table border='1' cellspacing='0' cellpadding='3'>");
    for (QStringList row : rows) {
        for (QString& cell : row) // A spreadsheet reads neither a typographic minus or power nor a line break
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
