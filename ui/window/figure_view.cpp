#include "ui/window/figure_view.h"

#include "engine/documents/text/utf8.h"
#include "engine/documents/text/wording.h"
#include "ui/common/theme.h"

namespace gradeline {
namespace {

constexpr int mostOptions = 3;
constexpr int mostTables = 2;

/// Broken at the space that is nearest to its middle.
QString inTwoLines(QString text) {
    const qsizetype middle = text.size() / 2;
    const qsizetype before = text.lastIndexOf(u' ', middle);
    const qsizetype after = text.indexOf(u' ', middle);
    const qsizetype at = before < 0 || (after >= 0 && after - middle < middle - before) ? after : before;
    return at < 0 ? text : text.replace(at, 1, u'\n');
}

} // namespace

FigureView::FigureView(Document& document)
    : m_document(document), m_optionBar(new QWidget), m_chart(new ChartView), m_notes(plainLabel()) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_optionBar);
    layout->addWidget(m_chart, 1);
    connect(m_chart, &ChartView::picked, &document, &Document::take);
    connect(m_chart, &ChartView::released, &document, &Document::endMerging);

    auto* bar = new QHBoxLayout(m_optionBar);
    bar->setContentsMargins(8, 4, 8, 0);
    bar->addStretch();
    for (int index = 0; index < mostOptions; ++index) {
        const OptionControl control{new QLabel, new ChoiceBox("view-option-" + QString::number(index), {})};
        bar->addWidget(control.label);
        bar->addWidget(control.box, 10);
        connect(control.box, &ChoiceBox::chosen, this, [this, index](const std::string& id) {
            m_document.edit([&](Calculation& calculation) {
                calculation
                    .viewSettings[std::string(m_view->id)][std::string(m_options[static_cast<std::size_t>(index)].id)] =
                    id;
            });
        });
        m_optionControls += control;
    }
    for (int index = 0; index < mostTables; ++index) {
        auto* table = new GridView("view-table-" + QString::number(index), {});
        layout->addWidget(table);
        connect(table, &GridView::rowTaken, this, [this, index](int row) {
            m_document.take(
                Inputs(m_shownTables[static_cast<std::size_t>(index)].rows[static_cast<std::size_t>(row)].take));
            m_document.endMerging();
        });
        m_tables += table;
    }
    m_notes->setObjectName("view-notes");
    m_notes->setContentsMargins(8, 0, 8, 4);
    layout->addWidget(m_notes);
}

void FigureView::presentOptions(const View& view, const Result& result) {
    const Voice& voice = m_document.voice();
    const ViewSettings settings = view.settled(result, m_document.calculation().settingsOf(view.id));
    m_options = view.optionsFor(result);
    m_optionBar->setVisible(!m_options.empty());
    for (std::size_t index = 0; index < mostOptions; ++index) {
        const auto& [label, box] = m_optionControls[static_cast<qsizetype>(index)];
        label->setVisible(index < m_options.size());
        box->setVisible(index < m_options.size());
        if (index >= m_options.size())
            continue;
        const ViewOption& option = m_options[index];
        label->setText(voice(option.label));
        box->setAccessibleName(label->text());
        box->present(ChoiceBox::itemsOf(option.choices, voice), toQt(settings.find(option.id)->second));
        box->setMaximumWidth(box->fullWidth());
    }
}

void FigureView::presentTables() {
    for (std::size_t index = 0; index < mostTables; ++index) {
        GridView* view = m_tables[static_cast<qsizetype>(index)];
        view->setVisible(index < m_shownTables.size());
        if (index >= m_shownTables.size())
            continue;
        const Table& table = m_shownTables[index];
        const QList<QStringList> lines = tableText(table, m_document.voice());
        Grid grid{lines.front(), numericColumns(table), {}};
        if (fontMetrics().horizontalAdvance(grid.headings.join(QStringLiteral("MM"))) >
            width() - (m_chart->isHidden() ? 200 : 0))
            std::ranges::transform(grid.headings, grid.headings.begin(), inTwoLines);
        for (const Row& row : table.rows)
            grid.rows.append({lines[grid.rows.size() + 1], row.failed, row.current});
        view->setAccessibleName(m_document.voice()(m_view->title));
        view->present(std::move(grid));
    }
    fitTables();
}

/// Beside a chart, the tables get what they need up to about a third of the height, and scroll beyond it.
void FigureView::fitTables() {
    for (GridView* table : std::as_const(m_tables)) {
        const int height = std::min(table->fullHeight(), this->height() / (table->grid().rows.size() > 5 ? 4 : 3) + 16);
        table->setMinimumHeight(m_chart->isHidden() ? 0 : height);
        table->setMaximumHeight(m_chart->isHidden() ? QWIDGETSIZE_MAX : height);
    }
}

void FigureView::resizeEvent(QResizeEvent* /*event*/) {
    presentTables();
}

void FigureView::present(const View& view) {
    const Result& result = *m_document.result();
    const Voice& voice = m_document.voice();
    m_view = &view;
    presentOptions(view, result);
    Figure figure = view.figure(result, m_document.catalogue(), m_document.calculation().settingsOf(view.id));
    const bool onlyNotes = !figure.chart && figure.tables.empty();
    if (figure.chart)
        m_chart->present(std::move(*figure.chart), voice, voice(view.title));
    m_chart->setVisible(figure.chart.has_value());
    m_shownTables = std::move(figure.tables);
    presentTables();

    QStringList notes;
    for (const Message& note : figure.notes)
        notes += voice(note);
    m_notes->setText(notes.join(u' '));
    m_notes->setAlignment(onlyNotes ? Qt::AlignCenter : Qt::AlignLeft);
    setTextColour(*m_notes, onlyNotes ? Colours::screen().ink : Colours::screen().muted);
    m_notes->setVisible(!notes.isEmpty());
}

} // namespace gradeline
