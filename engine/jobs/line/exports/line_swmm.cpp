#include "engine/files/input_sections.h"
#include "engine/friction/open_channel.h"
#include "engine/jobs/line/exports/line_export.h"
#include "engine/lines/line_description.h"
#include "engine/lines/links.h"
#include "engine/wording/utf8.h"

#include <boost/range/adaptor/reversed.hpp>

#include <QDateTime>
#include <QRegularExpression>
#include <QSet>

#include <cmath>
#include <map>

namespace gradeline {
namespace {

/// Returns the n with which Manning's formula gives the method's own flow at the normal depth, or in the full pipe.
double equivalentN(const Result& result) {
    const Channel channel = channelOf(result);
    const Wetted wetted = channel.section().wetted(result.values.get(key::fill).value_or(Fill(1.0)));
    const Flow flow = result.values.get(key::flow).value_or(metresPerSecond(1.0) * wetted.area);

    const Slope slope = channel.slopeFor(flow, wetted.fill);
    return ratioOf<Velocity>(manningVelocity(wetted.hydraulicRadius(), slope, 1.0), flow / wetted.area);
}

/// Returns how many hours SWMM has to simulate until the line is at rest. The inflows rise during the first hour, and
/// then the water has to run through the whole line a few times.
int hoursToRest(const DesignedLine& line) {
    std::vector<Duration> toOutfall(line.reaches.size());
    Duration longest;
    for (const std::size_t index : boost::adaptors::reverse(line.order)) {
        const DesignedReach& reach = line.reaches[index];
        toOutfall[index] = reach.result.value().values.get(key::flowTime).value_or(Duration());
        if (reach.below)
            toOutfall[index] += toOutfall[*reach.below];
        longest = std::max(longest, toOutfall[index]);
    }

    const double hours = 1.0 + 4.0 * longest.value() / 3600.0;
    return static_cast<int>(std::ceil(std::clamp(hours, 6.0, 240.0)));
}

/// Gathers the rows of the file's sections.
class SwmmFile {
public:
    explicit SwmmFile(const DesignedLine& line) : m_line(line) {
        for (const DesignedReach& reach : line.reaches) {
            if (reach.error)
                throw Error(Error::Cause::NoSolution, {},
                            {Text::tr("SWMM needs a result for every reach, and %1 has none."), {reach.name()}});
            m_nodes += uniqueName(reach.from);
        }

        for (std::size_t index = 0; index < line.reaches.size(); ++index)
            addReach(index);
        addRamp();
        addCoordinates();
    }

    [[nodiscard]] QString text() const {
        return m_sections.text({"JUNCTIONS", "OUTFALLS", "CONDUITS", "XSECTIONS", "LOSSES", "INFLOWS", "TIMESERIES",
                                "CURVES", "COORDINATES"});
    }

private:
    /// SWMM allows no spaces in a name, and ignores the difference between upper and lower case.
    QString uniqueName(const std::string& name) {
        static const QRegularExpression unsafe(QStringLiteral(R"([\s;"\[\]\p{C}]+)"));
        const QString stem = toQt(name).replace(unsafe, QStringLiteral("_")).left(40);

        QString unique = stem;
        for (int number = 2; m_taken.contains(unique.toLower()); ++number)
            unique = stem + u'_' + QString::number(number);

        m_taken += unique.toLower();
        return unique;
    }

    void addShape(const QString& link, const Section& section) {
        const QString height = inputNumber(section.height().value());
        const QString width = inputNumber(section.width().value());
        const QString side = inputNumber(section.form().sideSlope);

        if (section.isOpen()) {
            m_sections.add("XSECTIONS", {link, "TRAPEZOIDAL", height, width, side, side});
        } else if (section.isPlain() && section.shape() == Shape::Circle) {
            m_sections.add("XSECTIONS", {link, "CIRCULAR", height, "0 0 0"});
        } else if (section.shape() == Shape::Box && section.form().haunch.value() == 0.0) {
            m_sections.add("XSECTIONS", {link, "RECT_CLOSED", height, width, "0 0"});
        } else {
            m_sections.add("XSECTIONS", {link, "CUSTOM", height, link, "0 0"});
            addShapeCurve(link, section);
        }
    }

    /// Adds the curve of a custom shape, which gives its relative width at each relative depth.
    void addShapeCurve(const QString& link, const Section& section) {
        constexpr int steps = 50;
        for (int step = 0; step <= steps; ++step) {
            const double fill = static_cast<double>(step) / steps;
            const Length topWidth = section.wetted(Fill(std::clamp(fill, 1e-9, 1.0 - 1e-9))).topWidth;
            m_sections.add("CURVES", {link, step == 0 ? "SHAPE" : "", inputNumber(fill),
                                      inputNumber(ratioOf(topWidth, section.height()))});
        }
    }

    /// Adds the upper manhole of a reach, and the flow that enters there.
    void addJunction(const QString& name, const DesignedReach& reach, Length upperInvert) {
        const Values& values = reach.result.value().values;
        Length floor = upperInvert;
        Flow entering = values.get(key::flow).value_or(Flow());
        for (const std::size_t other : reach.above) {
            const Values& above = m_line.reaches[other].result.value().values;
            floor = std::min(floor, above.at(key::downstreamInvert));
            entering -= above.get(key::flow).value_or(Flow());
        }

        // A manhole without a ground level cannot flood.
        QString maximumDepth = "0";
        QString surchargeDepth = "1000";
        if (const auto ground = values.get(key::upstreamGround)) {
            maximumDepth = inputNumber(std::max(*ground - floor, Length()).value());
            surchargeDepth = "0";
        }

        m_sections.add("JUNCTIONS", {name, inputNumber(floor.value()), maximumDepth, "0", surchargeDepth, "0"});
        m_sections.add("INFLOWS", {name, "FLOW Ramp FLOW 1", inputNumber(entering.value())});
    }

