#include "ui/look/theme.h"

#include "ui/look/look.h"

#include <QApplication>
#include <QDir>
#include <QFontDatabase>
#include <QHash>
#include <QPainter>

#include <cmath>
#include <optional>

namespace gradeline {
namespace {

QPalette makeThemePalette(const QColor& window, const QColor& base, const QColor& text) {
    QPalette palette(window, window);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, tinted(text, window, 0.4F));
    }

    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, tinted(text, base, 0.04F));
    palette.setColor(QPalette::PlaceholderText, tinted(text, base, 0.55F));
    palette.setColor(QPalette::Highlight, QColor(0x00, 0x72, 0xB2));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

QPixmap pixmapInTextColour(QImage shape, int opacity) {
    QColor ink = QApplication::palette().color(QPalette::Active, QPalette::ButtonText);
    ink.setAlpha(opacity);

    QPainter painter(&shape);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(shape.rect(), ink);
    painter.end();
    return QPixmap::fromImage(shape);
}

} // namespace

void applyTheme(Theme theme) {
    static const QPalette systemPalette = QApplication::palette();
    static std::optional<bool> usesNativeStyle;

    // The native styles of Windows and macOS ignore a palette.
    const bool needsNativeStyle = theme == Theme::System;
    if (usesNativeStyle != needsNativeStyle) {
        usesNativeStyle = needsNativeStyle;
        const QString styleName = needsNativeStyle ? QString() : QStringLiteral("Fusion");
        QApplication::setStyle(createSpacedStyle(styleName));
    }

    if (theme == Theme::System)
        QApplication::setPalette(systemPalette);
    else if (theme == Theme::Dark)
        QApplication::setPalette(makeThemePalette({0x32, 0x35, 0x39}, {0x20, 0x22, 0x25}, {0xE8, 0xE8, 0xE8}));
    else
        QApplication::setPalette(makeThemePalette({0xEF, 0xEF, 0xEF}, Qt::white, Qt::black));
}

Colours Colours::paper() {
    return {Qt::white,
            Qt::black,
            {0x5F, 0x63, 0x68},
            {0xE2, 0xE4, 0xE7},
            {0x00, 0x73, 0x54},
            {0xBB, 0x2A, 0x14},
            {0x8F, 0x5E, 0x00},
            {0x56, 0xB4, 0xE9},
            {QColor(0x00, 0x72, 0xB2), QColor(0x9A, 0x45, 0x8C), QColor(0x4A, 0x55, 0x60), QColor(0xA8, 0x6A, 0x00)}};
}

Colours Colours::screen() {
    const QColor ground = QApplication::palette().color(QPalette::Active, QPalette::Base);
    const QColor ink = QApplication::palette().color(QPalette::Active, QPalette::Text);

    const bool isLightTheme = ground.lightness() >= 128;
    if (isLightTheme) {
        Colours colours = paper();
        colours.ground = ground;
        colours.ink = ink;
        return colours;
    }

    return {ground,
            ink,
            {0xA4, 0xA9, 0xB0},
            tinted(ink, ground, 0.13F),
            {0x4F, 0xD6, 0xA8},
            {0xFF, 0x8A, 0x73},
            {0xF0, 0xC0, 0x50},
            {0x3F, 0x9B, 0xD4},
            {QColor(0x56, 0xB4, 0xE9), QColor(0xE0, 0x93, 0xC0), QColor(0xC2, 0xC9, 0xD0), QColor(0xE8, 0xB0, 0x40)}};
}

QColor tinted(const QColor& colour, const QColor& ground, float strength) {
    return QColor::fromRgbF(std::lerp(ground.redF(), colour.redF(), strength),
                            std::lerp(ground.greenF(), colour.greenF(), strength),
                            std::lerp(ground.blueF(), colour.blueF(), strength));
}

void addBuiltInFonts() {
    const QFileInfoList fonts = QDir(QStringLiteral(":/fonts")).entryInfoList(QDir::Files);
    for (const QFileInfo& font : fonts)
        QFontDatabase::addApplicationFont(font.filePath());

    // The substitute supplies the characters that the system's own font lacks, or replaces a missing font.
    if (!fonts.isEmpty())
        QFont::insertSubstitution(QApplication::font().family(), QStringLiteral("DejaVu Sans"));
}

QFont paperFont(int pixelSize) {
    QFont font(QStringList{QStringLiteral("DejaVu Sans"), QStringLiteral("Segoe UI"), QStringLiteral("Arial")});
    font.setPixelSize(pixelSize);
    font.setHintingPreference(QFont::PreferNoHinting);

    // Ligatures such as "fl" would keep a search from finding "flow".
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

QFont smallerFont(QFont font) {
    font.setPixelSize(QFontInfo(font).pixelSize() - 1);
    return font;
}

QIcon programIcon() {
    return QIcon(QStringLiteral(":/icons/gradeline.png"));
}

QIcon actionIcon(const QString& id) {
    static QHash<QString, QImage> shapes;
    QImage& shape = shapes[id];
    if (shape.isNull())
        shape = QImage(":/icons/" + id + ".png").convertToFormat(QImage::Format_ARGB32_Premultiplied);

    QIcon icon(pixmapInTextColour(shape, 255));
    // The style would lighten a disabled icon, which does not dim it in a dark theme.
    icon.addPixmap(pixmapInTextColour(shape, 90), QIcon::Disabled);
    return icon;
}

} // namespace gradeline
