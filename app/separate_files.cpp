#include "app/separate_files.h"

#include "app/system.h"
#include "engine/files/safe_file.h"
#include "engine/wording/utf8.h"

#include <algorithm>

namespace gradeline {
namespace {

bool isOutputOption(const Option& file) {
    return file.first == "pdf" || file.first == "xlsx" || file.first == "save" || file.first == "output";
}

/// Returns each file with the option that names it. The file that follows the command has no option.
std::vector<Option> filesUsedByCall(const Call& call) {
    std::vector<Option> files;
    if (call.command() == "batch" || call.command() == "line" || call.command() == "sheet")
        files.emplace_back("", call.subject() == "-" ? pathOfStream(stdin).toStdString() : call.subject());

    for (const Option& option : call.rest()) {
        const bool namesFile =
            isOutputOption(option) || option.first == "series_file" || option.first == "manhole_list";
        if (namesFile && !option.second.empty())
            files.push_back(option);
    }
    return files;
}

} // namespace

void requireSeparateFiles(const Call& call) {
    const std::vector<Option> files = filesUsedByCall(call);
    for (const Option& written : files) {
        if (!isOutputOption(written))
            continue;

        for (const Option& other : files) {
            // A batch may write its results into its own list.
            const bool isBatchList = call.command() == "batch" && other.first.empty();
            if (other.first == written.first || isBatchList)
                continue;

            if (isSameFile(toQt(written.second), toQt(other.second)))
                throw Error(
                    Error::Cause::Input, written.first,
                    {Text::tr("This command also uses %1, which would be lost. Give another name."), {written.second}});
        }
    }
}

bool printsIntoOwnFile(const Call& call) {
    return std::ranges::any_of(filesUsedByCall(call),
                               [](const Option& file) { return isSameFile(toQt(file.second), pathOfStream(stdout)); });
}

} // namespace gradeline
