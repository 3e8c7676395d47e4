#pragma once

#include <QString>

#include <string>

namespace gradeline {

/// What a workbook's number format says about the meaning of a number.
struct CellFormat {
    enum class Shows { Number, Percent, Date };

    Shows shows = Shows::Number;
    int decimals = 0;
    std::string before{}; ///< The "1:" of a slope
    std::string after{};  ///< A unit that is shown with the number

    /// From a code such as 0.00% (ECMA-376, part 1, 18.8.31).
    static CellFormat ofCode(QString code);
    /// One of those that a workbook names only by a number (18.8.30).
    static CellFormat builtIn(int id);

    /// With all its digits and a decimal point. A date becomes a text that no field takes for a number.
    [[nodiscard]] std::string text(double value, bool from1904) const;
};

} // namespace gradeline
