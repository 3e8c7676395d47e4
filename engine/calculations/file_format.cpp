#include "engine/calculations/file_format.h"

#include "engine/model/validation.h"
#include "engine/wording/utf8.h"

namespace gradeline {

FileFormat formatOfPath(const QString& path, const std::vector<FileFormat>& formats) {
    if (formats.empty())
        throw Error(Error::Cause::Input, "output",
                    Text::tr("This kind of calculation has no file for other programs."));

    for (const FileFormat& format : formats) {
        if (path.endsWith(u'.' + toQt(format.suffix), Qt::CaseInsensitive))
            return format;
    }

    const std::string suffixes =
        idList(formats, [](const FileFormat& format) { return '.' + std::string(format.suffix); });
    throw Error(Error::Cause::Input, "output", {Text::tr("Give a name that ends in one of: %1."), {suffixes}});
}

} // namespace gradeline
