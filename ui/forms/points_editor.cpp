#include "engine/documents/lists/pasted_points.h"
#include "engine/documents/project/edits.h"
#include "engine/documents/text/number_text.h"
#include "engine/documents/text/utf8.h"
#include "engine/model/keys.h"
#include "engine/model/points.h"
#include "ui/common/cell_grid.h"
#include "ui/common/look.h"
#include "ui/common/theme.h"
#include "ui/common/ui_text.h"
#include "ui/common/widgets.h"
#include "ui/forms/field_editor.h"

#include <QHeaderView>
#include <QVBoxLayout>

namespace gradeline {
namespace {

/// The points of a pump's curve, a profile or a rain, as a grid of two columns.
class PointsEditor : public FieldEditor {
public:
    PointsEditor(const Field& edited, Document& owner)
        : FieldEditor(edited, owner),
          m_columns(edited.columns[0] ? edited.columns : PointColumns{&key::flow, &key::totalHead}),
          m_grid(new CellGrid(toQt(term().id), voice()(term().label))) {
        auto* layout = new QVBoxLayout(this);
        layout->setContentsMargins({});
        layout->setSpacing(1);
        layout->addWidget(m_grid);
        if (&term() == &key::rain) // The other columns follow the units of fields, or of pasted headings
            addUnits(*layout);
        QLabel* hint = plainLabel(&term() == &key::profile ? Ui::tr("Type or paste distances and levels")
                                                           : Ui::tr("Type, or paste two columns"));
        hint->setFont(fontOf(Type::Small));
        setTextColour(*hint, Colours::screen().muted);
        layout->addWidget(hint);
        m_grid->verticalHeader()->hide();
        m_grid->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(m_grid, &CellGrid::edited, this, &PointsEditor::take);
        connect(&owner, &Document::typingWanted, m_grid, &CellGrid::finishTyping);
    }

    void refresh() override {
        constexpr int mostRowsInSight = 7;
        if (m_units)
            m_units->present(m_unitItems, toQt(voice().units.of(*m_columns[1]).id));
        QStringList headings;
        for (const Term* column : m_columns)
            headings += voice().symbol(*column) + " [" + voice().unit(*column) + ']';
        const Entry* given = document().calculation().entry(term());
        const std::optional<Entry> entry = given ? std::optional(*given) : std::nullopt;
        if (entry == m_entry && headings == m_headings)
            return;
        m_entry = entry;
        m_rows = entryRows();
        m_headings = headings;
        const auto count = static_cast<int>(m_rows.size());
        m_grid->present(headings, count, [this](int row, int column) {
            return GridCell{m_rows[row].value(column), GridCell::Look::Typed, m_wrong};
        });
        m_grid->setFixedHeight(m_grid->heightOfRows(std::clamp(count + 1, 2, mostRowsInSight)));
    }

    void markWrong(bool wrong) override {
        m_wrong = wrong;
        m_grid->viewport()->update();
    }

private:
    void addUnits(QLayout& layout) {
        const Term& column = *m_columns[1];
        m_units = new ChoiceBox(toQt(term().id) + "-unit", Ui::tr("Unit of %1").arg(voice()(column.label)));
        for (const Unit* unit : unitsOf(column.kind))
            m_unitItems.append({toQt(unit->id), voice()(unit->symbol)});
        layout.addWidget(m_units);
        connect(m_units, &ChoiceBox::chosen, this, [this, &column](const std::string& id) {
            document().edit(
                [&](Calculation& calculation) { setUnit(calculation, column, *findUnit(column.kind, id)); });
        });
    }

    [[nodiscard]] QList<QStringList> entryRows() const {
        const Calculation& calculation = document().calculation();
        QList<QStringList> rows;
        if (const auto* draft = std::get_if<Draft>(calculation.entry(term()))) {
            for (const QString& point : toQt(draft->text).split(u';'))
                rows.append({point.section(u':', 0, 0).trimmed(), point.section(u':', 1).trimmed()});
        }
        const auto add = [&](double x, double y) {
            rows.append({plainNumbers(voice().value({m_columns[0], x}, Voice::inputDigits)),
                         plainNumbers(voice().value({m_columns[1], y}, Voice::inputDigits))});
        };
        if (const auto* points = std::get_if<std::vector<PumpPoint>>(calculation.value(term()))) {
            for (const PumpPoint& point : *points)
                add(point.flow.value(), point.head.value());
        } else if (const auto* text = std::get_if<std::string>(calculation.value(term()))) {
            for (const Sample& point : pointsIn(*text))
                add(point.x, point.y);
        }
        return rows;
    }

    void take(const QList<CellEdit>& edits) {
        document().edit([&](Calculation& calculation) {
            QList<QStringList> rows = m_rows;
            if (edits.size() > 3 && edits.front().row == 0 && edits.front().column == 0 &&
                !edits.front().text.isEmpty() && edits[1].row == 0) {
                rows.clear(); // A pasted curve replaces the whole of the old one
                applyEdits(rows, edits, std::ranges::max(edits, {}, &CellEdit::column).column + 1);
                rows = underHeadings(std::move(rows), m_columns, calculation, voice());
            } else {
                applyEdits(rows, edits, 2);
            }
            QStringList points;
            for (const QStringList& row : std::as_const(rows)) {
                if (!row.join(QString()).isEmpty())
                    points += row.join(QStringLiteral(": "));
            }
            typeInto(calculation, field(), points.join(QStringLiteral("; ")).toStdString(), voice().decimalMark);
        });
    }

    PointColumns m_columns;
    CellGrid* m_grid;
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
