#include "engine/jobs/line/line_examples.h"
#include "engine/jobs/line/line_kind.h"
#include "engine/model/keys.h"
#include "tests/benchmarks/bench.h"

#include <cmath>

namespace gradeline::bench {

Calculation longLine(int reaches) {
    Calculation line = startingLine("a110 --series concrete --roughness 1.5mm", UnitSystem::Metric);
    line.reaches.clear();
    const auto groundAt = [](int manhole) { return 500.0 - 0.3 * manhole + 1.2 * std::sin(manhole / 3.0); };
    int manhole = 0;

    for (int row = 0; row < reaches; ++row) {
        const bool side = row % 10 == 5;
        const int lower = side ? manhole : manhole + 1;
        line.reaches.emplace_back(ReachRow{(side ? 'S' : 'M') + std::to_string(manhole),
                                           'M' + std::to_string(lower),
                                           {{"length", 40.0 + row % 7 * 5.0},
                                            {"upstream_ground", groundAt(manhole)},
                                            {"downstream_ground", groundAt(lower)},
                                            {"population", 4e4 / reaches},
                                            {"inflow", 0.05 / reaches}}});
        manhole = lower;
    }

    return line;
}

QJsonObject measureLines() {
    const Calculation line = longLine(200);
    const Calculation longer = longLine(2000);
    const Outcome outcome = evaluate(line, builtInCatalogue());
    const double pipes = bestSeconds(200, [&] {
        for (const DesignedReach& reach : designedLineOf(outcome)->reaches)
            static_cast<void>(line.standard->calculate(reach.result.value().inputs, builtInCatalogue()));
    });

    return {{"pipes", pipes},
            {"line", bestSeconds(100, [&] { evaluate(line, builtInCatalogue()); })},
            {"longer", bestSeconds(30, [&] { evaluate(longer, builtInCatalogue()); })}};
}

} // namespace gradeline::bench
