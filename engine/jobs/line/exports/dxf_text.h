#pragma once

#include <QList>
#include <QPointF>
#include <QString>

#include <string>
#include <vector>

// These functions lay out a label for DXF R12. All lengths are in heights of a capital letter. They count from the
// start of the label's baseline, with x to the right and y upwards.
namespace gradeline {

/// A piece is a part of a label that can be one TEXT entity.
struct DxfTextPiece {
    std::string coded; ///< This is ASCII of at most 255 characters. Every other letter is written as \U+XXXX.
    double start = 0.0;
    double end = 0.0;
    bool isOneLetter = false;
};

/// A layout holds a label as pieces of text, and as lines for what a font may lack.
struct DxfTextLayout {
    std::vector<DxfTextPiece> pieces;
    std::vector<QList<QPointF>> strokes;
    double width = 0.0;
};

/// No font of LibreCAD has the Vietnamese letters. So they can be written as plain letters, with their accents drawn.
enum class Accents { FromFont, Drawn };

/// Estimates the width of a label. The real width depends on the font of the program that opens the file.
double dxfTextWidth(const QString& label);

/// Most labels stay in one piece. A label is cut where it is too long for DXF, where a program would read its letters
/// as a code such as %%c, and around each letter whose accents are drawn.
DxfTextLayout layOutDxfText(const QString& label, Accents accents);

} // namespace gradeline
