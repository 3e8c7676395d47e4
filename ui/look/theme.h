#pragma once

#include <QColor>
#include <QFont>
#include <QIcon>
#include <QPalette>

#include <array>

namespace gradeline {

/// The user's choice of light or dark.
enum class Theme { System, Light, Dark };

void applyTheme(Theme theme);

/// The colours of drawings, each with one meaning. The series are those of the first four strokes, which also differ
/// in their dashes.
struct Colours {
    QColor ground;
    QColor ink;
    QColor muted;
    QColor grid;
    QColor good;
    QColor bad;
    QColor caution;
    QColor water;
    std::array<QColor, 4> series;

    static Colours paper();
    /// Returns the colours of the current theme.
    static Colours screen();

    bool operator==(const Colours&) const = default;
};

/// Returns a pale shade of a colour, made by mixing it with the background.
QColor tinted(const QColor& colour, const QColor& ground, float strength);

/// Pages and pictures are laid out in pixels of this size, whatever the device.
inline constexpr int pixelsPerInch = 96;

/// Returns a font whose widths are the same on every device.
QFont paperFont(int pixelSize);
QFont smallerFont(QFont font);

/// Where the system has no DejaVu, the build puts it into the program. Call this once the application object exists.
void addBuiltInFonts();

/// Returns an icon of resources/icons/actions.svg, in the colour of the text.
QIcon actionIcon(const QString& id);
QIcon programIcon();

} // namespace gradeline
