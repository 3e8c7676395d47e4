#include "engine/tables/table_spec.h"

#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/shared/pipe.h"
#include "engine/views/variation.h"
#include "engine/wording/utf8.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Returns whether a text has no point, and its first comma stands between two digits.
bool mayHaveDecimalComma(std::string_view text) {
    const std::size_t comma = text.find(',');
    if (comma == std::string_view::npos || comma == 0 || comma + 1 == text.size())
        return false;

    const auto isDigit = [](char byte) { return byte >= '0' && byte <= '9'; };
    return isDigit(text[comma - 1]) && isDigit(text[comma + 1]) && text.find('.') == std::string_view::npos;
}

/// Splits a list. Semicolons always separate its items. Commas do so where they cannot be decimal marks.
std::vector<std::string_view> listItems(const Term& term, std::string_view text, NumberStyle style) {
    if (text.find(';') != std::string_view::npos || style.decimalMark == ',')
        return splitAt(text, ";");

    auto items = splitAt(text, ",");
    if (term.kind == Kind::Size)
        return items;

    const bool mayBeOneNumber = items.size() == 2 && mayHaveDecimalComma(text);
    if (mayBeOneNumber && items.front() == "0")
        return {text};

    const bool mayBeOneRange = items.size() > 1 && text.find("..") != std::string_view::npos;
    if (mayBeOneNumber || mayBeOneRange)
        throw Error::input(term, {Text::tr("The comma in “%1” could separate a list or mark decimals. Use semicolons "
                                           "for a list and points for decimals."),
                                  {std::string(text)}});
    return items;
}

/// Returns the unit for the numbers that have none. It is the one that was typed, or else the given one.
const Unit* sharedUnit(const Field& field, const std::vector<std::string_view>& items, NumberStyle style,
                       const Unit* unit) {
    if (!isNumeric(field.term->kind))
        return unit;

    std::vector<const Unit*> typed;
    std::string_view bare;
    for (const std::string_view item : items) {
        for (const std::string_view part : splitAt(item, "..")) {
            if (readNumber(part, style).rest.empty())
                bare = part;
            else
                typed.push_back(readValue(field, part, style).unit);
        }
    }

    if (typed.empty())
        return unit;
    const bool mixesUnits = std::ranges::count(typed, typed.back()) != std::ssize(typed);
    if (!bare.empty() && mixesUnits)
        throw Error::input(*field.term,
                           {Text::tr("The list mixes units, so “%1” needs its own."), {std::string(bare)}});
    return typed.back();
}

void addSizes(TableAxis& axis, Range range, const Series* series) {
    if (!series)
        throw Error::input(key::size,
                           {Text::tr("There is no series of this shape. Give %1 instead."), {key::diameter}});

    for (const PipeSize& size : series->sizes) {
        if (range.holds(size.number))
            axis.values.emplace_back(size.number);
    }
}

/// The steps are taken in the typed unit, so that 1:100..1:500..100 and °F work too.
void addSteps(TableAxis& axis, const std::vector<ValueReading>& range, std::string_view text) {
    const Unit& unit = *range.front().unit;
    const auto typed = [&](std::size_t index) { return unit.fromSi(std::get<double>(range[index].value)); };
    double step = 0.0;
    if (range.size() == 3)
        step = std::copysign(typed(2), typed(1) - typed(0));

    const double count = std::floor((typed(1) - typed(0)) / step + 1e-9);
    if (step == 0.0 || !(count >= 0.0))
        throw Error::input(*axis.term,
                           {Text::tr("“%1” is not a range of the form FROM..TO..STEP."), {std::string(text)}});
    if (count + static_cast<double>(axis.values.size()) > limit::tableCells)
        throw tableTooLarge(*axis.term);

    for (int index = 0; index <= static_cast<int>(count); ++index)
        axis.values.emplace_back(unit.toSi(roundedToDigits(typed(0) + index * step, 12)));
}

void addShown(std::vector<const Term*>& shown, const Description& description, std::string_view option,
              std::string_view text) {
    for (const std::string_view name : splitAt(text, ",")) {
        const Term* term = description.findTerm(toQt(name).replace(u'-', u'_').toStdString());
        if (!term || !isNumeric(term->kind))
            throw unknownChoice(option, name, idList(description.results, &Term::id));
        shown.push_back(term);
    }
}

