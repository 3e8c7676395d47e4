#include "engine/mains/checks.h"

#include "engine/friction/fitted.h"
#include "engine/mains/economy.h"
#include "engine/mains/heads.h"
#include "engine/mains/surge.h"

namespace gradeline {
namespace {

std::optional<Check> minimumPressureCheck(const Main& main) {
    if (!main.hasRoute())
        return std::nullopt;

    // Without a profile, the ends are only water levels, where there is no pressure to check.
    const GradeLine grade = gradeLineOf(main);
    const Measure head =
        main.profile ? key::leastPressureHead(grade.minimum().head) : key::highPointHead(grade.heads[1].head);

    const auto userLimit = main.inputs->get(key::minPressureHead);
    const Text source = userLimit ? Text::tr("user-defined") : Text::tr("atmospheric pressure");
    return Check::of(checkId::minPressure, Text::tr("Minimum pressure"), head, Check::Sense::AtLeast,
                     userLimit.value_or(Length()).value(), source);
}

/// Returns the check if it failed, and otherwise nothing.
std::optional<Check> onlyIfFailed(const Check& check) {
    if (check.passed)
        return std::nullopt;
    return check;
}

} // namespace

std::optional<Check> deliveryCheck(const Inputs& inputs, Flow duty) {
    const auto required = inputs.get(key::flow);
    if (!required || !inputs.has(key::pump) || inputs.choice(key::solve) == key::pumpSpeed.id)
        return std::nullopt;

    return Check::of(checkId::pumpFlow, Text::tr("Flow of the pump"), key::flow(duty), Check::Sense::AtLeast,
                     required->value(), Text::tr("required flow"));
}

std::vector<Check> sizeChecks(const Inputs& inputs, const Pipe& pipe, Flow flow) {
    std::vector<Check> checks;
    if (auto delivery = deliveryCheck(inputs, flow))
        checks.push_back(std::move(*delivery));

    if (const auto maximum = inputs.get(key::maxVelocity))
        checks.push_back(Check::of(checkId::maxVelocity, key::maxVelocity.label,
                                   key::velocity(flow / boreArea(pipe.bore)), Check::Sense::AtMost, maximum->value(),
                                   Text::tr("user-defined")));

    if (const auto limit = economicLimit(inputs, pipe)) {
        const Text source =
            inputs.has(key::economicFactor) ? Text::tr("Shevelev’s limit flows") : Text::tr("user-defined costs");
        checks.push_back(Check::of(checkId::economic, Text::tr("Economic size"), key::flow(flow), Check::Sense::AtMost,
                                   limit->value(), source));
    }
    return checks;
}

std::optional<Check> allowedLossCheck(const Result& sized, const Values& values) {
    const Term& term = sized.inputs.has(key::gradient) ? static_cast<const Term&>(key::gradient) : key::headLoss;
    const auto* allowed = std::get_if<double>(sized.inputs.find(term));
    if (sized.answer != &key::size || !allowed)
        return std::nullopt;

    return Check::of(checkId::maxLoss, Text::tr("Allowable head loss"), {&term, values.si(term).value()},
                     Check::Sense::AtMost, *allowed, Text::tr("user-defined"));
}

std::optional<Pressure> ratingOf(const Main& main) {
    if (const auto typed = main.inputs->get(key::pressureRating))
        return typed;
    if (!main.pipe.size)
        return std::nullopt;
    return main.pipe.size->rating;
}

std::optional<Check> ratingCheck(const Main& main) {
    const auto rating = ratingOf(main);
    if (!rating || !main.inputs->has(key::length))
        return std::nullopt;

    const bool isTyped = main.inputs->has(key::pressureRating);
    const Text source = isTyped ? key::pressureRating.label : Text::tr("rating of the series at 20 °C");
    const auto checkPressure = [&](Text title, Measure pressure) {
        return Check::of(checkId::pressureRating, title, pressure, Check::Sense::AtMost, rating->value(), source);
    };

    const bool shutOffGoverns = main.inputs->has(key::pump) && shutOffHeadOf(main) > standingHeadOf(main);
    const Text steadyTitle = shutOffGoverns ? Text::tr("Shut-off pressure") : key::steadyPressure.label;
    Check steady = checkPressure(steadyTitle, key::steadyPressure(maximumPressureOf(main)));
    if (main.surge && main.surge->events.empty())
        return onlyIfFailed(steady);

    if (main.surge) {
        Check simulated = checkPressure(Text::tr("Pressure with surge"), key::peakPressure(peakPressureOf(main)));
        if (main.surge->parted())
            return onlyIfFailed(simulated);
        return simulated;
    }

    if (const auto surge = estimateSurge(main)) {
        Check estimated =
            checkPressure(Text::tr("Pressure with surge"), key::peakPressure(maximumPressureOf(main, surge->head)));
        if (!estimated.passed)
            return estimated;
    }
    return steady;
}

Length minimumSurgeHeadOf(const Main& main) {
    return std::max(vapourHeadOf(main), main.inputs->get(key::minSurgeHead).value_or(-atmosphericHead));
}

std::optional<Check> vapourCheck(const Main& main) {
    if (!main.hasSurgeEvents())
        return std::nullopt;

    const Length limit = minimumSurgeHeadOf(main);
    const Text source = limit > vapourHeadOf(main) ? Text::tr("user-defined") : Text::tr("vapour pressure");
    return Check::of(checkId::vapour, Text::tr("Minimum pressure with surge"),
                     key::surgeLeastHead(main.surge->lowestEvent().least.head), Check::Sense::AtLeast, limit.value(),
                     source);
}

std::vector<Check> runMainChecks(const Main& main) {
    std::vector<Check> checks = sizeChecks(*main.inputs, main.pipe, main.flow);
    if (const auto minimum = main.inputs->get(key::minVelocity))
        checks.push_back(Check::of(checkId::minVelocity, key::minVelocity.label, key::velocity(main.velocity()),
                                   Check::Sense::AtLeast, minimum->value(), Text::tr("user-defined")));

    if (auto check = ratingCheck(main))
        checks.push_back(std::move(*check));
    if (auto check = minimumPressureCheck(main))
        checks.push_back(std::move(*check));
    if (auto check = vapourCheck(main))
        checks.push_back(std::move(*check));
    return checks;
}

} // namespace gradeline
