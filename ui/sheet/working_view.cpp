#include "ui/sheet/working_view.h"

#include "ui/sheet/working_blocks.h"

#include <QScrollBar>

namespace gradeline {
namespace {

constexpr int workingMargin = 8;

} // namespace

WorkingView::WorkingView() {
    setObjectName("working");
    setFrameShape(NoFrame);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // Hiding and showing it would change the line breaks.
    verticalScrollBar()->setSingleStep(30);
}

void WorkingView::present(const Result& result, const Formatter& formatter) {
    m_result = result;
    m_formatter = formatter;
    setAccessibleName(formatter(workingTitle));
    layOut();
}

void WorkingView::layOut() {
    if (!m_result)
        return;

    const double width = std::max(300, viewport()->width() - 2 * workingMargin);
    m_blocks = workingBlocks(*m_result, m_formatter, {width, fontInfo().pixelSize() + 1, Colours::screen()});

    const double height = 2.0 * workingMargin + heightOf(m_blocks);
    verticalScrollBar()->setRange(0, std::max(0, qRound(height) - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    viewport()->update();
}

void WorkingView::resizeEvent(QResizeEvent* /*event*/) {
    layOut();
}

void WorkingView::paintEvent(QPaintEvent* /*event*/) {
    const Canvas canvas(viewport());
    double top = workingMargin - verticalScrollBar()->value();
    for (const Block& block : m_blocks) {
        if (top + block.height > 0.0 && top < viewport()->height())
            block.paintAt(canvas, {workingMargin, top});
        top += block.height;
    }
}

} // namespace gradeline
