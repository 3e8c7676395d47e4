#pragma once

#include "ui/jobs/line/reach_import_dialog.h"

namespace gradeline {

// These functions bring a list of reaches into the line in view. Each shows its own errors.

/// Returns whether a pasted text starts with headings, known or not.
bool hasReachHeadings(const QString& text);
/// The user is asked only if something in the text is in doubt.
void pasteReaches(Document& document, const QString& text, ReachImportDialog::Placing placing, QWidget* parent);
void askAndImportReaches(Document& document, QWidget* parent);

} // namespace gradeline
