#pragma once

#include "ui/charts/chart_view.h"

#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QTimer>

namespace gradeline {

/// Shows the second chart of a figure, under a button and a slider that play the figure's animation in both charts.
class Player : public QWidget {
    Q_OBJECT

public:
    /// A click in the first chart chooses the place that the second is for.
    explicit Player(ChartView& first);

    /// Call this after the first chart has been presented. The player stays at its current time.
    void present(const Figure& figure, const Formatter& formatter);
    /// Makes the next figure start at its beginning.
    void rewind();
    [[nodiscard]] ChartView& chart() const { return *m_secondChart; }

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void setUpWidgets();
    void connectSignals();
    void updateSlider(const Animation& animation);
    void showFrame();
    void setPlaying(bool playing);
    void choosePlace(Point point);

    ChartView& m_firstChart;
    ChartView* m_secondChart;
    QPushButton* m_playButton;
    QSlider* m_slider;
    QLabel* m_timeLabel;
    QTimer m_timer;
    Formatter m_formatter;
    std::optional<Animation> m_animation;
    double m_shownTime = 0.0;
    double m_figurePlace = 0.0;           ///< The figure itself has chosen this place.
    std::optional<double> m_clickedPlace; ///< This place holds until the figure chooses another one.
};

} // namespace gradeline
