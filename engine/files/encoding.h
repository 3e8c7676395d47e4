#pragma once

#include "engine/files/code_pages.h"
#include "engine/model/choice_table.h"
#include "engine/model/description.h"

#include <QStringDecoder>

#include <functional>
#include <optional>
#include <string>

class QIODevice;

namespace gradeline {

/// The choices of `--encoding`.
const ChoiceTable<Encoding>& encodingTable();
/// Throws an Error for the field `encoding` if there is none of this id.
Encoding encodingNamed(std::string_view id);

/// Finds how a text file is encoded. `isKnownWord` vouches for a word, which settles between code pages. Throws an
/// Error for an old workbook, for what is no text, and for a code page that stays in doubt.
Encoding detectEncoding(QIODevice& device, const std::function<bool(const QString&)>& isKnownWord);

/// A file's text in UTF-8, piece by piece from its start, without a byte-order mark.
class TextSource {
public:
    TextSource(QIODevice& device, Encoding encoding);

    /// Empty at the end.
    std::string next();

private:
    QIODevice& m_device;
    Encoding m_encoding;
    QStringDecoder m_decoder;
};

} // namespace gradeline
