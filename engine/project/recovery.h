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
        QString path;          ///< Of the file that it belongs to; empty if it was never saved
        std::size_t shown = 0; ///< The calculation in view
        QByteArray stamp{};    ///< Of that file when it was last opened or saved
        QString outdated{};    ///< Takes the place of the path if the file has changed since
    };

    explicit Recovery(QString folder);

    /// Throws an Error if the copy cannot be written.
    void keep(const Work& work);
    void discard();
    /// The newest work that was left behind, which becomes this program's copy. A copy that cannot be read stays as it
    /// is.
    std::optional<Work> takeOver();

private:
    QString m_folder;
    QString m_file;
    std::unique_ptr<QLockFile> m_lock;
};

} // namespace gradeline
