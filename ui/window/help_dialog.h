#pragma once

#include "ui/document/document.h"

class QWidget;

namespace gradeline {

/// The method and the fields of the calculation in view, and how to work the window.
QString helpMarkup(const Description& description, const Formatter& formatter);

void showHelp(const Document& document, QWidget* parent);
void showAbout(QWidget* parent);

} // namespace gradeline
