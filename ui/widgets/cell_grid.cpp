#include "ui/widgets/cell_grid.h"

#include "ui/look/theme.h"
#include "ui/look/ui_text.h"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMap>
#include <QMessageBox>
#include <QPushButton>

#include <algorithm>

namespace gradeline {

/// Asks the grid's owner for cells, and adds the empty row.
class CellModel : public QAbstractTableModel {
public:
    explicit CellModel(CellGrid& grid) : QAbstractTableModel(&grid), m_grid(grid) { m_derivedFont.setItalic(true); }

    void present(const QStringList& headings, int rows, CellGrid::Cells cells) {
        m_cells = std::move(cells);
        m_lastIndex = {};
        m_filledRows = rows;
        m_filledColumns = headings.size();

        if (headings.size() != m_headings.size()) {
            beginResetModel();
            m_headings = headings;
            m_rows = rows;
            endResetModel();
            return;
        }

        if (headings != m_headings) {
            m_headings = headings;
            Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
        }

        // Rows come and go without a reset, which would lose the current cell.
        if (rows > m_rows) {
            beginInsertRows({}, m_rows + 1, rows);
            m_rows = rows;
            endInsertRows();
        } else if (rows < m_rows) {
            beginRemoveRows({}, rows + 1, m_rows);
            m_rows = rows;
            endRemoveRows();
        }
    }

    [[nodiscard]] const GridCell& cell(const QModelIndex& index) const {
        // A view asks for one cell's roles one after another.
        if (index == m_lastIndex)
            return m_lastCell;

        m_lastIndex = index;
        const bool isFilled = index.isValid() && index.row() < m_filledRows && index.column() < m_filledColumns;
        if (isFilled)
            m_lastCell = m_cells(index.row(), index.column());
        else
            m_lastCell = GridCell();
        return m_lastCell;
    }

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override { return m_rows + 1; }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override {
        return static_cast<int>(m_headings.size());
    }

    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsEditable, cell(index).look != GridCell::Look::Fixed);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        switch (role) {
        case Qt::DisplayRole:
        case Qt::EditRole:
            return cell(index).text;
        case Qt::ToolTipRole:
            if (cell(index).tip.isEmpty())
                return {};
            return asPlainMarkup(cell(index).tip);
        case Qt::TextAlignmentRole:
            return static_cast<int>((cell(index).words ? Qt::AlignLeft : Qt::AlignRight) | Qt::AlignVCenter);
        case Qt::ForegroundRole:
            return isDerived(index) ? m_colours.series[0] : m_colours.ink;
        case Qt::FontRole:
            return isDerived(index) ? m_derivedFont : QVariant();
        case Qt::BackgroundRole:
            return background(cell(index));
        default:
            return {};
        }
    }

    bool setData(const QModelIndex& index, const QVariant& value, int /*role*/) override {
        if (value.toString() != cell(index).text || isDerived(index))
            Q_EMIT m_grid.edited({{index.row(), index.column(), value.toString().trimmed()}});
        return true;
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (orientation == Qt::Horizontal && role == Qt::DisplayRole)
            return m_headings.value(section);
        return QAbstractTableModel::headerData(section, orientation, role);
    }

private:
    [[nodiscard]] bool isDerived(const QModelIndex& index) const { return cell(index).look == GridCell::Look::Derived; }

    [[nodiscard]] QVariant background(const GridCell& gridCell) const {
        if (gridCell.wrong)
            return tinted(m_colours.bad, m_colours.ground, 0.2F);
        if (gridCell.look == GridCell::Look::Fixed)
            return tinted(m_colours.ink, m_colours.ground, 0.04F);
        return {};
    }

    CellGrid& m_grid;
    QStringList m_headings;
    int m_rows = 0;
    CellGrid::Cells m_cells;
    /// The owner has cells for these. The view still asks for rows and columns while they are being removed.
    int m_filledRows = 0;
    qsizetype m_filledColumns = 0;
    mutable QModelIndex m_lastIndex;
    mutable GridCell m_lastCell;
    Colours m_colours = Colours::screen();
    QFont m_derivedFont = m_grid.font();
};

namespace {

bool isFillDownKey(const QKeyEvent& event) {
    return event.keyCombination() == (Qt::CTRL | Qt::Key_D);
}

} // namespace

CellGrid::CellGrid(const QString& id, const QString& name) : m_model(new CellModel(*this)) {
    setObjectName(id);
    setAccessibleName(name);
    QTableView::setModel(m_model);
    setTabKeyNavigation(false);
    setSelectionMode(ContiguousSelection);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setWordWrap(false);

    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);

    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(addAction(Ui::tr("Copy")), &QAction::triggered, this, &CellGrid::copy);
    connect(addAction(Ui::tr("Paste")), &QAction::triggered, this,
            [this] { paste(QApplication::clipboard()->text()); });
    connect(addAction(Ui::tr("Fill down")), &QAction::triggered, this, &CellGrid::fillDown);
    connect(addAction(Ui::tr("Clear")), &QAction::triggered, this, &CellGrid::clearSelected);
}

void CellGrid::present(const QStringList& headings, int rows, Cells cells) {
    m_model->present(headings, rows, std::move(cells));
    viewport()->update();
}

int CellGrid::heightOfRows(int rows) const {
    return horizontalHeader()->sizeHint().height() + rows * verticalHeader()->defaultSectionSize() + 2 * frameWidth();
}