/// Reads an option as an axis, which may have just one value, and records the unit that was typed.
TableAxis readOptionAsAxis(const Field& field, std::string_view text, const Series* series, UnitChoice& units) {
    TableAxis axis{field.term};
    const Kind kind = field.term->kind;
    const bool cannotVary =
        kind == Kind::Pump || kind == Kind::Points || kind == Kind::Fittings || field.term == &key::solve;
    if (cannotVary) {
        axis.values.push_back(readValue(field, text, {}).value);
        return axis;
    }

    if (const Unit* unit = readAxis(axis, field, text, {}, nullptr, series))
        units.chosen.emplace(field.term->id, unit->id);
    return axis;
}

} // namespace

Error tableTooLarge(const Term& term) {
    return Error::input(term, {Text::tr("The table would have more than %1 cells or %2 columns."),
                               {std::to_string(limit::tableCells), std::to_string(limit::tableColumns)}});
}

std::span<const TablePreset> tablePresets() {
    static constexpr std::array presets{
        TablePreset{"fbs-full", Text::tr("FBS: full pipes"), "a110",
                    "--slope 0.4..1..0.1;1.2..3..0.2;3.5..10..0.5;12..20..2;25..50..5;60..100..10‰ --size 300..800 "
                    "--roughness 0.75mm --show full_flow,full_velocity",
                    false},
        TablePreset{"fbs-page", Text::tr("FBS: full pipes at one slope"), "a110",
                    "--size all --roughness 1.5;0.75;0.5;0.25;0.1mm --slope 4‰ --show full_flow,full_velocity"},
        TablePreset{"fbs-by-fill", Text::tr("FBS: partial fill by depth"), "a110",
                    "--fill 0.02..0.82..0.02 --size 1000 --slope 5‰ --roughness 1.5mm --max-utilisation 1 --show "
                    "flow_ratio,velocity_ratio,area_ratio,perimeter_ratio,radius_ratio,width_ratio"},
        TablePreset{
            "fbs-by-flow", Text::tr("FBS: partial fill by flow"), "a110",
            "--flow-ratio 0.01..0.1..0.01;0.12..0.3..0.02;0.35..1..0.05 --size 1000 --slope 5‰ --roughness 1.5mm "
            "--max-utilisation 1 --show fill,velocity_ratio,area_ratio,perimeter_ratio,radius_ratio,width_ratio"},
        TablePreset{"korsis", Text::tr("KORSIS: one size by fill and slope"), "korsis",
                    "--fill 0.1..1..0.1 --slope 4;5;6;8;10;15‰ --size 250 --show flow,velocity", false},
        TablePreset{"korsis-page", Text::tr("KORSIS: one size by slope and fill"), "korsis",
                    "--slope 4..10..0.5;11..20..1;25..50..5‰ --fill 0.1..1..0.1 --size 250 --show flow,velocity"},
        TablePreset{"ads", Text::tr("ADS: capacity by size and slope"), "manning",
                    "--size all --slope 0.02;0.05;0.1;0.2;0.35;0.5;1;2;5;10;20% --manning-n 0.012 --show full_flow",
                    false},
        TablePreset{"ads-page", Text::tr("ADS: capacity and conveyance"), "manning",
                    "--size all --slope 0.02;0.05;0.1;0.2;0.35;0.5;0.75;1;1.25;1.5;1.75;2;2.5;5;10;20% --manning-n "
                    "0.012 --show full_flow --per-row conveyance"},
        TablePreset{"ayadi", Text::tr("Ayadi: gradient by velocity and size"), "ayadi",
                    "--velocity 0.4..2.4..0.1m/s --size 80..250 --roughness 1mm --show flow,gradient", false},
        TablePreset{"ayadi-page", Text::tr("Ayadi: one size by velocity and roughness"), "ayadi",
                    "--velocity 0.4..2.4..0.05m/s --roughness 0.1;1;2mm --size 150 --show gradient --per-row flow"},
        TablePreset{"shevelev", Text::tr("Shevelev: velocity and 1000i"), "shevelev",
                    "--flow 4..20..1;22..50..2;55..100..5l/s --size 100..250 --series steel-welded --economic-factor "
                    "0.75 --show velocity,thousand_gradient"},
        TablePreset{"ductile-iron", Text::tr("Ductile iron: gradient by flow and size"), "colebrook",
                    "--flow 10..50..2;55..150..5l/s --size 150..400 --roughness 0.1mm --show gradient,velocity", false},
        TablePreset{
            "ductile-iron-page", Text::tr("Ductile iron: one size, new and design roughness"), "colebrook",
            "--flow 30..100..2;105..150..5l/s --roughness 0.03;0.1mm --size 250 --show gradient --per-row velocity"},
    };
    return presets;
}

