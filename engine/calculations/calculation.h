#pragma once

#include "engine/calculations/outcome.h"
#include "engine/model/standard.h"
#include "engine/views/view.h"
#include "engine/wording/formatter.h"
#include "engine/wording/value_text.h"

#include <QString>

#include <map>
#include <set>

namespace gradeline {

class JobKind;

/// Text in a field that is no value yet. It is kept as typed, with the decimal mark that was in force.
struct Draft {
    std::string text;
    char decimalMark = '.';

    bool operator==(const Draft&) const = default;
};

using Entry = std::variant<FieldValue, Draft>;
/// The key is the id of the field.
using Entries = std::map<std::string, Entry, std::less<>>;

/// One row of the table of a line.
struct ReachRow {
    std::string from;
    std::string to;
    Entries entries{};

    bool operator==(const ReachRow&) const = default;
};

/// A row that the copies of a calculation share, so that a step of undo holds only the rows that changed.
class SharedRow {
public:
    explicit SharedRow(ReachRow row) : m_row(std::make_shared<const ReachRow>(std::move(row))) {}

    const ReachRow& operator*() const { return *m_row; }
    const ReachRow* operator->() const { return m_row.get(); }
    bool operator==(const SharedRow& other) const { return m_row == other.m_row || *m_row == *other.m_row; }

private:
    std::shared_ptr<const ReachRow> m_row;
};

/// One calculation as the user edits it. It keeps the entries of other ways, unknowns and standards, so that
/// switching back loses nothing.
struct Calculation {
    QString name;
    QString notes;
    const JobKind* kind = nullptr;
    const Standard* standard = nullptr;
    std::string unknownId;
    /// It maps the id of a slot to the id of the first field of its chosen way.
    std::map<std::string, std::string, std::less<>> ways;
    Entries entries;
    std::vector<SharedRow> reaches; ///< The rows of a job that has a table. The entries are then common to all rows.
    UnitChoice units;
    std::vector<std::string> sheetViews;                           ///< These views are printed.
    std::map<std::string, ViewSettings, std::less<>> viewSettings; ///< The key is the id of the view.

    /// For each field, it holds the entry that a standard could not accept and the entry that replaced it, until a
    /// standard is chosen that can accept it. It is not saved.
    std::map<std::string, std::pair<Entry, std::optional<Entry>>, std::less<>> displaced;
    /// These fields were filled from a result, and not by the user. The set is not saved.
    std::set<std::string, std::less<>> filledFromResult;

    [[nodiscard]] const Description& description() const;
    [[nodiscard]] const Unknown& unknown() const;
    [[nodiscard]] bool meets(const Condition& condition) const;
    /// Among the ways whose conditions are met, returns the chosen one, or else the first.
    [[nodiscard]] const Way& wayOf(const Slot& slot) const;
    /// Returns the fields of a slot that count under the present unknown and way.
    [[nodiscard]] std::vector<const Field*> activeFields(const Slot& slot) const;
    /// Returns whether an active field may not be left empty.
    [[nodiscard]] bool needs(const Slot& slot, const Field& field) const;
    [[nodiscard]] const Entry* entry(const Term& term) const;
    /// Returns null if the field is empty or holds a draft.
    [[nodiscard]] const FieldValue* value(const Term& term) const { return std::get_if<FieldValue>(entry(term)); }
    [[nodiscard]] ViewSettings settingsOf(std::string_view view) const;
    [[nodiscard]] Shape shape() const;
    /// Returns a formatter with this calculation's units, and the words for its shape.
    [[nodiscard]] Formatter ownFormatter(Formatter formatter) const;

    bool operator==(const Calculation&) const = default;
};

/// Finds a field of any standard or line, since a calculation keeps the entries of those that it has been switched
/// from.
const Field* anyField(std::string_view id);

/// Reads what was typed into a field, where a bare number takes the unit that is shown.
ValueReading readTyped(const Field& field, const Draft& typed, const UnitChoice& units);

/// Returns the values of the active fields. Every field that is wrong, or needed and empty, adds an error.
Inputs activeInputs(const Calculation& calculation, std::vector<Error>& errors);

/// Throws an Error if the entry is a draft that is no value.
FieldValue valueOfEntry(const Field& field, const Entry& entry, const UnitChoice& units);

Outcome evaluate(const Calculation& calculation, const Catalogue& catalogue);
Outcome evaluate(const Calculation& calculation, const Catalogue& catalogue, Allowance& allowance);

} // namespace gradeline
