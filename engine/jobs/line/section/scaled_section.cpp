#include "engine/jobs/line/section/scaled_section.h"

#include "engine/jobs/line/section/section_plot.h"
#include "engine/lines/links.h"
#include "engine/model/keys.h"
#include "engine/wording/utf8.h"

#include <cmath>

namespace gradeline {
namespace {

/// These margins are in lines of text. They lie above the plot, below the lowest invert and above the ground.
constexpr double headRoom = 3.0;
constexpr double roomBelow = 2.6;
constexpr double roomAbove = 0.6;

enum class ScaleAxis { Lengths, Heights };

/// Returns the usual scales within one power of ten.
std::vector<double> usualScaleSteps(UnitSystem system, ScaleAxis axis) {
    if (system == UnitSystem::Us)
        return {1.2, 2.4, 3.6, 4.8, 6.0, 9.6};
    if (axis == ScaleAxis::Lengths)
        return {1.0, 1.25, 1.5, 2.0, 2.5, 5.0, 7.5};
    return {1.0, 2.0, 2.5, 5.0};
}

/// Returns the n of the first usual scale 1:n for which n is at least `needed`.
double usualScale(double needed, UnitSystem system, ScaleAxis axis) {
    const std::vector<double> steps = usualScaleSteps(system, axis);
    for (int power = 1;; ++power) {
        for (const double step : steps) {
            const double scale = std::round(step * std::pow(10.0, power));
            if (scale >= needed)
                return scale;
        }
    }
}

/// Returns the one scale for the lengths of all branches, on paper of this width in metres. A branch that does not fit
/// at the smallest readable scale is continued in another piece.
double commonLengthScale(const std::vector<Profile>& profiles, double width, UnitSystem system) {
    constexpr double smallestReadable = 2000.0;
    double needed = 100.0;
    for (const Profile& profile : profiles) {
        needed = std::max(needed, std::min(smallestReadable, profile.distances().most / width));
        for (const Profile::Stretch& stretch : profile.stretches())
            needed = std::max(needed, (stretch.end - stretch.start) / width);
    }

    return usualScale(needed, system, ScaleAxis::Lengths);
}

/// Cuts a profile at its manholes into pieces of at most this length. Each piece has at least one reach.
std::vector<Profile> splitProfile(const Profile& profile, double maximumLength) {
    std::vector<Profile> pieces;
    const auto& stretches = profile.stretches();
    auto next = stretches.begin();
    while (next != stretches.end()) {
        const double start = next->start;
        std::vector<std::size_t> path{next->index};
        ++next;

        while (next != stretches.end() && next->end - start <= maximumLength) {
            path.push_back(next->index);
            ++next;
        }
        pieces.emplace_back(profile.line(), path, start);
    }
    return pieces;
}

} // namespace

ScaledSection scaledSection(const Profile& profile, Scales scales, const DrawingDevice& device,
                            const Formatter& formatter) {
    const SectionBands bands(SectionBands::For::Paper, formatter);
    const double line = device.textHeight;
    const double levelsInALine = line * scales.up / device.perMetre;

    SectionFrame frame{{}, profile.distances(), profile.levels(profile.distances()), line, device.widthOf};
    frame.levels = {frame.levels.least - roomBelow * levelsInALine, frame.levels.most + roomAbove * levelsInALine};
    frame.plot = {bands.namesWidth(frame), headRoom * line,
                  (frame.distances.most - frame.distances.least) * device.perMetre / scales.along,
                  (frame.levels.most - frame.levels.least) * device.perMetre / scales.up};

    const auto& stretches = profile.stretches();
    const QString title = formatter(Message(Text::tr("Long section %1. Lengths 1:%2, heights 1:%3"),
                                            {stretches.front().reach->from + " – " + stretches.back().reach->to,
                                             key::size(scales.along), key::size(scales.up)}));

    constexpr double anyRoom = 1e9;
    const Drawing legend = sectionLegend({0.0, 0.8 * line}, anyRoom, frame, formatter);
    const double legendLeft = legend.lines.back().points.front().x();
    const double legendEnd = std::max(frame.plot.right(), 1.15 * device.widthOf(title) + 2.0 * line - legendLeft);

    ScaledSection section;
    section.drawing.texts.append({Part::Frame, title, {0.3 * line, 0.8 * line}, Qt::AlignLeft});
    section.height = frame.plot.bottom() + bands.height(profile, frame);
    for (const Drawing& part :
         {levelScale(frame, formatter), sectionPlot(profile, frame, formatter), bands.draw(profile, frame),
          sectionLegend({legendEnd, 0.8 * line}, anyRoom, frame, formatter)}) {
        section.drawing.lines += part.lines;
        section.drawing.texts += part.texts;
    }
    return section;
}

std::vector<Profile> branchProfiles(const DesignedLine& line) {
    std::vector<Profile> profiles;
    for (const auto& branch : splitIntoBranches(line)) {
        Profile profile(line, branch);
        if (!profile.stretches().empty())
            profiles.push_back(std::move(profile));
    }
    return profiles;
}

std::vector<ScaledSection> sectionsOnPaper(const DesignedLine& line, QSizeF maximumSize, const DrawingDevice& device,
                                           const Formatter& formatter) {
    const std::vector<Profile> profiles = branchProfiles(line);
    const SectionBands bands(SectionBands::For::Paper, formatter);
    const double namesWidth = bands.namesWidth({{}, {}, {}, device.textHeight, device.widthOf});

    // The room for the plot is in metres of paper.
    const double width = (maximumSize.width() - namesWidth - 3.0 * device.textHeight) / device.perMetre;
    const double height = (maximumSize.height() - (roomBelow + roomAbove) * device.textHeight) / device.perMetre;
    const double lengthScale = commonLengthScale(profiles, width, formatter.units.system);

    std::vector<ScaledSection> sections;
    for (const Profile& profile : profiles) {
        for (const Profile& piece : splitProfile(profile, width * lengthScale)) {
            const Range levels = piece.levels(piece.distances());
            const double needed = std::max({50.0, lengthScale / 20.0, (levels.most - levels.least) / height});
            const double heightScale = usualScale(needed, formatter.units.system, ScaleAxis::Heights);
            sections.push_back(scaledSection(piece, {lengthScale, heightScale}, device, formatter));
        }
    }
    return sections;
}

} // namespace gradeline
