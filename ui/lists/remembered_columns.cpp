#include "ui/lists/remembered_columns.h"

#include "engine/wording/utf8.h"

#include <QSettings>

namespace gradeline {
namespace {

constexpr qsizetype maximumRememberedColumns = 500;

} // namespace

// An entry in the settings has the form "heading=field:unit", or "heading=" for a column that is ignored.
std::vector<ColumnChoice> RememberedColumns::load() const {
    std::vector<ColumnChoice> choices;
    for (const QString& entry : QSettings().value(settingsKey).toStringList()) {
        const QString meaning = entry.section(u'=', -1);
        const Term* term = vocabulary->withId(meaning.section(u':', 0, 0).toStdString());
        if (!term && !meaning.isEmpty())
            continue;

        const std::string heading = entry.section(u'=', 0, -2).toStdString();
        const std::string unit = meaning.section(u':', 1).toStdString();
        choices.push_back({heading, term, unit, true});
    }
    return choices;
}

void RememberedColumns::add(const std::vector<ColumnChoice>& choices) const {
    QSettings settings;
    QStringList entries = settings.value(settingsKey).toStringList();

    for (const ColumnChoice& choice : choices) {
        const QString heading = toQt(choice.heading).simplified();
        entries.removeIf([&](const QString& entry) {
            return entry.section(u'=', 0, -2).compare(heading, Qt::CaseInsensitive) == 0;
        });

        QString meaning;
        if (choice.term)
            meaning = toQt(choice.term->id) + u':' + toQt(choice.unit);
        entries += heading + u'=' + meaning;
    }

    settings.setValue(settingsKey, entries.last(std::min(entries.size(), maximumRememberedColumns)));
}

} // namespace gradeline
