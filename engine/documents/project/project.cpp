#include "engine/documents/project/project.h"

#include "engine/model/keys.h"

#include <algorithm>

namespace gradeline {

const std::vector<Choice>& paperChoices() {
    static const std::vector<Choice> choices{{"a4", Text("A4")}, {"letter", Text("Letter")}};
    return choices;
}

Message Project::nameOf(std::size_t index) const {
    const QString& name = calculations[index]->name;
    return name.isEmpty() ? Message(Text::tr("Calculation %1"), {std::to_string(index + 1)})
                          : Message::verbatim(name.toStdString());
}

void Project::addSeries(SeriesPointer own) {
    std::erase_if(series, [&](const SeriesPointer& other) { return other->id == own->id; });
    series.push_back(std::move(own));
}

bool Project::uses(const Series& own) const {
    return std::ranges::any_of(calculations, [&](const CalculationPointer& calculation) {
        const auto* id = std::get_if<std::string>(calculation->value(key::series));
        return id && *id == own.id;
    });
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
