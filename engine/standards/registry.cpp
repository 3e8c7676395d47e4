#include "engine/standards/registry.h"

#include "engine/model/validation.h"

#include <array>

namespace gradeline {

// Each of these functions is defined in the file of its method.
const Standard& a110Standard();
const Standard& korsisStandard();
const Standard& manningStandard();
const Standard& pavlovskyStandard();
const Standard& colebrookStandard();
const Standard& hazenWilliamsStandard();
const Standard& ayadiStandard();
const Standard& shevelevStandard();
const Standard& lechaptCalmonStandard();

std::span<const Standard* const> allStandards() {
    static const std::array standards{&a110Standard(),      &korsisStandard(),    &manningStandard(),
                                      &pavlovskyStandard(), &colebrookStandard(), &hazenWilliamsStandard(),
                                      &ayadiStandard(),     &shevelevStandard(),  &lechaptCalmonStandard()};
    return standards;
}

const Standard* findStandard(std::string_view id) {
    for (const Standard* standard : allStandards()) {
        if (standard->description().id == id)
            return standard;
    }
    return nullptr;
}

const Standard& standardNamed(std::string_view id) {
    if (const Standard* standard = findStandard(id))
        return *standard;

    const std::string known =
        idList(allStandards(), [](const Standard* standard) { return standard->description().id; });
    if (id.empty())
        throw Error(Error::Cause::Input, "method", {Text::tr("Name a method: %1."), {known}});
    throw unknownChoice("method", id, known);
}

} // namespace gradeline
