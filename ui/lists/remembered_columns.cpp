#include "ui/lists/remembered_columns.h"

#include "engine/documents/lists/pipe_list.h"
#include "engine/documents/text/utf8.h"

#include <QSettings>

namespace gradeline {
namespace {

constexpr auto columnsKey = "import/columns";
constexpr qsizetype mostRemembered = 500;

} // namespace

std::vector<ColumnChoice> rememberedColumns() {
    std::vector<ColumnChoice> choices;
    for (const QString& entry : QSettings().value(columnsKey).toStringList()) {
        const QString meaning = entry.section(u'=', -1);
        const Term* term = pipeVocabulary().withId(meaning.section(u':', 0, 0).toStdString());
        if (term || meaning.isEmpty())
            choices.push_back(
                {entry.section(u'=', 0, -2).toStdString(), term, meaning.section(u':', 1).toStdString(), true});
    }
    return choices;
}

void rememberColumns(const std::vector<ColumnChoice>& choices) {
    QSettings settings;
    QStringList entries = settings.value(columnsKey).toStringList();
    for (const ColumnChoice& choice : choices) {
        const QString heading = toQt(choice.heading).simplified();
        entries.removeIf([&](const QString& entry) {
            return entry.section(u'=', 0, -2).compare(heading, Qt::CaseInsensitive) == 0;
        });
        entries += heading + u'=' + (choice.term ? toQt(choice.term->id) + u':' + toQt(choice.unit) : QString());
    }
    settings.setValue(columnsKey, entries.last(std::min(entries.size(), mostRemembered)));
}

} // namespace gradeline
