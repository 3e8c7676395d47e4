#pragma once

#include "engine/sections/section.h"
#include "engine/text/message.h"

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace gradeline {

/// What a series is made of, as far as a rule or a formula depends on it.
enum class PipeMaterial { Unknown, Concrete, Plastic, Pvc, Steel, CastIron, DuctileIron, Glass, Clay };

constexpr bool isMetal(PipeMaterial material) {
    return material == PipeMaterial::Steel || material == PipeMaterial::CastIron ||
           material == PipeMaterial::DuctileIron;
}

constexpr bool isPlastic(PipeMaterial material) {
    return material == PipeMaterial::Plastic || material == PipeMaterial::Pvc;
}

/// What the number of a size counts.
enum class SizeBasis { Nominal, Outer, Inch };

/// One entry of a series.
struct PipeSize {
    double number = 0.0;
    Length bore{}; ///< The width of an egg or a mouth
    std::optional<Length> outerDiameter{};
    std::optional<Length> wall{};
    std::optional<std::array<Flow, 3>> limitFlows{}; ///< For the economic factors 0.5, 0.75 and 1
    std::optional<Pressure> rating{};                ///< At 20 °C
};

/// The sizes in which one kind of pipe is made.
struct Series {
    std::string id;
    Message name;
    Shape shape = Shape::Circle;
    PipeMaterial material = PipeMaterial::Unknown;
    SizeBasis basis = SizeBasis::Nominal;
    std::vector<PipeSize> sizes; ///< By rising bore; never empty
    bool own = false;            ///< Entered by the user
    bool gravityOnly = false;    ///< Not made to hold a pressure

    [[nodiscard]] const PipeSize* find(double number) const;
    [[nodiscard]] const PipeSize& nearest(Length bore) const;
    [[nodiscard]] Length nominal(const PipeSize& size) const;
    /// As in "DN 500".
    [[nodiscard]] Message nameOf(const PipeSize& size) const;
};

using SeriesPointer = std::shared_ptr<const Series>;

/// The series that a calculation can choose from.
class Catalogue {
public:
    /// Replaces a series of the same id.
    void add(SeriesPointer series);
    [[nodiscard]] SeriesPointer find(std::string_view id) const;
    [[nodiscard]] const std::vector<SeriesPointer>& all() const { return m_series; }

private:
    std::vector<SeriesPointer> m_series;
};

/// The pipe of one calculation.
struct Pipe {
    Shape shape = Shape::Circle;
    Length bore{};                  ///< The width of any shape but the circle; of a channel, that of its bed
    SeriesPointer series{};         ///< Where its size, or its neighbours, come from; may be null
    const PipeSize* size = nullptr; ///< Null for a typed bore
    std::optional<Length> outerDiameter{};
    std::optional<Length> wall{};
    PipeMaterial material = PipeMaterial::Unknown;
    SectionForm form{};

    static Pipe of(const SeriesPointer& series, const PipeSize& size);

    /// Another size of its series, with the same sediment.
    [[nodiscard]] Pipe inSize(const PipeSize& other) const;
    [[nodiscard]] Section section() const { return {shape, bore, form}; }
    /// The size that design rules go by: the catalogue's, or else the bore; of a box, its shorter side.
    [[nodiscard]] Length nominal() const;
    [[nodiscard]] Message name() const;
};

} // namespace gradeline
