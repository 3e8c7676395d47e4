#pragma once

#include "engine/sewers/rules.h"

#include <span>

// National design rules for sewers, usable with any gravity method. The figures are from secondary sources.
namespace gradeline {

/// A limit for all sizes up to one, in millimetres.
struct UpTo {
    double size = 0.0;
    double limit = 0.0;
};

/// The limit for a size; nothing above the table.
std::optional<double> limitFor(std::span<const UpTo> table, Length nominal);

/// The choices of the field `rules`. The first stands for the method's own rules.
std::vector<Choice> ruleSetChoices();

/// What the limits of a rule set depend on, beside the pipe.
struct SewerUse {
    std::string_view system = "foul"; ///< Or storm, or combined
    bool metal = false;
    bool plastic = false;
    bool withinBlock = false;
};

/// The limits of a rule set; nothing for the method's own.
std::optional<std::vector<Rule>> ruleSet(std::string_view id, const Pipe& pipe, const SewerUse& use);
/// Whether a set has limits of its own for storm and combined sewers.
bool coversStormSewers(std::string_view id);
/// The velocity above which a set advises protecting the pipe; nothing if it gives no such advice.
std::optional<Velocity> protectionVelocity(std::string_view id);

} // namespace gradeline
