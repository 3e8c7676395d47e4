#pragma once

#include "engine/jobs/line/section/section_bands.h"

namespace gradeline {

/// The scales say by which factors the lengths and the heights of a long section are reduced.
struct Scales {
    double along = 500.0;
    double up = 50.0;
};

/// Holds a long section to scale, with its title, scales, legend and all bands. Its top left corner is the origin.
struct ScaledSection {
    Drawing drawing;
    double height = 0.0;
};

/// A DrawingDevice holds the measures of the device that a section is drawn on.
struct DrawingDevice {
    double perMetre = 1.0; ///< This is the number of its units in a metre of paper.
    double textHeight = 1.0;
    std::function<double(const QString&)> widthOf{};
};

ScaledSection scaledSection(const Profile& profile, Scales scales, const DrawingDevice& device,
                            const Formatter& formatter);

/// Draws every branch of a line at the largest usual scales that fit, in pieces of at most this size.
std::vector<ScaledSection> sectionsOnPaper(const DesignedLine& line, QSizeF maximumSize, const DrawingDevice& device,
                                           const Formatter& formatter);
/// Returns the profiles of those branches that have a length to draw.
std::vector<Profile> branchProfiles(const DesignedLine& line);

} // namespace gradeline
