#pragma once

#include "engine/text/term.h"
#include "engine/units/unit_table.h"

#include <string>
#include <vector>

namespace gradeline {

/// The units that the user gives once, for all columns of a list whose headings have none.
class DefaultUnits {
public:
    DefaultUnits() = default;
    /// Reads a text such as "m;mm;l/s;‰". Throws an Error for the option `default_units`.
    explicit DefaultUnits(std::string_view text);

    /// Returns the unit that serves this term, or null if there is none.
    [[nodiscard]] const Unit* unitOf(const Term& term) const;

    /// Returns a text that the constructor can read, with the usual metric unit for each of these terms.
    static std::string exampleFor(const std::vector<const Term*>& terms);

private:
    std::vector<const Unit*> m_units;
};

} // namespace gradeline
