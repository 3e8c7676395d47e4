#include "engine/lists/pasted_points.h"

#include "engine/lists/pipe_list.h"
#include "engine/model/keys.h"
#include "engine/wording/names.h"
#include "engine/wording/number_text.h"
#include "engine/wording/unit_names.h"
#include "engine/wording/utf8.h"

#include <algorithm>

namespace gradeline {
namespace {

bool isWord(const QString& text) {
    return !text.isEmpty() && readNumber(text.toStdString(), {}).status == NumberReading::Status::Malformed;
}

/// The heading's unit, or the whole of it if it is only a unit. H is a head, and no hour.
std::string unitIn(const QString& heading) {
    const std::string text = heading.toStdString();
    const Heading read = pipeVocabulary().read(text);
    return read.unit.empty() && kindOfUnit(text) && text != "H" ? text : read.unit;
}

/// Where a column of the grid stands among pasted headings: by its unit, or else by its symbol.
qsizetype placeAmong(const QStringList& headings, const Term& column, const Formatter& formatter) {
    auto found = std::ranges::find_if(
        headings, [&](const QString& heading) { return kindOfUnit(unitIn(heading)) == column.kind; });
    if (found == headings.end())
        found = std::ranges::find_if(headings, [&](const QString& heading) {
            return toQt(pipeVocabulary().read(heading.toStdString()).name)
                       .compare(formatter.symbol(column), Qt::CaseInsensitive) == 0;
        });
    return found == headings.end() ? -1 : found - headings.begin();
}

/// For two columns of one kind, whose units do not tell them apart.
qsizetype placeByName(const QStringList& headings, const Term& column) {
    const auto found = std::ranges::find_if(headings, [&](const QString& heading) {
        const QString name = foldedName(pipeVocabulary().read(heading.toStdString()).name);
        return isCalled(column.label, name) || name == foldedName(column.id) ||
               name == foldedName(std::string_view(column.symbol.source())) ||
               isCalled(&column == &key::distance ? Text::tr("Chainage") : Text::tr("Level"), name);
    });
    return found == headings.end() ? -1 : found - headings.begin();
}

/// The first text in a column, which may be its heading. It is empty for an empty column.
QString firstTextOf(const QStringList& headings, const QList<QStringList>& rows, qsizetype column) {
    QString text = headings[column];
    for (auto row = rows.begin(); text.isEmpty() && row != rows.end(); ++row)
        text = row->value(column);
    return text;
}

} // namespace

PastedPoints pastedPoints(QList<QStringList> rows, const PointColumns& columns, const Formatter& formatter) {
    QStringList headings(rows.front().size());
    while (rows.size() > 1 && isWord(rows.front().value(0)) && isWord(rows.front().value(1))) {
        const QStringList line = rows.takeFirst();
        for (qsizetype at = 0; at < std::min(line.size(), headings.size()); ++at)
            headings[at] = (headings[at] + u' ' + line[at]).trimmed();
    }
    std::array places{placeAmong(headings, *columns[0], formatter), placeAmong(headings, *columns[1], formatter)};
    if (columns[0]->kind == columns[1]->kind) {
        places = {placeByName(headings, *columns[0]), placeByName(headings, *columns[1])};
        if (headings.size() > 2 && std::ranges::min(places) < 0) // Any of them might be the ground, so they are refused
            return {rows};
    }
    places[0] = places[0] >= 0 ? places[0] : qsizetype{places[1] == 0};
    places[1] = places[1] >= 0 ? places[1] : qsizetype{places[0] == 0};

    PastedPoints points{QList<QStringList>(rows.size())};
    for (std::size_t column = 0; column < places.size(); ++column) {
        const std::string unitText = unitIn(headings.value(places[column]));
        const Unit* unit = unitText.empty() ? nullptr : unitNamed(columns[column]->kind, unitText);
        points.units[column] = unit;
        // Any other unit stays with its numbers, which are then converted or refused.
        const QString ending = unit || unitText.empty() ? QString() : u' ' + toQt(unitText);
        for (qsizetype row = 0; row < rows.size(); ++row)
            points.rows[row] += rows[row].value(places[column]) + ending;
    }

    for (qsizetype column = 0; column < headings.size(); ++column) {
        if (std::ranges::count(places, column) == 0)
            points.leftOut += firstTextOf(headings, rows, column);
    }
    points.leftOut.removeAll(QString());
    return points;
}

} // namespace gradeline
