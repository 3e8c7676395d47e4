#include "ui/tables/series_dialog.h"

#include "engine/files/encoding.h"
#include "engine/lists/series_file.h"
#include "engine/shared/pipe.h"
#include "engine/wording/utf8.h"
#include "engine/wording/value_text.h"
#include "ui/document/user_data.h"
#include "ui/lists/encoding_box.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/dialogs.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScopedValueRollback>

namespace gradeline {
namespace {

constexpr std::array<const Term*, 5> sizeColumnTerms{&key::size, &key::diameter, &key::outerDiameter, &key::wall,
                                                     &key::pressureRating};

PipeSize parseSizeCells(const QStringList& cells, const Formatter& formatter) {
    std::array<std::optional<double>, sizeColumnTerms.size()> values;
    for (std::size_t column = 0; column < values.size(); ++column) {
        const Term& term = *sizeColumnTerms[column];
        const std::string text = cells.value(static_cast<qsizetype>(column)).trimmed().toStdString();
        if (!text.empty() || column == 0)
            values[column] =
                std::get<double>(readValue({&term}, text, {formatter.decimalMark}, &formatter.units.of(term)).value);
    }

    const auto length = [&](std::size_t column) -> std::optional<Length> {
        if (!values[column])
            return std::nullopt;
        return metres(*values[column]);
    };
    std::optional<Pressure> rating;
    if (values[4])
        rating = pascals(*values[4]);

    return checkedSize(values[0].value(), length(1), length(2), length(3), rating);
}

/// Returns the label of the column that an error is about. The diameter stands in if the error names no column.
Text faultySizeColumnLabel(const Error& error) {
    for (const Term* term : sizeColumnTerms) {
        if (term->id == error.field())
            return term->label;
    }
    return key::diameter.label;
}

QStringList formatSizeCells(const PipeSize& size, const Formatter& formatter) {
    const auto lengthText = [&](const Key<Length>& key, std::optional<Length> length) {
        if (!length)
            return QString();
        return formatter.value(key(*length), Formatter::inputDigits);
    };

    // A bore that is derived from the wall is left empty, so that it changes when the wall is edited.
    const bool isBoreDerived = size.outerDiameter && size.wall && size.bore == *size.outerDiameter - 2.0 * *size.wall;
    QString bore;
    if (!isBoreDerived)
        bore = lengthText(key::diameter, size.bore);

    QString rating;
    if (size.rating)
        rating = formatter.value(key::pressureRating(*size.rating), Formatter::inputDigits);

    return {formatter.number(size.number, Formatter::inputDigits), bore,
            lengthText(key::outerDiameter, size.outerDiameter), lengthText(key::wall, size.wall), rating};
}

} // namespace

SeriesDialog::SeriesDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_list(new QListWidget), m_name(new QLineEdit),
      m_sizes(new CellGrid("sizes", document.formatter()(Text::tr("Sizes")))),
      m_encoding(encodingBox(document.formatter())) {
    setWindowTitle(Ui::tr("Own pipe series"));
    auto* layout = new QGridLayout(this);
    layout->addLayout(createListPart(), 0, 0);
    m_editor = createEditor();
    layout->addWidget(m_editor, 0, 1);
    layout->setColumnStretch(1, 1);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &SeriesDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    layout->addWidget(buttons, 1, 0, 1, 2);
    resize(1000, 520);

    for (const SeriesPointer& series : document.catalogue().all()) {
        if (!series->own)
            continue;
        add(toTypedSeries(series));
        m_typed.back().formerName = series->id;
    }
    showCurrent();
}

QLayout* SeriesDialog::createListPart() {
    auto* layout = new QVBoxLayout;
    m_list->setAccessibleName(windowTitle());
    layout->addWidget(m_list);
    connect(m_list, &QListWidget::currentRowChanged, this, &SeriesDialog::showCurrent);

    const auto addButton = [&](const QString& id, const QString& text, const std::function<void()>& onClicked) {
        auto* button = new QPushButton(text);
        button->setObjectName(id);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, onClicked);
        layout->addWidget(button);
    };
    addButton("add", Ui::tr("New series"), [this] {
        add({Ui::tr("New series")});
        m_name->setFocus();
        m_name->selectAll();
    });
    addButton("remove", Ui::tr("Remove"), [this] { removeCurrent(); });
    addButton("import", Ui::tr("Import from a file…"), [this] { importCsv(askToOpen(this, listFileType())); });

