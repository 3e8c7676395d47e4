#include "engine/model/keys.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"
#include "engine/views/variation.h"

#include <algorithm>

namespace gradeline {
namespace {

/// Returns the factor by which the input is varied up and down.
double sweepFactor(std::string_view span) {
    if (span == "narrow")
        return 1.2;
    if (span == "wide")
        return 10.0;
    return 3.0;
}

bool sweepNeedsWaterSurface(const Term* input, const Term* output) {
    return output == &key::upstreamDepth || output == &key::jumpDistance || input == &key::controlDepth ||
           input == &key::inletDepth;
}

std::vector<double> sweptValues(const ViewContext& context, const Field& field) {
    const Result& result = context.result;
    std::vector<double> values;
    if (field.term == &key::size) {
        for (const PipeSize& size : neighbouringSizes(result, 5))
            values.push_back(size.number);
        return values;
    }

    if (field.presetsOnly) {
        for (const Preset& preset : field.presets)
            values.push_back(preset.si);
        return values;
    }

    if (field.whole) {
        for (int count = 1; count <= result.values.si(*field.term).value() + 4.0; ++count)
            values.push_back(count);
        return values;
    }

    const double factor = sweepFactor(context.settings.at("span"));
    const double centre = result.values.si(*field.term).value();
    const double from = centre > 0.0 ? centre / factor : centre * factor;
    const double to = centre == 0.0 ? std::min(factor, field.range.most) : centre * centre / from;

    constexpr int steps = 50;
    const double first = std::max(from, field.range.least);
    const double last = std::min(to, field.range.most);
    for (const Point& point : sampled(first, last, steps, [](double x) { return Point{x}; }))
        values.push_back(point.x);
    return values;
}

} // namespace

std::vector<ViewOption> sweepOptions(const Result& result) {
    const Description& description = result.standard->description();
    ViewOption input{"input", Text::tr("Vary"), {}};
    for (const Field* field : description.fields()) {
        if (isNumeric(field->term->kind) && result.inputs.has(*field->term))
            input.choices.push_back({field->term->id, field->term->label});
    }
    std::stable_partition(input.choices.begin(), input.choices.end(),
                          [](const Choice& choice) { return choice.id != key::size.id; });

    ViewOption output{"output", Text::tr("Show"), {}};
    for (const Term* term : description.results) {
        const bool isGiven = result.inputs.has(*term) || (term == &key::diameter && result.inputs.has(key::size));
        if (result.values.si(*term) && !isGiven)
            output.choices.push_back({term->id, term->label});
    }
    std::stable_partition(output.choices.begin(), output.choices.end(),
                          [&](const Choice& choice) { return choice.id == result.answer->id; });

    return {input,
            output,
            {"span",
             Text::tr("Range"),
             {{"medium", Text("÷3 … ×3")}, {"narrow", Text("±20 %")}, {"wide", Text("÷10 … ×10")}}}};
}

Figure sweepFigure(const ViewContext& context) {
    const Result& result = context.result;
    const Description& description = result.standard->description();
    const Field& field = *description.findField(context.settings.at("input"));
    const Term* output = description.findTerm(context.settings.at("output"));

    // The water surface is the slow part, so it is left out unless it is needed.
    Inputs inputs = result.inputs;
    if (!sweepNeedsWaterSurface(field.term, output))
        inputs.erase(key::outlet).erase(key::controlDepth).erase(key::inletDepth);

    Chart chart{.x = {field.term}, .y = {output}};
    bool startsNewCurve = true;
    for (const double value : sweptValues(context, field)) {
        const auto other = context.attempt(*result.standard, inputs.set({field.term, value}));
        const auto shown = other ? other->values.si(*output) : std::nullopt;
        if (!shown) {
            startsNewCurve = true;
            continue;
        }

        if (startsNewCurve)
            chart.curves.push_back({output->label});
        chart.curves.back().points.push_back({value, *shown});
        startsNewCurve = false;
    }

    const Point own{result.values.si(*field.term).value(), result.values.si(*output).value()};
    chart.markers.push_back({operatingPoint, own, true, {Text("%1"), {Measure{output, own.y}}}});
    fitAxis(chart, &Chart::x);
    fitAxis(chart, &Chart::y);

    const bool isContinuous = field.term != &key::size && !field.presetsOnly && !field.whole;
    if (isContinuous)
        chart.pick = [term = field.term](Point point) { return Inputs().set({term, roundedToDigits(point.x, 3)}); };
    return {.chart = std::move(chart)};
}

} // namespace gradeline
