#include "engine/friction/colebrook.h"
#include "engine/sewers/standard.h"
#include "engine/shared/pipe.h"
#include "engine/standards/registry.h"
#include "tests/benchmarks/bench.h"
#include "tests/support/counting_law.h"

#include <cmath>
#include <random>

namespace gradeline::bench {
namespace {

double swameeJain(double reynolds, RelativeRoughness roughness) {
    const double logarithm = std::log10(roughness.value() / 3.7 + 5.74 / std::pow(reynolds, 0.9));
    return 0.25 / (logarithm * logarithm);
}

/// Returns the best time of many rounds, per item.
template <class Items, class Work>
double secondsPerItem(const Items& items, const Work& work) {
    double best = 1e9;
    volatile double sink = 0.0;
    for (int round = 0; round < 100; ++round) {
        best = std::min(best, secondsOf([&] {
                            for (const auto& item : items)
                                sink = work(item);
                        }));
    }

    return std::isfinite(sink) ? best / static_cast<double>(items.size()) : 0.0;
}

} // namespace

QJsonObject measureSolvers() {
    std::mt19937 random(1);
    std::uniform_real_distribution<double> share;
    std::vector<std::pair<double, RelativeRoughness>> pipes(5000);

    for (auto& pipe : pipes)
        pipe = {4e3 * std::pow(2.5e4, share(random)), RelativeRoughness(0.05 * std::pow(1e-5, share(random)))};

    // Both are called through a pointer, so that neither is inlined into the loop.
    const auto frictionTime = [&](decltype(&colebrook) chosen) {
        const volatile auto formula = chosen;
        return secondsPerItem(pipes, [&](const auto& pipe) { return formula(pipe.first, pipe.second); });
    };

    QJsonObject figures{{"colebrook", frictionTime(colebrook)}, {"swamee_jain", frictionTime(swameeJain)}};

    const Result sewer =
        standardNamed("a110").calculate(Inputs().set(key::diameter(metres(1))).set(key::slope(Slope(0.001))), {});
    std::vector<double> ratios(999);

    for (std::size_t index = 0; index < ratios.size(); ++index)
        ratios[index] = static_cast<double>(index + 1) / 1000.0;

    for (const Shape shape : {Shape::Circle, Shape::Egg, Shape::Mouth}) {
        const Channel channel(*sewer.sewerLaw, Section(shape, metres(1)));
        const test::CountingLaw counting(*sewer.sewerLaw);
        double sum = 0.0;

        for (const double ratio : ratios)
            sum += Channel(counting, channel.section()).normalFills(ratio).lower.value().value();

        const auto solveFill = [&](double ratio) { return channel.normalFills(ratio).lower->value(); };
        figures.insert(shapeTable().choiceOf(shape).id.data(),
                       QJsonObject{{"seconds", secondsPerItem(ratios, solveFill)},
                                   {"evaluations", counting.evaluations() / static_cast<double>(ratios.size())},
                                   {"sum_of_fills", sum}});
    }

    return figures;
}

} // namespace gradeline::bench
