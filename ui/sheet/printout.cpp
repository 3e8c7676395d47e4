#include "ui/sheet/printout.h"

#include <QBuffer>
#include <QPdfWriter>

namespace gradeline {

Printout::Printout(QString title, Paper paper, Voice voice)
    : m_title(std::move(title)),
      m_layout(QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter), QPageLayout::Portrait, {}),
      m_voice(std::move(voice)) {}

QRectF Printout::body() const {
    constexpr double millimetre = pixelsPerInch / 25.4;
    // The left margin leaves room for punching, and the bottom one for the foot.
    return QRectF(m_layout.fullRectPixels(pixelsPerInch))
        .marginsRemoved(QMarginsF(20.0, 12.0, 12.0, 17.0) * millimetre);
}

BlockMaker Printout::maker() const {
    return {body().width()};
}

void Printout::add(const Blocks& blocks, const QString& runningTitle) {
    const double room = body().height();
    double used = 0.0;
    m_pages.push_back({runningTitle, {}});
    for (auto block = blocks.begin(); block != blocks.end(); ++block) {
        double needed = block->height;
        for (auto kept = block; kept->keepWithNext && std::next(kept) != blocks.end(); ++kept)
            needed += std::next(kept)->height;
        if (used > 0.0 && used + (needed <= room ? needed : block->height) > room) {
            m_pages.push_back({runningTitle, block->header ? Blocks{*block->header} : Blocks()});
            used = block->header ? block->header->height : 0.0;
        }
        m_pages.back().blocks.push_back(*block);
        used += block->height;
    }
}

void Printout::paintPage(const Canvas& canvas, int number) const {
    const Page& page = m_pages[static_cast<std::size_t>(number - 1)];
    const QRectF frame = body();
    QPointF corner = frame.topLeft();
    for (const Block& block : page.blocks) {
        block.paintAt(canvas, corner);
        corner.ry() += block.height;
    }

    const BlockMaker foot{frame.width(), 9};
    const double side = 0.2 * frame.width();
    const QString running =
        QFontMetricsF(foot.font())
            .elidedText(page.runningTitle.simplified(), Qt::ElideMiddle, frame.width() - 2.0 * side - 10.0);
    const QString count =
        m_voice(Message(Text::tr("Page %1 of %2"), {std::to_string(number), std::to_string(pageCount())}));
    canvas.painter().setPen(QPen(Qt::black, 0.6));
    canvas.painter().drawLine(QLineF(frame.bottomLeft(), frame.bottomRight()).translated(0.0, 8.0));
    foot.row({{"Gradeline " GRADELINE_VERSION, side},
              {running, frame.width() - 2.0 * side, Qt::AlignHCenter},
              {count, side, Qt::AlignRight}},
             false)
        .paintAt(canvas, frame.bottomLeft() + QPointF(0.0, 10.0));
}

bool Printout::print(QPagedPaintDevice& device, int first, int last, const Progress& progress) const {
    const Canvas canvas(&device);
    if (!canvas.painter().isActive())
        return false;
    // Everything is laid out at one resolution, and the painter is scaled once.
    const QSizeF laidOut = m_layout.fullRectPixels(pixelsPerInch).size();
    const double scale = std::min(device.width() / laidOut.width(), device.height() / laidOut.height());
    canvas.painter().scale(scale, scale);
    for (int number = first; number <= last; ++number) {
        if ((number > first && !device.newPage()) || (progress && !progress(static_cast<double>(number) / last)))
            return false;
        paintPage(canvas, number);
    }
    return true;
}

QByteArray Printout::pdf(const Progress& progress) const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(m_title);
    writer.setCreator("Gradeline " GRADELINE_VERSION);
    writer.setResolution(pixelsPerInch);
    writer.setPageLayout(m_layout);
    return print(writer, 1, pageCount(), progress) ? buffer.data() : QByteArray();
}

} // namespace gradeline
