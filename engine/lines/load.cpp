#include "engine/lines/load.h"

#include "engine/sewers/design_flow.h"

namespace gradeline {

void Load::add(const Load& other) {
    population += other.population;
    meanFlow += other.meanFlow;
    meanInflow += other.meanInflow;
    catchment += other.catchment;
    runoffArea += other.runoffArea;
    coverArea += other.coverArea;
    time = std::max(time, other.time);
    unpeakedFlow += other.unpeakedFlow;
    maximumFlow = std::max(maximumFlow, other.maximumFlow);
}

void Load::addEntering(const Inputs& given) {
    unpeakedFlow += given.get(key::inflow).value_or(Flow()) + given.get(key::extraFlow).value_or(Flow());
    if (const auto infiltration = given.get(key::infiltration))
        unpeakedFlow += *infiltration * neededWith(given, key::length, key::infiltration);

    meanInflow += given.get(key::meanInflow).value_or(Flow());
    const double people = given.get(key::population).value_or(0.0);
    if (people > 0.0) {
        meanFlow += people * neededWith(given, key::perCapita, key::population);
        population += people;
    }

    const Area area = given.get(key::catchment).value_or(Area());
    if (area.value() == 0.0)
        return;
    if (const auto surface = given.get(key::coverCoefficient))
        coverArea += *surface * area;
    else
        runoffArea += neededWith(given, key::runoffCoefficient, key::catchment) * area;

    // The first catchment of a branch needs its own inlet time, or the rain further down would be taken as too short.
    const bool hasRainCurve = given.has(key::rain) || given.has(key::rainA) || given.has(key::rainQ20);
    if (time.value() == 0.0 && hasRainCurve)
        neededWith(given, key::inletTime, key::catchment);
    time = std::max(time, given.get(key::inletTime).value_or(Duration()));
    catchment += area;
}

Inputs Load::addToInputs(Inputs pipe, const Standard& standard, const Inputs& given) const {
    if (coverArea.value() > 0.0 && runoffArea.value() > 0.0)
        throw Error::input(key::coverCoefficient, {Text::tr("Give either %1 or %2, not both."),
                                                   {key::runoffCoefficient, key::coverCoefficient}});

    for (const auto& [term, value] : given.all()) {
        const bool isPeakField = term == &key::peakRule || term == &key::peakFactor;
        const bool isNeeded = isPeakField ? hasMeanFlow() : hasCatchment();
        if (isLoadField(*term) && isNeeded)
            pipe.assign(*term, value);
    }
    for (const Term* summed :
         std::initializer_list<const Term*>{&key::population, &key::perCapita, &key::extraFlow, &key::runoffCoefficient,
                                            &key::coverCoefficient, &key::inletTime, &key::meanInflow})
        pipe.erase(*summed);

    // A mean of equal values may leave their range by its last digit.
    const auto setMean = [&](const Term& term, double mean) {
        const Range range = standard.findField(term)->range;
        pipe.set({&term, std::clamp(mean, range.least, range.most)});
    };

    if (population > 0.0) {
        pipe.set(key::population(population));
        setMean(key::perCapita, meanFlow.value() / population);
    }
    if (meanInflow.value() > 0.0)
        pipe.set(key::meanInflow(meanInflow));

    if (hasCatchment()) {
        pipe.set(key::catchment(catchment));
        const Term& coefficient = coverArea.value() > 0.0 ? key::coverCoefficient : key::runoffCoefficient;
        setMean(coefficient, ratioOf<Area>(coverArea + runoffArea, catchment));
    }
    if (hasCatchment() && time.value() > 0.0 && !given.has(key::intensity))
        pipe.set(key::inletTime(time));

    if (unpeakedFlow.value() > 0.0)
        pipe.set(key::extraFlow(unpeakedFlow));
    return pipe;
}

} // namespace gradeline
