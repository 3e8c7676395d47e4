#pragma once

#include <QList>
#include <QPointF>
#include <QString>

namespace gradeline {

/// What a line or a text of a long section stands for. Each device gives it its own pen, and DXF its own layer.
enum class Part { Grid, Frame, Ground, Cover, Manhole, Pipe, Water, Energy, Fault };

/// A line or an area of a drawing.
struct DrawnLine {
    Part part = Part::Frame;
    QList<QPointF> points{};
    bool filled = false;
};

/// A label of a drawing.
struct DrawnText {
    Part part = Part::Frame;
    QString text;
    QPointF at; ///< Halfway up its letters
    Qt::AlignmentFlag alignment = Qt::AlignHCenter;
    bool upright = false; ///< It is read from below
};

/// A drawing that belongs to no device. Its y runs downwards.
struct Drawing {
    QList<DrawnLine> lines;
    QList<DrawnText> texts;
};

} // namespace gradeline
