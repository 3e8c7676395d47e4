#pragma once

#include <QFont>

class QStyle;

namespace gradeline {

// The spacing and the sizes of type of the whole window. Its colours and icons are in theme.h.

namespace space {
inline constexpr int tight = 4;
inline constexpr int usual = 8;
inline constexpr int wide = 12;
} // namespace space

/// The sizes and weights of type.
enum class Type { Body, Small, Strong, Heading, Figure, Answer };

QFont fontOf(Type type);

/// A style with our spacing, for dialogs too, and with boxes that show when they are not ticked. An empty name takes
/// the system's.
QStyle* spacedStyle(const QString& name);

} // namespace gradeline
