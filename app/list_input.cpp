#include "app/list_input.h"

#include "app/output.h"
#include "app/system.h"
#include "engine/files/safe_file.h"
#include "engine/lists/pipe_list.h"
#include "engine/model/validation.h"
#include "engine/wording/utf8.h"

#include <QTemporaryFile>

namespace gradeline {
namespace {

std::unique_ptr<QFile> copyToTemporaryFile(QFile& source) {
    constexpr qint64 pieceSize = 1 << 16;

    auto copy = std::make_unique<QTemporaryFile>();
    bool written = copy->open();
    for (QByteArray piece = source.read(pieceSize); written && !piece.isEmpty(); piece = source.read(pieceSize)) {
        written = copy->write(piece) == piece.size();

        // A stream that starts with nothing but zeros is not text, and may never end.
        if (copy->pos() <= pieceSize && piece.count('\0') == piece.size())
            break;
    }

    if (!written || !copy->flush())
        throw Error::file(Text::tr("The output could not be written. The disk may be full."));
    return copy;
}

} // namespace

QString listFilePath(const std::string& path) {
    return path == "-" ? pathOfStream(stdin) : toQt(path);
}

std::unique_ptr<QFile> openList(const std::string& path) {
    auto file = std::make_unique<QFile>(toQt(path));
    if (path != "-" || !file->open(stdin, QIODevice::ReadOnly))
        openToRead(*file);

    // The file is read more than once, so what comes through a pipe is first copied to the disk.
    if (file->isSequential())
        return copyToTemporaryFile(*file);
    return file;
}

ListOptions takeListOptions(Call& call, const Vocabulary& vocabulary) {
    ListOptions options{takeEncoding(call), call.take("sheet").value_or("")};
    for (const std::string& text : call.takeAll("column"))
        options.columns.push_back(readColumnChoice(text, vocabulary));
    for (const std::string& heading : call.takeAll("ignore"))
        options.columns.push_back({heading});
    options.defaultUnits = DefaultUnits(call.take("default_units").value_or(""));
    return options;
}

void reportChosenSheet(const ListTable& table, const ListOptions& options, const Formatter& formatter) {
    if (table.sheets().size() > 1 && options.sheet.empty())
        printError(formatter(Message(Text::tr("The sheet “%1” is read. With --sheet you can choose among: %2"),
                                     {table.sheet(), idList(table.sheets(), std::identity())})));
}

void reportUnreadColumns(const std::vector<Message>& unread, const Formatter& formatter) {
    for (const Message& message : unread)
        printError(formatter(message));
    if (!unread.empty())
        printError(formatter(Text::tr("Use --column HEADING=FIELD to assign it, or --ignore HEADING.")));
}

} // namespace gradeline
