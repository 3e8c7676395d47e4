#include "ui/jobs/line/reach_table.h"

#include "engine/jobs/line/line_edits.h"
#include "engine/jobs/line/line_kind.h"
#include "engine/sewers/design_flow.h"
#include "engine/views/plotting.h"
#include "engine/wording/error_text.h"
#include "engine/wording/utf8.h"
#include "engine/wording/verdict_text.h"
#include "ui/document/export.h"
#include "ui/jobs/line/reach_import.h"
#include "ui/look/look.h"
#include "ui/look/theme.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QScopedValueRollback>
#include <QToolButton>

namespace gradeline {
namespace {

/// Returns the name of a column, which is shorter than the term's label where that would be too wide.
QString reachColumnName(const Term& term, const Formatter& formatter) {
    if (&term == &key::fill || &term == &key::velocity || &term == &key::runoffCoefficient)
        return formatter.symbol(term);

    static constexpr std::array<std::pair<const Term*, Text>, 6> shortNames{
        {{&key::upstreamCover, Text::tr("Cover, upper")},
         {&key::downstreamCover, Text::tr("Cover, lower")},
         {&key::upstreamGround, Text::tr("Ground, upper")},
         {&key::downstreamGround, Text::tr("Ground, lower")},
         {&key::upstreamInvert, Text::tr("Invert, upper")},
         {&key::downstreamInvert, Text::tr("Invert, lower")}}};
    for (const auto& [column, shortName] : shortNames) {
        if (column == &term)
            return formatter(shortName);
    }
    return formatter(term.label);
}

/// Returns the heading of a column in two short lines, since the table has many columns.
QString columnHeading(const Term& term, const Formatter& formatter) {
    QString name = reachColumnName(term, formatter);
    QString unit = formatter.unit(term);
    if (!unit.isEmpty())
        unit = '[' + unit + ']';

    const qsizetype lastSpace = name.lastIndexOf(u' ');
    if (lastSpace > 0 && name.size() > 9) {
        name.replace(lastSpace, 1, u'\n');
        return (name + u' ' + unit).trimmed();
    }

    if (unit.isEmpty())
        return name;
    return name + u'\n' + unit;
}

QString designedText(Measure measure, const Formatter& formatter) {
    constexpr std::array<const Term*, 4> toHundredths{&key::fill, &key::velocity, &key::upstreamCover,
                                                      &key::downstreamCover};
    if (std::ranges::count(toHundredths, measure.term) > 0)
        return formatter.fixed(formatter.units.of(*measure.term).fromSi(measure.si), 2);

    const int digits = measure.term->kind == Kind::Slope ? 3 : Formatter::resultDigits;
    return plainNumbers(formatter.value(measure, digits));
}

QString typedText(const Term& term, const Entry& entry, const Formatter& formatter) {
    if (const auto* draft = std::get_if<Draft>(&entry))
        return toQt(draft->text);

    const auto* number = std::get_if<double>(&std::get<FieldValue>(entry));
    if (!number)
        return toQt(valueText(std::get<FieldValue>(entry), nullptr, Formatter::inputDigits, formatter.decimalMark));

    // A level gets the decimals of those beside it, unless that would hide some.
    const QString whole = plainNumbers(formatter.value({&term, *number}, Formatter::inputDigits));
    const QString aligned = plainNumbers(formatter.value({&term, *number}));
    return aligned.startsWith(whole) ? aligned : whole;
}

} // namespace

ReachTable::ReachTable(Document& document)
    : m_document(document), m_grid(new CellGrid("reaches", document.formatter()(Text::tr("Reaches")))) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(buttonRow());
    layout->addWidget(m_grid, 1);

    m_grid->setFrameShape(QFrame::NoFrame);
    m_grid->setTabKeyNavigation(true);
    m_grid->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_grid->horizontalHeader()->setFont(fontForType(Type::Small));
    m_grid->horizontalHeader()->setSectionResizeMode(QHeaderView::Interactive);
    m_grid->horizontalHeader()->setStretchLastSection(true);
    m_grid->setMinimumHeight(4 * (fontMetrics().height() + 7));

