#include "ui/tables/table_layout_panel.h"

#include "engine/calculations/edits.h"
#include "engine/model/keys.h"
#include "engine/standards/registry.h"
#include "engine/views/variation.h"
#include "engine/wording/utf8.h"
#include "ui/look/ui_text.h"

#include <QGridLayout>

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

/// Values around the present one, to start from.
QString suggestedValues(const Document& document, const Term& term) {
    const Formatter& formatter = document.formatter();
    const Field& field = *document.calculation().description().findField(term);
    const auto* present = std::get_if<double>(document.calculation().value(term));
    QStringList values;
    if (&term == &key::size && document.result() && document.result()->pipe.series) {
        const auto sizes = neighbouringSizes(*document.result(), 2);
        return formatter.number(sizes.front().number, Formatter::inputDigits) + ".." +
               formatter.number(sizes.back().number, Formatter::inputDigits);
    }
    for (const Preset& preset : field.presets)
        values += formatter.value({&term, preset.si});
    if (!values.isEmpty() || !present)
        return plainNumbers(values.join("; "));
    for (const double factor : {0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0}) {
        if (field.admits(*present * factor))
            values += formatter.value({&term, *present * factor}, 2);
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
    QList<ChoiceBox::Item> presets{{noneId, Ui::tr("Choose…")}};
    for (const TablePreset& preset : tablePresets()) {
        if (preset.offered)
            presets.append({toQt(preset.id), document.formatter()(preset.title)});
    }
    m_presets->present(presets, noneId);
    grid->addWidget(new QLabel(m_presets->accessibleName()), 0, 0);
    grid->addWidget(m_presets, 0, 1, 1, 3);
    connect(m_presets, &QComboBox::activated, this, [this] {
        if (const auto preset = std::ranges::find(tablePresets(), m_presets->id(), &TablePreset::id);
            preset != tablePresets().end())
            applyPreset(*preset);
    });

    int row = 1;
    for (AxisControl& axis : m_axes) {
        const QString id = row == 1 ? "down" : "across";
        const QString name = row == 1 ? Ui::tr("Down") : Ui::tr("Across");
        axis = {new ChoiceBox(id, name), new QLineEdit, new QLabel};
        axis.field->setMinimumWidth(230);
        axis.values->setObjectName(id + "-values");
        axis.values->setAccessibleName(Ui::tr("Values: %1").arg(name));
        axis.values->setToolTip(Ui::tr("Values between semicolons, or ranges as from..to..step. Sizes need no step."));
        grid->addWidget(new QLabel(name), row, 0);
        grid->addWidget(axis.field, row, 1);
        grid->addWidget(axis.values, row, 2);
        grid->addWidget(axis.unit, row++, 3);
        connect(axis.field, &ChoiceBox::chosen, this, [this, &axis](const std::string& chosen) {
            setAxis(axis, m_document.calculation().description().findTerm(chosen));
            follow();
        });
        connect(axis.values, &QLineEdit::textEdited, this, &TableLayoutPanel::changed);
    }

    m_showButton->setObjectName("shown");
    m_showButton->setAccessibleName(document.formatter()(Text::tr("Show")));
    m_showButton->setMenu(new QMenu(m_showButton));
    m_showButton->setPopupMode(QToolButton::InstantPopup);
    m_showButton->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    grid->addWidget(new QLabel(m_showButton->accessibleName()), row, 0);
    grid->addWidget(m_showButton, row, 1, 1, 3);
    connect(m_showButton->menu(), &QMenu::aboutToShow, this, &TableLayoutPanel::listShown);
    connect(&document, &Document::changed, this, &TableLayoutPanel::follow);

    if (std::ranges::count(variableTerms(document.calculation()), &key::size) > 0)
        setAxis(m_axes[1], &key::size);
    follow();
}

void TableLayoutPanel::setAxis(AxisControl& axis, const Term* term) {
    axis.term = term;
    m_perRow.clear();
    axis.values->setText(term ? suggestedValues(m_document, *term) : QString());
    axis.values->setEnabled(term != nullptr);
}

/// Keeps the axes and what is shown to what the standard and the unknown have.
void TableLayoutPanel::follow() {
    const Formatter& formatter = m_document.formatter();
    const Description& description = m_document.calculation().description();
    std::vector<const Term*> terms = variableTerms(m_document.calculation());
    if (std::ranges::count(terms, m_axes[0].term) == 0) {
        const auto other = std::ranges::find_if(terms, [&](const Term* term) { return term != m_axes[1].term; });
        setAxis(m_axes[0], *other);
    }
    if (std::ranges::count(terms, m_axes[1].term) == 0 || m_axes[1].term == m_axes[0].term)
        setAxis(m_axes[1], nullptr);
    QList<ChoiceBox::Item> items;
    for (const Term* term : terms)
        items.append({toQt(term->id), formatter(term->label)});
    for (const AxisControl& axis : m_axes) {
        axis.field->present(items, axis.term ? toQt(axis.term->id) : noneId);
        axis.unit->setText(axis.term ? formatter.unit(*axis.term) : QString());
        items.prepend({noneId, Ui::tr("Nothing")});
    }

    for (auto* shown : {&m_shown, &m_perRow})
        std::erase_if(*shown, [&](const Term* term) { return std::ranges::count(description.results, term) == 0; });
    QStringList names;
    for (const Term* term : m_shown)
        names += formatter(term->label);
    m_showButton->setText(names.isEmpty() ? Ui::tr("The answer and the velocity") : names.join(QStringLiteral(" · ")));
    Q_EMIT changed();
}

void TableLayoutPanel::listShown() {
    QMenu& menu = *m_showButton->menu();
    menu.clear();
    for (const Term* term : m_document.calculation().description().results) {
        if (m_document.result() && !m_document.result()->values.si(*term) && std::ranges::count(m_shown, term) == 0)
            continue;
        QAction* action = menu.addAction(m_document.formatter()(term->label), this, [this, term] {
            if (std::erase(m_shown, term) == 0)
                m_shown.push_back(term);
            follow();
        });
        action->setCheckable(true);
        action->setChecked(std::ranges::count(m_shown, term) > 0);
    }
}

void TableLayoutPanel::applyPreset(const TablePreset& preset) {
    const Standard& standard = standardNamed(preset.method);
    const std::vector<Option> options = optionsIn(preset.options);
    const TableSpec book = readTableSpec(standard, options, m_document.catalogue());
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
        QString text = toQt(std::ranges::find(options, term->id, &Option::first)->second);
        text.chop(toQt(book.units.of(*term).id).size());
        m_axes[index].values->setText(text.replace("..", "…")
                                          .replace(u'.', QChar(m_document.formatter().decimalMark))
                                          .replace("…", "..")
                                          .replace(u';', "; "));
    }
    m_perRow = book.perRow;
    follow();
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
