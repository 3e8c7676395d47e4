#pragma once

#include <QTableView>

#include <functional>

namespace gradeline {

/// How one cell of a grid is shown.
struct GridCell {
    /// The user can type over a derived cell, but not over a fixed one.
    enum class Look { Typed, Derived, Fixed };

    QString text{};
    Look look = Look::Typed;
    bool wrong = false;
    QString tip{};
    bool words = false; ///< Words are aligned left, unlike numbers.
};

/// Text that the user has put into a cell. It is empty where the cell was cleared.
struct CellEdit {
    int row = 0;
    int column = 0;
    QString text;
};

class CellModel;

/// A grid that is typed in like a spreadsheet: it pastes, copies, clears and fills down, and always has an empty row at
/// its end. It stores nothing itself. Its owner applies the edits and presents the cells.
class CellGrid : public QTableView {
    Q_OBJECT

public:
    using Cells = std::function<GridCell(int row, int column)>;

    CellGrid(const QString& id, const QString& name);

    /// The cells are asked for only as they come into sight.
    void present(const QStringList& headings, int rows, Cells cells);
    /// Puts text with tabs between its cells into the grid, from the current cell on.
    void paste(const QString& text);
    /// Lets the owner handle a pasted text as a whole, such as one with headings. The handler returns whether it did.
    void setPasteHandler(std::function<bool(const QString&)> handler) { m_pasteHandler = std::move(handler); }
    /// Commits the text of a cell that is still being edited.
    void finishTyping();
    /// Returns the height of the header and this many rows.
    [[nodiscard]] int heightOfRows(int rows) const;

Q_SIGNALS:
    /// Reports the edits of one action of the user. Their rows may lie beyond the existing ones.
    void edited(const QList<gradeline::CellEdit>& edits);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    void copy() const;
    void clearSelected();
    void fillDown();

    CellModel* m_model;
    std::function<bool(const QString&)> m_pasteHandler;
};

/// Applies edits to rows of texts, and removes the empty rows at their end.
void applyEdits(QList<QStringList>& rows, const QList<CellEdit>& edits, int columns);

/// Returns the first text of each column that lies beyond this many columns.
QStringList cellsBeyond(const QList<CellEdit>& edits, int columns);
/// Asks whether a paste may go on without the columns that start with these texts. Returns true if there are none.
bool confirmPasteWithout(const QStringList& firstCells, QWidget* parent);

} // namespace gradeline
