#pragma once

#include "engine/jobs/line/section/section_bands.h"

namespace gradeline {

/// How many times smaller than nature a long section is drawn.
struct Scales {
    double along = 500.0;
    double up = 50.0;
};

/// A long section to scale, with its title, its scales, its legend and all bands. Its top left corner is the origin.
struct ScaledSection {
    Drawing drawing;
    double height = 0.0;
};

/// What a device says of itself.
struct DrawingDevice {
    double perMetre = 1.0; ///< Its units in a metre of paper
    double textHeight = 1.0;
    std::function<double(const QString&)> widthOf{};
};

ScaledSection scaledSection(const Profile& profile, Scales scales, const DrawingDevice& device,
                            const Formatter& formatter);

/// Every branch of a line, cut into pieces of this size at most, at the largest usual scales that serve.
std::vector<ScaledSection> sectionsOnPaper(const DesignedLine& line, QSizeF most, const DrawingDevice& device,
                                           const Formatter& formatter);
/// Those that have a length to draw.
std::vector<Profile> branchProfiles(const DesignedLine& line);

} // namespace gradeline
