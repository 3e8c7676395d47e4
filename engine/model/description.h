#pragma once

#include "engine/text/message.h"

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>
#include <vector>

// A standard describes itself with these types. The form, the command line, files, sheets and tables all read them.
namespace gradeline {

/// The limits are in the SI unit of the field.
struct Range {
    double least = 0.0;
    double most = 1e9;

    [[nodiscard]] constexpr bool holds(double value) const { return value >= least && value <= most; }
};

/// Holds one of the words that a field takes, with its label.
struct Choice {
    std::string_view id;
    Text label;
};

/// Holds a usual value of a number field.
struct Preset {
    double si = 0.0;
    Text label{};
};

/// Says when a field is used. Without choices, it is used together with any of these fields. With choices, it is used
/// while one of them is chosen. The empty choice stands for a field that is left out.
struct Condition {
    std::vector<const Term*> terms{}; ///< It is empty for a field that is always used.
    std::vector<std::string_view> choices{};

    [[nodiscard]] bool admits(std::string_view choice) const { return std::ranges::count(choices, choice) > 0; }
};

/// Describes one input of a method, with what it admits.
struct Field {
    const Term* term = nullptr;
    Range range{};
    std::optional<double> usual{}; ///< This default is used when the field is left out.
    std::vector<Choice> choices{}; ///< The first is used when the field is left out.
    std::vector<Preset> presets{};
    bool presetsOnly = false;
    Text help{};
    Text slip{}; ///< It says what a value out of range probably meant.
    Condition condition{};
    bool needed = false;                  ///< The field must be given whenever its condition holds.
    std::array<const Term*, 2> columns{}; ///< These are the columns of a field that holds points.
    bool whole = false;                   ///< The value must be a whole number.
    const Term* replacedBy = nullptr;     ///< While that field is filled, the form leaves this one out.

    [[nodiscard]] const Choice* findChoice(std::string_view id) const;
    /// Returns the preset that is closest to a value. There must be one.
    [[nodiscard]] double nearestPreset(double si) const;
    [[nodiscard]] bool admits(double si) const;
};

/// Describes one way to give something, such as a pipe by series and size.
struct Way {
    std::vector<Field> fields;
    Text label{};       ///< If it is empty, the label of the first field is used.
    bool anyOf = false; ///< One of its fields is enough.

    [[nodiscard]] Text name() const { return label.empty() ? fields.front().term->label : label; }
};

/// A slot is one thing that the user gives, in exactly one of its ways.
struct Slot {
    std::string_view id;
    std::vector<Way> ways;
    Text group{};          ///< This is the title of the form's folding part. It is empty for the main part.
    bool required = false; ///< The form needs its numbers, unless the unknown says otherwise.

    /// Returns the index of the way that has this term.
    [[nodiscard]] std::optional<std::size_t> wayOf(const Term& term) const;
};

/// Describes an entry of "solve for".
struct Unknown {
    std::string_view id;
    Text label;
    std::vector<std::string_view> omitted{};  ///< It leaves out these slots.
    std::vector<std::string_view> optional{}; ///< It lets these required slots be empty.
    /// These optional slots start empty, because the answer would otherwise not change.
    std::vector<std::string_view> cleared{};
    const Term* kept = nullptr;   ///< It still takes this field of an omitted slot.
    const Term* solved = nullptr; ///< `solve` names this term, for an unknown that has a default.

    [[nodiscard]] bool omits(const Slot& slot) const;
    [[nodiscard]] bool needs(const Slot& slot) const;
};

/// Says whether a method is for sewers, for mains, or for something without a pipe.
enum class Family { Gravity, Pressure, Other };

/// Returns the name of one of the two families of pipes.
constexpr Text familyName(Family family) {
    return family == Family::Gravity ? Text::tr("Gravity sewers") : Text::tr("Pressure mains");
}

/// Returns the id that `gradeline methods --json` gives.
constexpr std::string_view familyId(Family family) {
    if (family == Family::Gravity)
        return "gravity";
    if (family == Family::Pressure)
        return "pressure";
    return "other";
}

/// Holds a word or a symbol that one method has in place of the usual one.
struct Rewording {
    Text usual;
    Text own;
    const Term* unless = nullptr; ///< Giving this field brings the usual wording back.

    bool operator==(const Rewording&) const = default;
};

/// Holds all that a standard says about itself: its fields, its unknowns and its results.
struct Description {
    std::string_view id;
    Family family{};
    Text name{};
    Text practice{};    ///< It says whose method this is.
    Text publication{}; ///< The sheet cites this publication.
    std::vector<Text> help{};
    bool secondarySource = false;
    std::vector<std::string_view> series{}; ///< These are the usual series. The first is the default.
    std::string_view example{};             ///< A new calculation starts with these options of `calc`.
    std::vector<Slot> parts{};
    std::vector<Unknown> unknowns{};
    std::vector<const Term*> results{}; ///< The results are shown in this order.
    std::vector<const Term*> assumed{}; ///< These results say what roughness was used.
    std::vector<Rewording> rewordings{};

    /// Returns every field once, in the order of the form.
    [[nodiscard]] std::vector<const Field*> fields() const;
    [[nodiscard]] const Field* findField(std::string_view fieldId) const;
    [[nodiscard]] const Field* findField(const Term& term) const;
    [[nodiscard]] const Slot* slotOf(const Term& term) const;
    [[nodiscard]] const Unknown* findUnknown(std::string_view unknownId) const;
    /// Finds a field or a result.
    [[nodiscard]] const Term* findTerm(std::string_view termId) const;
};

} // namespace gradeline
