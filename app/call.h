#pragma once

#include "engine/files/code_pages.h"
#include "engine/model/catalogue.h"
#include "engine/project/project.h"
#include "engine/wording/formatter.h"
#include "engine/wording/value_text.h"

#include <optional>

namespace gradeline {

/// The exit statuses are a public contract.
enum ExitStatus { Calculated = 0, Failed = 1, WrongCall = 2 };

/// The words of a command line. QCommandLineParser cannot be used, because the options depend on the method.
class Call {
public:
    /// It never throws, so that even a wrong call is answered in the language and the form that it asks for.
    explicit Call(const std::vector<std::string>& arguments);

    /// Throws for an option without its value.
    void requireWellFormed() const;
    [[nodiscard]] bool has(std::string_view id) const;
    /// Returns the first word that is not an option, or an empty text if there is none.
    [[nodiscard]] std::string command() const { return m_words.empty() ? std::string() : m_words.front(); }
    /// Returns the one word after the command, or an empty text. Throws if there are more.
    [[nodiscard]] std::string subject() const;

    /// These functions remove the options that they return, so that only the fields are left. `take` throws for an
    /// option given twice.
    bool takeFlag(std::string_view id);
    std::optional<std::string> take(std::string_view id);
    std::vector<std::string> takeAll(std::string_view id);
    /// Returns the first choice if the option is not given.
    std::string_view takeChoice(std::string_view id, const std::vector<Choice>& choices);
    template <class Enumeration>
    Enumeration takeChoice(std::string_view id, const ChoiceTable<Enumeration>& table) {
        return table.valueOf(takeChoice(id, table.choices()));
    }
    [[nodiscard]] const std::vector<Option>& rest() const { return m_options; }
    /// Throws for the first option that is left.
    void requireNothingLeft() const;

private:
    std::vector<std::string> m_words;
    std::vector<Option> m_options;
    std::string m_optionWithoutValue;
};

/// The settings from the options that all commands share.
struct Setting {
    Formatter formatter;        ///< It formats what people read.
    Formatter machineFormatter; ///< It formats JSON and CSV, which never depend on the language.
    bool languageGiven = false;
    bool json = false;
};

/// Reads the options that all commands share. For an unknown language it throws an Error, but sets the defaults and
/// `json` first.
void readSharedOptions(Setting& setting, Call& call);

std::optional<Encoding> takeEncoding(Call& call);
/// Returns the built-in series and those of `--series-file`. The columns that were not read are named on standard
/// error.
Catalogue takeCatalogue(Call& call, std::optional<Encoding> encoding, const Formatter& formatter);

/// Returns whether the sheet is to have its working, or nothing if the call does not say.
std::optional<bool> takeWorking(Call& call);

QString takeText(Call& call, std::string_view id, int maximumLength);
/// Returns an empty project with the paper and the title block of the options.
Project takeProject(Call& call);

} // namespace gradeline
