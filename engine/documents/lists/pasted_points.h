#pragma once

#include "engine/documents/project/calculation.h"

#include <QStringList>

#include <array>

namespace gradeline {

/// What the two columns of a curve or a profile hold.
using PointColumns = std::array<const Term*, 2>;

/// Takes the headings off a pasted block, and follows their order and their units.
QList<QStringList> underHeadings(QList<QStringList> rows, const PointColumns& columns, Calculation& calculation,
                                 const Voice& voice);

} // namespace gradeline
