#include "ui/tables/table_layout_panel.h"

#include "engine/calculations/edits.h"
#include "engine/model/keys.h"
#include "engine/standards/registry.h"
#include "engine/views/variation.h"
#include "engine/wording/utf8.h"
#include "ui/look/ui_text.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr const char* noneId = "none";

std::vector<const Term*> variableTerms(const Calculation& calculation) {
    std::vector<const Term*> terms;
    for (const Slot& slot : calculation.description().parts) {
        for (const Field* field : calculation.activeFields(slot)) {
            if (isNumeric(field->term->kind))
                terms.push_back(field->term);
        }
    }
    return terms;
}

/// Rewrites a preset's list of values with the user's decimal mark. The two dots of a range stay as they are.
QString localizeAxisValues(QString text, char decimalMark) {
    text.replace("..", "…");
    text.replace(u'.', QChar(decimalMark));
    text.replace("…", "..");
    text.replace(u';', "; ");
    return text;
}

/// Returns values around the current one, for the user to start from.
QString suggestedValues(const Document& document, const Term& term) {
    const Formatter& formatter = document.formatter();
    const Field& field = *document.calculation().description().findField(term);
    const auto* current = std::get_if<double>(document.calculation().value(term));

    if (&term == &key::size && document.result() && document.result()->pipe.series) {
        const auto sizes = neighbouringSizes(*document.result(), 2);
        return formatter.number(sizes.front().number, Formatter::inputDigits) + ".." +
               formatter.number(sizes.back().number, Formatter::inputDigits);
    }

    QStringList values;
    for (const Preset& preset : field.presets)
        values += formatter.value({&term, preset.si});
    if (!values.isEmpty() || !current)
        return plainNumbers(values.join("; "));

    for (const double factor : {0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0}) {
        if (field.admits(*current * factor))
            values += formatter.value({&term, *current * factor}, 2);
    }
    values.removeDuplicates();
    return plainNumbers(values.join("; "));
}

} // namespace

TableLayoutPanel::TableLayoutPanel(Document& document)
    : m_document(document), m_presets(new ChoiceBox("preset", Ui::tr("Layout of a book"))),
      m_showButton(new QToolButton) {
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setColumnStretch(2, 1);

    setUpPresetRow(*grid);
    setUpAxisRow(*grid, 1, m_axes[0], "down", Ui::tr("Down"));
    setUpAxisRow(*grid, 2, m_axes[1], "across", Ui::tr("Across"));
    setUpShownResultsRow(*grid, 3);
    connect(&document, &Document::changed, this, &TableLayoutPanel::refresh);

    if (std::ranges::count(variableTerms(document.calculation()), &key::size) > 0)
        setAxis(m_axes[1], &key::size);
    refresh();
}

void TableLayoutPanel::setUpPresetRow(QGridLayout& grid) {
    QList<ChoiceBox::Item> presets{{noneId, Ui::tr("Choose…")}};
    for (const TablePreset& preset : tablePresets()) {
        if (preset.offered)
            presets.append({toQt(preset.id), m_document.formatter()(preset.title)});
    }
    m_presets->present(presets, noneId);

    grid.addWidget(new QLabel(m_presets->accessibleName()), 0, 0);
    grid.addWidget(m_presets, 0, 1, 1, 3);

    connect(m_presets, &QComboBox::activated, this, [this] {
        const auto preset = std::ranges::find(tablePresets(), m_presets->id(), &TablePreset::id);
        if (preset != tablePresets().end())
            applyPreset(*preset);
    });
}

void TableLayoutPanel::setUpAxisRow(QGridLayout& grid, int row, AxisControl& axis, const QString& id,
                                    const QString& name) {
    axis = {new ChoiceBox(id, name), new QLineEdit, new QLabel};
    axis.field->setMinimumWidth(230);
    axis.values->setObjectName(id + "-values");
    axis.values->setAccessibleName(Ui::tr("Values: %1").arg(name));
    axis.values->setToolTip(Ui::tr("Values between semicolons, or ranges as from..to..step. Sizes need no step."));

    grid.addWidget(new QLabel(name), row, 0);
    grid.addWidget(axis.field, row, 1);
    grid.addWidget(axis.values, row, 2);
    grid.addWidget(axis.unit, row, 3);

    connect(axis.field, &ChoiceBox::chosen, this, [this, &axis](const std::string& chosen) {
        setAxis(axis, m_document.calculation().description().findTerm(chosen));
        refresh();
    });
    connect(axis.values, &QLineEdit::textEdited, this, &TableLayoutPanel::changed);
}

void TableLayoutPanel::setUpShownResultsRow(QGridLayout& grid, int row) {
    m_showButton->setObjectName("shown");
    m_showButton->setAccessibleName(m_document.formatter()(Text::tr("Show")));
    m_showButton->setMenu(new QMenu(m_showButton));
    m_showButton->setPopupMode(QToolButton::InstantPopup);
    m_showButton->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);

    grid.addWidget(new QLabel(m_showButton->accessibleName()), row, 0);
    grid.addWidget(m_showButton, row, 1, 1, 3);
    connect(m_showButton->menu(), &QMenu::aboutToShow, this, &TableLayoutPanel::fillShownResultsMenu);
}

