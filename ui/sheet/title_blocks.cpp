#include "ui/sheet/title_blocks.h"

#include "engine/model/limits.h"
#include "engine/wording/utf8.h"

#include <QBuffer>
#include <QDate>
#include <QImageReader>
#include <QLocale>

namespace gradeline {
namespace {

/// Paints the logo as large as it fits, in the centre of the room.
void paintTitleLogo(QPainter& painter, const QImage& logo, const QRectF& room) {
    QRectF place({}, QSizeF(logo.size()).scaled(room.size(), Qt::KeepAspectRatio));
    place.moveCenter(room.center());
    painter.drawImage(place, logo);
}

/// Returns the first row of a title block, with the heading at the left and the firm at the right.
Block headingAndFirmRow(const QString& heading, const QString& firm, double width) {
    const Block left = BlockMaker{width, 16}.row({{.text = heading, .width = 0.58 * width, .bold = true}}, false);
    const Block right =
        BlockMaker{width, 13}.row({{{}, 0.58 * width}, {.text = firm, .width = 0.42 * width, .bold = true}}, false);

    const auto paint = [left, right](const Canvas& canvas) {
        left.paintAt(canvas, {});
        right.paintAt(canvas, {0.0, 2.0});
    };
    return {std::max(left.height, right.height + 2.0), paint};
}

} // namespace

QImage logoImage(const QByteArray& bytes) {
    if (bytes.isEmpty())
        return {};

    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader reader(&buffer, bytes.startsWith("\x89PNG") ? "png" : "jpeg");
    reader.setAutoDetectImageFormat(false);

    const QSize size = reader.size();
    if (!size.isValid() || std::max(size.width(), size.height()) > limit::logoPixelsAcross)
        return {};

    constexpr QSize sharpEnough(900, 400);
    if (size.width() > sharpEnough.width() || size.height() > sharpEnough.height())
        reader.setScaledSize(size.scaled(sharpEnough, Qt::KeepAspectRatio).expandedTo({1, 1}));
    return reader.read();
}

std::optional<Message> logoFault(const TitleBlock& title) {
    if (title.logo.isEmpty() || !logoImage(title.logo).isNull())
        return std::nullopt;
    return Text::tr("The project’s logo is damaged, so the sheets are printed without it.");
}

QString todayText(const Formatter& formatter) {
    // The month has a name in English, where 03/04 is another day on each side of the Atlantic.
    const bool isAmerican = formatter.language->code == "en" && formatter.units.system == UnitSystem::Us;
    const QString format = isAmerican ? QStringLiteral("MMM d, yyyy") : toQt(formatter.language->dateFormat);
    return QLocale::c().toString(QDate::currentDate(), format);
}

Block titleBlock(const QString& heading, const TitleBlock& title, const QImage& logo, const QString& reach,
                 const Formatter& formatter, const BlockMaker& maker) {
    constexpr double logoWidth = 130.0;
    constexpr double inset = 4.0;
    const double width = maker.width - (logo.isNull() ? 0.0 : logoWidth) - 2.0 * inset;
    const QString date = title.date.isEmpty() ? todayText(formatter) : title.date;

    const auto pair = [&](const Text& leftName, const QString& left, const Text& rightName, const QString& right) {
        return maker.row({{.text = formatter(leftName), .width = 0.16 * width, .ink = maker.colours.muted},
                          {.text = left, .width = 0.42 * width, .bold = true},
                          {.text = formatter(rightName), .width = 0.17 * width, .ink = maker.colours.muted},
                          {right, 0.25 * width}},
                         false);
    };

    const auto& [project, job, client, firm, author, checker, dated, revision] = titleFields;
    const Blocks rows{headingAndFirmRow(heading, title.firm, width),
                      pair(project.label, title.project, job.label, title.jobNumber),
                      pair(reach.isEmpty() ? Text() : Text::tr("Reach"), reach, author.label, title.author),
                      pair(client.label, title.client, checker.label, title.checker),
                      pair(revision.label, title.revision, dated.label, date)};

    const double height = 2.0 * inset + heightOf(rows);
    const auto paint = [=](const Canvas& canvas) {
        paintBlocks(canvas, rows, {inset, inset});

        QPainter& painter = canvas.painter();
        painter.setPen(QPen(Qt::black, 1.0));
        painter.drawRect(QRectF(0.0, 0.0, maker.width, height));

        if (!logo.isNull()) {
            const QRectF logoCell(maker.width - logoWidth, 0.0, logoWidth, height);
            paintTitleLogo(painter, logo, logoCell.adjusted(6.0, 6.0, -6.0, -6.0));
        }
    };
    return {height + 2.0, paint};
}

Block signatureBlock(const TitleBlock& title, const Formatter& formatter, const BlockMaker& maker) {
    constexpr double roomToSign = 34.0;
    constexpr double gap = 30.0;
    const double width = (maker.width - gap) / 2.0;

    const Block names =
        maker.row({{formatter(Text::tr("Calculated by (date, signature)")) + '\n' + title.author, width},
                   {{}, gap},
                   {formatter(Text::tr("Checked by (date, signature)")) + '\n' + title.checker, width}},
                  false);

    const auto paint = [=](const Canvas& canvas) {
        canvas.painter().setPen(QPen(Qt::black, 0.8));
        for (const double left : {0.0, width + gap})
            canvas.painter().drawLine(QLineF(left, roomToSign, left + width, roomToSign));
        names.paintAt(canvas, {0.0, roomToSign});
    };
    return {roomToSign + names.height, paint};
}

} // namespace gradeline
