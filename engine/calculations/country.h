#pragma once

#include "engine/wording/formatter.h"

#include <span>

namespace gradeline {

/// The size of a project's pages.
enum class Paper { A4, Letter };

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

} // namespace gradeline
