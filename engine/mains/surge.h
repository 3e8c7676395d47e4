#pragma once

#include "engine/mains/main.h"
#include "engine/model/choice_table.h"
#include "engine/surge/simulation.h"

namespace gradeline {

/// The simulated events of a main. It has none while the allowance does not suffice for them.
struct Surge {
    std::vector<Simulation> events;

    /// The events with the greatest and the least pressure.
    [[nodiscard]] const Simulation& greatest() const;
    [[nodiscard]] const Simulation& least() const;
    [[nodiscard]] bool parted() const;
};

/// The estimate after Joukowsky and Michaud, with what it took for the pipe.
struct SurgeEstimate {
    Pressure modulus;
    Length wall;
    Velocity wave;
    Length head;
};

inline constexpr Text partFullIsNotSimulated = Text::tr("A main that runs part full cannot be simulated.");

const ChoiceTable<Valve>& valveTable();

bool asksClosure(const Main& main);
bool asksTrip(const Main& main);
/// Whether it asks for either, and runs full, so that it can be simulated.
bool isSimulated(const Main& main);

/// The pressure head at which its water boils: −10 m, or more if it is warm.
Length vapourHeadOf(const Main& main);

/// Both throw if the pipe lacks a wall or a modulus.
Transient closureOf(const Main& main);
Transient tripOf(const Main& main);

/// Those that it asks for, and that can be simulated. Throws if one is plainly too long.
std::vector<Transient> transientsOf(const Main& main);

/// Within the main's allowance.
std::optional<Simulation> simulateFor(const Main& main, const Transient& transient);
/// The main with the events that it asks for. Throws if one is too long, or if the allowance runs out.
Main withSurge(Main main);

/// With the simulated surge, which must have an event.
Pressure peakPressureOf(const Main& main);
/// Nothing unless the inputs ask for it. Throws if the pipe lacks a wall or a modulus.
std::optional<SurgeEstimate> surgeEstimateOf(const Main& main);

/// Says what happens, in a sentence.
Message eventText(const Simulation& simulation);

} // namespace gradeline
