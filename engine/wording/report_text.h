#pragma once

#include "engine/wording/result_json.h"

#include <QStringList>

namespace gradeline {

/// Returns a result as the readable text of the command line. The summary stands under its answer.
QString resultReport(const Result& result, const QString& summary, const std::vector<NamedFigure>& figures,
                     const Formatter& formatter);

/// Sets rows in columns that are as wide as their longest cell.
QString alignedText(const QList<QStringList>& rows, const QList<bool>& flushRight = {});

} // namespace gradeline
