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

/// The ids that a field of names takes, beyond its own choices.
QJsonArray otherIds(const Term& term) {
    if (term.kind == Kind::Series)
        return idArray(builtInCatalogue().all(), &Series::id);
    if (term.kind == Kind::Waivers)
        return idArray(openItemChoices(), &Choice::id);
    return term.kind == Kind::Fittings ? idArray(allFittings(), &Fitting::id) : QJsonArray();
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
    if (const QJsonArray choices = field.choices.empty() ? otherIds(term) : idArray(field.choices, &Choice::id);
        !choices.isEmpty())
        object.insert("choices", choices);
    if (field.usual)
        object.insert("default", *field.usual);
    else if (!field.choices.empty() || &term == &key::series)
        object.insert("default", toQt(field.choices.empty() ? description.series.front() : field.choices.front().id));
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
                             {"views", idArray(kindOf(method).views(), &View::id)}};
    return QJsonDocument(object).toJson(QJsonDocument::Compact) + '\n';
}

QString fieldsText(const Standard& method, const Formatter& formatter) {
    const Description& description = method.description();
    QList<QStringList> rows;
    for (const Field* field : description.fields()) {
        const Term& term = *field->term;
        QString values = admittedText(*field, formatter);
        if (const auto units = namedUnits(term); !units.empty())
            values += " [" + toQt(idList(units, &Unit::id)) + ']';
        for (const auto& id : otherIds(term))
            values += (values.isEmpty() ? "" : "; ") + id.toString();
        if (&term == &key::series || !field->choices.empty())
            values += ' ' + formatter(Message(Text::tr("Default: %1."),
                                              {std::string(field->choices.empty() ? description.series.front()
                                                                                  : field->choices.front().id)}));
        rows.append(
            {formatter.fieldName(term), formatter(term.label), values.isEmpty() ? formatter(field->help) : values});
    }
    rows.append({"--solve", formatter(key::solve.label), toQt(idList(description.unknowns, &Unknown::id))});
    rows.append({"--view", formatter(Text::tr("Show")), toQt(idList(kindOf(method).views(), &View::id))});
    return toQt(description.id) + ": " + formatter(description.name) + " · " + formatter(description.practice) + " · " +
           formatter(kindOf(method).category()) + "\n  " + publicationText(description, formatter) +
           "\n  gradeline calc " + toQt(description.id) + ' ' + toQt(description.example) + "\n\n" + alignedText(rows) +
           '\n';
}

} // namespace

int runMethods(Call& call, const Setting& setting) {
    const Standard* only = call.subject().empty() ? nullptr : &methodNamed(call.subject());
    call.requireNothingLeft();
    for (const Standard* standard : allMethods()) {
        if (!only || standard == only)
            printOut(setting.json ? methodJson(*standard, setting.machineFormatter).toStdString()
                                  : fieldsText(*standard, setting.formatter).toStdString());
    }
    return Calculated;
}

} // namespace gradeline