    m_grid->setPasteHandler([this](const QString& text) { return importPastedList(text); });
    connect(m_grid, &CellGrid::edited, this, &ReachTable::applyEdits);
    connect(m_grid->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (!m_refreshing)
                    m_document.selectPart(static_cast<std::size_t>(std::max(0, current.row())));
            });
    connect(&document, &Document::finishTypingRequested, m_grid, &CellGrid::finishTyping);
}

QLayout* ReachTable::buttonRow() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(space::tight, 0, space::tight, 0);
    row->setSpacing(0);
    const auto add = [&](const QString& id, const QString& icon, const QString& text,
                         const std::function<void()>& act) {
        QToolButton* button = iconButton(icon, text);
        button->setObjectName(id);
        button->setText(text);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        connect(button, &QToolButton::clicked, m_grid, &CellGrid::finishTyping);
        connect(button, &QToolButton::clicked, this, act);
        row->addWidget(button);
        return button;
    };

    add("insert-reach", "add", Ui::tr("Insert row"), [this] { insertRow(); });
    add("remove-reach", "delete", Ui::tr("Remove row"), [this] { removeRows(); });
    QToolButton* release = add("release-reach", "undo", Ui::tr("Release"), [this] { releaseRows(); });
    release->setToolTip(Ui::tr("Redesign the size, slope and inverts of the selected rows"));

    QLabel* hint = plainLabel(Ui::tr("Blue values are designed. Type over one to pin it; Delete releases it."));
    hint->setFont(fontForType(Type::Small));
    hint->setContentsMargins(space::wide, 0, space::usual, 0);
    setTextColour(*hint, Colours::screen().series[0]);
    row->addWidget(hint, 1);

    add("import-reaches", "open", Ui::tr("Import…"), [this] { askAndImportReaches(m_document, this); });
    add("export-line", "save", Ui::tr("Export…"), [this] { askAndExport(m_document, this); });
    return row;
}

void ReachTable::clear() {
    const QScopedValueRollback<bool> refreshing(m_refreshing, true);
    m_grid->present(m_headings, 0, {});
}

void ReachTable::present() {
    const QScopedValueRollback<bool> refreshing(m_refreshing, true);
    const Calculation& calculation = m_document.calculation();

    m_columns = typedColumns(calculation);
    m_typedColumns = m_columns.size();
    m_columns.insert(m_columns.end(),
                     {&key::upstreamCover, &key::downstreamCover, &key::fill, &key::velocity, &checksColumn});

    QStringList headings;
    for (const Term* column : m_columns)
        headings += columnHeading(*column, m_document.formatter());

    // A further column resets the grid, which forgets its current cell.
    const QModelIndex before = m_grid->currentIndex();
    const QString headingBefore = m_headings.value(before.column());
    m_grid->present(headings, static_cast<int>(calculation.reaches.size()), [this](int row, int column) {
        return cellAt(static_cast<std::size_t>(row), *m_columns[static_cast<std::size_t>(column)]);
    });

    if (m_headings != headings) {
        m_headings = headings;
        fitColumns(headings);
    }

    restoreCurrentCell(before, headingBefore);
}

/// Makes the selected reach the current row, in the column that had this heading before.
void ReachTable::restoreCurrentCell(const QModelIndex& before, const QString& heading) {
    const bool selectionMoved = m_shownReach != m_document.selectedPart();
    m_shownReach = m_document.selectedPart();

    // The empty row is no reach, and no reach is in view while a common field is wrong.
    const bool isInEmptyRow = before.row() == std::ssize(m_document.calculation().reaches);
    const bool isOffReaches = before.isValid() && (isInEmptyRow || !m_document.outcome().parts);

    int row = static_cast<int>(m_shownReach);
    if (isOffReaches && !selectionMoved)
        row = before.row();
    if (m_grid->currentIndex().row() == row)
        return;

    const auto column = static_cast<int>(std::max<qsizetype>(0, m_headings.indexOf(heading)));
    m_grid->setCurrentIndex(m_grid->model()->index(row, column));
}

