#pragma once

#include "engine/model/allowance.h"
#include "engine/model/description.h"
#include "engine/model/result.h"
#include "engine/model/working.h"

namespace gradeline {

/// A standard is one method of calculation. It describes its fields, and turns inputs into a result.
class Standard {
public:
    explicit Standard(Description description);
    virtual ~Standard() = default;
    Standard(const Standard&) = delete;
    Standard& operator=(const Standard&) = delete;

    [[nodiscard]] const Description& description() const { return m_description; }

    /// Does the same as Description::findField, but is quicker.
    [[nodiscard]] const Field* findField(const Term& term) const;

    /// Returns finite values, or throws an Error that names the field and the cause.
    [[nodiscard]] Result calculate(const Inputs& inputs, const Catalogue& catalogue) const;
    /// If the allowance runs out, the surge is listed as not checked. If the answer depends on the surge, it throws
    /// instead.
    [[nodiscard]] Result calculate(const Inputs& inputs, const Catalogue& catalogue, Allowance& allowance) const;
    [[nodiscard]] virtual Working explain(const Result& result) const = 0;

    /// Returns the given value of a number field, or else its default.
    template <class Quantity>
    [[nodiscard]] Quantity valueOf(const Inputs& inputs, const Key<Quantity>& key) const {
        const auto given = inputs.get(key);
        return given ? *given : key.fromSi(findField(key)->usual.value());
    }
    /// Returns the given choice, or else the default.
    [[nodiscard]] std::string_view choiceOf(const Inputs& inputs, const Term& term) const;
    /// Returns the unknown that `solve` names, or null if `solve` is not given.
    [[nodiscard]] const Unknown* namedUnknown(const Inputs& inputs) const;
    /// Returns the unknown that the inputs leave out, or null if they give too much or too little for any unknown.
    [[nodiscard]] const Unknown* unknownOf(const Inputs& inputs) const;

protected:
    /// Completes a result that holds valid inputs. It has to set the values, and also `unknown` and `answer`.
    virtual void solve(Result& result, const Catalogue& catalogue) const = 0;
    /// A standard that simulates overrides this.
    virtual void solveWithin(Result& result, const Catalogue& catalogue, Allowance& /*allowance*/) const {
        solve(result, catalogue);
    }

private:
    Description m_description;
    std::vector<std::pair<const Term*, const Field*>> m_fields;
};

} // namespace gradeline