void CellGrid::paste(const QString& text) {
    if (m_pasteHandler && m_pasteHandler(text))
        return;

    const QModelIndexList selected = selectedIndexes();
    QModelIndex corner = m_model->index(0, 0);
    if (!selected.isEmpty())
        corner = std::ranges::min(selected, std::less());

    QStringList lines = QString(text).remove(u'\r').split(u'\n');
    while (!lines.isEmpty() && lines.back().trimmed().isEmpty())
        lines.removeLast();
    const QChar separator = text.contains(u'\t') ? u'\t' : u';';

    // A block that is too wide for its place starts further left, so that none of it is lost.
    int firstColumn = corner.column();
    for (const QString& line : std::as_const(lines)) {
        const int cellCount = static_cast<int>(line.count(separator)) + 1;
        firstColumn = std::clamp(m_model->columnCount({}) - cellCount, 0, firstColumn);
    }

    QList<CellEdit> edits;
    for (int line = 0; line < lines.size(); ++line) {
        const QStringList cells = lines[line].split(separator);
        for (int cell = 0; cell < cells.size(); ++cell)
            edits.append({corner.row() + line, firstColumn + cell, cells[cell].trimmed()});
    }
    if (!edits.isEmpty())
        Q_EMIT edited(edits);
}

void CellGrid::copy() const {
    QModelIndexList selected = selectedIndexes();
    std::ranges::sort(selected, std::less());

    QString text;
    for (qsizetype index = 0; index < selected.size(); ++index) {
        const bool rowContinues = selected.value(index + 1).row() == selected[index].row();
        text += m_model->cell(selected[index]).text;
        text += rowContinues ? u'\t' : u'\n';
    }

    QApplication::clipboard()->setText(text.replace(u'−', u'-'));
}

void CellGrid::clearSelected() {
    QList<CellEdit> edits;
    for (const QModelIndex& index : selectedIndexes())
        edits.append({index.row(), index.column(), {}});
    Q_EMIT edited(edits);
}

void CellGrid::fillDown() {
    const QModelIndexList selected = selectedIndexes();
    if (selected.isEmpty())
        return;

    // A single selected row is filled from the row above it.
    const auto [first, last] = std::ranges::minmax(selected, {}, &QModelIndex::row);
    int sourceRow = first.row();
    if (first.row() == last.row())
        --sourceRow;

    QList<CellEdit> edits;
    for (const QModelIndex& index : selected) {
        if (sourceRow < 0 || index.row() <= sourceRow)
            continue;

        const GridCell& source = m_model->cell(index.siblingAtRow(sourceRow));
        if (source.look != GridCell::Look::Fixed)
            edits.append({index.row(), index.column(), source.text});
    }
    Q_EMIT edited(edits);
}

bool CellGrid::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride && isFillDownKey(dynamic_cast<QKeyEvent&>(*event))) {
        event->accept();
        return true;
    }
    return QTableView::event(event);
}

void CellGrid::keyPressEvent(QKeyEvent* event) {
    if (event->matches(QKeySequence::Paste))
        paste(QApplication::clipboard()->text());
    else if (event->matches(QKeySequence::Copy))
        copy();
    else if (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace)
        clearSelected();
    else if (isFillDownKey(*event))
        fillDown();
    else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) // These keys would close a dialog.
        QTableView::keyPressEvent(event);
}

void CellGrid::finishTyping() {
    if (QWidget* editor = indexWidget(currentIndex())) {
        commitData(editor);
        closeEditor(editor, QAbstractItemDelegate::NoHint);
    }
}

/// Opening a derived cell without typing does not turn it into a typed one.
void CellGrid::commitData(QWidget* editor) {
    const auto* lineEdit = qobject_cast<const QLineEdit*>(editor);
    if (!lineEdit || lineEdit->isModified())
        QTableView::commitData(editor);
}

void CellGrid::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) {
    QTableView::closeEditor(editor, hint);

    const QModelIndex below = currentIndex().siblingAtRow(currentIndex().row() + 1);
    if (hint == QAbstractItemDelegate::SubmitModelCache && below.isValid())
        setCurrentIndex(below);
}

void applyEdits(QList<QStringList>& rows, const QList<CellEdit>& edits, int columns) {
    for (const CellEdit& edit : edits) {
        rows.resize(std::max<qsizetype>(rows.size(), edit.row + 1));
        rows[edit.row].resize(columns);
        if (edit.column < columns)
            rows[edit.row][edit.column] = edit.text;
    }

    while (!rows.isEmpty() && rows.back().join(QString()).isEmpty())
        rows.removeLast();
}

QStringList cellsBeyond(const QList<CellEdit>& edits, int columns) {
    QMap<int, QString> firstTexts;
    for (const CellEdit& edit : edits) {
        if (edit.column >= columns && !edit.text.isEmpty() && !firstTexts.contains(edit.column))
            firstTexts[edit.column] = edit.text;
    }
    return firstTexts.values();
}

bool confirmPasteWithout(const QStringList& firstCells, QWidget* parent) {
    constexpr qsizetype maximumListLength = 300;
    if (firstCells.isEmpty())
        return true;

    const QString text = Ui::tr("The table has no place for the pasted columns that start with: %1")
                             .arg(firstCells.join(" · ").left(maximumListLength));
    QMessageBox question(QMessageBox::Warning, Ui::tr("Paste"), text, QMessageBox::Cancel, parent);
    question.setTextFormat(Qt::PlainText);

    const QAbstractButton* continueButton =
        question.addButton(Ui::tr("Paste the other columns"), QMessageBox::AcceptRole);
    question.exec();
    return question.clickedButton() == continueButton;
}

} // namespace gradeline
