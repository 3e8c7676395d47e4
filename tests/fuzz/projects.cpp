#include "engine/lists/series_file.h"
#include "engine/project/project_file.h"
#include "engine/wording/wording.h"

#include <cstdint>

/// Any bytes are an Error, or a project that can be calculated, put into words, and saved without loss.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace gradeline;
    Project project;
    try {
        project = projectFromJson(QByteArrayView(data, static_cast<qsizetype>(size)).toByteArray());
    } catch (const Error&) {
        return 0;
    }

    const Catalogue catalogue = project.catalogue(builtInCatalogue());
    for (const CalculationPointer& calculation : project.calculations) {
        Allowance brief{.work = 3e6};
        const Outcome outcome = evaluate(*calculation, catalogue, brief);
        if (outcome.result.has_value() == !outcome.errors.empty())
            std::abort();
        if (!outcome.result)
            continue;
        if (inputLines(*outcome.result, {.units = calculation->units}).isEmpty())
            std::abort();
        if (calculation->standard->explain(*outcome.result).steps().empty())
            std::abort();
    }

    const QByteArray saved = projectToJson(project);
    if (projectToJson(projectFromJson(saved)) != saved)
        std::abort();

    return 0;
}
