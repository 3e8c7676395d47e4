#pragma once

#include "engine/project/project.h"
#include "ui/sheet/block.h"

#include <QImage>

namespace gradeline {

/// Holds all that the sheet of one calculation is made from.
struct SheetContent {
    const Project& project;
    const Calculation& calculation;
    const Outcome& outcome;
    const Catalogue& catalogue;
    const QImage& logo;
    QString name;
    Formatter formatter; ///< It has the units and the words of the calculation.
    BlockMaker page;
};

/// Returns the sheet of a calculation with one result, or with the reasons why it has none.
Blocks resultSheet(const SheetContent& content);

} // namespace gradeline
