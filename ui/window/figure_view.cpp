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

constexpr int maximumViewOptions = 3;
constexpr int maximumViewTables = 2;
constexpr int maximumViewOffers = 2;

/// Breaks the text at the space that is nearest to its middle.
QString breakIntoTwoLines(QString text) {
    const qsizetype middle = text.size() / 2;
    const qsizetype before = text.lastIndexOf(u' ', middle);
    const qsizetype after = text.indexOf(u' ', middle);
    if (before < 0 && after < 0)
        return text;

    const bool isAfterNearer = before < 0 || (after >= 0 && after - middle < middle - before);
    text.replace(isAfterNearer ? after : before, 1, u'\n');
    return text;
}

bool canRowBeTried(const Row& row) {
    return !row.take.all().empty();
}

} // namespace

/// Shows the cross-sections of a figure side by side.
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
        painter.setFont(fontForType(Type::Small));
        if (!m_pictures.empty())
            paintSections(painter, m_pictures, m_formatter, Colours::screen(), rect());
    }

private:
    std::vector<SectionPicture> m_pictures;
    Formatter m_formatter;
};

QLayout* FigureView::createToolRow() {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(space::usual, space::tight, space::tight, 0);
    row->setSpacing(space::tight);

    addOptionControls(*row);
    addOfferButtons(*row);
    row->addStretch(1);
    addChartButtons(*row);
    return row;
}

void FigureView::addOptionControls(QBoxLayout& row) {
    for (std::size_t index = 0; index < maximumViewOptions; ++index) {
        const OptionControl control{new QLabel, new ChoiceBox("view-option-" + QString::number(index), {})};
        control.box->setWrapping();
        row.addWidget(control.label);
        row.addWidget(control.box, 1000);
        connect(control.box, &ChoiceBox::chosen, this, [this, index](const std::string& id) { setOption(index, id); });
        m_optionControls += control;
    }
}

void FigureView::setOption(std::size_t index, const std::string& choiceId) {
    m_document.edit([&](Calculation& calculation) {
        auto& settings = calculation.viewSettings[std::string(m_view->id)];
        settings[std::string(m_options[index].id)] = choiceId;
    });
}

void FigureView::addOfferButtons(QBoxLayout& row) {
    for (std::size_t index = 0; index < maximumViewOffers; ++index) {
        auto* button = new QPushButton;
        button->setObjectName("offer-" + QString::number(index));
        connect(button, &QPushButton::clicked, this, [this, index] { acceptOffer(index); });
        row.addWidget(button);
        m_offerButtons += button;
    }
}

void FigureView::addChartButtons(QBoxLayout& row) {
    const auto addButton = [&](const QString& icon, const QString& name, const std::function<void()>& onClicked) {
        QToolButton* button = iconButton(icon, name);
        button->setObjectName("chart-" + icon);
        connect(button, &QToolButton::clicked, this, onClicked);
        row.addWidget(button);
        return button;
    };
    const auto resetZoom = [this] {
        m_chart->resetZoom();
        m_player->chart().resetZoom();
    };

    m_chartButtons += addButton("reset", Ui::tr("Reset the zoom"), resetZoom);
    m_chartButtons += addButton("duplicate", Ui::tr("Copy the chart"), [this] { m_chart->copyPicture(); });
    m_chartButtons += addButton("save", Ui::tr("Save the chart…"), [this] { m_chart->savePicture(); });
    addButton("fill-window", Ui::tr("Fill the window (F11)"), [this] { Q_EMIT maximizeToggled(); });
}

void FigureView::addTables(QBoxLayout& layout) {
    for (std::size_t index = 0; index < maximumViewTables; ++index) {
        auto* table = new GridView("view-table-" + QString::number(index), {});
        table->setFrameShape(QFrame::NoFrame);
        layout.addWidget(table);
        connect(table, &GridView::rowChosen, this, [this, index](int rowIndex) {
            const Row& row = m_shownTables[index].rows[static_cast<std::size_t>(rowIndex)];
            if (canRowBeTried(row))
                m_document.explore(Inputs(row.take));
        });
        m_tables += table;
    }
}

