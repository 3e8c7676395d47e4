#include "app/commands.h"

#include "engine/documents/files/safe_file.h"
#include "engine/documents/lists/batch.h"
#include "engine/documents/text/utf8.h"
#include "engine/model/keys.h"
#include "engine/standards/registry.h"

#include <QElapsedTimer>
#include <QFileInfo>
#include <QTemporaryFile>

#include <csignal>

namespace gradeline {
namespace {

volatile std::sig_atomic_t interrupted = 0; // NOLINT(cppcoreguidelines-avoid-non-const-global-variables): for a signal.

/// The file is read more than once, so what comes through a pipe is first put on the disk.
std::unique_ptr<QFile> openList(const std::string& path) {
    auto file = std::make_unique<QFile>(toQt(path));
    if (path != "-" || !file->open(stdin, QIODevice::ReadOnly))
        openToRead(*file);
    if (!file->isSequential())
        return file;
    auto copy = std::make_unique<QTemporaryFile>();
    bool written = copy->open();
    constexpr qint64 pieceSize = 1 << 16;
    for (QByteArray piece = file->read(pieceSize); written && !piece.isEmpty(); piece = file->read(pieceSize)) {
        written = copy->write(piece) == piece.size();
        if (copy->pos() <= pieceSize && piece.count('\0') == piece.size())
            break; // It is no text, and may never end
    }
    if (!written || !copy->flush())
        throw Error::file(Text::tr("The output could not be written. The disk may be full."));
    return copy;
}

} // namespace

int runBatchCommand(Call& call, const Setting& setting) {
    constexpr std::size_t mostRowsReported = 20;
    constexpr qint64 progressMilliseconds = 2000;
    const std::string path = call.subject();
    const auto method = call.take("method");
    const auto outputPath = call.take("output");
    const std::vector<std::string> waived = call.takeAll(key::waive.id);
    const auto encoding = takeEncoding(call);
    const Catalogue catalogue = takeCatalogue(call, encoding);
    Voice machine = setting.machineVoice;
    Voice voice = setting.voice;
    machine.naming = voice.naming = Voice::Naming::Id;
    machine.units.system = call.takeChoice("units", unitSystemTable());
    call.requireNothingLeft();
    if (path.empty())
        throw Error(Error::Cause::Input, {}, Text::tr("Name the file to read. See gradeline --help."));

    if (QStringList{"xlsx", "xls", "ods", "pdf"}.contains(QFileInfo(toQt(outputPath.value_or(""))).suffix().toLower()))
        throw Error(Error::Cause::Input, "output",
                    Text::tr("This command writes CSV or JSON. Give a name that ends in .csv or .json."));

    const std::unique_ptr<QFile> file = openList(path);
    PipeList list(*file, method ? &standardNamed(*method) : nullptr, catalogue, encoding);
    for (const std::string& id : waived)
        list.waive(id);
    if (const auto carried = list.carriedHeadings(); !carried.empty())
        printError(voice(carriedMessage(carried)));

    std::optional<SafeFile> output;
    if (outputPath)
        output.emplace(toQt(*outputPath));
    std::size_t reported = 0;
    QElapsedTimer sinceProgress;
    sinceProgress.start();
    std::signal(SIGINT, [](int) { interrupted = 1; });
    const BatchCount count =
        runBatch(list, machine,
                 {.format = setting.json ? BatchFormat::Json : BatchFormat::Csv,
                  .byteOrderMark = output || outputIsFile(),
                  .write = [&](std::string_view text) { output ? output->write(text) : printOut(text); },
                  .reportRow =
                      [&](const Error& error) {
                          if (++reported <= mostRowsReported)
                              printError(voice(error.message()));
                      },
                  .progress =
                      [&](double share) {
                          if (sinceProgress.hasExpired(progressMilliseconds) && sinceProgress.restart() > 0)
                              printError(voice(Message(Text::tr("%1 % done. Ctrl+C cancels."),
                                                       {key::number(std::floor(100.0 * share))})));
                          return interrupted == 0;
                      }});
    if (count.cancelled)
        throw Error::file(Text::tr("Cancelled."));
    if (output)
        output->commit();
    if (count.failed > 0)
        printError(voice(Message(Text::tr("%n row(s) without a result.", nullptr, 0),
                                 {key::number(static_cast<double>(count.failed))})));
    return count.failed > 0 ? Failed : Calculated;
}

} // namespace gradeline
