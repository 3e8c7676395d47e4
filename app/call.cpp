#include "app/call.h"

#include "app/output.h"
#include "engine/files/encoding.h"
#include "engine/lists/series_file.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/wording/utf8.h"

#include <algorithm>
#include <cstdio>

namespace gradeline {
namespace {

bool isFlag(std::string_view id) {
    return id == "json" || id == "help" || id == "version";
}

} // namespace

Call::Call(const std::vector<std::string>& arguments) {
    for (auto argument = arguments.begin(); argument != arguments.end(); ++argument) {
        const std::string word = *argument == "-h" ? "--help" : *argument;
        if (!word.starts_with("--")) {
            m_words.push_back(word);
            continue;
        }

        const std::size_t equals = word.find('=');
        std::string id = word.substr(0, equals).substr(2);
        std::ranges::replace(id, '-', '_');

        const auto next = std::next(argument);
        const bool valueFollows = next != arguments.end() && !next->starts_with("--");
        if (equals != std::string::npos) {
            m_options.emplace_back(id, word.substr(equals + 1));
        } else if (isFlag(id)) {
            m_options.emplace_back(id, "");
        } else if (valueFollows) {
            m_options.emplace_back(id, *next);
            ++argument;
        } else {
            m_optionWithoutValue = id.empty() ? "-" : id;
        }
    }
}

void Call::requireWellFormed() const {
    if (!m_optionWithoutValue.empty())
        throw Error(Error::Cause::Input, m_optionWithoutValue,
                    Text::tr("This option is not known, or has no value. See gradeline --help."));
}

bool Call::has(std::string_view id) const {
    return std::ranges::count(m_options, id, &Option::first) > 0;
}

std::string Call::subject() const {
    if (m_words.size() > 2)
        throw Error(
            Error::Cause::Input, {},
            {Text::tr("“%1” was not expected here. A value with a space needs quotation marks, as in \"118 l/s\"."),
             {m_words[2]}});
    return m_words.size() == 2 ? m_words[1] : std::string();
}

std::vector<std::string> Call::takeAll(std::string_view id) {
    std::vector<std::string> values;
    for (const auto& [name, value] : m_options) {
        if (name == id)
            values.push_back(value);
    }

    std::erase_if(m_options, [&](const Option& option) { return option.first == id; });
    return values;
}

bool Call::takeFlag(std::string_view id) {
    return !takeAll(id).empty();
}

std::optional<std::string> Call::take(std::string_view id) {
    const std::vector<std::string> values = takeAll(id);
    if (values.empty())
        return std::nullopt;

    if (values.size() > 1)
        throw Error(Error::Cause::Input, id, Text::tr("This is given twice."));
    if (values.front().empty())
        throw Error(Error::Cause::Input, id, Text::tr("Enter a value."));
    return values.front();
}

std::string_view Call::takeChoice(std::string_view id, const std::vector<Choice>& choices) {
    const std::string typed = take(id).value_or(std::string(choices.front().id));
    const std::string given = toQt(typed).toLower().toStdString();

    const auto found = std::ranges::find(choices, given, &Choice::id);
    if (found == choices.end())
        throw unknownChoice(id, given, idList(choices, &Choice::id));
    return found->id;
}

void Call::requireNothingLeft() const {
    if (!m_options.empty())
        throw Error(Error::Cause::Input, m_options.front().first,
                    Text::tr("This command has no such option. See gradeline --help."));
}

void readSharedOptions(Setting& setting, Call& call) {
    setting.json = call.takeFlag("json");
    setting.formatter = {&systemLanguage(), regionalDecimalMark(nullptr)};
    setting.formatter.naming = Formatter::Naming::Option;
    setting.machineFormatter.naming = Formatter::Naming::Option;

    if (const auto code = call.take("lang")) {
        const Language* language = findLanguage(*code);
        if (!language)
            throw unknownChoice("lang", *code, idList(allLanguages(), &Language::code));
        setting.formatter.language = language;
        setting.formatter.decimalMark = regionalDecimalMark(language);
        setting.languageGiven = true;
    }

    if (call.has("decimal")) {
        const std::string_view mark = call.takeChoice("decimal", {{"point", {}}, {"comma", {}}});
        setting.formatter.decimalMark = mark == "point" ? '.' : ',';
        setting.formatter.ownMark = true;
    }
}

std::optional<Encoding> takeEncoding(Call& call) {
    const auto id = call.take("encoding");
    if (!id)
        return std::nullopt;
    return encodingNamed(*id);
}

Catalogue takeCatalogue(Call& call, std::optional<Encoding> encoding, const Formatter& formatter) {
    Catalogue catalogue = builtInCatalogue();
    for (const std::string& path : call.takeAll("series_file")) {
        try {
            const SeriesFile file = loadOwnSeries(toQt(path), encoding);
            for (const SeriesPointer& series : file.series)
                catalogue.add(series);
            if (!file.unread.empty())
                printError(formatter(file.unread));
        } catch (const Error& error) {
            throw Error(error.cause(), "series_file", error.message());
        }
    }
    return catalogue;
}

std::optional<bool> takeWorking(Call& call) {
    static const ChoiceTable<bool> answers{{true, {"yes", {}}}, {false, {"no", {}}}};
    if (!call.has("working"))
        return std::nullopt;
    return call.takeChoice("working", answers);
}

QString takeText(Call& call, std::string_view id, int maximumLength) {
    QString text = toQt(call.take(id).value_or(""));
    if (text.size() > maximumLength)
        throw Error(Error::Cause::Input, id,
                    {Text::tr("The text is longer than %1 characters."), {std::to_string(maximumLength)}});
    return text;
}

Project takeProject(Call& call) {
    Project project;
    project.paper = call.takeChoice("paper", paperTable());
    project.withWorking = takeWorking(call).value_or(true);
    for (const TitleField& field : titleFields)
        project.title.*field.text = takeText(call, field.id, limit::nameLength);
    return project;
}

} // namespace gradeline
