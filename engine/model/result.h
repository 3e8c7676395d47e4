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

/// A value against its limit. They are compared at the precision shown, so a sheet never says "0.70 ≤ 0.70 failed".
struct Check {
    enum class Sense { AtMost, AtLeast };

    std::string_view id;
    Text title;
    Measure value;
    Sense sense = Sense::AtMost;
    double limit = 0.0; ///< In the value's SI unit
    int decimals = 2;   ///< Of the SI value, at which the two are compared
    Text source;
    bool passed = false;
    Message advice;                 ///< What would fix it
    std::vector<Inputs> remedies{}; ///< The changes that the advice names; each alone passes this check
    Text caveat{};                  ///< Says so if the limit is not from the source itself
    std::optional<Measure> flow{};  ///< That it is for, in a sewer

    static Check of(std::string_view id, Text title, Measure value, Sense sense, double limit, Text source);

    [[nodiscard]] double rounded(double si) const;
    /// The same check, with this advice if it fails.
    [[nodiscard]] Check advising(Text words) const;
};

/// Something about a result that the designer has to know, and that fails no check.
struct Warning {
    std::string_view id;
    Message message;
};

/// Something that the job calls for, and that was not checked.
struct OpenItem {
    std::string_view id;
    Message reason;
    const Term* needs = nullptr; ///< The field that would let it be checked, if there is one
    bool waived = false;         ///< The user has marked it as checked elsewhere
    bool isPending = false;      ///< It will be checked as soon as a running simulation has ended.
};

/// Says how far a check or a choice reaches. Unlike a warning it speaks of no fault.
using Note = Warning;

/// An input that was given, but that has no effect on the result.
struct UnusedInput {
    const Term* term = nullptr;
    Message reason;
};

/// What the checks and the open items of a result come to.
enum class Verdict { Passed, Incomplete, Failed };

/// All that a calculation gives. The solvers work on states of their own, and fill it at the end.
struct Result {
    const Standard* standard = nullptr;
    Inputs inputs;
    Values values; ///< The inputs, the constants and the results
    std::vector<Check> checks;
    std::vector<Warning> warnings;
    const Term* answer = nullptr; ///< What was solved for

    const Choice* material = nullptr; ///< What was taken, in a method that has a list of materials

    Pipe pipe;
    Water water;
    std::shared_ptr<const SewerLaw> sewerLaw; ///< One of the two laws is set
    std::shared_ptr<const MainLaw> mainLaw;
    std::shared_ptr<const WaterSurface> surface; ///< Along a sewer, if the inputs ask for it
    const Unknown* unknown = nullptr;            ///< The entry of "solve for" that the inputs left out
    std::vector<OpenItem> openItems{};
    std::vector<Note> notes{};
    Values limits{};  ///< The limits in force, by the field that overrides each
    Inputs assumed{}; ///< The choices that were left out, and for which another than the first was taken

    std::shared_ptr<const Surge> surge{}; ///< Of a main, if the inputs ask for it

    std::vector<UnusedInput> unusedInputs{}; ///< Each of them also has a warning.

    [[nodiscard]] Family family() const;
    /// The field that `solve` named, such as a roughness from a measurement; null for any other unknown.
    [[nodiscard]] const Term* measured() const { return unknown ? unknown->solved : nullptr; }
    void warn(std::string_view id, Message message) { warnings.push_back({id, std::move(message)}); }
    [[nodiscard]] const Check* findCheck(std::string_view id) const;
    [[nodiscard]] bool warns(std::string_view id) const;
    [[nodiscard]] int failedChecks() const;

    void note(std::string_view id, Message message) { notes.push_back({id, std::move(message)}); }
    /// Lists an item as not checked, unless it is listed already.
    void leaveOpen(std::string_view id, Message reason, const Term* needs = nullptr);
    [[nodiscard]] const OpenItem* findOpenItem(std::string_view id) const;
    /// The open items that are not waived.
    [[nodiscard]] int uncheckedItems() const;
    [[nodiscard]] Verdict verdict() const;
};

} // namespace gradeline
