#pragma once

#include "engine/model/choice_table.h"

#include <QJsonArray>
#include <QJsonObject>

#include <map>
#include <optional>
#include <string>

namespace gradeline {

/// Reads an object of a stored file strictly. Whatever is of the wrong type, too long or not known throws an Error
/// with its place in the file, because a later save would lose it.
class JsonObject {
public:
    /// Without keys, the object may have any.
    JsonObject(const QJsonValue& value, QString place, const QStringList& keys = {});

    [[nodiscard]] QStringList keys() const { return m_object.keys(); }
    [[nodiscard]] QJsonValue raw(const QString& key) const { return m_object.value(key); }
    /// These three functions return an empty value for a missing key.
    [[nodiscard]] QString text(const QString& key, qsizetype maximumLength) const;
    [[nodiscard]] QJsonArray array(const QString& key, qsizetype maximumItems) const;
    [[nodiscard]] JsonObject object(const QString& key, const QStringList& keys = {}) const;
    [[nodiscard]] std::optional<double> number(const QString& key) const;
    /// Returns the first choice if the key is missing.
    [[nodiscard]] std::string_view choice(const QString& key, const std::vector<Choice>& choices) const;
    template <class Enumeration>
    [[nodiscard]] Enumeration choice(const QString& key, const ChoiceTable<Enumeration>& table) const {
        return table.valueOf(choice(key, table.choices()));
    }
    [[nodiscard]] JsonObject item(const QString& key, const QJsonArray& items, qsizetype index,
                                  const QStringList& keys) const;
    /// Returns every key with its text.
    [[nodiscard]] std::map<std::string, std::string, std::less<>> texts() const;

    [[noreturn]] void fail(const QString& key) const;
    [[noreturn]] void fail(const QString& key, const Message& cause) const;

private:
    [[nodiscard]] QString placeOf(const QString& key) const;

    QJsonObject m_object;
    QString m_place;
};

} // namespace gradeline
