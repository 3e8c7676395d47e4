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
    std::string_view territories; ///< These are ISO 3166 codes, separated by spaces.
    std::string_view language;    ///< The country is chosen for this language if the system names no territory.
    std::string_view sewer;       ///< This is the method with its options, as for `gradeline calc`.
    std::string_view main;
    char decimalMark = 0;        ///< Zero leaves it to the language.
    std::string_view rainUnit{}; ///< It is empty for the usual one of its units.
    UnitSystem units = UnitSystem::Metric;
    Paper paper = Paper::A4;
};

/// Returns all countries. The last one stands for all that are not listed.
std::span<const Country> allCountries();
/// Returns null if there is no such country.
const Country* findCountry(std::string_view id);
const Country& systemCountry(const Language& language);
/// Returns the decimal mark for a user who has chosen this country. It is zero if the country leaves it open.
char decimalMarkIn(const Country& country);

} // namespace gradeline
