#pragma once

#include "engine/calculations/file_format.h"
#include "engine/calculations/form_plan.h"
#include "engine/calculations/job.h"
#include "engine/calculations/remedies.h"
#include "engine/calculations/result_groups.h"
#include "engine/tables/pipe_table.h"
#include "engine/wording/result_json.h"

namespace gradeline {

/// A kind of job, such as one sewer, a sewer with manholes, or a main. It owns all that differs between such jobs. A
/// calculation knows its kind, and the window, the sheet and the commands ask the kind.
///
/// A new kind has to give the five pure functions. The others suit a job that has one result.
class JobKind {
public:
    JobKind() = default;
    virtual ~JobKind() = default;
    Q_DISABLE_COPY_MOVE(JobKind)

    /// Projects store this id.
    [[nodiscard]] virtual std::string_view id() const = 0;
    /// Returns the heading that its methods and its table in a project's summary stand under.
    [[nodiscard]] virtual Text category() const = 0;
    /// Returns its entries of the menu New.
    [[nodiscard]] virtual std::vector<Job> jobs() const = 0;

    // What the user gives

    [[nodiscard]] virtual std::vector<const Standard*> methods() const = 0;
    [[nodiscard]] bool hasMethod(const Standard& method) const;
    /// Returns the methods that the form offers. Choosing one of another kind changes the kind of the calculation.
    [[nodiscard]] virtual std::vector<const Standard*> offeredMethods() const;
    /// Returns the fields, unknowns and results that the job has under one of its methods.
    [[nodiscard]] virtual const Description& description(const Standard& method) const;
    /// Returns whether a calculation has a table of rows beside its form.
    [[nodiscard]] virtual bool hasRows() const;
    [[nodiscard]] virtual const FormPlan& formPlan() const;
    /// Returns whether a folded field has to stay visible, because other entries make it matter.
    [[nodiscard]] virtual bool keepsFieldVisible(const Slot& slot, const Calculation& calculation) const;

    // Calculating

    /// Calculates the job. It may throw an Error, which then becomes the outcome.
    [[nodiscard]] virtual Outcome evaluate(const Calculation& calculation, const Catalogue& catalogue,
                                           Allowance& allowance) const;
    /// Gives a calculation the inputs of a point that the user has picked in a chart of its outcome.
    virtual void applyChartPoint(Calculation& calculation, const Outcome& outcome, const Inputs& point) const;
    /// Returns the changes that are offered for an outcome with an error or a failed check.
    [[nodiscard]] virtual std::vector<Remedy> remedies(const Calculation& calculation, const Outcome& outcome,
                                                       const Catalogue& catalogue, Allowance& allowance) const;
    /// Returns the calculation with one result that a design table varies.
    [[nodiscard]] virtual Calculation startOfDesignTable(const Calculation& calculation, const Outcome& outcome,
                                                         const Catalogue& catalogue) const;

    // One result

    /// Returns the few results that stand under the answer.
    [[nodiscard]] virtual Terms keyResults(const Result& result) const = 0;
    [[nodiscard]] virtual std::vector<TermGroup> groupsOfResults(const Result& result) const;
    /// Returns one line such as "DN 500 · 44 % full · 1.42 m/s".
    [[nodiscard]] virtual QString summaryText(const Result& result, const Formatter& formatter) const;

    // The whole outcome. It has findings, except for `json`.

    /// Returns the headline of the window.
    [[nodiscard]] virtual QString headline(const Outcome& outcome, const Formatter& formatter) const;
    /// Returns a few words that tell the calculation from the others of its project.
    [[nodiscard]] virtual QString shortText(const Outcome& outcome, const Formatter& formatter) const;
    /// Returns the readable text of `gradeline sheet`.
    [[nodiscard]] virtual QString report(const Outcome& outcome, const Formatter& formatter) const;
    /// Returns the JSON of `gradeline sheet`, with one line for each part. The extras go into every line.
    [[nodiscard]] virtual std::string json(const Outcome& outcome, const Formatter& formatter,
                                           const std::vector<JsonExtra>& extras) const;
    /// Returns the cells that "Copy the results" puts on the clipboard.
    [[nodiscard]] virtual QList<QStringList> cellsToCopy(const Outcome& outcome, const Formatter& formatter) const;

    // Views

    /// Returns the views in the order of their tabs.
    [[nodiscard]] virtual std::vector<const View*> views() const;
    /// Returns null if the kind has no such view.
    [[nodiscard]] const View* findView(std::string_view viewId) const;
    /// Returns the chart that suits a result best, or null if the kind has no views.
    [[nodiscard]] virtual const View* usualView(const Result& result) const;

    // The sheet, the summary of a project, and files

    /// Returns the ids of the views that the sheet prints. The first one stands on its first page.
    [[nodiscard]] virtual std::vector<std::string> viewsToPrint(const Calculation& calculation,
                                                                const Result& result) const;
    /// Returns whether the tables of the view on the first page only repeat the results, and so are not printed.
    [[nodiscard]] virtual bool onlyRepeatsResults(const View& view, const Result& result) const;
    /// Returns the table of a project's summary, without rows. Its first columns are the name and the method.
    [[nodiscard]] virtual PipeTable emptySummary(const Calculation& first, const Formatter& formatter) const;
    [[nodiscard]] virtual Cell summaryCell(const Term& column, const Result& result, const Formatter& formatter) const;
    [[nodiscard]] virtual std::vector<FileFormat> fileFormats() const;
    /// Returns the entry of the menu File that writes one of these formats.
    [[nodiscard]] virtual Text exportTitle() const;
};

/// This is the registry. It is defined in engine/jobs/registry.cpp, which is the only file that names all kinds.
const std::vector<const JobKind*>& allJobKinds();
/// Returns null if there is no such kind.
const JobKind* findJobKind(std::string_view id);
/// Returns the kind that `gradeline calc` takes for a method, which is the first one that has it.
const JobKind& jobKindOf(const Standard& method);

/// Returns the methods of all kinds, each once.
std::vector<const Standard*> allMethods();
/// Returns null if there is no such method.
const Standard* findMethod(std::string_view id);
/// Throws an Error that lists the methods if there is no such one.
const Standard& methodNamed(std::string_view id);

} // namespace gradeline
