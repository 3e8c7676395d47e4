#pragma once

#include "engine/text/term.h"

#include <array>
#include <cstdint>
#include <optional>
#include <type_traits>
#include <vector>

namespace gradeline {

/// Holds numbers by term, in the order in which they were first set.
class Values {
public:
    [[nodiscard]] std::optional<double> si(const Term& term) const;
    void set(Measure measure);
    void erase(const Term& term);

    template <class Quantity>
    [[nodiscard]] std::optional<Quantity> get(const Key<Quantity>& key) const {
        const auto value = si(key);
        if (!value)
            return std::nullopt;
        return key.fromSi(*value);
    }

    /// Returns a value that is known to be there.
    template <class Quantity>
    [[nodiscard]] Quantity at(const Key<Quantity>& key) const {
        return get(key).value();
    }

    template <class Quantity>
    void set(const Key<Quantity>& key, std::type_identity_t<Quantity> value) {
        set(key(value));
    }

    [[nodiscard]] const std::vector<Measure>& all() const { return m_measures; }

private:
    std::vector<Measure> m_measures;
};

double roundedToDigits(double value, int digits);

} // namespace gradeline
