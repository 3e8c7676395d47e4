#include "engine/calculations/country.h"

#include "engine/wording/utf8.h"

#include <QLocale>

#include <algorithm>
#include <array>

namespace gradeline {

std::span<const Country> allCountries() {
    constexpr std::string_view german = "a110 --series concrete --roughness 1.5mm";
    constexpr std::string_view colebrook = "colebrook --series ductile-iron --roughness 0.1mm";
    constexpr std::string_view spanish = "manning --series ads-metric --rules tractive";
    constexpr std::string_view hazenWilliams = "hazen-williams --series pe100-sdr17 --hazen-williams-c 140";
    constexpr std::string_view shevelev = "shevelev --series steel-welded";

    static constexpr std::array countries{
        Country{"de", Text::tr("Germany"), "DE AT CH", "de", german, colebrook, ',', "l/s/ha"},
        Country{"fr", Text::tr("France"), "FR BE DZ MA TN", "fr",
                "manning --series concrete --strickler 70 --rules fr1977",
                "ayadi --series ductile-iron --roughness 0.1mm", ','},
        Country{"ru", Text::tr("Russia"), "RU BY KZ", "ru", "korsis --rules sp32", shevelev, ',', "l/s/ha"},
        Country{"es", Text::tr("Spain and South America"), "ES AR BO BR EC PE PY UY", "es", spanish, hazenWilliams,
                ','},
        Country{"mx", Text::tr("Mexico and Central America"), "MX CL CO CR DO GT HN NI PA SV VE", "", spanish,
                hazenWilliams, '.', "", UnitSystem::Metric, Paper::Letter},
        Country{"us", Text::tr("United States"), "US", "", "manning --series concrete-c76 --rules ten-states",
                "hazen-williams --series pvc-c900-dr18 --hazen-williams-c 140", '.', "", UnitSystem::Us, Paper::Letter},
        Country{"vn", Text::tr("Vietnam"), "VN", "vi", "pavlovsky --series concrete --manning-n 0.014 --rules tcvn7957",
                shevelev, ',', "l/s/ha"},
        Country{"other", Text::tr("Other", "country"), "", "", german, colebrook}};
    return countries;
}

const Country* findCountry(std::string_view id) {
    const auto found = std::ranges::find(allCountries(), id, &Country::id);
    return found == allCountries().end() ? nullptr : &*found;
}

const Country& systemCountry(const Language& language) {
    const QString territory = QLocale::system().name().section(u'_', 1);
    for (const Country& country : allCountries()) {
        if (territory.isEmpty() && country.language == language.code)
            return country;
        if (!territory.isEmpty() && toQt(country.territories).split(u' ').contains(territory))
            return country;
    }
    return allCountries().back();
}

char decimalMarkIn(const Country& country) {
    // One entry stands for several territories, whose habits differ. The system knows those of the user's own.
    const QLocale region = QLocale::system();
    const QString territory = region.name().section(u'_', 1);
    if (toQt(country.territories).split(u' ', Qt::SkipEmptyParts).contains(territory))
        return region.decimalPoint() == u',' ? ',' : '.';
    return country.decimalMark;
}

} // namespace gradeline
