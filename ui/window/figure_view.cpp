#include "ui/window/figure_view.h"

#include "engine/calculations/edits.h"
#include "engine/project/lessons.h"
#include "engine/wording/table_text.h"
#include "engine/wording/utf8.h"
#include "ui/charts/section_drawing.h"
#include "ui/look/look.h"
#include "ui/look/theme.h"
#include "ui/look/ui_text.h"

#include <QPainter>
#include <QToolButton>

namespace gradeline {
namespace {

constexpr int mostOptions = 3;
constexpr int mostTables = 2;
constexpr int mostOffers = 2;

/// Broken at the space that is nearest to its middle.
QString inTwoLines(QString text) {
    const qsizetype middle = text.size() / 2;
    const qsizetype before = text.lastIndexOf(u' ', middle);
    const qsizetype after = text.indexOf(u' ', middle);
    const qsizetype at = before < 0 || (after >= 0 && after - middle < middle - before) ? after : before;
    return at < 0 ? text : text.replace(at, 1, u'\n');
}

} // namespace

/// The sections of a figure, side by side.
class SectionStrip : public QWidget {
public:
    void present(std::vector<SectionPicture> pictures, const Formatter& formatter) {
        m_pictures = std::move(pictures);
        m_formatter = formatter;
        setVisible(!m_pictures.empty());
        update();
    }
    [[nodiscard]] bool isEmpty() const { return m_pictures.empty(); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setFont(fontOf(Type::Small));
        if (!m_pictures.empty())
            paintSections(painter, m_pictures, m_formatter, Colours::screen(), rect());
    }

private:
    std::vector<SectionPicture> m_pictures;
    Formatter m_formatter;
};

QLayout* FigureView::toolRow() {
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(space::usual, space::tight, space::tight, 0);
    bar->setSpacing(space::tight);
    for (int index = 0; index < mostOptions; ++index) {
        const OptionControl control{new QLabel, new ChoiceBox("view-option-" + QString::number(index), {})};
        control.box->setWrapping();
        bar->addWidget(control.label);
        bar->addWidget(control.box, 1000);
        connect(control.box, &ChoiceBox::chosen, this, [this, index](const std::string& id) {
            m_document.edit([&](Calculation& calculation) {
                calculation
                    .viewSettings[std::string(m_view->id)][std::string(m_options[static_cast<std::size_t>(index)].id)] =
                    id;
            });
        });
        m_optionControls += control;
    }
    for (std::size_t index = 0; index < mostOffers; ++index) {
        auto* button = new QPushButton;
        button->setObjectName("offer-" + QString::number(index));
        connect(button, &QPushButton::clicked, this, [this, index] { takeOffer(index); });
        bar->addWidget(button);
        m_offerButtons += button;
    }
    bar->addStretch(1);
    const auto addButton = [&](const QString& icon, const QString& name, const std::function<void()>& act) {
        QToolButton* button = iconButton(icon, name);
        button->setObjectName("chart-" + icon);
        connect(button, &QToolButton::clicked, this, act);
        bar->addWidget(button);
        return button;
    };
    m_chartButtons = {addButton("reset", Ui::tr("Reset the zoom"),
                                [this] {
                                    m_chart->resetZoom();
                                    m_player->chart().resetZoom();
                                }),
                      addButton("duplicate", Ui::tr("Copy the chart"), [this] { m_chart->copyPicture(); }),
                      addButton("save", Ui::tr("Save the chart…"), [this] { m_chart->savePicture(); })};
    addButton("fill-window", Ui::tr("Fill the window (F11)"), [this] { Q_EMIT fillingToggled(); });
    return bar;
}

FigureView::FigureView(Document& document)
    : m_document(document), m_sections(new SectionStrip), m_chart(new ChartView), m_player(new Player(*m_chart)),
      m_charts(new QVBoxLayout), m_notes(plainLabel()), m_bar(new ExploreBar(document)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(toolRow());
    layout->addWidget(m_sections, 2);
    m_charts->addWidget(m_chart, 3);
    m_charts->addWidget(m_player, 2);
    layout->addLayout(m_charts, 3);
    m_sections->setObjectName("sections");
    connect(m_chart, &ChartView::picked, &document, &Document::explore);
    connect(m_chart, &ChartView::accepted, &document, &Document::takeExplored);
    connect(m_chart, &ChartView::dismissed, &document, &Document::stopExploring);
    connect(m_chart, &ChartView::readOut, this, &FigureView::showHint);
    connect(&m_player->chart(), &ChartView::readOut, this, &FigureView::showHint);
    connect(&document, &Document::listChanged, m_player, &Player::rewind);
    connect(&document, &Document::explorationChanged, this, &FigureView::presentExploration);
    for (int index = 0; index < mostTables; ++index) {
        auto* table = new GridView("view-table-" + QString::number(index), {});
        table->setFrameShape(QFrame::NoFrame);
        layout->addWidget(table);
        connect(table, &GridView::rowTaken, this, [this, index](int row) {
            const Row& taken = m_shownTables[static_cast<std::size_t>(index)].rows[static_cast<std::size_t>(row)];
            if (!taken.take.all().empty())
                m_document.explore(Inputs(taken.take));
        });
        m_tables += table;
    }
    m_notes->setObjectName("view-notes");
    m_notes->setContentsMargins(space::usual, 0, space::usual, 0);
    m_notes->setFont(fontOf(Type::Small));
    layout->addWidget(m_notes);
    layout->addWidget(m_bar);
}

void FigureView::presentOptions(const View& view, const Result& result) {
    const Formatter& formatter = m_document.formatter();
    const ViewSettings settings = view.settled(result, m_document.calculation().settingsOf(view.id));
    m_options = view.optionsFor(result);

    for (std::size_t index = 0; index < mostOptions; ++index) {
        const auto& [label, box] = m_optionControls[static_cast<qsizetype>(index)];
        label->setVisible(index < m_options.size() && width() > 330 * std::ssize(m_options) + 200);
        box->setVisible(index < m_options.size());
        if (index >= m_options.size())
            continue;
        const ViewOption& option = m_options[index];
        label->setText(formatter(option.label));
        box->setAccessibleName(label->text());
        box->present(ChoiceBox::itemsOf(option.choices, formatter), toQt(settings.find(option.id)->second));
        box->setToolTip(label->text());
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
        const QList<QStringList> lines = tableText(table, m_document.formatter());
        Grid grid{lines.front(), numericColumns(table), {}};
        if (fontMetrics().horizontalAdvance(grid.headings.join(QStringLiteral("MM"))) >
            width() - (m_chart->isHidden() ? 200 : 0))
            std::ranges::transform(grid.headings, grid.headings.begin(), inTwoLines);
        for (const Row& row : table.rows)
            grid.rows.append({lines[grid.rows.size() + 1], row.failed, row.current});
        view->setAccessibleName(m_document.formatter()(m_view->title));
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
    m_charts->setDirection(width() > 3 * height() / 2 ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    presentTables();
}

void FigureView::make(const Result& result, void (FigureView::*present)(Figure)) {
    const auto work = [view = m_view, result, catalogue = m_document.catalogue(),
                       settings = m_document.calculation().settingsOf(m_view->id)](Allowance& allowance) {
        return view->figure(result, catalogue, settings, &allowance);
    };
    (this->*present)(m_worker.run(work, [this, present](const Figure& whole) { (this->*present)(whole); }));
}

void FigureView::present(const View& view) {
    m_view = &view;
    presentOptions(view, *m_document.result());
    make(*m_document.result(), &FigureView::presentFigure);
}

void FigureView::presentOffers(std::vector<Offer> offers) {
    m_offers = std::move(offers);
    for (std::size_t index = 0; index < mostOffers; ++index) {
        QPushButton* button = m_offerButtons[static_cast<qsizetype>(index)];
        button->setVisible(index < m_offers.size());
        button->setText(index < m_offers.size() ? m_document.formatter()(m_offers[index].words) : QString());
    }
}

void FigureView::takeOffer(std::size_t index) {
    const Inputs change = m_offers[index].change;
    m_document.edit([&](Calculation& calculation) { takeInputs(calculation, change, m_document.result()); });
    const auto& errors = m_document.outcome().errors;
    const Field* lacking =
        errors.empty() ? nullptr : m_document.calculation().description().findField(errors.front().field());
    Q_EMIT fieldWanted(lacking ? *lacking->term : *change.all().back().first);
}

void FigureView::presentFigure(Figure figure) {
    const Formatter& formatter = m_document.formatter();
    presentOffers(std::move(figure.offers));
    const bool onlyNotes = !figure.chart && figure.tables.empty();
    if (figure.chart)
        m_chart->present(*figure.chart, formatter, formatter(m_view->title));
    m_player->present(figure, formatter);
    m_chart->setVisible(figure.chart.has_value());
    for (QWidget* button : std::as_const(m_chartButtons))
        button->setVisible(figure.chart.has_value());
    m_sections->present(std::move(figure.sections), formatter);
    m_shownTables = std::move(figure.tables);
    presentTables();

    QStringList notes;
    for (const Message& note : figure.notes)
        notes += formatter(note);
    if (lessonOf(m_document.calculation()) && !onlyNotes) // They would give its answers away
        notes.clear();
    m_notes->setText(notes.join(u' '));
    m_notes->setAlignment(onlyNotes ? Qt::AlignCenter : Qt::AlignLeft);
    setTextColour(*m_notes, onlyNotes ? Colours::screen().ink : Colours::screen().muted);
    m_notes->setVisible(!notes.isEmpty());
    showHint({});
}

void FigureView::showHint(const QString& readOut) {
    QString hint = m_chart->isHidden() ? QString() : Ui::tr("Scroll to zoom, drag to pan");
    if (!m_chart->isHidden() && m_chart->chart().pick)
        hint = Ui::tr("Click or drag to try another point. The design stays as it is.");
    else if (!m_player->isHidden())
        hint = Ui::tr("Click a place along the main to see its head against time.");
    else if (!m_chart->isHidden() && m_chart->chart().move)
        hint = Ui::tr("Drag a point of the pipe to try it there. The design stays as it is.");
    else if (!m_shownTables.empty() &&
             std::ranges::any_of(m_shownTables.front().rows, [](const Row& row) { return !row.take.all().empty(); }))
        hint = Ui::tr("Click a row to try it. The design stays as it is.");
    m_bar->setHint(readOut.isEmpty() ? hint : readOut);
}

void FigureView::presentExploration() {
    if (!isVisible() || !m_document.result() || m_chart->isHidden())
        return;
    const Result* tried = m_document.explored();
    if (!tried) {
        present(*m_view);
        return;
    }
    make(*tried, &FigureView::presentTried);
}

void FigureView::presentTried(Figure figure) {
    m_chart->presentGhost(figure.chart ? &*figure.chart : nullptr);
    if (!m_player->isHidden() && figure.second)
        m_player->present(figure, m_document.formatter());
    if (m_sections->isEmpty() && !m_chart->chart().move)
        return;
    // The water in the sections, or the route, follows the hand, and the table with it.
    m_sections->present(std::move(figure.sections), m_document.formatter());
    m_shownTables = std::move(figure.tables);
    presentTables();
}

} // namespace gradeline
