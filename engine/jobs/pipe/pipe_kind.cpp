#include "engine/jobs/pipe/pipe_kind.h"

#include "engine/standards/registry.h"
#include "engine/views/plotting.h"

#include <algorithm>

namespace gradeline {

Text PipeKind::category() const {
    return familyName(m_family);
}

std::vector<const Standard*> PipeKind::methods() const {
    std::vector<const Standard*> methods;
    for (const Standard* standard : allStandards()) {
        if (standard->description().family == m_family)
            methods.push_back(standard);
    }
    return methods;
}

std::vector<const Standard*> PipeKind::offeredMethods() const {
    return {allStandards().begin(), allStandards().end()};
}

std::vector<const View*> PipeKind::views() const {
    return viewsOf(m_family);
}

const View* PipeKind::usualView(const Result& result) const {
    return &usualViewOf(result);
}

Cell PipeKind::summaryCell(const Term& column, const Result& result, const Formatter& formatter) const {
    if (&column == &key::size)
        return result.pipe.name();
    if (&column != &wallColumn)
        return JobKind::summaryCell(column, result, formatter);

    const Terms& assumed = result.standard->description().assumed;
    if (assumed.empty())
        return {};
    if (const auto roughness = result.values.si(*assumed.front()))
        return valueTag({assumed.front(), *roughness});
    return {};
}

TermGroup PipeKind::pipeResults(const Result& result) {
    Terms terms{&key::size,  &key::diameter, &key::width,       &key::height, &key::requiredDiameter,
                &key::slope, &key::fullFlow, &key::fullVelocity};
    std::ranges::copy(result.standard->description().assumed, std::back_inserter(terms));
    return {Text::tr("Pipe"), terms};
}

TermGroup PipeKind::flowResults() {
    return {key::flow.label,
            {&key::flow, &key::depth, &key::fill, &key::upperFill, &key::velocity, &key::flowRatio, &key::shearStress,
             &key::froude, &key::criticalDepth}};
}

TermGroup PipeKind::headResults() {
    return {Text::tr("Heads"),
            {&key::length, &key::staticHead, &key::gradient, &key::headLoss, &key::totalHead, &key::pressureLoss,
             &key::minorLossSum, &key::localLoss, &key::inletHead, &key::upstreamDepth, &key::jumpDistance}};
}

QString PipeKind::pipeOrFlowText(const Result& result, const Formatter& formatter) {
    if (result.answer == &key::size)
        return formatter.measure(key::flow(result.values.at(key::flow)), 3);
    return formatter(result.pipe.name());
}

QString PipeKind::pipeWith(const Term& term, const Result& result, const Formatter& formatter) {
    QString text = formatter(result.pipe.name());
    if (const auto value = result.values.si(term))
        text += " · " + formatter.measure({&term, *value}, 3);
    return text;
}

} // namespace gradeline
