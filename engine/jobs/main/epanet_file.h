#pragma once

#include "engine/model/result.h"

#include <QByteArray>
#include <QString>

namespace gradeline {

/// Returns the steady main as an input file of EPANET 2, in l/s and metres. Throws an Error unless the main has a
/// length and a flow.
QByteArray epanetFile(const Result& result, const QString& title);

} // namespace gradeline
