#pragma once

#include "ui/charts/chart_view.h"
#include "ui/charts/player.h"
#include "ui/document/document.h"
#include "ui/widgets/grid_view.h"
#include "ui/widgets/widgets.h"
#include "ui/window/explore_bar.h"

#include <QBoxLayout>

namespace gradeline {

class SectionStrip;

/// Shows any view of the result: its options, sections, chart, tables and notes, and the point that is being tried.
class FigureView : public QWidget {
    Q_OBJECT

public:
    explicit FigureView(Document& document);

    /// The document must have a result.
    void present(const View& view);
    /// Cancels the calculation of a figure that is not finished yet.
    void cancelCalculation() { m_worker.cancel(); }

Q_SIGNALS:
    /// The user wants the view to fill the window, or wants the other panels back.
    void maximizeToggled();
    /// An offer has been accepted, and this field is the next to look at.
    void fieldWanted(const gradeline::Term& term);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct OptionControl {
        QLabel* label;
        ChoiceBox* box;
    };

    QLayout* createToolRow();
    void addOptionControls(QBoxLayout& row);
    void addOfferButtons(QBoxLayout& row);
    void addChartButtons(QBoxLayout& row);
    void addTables(QBoxLayout& layout);
    void setOption(std::size_t index, const std::string& choiceId);
    /// Presents the figure at once if it is quick to calculate. Otherwise it presents a part now, and the whole later.
    void calculateFigure(const Result& result, void (FigureView::*presenter)(Figure));
    void presentFigure(Figure figure);
    void presentTried(Figure figure);
    void presentOffers(std::vector<Offer> offers);
    void acceptOffer(std::size_t index);
    void presentExploration();
    [[nodiscard]] QString usageHint() const;
    void showHint(const QString& readOut);
    void presentOptions(const View& view, const Result& result);
    void presentTables();
    void fitTables();

    Document& m_document;
    const View* m_view = nullptr;
    std::vector<ViewOption> m_options;
    std::vector<Table> m_shownTables;
    QList<QWidget*> m_chartButtons;
    SectionStrip* m_sections;
    QList<OptionControl> m_optionControls;
    ChartView* m_chart;
    Player* m_player;
    QBoxLayout* m_charts;
    std::vector<Offer> m_offers;
    QList<QPushButton*> m_offerButtons;
    QList<GridView*> m_tables;
    QLabel* m_notes;
    ExploreBar* m_bar;
    Worker m_worker;
};

} // namespace gradeline
