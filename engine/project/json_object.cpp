#include "engine/project/json_object.h"

#include "engine/model/keys.h"
#include "engine/model/limits.h"

#include <algorithm>

namespace gradeline {

JsonObject::JsonObject(const QJsonValue& value, QString place, const QStringList& keys)
    : m_object(value.toObject()), m_place(std::move(place)) {
    if (!value.isObject() && !value.isUndefined())
        fail({});

    if (keys.isEmpty())
        return;
    for (auto member = m_object.constBegin(); member != m_object.constEnd(); ++member) {
        if (!keys.contains(member.key()))
            fail(member.key());
    }
}

QString JsonObject::placeOf(const QString& key) const {
    if (m_place.isEmpty() || key.isEmpty())
        return m_place + key;
    return m_place + u'.' + key;
}

void JsonObject::fail(const QString& key) const {
    fail(key, Text::tr("This entry is missing, not known or of the wrong kind."));
}

void JsonObject::fail(const QString& key, const Message& cause) const {
    throw Error::file(
        {Text::tr("The project is damaged at %1. %2"), {placeOf(key).left(limit::nameLength).toStdString(), cause}});
}

QString JsonObject::text(const QString& key, qsizetype maximumLength) const {
    const QJsonValue value = raw(key);
    if (!value.isString() && !value.isUndefined())
        fail(key);

    QString words = value.toString();
    if (words.size() > maximumLength)
        fail(key, {Text::tr("The text is longer than %1 characters."), {std::to_string(maximumLength)}});
    return words;
}

QJsonArray JsonObject::array(const QString& key, qsizetype maximumItems) const {
    const QJsonValue value = raw(key);
    if (!value.isArray() && !value.isUndefined())
        fail(key);

    QJsonArray items = value.toArray();
    if (items.size() > maximumItems)
        fail(key, {Text::tr("There are more than %1 entries."), {std::to_string(maximumItems)}});
    return items;
}

JsonObject JsonObject::object(const QString& key, const QStringList& keys) const {
    return {raw(key), placeOf(key), keys};
}

std::optional<double> JsonObject::number(const QString& key) const {
    const QJsonValue value = raw(key);
    if (value.isUndefined())
        return std::nullopt;
    if (!value.isDouble())
        fail(key);
    return value.toDouble();
}

std::string_view JsonObject::choice(const QString& key, const std::vector<Choice>& choices) const {
    if (raw(key).isUndefined())
        return choices.front().id;

    const auto found = std::ranges::find(choices, text(key, limit::nameLength).toStdString(), &Choice::id);
    if (found == choices.end())
        fail(key);
    return found->id;
}

JsonObject JsonObject::item(const QString& key, const QJsonArray& items, qsizetype index,
                            const QStringList& keys) const {
    return {items.at(index), placeOf(key) + u'[' + QString::number(index) + u']', keys};
}

std::map<std::string, std::string, std::less<>> JsonObject::texts() const {
    std::map<std::string, std::string, std::less<>> all;
    for (const QString& key : keys())
        all.emplace(key.toStdString(), text(key, limit::nameLength).toStdString());
    return all;
}

} // namespace gradeline
