#pragma once

#include "engine/model/progress.h"
#include "engine/project/project.h"
#include "ui/sheet/block.h"

#include <QImage>
#include <QPageLayout>

class QIODevice;
class QPagedPaintDevice;

namespace gradeline {

/// Blocks laid out on pages, each with the program's version and "page n of m" at its foot.
class Printout {
public:
    Printout(QString title, Paper paper, Formatter formatter);

    using Orientation = QPageLayout::Orientation;

    [[nodiscard]] BlockMaker maker(Orientation orientation = QPageLayout::Portrait) const;
    /// Starts on a new page. The running title stands at the foot of these pages.
    void add(const Blocks& blocks, const QString& runningTitle, Orientation orientation = QPageLayout::Portrait);
    /// The same for blocks that are made once to count their pages and again to paint them, so that a thousand sheets
    /// take no more memory than one.
    void add(std::function<Blocks()> make, const QString& runningTitle,
             Orientation orientation = QPageLayout::Portrait);

    [[nodiscard]] const QString& title() const { return m_title; }
    [[nodiscard]] const QPageLayout& layout() const { return m_layout; }
    [[nodiscard]] int pageCount() const { return m_pageCount; }

    /// The pages from first to last, counted from 1 and in either direction, fitted to the device's paper. False if it
    /// cannot be painted on, or was cancelled.
    bool print(QPagedPaintDevice& device, int first, int last, const Progress& progress = {}) const;
    [[nodiscard]] QByteArray pdf() const;
    /// A page that is at most this large.
    [[nodiscard]] QImage picture(int number, QSize size) const;
    /// False if it was cancelled. Throws an Error if it cannot be written. Either leaves an old file whole.
    bool savePdf(const QString& path, const Progress& progress = {}) const;

private:
    /// Pages that start afresh and share their running title.
    struct Part {
        std::function<Blocks()> make;
        QString runningTitle;
        int firstPage = 1;
        int lastPage = 1;
        Orientation orientation = QPageLayout::Portrait;
    };

    [[nodiscard]] QSizeF paperSize(Orientation orientation) const;
    [[nodiscard]] QRectF body(Orientation orientation) const;
    [[nodiscard]] const Part& partOf(int number) const;
    [[nodiscard]] std::vector<Blocks> pagesOf(const Part& part) const;
    /// Fitted to the room, and turned if that lies the other way.
    void paintPage(const Canvas& canvas, QSizeF room, const Blocks& blocks, int number) const;
    bool writePdf(QIODevice& device, const Progress& progress) const;

    QString m_title;
    QPageLayout m_layout;
    Formatter m_formatter;
    std::vector<Part> m_parts;
    int m_pageCount = 0;
};

} // namespace gradeline
