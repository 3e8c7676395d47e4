#include "ui/window/headline.h"

#include "engine/calculations/result_groups.h"
#include "engine/lists/list_terms.h"
#include "engine/wording/utf8.h"
#include "engine/wording/verdict_text.h"

#include <numeric>

namespace gradeline {

QColor verdictColour(Verdict verdict, const Colours& colours) {
    if (verdict == Verdict::Incomplete)
        return colours.ink;
    return verdict == Verdict::Passed ? colours.good : colours.bad;
}

Headline::Headline(const Document& document) : Panel("headline"), m_document(document) {
    setAccessibleName(document.formatter()(Text::tr("Results")));
    connect(&document, &Document::changed, this, &Headline::refresh);
    refresh();
}

int Headline::compose() {
    const Formatter& formatter = m_document.formatter();
    const Result* result = m_document.result();
    const QRect top(space::wide, space::usual, width() - 2 * space::wide, 2 * lineHeight(Type::Strong) + 2);
    const QRect below(top.left(), top.bottom() + space::tight, top.width(),
                      lineHeight(Type::Small) + lineHeight(Type::Figure));

    const Outcome& outcome = m_document.outcome();
    const auto findings = outcome.findings();
    const bool pending = outcome.isPending();
    QString answer = formatter(pending ? stillSimulating : Text::tr("No result"));
    if (findings)
        answer = m_document.kind().headline(outcome, formatter);

    const int most = top.width() / 2;
    const Type type = sizeOf(answer, Type::Answer).width() <= most ? Type::Answer : Type::Strong;
    if (type != Type::Answer) // A long answer is broken, to leave the verdict its room.
        answer.replace(" · ", "\n");
    const int used = std::min(most, sizeOf(answer, type).width() + 1);
    add({QRect(top.topLeft(), QSize(used, top.height())), answer, type,
         findings || pending ? colours().ink : colours().bad, Qt::AlignVCenter, "answer"});
    if (findings)
        addVerdict(*findings, top.adjusted(used + space::wide, 0, 0, 0));
    QList<ValueLine> figures = result ? keyLines(m_document.kind(), *result, formatter) : QList<ValueLine>();
    if (const QString part = toQt(outcome.nameOfSelectedPart()); !part.isEmpty())
        figures.prepend({&listName, part.left(30)});
    addKeyFigures(figures, below);
    return below.bottom() + space::usual;
}

void Headline::addVerdict(const FindingsView& findings, const QRect& box) {
    const QString verdict = verdictText(findings, m_document.formatter());
    const QString warnings = warningCountText(findings, m_document.formatter());
    const int warningsWidth = warnings.isEmpty() ? 0 : sizeOf(warnings, Type::Strong).width() + 1;
    const int room = box.width() - (warnings.isEmpty() ? 0 : warningsWidth + space::wide);
    Type type = sizeOf(verdict, Type::Figure).width() <= room ? Type::Figure : Type::Strong;
    if (sizeOf(verdict, type, room).height() > box.height())
        type = Type::Small;
    const int used = sizeOf(verdict, type, room).width() + 1;
    add({{box.left() + std::max(0, room - used), box.top(), std::min(used, room), box.height()},
         verdict,
         type,
         verdictColour(findings.verdict(), colours()),
         Qt::AlignVCenter,
         "verdict"});
    add({{box.right() - warningsWidth + 1, box.top(), warningsWidth, box.height()},
         warnings,
         Type::Strong,
         colours().caution,
         Qt::AlignVCenter,
         "warnings"});
}

void Headline::addKeyFigures(const QList<ValueLine>& lines, const QRect& box) {
    const Formatter& formatter = m_document.formatter();

    // Widths go by a long number, so that no figure moves while one types.
    const int least = sizeOf(QStringLiteral("0.000 m/s"), Type::Figure).width();
    QStringList names;
    QList<int> widths;
    const auto widthOf = [&](qsizetype index) {
        return 2 * space::usual + std::max({least, symbolWidth(names[index], Type::Small),
                                            sizeOf(lines[index].value, Type::Figure).width()});
    };
    for (const ValueLine& line : lines) {
        names += (formatter(line.term->label) + u' ' + formatter(line.term->symbol)).trimmed();
        widths += widthOf(names.size() - 1);
    }
    // Where room is short, the longest names give way to their symbols.
    for (qsizetype round = 0; round < lines.size() && std::accumulate(widths.begin(), widths.end(), 0) > box.width();
         ++round) {
        const qsizetype longest = std::ranges::max_element(widths) - widths.begin();
        if (!lines[longest].term->symbol.empty())
            names[longest] = formatter(lines[longest].term->symbol);
        widths[longest] = widthOf(longest);
    }
    int left = box.left();
    for (qsizetype index = 0; index < lines.size() && left + widths[index] - 2 * space::usual <= box.right();
         left += widths[index++]) {
        const int width = widths[index] - 2 * space::usual + 1;
        add({{left, box.top(), width, lineHeight(Type::Small)},
             names[index],
             Type::Small,
             colours().muted,
             Qt::AlignLeft,
             {},
             true});
        add({{left, box.top() + lineHeight(Type::Small), width, lineHeight(Type::Figure)},
             lines[index].value,
             Type::Figure,
             {},
             Qt::AlignLeft,
             "figures"});
    }
}

} // namespace gradeline
