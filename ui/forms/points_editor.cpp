#include "engine/calculations/edits.h"
#include "engine/lists/pasted_points.h"
#include "engine/model/keys.h"
#include "engine/model/points.h"
#include "engine/wording/number_text.h"
#include "engine/wording/utf8.h"
#include "ui/forms/field_editor.h"
#include "ui/look/look.h"
#include "ui/look/theme.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/cell_grid.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QPushButton>
#include <QVBoxLayout>

namespace gradeline {
namespace {

/// Returns the columns that the field names. A field that names none holds a pump's curve.
PointColumns editedPointColumns(const Field& field) {
    if (field.columns[0])
        return field.columns;
    return {&key::flow, &key::totalHead};
}

/// Edits the points of a pump's curve, a profile or a rain, in a grid of two columns.
class PointsEditor : public FieldEditor {
public:
    PointsEditor(const Field& edited, Document& owner)
        : FieldEditor(edited, owner), m_columns(editedPointColumns(edited)),
          m_grid(new CellGrid(toQt(term().id), formatter()(term().label))),
          m_keepNumbers(new QPushButton(Ui::tr("Keep the numbers"))) {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(1);
        layout->addWidget(m_grid);

        // Only the rain has a unit box. The other columns follow the units of fields, or of pasted headings.
        if (&term() == &key::rain)
            addUnits(*layout);
        addKeepNumbers(*layout);
        addHint(*layout);

        m_grid->verticalHeader()->hide();
        m_grid->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(m_grid, &CellGrid::edited, this, &PointsEditor::applyGridEdits);
        connect(&owner, &Document::finishTypingRequested, m_grid, &CellGrid::finishTyping);
    }

    void refresh() override {
        constexpr int maximumVisibleRows = 7;
        if (m_units)
            m_units->present(m_unitItems, toQt(formatter().units.of(*m_columns[1]).id));

        QStringList headings;
        for (const Term* column : m_columns)
            headings += formatter().symbol(*column) + " [" + formatter().unit(*column) + ']';

        std::optional<Entry> entry;
        if (const Entry* given = document().calculation().entry(term()))
            entry = *given;
        if (entry == m_entry && headings == m_headings)
            return;

        // A new unit converts the points. But the user may have typed them first, and only then have set their unit.
        const bool isConverted = entry == m_entry && m_shownCalculation == document().index() && !m_rows.isEmpty();
        if (!isConverted || m_keepNumbers->isHidden())
            m_rowsBeforeConversion = m_rows;

        m_shownCalculation = document().index();
        m_entry = entry;
        m_rows = entryRows();
        m_headings = headings;
        m_keepNumbers->setVisible(isConverted && m_rows != m_rowsBeforeConversion);

        const auto count = static_cast<int>(m_rows.size());
        m_grid->present(headings, count, [this](int row, int column) {
            return GridCell{m_rows[row].value(column), GridCell::Look::Typed, m_wrong};
        });
        m_grid->setFixedHeight(m_grid->heightOfRows(std::clamp(count + 1, 2, maximumVisibleRows)));
    }

    void markWrong(bool wrong) override {
        m_wrong = wrong;
        m_grid->viewport()->update();
    }

private:
    void addUnits(QLayout& layout) {
        const Term& column = *m_columns[1];
        m_units = new ChoiceBox(toQt(term().id) + "-unit", Ui::tr("Unit of %1").arg(formatter()(column.label)));
        for (const Unit* unit : unitsOf(column.kind))
            m_unitItems.append({toQt(unit->id), formatter()(unit->symbol)});
        layout.addWidget(m_units);

        connect(m_units, &ChoiceBox::chosen, this, [this, &column](const std::string& id) {
            document().edit(
                [&](Calculation& calculation) { setUnit(calculation, column, *findUnit(column.kind, id)); });
        });
    }

