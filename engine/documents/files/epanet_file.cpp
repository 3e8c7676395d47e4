#include "engine/documents/files/epanet_file.h"

#include "engine/documents/files/input_sections.h"
#include "engine/friction/fitted.h"
#include "engine/mains/heads.h"

#include <QStringList>

#include <algorithm>

namespace gradeline {
namespace {

/// Lays the main out from its source to its delivery, as one chain of links.
class EpanetChain {
public:
    explicit EpanetChain(const Result& result)
        : m_main(Main::of(result)), m_grade(gradeLineOf(m_main)),
          m_roughness(result.values.get(key::colebrookDeviation) ? std::nullopt : result.values.get(key::roughness)) {
        const Route route = m_main.route();
        m_sections.add("RESERVOIRS", {"Source", level({})});
        m_sections.add("COORDINATES", {"Source", inputNumber(-0.03 * route.back().distance.value()), level({})});
        addInlet(route.front());
        for (std::size_t index = 1; index < route.size(); ++index) {
            if (route[index].distance > route[index - 1].distance) // A high point may lie at an end
                addPipe(route[index - 1], route[index]);
        }
        addOutlet(route.back());
        m_sections.add("OPTIONS", {"UNITS", "LPS"});
        m_sections.add("OPTIONS", {"HEADLOSS", m_roughness ? "D-W" : "H-W"});
        constexpr double epanetViscosity = 1.1e-5 * 0.3048 * 0.3048;
        m_sections.add("OPTIONS", {"VISCOSITY", inputNumber(m_main.water.viscosity.value() / epanetViscosity)});
        m_sections.add("OPTIONS", {"ACCURACY", "0.00001"});
        if (const auto efficiency = result.inputs.get(key::pumpEfficiency))
            m_sections.add("ENERGY", {"GLOBAL EFFICIENCY", inputNumber(100.0 * *efficiency)});
    }

    [[nodiscard]] QString text() const {
        return m_sections.text(
            {"JUNCTIONS", "RESERVOIRS", "PIPES", "PUMPS", "VALVES", "CURVES", "ENERGY", "OPTIONS", "COORDINATES"});
    }

private:
    [[nodiscard]] QString level(Length height) const { return inputNumber((m_main.source() + height).value()); }
    [[nodiscard]] QString bore() const { return inputNumber(1000.0 * m_main.pipe.bore.value()); }

    /// Gives the two ends of the link that leads to it.
    QStringList addJunction(const RoutePoint& point) {
        const QString name = 'J' + QString::number(++m_junctions);
        m_sections.add("JUNCTIONS", {name, level(point.level), "0"});
        m_sections.add("COORDINATES", {name, inputNumber(point.distance.value()), level(point.level)});
        return {std::exchange(m_last, name), name};
    }

    void addCurvePoint(Flow flow, Length head) {
        m_sections.add("CURVES", {"Curve", inputNumber(1000.0 * flow.value()), inputNumber(head.value())});
    }

    /// EPANET joins many points by straight lines, and takes only those whose head falls.
    void addCurve(const PumpCharacteristic& pump, Flow duty) {
        constexpr int pieces = 20;
        std::vector<Flow> flows{duty};
        for (int piece = 0; piece <= pieces; ++piece) {
            const Flow flow = std::max(pump.mostFlow(), 1.1 * duty) * (static_cast<double>(piece) / pieces);
            if (std::abs(ratioOf(flow, duty) - 1.0) > 0.005 && (flow < duty) == (pump.head(flow) > pump.head(duty)))
                flows.push_back(flow);
        }
        std::sort(flows.begin(), flows.end());
        std::vector<PumpPoint> points;
        for (const Flow& flow : flows) {
            while (!points.empty() && points.back().head <= pump.head(flow) + metres(1e-6))
                points.pop_back();
            points.push_back({flow, pump.head(flow)});
        }
        for (const PumpPoint& point : points)
            addCurvePoint(point.flow, point.head);
    }

