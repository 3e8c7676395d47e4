#include "engine/shared/roughness.h"

#include <algorithm>
#include <array>

namespace gradeline {

Field manningField(double usual) {
    return {.term = &key::manningN,
            .range = {0.005, 0.2},
            .usual = usual,
            .slip = Text::tr("A number such as 75 is probably Strickler’s K, which is 1/n.")};
}

Slot roughnessSlot(std::vector<Way> ways) {
    return {"roughness", std::move(ways), {}, true};
}

Unknown roughnessUnknown(const Term& term, std::vector<std::string_view> omitted) {
    omitted.emplace_back("roughness");
    return {.id = term.id, .label = term.label, .omitted = std::move(omitted), .solved = &term};
}

const Slot* roughnessSlotOf(const Description& description) {
    if (description.assumed.empty())
        return nullptr;
    return description.slotOf(*description.assumed.front());
}

bool roughnessFits(Length roughness, Length bore) {
    return 2.0 * roughness < bore;
}

Range roughnessRangeIn(const Field& field, Length bore) {
    Range range = field.range;
    if (field.term->kind == Kind::Length)
        range.most = std::min(range.most, 0.499 * bore.value());
    return range;
}

void requireRoughnessFits(const Key<Length>& key, Length roughness, Length bore) {
    if (!roughnessFits(roughness, bore))
        throw Error::input(
            key,
            Text::tr("The roughness is half the internal diameter or more. It was probably meant in millimetres."));
}

Error noRoughnessFits(const Term& term, bool tooSmooth) {
    if (tooSmooth)
        return Error::noSolution(
            term, Text::tr("Even the smoothest pipe carries less than this. Check the measurement and its units."));
    return Error::noSolution(
        term, Text::tr("Even the roughest pipe carries more than this. Check the measurement and its units."));
}

Preset mainRoughness(Length roughness) {
    static constexpr std::array<Preset, 8> uses{{{0.0, Text::tr("smooth")},
                                                 {0.025e-3, Text::tr("PVC or polyethylene")},
                                                 {0.05e-3, Text::tr("iron or steel with a spun lining")},
                                                 {0.1e-3, Text::tr("rolled steel, smooth concrete")},
                                                 {0.25e-3, Text::tr("bitumen lining, spun concrete")},
                                                 {0.5e-3, Text::tr("cement lining")},
                                                 {1e-3, Text::tr("unlined iron or steel")},
                                                 {2e-3, Text::tr("unlined iron or steel in corrosive water")}}};

    const auto* use = std::ranges::find(uses, roughness.value(), &Preset::si);
    if (use == uses.end())
        return {roughness.value(), Text()};
    return {roughness.value(), use->label};
}

} // namespace gradeline
