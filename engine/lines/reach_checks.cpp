#include "engine/lines/reach_checks.h"

#include "engine/lines/laying.h"
#include "engine/lines/line_description.h"
#include "engine/sections/shape_traits.h"
#include "engine/shared/pipe.h"

namespace gradeline {
namespace {

constexpr Key<Length> coverValue{"cover", Text::tr("Cover"), {}, "m", "ft"};
constexpr Key<Length> trenchDepth{"trench_depth", key::maxDepth.label, {}, "m", "ft"};

void addReachCheck(Result& result, const Check& check, Text advice) {
    result.checks.push_back(check.advising(advice));
}

void checkCover(Result& result, const Inputs& given) {
    const Length crown = result.pipe.section().crown();
    std::vector<Length> depths;
    const auto reportEnd = [&](const Key<Length>& ground, const Key<Length>& invert, const Key<Length>& cover) {
        const auto level = given.get(ground);
        if (!level) {
            result.leaveOpen(itemId::minCover, {Text::tr("It needs %1."), {ground}}, &ground);
            return;
        }

        depths.push_back(*level - result.values.at(invert));
        result.values.set(ground, *level);
        result.values.set(cover, depths.back() - crown);
    };

    reportEnd(key::upstreamGround, key::upstreamInvert, key::upstreamCover);
    reportEnd(key::downstreamGround, key::downstreamInvert, key::downstreamCover);
    if (depths.empty())
        return;

    double minimumCover = 0.0;
    if (!isOpen(result.pipe.shape))
        minimumCover = givenOrDefault(*result.standard, given, key::minCover);
    result.limits.set({&key::minCover, minimumCover});

    const Text source = given.has(key::minCover) ? Text::tr("user-defined") : goodPractice;
    addReachCheck(result,
                  Check::of(checkId::minCover, key::minCover.label, coverValue(std::ranges::min(depths) - crown),
                            Check::Sense::AtLeast, minimumCover, source),
                  Text::tr("Lay the pipe lower."));

    if (const auto maximumDepth = given.get(key::maxDepth))
        addReachCheck(result,
                      Check::of(checkId::maxDepth, key::maxDepth.label, trenchDepth(std::ranges::max(depths)),
                                Check::Sense::AtMost, maximumDepth->value(), Text::tr("user-defined")),
                      Text::tr("Allow a flatter slope or less cover, or add a pump."));
}

void checkSizeOrder(Result& result, const std::vector<const Result*>& entering) {
    const Pipe* widest = nullptr;
    for (const Result* other : entering) {
        if (!isOpen(other->pipe.shape) && (!widest || isNarrower(*widest, other->pipe)))
            widest = &other->pipe;
    }
    if (!widest || isOpen(result.pipe.shape))
        return;

    const bool compareBores = widest->shape == result.pipe.shape && widest->shape != Shape::Box;
    const auto measureSize = [compareBores](const Pipe& pipe) {
        if (compareBores)
            return key::diameter(pipe.bore);
        return key::fullArea(pipe.section().withoutSediment().full().area);
    };

    addReachCheck(result,
                  Check::of(checkId::sizeOrder, Text::tr("No smaller than upstream"), measureSize(result.pipe),
                            Check::Sense::AtLeast, measureSize(*widest).si, goodPractice),
                  Text::tr("Take a larger pipe."));
}

} // namespace

void checkLevels(Result& result, const Inputs& given, const std::vector<const Result*>& entering) {
    constexpr std::size_t maximumAddedChecks = 5;
    result.checks.reserve(result.checks.size() + maximumAddedChecks);

    checkCover(result, given);
    if (entering.empty())
        return;

    checkSizeOrder(result, entering);

    const auto outletInvert = [](const Result* other) { return other->values.at(key::downstreamInvert).value(); };
    addReachCheck(result,
                  Check::of(checkId::invertOrder, Text::tr("No step up in the manhole"),
                            key::upstreamInvert(result.values.at(key::upstreamInvert)), Check::Sense::AtMost,
                            outletInvert(std::ranges::min(entering, {}, outletInvert)), goodPractice),
                  Text::tr("Lay the pipe lower."));
}

} // namespace gradeline
