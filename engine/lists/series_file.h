#pragma once

#include "engine/files/code_pages.h"
#include "engine/model/built_in_series.h"
#include "engine/model/choice_table.h"
#include "engine/model/description.h"

#include <optional>

class QIODevice;

namespace gradeline {

const ChoiceTable<PipeMaterial>& pipeMaterialTable();
const ChoiceTable<SizeBasis>& sizeBasisTable();

/// Makes a size from its bore, or from its outer diameter and wall. Throws an Error that names the field at fault.
PipeSize checkedSize(double number, std::optional<Length> bore, std::optional<Length> outerDiameter,
                     std::optional<Length> wall, std::optional<Pressure> rating);

/// Returns a user's series with its sizes sorted. Throws for an empty or reserved name, no sizes, or a repeated size.
SeriesPointer checkedOwnSeries(Series series);

/// What a user's CSV file or workbook of series holds.
struct SeriesFile {
    std::vector<SeriesPointer> series;
    Message unread; ///< It names the columns of numbers that were not read, and is empty if there are none.
};

/// Reads and checks the columns series, size, shape, material, bore, outer_diameter, wall and pressure_rating. Without
/// the first, all sizes go into one series of the given name.
SeriesFile readOwnSeries(QIODevice& device, const std::string& name, std::optional<Encoding> encoding = {});

/// Does the same for a file, whose name stands in for a missing column of series.
SeriesFile loadOwnSeries(const QString& path, std::optional<Encoding> encoding = {});

} // namespace gradeline
