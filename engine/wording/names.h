#pragma once

#include "engine/text/text.h"

#include <QStringList>

#include <string_view>

// These functions recognise the names of fields and choices however they are written.
namespace gradeline {

/// Returns the name in lower case, without accents, spaces or punctuation.
QString foldedName(std::string_view name);
QString foldedName(const QString& name);

/// Returns a text in each of the six languages.
QStringList inAllLanguages(Text text);

/// Returns whether a folded name is this text in any language.
bool matchesInAnyLanguage(Text text, const QString& folded);

/// Returns whether one folded name looks like a typing error for another.
bool isNearMiss(const QString& typed, const QString& known);
/// This is a stricter test, for places where other words are to be expected. It does not take "fall" for a mistyped
/// "fill".
bool isCertainTypo(const QString& typed, const QString& known);

} // namespace gradeline
