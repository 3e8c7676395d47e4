#include "engine/jobs/main/epanet_file.h"

#include "engine/files/input_sections.h"
#include "engine/friction/fitted.h"
#include "engine/mains/heads.h"

#include <QStringList>

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

namespace gradeline {
namespace {

/// Returns the roughness for EPANET's Darcy-Weisbach formula, or nothing if that formula does not give the main's loss.
/// EPANET uses the approximation of Swamee and Jain (1976) in place of Colebrook's formula, and its own interpolation
/// between laminar and turbulent flow.
std::optional<Length> darcyWeisbachRoughness(const Result& result, const Main& main) {
    const auto roughness = result.values.get(key::roughness);
    const bool usesColebrook = roughness && !result.values.get(key::colebrookDeviation);
    if (!usesColebrook)
        return std::nullopt;

    const double bore = main.pipe.bore.value();
    const double reynolds = main.velocity().value() * bore / main.water.viscosity.value();
    if (reynolds <= 2000.0)
        return roughness;
    if (reynolds < 4000.0)
        return std::nullopt;

    const double logarithm = std::log10(roughness->value() / (3.7 * bore) + 5.74 / std::pow(reynolds, 0.9));
    const double frictionFactor = 0.25 / (logarithm * logarithm);
    const double gradient = frictionFactor * velocityHead(main.velocity(), main.water.gravity).value() / bore;

    // A difference of 1.5 % in the loss changes a turbulent flow by less than 0.9 %.
    if (std::abs(gradient / main.gradient().value() - 1.0) > 0.015)
        return std::nullopt;
    return roughness;
}

/// Returns the route with one point at each distance. A high point at an end of the main replaces that end.
Route routeWithDistinctPoints(const Main& main) {
    Route route;
    for (const RoutePoint& point : main.route()) {
        if (!route.empty() && route.back().distance == point.distance)
            route.back().level = std::max(route.back().level, point.level);
        else
            route.push_back(point);
    }
    return route;
}

/// Returns the points at which the main begins to run part full, from the inlet to the outlet.
Route openAirValves(const Main& main, const Route& route) {
    const GradeLine grade = gradeLineOf(main);
    Route valves;
    for (const RoutePoint& point : std::span(route).first(route.size() - 1)) {
        if (std::ranges::count(grade.partFull, point.distance, &Stretch::from) > 0)
            valves.push_back(point);
    }

    // The outlet has no part-full stretch behind it, but it is open to the air if it lies above the delivery level.
    const RoutePoint& outlet = route.back();
    if (main.hasAirValves() && outlet.level > main.lift() && grade.line.back().level < outlet.level + metres(1e-6))
        valves.push_back(outlet);
    return valves;
}

/// A main that lacks only a few millimetres counts as a gravity main. It still needs a pump in EPANET if those
/// millimetres are a noticeable share of its losses.
bool needsEpanetPump(const Main& main) {
    const Length total = totalHeadOf(main);
    const Length losses = total - main.controlAt(main.gradient()).level;
    return isPumped(main) || total > 0.002 * losses + metres(1e-6);
}

/// Returns points of the pump's curve, with the duty among them. EPANET joins them by straight lines, takes the first
/// one as the shut-off head, and refuses a curve whose head does not fall. So the points start at no flow, and where
/// the pump's head rises with the flow, they are moved just enough to fall through the duty.
std::vector<PumpPoint> fallingPumpCurve(const PumpCharacteristic& pump, Flow duty) {
    constexpr int piecesOnEachSide = 10;
    const Length minimumFall = millimetres(1.0);
    const Flow lastFlow = std::max(pump.mostFlow(), 1.1 * duty);

    std::vector<PumpPoint> points{{duty, pump.head(duty)}};
    for (int piece = 1; piece <= piecesOnEachSide; ++piece) {
        const double share = static_cast<double>(piece) / piecesOnEachSide;

        const Flow less = (1.0 - share) * duty;
        points.insert(points.begin(), {less, std::max<Length>(pump.head(less), points.front().head + minimumFall)});

        const Flow more = duty + share * (lastFlow - duty);
        points.push_back({more, std::min<Length>(pump.head(more), points.back().head - minimumFall)});
    }
    return points;
}

/// Lays the main out from its source to its delivery, as one chain of links.
class EpanetChain {
public:
    explicit EpanetChain(const Result& result)
        : m_main(Main::of(result)), m_route(routeWithDistinctPoints(m_main)),
          m_airValves(openAirValves(m_main, m_route)), m_roughness(darcyWeisbachRoughness(result, m_main)),
          m_minorLoss(minorLossOf(*m_main.inputs)) {
        m_sections.add("RESERVOIRS", {"Source", level({})});
        m_sections.add("COORDINATES", {"Source", inputNumber(-0.03 * m_route.back().distance.value()), level({})});

        if (needsEpanetPump(m_main))
            addPumpedInlet();
        else
            addGravityInlet();

        for (std::size_t index = 1; index < m_route.size(); ++index) {
            addAirValveIfOpen(m_route[index - 1]);
            addPipe(m_route[index - 1], m_route[index]);
        }
        addAirValveIfOpen(m_route.back());
        addOutlet();
        addOptions();
    }

