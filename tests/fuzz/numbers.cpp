#include "engine/lists/series_file.h"
#include "engine/model/keys.h"
#include "engine/standards/registry.h"
#include "engine/tables/table_spec.h"

#include <cmath>
#include <cstdint>

/// A number that is read is finite, and is written so that it reads back. Any text is a value or an Error in any field.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace gradeline;
    const std::string text(data, data + size);
    for (const NumberStyle style : {NumberStyle{'.', false}, NumberStyle{',', true}, NumberStyle{0, false}}) {
        const NumberReading reading = readNumber(text, style);
        if (reading.status != NumberReading::Status::Read)
            continue;

        const NumberReading again = readNumber(numberText(reading.value, 17, ','), {','});
        if (!std::isfinite(reading.value) || std::abs(again.value - reading.value) > 1e-15 * std::abs(reading.value))
            std::abort();
    }

    const Description& main = standardNamed("colebrook").description();
    for (const Term* term : std::initializer_list<const Term*>{&key::gradient, &key::size, &key::pump, &key::fittings,
                                                               &key::temperature, &key::profile}) {
        try {
            TableAxis axis;
            if (isNumeric(term->kind))
                readAxis(axis, *main.findField(*term), text, {}, nullptr, builtInCatalogue().all().front().get());
            else
                readValue(*main.findField(*term), text, {});
        } catch (const Error& error) {
            if (Formatter()(error.message()).isEmpty())
                std::abort();
        }
    }

    return 0;
}
