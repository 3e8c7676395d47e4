#include "engine/jobs/line/line_kind.h"
#include "ui/jobs/line/line_ui.h"

#include <map>

namespace gradeline {

const JobUi& uiOf(const JobKind& kind) {
    static const std::map<const JobKind*, const JobUi*> withOwnWidgets{
        {&lineKind(), &lineUi()},
    };
    static const JobUi usual;

    const auto found = withOwnWidgets.find(&kind);
    if (found == withOwnWidgets.end())
        return usual;
    return *found->second;
}

} // namespace gradeline
