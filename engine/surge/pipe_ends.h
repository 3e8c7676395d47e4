#pragma once

#include "engine/surge/transient.h"

namespace gradeline {

// These are the boundary conditions of the method of characteristics, in the plain metres of a WaveGrid. A flow is
// expressed as its Joukowsky head u = a·v/g. Each end of the pipe calculates its own u from the wave that arrives.

inline constexpr double polytropicExponent = 1.2;

/// Returns the loss coefficient ζ of a gate valve, after Weisbach. The opening is a fraction above 0.
double gateLoss(double opening);

/// The upstream boundary is a constant level or a pump curve during a valve closure, and the stopping pump during a
/// pump trip. A pump may have an air vessel.
class PipeInlet {
public:
    PipeInlet(const Transient& transient, Duration step);

    /// Returns u at the inlet. It must be called once for each time step.
    double joukowskyHead(double time, double arriving);
    [[nodiscard]] Volume maximumAir() const { return cubicMetres(m_maximumAir); }

private:
    enum class Law { Level, Pump, RunDown, Vessel };

    void tabulatePumpCurve(const PumpCharacteristic& pump, const Transient& transient);
    void initialiseVessel(const Transient& transient, Duration step);
    [[nodiscard]] double runDownOutflow(double time) const;
    double solvePumpOutflow(double level, double stiffness);
    double solveVesselOutflow(double arriving);

    Law m_law = Law::Level;
    double m_level;
    double m_steadyJoukowskyHead;
    double m_runDownTime = 0.0;

    /// The pump curve is tabulated at equal steps of u, so that no time step has to search it.
    std::vector<double> m_pumpLevels;
    double m_pumpStep = 0.0;
    std::size_t m_pumpSegment = 0; ///< The pump last worked on this segment of the table.

    double m_lastOutflow = 0.0; ///< This is the vessel's outflow in the previous step, expressed as u.
    double m_air = 0.0;
    double m_maximumAir = 0.0;
    double m_gasConstant = 0.0;
    double m_vacuumLevel = 0.0;   ///< At this level the air has no pressure.
    double m_airPerOutflow = 0.0; ///< A u of 1 m moves this volume in half a step.
    double m_inflowLoss = 0.0;    ///< This is the head loss of the inflow divided by u².
};

/// The downstream boundary is a valve that discharges into the delivery level. During a pump trip it does not move.
class PipeOutlet {
public:
    PipeOutlet(const Transient& transient, Duration step);

    [[nodiscard]] double joukowskyHead(double time, double arriving) const;

private:
    [[nodiscard]] double lossCoefficient(double opening) const;

    double m_level;
    double m_steadyJoukowskyHead;
    double m_lossPerCoefficient; ///< This is v²/2g divided by u².
    double m_throttle = 0.0;     ///< This is ζ₀, the loss coefficient in steady flow.
    double m_closureTime;
    double m_delay = 0.0;
    Valve m_valve = Valve::LinearArea;
};

} // namespace gradeline
