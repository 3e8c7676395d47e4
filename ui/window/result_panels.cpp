#include "ui/window/result_panels.h"

#include "engine/documents/project/examples.h"
#include "engine/documents/text/wording.h"
#include "ui/common/theme.h"
#include "ui/common/ui_text.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QScrollBar>

namespace gradeline {
namespace {

QLabel* headlineLabel(const QString& id, double scale, bool bold) {
    QLabel* label = plainLabel();
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(bold);
    label->setFont(font);
    label->setObjectName(id);
    label->setWordWrap(false);
    // A long text never widens the window.
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return label;
}

QString coloured(const QString& markup, const QColor& colour) {
    return "<span style='color:" + colour.name() + "'>" + markup + "</span>";
}

QString checkItem(const QString& sign, const QColor& colour, const QString& markup) {
    // A hanging indent, as a table would take several times as long to lay out at each keystroke.
    return "<p style='margin:2px 0 3px 18px;text-indent:-16px'><b>" + coloured(sign, colour) + "</b>&nbsp; " + markup +
           "</p>";
}

QString checksMarkup(const Result& result, const Voice& voice) {
    const Colours colours = Colours::screen();
    QString failed;
    QString warned;
    QString passed;
    for (const Check& check : result.checks) {
        const QString line = "<b>" + voice(check.title).toHtmlEscaped() + "</b> &nbsp;" +
                             comparisonText(check, voice).toHtmlEscaped() + ' ' +
                             coloured('(' + voice(check.source).toHtmlEscaped() + ')', colours.muted);
        if (check.passed)
            passed += checkItem(QStringLiteral("✓"), colours.good, line);
        else
            failed += checkItem(QStringLiteral("✗"), colours.bad,
                                line + "<br>" + coloured(voice(check.advice).toHtmlEscaped(), colours.bad));
    }
    for (const Warning& warning : result.warnings)
        warned += checkItem(QStringLiteral("⚠"), colours.caution, voice(warning.message).toHtmlEscaped());
    if (result.checks.empty())
        passed = checkItem(
            {}, colours.muted,
            coloured(Ui::tr("Nothing is checked yet. Limits can be set in the lower part of the form.").toHtmlEscaped(),
                     colours.muted));
    return failed + warned + passed;
}

} // namespace

Headline::Headline(const Document& document)
    : m_document(document), m_answer(headlineLabel("answer", 1.9, true)),
      m_verdict(headlineLabel("verdict", 1.15, true)), m_summary(headlineLabel("summary", 1.15, false)),
      m_notes(plainLabel()) {
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_summary->setWordWrap(true);

    m_verdict->setContentsMargins(16, 0, 0, 0);
    m_verdict->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_verdict->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    m_notes->setObjectName("notes");
    m_notes->setMargin(5);
    m_notes->setAutoFillBackground(true);
    m_notes->setBackgroundRole(QPalette::Base);
    auto* second = new QHBoxLayout;
    second->addWidget(m_summary, 1);
    second->addWidget(m_verdict);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 2);
    layout->setSpacing(2);
    layout->addWidget(m_answer);
    layout->addLayout(second);
    layout->addWidget(m_notes);
    connect(&document, &Document::changed, this, &Headline::refresh);
    refresh();
}

void Headline::refresh() {
    const Voice& voice = m_document.voice();
    const Colours colours = Colours::screen();
    const Result* result = m_document.result();
    QString verdict = result ? verdictText(*result, voice) : QString();
    if (result && !result->warnings.empty())
        verdict += (verdict.isEmpty() ? "" : "   ") + QStringLiteral("⚠ ") +
                   Ui::tr("%n warning(s)", nullptr, static_cast<int>(result->warnings.size()));
    m_answer->setText(result ? answerText(*result, voice) : voice(Text::tr("No result")));
    m_summary->setText(result ? summaryText(*result, voice) : QString());
    m_verdict->setText(verdict);
    const QColor& passing = result && result->warnings.empty() ? colours.good : colours.caution;
    setTextColour(*m_verdict, result && result->failedChecks() > 0 ? colours.bad : passing);
    setTextColour(*m_answer, result ? colours.ink : colours.bad);

    constexpr qsizetype longestNote = 420;
    const QString notes = voice(storedText(m_document.calculation().notes)).simplified();
    m_notes->setText(notes.size() > longestNote ? notes.left(longestNote) + u'…' : notes);
    m_notes->setVisible(!notes.isEmpty());
}

ResultList::ResultList(const Document& document)
    : GridView("results", document.voice()(Text::tr("Results"))), m_document(document) {
    connect(&document, &Document::changed, this, &ResultList::refresh);
    refresh();
}

void ResultList::refresh() {
    Grid list{{}, {false, true}, {}};
    if (const Result* result = m_document.result()) {
        for (const ValueLine& line : resultLines(*result, m_document.voice()))
            list.rows.append({{m_document.voice()(line.term->label), line.value}, false, line.term == result->answer});
    }
    present(std::move(list));
}

CheckList::CheckList(const Document& document) : m_document(document) {
    setObjectName("checks");
    setAccessibleName(document.voice()(Text::tr("Checks")));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&document, &Document::changed, this, &CheckList::refresh);
    refresh();
}

void CheckList::refresh() {
    const Result* result = m_document.result();
    const QString markup = result ? checksMarkup(*result, m_document.voice()) : QString();
    if (std::exchange(m_markup, markup) == markup)
        return;
    const int scrolled = verticalScrollBar()->value();
    setHtml(markup);
    verticalScrollBar()->setValue(scrolled);
}

QList<QStringList> resultTable(const Result& result, const Voice& voice) {
    const Description& description = result.standard->description();
    QList<QStringList> rows{{voice(Text::tr("Method")), {}, voice(description.name), {}}};
    for (const ValueLine& line :
         inputLines(result, voice) + constantLines(result, voice) + resultLines(result, voice)) {
        // The unit gets a cell of its own, so that a spreadsheet takes the number for one.
        const QString unit = isNumeric(line.term->kind) ? voice.unit(*line.term) : QString();
        rows.append(
            {voice(line.term->label), voice.symbol(*line.term), line.value.chopped(unit.size()).trimmed(), unit});
    }
    for (const Check& check : result.checks)
        rows.append({voice(check.title),
                     {},
                     comparisonText(check, voice),
                     voice(check.passed ? Text::tr("passed") : Text::tr("FAILED"))});
    for (const Warning& warning : result.warnings)
        rows.append({voice(warning.message), {}, {}, {}});
    return rows;
}

} // namespace gradeline
