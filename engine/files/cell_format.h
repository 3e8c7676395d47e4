#pragma once

#include "engine/files/format_code.h"
#include "engine/files/row_reader.h"

namespace gradeline {

/// A cell of a workbook as a list reads it.
struct CellContent {
    std::string text{};
    CellFacts facts{};
};

/// A workbook's number format. It decides what a cell shows, and a cell means what it shows.
class CellFormat {
public:
    /// The code is one such as 0.00%. An empty one stands for General.
    explicit CellFormat(const QString& code = {});
    /// Returns one of the formats that a workbook names only by a number (ECMA-376, part 1, 18.8.30).
    static CellFormat builtIn(int id);

    /// The text holds the scaled number with all its digits and a decimal point, between the literals of the format.
    /// So 1234 in the format 0.0," km" is "1.234 km". A literal that is no unit is kept too, so that no field takes the
    /// cell for a plain number. The same holds for a date. A value that the format does not show is marked as hidden.
    [[nodiscard]] CellContent ofNumber(double value, bool from1904) const;
    [[nodiscard]] CellContent ofText(std::string text) const;

private:
    [[nodiscard]] const FormatSection& sectionFor(double value) const;
    [[nodiscard]] bool isForNegatives(const FormatSection& section) const;

    std::vector<FormatSection> m_numberSections; ///< Each has a condition, except perhaps the last.
    std::optional<FormatSection> m_textSection;
    bool m_malformed = false;
};

} // namespace gradeline
