#include "engine/model/verdict.h"
#include "engine/views/variation.h"
#include "tests/support/support.h"

#include <set>

namespace gradeline::test {

/// Checks what a verdict and its remedies promise, on seeded random jobs of every method.
class VerdictTest : public QObject {
    Q_OBJECT

    static void forEachJob(int rounds, const std::function<void(const Result&)>& verify) {
        Random random(13);
        const int count = countFromEnvironment("GRADELINE_SWEEP", rounds);
        int verified = 0;

        for (int round = 0; round < count && !QTest::currentTestFailed(); ++round) {
            const Standard& standard = *random.oneOf(allStandards());
            if (const auto result = briefly(standard, randomJob(standard, random))) {
                verify(*result);
                ++verified;
            }
        }

        QVERIFY(verified > 0);
    }

    /// Returns the items that the job calls for and that no check covers. They are worked out from docs/methods.md, and
    /// not from the open items.
    static std::set<std::string_view> uncovered(const Result& result) {
        std::set<std::string_view> items;
        const auto callFor = [&](std::string_view item, bool called,
                                 std::initializer_list<std::string_view> checks = {}) {
            if (called && std::ranges::none_of(checks, [&](std::string_view id) { return result.findCheck(id); }))
                items.insert(item);
        };

        const auto warns = [&](std::initializer_list<std::string_view> ids) {
            return std::ranges::any_of(ids, [&](std::string_view id) { return result.warns(id); });
        };

        const bool sewer = result.family() == Family::Gravity;
        const bool main = !sewer && (result.inputs.has(key::length) || result.inputs.has(key::profile));
        const auto pump = result.inputs.pumpPoints(key::pump);
        callFor("limits", sewer, {"capacity"});
        callFor("self_cleansing", sewer && findValue(result, "flow"),
                {"min_velocity", "min_shallow_velocity", "min_slope", "deposits"});
        callFor("pressure_rating", main, {"pressure_rating"});
        callFor("pressure_rating", warns({"gravity_pipe", "above_series_rating"}));
        callFor("min_pressure", main, {"min_pressure"});
        callFor("surge", main, {"vapour"});
        callFor("surge", warns({"column_parts"}));
        const bool oneByOne = result.findCheck("vapour") && !isWaived(result.inputs.choice(key::waive), "surge");
        const bool pumped = !pump.empty() || findValue(result, "total_head") > 0.01;
        callFor("pump_trip", oneByOne && pumped && result.inputs.choice(key::pumpTrip) == "no");
        callFor("valve_closure", oneByOne && (!findValue(result, "closure_time") || (pumped && pump.empty())));
        callFor("static_head", main && !result.inputs.has(key::staticHead) && !result.inputs.has(key::deliveryLevel) &&
                                   result.findCheck("pressure_rating"));
        callFor("shut_off_head", !pump.empty() && pump.front().flow.value() > 0.0);
        callFor("formula_range", warns({"outside_range", "implausible", "transitional", "helical_part_full"}));
        callFor("steady_depth", warns({"two_depths", "unstable_fill", "air_entrainment"}));
        callFor("varied_flow", warns({"backwater", "backed_up", "outlet_submerged"}));
        callFor("pump_curve", warns({"outside_pump_curve"}));
        callFor("limits", result.checks.empty() && items.empty() && !result.warns("no_limit_flow"));

        return items;
    }

    static QByteArray describeJob(const Result& result) { return describe(*result.standard, result.inputs).toUtf8(); }

private Q_SLOTS:
    void aPassCoversAllThatTheJobCallsFor() {
        std::set<std::pair<const Standard*, Verdict>> seen;
        forEachJob(20000, [&](const Result& result) {
            seen.emplace(result.standard, result.verdict());
            QVERIFY2((result.verdict() == Verdict::Failed) == !std::ranges::all_of(result.checks, &Check::passed),
                     describeJob(result));

            for (const std::string_view item : uncovered(result)) {
                const bool waived = toQt(result.inputs.choice(key::waive)).split(';').contains(toQt(item));
                QVERIFY2(waived || result.verdict() != Verdict::Passed, item.data() + (": " + describeJob(result)));
                QVERIFY2(result.findOpenItem(item) || result.verdict() == Verdict::Failed,
                         item.data() + (": " + describeJob(result)));
            }
        });

        QCOMPARE(seen.size(), 3 * allStandards().size());
    }

    void waivingEverythingChangesNoCheck() {
        std::string all;
        for (const Choice& item : openItemChoices())
            all = withWaiver(all, item.id, true);

        forEachJob(4000, [&](const Result& result) {
            const Result waived =
                result.standard->calculate(Inputs(result.inputs).choose(key::waive, all), builtInCatalogue());
            QCOMPARE(waived.failedChecks(), result.failedChecks());
            QCOMPARE(waived.verdict(), result.failedChecks() > 0 ? Verdict::Failed : Verdict::Passed);
        });
    }

    void aRemedyPassesItsCheck() {
        std::set<std::string_view> remedied;
        forEachJob(20000, [&](const Result& result) {
            for (const Check& check : result.checks) {
                QVERIFY2(check.passed == check.advice.empty(), describeJob(result));
                // Where to lay a route is the designer's to say, so that advice has figures and no button.
                if (check.value.term != &key::leastPressureHead)
                    QVERIFY2(check.advice.arguments.empty() == check.remedies.empty(), describeJob(result));

                for (const Inputs& remedy : check.remedies) {
                    const Inputs changed = withChange(result, remedy);
                    const auto again = attempt(*result.standard, changed, builtInCatalogue());

                    // A change keeps the pump, but not the flow that was asked of it.
                    if (check.id == "pump_flow") {
                        QVERIFY2(again, describeJob(result));
                        QVERIFY2(valueOf(*again, "flow") > check.limit - 1e-5, describeJob(result));
                        continue;
                    }

                    const Check* now = again ? again->findCheck(check.id) : nullptr;
                    const QByteArray where = check.id.data() + (": " + describeJob(result)) + " -> " +
                                             describe(*result.standard, remedy).toUtf8();
                    QVERIFY2(now, where);
                    QVERIFY2(now->passed, where);
                    remedied.insert(check.id);
                }
            }
        });

        for (const std::string_view id :
             {"capacity", "deposits", "max_fill", "min_size", "min_velocity", "max_velocity", "min_slope",
              "pressure_rating", "min_pressure", "economic", "vapour"})
            QVERIFY2(remedied.contains(id), id.data());
    }
};

GRADELINE_SUBJECT(verdict, VerdictTest)

} // namespace gradeline::test

#include "verdict_test.moc"
