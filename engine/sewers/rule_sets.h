#pragma once

#include "engine/sewers/rules.h"

#include <span>

// National design rules for sewers, usable with any gravity method. The figures are from secondary sources.
namespace gradeline {

/// A limit for all sizes up to a given size, which is in millimetres.
struct UpTo {
    double size = 0.0;
    double limit = 0.0;
};

/// Returns the limit for a size, or nothing if the size is above the table.
std::optional<double> limitFor(std::span<const UpTo> table, Length nominal);

/// Returns the choices of the field `rules`. The first stands for the method's own rules.
std::vector<Choice> ruleSetChoices();

/// The facts that the limits of a rule set depend on, besides the pipe.
struct SewerUse {
    std::string_view system = "foul"; ///< It is "foul", "storm" or "combined".
    bool metal = false;
    bool plastic = false;
    bool withinBlock = false;
};

/// Returns the limits of a rule set, or nothing for the method's own rules.
std::optional<std::vector<Rule>> ruleSet(std::string_view id, const Pipe& pipe, const SewerUse& use);
/// Returns whether a set has limits of its own for storm and combined sewers.
bool coversStormSewers(std::string_view id);
/// Returns the velocity above which a set advises protecting the pipe, or nothing if it gives no such advice.
std::optional<Velocity> protectionVelocity(std::string_view id);

} // namespace gradeline
