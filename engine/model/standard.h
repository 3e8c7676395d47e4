#pragma once

#include "engine/model/allowance.h"
#include "engine/model/description.h"
#include "engine/model/result.h"
#include "engine/model/working.h"

namespace gradeline {

/// One method of calculation. It describes its fields, and turns inputs into a result.
class Standard {
public:
    explicit Standard(Description description);
    virtual ~Standard() = default;
    Standard(const Standard&) = delete;
    Standard& operator=(const Standard&) = delete;

    [[nodiscard]] const Description& description() const { return m_description; }

    /// As that of the description, but quicker.
    [[nodiscard]] const Field* findField(const Term& term) const;

    /// Gives finite values, or throws an Error that names the field and the cause.
    [[nodiscard]] Result calculate(const Inputs& inputs, const Catalogue& catalogue) const;
    /// If the allowance runs out, the surge is left as not checked; or it throws, if the answer hangs on the surge.
    [[nodiscard]] Result calculate(const Inputs& inputs, const Catalogue& catalogue, Allowance& allowance) const;
    [[nodiscard]] virtual Working explain(const Result& result) const = 0;

    /// A number field as given, or else its default.
    template <class Quantity>
    [[nodiscard]] Quantity valueOf(const Inputs& inputs, const Key<Quantity>& key) const {
        const auto given = inputs.get(key);
        return given ? *given : key.fromSi(findField(key)->usual.value());
    }
    /// A choice as given, or else its default.
    [[nodiscard]] std::string_view choiceOf(const Inputs& inputs, const Term& term) const;
    /// The unknown that `solve` names; null if it is not given.
    [[nodiscard]] const Unknown* namedUnknown(const Inputs& inputs) const;
    /// What the inputs leave out; null if they give too much or too little for any unknown.
    [[nodiscard]] const Unknown* unknownOf(const Inputs& inputs) const;

protected:
    /// Completes a result that holds valid inputs.
    virtual void solve(Result& result, const Catalogue& catalogue) const = 0;
    /// For a standard that simulates.
    virtual void solveWithin(Result& result, const Catalogue& catalogue, Allowance& /*allowance*/) const {
        solve(result, catalogue);
    }

private:
    Description m_description;
    std::vector<std::pair<const Term*, const Field*>> m_fields;
};

} // namespace gradeline
