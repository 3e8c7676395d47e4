#pragma once

#include "engine/jobs/line/section/drawing.h"
#include "engine/jobs/line/section/profile.h"
#include "engine/wording/formatter.h"

namespace gradeline {

/// The rows of figures under a long section.
class SectionBands {
public:
    /// A screen has room for a few, and leaves out a figure that does not fit. Paper has all, and sets them upright if
    /// they are crowded.
    enum class For { Screen, Paper };

    SectionBands(For device, Formatter formatter);

    /// The room that their names need at the left of the plot.
    [[nodiscard]] double namesWidth(const SectionFrame& frame) const;
    /// It does not depend on the frame's levels.
    [[nodiscard]] double height(const Profile& profile, const SectionFrame& frame) const;
    [[nodiscard]] Drawing draw(const Profile& profile, const SectionFrame& frame) const;

private:
    /// A figure of the reach, or one at each manhole: that of the reach which leaves it, and of the one which arrives.
    struct Band {
        Text name;
        const Term* term = nullptr;
        const Term* arriving = nullptr;
        bool both = false; ///< The two may differ
    };
    struct Label {
        QString text;
        double x = 0.0;
        Qt::AlignmentFlag alignment = Qt::AlignHCenter;
    };

    [[nodiscard]] QString nameOf(const Band& band) const;
    [[nodiscard]] QString textOf(const Term& term, const Profile::Stretch& stretch, bool atEnd) const;
    [[nodiscard]] QList<Label> labelsOf(const Band& band, const Profile& profile, const SectionFrame& frame) const;
    [[nodiscard]] static QList<Label> thoseThatFit(const QList<Label>& labels, const SectionFrame& frame);
    [[nodiscard]] static QList<DrawnText> setLying(const QList<Label>& labels, double middle,
                                                   const SectionFrame& frame);
    [[nodiscard]] static QList<DrawnText> setUpright(const QList<Label>& labels, double middle,
                                                     const SectionFrame& frame);
    /// Zero if its figures fit side by side.
    [[nodiscard]] double uprightHeight(const QList<Label>& labels, const SectionFrame& frame) const;

    For m_device;
    Formatter m_formatter;
    std::vector<Band> m_bands;
};

} // namespace gradeline
