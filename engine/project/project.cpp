#include "engine/project/project.h"

#include "engine/model/keys.h"
#include "engine/model/limits.h"
#include "engine/project/examples.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

namespace gradeline {
namespace {

QString numberedName(std::size_t number) {
    return "Calculation " + QString::number(number);
}

QSet<QString> namesOfCalculations(const std::vector<CalculationPointer>& calculations) {
    QSet<QString> names;
    for (const CalculationPointer& calculation : calculations)
        names += calculation->name;
    return names;
}

bool entriesUseSeries(const Entries& entries, const Series& series) {
    const auto found = entries.find(key::series.id);
    return found != entries.end() && found->second == Entry(FieldValue(series.id));
}

void renameSeriesInEntries(Entries& entries, const std::map<std::string, std::string>& newNames) {
    const auto entry = entries.find(key::series.id);
    if (entry == entries.end())
        return;

    const auto* id = std::get_if<std::string>(std::get_if<FieldValue>(&entry->second));
    if (id && newNames.contains(*id))
        entry->second = FieldValue(newNames.at(*id));
}

} // namespace

const ChoiceTable<Paper>& paperTable() {
    static const ChoiceTable<Paper> table{{Paper::A4, {"a4", Text("A4")}}, {Paper::Letter, {"letter", Text("Letter")}}};
    return table;
}

Message Project::nameOf(std::size_t index) const {
    const QString& name = calculations[index]->name;
    return storedText(name.isEmpty() ? numberedName(index + 1) : name);
}

void Project::nameUnnamedCalculations() {
    const QSet<QString> taken = namesOfCalculations(calculations);
    std::size_t number = 0;
    for (std::size_t index = 0; index < calculations.size(); ++index) {
        if (!calculations[index]->name.isEmpty())
            continue;

        number = std::max(number, index) + 1;
        while (taken.contains(numberedName(number)))
            ++number;

        Calculation named = *calculations[index];
        named.name = numberedName(number);
        calculations[index] = std::make_shared<const Calculation>(std::move(named));
    }
}

QString Project::nameForCopy(std::size_t index, const Formatter& formatter) const {
    static const QRegularExpression ending(QStringLiteral(" \\d{1,6}$"));
    const QString& name = calculations[index]->name;
    const bool hasDefaultName = QString(name).remove(ending) == QString(numberedName(1)).remove(ending);
    if (name.isEmpty() || hasDefaultName)
        return {}; // The copy gets a number of its own.

    // A number that is part of the name, as in "DN 300", is not increased.
    const QSet<QString> taken = namesOfCalculations(calculations);
    const QString whole = formatter(nameOf(index));
    const QString bare = QString(whole).remove(ending);
    const bool endsInCounter = taken.contains(bare) || taken.contains(bare + " 1");
    const QString& base = endsInCounter ? bare : whole;
    const QString stem = base.left(limit::nameLength - 6) + u' ';

    int number = 2;
    while (taken.contains(stem + QString::number(number)))
        ++number;
    return stem + QString::number(number);
}

void Project::addSeries(SeriesPointer own) {
    std::erase_if(series, [&](const SeriesPointer& other) { return other->id == own->id; });
    series.push_back(std::move(own));
}

Project Project::startingWith(const Job& job, const Country& country, UnitSystem units) {
    Project project;
    project.add(job.start(country, units));
    project.paper = units == UnitSystem::Us ? Paper::Letter : country.paper;
    return project;
}

bool Project::uses(const Series& own) const {
    const auto rowUsesSeries = [&](const SharedRow& row) { return entriesUseSeries(row->entries, own); };
    return std::ranges::any_of(calculations, [&](const CalculationPointer& calculation) {
        return entriesUseSeries(calculation->entries, own) || std::ranges::any_of(calculation->reaches, rowUsesSeries);
    });
}

void Project::renameSeries(const std::map<std::string, std::string>& newNames) {
    for (CalculationPointer& calculation : calculations) {
        Calculation renamed = *calculation;
        renameSeriesInEntries(renamed.entries, newNames);
        for (SharedRow& shared : renamed.reaches) {
            ReachRow row = *shared;
            renameSeriesInEntries(row.entries, newNames);
            shared = SharedRow(std::move(row));
        }

        if (renamed != *calculation)
            calculation = std::make_shared<const Calculation>(std::move(renamed));
    }
}

void Project::adoptSeries(const Catalogue& catalogue) {
    for (const SeriesPointer& candidate : catalogue.all()) {
        if (candidate->own && uses(*candidate))
            addSeries(candidate);
    }
}

Catalogue Project::catalogue(Catalogue base) const {
    for (const SeriesPointer& own : series)
        base.add(own);
    return base;
}

} // namespace gradeline
