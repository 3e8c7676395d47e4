#include "engine/lines/links.h"

#include <set>
#include <unordered_map>

namespace gradeline {
namespace {

using Indices = std::vector<std::size_t>;

/// Joins only the first few names, since a loop may have thousands.
std::string joinFirstNames(const std::vector<std::string>& names, std::string_view separator) {
    constexpr std::size_t maximumCount = 12;

    std::string text;
    for (std::size_t index = 0; index < std::min(names.size(), maximumCount); ++index) {
        if (index > 0)
            text.append(separator);
        text.append(names[index]);
    }

    if (names.size() > maximumCount)
        text.append(separator).append("…");
    return text;
}

void setFirstReachError(DesignedReach& reach, const Term& field, Message message) {
    if (!reach.error)
        reach.error = Error::input(field, std::move(message));
}

void markSplitAsError(DesignedLine& line, const Indices& leaving) {
    std::vector<std::string> ends;
    for (const std::size_t index : leaving)
        ends.push_back(line.reaches[index].to);
    std::ranges::sort(ends);

    const Message message(Text::tr("More than one reach leaves the manhole %1: to %2. A line cannot split."),
                          {line.reaches[leaving.front()].from, joinFirstNames(ends, ", ")});
    for (const std::size_t index : leaving)
        setFirstReachError(line.reaches[index], key::from, message);
}

/// A reach has at most one reach below it, so the reaches that still wait for one above them lie on loops.
void markLoopsAsErrors(DesignedLine& line, Indices waitingFor) {
    for (std::size_t first = 0; first < waitingFor.size(); ++first) {
        Indices loop;
        std::vector<std::string> names;
        for (std::size_t index = first; waitingFor[index] > 0; index = line.reaches[index].below.value()) {
            waitingFor[index] = 0;
            loop.push_back(index);
            names.push_back(line.reaches[index].from);
        }
        if (loop.empty())
            continue;

        std::rotate(names.begin(), std::ranges::min_element(names), names.end());
        names.push_back(names.front());
        const Message message(Text::tr("The reaches run in a loop: %1."), {joinFirstNames(names, " → ")});
        for (const std::size_t index : loop)
            setFirstReachError(line.reaches[index], key::to, message);
    }
}

/// The longest path from each reach up to a head.
struct LongestUpstreamPaths {
    Indices next;                ///< This is the next reach up the path. A head refers to itself.
    std::vector<double> lengths; ///< The lengths are in metres, and include the reach itself.
};

LongestUpstreamPaths findLongestUpstreamPaths(const DesignedLine& line) {
    const std::size_t count = line.reaches.size();
    LongestUpstreamPaths paths{Indices(count), std::vector<double>(count, 0.0)};
    for (std::size_t index = 0; index < count; ++index)
        paths.next[index] = index;

    for (const std::size_t index : line.order) {
        const DesignedReach& reach = line.reaches[index];
        if (!reach.above.empty())
            paths.next[index] =
                std::ranges::max(reach.above, {}, [&](std::size_t other) { return paths.lengths[other]; });

        const Length ownLength = reach.given.get(key::length).value_or(Length());
        paths.lengths[index] = paths.lengths[paths.next[index]] + ownLength.value();
    }
    return paths;
}

/// Returns the reaches that leave each manhole. A reach that lacks the name of a manhole gets an error.
std::unordered_map<std::string_view, Indices> groupByUpperManhole(DesignedLine& line) {
    std::unordered_map<std::string_view, Indices> leaving;
    leaving.reserve(line.reaches.size());
    for (std::size_t index = 0; index < line.reaches.size(); ++index) {
        DesignedReach& reach = line.reaches[index];
        if (reach.from.empty() || reach.to.empty())
            setFirstReachError(reach, reach.from.empty() ? key::from : key::to,
                               Text::tr("Give the name of the manhole."));
        if (!reach.from.empty())
            leaving[reach.from].push_back(index);
    }
    return leaving;
}

/// Sets the order of the reaches, so that each follows all that lie above it. `waitingFor` counts the entering reaches
/// of each reach that are not yet in the order.
void orderFromUpstream(DesignedLine& line, Indices& waitingFor) {
    for (std::size_t index = 0; index < line.reaches.size(); ++index) {
        if (waitingFor[index] == 0)
            line.order.push_back(index);
    }

    for (std::size_t done = 0; done < line.order.size(); ++done) {
        const auto below = line.reaches[line.order[done]].below;
        if (!below)
            continue;

        --waitingFor[*below];
        if (waitingFor[*below] == 0)
            line.order.push_back(*below);
    }
}

} // namespace

void linkReaches(DesignedLine& line) {
    auto& reaches = line.reaches;
    const auto leaving = groupByUpperManhole(line);

    Indices waitingFor(reaches.size());
    for (std::size_t index = 0; index < reaches.size(); ++index) {
        const auto next = leaving.find(reaches[index].to);
        if (next == leaving.end())
            continue;

        const std::size_t below = next->second.front();
        reaches[index].below = below;
        reaches[below].above.push_back(index);
        ++waitingFor[below];
    }

    for (const auto& [manhole, indices] : leaving) {
        if (indices.size() > 1)
            markSplitAsError(line, indices);
    }

    // Sorting makes the sums the same to the last digit, whatever the order of the rows is.
    for (DesignedReach& reach : reaches)
        std::ranges::sort(reach.above, {}, [&](std::size_t other) { return std::string_view(reaches[other].from); });

    orderFromUpstream(line, waitingFor);
    markLoopsAsErrors(line, std::move(waitingFor));
}

std::optional<Warning> severalOutfalls(const DesignedLine& line) {
    std::set<std::string> names;
    for (const DesignedReach& reach : line.reaches) {
        if (!reach.below && !reach.to.empty())
            names.insert(reach.to);
    }
    if (names.size() < 2)
        return std::nullopt;

    return Warning{warningId::severalOutfalls,
                   {Text::tr("The line ends at more than one manhole: %1."),
                    {joinFirstNames({names.begin(), names.end()}, ", ")}}};
}

std::vector<std::size_t> pathDownFrom(const DesignedLine& line, std::size_t first) {
    Indices path;
    std::vector<bool> visited(line.reaches.size());
    for (std::optional<std::size_t> index = first; index && !visited[*index]; index = line.reaches[*index].below) {
        visited[*index] = true;
        path.push_back(*index);
    }
    return path;
}

std::size_t furthestHeadAbove(const DesignedLine& line, std::size_t reach) {
    const LongestUpstreamPaths paths = findLongestUpstreamPaths(line);
    while (paths.next[reach] != reach)
        reach = paths.next[reach];
    return reach;
}

std::vector<std::vector<std::size_t>> splitIntoBranches(const DesignedLine& line) {
    const LongestUpstreamPaths paths = findLongestUpstreamPaths(line);

    std::vector<Indices> branches;
    for (std::size_t last = 0; last < line.reaches.size(); ++last) {
        const auto below = line.reaches[last].below;
        const bool branchContinues = below && paths.next[*below] == last && *below != last;
        if (branchContinues)
            continue;

        Indices& branch = branches.emplace_back(Indices{last});
        while (paths.next[branch.back()] != branch.back())
            branch.push_back(paths.next[branch.back()]);
        std::ranges::reverse(branch);
    }

    std::ranges::sort(branches, {}, [&](const Indices& branch) {
        const DesignedReach& last = line.reaches[branch.back()];
        return std::tuple(last.below.has_value(), -paths.lengths[branch.back()], std::string_view(last.from));
    });
    return branches;
}

} // namespace gradeline
