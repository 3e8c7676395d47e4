#include "engine/model/fittings.h"

#include <array>

namespace gradeline {

std::span<const Fitting> allFittings() {
    static constexpr std::array fittings{
        Fitting{"entrance", Text::tr("Entrance"), 0.5},
        Fitting{"exit", Text::tr("Exit", "of a pipe"), 1.0},
        Fitting{"gate-valve", Text::tr("Gate valve"), 0.2},
        Fitting{"check-valve", Text::tr("Swing check valve"), 2.5},
        Fitting{"globe-valve", Text::tr("Globe valve"), 10.0},
        Fitting{"angle-valve", Text::tr("Angle valve"), 5.0},
        Fitting{"bend-short", Text::tr("90° bend, short"), 0.9},
        Fitting{"bend-medium", Text::tr("90° bend, medium"), 0.8},
        Fitting{"bend-long", Text::tr("90° bend, long"), 0.6},
        Fitting{"bend-45", Text::tr("45° bend"), 0.4},
        Fitting{"tee-through", Text::tr("Tee, through"), 0.6},
        Fitting{"tee-branch", Text::tr("Tee, branch"), 1.8},
    };
    return fittings;
}

const Fitting* findFitting(std::string_view id) {
    for (const Fitting& fitting : allFittings()) {
        if (fitting.id == id)
            return &fitting;
    }
    return nullptr;
}

double coefficientSum(std::span<const FittingCount> fittings) {
    double sum = 0.0;
    for (const FittingCount& entry : fittings)
        sum += entry.fitting->coefficient * entry.count;
    return sum;
}

} // namespace gradeline