    auto* encoding = new QFormLayout;
    encoding->addRow(m_encoding->accessibleName(), m_encoding);
    layout->addLayout(encoding);
    return layout;
}

QWidget* SeriesDialog::createEditor() {
    const Formatter& formatter = m_document.formatter();
    auto* editor = new QWidget;
    auto* form = new QFormLayout(editor);
    form->setContentsMargins({});

    m_name->setObjectName("name");
    form->addRow(Ui::tr("Name"), m_name);
    connect(m_name, &QLineEdit::textEdited, this, &SeriesDialog::storeCurrent);

    const std::array names{formatter(key::shape.label), formatter(key::material.label), Ui::tr("Sizes are named by")};
    const std::array lists{&seriesShapeTable().choices(), &pipeMaterialTable().choices(), &sizeBasisTable().choices()};
    for (std::size_t index = 0; index < m_choices.size(); ++index) {
        m_choices[index] = new ChoiceBox({}, names[index]);
        m_choices[index]->present(ChoiceBox::itemsForChoices(*lists[index], formatter), toQt(lists[index]->front().id));
        connect(m_choices[index], &ChoiceBox::chosen, this, &SeriesDialog::storeCurrent);
        form->addRow(names[index], m_choices[index]);
    }

    connect(m_sizes, &CellGrid::edited, this, &SeriesDialog::editSizes);
    form->addRow(m_sizes);
    form->addRow(plainLabel(Ui::tr("Give each size its internal diameter, or its outer diameter and wall. Columns can "
                                   "be pasted from a spreadsheet, and a CSV file has the same ones.")));
    return editor;
}

SeriesDialog::TypedSeries SeriesDialog::toTypedSeries(const SeriesPointer& series) const {
    TypedSeries typed{.name = toQt(series->id),
                      .choices = {std::string(seriesShapeTable().choiceOf(series->shape).id),
                                  std::string(pipeMaterialTable().choiceOf(series->material).id),
                                  std::string(sizeBasisTable().choiceOf(series->basis).id)},
                      .unchanged = series};

    for (const PipeSize& size : series->sizes)
        typed.rows.append(formatSizeCells(size, m_document.formatter()));
    return typed;
}

void SeriesDialog::add(TypedSeries typed) {
    m_typed += std::move(typed);
    m_list->addItem(m_typed.back().name);
    m_list->setCurrentRow(m_list->count() - 1);
}

void SeriesDialog::removeCurrent() {
    const int row = m_list->currentRow();
    if (row < 0)
        return;

    delete m_list->takeItem(row);
    m_typed.removeAt(row);
    showCurrent();
}

void SeriesDialog::showCurrent() {
    const QScopedValueRollback<bool> showing(m_showing, true);
    const TypedSeries typed = m_typed.value(m_list->currentRow());

    m_editor->setEnabled(m_list->currentRow() >= 0);
    m_name->setText(typed.name);
    for (std::size_t index = 0; index < m_choices.size(); ++index) {
        const int choiceIndex = m_choices[index]->findData(toQt(typed.choices[index]));
        m_choices[index]->setCurrentIndex(std::max(0, choiceIndex));
    }
    showSizes();
}

void SeriesDialog::showSizes() {
    QStringList headings;
    for (const Term* term : sizeColumnTerms)
        headings += m_document.formatter().heading(*term).replace(" [", "\n[");

    const QList<QStringList> rows = m_typed.value(m_list->currentRow()).rows;
    m_sizes->present(headings, static_cast<int>(rows.size()),
                     [rows](int row, int column) { return GridCell{rows[row].value(column)}; });
}

void SeriesDialog::editSizes(const QList<CellEdit>& edits) {
    if (m_list->currentRow() < 0)
        return;

    const auto columns = static_cast<int>(sizeColumnTerms.size());
    if (!confirmPasteWithout(cellsBeyond(edits, columns), this))
        return;

    applyEdits(m_typed[m_list->currentRow()].rows, edits, columns);
    storeCurrent();
    showSizes();
}

void SeriesDialog::storeCurrent() {
    if (m_showing || m_list->currentRow() < 0)
        return;

    TypedSeries& typed = m_typed[m_list->currentRow()];
    typed.name = m_name->text();
    typed.choices = {m_choices[0]->id(), m_choices[1]->id(), m_choices[2]->id()};
    typed.unchanged = nullptr;
    m_list->currentItem()->setText(typed.name);
}

