#pragma once

#include "engine/model/catalogue.h"

#include <functional>

// This is the only search for a size. Sizing a sewer, a reach and a main, and the advice on a failed check, all use it.
namespace gradeline {

/// Returns the sizes that a pipe could have, from the smallest up. Without a series, widths go in steps of 50 mm.
std::vector<Pipe> candidateSizes(const Pipe& pipe);

/// Returns the first of these pipes that passes the test. No pipe after it is tried.
std::optional<Pipe> findFirstPassingSize(const std::vector<Pipe>& pipes,
                                         const std::function<bool(const Pipe&)>& passes);

/// Holds the first size without a fault, and what was wrong with the size before it.
struct SizeChoice {
    std::optional<Pipe> chosen;
    std::optional<Pipe> below;
    Message faultsBelow;
};

/// `faultsOf` names the limits that a pipe does not meet, and is empty for a pipe that meets them all.
SizeChoice firstSizeWithoutFaults(const std::vector<Pipe>& pipes, const std::function<Message(const Pipe&)>& faultsOf);

} // namespace gradeline
