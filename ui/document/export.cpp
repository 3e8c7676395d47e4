#include "ui/document/export.h"

#include "engine/files/safe_file.h"
#include "engine/wording/error_text.h"
#include "engine/wording/utf8.h"
#include "ui/widgets/dialogs.h"

namespace gradeline {

QString askAndExport(const Document& document, QWidget* parent) {
    const Formatter& formatter = document.formatter();
    const Outcome& outcome = document.outcome();
    const std::vector<FileFormat> formats = document.kind().fileFormats();
    if (formats.empty())
        return {};
    if (!outcome.findings()) {
        showError(parent, errorText(outcome.errors.front(), formatter, &document.calculation().description()));
        return {};
    }

    QList<FileType> types;
    for (const FileFormat& format : formats)
        types.append({formatter(format.name), toQt(format.suffix)});

    const QString name = formatter(document.project().nameOf(document.index()));
    const char separator = formatter.decimalMark == ',' ? ';' : ',';
    const ExportRequest request{outcome, name, formatter, separator, formatter.decimalMark};

    QString written;
    runAndShowErrors(parent, formatter, [&] {
        // With only one format, a reason against it can be given before the user has chosen a name.
        QByteArray bytes;
        if (formats.size() == 1)
            bytes = formats.front().write(request);

        const ChosenFile file = askToSave(parent, name, types);
        if (file.path.isEmpty())
            return;

        if (formats.size() > 1)
            bytes = formats.at(static_cast<std::size_t>(file.type)).write(request);
        saveFile(file.path, bytes);
        written = file.path;
    });
    return written;
}

} // namespace gradeline
