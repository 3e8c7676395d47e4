#include "engine/wording/size_text.h"

#include "engine/model/keys.h"
#include "engine/sections/shape_traits.h"
#include "engine/shared/pipe.h"
#include "engine/wording/utf8.h"
#include "engine/wording/value_text.h"

#include <cmath>

namespace gradeline {
namespace {

std::string_view withoutPrefix(std::string_view text, std::initializer_list<std::string_view> prefixes) {
    for (const std::string_view prefix : prefixes) {
        if (text.starts_with(prefix))
            return trimmed(text.substr(prefix.size()));
    }
    return text;
}

Pipe pipeWithoutSize(Inputs inputs, const Description& description, const Catalogue& catalogue) {
    return pipeOf(description, inputs.erase(key::size).erase(key::outerDiameter).erase(key::wall), catalogue);
}

std::optional<Shape> shapeWithProportions(double width, double height) {
    for (const ShapeTraits& traits : allShapeTraits()) {
        if (traits.isNamedWithHeight() && std::abs(height - traits.heightOverWidth() * width) <= 0.01 * width)
            return traits.shape;
    }
    return std::nullopt;
}

void applyLabelHeight(Inputs& inputs, double width, double height, const Description& description,
                      const Catalogue& catalogue) {
    const auto shape = shapeWithProportions(width, height);
    if (shape && !inputs.has(key::shape) && !inputs.has(key::series) && description.findField(key::shape))
        inputs.choose(key::shape, traitsOf(*shape).id);

    const Pipe pipe = pipeWithoutSize(inputs, description, catalogue);
    if (pipe.shape != shape)
        throw Error::input(
            key::size, Text::tr("This width and height are not those of the shape. An egg is 2:3, and a mouth 2:1.5."));

    if (!pipe.series && !inputs.has(key::diameter))
        inputs.erase(key::size).set(key::diameter(millimetres(width)));
}

void applyLabelUnit(Inputs& inputs, bool inInches, const Description& description, const Catalogue& catalogue) {
    const auto fits = [&](const SeriesPointer& series) { return (series->basis == SizeBasis::Inch) == inInches; };
    const SeriesPointer series = pipeWithoutSize(inputs, description, catalogue).series;
    if (!series || fits(series))
        return;

    for (const std::string_view id : description.series) {
        if (!inputs.has(key::series) && fits(catalogue.find(id))) {
            inputs.choose(key::series, id);
            return;
        }
    }
    throw Error::input(key::size, {Text::tr("The series “%1” counts its sizes in another unit."), {series->name}});
}

} // namespace

std::string_view withoutDiameterSign(std::string_view text) {
    const std::string_view rest = withoutPrefix(text, {"Ø", "ø", "⌀", "Ф", "Φ", "D=", "d=", "D", "d"});
    const bool startsWithDigit = !rest.empty() && rest.front() >= '0' && rest.front() <= '9';
    return startsWithDigit ? rest : text;
}

std::string_view withoutSizeSign(std::string_view text) {
    return withoutDiameterSign(withoutPrefix(text, {"DN/OD", "DN", "dn", "Dn", "Ду"}));
}

SizeLabel readSizeLabel(std::string_view text, NumberStyle style, const Unit* unit) {
    NumberReading number = requireNumber(key::size, withoutSizeSign(trimmed(text)), style);
    SizeLabel label{number.value};

    const std::string_view heightText = withoutPrefix(number.rest, {"/", "x", "×"});
    if (heightText.size() != number.rest.size()) {
        number = requireNumber(key::size, heightText, style);
        label.height = number.value;
    }

    if (!number.rest.empty()) {
        unit = unitFor(key::size, number.rest);
        if (!unit)
            throw unknownUnit(key::size, number.rest);
    }
    if (unit && unit->kind == Kind::Length)
        label.inInches = unit->id == "in";
    return label;
}

void applySizeLabel(Inputs& inputs, const SizeLabel& label, const Description& description,
                    const Catalogue& catalogue) {
    if (label.height) {
        const double millimetresPerUnit = label.inInches.value_or(false) ? 25.4 : 1.0;
        applyLabelHeight(inputs, millimetresPerUnit * label.number, millimetresPerUnit * *label.height, description,
                         catalogue);
    }

    if (label.inInches)
        applyLabelUnit(inputs, *label.inInches, description, catalogue);
}

} // namespace gradeline
