#pragma once

#include <QStringList>
#include <QTableView>

namespace gradeline {

/// The texts of one row, and how it stands out.
struct GridRow {
    QStringList cells;
    bool failed = false;
    bool current = false;
    QList<int> marked{}; ///< The columns of the cells that are at fault
    QString tip{};       ///< Says what is wrong with them

    bool operator==(const GridRow&) const = default;
};

/// The texts that a GridView shows.
struct Grid {
    QStringList headings; ///< Empty for a list without a header
    QList<bool> numeric;  ///< By column; numbers are set flush right
    QList<GridRow> rows;

    bool operator==(const Grid&) const = default;
};

class GridModel;

/// A table of texts to read. It keeps its place when its texts change.
class GridView : public QTableView {
    Q_OBJECT

public:
    GridView(const QString& id, const QString& name);

    void present(Grid grid);
    [[nodiscard]] const Grid& grid() const;
    /// Columns then never wrap.
    void setMinimumColumnWidths(QList<int> widths) { m_minimumWidths = std::move(widths); }
    /// The height at which no row is hidden.
    [[nodiscard]] int fullHeight() const;

Q_SIGNALS:
    /// By a click, or by Enter or Space.
    void rowTaken(int row);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    static constexpr int rowsMeasured = 60;

    void shareWidth();

    GridModel* m_model;
    QHash<QString, int> m_textWidths; ///< Of the present cells, most of which outlast a keystroke
    QList<int> m_widths;
    QList<int> m_minimumWidths;
    int m_currentRow = -1;
};

/// Puts a table on the clipboard, so that it pastes as cells into a spreadsheet and as a table into a word processor.
void copyTable(const QList<QStringList>& rows);

} // namespace gradeline
