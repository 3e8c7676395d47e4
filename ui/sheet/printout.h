#pragma once

#include "engine/documents/progress.h"
#include "engine/documents/project/project.h"
#include "ui/sheet/block.h"

#include <QPageLayout>

class QPagedPaintDevice;

namespace gradeline {

/// Blocks laid out on pages, each with the program's version and "page n of m" at its foot.
class Printout {
public:
    Printout(QString title, Paper paper, Voice voice);

    [[nodiscard]] BlockMaker maker() const;
    /// Starts on a new page. The running title stands at the foot of these pages.
    void add(const Blocks& blocks, const QString& runningTitle);

    [[nodiscard]] const QString& title() const { return m_title; }
    [[nodiscard]] const QPageLayout& layout() const { return m_layout; }
    [[nodiscard]] int pageCount() const { return static_cast<int>(m_pages.size()); }

    /// The pages from first to last, counted from 1, fitted to the device's paper. False if it cannot be painted on,
    /// or was cancelled.
    bool print(QPagedPaintDevice& device, int first, int last, const Progress& progress = {}) const;
    /// Empty if it was cancelled.
    [[nodiscard]] QByteArray pdf(const Progress& progress = {}) const;

private:
    struct Page {
        QString runningTitle;
        Blocks blocks;
    };

    [[nodiscard]] QRectF body() const;
    void paintPage(const Canvas& canvas, int number) const;

    QString m_title;
    QPageLayout m_layout;
    Voice m_voice;
    std::vector<Page> m_pages;
};

} // namespace gradeline
