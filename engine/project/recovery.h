#pragma once

#include "engine/project/project.h"

#include <QLockFile>

namespace gradeline {

/// Keeps a copy of unsaved work, so that it comes back after a crash. Each running program holds a lock on its own
/// copy; a copy whose lock is free was left behind.
class Recovery {
public:
    struct Work {
        Project project;
        QString path;          ///< This is the file that the work belongs to. It is empty if it was never saved.
        std::size_t shown = 0; ///< This is the index of the calculation in view.
        QByteArray stamp{};    ///< This is the stamp of that file when it was last opened or saved.
        QString outdated{};    ///< It takes the place of the path if the file has changed since.
    };

    explicit Recovery(QString folder);

    /// Saves a copy of the work. Throws an Error if the copy cannot be written.
    void keep(const Work& work);
    void discard();
    /// Returns the newest work that was left behind, which becomes this program's copy. A copy that cannot be read
    /// stays as it is.
    std::optional<Work> recoverNewestWork();

private:
    QString m_folder;
    QString m_file;
    std::unique_ptr<QLockFile> m_lock;
};

} // namespace gradeline
