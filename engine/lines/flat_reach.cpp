#include "engine/lines/flat_reach.h"

#include "engine/lines/reach_checks.h"
#include "engine/model/empty_result.h"
#include "engine/sections/shape_traits.h"
#include "engine/sewers/design_flow.h"
#include "engine/sewers/sewer.h"
#include "engine/shared/pipe.h"

namespace gradeline {

Result resultWithoutFall(const SewerStandard& standard, const Inputs& inputs, const Catalogue& catalogue) {
    const Sewer given = Sewer::given(standard, inputs, catalogue);
    Result result = makeEmptyResult(standard, inputs);
    result.pipe = given.pipe;
    result.water = given.water;
    result.sewerLaw = given.withPipe(given.pipe).law;
    result.unknown = standard.description().findUnknown(unknownId::depth);
    result.answer = &key::slope;

    if (hasLoad(inputs)) {
        const DesignFlow design = calculateDesignFlow(standard, inputs);
        design.writeTo(result);
        result.values.set(key::flow, design.flow);
    }

    reportPipeAndWater(result);
    if (result.pipe.shape != Shape::Circle)
        result.values.set(key::height, result.pipe.section().crown());

    const Length fall = result.values.at(key::upstreamInvert) - result.values.at(key::downstreamInvert);
    const Slope slope(ratioOf(fall, result.values.at(key::length)));
    result.values.set(key::slope, slope);

    const auto flow = result.values.get(key::flow);
    if (flow && !isOpen(result.pipe.shape))
        result.values.set(key::inletHead, inletHead(result.pipe.section(), *flow, result.water.gravity));

    constexpr double minimumSlope = 1e-4;
    result.checks.push_back(Check::of(checkId::minSlope, key::minSlope.label, key::slope(slope), Check::Sense::AtLeast,
                                      minimumSlope, goodPractice)
                                .advising(Text::tr("The pipe has no fall, so it never drains.")));
    result.leaveOpen(itemId::limits, Text::tr("Without a fall there is no normal depth to check."));
    return result;
}

} // namespace gradeline
