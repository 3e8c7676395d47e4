#include "ui/sheet/printout.h"

#include "engine/documents/files/safe_file.h"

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
    add([blocks] { return blocks; }, runningTitle);
}

void Printout::add(std::function<Blocks()> make, const QString& runningTitle) {
    const int first = m_pageCount + 1;
    m_pageCount += static_cast<int>(pagesOf(make()).size());
    m_parts.push_back({std::move(make), runningTitle, first, m_pageCount});
}

std::vector<Blocks> Printout::pagesOf(const Blocks& blocks) const {
    const double room = body().height();
    double used = 0.0;
    std::vector<Blocks> pages(1);
    for (auto block = blocks.begin(); block != blocks.end(); ++block) {
        double needed = block->height;
        for (auto kept = block; kept->keepWithNext && std::next(kept) != blocks.end(); ++kept)
            needed += std::next(kept)->height;
        if (used > 0.0 && used + (needed <= room ? needed : block->height) > room) {
            pages.push_back(block->header ? Blocks{*block->header} : Blocks());
            used = block->header ? block->header->height : 0.0;
        }
        pages.back().push_back(*block);
        used += block->height;
    }
    return pages;
}

void Printout::paintPage(const Canvas& canvas, const Blocks& blocks, const QString& runningTitle, int number) const {
    const QRectF frame = body();
    QPointF corner = frame.topLeft();
    for (const Block& block : blocks) {
        block.paintAt(canvas, corner);
        corner.ry() += block.height;
    }

    const BlockMaker foot{frame.width(), 9};
    const double side = 0.2 * frame.width();
    const QString running =
        QFontMetricsF(foot.font())
            .elidedText(runningTitle.simplified(), Qt::ElideMiddle, frame.width() - 2.0 * side - 10.0);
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
    for (const Part& part : m_parts) {
        if (part.lastPage < first || part.firstPage > last)
            continue;
        const std::vector<Blocks> pages = pagesOf(part.make());
        for (int number = std::max(first, part.firstPage); number <= std::min(last, part.lastPage); ++number) {
            if ((number > first && !device.newPage()) || (progress && !progress(static_cast<double>(number) / last)))
                return false;
            paintPage(canvas, pages.at(static_cast<std::size_t>(number - part.firstPage)), part.runningTitle, number);
        }
    }
    return true;
}

QByteArray Printout::pdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    writePdf(buffer, {});
    return buffer.data();
}

bool Printout::savePdf(const QString& path, const Progress& progress) const {
    SafeFile file(path);
    if (!writePdf(file.device(), progress))
        return false;
    file.commit();
    return true;
}

bool Printout::writePdf(QIODevice& device, const Progress& progress) const {
    QPdfWriter writer(&device);
    writer.setTitle(m_title);
    writer.setCreator("Gradeline " GRADELINE_VERSION);
    writer.setResolution(pixelsPerInch);
    writer.setPageLayout(m_layout);
    return print(writer, 1, pageCount(), progress);
}

} // namespace gradeline
