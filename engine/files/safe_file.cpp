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

/// The usual causes in our own words, since the system's are in its own language.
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
    const QFileInfo target(path);
    if ((target.exists() && !target.isFile() && !target.isDir()) || !m_file.open(QIODevice::WriteOnly))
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
    const QFileInfo target(m_file.fileName());
    const bool special = target.exists() && !target.isFile() && !target.isDir();
    const Message cause = special ? Text::tr("It is not an ordinary file.") : writingCause(m_file);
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
    std::error_code fault;
    if (std::filesystem::exists(first, fault) || std::filesystem::exists(second, fault))
        return std::filesystem::is_regular_file(first, fault) && std::filesystem::equivalent(first, second, fault);
    return std::filesystem::weakly_canonical(first, fault) == std::filesystem::weakly_canonical(second, fault) &&
           !fault;
}

QByteArray stampOf(const QString& path) {
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && hash.addData(&file) ? hash.result().toHex()
                                                                                             : QByteArray();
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

QByteArray loadFile(const QString& path, int mostMegabytes) {
    QFile file(path);
    openToRead(file);
    const qint64 most = qint64{mostMegabytes} * 1024 * 1024;
    QByteArray bytes = file.size() > most ? QByteArray() : file.read(file.size() > 0 ? file.size() + 1 : most + 1);
    if (file.size() > most || bytes.size() > most)
        throw Error::file(
            {Text::tr("Cannot read %1. %2"),
             {shownPath(path), Message(Text::tr("It is larger than %1 MB."), {key::number(mostMegabytes)})}});
    return bytes;
}

} // namespace gradeline
