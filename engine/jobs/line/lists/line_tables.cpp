#include "engine/jobs/line/lists/line_tables.h"

#include "engine/lines/line_description.h"
#include "engine/lists/list_terms.h"
#include "engine/model/limits.h"
#include "engine/standards/registry.h"
#include "engine/wording/trade_words.h"
#include "engine/wording/utf8.h"

#include <QRegularExpression>

#include <set>

namespace gradeline {
namespace {

std::vector<const Term*> lineTerms() {
    std::vector<const Term*> terms{&listMethod,    &listName,           &key::from,         &key::to,
                                   &key::fill,     &key::depth,         &key::flowRatio,    &key::velocity,
                                   &key::gradient, &key::fullFlow,      &key::fullVelocity, &key::shearStress,
                                   &key::froude,   &key::pressureRating};
    terms.insert(terms.end(), reachResults.begin(), reachResults.end());
    for (const Standard* standard : allStandards()) {
        if (standard->description().family != Family::Gravity)
            continue;
        for (const Field* field : lineDescription(*standard).fields()) {
            if (std::ranges::count(terms, field->term) == 0)
                terms.push_back(field->term);
        }
    }

    terms.push_back(&listKey::manhole);
    for (const Field& field : listOnlyFields())
        terms.push_back(field.term);
    return terms;
}

/// Two tables may encode the accents and spaces of one name differently.
std::string shortenedName(const QString& name) {
    QString plain = name.normalized(QString::NormalizationForm_C);
    plain.replace(QChar::Nbsp, u' ');
    return plain.trimmed().left(limit::nameLength).toStdString();
}

bool hasColumn(const ListTable& table, const Term& term) {
    return table.columnOf(term).has_value();
}

bool namesManholes(const ListTable& table) {
    return hasColumn(table, listKey::manhole) || hasColumn(table, listName);
}

ListKind kindOfTable(const ListTable& table) {
    if (hasColumn(table, key::from))
        return ListKind::Reaches;

    const bool hasManhole = hasColumn(table, listKey::manhole);
    if (hasManhole && hasColumn(table, key::to))
        return ListKind::ManholesWithPipes;

    // Only a distance shows that the rows follow each other along the line.
    const bool hasChainage = hasColumn(table, listKey::chainage);
    const bool hasLength = hasColumn(table, key::length);
    const bool isChainOfManholes = hasManhole && (hasChainage || hasLength);
    const bool isChainOfNames = !hasManhole && hasColumn(table, listName) && hasChainage && !hasLength;
    if (isChainOfManholes || isChainOfNames)
        return ListKind::ManholeChain;
    return ListKind::Reaches;
}

bool looksLikeManholes(const ListTable& table) {
    if (!namesManholes(table) || hasColumn(table, key::to))
        return false;

    return std::ranges::any_of(table.columns(), [&](const ListColumn& column) {
        if (!column.term)
            return false;
        return isManholeValue(*column.term) || (isSummedLoad(*column.term) && hasColumn(table, listKey::manhole));
    });
}

bool looksLikeReaches(const ListTable& table) {
    if (hasColumn(table, key::to))
        return true;
    return hasColumn(table, listName) && hasColumn(table, key::length) && !looksLikeManholes(table);
}

std::set<std::string> manholeNamesIn(ListTable& table, ListKind kind) {
    std::set<std::string> names;
    for (ListRow row; table.next(row);) {
        const auto [from, to] = manholesOfReach(table, row);
        names.insert({kind == ListKind::Reaches ? from : nameOfManhole(table, row), to});
    }

    table.rewind();
    names.erase("");
    return names;
}

using SheetTest = std::function<bool(ListTable&)>;

/// Returns the first sheet other than that of `known` that passes the test, or null if there is none.
std::unique_ptr<ListTable> findOtherSheet(QIODevice& device, const ListTable& known, ListOptions options,
                                          const SheetTest& test) {
    constexpr std::size_t maximumSheetsTried = 20;
    const std::vector<std::string>& sheets = known.sheets();

    for (std::size_t index = 0; index < std::min(sheets.size(), maximumSheetsTried); ++index) {
        if (sheets[index] == known.sheet())
            continue;

        options.sheet = sheets[index];
        try {
            auto table = std::make_unique<ListTable>(device, lineVocabulary(), options);
            if (test(*table))
                return table;
        } catch (const Error&) {
            continue; // This sheet holds something else than a list.
        }
    }
    return nullptr;
}

/// A choice by place, such as #3, is for one table only.
ListOptions optionsForManholes(ListOptions options, const ManholeSource& source) {
    std::erase_if(options.columns, [](const ColumnChoice& choice) { return choice.heading.starts_with('#'); });
    options.columns.insert(options.columns.end(), source.columns.begin(), source.columns.end());
    options.sheet = source.sheet;
    return options;
}

std::unique_ptr<ListTable> openManholes(QIODevice& device, const LineTables& tables, const ListOptions& options,
                                        const ManholeSource& source) {
    if (source.sheet == ManholeSource::noSheet && !source.file)
        return nullptr;

    if (source.file || !source.sheet.empty()) {
        try {
            return std::make_unique<ListTable>(source.file ? *source.file : device, lineVocabulary(), options);
        } catch (const Error& error) {
            const std::string_view field = error.field() == "sheet" ? "manhole_sheet" : "manhole_list";
            throw Error(error.cause(), field, error.message());
        }
    }

    if (tables.reaches->sheets().size() < 2)
        return nullptr;

    const std::set<std::string> wanted = manholeNamesIn(*tables.reaches, tables.kind);
    return findOtherSheet(device, *tables.reaches, options, [&](ListTable& table) {
        const auto isWanted = [&](const std::string& name) { return wanted.contains(name); };
        return looksLikeManholes(table) && std::ranges::any_of(manholeNamesIn(table, ListKind::Manholes), isWanted);
    });
}

} // namespace

const Vocabulary& lineVocabulary() {
    static const Vocabulary vocabulary(lineTerms(), lineListWords());
    return vocabulary;
}

LineTables LineTables::open(QIODevice& device, const ListOptions& options, const ManholeSource& manholeSource) {
    LineTables tables;
    tables.reaches = std::make_unique<ListTable>(device, lineVocabulary(), options);

    // The sheet with the most known columns may be that of the manholes.
    if (options.sheet.empty() && looksLikeManholes(*tables.reaches)) {
        if (auto other = findOtherSheet(device, *tables.reaches, options, looksLikeReaches))
            tables.reaches = std::move(other);
    }
    tables.kind = kindOfTable(*tables.reaches);

    tables.manholes = openManholes(device, tables, optionsForManholes(options, manholeSource), manholeSource);
    return tables;
}

std::vector<Error> LineTables::headerFaults() const {
    std::vector<Error> faults = reaches->headerFaults();
    if (manholes) {
        for (const Error& fault : manholes->headerFaults())
            faults.push_back(ofManholeTable(fault));
    }

    std::ranges::copy(missingColumns(), std::back_inserter(faults));
    return faults;
}

std::vector<Error> LineTables::missingColumns() const {
    std::vector<Error> faults;
    const bool hasFrom = hasColumn(*reaches, key::from);
    const bool namesEnds = hasFrom ? hasColumn(*reaches, key::to) : hasColumn(*reaches, listName);
    if (kind == ListKind::Reaches && !namesEnds)
        faults.push_back(Error::input(
            hasFrom ? key::to : key::from,
            {Text::tr("The list needs the columns %1 and %2, with the names of the manholes."), {key::from, key::to}}));

    if (manholes && !namesManholes(*manholes))
        faults.push_back(ofManholeTable(
            Error::input(listKey::manhole, {Text::tr("The column %1, with the names of the manholes, is missing."),
                                            {listKey::manhole}})));
    return faults;
}

std::pair<std::string, std::string> manholesOfReach(const ListTable& table, const ListRow& row) {
    if (hasColumn(table, key::from) || kindOfTable(table) == ListKind::ManholesWithPipes)
        return {shortenedName(toQt(table.cell(row, key::from))), shortenedName(toQt(table.cell(row, key::to)))};

    static const QRegularExpression dash(QStringLiteral("->|[-–—→]"));
    const QStringList ends = toQt(table.cell(row, listName)).split(dash);
    if (ends.size() != 2)
        return {};
    return {shortenedName(ends[0]), shortenedName(ends[1])};
}

std::string nameOfManhole(const ListTable& table, const ListRow& row) {
    const Term& column = hasColumn(table, listKey::manhole) ? listKey::manhole : listName;
    return shortenedName(toQt(table.cell(row, column)));
}

Message ofManholeTable(Message message) {
    return {inManholeTable, {std::move(message)}};
}

Error ofManholeTable(const Error& error) {
    return {error.cause(), error.field(), ofManholeTable(error.message())};
}

} // namespace gradeline
