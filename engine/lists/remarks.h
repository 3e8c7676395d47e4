#pragma once

#include "engine/model/result.h"

namespace gradeline {

/// What the reading of a list has to say about one row. It is added to the result once the row is calculated.
struct Remarks {
    std::vector<Warning> warnings{};
    std::vector<UnusedInput> unusedInputs{};
    std::vector<OpenItem> openItems{};

    // These add nothing that is there already.
    void warn(std::string_view id, Message message);
    void leaveOpen(std::string_view id, Message reason);
    void add(const Remarks& other);

    void addTo(Result& result) const;
};

} // namespace gradeline
