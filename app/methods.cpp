#include "app/commands.h"

#include "app/output.h"
#include "engine/calculations/job_kind.h"
#include "engine/lists/series_file.h"
#include "engine/model/keys.h"
#include "engine/model/validation.h"
#include "engine/model/verdict.h"
#include "engine/wording/report_text.h"
#include "engine/wording/utf8.h"
#include "engine/wording/wording.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gradeline {
namespace {

template <class List, class Projection>
QJsonArray idArray(const List& list, const Projection& id) {
    QJsonArray array;
    for (const auto& item : list)
        array.append(toQt(std::invoke(id, item)));
    return array;
}

/// Returns the ids that a field of names accepts, beyond its own choices.
QJsonArray otherIds(const Term& term) {
    if (term.kind == Kind::Series)
        return idArray(builtInCatalogue().all(), &Series::id);
    if (term.kind == Kind::Waivers)
        return idArray(openItemChoices(), &Choice::id);
    if (term.kind == Kind::Fittings)
        return idArray(allFittings(), &Fitting::id);
    return {};
}

/// Returns the id that a field of choices or of series has by default. Other fields have none.
std::optional<std::string_view> defaultIdOfField(const Description& description, const Field& field) {
    if (!field.choices.empty())
        return field.choices.front().id;
    if (field.term == &key::series)
        return description.series.front();
    return std::nullopt;
}

std::vector<const Unit*> namedUnits(const Term& term) {
    std::vector<const Unit*> units = unitsOf(term.kind);
    std::erase_if(units, [](const Unit* unit) { return unit->id.empty(); });
    return units;
}

QJsonObject fieldJson(const Description& description, const Field& field, const Formatter& formatter) {
    const Term& term = *field.term;
    QJsonObject object{
        {"id", toQt(term.id)}, {"label", formatter(term.label)}, {"units", idArray(namedUnits(term), &Unit::id)}};
    if (isNumeric(term.kind)) {
        object.insert("min", field.range.least);
        object.insert("max", field.range.most);
    }

    const QJsonArray choices = field.choices.empty() ? otherIds(term) : idArray(field.choices, &Choice::id);
    if (!choices.isEmpty())
        object.insert("choices", choices);

    if (field.usual)
        object.insert("default", *field.usual);
    else if (const auto id = defaultIdOfField(description, field))
        object.insert("default", toQt(*id));
    return object;
}

QByteArray methodJson(const Standard& method, const Formatter& formatter) {
    const Description& description = method.description();
    QJsonArray fields;
    for (const Field* field : description.fields())
        fields.append(fieldJson(description, *field, formatter));

    const QJsonObject object{{"id", toQt(description.id)},
                             {"method", toQt(description.id)},
                             {"name", formatter(description.name)},
                             {"family", toQt(familyId(description.family))},
                             {"publication", publicationText(description, formatter)},
                             {"fields", fields},
                             {"solve", idArray(description.unknowns, &Unknown::id)},
                             {"results", idArray(description.results, &Term::id)},
                             {"views", idArray(jobKindOf(method).views(), &View::id)}};
    return QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n';
}

/// Lists the values, the units and the default of a field. If it has none of them, this returns its help text.
QString fieldValuesText(const Description& description, const Field& field, const Formatter& formatter) {
    QString text = allowedValuesText(field, formatter);

    const auto units = namedUnits(*field.term);
    if (!units.empty())
        text += " [" + toQt(idList(units, &Unit::id)) + ']';

    for (const auto& id : otherIds(*field.term)) {
        if (!text.isEmpty())
            text += "; ";
        text += id.toString();
    }

    if (const auto id = defaultIdOfField(description, field))
        text += ' ' + formatter(Message(Text::tr("Default: %1."), {std::string(*id)}));

    if (text.isEmpty())
        return formatter(field.help);
    return text;
}

QString fieldsText(const Standard& method, const Formatter& formatter) {
    const Description& description = method.description();
    QList<QStringList> rows;
    for (const Field* field : description.fields()) {
        const Term& term = *field->term;
        rows.append(
            {formatter.fieldName(term), formatter(term.label), fieldValuesText(description, *field, formatter)});
    }
    rows.append({"--solve", formatter(key::solve.label), toQt(idList(description.unknowns, &Unknown::id))});
    rows.append({"--view", formatter(Text::tr("Show")), toQt(idList(jobKindOf(method).views(), &View::id))});

    const QString title = toQt(description.id) + ": " + formatter(description.name) + " · " +
                          formatter(description.practice) + " · " + formatter(jobKindOf(method).category());
    const QString example = "gradeline calc " + toQt(description.id) + ' ' + toQt(description.example);
    return title + "\n  " + publicationText(description, formatter) + "\n  " + example + "\n\n" + alignedText(rows) +
           '\n';
}

} // namespace

int runMethods(Call& call, const Setting& setting) {
    const Standard* requested = nullptr;
    if (!call.subject().empty())
        requested = &methodNamed(call.subject());
    call.requireNothingLeft();

    for (const Standard* standard : allMethods()) {
        if (requested && standard != requested)
            continue;

        if (setting.json)
            printOut(methodJson(*standard, setting.machineFormatter).toStdString());
        else
            printOut(fieldsText(*standard, setting.formatter).toStdString());
    }
    return Calculated;
}

} // namespace gradeline
