#include "ui/charts/player.h"

#include "ui/look/look.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/widgets.h"

#include <QBoxLayout>

#include <algorithm>

namespace gradeline {

Player::Player(ChartView& first)
    : m_first(first), m_second(new ChartView), m_play(new QPushButton), m_slider(new QSlider(Qt::Horizontal)),
      m_time(new QLabel) {
    m_second->setObjectName("second-chart");
    m_play->setObjectName("play");
    m_slider->setObjectName("time");
    m_slider->setAccessibleName(Ui::tr("Time"));
    m_time->setObjectName("time-shown");
    m_time->setFont(fontOf(Type::Strong));
    setTextColour(*m_time, Colours::screen().series[3]); // That of the moving line
    m_time->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_time->setFixedWidth(9 * fontMetrics().horizontalAdvance(u'0'));
    int widest = 0; // The slider stays where it is when the word changes
    for (const bool playing : {true, false}) {
        setPlaying(playing);
        widest = std::max(widest, m_play->sizeHint().width());
    }
    m_play->setFixedWidth(widest);
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(space::usual, 0, space::usual, 0);
    bar->setSpacing(space::usual);
    bar->addWidget(m_play);
    bar->addWidget(m_slider, 1);
    bar->addWidget(m_time);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(m_second, 1);

    connect(m_play, &QPushButton::clicked, this, [this] {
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
    connect(&first, &ChartView::clicked, this, &Player::choosePlace);
    connect(m_second, &ChartView::clicked, this, [this](Point point) {
        if (m_animation)
            m_slider->setValue(
                static_cast<int>(std::ranges::lower_bound(m_animation->times, point.x) - m_animation->times.begin()));
    });
}

void Player::setPlaying(bool playing) {
    constexpr int millisecondsPerFrame = 40;
    m_play->setText(playing ? Ui::tr("Pause") : Ui::tr("Play"));
    if (!playing)
        m_timer.stop();
    else if (!m_timer.isActive())
        m_timer.start(millisecondsPerFrame);
}

void Player::present(const Figure& figure, const Formatter& formatter) {
    m_formatter = formatter;
    m_animation = figure.animation;
    setVisible(figure.second.has_value());
    m_play->setEnabled(m_animation.has_value());
    m_slider->setEnabled(m_animation.has_value());
    if (!m_animation) {
        setPlaying(false);
        m_time->clear();
    } else {
        if (std::exchange(m_ownPlace, m_animation->place) != m_ownPlace || m_clicked > figure.chart.value().x.most)
            m_clicked.reset();
        const QSignalBlocker quiet(m_slider);
        m_slider->setMaximum(static_cast<int>(m_animation->times.size()) - 1);
        m_slider->setValue(
            static_cast<int>(std::ranges::lower_bound(m_animation->times, m_shownTime) - m_animation->times.begin()));
    }
    if (figure.second)
        m_second->present(m_animation && m_clicked ? m_animation->secondAt(*m_clicked) : *figure.second, formatter,
                          Ui::tr("Head against time"));
    showFrame();
}

void Player::rewind() {
    setPlaying(false);
    m_shownTime = 0.0;
    m_clicked.reset();
}

void Player::showFrame() {
    if (!m_animation)
        return;
    const auto frame = static_cast<std::size_t>(m_slider->value());
    const double time = m_animation->times[frame];
    m_time->setText(m_formatter.withUnit(m_formatter.fixed(time, m_animation->times.back() < 100.0 ? 2 : 1),
                                         *m_second->chart().x.term));
    m_first.presentMoving(frame == 0 ? std::vector<Point>() : m_animation->curveAt(frame),
                          m_clicked.value_or(m_ownPlace));
    m_second->presentMoving({}, time);
}

void Player::choosePlace(Point point) {
    if (!m_animation)
        return;
    m_clicked = std::clamp(point.x, 0.0, m_first.chart().x.most);
    m_second->present(m_animation->secondAt(*m_clicked), m_formatter, m_second->surface()->accessibleName());
    showFrame();
}

void Player::hideEvent(QHideEvent* /*event*/) {
    setPlaying(false);
}

} // namespace gradeline
