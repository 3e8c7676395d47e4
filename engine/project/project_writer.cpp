#include "engine/calculations/job_kind.h"
#include "engine/files/safe_file.h"
#include "engine/lists/series_file.h"
#include "engine/model/limits.h"
#include "engine/project/project_file.h"
#include "engine/shared/pipe.h"
#include "engine/wording/utf8.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gradeline {
namespace {

QJsonObject textsJson(const std::map<std::string, std::string, std::less<>>& texts) {
    QJsonObject object;
    for (const auto& [key, text] : texts)
        object.insert(toQt(key), toQt(text));
    return object;
}

QJsonValue entryJson(const Entry& entry) {
    if (const auto* draft = std::get_if<Draft>(&entry))
        return QJsonObject{{"text", toQt(draft->text)}, {"decimal_mark", QString(QChar(draft->decimalMark))}};

    const auto& value = std::get<FieldValue>(entry);
    if (const auto* number = std::get_if<double>(&value))
        return *number;
    if (const auto* id = std::get_if<std::string>(&value))
        return toQt(*id);

    QJsonArray items;
    if (const auto* points = std::get_if<std::vector<PumpPoint>>(&value)) {
        for (const PumpPoint& point : *points)
            items.append(QJsonObject{{"flow", point.flow.value()}, {"head", point.head.value()}});
        return items;
    }

    for (const FittingCount& fitting : std::get<std::vector<FittingCount>>(value))
        items.append(QJsonObject{{"fitting", toQt(fitting.fitting->id)}, {"count", fitting.count}});
    return items;
}

QJsonObject entriesJson(const Entries& entries) {
    QJsonObject inputs;
    for (const auto& [id, entry] : entries)
        inputs.insert(toQt(id), entryJson(entry));
    return inputs;
}

QJsonObject calculationJson(const Calculation& calculation) {
    QJsonArray views;
    for (const std::string& view : calculation.sheetViews)
        views.append(toQt(view));

    QJsonObject settings;
    for (const auto& [view, chosen] : calculation.viewSettings)
        settings.insert(toQt(view), textsJson(chosen));

    QJsonObject object{{"name", calculation.name},
                       {"notes", calculation.notes},
                       {"kind", toQt(calculation.kind->id())},
                       {"method", toQt(calculation.description().id)},
                       {"solve", toQt(calculation.unknown().id)},
                       {"ways", textsJson(calculation.ways)},
                       {"inputs", entriesJson(calculation.entries)},
                       {"unit_system", toQt(unitSystemTable().choiceOf(calculation.units.system).id)},
                       {"units", textsJson(calculation.units.chosen)},
                       {"sheet_views", views},
                       {"view_settings", settings}};

    if (calculation.kind->hasRows()) {
        QJsonArray rows;
        for (const SharedRow& row : calculation.reaches)
            rows.append(
                QJsonObject{{"from", toQt(row->from)}, {"to", toQt(row->to)}, {"inputs", entriesJson(row->entries)}});
        object.insert("reaches", rows);
    }
    return object;
}

QJsonObject seriesJson(const Series& series) {
    QJsonArray sizes;
    for (const PipeSize& size : series.sizes) {
        QJsonObject object{{"size", size.number}, {"bore", size.bore.value()}};
        if (size.outerDiameter)
            object.insert("outer_diameter", size.outerDiameter->value());
        if (size.wall)
            object.insert("wall", size.wall->value());
        if (size.rating)
            object.insert("pressure_rating", size.rating->value());
        sizes.append(object);
    }

    return {{"name", toQt(series.id)},
            {"shape", toQt(shapeTable().choiceOf(series.shape).id)},
            {"material", toQt(pipeMaterialTable().choiceOf(series.material).id)},
            {"size_basis", toQt(sizeBasisTable().choiceOf(series.basis).id)},
            {"sizes", sizes}};
}

} // namespace

QByteArray projectToJson(const Project& project) {
    QJsonObject title;
    for (const TitleField& field : titleFields)
        title.insert(toQt(field.id), project.title.*field.text);
    if (!project.title.logo.isEmpty())
        title.insert("logo", QString::fromLatin1(project.title.logo.toBase64()));

    QJsonObject sheet{{"paper", toQt(paperTable().choiceOf(project.paper).id)}, {"working", project.withWorking}};
    if (project.sheetLanguage)
        sheet.insert("language", toQt(project.sheetLanguage->code));

    QJsonArray series;
    for (const SeriesPointer& own : project.series)
        series.append(seriesJson(*own));

    QJsonArray calculations;
    for (const CalculationPointer& calculation : project.calculations)
        calculations.append(calculationJson(*calculation));

    const QJsonObject root{{"format", "gradeline-project"},
                           {"version", projectFormatVersion},
                           {"title_block", title},
                           {"sheet", sheet},
                           {"series", series},
                           {"calculations", calculations}};
    return QJsonDocument(root).toJson();
}

void saveProject(const Project& project, const QString& path) {
    const QByteArray json = projectToJson(project);
    try {
        projectFromJson(json);
    } catch (const Error& error) {
        throw Error::file({Text::tr("Cannot write %1. %2"), {path.toStdString(), error.message()}});
    }

    saveFile(path, json);
}

} // namespace gradeline
