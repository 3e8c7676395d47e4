#pragma once

#include "engine/wording/formatter.h"

#include <QStringList>

#include <array>

namespace gradeline {

/// What the two columns of a curve or a profile hold.
using PointColumns = std::array<const Term*, 2>;

/// The points of a pasted block.
struct PastedPoints {
    QList<QStringList> rows{};
    std::array<const Unit*, 2> units{}; ///< These are the units of the headings, or null where a heading has none.
    QStringList leftOut{};              ///< It holds the heading, or else the first cell, of each unused column.
};

/// Removes the headings from a pasted block, and reads the points in their order and with their units.
PastedPoints pastedPoints(QList<QStringList> rows, const PointColumns& columns, const Formatter& formatter);

} // namespace gradeline
