#include "engine/jobs/line/line_kind.h"
#include "engine/jobs/line/section/scaled_section.h"
#include "engine/lines/line.h"
#include "engine/lines/line_description.h"
#include "engine/lines/links.h"
#include "engine/views/variation.h"
#include "tests/support/lists.h"
#include "tests/support/support.h"

namespace gradeline::test {

/// Compares the flows and levels of lines with calculations by hand, and checks what holds on any ground.
class LineTest : public QObject {
    Q_OBJECT

    /// Makes a line from a method with its options, and from rows such as "A B --length 50m".
    static Line lineOf(const std::string& call, const std::vector<std::string>& rows) {
        const auto& standard = dynamic_cast<const SewerStandard&>(standardNamed(call.substr(0, call.find(' '))));
        const auto read = [&](const std::string& text) {
            const std::size_t first = text.find("--");
            if (first == std::string::npos)
                return Inputs();
            return readOptions(lineDescription(standard), optionsIn(text.substr(first))).inputs;
        };

        Line line{&standard, read(call)};
        for (const std::string& row : rows)
            line.reaches.push_back({row.substr(0, 1), row.substr(2, 1), read(row)});

        return line;
    }

    static DesignedLine designed(const std::string& call, const std::vector<std::string>& rows) {
        return designLine(lineOf(call, rows), builtInCatalogue());
    }

    static double valueAt(const DesignedLine& line, std::size_t row, std::string_view id) {
        return valueOf(resultAt(line, row), id);
    }
    static QString faultAt(const DesignedLine& line, std::size_t row) {
        return english(line.reaches.at(row).error.value().message());
    }

    /// Makes a tree of reaches on ground that mostly falls to the outfall.
    static Line randomLine(Random& random) {
        const std::string rules =
            random.oneOf(std::array{"method", "sp32", "tcvn7957", "ten-states", "tractive", "fr1977"});
        Line line = lineOf(random.oneOf(std::array{"a110", "manning", "korsis", "pavlovsky"}) +
                               std::string(" --series concrete --rules ") + rules +
                               (rules == "fr1977" ? " --sewer storm" : " --sewer foul") +
                               " --per-capita 200l/d --peak-rule harmon --join " +
                               random.oneOf(std::array{"crowns", "inverts", "water"}),
                           {});
        line.common.set(key::minCover(metres(random.between(0.8, 2.0))));
        std::vector<double> grounds{100.0};

        for (std::size_t manhole = 1; manhole < 10; ++manhole) {
            const std::size_t below = random.chance(0.7) ? manhole - 1 : random.below(manhole);
            const double length = random.between(15, 120);
            const double groundSlope = random.chance(0.15) ? random.between(0.1, 0.4) : random.between(-0.01, 0.03);
            grounds.push_back(grounds[below] + length * groundSlope);
            line.reaches.push_back({std::to_string(manhole), std::to_string(below),
                                    Inputs()
                                        .set(key::length(metres(length)))
                                        .set(key::upstreamGround(metres(grounds.back())))
                                        .set(key::downstreamGround(metres(grounds[below])))
                                        .set(key::population(random.logBetween(300, 3000)))
                                        .set(key::inflow(litresPerSecond(random.logBetween(0.5, 40))))});
        }

        return line;
    }

    static bool passesWithoutRounding(const Check& check) {
        if (check.sense == Check::Sense::AtMost)
            return check.value.si <= check.limit * (1 + 1e-9);
        return check.value.si >= check.limit * (1 - 1e-9);
    }

    /// Says whether a reach with these inverts keeps the cover and the joining rule, and passes its own checks without
    /// any allowance for rounding.
    static bool couldLie(const DesignedLine& line, const DesignedReach& reach, double upper, double lower) {
        const Result& laid = reach.result.value();
        const auto result = attempt(
            *laid.standard,
            Inputs(laid.inputs).set(key::upstreamInvert(metres(upper))).set(key::downstreamInvert(metres(lower))),
            builtInCatalogue());
        if (!result || !findValue(*result, "depth") || valueOf(*result, "flow_ratio") > 1.0 + 1e-9)
            return false;

        const double neededDepth = reach.given.get(key::minCover).value().value() + laid.pipe.bore.value();
        const bool lacksCover = valueOf(laid, "upstream_ground") - upper < neededDepth - 1e-9 ||
                                valueOf(laid, "downstream_ground") - lower < neededDepth - 1e-9;
        if (lacksCover || !std::ranges::all_of(result->checks, passesWithoutRounding))
            return false;

        const std::string_view join = reach.given.choice(key::join);
        const auto joiningHeight = [&](const Result& pipe) {
            if (join == "inverts")
                return 0.0;
            return valueOf(pipe, join == "water" ? "depth" : "diameter");
        };

        return std::ranges::all_of(reach.above, [&](std::size_t other) {
            const double invert = valueAt(line, other, "downstream_invert");
            return upper <= invert + 1e-9 &&
                   upper + joiningHeight(*result) <= invert + joiningHeight(resultAt(line, other)) + 1e-9;
        });
    }

