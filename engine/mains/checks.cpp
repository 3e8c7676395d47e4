#include "engine/mains/checks.h"

#include "engine/friction/fitted.h"
#include "engine/mains/economy.h"
#include "engine/mains/heads.h"
#include "engine/mains/surge.h"

namespace gradeline {
namespace {

std::optional<Check> leastPressureCheck(const Main& main) {
    if (!main.hasRoute())
        return std::nullopt;
    // Without a profile, the ends are mere water levels, where there is no pressure to check.
    const GradeLine grade = gradeLineOf(main);
    const Measure head =
        main.profile ? key::leastPressureHead(grade.least().head) : key::highPointHead(grade.heads[1].head);
    const auto own = main.inputs->get(key::minPressureHead);
    return Check::of(checkId::minPressure, Text::tr("Least pressure"), head, Check::Sense::AtLeast,
                     own.value_or(Length()).value(), own ? Text::tr("own limit") : Text::tr("atmospheric pressure"));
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
    if (const auto most = inputs.get(key::maxVelocity))
        checks.push_back(Check::of(checkId::maxVelocity, key::maxVelocity.label,
                                   key::velocity(flow / boreArea(pipe.bore)), Check::Sense::AtMost, most->value(),
                                   Text::tr("own limit")));
    if (const auto limit = economicLimit(inputs, pipe))
        checks.push_back(Check::of(
            checkId::economic, Text::tr("Economic size"), key::flow(flow), Check::Sense::AtMost, limit->value(),
            inputs.has(key::economicFactor) ? Text::tr("Shevelev’s limit flows") : Text::tr("own costs")));
    return checks;
}

std::optional<Check> allowedLossCheck(const Result& sized, const Values& values) {
    const Term& term = sized.inputs.has(key::gradient) ? static_cast<const Term&>(key::gradient) : key::headLoss;
    const auto* allowed = std::get_if<double>(sized.inputs.find(term));
    if (sized.answer != &key::size || !allowed)
        return std::nullopt;
    return Check::of(checkId::maxLoss, Text::tr("Allowed loss"), {&term, values.si(term).value()}, Check::Sense::AtMost,
                     *allowed, Text::tr("own limit"));
}

std::optional<Pressure> ratingOf(const Main& main) {
    const auto typed = main.inputs->get(key::pressureRating);
    return typed || !main.pipe.size ? typed : main.pipe.size->rating;
}

std::optional<Check> ratingCheck(const Main& main) {
    const auto rating = ratingOf(main);
    if (!rating || !main.inputs->has(key::length))
        return std::nullopt;
    const Text source =
        main.inputs->has(key::pressureRating) ? key::pressureRating.label : Text::tr("rating of the series at 20 °C");
    const auto against = [&](Text title, Measure pressure) {
        return Check::of(checkId::pressureRating, title, pressure, Check::Sense::AtMost, rating->value(), source);
    };
    const bool shut = main.inputs->has(key::pump) && shutOffHeadOf(main) > standingHeadOf(main);
    Check steady = against(shut ? Text::tr("Pressure against a shut valve") : key::steadyPressure.label,
                           key::steadyPressure(greatestPressureOf(main)));
    if (main.surge && main.surge->events.empty())
        return steady.passed ? std::nullopt : std::optional(steady);
    if (main.surge) {
        Check simulated = against(Text::tr("Pressure with surge"), key::peakPressure(peakPressureOf(main)));
        return simulated.passed && main.surge->parted() ? std::nullopt : std::optional(simulated);
    }
    if (const auto surge = surgeEstimateOf(main)) {
        Check estimated =
            against(Text::tr("Pressure with surge"), key::peakPressure(greatestPressureOf(main, surge->head)));
        if (!estimated.passed)
            return estimated;
    }
    return steady;
}

Length leastSurgeHeadOf(const Main& main) {
    return std::max(vapourHeadOf(main), main.inputs->get(key::minSurgeHead).value_or(-atmosphericHead));
}

std::optional<Check> vapourCheck(const Main& main) {
    if (!main.hasSurgeEvents())
        return std::nullopt;
    const Length limit = leastSurgeHeadOf(main);
    return Check::of(checkId::vapour, Text::tr("Least pressure with surge"),
                     key::surgeLeastHead(main.surge->least().least.head), Check::Sense::AtLeast, limit.value(),
                     limit > vapourHeadOf(main) ? Text::tr("own limit") : Text::tr("vapour pressure"));
}

std::vector<Check> checksOf(const Main& main) {
    std::vector<Check> checks = sizeChecks(*main.inputs, main.pipe, main.flow);
    if (const auto least = main.inputs->get(key::minVelocity))
        checks.push_back(Check::of(checkId::minVelocity, key::minVelocity.label, key::velocity(main.velocity()),
                                   Check::Sense::AtLeast, least->value(), Text::tr("own limit")));
    if (auto check = ratingCheck(main))
        checks.push_back(std::move(*check));
    if (auto check = leastPressureCheck(main))
        checks.push_back(std::move(*check));
    if (auto check = vapourCheck(main))
        checks.push_back(std::move(*check));
    return checks;
}

} // namespace gradeline
