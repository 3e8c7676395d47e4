#include "engine/calculations/job_kind.h"

#include "engine/calculations/edits.h"
#include "engine/lists/list_terms.h"
#include "engine/model/validation.h"
#include "engine/views/plotting.h"
#include "engine/wording/report_text.h"
#include "engine/wording/table_text.h"
#include "engine/wording/verdict_text.h"

#include <algorithm>
#include <stdexcept>

namespace gradeline {

bool JobKind::hasMethod(const Standard& method) const {
    return std::ranges::count(methods(), &method) > 0;
}

std::vector<const Standard*> JobKind::offeredMethods() const {
    return methods();
}

const Description& JobKind::description(const Standard& method) const {
    return method.description();
}

bool JobKind::hasRows() const {
    return false;
}

const FormPlan& JobKind::formPlan() const {
    // With an empty plan, the form has the order of the description.
    static const FormPlan emptyPlan;
    return emptyPlan;
}

bool JobKind::keepsFieldVisible(const Slot& /*slot*/, const Calculation& /*calculation*/) const {
    return false;
}

Outcome JobKind::evaluate(const Calculation& calculation, const Catalogue& catalogue, Allowance& allowance) const {
    Outcome outcome;
    const Inputs inputs = activeInputs(calculation, outcome.errors);
    if (outcome.errors.empty())
        outcome.result = calculation.standard->calculate(inputs, catalogue, allowance);
    return outcome;
}

void JobKind::applyChartPoint(Calculation& calculation, const Outcome& outcome, const Inputs& point) const {
    applyPickedInputs(calculation, point, &outcome.result.value());
}

std::vector<Remedy> JobKind::remedies(const Calculation& calculation, const Outcome& outcome,
                                      const Catalogue& catalogue, Allowance& allowance) const {
    if (!outcome.result)
        return {};
    return remediesFor(calculation, *outcome.result, catalogue, allowance);
}

Calculation JobKind::startOfDesignTable(const Calculation& calculation, const Outcome& /*outcome*/,
                                        const Catalogue& /*catalogue*/) const {
    return calculation;
}

std::vector<TermGroup> JobKind::groupsOfResults(const Result& result) const {
    return {{Text::tr("Results"), result.standard->description().results}};
}

QString JobKind::summaryText(const Result& result, const Formatter& formatter) const {
    QStringList parts;
    for (const ValueLine& line : keyLines(*this, result, formatter))
        parts += formatter.symbol(*line.term) + QStringLiteral("\u00A0=\u00A0") + line.value;
    return parts.join(QStringLiteral(" · "));
}

QString JobKind::headline(const Outcome& outcome, const Formatter& formatter) const {
    return answerText(outcome.result.value(), formatter);
}

QString JobKind::shortText(const Outcome& outcome, const Formatter& formatter) const {
    return headline(outcome, formatter);
}

QString JobKind::report(const Outcome& outcome, const Formatter& formatter) const {
    const Result& result = outcome.result.value();
    return resultReport(result, summaryText(result, formatter), {}, formatter);
}

std::string JobKind::json(const Outcome& outcome, const Formatter& formatter,
                          const std::vector<JsonExtra>& extras) const {
    std::string text;
    if (outcome.result)
        appendResultJson(text, *outcome.result, formatter, {}, extras);
    else
        appendErrorJson(text, outcome.errors.front(), formatter, 0, extras);
    return text;
}

QList<QStringList> JobKind::cellsToCopy(const Outcome& outcome, const Formatter& formatter) const {
    return resultTable(outcome.result.value(), formatter);
}

std::vector<const View*> JobKind::views() const {
    return {};
}

const View* JobKind::findView(std::string_view viewId) const {
    for (const View* view : views()) {
        if (view->id == viewId)
            return view;
    }
    return nullptr;
}

const View* JobKind::usualView(const Result& /*result*/) const {
    const std::vector<const View*> all = views();
    if (all.empty())
        return nullptr;
    return all.front();
}

std::vector<std::string> JobKind::viewsToPrint(const Calculation& calculation, const Result& /*result*/) const {
    return calculation.sheetViews;
}

bool JobKind::onlyRepeatsResults(const View& view, const Result& result) const {
    return &view == usualView(result);
}

PipeTable JobKind::emptySummary(const Calculation& first, const Formatter& formatter) const {
    Terms columns{&listName, &listMethod};
    std::ranges::copy(first.description().results, std::back_inserter(columns));
    columns.push_back(&checksColumn);

    PipeTable table{category(), formatter, {columns}};
    table.formatter.units = first.units;
    return table;
}

Cell JobKind::summaryCell(const Term& column, const Result& result, const Formatter& formatter) const {
    if (&column == &checksColumn)
        return Message::verbatim(briefVerdict(result, formatter).toStdString());
    return cellOf(result.values, column);
}

std::vector<FileFormat> JobKind::fileFormats() const {
    return {};
}

Text JobKind::exportTitle() const {
    return Text::tr("Export…");
}

const JobKind* findJobKind(std::string_view id) {
    for (const JobKind* kind : allJobKinds()) {
        if (kind->id() == id)
            return kind;
    }
    return nullptr;
}

const JobKind& jobKindOf(const Standard& method) {
    for (const JobKind* kind : allJobKinds()) {
        if (kind->hasMethod(method))
            return *kind;
    }
    throw std::logic_error("No kind of job has this method.");
}

std::vector<const Standard*> allMethods() {
    std::vector<const Standard*> methods;
    for (const JobKind* kind : allJobKinds()) {
        for (const Standard* method : kind->methods()) {
            if (std::ranges::count(methods, method) == 0)
                methods.push_back(method);
        }
    }
    return methods;
}

const Standard* findMethod(std::string_view id) {
    for (const Standard* method : allMethods()) {
        if (method->description().id == id)
            return method;
    }
    return nullptr;
}

const Standard& methodNamed(std::string_view id) {
    if (const Standard* method = findMethod(id))
        return *method;

    const std::string known = idList(allMethods(), [](const Standard* method) { return method->description().id; });
    if (id.empty())
        throw Error(Error::Cause::Input, "method", {Text::tr("Name a method: %1."), {known}});
    throw unknownChoice("method", id, known);
}

} // namespace gradeline
