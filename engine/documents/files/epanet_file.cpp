#include "engine/documents/files/epanet_file.h"

#include "engine/friction/fitted.h"
#include "engine/mains/heads.h"

#include <QStringList>

#include <algorithm>
#include <map>

namespace gradeline {
namespace {

QString epanetNumber(double value) {
    return QString::number(value, 'g', 10);
}

/// Lays the main out from its source to its delivery, as one chain of links.
class EpanetChain {
public:
    explicit EpanetChain(const Result& result)
        : m_main(Main::of(result)), m_grade(gradeLineOf(m_main)),
          m_roughness(result.values.get(key::colebrookDeviation) ? std::nullopt : result.values.get(key::roughness)) {
        const Route route = m_main.route();
        add("RESERVOIRS", {"Source", level({})});
        add("COORDINATES", {"Source", epanetNumber(-0.03 * route.back().distance.value()), level({})});
        addInlet(route.front());
        for (std::size_t index = 1; index < route.size(); ++index) {
            if (route[index].distance > route[index - 1].distance) // A high point may lie at an end
                addPipe(route[index - 1], route[index]);
        }
        addOutlet(route.back());
        add("OPTIONS", {"UNITS", "LPS"});
        add("OPTIONS", {"HEADLOSS", m_roughness ? "D-W" : "H-W"});
        constexpr double epanetViscosity = 1.1e-5 * 0.3048 * 0.3048;
        add("OPTIONS", {"VISCOSITY", epanetNumber(m_main.water.viscosity.value() / epanetViscosity)});
        add("OPTIONS", {"ACCURACY", "0.00001"});
        if (const auto efficiency = result.inputs.get(key::pumpEfficiency))
            add("ENERGY", {"GLOBAL EFFICIENCY", epanetNumber(100.0 * *efficiency)});
    }

    [[nodiscard]] QString text() const {
        QString all;
        for (const char* section :
             {"JUNCTIONS", "RESERVOIRS", "PIPES", "PUMPS", "VALVES", "CURVES", "ENERGY", "OPTIONS", "COORDINATES"}) {
            if (const auto rows = m_sections.find(section); rows != m_sections.end())
                all += QStringLiteral("\n[%1]\n").arg(QLatin1String(section)) + rows->second;
        }
        return all;
    }

private:
    void add(const char* section, const QStringList& cells) { m_sections[section] += cells.join(u' ') + u'\n'; }
    [[nodiscard]] QString level(Length height) const { return epanetNumber((m_main.source() + height).value()); }
    [[nodiscard]] QString bore() const { return epanetNumber(1000.0 * m_main.pipe.bore.value()); }

    /// Gives the two ends of the link that leads to it.
    QStringList addJunction(const RoutePoint& point) {
        const QString name = 'J' + QString::number(++m_junctions);
        add("JUNCTIONS", {name, level(point.level), "0"});
        add("COORDINATES", {name, epanetNumber(point.distance.value()), level(point.level)});
        return {std::exchange(m_last, name), name};
    }

    void addCurvePoint(Flow flow, Length head) {
        add("CURVES", {"Curve", epanetNumber(1000.0 * flow.value()), epanetNumber(head.value())});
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
            add("VALVES", {"Inlet", ends.join(u' '), bore(), "TCV", "0"});
            return;
        }
        for (int pump = 1; pump <= count; ++pump)
            add("PUMPS", {"Pump" + QString::number(pump), ends.join(u' '), "HEAD Curve SPEED", epanetNumber(speed)});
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
        add("PIPES", {'P' + QString::number(++m_pipes), addJunction(to).join(u' '),
                      epanetNumber((to.distance - from.distance).value()), bore(), epanetNumber(roughness),
                      epanetNumber(local)});
    }

    /// Its pipes always run full, so a valve that holds the pressure at 0 stands for a summit with a free surface.
    void addAirValve(const RoutePoint& point) {
        add("VALVES", {"Air" + QString::number(m_junctions), addJunction(point).join(u' '), bore(), "PSV", "0"});
    }

    void addOutlet(const RoutePoint& point) {
        if (m_main.hasAirValves() && point.level > m_main.lift() && m_grade.heads.back().head < millimetres(1.0))
            addAirValve(point);
        const Length surplus = inletLevelOf(m_main) - totalHeadOf(m_main);
        add("VALVES", {"Outlet", m_last, "Delivery", bore(), "TCV",
                       epanetNumber(ratioOf(surplus, velocityHead(m_main.velocity(), m_main.water.gravity)))});
        add("RESERVOIRS", {"Delivery", level(m_main.lift())});
        add("COORDINATES", {"Delivery", epanetNumber(1.03 * point.distance.value()), level(m_main.lift())});
    }

    Main m_main;
    GradeLine m_grade;
    std::optional<Length> m_roughness; ///< Of Colebrook's formula; nothing for another
    std::map<std::string_view, QString> m_sections;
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
