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
    /// Drops a figure that is still being made.
    void forget() { m_worker.cancel(); }

Q_SIGNALS:
    /// The user wants the view to fill the window, or no longer to.
    void fillingToggled();
    /// An offer has been taken, and this field is the next to look at.
    void fieldWanted(const gradeline::Term& term);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct OptionControl {
        QLabel* label;
        ChoiceBox* box;
    };

    QLayout* toolRow();
    /// At once if it is quick. Otherwise what there is of it so far, and the whole later.
    void make(const Result& result, void (FigureView::*present)(Figure));
    void presentFigure(Figure figure);
    void presentTried(Figure figure);
    void presentOffers(std::vector<Offer> offers);
    void takeOffer(std::size_t index);
    void presentExploration();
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
