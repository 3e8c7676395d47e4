#pragma once

#include "ui/charts/chart_view.h"
#include "ui/common/document.h"
#include "ui/common/grid_view.h"
#include "ui/common/widgets.h"

#include <QBoxLayout>

namespace gradeline {

/// Shows any view of the result: its options, chart, tables and notes.
class FigureView : public QWidget {
    Q_OBJECT

public:
    explicit FigureView(Document& document);

    /// The document must have a result.
    void present(const View& view);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct OptionControl {
        QLabel* label;
        ChoiceBox* box;
    };

    void presentOptions(const View& view, const Result& result);
    void presentTables();
    void fitTables();

    Document& m_document;
    const View* m_view = nullptr;
    std::vector<ViewOption> m_options;
    std::vector<Table> m_shownTables;
    QWidget* m_optionBar;
    QList<OptionControl> m_optionControls;
    ChartView* m_chart;
    QList<GridView*> m_tables;
    QLabel* m_notes;
};

} // namespace gradeline
