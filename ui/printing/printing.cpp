#include "ui/printing/printing.h"

#include "ui/look/ui_text.h"
#include "ui/widgets/dialogs.h"

#include <QPrintDialog>
#include <QPrintPreviewDialog>
#include <QPrinter>

namespace gradeline {

bool printOn(QPrinter& printer, const Printout& printout) {
    printer.setFullPage(true); // The pages have their own margins
    const int last = printer.toPage() > 0 ? std::min(printer.toPage(), printout.pageCount()) : printout.pageCount();
    const int first = std::clamp(printer.fromPage(), 1, last);
    return printer.pageOrder() == QPrinter::LastPageFirst ? printout.print(printer, last, first)
                                                          : printout.print(printer, first, last);
}

bool savePdf(const Printout& printout, const QString& path, QWidget* parent) {
    bool saved = false;
    withProgress(parent, Ui::tr("Writing the pages…"),
                 [&](const Progress& progress) { saved = printout.savePdf(path, progress); });
    return saved;
}

QString deliver(const Printout& printout, Destination destination, QWidget* parent, const Formatter& formatter) {
    if (destination == Destination::PdfFile) {
        const ChosenFile file = askToSave(parent, printout.title(), {{"PDF", "pdf"}});
        bool saved = false;
        if (!file.path.isEmpty())
            reportingErrors(parent, formatter, [&] { saved = savePdf(printout, file.path, parent); });
        return saved ? file.path : QString();
    }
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
