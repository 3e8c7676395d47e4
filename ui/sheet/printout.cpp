#include "ui/sheet/printout.h"

#include "engine/files/safe_file.h"

#include <QBuffer>
#include <QPdfWriter>

namespace gradeline {

Printout::Printout(QString title, Paper paper, Formatter formatter)
    : m_title(std::move(title)),
      m_layout(QPageSize(paper == Paper::A4 ? QPageSize::A4 : QPageSize::Letter), QPageLayout::Portrait, {}),
      m_formatter(std::move(formatter)) {}

QSizeF Printout::paperSize(Orientation orientation) const {
    const QSizeF upright = m_layout.fullRectPixels(pixelsPerInch).size();
    return orientation == QPageLayout::Portrait ? upright : upright.transposed();
}

QRectF Printout::body(Orientation orientation) const {
    constexpr double millimetre = pixelsPerInch / 25.4;

    // The wide margin leaves room for punching, and the bottom one for the footer.
    const QMarginsF portrait(20.0, 12.0, 12.0, 17.0);
    const QMarginsF landscape(12.0, 18.0, 12.0, 17.0);
    const QMarginsF margins = orientation == QPageLayout::Portrait ? portrait : landscape;
    return QRectF({}, paperSize(orientation)).marginsRemoved(margins * millimetre);
}

BlockMaker Printout::maker(Orientation orientation) const {
    return {.width = body(orientation).width(), .pageHeight = body(orientation).height()};
}

void Printout::add(const Blocks& blocks, const QString& runningTitle, Orientation orientation) {
    add([blocks] { return blocks; }, runningTitle, orientation);
}

void Printout::add(std::function<Blocks()> make, const QString& runningTitle, Orientation orientation) {
    Part part{std::move(make), runningTitle, m_pageCount + 1, 0, orientation};
    m_pageCount += static_cast<int>(pagesOf(part).size());
    part.lastPage = m_pageCount;
    m_parts.push_back(std::move(part));
}

const Printout::Part& Printout::partOf(int number) const {
    return *std::ranges::lower_bound(m_parts, number, {}, &Part::lastPage);
}

std::vector<Blocks> Printout::pagesOf(const Part& part) const {
    const Blocks blocks = part.make();
    const double room = body(part.orientation).height();

    double used = 0.0;
    std::vector<Blocks> pages(1);
    for (auto block = blocks.begin(); block != blocks.end(); ++block) {
        // Blocks that are kept together move to a new page as one, unless they are higher than a page.
        double needed = block->height;
        for (auto kept = block; kept->keepWithNext && std::next(kept) != blocks.end(); ++kept)
            needed += std::next(kept)->height;
        if (needed > room)
            needed = block->height;

        const bool needsNewPage = used > 0.0 && (block->startsPage || used + needed > room);
        if (needsNewPage) {
            pages.emplace_back();
            used = 0.0;
            if (block->header) {
                pages.back().push_back(*block->header);
                used = block->header->height;
            }
        }

        pages.back().push_back(*block);
        used += block->height;
    }
    return pages;
}

void Printout::paintPage(const Canvas& canvas, QSizeF room, const Blocks& blocks, int number) const {
    const Part& part = partOf(number);
    const QSizeF paper = paperSize(part.orientation);

    canvas.painter().save();
    const bool isRoomLandscape = room.width() > room.height();
    const bool isPaperLandscape = paper.width() > paper.height();
    if (isRoomLandscape != isPaperLandscape) {
        canvas.painter().translate(0.0, room.height());
        canvas.painter().rotate(-90.0);
        room.transpose();
    }

    // Everything is laid out at one resolution, and the painter is scaled once.
    const double scale = std::min(room.width() / paper.width(), room.height() / paper.height());
    canvas.painter().scale(scale, scale);

    const QRectF frame = body(part.orientation);
    paintBlocks(canvas, blocks, frame.topLeft());
    paintFooter(canvas, frame, part.runningTitle, number);
    canvas.painter().restore();
}

void Printout::paintFooter(const Canvas& canvas, const QRectF& frame, const QString& runningTitle, int number) const {
    const BlockMaker maker{frame.width(), 9};
    const double side = 0.2 * frame.width();
    const double middle = frame.width() - 2.0 * side;
    const QString title =
        QFontMetricsF(maker.font()).elidedText(runningTitle.simplified(), Qt::ElideMiddle, middle - 10.0);
    const QString count =
        m_formatter(Message(Text::tr("Page %1 of %2"), {std::to_string(number), std::to_string(pageCount())}));

    canvas.painter().setPen(QPen(Qt::black, 0.6));
    canvas.painter().drawLine(QLineF(frame.bottomLeft(), frame.bottomRight()).translated(0.0, 8.0));

    const Block footer = maker.row(
        {{"Gradeline " GRADELINE_VERSION, side}, {title, middle, Qt::AlignHCenter}, {count, side, Qt::AlignRight}},
        false);
    footer.paintAt(canvas, frame.bottomLeft() + QPointF(0.0, 10.0));
}

bool Printout::print(QPagedPaintDevice& device, int first, int last, const Progress& progress) const {
    // Only a PDF can mix the two orientations. On a printer, a landscape page is turned.
    const bool isPdf = dynamic_cast<QPdfWriter*>(&device) != nullptr;
    const auto orient = [&](int number) {
        if (isPdf)
            device.setPageOrientation(partOf(number).orientation);
    };

    orient(first);
    const Canvas canvas(&device);
    if (!canvas.painter().isActive())
        return false;

    const int count = std::abs(last - first) + 1;
    const Part* currentPart = nullptr;
    std::vector<Blocks> pages;
    for (int done = 0; done < count; ++done) {
        const int number = first < last ? first + done : first - done;
        if (done > 0) {
            orient(number);
            if (!device.newPage())
                return false;
        }
        if (progress && !progress(static_cast<double>(done + 1) / count))
            return false;

        const Part& part = partOf(number);
        if (currentPart != &part) {
            currentPart = &part;
            pages = pagesOf(part);
        }

        const Blocks& page = pages.at(static_cast<std::size_t>(number - part.firstPage));
        paintPage(canvas, QSizeF(device.width(), device.height()), page, number);
    }
    return true;
}

QImage Printout::picture(int number, QSize size) const {
    const Part& part = partOf(number);
    QImage image(paperSize(part.orientation).scaled(size, Qt::KeepAspectRatio).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);

    const std::vector<Blocks> pages = pagesOf(part);
    paintPage(Canvas(&image), image.size(), pages.at(static_cast<std::size_t>(number - part.firstPage)), number);
    return image;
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
