#pragma once

#include "engine/jobs/pipe/pipe_kind.h"

namespace gradeline {

/// This is the job of one sewer pipe that flows by gravity.
class SewerKind : public PipeKind {
public:
    SewerKind() : PipeKind(Family::Gravity) {}

    [[nodiscard]] std::string_view id() const override { return "sewer"; }
    [[nodiscard]] std::vector<Job> jobs() const override;
    [[nodiscard]] const FormPlan& formPlan() const override;
    [[nodiscard]] bool keepsFieldVisible(const Slot& slot, const Calculation& calculation) const override;
    [[nodiscard]] Calculation startOfDesignTable(const Calculation& calculation, const Outcome& outcome,
                                                 const Catalogue& catalogue) const override;
    [[nodiscard]] Terms keyResults(const Result& result) const override;
    [[nodiscard]] std::vector<TermGroup> groupsOfResults(const Result& result) const override;
    [[nodiscard]] QString summaryText(const Result& result, const Formatter& formatter) const override;
    [[nodiscard]] QString shortText(const Outcome& outcome, const Formatter& formatter) const override;
    [[nodiscard]] PipeTable emptySummary(const Calculation& first, const Formatter& formatter) const override;

protected:
    // A sewer with manholes shares these parts of the form.
    static PartPlan pipePart();
    static PartPlan flowPart();
    static PartPlan rulesPart();
};

const JobKind& sewerKind();

/// Makes a new calculation show the rain in the unit of its country.
void applyRainUnit(Calculation& calculation, const Country& country);

} // namespace gradeline
