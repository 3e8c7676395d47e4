#include "engine/shared/roughness.h"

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

void requireRoughnessFits(const Key<Length>& key, Length roughness, Length bore) {
    if (2.0 * roughness >= bore)
        throw Error::input(key,
                           Text::tr("The roughness is half the bore or more. It was probably meant in millimetres."));
}

Error noRoughnessFits(const Term& term, bool tooSmooth) {
    return Error::noSolution(
        term, tooSmooth
                  ? Text::tr("Even the smoothest pipe carries less than this. Check the measurement and its units.")
                  : Text::tr("Even the roughest pipe carries more than this. Check the measurement and its units."));
}

} // namespace gradeline
