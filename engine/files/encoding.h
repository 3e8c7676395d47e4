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

/// Returns the choices of `--encoding`.
const ChoiceTable<Encoding>& encodingTable();
/// Throws an Error for the field `encoding` if there is none of this id.
Encoding encodingNamed(std::string_view id);

/// Finds how a text file is encoded. `isKnownWord` tells whether a word is a real one, which helps to choose among code
/// pages. Throws an Error for an old workbook, for a file that is not text, and if the code page remains ambiguous.
Encoding detectEncoding(QIODevice& device, const std::function<bool(const QString&)>& isKnownWord);

/// Reads a file's text as UTF-8, piece by piece from its start, without a byte-order mark.
class TextSource {
public:
    TextSource(QIODevice& device, Encoding encoding);

    /// Returns the next piece. It is empty at the end.
    std::string next();

private:
    QIODevice& m_device;
    Encoding m_encoding;
    QStringDecoder m_decoder;
};

} // namespace gradeline
