#include "engine/lines/reach_checks.h"

#include "engine/lines/laying.h"
#include "engine/lines/line_description.h"
#include "engine/sections/shape_traits.h"
#include "engine/shared/pipe.h"

namespace gradeline {
namespace {

constexpr Key<Length> coverValue{"cover", Text::tr("Cover"), {}, "m", "ft"};
constexpr Key<Length> trenchDepth{"trench_depth", key::maxDepth.label, {}, "m", "ft"};

void add(Result& result, const Check& check, Text advice) {
    result.checks.push_back(check.advising(advice));
}

void checkCover(Result& result, const Inputs& given) {
    const Length crown = result.pipe.section().crown();
    std::vector<Length> depths;
    for (const auto& [ground, invert, cover] :
         {std::tuple(&key::upstreamGround, &key::upstreamInvert, &key::upstreamCover),
          std::tuple(&key::downstreamGround, &key::downstreamInvert, &key::downstreamCover)}) {
        if (const auto level = given.get(*ground)) {
            depths.push_back(*level - result.values.at(*invert));
            result.values.set(*ground, *level);
            result.values.set(*cover, depths.back() - crown);
        } else {
            result.leaveOpen(itemId::minCover, {Text::tr("It needs %1."), {*ground}}, ground);
        }
    }
    if (depths.empty())
        return;
    const double least = isOpen(result.pipe.shape) ? 0.0 : givenOrUsual(*result.standard, given, key::minCover);
    result.limits.set({&key::minCover, least});
    add(result,
        Check::of(checkId::minCover, key::minCover.label, coverValue(std::ranges::min(depths) - crown),
                  Check::Sense::AtLeast, least, given.has(key::minCover) ? Text::tr("own limit") : goodPractice),
        Text::tr("Lay the pipe lower."));
    if (const auto most = given.get(key::maxDepth))
        add(result,
            Check::of(checkId::maxDepth, key::maxDepth.label, trenchDepth(std::ranges::max(depths)),
                      Check::Sense::AtMost, most->value(), Text::tr("own limit")),
            Text::tr("Allow less slope or less cover, or pump."));
}

void checkSizeOrder(Result& result, const std::vector<const Result*>& entering) {
    const Pipe* widest = nullptr;
    for (const Result* other : entering) {
        if (!isOpen(other->pipe.shape) && (!widest || isNarrower(*widest, other->pipe)))
            widest = &other->pipe;
    }
    if (!widest || isOpen(result.pipe.shape))
        return;
    const bool alike = widest->shape == result.pipe.shape && widest->shape != Shape::Box;
    const auto measureOf = [alike](const Pipe& pipe) {
        return alike ? key::diameter(pipe.bore) : key::fullArea(pipe.section().withoutSediment().full().area);
    };
    add(result,
        Check::of(checkId::sizeOrder, Text::tr("No smaller than the pipe above"), measureOf(result.pipe),
                  Check::Sense::AtLeast, measureOf(*widest).si, goodPractice),
        Text::tr("Take a larger pipe."));
}

} // namespace

void checkLevels(Result& result, const Inputs& given, const std::vector<const Result*>& entering) {
    constexpr std::size_t mostOfALine = 5;
    result.checks.reserve(result.checks.size() + mostOfALine);
    checkCover(result, given);
    if (entering.empty())
        return;
    checkSizeOrder(result, entering);
    const auto outletOf = [](const Result* other) { return other->values.at(key::downstreamInvert).value(); };
    add(result,
        Check::of(checkId::invertOrder, Text::tr("No step up in the manhole"),
                  key::upstreamInvert(result.values.at(key::upstreamInvert)), Check::Sense::AtMost,
                  outletOf(std::ranges::min(entering, {}, outletOf)), goodPractice),
        Text::tr("Lay the pipe lower."));
}

} // namespace gradeline
