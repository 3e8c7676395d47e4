#pragma once

#include "engine/model/findings.h"

#include <memory>

namespace gradeline {

/// One part of a calculation, such as a reach of a line. It has a result or an error.
struct PartResult {
    std::string name; ///< It is empty if the part is the whole calculation.
    const Result* result = nullptr;
    const Error* error = nullptr;
};

/// The results of a job that has several parts. Each such kind of job derives its own class.
class Parts {
public:
    Parts() = default;
    virtual ~Parts() = default;
    Parts(const Parts&) = delete;
    Parts& operator=(const Parts&) = delete;

    /// There is at least one part.
    [[nodiscard]] virtual std::size_t count() const = 0;
    [[nodiscard]] virtual PartResult at(std::size_t index) const = 0;
    /// Returns the findings of all parts together.
    [[nodiscard]] virtual FindingsView findings() const = 0;
};

/// What the evaluation of a calculation gives: a result, or the reasons why there is none. In a job with several
/// parts, these are the result and the errors of the selected part.
struct Outcome {
    std::optional<Result> result;
    std::vector<Error> errors;
    std::shared_ptr<const Parts> parts{};
    std::size_t selectedPart = 0;

    /// An index beyond the last part selects the last one. Without parts, nothing changes.
    void selectPart(std::size_t index);
    /// Returns an empty name if there are no parts.
    [[nodiscard]] std::string nameOfSelectedPart() const;
    /// A job without parts gives itself as its only part.
    [[nodiscard]] std::vector<PartResult> allParts() const;

    /// Returns what the verdict of the whole calculation is derived from, or nothing if there is no verdict.
    [[nodiscard]] std::optional<FindingsView> findings() const;
    /// Returns whether there is no result only because a simulation is still running.
    [[nodiscard]] bool isPending() const;
};

} // namespace gradeline
