#pragma once

#include "ui/sheet/printout.h"

class QPrinter;
class QWidget;

// These functions show the dialogs that send a printout to the screen, a printer or a file.
namespace gradeline {

/// A destination says where the pages go.
enum class Destination { Preview, Printer, PdfFile };

/// Shows any error in the formatter of the window. Returns the path of the file, if it wrote one.
QString sendPrintout(const Printout& printout, Destination destination, QWidget* parent, const Formatter& formatter);

/// Writes the file with a progress dialog. Returns false if the user cancelled. Throws an Error if it cannot write.
bool savePdf(const Printout& printout, const QString& path, QWidget* parent);

/// Prints the pages that the printer is set to. Returns false if the printer could not be started.
bool printOn(QPrinter& printer, const Printout& printout);

} // namespace gradeline
