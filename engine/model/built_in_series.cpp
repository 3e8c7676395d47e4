#include "engine/model/built_in_series.h"

#include "engine/sections/shape_traits.h"

#include <algorithm>
#include <charconv>

namespace gradeline {
namespace {

// These are the files of resources/catalogues, which the build turns into string literals.
constexpr std::string_view seriesFile =
#include "catalogues/series.inc"
    ;
constexpr std::string_view limitFlowFile =
#include "catalogues/economic-flows.inc"
    ;

/// Holds the facts about a series that are not in the catalogue file.
struct SeriesFacts {
    std::string_view id;
    Text name;
    PipeMaterial material;
    SizeBasis basis;
    bool gravityOnly = false;
    double nominalPressure = 0.0; ///< This is the PN of all its sizes, in bar. It is zero if there is none.
};

constexpr bool gravity = true;
constexpr double barsInPsi = 0.0689475729316836;

constexpr std::array<SeriesFacts, 24> builtInFacts{{
    {"concrete", Text::tr("Concrete (FBS)"), PipeMaterial::Concrete, SizeBasis::Nominal},
    {"concrete-egg", Text::tr("Concrete egg (FBS)"), PipeMaterial::Concrete, SizeBasis::Nominal, gravity},
    {"korsis", Text::tr("KORSIS"), PipeMaterial::Plastic, SizeBasis::Outer, gravity},
    {"ads-metric", Text::tr("ADS, metric"), PipeMaterial::Plastic, SizeBasis::Nominal, gravity},
    {"ads-inch", Text::tr("ADS, inch"), PipeMaterial::Plastic, SizeBasis::Inch, gravity},
    {"steel-threaded", Text::tr("Threaded steel (GOST 3262)"), PipeMaterial::Steel, SizeBasis::Nominal},
    {"steel-welded", Text::tr("Welded steel (GOST 10704)"), PipeMaterial::Steel, SizeBasis::Nominal},
    {"cast-iron", Text::tr("Cast iron (GOST 9583)"), PipeMaterial::CastIron, SizeBasis::Nominal},
    {"plastic", Text::tr("Plastic (MRTU 6-05-917)"), PipeMaterial::Plastic, SizeBasis::Outer},
    {"glass", Text::tr("Glass (GOST 8894)"), PipeMaterial::Glass, SizeBasis::Outer},
    {"ductile-iron", Text::tr("Ductile iron"), PipeMaterial::DuctileIron, SizeBasis::Nominal},
    {"nominal", Text::tr("Nominal diameters"), PipeMaterial::Unknown, SizeBasis::Nominal},
    {"pe100-sdr11", Text("PE100 SDR 11"), PipeMaterial::Plastic, SizeBasis::Outer, !gravity, 16},
    {"pe100-sdr17", Text("PE100 SDR 17"), PipeMaterial::Plastic, SizeBasis::Outer, !gravity, 10},
    {"pe100-sdr26", Text("PE100 SDR 26"), PipeMaterial::Plastic, SizeBasis::Outer, !gravity, 6},
    {"pvc-sn4", Text("PVC-U SN4"), PipeMaterial::Pvc, SizeBasis::Outer, gravity},
    {"pvc-sn8", Text("PVC-U SN8"), PipeMaterial::Pvc, SizeBasis::Outer, gravity},
    {"clay", Text::tr("Vitrified clay (EN 295)"), PipeMaterial::Clay, SizeBasis::Nominal, gravity},
    {"concrete-c76", Text::tr("Concrete (ASTM C76)"), PipeMaterial::Concrete, SizeBasis::Inch, gravity},
    {"pvc-astm", Text("PVC (ASTM D3034, F679)"), PipeMaterial::Pvc, SizeBasis::Inch, gravity},
    {"pvc-pn10", Text("PVC-U PN 10"), PipeMaterial::Pvc, SizeBasis::Outer, !gravity, 10},
    {"pvc-pn16", Text("PVC-U PN 16"), PipeMaterial::Pvc, SizeBasis::Outer, !gravity, 16},
    {"pvc-c900-dr25", Text("PVC C900 DR 25"), PipeMaterial::Pvc, SizeBasis::Inch, !gravity, 165 * barsInPsi},
    {"pvc-c900-dr18", Text("PVC C900 DR 18"), PipeMaterial::Pvc, SizeBasis::Inch, !gravity, 235 * barsInPsi},
}};

using CatalogueRow = std::vector<std::string_view>;

std::vector<std::string_view> splitCatalogueText(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (auto at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.push_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.push_back(text);
    return parts;
}

/// The files are the project's own. Their cells are not quoted, and the first cell names the series.
std::vector<CatalogueRow> parseCatalogueRows(std::string_view file) {
    std::vector<CatalogueRow> rows;
    for (const std::string_view line : splitCatalogueText(file, '\n'))
        rows.push_back(splitCatalogueText(line, ','));
    return rows;
}

double parseCatalogueNumber(std::string_view cell) {
    double number = 0.0;
    std::from_chars(cell.data(), cell.data() + cell.size(), number);
    return number;
}

std::optional<Length> parseCatalogueLength(std::string_view cell) {
    if (cell.empty())
        return std::nullopt;
    return millimetres(parseCatalogueNumber(cell));
}

/// The columns are the series, size, shape, outer diameter, wall and bore.
PipeSize parseCatalogueSize(const CatalogueRow& row) {
    return {.number = parseCatalogueNumber(row.at(1)),
            .bore = parseCatalogueLength(row.at(5)).value(),
            .outerDiameter = parseCatalogueLength(row.at(3)),
            .wall = parseCatalogueLength(row.at(4))};
}

/// The columns are the series, the size, and the limit flows in l/s at the economic factors 0.5, 0.75 and 1.
void addCatalogueLimitFlows(Series& series, const CatalogueRow& row) {
    const auto flow = [&](std::size_t column) { return litresPerSecond(parseCatalogueNumber(row.at(column))); };
    const auto size = std::ranges::find(series.sizes, parseCatalogueNumber(row.at(1)), &PipeSize::number);
    size->limitFlows = {flow(2), flow(3), flow(4)};
}

Series builtInSeries(const SeriesFacts& facts, const std::vector<CatalogueRow>& sizes,
                     const std::vector<CatalogueRow>& limits) {
    Series series{std::string(facts.id), facts.name, Shape::Circle, facts.material, facts.basis, {}};
    series.gravityOnly = facts.gravityOnly;

    for (const CatalogueRow& row : sizes) {
        if (row.front() != facts.id)
            continue;

        for (const ShapeTraits& traits : allShapeTraits()) {
            if (traits.id == row.at(2))
                series.shape = traits.shape;
        }
        series.sizes.push_back(parseCatalogueSize(row));
        if (facts.nominalPressure > 0.0)
            series.sizes.back().rating = bars(facts.nominalPressure);
    }

    for (const CatalogueRow& row : limits) {
        if (row.front() == facts.id)
            addCatalogueLimitFlows(series, row);
    }
    return series;
}

Catalogue readBuiltInCatalogue() {
    const std::vector<CatalogueRow> sizes = parseCatalogueRows(seriesFile);
    const std::vector<CatalogueRow> limits = parseCatalogueRows(limitFlowFile);

    Catalogue catalogue;
    for (const SeriesFacts& facts : builtInFacts)
        catalogue.add(std::make_shared<const Series>(builtInSeries(facts, sizes, limits)));
    return catalogue;
}

} // namespace

const Catalogue& builtInCatalogue() {
    static const Catalogue catalogue = readBuiltInCatalogue();
    return catalogue;
}

} // namespace gradeline
