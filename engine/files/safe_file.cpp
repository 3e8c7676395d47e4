#include "engine/files/safe_file.h"

#include "engine/model/keys.h"
#include "engine/text/message.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFile>
#include <QFileInfo>

#include <filesystem>

namespace gradeline {
namespace {

std::string shownPath(const QString& path) {
    return QDir::toNativeSeparators(path).toStdString();
}

/// Returns whether the path leads to something like a device or a pipe.
bool isSpecialFile(const QString& path) {
    const QFileInfo target(path);
    return target.exists() && !target.isFile() && !target.isDir();
}

/// Returns why a file cannot be written. The usual causes have our own texts, since those of the system are in its own
/// language.
Message writingCause(const QSaveFile& file) {
    const QFileInfo target(file.fileName());
    const QFileInfo folder(target.absolutePath());

    if (target.isDir())
        return Text::tr("It is a folder.");
    if (!folder.isDir())
        return Text::tr("Its folder does not exist.");
    if (!folder.isWritable() || (target.exists() && !target.isWritable()))
        return Text::tr("Access is denied.");
    if (file.error() == QFileDevice::ResourceError)
        return Text::tr("The disk is full.");
    return Message::verbatim(file.errorString().toStdString());
}

} // namespace

SafeFile::SafeFile(const QString& path) : m_file(path) {
    // A device or a pipe must not be replaced by a file.
    if (isSpecialFile(path) || !m_file.open(QIODevice::WriteOnly))
        fail();
}

void SafeFile::write(std::string_view bytes) {
    const auto size = static_cast<qint64>(bytes.size());
    if (m_file.write(bytes.data(), size) != size)
        fail();
}

void SafeFile::commit() {
    // QSaveFile::commit() ignores a failed last flush, and would replace the old file with an empty one (QTBUG-132332).
    if (!m_file.flush() || !m_file.commit())
        fail();
}

void SafeFile::fail() {
    Message cause;
    if (isSpecialFile(m_file.fileName()))
        cause = Text::tr("It is not an ordinary file.");
    else
        cause = writingCause(m_file);

    m_file.cancelWriting();
    throw Error::file({Text::tr("Cannot write %1. %2"), {shownPath(m_file.fileName()), cause}});
}

void saveFile(const QString& path, const QByteArray& bytes) {
    SafeFile file(path);
    file.write({bytes.constData(), static_cast<std::size_t>(bytes.size())});
    file.commit();
}

bool isSameFile(const QString& one, const QString& other) {
    if (one.isEmpty() || other.isEmpty())
        return false;

    const std::filesystem::path first = QFileInfo(one).filesystemAbsoluteFilePath();
    const std::filesystem::path second = QFileInfo(other).filesystemAbsoluteFilePath();
    std::error_code errorCode;
    if (std::filesystem::exists(first, errorCode) || std::filesystem::exists(second, errorCode))
        return std::filesystem::is_regular_file(first, errorCode) &&
               std::filesystem::equivalent(first, second, errorCode);
    return std::filesystem::weakly_canonical(first, errorCode) ==
               std::filesystem::weakly_canonical(second, errorCode) &&
           !errorCode;
}

QByteArray fileDigest(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly) || !hash.addData(&file))
        return {};
    return hash.result().toHex();
}

void openToRead(QFile& file) {
    if (file.open(QIODevice::ReadOnly))
        return;

    const QFileInfo source(file.fileName());
    Message cause = Message::verbatim(file.errorString().toStdString());
    if (!source.exists())
        cause = Text::tr("There is no such file.");
    else if (source.isDir())
        cause = Text::tr("It is a folder.");
    else if (!source.isReadable())
        cause = Text::tr("Access is denied.");
    throw Error::file({Text::tr("Cannot read %1. %2"), {shownPath(file.fileName()), cause}});
}

QByteArray loadFile(const QString& path, int maximumMegabytes) {
    QFile file(path);
    openToRead(file);

    const qint64 maximumBytes = qint64{maximumMegabytes} * 1024 * 1024;
    QByteArray bytes;
    if (file.size() <= maximumBytes) {
        // A pipe reports a size of zero, so it is read up to the limit.
        const qint64 expectedBytes = file.size() > 0 ? file.size() : maximumBytes;
        bytes = file.read(expectedBytes + 1);
    }

    if (file.size() > maximumBytes || bytes.size() > maximumBytes)
        throw Error::file(
            {Text::tr("Cannot read %1. %2"),
             {shownPath(path), Message(Text::tr("It is larger than %1 MB."), {key::number(maximumMegabytes)})}});
    return bytes;
}

} // namespace gradeline
