#pragma once

#include "engine/calculations/job_kind.h"

namespace gradeline {

/// This is the base of the jobs that size or check a pipe. Their methods and views are those of one family.
class PipeKind : public JobKind {
public:
    explicit PipeKind(Family family) : m_family(family) {}

    [[nodiscard]] Text category() const override;
    [[nodiscard]] std::vector<const Standard*> methods() const override;
    [[nodiscard]] std::vector<const Standard*> offeredMethods() const override;
    [[nodiscard]] std::vector<const View*> views() const override;
    [[nodiscard]] const View* usualView(const Result& result) const override;
    [[nodiscard]] Cell summaryCell(const Term& column, const Result& result, const Formatter& formatter) const override;

protected:
    /// This column of a summary gives the roughness, whatever the method calls it.
    static constexpr Term wallColumn{"wall_roughness", Kind::Choice, key::roughness.label};

    static TermGroup pipeResults(const Result& result);
    static TermGroup flowResults();
    static TermGroup headResults();

    /// Returns the first words of a summary: the pipe, or its flow where the pipe is the answer.
    static QString pipeOrFlowText(const Result& result, const Formatter& formatter);
    /// Returns the pipe with one more value, as in "DN 600 · 3.3 ‰".
    static QString pipeWith(const Term& term, const Result& result, const Formatter& formatter);

private:
    Family m_family;
};

} // namespace gradeline
