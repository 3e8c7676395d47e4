#include "engine/calculations/country.h"
#include "engine/jobs/line/line_kind.h"
#include "engine/lines/line_description.h"
#include "engine/model/points.h"
#include "engine/model/unused_inputs.h"
#include "engine/model/validation.h"
#include "engine/project/project.h"
#include "engine/views/variation.h"
#include "tests/support/support.h"

#include <set>

namespace gradeline::test {

/// Every input of every kind of job changes a result or a check, or else the result names it as unused.
class InputsUsedTest : public QObject {
    Q_OBJECT

    /// Returns the outcome of a job when one of its inputs has the given value. It is empty if there is no result.
    using OutcomeWith = std::function<QString(const FieldValue&)>;

    /// Returns all that a result says, except for the input that it only repeats.
    static QString summaryOf(const Result& result, const Term& input) {
        QString summary;
        const auto add = [&](std::string_view id, double number) {
            summary += toQt(id) + '=' + QString::number(number, 'g', 10) + ' ';
        };

        for (const Measure& measure : result.values.all()) {
            if (measure.term != &input)
                add(measure.term->id, measure.si);
        }

        for (const Check& check : result.checks) {
            add(check.id, check.value.si);
            add(check.source.source(), check.limit);
        }

        for (const OpenItem& item : result.openItems)
            add(item.id, 0.0);

        for (const Warning& warning : result.warnings)
            summary += english(warning.message);

        for (const Note& note : result.notes)
            summary += english(note.message);

        // This slope steers the choice of a size, so that another value often leads to the same pipe.
        if (const auto slope = result.limits.si(key::availableSlope))
            add(key::availableSlope.id, *slope);

        return summary;
    }

    static QString summaryOf(const DesignedLine& line, const Term& input) {
        QString summary;
        for (const DesignedReach& reach : line.reaches)
            summary += reach.result ? summaryOf(*reach.result, input) : QString("no result ");
        return summary;
    }

    static std::vector<FieldValue> otherNumbers(const Field& field, double number) {
        std::vector<FieldValue> others;
        for (const double factor : {0.02, 0.5, 2.0, 50.0})
            others.emplace_back(std::clamp(factor * number, field.range.least, field.range.most));

        others.emplace_back(number + 10.0);
        for (const Preset& preset : field.presets)
            others.emplace_back(preset.si);

        return others;
    }

    /// Returns values that differ greatly from the given one.
    static std::vector<FieldValue> otherValues(const Field& field, const FieldValue& value) {
        if (const auto* number = std::get_if<double>(&value))
            return otherNumbers(field, *number);

        std::vector<FieldValue> others;
        for (const Choice& choice : field.choices)
            others.emplace_back(std::string(choice.id));

        if (field.term->kind == Kind::Points) {
            std::vector<Sample> points = parsePoints(std::get<std::string>(value));
            for (Sample& point : points)
                point.y = 3.0 * point.y;

            others.emplace_back(formatPoints(points));
        } else if (field.term->kind == Kind::Pump) {
            others.emplace_back(std::vector<PumpPoint>{{litresPerSecond(77), metres(177)}});
        } else if (field.term->kind == Kind::Fittings) {
            others.emplace_back(std::vector<FittingCount>{{allFittings().data(), 77}});
        }

        return others;
    }

    /// These describe the job on its sheet, or concern the verdict alone. The series names the sizes next to a pipe.
    static bool isExempt(const Term& term) {
        return &term == &key::sewer || &term == &key::waive || &term == &key::solve || &term == &key::series;
    }

    /// These are always applied, but make no difference where the pipe lies deep or runs full anyway, or where no water
    /// flows back into the vessel. They only have to change a result in some job.
    static bool isSituational(const Term& term) {
        return &term == &key::join || &term == &key::summits || &term == &key::vesselInflowLoss;
    }

