#include "ui/jobs/line/reach_import_dialog.h"

#include "engine/files/safe_file.h"
#include "engine/lines/given.h"
#include "engine/lists/list_terms.h"
#include "engine/model/limits.h"
#include "engine/sewers/design_flow.h"
#include "engine/wording/utf8.h"
#include "ui/jobs/line/reach_preview.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/dialogs.h"

#include <QFileInfo>
#include <QTabWidget>

namespace gradeline {
namespace {

// These are the ids in the box for the table of manholes. A slash cannot be part of the name of a sheet.
constexpr std::string_view noManholes = "/none";
constexpr std::string_view manholesFromFile = "/file";
constexpr std::string_view askForManholeFile = "/ask";

RememberedColumns rememberedLineColumns() {
    return {"import/line_columns", &lineVocabulary()};
}

/// Returns the fields that are offered for a column of the reaches. The most usual ones come first.
std::vector<const Term*> reachColumnFields(const Description& description) {
    std::vector<const Term*> fields{&key::from,
                                    &key::to,
                                    &listName,
                                    &key::length,
                                    &key::upstreamGround,
                                    &key::downstreamGround,
                                    &key::upstreamInvert,
                                    &key::downstreamInvert,
                                    &key::population,
                                    &key::catchment,
                                    &key::inflow,
                                    &key::flow,
                                    &key::size,
                                    &key::slope};
    for (const Field* field : description.fields())
        fields.push_back(field->term);

    fields.push_back(&listKey::manhole);
    for (const Field& field : listOnlyFields())
        fields.push_back(field.term);
    return fields;
}

std::vector<const Term*> manholeColumnFields(const Description& description) {
    std::vector<const Term*> fields{&listKey::manhole};
    for (const ManholeValue& value : manholeValues)
        fields.push_back(value.ofManhole);

    for (const Field* field : description.fields()) {
        if (entersAtManhole(*field->term))
            fields.push_back(field->term);
    }
    return fields;
}

/// A length or a level without a unit takes that of the table, as a typed one does. A slope or a flow could be meant
/// in several units, so the user is asked for those.
DefaultUnits unitsOfTable(const UnitChoice& units) {
    const std::string_view unit = units.of(key::length).id;
    if ((unit == "m" || unit == "ft") && units.of(key::upstreamGround).id == unit)
        return DefaultUnits(unit);
    return {};
}

/// A list that gives its lengths in feet does not mean metres by its bare levels, and the other way round.
bool contradictsUnitsOfTable(const LineTables& tables, const UnitChoice& units) {
    const std::string_view otherUnit = units.of(key::length).id == "ft" ? "m" : "ft";
    const auto hasOtherUnit = [&](const ListColumn& column) { return column.unit && column.unit->id == otherUnit; };

    if (std::ranges::any_of(tables.reaches->columns(), hasOtherUnit))
        return true;
    return tables.manholes && std::ranges::any_of(tables.manholes->columns(), hasOtherUnit);
}

} // namespace

ReachImportDialog::ReachImportDialog(Document& document, QByteArray list, Placing placing, QWidget* parent)
    : ImportDialog(document, std::move(list), parent),
      m_placingBox(new ChoiceBox("placing", Ui::tr("Present reaches"))),
      m_manholeBox(new ChoiceBox("manhole-source", Ui::tr("Table of manholes"))), m_tabs(new QTabWidget),
      m_reaches(new PreviewTable("preview", document.formatter()(Text::tr("Reaches")), rememberedLineColumns())),
      m_manholes(new PreviewTable("manhole-preview", Ui::tr("Manholes"), rememberedLineColumns())) {
    setWindowTitle(Ui::tr("Import reaches"));

    m_tabs->setTabBarAutoHide(true);
    m_tabs->setDocumentMode(true);
    m_tabs->addTab(m_reaches, m_reaches->accessibleName());
    m_manholes->setParent(m_tabs);
    m_manholes->hide();
    setTables(m_tabs, {m_reaches, m_manholes});

    connect(m_manholeBox, &ChoiceBox::chosen, this, &ReachImportDialog::chooseManholes);
    addChoiceBox(m_manholeBox);

    m_placingBox->present({{"replace", Ui::tr("Replace them")}, {"append", Ui::tr("Keep them, and add these rows")}},
                          placing == Placing::Replace ? "replace" : "append");
    addChoiceBox(m_placingBox);
}

void ReachImportDialog::chooseManholes(const std::string& id) {
    m_manholes->forgetChoices();
    if (id != askForManholeFile) {
        m_manholeChoice = id;
        return;
    }

    const QString path = askToOpen(this, listFileType());
    if (path.isEmpty())
        return;

    runAndShowErrors(this, document().formatter(), [&] {
        const QByteArray bytes = loadFile(path, limit::projectMegabytes);
        m_manholeFile.close();
        m_manholeFile.setData(bytes);
        m_manholeFile.open(QIODevice::ReadOnly);
        m_manholeFileName = QFileInfo(path).fileName();
        m_manholeChoice = manholesFromFile;
    });
}

ManholeSource ReachImportDialog::manholeSource() {
    ManholeSource source{.columns = m_manholes->choices()};
    if (m_manholeChoice == manholesFromFile)
        source.file = &m_manholeFile;
    else if (m_manholeChoice == noManholes)
        source.sheet = ManholeSource::noSheet;
    else
        source.sheet = m_manholeChoice;
    return source;
}

void ReachImportDialog::showManholeSources(const LineTables& tables) {
    QList<ChoiceBox::Item> items{{toQt(noManholes), Ui::tr("None", "table of manholes")}};
    for (const std::string& sheet : tables.reaches->sheets()) {
        if (sheet != tables.reaches->sheet())
            items.append({toQt(sheet), toQt(sheet)});
    }
    if (!m_manholeFileName.isEmpty())
        items.append({toQt(manholesFromFile), m_manholeFileName});
    items.append({toQt(askForManholeFile), Ui::tr("From another file…")});

    std::string current(noManholes);
    if (tables.manholes)
        current = m_manholeChoice == manholesFromFile ? m_manholeChoice : tables.manholes->sheet();
    m_manholeBox->present(items, toQt(current));

    if (tables.manholes && m_tabs->count() == 1) {
        m_tabs->addTab(m_manholes, m_manholes->accessibleName());
        if (!m_manholeChoice.empty())
            m_tabs->setCurrentWidget(m_manholes);
    }
    if (!tables.manholes)
        m_tabs->removeTab(1);
}

ImportDialog::Findings ReachImportDialog::read(QIODevice& list, ListOptions options) {
    const Calculation& present = document().calculation();
    const Formatter& formatter = document().formatter();
    std::vector<Error> halfTyped;
    const TypedInputs common{withoutLoad(activeInputs(present, halfTyped)), {}};
    const ManholeSource manholes = manholeSource();

    std::optional<LineList> line;
    ReachPreview preview;
    runOnWorkerThread(progressParent(), Ui::tr("Calculating…"), [&](const Progress& /*progress*/) {
        if (!contradictsUnitsOfTable(LineTables::open(list, options, manholes), present.units))
            options.defaultUnits = unitsOfTable(present.units);

        line.emplace(list, *present.standard, common, document().catalogue(), options, present.units.system, manholes);
        preview = ReachPreview::of(*line, formatter);
    });
    m_line = line.value().calculation();

    showWorksheets(*line->tables().reaches);
    showManholeSources(line->tables());
    m_reaches->showPreview(preview.reaches, reachColumnFields(present.description()), formatter);
    m_manholes->showPreview(preview.manholes, manholeColumnFields(present.description()), formatter);
    return {.rows = static_cast<int>(line->reaches().size()),
            .problems = preview.problems,
            .notes = preview.notes,
            .leavesFaultyRowsOut = false};
}

void ReachImportDialog::importRows() {
    document().edit([&](Calculation& line) {
        if (m_placingBox->id() == "replace")
            line.reaches.clear();
        std::ranges::copy(m_line.reaches, std::back_inserter(line.reaches));
        if (line.reaches.size() > maximumReachCount)
            throw tooManyReaches();

        for (const auto& [id, unit] : m_line.units.chosen)
            line.units.chosen.insert_or_assign(id, unit);
    });
}

} // namespace gradeline