    void addHint(QLayout& layout) {
        QString text = Ui::tr("Type, or paste two columns");
        if (&term() == &key::profile)
            text = Ui::tr("Type or paste distances and levels");

        QLabel* hint = plainLabel(text);
        hint->setFont(fontForType(Type::Small));
        setTextColour(*hint, Colours::screen().muted);
        layout.addWidget(hint);
    }

    void addKeepNumbers(QLayout& layout) {
        m_keepNumbers->setObjectName(toQt(term().id) + "-keep-numbers");
        m_keepNumbers->setToolTip(
            Ui::tr("The points were converted. Take the former numbers in the new unit instead."));
        m_keepNumbers->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        m_keepNumbers->hide();
        layout.addWidget(m_keepNumbers);

        connect(m_keepNumbers, &QPushButton::clicked, this, [this] { storePoints({m_rowsBeforeConversion}); });
    }

    [[nodiscard]] QList<QStringList> entryRows() const {
        const Calculation& calculation = document().calculation();
        QList<QStringList> rows;
        if (const auto* draft = std::get_if<Draft>(calculation.entry(term()))) {
            for (const QString& point : toQt(draft->text).split(u';'))
                rows.append({point.section(u':', 0, 0).trimmed(), point.section(u':', 1).trimmed()});
        }

        const auto addRow = [&](double x, double y) {
            rows.append({plainNumbers(formatter().value({m_columns[0], x}, Formatter::inputDigits)),
                         plainNumbers(formatter().value({m_columns[1], y}, Formatter::inputDigits))});
        };
        if (const auto* points = std::get_if<std::vector<PumpPoint>>(calculation.value(term()))) {
            for (const PumpPoint& point : *points)
                addRow(point.flow.value(), point.head.value());
        } else if (const auto* text = std::get_if<std::string>(calculation.value(term()))) {
            for (const Sample& point : parsePoints(*text))
                addRow(point.x, point.y);
        }
        return rows;
    }

    void applyGridEdits(const QList<CellEdit>& edits) {
        const bool startsInFirstCell = !edits.isEmpty() && edits.front().row == 0 && edits.front().column == 0;
        const bool isWholeCurve =
            edits.size() > 3 && startsInFirstCell && !edits.front().text.isEmpty() && edits[1].row == 0;

        PastedPoints points;
        if (isWholeCurve) {
            const int columnCount = std::ranges::max(edits, {}, &CellEdit::column).column + 1;
            applyEdits(points.rows, edits, columnCount);
            points = pastedPoints(points.rows, m_columns, formatter());
        } else {
            points = {.rows = m_rows, .leftOut = cellsBeyond(edits, 2)};
            applyEdits(points.rows, edits, 2);
        }

        if (confirmPasteWithout(points.leftOut, this))
            storePoints(points);
    }

    void storePoints(const PastedPoints& points) {
        QStringList texts;
        for (const QStringList& row : points.rows) {
            if (!row.join(QString()).isEmpty())
                texts += row.join(QStringLiteral(": "));
        }

        document().edit([&](Calculation& calculation) {
            for (std::size_t column = 0; column < m_columns.size(); ++column) {
                if (points.units[column])
                    setUnit(calculation, *m_columns[column], *points.units[column]);
            }
            typeInto(calculation, field(), texts.join(QStringLiteral("; ")).toStdString(), formatter().decimalMark);
        });
    }

    PointColumns m_columns;
    CellGrid* m_grid;
    QPushButton* m_keepNumbers;
    std::size_t m_shownCalculation = 0;
    QList<QStringList> m_rowsBeforeConversion;
    std::optional<Entry> m_entry;
    QList<QStringList> m_rows;
    QStringList m_headings;
    ChoiceBox* m_units = nullptr;
    QList<ChoiceBox::Item> m_unitItems;
    bool m_wrong = false;
};

} // namespace

FieldEditor* makePointsEditor(const Field& field, Document& document) {
    return new PointsEditor(field, document);
}

} // namespace gradeline
