#pragma once

#include "engine/model/description.h"

#include <algorithm>
#include <initializer_list>

namespace gradeline {

/// Lists the values of an enumeration, each with the id that files use and the name that people see.
template <class Enumeration>
class ChoiceTable {
public:
    struct Entry {
        Enumeration value;
        Choice choice;
    };

    /// The first entry is the default.
    ChoiceTable(std::initializer_list<Entry> entries) : ChoiceTable(std::vector<Entry>(entries)) {}
    explicit ChoiceTable(std::vector<Entry> entries) : m_entries(std::move(entries)) {
        for (const Entry& entry : m_entries)
            m_choices.push_back(entry.choice);
    }

    [[nodiscard]] const std::vector<Entry>& entries() const { return m_entries; }
    [[nodiscard]] const std::vector<Choice>& choices() const { return m_choices; }
    [[nodiscard]] const Choice& choiceOf(Enumeration value) const {
        return std::ranges::find(m_entries, value, &Entry::value)->choice;
    }

    [[nodiscard]] std::optional<Enumeration> find(std::string_view id) const {
        const auto found = std::ranges::find(m_entries, id, [](const Entry& entry) { return entry.choice.id; });
        if (found == m_entries.end())
            return std::nullopt;
        return found->value;
    }

    /// Returns the default for an id that is empty or not known.
    [[nodiscard]] Enumeration valueOf(std::string_view id) const { return find(id).value_or(m_entries.front().value); }

private:
    std::vector<Entry> m_entries;
    std::vector<Choice> m_choices;
};

} // namespace gradeline
