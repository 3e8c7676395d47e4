#include "app/commands.h"

#include "app/list_input.h"
#include "app/output.h"
#include "app/progress.h"
#include "engine/files/safe_file.h"
#include "engine/lists/batch.h"
#include "engine/model/keys.h"
#include "engine/model/unused_inputs.h"
#include "engine/model/validation.h"
#include "engine/standards/registry.h"
#include "engine/wording/utf8.h"

#include <QFileInfo>

namespace gradeline {
namespace {

/// The results may overwrite the list, but only if all that it held is still there afterwards.
void requireNothingLost(const ListTable& table, bool json) {
    if (json || !table.sheet().empty() || table.overflows())
        throw Error(Error::Cause::Input, "output",
                    Text::tr("The results would replace the list, and some of it would be lost. Give another name."));
}

void describeReading(const PipeList& list, const ListOptions& options, const Formatter& formatter) {
    reportChosenSheet(list.table(), options, formatter);
    if (const auto carried = list.carriedHeadings(); !carried.empty())
        printError(formatter(carriedMessage(carried)));
    if (const Message units = missingUnitsMessage(list.columnsWithoutUnit()); !units.empty())
        printError(formatter(units));
    for (const UnusedInput& unused : list.unusedFields())
        printError(formatter(unusedInputMessage(*unused.term, unused.reason)));
}

void reportBatchProblems(const BatchCount& count, const PipeList& list, const Formatter& formatter) {
    std::vector<Message> unread;
    std::ranges::transform(count.unread, std::back_inserter(unread), &UnreadColumn::message);
    reportUnreadColumns(unread, formatter);
    if (count.failed == 0)
        return;

    const Message unknown = unknownColumnsMessage(list.table());
    if (!unknown.empty() && unread.empty())
        printError(formatter(unknown));
    printError(formatter(Message(Text::tr("%n row(s) without a result.", nullptr, 0),
                                 {key::number(static_cast<double>(count.failed))})));
}

} // namespace

int runBatchCommand(Call& call, const Setting& setting) {
    constexpr std::size_t maximumReportedRows = 20;

    const std::string path = call.subject();
    const auto method = call.take("method");
    const auto outputPath = call.take("output");
    const std::vector<std::string> waived = call.takeAll(key::waive.id);
    const ListOptions options = takeListOptions(call, pipeVocabulary());
    const Catalogue catalogue = takeCatalogue(call, options.encoding, setting.formatter);

    Formatter machine = setting.machineFormatter;
    Formatter formatter = setting.formatter;
    machine.naming = Formatter::Naming::Id;
    formatter.naming = Formatter::Naming::Id;
    machine.units.system = call.takeChoice("units", unitSystemTable());
    if (path.empty())
        throw Error(Error::Cause::Input, {}, Text::tr("Name the file to read. See gradeline --help."));

    const QString suffix = QFileInfo(toQt(outputPath.value_or(""))).suffix().toLower();
    const bool json = setting.json || suffix == "json";
    if (QStringList{"xlsx", "xls", "ods", "pdf"}.contains(suffix))
        throw Error(Error::Cause::Input, "output",
                    Text::tr("This command writes CSV or JSON. Give a name that ends in .csv or .json."));

    const std::unique_ptr<QFile> file = openList(path);
    PipeList list(*file, method ? &standardNamed(*method) : nullptr, catalogue, options, call.rest());
    for (const std::string& id : waived)
        list.waive(id);

    const bool inPlace = outputPath && isSameFile(listFilePath(path), toQt(*outputPath));
    if (inPlace)
        requireNothingLost(list.table(), json);
    describeReading(list, options, formatter);

    std::optional<SafeFile> output;
    if (outputPath)
        output.emplace(toQt(*outputPath));
    const auto write = [&](std::string_view text) {
        if (output)
            output->write(text);
        else
            printOut(text);
    };

    std::size_t reported = 0;
    const auto reportRow = [&](const Message& message) {
        ++reported;
        if (reported <= maximumReportedRows)
            printError(formatter(message));
    };

    const BatchCount count = runBatch(list, machine,
                                      {.format = json ? BatchFormat::Json : BatchFormat::Csv,
                                       .byteOrderMark = output || outputIsFile(),
                                       .withTitles = inPlace,
                                       .write = write,
                                       .reportRow = reportRow,
                                       .progress = terminalProgress(formatter)});
    if (count.cancelled)
        throw Error::file(Text::tr("Cancelled."));

    file->close(); // Windows does not replace a file that is open.
    if (output)
        output->commit();

    reportBatchProblems(count, list, formatter);
    return count.failed > 0 ? Failed : Calculated;
}

} // namespace gradeline
