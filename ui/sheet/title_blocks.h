#pragma once

#include "engine/project/project.h"
#include "ui/sheet/block.h"

#include <QImage>

namespace gradeline {

/// Returns a null image unless the bytes are a PNG or JPEG picture within the limits.
QImage logoImage(const QByteArray& bytes);

/// Returns a message for the user if the project has a logo that cannot be printed.
std::optional<Message> logoFault(const TitleBlock& title);

QString todayText(const Formatter& formatter);

/// Returns the box at the head of a sheet. An empty reach is left out.
Block titleBlock(const QString& heading, const TitleBlock& title, const QImage& logo, const QString& reach,
                 const Formatter& formatter, const BlockMaker& maker);

Block signatureBlock(const TitleBlock& title, const Formatter& formatter, const BlockMaker& maker);

} // namespace gradeline
