#pragma once

#include "engine/model/progress.h"
#include "engine/project/project.h"
#include "ui/sheet/block.h"

#include <QImage>
#include <QPageLayout>

class QIODevice;
class QPagedPaintDevice;

namespace gradeline {

/// A printout lays blocks out on pages. Each page has the program's version and "page n of m" in its footer.
class Printout {
public:
    Printout(QString title, Paper paper, Formatter formatter);

    using Orientation = QPageLayout::Orientation;

    [[nodiscard]] BlockMaker maker(Orientation orientation = QPageLayout::Portrait) const;
    /// Adds blocks that start on a new page. The running title is printed in the footer of these pages.
    void add(const Blocks& blocks, const QString& runningTitle, Orientation orientation = QPageLayout::Portrait);
    /// Adds blocks that are made once to count their pages and again to paint them, so that a thousand sheets take no
    /// more memory than one.
    void add(std::function<Blocks()> make, const QString& runningTitle,
             Orientation orientation = QPageLayout::Portrait);

    [[nodiscard]] const QString& title() const { return m_title; }
    [[nodiscard]] const QPageLayout& layout() const { return m_layout; }
    [[nodiscard]] int pageCount() const { return m_pageCount; }

    /// Prints the pages from first to last, fitted to the device's paper. They are counted from 1, and may run in
    /// either direction. Returns false if the device cannot be painted on, or if the user cancelled.
    bool print(QPagedPaintDevice& device, int first, int last, const Progress& progress = {}) const;
    [[nodiscard]] QByteArray pdf() const;
    /// Returns a picture of a page that is at most this large.
    [[nodiscard]] QImage picture(int number, QSize size) const;
    /// Returns false if the user cancelled, and throws an Error if the file cannot be written. In both cases an old
    /// file stays as it was.
    bool savePdf(const QString& path, const Progress& progress = {}) const;

private:
    /// A part is a run of pages that starts on a new page and has one running title.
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
    /// Paints a page fitted to the room. The page is turned if the room has the other orientation.
    void paintPage(const Canvas& canvas, QSizeF room, const Blocks& blocks, int number) const;
    void paintFooter(const Canvas& canvas, const QRectF& frame, const QString& runningTitle, int number) const;
    bool writePdf(QIODevice& device, const Progress& progress) const;

    QString m_title;
    QPageLayout m_layout;
    Formatter m_formatter;
    std::vector<Part> m_parts;
    int m_pageCount = 0;
};

} // namespace gradeline