    [[nodiscard]] QString text() const {
        return m_sections.text(
            {"JUNCTIONS", "RESERVOIRS", "PIPES", "PUMPS", "VALVES", "CURVES", "ENERGY", "OPTIONS", "COORDINATES"});
    }

private:
    [[nodiscard]] QString level(Length height) const { return inputNumber((m_main.source() + height).value()); }
    [[nodiscard]] QString bore() const { return inputNumber(1000.0 * m_main.pipe.bore.value()); }

    [[nodiscard]] bool hasOpenAirValve(const RoutePoint& point) const {
        return std::ranges::count(m_airValves, point.distance, &RoutePoint::distance) > 0;
    }

    /// Returns the loss coefficient of a throttle that takes up the fall which is left at this point.
    [[nodiscard]] double throttleFor(const RoutePoint& point) const {
        const Length surplus = -point.level - m_main.gradient().value() * point.distance - m_main.localLoss();
        return std::max(ratioOf(surplus, velocityHead(m_main.velocity(), m_main.water.gravity)), 0.0);
    }

    /// Adds a junction to the chain, and returns the two ends of the link that leads to it.
    QString addJunction(const RoutePoint& point) {
        const QString name = 'J' + QString::number(++m_junctions);
        m_sections.add("JUNCTIONS", {name, level(point.level), "0"});
        m_sections.add("COORDINATES", {name, inputNumber(point.distance.value()), level(point.level)});

        QString ends = m_last + u' ' + name;
        m_last = name;
        return ends;
    }

    /// Returns the sum of the local loss coefficients at the first call, and zero afterwards. Only one link gets it.
    double takeMinorLoss() { return std::exchange(m_minorLoss, 0.0); }

    void addInletValve(double lossCoefficient) {
        m_sections.add("VALVES", {"Inlet", addJunction(m_route.front()), bore(), "TCV", inputNumber(lossCoefficient)});
    }

    /// The surplus of fall is throttled at the outlet. If an air valve is open, the outlet cannot hold the water back,
    /// and so the inlet is throttled.
    void addGravityInlet() {
        const RoutePoint delivery{m_route.back().distance, m_main.lift()};
        if (m_airValves.empty()) {
            m_outletThrottle = throttleFor(delivery);
            addInletValve(0.0);
            return;
        }

        // The throttle also stands for an air valve at the inlet, where no pipe before the valve would limit the flow.
        if (hasOpenAirValve(m_route.front()))
            m_airValves.erase(m_airValves.begin());

        if (m_airValves.empty())
            addInletValve(throttleFor(delivery));
        else
            addInletValve(throttleFor(m_airValves.front()));
    }

