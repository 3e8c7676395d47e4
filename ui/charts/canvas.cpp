#include "ui/charts/canvas.h"

#include "ui/charts/plot.h"

#include <QBuffer>
#include <QPdfWriter>
#ifdef QT_SVG_LIB
#include <QSvgGenerator>
#endif

namespace gradeline {
namespace {

constexpr QSize pictureSize(760, 480);

void drawChartPicture(QPaintDevice& device, const Chart& chart, const Formatter& formatter) {
    const Canvas canvas(&device);
    canvas.drawChart(chart, formatter, paperFont(13), QRectF({}, pictureSize));
}

} // namespace

Canvas::Canvas(QPaintDevice* device) : m_painter(std::make_unique<QCPPainter>(device)) {
    // Without these, QCustomPlot rounds lines to whole pixels and makes hairlines of thin ones.
    m_painter->setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    if (m_painter->isActive())
        m_painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
}

Canvas::~Canvas() = default;

QPainter& Canvas::painter() const {
    return *m_painter;
}

void Canvas::drawChart(const Chart& chart, const Formatter& formatter, const QFont& font, const QRectF& box) const {
    Plot plot;
    plot.setFont(font);
    plot.setChart(chart, formatter, Colours::paper());

    m_painter->save();
    m_painter->translate(box.topLeft());
    plot.toPainter(m_painter.get(), qRound(box.width()), qRound(box.height()));
    m_painter->restore();
}

QImage chartImage(const Chart& chart, const Formatter& formatter) {
    constexpr int pixelRatio = 2;
    QImage image(pictureSize * pixelRatio, QImage::Format_RGB32);
    image.fill(Qt::white);
    image.setDevicePixelRatio(pixelRatio);

    drawChartPicture(image, chart, formatter);
    return image;
}

QByteArray chartFile(const Chart& chart, const Formatter& formatter, PictureFormat format) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);

    if (format == PictureFormat::Png) {
        chartImage(chart, formatter).save(&buffer, "PNG");
#ifdef QT_SVG_LIB
    } else if (format == PictureFormat::Svg) {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setResolution(pixelsPerInch);
        svg.setSize(pictureSize);
        svg.setViewBox(QRect({}, pictureSize));
        svg.setTitle(QStringLiteral("Gradeline"));
        svg.setDescription({});
        drawChartPicture(svg, chart, formatter);
#endif
    } else {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(pixelsPerInch);
        const QPageSize pageSize(QSizeF(pictureSize) / pixelsPerInch, QPageSize::Inch, {}, QPageSize::ExactMatch);
        pdf.setPageLayout({pageSize, QPageLayout::Portrait, {}});
        drawChartPicture(pdf, chart, formatter);
    }
    return buffer.data();
}

} // namespace gradeline