void SeriesDialog::importCsv(const QString& path) {
    if (path.isEmpty())
        return;

    runAndShowErrors(this, m_document.formatter(), [&] {
        const SeriesFile file = loadOwnSeries(path, selectedEncoding(*m_encoding));
        for (const SeriesPointer& series : file.series)
            add(toTypedSeries(series));
        if (!file.unread.empty())
            showError(this, m_document.formatter()(file.unread));
    });
}

SeriesPointer SeriesDialog::parseSeries(const TypedSeries& typed) const {
    if (typed.unchanged)
        return typed.unchanged;

    Series series{typed.name.toStdString(),
                  {},
                  seriesShapeTable().valueOf(typed.choices[0]),
                  pipeMaterialTable().valueOf(typed.choices[1]),
                  sizeBasisTable().valueOf(typed.choices[2]),
                  {}};

    for (qsizetype row = 0; row < typed.rows.size(); ++row) {
        try {
            if (!typed.rows[row].join(QString()).trimmed().isEmpty())
                series.sizes.push_back(parseSizeCells(typed.rows[row], m_document.formatter()));
        } catch (const Error& error) {
            const Text name = faultySizeColumnLabel(error);
            throw Error::file({Text::tr("Line %1: %2"), {std::to_string(row + 1), named(name, error.message())}});
        }
    }
    return checkedOwnSeries(std::move(series));
}

/// Throws an Error if the user has removed a series that a calculation uses.
void SeriesDialog::requireUsedSeriesKept(const std::vector<SeriesPointer>& series) const {
    for (const SeriesPointer& old : m_document.catalogue().all()) {
        if (!old->own || !m_document.project().uses(*old))
            continue;

        const bool isStillListed = std::ranges::count(m_typed, old->id, &TypedSeries::formerName) > 0;
        const bool isReplaced = std::ranges::count(series, old->id, &Series::id) > 0;
        if (!isStillListed && !isReplaced)
            throw Error::file(
                {Text::tr("The series “%1” is used by a calculation, so it cannot be removed."), {old->id}});
    }
}

/// A series that came with a project does not replace the library's series of the same name, unless it was edited here.
std::vector<SeriesPointer> SeriesDialog::seriesForLibrary(const std::vector<SeriesPointer>& series) const {
    std::vector<SeriesPointer> library;
    for (const SeriesPointer& own : series) {
        const auto stored = std::ranges::find(m_document.library(), own->id, &Series::id);
        const bool keepsStored = stored != m_document.library().end() && own == m_document.catalogue().find(own->id);
        library.push_back(keepsStored ? *stored : own);
    }
    return library;
}

void SeriesDialog::apply(const std::vector<SeriesPointer>& series) {
    requireUsedSeriesKept(series);
    const std::vector<SeriesPointer> library = saveLibrary(m_document.library(), seriesForLibrary(series));

    std::map<std::string, std::string> newNames;
    for (qsizetype index = 0; index < m_typed.size(); ++index)
        newNames.emplace(m_typed[index].formerName, series[static_cast<std::size_t>(index)]->id);

    // The project first copies the series that it uses, so that undoing the edit brings the old sizes back.
    m_document.editProject(
        [&](Project& edited, std::size_t& /*shown*/) { edited.adoptSeries(m_document.catalogue()); });
    m_document.editProject([&](Project& edited, std::size_t& /*shown*/) {
        edited.series.clear();
        edited.renameSeries(newNames);
        std::ranges::copy_if(series, std::back_inserter(edited.series),
                             [&](const SeriesPointer& own) { return edited.uses(*own); });
    });

    m_document.setLibrary(library);
}

void SeriesDialog::accept() {
    const bool applied = runAndShowErrors(this, m_document.formatter(), [this] {
        std::vector<SeriesPointer> series;
        for (int index = 0; index < m_typed.size(); ++index) {
            m_list->setCurrentRow(index); // After an error, the faulty series stays visible.
            series.push_back(parseSeries(m_typed[index]));
            if (std::ranges::count(series, series.back()->id, &Series::id) > 1)
                throw Error::file({Text::tr("There are two series named “%1”."), {series.back()->id}});
        }
        apply(series);
    });
    if (applied)
        QDialog::accept();
}

} // namespace gradeline
