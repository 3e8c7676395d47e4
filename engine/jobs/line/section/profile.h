#pragma once

#include "engine/lines/line.h"

#include <QRectF>
#include <QString>

#include <functional>

namespace gradeline {

/// A profile lays out consecutive reaches along their length. It keeps a pointer to their line.
class Profile {
public:
    /// A stretch is one reach, with the distances of its ends in metres.
    struct Stretch {
        std::size_t index = 0;
        const DesignedReach* reach = nullptr;
        double start = 0.0;
        double end = 0.0;

        /// Returns a value of the reach's result, or else the value that was given.
        [[nodiscard]] std::optional<double> value(const Term& term) const { return reach->value(term); }
    };

    Profile() = default;
    Profile(const DesignedLine& line, std::span<const std::size_t> path, double start = 0.0);

    [[nodiscard]] const DesignedLine& line() const { return *m_line; }
    [[nodiscard]] const std::vector<Stretch>& stretches() const { return m_stretches; }
    [[nodiscard]] Range distances() const;
    /// Returns the stretches that overlap these distances.
    [[nodiscard]] std::span<const Stretch> within(Range distances) const;
    /// Returns the range from the lowest invert to the highest ground or water level within these distances.
    [[nodiscard]] Range levels(Range distances) const;

private:
    const DesignedLine* m_line = nullptr;
    std::vector<Stretch> m_stretches;
};

/// A frame says where a long section is drawn, in the units of its device.
struct SectionFrame {
    QRectF plot; ///< The names of the bands are to its left, those of the manholes above it, and the bands below it.
    Range distances;
    Range levels;
    double textHeight = 1.0; ///< This is the height of one line of text.
    std::function<double(const QString&)> widthOf{};

    [[nodiscard]] QPointF at(double distance, double level) const;
    [[nodiscard]] double distanceAt(double x) const;
    [[nodiscard]] double levelAt(double y) const;
};

} // namespace gradeline
