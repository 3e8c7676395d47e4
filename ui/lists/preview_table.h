#pragma once

#include "ui/lists/column_header.h"
#include "ui/lists/remembered_columns.h"

#include <map>

namespace gradeline {

/// Shows one table of a list, and keeps what the user says about its columns.
class PreviewTable : public GridView {
    Q_OBJECT

public:
    PreviewTable(const QString& id, const QString& name, RememberedColumns remembered);

    /// `fields` are those that the user can choose from.
    void showPreview(ListPreview preview, const std::vector<const Term*>& fields, const Formatter& formatter);
    [[nodiscard]] const ListPreview& preview() const { return m_preview; }

    /// Returns the choices of earlier lists, and then those for this one.
    [[nodiscard]] std::vector<ColumnChoice> choices() const;
    void forgetChoices() { m_choices.clear(); }
    /// Keeps the choices for later lists with the same headings.
    void rememberChoices() const;

    /// Returns the unit that each column without one would get from the user's usual units.
    [[nodiscard]] std::map<std::size_t, const Unit*> offeredUnits(const UnitChoice& usual) const;
    void applyOfferedUnits(const UnitChoice& usual);

Q_SIGNALS:
    void choiceChanged();

private:
    void choose(std::size_t column, const Term* term, const std::string& unit);

    RememberedColumns m_remembered;
    ColumnHeader* m_header;
    ListPreview m_preview;
    std::map<std::size_t, ColumnChoice> m_choices; ///< The key is the index of the column.
};

} // namespace gradeline
