#include "ui/window/result_list.h"

#include "engine/calculations/result_groups.h"

namespace gradeline {

ResultList::ResultList(const Document& document) : Panel("results"), m_document(document) {
    setAccessibleName(document.formatter()(Text::tr("Results")));
    connect(&document, &Document::changed, this, &ResultList::refresh);
    refresh();
}

int ResultList::compose() {
    const Formatter& formatter = m_document.formatter();
    int top = 0;
    const auto addHeading = [&](Text title) {
        add({.box = {space::wide, top + space::usual, width() - 2 * space::wide, 1}, .ink = colours().grid});
        top = write(space::wide, top + space::usual + space::tight, width() - space::wide, formatter(title),
                    Type::Heading, colours().muted) +
              2;
    };
    if (const Result* result = m_document.result()) {
        for (const ResultGroup& group : resultGroups(m_document.kind(), *result, formatter)) {
            addHeading(group.title);
            for (const ValueLine& line : group.lines)
                top = addLine(line, top) + 3;
        }
    }
    if (const QString& notes = m_document.calculation().notes; !notes.isEmpty()) {
        constexpr qsizetype longest = 1500;
        addHeading(Text::tr("Notes"));
        top =
            write(space::wide, top, width() - space::wide, notes.size() > longest ? notes.left(longest) + u'…' : notes);
    }
    return top + space::usual;
}

int ResultList::addLine(const ValueLine& line, int top) {
    const int right = width() - space::wide;
    const int valueWidth = std::max(sizeOf(line.value).width() + 1, 9 * sizeOf(QStringLiteral("0")).width());
    const QString label = m_document.formatter()(line.term->label);
    const int room = right - valueWidth - space::tight - space::wide;
    // A word that is too long to stand beside its value stands above it.
    const bool beside = sizeOf(label, Type::Body, room).width() <= room;
    const int bottom =
        write(space::wide, top, beside ? space::wide + room : right, label) + (beside ? 0 : lineHeight());
    add({{right - valueWidth, bottom - lineHeight(), valueWidth, lineHeight()},
         line.value,
         Type::Body,
         {},
         Qt::AlignRight});
    return bottom;
}

} // namespace gradeline
