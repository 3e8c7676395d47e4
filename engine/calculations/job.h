#pragma once

#include "engine/calculations/calculation.h"
#include "engine/calculations/country.h"

namespace gradeline {

/// An entry of the menu New: something that a designer sets out to do, with numbers to type over.
struct Job {
    std::string_view id;
    Text title;
    /// Makes the calculation by the practice of a country.
    Calculation (*make)(const Country& practice, UnitSystem units) = nullptr;

    [[nodiscard]] Calculation start(const Country& country, UnitSystem units) const;
};

/// Returns the jobs of all kinds, in the order of the menu.
const std::vector<Job>& allJobs();

} // namespace gradeline
