#include "engine/jobs/line/line_edits.h"

#include "engine/model/limits.h"
#include "engine/sections/shape_traits.h"
#include "engine/shared/pipe.h"
#include "engine/wording/size_text.h"
#include "engine/wording/utf8.h"

#include <QRegularExpression>

#include <cmath>

namespace gradeline {
namespace {

constexpr std::array<const Term*, 5> pipeTerms{&key::size, &key::diameter, &key::outerDiameter, &key::wall,
                                               &key::width};
constexpr std::array<const Term*, 3> fallTerms{&key::slope, &key::upstreamInvert, &key::downstreamInvert};

template <class Change>
void changeRow(Calculation& line, std::size_t index, const Change& change) {
    std::vector<SharedRow>& rows = line.reaches;
    rows.resize(std::max(rows.size(), index + 1), SharedRow({}));

    ReachRow row = *rows[index];
    change(row);
    rows[index] = SharedRow(std::move(row));
}

void release(ReachRow& row, const Term& term) {
    row.entries.erase(std::string(term.id));
}

void release(ReachRow& row, std::span<const Term* const> terms) {
    for (const Term* term : terms)
        release(row, *term);
}

Shape shapeOfRow(const Calculation& line, const ReachRow& row) {
    const auto own = row.entries.find(key::shape.id);
    if (own == row.entries.end())
        return line.shape();

    const auto* id = std::get_if<std::string>(std::get_if<FieldValue>(&own->second));
    return id ? shapeTable().valueOf(*id) : Shape::Circle;
}

Entry entryOfText(const Field& field, std::string_view text, char decimalMark, const UnitChoice& units, Shape shape) {
    Draft typed{std::string(text.substr(0, limit::nameLength)), decimalMark};
    try {
        const ShapeTraits& traits = traitsOf(shape);
        if (field.term == &key::size && traits.isNamedWithHeight()) {
            const SizeLabel label = readSizeLabel(text, {decimalMark});
            if (label.height && std::abs(*label.height - traits.heightOverWidth() * label.number) < 1.0)
                return label.number;
        }

        FieldValue value = readTyped(field, typed, units).value;
        const auto* number = std::get_if<double>(&value);
        if (!number || std::isfinite(*number))
            return value;
    } catch (const Error&) {
        // Evaluation reports why the draft is no value.
    }
    return typed;
}

/// Returns the next name that is not taken, such as M7 after M6.
std::string nextName(const std::string& last, const std::set<std::string>& taken) {
    static const QRegularExpression ending(QStringLiteral(R"(^(.*?)(\d{0,6})$)"));
    const auto parts = ending.match(toQt(last));

    for (int number = parts.captured(2).toInt() + 1;; ++number) {
        std::string name = (parts.captured(1) + QString::number(number)).toStdString();
        if (!taken.contains(name))
            return name;
    }
}

/// Returns the name of the manhole whose ground level this term gives.
const std::string& manholeAtGround(const ReachRow& row, const Term& ground) {
    return &ground == &key::upstreamGround ? row.from : row.to;
}

} // namespace

void typeIntoReach(Calculation& line, std::size_t row, const Term& term, std::string_view text, char decimalMark) {
    text = trimmed(text);
    changeRow(line, row, [&](ReachRow& own) {
        if (&term == &key::from) {
            own.from = toQt(text).left(limit::nameLength).toStdString();
        } else if (&term == &key::to) {
            own.to = toQt(text).left(limit::nameLength).toStdString();
        } else if (text.empty()) {
            release(own, term);
        } else {
            Entry entry = entryOfText(*anyField(term.id), text, decimalMark, line.units, shapeOfRow(line, own));
            own.entries.insert_or_assign(std::string(term.id), std::move(entry));
        }
    });
}

void nameNewReaches(Calculation& line, std::size_t firstNew) {
    const std::vector<SharedRow>& rows = line.reaches;
    if (firstNew >= rows.size())
        return;

    std::set<std::string> taken;
    for (const SharedRow& row : rows)
        taken.insert({row->from, row->to});

    for (std::size_t index = firstNew; index < rows.size(); ++index) {
        changeRow(line, index, [&](ReachRow& row) {
            if (row.from.empty())
                row.from = index > 0 ? rows[index - 1]->to : nextName("M", taken);
            if (row.to.empty())
                row.to = nextName(row.from, taken);
            taken.insert({row.from, row.to});
        });
    }
}

void correctGround(Calculation& line, std::size_t row, const Term& ground, std::string_view text, char decimalMark) {
    const SharedRow before = line.reaches.at(row);
    typeIntoReach(line, row, ground, text, decimalMark);

    const auto old = before->entries.find(ground.id);
    const std::string& manhole = manholeAtGround(*before, ground);
    if (old == before->entries.end() || manhole.empty() || trimmed(text).empty())
        return;

    for (std::size_t index = 0; index < line.reaches.size(); ++index) {
        for (const Term* end : {&key::upstreamGround, &key::downstreamGround}) {
            const ReachRow& other = *line.reaches[index];
            const auto level = other.entries.find(end->id);
            const bool hasOldLevel = level != other.entries.end() && level->second == old->second;
            if (manholeAtGround(other, *end) == manhole && hasOldLevel)
                typeIntoReach(line, index, *end, text, decimalMark);
        }
    }
}

void pinInReach(Calculation& line, std::size_t row, const Inputs& inputs) {
    changeRow(line, row, [&](ReachRow& own) {
        if (inputs.has(key::size))
            release(own, pipeTerms);

        for (const auto& [term, value] : inputs.all()) {
            const bool isCommonSeries =
                term == &key::series && line.value(key::series) && *line.value(key::series) == value;
            if (line.description().findField(*term) && !isCommonSeries)
                own.entries.insert_or_assign(std::string(term->id), value);
        }

        const auto isGiven = [&](const Term* term) { return own.entries.contains(term->id); };
        if (!std::ranges::all_of(fallTerms, isGiven))
            return;

        if (inputs.has(key::slope))
            release(own, key::downstreamInvert);
        else
            release(own, key::slope);
    });
}

bool isPinned(const ReachRow& row) {
    const auto has = [&](const Term* term) { return row.entries.contains(term->id); };
    return std::ranges::any_of(pipeTerms, has) || std::ranges::any_of(fallTerms, has);
}

void releaseReach(Calculation& line, std::size_t row) {
    changeRow(line, row, [](ReachRow& own) {
        release(own, pipeTerms);
        release(own, fallTerms);
    });
}

std::vector<const Term*> typedColumns(const Calculation& line) {
    const Shape shape = line.shape();
    const Term* size = &key::size;
    if (!hasUsualSeries(shape))
        size = &widthKey(shape);

    std::vector<const Term*> columns{&key::from,
                                     &key::to,
                                     &key::length,
                                     &key::upstreamGround,
                                     &key::downstreamGround,
                                     &key::population,
                                     &key::catchment,
                                     &key::inflow,
                                     &key::flow,
                                     size,
                                     &key::slope,
                                     &key::upstreamInvert,
                                     &key::downstreamInvert};

    const auto usualCount = static_cast<std::ptrdiff_t>(columns.size());
    if (line.meets({{&key::catchment}}))
        columns.push_back(line.entry(key::coverCoefficient) ? &key::coverCoefficient : &key::runoffCoefficient);

    for (const SharedRow& row : line.reaches) {
        for (const auto& [id, entry] : row->entries) {
            const Term* term = anyField(id)->term;
            if (std::ranges::count(columns, term) == 0)
                columns.push_back(term);
        }
    }

    // The further columns are moved in front of those that are designed.
    std::rotate(std::ranges::find(columns, &key::flow), columns.begin() + usualCount, columns.end());
    return columns;
}

} // namespace gradeline
