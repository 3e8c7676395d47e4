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
    connect(&document, &Document::changed, this, &CheckList::follow);
    follow();
}

void CheckList::follow() {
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
    if (!result)
        return addRemedies(m_remedies, write(space::wide, top + space::usual, right(),
                                             errorText(m_document.outcome().errors.front(), formatter,
                                                       &m_document.calculation().description()),
                                             Type::Body, colours().bad));

    int failedLeft = result->failedChecks();
    for (const VerdictLine& line : verdictLines(*result, formatter)) {
        top += space::usual;
        add({{space::wide, top, left() - space::wide, lineHeight()},
             line.sign(),
             Type::Strong,
             signColour(line.standing, colours())});
        if (line.check)
            top = addCheck(line, top, m_remedies.empty() || !m_remedies.front().passesAll);
        else if (!line.title.isEmpty())
            top = addOpenItem(line, top);
        else
            top = write(left(), top, right(), line.remark, line.standing == Standing::Note ? Type::Small : Type::Body,
                        line.standing == Standing::Note ? colours().muted : colours().ink);
        if (line.standing == Standing::Failed && --failedLeft == 0)
            top = addRemedies(m_remedies, top);
    }
    return write(left(), top + space::tight, right(), sourceFootnotes(*result, formatter).join(QStringLiteral("   ")),
                 Type::Small, colours().muted) +
           space::tight;
}

int CheckList::addCheck(const VerdictLine& line, int top, bool withAdvice) {
    const Formatter& formatter = m_document.formatter();
    const Check& check = *line.check;
    const QColor colour = signColour(line.standing, colours());
    top = write(left(), top, right(), line.title, Type::Strong);

    const QString symbol = formatter(check.value.term->symbol);
    const int symbolRoom = symbol.isEmpty() ? 0 : symbolWidth(symbol, Type::Body) + space::usual;
    add({{left(), top, symbolRoom, lineHeight()}, symbol, Type::Body, {}, Qt::AlignLeft, {}, true});
    top = write(left() + symbolRoom, top, right(), line.comparison, Type::Body, check.passed ? colours().ink : colour);

    if (const auto share = shareOfLimit(check)) {
        // The bar is the value. Its track is tinted on the side of the limit that fails.
        const bool atMost = check.sense == Check::Sense::AtMost;
        const QRect bar(left(), top + space::tight, right() - left(), 5);
        const auto along = [&](double used) {
            return qRound(std::min(1.0, (atMost ? 0.8 : 0.3) * used) * bar.width());
        };
        add({.box = bar, .ink = colours().grid});
        add({.box = atMost ? bar.adjusted(along(1.0), 0, 0, 0) : QRect(bar.topLeft(), QSize(along(1.0), bar.height())),
             .ink = tinted(colours().bad, colours().ground, 0.25F)});
        add({.box = {bar.topLeft(), QSize(along(*share), bar.height())}, .ink = colour});
        add({.box = {bar.left() + along(1.0), bar.top() - 2, 1, bar.height() + 4}, .ink = colours().ink});
        top = bar.bottom() + space::tight;
    }
    const QString flow = checkedFlowText(check, formatter);
    top = write(left(), top, right(), (flow.isEmpty() ? QString() : flow + " · ") + citedSource(check, formatter),
                Type::Small, colours().muted);
    return withAdvice ? write(left(), top, right(), line.remark, Type::Body, colours().bad) : top;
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
    PanelButton& tick =
        button("waive-" + toQt(id), PanelButton::Look::Tick, formatter(VerdictLine{Standing::Waived, {}}.outcome()),
               [this, id, waived] {
                   m_document.edit([&](Calculation& calculation) { setWaived(calculation, id, !waived); });
               });
    tick.setChecked(waived);
    const int bottom = place(tick, left() - 2, top, right());
    if (!line.needs)
        return bottom;
    PanelButton& link = button("field-" + toQt(id), PanelButton::Look::Link, Ui::tr("Enter it"),
                               [this, term = line.needs] { Q_EMIT fieldWanted(*term); });
    const int beside = tick.geometry().right() + space::usual;
    return beside + link.sizeWithin(width()).width() <= right() ? place(link, beside, top, right())
                                                                : place(link, left() - 2, bottom, right());
}

int CheckList::addRemedies(const std::vector<Remedy>& remedies, int top) {
    for (const Remedy& remedy : remedies) {
        const auto look =
            remedy.passesAll && &remedy == remedies.data() ? PanelButton::Look::Filled : PanelButton::Look::Outlined;
        PanelButton& mend = button(
            "remedy-" + QString::number(&remedy - remedies.data()), look, m_document.formatter()(remedy.words),
            [this, after = remedy.after] { m_document.edit([&](Calculation& calculation) { calculation = after; }); });
        if (remedy.isTried)
            mend.setToolTip(remedy.passesAll ? Ui::tr("No check fails after this change.")
                                             : Ui::tr("This mends some of the failed checks."));
        top = place(mend, left(), top + space::tight + 2, right());
    }
    return top;
}

} // namespace gradeline
