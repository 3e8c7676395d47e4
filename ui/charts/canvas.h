#pragma once

#include "engine/views/figure.h"
#include "engine/wording/formatter.h"
#include "ui/look/theme.h"

#include <QPainter>

#include <memory>

class QCPPainter;

namespace gradeline {

/// A painter that can also draw a chart as vectors. It hides qcustomplot.h, which is slow to compile, from its users.
class Canvas {
public:
    explicit Canvas(QPaintDevice* device);
    ~Canvas();
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;

    [[nodiscard]] QPainter& painter() const;
    /// Draws in the colours for paper. The font size has to be in pixels, so that it does not depend on the device.
    void drawChart(const Chart& chart, const Formatter& formatter, const QFont& font, const QRectF& box) const;

private:
    std::unique_ptr<QCPPainter> m_painter;
};

/// The files that a chart can be saved as.
enum class PictureFormat { Png, Pdf, Svg };

#ifdef QT_SVG_LIB
inline constexpr bool hasSvg = true;
#else
inline constexpr bool hasSvg = false;
#endif

QImage chartImage(const Chart& chart, const Formatter& formatter);
QByteArray chartFile(const Chart& chart, const Formatter& formatter, PictureFormat format);

} // namespace gradeline