/// Returns a text that is as wide as the usual values of a column.
QString ReachTable::sampleText(const Term& term) const {
    if (&term == &checksColumn)
        return QString().fill(u'0', 18);
    if (&term == &key::size || &term == &key::series)
        return m_document.calculation().shape() == Shape::Circle ? "DN/OD 000" : "DN 000/0000";
    if (term.kind == Kind::Flow)
        return "0.0000";
    if (key::isLevel(term) || !isNumeric(term.kind))
        return "000.000";
    return "00.00";
}

void ReachTable::fitColumns(const QStringList& headings) {
    const QFontMetrics small(fontForType(Type::Small));
    for (int column = 0; column < headings.size(); ++column) {
        const Term& term = *m_columns[static_cast<std::size_t>(column)];
        const int headingWidth = small.size(0, headings[column]).width();
        const int valueWidth = fontMetrics().horizontalAdvance(sampleText(term));
        m_grid->setColumnWidth(column, std::max(headingWidth, valueWidth) + space::wide);
    }
}

GridCell ReachTable::designedCell(const DesignedReach& reach, const Term& term) const {
    const Formatter& formatter = m_document.formatter();
    GridCell cell{.look = GridCell::Look::Derived};
    if (&term == &checksColumn) {
        if (reach.result) {
            cell.text = briefVerdict(*reach.result, formatter);
            cell.tip = verdictWithWarnings(*reach.result, formatter);
            cell.wrong = reach.result->failedChecks() > 0;
        } else {
            cell.text = "✗ " + errorText(reach.error.value(), formatter, &m_document.calculation().description());
            cell.tip = cell.text;
            cell.wrong = true;
        }
        return cell;
    }

    if (&term == &key::size && reach.result) {
        cell.text = formatter(reach.result->pipe.name());
    } else if (const auto* given = std::get_if<double>(reach.given.find(term))) {
        cell.text = designedText({&term, *given}, formatter);
    } else if (reach.result && !isLoadField(term)) {
        // The people and areas of a result are sums. They are not shown, since they would look like the row's own.
        if (const auto value = reach.result->values.si(term))
            cell.text = designedText({&term, *value}, formatter);
    }
    return cell;
}

GridCell ReachTable::cellAt(std::size_t row, const Term& term) const {
    const ReachRow& own = *m_document.calculation().reaches.at(row);
    const DesignedLine* line = designedLineOf(m_document.outcome()).get();
    const DesignedReach* reach = line ? &line->reaches[row] : nullptr;

    GridCell cell;
    const auto entry = own.entries.find(term.id);
    const bool isTyped = entry != own.entries.end();
    if (&term == &key::from)
        cell.text = toQt(own.from);
    else if (&term == &key::to)
        cell.text = toQt(own.to);
    else if (isTyped && &term == &key::size && reach && reach->result)
        cell.text = designedCell(*reach, term).text;
    else if (isTyped)
        cell.text = typedText(term, entry->second, m_document.formatter());
    else if (reach)
        cell = designedCell(*reach, term);

    const auto column = static_cast<std::size_t>(std::ranges::find(m_columns, &term) - m_columns.begin());
    if (column >= m_typedColumns)
        cell.look = GridCell::Look::Fixed;
    cell.words = !isNumeric(term.kind);

    if (reach && reach->error && reach->error->field() == term.id) {
        cell.wrong = true;
        cell.tip = m_document.formatter()(reach->error->message());
    }
    return cell;
}

void ReachTable::typeIntoCell(Calculation& line, const CellEdit& edit, bool isOnlyEdit) const {
    const auto row = static_cast<std::size_t>(edit.row);
    const auto column = static_cast<std::size_t>(edit.column);
    if (row >= maximumReachCount)
        throw tooManyReaches();
    if (column >= m_typedColumns)
        return;

    const Term& term = *m_columns[column];
    const bool isGround = &term == &key::upstreamGround || &term == &key::downstreamGround;
    const char decimalMark = m_document.formatter().decimalMark;
    if (isOnlyEdit && isGround && row < line.reaches.size())
        correctGround(line, row, term, edit.text.toStdString(), decimalMark);
    else
        typeIntoReach(line, row, term, edit.text.toStdString(), decimalMark);
}

