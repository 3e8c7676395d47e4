#include "engine/project/jobs.h"

#include "engine/calculations/edits.h"
#include "engine/jobs/line/line_examples.h"
#include "engine/lines/line_description.h"
#include "engine/model/built_in_series.h"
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
        if (territory.isEmpty() ? country.language == language.code
                                : toQt(country.territories).split(u' ').contains(territory))
            return country;
    }
    return allCountries().back();
}

char decimalMarkIn(const Country& country) {
    // One entry stands for several territories, whose habits differ. The system knows those of the user's own.
    const QLocale region = QLocale::system();
    if (toQt(country.territories).split(u' ', Qt::SkipEmptyParts).contains(region.name().section(u'_', 1)))
        return region.decimalPoint() == u',' ? ',' : '.';
    return country.decimalMark;
}

std::span<const Job> allJobs() {
    constexpr std::string_view sewer = "--flow 60l/s --slope 5‰ --sewer foul";
    constexpr std::string_view usSewer = "--flow 2cfs --slope 0.5% --sewer foul";
    static constexpr std::array jobs{
        Job{"size-sewer", Text::tr("Size a sewer"), Family::Gravity, sewer, usSewer},
        Job{"check-sewer", Text::tr("Check a sewer"), Family::Gravity, sewer, usSewer, unknownId::depth},
        Job{lineUnknown, Text::tr("Sewer with manholes"), Family::Gravity, {}, {}},
        Job{"pumped-main", Text::tr("Pumped main"), Family::Pressure,
            "--flow 30l/s --length 1500m --static-head 20m --max-velocity 2m/s",
            "--flow 500gpm --length 5000ft --static-head 60ft --max-velocity 6ft/s"},
        Job{"gravity-main", Text::tr("Gravity main"), Family::Pressure,
            "--flow 30l/s --length 1500m --static-head -20m --head-loss 20m",
            "--flow 500gpm --length 5000ft --static-head -60ft --head-loss 60ft"}};
    return jobs;
}

Calculation Job::start(const Country& country, UnitSystem units) const {
    // Only one country has pipes and rules in inches.
    const Country& practice = units == UnitSystem::Us ? *findCountry("us") : country;
    const std::string method(family == Family::Gravity ? practice.sewer : practice.main);

    const std::string numbers(units == UnitSystem::Us ? us : metric);
    Calculation calculation =
        id == lineUnknown ? startingLine(method, units) : calculationFrom(method + ' ' + numbers, units);
    if (family == Family::Gravity && !practice.rainUnit.empty())
        setUnit(calculation, key::rainA, *findUnit(Kind::Intensity, practice.rainUnit));

    if (!unknown.empty()) {
        const Outcome sized = evaluate(calculation, builtInCatalogue());
        setUnknown(calculation, *calculation.description().findUnknown(unknown), &sized.result.value());
    }
    return calculation;
}

Project Job::project(const Country& country, UnitSystem units) const {
    Project made;
    made.add(start(country, units));
    made.paper = units == UnitSystem::Us ? Paper::Letter : country.paper;
    return made;
}

} // namespace gradeline