    /// Says whether a reach could lie higher by a little more than the millimetres that levels are rounded to. Where
    /// water levels join, a pipe could start higher by being steeper than it has to be. The rule of the minimum slope
    /// forbids that.
    static bool couldLieHigher(const DesignedLine& line, const DesignedReach& reach) {
        constexpr double step = 0.003;
        const double upper = valueOf(reach.result.value(), "upstream_invert");
        const double lower = valueOf(reach.result.value(), "downstream_invert");
        if (couldLie(line, reach, upper + step, lower + step) || couldLie(line, reach, upper, lower + step))
            return true;
        return reach.given.choice(key::join) != "water" && couldLie(line, reach, upper + step, lower);
    }

    /// Makes a line with any pipe and load that one sewer could be given. Its levels and pinned values lie anywhere in
    /// their ranges.
    static Line extremeLine(Random& random) {
        Line line = randomLine(random);
        line.reaches.resize(3);
        const Description& description = lineDescription(*line.standard);
        const Inputs pipe = randomInputs(*line.standard, random, random.chance(0.5));
        line.common = {};

        for (const auto& [term, value] : pipe.all()) {
            if (!description.findField(*term) || !random.chance(0.9))
                continue;

            if (random.chance(0.7))
                line.common.assign(*term, value);
            else
                line.reaches[random.below(3)].inputs.assign(*term, value);
        }

        line.common.set({&key::perCapita, 2e-6}).erase(key::peakRule).set(key::peakFactor(2.0));
        for (const Term* term : std::initializer_list<const Term*>{
                 &key::upstreamInvert, &key::downstreamInvert, &key::slope, &key::upstreamGround, &key::outfallLevel,
                 &key::minCover, &key::inflow, &key::flow, &key::length}) {
            const Range range = description.findField(*term)->range;
            if (random.chance(0.15))
                line.reaches[random.below(3)].inputs.set(
                    {term, random.oneOf(std::array{range.least, range.most, 0.0, 1e-12, random.between(95, 105)})});
        }

        return line;
    }

    static void checkWhatIsShown(const DesignedLine& line) {
        const DrawingDevice device{3780.0, 11.0,
                                   [](const QString& text) { return 6.0 * static_cast<double>(text.size()); }};
        for (const ScaledSection& section : sectionsOnPaper(line, {1000.0, 200.0}, device, {})) {
            QVERIFY(section.height < 1000.0);
            QVERIFY(std::ranges::all_of(section.drawing.lines, [](const DrawnLine& drawn) {
                return std::isfinite(drawn.points.back().manhattanLength());
            }));
        }

        for (const DesignedReach& reach : line.reaches) {
            QVERIFY(reach.result.has_value() != reach.error.has_value());

            if (!reach.result)
                continue;

            QVERIFY(std::ranges::all_of(reach.result->values.all(),
                                        [](const Measure& measure) { return std::isfinite(measure.si); }));
            QVERIFY(reach.result->findCheck(checkId::flooding) || reach.result->findOpenItem(itemId::flooding));
            QVERIFY(!reach.result->standard->explain(*reach.result).steps().empty());
        }
    }

private Q_SLOTS:
    void aSlightlySmallerBoxFailsTheOrderOfSizes() {
        const DesignedLine line = designed("manning --shape box --width 300mm --length 50m --flow 20l/s",
                                           {"A B --height 200mm --upstream-invert 10m --downstream-invert 9.75m",
                                            "B C --height 185mm --upstream-invert 9.75m --downstream-invert 9.5m"});

        // An area of 0.0555 m² follows one of 0.0600 m².
        QVERIFY(!resultAt(line, 1).findCheck("size_order")->passed);
    }

