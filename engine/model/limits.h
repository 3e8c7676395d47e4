#pragma once

#include <cstddef>

// These limits are far above real use. Anything beyond one is refused at once. docs/formats.md lists them.
namespace gradeline::limit {

inline constexpr int projectMegabytes = 32;
inline constexpr int projectNesting = 16;
inline constexpr int projectEntries = 3'000'000;
inline constexpr int calculations = 10'000;
inline constexpr int logoMegabytes = 2;
inline constexpr int logoPixelsAcross = 8'000;
inline constexpr int sizesInSeries = 500;
inline constexpr int pumpPoints = 100;
inline constexpr int tablePoints = 2'000; ///< It applies to a profile or a rain table.
inline constexpr int pointsLength = 200'000;
inline constexpr int nameLength = 300;
inline constexpr int notesLength = 20'000;
inline constexpr std::size_t rowBytes = 65'536;
inline constexpr std::size_t columns = 1'000;
inline constexpr std::size_t linesAboveHeader = 20;
inline constexpr int workbookMegabytes = 32;
inline constexpr std::size_t unpackedMegabytes = 256;
/// It applies to parts over a megabyte. Real sheets stay under 50.
inline constexpr std::size_t packingRatio = 200;
inline constexpr std::size_t workbookTexts = 2'000'000;
inline constexpr std::size_t numberFormats = 10'000; ///< It counts the formats that the styles of a workbook use.
inline constexpr std::size_t tableValues = 10'000'000;
inline constexpr std::size_t tableCells = 100'000;
inline constexpr std::size_t tableColumns = 1'000;

} // namespace gradeline::limit
