#include "engine/jobs/line/line_kind.h"
#include "engine/jobs/main/main_kind.h"
#include "engine/jobs/sewer/sewer_kind.h"

namespace gradeline {

const std::vector<const JobKind*>& allJobKinds() {
    // The order is that of the menu New. Where kinds share a method, the first of them is that of `gradeline calc`.
    static const std::vector<const JobKind*> kinds{
        &sewerKind(),
        &lineKind(),
        &mainKind(),
    };
    return kinds;
}

} // namespace gradeline
