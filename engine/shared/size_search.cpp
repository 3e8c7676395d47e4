#include "engine/shared/size_search.h"

#include <algorithm>

namespace gradeline {

std::vector<Pipe> candidateSizes(const Pipe& pipe) {
    std::vector<Pipe> pipes;
    if (pipe.series) {
        pipes.reserve(pipe.series->sizes.size());
        for (const PipeSize& size : pipe.series->sizes)
            pipes.push_back(pipe.inSize(size));
    } else {
        const int firstWidth = pipe.form.sideSlope > 0.0 ? 0 : 100;
        for (int width = firstWidth; width <= 10000; width += 50)
            pipes.push_back({.shape = pipe.shape, .bore = millimetres(width), .form = pipe.form});
    }
    return pipes;
}

std::optional<Pipe> findFirstPassingSize(const std::vector<Pipe>& pipes,
                                         const std::function<bool(const Pipe&)>& passes) {
    const auto found = std::ranges::find_if(pipes, passes);
    if (found == pipes.end())
        return std::nullopt;
    return *found;
}

SizeChoice firstSizeWithoutFaults(const std::vector<Pipe>& pipes, const std::function<Message(const Pipe&)>& faultsOf) {
    SizeChoice choice;
    choice.chosen = findFirstPassingSize(pipes, [&](const Pipe& pipe) {
        Message faults = faultsOf(pipe);
        if (faults.empty())
            return true;

        choice.below = pipe;
        choice.faultsBelow = std::move(faults);
        return false;
    });
    return choice;
}

} // namespace gradeline
