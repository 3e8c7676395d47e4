#pragma once

#include "ui/sheet/printout.h"

class QPrinter;
class QWidget;

// The dialogs that take a printout to the screen, a printer or a file.
namespace gradeline {

/// Where pages go.
enum class Destination { Preview, Printer, PdfFile };

/// Shows any error in the formatter of the window. Returns the path of the file, if it wrote one.
QString deliver(const Printout& printout, Destination destination, QWidget* parent, const Formatter& formatter);

/// Writes the file with a progress dialog. Throws an Error if it cannot; false if it was cancelled.
bool savePdf(const Printout& printout, const QString& path, QWidget* parent);

/// The pages that the printer is set to. False if it could not be started.
bool printOn(QPrinter& printer, const Printout& printout);

} // namespace gradeline
