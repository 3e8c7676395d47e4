#pragma once

#include "tests/support/support.h"

namespace gradeline::test {

/// Says whether the tests run under Wine, where tools such as pdftotext are those of the Linux around it.
bool isUnderWine();
/// Wine starts such a tool, but cannot wait for it or read from it. A script passes its output through files.
Finished runOnHost(const QString& program, const QStringList& arguments);

} // namespace gradeline::test
