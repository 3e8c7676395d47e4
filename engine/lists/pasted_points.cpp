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

/// Returns the unit of a heading, or the whole heading if it is only a unit. H is a head, and not an hour.
std::string unitIn(const QString& heading) {
    const std::string text = heading.toStdString();
    const Heading read = pipeVocabulary().read(text);
    if (read.unit.empty() && kindOfUnit(text) && text != "H")
        return text;
    return read.unit;
}

/// Finds a column of the grid among pasted headings by its unit, or else by its symbol. Returns -1 if it is not there.
qsizetype findByUnitOrSymbol(const QStringList& headings, const Term& column, const Formatter& formatter) {
    const auto hasUnit = [&](const QString& heading) { return kindOfUnit(unitIn(heading)) == column.kind; };
    const auto hasSymbol = [&](const QString& heading) {
        const QString name = toQt(pipeVocabulary().read(heading.toStdString()).name);
        return name.compare(formatter.symbol(column), Qt::CaseInsensitive) == 0;
    };

    auto found = std::ranges::find_if(headings, hasUnit);
    if (found == headings.end())
        found = std::ranges::find_if(headings, hasSymbol);
    return found == headings.end() ? -1 : found - headings.begin();
}

/// Finds a column by its name, or returns -1. This serves two columns of one kind, whose units do not tell them apart.
qsizetype findByHeadingName(const QStringList& headings, const Term& column) {
    const Text commonLabel = &column == &key::distance ? Text::tr("Chainage") : Text::tr("Level");
    const auto found = std::ranges::find_if(headings, [&](const QString& heading) {
        const QString name = foldedName(pipeVocabulary().read(heading.toStdString()).name);
        return matchesInAnyLanguage(column.label, name) || name == foldedName(column.id) ||
               name == foldedName(std::string_view(column.symbol.source())) || matchesInAnyLanguage(commonLabel, name);
    });
    return found == headings.end() ? -1 : found - headings.begin();
}

/// Returns the first text in a column, which may be its heading. It is empty for an empty column.
QString firstTextOf(const QStringList& headings, const QList<QStringList>& rows, qsizetype column) {
    QString text = headings[column];
    for (auto row = rows.begin(); text.isEmpty() && row != rows.end(); ++row)
        text = row->value(column);
    return text;
}

/// Removes the rows of words from the top of a block, and joins them into one heading for each column.
QStringList extractPastedHeadings(QList<QStringList>& rows) {
    QStringList headings(rows.front().size());
    while (rows.size() > 1 && isWord(rows.front().value(0)) && isWord(rows.front().value(1))) {
        const QStringList line = rows.takeFirst();
        for (qsizetype at = 0; at < std::min(line.size(), headings.size()); ++at)
            headings[at] = (headings[at] + u' ' + line[at]).trimmed();
    }
    return headings;
}

} // namespace

PastedPoints pastedPoints(QList<QStringList> rows, const PointColumns& columns, const Formatter& formatter) {
    const QStringList headings = extractPastedHeadings(rows);

    std::array places{findByUnitOrSymbol(headings, *columns[0], formatter),
                      findByUnitOrSymbol(headings, *columns[1], formatter)};
    if (columns[0]->kind == columns[1]->kind) {
        places = {findByHeadingName(headings, *columns[0]), findByHeadingName(headings, *columns[1])};

        // Any of the columns might be the ground, so they are refused.
        if (headings.size() > 2 && std::ranges::min(places) < 0)
            return {rows};
    }

    // A column that was not found is the first one that the other column leaves free.
    if (places[0] < 0)
        places[0] = places[1] == 0 ? 1 : 0;
    if (places[1] < 0)
        places[1] = places[0] == 0 ? 1 : 0;

    PastedPoints points{QList<QStringList>(rows.size())};
    for (std::size_t column = 0; column < places.size(); ++column) {
        const std::string unitText = unitIn(headings.value(places[column]));
        if (!unitText.empty())
            points.units[column] = unitNamed(columns[column]->kind, unitText);

        // Any other unit stays with its numbers, which are then converted or refused.
        QString ending;
        if (!points.units[column] && !unitText.empty())
            ending = u' ' + toQt(unitText);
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