const Unit* readAxis(TableAxis& axis, const Field& field, std::string_view text, NumberStyle style, const Unit* unit,
                     const Series* series) {
    axis = {field.term};
    const bool isSize = field.term->kind == Kind::Size;
    if (isSize && trimmed(text) == "all") {
        addSizes(axis, {}, series);
        return nullptr;
    }

    auto items = listItems(*field.term, text, style);
    if (items.size() > 1)
        std::erase(items, std::string_view());
    if (items.empty())
        throw Error::input(*field.term, Text::tr("Enter a value."));

    unit = sharedUnit(field, items, style, unit);
    for (const std::string_view item : items) {
        std::vector<ValueReading> range;
        for (const std::string_view part : splitAt(item, ".."))
            range.push_back(readValue(field, part, style, unit));

        if (range.size() == 1)
            axis.values.push_back(range.front().value);
        else if (!range.front().unit)
            throw Error::input(*field.term,
                               {Text::tr("“%1” is not a range of the form FROM..TO..STEP."), {std::string(item)}});
        else if (isSize && range.size() == 2)
            addSizes(axis, {std::get<double>(range[0].value), std::get<double>(range[1].value)}, series);
        else
            addSteps(axis, range, item);
    }

    if (axis.values.empty())
        throw Error::input(*field.term, Text::tr("Give at least one size."));
    for (const FieldValue& value : axis.values)
        validate(field, value);
    return unit;
}

SeriesPointer tableSeries(const Standard& standard, const Inputs& fixed, const Catalogue& catalogue) {
    return pipeOf(standard.description(), withoutPipe(fixed), catalogue).series;
}

TableSpec readTableSpec(const Standard& standard, const std::vector<Option>& options, const Catalogue& catalogue) {
    const Description& description = standard.description();
    TableSpec spec{&standard};

    std::vector<Option> seriesOptions;
    for (const Option& option : options) {
        const bool choosesSeries = option.first == key::series.id || option.first == key::shape.id;
        const bool hasOneValue = option.second.find_first_of(",;") == std::string::npos;
        if (choosesSeries && hasOneValue)
            seriesOptions.push_back(option);
    }
    const SeriesPointer series = tableSeries(standard, readOptions(description, seriesOptions).inputs, catalogue);

    for (const auto& [id, text] : options) {
        if (id == "show" || id == "per_row") {
            addShown(id == "show" ? spec.shown : spec.perRow, description, id, text);
            continue;
        }
        if (id == key::waive.id) {
            TypedInputs typed{spec.fixed, {}};
            typed.waive(text);
            spec.fixed = typed.inputs;
            continue;
        }

        const Field field = fieldNamed(description, id);
        if (spec.fixed.has(*field.term) || std::ranges::count(spec.axes, field.term, &TableAxis::term) > 0)
            throw Error::input(*field.term, Text::tr("This is given twice."));

        TableAxis axis = readOptionAsAxis(field, text, series.get(), spec.units);
        if (axis.values.size() == 1)
            spec.fixed.assign(*field.term, axis.values.front());
        else
            spec.axes.push_back(std::move(axis));
    }

    if (spec.axes.empty())
        throw Error(Error::Cause::Input, {},
                    Text::tr("Give at least one field a list or a range, as in --slope 1..10..1‰."));
    return spec;
}

} // namespace gradeline
