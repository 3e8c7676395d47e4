#include "engine/lines/given.h"

#include "engine/model/validation.h"
#include "engine/sewers/design_flow.h"
#include "engine/shared/pipe.h"

#include <unordered_map>

namespace gradeline {
namespace {

/// Returns whether the reach gives the same thing in another way. A series goes with any way to give the pipe.
bool isGivenInAnotherWay(const Term& term, const Inputs& own, const Description& description) {
    const Slot* slot = description.slotOf(term);
    if (!slot || slot->ways.size() == 1 || term.kind == Kind::Series)
        return false;

    return std::ranges::any_of(own.all(), [&](const Inputs::Item& item) {
        if (item.first->kind == Kind::Series)
            return false;

        const auto way = slot->wayOf(*item.first);
        return way && way != slot->wayOf(term);
    });
}

/// Resolves a conflict between the shape and the series. The reach's own one takes precedence over the common one.
void resolveShapeConflict(Inputs& all, const Inputs& own, const Catalogue& catalogue) {
    const SeriesPointer series = catalogue.find(all.choice(key::series));
    if (!series || !all.has(key::shape) || shapeTable().valueOf(all.choice(key::shape)) == series->shape)
        return;

    if (!own.has(key::series))
        all.erase(key::series);
    else if (!own.has(key::shape))
        all.erase(key::shape);
}

/// Returns the ground field and the name of the manhole at each end of a reach.
auto groundFieldsAndManholes(const DesignedReach& reach) {
    return std::array{std::pair(&key::upstreamGround, std::string_view(reach.from)),
                      std::pair(&key::downstreamGround, std::string_view(reach.to))};
}

/// Returns the lowest and the highest ground level that the rows give for each manhole.
std::unordered_map<std::string_view, Range> collectGroundLevels(const DesignedLine& line) {
    std::unordered_map<std::string_view, Range> grounds;
    grounds.reserve(line.reaches.size() + 1);
    for (const DesignedReach& reach : line.reaches) {
        for (const auto& [ground, manhole] : groundFieldsAndManholes(reach)) {
            const auto level = reach.given.get(*ground);
            if (!level || manhole.empty())
                continue;

            Range& known = grounds.emplace(manhole, Range{level->value(), level->value()}).first->second;
            known.least = std::min(known.least, level->value());
            known.most = std::max(known.most, level->value());
        }
    }
    return grounds;
}

} // namespace

void validateForLine(const Description& description, const Inputs& inputs) {
    for (const auto& [term, value] : inputs.all()) {
        const Field* field = description.findField(*term);
        if (!field)
            throw Error::input(*term, {Text::tr("The method %1 has no such field."), {std::string(description.id)}});
        validate(*field, value);
    }
}

Inputs mergeWithCommonInputs(const Standard& standard, const Inputs& common, const Inputs& own,
                             const Catalogue& catalogue) {
    Inputs all = common;
    for (const auto& [term, value] : own.all())
        all.assign(*term, value);
    if (own.has(key::shape) || own.has(key::series))
        resolveShapeConflict(all, own, catalogue);

    for (const auto& [term, value] : common.all()) {
        if (own.has(*term))
            continue;

        const Field* field = standard.findField(*term);
        if (!field)
            continue;

        const bool isRuledOut = !field->condition.choices.empty() && !holds(field->condition, all);
        if (isRuledOut || isGivenInAnotherWay(*term, own, standard.description()))
            all.erase(*term);
    }
    return all;
}

Inputs mergeWithCommonInputs(const Line& line, const Inputs& own, const Catalogue& catalogue) {
    Inputs all = mergeWithCommonInputs(*line.standard, line.common, own, catalogue);

    // In a line, the available slope still guides a reach that has an invert of its own.
    const FieldValue* availableSlope = line.common.find(key::availableSlope);
    if (availableSlope && !all.has(key::availableSlope))
        all.assign(key::availableSlope, *availableSlope);
    return all;
}

std::vector<std::optional<Error>> shareGroundLevels(DesignedLine& line) {
    // One row may give a level to the centimetre, and another row the same level to the millimetre.
    constexpr double rounding = 0.0051;
    const auto grounds = collectGroundLevels(line);

    std::vector<std::optional<Error>> conflicts(line.reaches.size());
    for (std::size_t index = 0; index < line.reaches.size(); ++index) {
        DesignedReach& reach = line.reaches[index];
        for (const auto& [ground, manhole] : groundFieldsAndManholes(reach)) {
            const auto known = grounds.find(manhole);
            if (known == grounds.end())
                continue;

            const auto [lowest, highest] = known->second;
            if (!reach.given.has(*ground))
                reach.given.set({ground, lowest});
            if (highest - lowest > rounding)
                conflicts[index] =
                    Error::input(*ground, {Text::tr("The manhole %1 has two ground levels, %2 and %3."),
                                           {std::string(manhole), Measure{ground, lowest}, Measure{ground, highest}}});
        }
    }
    return conflicts;
}

Inputs extractPipeInputs(const Standard& standard, const Inputs& given) {
    constexpr std::array<const Term*, 5> levelsAndFlow{&key::slope, &key::upstreamInvert, &key::downstreamInvert,
                                                       &key::availableSlope, &key::flow};

    Inputs inputs;
    for (const auto& [term, value] : given.all()) {
        if (std::ranges::count(levelsAndFlow, term) == 0 && !isLoadField(*term) && standard.findField(*term))
            inputs.assign(*term, value);
    }
    return inputs;
}

} // namespace gradeline
