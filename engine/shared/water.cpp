#include "engine/shared/water.h"

namespace gradeline {

Slot waterSlot(Viscosity usual) {
    return {"water",
            {{{{.term = &key::viscosity,
                .range = {1e-7, 1e-2},
                .usual = usual.value(),
                .presets = {{1.31e-6, Text::tr("water at 10 °C")}, {1.03e-6, Text::tr("sewage at 20 °C")}},
                .help = Text::tr("If this is empty, the value of the method’s tables is used.")}}},
             {{{.term = &key::temperature, .range = {coldestWater.value(), warmestWater.value()}}}}},
            group::water};
}

Water waterOf(const Standard& standard, const Inputs& inputs, Acceleration gravity) {
    if (const auto temperature = inputs.get(key::temperature))
        return waterAt(*temperature, gravity);
    return {.viscosity = standard.valueOf(inputs, key::viscosity), .gravity = gravity};
}

} // namespace gradeline
