<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="vi_VN">
<context>
    <name>Text</name>
    <message>
        <source>The output could not be written. The disk may be full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name the file to read. See gradeline --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % done. Ctrl+C cancels.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) without a result.</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not known here. Choose one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text is longer than %1 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This option is not known, or lacks its value. See gradeline --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is one word too many. A value with a space needs quotation marks, as in &quot;118 l/s&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is given twice.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enter a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This command has no such option. See gradeline --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FILE</source>
        <comment>in --help</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>METHOD</source>
        <comment>in --help</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FIELD</source>
        <comment>in --help</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>VALUE</source>
        <comment>in --help</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TEXT</source>
        <comment>in --help</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open the window, with a project if one is named</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculate one pipe; the unknown is what is left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculate a list of pipes, one in each row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculate every pipe of a project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Make a design table; a value may be a list 1;2;5 or a range 1..10..1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>List the methods with their fields, units and defaults</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write one JSON object for each calculation, in SI units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write the calculation sheet (calc, sheet)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the calculation as a project (calc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a view, such as compare or long-section (calc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill in the sheet; also --author, --checker, --date and --revision (calc)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method of rows that name none (batch)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Write to a file; for a table, .csv, .xlsx or .pdf (batch, table)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The results that a table shows (table)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The layout of one of the books (table)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add your own pipe series from a CSV file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The encoding of a CSV file, if it is in doubt</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The decimal mark of text, sheets and tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The units of results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of the paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show this help, or the version</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradeline sizes and checks one sewer or one water main.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Presets: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A value with a dimension carries its unit, and a point is always decimal:</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit status: 0 calculated, also when a check fails; 1 no solution, a failed row or a file error; 2 wrong input.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The window opens one project at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no display, so the window cannot open. Here is its calculation as text; see gradeline --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is no command and no file. See gradeline --help.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs and constants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checks</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The name must end in .csv, .xlsx or .pdf.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 is longer than %2 bytes, or has a quotation mark that is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has a quotation mark that is never closed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1 has more than %2 columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such field. Did you mean %1?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No header was found in the first %1 lines. It names one field in each column, as in: size, slope [‰], flow [l/s].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1 holds “%2”, but has no heading. A decimal comma may have split a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a name and its value</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1, column %2 (%3): %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is a workbook, not a CSV file. In the spreadsheet choose Save As, then the type “CSV UTF-8”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a text file. Save it as “CSV UTF-8”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line %1, character %2 could be read as “%3” or as “%4”. Choose the encoding, or save the file as “CSV UTF-8”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file is in UTF-8, but line %1 is not. Correct that line, or choose the encoding.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows-1252 (Western Europe)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows-1251 (Cyrillic)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows-1258 (Vietnamese)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Access is denied.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot write %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cannot read %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concrete (FBS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concrete egg (FBS)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>KORSIS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ADS, metric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ADS, inch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Threaded steel (GOST 3262)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Welded steel (GOST 10704)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cast iron (GOST 9583)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plastic (MRTU 6-05-917)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glass (GOST 8894)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ductile iron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nominal bores</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are more than %1 entries.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This series has pipes of another shape.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Other</source>
        <comment>material</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cast iron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Glass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nominal size in mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outer diameter in mm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nominal size in inches</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too little is given. Add %1, or both %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The wall is so thick that it leaves no bore.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The bore must be less than the outer diameter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give the series a name of at most %1 characters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is the name of a built-in series. Choose another.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give at least one size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size %1 repeats the number or the bore of another size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FBS: size, running full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FBS: slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FBS: capacity of an egg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FBS: head loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FBS: depth from flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FBS: flow from depth in an egg</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FBS: section values</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>KORSIS example 1: size for 25 l/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>KORSIS example 2: size for 160 l/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>KORSIS example 3: flow from fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manning: flow from depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manning: depth from flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manning: an inch size, half full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ayadi: case study</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shevelev example 1: threaded steel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shevelev example 2: welded steel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shevelev example 2: its economic size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shevelev example 3: new cast iron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shevelev example 4: ductile iron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shevelev example 5: plastic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shevelev example 5: its economic size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shevelev example 6: glass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why a pipe carries most before it is full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Near the crown, a little more depth adds much wall but hardly any area, so friction gains on the flow. Try it: raise the fill ratio. At which fill is the flow greatest, and by how much does it beat the full pipe?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Why eggs stay clean at low flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The narrow invert of an egg keeps a small flow deep, which gives it more velocity and more shear on the wall. Try it: raise the flow. From which flow is the circle of the same area the faster one?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The zones of the Moody chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In laminar flow the friction factor depends only on the Reynolds number, in fully rough flow only on the roughness, and between them on both. Try it: double the velocity again and again. From which velocity does the factor hardly change any more?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What happens at Fr = 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At critical depth a flow has the least energy that can carry it, and a small change of energy moves the surface far. Try it: steepen the slope. At which slope does the operating point pass the nose of the curve?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This entry is missing, not known or of the wrong kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project is damaged at %1. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculation %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Author</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checker</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Revision</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is nested more than %1 levels deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The project is cut off or damaged near line %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It is not a Gradeline project.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It was saved by a newer Gradeline, in format version %1. Update the program to open it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>fails a check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>economic range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>outside the formula’s range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reach</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standard</source>
        <comment>other names of a CSV column, between bars</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>name|pipe|section</source>
        <comment>other names of a CSV column, between bars</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>DN|nominal size|nominal diameter</source>
        <comment>other names of a CSV column, between bars</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>diameter|inner diameter|internal diameter</source>
        <comment>other names of a CSV column, between bars</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Q|flow rate|discharge</source>
        <comment>other names of a CSV column, between bars</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>invert slope|grade</source>
        <comment>other names of a CSV column, between bars</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>h/d|filling</source>
        <comment>other names of a CSV column, between bars</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>water depth</source>
        <comment>other names of a CSV column, between bars</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>flow velocity|speed</source>
        <comment>other names of a CSV column, between bars</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>k|kb|ks|operational roughness|equivalent roughness</source>
        <comment>other names of a CSV column, between bars</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>These columns are no fields, and are only carried through: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The file has no column “method”. Add one, or give --method.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook could not be built in the folder for temporary files. Its disk may be full.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The comma in “%1” could part a list or mark decimals. Use semicolons for a list and points for decimals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no series of this shape. Give %1 instead.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a range of the form FROM..TO..STEP.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table would have more than %1 cells or %2 columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FBS: full pipes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FBS: partial fill by depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FBS: partial fill by flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>KORSIS: one size by fill and slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ADS: capacity by size and slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ayadi: gradient by velocity and size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shevelev: velocity and 1000i</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ductile iron: gradient by flow and size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give at least one field a list or a range, as in --slope 1..10..1‰.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it could mean %2 or %3. Write it without a thousands mark, or with more or fewer decimals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is too large or too small a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” needs a unit, one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a point of flow and head, such as 50 l/s: 35 m.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a fitting with a count, such as gate-valve:2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This field takes a plain number, without “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1” is not a unit of this field. Use one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method %1 has no such field.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metric</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>US customary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>“%1”</source>
        <comment>the name of a field in a sentence</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surcharged</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 % from Colebrook</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) failed</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>All checks pass</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 (%3).</source>
        <comment>a check, its comparison and its source</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Taken from secondary sources.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The equations have no solution for these values. Check their units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gravity sewers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure mains</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Entrance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exit</source>
        <comment>of a pipe</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gate valve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Swing check valve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Globe valve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle valve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90° bend, short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90° bend, medium</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>90° bend, long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>45° bend</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tee, through</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tee, branch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pipe series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height of the section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Required bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>d_req</source>
        <comment>symbol</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Material</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solve for</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kinematic viscosity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Density</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceleration of gravity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A</source>
        <comment>symbol of the flow area</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Friction factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hydraulic gradient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>J</source>
        <comment>symbol of the hydraulic gradient</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Head loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>h_L</source>
        <comment>symbol of the head loss</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local loss coefficients</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>k</source>
        <comment>symbol of the roughness</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manning’s n</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strickler’s K</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hazen-Williams C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roughness for Colebrook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deviation from Colebrook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance from the inlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>S</source>
        <comment>symbol of the invert slope</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invert level at the inlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invert level at the outlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Upper fill ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Q/Q_v</source>
        <comment>symbol: flow over full-bore flow</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Velocity ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>v/v_v</source>
        <comment>symbol: velocity over full-bore velocity</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Area ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A/A_v</source>
        <comment>symbol: area over full-bore area</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Perimeter ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P/P_v</source>
        <comment>symbol: wetted over full perimeter</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Radius ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R/R_v</source>
        <comment>symbol: hydraulic radius over its full-bore value</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full-bore flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Q_v</source>
        <comment>symbol of the full-bore flow</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full-bore velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>v_v</source>
        <comment>symbol of the full-bore velocity</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full-bore area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A_v</source>
        <comment>symbol of the full-bore area</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full-bore hydraulic radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>R_v</source>
        <comment>symbol of the full-bore hydraulic radius</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wetted perimeter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>P</source>
        <comment>symbol of the wetted perimeter</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hydraulic radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Top width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Froude number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Critical depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>h_c</source>
        <comment>symbol of the critical depth</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specific energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wall shear stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dry-weather flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dry-weather fill ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dry-weather velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dry-weather shear stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth at the outlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth of a fast inflow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Depth at the inlet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance to the jump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sewer system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest flow ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest fill ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least fill ratio</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least velocity at h/d = 1/5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest slope</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least shear stress</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fittings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sum of all local losses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Local head loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Static lift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Total head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure loss</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hydraulic power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shaft power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Velocity correction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Specific resistance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pump curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pump efficiency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Distance to the high point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height of the high point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure head at the high point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Closure time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Elastic modulus</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wall thickness for surge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wave speed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surge head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Economic factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ϑ</source>
        <comment>symbol of the economic factor</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Price of a kWh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy unevenness factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payback in years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pipe cost coefficient</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Economic limit flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is not a finite number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This method has formulas only for: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be greater than zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It cannot be negative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flow or a head of the pump is negative or far too large.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give at least three points with different flows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either %1 or %2, not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Leave this out: it is what is solved for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This field does not take a value of this kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Kind of sewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manholes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hydraulic diameter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slope taken by friction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A 110 gives no roughness for a collector above DN 1000 with standard manholes. Choose formed-on or special ones.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A 110 takes no roughness below %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The book’s tables stop at %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula is for turbulent flow, but the Reynolds number is only %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ATV-DVWK-A 110</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Germany</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The full pipe follows Prandtl-Colebrook, and the part-full pipe follows Franke. The book’s tables run from 0.4 to 100 ‰ and stop at 12 m/s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The operational roughness covers the wall, joints, laterals, misalignment and manholes. It does not cover undersized bores, junction structures, or the inlet, outlet and bends of throttles and siphons. For the individual concept, type a wall roughness of at least 0.1 mm and give the local loss coefficients and the length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A flow above the full-bore flow counts as surcharge. The limits for capacity (90 %) and for deposits (Macke) are from secondary sources.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The operational roughness, or the wall roughness under the individual concept.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Collector</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transport sewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Masonry or cast in place</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Throttle, siphon or relining</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard</source>
        <comment>manholes</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Formed-on</source>
        <comment>manholes</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Special</source>
        <comment>manholes</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For the individual concept: the sum over the reach, whose length is then needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This is needed together with %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A 110, secondary source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Macke, secondary source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resistance of the nominal size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore correction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradient without δ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow is fully rough.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ayadi</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Algeria and French practice</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explicit formulas for pumping mains, J = r·Q²·δ·E, for a roughness of 0.1, 1 or 2 mm. They were made for water at 0 °C, 0.4 to 2.4 m/s and 80 to 1000 mm; other water is served by similarity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For 0.1 mm the paper’s annex prints r·Q²·E without δ; that figure is shown here as the gradient without δ. From 700 mm the annex also keeps the low-speed formula above 1 m/s, which Gradeline does not.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper claims to be within 1 % of Colebrook. In its own range it is up to 5.4 % below and 2 % above, and below is the unsafe side. The deviation is shown with every result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Friction factor at Re = 4000</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At a Reynolds number of %1 the flow is between laminar and turbulent, and the loss is uncertain.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Colebrook-White</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>international</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Darcy-Weisbach with the Colebrook-White friction factor, solved exactly, with the constant 3.71. The flow is laminar up to a Reynolds number of 2000 and turbulent from 4000; between them the factor is interpolated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Pont-à-Mousson tables for ductile iron take the nominal size as the bore, and a roughness of 0.03 or 0.1 mm. The design value with a cement lining is 0.1 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ductile iron, new</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ductile iron, design value</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The series “%1” has no size %2. The nearest is %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Circle</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Egg 2:3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mouth 2:1.5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By series and size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The inner diameter, or the width of an egg or mouth section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By bore</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By outer diameter and wall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>water at 10 °C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sewage at 20 °C</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left empty, it is the value that the method’s tables were made with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used only for the deviation from Colebrook. Left empty, it suits the material.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number such as 75 is probably Strickler’s K, which is 1/n.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give both %1 and %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The roughness is half the bore or more. It was probably meant in millimetres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even the smoothest pipe carries less than this. Check the measurement and its units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Even the roughest pipe carries more than this. Check the measurement and its units.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula was made for %1 to %2, and is used here at %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A velocity of %1 is hardly met in a pipe. Check the units of the inputs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is the smallest size of the series that meets the limits.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found by iteration; the steps below confirm it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Water</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules and limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Options of the method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the pipe series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight of the energy cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bore of the next size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit flow at a factor of 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The economic size needs a pipe from a series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The book gives limit flows for its welded steel, cast iron and plastic series only. For this series, give your own costs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the book’s table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fall is %1 more than the losses. Without a throttle the flow will be greater.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pressure line is %1 below the high point. Air will gather there, and the water column may part.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The surge needs this, and the pipe does not give it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure with surge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure without surge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Close more slowly, lower the velocity, or take a stronger pipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a larger pipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The book gives no economic limit flow for this size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is left to find. Leave out %1 or %2, or solve for the roughness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Too little is given. Add %1 or %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No flow has this loss in this pipe. Check its unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula has a step here: the nearest flow gives %1 instead of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pump cannot lift the water: it gives %1 at no flow, and the static lift is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pump’s curve does not meet the curve of the main. Add points at higher flows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The duty point lies outside the given points of the pump’s curve.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method has formulas for a few roughnesses only: the nearest gives %1 instead of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow is laminar, so the loss does not depend on the roughness.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To choose a size, give at least one of %1, %2 and %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No size is large enough: even %1 does not meet the limits. Allow more, or take another series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>own limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Economic size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shevelev’s limit flows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>own costs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fittings and lift</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizing and economy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High point and surge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Friction and local losses together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three or more points of flow and head, as in 0 l/s: 40 m; 50 l/s: 35 m; 100 l/s: 20 m</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>remote areas and islands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>average</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>lowlands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>b in the cost per metre, b₀ + b·d^α, in the currency of the energy price. α is 1.4 for steel, 1.6 for iron and 1.95 for plastic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From my own costs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added to the coefficients of the fittings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The water level at the outlet above that at the inlet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By economic factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above the water level at the inlet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give it to estimate the surge; 0 is a sudden stop.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>steel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ductile iron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cast iron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left empty, it follows the pipe series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duty point of a pump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Head of the pump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Velocity in the book’s water</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SP 32.13330, secondary source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TCVN 7957:2023, secondary source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>French instruction of 1977, secondary source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ten States Standards, secondary source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NBR 9649, secondary source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Those of the method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SP 32.13330 (Russia)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>TCVN 7957 (Vietnam)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Instruction of 1977 (France)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ten States (USA)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tractive force (Latin America)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above a fill ratio of %1 the pipe may close up, and steady flow is not assured.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This flow can run at two fill ratios, %1 and %2, and the pipe may close up.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow is near critical (Froude number %1), so its surface will be wavy and unsteady.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow is fast enough to take in air, and will run deeper than calculated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pipe is surcharged: it passes this flow only under pressure, at a gradient of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A fast inflow is shallower than the critical depth, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A hydraulic jump forms %1 from the inlet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The water backs up to the crown, so part or all of the reach runs under pressure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take a smaller pipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay the pipe at %1 or flatter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Take %1, or lay the pipe at %2 or steeper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lay the pipe at %1 or steeper.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Above a slope of 1:5 the length in plan is more than 2 % shorter than the pipe. Use the length along the pipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least velocity half full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least full-bore velocity at n = 0.013</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Freedom from deposits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your own limit. Left empty, the design rules decide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outlet must lie below the inlet, by less than the length.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The water cannot be deeper than the pipe, which is %1 high.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The pipe is too flat and too small for turbulent flow, so the formula does not apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No slope is steep enough for this flow. Take a larger pipe or a greater fill.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No size is large enough: even %1 does not meet the limits. Take a steeper slope or another series.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no series of this shape, so the width is rounded up to a step of 50 mm.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Along the reach</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fall of the invert, in ‰, in % or as 1:250.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The depth over the height of the section, from 0 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The flow over the full-bore flow.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Foul</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Combined</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not considered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free outfall</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The water level above the invert at the outlet. It may be above the crown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>If it is given, this flow has to keep the sewer clean, and the main flow has to fit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only for supercritical inflow, as below a steep reach or a gate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>peak flow of the section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Angle to the surface, in radians</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dry-weather hydraulic radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dry-weather flow area</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Found by iteration with the same formulas.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the section at that fill.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The gradient at which the full-bore formula gives this velocity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>By integrating the equation of gradually varied flow along the reach.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>new plastic or steel (140 to 150)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>new cast iron (130 to 140)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>concrete or cement lining (120 to 140), galvanised steel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>clay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cast iron after 20 years</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hazen-Williams</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>USA and Latin America</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An empirical formula for cold water in pipes of usual size. It takes no account of the viscosity, so the temperature changes only the comparison with Colebrook.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Location</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The formula was made for circular pipes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Linear between 1, 1.07, 1.13, 1.19, 1.24 and 1.25 at fill ratios of 0.3 to 0.8.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Russia</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yu. V. Voronov and E. A. Pugachev, hydraulic tables for KORSIS pipes, Polyplastic Group</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For corrugated polyethylene sewers: the Blasius formula for smooth pipes, with a factor that grows with the fill. Sizes are outer diameters, and the limits go by them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The book’s text states a viscosity of 1.03 mm²/s (20 °C), but its tables are 3.5 % lower and fit 1.31 mm²/s. Gradeline follows the tables, which is also the safe side; the other value is offered under Water. At a fill ratio of 0.1 the tables are a further 1 % low, because they round the hydraulic radius down.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a street</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within a block</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>KORSIS tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below %1 the book does not calculate a reach: it takes the least size at its least slope, whatever the velocity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lechapt-Calmon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>France</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power laws fitted to Colebrook for eight roughnesses, for 0.4 to 2 m/s and water at 10 °C; other water is served by similarity. They are up to 9 % below Colebrook, which is the unsafe side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponent of the radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>n varies with the fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Conveyance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>n at this fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polyethylene, smooth-lined (N-12)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polyethylene, corrugated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vitrified clay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Iron or steel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrugated metal, annular</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrugated metal, paved invert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrugated metal, fully paved</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Corrugated metal, helical</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spiral-rib metal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The note gives no n for this material at this size, so that of its largest size is used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The n of helical pipe needs fully developed spiral flow. Part full, the pipe is rougher.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Storm sewers are usually designed for %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spain and the Americas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Manning’s formula, exact in either system of units. Give a material, whose n may follow the size, or type n or Strickler’s K. Camp’s curve, as fitted by Enfinger and Schutzbach (2020), lets n vary with the fill.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The note’s tables round the exponent 2/3 to 0.67, which puts them up to 1.3 % off. Gradeline takes 2/3; set the exponent to 0.67 under the options to get the printed metric figures.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>French practice usually takes 70, and at most 90.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A number such as 0.013 is probably Manning’s n, which is 1/K.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as in the printed tables</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes, after Camp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ADS note 2.109</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exponent of the full-bore radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pavlovsky</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Russia and Vietnam</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>N. N. Pavlovsky’s formula, as in the sewer tables of A. A. and N. A. Lukinykh</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chézy’s formula with Pavlovsky’s coefficient, whose exponent depends on the roughness and the hydraulic radius. The Lukinykh tables take n = 0.014. Choose SP 32.13330 or TCVN 7957 under the rules to check fill and velocity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name a method: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ageing factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradient times 1000</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Friction factor without ageing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used steel or cast iron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New steel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New cast iron</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Asbestos cement or polymer lining</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressed concrete or sprayed mortar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spun concrete or spun mortar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shevelev</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vietnam and Russia</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shevelev’s formulas for water mains, by material, also given the book’s way as h = S₀·δ·L·Q². The tables run from about 0.2 to 3 m/s. The bores of the metal series already lose 1 mm to deposits below DN 300; the ageing factor is for badly encrusted pipe.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For used metal the gradient drops by 0.3 % at 1.2 m/s, where the formula changes. If two flows have the same loss, Gradeline gives the lower. For plastic the book’s equation 26 has a stray root sign, and its equation 34 repeats a denominator; Gradeline follows the tables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The economic size is the smallest whose limit flow is not exceeded. Give the economic factor, or your own costs and the pump efficiency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m/m</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mm/m</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m/km</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ft/ft</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mm</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cm</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>km</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ft</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m²</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ft²</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m³/s</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>l/s</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m³/h</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m³/d</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>l/min</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cfs</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>gpm</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mgd</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m/s</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ft/s</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m/s²</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>m²/s</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mm²/s</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>ft²/s</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kg/m³</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>min</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pa</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kPa</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>bar</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MPa</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>GPa</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>W</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>kW</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>s²/m⁶</source>
        <comment>unit</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pressure head</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This view needs a value for %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High point: low pressure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>High point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Levels are above the water at the inlet. All local losses are taken at the inlet, which is the safe side.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Given points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System curve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To add a pump’s curve, solve for the duty point of a pump.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An estimate after Joukowsky and Michaud, from secondary sources. It does not replace a transient analysis.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Roughness assumed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Would choose</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Difference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equivalent roughness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>smooth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (outside its range)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The highest result is %1 above the lowest. The equivalent values give the same flow at the operating point.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes are chosen by the limits that you gave, or else for the present gradient.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ratio to the full pipe</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Curves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flow and velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also area and radius</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unstable zone</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same flow and slope in three sections of equal area.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Franke</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Camp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Subcritical flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Supercritical flow</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invert</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Water surface</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Water surface or pressure line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invert and crown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal depth</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hydraulic jump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The outlet is taken as a free outfall. Give a depth at the outlet to see backwater.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative roughness k/d</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laminar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fully rough from here</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Transition</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This pipe, k = %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For a sewer, the diameter is four times the hydraulic radius.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Operating point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Level</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Range</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no pipe series of this shape. You can enter one of your own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Partial fill</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nomogram</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Moody chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grade lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System and pump</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surge</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep an input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Three shapes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four fill laws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running full</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A project holds at most %1 calculations. Use “gradeline batch” for longer lists.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>passed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Further results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hydraulic calculation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Notes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Summary of the calculations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No.</source>
        <comment>number in a list</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The logo must be a PNG or JPEG picture of at most %1 pixels across.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculated by (date, signature)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Checked by (date, signature)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The numbers put in are in metres, seconds and kilograms, and slopes are plain ratios.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working</source>
        <comment>the steps of a calculation</comment>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The series “%1” is used by a calculation, so it cannot be removed or renamed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There are two series named “%1”.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design table: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Reset the zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copy the chart</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the chart…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click to take a point; scroll to zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Drag the operating point; scroll to zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fill slider</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give this another way</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Add a fitting…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usual values (Alt+Down)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writing the pages…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The printer could not be started.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Language of the sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set up the sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All sheets of the project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the day of printing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Logo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This calculation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Charts and tables to print</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detect</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard of rows that name none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import a list of pipes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with an error will be left out:</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %n row(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Own pipe series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New series</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Import from CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sizes are named by</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give each size its bore, or its outer diameter and wall. A CSV file has the same columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Click a cell to open it as a calculation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV with decimal points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>CSV with decimal commas</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout of a book</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Down</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Across</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values between semicolons, or ranges as from..to..step. Sizes need no step.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The answer and the velocity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Calculations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Add a calculation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move u&amp;p</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Move do&amp;wn</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose what to solve for, and fill in the other fields. Every keystroke updates the result.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A unit may be typed with the number, as in 425 m3/h or 1:250. The arrow keys step a number, and Alt+Down lists its usual values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The button with two arrows gives a thing another way, such as a pipe by its bore, or a depth in place of a fill ratio.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In a chart, the wheel or + and − zoom, dragging or the arrow keys pan, and 0 resets. A click in a nomogram or in the list of sizes takes that size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tab moves through the form, F6 through the views, and Ctrl+Z undoes any change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Using the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fields</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A design assistant for one sewer or one water main. The engineer who signs a sheet answers for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, without any warranty. Made with Qt, QCustomPlot, Boost and libxlsxwriter.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The translations are model-made and not yet reviewed by native speakers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no result to print. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Laying out the sheets…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Calculation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Help for this panel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;About Gradeline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Import a list of pipes…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set up the s&amp;heet…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export as PDF…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Whole project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy the results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Paste a list of pipes…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own pipe &amp;series…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next calculation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pre&amp;vious calculation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design &amp;table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Next view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Previous view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the s&amp;tandard</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the &amp;unknown</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Go to the &amp;first number</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the &amp;books</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Number format</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the language</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal point (1.5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal comma (1,5)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As the system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Light</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradeline project</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unsaved work could not be copied for recovery. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gradeline was not closed properly. Your unsaved work is back; save it to keep it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nothing is checked yet. Limits can be set in the lower part of the form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation type="unfinished">
            <numerusform></numerusform>
        </translation>
    </message>
    <message>
        <source>Views</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
