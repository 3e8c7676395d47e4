#pragma once

#include "ui/charts/section_drawing.h"

#include <QLabel>
#include <QSlider>
#include <QWidget>

namespace gradeline {

/// The section, in which the water can be dragged, above a slider for the fill.
class SectionView : public QWidget {
    Q_OBJECT

public:
    SectionView();

    /// Null for no result.
    void present(const Result* result, Family family, const Voice& voice);
    /// The place of the water surface at a fill.
    [[nodiscard]] QPoint placeOf(Fill fill) const;

Q_SIGNALS:
    void picked(const gradeline::Inputs& inputs);
    void released();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] std::optional<SectionDrawing> drawing() const;
    void moveWater(double fill);

    QWidget* m_sliderRow;
    QLabel* m_sliderName;
    QSlider* m_slider;
    std::optional<Result> m_result;
    std::optional<Result> m_lastSewer; ///< Lets a drag go on through values that have no result
    Voice m_voice;
    QRectF m_dragged; ///< The bore when the drag began; empty while there is none
};

} // namespace gradeline
