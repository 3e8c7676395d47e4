#include "engine/model/points.h"
#include "engine/model/validation.h"
#include "engine/model/verdict.h"
#include "engine/views/variation.h"
#include "tests/support/support.h"

#include <map>

namespace gradeline::test {
namespace {

Range usualRangeOf(const Field& field) {
    static const std::map<std::string_view, Range> ranges{{"diameter", {0.1, 1.5}},
                                                          {"population", {50, 5e4}},
                                                          {"catchment", {1e3, 1e5}},
                                                          {"mean_inflow", {1e-3, 0.05}},
                                                          {"inflow", {1e-3, 0.05}},
                                                          {"min_cover", {0.5, 2}},
                                                          {"max_depth", {2, 8}},
                                                          {"outfall_level", {90, 100}},
                                                          {"manhole_loss", {0.05, 1}},
                                                          {"infiltration", {1e-7, 2e-6}},
                                                          {"per_capita", {1e-6, 5e-6}},
                                                          {"peak_factor", {1.2, 5}},
                                                          {"extra_flow", {1e-4, 0.01}},
                                                          {"runoff_coefficient", {0.1, 1}},
                                                          {"cover_coefficient", {0.05, 0.3}},
                                                          {"inlet_time", {120, 1700}},
                                                          {"intensity", {5e-6, 5e-5}},
                                                          {"rain_a", {1e-4, 6e-4}},
                                                          {"rain_b", {60, 1200}},
                                                          {"rain_c", {0.2, 0.9}},
                                                          {"rain_n", {0.5, 0.9}},
                                                          {"rain_q20", {5e-6, 1.2e-5}},
                                                          {"rain_events", {60, 200}},
                                                          {"rain_gamma", {1.3, 1.8}},
                                                          {"return_period", {0.5, 20}},
                                                          {"available_slope", {1e-3, 0.02}},
                                                          {"width", {0.3, 3}},
                                                          {"height", {0.3, 2}},
                                                          {"haunch", {0.03, 0.15}},
                                                          {"side_slope", {0.5, 3}},
                                                          {"freeboard", {0.05, 0.25}},
                                                          {"sediment", {0.01, 0.08}},
                                                          {"outer_diameter", {0.15, 1.5}},
                                                          {"wall", {0.003, 0.02}},
                                                          {"slope", {5e-4, 0.05}},
                                                          {"upstream_invert", {101, 102}},
                                                          {"downstream_invert", {99, 100.9}},
                                                          {"flow", {0.002, 1.0}},
                                                          {"low_flow", {5e-4, 0.002}},
                                                          {"fill", {0.05, 1.0}},
                                                          {"depth", {0.02, 0.3}},
                                                          {"flow_ratio", {0.02, 1.1}},
                                                          {"length", {20, 3000}},
                                                          {"roughness", {1e-5, 3e-3}},
                                                          {"manning_n", {0.009, 0.03}},
                                                          {"strickler", {40, 100}},
                                                          {"velocity", {0.01, 4}},
                                                          {"gradient", {1e-4, 0.1}},
                                                          {"head_loss", {0.1, 60}},
                                                          {"minor_loss", {0.1, 8}},
                                                          {"static_head", {1, 30}},
                                                          {"viscosity", {5e-7, 1.8e-6}},
                                                          {"temperature", {1, 60}},
                                                          {"control_depth", {0.05, 2}},
                                                          {"inlet_depth", {0.01, 0.05}},
                                                          {"closure_time", {0.5, 30}},
                                                          {"elastic_modulus", {1e9, 2e11}},
                                                          {"surge_wall", {0.003, 0.02}},
                                                          {"pressure_rating", {6e5, 25e5}},
                                                          {"high_point_distance", {1, 20}},
                                                          {"high_point_level", {1, 30}},
                                                          {"min_pressure_head", {0.5, 20}},
                                                          {"source_level", {0.5, 3}},
                                                          {"delivery_level", {4, 30}},
                                                          {"pump_speed", {0.8, 1.1}},
                                                          {"run_down_time", {1, 20}},
                                                          {"vessel_air", {0.02, 2}},
                                                          {"vessel_inflow_loss", {1, 500}},
                                                          {"min_surge_head", {0.01, 3}},
                                                          {"energy_price", {0.01, 0.3}},
                                                          {"pipe_cost", {50, 900}},
                                                          {"payback_years", {5, 30}},
                                                          {"economic_factor", {0.3, 2}},
                                                          {"max_velocity", {1.5, 6}},
                                                          {"min_velocity", {0.3, 1}},
                                                          {"min_size", {0.15, 0.3}},
                                                          {"min_slope", {1e-3, 5e-3}},
                                                          {"max_fill", {0.5, 1}},
                                                          {"max_utilisation", {0.5, 1}},
                                                          {"comparison_roughness", {1e-5, 2e-3}}};
    const auto found = ranges.find(field.term->id);
    if (found == ranges.end())
        return field.range;

    return found->second;
}

double randomNumber(const Field& field, Random& random, bool usual) {
    if (field.presetsOnly && (usual || random.chance(0.9)))
        return random.oneOf(field.presets).si;
    if (field.whole && (usual || random.chance(0.9)))
        return static_cast<double>(1 + random.below(3));

    if (usual || random.chance(0.55)) {
        const bool isLevel = field.term == &key::staticHead || field.term == &key::highPointLevel;
        const double factor = isLevel && random.chance(0.25) ? -3.0 : 1.0;
        const Range range = usualRangeOf(field);
        return factor * random.logBetween(range.least, range.most);
    }

    const double infinity = std::numeric_limits<double>::infinity();
    if (random.chance(0.03))
        return random.oneOf(
            std::array{0.0, -1.0, 1e-30, 1e-300, 1e300, infinity, -infinity, std::numeric_limits<double>::quiet_NaN()});
    if (random.chance(0.3))
        return random.chance(0.5) ? field.range.least : field.range.most;

    const double size = random.logBetween(std::max(field.range.least, 1e-15), field.range.most);
    return field.range.least < 0.0 && random.chance(0.5) ? -size : size;
}

std::vector<PumpPoint> randomPump(Random& random, bool usual) {
    const double flow = usual ? random.logBetween(0.005, 0.5) : random.logBetween(1e-12, 5e3);
    const double head = usual ? random.between(32, 90) : random.logBetween(1e-6, 5e4);
    std::vector<PumpPoint> points;
    const std::size_t count = 1 + random.below(6);
    const double first = count == 1 || random.chance(0.2) ? 1.0 : 0.0;
    const double minimumRatio = usual ? 0.7 : 0.0;
    const double maximumRatio = usual ? 0.99 : 1.5;
    double nextHead = head;

    while (points.size() < count) {
        points.push_back({cubicMetresPerSecond(flow * (first + static_cast<double>(points.size()))), metres(nextHead)});
        nextHead *= random.between(minimumRatio, maximumRatio);
    }

    return points;
}

/// Returns a profile that ends at the length, if that is given.
std::string randomProfile(const Inputs& inputs, Random& random, bool usual) {
    const double randomLength = usual ? random.logBetween(200, 3000) : random.logBetween(1e-4, 1e8);
    const double length = inputs.get(key::length).value_or(metres(randomLength)).value();
    const double relief = usual ? 40.0 : random.logBetween(1e-3, 1e4);
    const std::size_t pieces = 1 + random.below(6);
    std::vector<Sample> points{{0.0, random.between(-0.2, 0.25) * relief}};

    while (points.size() <= pieces)
        points.push_back({length * (static_cast<double>(points.size()) / static_cast<double>(pieces)),
                          random.between(-1.0, 1.0) * relief});

    return formatPoints(points);
}

} // namespace

void addRandomValue(Inputs& inputs, const Field& field, Random& random, bool usual) {
    const Term& term = *field.term;
    if (term.kind == Kind::Series) {
        SeriesPointer series = random.oneOf(builtInCatalogue().all());
        inputs.choose(term, series->id).erase(key::shape);
    } else if (term.kind == Kind::Size) {
        inputs.set(key::size(random.oneOf(builtInCatalogue().find(inputs.choice(key::series))->sizes).number));
    } else if (term.kind == Kind::Choice) {
        inputs.choose(term, random.oneOf(field.choices).id);
    } else if (term.kind == Kind::Waivers) {
        for (const Choice& item : openItemChoices()) {
            const bool isWaived = random.chance(0.7) || inputs.choice(term).empty();
            inputs.choose(term, withWaiver(inputs.choice(term), item.id, isWaived));
        }
    } else if (&term == &key::profile) {
        inputs.choose(term, randomProfile(inputs, random, usual));
    } else if (term.kind == Kind::Points) {
        inputs.choose(term, formatPoints(std::array{Sample{300.0, random.logBetween(3e-5, 6e-5)},
                                                    Sample{1800.0, usual ? 2e-5 : random.logBetween(1e-10, 1.0)}}));
    } else if (term.kind == Kind::Fittings) {
        inputs.assign(term, std::vector<FittingCount>{{&allFittings()[random.below(allFittings().size())], 2},
                                                      {allFittings().data(), 1}});
    } else if (term.kind == Kind::Pump) {
        inputs.assign(term, randomPump(random, usual));
    } else {
        inputs.set({&term, randomNumber(field, random, usual)});
    }
}

namespace {

/// Takes out what contradicts the rest, and adds what a surge needs.
void makeMainConsistent(Inputs& inputs, const Description& description, const Unknown& unknown, Random& random) {
    const bool protects = unknown.solved == &key::vesselAir || unknown.solved == &key::closureTime;
    if (protects)
        inputs.erase(key::headLoss).erase(key::gradient);
    if (inputs.has(key::profile))
        inputs.erase(key::highPointDistance).erase(key::highPointLevel);

    const bool hasSurgeEvent = inputs.has(key::closureTime) || inputs.has(key::pumpTrip) ||
                               inputs.has(key::vesselAir) || inputs.has(key::runDownTime);
    if (protects || hasSurgeEvent) {
        addRandomValue(inputs, *description.findField(key::surgeWall), random, true);
        addRandomValue(inputs, *description.findField(key::elasticModulus), random, true);
    }
}

} // namespace

Inputs randomInputs(const Standard& standard, Random& random, bool usual) {
    const Description& description = standard.description();
    const Unknown& unknown = description.unknowns[random.below(description.unknowns.size())];
    Inputs inputs;

    for (const Slot& slot : description.parts) {
        const double wanted = slot.group.empty() ? 0.8 : 0.1;
        const bool given = unknown.needs(slot) || slot.ways.back().fields.front().needed ||
                           slot.id == key::inletTime.id || (!unknown.omits(slot) && random.chance(wanted));

        // Unusual inputs now and then lack what is needed, or have what is not.
        const bool isReversed = !usual && random.chance(0.01);
        if (given == isReversed)
            continue;

        std::vector<const Way*> ways;
        for (const Way& way : slot.ways) {
            if (holds(way.fields.front().condition, inputs) || (!usual && random.chance(0.01)))
                ways.push_back(&way);
        }

        if (ways.empty())
            continue;

        const Way* chosen = random.oneOf(ways);
        for (const Field& field : chosen->fields)
            addRandomValue(inputs, field, random, usual);
    }

    if (description.family == Family::Pressure && (usual || random.chance(0.9)))
        makeMainConsistent(inputs, description, unknown, random);
    if (inputs.has(key::energyPrice))
        inputs.set(key::pumpEfficiency(0.7));
    if (unknown.solved)
        inputs.choose(key::solve, unknown.id);

    return inputs;
}

Inputs randomJob(const Standard& standard, Random& random) {
    const Description& description = standard.description();
    Inputs inputs = randomInputs(standard, random, true);
    for (const std::string_view id :
         {"rules", "static_head", "pressure_rating", "high_point", "min_velocity", "max_velocity", "closure_time",
          "surge_wall", "elastic_modulus", "waive", "profile", "summits"}) {
        const auto slot = std::ranges::find(description.parts, id, &Slot::id);
        if (slot == description.parts.end() || !random.chance(0.45) ||
            !holds(slot->ways.front().fields.front().condition, inputs))
            continue;

        for (const Field& field : slot->ways.front().fields)
            addRandomValue(inputs, field, random, true);
    }

    if (inputs.has(key::highPointLevel))
        inputs.erase(key::profile).erase(key::summits);
    if (inputs.has(key::staticHead))
        inputs.erase(key::deliveryLevel);

    return inputs;
}

std::optional<Result> briefly(const Standard& standard, const Inputs& inputs) {
    Allowance allowance{.work = briefWork};
    std::optional<Result> result = attempt(standard, inputs, builtInCatalogue(), allowance);
    if (allowance.ranOut)
        return std::nullopt;
    return result;
}

QString describe(const Standard& standard, const Inputs& inputs) {
    QString line = toQt(standard.description().id);
    for (const auto& [term, value] : inputs.all()) {
        const QString unit = isNumeric(term->kind) ? toQt(siUnit(term->kind).id) : QString();
        line += " --" + toQt(term->id) + " '" + toQt(valueText(value, nullptr, 17, '.')) + unit + "'";
    }
    return line;
}

} // namespace gradeline::test
