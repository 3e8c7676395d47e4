#include "ui/window/explore_bar.h"

#include "engine/calculations/result_groups.h"
#include "engine/model/keys.h"
#include "engine/wording/error_text.h"
#include "engine/wording/verdict_text.h"
#include "ui/look/ui_text.h"
#include "ui/window/headline.h"

namespace gradeline {

namespace {

QString elideSmallText(const QString& text, int width) {
    return QFontMetrics(fontForType(Type::Small)).elidedText(text, Qt::ElideRight, width);
}

/// Returns the changed inputs, then the answer, then the other key figures.
QList<ValueLine> explorationLines(const Exploration& tried, const Formatter& formatter) {
    const Result& result = tried.outcome.result.value();

    QList<ValueLine> lines;
    for (const auto& [term, value] : tried.change.all()) {
        const auto* number = std::get_if<double>(&value);
        if (!number)
            continue;

        if (term == &key::size)
            lines.append({term, formatter(result.pipe.name())});
        else
            lines.append({term, formatter.measure({term, *number}, 3)});
    }

    const auto answer = result.values.si(*result.answer);
    if (answer && result.answer != &key::size)
        lines.append({result.answer, formatter.measure({result.answer, *answer}, 3)});

    for (const ValueLine& line : keyLines(*tried.calculation.kind, result, formatter)) {
        if (!tried.change.has(*line.term) && line.term != &key::size && line.term != &key::fullFlow)
            lines += line;
    }
    return lines;
}

} // namespace

ExploreBar::ExploreBar(Document& document) : Panel("read-out"), m_document(document) {
    connect(&document, &Document::changed, this, &ExploreBar::refresh);
    connect(&document, &Document::explorationChanged, this, &ExploreBar::refresh);
    refresh();
}

void ExploreBar::setHint(const QString& hint) {
    const bool hasChanged = hint != m_hint;
    m_hint = hint;
    if (hasChanged)
        refresh();
}

QString ExploreBar::figuresText(const Exploration& tried, int availableWidth) const {
    const Formatter& formatter = m_document.formatter();

    QString text;
    for (const ValueLine& line : explorationLines(tried, formatter)) {
        QString longer = text;
        if (!longer.isEmpty())
            longer += " · ";

        const QString symbol = formatter.symbol(*line.term);
        if (!symbol.isEmpty())
            longer += symbol + u' ';
        longer += line.value;

        if (measureText(longer, Type::Small).width() > availableWidth)
            break;
        text = longer;
    }
    return text;
}

void ExploreBar::addTriedResult(const Exploration& tried, const QRect& inside, int right) {
    // In a line, the point would be applied to the whole line, so the verdict is that of the whole line.
    const FindingsView findings = tried.outcome.findings().value();

    PanelButton& acceptButton =
        button("take", PanelButton::Look::Filled, Ui::tr("Take this"), [this] { m_document.applyExploration(); });
    place(acceptButton, right - acceptButton.sizeWithin(width()).width(), inside.top(), right);

    const int textWidth = acceptButton.x() - space::usual - inside.left();
    const QRect firstLine(inside.topLeft(), QSize(textWidth, lineHeight(Type::Small)));
    add({firstLine, figuresText(tried, textWidth), Type::Small, colours().series[0]});

    const QRect secondLine = firstLine.translated(0, firstLine.height());
    const QString verdict = elideSmallText(verdictWithWarnings(findings, m_document.formatter()), textWidth);
    add({secondLine, verdict, Type::Small, verdictColour(findings.verdict(), colours())});
}

int ExploreBar::compose() {
    const QRect inside(space::usual, 2, width() - 2 * space::usual, 2 * lineHeight(Type::Small));
    const int barHeight = inside.bottom() + space::usual;

    const auto& tried = m_document.exploration();
    if (!tried) {
        add({inside, m_hint, Type::Small, colours().muted, Qt::AlignVCenter});
        return barHeight;
    }

    PanelButton& stopButton =
        button("stop-exploring", PanelButton::Look::Link, QStringLiteral("✕"), [this] { m_document.stopExploring(); });
    stopButton.setAccessibleName(Ui::tr("Back to the design"));
    stopButton.setToolTip(stopButton.accessibleName());
    place(stopButton, inside.right() - stopButton.sizeWithin(width()).width(), inside.top() + space::tight, width());

    const int right = stopButton.x() - space::tight;
    if (m_document.explored()) {
        addTriedResult(*tried, inside, right);
    } else {
        const QString reason =
            errorText(tried->outcome.errors.front(), m_document.formatter(), &tried->calculation.description());
        const QRect box(inside.topLeft(), QPoint(right, inside.bottom()));
        add({box, elideSmallText(reason, right * 3 / 2), Type::Small, colours().bad});
    }
    return barHeight;
}

} // namespace gradeline