    /// Without a curve, a pump is given by its duty alone.
    void addInlet(const RoutePoint& point) {
        const QStringList ends = addJunction(point);
        const double count = m_main.inputs->get(key::pumps).value_or(1.0);
        const double speed = m_main.inputs->get(key::pumpSpeed).value_or(1.0);
        if (!isPumped(m_main)) {
            m_sections.add("VALVES", {"Inlet", ends.join(u' '), bore(), "TCV", "0"});
            return;
        }
        for (int pump = 1; pump <= count; ++pump)
            m_sections.add("PUMPS",
                           {"Pump" + QString::number(pump), ends.join(u' '), "HEAD Curve SPEED", inputNumber(speed)});
        if (const auto given = PumpCharacteristic::through(m_main.inputs->pumpPoints(key::pump)))
            addCurve(*given, m_main.flow / (count * speed));
        else
            addCurvePoint(m_main.flow, totalHeadOf(m_main));
    }

    /// EPANET has no fitted formulas. They go as the Hazen-Williams C with the same loss at this flow.
    void addPipe(const RoutePoint& from, const RoutePoint& to) {
        if (std::ranges::count(m_grade.partFull, from.distance, &Stretch::from) > 0)
            addAirValve(from);
        const double roughness = m_roughness
                                     ? std::max(1000.0 * m_roughness->value(), 1e-6)
                                     : hazenWilliamsCoefficient(m_main.pipe.bore, m_main.velocity(), m_main.gradient());
        const double local = m_pipes == 0 ? minorLossOf(*m_main.inputs) : 0.0;
        m_sections.add("PIPES", {'P' + QString::number(++m_pipes), addJunction(to).join(u' '),
                                 inputNumber((to.distance - from.distance).value()), bore(), inputNumber(roughness),
                                 inputNumber(local)});
    }

    /// Its pipes always run full, so a valve that holds the pressure at 0 stands for a summit with a free surface.
    void addAirValve(const RoutePoint& point) {
        m_sections.add("VALVES",
                       {"Air" + QString::number(m_junctions), addJunction(point).join(u' '), bore(), "PSV", "0"});
    }

    void addOutlet(const RoutePoint& point) {
        if (m_main.hasAirValves() && point.level > m_main.lift() && m_grade.heads.back().head < millimetres(1.0))
            addAirValve(point);
        const Length surplus = inletLevelOf(m_main) - totalHeadOf(m_main);
        m_sections.add("VALVES",
                       {"Outlet", m_last, "Delivery", bore(), "TCV",
                        inputNumber(ratioOf(surplus, velocityHead(m_main.velocity(), m_main.water.gravity)))});
        m_sections.add("RESERVOIRS", {"Delivery", level(m_main.lift())});
        m_sections.add("COORDINATES", {"Delivery", inputNumber(1.03 * point.distance.value()), level(m_main.lift())});
    }

    Main m_main;
    GradeLine m_grade;
    std::optional<Length> m_roughness; ///< Of Colebrook's formula; nothing for another
    InputSections m_sections;
    QString m_last = QStringLiteral("Source");
    int m_junctions = 0;
    int m_pipes = 0;
};

} // namespace

QByteArray epanetFile(const Result& result, const QString& title) {
    if (result.family() != Family::Pressure)
        throw Error(Error::Cause::Input, "output", Text::tr("Only a pressure main can be written for EPANET."));
    for (const Term* term : std::initializer_list<const Term*>{&key::length, &key::flow}) {
        if (result.values.si(*term).value_or(0.0) == 0.0)
            throw Error::input(*term, Text::tr("EPANET needs a value above zero for this."));
    }
    // A title that starts with a bracket would open a section.
    return ("[TITLE]\nGradeline: " + title.simplified().left(60) + u'\n' + EpanetChain(result).text() + "\n[END]\n")
        .toUtf8();
}

} // namespace gradeline
