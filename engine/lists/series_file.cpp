#include "engine/lists/series_file.h"

#include "engine/files/safe_file.h"
#include "engine/headings/list_table.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/shared/pipe.h"
#include "engine/wording/names.h"
#include "engine/wording/utf8.h"
#include "engine/wording/value_text.h"

#include <QBuffer>
#include <QFileInfo>

#include <algorithm>
#include <span>

namespace gradeline {
namespace {

constexpr Key<Length> boreColumn{"bore", key::diameter.label, {}, "mm"};

const Vocabulary& seriesVocabulary() {
    static const Vocabulary vocabulary({&key::series, &key::size, &key::shape, &key::material, &boreColumn,
                                        &key::outerDiameter, &key::wall, &key::pressureRating},
                                       "name series = Dãy ống\n"
                                       "name size = DN\n"
                                       "name bore = diameter | inner diameter\n"
                                       "name pressure_rating = PN\n"
                                       "unit bar = PN");
    return vocabulary;
}

std::optional<FieldValue> cellValue(const ListTable& table, const ListRow& row, const Field& field) {
    const std::string_view text = table.cell(row, *field.term);
    if (text.empty())
        return std::nullopt;

    const std::size_t column = table.columnOf(*field.term).value();
    FieldValue value = readValue(field, text, table.styleOf(row, column), table.columns()[column].unit).value;
    validate(field, value);
    return value;
}

template <class Enumeration>
Enumeration cellChoice(const ListTable& table, const ListRow& row, const Term& term,
                       const ChoiceTable<Enumeration>& known) {
    const auto id = cellValue(table, row, {.term = &term, .choices = known.choices()});
    return known.valueOf(id ? std::get<std::string>(*id) : std::string());
}

/// A bare number counts only under the heading PN, which is in bar. Any other could be psi, and gives no rating.
std::optional<Pressure> cellRating(const ListTable& table, const ListRow& row) {
    const std::string_view text = table.cell(row, key::pressureRating);
    if (text.empty() || text == "-")
        return std::nullopt;

    const std::size_t column = table.columnOf(key::pressureRating).value();
    const Unit* unit = table.columns()[column].unit;
    const NumberReading number = readNumber(text, table.styleOf(row, column));
    if (!unit && number.status == NumberReading::Status::Read && number.rest.empty())
        return std::nullopt;

    const ValueReading reading = readValue({&key::pressureRating}, text, table.styleOf(row, column), unit);
    return pascals(std::get<double>(reading.value));
}

std::optional<Length> readLengthCell(const ListTable& table, const ListRow& row, const Term& term) {
    const auto value = cellValue(table, row, {.term = &term, .range = {1e-5, boreRange.most}});
    if (!value)
        return std::nullopt;
    return metres(std::get<double>(*value));
}

/// Returns the series that a row belongs to, and adds it to the list if it is new.
Series& findOrAddSeries(std::vector<Series>& list, const ListTable& table, const ListRow& row,
                        const std::string& defaultName) {
    std::string id(table.cell(row, key::series));
    if (id.empty())
        id = defaultName;
    const auto shape = cellChoice(table, row, key::shape, seriesShapeTable());

    const auto found = std::ranges::find(list, id, &Series::id);
    if (found != list.end()) {
        if (found->shape != shape)
            throw Error::input(key::shape, Text::tr("This series has pipes of another shape."));
        return *found;
    }

    if (list.size() >= limit::sizesInSeries)
        throw Error::input(key::series,
                           {Text::tr("There are more than %1 entries."), {key::number(limit::sizesInSeries)}});

    const PipeMaterial material = cellChoice(table, row, key::material, pipeMaterialTable());
    list.push_back({id, Message::verbatim(id), shape, material, SizeBasis::Outer, {}});
    return list.back();
}

void addSeriesRow(std::vector<Series>& list, const ListTable& table, const ListRow& row, const std::string& name) {
    table.requireFits(row);

    Series& series = findOrAddSeries(list, table, row, name);
    if (series.sizes.size() >= limit::sizesInSeries)
        throw Error::input(key::size,
                           {Text::tr("There are more than %1 entries."), {key::number(limit::sizesInSeries)}});

    const auto number = cellValue(table, row, {.term = &key::size});
    if (!number)
        throw Error::input(key::size, Text::tr("Enter a value."));
    const PipeSize size = checkedSize(std::get<double>(*number), readLengthCell(table, row, boreColumn),
                                      readLengthCell(table, row, key::outerDiameter),
                                      readLengthCell(table, row, key::wall), cellRating(table, row));

    const Unit* sizeUnit = table.columns()[table.columnOf(key::size).value()].unit;
    if (size.outerDiameter != millimetres(size.number))
        series.basis = SizeBasis::Nominal;
    if (sizeUnit == findUnit(Kind::Length, "in"))
        series.basis = SizeBasis::Inch;
    series.sizes.push_back(size);
}

Message unreadSeriesColumns(const ListTable& table) {
    std::vector<std::string> headings;
    for (const ListColumn& column : table.columns()) {
        const bool isBareRating = column.term == &key::pressureRating && column.hasBareNumbers;
        if ((column.role == ListColumn::Role::Unknown && column.hasNumbers) || isBareRating)
            headings.push_back(column.heading);
    }

    if (headings.empty())
        return {};
    return {Text::tr("These columns of the series were not read: %1. A column needs a known heading, with its unit."),
            {idList(headings, std::identity())}};
}

} // namespace

const ChoiceTable<PipeMaterial>& pipeMaterialTable() {
    static const ChoiceTable<PipeMaterial> table{
        {PipeMaterial::Unknown, {"other", Text::tr("Other", "material")}},
        {PipeMaterial::Concrete, {"concrete", Text::tr("Concrete")}},
        {PipeMaterial::Plastic, {"plastic", Text::tr("Plastic")}},
        {PipeMaterial::Pvc, {"pvc", Text("PVC-U")}},
        {PipeMaterial::Steel, {"steel", Text::tr("Steel")}},
        {PipeMaterial::CastIron, {"cast-iron", Text::tr("Cast iron")}},
        {PipeMaterial::DuctileIron, {"ductile-iron", Text::tr("Ductile iron")}},
        {PipeMaterial::Glass, {"glass", Text::tr("Glass")}},
        {PipeMaterial::Clay, {"clay", Text::tr("Vitrified clay")}}};
    return table;
}

const ChoiceTable<SizeBasis>& sizeBasisTable() {
    static const ChoiceTable<SizeBasis> table{{SizeBasis::Nominal, {"nominal", Text::tr("Nominal size in mm")}},
                                              {SizeBasis::Outer, {"outer", Text::tr("Outer diameter in mm")}},
                                              {SizeBasis::Inch, {"inch", Text::tr("Nominal size in inches")}}};
    return table;
}

PipeSize checkedSize(double number, std::optional<Length> bore, std::optional<Length> outerDiameter,
                     std::optional<Length> wall, std::optional<Pressure> rating) {
    validate({.term = &key::size, .range = sizeRange}, number);
    if (!bore && !(outerDiameter && wall))
        throw Error::input(boreColumn, {Text::tr("An input is missing. Add %1, or both %2 and %3."),
                                        {boreColumn, key::outerDiameter, key::wall}});

    if (wall)
        validate({.term = &key::wall, .range = wallRange}, wall->value());
    if (outerDiameter)
        validate({.term = &key::outerDiameter, .range = boreRange}, outerDiameter->value());
    if (!bore && (*outerDiameter - 2.0 * *wall).value() < boreRange.least)
        throw Error::input(key::wall, Text::tr("The wall is too thick for this outer diameter."));

    const Length inner = bore ? *bore : Length(*outerDiameter - 2.0 * *wall);
    validate({.term = &boreColumn, .range = boreRange}, inner.value());
    if (outerDiameter && inner >= *outerDiameter)
        throw Error::input(boreColumn, Text::tr("The internal diameter must be less than the outer diameter."));

    if (rating)
        validate({.term = &key::pressureRating, .range = ratingRange}, rating->value());
    return {number, inner, outerDiameter, wall, std::nullopt, rating};
}

SeriesPointer checkedOwnSeries(Series series) {
    series.id = std::string(trimmed(series.id));
    if (series.id.empty() || toQt(series.id).size() > limit::nameLength)
        throw Error::input(key::series, {Text::tr("Give the series a name of at most %1 characters."),
                                         {key::number(limit::nameLength)}});

    // Users may have given their own series the name of one that was built in later. Their own then goes first.
    constexpr std::size_t builtInFromTheStart = 17;
    const auto reservedSeries = std::span(builtInCatalogue().all()).first(builtInFromTheStart);
    if (std::ranges::count(reservedSeries, series.id, &Series::id) > 0)
        throw Error::input(key::series,
                           {Text::tr("“%1” is the name of a built-in series. Choose another."), {series.id}});

    if (series.sizes.empty())
        throw Error::input(key::size, Text::tr("Give at least one size."));
    if (series.sizes.size() > limit::sizesInSeries)
        throw Error::input(key::size,
                           {Text::tr("There are more than %1 entries."), {key::number(limit::sizesInSeries)}});

    std::ranges::stable_sort(series.sizes, {}, [](const PipeSize& size) { return size.bore.value(); });
    for (auto size = series.sizes.begin(); size != series.sizes.end(); ++size) {
        const bool repeatsNumber = series.find(size->number) != &*size;
        const bool repeatsBore = size != series.sizes.begin() && std::prev(size)->bore == size->bore;
        if (repeatsNumber || repeatsBore)
            throw Error::input(key::size,
                               {Text::tr("Size %1 repeats the number or the internal diameter of another size."),
                                {key::size(size->number)}});
    }

    series.name = Message::verbatim(series.id);
    series.own = true;
    return std::make_shared<const Series>(std::move(series));
}

SeriesFile readOwnSeries(QIODevice& device, const std::string& name, std::optional<Encoding> encoding) {
    ListTable table(device, seriesVocabulary(), {encoding});
    const std::vector<Error> faults = table.headerFaults();
    if (!faults.empty())
        throw combinedListError(faults);

    std::vector<Series> list;
    for (ListRow row; table.next(row);) {
        try {
            addSeriesRow(list, table, row, name);
        } catch (const Error& error) {
            throw table.located(error, row);
        }
    }
    if (list.empty())
        throw Error::input(key::size, Text::tr("Give at least one size."));

    SeriesFile file{{}, unreadSeriesColumns(table)};
    for (Series& series : list)
        file.series.push_back(checkedOwnSeries(std::move(series)));
    return file;
}

SeriesFile loadOwnSeries(const QString& path, std::optional<Encoding> encoding) {
    QByteArray bytes = loadFile(path, limit::projectMegabytes);
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    return readOwnSeries(buffer, QFileInfo(path).completeBaseName().toStdString(), encoding);
}

} // namespace gradeline
