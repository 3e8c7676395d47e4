#include "engine/calculations/job.h"

#include "engine/calculations/job_kind.h"

#include <algorithm>

namespace gradeline {
namespace {

std::vector<Job> jobsOfAllKinds() {
    std::vector<Job> jobs;
    for (const JobKind* kind : allJobKinds())
        std::ranges::copy(kind->jobs(), std::back_inserter(jobs));
    return jobs;
}

} // namespace

Calculation Job::start(const Country& country, UnitSystem units) const {
    // Only one country has pipes and rules in inches.
    if (units == UnitSystem::Us)
        return make(*findCountry("us"), units);
    return make(country, units);
}

const std::vector<Job>& allJobs() {
    static const std::vector<Job> jobs = jobsOfAllKinds();
    return jobs;
}

} // namespace gradeline
