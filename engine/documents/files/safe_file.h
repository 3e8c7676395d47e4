#pragma once

#include <QByteArray>
#include <QFile>
#include <QSaveFile>
#include <QString>

#include <string_view>

namespace gradeline {

/// Writes a file so that a failure at any point throws an Error and leaves the old file whole.
class SafeFile {
public:
    explicit SafeFile(const QString& path);

    void write(std::string_view bytes);
    void commit();

private:
    [[noreturn]] void fail();

    QSaveFile m_file;
};

void saveFile(const QString& path, const QByteArray& bytes);

/// Throws an Error if the file cannot be read or is too large.
QByteArray loadFile(const QString& path, int mostMegabytes);

/// Opens a file for reading, or throws an Error with the reason.
void openToRead(QFile& file);

} // namespace gradeline
