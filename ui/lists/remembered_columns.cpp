#include "ui/lists/remembered_columns.h"

#include "engine/wording/utf8.h"

#include <QSettings>

namespace gradeline {
namespace {

constexpr qsizetype mostRemembered = 500;

} // namespace

std::vector<ColumnChoice> RememberedColumns::load() const {
    std::vector<ColumnChoice> choices;
    for (const QString& entry : QSettings().value(settingsKey).toStringList()) {
        const QString meaning = entry.section(u'=', -1);
        const Term* term = vocabulary->withId(meaning.section(u':', 0, 0).toStdString());
        if (term || meaning.isEmpty())
            choices.push_back(
                {entry.section(u'=', 0, -2).toStdString(), term, meaning.section(u':', 1).toStdString(), true});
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
        entries += heading + u'=' + (choice.term ? toQt(choice.term->id) + u':' + toQt(choice.unit) : QString());
    }
    settings.setValue(settingsKey, entries.last(std::min(entries.size(), mostRemembered)));
}

} // namespace gradeline
