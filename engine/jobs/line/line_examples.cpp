#include "engine/jobs/line/line_examples.h"

#include "engine/jobs/line/lists/line_list.h"
#include "engine/lines/line_description.h"
#include "engine/sewers/rule_set_table.h"
#include "engine/standards/registry.h"

#include <QBuffer>

namespace gradeline {
namespace {

Calculation lineFrom(std::string_view call, QByteArray rows, UnitSystem system) {
    const std::size_t space = call.find(' ');
    const Standard& standard = standardNamed(call.substr(0, space));

    QBuffer list(&rows);
    list.open(QIODevice::ReadOnly);
    return LineList(list, standard, readOptions(lineDescription(standard), optionsIn(call.substr(space + 1))),
                    builtInCatalogue(), {}, system)
        .calculation();
}

bool namesRulesWithPeakRule(std::string_view call) {
    return std::ranges::any_of(allRuleSets(), [&](const RuleSet& set) {
        return !set.peakRule.empty() && call.find("--rules " + std::string(set.id)) != std::string_view::npos;
    });
}

} // namespace

Calculation streetExample() {
    Calculation street =
        lineFrom("a110 --series concrete --roughness 1.5mm --per-capita 150l/d --peak-factor 3 --runoff-coefficient "
                 "0.6 --inlet-time 5min "
                 "--rain 5min:260l/s/ha;10min:180l/s/ha;15min:140l/s/ha --min-cover 1.5m --min-size 300mm",
#include "examples/street.inc"
                 , UnitSystem::Metric);
    street.name = QString::fromUtf8(streetTitle.source());
    return street;
}

Calculation startingLine(std::string_view call, UnitSystem system) {
    const bool isUs = system == UnitSystem::Us;

    std::string options(call);
    options += isUs ? " --per-capita 100gpd --min-cover 4ft" : " --per-capita 150l/d";
    options += " --sewer foul";
    // The rule for the peak is named where the design rules have none of their own.
    if (!namesRulesWithPeakRule(call))
        options += " --peak-rule harmon";

    const char* usRows = "from,to,length [ft],upstream_ground [ft],downstream_ground "
                         "[ft],population\nM1,M2,200,100,98.5,1500\nM2,M3,180,,97,500\nM3,M4,220,,96.5,500\n";
    const char* metricRows = "from,to,length [m],upstream_ground [m],downstream_ground "
                             "[m],population\nM1,M2,60,100,99.6,2500\nM2,M3,55,,99.1,800\nM3,M4,65,,99,800\n";
    return lineFrom(options, isUs ? usRows : metricRows, system);
}

} // namespace gradeline
