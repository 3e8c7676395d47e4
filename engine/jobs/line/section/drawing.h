#pragma once

#include <QList>
#include <QPointF>
#include <QString>

namespace gradeline {

/// A Part says what a line or a text of a long section stands for. Each part has its own pen, and its own layer in DXF.
enum class Part { Grid, Frame, Ground, Cover, Manhole, Pipe, Water, Energy, Fault };

/// This is a line or an area of a drawing.
struct DrawnLine {
    Part part = Part::Frame;
    QList<QPointF> points{};
    bool filled = false;
};

/// This is a label of a drawing.
struct DrawnText {
    Part part = Part::Frame;
    QString text;
    QPointF at; ///< This point is at half the height of the letters.
    Qt::AlignmentFlag alignment = Qt::AlignHCenter;
    bool upright = false; ///< An upright label is read from the bottom to the top.
};

/// A drawing belongs to no device. Its y runs downwards.
struct Drawing {
    QList<DrawnLine> lines;
    QList<DrawnText> texts;
};

} // namespace gradeline
