#include "engine/project/recovery.h"

#include "engine/files/safe_file.h"
#include "engine/model/limits.h"
#include "engine/project/project_file.h"

#include <QDateTime>
#include <QDir>
#include <QUuid>

// A copy's first line holds, between spaces, the percent-encoded path of its project, the index of the calculation in
// view, and the stamp of the project's file, which copies of the first release lack. The project follows.
namespace gradeline {
namespace {

std::unique_ptr<QLockFile> tryLock(const QString& file) {
    auto lock = std::make_unique<QLockFile>(file + ".lock");
    lock->setStaleLockTime(0); // A lock is stale only when its process is gone, however old it is.
    if (!lock->tryLock(0))
        return nullptr;
    return lock;
}

/// Returns whether the project's file has changed since the copy was made. Without a stamp, the file dates decide.
bool hasProjectFileChanged(const Recovery::Work& work, const QByteArray& presentStamp, const QFileInfo& copy) {
    if (presentStamp.isEmpty())
        return false;
    if (work.stamp.isEmpty())
        return QFileInfo(work.path).lastModified() > copy.lastModified();
    return presentStamp != work.stamp;
}

Recovery::Work readRecoveryCopy(const QFileInfo& copy) {
    const QByteArray bytes = loadFile(copy.filePath(), limit::projectMegabytes + 1);
    const qsizetype lineEnd = bytes.indexOf('\n');
    const QByteArrayList head = bytes.left(lineEnd).split(' ');
    Recovery::Work work{.project = projectFromJson(bytes.mid(lineEnd + 1)),
                        .path = QString::fromUtf8(QByteArray::fromPercentEncoding(head.value(0))),
                        .shown = head.value(1).toUInt(),
                        .stamp = head.value(2)};

    const QByteArray presentStamp = fileDigest(work.path);
    if (hasProjectFileChanged(work, presentStamp, copy))
        std::swap(work.path, work.outdated);
    work.stamp = presentStamp;
    return work;
}

} // namespace

Recovery::Recovery(QString folder) : m_folder(std::move(folder)) {}

void Recovery::keep(const Work& work) {
    if (!m_lock) {
        QDir().mkpath(m_folder);
        m_file = QDir(m_folder).filePath(QUuid::createUuid().toString(QUuid::WithoutBraces) + ".unsaved");
        m_lock = tryLock(m_file);
    }

    const QByteArray firstLine =
        work.path.toUtf8().toPercentEncoding() + ' ' + QByteArray::number(work.shown) + ' ' + work.stamp + '\n';
    saveFile(m_file, firstLine + projectToJson(work.project));
}

void Recovery::discard() {
    if (!m_file.isEmpty())
        QFile::remove(m_file);
}

std::optional<Recovery::Work> Recovery::recoverNewestWork() {
    for (const QFileInfo& copy : QDir(m_folder).entryInfoList({"*.unsaved"}, QDir::Files, QDir::Time)) {
        auto lock = tryLock(copy.filePath());
        if (!lock)
            continue;

        try {
            Work work = readRecoveryCopy(copy);
            discard();
            m_file = copy.filePath();
            m_lock = std::move(lock);
            return work;
        } catch (const Error&) { // A newer version of the program may still read it.
        }
    }
    return std::nullopt;
}

} // namespace gradeline
