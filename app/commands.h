#pragma once

#include "app/call.h"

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

} // namespace gradeline
