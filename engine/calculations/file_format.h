#pragma once

#include "engine/calculations/outcome.h"
#include "engine/wording/formatter.h"

#include <QByteArray>

namespace gradeline {

/// What a file for another program is made from. The outcome has findings.
struct ExportRequest {
    const Outcome& outcome;
    QString title;
    Formatter formatter;
    char csvSeparator = ',';
    char csvDecimalMark = '.';
};

/// One type of file that a kind of job can write. The window's dialog and the option --output both list these.
struct FileFormat {
    std::string_view suffix;
    Text name;
    /// Throws an Error if it cannot give the whole file.
    QByteArray (*write)(const ExportRequest& request) = nullptr;
};

/// Returns the format that the suffix of a path names. Throws an Error about the option --output if there is none.
FileFormat formatOfPath(const QString& path, const std::vector<FileFormat>& formats);

} // namespace gradeline
