#include <engine/model/built_in_series.h>
#include <engine/model/keys.h>
#include <engine/standards/registry.h>
#include <iostream>

int main() {
    using namespace gradeline;
    Inputs inputs;
    inputs.set(key::size(500)).set(key::slope(Slope(0.004))).set(key::roughness(millimetres(0.25)));
    const Result result =
        standardNamed("a110").calculate(inputs.set(key::flow(litresPerSecond(118))), builtInCatalogue());
    std::cout << result.values.at(key::depth).value() << " m\n";
}
