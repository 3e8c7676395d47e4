#pragma once

#include "app/call.h"
#include "engine/headings/list_table.h"

#include <QFile>

#include <memory>

namespace gradeline {

// The commands that read a list share these functions.

/// Returns the path of a list's file. For "-" that is the path of standard input.
QString listFilePath(const std::string& path);
/// Opens a list. The path "-" stands for standard input.
std::unique_ptr<QFile> openList(const std::string& path);
ListOptions takeListOptions(Call& call, const Vocabulary& vocabulary);
/// Says which sheet of a workbook is read, if there was a choice.
void reportChosenSheet(const ListTable& table, const ListOptions& options, const Formatter& formatter);
/// Prints the warnings about the columns that were not read, and says how to resolve them.
void reportUnreadColumns(const std::vector<Message>& unread, const Formatter& formatter);

} // namespace gradeline