    /// Notes a fault unless the input either has an effect or is named as unused.
    void examine(const Field& field, const FieldValue& value, bool isNamed, const OutcomeWith& outcomeWith,
                 const QString& job) {
        ++m_examined;

        const QString before = outcomeWith(value);
        bool changesAResult = false;
        bool changesAnything = false;

        for (const FieldValue& other : otherValues(field, value)) {
            const QString after = outcomeWith(other);
            changesAnything = changesAnything || after != before;
            changesAResult = changesAResult || (after != before && !after.isEmpty() && !after.contains("no result"));
            if (changesAResult)
                break;
        }

        // An unused choice may well be used once it has another value.
        const bool isChoice = field.term->kind == Kind::Choice;
        if (changesAResult)
            m_effective.insert(field.term->id);
        if (!changesAnything && !isNamed && !isSituational(*field.term))
            m_faults.emplace(toQt(field.term->id) + " is dropped in silence", job);
        if (changesAResult && isNamed && !isChoice)
            m_faults.emplace(toQt(field.term->id) + " is named as unused, but counts", job);
    }

    void examinePipe(const Standard& standard, const Inputs& inputs) {
        const std::optional<Result> result = briefly(standard, inputs);
        if (!result)
            return;

        for (const Inputs::Item& input : inputs.all()) {
            const Term& term = *input.first;
            const auto outcomeWith = [&](const FieldValue& value) {
                const auto changed = briefly(standard, Inputs(inputs).assign(term, value));
                return changed ? summaryOf(*changed, term) : QString();
            };

            const bool isSaidToBeUnchecked = &term == &key::pressureRating &&
                                             !result->findCheck(checkId::pressureRating) &&
                                             result->findOpenItem(itemId::pressureRating);

            // With a depth at the inlet, the water surface is always followed to a free outlet.
            const bool isTakenAnyway = &term == &key::outlet && inputs.has(key::inletDepth);
            if (!isExempt(term) && !isSaidToBeUnchecked && !isTakenAnyway)
                examine(*standard.findField(term), input.second, findUnused(*result, term) != nullptr, outcomeWith,
                        describe(standard, inputs));
        }
    }

    static QString describeLine(const Line& line) {
        QString text = describe(*line.standard, line.common);
        for (const LineReach& reach : line.reaches)
            text += "\n    " + toQt(reach.from + '-' + reach.to) + ' ' + describe(*line.standard, reach.inputs);
        return text;
    }

    /// The common inputs have the index after the last reach.
    static Inputs& inputsAt(Line& line, std::size_t index) {
        if (index < line.reaches.size())
            return line.reaches[index].inputs;
        return line.common;
    }

    void examineLine(Line line) {
        const DesignedLine designed = designLine(line, builtInCatalogue());
        const auto isCalculated = [](const DesignedReach& reach) { return reach.value(key::fullFlow).has_value(); };
        if (!std::ranges::all_of(designed.reaches, isCalculated))
            return;

        for (std::size_t index = 0; index <= line.reaches.size(); ++index) {
            FindingsView naming = designed.verdict.all;
            if (index < line.reaches.size())
                naming = designed.reaches[index].result.value();

            for (const Inputs::Item& input : inputsAt(line, index).all()) {
                const Term& term = *input.first;
                const auto outcomeWith = [&](const FieldValue& value) {
                    Line changed = line;
                    inputsAt(changed, index).assign(term, value);
                    try {
                        return summaryOf(designLine(changed, builtInCatalogue()), term);
                    } catch (const Error&) {
                        return QString();
                    }
                };

                if (!isExempt(term))
                    examine(*lineDescription(*line.standard).findField(term), input.second,
                            findUnused(naming, term) != nullptr, outcomeWith, describeLine(line));
            }
        }
    }

    /// Prints all faults and returns the first. It is also a fault if no input was examined.
    [[nodiscard]] QString faults() const {
        if (m_examined == 0)
            return "No input was examined.";
        if (m_faults.empty())
            return {};

        for (const auto& [fault, job] : m_faults)
            qInfo().noquote() << fault << "in:" << job;

        return m_faults.begin()->first;
    }

