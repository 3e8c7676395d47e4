#include "engine/calculations/job_kind.h"
#include "engine/files/safe_file.h"
#include "engine/lines/line.h"
#include "engine/lists/series_file.h"
#include "engine/model/limits.h"
#include "engine/model/verdict.h"
#include "engine/project/json_object.h"
#include "engine/project/project_file.h"
#include "engine/shared/pipe.h"
#include "engine/wording/utf8.h"

#include <QDir>
#include <QJsonDocument>

#include <cmath>

namespace gradeline {
namespace {

/// Throws if the text has too many entries or is nested too deeply. Qt's parser takes up to fifty times the size of a
/// file of empty entries, so this is checked before parsing.
void requireJsonWithinLimits(const QByteArray& json) {
    int depth = 0;
    int entries = 0;
    bool isInString = false;
    for (qsizetype at = 0; at < json.size(); ++at) {
        const char byte = json[at];
        if (byte == '"')
            isInString = !isInString;
        if (isInString) {
            if (byte == '\\')
                ++at; // The next byte is escaped.
            continue;
        }

        const bool opens = byte == '[' || byte == '{';
        if (opens || byte == ',')
            ++entries;
        if (entries > limit::projectEntries)
            throw Error::file({Text::tr("There are more than %1 entries."), {std::to_string(limit::projectEntries)}});

        if (opens)
            ++depth;
        else if (byte == '}' || byte == ']')
            --depth;
        if (depth > limit::projectNesting)
            throw Error::file(
                {Text::tr("It is nested more than %1 levels deep."), {key::number(limit::projectNesting)}});
    }
}

double requireNumber(const JsonObject& object, const QString& key) {
    const auto number = object.number(key);
    if (!number)
        object.fail(key);
    return *number;
}

FieldValue pumpPointsFromJson(const JsonObject& inputs, const QString& id) {
    const QJsonArray items = inputs.array(id, limit::pumpPoints);
    std::vector<PumpPoint> points;
    for (qsizetype index = 0; index < items.size(); ++index) {
        const JsonObject point = inputs.item(id, items, index, {"flow", "head"});
        points.push_back({cubicMetresPerSecond(requireNumber(point, "flow")), metres(requireNumber(point, "head"))});
    }
    return points;
}

FieldValue fittingsFromJson(const JsonObject& inputs, const QString& id) {
    const QJsonArray items = inputs.array(id, limit::pumpPoints);
    std::vector<FittingCount> fittings;
    for (qsizetype index = 0; index < items.size(); ++index) {
        const JsonObject item = inputs.item(id, items, index, {"fitting", "count"});
        const Fitting* fitting = findFitting(item.text("fitting", limit::nameLength).toStdString());
        const double count = requireNumber(item, "count");
        if (!fitting)
            item.fail("fitting");
        if (count < 0.0 || count > mostFittingsOfAKind || count != std::floor(count))
            item.fail("count");

        fittings.push_back({fitting, static_cast<int>(count)});
    }
    return fittings;
}

/// The waivers are validated here, because the form has no field in which a wrong one could be corrected.
FieldValue waiversFromJson(const JsonObject& inputs, const QString& id) {
    const std::string list = inputs.text(id, limit::notesLength).toStdString();
    try {
        validateWaivers(list);
    } catch (const Error& error) {
        inputs.fail(id, error.message());
    }
    return list;
}

Entry entryFromJson(const JsonObject& inputs, const QString& id) {
    const Field* field = anyField(id.toStdString());
    if (!field)
        inputs.fail(id);

    const Term* term = field->term;
    if (term == &key::waive)
        return waiversFromJson(inputs, id);

    if (inputs.raw(id).isObject()) {
        const JsonObject draft = inputs.object(id, {"text", "decimal_mark"});
        const qsizetype maximumLength = term->kind == Kind::Points ? limit::pointsLength : limit::notesLength;
        return Draft{draft.text("text", maximumLength).toStdString(),
                     draft.choice("decimal_mark", {{".", {}}, {",", {}}}).front()};
    }

    if (isNumeric(term->kind))
        return FieldValue(requireNumber(inputs, id));
    if (term->kind == Kind::Pump)
        return pumpPointsFromJson(inputs, id);
    if (term->kind == Kind::Fittings)
        return fittingsFromJson(inputs, id);

    const qsizetype maximumLength = term->kind == Kind::Points ? limit::pointsLength : limit::nameLength;
    return FieldValue(inputs.text(id, maximumLength).toStdString());
}

/// Throws for a unit or a way that is not known. The default would silently replace it, and a way decides the result.
void requireKnownChoices(const JsonObject& object, const Calculation& calculation) {
    for (const auto& [id, unit] : calculation.units.chosen) {
        const Term* term = calculation.description().findTerm(id);
        if (term && !findUnit(term->kind, unit))
            object.object("units").fail(toQt(id));
    }

    for (const auto& [slot, field] : calculation.ways) {
        if (!anyField(field))
            object.object("ways").fail(toQt(slot));
    }
}

Entries entriesFromJson(const JsonObject& inputs) {
    Entries entries;
    for (const QString& id : inputs.keys())
        entries.emplace(id.toStdString(), entryFromJson(inputs, id));
    return entries;
}

std::vector<SharedRow> reachesFromJson(const JsonObject& object) {
    const QJsonArray items = object.array("reaches", maximumReachCount);
    std::vector<SharedRow> rows;
    for (qsizetype index = 0; index < items.size(); ++index) {
        const JsonObject row = object.item("reaches", items, index, {"from", "to", "inputs"});
        rows.emplace_back(ReachRow{row.text("from", limit::nameLength).toStdString(),
                                   row.text("to", limit::nameLength).toStdString(),
                                   entriesFromJson(row.object("inputs"))});
    }
    return rows;
}

/// The key "kind" came with version 3. Without it, the method and the presence of rows tell the kind.
const JobKind& kindFromJson(const JsonObject& object, const Standard& method) {
    const bool hasRows = !object.raw("reaches").isUndefined();
    const bool isNamed = !object.raw("kind").isUndefined();
    const JobKind* named = nullptr;
    if (isNamed)
        named = findJobKind(object.text("kind", limit::nameLength).toStdString());

    for (const JobKind* kind : allJobKinds()) {
        const bool matchesName = !isNamed || kind == named;
        if (matchesName && kind->hasMethod(method) && kind->hasRows() == hasRows)
            return *kind;
    }
    object.fail(isNamed ? "kind" : "reaches");
}

Calculation calculationFromJson(const JsonObject& object) {
    Calculation calculation;
    calculation.name = object.text("name", limit::nameLength);
    calculation.notes = object.text("notes", limit::notesLength);

    calculation.standard = findMethod(object.text("method", limit::nameLength).toStdString());
    if (!calculation.standard)
        object.fail("method");
    calculation.kind = &kindFromJson(object, *calculation.standard);
    if (calculation.kind->hasRows())
        calculation.reaches = reachesFromJson(object);

    calculation.unknownId = object.text("solve", limit::nameLength).toStdString();
    if (!calculation.description().findUnknown(calculation.unknownId))
        object.fail("solve");

    calculation.ways = object.object("ways").texts();
    calculation.entries = entriesFromJson(object.object("inputs"));
    calculation.units = {object.choice("unit_system", unitSystemTable()), object.object("units").texts()};
    requireKnownChoices(object, calculation);

    constexpr qsizetype maximumViews = 100;
    for (const auto& view : object.array("sheet_views", maximumViews)) {
        if (!calculation.kind->findView(view.toString().toStdString()))
            object.fail("sheet_views");
        calculation.sheetViews.push_back(view.toString().toStdString());
    }

    const JsonObject settings = object.object("view_settings");
    for (const QString& view : settings.keys())
        calculation.viewSettings.emplace(view.toStdString(), settings.object(view).texts());
    return calculation;
}

std::optional<Length> lengthFromJson(const JsonObject& object, const QString& key) {
    const auto value = object.number(key);
    if (!value)
        return std::nullopt;
    return metres(*value);
}

PipeSize pipeSizeFromJson(const JsonObject& size) {
    std::optional<Pressure> rating;
    if (const auto value = size.number("pressure_rating"))
        rating = pascals(*value);

    return checkedSize(requireNumber(size, "size"), lengthFromJson(size, "bore"),
                       lengthFromJson(size, "outer_diameter"), lengthFromJson(size, "wall"), rating);
}

SeriesPointer seriesFromJson(const JsonObject& object) {
    Series series{object.text("name", limit::nameLength).toStdString(), {},
                  object.choice("shape", seriesShapeTable()),           object.choice("material", pipeMaterialTable()),
                  object.choice("size_basis", sizeBasisTable()),        {}};
    const QJsonArray sizes = object.array("sizes", limit::sizesInSeries);

    try {
        for (qsizetype index = 0; index < sizes.size(); ++index) {
            const JsonObject size =
                object.item("sizes", sizes, index, {"size", "bore", "outer_diameter", "wall", "pressure_rating"});
            series.sizes.push_back(pipeSizeFromJson(size));
        }
        return checkedOwnSeries(std::move(series));
    } catch (const Error& error) {
        if (error.cause() == Error::Cause::File)
            throw;
        object.fail(toQt(error.field()), error.message());
    }
}

TitleBlock titleFromJson(const JsonObject& object) {
    TitleBlock title;
    for (const TitleField& field : titleFields)
        title.*field.text = object.text(toQt(field.id), limit::nameLength);

    constexpr qsizetype maximumLogoLength = qsizetype{limit::logoMegabytes} * 1024 * 1024 * 4 / 3 + 4;
    const auto logo = QByteArray::fromBase64Encoding(object.text("logo", maximumLogoLength).toLatin1(),
                                                     QByteArray::AbortOnBase64DecodingErrors);
    if (!logo)
        object.fail("logo");
    title.logo = *logo;
    return title;
}

QJsonObject parseProjectRoot(const QByteArray& json) {
    if (json.size() > qsizetype{limit::projectMegabytes} * 1024 * 1024)
        throw Error::file({Text::tr("It is larger than %1 MB."), {key::number(limit::projectMegabytes)}});
    requireJsonWithinLimits(json);

    QJsonParseError fault;
    QJsonObject root = QJsonDocument::fromJson(json, &fault).object();
    if (fault.error != QJsonParseError::NoError && json.trimmed().startsWith('{'))
        throw Error::file({Text::tr("The project is cut off or damaged near line %1."),
                           {std::to_string(json.left(fault.offset).count('\n') + 1)}});

    if (root.value("format") != QLatin1String("gradeline-project"))
        throw Error::file(Text::tr("It is not a Gradeline project."));
    const double version = root.value("version").toDouble();
    if (version > projectFormatVersion)
        throw Error::file(
            {Text::tr("It was saved by a newer Gradeline, in format version %1. Update the program to open it."),
             {key::number(version)}});
    return root;
}

} // namespace

Project projectFromJson(const QByteArray& json) {
    const JsonObject root(parseProjectRoot(json), {},
                          {"format", "version", "title_block", "sheet", "series", "calculations"});

    // Each version only adds keys and fields, so an older file is read as it stands.
    const double version = root.number("version").value_or(0.0);
    if (version < 1.0 || version != std::floor(version))
        root.fail("version");

    Project project;
    project.title = titleFromJson(root.object(
        "title_block", {"project", "job_number", "client", "firm", "author", "checker", "date", "revision", "logo"}));

    const JsonObject sheet = root.object("sheet", {"paper", "language", "working"});
    if (!sheet.raw("working").isUndefined() && !sheet.raw("working").isBool())
        sheet.fail("working");
    project.withWorking = sheet.raw("working").toBool(true);
    project.paper = sheet.choice("paper", paperTable());

    const QString code = sheet.text("language", limit::nameLength);
    if (!code.isEmpty()) {
        project.sheetLanguage = findLanguage(code.toStdString());
        if (!project.sheetLanguage)
            sheet.fail("language");
    }

    const QJsonArray series = root.array("series", limit::sizesInSeries);
    for (qsizetype index = 0; index < series.size(); ++index)
        project.addSeries(
            seriesFromJson(root.item("series", series, index, {"name", "shape", "material", "size_basis", "sizes"})));

    if (root.raw("calculations").isUndefined())
        root.fail("calculations");
    const QJsonArray calculations = root.array("calculations", limit::calculations);
    const QStringList keys{"name",        "notes", "method",      "solve",         "ways",    "inputs",
                           "unit_system", "units", "sheet_views", "view_settings", "reaches", "kind"};
    for (qsizetype index = 0; index < calculations.size(); ++index)
        project.add(calculationFromJson(root.item("calculations", calculations, index, keys)));
    return project;
}

Project loadProject(const QString& path) {
    const QByteArray json = loadFile(path, limit::projectMegabytes);
    try {
        return projectFromJson(json);
    } catch (const Error& error) {
        throw Error::file(
            {Text::tr("Cannot read %1. %2"), {QDir::toNativeSeparators(path).toStdString(), error.message()}});
    }
}

} // namespace gradeline
