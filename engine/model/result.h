#pragma once

#include "engine/flow/water.h"
#include "engine/model/catalogue.h"
#include "engine/model/description.h"
#include "engine/model/ids.h"
#include "engine/model/inputs.h"
#include "engine/model/values.h"

#include <memory>
#include <vector>

namespace gradeline {

class Standard;
class SewerLaw;
class MainLaw;
struct Surge;
struct WaterSurface;

/// Compares a value with its limit. They are compared at the precision shown, so a sheet never says "0.70 ≤ 0.70
/// failed".
struct Check {
    enum class Sense { AtMost, AtLeast };

    std::string_view id;
    Text title;
    Measure value;
    Sense sense = Sense::AtMost;
    double limit = 0.0; ///< The limit is in the value's SI unit.
    int decimals = 2;   ///< The two are compared at this many decimals of the SI value.
    Text source;
    bool passed = false;
    Message advice;                 ///< It says what would make the check pass.
    std::vector<Inputs> remedies{}; ///< These are the changes that the advice names. Each alone passes this check.
    Text caveat{};                  ///< It says so if the limit is not from the source itself.
    std::optional<Measure> flow{};  ///< In a sewer, the check applies at this flow.

    static Check of(std::string_view id, Text title, Measure value, Sense sense, double limit, Text source);

    [[nodiscard]] double rounded(double si) const;
    /// Returns the same check, with this advice if it fails.
    [[nodiscard]] Check advising(Text words) const;
};

/// A warning is something about a result that the designer has to know, and that fails no check.
struct Warning {
    std::string_view id;
    Message message;
};

/// An open item is something that the job requires, and that was not checked.
struct OpenItem {
    std::string_view id;
    Message reason;
    const Term* needs = nullptr; ///< Giving this field would let it be checked. It may be null.
    bool waived = false;         ///< The user has marked it as checked elsewhere.
    bool isPending = false;      ///< It will be checked as soon as a running simulation has ended.
};

/// A note explains the scope of a check or a choice. Unlike a warning, it reports no fault.
using Note = Warning;

/// Names an input that was given, but that has no effect on the result.
struct UnusedInput {
    const Term* term = nullptr;
    Message reason;
};

/// A verdict sums up the checks and the open items of a result.
enum class Verdict { Passed, Incomplete, Failed };

/// Holds all that a calculation gives. The solvers work on states of their own, and fill it at the end.
struct Result {
    const Standard* standard = nullptr;
    Inputs inputs;
    Values values; ///< These are the inputs, the constants and the results.
    std::vector<Check> checks;
    std::vector<Warning> warnings;
    const Term* answer = nullptr; ///< This term was solved for.

    const Choice* material = nullptr; ///< This material was used, in a method that has a list of materials.

    Pipe pipe;
    Water water;
    std::shared_ptr<const SewerLaw> sewerLaw; ///< One of the two laws is set.
    std::shared_ptr<const MainLaw> mainLaw;
    std::shared_ptr<const WaterSurface> surface; ///< A sewer has it if the inputs ask for it.
    const Unknown* unknown = nullptr;            ///< This is the entry of "solve for" that the inputs left out.
    std::vector<OpenItem> openItems{};
    std::vector<Note> notes{};
    Values limits{};  ///< These limits are in force. Each is stored under the field that overrides it.
    Inputs assumed{}; ///< These choices were left out, and one other than the first was used.

    std::shared_ptr<const Surge> surge{}; ///< A main has it if the inputs ask for it.

    std::vector<UnusedInput> unusedInputs{}; ///< Each of them also has a warning.

    [[nodiscard]] Family family() const;
    /// Returns the field that `solve` named, such as a roughness from a measurement. It is null for any other unknown.
    [[nodiscard]] const Term* measured() const { return unknown ? unknown->solved : nullptr; }
    void warn(std::string_view id, Message message) { warnings.push_back({id, std::move(message)}); }
    [[nodiscard]] const Check* findCheck(std::string_view id) const;
    [[nodiscard]] bool warns(std::string_view id) const;
    [[nodiscard]] int failedChecks() const;

    void note(std::string_view id, Message message) { notes.push_back({id, std::move(message)}); }
    /// Lists an item as not checked, unless it is listed already.
    void leaveOpen(std::string_view id, Message reason, const Term* needs = nullptr);
    [[nodiscard]] const OpenItem* findOpenItem(std::string_view id) const;
    /// Returns the number of open items that are not waived.
    [[nodiscard]] int uncheckedItems() const;
    [[nodiscard]] Verdict verdict() const;
};

} // namespace gradeline
