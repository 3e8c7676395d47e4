#pragma once

#include "engine/mains/main.h"
#include "engine/model/choice_table.h"
#include "engine/surge/simulation.h"

namespace gradeline {

/// This holds the simulated events of a main. It is empty while the allowance is too small to simulate them.
struct Surge {
    std::vector<Simulation> events;

    /// These return the event with the maximum pressure, and the event with the minimum pressure.
    [[nodiscard]] const Simulation& highestEvent() const;
    [[nodiscard]] const Simulation& lowestEvent() const;
    [[nodiscard]] bool parted() const;
};

/// This is the estimate after Joukowsky and Michaud, with the properties of the pipe that it used.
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

/// Returns whether the main asks for a closure or a trip, and runs full, so that it can be simulated.
bool isSimulated(const Main& main);

/// Returns the pressure head at which the water boils. It is −10 m, or higher if the water is warm.
Length vapourHeadOf(const Main& main);

/// Both functions throw if the pipe lacks a wall thickness or an elastic modulus.
Transient makeClosureTransient(const Main& main);
Transient makeTripTransient(const Main& main);

/// Returns the events that the main asks for and that can be simulated. Throws if one is clearly too long.
std::vector<Transient> makeTransients(const Main& main);

/// Simulates one event within the main's allowance.
std::optional<Simulation> simulateWithinAllowance(const Main& main, const Transient& transient);

/// Returns the main with its events simulated. Throws if one is too long, or if the allowance runs out.
Main withSurge(Main main);

/// Returns the maximum pressure including the simulated surge, which must have an event.
Pressure peakPressureOf(const Main& main);

/// Returns nothing unless the inputs ask for a surge. Throws if the pipe lacks a wall thickness or an elastic modulus.
std::optional<SurgeEstimate> estimateSurge(const Main& main);

/// Describes in a sentence what happens in an event.
Message describeSurgeEvent(const Simulation& simulation);

} // namespace gradeline
