#include "engine/shared/finding.h"

#include "engine/model/keys.h"

namespace gradeline {

void Finding::writeTo(Result& result) const {
    result.unknown = unknown;
    result.answer = answer;
    if (requiredBore)
        result.values.set(key::requiredDiameter, *requiredBore);
    result.warnings.insert(result.warnings.end(), warnings.begin(), warnings.end());
}

} // namespace gradeline
