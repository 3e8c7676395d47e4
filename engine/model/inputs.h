#pragma once

#include "engine/flow/pump.h"
#include "engine/model/fittings.h"
#include "engine/model/values.h"

#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace gradeline {

/// A field holds a number in SI, the id of a choice or series, a pump curve, or fittings.
using FieldValue = std::variant<double, std::string, std::vector<PumpPoint>, std::vector<FittingCount>>;

/// Holds the fields that were given. The unknown is what is left out.
class Inputs {
public:
    using Item = std::pair<const Term*, FieldValue>;

    [[nodiscard]] const FieldValue* find(const Term& term) const;
    [[nodiscard]] bool has(const Term& term) const { return find(term) != nullptr; }

    template <class Quantity>
    [[nodiscard]] std::optional<Quantity> get(const Key<Quantity>& key) const {
        const auto* value = std::get_if<double>(find(key));
        if (!value)
            return std::nullopt;
        return key.fromSi(*value);
    }

    /// Returns the id of the choice, which is empty if the field was not given.
    [[nodiscard]] std::string_view choice(const Term& term) const;
    [[nodiscard]] std::span<const PumpPoint> pumpPoints(const Term& term) const;
    [[nodiscard]] std::span<const FittingCount> fittings(const Term& term) const;

    /// Sets a number, as in `set(key::flow(litresPerSecond(118)))`.
    Inputs& set(Measure measure) { return assign(*measure.term, measure.si); }
    Inputs& choose(const Term& term, std::string_view id) { return assign(term, std::string(id)); }
    /// Sets a value of any kind. It is for readers of text, which know a field's kind only at run time.
    Inputs& assign(const Term& term, FieldValue value);
    Inputs& erase(const Term& term);

    [[nodiscard]] const std::vector<Item>& all() const { return m_items; }

private:
    std::vector<Item> m_items;
};

} // namespace gradeline
