#include "ui/window/explore_bar.h"

#include "engine/calculations/result_groups.h"
#include "engine/model/keys.h"
#include "engine/wording/error_text.h"
#include "engine/wording/verdict_text.h"
#include "ui/look/ui_text.h"
#include "ui/window/headline.h"

namespace gradeline {

ExploreBar::ExploreBar(Document& document) : Panel("read-out"), m_document(document) {
    connect(&document, &Document::changed, this, &ExploreBar::refresh);
    connect(&document, &Document::explorationChanged, this, &ExploreBar::refresh);
    refresh();
}

void ExploreBar::setHint(const QString& hint) {
    if (std::exchange(m_hint, hint) != hint)
        refresh();
}

QString ExploreBar::figuresOf(const Exploration& tried, int room) const {
    const Formatter& formatter = m_document.formatter();
    const Result& result = tried.outcome.result.value();
    QList<ValueLine> lines;
    for (const auto& [term, value] : tried.change.all()) {
        if (const auto* number = std::get_if<double>(&value))
            lines.append(
                {term, term == &key::size ? formatter(result.pipe.name()) : formatter.measure({term, *number}, 3)});
    }
    if (const auto answer = result.values.si(*result.answer); answer && result.answer != &key::size)
        lines.append({result.answer, formatter.measure({result.answer, *answer}, 3)});
    for (const ValueLine& line : keyLines(*tried.calculation.kind, result, formatter)) {
        if (!tried.change.has(*line.term) && line.term != &key::size && line.term != &key::fullFlow)
            lines += line;
    }
    QString text;
    for (const ValueLine& line : std::as_const(lines)) {
        const QString symbol = formatter.symbol(*line.term);
        const QString longer =
            text + (text.isEmpty() ? "" : " · ") + (symbol.isEmpty() ? QString() : symbol + u' ') + line.value;
        if (sizeOf(longer, Type::Small).width() > room)
            break;
        text = longer;
    }
    return text;
}

int ExploreBar::compose() {
    const int line = lineHeight(Type::Small);
    const QRect inside(space::usual, 2, width() - 2 * space::usual, 2 * line);
    const auto elided = [](const QString& text, int room) {
        return QFontMetrics(fontOf(Type::Small)).elidedText(text, Qt::ElideRight, room);
    };
    const auto& tried = m_document.exploration();
    if (!tried) {
        add({inside, m_hint, Type::Small, colours().muted, Qt::AlignVCenter});
        return inside.bottom() + space::usual;
    }
    PanelButton& drop =
        button("stop-exploring", PanelButton::Look::Link, QStringLiteral("✕"), [this] { m_document.stopExploring(); });
    drop.setAccessibleName(Ui::tr("Back to the design"));
    drop.setToolTip(drop.accessibleName());
    place(drop, inside.right() - drop.sizeWithin(width()).width(), inside.top() + space::tight, width());
    const int right = drop.x() - space::tight;
    // The point would be taken for the whole of a line, so that is what is judged.
    if (m_document.explored()) {
        const FindingsView findings = tried->outcome.findings().value();
        PanelButton& take =
            button("take", PanelButton::Look::Filled, Ui::tr("Take this"), [this] { m_document.takeExplored(); });
        place(take, right - take.sizeWithin(width()).width(), inside.top(), right);
        const int room = take.x() - space::usual - inside.left();
        add({{inside.topLeft(), QSize(room, line)}, figuresOf(*tried, room), Type::Small, colours().series[0]});
        add({{inside.left(), inside.top() + line, room, line},
             elided(verdictWithWarnings(findings, m_document.formatter()), room),
             Type::Small,
             verdictColour(findings.verdict(), colours())});
    } else {
        const QString reason =
            errorText(tried->outcome.errors.front(), m_document.formatter(), &tried->calculation.description());
        add({{inside.topLeft(), QPoint(right, inside.bottom())},
             elided(reason, right * 3 / 2),
             Type::Small,
             colours().bad});
    }
    return inside.bottom() + space::usual;
}

} // namespace gradeline
