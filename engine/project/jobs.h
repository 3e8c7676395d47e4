#pragma once

#include "engine/project/project.h"

#include <span>

namespace gradeline {

/// What a new calculation starts with in one country.
struct Country {
    std::string_view id;
    Text name;
    std::string_view territories; ///< ISO 3166 codes between spaces
    std::string_view language;    ///< It is taken for this language where the system names no territory
    std::string_view sewer;       ///< The method with its options, as for `gradeline calc`
    std::string_view main;
    char decimalMark = 0;        ///< Zero leaves it to the language.
    std::string_view rainUnit{}; ///< It is empty for the usual one of its units.
    UnitSystem units = UnitSystem::Metric;
    Paper paper = Paper::A4;
};

/// The last stands for all others.
std::span<const Country> allCountries();
/// Null if there is none.
const Country* findCountry(std::string_view id);
const Country& systemCountry(const Language& language);
/// The decimal mark for a user who has chosen this country. It is zero if the country leaves it open.
char decimalMarkIn(const Country& country);

/// Something that a designer sets out to do, with numbers to type over.
struct Job {
    std::string_view id;
    Text title;
    Family family;
    std::string_view metric; ///< Options of `gradeline calc`
    std::string_view us;
    std::string_view unknown{}; ///< Is solved for once the pipe has been sized

    [[nodiscard]] Calculation start(const Country& country, UnitSystem units) const;
    /// A project with this job alone.
    [[nodiscard]] Project project(const Country& country, UnitSystem units) const;
};

std::span<const Job> allJobs();

} // namespace gradeline
