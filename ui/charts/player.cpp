#include "ui/charts/player.h"

#include "ui/look/look.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>

#include <algorithm>

namespace gradeline {
namespace {

/// Returns the index of the first frame that is not before the given time.
int animationFrameAt(const Animation& animation, double time) {
    return static_cast<int>(std::ranges::lower_bound(animation.times, time) - animation.times.begin());
}

} // namespace

Player::Player(ChartView& first)
    : m_firstChart(first), m_secondChart(new ChartView), m_playButton(new QPushButton),
      m_slider(new QSlider(Qt::Horizontal)), m_timeLabel(new QLabel) {
    setUpWidgets();
    connectSignals();
}

void Player::setUpWidgets() {
    m_secondChart->setObjectName("second-chart");
    m_playButton->setObjectName("play");
    m_slider->setObjectName("time");
    m_slider->setAccessibleName(Ui::tr("Time"));

    m_timeLabel->setObjectName("time-shown");
    m_timeLabel->setFont(fontForType(Type::Strong));
    setTextColour(*m_timeLabel, Colours::screen().series[3]); // This is the colour of the moving line.
    m_timeLabel->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_timeLabel->setFixedWidth(9 * fontMetrics().horizontalAdvance(u'0'));

    // The button has a fixed width, so that the slider stays where it is when the button's text changes.
    int widest = 0;
    for (const bool playing : {true, false}) {
        setPlaying(playing);
        widest = std::max(widest, m_playButton->sizeHint().width());
    }
    m_playButton->setFixedWidth(widest);

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(space::usual, 0, space::usual, 0);
    bar->setSpacing(space::usual);
    bar->addWidget(m_playButton);
    bar->addWidget(m_slider, 1);
    bar->addWidget(m_timeLabel);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(m_secondChart, 1);
}

void Player::connectSignals() {
    connect(m_playButton, &QPushButton::clicked, this, [this] {
        if (!m_timer.isActive() && m_slider->value() == m_slider->maximum())
            m_slider->setValue(0);
        setPlaying(!m_timer.isActive());
    });

    connect(&m_timer, &QTimer::timeout, this, [this] {
        m_slider->setValue(m_slider->value() + 1);
        setPlaying(m_slider->value() < m_slider->maximum());
    });

    connect(m_slider, &QSlider::sliderPressed, this, [this] { setPlaying(false); });
    connect(m_slider, &QSlider::valueChanged, this, [this](int frame) {
        m_shownTime = m_animation.value().times[static_cast<std::size_t>(frame)];
        showFrame();
    });

    connect(&m_firstChart, &ChartView::clicked, this, &Player::choosePlace);
    connect(m_secondChart, &ChartView::clicked, this, [this](Point point) {
        if (m_animation)
            m_slider->setValue(animationFrameAt(*m_animation, point.x));
    });
}

void Player::setPlaying(bool playing) {
    constexpr int millisecondsPerFrame = 40;
    m_playButton->setText(playing ? Ui::tr("Pause") : Ui::tr("Play"));

    if (!playing)
        m_timer.stop();
    else if (!m_timer.isActive())
        m_timer.start(millisecondsPerFrame);
}

void Player::present(const Figure& figure, const Formatter& formatter) {
    m_formatter = formatter;
    m_animation = figure.animation;
    setVisible(figure.second.has_value());
    m_playButton->setEnabled(m_animation.has_value());
    m_slider->setEnabled(m_animation.has_value());

    if (m_animation) {
        const bool isSamePlace = m_animation->place == m_figurePlace;
        m_figurePlace = m_animation->place;
        if (!isSamePlace || m_clickedPlace > figure.chart.value().x.most)
            m_clickedPlace.reset();
        updateSlider(*m_animation);
    } else {
        setPlaying(false);
        m_timeLabel->clear();
    }

    if (figure.second) {
        const QString title = Ui::tr("Head against time");
        if (m_animation && m_clickedPlace)
            m_secondChart->present(m_animation->secondAt(*m_clickedPlace), formatter, title);
        else
            m_secondChart->present(*figure.second, formatter, title);
    }
    showFrame();
}

void Player::updateSlider(const Animation& animation) {
    const QSignalBlocker blocker(m_slider);
    m_slider->setMaximum(static_cast<int>(animation.times.size()) - 1);
    m_slider->setValue(animationFrameAt(animation, m_shownTime));
}

void Player::rewind() {
    setPlaying(false);
    m_shownTime = 0.0;
    m_clickedPlace.reset();
}

void Player::showFrame() {
    if (!m_animation)
        return;

    const auto frame = static_cast<std::size_t>(m_slider->value());
    const double time = m_animation->times[frame];
    const int decimals = m_animation->times.back() < 100.0 ? 2 : 1;
    m_timeLabel->setText(m_formatter.withUnit(m_formatter.fixed(time, decimals), *m_secondChart->chart().x.term));

    std::vector<Point> curve;
    if (frame != 0)
        curve = m_animation->curveAt(frame);
    m_firstChart.presentAnimationFrame(std::move(curve), m_clickedPlace.value_or(m_figurePlace));
    m_secondChart->presentAnimationFrame({}, time);
}

void Player::choosePlace(Point point) {
    if (!m_animation)
        return;

    m_clickedPlace = std::clamp(point.x, 0.0, m_firstChart.chart().x.most);
    m_secondChart->present(m_animation->secondAt(*m_clickedPlace), m_formatter,
                           m_secondChart->surface()->accessibleName());
    showFrame();
}

void Player::hideEvent(QHideEvent* /*event*/) {
    setPlaying(false);
}

} // namespace gradeline
