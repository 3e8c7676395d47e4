#include "app/commands.h"

#include "app/output.h"
#include "engine/calculations/job_kind.h"
#include "engine/model/validation.h"
#include "engine/tables/table_spec.h"
#include "engine/wording/report_text.h"
#include "engine/wording/utf8.h"

namespace gradeline {

int runHelp(const Setting& setting) {
    const Formatter& formatter = setting.formatter;
    const auto entry = [&](const char* form, Text meaning) {
        return QStringList{
            formatter(Message(Text(form), {Text::tr("FILE", "in --help"), Text::tr("METHOD", "in --help"),
                                           Text::tr("FIELD", "in --help"), Text::tr("VALUE", "in --help"),
                                           Text::tr("TEXT", "in --help")})),
            formatter(meaning)};
    };

    const QList<QStringList> commands{
        entry("gradeline [%1]", Text::tr("Open the window, with a project if one is named")),
        entry("gradeline calc %2 --%3 %4 …", Text::tr("Calculate one pipe; the unknown is what is left out")),
        entry("gradeline batch %1.csv|.xlsx", Text::tr("Calculate a list of pipes, one in each row")),
        entry("gradeline line %1 --method %2", Text::tr("Design a sewer with manholes, one reach in each row")),
        entry("gradeline sheet %1.gradeline", Text::tr("Calculate every pipe of a project")),
        entry("gradeline table %2 --%3 %4 …",
              Text::tr("Make a design table; a value may be a list 1;2;5 or a range 1..10..1")),
        entry("gradeline methods [%2]", Text::tr("List the methods with their fields, units and defaults"))};

    const QList<QStringList> options{
        entry("--json", Text::tr("Write one JSON object for each calculation, in SI units")),
        entry("--pdf %1", Text::tr("Write the calculation sheet (calc, line, sheet)")),
        entry("--working yes|no", Text::tr("Whether the sheet goes on after its first page (calc, line, sheet)")),
        entry("--xlsx %1", Text::tr("Write the table of all pipes as a workbook (sheet)")),
        entry("--save %1", Text::tr("Save the calculation as a project (calc, line)")),
        entry("--view %4", Text::tr("Add a view, such as compare or long-section (calc)")),
        entry("--name, --notes, --project %5", Text::tr("Fill in the sheet; also --job-number, --client, --firm, "
                                                        "--author, --checker, --date and --revision (calc, line)")),
        entry("--waive %4", Text::tr("Mark an item as checked elsewhere, such as surge (calc, batch, line, table)")),
        entry("--method %2", Text::tr("The method for rows that do not give one (batch, line)")),
        entry("--column %5=%3",
              Text::tr("Say what a column is, with its unit after a colon: W1=diameter:mm (batch, line)")),
        entry("--ignore %5", Text::tr("Copy a column to the output without reading it (batch, line)")),
        entry("--sheet %5", Text::tr("The sheet of a workbook that holds the list (batch, line)")),
        entry("--default-units %5",
              Text::tr("The units of all columns that have none, such as m;mm;l/s;‰ (batch, line)")),
        entry("--manhole-list %1",
              Text::tr("A table of the manholes, with their levels, positions and inflows (line)")),
        entry("--manhole-sheet %5", Text::tr("The sheet of a workbook that holds the manholes, or none (line)")),
        entry("--%3 %4", Text::tr("A field for all rows that have none of their own (batch, line)")),
        entry("--output %1", Text::tr("Write to a file; for a table, .csv, .xlsx or .pdf (batch, table)")),
        entry("--output %1.dxf|.inp",
              Text::tr("The long section as DXF, or an input file for SWMM; also .csv and .xlsx (line)")),
        entry("--output %1.inp", Text::tr("The steady main as an input file for EPANET (calc)")),
        entry("--show %3,%3", Text::tr("The results that a table shows (table)")),
        entry("--per-row %3", Text::tr("A result that is the same across a row, shown once (table)")),
        entry("--preset %4", Text::tr("The layout of one of the books (table)")),
        entry("--series-file %1", Text::tr("Add your own pipe series from a CSV file or a workbook")),
        entry("--encoding %4", Text::tr("The encoding of a CSV file, if it is in doubt")),
        entry("--lang en|de|ru|fr|es|vi", Text::tr("The language")),
        entry("--decimal point|comma", Text::tr("The decimal mark of text, sheets and tables")),
        entry("--units metric|us", Text::tr("The units of results")),
        entry("--paper a4|letter", Text::tr("The size of the paper")),
        entry("--help, --version", Text::tr("Show this help, or the version"))};

    const std::string methods =
        idList(allMethods(), [](const Standard* standard) { return standard->description().id; });
    const QStringList parts{
        formatter(Text::tr("Gradeline sizes and checks one sewer or one water main.")) + '\n',
        alignedText(commands),
        alignedText(options),
        formatter(Message(Text::tr("Methods: %1"), {methods})),
        formatter(Message(Text::tr("Presets: %1"), {idList(tablePresets(), &TablePreset::id)})) + '\n',
        formatter(Text::tr("A value with a dimension carries its unit, and a point is always decimal:")),
        QStringLiteral("  gradeline calc a110 --size 500 --slope 4‰ --roughness 0.25mm --flow 118l/s\n"),
        formatter(Text::tr("Exit status: 0 calculated, also when a check fails; 1 no solution, a failed row or a file "
                           "error; 2 wrong input.")) +
            '\n'};

    printOut(parts.join(u'\n').toStdString());
    return Calculated;
}

} // namespace gradeline
