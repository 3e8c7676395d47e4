#pragma once

#include <functional>

namespace gradeline {

/// This callback receives the fraction of the work that is done, and returns false to cancel the work.
using Progress = std::function<bool(double)>;

} // namespace gradeline
