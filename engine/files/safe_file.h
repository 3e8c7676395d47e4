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
    /// Returns the device for writers that need one. `commit` reports any failure on it.
    [[nodiscard]] QIODevice& device() { return m_file; }

private:
    [[noreturn]] void fail();

    QSaveFile m_file;
};

void saveFile(const QString& path, const QByteArray& bytes);

/// Throws an Error if the file cannot be read or is too large.
QByteArray loadFile(const QString& path, int maximumMegabytes);

/// Returns whether two paths lead to one file, also through links, and also if it is yet to be written.
bool isSameFile(const QString& one, const QString& other);

/// Returns a digest of what a file holds, to tell later whether another program has changed it. It is empty if the file
/// cannot be read.
QByteArray fileDigest(const QString& path);

/// Opens a file for reading, or throws an Error with the reason.
void openToRead(QFile& file);

} // namespace gradeline
