#pragma once

#include "engine/model/result.h"
#include "ui/sheet/block.h"

#include <QAbstractScrollArea>

namespace gradeline {

/// Shows the working of the sheet live in the window.
class WorkingView : public QAbstractScrollArea {
    Q_OBJECT

public:
    WorkingView();

    void present(const Result& result, const Formatter& formatter);
    [[nodiscard]] const Blocks& blocks() const { return m_blocks; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void layOut();

    std::optional<Result> m_result;
    Formatter m_formatter;
    Blocks m_blocks;
};

} // namespace gradeline
