#include "app/separate_files.h"

#include "app/system.h"
#include "engine/files/safe_file.h"
#include "engine/wording/utf8.h"

#include <algorithm>

namespace gradeline {
namespace {

bool isWritten(const Option& file) {
    return file.first == "pdf" || file.first == "xlsx" || file.first == "save" || file.first == "output";
}

/// Each with the option that names it; the file that a command is about has none.
std::vector<Option> filesOf(const Call& call) {
    std::vector<Option> files;
    if (call.command() == "batch" || call.command() == "line" || call.command() == "sheet")
        files.emplace_back("", call.subject() == "-" ? pathOfStream(stdin).toStdString() : call.subject());
    for (const Option& option : call.rest()) {
        if (!option.second.empty() &&
            (isWritten(option) || option.first == "series_file" || option.first == "manhole_list"))
            files.push_back(option);
    }
    return files;
}

} // namespace

void requireSeparateFiles(const Call& call) {
    const std::vector<Option> files = filesOf(call);
    for (const Option& written : files) {
        for (const Option& other : files) {
            const bool listInPlace = call.command() == "batch" && other.first.empty();
            if (isWritten(written) && other.first != written.first && !listInPlace &&
                isSameFile(toQt(written.second), toQt(other.second)))
                throw Error(
                    Error::Cause::Input, written.first,
                    {Text::tr("This command also uses %1, which would be lost. Give another name."), {written.second}});
        }
    }
}

bool printsIntoOwnFile(const Call& call) {
    return std::ranges::any_of(filesOf(call),
                               [](const Option& file) { return isSameFile(toQt(file.second), pathOfStream(stdout)); });
}

} // namespace gradeline
