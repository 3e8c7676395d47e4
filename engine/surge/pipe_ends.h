#pragma once

#include "engine/surge/transient.h"

namespace gradeline {

// The two ends of a pipe under the method of characteristics, in the plain metres of a WaveGrid. Each answers what
// arrives with its own u = a·v/g.

inline constexpr double polytropicExponent = 1.2;

/// ζ of a gate valve that is open by a share above 0, after Weisbach.
double gateLoss(double opening);

/// A constant level or a pump's curve during a closure, and the stopping pump during a trip; each pump with its vessel.
class PipeInlet {
public:
    PipeInlet(const Transient& transient, Duration step);

    /// To be called once for each step.
    double joukowskyHead(double time, double arriving);
    [[nodiscard]] Volume greatestAir() const { return cubicMetres(m_greatestAir); }

private:
    enum class Law { Level, Pump, RunDown, Vessel };

    double pumpImpulse(double level, double stiffness);
    double vesselImpulse(double arriving);

    Law m_law = Law::Level;
    double m_level;
    double m_steady;
    double m_runDown = 0.0;

    std::vector<double> m_pumpLevels; ///< At even steps of u, so that no step has to search the curve
    double m_pumpStep = 0.0;
    std::size_t m_piece = 0; ///< That the pump last worked on

    double m_last = 0.0; ///< The vessel's outflow in the step before, as a u
    double m_air = 0.0;
    double m_greatestAir = 0.0;
    double m_gasConstant = 0.0;
    double m_vacuumLevel = 0.0;   ///< The level at which the air has no pressure
    double m_airPerImpulse = 0.0; ///< The volume that a u of 1 m moves in half a step
    double m_inflowLoss = 0.0;    ///< Over u²
};

/// A valve that discharges into the delivery level. During a trip it stays as it is.
class PipeOutlet {
public:
    PipeOutlet(const Transient& transient, Duration step);

    [[nodiscard]] double joukowskyHead(double time, double arriving) const;

private:
    double m_level;
    double m_steady;
    double m_lossPerCoefficient; ///< v²/2g over u²
    double m_throttle = 0.0;     ///< ζ₀
    double m_closure;
    double m_delay = 0.0;
    Valve m_valve = Valve::LinearArea;
};

} // namespace gradeline
