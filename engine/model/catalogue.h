#pragma once

#include "engine/sections/section.h"
#include "engine/text/message.h"

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace gradeline {

/// Says what a series is made of, as far as a rule or a formula depends on it.
enum class PipeMaterial { Unknown, Concrete, Plastic, Pvc, Steel, CastIron, DuctileIron, Glass, Clay };

constexpr bool isMetal(PipeMaterial material) {
    return material == PipeMaterial::Steel || material == PipeMaterial::CastIron ||
           material == PipeMaterial::DuctileIron;
}

constexpr bool isPlastic(PipeMaterial material) {
    return material == PipeMaterial::Plastic || material == PipeMaterial::Pvc;
}

/// Says what the number of a size measures.
enum class SizeBasis { Nominal, Outer, Inch };

/// Holds one entry of a series.
struct PipeSize {
    double number = 0.0;
    Length bore{}; ///< For an egg or a mouth, this is the width.
    std::optional<Length> outerDiameter{};
    std::optional<Length> wall{};
    std::optional<std::array<Flow, 3>> limitFlows{}; ///< They apply at the economic factors 0.5, 0.75 and 1.
    std::optional<Pressure> rating{};                ///< The rating applies at 20 °C.
};

/// Lists the sizes in which one kind of pipe is made.
struct Series {
    std::string id;
    Message name;
    Shape shape = Shape::Circle;
    PipeMaterial material = PipeMaterial::Unknown;
    SizeBasis basis = SizeBasis::Nominal;
    std::vector<PipeSize> sizes; ///< They are sorted by rising bore. There is at least one.
    bool own = false;            ///< The user entered this series.
    bool gravityOnly = false;    ///< The pipes are not made to hold a pressure.

    [[nodiscard]] const PipeSize* find(double number) const;
    [[nodiscard]] const PipeSize& nearest(Length bore) const;
    [[nodiscard]] Length nominal(const PipeSize& size) const;
    /// Returns a name such as "DN 500".
    [[nodiscard]] Message nameOf(const PipeSize& size) const;
};

using SeriesPointer = std::shared_ptr<const Series>;

/// Holds the series that a calculation can choose from.
class Catalogue {
public:
    /// Adds a series, and replaces any series that has the same id.
    void add(SeriesPointer series);
    [[nodiscard]] SeriesPointer find(std::string_view id) const;
    [[nodiscard]] const std::vector<SeriesPointer>& all() const { return m_series; }

private:
    std::vector<SeriesPointer> m_series;
};

/// Describes the pipe of one calculation.
struct Pipe {
    Shape shape = Shape::Circle;
    Length bore{}; ///< For any shape but the circle, this is the width. For a channel, it is the width of the bed.
    SeriesPointer series{};         ///< Its size, or the neighbouring sizes, come from this series. It may be null.
    const PipeSize* size = nullptr; ///< It is null for a typed bore.
    std::optional<Length> outerDiameter{};
    std::optional<Length> wall{};
    PipeMaterial material = PipeMaterial::Unknown;
    SectionForm form{};

    static Pipe of(const SeriesPointer& series, const PipeSize& size);

    /// Returns another size of its series, with the same sediment.
    [[nodiscard]] Pipe inSize(const PipeSize& other) const;
    [[nodiscard]] Section section() const { return {shape, bore, form}; }
    /// Returns the size that design rules use. It is the catalogue size, or else the bore. For a box it is the shorter
    /// side.
    [[nodiscard]] Length nominal() const;
    [[nodiscard]] Message name() const;
};

} // namespace gradeline
