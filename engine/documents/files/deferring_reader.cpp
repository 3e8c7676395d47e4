#include "engine/documents/files/deferring_reader.h"

#include "engine/documents/limits.h"

namespace gradeline {

DeferringReader::DeferringReader(const std::function<std::unique_ptr<RowReader>()>& open) {
    try {
        m_reader = open();
    } catch (const Error& error) {
        m_error = error;
    }
}

bool DeferringReader::nextOrKeepError(ListRow& row) {
    try {
        return m_reader->next(row);
    } catch (const Error& error) {
        m_error = error;
        return false;
    }
}

bool DeferringReader::next(ListRow& row) {
    ++m_rowsGiven;
    if (!m_error && nextOrKeepError(row)) {
        m_line = row.line;
        return true;
    }
    if (!m_error)
        return false;

    if (m_rowsGiven > limit::linesAboveHeader + 1)
        throw Error(*m_error);
    row = {++m_line, {}};
    return true;
}

} // namespace gradeline
