#pragma once

#include "engine/model/inputs.h"
#include "engine/sections/section.h"
#include "engine/text/message.h"

#include <functional>
#include <optional>
#include <variant>
#include <vector>

// Charts and tables as data. The window, the sheet and the command line each show them in their own way.
namespace gradeline {

/// In the SI units of the two axes.
struct Point {
    double x = 0.0;
    double y = 0.0;

    bool operator==(const Point&) const = default;
};

/// What a line stands for. First is this pipe's own flow, water or pressure; Second its velocity or energy; Third
/// something else to compare with; Fourth critical flow. A Trace is a First that swings too fast for a thick pen.
enum class Stroke { First, Second, Third, Fourth, Family, Guide, Limit, Structure, Trace };

/// A line of a chart.
struct Curve {
    Message name; ///< Written along it, once for all curves of one name
    Stroke stroke = Stroke::First;
    std::vector<Point> points{};
    Message tag{}; ///< Written at its last point

    bool operator==(const Curve&) const = default;
};

/// What the colour of a zone means.
enum class Tint { Caution, Good, Water, Other };

/// A shaded area of a chart.
struct Zone {
    Message name;
    Tint tint = Tint::Caution;
    std::vector<Point> outline{};

    bool operator==(const Zone&) const = default;
};

/// A point of a chart that is picked out.
struct Marker {
    Message name;
    Point at{};
    bool operating = true;
    Message tag{};
};

/// A mark on an axis with a label of its own.
struct Tick {
    double at = 0.0;
    Message label{};

    bool operator==(const Tick&) const = default;
};

/// What runs along one side of a chart, and how far.
struct Axis {
    const Term* term = nullptr;
    double least = 0.0;
    double most = 1.0;
    bool logarithmic = false;
    std::vector<Tick> ticks{}; ///< Names in place of numbers

    bool operator==(const Axis&) const = default;
};

/// A cross-section with its water, drawn to scale.
struct SectionPicture {
    Section section;
    double fill = 1.0;
    Message name{};
    Stroke stroke = Stroke::Structure;
    std::optional<double> criticalFill{};
};

/// A chart as data, which the window and the sheet both draw.
struct Chart {
    Axis x;
    Axis y;
    std::vector<Zone> zones{};
    std::vector<Curve> backdrop{}; ///< Curves that most edits leave as they are
    std::vector<Curve> curves{};
    std::vector<Marker> markers{};
    std::function<Inputs(Point)> pick{};              ///< The inputs that a click here takes
    bool drags = false;                               ///< Whether the operating point can be dragged, through `pick`
    std::optional<SectionPicture> section{};          ///< Level with an upright axis of the fill
    std::vector<Point> handles{};                     ///< Points that can be dragged
    std::function<Inputs(std::size_t, Point)> move{}; ///< The inputs that put a handle here
};

/// A number is in the SI unit of its column.
using Cell = std::variant<std::monostate, double, Message>;

/// One line of a table.
struct Row {
    std::vector<Cell> cells;
    bool failed = false;
    bool current = false;
    Inputs take{}; ///< The inputs that a click takes
};

/// A table as data, with a term for each column.
struct Table {
    std::vector<const Term*> columns;
    std::vector<Row> rows{};
};

/// What moves in the two charts of a figure while it is played.
struct Animation {
    std::vector<double> times{};
    std::function<std::vector<Point>(std::size_t)> curveAt{}; ///< In the first chart, by frame
    double place = 0.0;                                       ///< Across the first chart: where the second is for
    std::function<Chart(double)> secondAt{};                  ///< The second chart for a place across the first
};

/// A change that would give a view something to show.
struct Offer {
    Message words;
    Inputs change;
};

/// All that a view shows of a result.
struct Figure {
    std::optional<Chart> chart{};
    std::vector<Table> tables{};
    std::vector<Message> notes{};
    std::vector<SectionPicture> sections{}; ///< Side by side, to one scale
    std::optional<Chart> second{};          ///< Beside the first.
    std::optional<Animation> animation{};
    std::vector<Offer> offers{};
    std::vector<Message> smallPrint{}; ///< Further notes, for which only paper has room

    [[nodiscard]] std::vector<Message> allNotes() const {
        std::vector<Message> all = notes;
        all.insert(all.end(), smallPrint.begin(), smallPrint.end());
        return all;
    }
};

} // namespace gradeline
