#pragma once

#include "engine/text/message.h"

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>
#include <vector>

// How a standard describes itself. The form, the command line, files, sheets and tables all read this.
namespace gradeline {

/// In the SI unit of the field.
struct Range {
    double least = 0.0;
    double most = 1e9;

    [[nodiscard]] constexpr bool holds(double value) const { return value >= least && value <= most; }
};

/// One of the words that a field takes, with its label.
struct Choice {
    std::string_view id;
    Text label;
};

/// A usual value of a number field.
struct Preset {
    double si = 0.0;
    Text label{};
};

/// When a field counts: together with any of these fields, or, if there are choices, while one of them is chosen. The
/// empty choice stands for a field that is left out.
struct Condition {
    std::vector<const Term*> terms{}; ///< None for a field that always counts
    std::vector<std::string_view> choices{};

    [[nodiscard]] bool admits(std::string_view choice) const { return std::ranges::count(choices, choice) > 0; }
};

/// One input of a method, with what it admits.
struct Field {
    const Term* term = nullptr;
    Range range{};
    std::optional<double> usual{}; ///< Taken when the field is left out
    std::vector<Choice> choices{}; ///< The first is taken when the field is left out
    std::vector<Preset> presets{};
    bool presetsOnly = false;
    Text help{};
    Text slip{}; ///< What a value out of range probably meant
    Condition condition{};
    bool needed = false;                  ///< Whenever its condition holds
    std::array<const Term*, 2> columns{}; ///< Of a field that holds points
    bool whole = false;                   ///< Whether it is a count
    const Term* replacedBy = nullptr;     ///< While that field is filled, the form leaves this one out

    [[nodiscard]] const Choice* findChoice(std::string_view id) const;
    /// The preset that is closest to a value. There must be one.
    [[nodiscard]] double nearestPreset(double si) const;
    [[nodiscard]] bool admits(double si) const;
};

/// One way to give something, such as a pipe by series and size.
struct Way {
    std::vector<Field> fields;
    Text label{};       ///< The first field's if empty
    bool anyOf = false; ///< One of its fields is enough

    [[nodiscard]] Text name() const { return label.empty() ? fields.front().term->label : label; }
};

/// One thing to give, in exactly one of its ways.
struct Slot {
    std::string_view id;
    std::vector<Way> ways;
    Text group{};          ///< The title of the form's folding part; empty for the main part
    bool required = false; ///< Whether the form needs its numbers, unless the unknown says otherwise

    /// The index of the way that has this term.
    [[nodiscard]] std::optional<std::size_t> wayOf(const Term& term) const;
};

/// An entry of "solve for".
struct Unknown {
    std::string_view id;
    Text label;
    std::vector<std::string_view> omitted{};  ///< Slots that it leaves out
    std::vector<std::string_view> optional{}; ///< Required slots that it lets be empty
    std::vector<std::string_view> cleared{};  ///< Optional slots that start empty, or the answer would not change
    const Term* kept = nullptr;               ///< A field of an omitted slot that it still takes
    const Term* solved = nullptr;             ///< What `solve` names, for an unknown that has a default

    [[nodiscard]] bool omits(const Slot& slot) const;
    [[nodiscard]] bool needs(const Slot& slot) const;
};

/// Whether a method is for sewers or for mains.
enum class Family { Gravity, Pressure };

constexpr Text familyName(Family family) {
    return family == Family::Gravity ? Text::tr("Gravity sewers") : Text::tr("Pressure mains");
}

/// Returns the id that `gradeline methods --json` gives.
constexpr std::string_view familyId(Family family) {
    return family == Family::Gravity ? "gravity" : "pressure";
}

/// A word or a symbol that one method has in place of the usual one.
struct Rewording {
    Text usual;
    Text own;
    const Term* unless = nullptr; ///< A field that brings the usual one back

    bool operator==(const Rewording&) const = default;
};

/// All that a standard says about itself: its fields, its unknowns and its results.
struct Description {
    std::string_view id;
    Family family{};
    Text name{};
    Text practice{};    ///< Whose method it is
    Text publication{}; ///< As cited on the sheet
    std::vector<Text> help{};
    bool secondarySource = false;
    std::vector<std::string_view> series{}; ///< The usual ones; the first is the default
    std::string_view example{};             ///< Options of `calc` that a new calculation starts with
    std::vector<Slot> parts{};
    std::vector<Unknown> unknowns{};
    std::vector<const Term*> results{}; ///< In the order in which they are shown
    std::vector<const Term*> assumed{}; ///< The results that say what roughness was taken
    std::vector<Rewording> rewordings{};

    /// Every field once, in the order of the form.
    [[nodiscard]] std::vector<const Field*> fields() const;
    [[nodiscard]] const Field* findField(std::string_view fieldId) const;
    [[nodiscard]] const Field* findField(const Term& term) const;
    [[nodiscard]] const Slot* slotOf(const Term& term) const;
    [[nodiscard]] const Unknown* findUnknown(std::string_view unknownId) const;
    /// A field or a result.
    [[nodiscard]] const Term* findTerm(std::string_view termId) const;
};

} // namespace gradeline
