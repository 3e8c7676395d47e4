#pragma once

#include "engine/lines/line.h"

#include <QRectF>
#include <QString>

#include <functional>

namespace gradeline {

/// Reaches that follow each other, laid out along their length. It refers to the line.
class Profile {
public:
    /// One reach, with the distances of its ends in metres.
    struct Stretch {
        std::size_t index = 0;
        const DesignedReach* reach = nullptr;
        double start = 0.0;
        double end = 0.0;

        /// A value of its result, or else as it was given.
        [[nodiscard]] std::optional<double> value(const Term& term) const { return reach->value(term); }
    };

    Profile() = default;
    Profile(const DesignedLine& line, std::span<const std::size_t> path, double start = 0.0);

    [[nodiscard]] const DesignedLine& line() const { return *m_line; }
    [[nodiscard]] const std::vector<Stretch>& stretches() const { return m_stretches; }
    [[nodiscard]] Range distances() const;
    /// Those that reach into these distances.
    [[nodiscard]] std::span<const Stretch> within(Range distances) const;
    /// From the lowest invert to the highest ground or water there.
    [[nodiscard]] Range levels(Range distances) const;

private:
    const DesignedLine* m_line = nullptr;
    std::vector<Stretch> m_stretches;
};

/// Where a long section is drawn, in the units of its device.
struct SectionFrame {
    QRectF plot; ///< The names of the bands stand to its left, the manholes' above it, and the bands below
    Range distances;
    Range levels;
    double textHeight = 1.0; ///< Of a line of text
    std::function<double(const QString&)> widthOf{};

    [[nodiscard]] QPointF at(double distance, double level) const;
    [[nodiscard]] double distanceAt(double x) const;
    [[nodiscard]] double levelAt(double y) const;
};

} // namespace gradeline
