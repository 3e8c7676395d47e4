#pragma once

#include "engine/text/text.h"

#include <QStringList>

#include <string_view>

// Recognises the names of fields and choices however they are written.
namespace gradeline {

/// Lower case, without accents, spaces or punctuation.
QString foldedName(std::string_view name);
QString foldedName(const QString& name);

/// A text in each of the six languages.
QStringList inAllLanguages(Text text);

/// Whether a folded name is this text in any language.
bool isCalled(Text text, const QString& folded);

/// Whether one folded name looks like a slip of the keys for another.
bool isNearMiss(const QString& typed, const QString& known);
/// The same where other words are to be expected, so that "fall" is no slip for "fill".
bool isSureSlip(const QString& typed, const QString& known);

} // namespace gradeline
