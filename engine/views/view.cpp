#include "engine/views/view.h"

#include "engine/model/keys.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"

#include <algorithm>
#include <array>

namespace gradeline {
namespace {

constexpr std::optional<Family> bothFamilies;

constexpr std::array viewTable{
    View{"partial-fill", Text::tr("Partial fill"), Family::Gravity, true, partialFillFigure, partialFillOptions},
    View{"pump", Text::tr("System and pump"), Family::Pressure, true, pumpFigure},
    View{"grade-lines", Text::tr("Route"), Family::Pressure, true, gradeLinesFigure},
    View{"water-hammer", Text::tr("Water hammer"), Family::Pressure, true, waterHammerFigure, waterHammerOptions},
    View{"sizes", Text::tr("Sizes"), bothFamilies, true, sizesFigure},
    View{"capacity", Text::tr("Capacity chart"), Family::Gravity, true, capacityFigure},
    View{"nomogram", Text::tr("Nomogram"), Family::Pressure, true, nomogramFigure},
    View{"moody", Text::tr("Moody chart"), bothFamilies, true, moodyFigure},
    View{"compare", Text::tr("Compare methods"), bothFamilies, false, compareFigure},
    View{"design-window", Text::tr("Design window"), Family::Gravity, false, designWindowFigure},
    View{"long-section", Text::tr("Long section"), Family::Gravity, false, longSectionFigure},

    View{"surge", Text::tr("Surge by formula"), Family::Pressure, false, surgeFigure},
    View{"sweep", Text::tr("Sweep an input"), bothFamilies, false, sweepFigure, sweepOptions},
    View{"shapes", Text::tr("Three shapes"), Family::Gravity, false, shapesFigure, overlayOptions},
    View{"fill-laws", Text::tr("Four fill laws"), Family::Gravity, false, fillLawsFigure, overlayOptions},
    View{"specific-energy", Text::tr("Energy curve"), Family::Gravity, false, specificEnergyFigure},
};

/// Returns the message of an error. If its field is in a group of the form, the message also names that group.
Message messageWithFormGroup(const Error& error, const Description& description) {
    const Field* field = description.findField(error.field());
    if (!field)
        return error.message();

    const Text group = description.slotOf(*field->term)->group;
    if (group.empty())
        return error.message();
    return Message(Text::tr("%1 It is in the form under “%2”."), {error.message(), group});
}

} // namespace

Result ViewContext::calculate(const Standard& standard, const Inputs& inputs) const {
    Allowance unlimited;
    Allowance& remaining = allowance ? *allowance : unlimited;
    remaining.withAdvice = false;

    Result other = standard.calculate(inputs, catalogue, remaining);
    remaining.spend(0.0); // This throws if the allowance ran out, since a result without its surge would mislead.
    return other;
}

std::optional<Result> ViewContext::attempt(const Standard& standard, const Inputs& inputs) const {
    try {
        return calculate(standard, inputs);
    } catch (const Error&) {
        if (allowance && allowance->ranOut)
            throw;
        return std::nullopt;
    }
}

std::vector<ViewOption> View::optionsFor(const Result& result) const {
    if (!options)
        return {};
    return options(result);
}

ViewSettings View::settled(const Result& result, const ViewSettings& settings) const {
    ViewSettings all;
    for (const ViewOption& option : optionsFor(result)) {
        const auto chosen = settings.find(option.id);
        const bool valid =
            chosen != settings.end() && std::ranges::count(option.choices, chosen->second, &Choice::id) > 0;
        if (valid)
            all.emplace(option.id, chosen->second);
        else
            all.emplace(option.id, option.choices.front().id);
    }
    return all;
}

Figure View::figureOrError(const Result& result, const Catalogue& catalogue, const ViewSettings& settings,
                           Allowance* allowance) const {
    if (result.family() == Family::Gravity) {
        neededByView(result, key::slope);
        if (!result.values.get(key::fullFlow))
            throw Error::input(key::slope, Text::tr("This view needs a pipe that falls."));
    }

    return make({result, catalogue, settled(result, settings), allowance});
}

Figure View::figure(const Result& result, const Catalogue& catalogue, const ViewSettings& settings,
                    Allowance* allowance) const {
    try {
        return figureOrError(result, catalogue, settings, allowance);
    } catch (const Error& error) {
        Figure figure{.notes = {messageWithFormGroup(error, result.standard->description())}};
        if (id == usualViewOf(result).id && result.family() == Family::Gravity)
            figure.sections.push_back(sectionOf(result));
        return figure;
    }
}

const View& usualViewOf(const Result& result) {
    const Inputs& inputs = result.inputs;
    if (result.family() == Family::Gravity)
        return *findView(Family::Gravity, "partial-fill");
    if (inputs.has(key::pump) || result.values.get(key::staticHead) > Length())
        return *findView(Family::Pressure, "pump");
    if (result.values.get(key::length))
        return *findView(Family::Pressure, "grade-lines");
    return *findView(Family::Pressure, "nomogram");
}

std::vector<const View*> viewsOf(Family family) {
    std::vector<const View*> views;
    for (const View& view : viewTable) {
        if (view.family.value_or(family) == family)
            views.push_back(&view);
    }
    return views;
}

const View* findView(Family family, std::string_view id) {
    const auto views = viewsOf(family);
    const auto found = std::ranges::find(views, id, &View::id);
    return found == views.end() ? nullptr : *found;
}

} // namespace gradeline
