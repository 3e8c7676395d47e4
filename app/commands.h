#pragma once

#include "app/call.h"
#include "engine/jobs/line/lists/line_list.h"
#include "engine/wording/result_json.h"

#include <QStringList>

// Each command is in the file of its name. It returns its exit status, or throws an Error.
namespace gradeline {

int runCalc(Call& call, const Setting& setting);
int runBatchCommand(Call& call, const Setting& setting);
int runLine(Call& call, const Setting& setting);
int runSheet(Call& call, const Setting& setting);
int runTable(Call& call, const Setting& setting);
int runMethods(Call& call, const Setting& setting);
int runHelp(const Setting& setting);

/// A result as readable text.
QString reportText(const Result& result, const std::vector<NamedFigure>& figures, const Formatter& formatter);

/// The table of a line and all that is wrong with it, as readable text.
QString reportText(const DesignedLine& line, const Formatter& formatter);
/// An object for each reach. The lines are those of the list that it was read from, if any.
std::string lineJson(const DesignedLine& line, const Formatter& machine, const std::vector<JsonExtra>& extras,
                     const LineList* list = nullptr);
/// Rows in columns that are as wide as their longest cell.
QString alignedText(const QList<QStringList>& rows, const QList<bool>& flushRight = {});

} // namespace gradeline
