#include "engine/wording/result_json.h"

#include "engine/model/standard.h"
#include "engine/model/verdict.h"
#include "engine/wording/number_text.h"
#include "engine/wording/verdict_text.h"

#include <cmath>

namespace gradeline {
namespace {

void appendJsonString(std::string& json, std::string_view text) {
    const auto needsNoEscape = [](char byte) {
        return byte != '"' && byte != '\\' && static_cast<unsigned char>(byte) >= 0x20;
    };

    json += '"';
    if (std::ranges::all_of(text, needsNoEscape)) {
        json += text;
        json += '"';
        return;
    }

    constexpr std::string_view hex = "0123456789abcdef";
    for (const char byte : text) {
        const auto code = static_cast<unsigned char>(byte);
        if (needsNoEscape(byte))
            json += byte;
        else if (code >= 0x20)
            json.append({'\\', byte});
        else
            json.append({'\\', 'u', '0', '0', hex[code / 16U], hex[code % 16U]});
    }
    json += '"';
}

/// Starts a member or an item, after a comma unless it is the first.
void startJsonItem(std::string& json) {
    if (json.back() != '{' && json.back() != '[')
        json += ',';
}

/// The key is one of our ids, which need no escaping.
void appendKey(std::string& json, std::string_view key) {
    const bool first = json.back() == '{' || json.back() == '[';
    json.append(first ? "\"" : ",\"").append(key).append("\":");
}

void appendMember(std::string& json, std::string_view key, std::string_view text) {
    appendKey(json, key);
    appendJsonString(json, text);
}

void appendMessage(std::string& json, const Message& message, const Formatter& formatter) {
    thread_local std::string text; // It keeps its capacity from one message to the next.
    text.clear();
    formatter.append(text, message);
    appendMember(json, "message", text);
}

void appendJsonNumber(std::string& json, double value) {
    if (std::isfinite(value))
        appendExact(json, value);
    else
        json += "null";
}

void appendMember(std::string& json, std::string_view key, double value) {
    appendKey(json, key);
    appendJsonNumber(json, value);
}

void appendExtras(std::string& json, const std::vector<JsonExtra>& extras) {
    for (const auto& [key, text] : extras) {
        startJsonItem(json);
        appendJsonString(json, key);
        json += ':';
        appendJsonString(json, text);
    }
}

template <class List, class Append>
void appendObjects(std::string& json, std::string_view key, const List& list, const Append& append) {
    appendKey(json, key);
    json += '[';
    for (const auto& item : list) {
        startJsonItem(json);
        json += '{';
        append(item);
        json += '}';
    }
    json += ']';
}

void appendOpenItems(std::string& json, std::string_view key, const Result& result, bool waived,
                     const Formatter& formatter) {
    std::vector<const OpenItem*> items;
    for (const OpenItem& item : result.openItems) {
        if (item.waived == waived)
            items.push_back(&item);
    }

    appendObjects(json, key, items, [&](const OpenItem* item) {
        appendMember(json, "id", item->id);
        if (item->needs)
            appendMember(json, "field", item->needs->id);
        appendMessage(json, openItemMessage(*item), formatter);
    });
}

void appendVerdict(std::string& json, const Result& result, const Formatter& formatter) {
    appendMember(json, "verdict", verdictId(result.verdict()));
    appendObjects(json, "checks", result.checks, [&](const Check& check) {
        appendMember(json, "id", check.id);
        appendKey(json, "passed");
        json += check.passed ? "true" : "false";
        appendMember(json, "value", check.value.si);
        appendMember(json, "limit", check.limit);
        appendMessage(json, checkMessage(check, formatter), formatter);
    });

    appendOpenItems(json, "not_checked", result, false, formatter);
    appendOpenItems(json, "waived", result, true, formatter);

    const auto appendRemark = [&](const Warning& remark) {
        appendMember(json, "id", remark.id);
        appendMessage(json, remark.message, formatter);
    };
    appendObjects(json, "warnings", result.warnings, appendRemark);
    appendObjects(json, "notes", result.notes, appendRemark);
}

void appendChart(std::string& json, const Chart& chart, const Formatter& formatter) {
    const auto appendLine = [&](const Message& name, const Message& tag, const std::vector<Point>& points) {
        appendMember(json, "name", formatter(name).toStdString());
        if (!tag.empty())
            appendMember(json, "tag", formatter(tag).toStdString());

        appendKey(json, "points");
        json += '[';
        for (const Point& point : points) {
            startJsonItem(json);
            json += '[';
            appendJsonNumber(json, point.x);
            json += ',';
            appendJsonNumber(json, point.y);
            json += ']';
        }
        json += ']';
    };

    std::vector<Curve> curves = chart.backdrop;
    curves.insert(curves.end(), chart.curves.begin(), chart.curves.end());

    appendMember(json, "x", chart.x.term->id);
    appendMember(json, "y", chart.y.term->id);
    appendObjects(json, "curves", curves, [&](const Curve& curve) { appendLine(curve.name, curve.tag, curve.points); });
    appendObjects(json, "markers", chart.markers,
                  [&](const Marker& marker) { appendLine(marker.name, marker.tag, {marker.at}); });
}

void appendRowCells(std::string& json, const Table& table, const Row& row, const Formatter& formatter) {
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        if (const auto* number = std::get_if<double>(&row.cells[column]))
            appendMember(json, table.columns[column]->id, *number);
        else if (const auto* message = std::get_if<Message>(&row.cells[column]))
            appendMember(json, table.columns[column]->id, formatter(*message).toStdString());
    }
}

void appendFigure(std::string& json, const NamedFigure& named, const Formatter& formatter) {
    appendMember(json, "id", named.view->id);
    if (named.figure.chart)
        appendChart(json, *named.figure.chart, formatter);
    if (named.figure.second) {
        appendKey(json, "second");
        json += '{';
        appendChart(json, *named.figure.second, formatter);
        json += '}';
    }

    appendObjects(json, "tables", named.figure.tables, [&](const Table& table) {
        appendObjects(json, "rows", table.rows, [&](const Row& row) { appendRowCells(json, table, row, formatter); });
    });
    appendObjects(json, "notes", named.figure.allNotes(),
                  [&](const Message& note) { appendMessage(json, note, formatter); });
}

} // namespace

void appendResultJson(std::string& json, const Result& result, const Formatter& formatter, std::string_view extrasKey,
                      const std::vector<JsonExtra>& extras, const std::vector<NamedFigure>& figures) {
    json += '{';
    appendMember(json, "method", result.standard->description().id);

    appendKey(json, "values");
    json += '{';
    for (const Measure& measure : result.values.all())
        appendMember(json, measure.term->id, measure.si);
    json += '}';

    appendVerdict(json, result, formatter);
    if (!figures.empty())
        appendObjects(json, "views", figures,
                      [&](const NamedFigure& figure) { appendFigure(json, figure, formatter); });

    const bool nested = !extrasKey.empty() && !extras.empty();
    if (nested) {
        appendKey(json, extrasKey);
        json += '{';
    }
    appendExtras(json, extras);
    json += nested ? "}}\n" : "}\n";
}

void appendErrorJson(std::string& json, const Error& error, const Formatter& formatter, std::size_t line,
                     const std::vector<JsonExtra>& extras) {
    json += R"({"error":{)";
    if (!error.field().empty())
        appendMember(json, "field", error.field());
    if (line > 0)
        appendMember(json, "line", static_cast<double>(line));
    appendMember(json, "message", formatter(error.message()).toStdString());
    json += '}';

    appendExtras(json, extras);
    json += "}\n";
}

} // namespace gradeline
