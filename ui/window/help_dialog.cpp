#include "ui/window/help_dialog.h"

#include "engine/wording/wording.h"
#include "ui/look/ui_text.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QMessageBox>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace gradeline {
namespace {

QString element(const QString& tag, const QString& text) {
    return '<' + tag + '>' + text.toHtmlEscaped() + "</" + tag + '>';
}

QStringList usageTips() {
    return {Ui::tr("Choose what to solve for, and fill in the other fields. Every keystroke updates the result."),
            Ui::tr("A unit may be typed with the number, as in 425 m3/h or 1:250. The arrow keys step a number, and "
                   "Alt+Down lists its usual values."),
            Ui::tr("The button with two arrows lets you enter a value in another way, such as a pipe by its internal "
                   "diameter, or a depth in place of a fill ratio."),
            Ui::tr("In a chart, a click, a drag or the arrow keys try another point, and Enter takes it. The wheel or "
                   "+ and − zoom, Shift with the arrow keys pans, and 0 resets."),
            Ui::tr("Tab moves through the form, F6 through the views, and Ctrl+Z undoes any change.")};
}

} // namespace

QString helpMarkup(const Description& description, const Formatter& formatter) {
    QString markup =
        element("h2", formatter(description.name) + QStringLiteral(" · ") + formatter(description.practice));
    markup += "<p>" + element("i", publicationText(description, formatter)) + "</p>";
    for (const Text& paragraph : description.help)
        markup += element("p", formatter(paragraph));

    markup += element("h3", Ui::tr("Using the window")) + "<ul>";
    for (const QString& tip : usageTips())
        markup += element("li", tip);
    markup += "</ul>";

    markup += element("h3", Ui::tr("Fields")) + "<table cellpadding='3'>";
    for (const Field* field : description.fields()) {
        const QString explanation = (formatter(field->help) + ' ' + allowedValuesText(*field, formatter)).trimmed();
        markup += "<tr><td>" + element("b", formatter(field->term->label)) + "</td>";
        markup += element("td", explanation) + "</tr>";
    }
    return markup + "</table>";
}

void showHelp(const Document& document, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setObjectName("help");
    dialog.setWindowTitle(Ui::tr("Help"));

    auto* text = new QTextBrowser;
    text->setAccessibleName(dialog.windowTitle());
    text->document()->setDocumentMargin(14);
    text->setHtml(helpMarkup(document.calculation().description(), document.formatter()));

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);

    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(text);
    layout->addWidget(buttons);

    dialog.resize(760, 640);
    dialog.exec();
}

void showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, QStringLiteral("Gradeline"),
        element("h3", QStringLiteral("Gradeline " GRADELINE_VERSION)) +
            element("p", Ui::tr("A design assistant for one sewer or one water main. The engineer who signs a sheet "
                                "answers for it.")) +
            element("p", Ui::tr("Free software under the GNU General Public License, version 3 or later, without any "
                                "warranty. Made with Qt, QCustomPlot, Boost, dxflib, libxlsxwriter and libzip.")) +
            element("p", Ui::tr("The translations are model-made and not yet reviewed by native speakers.")));
}

} // namespace gradeline
