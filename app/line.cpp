#include "app/commands.h"
#include "app/list_input.h"
#include "app/output.h"
#include "app/progress.h"
#include "engine/files/safe_file.h"
#include "engine/jobs/line/line_kind.h"
#include "engine/jobs/line/line_report.h"
#include "engine/lines/line_description.h"
#include "engine/model/limits.h"
#include "engine/model/verdict.h"
#include "engine/project/project_file.h"
#include "engine/wording/utf8.h"
#include "ui/printing/calculation_sheet.h"

namespace gradeline {
namespace {

const Standard& gravityMethod(std::string_view id) {
    const Standard& standard = methodNamed(id);
    if (!lineKind().hasMethod(standard))
        throw Error(Error::Cause::Input, "method", Text::tr("A line needs a method for gravity sewers."));
    return standard;
}

/// Throws an Error if a part of the list was not read, because a saved project would no longer say what was left out.
void requireReadWhole(const LineList& list, std::string_view waived) {
    if (const auto fault = list.firstFault())
        throw Error(*fault);
    if (const auto unread = list.unreadColumns(); !unread.empty())
        throw Error(Error::Cause::Input, "save",
                    {Text("%1 %2"),
                     {unread.front(), Text::tr("Use --column HEADING=FIELD to assign it, or --ignore HEADING.")}});

    for (const ListedReach& reach : list.reaches()) {
        for (const OpenItem& item : reach.cells.redundant.remarks.openItems) {
            if (!isWaived(waived, item.id))
                throw Error(Error::Cause::Input, "save",
                            {Text::tr("%1 A project cannot keep this remark. Correct the list, or give --waive %2."),
                             {item.reason, std::string(item.id)}});
        }
    }
}

void describeReading(const LineList& list, const ListOptions& reading, const ManholeSource& manholes,
                     const Formatter& formatter) {
    const LineTables& tables = list.tables();
    reportChosenSheet(*tables.reaches, reading, formatter);

    const bool manholeSheetWasGuessed = tables.manholes && !manholes.file && manholes.sheet.empty();
    if (manholeSheetWasGuessed)
        printError(
            formatter(Message(Text::tr("The manholes are read from the sheet “%1”. With --manhole-sheet you can choose "
                                       "another, or none."),
                              {tables.manholes->sheet()})));

    for (const Message& note : list.skippedRows())
        printError(formatter(note));
}

/// Reports the faults of the whole list once, and then those of the first few rows. Returns how many reaches have no
/// result.
int reportFaults(const DesignedLine& line, const LineList& list, Formatter formatter) {
    constexpr int maximumReportedRows = 20;
    formatter.naming = Formatter::Naming::Id;
    const auto faults = static_cast<int>(
        std::ranges::count_if(line.reaches, [](const DesignedReach& reach) { return reach.error.has_value(); }));

    std::vector<Message> wholeListFaults;
    if (faults > 0)
        wholeListFaults = list.faultsOfWholeList();
    for (const Message& message : wholeListFaults)
        printError(formatter(message));

    int reported = 0;
    for (std::size_t index = 0; index < line.reaches.size() && reported < maximumReportedRows; ++index) {
        std::optional<Error> error = line.reaches[index].error;
        if (!wholeListFaults.empty())
            error = errorBesideUnits(list.reaches()[index].cells.faults);
        if (error) {
            printError(formatter(list.located(index, *error).message()));
            ++reported;
        }
    }

    reportUnreadColumns(list.unreadColumns(), formatter);
    if (faults > 0)
        printError(formatter(Message(Text::tr("%n row(s) without a result.", nullptr, 0), {key::number(faults)})));
    return faults;
}

} // namespace

int runLine(Call& call, const Setting& setting) {
    const std::string path = call.subject();
    if (path.empty())
        throw Error(Error::Cause::Input, {}, Text::tr("Name the file to read. See gradeline --help."));

    const Standard& standard = gravityMethod(call.take("method").value_or(""));
    const auto pdf = call.take("pdf");
    const auto save = call.take("save");
    const auto output = call.take("output");
    std::optional<FileFormat> format;
    if (output)
        format = formatOfPath(toQt(*output), lineKind().fileFormats());

    const ListOptions reading = takeListOptions(call, lineVocabulary());
    const auto manholePath = call.take("manhole_list");
    ManholeSource manholes{.sheet = call.take("manhole_sheet").value_or("")};
    const Catalogue catalogue = takeCatalogue(call, reading.encoding, setting.formatter);

    const auto system = call.takeChoice("units", unitSystemTable());
    const QString name = takeText(call, "name", limit::nameLength);
    const QString notes = takeText(call, "notes", limit::notesLength);
    Project project = takeProject(call);

    const std::unique_ptr<QFile> file = openList(path);
    const std::unique_ptr<QFile> manholeFile = manholePath ? openList(*manholePath) : nullptr;
    manholes.file = manholeFile.get();

    const TypedInputs options = readOptions(lineDescription(standard), call.rest(), catalogue);
    const LineList list(*file, standard, options, catalogue, reading, system, manholes);
    describeReading(list, reading, manholes, setting.formatter);
    if (save)
        requireReadWhole(list, options.inputs.choice(key::waive));

    const Outcome outcome = outcomeOf(list.design());
    const auto line = designedLineOf(outcome);
    Calculation calculation = list.calculation();
    calculation.name = name;
    calculation.notes = notes;
    project.add(calculation);
    project.adoptSeries(catalogue);

    Formatter formatter = calculation.ownFormatter(setting.formatter);
    formatter.naming = Formatter::Naming::Label;
    const int faults = reportFaults(*line, list, formatter);

    if (save)
        saveProject(project, toQt(*save));
    if (pdf) {
        const Printout printout = calculationSheet(project, 0, catalogue, formatter, outcome);
        if (!printout.savePdf(toQt(*pdf), terminalProgress(formatter)))
            throw Error::file(Text::tr("Cancelled."));
    }

    if (output && format) {
        // Scripts know the column of the rain by its heading, so the unit of a rain table does not change it.
        Formatter fileFormatter = formatter;
        if (format->suffix == "csv" && !options.inputs.has(key::intensity) && !list.method().reads(key::intensity))
            fileFormatter.units.chosen.erase(std::string(key::intensity.id));

        const ListTable& source = *list.tables().reaches;
        saveFile(toQt(*output), format->write({outcome, formatter(project.nameOf(0)), fileFormatter, source.separator(),
                                               source.decimalMark()}));
    }

    if (setting.json) {
        Formatter machine = setting.machineFormatter;
        machine.naming = Formatter::Naming::Id;
        printOut(lineJson(*line, machine, {}, &list));
    } else {
        printOut(lineReport(*line, formatter).toStdString());
    }
    return faults > 0 ? Failed : Calculated;
}

} // namespace gradeline
