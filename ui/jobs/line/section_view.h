#pragma once

#include "engine/jobs/line/section/section_bands.h"
#include "engine/lines/line.h"
#include "ui/document/document.h"

#include <QWidget>

namespace gradeline {

/// Shows the live long section of a line, from one head to the outfall. A click selects a reach, and an invert can be
/// dragged.
class SectionView : public QWidget {
    Q_OBJECT

public:
    explicit SectionView(Document& document);

    /// Shows the document's calculation, which must have a designed line. If the selected reach is on another path to
    /// the outfall, the view changes to that path.
    void present();
    [[nodiscard]] std::size_t head() const { return m_head; }
    /// Returns where the handle of an invert is, or nothing if it is not in sight.
    [[nodiscard]] std::optional<QPointF> handleOf(std::size_t reach, const Term& invert) const;
    [[nodiscard]] QStringList texts() const;
    void resetZoom();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// A handle is one end of a reach, which can be dragged.
    struct Handle {
        std::size_t reach = 0;
        const Term* invert = nullptr;
        QPointF at;
    };

    [[nodiscard]] SectionFrame frame() const;
    [[nodiscard]] std::vector<Handle> handles(const SectionFrame& frame) const;
    [[nodiscard]] std::optional<Handle> handleNear(QPointF place) const;
    [[nodiscard]] bool isInvertPinned(const Handle& handle) const;
    void dragInvert(const Handle& handle, double distance);
    void showDistances(double start, double span);

    Document& m_document;
    SectionBands m_bands;
    std::shared_ptr<const DesignedLine> m_line; ///< The profile refers to this line.
    Profile m_profile;
    std::size_t m_head = 0;
    std::optional<Range> m_zoom;
    std::optional<Handle> m_dragged;
    std::optional<Range> m_heldLevels; ///< The scale does not change while an invert is dragged.
    QPointF m_pressedAt;
    double m_pressedDistance = 0.0;
};

} // namespace gradeline
