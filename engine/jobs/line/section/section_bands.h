#pragma once

#include "engine/jobs/line/section/drawing.h"
#include "engine/jobs/line/section/profile.h"
#include "engine/wording/formatter.h"

namespace gradeline {

/// The bands are the rows of figures under a long section.
class SectionBands {
public:
    /// A screen has room for a few bands, and leaves out a figure that does not fit. Paper has all bands, and turns
    /// their figures upright if they are crowded.
    enum class For { Screen, Paper };

    SectionBands(For device, Formatter formatter);

    /// Returns the width that the names of the bands need at the left of the plot.
    [[nodiscard]] double namesWidth(const SectionFrame& frame) const;
    /// The height does not depend on the frame's levels.
    [[nodiscard]] double height(const Profile& profile, const SectionFrame& frame) const;
    [[nodiscard]] Drawing draw(const Profile& profile, const SectionFrame& frame) const;

private:
    /// A band has one figure for each reach. If it has an `arriving` term, its figures are at the manholes instead:
    /// `term` is that of the reach which leaves, and `arriving` is that of the reach which arrives.
    struct Band {
        Text name;
        const Term* term = nullptr;
        const Term* arriving = nullptr;
        bool endsMayDiffer = false; ///< The two figures at a manhole may differ.
    };
    struct Label {
        QString text;
        double x = 0.0;
        Qt::AlignmentFlag alignment = Qt::AlignHCenter;
    };

    [[nodiscard]] QString nameOf(const Band& band) const;
    [[nodiscard]] QString textOf(const Term& term, const Profile::Stretch& stretch, bool atEnd) const;
    [[nodiscard]] QList<Label> labelsOf(const Band& band, const Profile& profile, const SectionFrame& frame) const;
    [[nodiscard]] static QList<Label> labelsThatFit(const QList<Label>& labels, const SectionFrame& frame);
    [[nodiscard]] static QList<DrawnText> layOutHorizontal(const QList<Label>& labels, double middle,
                                                           const SectionFrame& frame);
    [[nodiscard]] static QList<DrawnText> layOutUpright(const QList<Label>& labels, double middle,
                                                        const SectionFrame& frame);
    /// Returns the height that upright labels need, or zero if the labels fit side by side.
    [[nodiscard]] double uprightHeight(const QList<Label>& labels, const SectionFrame& frame) const;

    For m_device;
    Formatter m_formatter;
    std::vector<Band> m_bands;
};

} // namespace gradeline