FigureView::FigureView(Document& document)
    : m_document(document), m_sections(new SectionStrip), m_chart(new ChartView), m_player(new Player(*m_chart)),
      m_charts(new QVBoxLayout), m_notes(plainLabel()), m_bar(new ExploreBar(document)) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(createToolRow());
    layout->addWidget(m_sections, 2);
    m_charts->addWidget(m_chart, 3);
    m_charts->addWidget(m_player, 2);
    layout->addLayout(m_charts, 3);
    m_sections->setObjectName("sections");

    connect(m_chart, &ChartView::picked, &document, &Document::explore);
    connect(m_chart, &ChartView::accepted, &document, &Document::applyExploration);
    connect(m_chart, &ChartView::dismissed, &document, &Document::stopExploring);
    connect(m_chart, &ChartView::readOut, this, &FigureView::showHint);
    connect(&m_player->chart(), &ChartView::readOut, this, &FigureView::showHint);
    connect(&document, &Document::listChanged, m_player, &Player::rewind);
    connect(&document, &Document::explorationChanged, this, &FigureView::presentExploration);

    addTables(*layout);

    m_notes->setObjectName("view-notes");
    m_notes->setContentsMargins(space::usual, 0, space::usual, 0);
    m_notes->setFont(fontForType(Type::Small));
    layout->addWidget(m_notes);
    layout->addWidget(m_bar);
}

void FigureView::presentOptions(const View& view, const Result& result) {
    const Formatter& formatter = m_document.formatter();
    const ViewSettings settings = view.settled(result, m_document.calculation().settingsOf(view.id));
    m_options = view.optionsFor(result);

    for (std::size_t index = 0; index < maximumViewOptions; ++index) {
        const auto& [label, box] = m_optionControls[static_cast<qsizetype>(index)];
        const bool isUsed = index < m_options.size();
        const bool hasRoomForLabels = width() > 330 * std::ssize(m_options) + 200;
        label->setVisible(isUsed && hasRoomForLabels);
        box->setVisible(isUsed);
        if (!isUsed)
            continue;

        const ViewOption& option = m_options[index];
        label->setText(formatter(option.label));
        box->setAccessibleName(label->text());
        box->present(ChoiceBox::itemsForChoices(option.choices, formatter), toQt(settings.find(option.id)->second));
        box->setToolTip(label->text());
        box->setMaximumWidth(box->fullWidth());
    }
}

void FigureView::presentTables() {
    for (std::size_t index = 0; index < maximumViewTables; ++index) {
        GridView* view = m_tables[static_cast<qsizetype>(index)];
        view->setVisible(index < m_shownTables.size());
        if (index >= m_shownTables.size())
            continue;

        const Table& table = m_shownTables[index];
        const QList<QStringList> lines = tableText(table, m_document.formatter());
        Grid grid{lines.front(), numericColumns(table), {}};

        const int headingsWidth = fontMetrics().horizontalAdvance(grid.headings.join(QStringLiteral("MM")));
        const int availableWidth = m_chart->isHidden() ? width() - 200 : width();
        if (headingsWidth > availableWidth) {
            for (QString& heading : grid.headings)
                heading = breakIntoTwoLines(heading);
        }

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
        const int divisor = table->grid().rows.size() > 5 ? 4 : 3;
        const int tableHeight = std::min(table->fullHeight(), height() / divisor + 16);
        table->setMinimumHeight(m_chart->isHidden() ? 0 : tableHeight);
        table->setMaximumHeight(m_chart->isHidden() ? QWIDGETSIZE_MAX : tableHeight);
    }
}

