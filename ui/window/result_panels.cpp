#include "ui/window/result_panels.h"

#include "engine/documents/project/examples.h"
#include "engine/documents/text/verdict_text.h"
#include "engine/documents/text/wording.h"
#include "ui/common/theme.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>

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

} // namespace

Headline::Headline(const Document& document)
    : m_document(document), m_answer(headlineLabel("answer", 1.9, true)),
      m_verdict(headlineLabel("verdict", 1.15, true)), m_warnings(headlineLabel("warnings", 1.15, true)),
      m_summary(headlineLabel("summary", 1.15, false)), m_notes(plainLabel()) {
    m_summary->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_summary->setWordWrap(true);

    m_verdict->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_verdict->setWordWrap(true);
    m_warnings->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setTextColour(*m_warnings, Colours::screen().caution);
    m_notes->setObjectName("notes");
    m_notes->setMargin(5);
    m_notes->setAutoFillBackground(true);
    m_notes->setBackgroundRole(QPalette::Base);
    auto* outcome = new QHBoxLayout;
    outcome->addWidget(m_verdict, 1);
    outcome->addWidget(m_warnings);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 2);
    layout->setSpacing(2);
    layout->addWidget(m_answer);
    layout->addWidget(m_summary);
    layout->addLayout(outcome);
    layout->addWidget(m_notes);
    connect(&document, &Document::changed, this, &Headline::refresh);
    refresh();
}

void Headline::refresh() {
    const Voice& voice = m_document.voice();
    const Colours colours = Colours::screen();
    const Result* result = m_document.result();
    m_answer->setText(result ? answerText(*result, voice) : voice(Text::tr("No result")));
    m_summary->setText(result ? summaryText(*result, voice) : QString());
    m_verdict->setText(result ? verdictText(*result, voice) : QString());
    m_warnings->setText(result ? warningCountText(*result, voice) : QString());
    const Verdict verdict = result ? result->verdict() : Verdict::Incomplete;
    const QColor& unpassed = verdict == Verdict::Failed ? colours.bad : colours.ink;
    setTextColour(*m_verdict, verdict == Verdict::Passed ? colours.good : unpassed);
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
    rows.append({voice(Text::tr("Checks")), {}, verdictWithWarnings(result, voice), {}});
    for (const VerdictLine& line : verdictLines(result, voice)) {
        if (line.title.isEmpty())
            rows.append({line.remark, {}, {}, {}});
        else
            rows.append(
                {line.title, {}, line.comparison.isEmpty() ? line.remark : line.comparison, voice(line.outcome())});
    }
    return rows;
}

} // namespace gradeline
