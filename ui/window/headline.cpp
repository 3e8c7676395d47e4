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
    const QRect top(space::wide, space::usual, width() - 2 * space::wide, 2 * lineHeight(Type::Strong) + 2);
    const QRect below(top.left(), top.bottom() + space::tight, top.width(),
                      lineHeight(Type::Small) + lineHeight(Type::Figure));

    const Outcome& outcome = m_document.outcome();
    const int answerWidth = addAnswer(top);
    if (const auto findings = outcome.findings())
        addVerdict(*findings, top.adjusted(answerWidth + space::wide, 0, 0, 0));

    QList<ValueLine> figures;
    if (const Result* result = m_document.result())
        figures = keyLines(m_document.kind(), *result, m_document.formatter());

    const QString partName = toQt(outcome.nameOfSelectedPart());
    if (!partName.isEmpty())
        figures.prepend({&listName, partName.left(30)});

    addKeyFigures(figures, below);
    return below.bottom() + space::usual;
}

int Headline::addAnswer(const QRect& box) {
    const Formatter& formatter = m_document.formatter();
    const Outcome& outcome = m_document.outcome();

    QString answer;
    QColor ink = colours().ink;
    if (outcome.findings()) {
        answer = m_document.kind().headline(outcome, formatter);
    } else if (outcome.isPending()) {
        answer = formatter(stillSimulating);
    } else {
        answer = formatter(Text::tr("No result"));
        ink = colours().bad;
    }

    // A long answer is set smaller and broken into lines, to leave space for the verdict.
    const int maximumAnswerWidth = box.width() / 2;
    Type type = Type::Answer;
    if (measureText(answer, Type::Answer).width() > maximumAnswerWidth) {
        type = Type::Strong;
        answer.replace(" · ", "\n");
    }

    const int answerWidth = std::min(maximumAnswerWidth, measureText(answer, type).width() + 1);
    add({QRect(box.topLeft(), QSize(answerWidth, box.height())), answer, type, ink, Qt::AlignVCenter, "answer"});
    return answerWidth;
}

void Headline::addVerdict(const FindingsView& findings, const QRect& box) {
    const QString verdict = verdictText(findings, m_document.formatter());
    const QString warnings = warningCountText(findings, m_document.formatter());

    int warningsWidth = 0;
    int availableWidth = box.width();
    if (!warnings.isEmpty()) {
        warningsWidth = measureText(warnings, Type::Strong).width() + 1;
        availableWidth -= warningsWidth + space::wide;
    }

    Type type = Type::Figure;
    if (measureText(verdict, type).width() > availableWidth)
        type = Type::Strong;
    if (measureText(verdict, type, availableWidth).height() > box.height())
        type = Type::Small;

    const int verdictWidth = measureText(verdict, type, availableWidth).width() + 1;
    const QRect verdictBox(box.left() + std::max(0, availableWidth - verdictWidth), box.top(),
                           std::min(verdictWidth, availableWidth), box.height());
    add({verdictBox, verdict, type, verdictColour(findings.verdict(), colours()), Qt::AlignVCenter, "verdict"});

    const QRect warningsBox(box.right() - warningsWidth + 1, box.top(), warningsWidth, box.height());
    add({warningsBox, warnings, Type::Strong, colours().caution, Qt::AlignVCenter, "warnings"});
}

void Headline::addKeyFigures(const QList<ValueLine>& lines, const QRect& box) {
    const Formatter& formatter = m_document.formatter();

    // The minimum width is that of a long number, so that no figure moves while the user types.
    const int minimumFigureWidth = measureText(QStringLiteral("0.000 m/s"), Type::Figure).width();
    QStringList names;
    QList<int> widths;
    const auto columnWidth = [&](qsizetype index) {
        return 2 * space::usual + std::max({minimumFigureWidth, symbolWidth(names[index], Type::Small),
                                            measureText(lines[index].value, Type::Figure).width()});
    };
    for (const ValueLine& line : lines) {
        names += (formatter(line.term->label) + u' ' + formatter(line.term->symbol)).trimmed();
        widths += columnWidth(names.size() - 1);
    }

    // If space is short, the longest names are replaced by their symbols.
    for (qsizetype round = 0; round < lines.size(); ++round) {
        const int totalWidth = std::accumulate(widths.begin(), widths.end(), 0);
        if (totalWidth <= box.width())
            break;

        const qsizetype longest = std::ranges::max_element(widths) - widths.begin();
        if (!lines[longest].term->symbol.empty())
            names[longest] = formatter(lines[longest].term->symbol);
        widths[longest] = columnWidth(longest);
    }

    int left = box.left();
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const int textWidth = widths[index] - 2 * space::usual;
        if (left + textWidth > box.right())
            break;

        const QRect nameBox(left, box.top(), textWidth + 1, lineHeight(Type::Small));
        add({nameBox, names[index], Type::Small, colours().muted, Qt::AlignLeft, {}, true});

        const QRect valueBox(left, box.top() + lineHeight(Type::Small), textWidth + 1, lineHeight(Type::Figure));
        add({valueBox, lines[index].value, Type::Figure, {}, Qt::AlignLeft, "figures"});
        left += widths[index];
    }
}

} // namespace gradeline
