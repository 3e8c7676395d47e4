#pragma once

#include <functional>

namespace gradeline {

/// Is told the share of the work that is done, and returns false to cancel it.
using Progress = std::function<bool(double)>;

} // namespace gradeline
