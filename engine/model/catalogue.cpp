#include "engine/model/catalogue.h"

#include "engine/model/keys.h"

#include <algorithm>
#include <cmath>

namespace gradeline {

const PipeSize* Series::find(double number) const {
    const auto found = std::ranges::find(sizes, number, &PipeSize::number);
    return found == sizes.end() ? nullptr : &*found;
}

const PipeSize& Series::nearest(Length bore) const {
    return *std::ranges::min_element(sizes, {},
                                     [&](const PipeSize& size) { return std::abs((size.bore - bore).value()); });
}

Length Series::nominal(const PipeSize& size) const {
    if (basis == SizeBasis::Inch)
        return inches(size.number);
    return millimetres(size.number);
}

Message Series::nameOf(const PipeSize& size) const {
    if (basis == SizeBasis::Inch)
        return {Text("%1″"), {key::size(size.number)}};

    if (shape != Shape::Circle) {
        const double heightPerWidth = Section(shape, metres(1.0)).height().value();
        return {Text("DN %1/%2"), {key::size(size.number), key::size(size.number * heightPerWidth)}};
    }

    return {Text(basis == SizeBasis::Outer ? "DN/OD %1" : "DN %1"), {key::size(size.number)}};
}

void Catalogue::add(SeriesPointer series) {
    std::erase_if(m_series, [&](const SeriesPointer& other) { return other->id == series->id; });
    m_series.push_back(std::move(series));
}

SeriesPointer Catalogue::find(std::string_view id) const {
    const auto found = std::ranges::find_if(m_series, [&](const SeriesPointer& series) { return series->id == id; });
    return found == m_series.end() ? nullptr : *found;
}

Pipe Pipe::of(const SeriesPointer& series, const PipeSize& size) {
    return {series->shape, size.bore, series, &size, size.outerDiameter, size.wall, series->material};
}

Pipe Pipe::inSize(const PipeSize& other) const {
    Pipe resized = of(series, other);
    resized.form = form;
    return resized;
}

Length Pipe::nominal() const {
    if (shape == Shape::Box)
        return std::min(bore, form.height);
    if (isStraightSided(shape))
        return form.height;
    if (size)
        return series->nominal(*size);
    return bore;
}

Message Pipe::name() const {
    if (isStraightSided(shape)) {
        const Text pattern = Text(form.sideSlope > 0.0 ? "%1 × %2, %3 = %4" : "%1 × %2");
        return {pattern,
                {key::width(bore), key::width(form.height), SymbolOf{&key::sideSlope}, key::sideSlope(form.sideSlope)}};
    }

    if (size)
        return series->nameOf(*size);
    return {Text("⌀ %1"), {key::diameter(bore)}};
}

} // namespace gradeline
