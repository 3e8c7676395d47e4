#pragma once

#include <QFont>

class QStyle;

namespace gradeline {

// This file holds the spacing and the font sizes of the whole window. Its colours and icons are in theme.h.

namespace space {
inline constexpr int tight = 4;
inline constexpr int usual = 8;
inline constexpr int wide = 12;
} // namespace space

/// The sizes and weights of fonts.
enum class Type { Body, Small, Strong, Heading, Figure, Answer };

QFont fontForType(Type type);

/// Creates a style that has the program's spacing, in dialogs too, and check boxes that are visible when they are not
/// ticked. An empty name selects the system's style.
QStyle* createSpacedStyle(const QString& name);

} // namespace gradeline
