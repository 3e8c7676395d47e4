#include "ui/window/example_panel.h"

#include "engine/project/examples.h"
#include "ui/look/ui_text.h"

#include <algorithm>

namespace gradeline {
namespace {

bool hasTheBooksInputs(const Calculation& calculation, const Example& example) {
    std::vector<Error> errors;
    const Calculation book = example.calculation();
    return calculation.standard == book.standard &&
           activeInputs(calculation, errors).all() == activeInputs(book, errors).all();
}

} // namespace

ExamplePanel::ExamplePanel(const Document& document) : Panel("example"), m_document(document) {
    setAccessibleName(Ui::tr("Worked example"));
    connect(&document, &Document::changed, this, &ExamplePanel::refresh);
    refresh();
}

int ExamplePanel::addRow(const QString& name, const QString& printed, const QString& ours, Type type, int top) {
    const int half = width() / 2 - space::wide;
    top = write(space::wide, top, width() - space::wide, name, Type::Small, colours().muted);

    const int printedBottom = write(space::wide, top, space::wide + half, printed, type);
    const int oursBottom = write(space::wide + half, top, space::wide + 2 * half, ours, type);
    return std::max(printedBottom, oursBottom) + space::tight;
}

int ExamplePanel::addComparison(const Example& example, const Result& result, int top) {
    const Formatter& formatter = m_document.formatter();
    top = addRow({}, Ui::tr("Printed"), QStringLiteral("Gradeline"), Type::Strong, top);

    for (const Measure& printed : example.printed) {
        if (!printed.term)
            continue;

        const QString ours = formatter.measure({printed.term, result.values.si(*printed.term).value()});
        top = addRow(formatter(printed.term->label), formatter.measure(printed), ours, Type::Body, top);
    }
    return top;
}

int ExamplePanel::compose() {
    const Example* example = exampleOf(m_document.calculation());
    if (!example)
        return 0;

    const Formatter& formatter = m_document.formatter();
    const Result* result = m_document.result();
    const int right = width() - space::wide;
    int top = write(space::wide, space::usual, right, accessibleName(), Type::Heading, colours().series[0]);
    top = write(space::wide, top + space::tight, right, formatter(example->problem)) + space::usual;

    if (!result || !hasTheBooksInputs(m_document.calculation(), *example)) {
        top = write(space::wide, top, right, Ui::tr("The inputs are no longer those of the book."), Type::Body,
                    colours().muted);
    } else if (!example->printed.front().term) {
        top = write(space::wide, top, right, Ui::tr("There is no printed figure to compare with."), Type::Body,
                    colours().muted);
    } else {
        top = addComparison(*example, *result, top);
    }

    add({.box = {0, top + space::usual, width(), 2}, .ink = colours().series[0]});
    return top + space::usual + 2;
}

} // namespace gradeline