    void anyLineGivesFiniteValuesOrNamedErrors() {
        Random random(16);
        int results = 0;
        for (int round = 0; round < countFromEnvironment("GRADELINE_SWEEP", 40000) / 10; ++round) {
            const Line line = extremeLine(random);
            QString where = describe(*line.standard, line.common);
            for (const LineReach& reach : line.reaches)
                where += '\n' + describe(*line.standard, reach.inputs);

            bool isDesigned = false;
            try {
                const DesignedLine all = designLine(line, builtInCatalogue());
                isDesigned = true;
                if (all.reaches.front().result)
                    ++results;

                checkWhatIsShown(all);
            } catch (const Error& error) {
                // Only the design may refuse the line. Its drawing and its working must not throw.
                QVERIFY2(!isDesigned, qPrintable(where));
                QVERIFY2(!error.field().empty(), qPrintable(where));
            } catch (const std::exception& other) {
                QFAIL(qPrintable(other.what() + (": " + where)));
            }

            QVERIFY2(!QTest::currentTestFailed(), qPrintable(where));
        }

        QVERIFY(results > 100);
    }

    void onAnyGroundALinePassesAndLiesAsHighAsItCan() {
        Random random(13);
        for (int round = 0; round < countFromEnvironment("GRADELINE_SWEEP", 40000) / 100; ++round) {
            const Line line = randomLine(random);
            const DesignedLine all = designLine(line, builtInCatalogue());
            QCOMPARE(all.reaches.size(), line.reaches.size());

            for (const DesignedReach& reach : all.reaches) {
                QVERIFY2(reach.result, qPrintable(describe(*line.standard, reach.given)));

                const Result& result = reach.result.value();
                const QByteArray where =
                    (describe(*line.standard, result.inputs) + toQt(reach.given.choice(key::join))).toUtf8();

                for (const Check& check : result.checks)
                    QVERIFY2(check.passed || check.id == checkId::flooding, where + check.id.data());
                QVERIFY2(couldLie(all, reach, valueOf(result, "upstream_invert"), valueOf(result, "downstream_invert")),
                         where);

                // The rule for air in a steep pipe is kept on the safe side.
                if (result.inputs.choice(key::rules) != "tractive")
                    QVERIFY2(!couldLieHigher(all, reach), where);
            }
        }
    }

    void theOrderOfTheRowsDoesNotMatter() {
        Random random(14);
        for (int round = 0; round < 40; ++round) {
            Line line = randomLine(random);
            const DesignedLine before = designLine(line, builtInCatalogue());
            for (LineReach& reach : line.reaches)
                std::swap(reach, line.reaches[random.below(line.reaches.size())]);

            for (const DesignedReach& reach : designLine(line, builtInCatalogue()).reaches)
                QVERIFY(reach.result.value().values.all() == resultAt(before, std::stoul(reach.from) - 1).values.all());
        }
    }

    void peaksDoNotAdd() {
        const std::string level = " --length 50m --upstream-ground 10m --downstream-ground 10m";
        const DesignedLine foul = designed("manning --per-capita 432l/d --peak-rule harmon",
                                           {"A C --population 4000" + level, "B C --population 4000" + level,
                                            "C D --population 1000 --inflow 5l/s" + level});
        COMPARE_NEAR(valueAt(foul, 2, "flow"), 3.0 * 0.045 + 0.005, 1e-12);

        const DesignedLine storm = designed(
            "manning --runoff-coefficient 0.5 --inlet-time 5min --rain 5min:400l/s/ha;20min:100l/s/ha",
            {"A B --catchment 1ha" + level, "B C --catchment 1ha --runoff-coefficient 1" + level, "C D" + level});
        const double minutes = 5.0 + 50.0 / valueAt(storm, 0, "velocity") / 60.0;
        COMPARE_NEAR(valueAt(storm, 1, "flow"), 1.5 * 2.0 / minutes, 1e-12);

        // The longer rain of the last reach would give less flow.
        QCOMPARE(valueAt(storm, 2, "flow"), valueAt(storm, 1, "flow"));
    }

    void waterUnderPressureRisesByFrictionAndManholeLoss() {
        const DesignedLine line =
            designed("manning --manning-n 0.013 --outfall-level 13m --manhole-loss 0.5 --diameter 400mm --length 60m",
                     {"A B --upstream-invert 10.2m --downstream-invert 10.2m --inflow 140l/s --upstream-ground 13.5m",
                      "B C --upstream-invert 10.1m --downstream-invert 10.15m --upstream-ground 13.5m"});
        const double velocity = 0.14 / (std::numbers::pi * 0.04);
        const double perReach = 60.0 * std::pow(0.013 * velocity, 2.0) / std::pow(0.1, 4.0 / 3.0) +
                                0.5 * velocity * velocity / (2 * 9.80665);

        COMPARE_NEAR(valueAt(line, 0, "manhole_water_level"), 13.0 + 2.0 * perReach, 1e-12);
        QVERIFY(!resultAt(line, 0).findCheck(checkId::flooding)->passed);
        QVERIFY(resultAt(line, 1).findCheck(checkId::flooding)->passed);
        QVERIFY(!resultAt(line, 0).findCheck(checkId::minSlope)->passed);
        QVERIFY(!findValue(resultAt(line, 0), "depth"));
        QVERIFY(!resultAt(line, 1).standard->explain(resultAt(line, 1)).steps().empty());
    }

