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
    std::array<const Unit*, 2> units{}; ///< Those of the headings; null where a heading has none
    QStringList leftOut{};              ///< The heading, or else the first cell, of each column that is not taken
};

/// Takes the headings off a pasted block, and follows their order and their units.
PastedPoints pastedPoints(QList<QStringList> rows, const PointColumns& columns, const Formatter& formatter);

} // namespace gradeline
