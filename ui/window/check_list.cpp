#include "ui/window/check_list.h"

#include "engine/documents/project/edits.h"
#include "engine/documents/text/utf8.h"
#include "engine/documents/text/verdict_text.h"
#include "ui/common/theme.h"
#include "ui/common/ui_text.h"

#include <QScrollBar>

namespace gradeline {
namespace {

QString coloured(const QString& text, const QColor& colour) {
    return "<span style='color:" + colour.name() + "'>" + text.toHtmlEscaped() + "</span>";
}

QString link(const QString& action, std::string_view id, QString text, const Colours& colours) {
    return " &nbsp;<a href='" + action + ':' + toQt(id) + "' style='text-decoration:none'>" +
           coloured(text.replace(u' ', u'\u00A0'), colours.series[0]) + "</a>";
}

QString lineMarkup(const VerdictLine& line, const Voice& voice, const Colours& colours) {
    using Standing = VerdictLine::Standing;
    const QString title = "<b>" + line.title.toHtmlEscaped() + "</b> &nbsp;";
    const QString compared =
        title + line.comparison.toHtmlEscaped() + ' ' + coloured('(' + line.source + ')', colours.muted);
    const QString elsewhere = voice(VerdictLine{Standing::Waived, {}}.outcome());
    const auto item = [&](const QColor& colour, const QString& markup) {
        // A hanging indent, as a table would take several times as long to lay out at each keystroke.
        return "<p style='margin:2px 0 3px 18px;text-indent:-16px'><b>" + coloured(line.sign(), colour) +
               "</b>&nbsp; " + markup + "</p>";
    };
    switch (line.standing) {
    case Standing::Failed:
        return item(colours.bad, compared + "<br>" + coloured(line.remark, colours.bad));
    case Standing::NotChecked:
        return item(colours.ink,
                    title + voice(line.outcome()).toHtmlEscaped() + link("waive", line.id, "☐ " + elsewhere, colours) +
                        "<br>" + coloured(line.remark, colours.muted) +
                        (line.needs ? link("field", line.needs->id, Ui::tr("Go to the field"), colours) : QString()));
    case Standing::Warning:
        return item(colours.caution, line.remark.toHtmlEscaped());
    case Standing::Passed:
        return item(colours.good, compared);
    case Standing::Waived:
        return item(colours.ink, title + link("unwaive", line.id, "☑ " + elsewhere, colours));
    default:
        return item(colours.muted, coloured(line.remark, colours.muted));
    }
}

} // namespace

CheckList::CheckList(Document& document) : m_document(document) {
    setObjectName("checks");
    setAccessibleName(document.voice()(Text::tr("Checks")));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setOpenLinks(false);
    connect(this, &QTextBrowser::anchorClicked, this, &CheckList::follow);
    connect(&document, &Document::changed, this, &CheckList::refresh);
    refresh();
}

void CheckList::refresh() {
    QString markup;
    const Colours colours = Colours::screen();
    if (const Result* result = m_document.result()) {
        for (const VerdictLine& line : verdictLines(*result, m_document.voice()))
            markup += lineMarkup(line, m_document.voice(), colours);
    }
    if (std::exchange(m_markup, markup) == markup)
        return;
    const int scrolled = verticalScrollBar()->value();
    setHtml(markup);
    verticalScrollBar()->setValue(scrolled);
}

void CheckList::follow(const QUrl& link) {
    const std::string id = link.path().toStdString();
    const bool waived = link.scheme() == "waive";
    if (link.scheme() == "field")
        Q_EMIT fieldWanted(*m_document.calculation().description().findTerm(id));
    else
        m_document.edit([&](Calculation& calculation) { setWaived(calculation, id, waived); });
}

} // namespace gradeline
