#include "ui/window/result_list.h"

#include "engine/calculations/result_groups.h"

namespace gradeline {

ResultList::ResultList(const Document& document) : Panel("results"), m_document(document) {
    setAccessibleName(document.formatter()(Text::tr("Results")));
    connect(&document, &Document::changed, this, &ResultList::refresh);
    refresh();
}

int ResultList::compose() {
    int top = 0;
    if (const Result* result = m_document.result()) {
        for (const ResultGroup& group : resultGroups(m_document.kind(), *result, m_document.formatter())) {
            top = addHeading(group.title, top);
            for (const ValueLine& line : group.lines)
                top = addLine(line, top) + 3;
        }
    }

    const QString& notes = m_document.calculation().notes;
    if (!notes.isEmpty())
        top = addNotes(notes, top);
    return top + space::usual;
}

int ResultList::addHeading(Text title, int top) {
    add({.box = {space::wide, top + space::usual, width() - 2 * space::wide, 1}, .ink = colours().grid});

    const int bottom = write(space::wide, top + space::usual + space::tight, width() - space::wide,
                             m_document.formatter()(title), Type::Heading, colours().muted);
    return bottom + 2;
}

int ResultList::addNotes(const QString& notes, int top) {
    constexpr qsizetype maximumLength = 1500;
    QString text = notes;
    if (notes.size() > maximumLength)
        text = notes.left(maximumLength) + u'…';

    top = addHeading(Text::tr("Notes"), top);
    return write(space::wide, top, width() - space::wide, text);
}

int ResultList::addLine(const ValueLine& line, int top) {
    const int right = width() - space::wide;
    const int valueWidth = std::max(measureText(line.value).width() + 1, 9 * measureText(QStringLiteral("0")).width());
    const QString label = m_document.formatter()(line.term->label);
    const int labelWidth = right - valueWidth - space::tight - space::wide;

    // If a word of the label is too long to fit beside the value, the label stands above the value.
    const bool fitsBeside = measureText(label, Type::Body, labelWidth).width() <= labelWidth;
    int bottom = 0;
    if (fitsBeside)
        bottom = write(space::wide, top, space::wide + labelWidth, label);
    else
        bottom = write(space::wide, top, right, label) + lineHeight();

    const QRect valueBox(right - valueWidth, bottom - lineHeight(), valueWidth, lineHeight());
    add({valueBox, line.value, Type::Body, {}, Qt::AlignRight});
    return bottom;
}

} // namespace gradeline
