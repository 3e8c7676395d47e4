#pragma once

#include "engine/model/inputs.h"
#include "engine/sections/section.h"
#include "engine/text/message.h"

#include <functional>
#include <optional>
#include <variant>
#include <vector>

// These types hold charts and tables as data. The window, the sheet and the command line each show them in their own
// way.
namespace gradeline {

/// A point is in the SI units of the two axes.
struct Point {
    double x = 0.0;
    double y = 0.0;

    bool operator==(const Point&) const = default;
};

/// The stroke says what a line stands for. First is this pipe's own flow, water or pressure. Second is its velocity or
/// energy. Third is something else to compare with. Fourth is critical flow. Trace is like First, but swings too fast
/// for a thick pen.
enum class Stroke { First, Second, Third, Fourth, Family, Guide, Limit, Structure, Trace };

/// A curve is a line of a chart.
struct Curve {
    Message name; ///< It is written along the line, once for all curves of the same name.
    Stroke stroke = Stroke::First;
    std::vector<Point> points{};
    Message tag{}; ///< It is written at the last point.

    bool operator==(const Curve&) const = default;
};

/// The tint says what the colour of a zone means.
enum class Tint { Caution, Good, Water, Other };

/// A zone is a shaded area of a chart.
struct Zone {
    Message name;
    Tint tint = Tint::Caution;
    std::vector<Point> outline{};

    bool operator==(const Zone&) const = default;
};

/// A marker highlights a point of a chart.
struct Marker {
    Message name;
    Point at{};
    bool operating = true;
    Message tag{};
};

/// A tick is a mark on an axis with a label of its own.
struct Tick {
    double at = 0.0;
    Message label{};

    bool operator==(const Tick&) const = default;
};

/// An axis gives the quantity along one side of a chart, and its range.
struct Axis {
    const Term* term = nullptr;
    double least = 0.0;
    double most = 1.0;
    bool logarithmic = false;
    std::vector<Tick> ticks{}; ///< These names are shown in place of numbers.

    bool operator==(const Axis&) const = default;
};

/// This picture shows a cross-section with its water, drawn to scale.
struct SectionPicture {
    Section section;
    double fill = 1.0;
    Message name{};
    Stroke stroke = Stroke::Structure;
    std::optional<double> criticalFill{};
};

/// This is a chart as data. The window and the sheet both draw it.
struct Chart {
    Axis x;
    Axis y;
    std::vector<Zone> zones{};
    std::vector<Curve> backdrop{}; ///< Most edits leave these curves unchanged.
    std::vector<Curve> curves{};
    std::vector<Marker> markers{};
    std::function<Inputs(Point)> pick{};              ///< It returns the inputs that a click at a point applies.
    bool drags = false;                               ///< If set, dragging the operating point calls `pick`.
    std::optional<SectionPicture> section{};          ///< It is aligned with a vertical axis of the fill.
    std::vector<Point> handles{};                     ///< These points can be dragged.
    std::function<Inputs(std::size_t, Point)> move{}; ///< It returns the inputs that move a handle to a point.
};

/// A number in a cell is in the SI unit of its column.
using Cell = std::variant<std::monostate, double, Message>;

/// A row is one line of a table.
struct Row {
    std::vector<Cell> cells;
    bool failed = false;
    bool current = false;
    Inputs take{}; ///< A click on the row applies these inputs.
};

/// This is a table as data, with a term for each column.
struct Table {
    std::vector<const Term*> columns;
    std::vector<Row> rows{};
};

/// An animation holds what moves in the two charts of a figure while it is played.
struct Animation {
    std::vector<double> times{};
    std::function<std::vector<Point>(std::size_t)> curveAt{}; ///< It returns the first chart's curve for a frame.
    double place = 0.0;                                       ///< The second chart is for this x of the first.
    std::function<Chart(double)> secondAt{};                  ///< It returns the second chart for an x of the first.
};

/// An offer is a change of the inputs that would give a view something to show.
struct Offer {
    Message words;
    Inputs change;
};

/// A figure is everything that a view shows of a result.
struct Figure {
    std::optional<Chart> chart{};
    std::vector<Table> tables{};
    std::vector<Message> notes{};
    std::vector<SectionPicture> sections{}; ///< They are drawn side by side, to one scale.
    std::optional<Chart> second{};          ///< It is drawn beside the first chart.
    std::optional<Animation> animation{};
    std::vector<Offer> offers{};
    std::vector<Message> smallPrint{}; ///< These further notes are shown only on paper.

    [[nodiscard]] std::vector<Message> allNotes() const {
        std::vector<Message> all = notes;
        all.insert(all.end(), smallPrint.begin(), smallPrint.end());
        return all;
    }
};

} // namespace gradeline