    /// Adds the outfall of a reach and returns its name. An outfall of SWMM takes only one pipe.
    QString addOutfall(std::size_t index, Length invert) {
        const DesignedReach& reach = m_line.reaches[index];
        QString name = uniqueName(reach.to);
        m_outfalls[index] = name;

        QString boundary = "FREE";
        if (const auto level = reach.given.get(key::outfallLevel))
            boundary = "FIXED " + inputNumber(level->value());

        m_sections.add("OUTFALLS", {name, inputNumber(invert.value()), boundary, "NO"});
        return name;
    }

    void addReach(std::size_t index) {
        const DesignedReach& reach = m_line.reaches[index];
        const Result& result = reach.result.value();
        const Values& values = result.values;
        const QString& name = m_nodes[static_cast<qsizetype>(index)];
        const Length upper = values.at(key::upstreamInvert) + result.pipe.form.sediment;
        const Length lower = values.at(key::downstreamInvert) + result.pipe.form.sediment;

        addJunction(name, reach, upper);

        QString end;
        if (reach.below)
            end = m_nodes[static_cast<qsizetype>(*reach.below)];
        else
            end = addOutfall(index, lower);

        m_sections.add("CONDUITS",
                       {name, name, end, inputNumber(values.at(key::length).value()), inputNumber(equivalentN(result)),
                        inputNumber(upper.value()), inputNumber(lower.value()), "0 0"});
        m_sections.add("LOSSES",
                       {name, inputNumber(givenOrDefault(*result.standard, reach.given, key::manholeLoss)), "0 0 NO"});
        addShape(name, result.pipe.section());
    }

    /// Every inflow is this series times its own flow. SWMM starts with dry pipes, and the full flow at once would send
    /// a wave through them that floods manholes. A series is zero after its last point, so that point is a year away.
    void addRamp() {
        m_sections.add("TIMESERIES", {"Ramp", "0:00", "0"});
        m_sections.add("TIMESERIES", {"Ramp", "1:00", "1"});
        m_sections.add("TIMESERIES", {"Ramp", "8760:00", "1"});
    }

    /// The coordinates are only a sketch. Each branch runs from left to right, on a row of its own.
    void addCoordinates() {
        std::vector<double> toOutfall(m_line.reaches.size());
        for (const std::size_t index : boost::adaptors::reverse(m_line.order)) {
            const DesignedReach& reach = m_line.reaches[index];
            const double lengthBelow = reach.below ? toOutfall[*reach.below] : 0.0;
            toOutfall[index] = reach.given.get(key::length).value().value() + lengthBelow;
        }

        double y = 0.0;
        for (const auto& branch : splitIntoBranches(m_line)) {
            for (const std::size_t index : branch)
                m_sections.add("COORDINATES", {m_nodes[static_cast<qsizetype>(index)], inputNumber(-toOutfall[index]),
                                               inputNumber(y)});
            if (m_outfalls.contains(branch.back()))
                m_sections.add("COORDINATES", {m_outfalls[branch.back()], "0", inputNumber(y)});
            y += 30.0;
        }
    }

    const DesignedLine& m_line;
    QStringList m_nodes; ///< These name the upper manhole of each reach, and also its conduit.
    std::map<std::size_t, QString> m_outfalls;
    QSet<QString> m_taken;
    InputSections m_sections;
};

} // namespace

QByteArray lineSwmm(const DesignedLine& line, const QString& title) {
    const SwmmFile file(line);
    const int hours = hoursToRest(line);
    const QString endDate = QDate(2000, 1, 1).addDays(hours / 24).toString(u"MM/dd/yyyy");
    const QString endTime = QTime(hours % 24, 0).toString(u"hh:mm:ss");

    // SWMM refuses a line of more than 1,024 bytes.
    const QString shortTitle = title.simplified().left(200);

    // By default SWMM also limits a conduit to its normal flow while the Froude number is above 1. Near critical flow
    // that limit switches on and off for ever, so NORMAL_FLOW_LIMITED leaves only the test of the water's slope.
    const QString head = QStringLiteral(R"([TITLE]
Gradeline: %1
;Peaks do not add, so an inflow is a reach's design flow less those that enter it. Each n is that of the design flow.

[OPTIONS]
FLOW_UNITS CMS
FLOW_ROUTING DYNWAVE
LINK_OFFSETS ELEVATION
INERTIAL_DAMPING PARTIAL
NORMAL_FLOW_LIMITED SLOPE
START_DATE 01/01/2000
START_TIME 00:00:00
END_DATE %2
END_TIME %3
REPORT_STEP 00:05:00
ROUTING_STEP 1
VARIABLE_STEP 0.5
MAX_TRIALS 20
HEAD_TOLERANCE 0.0001

[REPORT]
NODES ALL
LINKS ALL
)");
    return (head.arg(shortTitle, endDate, endTime) + file.text()).toUtf8();
}

} // namespace gradeline