void FigureView::resizeEvent(QResizeEvent* /*event*/) {
    const bool isWide = width() > 3 * height() / 2;
    m_charts->setDirection(isWide ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    presentTables();
}

void FigureView::calculateFigure(const Result& result, void (FigureView::*presenter)(Figure)) {
    const auto work = [view = m_view, result, catalogue = m_document.catalogue(),
                       settings = m_document.calculation().settingsOf(m_view->id)](Allowance& allowance) {
        return view->figure(result, catalogue, settings, &allowance);
    };
    const auto presentResult = [this, presenter](Figure figure) { (this->*presenter)(std::move(figure)); };

    presentResult(m_worker.run(work, presentResult));
}

void FigureView::present(const View& view) {
    m_view = &view;
    presentOptions(view, *m_document.result());
    calculateFigure(*m_document.result(), &FigureView::presentFigure);
}

void FigureView::presentOffers(std::vector<Offer> offers) {
    m_offers = std::move(offers);
    for (std::size_t index = 0; index < maximumViewOffers; ++index) {
        QPushButton* button = m_offerButtons[static_cast<qsizetype>(index)];
        const bool isUsed = index < m_offers.size();
        button->setVisible(isUsed);
        if (isUsed)
            button->setText(m_document.formatter()(m_offers[index].words));
        else
            button->setText(QString());
    }
}

void FigureView::acceptOffer(std::size_t index) {
    const Inputs change = m_offers[index].change;
    m_document.edit([&](Calculation& calculation) { applyPickedInputs(calculation, change, m_document.result()); });

    // The user goes on with the field that has an error, or else with the last field that was changed.
    const auto& errors = m_document.outcome().errors;
    const Field* faultyField = nullptr;
    if (!errors.empty())
        faultyField = m_document.calculation().description().findField(errors.front().field());

    if (faultyField)
        Q_EMIT fieldWanted(*faultyField->term);
    else
        Q_EMIT fieldWanted(*change.all().back().first);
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
    if (lessonOf(m_document.calculation()) && !onlyNotes) // The notes would reveal the lesson's answers.
        notes.clear();

    m_notes->setText(notes.join(u' '));
    m_notes->setAlignment(onlyNotes ? Qt::AlignCenter : Qt::AlignLeft);
    setTextColour(*m_notes, onlyNotes ? Colours::screen().ink : Colours::screen().muted);
    m_notes->setVisible(!notes.isEmpty());
    showHint({});
}

QString FigureView::usageHint() const {
    const bool hasChart = !m_chart->isHidden();
    if (hasChart && m_chart->chart().pick)
        return Ui::tr("Click or drag to try another point. The design stays as it is.");
    if (!m_player->isHidden())
        return Ui::tr("Click a place along the main to see its head against time.");
    if (hasChart && m_chart->chart().move)
        return Ui::tr("Drag a point of the pipe to try it there. The design stays as it is.");
    if (!m_shownTables.empty() && std::ranges::any_of(m_shownTables.front().rows, canRowBeTried))
        return Ui::tr("Click a row to try it. The design stays as it is.");
    if (hasChart)
        return Ui::tr("Scroll to zoom, drag to pan");
    return {};
}

void FigureView::showHint(const QString& readOut) {
    m_bar->setHint(readOut.isEmpty() ? usageHint() : readOut);
}

void FigureView::presentExploration() {
    if (!isVisible() || !m_document.result() || m_chart->isHidden())
        return;

    if (const Result* tried = m_document.explored())
        calculateFigure(*tried, &FigureView::presentTried);
    else
        present(*m_view);
}

void FigureView::presentTried(Figure figure) {
    m_chart->presentGhost(figure.chart ? &*figure.chart : nullptr);
    if (!m_player->isHidden() && figure.second)
        m_player->present(figure, m_document.formatter());
    if (m_sections->isEmpty() && !m_chart->chart().move)
        return;

    // The water in the sections, or the route, is updated while the user drags, and so is the table.
    m_sections->present(std::move(figure.sections), m_document.formatter());
    m_shownTables = std::move(figure.tables);
    presentTables();
}

} // namespace gradeline
