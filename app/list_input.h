#pragma once

#include "app/call.h"
#include "engine/headings/list_table.h"

#include <QFile>

#include <memory>

namespace gradeline {

// What the commands that read a list share.

/// "-" is standard input.
std::unique_ptr<QFile> openList(const std::string& path);
ListOptions takeListOptions(Call& call, const Vocabulary& vocabulary);
/// Says which sheet of a workbook is read, if there was a choice.
void nameTheSheet(const ListTable& table, const ListOptions& options, const Formatter& formatter);
/// Prints the warnings of the columns that were not read, and how to settle them.
void nameUnreadColumns(const std::vector<Message>& unread, const Formatter& formatter);

} // namespace gradeline