    std::map<QString, QString> m_faults;    ///< Each fault has the first job in which it showed.
    std::set<std::string_view> m_effective; ///< These fields have changed a result.

    int m_examined = 0; ///< This counts the inputs that the present test has examined.

private Q_SLOTS:
    void init() {
        m_faults.clear();
        m_examined = 0;
    }

    void inTheJobsOfEveryCountry() {
        for (const Country& country : allCountries()) {
            for (const Job& job : allJobs()) {
                const Calculation calculation = job.start(country, country.units);
                QVERIFY2(evaluate(calculation, builtInCatalogue()).findings()->unusedInputs.empty(),
                         qPrintable(toQt(country.id) + ' ' + toQt(job.id)));

                std::vector<Error> errors;
                if (calculation.kind->hasRows())
                    examineLine(lineOf(calculation, errors));
                else
                    examinePipe(*calculation.standard, activeInputs(calculation, errors));
            }
        }

        QCOMPARE(faults(), QString());
    }

    void inRandomPipesOfEveryMethod() {
        Random random(20);
        const int count = countFromEnvironment("GRADELINE_SWEEP", 40000) / 200;
        for (const Standard* standard : allStandards()) {
            for (int round = 0; round < count; ++round)
                examinePipe(*standard, randomJob(*standard, random));
        }

        QCOMPARE(faults(), QString());
    }

    void inRandomLines() {
        Random random(21);
        const int count = countFromEnvironment("GRADELINE_SWEEP", 40000) / 80;
        for (int round = 0; round < count; ++round)
            examineLine(randomMixedLine(random));

        QCOMPARE(faults(), QString());
    }

    /// A field that the random jobs never give would escape the property.
    void everyFieldChangesSomeResult() {
        Random random(22);
        QStringList missed;
        for (const Standard* standard : allStandards()) {
            const bool isSewer = standard->description().family == Family::Gravity;
            std::vector<const Field*> fields = standard->description().fields();
            if (isSewer)
                std::ranges::copy(lineDescription(*standard).fields(), std::back_inserter(fields));

            for (const Field* field : fields) {
                const auto isMissed = [&] { return !isExempt(*field->term) && !m_effective.contains(field->term->id); };
                for (int round = 0; round < 3000 && isMissed(); ++round) {
                    if (const Inputs inputs = randomJob(*standard, random); inputs.has(*field->term))
                        examinePipe(*standard, inputs);
                    if (Line line = randomMixedLine(random); isSewer && line.common.has(*field->term))
                        examineLine(std::move(line));
                }

                if (isMissed())
                    missed += toQt(field->term->id);
            }
        }

        QCOMPARE(missed.join(' '), QString());

        // The tests above may have covered every field already, and then this one examines nothing.
        if (m_examined > 0)
            QCOMPARE(faults(), QString());
    }

    void aPeakFactorWithoutPeopleKeepsALineFromPassing() {
        Line line{.standard = &dynamic_cast<const SewerStandard&>(standardNamed("a110"))};
        line.reaches.push_back({"A", "B",
                                Inputs()
                                    .set(key::length(metres(50)))
                                    .set(key::upstreamGround(metres(10)))
                                    .set(key::downstreamGround(metres(9.5)))
                                    .set(key::inflow(litresPerSecond(20)))});

        QCOMPARE(designLine(line, builtInCatalogue()).verdict.all.verdict(), Verdict::Passed);

        line.common.set(key::peakFactor(2.0));
        QCOMPARE(designLine(line, builtInCatalogue()).verdict.all.verdict(), Verdict::Incomplete);

        line.common.choose(key::waive, itemId::unusedInput);
        const Findings waived = designLine(line, builtInCatalogue()).verdict.all;
        QCOMPARE(waived.verdict(), Verdict::Passed);
        QVERIFY(std::ranges::count(waived.warnings, warningId::unusedInput, &Warning::id) > 0);
    }
};

GRADELINE_SUBJECT(inputs_used, InputsUsedTest)

} // namespace gradeline::test

#include "inputs_used_test.moc"
