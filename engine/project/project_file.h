#pragma once

#include "engine/project/project.h"

// The .gradeline format, which docs/formats.md describes. A change to it needs a new version, a migration from the old
// one, and a frozen file in tests/data.
namespace gradeline {

inline constexpr int projectFormatVersion = 3;

QByteArray projectToJson(const Project& project);
/// Throws an Error with the reason for a file that is broken, newer or beyond the limits.
Project projectFromJson(const QByteArray& json);

/// Saves a project, and refuses one that could not be opened again. A failure leaves the old file whole.
void saveProject(const Project& project, const QString& path);
Project loadProject(const QString& path);

} // namespace gradeline
