#pragma once

#include "ui/charts/chart_view.h"

#include <QLabel>
#include <QPushButton>
#include <QSlider>
#include <QTimer>

namespace gradeline {

/// The second chart of a figure, under a button and a slider that play the figure's animation in both charts.
class Player : public QWidget {
    Q_OBJECT

public:
    /// A click in the first chart chooses the place that the second is for.
    explicit Player(ChartView& first);

    /// Call it after the first chart has been presented. It stays at its time.
    void present(const Figure& figure, const Formatter& formatter);
    /// The next figure starts at its beginning.
    void rewind();
    [[nodiscard]] ChartView& chart() const { return *m_second; }

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void showFrame();
    void setPlaying(bool playing);
    void choosePlace(Point point);

    ChartView& m_first;
    ChartView* m_second;
    QPushButton* m_play;
    QSlider* m_slider;
    QLabel* m_time;
    QTimer m_timer;
    Formatter m_formatter;
    std::optional<Animation> m_animation;
    double m_shownTime = 0.0;
    double m_ownPlace = 0.0;         ///< The figure's
    std::optional<double> m_clicked; ///< It holds until the figure has another place of its own
};

} // namespace gradeline
