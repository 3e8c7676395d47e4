#include "ui/printing/printing.h"

#include "ui/look/ui_text.h"
#include "ui/widgets/dialogs.h"

#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>

namespace gradeline {
namespace {

/// Returns the path of the file, or an empty string if no file was written.
QString askAndSavePrintout(const Printout& printout, QWidget* parent, const Formatter& formatter) {
    const ChosenFile file = askToSave(parent, printout.title(), {{"PDF", "pdf"}});
    if (file.path.isEmpty())
        return {};

    bool saved = false;
    runAndShowErrors(parent, formatter, [&] { saved = savePdf(printout, file.path, parent); });
    return saved ? file.path : QString();
}

} // namespace

bool printOn(QPrinter& printer, const Printout& printout) {
    printer.setFullPage(true); // The pages have their own margins.

    int last = printout.pageCount();
    if (printer.toPage() > 0)
        last = std::min(printer.toPage(), last);
    const int first = std::clamp(printer.fromPage(), 1, last);

    if (printer.pageOrder() == QPrinter::LastPageFirst)
        return printout.print(printer, last, first);
    return printout.print(printer, first, last);
}

bool savePdf(const Printout& printout, const QString& path, QWidget* parent) {
    bool saved = false;
    runWithProgressDialog(parent, Ui::tr("Writing the pages…"),
                          [&](const Progress& progress) { saved = printout.savePdf(path, progress); });
    return saved;
}

QString sendPrintout(const Printout& printout, Destination destination, QWidget* parent, const Formatter& formatter) {
    if (destination == Destination::PdfFile)
        return askAndSavePrintout(printout, parent, formatter);

    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(printout.title());
    printer.setPageSize(printout.layout().pageSize());
    const auto print = [&](QPrinter* target) {
        if (!printOn(*target, printout))
            showError(parent, Ui::tr("The printer could not be started."));
    };

    if (destination == Destination::Preview) {
        QPrintPreviewDialog preview(&printer, parent);
        preview.resize(parent->window()->size() * 0.9);
        QObject::connect(&preview, &QPrintPreviewDialog::paintRequested, &preview, print);
        preview.exec();
        return {};
    }

    QPrintDialog dialog(&printer, parent);
    dialog.setMinMax(1, printout.pageCount());
    if (dialog.exec() == QDialog::Accepted)
        print(&printer);
    return {};
}

} // namespace gradeline