void TableLayoutPanel::setAxis(AxisControl& axis, const Term* term) {
    axis.term = term;
    m_perRow.clear();

    if (term)
        axis.values->setText(suggestedValues(m_document, *term));
    else
        axis.values->setText(QString());
    axis.values->setEnabled(term != nullptr);
}

/// Restricts the axes and the shown results to those that the current standard and unknown have.
void TableLayoutPanel::refresh() {
    refreshAxes();
    refreshShownResults();
    Q_EMIT changed();
}

void TableLayoutPanel::refreshAxes() {
    std::vector<const Term*> terms = variableTerms(m_document.calculation());
    if (std::ranges::count(terms, m_axes[0].term) == 0) {
        const auto other = std::ranges::find_if(terms, [&](const Term* term) { return term != m_axes[1].term; });
        setAxis(m_axes[0], *other);
    }
    if (std::ranges::count(terms, m_axes[1].term) == 0 || m_axes[1].term == m_axes[0].term)
        setAxis(m_axes[1], nullptr);

    const Formatter& formatter = m_document.formatter();
    QList<ChoiceBox::Item> items;
    for (const Term* term : terms)
        items.append({toQt(term->id), formatter(term->label)});

    for (const AxisControl& axis : m_axes) {
        axis.field->present(items, axis.term ? toQt(axis.term->id) : noneId);
        axis.unit->setText(axis.term ? formatter.unit(*axis.term) : QString());

        // Only the second axis may be left empty, so this item is added after the first box is filled.
        items.prepend({noneId, Ui::tr("Nothing")});
    }
}

void TableLayoutPanel::refreshShownResults() {
    const Description& description = m_document.calculation().description();
    const auto isUnavailable = [&](const Term* term) { return std::ranges::count(description.results, term) == 0; };
    std::erase_if(m_shown, isUnavailable);
    std::erase_if(m_perRow, isUnavailable);

    QStringList names;
    for (const Term* term : m_shown)
        names += m_document.formatter()(term->label);

    if (names.isEmpty())
        m_showButton->setText(Ui::tr("The answer and the velocity"));
    else
        m_showButton->setText(names.join(QStringLiteral(" · ")));
}

void TableLayoutPanel::fillShownResultsMenu() {
    QMenu& menu = *m_showButton->menu();
    menu.clear();

    const Result* result = m_document.result();
    for (const Term* term : m_document.calculation().description().results) {
        const bool isShown = std::ranges::count(m_shown, term) > 0;
        const bool lacksValue = result && !result->values.si(*term);
        if (lacksValue && !isShown)
            continue;

        QAction* action = menu.addAction(m_document.formatter()(term->label), this, [this, term] {
            const bool wasShown = std::erase(m_shown, term) > 0;
            if (!wasShown)
                m_shown.push_back(term);
            refresh();
        });
        action->setCheckable(true);
        action->setChecked(isShown);
    }
}

void TableLayoutPanel::applyPreset(const TablePreset& preset) {
    const Standard& standard = standardNamed(preset.method);
    const std::vector<Option> options = optionsIn(preset.options);
    const TableSpec book = readTableSpec(standard, options, m_document.catalogue());

    // The form gets the middle value of each axis.
    Inputs inputs = book.fixed;
    for (const TableAxis& axis : book.axes)
        inputs.assign(*axis.term, axis.values[axis.values.size() / 2]);
    {
        const QSignalBlocker quiet(this);
        m_document.edit([&](Calculation& calculation) {
            calculation = calculationOf(standard.calculate(inputs, m_document.catalogue()));
            calculation.units = book.units;
        });
    }

    m_shown = book.shown;
    for (std::size_t index = 0; index < m_axes.size(); ++index) {
        const Term* term = index < book.axes.size() ? book.axes[index].term : nullptr;
        setAxis(m_axes[index], term);
        if (!term)
            continue;

        // The option's text ends with the unit, which the panel shows separately.
        QString text = toQt(std::ranges::find(options, term->id, &Option::first)->second);
        text.chop(toQt(book.units.of(*term).id).size());
        m_axes[index].values->setText(localizeAxisValues(text, m_document.formatter().decimalMark));
    }

    m_perRow = book.perRow;
    refresh();
}

std::vector<const Term*> TableLayoutPanel::varied() const {
    return {m_axes[0].term, m_axes[1].term};
}

TableSpec TableLayoutPanel::spec() const {
    const Calculation& calculation = m_document.calculation();
    std::vector<Error> errors;
    TableSpec spec{calculation.standard, activeInputs(calculation, errors), {}, m_shown, calculation.units, m_perRow};

    const SeriesPointer series = seriesOf(calculation, m_document.catalogue());
    for (const AxisControl& axis : m_axes) {
        if (!axis.term)
            continue;

        std::erase_if(errors, [&](const Error& error) { return error.field() == axis.term->id; });
        spec.fixed.erase(*axis.term);
        readAxis(spec.axes.emplace_back(), *calculation.description().findField(*axis.term),
                 axis.values->text().toStdString(), {m_document.formatter().decimalMark},
                 &calculation.units.of(*axis.term), series.get());
    }

    if (!errors.empty())
        throw Error(errors.front());
    return spec;
}

} // namespace gradeline
