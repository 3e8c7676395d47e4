#pragma once

#include <QStringList>
#include <QTableView>

namespace gradeline {

/// The texts of one row, and how it stands out.
struct GridRow {
    QStringList cells;
    bool failed = false;
    bool current = false;
    QList<int> marked{}; ///< These are the columns of the cells that are at fault.
    QString tip{};       ///< The tooltip says what is wrong with those cells.

    bool operator==(const GridRow&) const = default;
};

/// The texts that a GridView shows.
struct Grid {
    QStringList headings; ///< A list without a header has no headings.
    QList<bool> numeric;  ///< There is one flag for each column. Numbers are aligned right.
    QList<GridRow> rows;

    bool operator==(const Grid&) const = default;
};

class GridModel;

/// A read-only table of texts. It keeps its scroll position when its texts change.
class GridView : public QTableView {
    Q_OBJECT

public:
    GridView(const QString& id, const QString& name);

    void present(Grid grid);
    [[nodiscard]] const Grid& grid() const;
    /// Columns that have minimum widths never wrap.
    void setMinimumColumnWidths(QList<int> widths) { m_minimumWidths = std::move(widths); }
    /// Returns the height at which no row is hidden.
    [[nodiscard]] int fullHeight() const;

Q_SIGNALS:
    /// The user has chosen a row with a click, or with Enter or Space.
    void rowChosen(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    static constexpr int maximumMeasuredRows = 60;

    void measureColumns(const Grid& grid);
    void distributeColumnWidths();
    void fitRowHeights(int wrappingColumn, bool wraps);
    void scrollToNewCurrentRow();
    void copyToClipboard() const;

    GridModel* m_model;
    /// This caches the widths of the current texts, most of which stay the same after a keystroke.
    QHash<QString, int> m_textWidths;
    QList<int> m_widths;
    QList<int> m_minimumWidths;
    int m_currentRow = -1;
};

/// Puts a table on the clipboard, so that it pastes as cells into a spreadsheet and as a table into a word processor.
void copyTable(const QList<QStringList>& rows);

} // namespace gradeline
