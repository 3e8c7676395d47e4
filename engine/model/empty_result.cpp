#include "engine/model/empty_result.h"

namespace gradeline {

Result makeEmptyResult(const Standard& standard, const Inputs& inputs) {
    Result result;
    result.standard = &standard;
    result.inputs = inputs;

    for (const auto& [term, value] : inputs.all()) {
        if (const auto* number = std::get_if<double>(&value))
            result.values.set({term, *number});
    }
    return result;
}

} // namespace gradeline
