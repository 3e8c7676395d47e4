#pragma once

#include "ui/document/document.h"

class QWidget;

namespace gradeline {

/// Returns HTML that explains the method and the fields of a calculation, and how to use the window.
QString helpMarkup(const Description& description, const Formatter& formatter);

void showHelp(const Document& document, QWidget* parent);
void showAbout(QWidget* parent);

} // namespace gradeline