    void fewStationsGiveTheLevelsOfMany() {
        Random random(15);
        const Result pipe = calc("manning --diameter 600mm --slope 1%");
        for (int round = 0; round < 400; ++round) {
            Reach reach{metres(random.logBetween(5, 300)),
                        Slope(random.chance(0.1) ? -0.001 : random.logBetween(2e-4, 0.05)),
                        litresPerSecond(random.logBetween(5, 500)), metres(random.between(0, 0.9))};
            const WaterSurface fine = waterSurface(channelOf(pipe), reach, standardGravity);
            reach.coarse = true;
            const WaterSurface coarse = waterSurface(channelOf(pipe), reach, standardGravity);

            QVERIFY(std::abs((fine.stations.front().depth - coarse.stations.front().depth).value()) < 0.0006);
        }
    }

    void steepGroundGetsADropAndPinsStay() {
        const std::string job = "manning --series concrete --manning-n 0.013 --max-velocity 3m/s --length 50m";
        const std::string row = "A B --inflow 100l/s --upstream-ground 120m --downstream-ground 100m";
        const DesignedLine steep = designed(job, {row});
        QVERIFY(valueAt(steep, 0, "velocity") <= 3.0);
        QVERIFY(valueAt(steep, 0, "velocity") > 2.99);
        COMPARE_NEAR(valueAt(steep, 0, "downstream_cover"), 1.0, 1e-9);
        COMPARE_NEAR(valueAt(steep, 0, "drop"), valueAt(steep, 0, "upstream_cover") - 1.0, 1e-9);
        QCOMPARE(valueAt(designed(job, {row + " --slope 2% --upstream-invert 95m"}), 0, "downstream_invert"), 94.0);
        QCOMPARE(valueAt(designed(job, {row + " --downstream-invert 97m"}), 0, "downstream_invert"), 97.0);
        COMPARE_NEAR(valueAt(designed(job, {row + " --slope 2% --size 400"}), 0, "upstream_invert"), 100.0 - 1.4 + 1.0,
                     1e-12);
        QCOMPARE(designed(job, {row + " --slope 2% --upstream-invert 95m --downstream-invert 90m"})
                     .reaches[0]
                     .error.value()
                     .field(),
                 "slope");
    }

    void aFaultNamesItsManholeAndTheRestIsShown() {
        const std::string job = "a110 --length 50m --inflow 9l/s";
        const std::string level = " --upstream-ground 10m --downstream-ground 10m";
        const DesignedLine loop = designed(job, {"B C" + level, "C D" + level, "D B" + level, "A B" + level});
        QCOMPARE(faultAt(loop, 1), "The reaches run in a loop: B → C → D → B.");
        QVERIFY(resultAt(loop, 3).findOpenItem(itemId::flooding));
        QCOMPARE(loop.verdict.all.verdict(), Verdict::Failed);
        QCOMPARE(splitIntoBranches(loop).size(), 4U);

        const DesignedLine split = designed(job, {"A B" + level, "A C" + level, "B D" + level});
        QVERIFY(faultAt(split, 1).startsWith("More than one reach leaves the manhole A: to B, C."));
        QVERIFY(faultAt(split, 2).startsWith("The flow from A – B is not known"));
        QVERIFY(
            faultAt(designed(job, {"A B --upstream-ground 10m"}), 0).startsWith("The manhole B has no ground level."));
        QVERIFY(faultAt(designed(job, {"A B" + level, "B C --upstream-ground 11m --downstream-ground 9m"}), 0)
                    .startsWith("The manhole B has two ground levels"));
        QVERIFY(faultAt(designed(job, {"A B --inflow 900m3/s" + level}), 0).startsWith("No size is large enough"));

        const DesignedLine mistyped = designed(job, {"A b" + level, "B C" + level, "C D" + level});
        QCOMPARE(resultAt(mistyped, 1).verdict(), Verdict::Incomplete);
        QVERIFY(resultAt(mistyped, 0).warns(warningId::severalOutfalls));
        QVERIFY(
            resultAt(designed(job + " --outfall-level 10.1m", {"A B --upstream-ground 15m --downstream-ground 10m"}), 0)
                .findOpenItem(itemId::flooding));
        QCOMPARE(FindingsView(split.verdict.all).failedChecks(), 3);
    }
};

GRADELINE_SUBJECT(line, LineTest)

} // namespace gradeline::test

#include "line_test.moc"