void ReachTable::applyEdits(const QList<CellEdit>& edits) {
    // Whole rows that were copied from this table bring their results along, which are calculated again.
    const bool areWholeRows = !edits.isEmpty() && edits.front().column == 0 &&
                              edits.back().column + 1 == std::ssize(m_columns) &&
                              !holdsNumber(edits.back().text.toStdString());
    if (!areWholeRows && !confirmPasteWithout(cellsBeyond(edits, static_cast<int>(m_typedColumns)), this))
        return;

    const std::size_t before = m_document.calculation().reaches.size();
    runAndShowErrors(this, m_document.formatter(), [&] {
        m_document.edit([&](Calculation& line) {
            for (const CellEdit& edit : edits) {
                const bool isEmptyCellOfNewRow = static_cast<std::size_t>(edit.row) >= before && edit.text.isEmpty();
                if (!isEmptyCellOfNewRow)
                    typeIntoCell(line, edit, edits.size() == 1);
            }

            nameNewReaches(line, before);
            while (!line.reaches.empty() && *line.reaches.back() == ReachRow())
                line.reaches.pop_back();
        });
    });
    m_document.selectPart(static_cast<std::size_t>(std::max(0, m_grid->currentIndex().row())));
}

/// A paste with headings replaces all rows, or is added to them if it goes into the empty row.
bool ReachTable::importPastedList(const QString& text) {
    if (!hasReachHeadings(text))
        return false;

    using Placing = ReachImportDialog::Placing;
    const bool isInEmptyRow = selectedRows().first >= m_document.calculation().reaches.size();
    pasteReaches(m_document, text, isInEmptyRow ? Placing::Append : Placing::Replace, this);
    return true;
}

std::pair<std::size_t, std::size_t> ReachTable::selectedRows() const {
    int first = std::max(0, m_grid->currentIndex().row());
    int last = first;
    const QItemSelection selection = m_grid->selectionModel()->selection();
    if (!selection.isEmpty()) {
        first = selection.front().top();
        last = selection.front().bottom();
    }

    const std::size_t count = m_document.calculation().reaches.size();
    return {std::min(static_cast<std::size_t>(first), count), std::min(static_cast<std::size_t>(last) + 1, count)};
}

void ReachTable::insertRow() {
    const std::size_t row = selectedRows().first;
    m_document.edit([&](Calculation& line) {
        if (line.reaches.size() >= maximumReachCount)
            return;

        line.reaches.insert(line.reaches.begin() + static_cast<std::ptrdiff_t>(row), SharedRow({}));
        if (row + 1 == line.reaches.size())
            nameNewReaches(line, row);
    });

    m_grid->setCurrentIndex(m_grid->model()->index(static_cast<int>(row), 0));
    m_document.selectPart(row);
    m_grid->setFocus();
}

void ReachTable::removeRows() {
    m_document.edit([rows = selectedRows()](Calculation& line) {
        const auto first = line.reaches.begin();
        line.reaches.erase(first + static_cast<std::ptrdiff_t>(rows.first),
                           first + static_cast<std::ptrdiff_t>(rows.second));
    });
}

void ReachTable::releaseRows() {
    m_document.edit([rows = selectedRows()](Calculation& line) {
        for (std::size_t row = rows.first; row < rows.second; ++row)
            releaseReach(line, row);
    });
}

void ReachTable::focusFirstNumber() {
    focusField(key::length);
}

bool ReachTable::focusField(const Term& term) {
    const auto column = std::ranges::find(m_columns, &term);
    if (column == m_columns.end())
        return false;

    m_grid->setCurrentIndex(m_grid->model()->index(static_cast<int>(m_document.selectedPart()),
                                                   static_cast<int>(column - m_columns.begin())));
    m_grid->setFocus();
    return true;
}

} // namespace gradeline
