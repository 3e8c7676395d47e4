#include "engine/flow/gravity.h"
#include "engine/friction/colebrook.h"
#include "engine/friction/open_channel.h"
#include "tests/support/support.h"

namespace gradeline::test {

template <class Quantity>
concept StoresAsVelocity = requires(Values values, Quantity quantity) {
    values.set(key::velocity, quantity);
};
template <class Quantity>
concept MakesFlowInput = requires(Quantity quantity) {
    key::flow(quantity);
};

static_assert(StoresAsVelocity<Velocity> && !StoresAsVelocity<Flow> && !StoresAsVelocity<double>);
static_assert(MakesFlowInput<Flow> && !MakesFlowInput<Velocity> && !MakesFlowInput<double>);
static_assert(std::is_invocable_v<decltype(reynoldsNumber), Velocity, Length, Viscosity>);
static_assert(!std::is_invocable_v<decltype(reynoldsNumber), Flow, Length, Viscosity>, "A flow is no velocity");
static_assert(!std::is_invocable_v<decltype(criticalFill), Section, Velocity, Acceleration>, "A velocity is no flow");
static_assert(!std::is_convertible_v<Fill, Slope> && !std::is_convertible_v<Slope, RelativeRoughness> &&
              !std::is_convertible_v<double, Fill>);
static_assert(std::is_same_v<decltype(Flow() / Area()), Velocity>);

class UnitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // The factors are those of NIST Special Publication 811.
    void convertsToSi_data() {
        QTest::addColumn<int>("kind");
        QTest::addColumn<QString>("unit");
        QTest::addColumn<double>("typed");
        QTest::addColumn<double>("si");

        const auto row = [](Kind kind, const char* unit, double typed, double si) {
            QTest::newRow(unit) << static_cast<int>(kind) << unit << typed << si;
        };

        row(Kind::Length, "in", 18, 0.4572);
        row(Kind::Length, "ft", 1, 0.3048);
        row(Kind::Flow, "cfs", 1, 0.028316846592);
        row(Kind::Flow, "gpm", 1, 6.30901964e-5);
        row(Kind::Flow, "mgd", 1, 0.04381263638888889);
        row(Kind::Flow, "m3/h", 424.8, 0.118);
        row(Kind::Flow, "m3/d", 86.4, 0.001);
        row(Kind::Flow, "l/min", 60, 0.001);
        row(Kind::Slope, "‰", 4, 0.004);
        row(Kind::Slope, "1:x", 250, 0.004);
        row(Kind::Temperature, "F", 68, 20);
        row(Kind::Temperature, "K", 283.15, 10);
        row(Kind::Pressure, "psi", 1, 6894.757293168361);
        row(Kind::Pressure, "psf", 1, 47.88025898033584);
        row(Kind::Power, "hp", 1, 745.6998715822702);
    }

    void convertsToSi() {
        QFETCH(int, kind);
        QFETCH(QString, unit);
        QFETCH(double, typed);
        QFETCH(double, si);

        COMPARE_NEAR(findUnit(static_cast<Kind>(kind), unit.toStdString())->toSi(typed), si, 1e-14);
    }

    void everyUnitComesBack() {
        Random random(1);
        for (const Unit& unit : allUnits()) {
            for (int round = 0; round < 200; ++round) {
                const double value = unit.zero == 0.0 ? random.logBetween(1e-9, 1e9) : random.between(1, 400);
                COMPARE_NEAR(unit.fromSi(unit.toSi(value)), value, 1e-13);
            }
        }
    }

    void everyTermHasItsUsualUnits() {
        for (const Standard* standard : allStandards()) {
            std::vector<const Term*> terms = standard->description().results;
            for (const Field* field : standard->description().fields())
                terms.push_back(field->term);

            for (const Term* term : terms) {
                if (!isNumeric(term->kind))
                    continue;

                QVERIFY2(findUnit(term->kind, term->metricUnit), term->id.data());
                QVERIFY2(findUnit(term->kind, term->usUnit), term->id.data());
            }
        }
    }
};

GRADELINE_SUBJECT(units, UnitsTest)

} // namespace gradeline::test

#include "units_test.moc"
