#include "engine/project/project_table.h"
#include "engine/shared/fields.h"
#include "tests/support/driver.h"
#include "ui/printing/calculation_sheet.h"

#include <QTabBar>

namespace gradeline::test {
namespace {

/// This method has no pipe. It calculates the velocity of a flow through an area.
class Continuity : public Standard {
public:
    Continuity()
        : Standard({.id = "continuity",
                    .family = Family::Other,
                    .name = Text("Continuity"),
                    .parts = {slotOf({.term = &key::flow}, {}, true), slotOf({.term = &key::area}, {}, true)},
                    .unknowns = {{"velocity", key::velocity.label}},
                    .results = {&key::velocity}}) {}

    [[nodiscard]] Working explain(const Result& result) const override {
        Working working(result.values);
        working.show(key::velocity, "flow/area");
        return working;
    }

protected:
    void solve(Result& result, const Catalogue& /*catalogue*/) const override {
        result.values.set(key::velocity, result.values.at(key::flow) / result.values.at(key::area));
        result.unknown = description().unknowns.data();
        result.answer = &key::velocity;
    }
};

/// This kind gives only what every kind of job has to give.
class ContinuityKind : public JobKind {
public:
    [[nodiscard]] std::string_view id() const override { return "continuity"; }
    [[nodiscard]] Text category() const override { return Text("Basics"); }
    [[nodiscard]] std::vector<Job> jobs() const override { return {}; }
    [[nodiscard]] std::vector<const Standard*> methods() const override { return {&m_method}; }
    [[nodiscard]] Terms keyResults(const Result& /*result*/) const override { return {&key::area}; }

    [[nodiscard]] Calculation example() const {
        Calculation calculation;
        calculation.kind = this;
        calculation.standard = &m_method;
        calculation.entries = {{"flow", FieldValue(0.3)}, {"area", FieldValue(0.2)}};
        return calculation;
    }

private:
    Continuity m_method;
};

} // namespace

/// Follows the recipe for a new kind of job in docs/architecture.md. The window and the sheets need no change for it.
class JobKindTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aNewKindIsEditedInTheWindow() {
        const ContinuityKind kind;
        const Driver app;
        app.window().openCalculation(kind.example());
        settle();
        QCOMPARE(app.text("answer"), "Velocity: 1.5 m/s");

        app.type("flow", "500");
        QCOMPARE(app.text("answer"), "Velocity: 2.5 m/s");
        QCOMPARE(app.find<QTabBar>("views").tabText(0), "Working");
    }

    void aNewKindIsPrintedAndSummed() {
        const ContinuityKind kind;
        Project project;
        project.add(kind.example());

        const QStringList pages = pdfPages(calculationSheet(project, 0, builtInCatalogue(), {}).pdf());
        QVERIFY2(pages.front().contains("Velocity: 1.5 m/s"), qPrintable(pages.front()));

        const QList<QStringList> summary = projectTables(project, builtInCatalogue(), {}).at(0).texts();
        QCOMPARE(summary.at(1).at(2), "1.50");
    }

    void choosingAMethodOfAnotherKindChangesTheKind() {
        const Driver app;
        QCOMPARE(app.document().kind().id(), "sewer");

        app.choose("method", "colebrook");
        QCOMPARE(app.document().kind().id(), "main");

        app.trigger("line");
        app.choose("method", "manning");
        QCOMPARE(app.document().kind().id(), "line");
    }
};

GRADELINE_SUBJECT(job_kind, JobKindTest)

} // namespace gradeline::test

#include "job_kind_test.moc"
