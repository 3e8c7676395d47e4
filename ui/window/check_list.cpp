#include "ui/window/check_list.h"

#include "engine/calculations/edits.h"
#include "engine/wording/error_text.h"
#include "engine/wording/utf8.h"
#include "ui/look/ui_text.h"

#include <algorithm>

namespace gradeline {
namespace {

using Standing = VerdictLine::Standing;

QColor signColour(Standing standing, const Colours& colours) {
    switch (standing) {
    case Standing::Failed:
        return colours.bad;
    case Standing::Warning:
        return colours.caution;
    case Standing::Passed:
        return colours.good;
    default:
        return colours.ink;
    }
}

} // namespace

CheckList::CheckList(Document& document) : Panel("checks"), m_document(document) {
    setAccessibleName(document.formatter()(Text::tr("Checks")));
    connect(&document, &Document::changed, this, &CheckList::updateRemedies);
    updateRemedies();
}

void CheckList::updateRemedies() {
    m_worker.cancel();
    m_remedies.clear();

    const Result* result = m_document.result();
    const bool needsRemedy = !result || result->failedChecks() > 0;
    if (needsRemedy && !m_document.isSimulating()) {
        const auto findRemedies = [calculation = m_document.calculation(), outcome = m_document.outcome(),
                                   catalogue = m_document.catalogue()](Allowance& allowance) {
            return calculation.kind->remedies(calculation, outcome, catalogue, allowance);
        };
        m_remedies = m_worker.run(findRemedies, [this](const std::vector<Remedy>& remedies) {
            m_remedies = remedies;
            refresh();
        });
    }
    refresh();
}

int CheckList::compose() {
    const Result* result = m_document.result();
    if (!m_document.outcome().findings())
        return 0;

    const Formatter& formatter = m_document.formatter();
    QString heading = accessibleName();
    if (const std::string part = m_document.outcome().nameOfSelectedPart(); !part.empty())
        heading += " · " + toQt(part);

    int top = write(space::wide, space::usual, right(), heading, Type::Heading, colours().muted);
    if (!result) {
        const QString reason =
            errorText(m_document.outcome().errors.front(), formatter, &m_document.calculation().description());
        top = write(space::wide, top + space::usual, right(), reason, Type::Body, colours().bad);
        return addRemedies(m_remedies, top);
    }

    int remainingFailures = result->failedChecks();
    for (const VerdictLine& line : verdictLines(*result, formatter)) {
        top = addLine(line, top + space::usual);
        if (line.standing != Standing::Failed)
            continue;

        // The remedies stand below the last failed check.
        --remainingFailures;
        if (remainingFailures == 0)
            top = addRemedies(m_remedies, top);
    }

    const QString footnotes = sourceFootnotes(*result, formatter).join(QStringLiteral("   "));
    top = write(left(), top + space::tight, right(), footnotes, Type::Small, colours().muted);
    return top + space::tight;
}

int CheckList::addLine(const VerdictLine& line, int top) {
    const QRect signBox(space::wide, top, left() - space::wide, lineHeight());
    add({signBox, line.sign(), Type::Strong, signColour(line.standing, colours())});

    if (line.check) {
        const bool hasFullRemedy = !m_remedies.empty() && m_remedies.front().passesAll;
        return addCheck(line, top, !hasFullRemedy);
    }
    if (!line.title.isEmpty())
        return addOpenItem(line, top);
    if (line.standing == Standing::Note)
        return write(left(), top, right(), line.remark, Type::Small, colours().muted);
    return write(left(), top, right(), line.remark, Type::Body, colours().ink);
}

/// The bar shows the value. Its track is tinted on the side of the limit where the check fails.
int CheckList::addLimitBar(const Check& check, double share, const QColor& colour, int top) {
    const bool isUpperLimit = check.sense == Check::Sense::AtMost;
    const double limitPosition = isUpperLimit ? 0.8 : 0.3;
    const QRect track(left(), top + space::tight, right() - left(), 5);
    const auto toPixels = [&](double fractionOfLimit) {
        return qRound(std::min(1.0, limitPosition * fractionOfLimit) * track.width());
    };
    const int limitOffset = toPixels(1.0);

    QRect failingPart(track.topLeft(), QSize(limitOffset, track.height()));
    if (isUpperLimit)
        failingPart = track.adjusted(limitOffset, 0, 0, 0);

    add({.box = track, .ink = colours().grid});
    add({.box = failingPart, .ink = tinted(colours().bad, colours().ground, 0.25F)});
    add({.box = {track.topLeft(), QSize(toPixels(share), track.height())}, .ink = colour});
    add({.box = {track.left() + limitOffset, track.top() - 2, 1, track.height() + 4}, .ink = colours().ink});
    return track.bottom() + space::tight;
}

int CheckList::addCheck(const VerdictLine& line, int top, bool withAdvice) {
    const Formatter& formatter = m_document.formatter();
    const Check& check = *line.check;
    const QColor colour = signColour(line.standing, colours());
    top = write(left(), top, right(), line.title, Type::Strong);

    const QString symbol = formatter(check.value.term->symbol);
    int symbolRoom = 0;
    if (!symbol.isEmpty())
        symbolRoom = symbolWidth(symbol, Type::Body) + space::usual;
    add({{left(), top, symbolRoom, lineHeight()}, symbol, Type::Body, {}, Qt::AlignLeft, {}, true});
    top = write(left() + symbolRoom, top, right(), line.comparison, Type::Body, check.passed ? colours().ink : colour);

    if (const auto share = shareOfLimit(check))
        top = addLimitBar(check, *share, colour, top);

    QString caption = checkedFlowText(check, formatter);
    if (!caption.isEmpty())
        caption += " · ";
    caption += citedSource(check, formatter);
    top = write(left(), top, right(), caption, Type::Small, colours().muted);

    if (withAdvice)
        top = write(left(), top, right(), line.remark, Type::Body, colours().bad);
    return top;
}

int CheckList::addOpenItem(const VerdictLine& line, int top) {
    const Formatter& formatter = m_document.formatter();
    const bool waived = line.standing == Standing::Waived;
    const std::string id(line.id);

    top = write(left(), top, right(), line.title, Type::Strong);
    if (!waived)
        top = write(left(), top, right(), formatter(Message(Text::tr("Not checked. %1"), {line.remark.toStdString()})),
                    Type::Small, colours().muted);
    if (line.isPending)
        return top;

    const auto toggleWaived = [this, id, waived] {
        m_document.edit([&](Calculation& calculation) { setWaived(calculation, id, !waived); });
    };
    const QString tickText = formatter(VerdictLine{Standing::Waived, {}}.outcome());
    PanelButton& tick = button("waive-" + toQt(id), PanelButton::Look::Tick, tickText, toggleWaived);
    tick.setChecked(waived);
    const int bottom = place(tick, left() - 2, top, right());
    if (!line.needs)
        return bottom;

    PanelButton& link = button("field-" + toQt(id), PanelButton::Look::Link, Ui::tr("Enter it"),
                               [this, term = line.needs] { Q_EMIT fieldWanted(*term); });
    const int besideTick = tick.geometry().right() + space::usual;
    const bool fitsBesideTick = besideTick + link.sizeWithin(width()).width() <= right();
    if (fitsBesideTick)
        return place(link, besideTick, top, right());
    return place(link, left() - 2, bottom, right());
}

int CheckList::addRemedies(const std::vector<Remedy>& remedies, int top) {
    for (std::size_t index = 0; index < remedies.size(); ++index) {
        const Remedy& remedy = remedies[index];
        const bool isRecommended = index == 0 && remedy.passesAll;
        const auto look = isRecommended ? PanelButton::Look::Filled : PanelButton::Look::Outlined;
        const auto applyRemedy = [this, after = remedy.after] {
            m_document.edit([&](Calculation& calculation) { calculation = after; });
        };
        PanelButton& remedyButton =
            button("remedy-" + QString::number(index), look, m_document.formatter()(remedy.words), applyRemedy);

        if (remedy.isTried && remedy.passesAll)
            remedyButton.setToolTip(Ui::tr("No check fails after this change."));
        else if (remedy.isTried)
            remedyButton.setToolTip(Ui::tr("This corrects some of the failed checks."));

        top = place(remedyButton, left(), top + space::tight + 2, right());
    }
    return top;
}

} // namespace gradeline