    void addPumpedInlet() {
        const QString ends = addJunction(m_route.front());
        const double count = m_main.inputs->get(key::pumps).value_or(1.0);
        const double speed = m_main.inputs->get(key::pumpSpeed).value_or(1.0);

        for (int pump = 1; pump <= count; ++pump)
            m_sections.add("PUMPS", {"Pump" + QString::number(pump), ends, "HEAD Curve SPEED", inputNumber(speed)});

        // Without a curve, a pump is given by its duty alone.
        std::vector<PumpPoint> curve{{m_main.flow, totalHeadOf(m_main)}};
        if (const auto given = PumpCharacteristic::through(m_main.inputs->pumpPoints(key::pump)))
            curve = fallingPumpCurve(*given, m_main.flow / (count * speed));
        for (const PumpPoint& point : curve)
            m_sections.add("CURVES",
                           {"Curve", inputNumber(1000.0 * point.flow.value()), inputNumber(point.head.value())});

        // The pump has to supply the local losses, so they come before an air valve at the inlet.
        if (hasOpenAirValve(m_route.front()))
            addInletValve(takeMinorLoss());
    }

    /// Where EPANET lacks the method's formula, the pipe gets the Hazen-Williams C with the same loss at this flow.
    [[nodiscard]] double pipeRoughness() const {
        if (m_roughness)
            return std::max(1000.0 * m_roughness->value(), 1e-6);
        return hazenWilliamsCoefficient(m_main.pipe.bore, m_main.velocity(), m_main.gradient());
    }

    void addPipe(const RoutePoint& from, const RoutePoint& to) {
        m_sections.add("PIPES", {'P' + QString::number(++m_pipes), addJunction(to),
                                 inputNumber((to.distance - from.distance).value()), bore(),
                                 inputNumber(pipeRoughness()), inputNumber(takeMinorLoss())});
    }

    /// EPANET's pipes always run full, so a valve that holds the pressure at 0 stands for a summit with a free surface.
    void addAirValveIfOpen(const RoutePoint& point) {
        if (!hasOpenAirValve(point))
            return;

        const QString name = "Air" + QString::number(m_junctions);
        m_sections.add("VALVES", {name, addJunction(point), bore(), "PSV", "0"});
    }

    void addOutlet() {
        m_sections.add("VALVES", {"Outlet", m_last, "Delivery", bore(), "TCV", inputNumber(m_outletThrottle)});
        m_sections.add("RESERVOIRS", {"Delivery", level(m_main.lift())});
        m_sections.add("COORDINATES",
                       {"Delivery", inputNumber(1.03 * m_route.back().distance.value()), level(m_main.lift())});
    }

    void addOptions() {
        constexpr double epanetViscosity = 1.1e-5 * 0.3048 * 0.3048;
        m_sections.add("OPTIONS", {"UNITS", "LPS"});
        m_sections.add("OPTIONS", {"HEADLOSS", m_roughness ? "D-W" : "H-W"});
        m_sections.add("OPTIONS", {"VISCOSITY", inputNumber(m_main.water.viscosity.value() / epanetViscosity)});
        m_sections.add("OPTIONS", {"ACCURACY", "0.00001"});

        if (const auto efficiency = m_main.inputs->get(key::pumpEfficiency))
            m_sections.add("ENERGY", {"GLOBAL EFFICIENCY", inputNumber(100.0 * *efficiency)});
    }

    Main m_main;
    Route m_route;
    Route m_airValves;                 ///< These are the open air valves, which become valves of EPANET.
    std::optional<Length> m_roughness; ///< It has a value for Darcy-Weisbach, and none for Hazen-Williams.
    double m_minorLoss;                ///< This is the sum of the loss coefficients, until a link has taken it.
    double m_outletThrottle = 0.0;     ///< This is the loss coefficient of the valve at the outlet.
    InputSections m_sections;
    QString m_last = QStringLiteral("Source");
    int m_junctions = 0;
    int m_pipes = 0;
};

} // namespace

QByteArray epanetFile(const Result& result, const QString& title) {
    for (const Term* term : std::initializer_list<const Term*>{&key::length, &key::flow}) {
        if (result.values.si(*term).value_or(0.0) == 0.0)
            throw Error::input(*term, Text::tr("EPANET needs a value above zero for this."));
    }

    // A title that starts with a bracket would open a section.
    const QString head = "[TITLE]\nGradeline: " + title.simplified().left(60) + u'\n';
    return (head + EpanetChain(result).text() + "\n[END]\n").toUtf8();
}

} // namespace gradeline
