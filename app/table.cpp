#include "app/commands.h"

#include "app/output.h"
#include "app/progress.h"
#include "engine/files/csv.h"
#include "engine/files/safe_file.h"
#include "engine/model/validation.h"
#include "engine/standards/registry.h"
#include "engine/tables/table_export.h"
#include "engine/wording/error_text.h"
#include "engine/wording/utf8.h"
#include "ui/tables/table_sheet.h"

#include <QFileInfo>

#include <algorithm>

namespace gradeline {
namespace {

/// Returns the options of a preset together with the user's. An option of the user replaces the preset's for the same
/// slot.
std::vector<Option> withPreset(const TablePreset& preset, const Description& description, std::vector<Option> given) {
    const auto slotOfOption = [&](const Option& option) {
        const Field* field = description.findField(option.first);
        if (!field || option.first == "series")
            return std::string_view(option.first);
        return description.slotOf(*field->term)->id;
    };

    std::vector<Option> options = optionsIn(preset.options);
    for (Option& option : options) {
        const auto own = std::ranges::find(given, slotOfOption(option), slotOfOption);
        if (own != given.end()) {
            option = *own;
            given.erase(own);
        }
    }

    options.insert(options.end(), given.begin(), given.end());
    return options;
}

const TablePreset* takePreset(Call& call) {
    if (!call.has("preset"))
        return nullptr;

    std::vector<Choice> choices;
    for (const TablePreset& preset : tablePresets())
        choices.push_back({preset.id, preset.title});

    const std::string_view id = call.takeChoice("preset", choices);
    return &*std::ranges::find(tablePresets(), id, &TablePreset::id);
}

/// Writes to standard output if the path is empty.
void writeTableAsCsv(const DesignTable& table, const Formatter& formatter, const QString& path) {
    QByteArray csv;
    if (!path.isEmpty() || outputIsFile())
        csv = CsvWriter::byteOrderMark.data();
    csv += tableCsv(table, formatter.ownMark ? formatter.decimalMark : '.');

    if (path.isEmpty())
        printOut(csv.toStdString());
    else
        saveFile(path, csv);

    if (table.hasMark(Mark::Failed) || table.hasMark(Mark::OutsideRange))
        printError(formatter(Text::tr(
            "Some cells fail a check or lie outside the formula’s range. CSV cannot mark them; PDF and XLSX do.")));
}

} // namespace

int runTable(Call& call, const Setting& setting) {
    if (setting.json)
        throw Error(Error::Cause::Input, "json", Text::tr("This command has no such option. See gradeline --help."));

    const TablePreset* preset = takePreset(call);
    std::string methodId = call.subject();
    if (preset && methodId.empty())
        methodId = preset->method;
    const Standard& standard = standardNamed(methodId);

    const Catalogue catalogue = takeCatalogue(call, takeEncoding(call), setting.formatter);
    const QString path = toQt(call.take("output").value_or(""));
    const QString suffix = QFileInfo(path).suffix().toLower();
    const auto paper = call.takeChoice("paper", paperTable());
    const auto system = call.takeChoice("units", unitSystemTable());
    if (!path.isEmpty() && suffix != "csv" && suffix != "xlsx" && suffix != "pdf")
        throw Error(Error::Cause::Input, "output", Text::tr("The name must end in .csv, .xlsx or .pdf."));

    std::vector<Option> options = call.rest();
    if (preset)
        options = withPreset(*preset, standard.description(), call.rest());
    TableSpec spec = readTableSpec(standard, options, catalogue);
    spec.units.system = system;

    Formatter formatter = setting.formatter;
    formatter.units = spec.units;
    const DesignTable table = DesignTable::make(std::move(spec), catalogue).value();
    formatter.shape = table.sample().pipe.shape;

    if (const auto& error = table.firstError())
        printError(formatter(
            Message(Text::tr("Some cells have no result. %1"), {errorText(*error, formatter).toStdString()})));

    if (suffix == "pdf") {
        if (!tableSheet(table, paper, formatter).savePdf(path, terminalProgress(formatter)))
            throw Error::file(Text::tr("Cancelled."));
    } else if (suffix == "xlsx") {
        saveFile(path, tableXlsx(table, formatter));
    } else {
        writeTableAsCsv(table, formatter, path);
    }
    return Calculated;
}

} // namespace gradeline
