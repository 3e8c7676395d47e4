#include "engine/sewers/slope_of_inverts.h"

#include "engine/model/keys.h"
#include "engine/text/message.h"

#include <cmath>

namespace gradeline {

void requireSlopeOfInverts(Slope given, Length fall, Length length, const SlopeRounding& rounding) {
    constexpr double shareOfManholes = 0.05;
    const double exact = ratioOf(fall, length);
    const double allowed =
        rounding.ofSlope.value() + ratioOf(rounding.ofFall, length) + shareOfManholes * std::abs(exact);

    if (std::abs(given.value() - exact) > allowed)
        throw Error::input(key::slope, {Text::tr("The inverts and the length give %1, and not %2."),
                                        {key::slope(Slope(exact)), key::slope(given)}});
}

} // namespace gradeline
