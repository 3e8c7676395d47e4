#include "engine/jobs/line/section/scaled_section.h"

#include "engine/jobs/line/section/section_plot.h"
#include "engine/lines/links.h"
#include "engine/model/keys.h"
#include "engine/wording/utf8.h"

#include <cmath>

namespace gradeline {
namespace {

/// In lines of text: above the plot, and inside it below the lowest invert and above the ground.
constexpr double headRoom = 3.0;
constexpr double roomBelow = 2.6;
constexpr double roomAbove = 0.6;

/// The first usual scale that is at least this small.
double usualScale(double needed, UnitSystem system, bool ofLengths) {
    const std::vector metric =
        ofLengths ? std::vector{1.0, 1.25, 1.5, 2.0, 2.5, 5.0, 7.5} : std::vector{1.0, 2.0, 2.5, 5.0};
    const std::vector steps = system == UnitSystem::Us ? std::vector{1.2, 2.4, 3.6, 4.8, 6.0, 9.6} : metric;
    for (int power = 1;; ++power) {
        for (const double step : steps) {
            if (const double scale = std::round(step * std::pow(10.0, power)); scale >= needed)
                return scale;
        }
    }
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
    const double legendEnd = std::max(frame.plot.right(), 1.15 * device.widthOf(title) + 2.0 * line -
                                                              legend.lines.back().points.front().x());
    ScaledSection section{{{}, {{Part::Frame, title, {0.3 * line, 0.8 * line}, Qt::AlignLeft}}},
                          frame.plot.bottom() + bands.height(profile, frame)};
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
    for (const auto& branch : branchesOf(line)) {
        if (Profile profile(line, branch); !profile.stretches().empty())
            profiles.push_back(std::move(profile));
    }
    return profiles;
}

std::vector<ScaledSection> sectionsOnPaper(const DesignedLine& line, QSizeF most, const DrawingDevice& device,
                                           const Formatter& formatter) {
    const std::vector<Profile> profiles = branchProfiles(line);
    const double names =
        SectionBands(SectionBands::For::Paper, formatter).namesWidth({{}, {}, {}, device.textHeight, device.widthOf});
    const double width = (most.width() - names - 3.0 * device.textHeight) / device.perMetre;
    const double height = (most.height() - (roomBelow + roomAbove) * device.textHeight) / device.perMetre;
    // One scale serves all lengths. Beyond the smallest that can still be read, a branch goes on in another piece.
    constexpr double smallestReadable = 2000.0;
    double needed = 100.0;
    for (const Profile& profile : profiles) {
        needed = std::max(needed, std::min(smallestReadable, profile.distances().most / width));
        for (const Profile::Stretch& stretch : profile.stretches())
            needed = std::max(needed, (stretch.end - stretch.start) / width);
    }
    const double along = usualScale(needed, formatter.units.system, true);

    std::vector<ScaledSection> sections;
    for (const Profile& profile : profiles) {
        for (auto next = profile.stretches().begin(); next != profile.stretches().end();) {
            const double start = next->start;
            std::vector<std::size_t> piece{next++->index};
            for (; next != profile.stretches().end() && next->end - start <= width * along; ++next)
                piece.push_back(next->index);
            const Profile part(line, piece, start);
            const Range levels = part.levels(part.distances());
            sections.push_back(
                scaledSection(part,
                              {along, usualScale(std::max({50.0, along / 20.0, (levels.most - levels.least) / height}),
                                                 formatter.units.system, false)},
                              device, formatter));
        }
    }
    return sections;
}

} // namespace gradeline
