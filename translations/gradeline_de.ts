<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE">
<context>
    <name>Text</name>
    <message>
        <source>The output could not be written. The disk may be full.</source>
        <translation>Die Ausgabe konnte nicht geschrieben werden. Der Datenträger ist möglicherweise voll.</translation>
    </message>
    <message>
        <source>Name the file to read. See gradeline --help.</source>
        <translation>Geben Sie die zu lesende Datei an. Siehe gradeline --help.</translation>
    </message>
    <message>
        <source>%1 % done. Ctrl+C cancels.</source>
        <translation>%1 % erledigt. Strg+C bricht ab.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) without a result.</source>
        <translation>
            <numerusform>%n Zeile ohne Ergebnis.</numerusform>
            <numerusform>%n Zeilen ohne Ergebnis.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not known here. Choose one of: %2.</source>
        <translation>„%1“ ist hier unbekannt. Zur Wahl stehen: %2.</translation>
    </message>
    <message>
        <source>The text is longer than %1 characters.</source>
        <translation>Der Text ist länger als %1 Zeichen.</translation>
    </message>
    <message>
        <source>This option is not known, or has no value. See gradeline --help.</source>
        <translation>Diese Option ist unbekannt, oder ihr Wert fehlt. Siehe gradeline --help.</translation>
    </message>
    <message>
        <source>“%1” was not expected here. A value with a space needs quotation marks, as in &quot;118 l/s&quot;.</source>
        <translation>„%1“ ist ein Wort zu viel. Ein Wert mit Leerzeichen braucht Anführungszeichen, etwa &quot;118 l/s&quot;.</translation>
    </message>
    <message>
        <source>This is given twice.</source>
        <translation>Dies ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>Enter a value.</source>
        <translation>Geben Sie einen Wert ein.</translation>
    </message>
    <message>
        <source>This command has no such option. See gradeline --help.</source>
        <translation>Dieser Befehl hat keine solche Option. Siehe gradeline --help.</translation>
    </message>
    <message>
        <source>FILE</source>
        <comment>in --help</comment>
        <translation>DATEI</translation>
    </message>
    <message>
        <source>METHOD</source>
        <comment>in --help</comment>
        <translation>VERFAHREN</translation>
    </message>
    <message>
        <source>FIELD</source>
        <comment>in --help</comment>
        <translation>FELD</translation>
    </message>
    <message>
        <source>VALUE</source>
        <comment>in --help</comment>
        <translation>WERT</translation>
    </message>
    <message>
        <source>TEXT</source>
        <comment>in --help</comment>
        <translation>TEXT</translation>
    </message>
    <message>
        <source>Open the window, with a project if one is named</source>
        <translation>Das Fenster öffnen, gegebenenfalls mit dem genannten Projekt</translation>
    </message>
    <message>
        <source>Calculate one pipe; the unknown is what is left out</source>
        <translation>Ein Rohr berechnen; gesucht ist, was weggelassen wird</translation>
    </message>
    <message>
        <source>Calculate a list of pipes, one in each row</source>
        <translation>Eine Rohrliste berechnen, ein Rohr je Zeile</translation>
    </message>
    <message>
        <source>Calculate every pipe of a project</source>
        <translation>Alle Rohre eines Projekts berechnen</translation>
    </message>
    <message>
        <source>Make a design table; a value may be a list 1;2;5 or a range 1..10..1</source>
        <translation>Eine Bemessungstabelle erstellen; ein Wert darf eine Liste 1;2;5 oder ein Bereich 1..10..1 sein</translation>
    </message>
    <message>
        <source>List the methods with their fields, units and defaults</source>
        <translation>Die Verfahren mit Feldern, Einheiten und Vorgaben auflisten</translation>
    </message>
    <message>
        <source>Write one JSON object for each calculation, in SI units</source>
        <translation>Je Berechnung ein JSON-Objekt in SI-Einheiten ausgeben</translation>
    </message>
    <message>
        <source>Write the calculation sheet (calc, line, sheet)</source>
        <translation>Das Berechnungsblatt schreiben (calc, line, sheet)</translation>
    </message>
    <message>
        <source>Save the calculation as a project (calc, line)</source>
        <translation>Die Berechnung als Projekt speichern (calc, line)</translation>
    </message>
    <message>
        <source>Add a view, such as compare or long-section (calc)</source>
        <translation>Eine Ansicht hinzufügen, etwa compare oder long-section (calc)</translation>
    </message>
    <message>
        <source>The method for rows that do not give one (batch, line)</source>
        <translation>Das Verfahren für Zeilen, die keines nennen (batch, line)</translation>
    </message>
    <message>
        <source>Write to a file; for a table, .csv, .xlsx or .pdf (batch, table)</source>
        <translation>In eine Datei schreiben; für Tabellen .csv, .xlsx oder .pdf (batch, table)</translation>
    </message>
    <message>
        <source>The results that a table shows (table)</source>
        <translation>Die Ergebnisse, die eine Tabelle zeigt (table)</translation>
    </message>
    <message>
        <source>The layout of one of the books (table)</source>
        <translation>Der Aufbau eines der Tabellenwerke (table)</translation>
    </message>
    <message>
        <source>The encoding of a CSV file, if it is in doubt</source>
        <translation>Die Kodierung einer CSV-Datei, falls sie unklar ist</translation>
    </message>
    <message>
        <source>The language</source>
        <translation>Die Sprache</translation>
    </message>
    <message>
        <source>The decimal mark of text, sheets and tables</source>
        <translation>Das Dezimalzeichen in Text, Blättern und Tabellen</translation>
    </message>
    <message>
        <source>The units of results</source>
        <translation>Die Einheiten der Ergebnisse</translation>
    </message>
    <message>
        <source>The size of the paper</source>
        <translation>Das Papierformat</translation>
    </message>
    <message>
        <source>Show this help, or the version</source>
        <translation>Diese Hilfe oder die Version anzeigen</translation>
    </message>
    <message>
        <source>Gradeline sizes and checks one sewer or one water main.</source>
        <translation>Gradeline bemisst einen Kanal oder eine Druckrohrleitung und führt die Nachweise.</translation>
    </message>
    <message>
        <source>Methods: %1</source>
        <translation>Verfahren: %1</translation>
    </message>
    <message>
        <source>Presets: %1</source>
        <translation>Vorlagen: %1</translation>
    </message>
    <message>
        <source>A value with a dimension carries its unit, and a point is always decimal:</source>
        <translation>Ein dimensionsbehafteter Wert trägt seine Einheit, und ein Punkt ist immer ein Dezimalzeichen:</translation>
    </message>
    <message>
        <source>Exit status: 0 calculated, also when a check fails; 1 no solution, a failed row or a file error; 2 wrong input.</source>
        <translation>Rückgabewert: 0 berechnet, auch bei nicht erfülltem Nachweis; 1 keine Lösung, fehlerhafte Zeile oder Dateifehler; 2 falsche Eingabe.</translation>
    </message>
    <message>
        <source>The window opens one project at a time.</source>
        <translation>Das Fenster öffnet jeweils nur ein Projekt.</translation>
    </message>
    <message>
        <source>There is no display, so the window cannot open. Here is its calculation as text; see gradeline --help.</source>
        <translation>Ohne grafische Anzeige lässt sich das Fenster nicht öffnen. Hier ist seine Berechnung als Text; siehe gradeline --help.</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file. See gradeline --help.</source>
        <translation>„%1“ ist weder ein Befehl noch eine Datei. Siehe gradeline --help.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Vorgabe: %1.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeigen</translation>
    </message>
    <message>
        <source>Inputs and constants</source>
        <translation>Eingaben und Konstanten</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Nachweise</translation>
    </message>
    <message>
        <source>The name must end in .csv, .xlsx or .pdf.</source>
        <translation>Der Name muss auf .csv, .xlsx oder .pdf enden.</translation>
    </message>
    <message>
        <source>Line %1 has more than %2 columns.</source>
        <translation>Zeile %1 hat mehr als %2 Spalten.</translation>
    </message>
    <message>
        <source>There is no such field. Did you mean %1?</source>
        <translation>Dieses Feld gibt es nicht. Meinten Sie %1?</translation>
    </message>
    <message>
        <source>No header was found in the first %1 lines. It names one field in each column, as in: size, slope [‰], flow [l/s].</source>
        <translation>In den ersten %1 Zeilen wurde keine Kopfzeile gefunden. Sie nennt je Spalte ein Feld, etwa: Nennweite; Gefälle [‰]; Durchfluss [l/s].</translation>
    </message>
    <message>
        <source>Column %1 holds “%2”, but has no heading. A decimal comma may have split a number.</source>
        <translation>Spalte %1 enthält „%2“, hat aber keine Überschrift. Vielleicht hat ein Dezimalkomma eine Zahl geteilt.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a name and its value</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Line %1, column %2 (%3): %4</source>
        <translation>Zeile %1, Spalte %2 (%3): %4</translation>
    </message>
    <message>
        <source>This is not a text file. Save it as “CSV UTF-8”.</source>
        <translation>Dies ist keine Textdatei. Speichern Sie sie als „CSV UTF-8“.</translation>
    </message>
    <message>
        <source>Line %1, character %2 could be read as “%3” or as “%4”. Choose the encoding, or save the file as “CSV UTF-8”.</source>
        <translation>Zeile %1, Zeichen %2 lässt sich als „%3“ oder als „%4“ lesen. Wählen Sie die Kodierung, oder speichern Sie die Datei als „CSV UTF-8“.</translation>
    </message>
    <message>
        <source>The file is in UTF-8, but line %1 is not. Correct that line, or choose the encoding.</source>
        <translation>Die Datei ist in UTF-8 kodiert, Zeile %1 aber nicht. Korrigieren Sie die Zeile, oder wählen Sie die Kodierung.</translation>
    </message>
    <message>
        <source>Windows-1252 (Western Europe)</source>
        <translation>Windows-1252 (Westeuropa)</translation>
    </message>
    <message>
        <source>Windows-1251 (Cyrillic)</source>
        <translation>Windows-1251 (Kyrillisch)</translation>
    </message>
    <message>
        <source>Windows-1258 (Vietnamese)</source>
        <translation>Windows-1258 (Vietnamesisch)</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Es handelt sich um einen Ordner.</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>Der Ordner existiert nicht.</translation>
    </message>
    <message>
        <source>Access is denied.</source>
        <translation>Der Zugriff wurde verweigert.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>Der Datenträger ist voll.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>Es ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>Cannot write %1. %2</source>
        <translation>%1 kann nicht geschrieben werden. %2</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Die Datei existiert nicht.</translation>
    </message>
    <message>
        <source>Cannot read %1. %2</source>
        <translation>%1 kann nicht gelesen werden. %2</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>Die Datei ist größer als %1 MB.</translation>
    </message>
    <message>
        <source>Concrete (FBS)</source>
        <translation>Beton (FBS)</translation>
    </message>
    <message>
        <source>Concrete egg (FBS)</source>
        <translation>Beton, Eiprofil (FBS)</translation>
    </message>
    <message>
        <source>KORSIS</source>
        <translation>KORSIS</translation>
    </message>
    <message>
        <source>ADS, metric</source>
        <translation>ADS, metrisch</translation>
    </message>
    <message>
        <source>ADS, inch</source>
        <translation>ADS, Zoll</translation>
    </message>
    <message>
        <source>Threaded steel (GOST 3262)</source>
        <translation>Stahl-Gewinderohr (GOST 3262)</translation>
    </message>
    <message>
        <source>Welded steel (GOST 10704)</source>
        <translation>Stahl, geschweißt (GOST 10704)</translation>
    </message>
    <message>
        <source>Cast iron (GOST 9583)</source>
        <translation>Grauguss (GOST 9583)</translation>
    </message>
    <message>
        <source>Plastic (MRTU 6-05-917)</source>
        <translation>Kunststoff (MRTU 6-05-917)</translation>
    </message>
    <message>
        <source>Glass (GOST 8894)</source>
        <translation>Glas (GOST 8894)</translation>
    </message>
    <message>
        <source>Ductile iron</source>
        <translation>Duktiles Gusseisen</translation>
    </message>
    <message>
        <source>Nominal diameters</source>
        <translation>Nennweiten</translation>
    </message>
    <message>
        <source>There are more than %1 entries.</source>
        <translation>Es sind mehr als %1 Einträge.</translation>
    </message>
    <message>
        <source>This series has pipes of another shape.</source>
        <translation>Die Rohre dieser Reihe haben ein anderes Profil.</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>material</comment>
        <translation>Sonstiger</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Beton</translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation>Kunststoff</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Stahl</translation>
    </message>
    <message>
        <source>Cast iron</source>
        <translation>Grauguss</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>Glas</translation>
    </message>
    <message>
        <source>Nominal size in mm</source>
        <translation>Nennweite in mm</translation>
    </message>
    <message>
        <source>Outer diameter in mm</source>
        <translation>Außendurchmesser in mm</translation>
    </message>
    <message>
        <source>Nominal size in inches</source>
        <translation>Nennweite in Zoll</translation>
    </message>
    <message>
        <source>An input is missing. Add %1, or both %2 and %3.</source>
        <translation>Es fehlen Angaben. Ergänzen Sie %1 oder sowohl %2 als auch %3.</translation>
    </message>
    <message>
        <source>The wall is too thick for this outer diameter.</source>
        <translation>Die Wand ist so dick, dass keine lichte Weite bleibt.</translation>
    </message>
    <message>
        <source>The internal diameter must be less than the outer diameter.</source>
        <translation>Der Innendurchmesser muss kleiner sein als der Außendurchmesser.</translation>
    </message>
    <message>
        <source>Give the series a name of at most %1 characters.</source>
        <translation>Geben Sie der Reihe einen Namen mit höchstens %1 Zeichen.</translation>
    </message>
    <message>
        <source>“%1” is the name of a built-in series. Choose another.</source>
        <translation>„%1“ ist der Name einer mitgelieferten Reihe. Wählen Sie einen anderen.</translation>
    </message>
    <message>
        <source>Give at least one size.</source>
        <translation>Geben Sie mindestens eine Nennweite an.</translation>
    </message>
    <message>
        <source>Size %1 repeats the number or the internal diameter of another size.</source>
        <translation>Nennweite %1 wiederholt die Zahl oder den Innendurchmesser einer anderen.</translation>
    </message>
    <message>
        <source>FBS: size, running full</source>
        <translation>FBS: Nennweite bei Vollfüllung</translation>
    </message>
    <message>
        <source>FBS: slope</source>
        <translation>FBS: Gefälle</translation>
    </message>
    <message>
        <source>FBS: capacity of an egg</source>
        <translation>FBS: Abflussvermögen eines Eiprofils</translation>
    </message>
    <message>
        <source>FBS: head loss</source>
        <translation>FBS: Energiehöhenverlust</translation>
    </message>
    <message>
        <source>FBS: depth from flow</source>
        <translation>FBS: Füllhöhe aus Durchfluss</translation>
    </message>
    <message>
        <source>FBS: flow from depth in an egg</source>
        <translation>FBS: Durchfluss aus Füllhöhe im Eiprofil</translation>
    </message>
    <message>
        <source>FBS: section values</source>
        <translation>FBS: Querschnittswerte</translation>
    </message>
    <message>
        <source>KORSIS example 1: size for 25 l/s</source>
        <translation>KORSIS, Beispiel 1: Nennweite für 25 l/s</translation>
    </message>
    <message>
        <source>KORSIS example 2: size for 160 l/s</source>
        <translation>KORSIS, Beispiel 2: Nennweite für 160 l/s</translation>
    </message>
    <message>
        <source>KORSIS example 3: flow from fill</source>
        <translation>KORSIS, Beispiel 3: Durchfluss aus Füllung</translation>
    </message>
    <message>
        <source>Manning: flow from depth</source>
        <translation>Manning: Durchfluss aus Füllhöhe</translation>
    </message>
    <message>
        <source>Manning: depth from flow</source>
        <translation>Manning: Füllhöhe aus Durchfluss</translation>
    </message>
    <message>
        <source>Manning: an inch size, half full</source>
        <translation>Manning: Nennweite in Zoll, halb voll</translation>
    </message>
    <message>
        <source>Ayadi: case study</source>
        <translation>Ayadi: Fallstudie</translation>
    </message>
    <message>
        <source>Shevelev example 1: threaded steel</source>
        <translation>Schewelew, Beispiel 1: Stahl-Gewinderohr</translation>
    </message>
    <message>
        <source>Shevelev example 2: welded steel</source>
        <translation>Schewelew, Beispiel 2: geschweißter Stahl</translation>
    </message>
    <message>
        <source>Shevelev example 2: its economic size</source>
        <translation>Schewelew, Beispiel 2: wirtschaftliche Nennweite</translation>
    </message>
    <message>
        <source>Shevelev example 3: new cast iron</source>
        <translation>Schewelew, Beispiel 3: neuer Grauguss</translation>
    </message>
    <message>
        <source>Shevelev example 4: ductile iron</source>
        <translation>Schewelew, Beispiel 4: duktiles Gusseisen</translation>
    </message>
    <message>
        <source>Shevelev example 5: plastic</source>
        <translation>Schewelew, Beispiel 5: Kunststoff</translation>
    </message>
    <message>
        <source>Shevelev example 5: its economic size</source>
        <translation>Schewelew, Beispiel 5: wirtschaftliche Nennweite</translation>
    </message>
    <message>
        <source>Shevelev example 6: glass</source>
        <translation>Schewelew, Beispiel 6: Glas</translation>
    </message>
    <message>
        <source>Why a pipe carries most before it is full</source>
        <translation>Warum ein Rohr vor der Vollfüllung am meisten abführt</translation>
    </message>
    <message>
        <source>Why eggs stay clean at low flow</source>
        <translation>Warum Eiprofile bei kleinem Abfluss sauber bleiben</translation>
    </message>
    <message>
        <source>The zones of the Moody chart</source>
        <translation>Die Bereiche des Moody-Diagramms</translation>
    </message>
    <message>
        <source>What happens at Fr = 1</source>
        <translation>Was bei Fr = 1 geschieht</translation>
    </message>
    <message>
        <source>This entry is missing, not known or of the wrong kind.</source>
        <translation>Dieser Eintrag fehlt, ist unbekannt oder hat den falschen Typ.</translation>
    </message>
    <message>
        <source>The project is damaged at %1. %2</source>
        <translation>Das Projekt ist bei %1 beschädigt. %2</translation>
    </message>
    <message>
        <source>Calculation %1</source>
        <translation>Berechnung %1</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Bearbeiter</translation>
    </message>
    <message>
        <source>Checker</source>
        <translation>Prüfer</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Änderungsstand</translation>
    </message>
    <message>
        <source>It is nested more than %1 levels deep.</source>
        <translation>Die Datei ist mehr als %1 Ebenen tief verschachtelt.</translation>
    </message>
    <message>
        <source>The project is cut off or damaged near line %1.</source>
        <translation>Das Projekt ist nahe Zeile %1 abgeschnitten oder beschädigt.</translation>
    </message>
    <message>
        <source>It is not a Gradeline project.</source>
        <translation>Die Datei ist kein Gradeline-Projekt.</translation>
    </message>
    <message>
        <source>It was saved by a newer Gradeline, in format version %1. Update the program to open it.</source>
        <translation>Die Datei stammt von einem neueren Gradeline (Formatversion %1). Aktualisieren Sie das Programm, um sie zu öffnen.</translation>
    </message>
    <message>
        <source>fails a check</source>
        <translation>Nachweis nicht erfüllt</translation>
    </message>
    <message>
        <source>economic range</source>
        <translation>wirtschaftlicher Bereich</translation>
    </message>
    <message>
        <source>outside the formula’s range</source>
        <translation>außerhalb des Gültigkeitsbereichs</translation>
    </message>
    <message>
        <source>no result</source>
        <translation>kein Ergebnis</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Haltung</translation>
    </message>
    <message>
        <source>These columns are not inputs, and are only copied to the output: %1</source>
        <translation>Diese Spalten sind keine Felder und werden nur übernommen: %1</translation>
    </message>
    <message>
        <source>The file has no column “method”. Add one, or give --method.</source>
        <translation>Die Datei hat keine Spalte „method“. Ergänzen Sie sie, oder geben Sie --method an.</translation>
    </message>
    <message>
        <source>The workbook could not be built in the folder for temporary files. Its disk may be full.</source>
        <translation>Die Arbeitsmappe ließ sich im Ordner für temporäre Dateien nicht erstellen. Sein Datenträger ist möglicherweise voll.</translation>
    </message>
    <message>
        <source>The comma in “%1” could separate a list or mark decimals. Use semicolons for a list and points for decimals.</source>
        <translation>Das Komma in „%1“ kann Listentrenner oder Dezimalzeichen sein. Verwenden Sie Semikolons für Listen und den Punkt als Dezimalzeichen.</translation>
    </message>
    <message>
        <source>There is no series of this shape. Give %1 instead.</source>
        <translation>Für dieses Profil gibt es keine Rohrreihe. Geben Sie stattdessen %1 an.</translation>
    </message>
    <message>
        <source>“%1” is not a range of the form FROM..TO..STEP.</source>
        <translation>„%1“ ist kein Bereich der Form VON..BIS..SCHRITT.</translation>
    </message>
    <message>
        <source>The table would have more than %1 cells or %2 columns.</source>
        <translation>Die Tabelle hätte mehr als %1 Zellen oder %2 Spalten.</translation>
    </message>
    <message>
        <source>FBS: full pipes</source>
        <translation>FBS: Vollfüllung</translation>
    </message>
    <message>
        <source>FBS: partial fill by depth</source>
        <translation>FBS: Teilfüllung nach Füllhöhe</translation>
    </message>
    <message>
        <source>FBS: partial fill by flow</source>
        <translation>FBS: Teilfüllung nach Durchfluss</translation>
    </message>
    <message>
        <source>KORSIS: one size by fill and slope</source>
        <translation>KORSIS: ein Rohr nach Füllung und Gefälle</translation>
    </message>
    <message>
        <source>ADS: capacity by size and slope</source>
        <translation>ADS: Abfluss nach Nennweite und Gefälle</translation>
    </message>
    <message>
        <source>Ayadi: gradient by velocity and size</source>
        <translation>Ayadi: J nach Geschwindigkeit und DN</translation>
    </message>
    <message>
        <source>Shevelev: velocity and 1000i</source>
        <translation>Schewelew: Geschwindigkeit und 1000i</translation>
    </message>
    <message>
        <source>Ductile iron: gradient by flow and size</source>
        <translation>Duktilguss: J nach Durchfluss und DN</translation>
    </message>
    <message>
        <source>Give at least one field a list or a range, as in --slope 1..10..1‰.</source>
        <translation>Geben Sie für mindestens ein Feld eine Liste oder einen Bereich an, etwa --slope 1..10..1‰.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it could mean %2 or %3. Write it without a thousands mark, or with more or fewer decimals.</source>
        <translation>„%1“ ist mehrdeutig: Es kann %2 oder %3 bedeuten. Schreiben Sie die Zahl ohne Tausendertrennzeichen oder mit mehr oder weniger Nachkommastellen.</translation>
    </message>
    <message>
        <source>“%1” is too large or too small a number.</source>
        <translation>Die Zahl „%1“ ist zu groß oder zu klein.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>„%1“ ist keine Zahl.</translation>
    </message>
    <message>
        <source>“%1” needs a unit, one of: %2.</source>
        <translation>„%1“ braucht eine dieser Einheiten: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a point of flow and head, such as 50 l/s: 35 m.</source>
        <translation>„%1“ ist kein Punkt aus Durchfluss und Förderhöhe wie 50 l/s: 35 m.</translation>
    </message>
    <message>
        <source>“%1” is not a fitting with a count, such as gate-valve:2.</source>
        <translation>„%1“ ist kein Einbauteil mit Anzahl wie gate-valve:2.</translation>
    </message>
    <message>
        <source>This field takes a plain number, without “%1”.</source>
        <translation>Dieses Feld erwartet eine reine Zahl, ohne „%1“.</translation>
    </message>
    <message>
        <source>“%1” is not a unit of this field. Use one of: %2.</source>
        <translation>„%1“ ist keine Einheit dieses Feldes. Möglich sind: %2.</translation>
    </message>
    <message>
        <source>The method %1 has no such field.</source>
        <translation>Das Verfahren %1 hat kein solches Feld.</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Metrisch</translation>
    </message>
    <message>
        <source>US customary</source>
        <translation>US-Einheiten</translation>
    </message>
    <message>
        <source>“%1”</source>
        <comment>the name of a field in a sentence</comment>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>Surcharged</source>
        <translation>Einstau</translation>
    </message>
    <message>
        <source>%1 % full</source>
        <translation>%1 % gefüllt</translation>
    </message>
    <message>
        <source>%1 % from Colebrook</source>
        <translation>%1 % gegenüber Colebrook</translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) failed</source>
        <translation>
            <numerusform>%n Nachweis nicht erfüllt</numerusform>
            <numerusform>%n Nachweise nicht erfüllt</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2 (%3).</source>
        <comment>a check, its comparison and its source</comment>
        <translation>%1: %2 (%3).</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>Von %1 bis %2.</translation>
    </message>
    <message>
        <source>%1. Taken from secondary sources.</source>
        <translation>%1. Aus Sekundärquellen übernommen.</translation>
    </message>
    <message>
        <source>The equations have no solution for these values. Check their units.</source>
        <translation>Die Gleichungen haben für diese Werte keine Lösung. Prüfen Sie die Einheiten.</translation>
    </message>
    <message>
        <source>Gravity sewers</source>
        <translation>Freispiegelleitungen</translation>
    </message>
    <message>
        <source>Pressure mains</source>
        <translation>Druckrohrleitungen</translation>
    </message>
    <message>
        <source>Entrance</source>
        <translation>Einlauf</translation>
    </message>
    <message>
        <source>Exit</source>
        <comment>of a pipe</comment>
        <translation>Auslauf</translation>
    </message>
    <message>
        <source>Gate valve</source>
        <translation>Absperrschieber</translation>
    </message>
    <message>
        <source>Swing check valve</source>
        <translation>Rückschlagklappe</translation>
    </message>
    <message>
        <source>Globe valve</source>
        <translation>Durchgangsventil</translation>
    </message>
    <message>
        <source>Angle valve</source>
        <translation>Eckventil</translation>
    </message>
    <message>
        <source>90° bend, short</source>
        <translation>Bogen 90°, eng</translation>
    </message>
    <message>
        <source>90° bend, medium</source>
        <translation>Bogen 90°, mittel</translation>
    </message>
    <message>
        <source>90° bend, long</source>
        <translation>Bogen 90°, weit</translation>
    </message>
    <message>
        <source>45° bend</source>
        <translation>Bogen 45°</translation>
    </message>
    <message>
        <source>Tee, through</source>
        <translation>T-Stück, Durchgang</translation>
    </message>
    <message>
        <source>Tee, branch</source>
        <translation>T-Stück, Abzweig</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Pipe series</source>
        <translation>Rohrreihe</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Nennweite</translation>
    </message>
    <message>
        <source>Internal diameter</source>
        <translation>Innendurchmesser</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>Außendurchmesser</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Wanddicke</translation>
    </message>
    <message>
        <source>Section height</source>
        <translation>Profilhöhe</translation>
    </message>
    <message>
        <source>d_req</source>
        <comment>symbol</comment>
        <translation>d_erf</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Werkstoff</translation>
    </message>
    <message>
        <source>Solve for</source>
        <translation>Gesucht</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Kinematic viscosity</source>
        <translation>Kinematische Viskosität</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>Gravitational acceleration</source>
        <translation>Fallbeschleunigung</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Durchfluss</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Fließgeschwindigkeit</translation>
    </message>
    <message>
        <source>Flow area</source>
        <translation>Fließquerschnitt</translation>
    </message>
    <message>
        <source>A</source>
        <comment>symbol of the flow area</comment>
        <translation>A</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Reynolds-Zahl</translation>
    </message>
    <message>
        <source>Friction factor</source>
        <translation>Widerstandsbeiwert</translation>
    </message>
    <message>
        <source>Hydraulic gradient</source>
        <translation>Energieliniengefälle</translation>
    </message>
    <message>
        <source>J</source>
        <comment>symbol of the hydraulic gradient</comment>
        <translation>J_E</translation>
    </message>
    <message>
        <source>Head loss</source>
        <translation>Energiehöhenverlust</translation>
    </message>
    <message>
        <source>h_L</source>
        <comment>symbol of the head loss</comment>
        <translation>h_v</translation>
    </message>
    <message>
        <source>Local loss coefficients</source>
        <translation>Verlustbeiwerte</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rauheit</translation>
    </message>
    <message>
        <source>k</source>
        <comment>symbol of the roughness</comment>
        <translation>k</translation>
    </message>
    <message>
        <source>Manning’s n</source>
        <translation>Manning-Beiwert n</translation>
    </message>
    <message>
        <source>Strickler’s K</source>
        <translation>Strickler-Beiwert</translation>
    </message>
    <message>
        <source>Hazen-Williams C</source>
        <translation>Beiwert C nach Hazen-Williams</translation>
    </message>
    <message>
        <source>Roughness for Colebrook</source>
        <translation>Rauheit für Colebrook</translation>
    </message>
    <message>
        <source>Deviation from Colebrook</source>
        <translation>Abweichung von Colebrook</translation>
    </message>
    <message>
        <source>Maximum velocity</source>
        <translation>Maximale Geschwindigkeit</translation>
    </message>
    <message>
        <source>Distance from the inlet</source>
        <translation>Abstand vom Einlauf</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Sohlgefälle</translation>
    </message>
    <message>
        <source>S</source>
        <comment>symbol of the invert slope</comment>
        <translation>J_So</translation>
    </message>
    <message>
        <source>Upstream invert level</source>
        <translation>Sohlhöhe am Einlauf</translation>
    </message>
    <message>
        <source>Downstream invert level</source>
        <translation>Sohlhöhe am Auslauf</translation>
    </message>
    <message>
        <source>Fill ratio</source>
        <translation>Füllhöhenverhältnis</translation>
    </message>
    <message>
        <source>Upper fill ratio</source>
        <translation>Oberes Füllhöhenverhältnis</translation>
    </message>
    <message>
        <source>Flow depth</source>
        <translation>Füllhöhe</translation>
    </message>
    <message>
        <source>Flow ratio</source>
        <translation>Abflussverhältnis</translation>
    </message>
    <message>
        <source>Q/Q_v</source>
        <comment>symbol: flow over full-bore flow</comment>
        <translation>Q/Q_v</translation>
    </message>
    <message>
        <source>Velocity ratio</source>
        <translation>Verhältnis der Geschwindigkeiten</translation>
    </message>
    <message>
        <source>v/v_v</source>
        <comment>symbol: velocity over full-bore velocity</comment>
        <translation>v/v_v</translation>
    </message>
    <message>
        <source>Area ratio</source>
        <translation>Flächenverhältnis</translation>
    </message>
    <message>
        <source>A/A_v</source>
        <comment>symbol: area over full-bore area</comment>
        <translation>A/A_v</translation>
    </message>
    <message>
        <source>Perimeter ratio</source>
        <translation>Umfangsverhältnis</translation>
    </message>
    <message>
        <source>P/P_v</source>
        <comment>symbol: wetted over full perimeter</comment>
        <translation>l_u/l_u,v</translation>
    </message>
    <message>
        <source>Radius ratio</source>
        <translation>Radienverhältnis</translation>
    </message>
    <message>
        <source>R/R_v</source>
        <comment>symbol: hydraulic radius over its full-bore value</comment>
        <translation>r_hy/r_hy,v</translation>
    </message>
    <message>
        <source>Width ratio</source>
        <translation>Breitenverhältnis</translation>
    </message>
    <message>
        <source>Full-bore flow</source>
        <translation>Durchfluss bei Vollfüllung</translation>
    </message>
    <message>
        <source>Q_v</source>
        <comment>symbol of the full-bore flow</comment>
        <translation>Q_v</translation>
    </message>
    <message>
        <source>Full-bore velocity</source>
        <translation>Geschwindigkeit bei Vollfüllung</translation>
    </message>
    <message>
        <source>v_v</source>
        <comment>symbol of the full-bore velocity</comment>
        <translation>v_v</translation>
    </message>
    <message>
        <source>Full-bore area</source>
        <translation>Querschnitt bei Vollfüllung</translation>
    </message>
    <message>
        <source>A_v</source>
        <comment>symbol of the full-bore area</comment>
        <translation>A_v</translation>
    </message>
    <message>
        <source>Full-bore hydraulic radius</source>
        <translation>Hydraulischer Radius bei Vollfüllung</translation>
    </message>
    <message>
        <source>R_v</source>
        <comment>symbol of the full-bore hydraulic radius</comment>
        <translation>r_hy,v</translation>
    </message>
    <message>
        <source>Wetted perimeter</source>
        <translation>Benetzter Umfang</translation>
    </message>
    <message>
        <source>P</source>
        <comment>symbol of the wetted perimeter</comment>
        <translation>l_u</translation>
    </message>
    <message>
        <source>Hydraulic radius</source>
        <translation>Hydraulischer Radius</translation>
    </message>
    <message>
        <source>Top width</source>
        <translation>Wasserspiegelbreite</translation>
    </message>
    <message>
        <source>Froude number</source>
        <translation>Froude-Zahl</translation>
    </message>
    <message>
        <source>Critical depth</source>
        <translation>Grenztiefe</translation>
    </message>
    <message>
        <source>h_c</source>
        <comment>symbol of the critical depth</comment>
        <translation>h_gr</translation>
    </message>
    <message>
        <source>Specific energy</source>
        <translation>Spezifische Energiehöhe</translation>
    </message>
    <message>
        <source>Wall shear stress</source>
        <translation>Wandschubspannung</translation>
    </message>
    <message>
        <source>Dry-weather flow</source>
        <translation>Trockenwetterabfluss</translation>
    </message>
    <message>
        <source>Dry-weather fill ratio</source>
        <translation>Füllhöhenverhältnis bei Trockenwetter</translation>
    </message>
    <message>
        <source>Dry-weather velocity</source>
        <translation>Geschwindigkeit bei Trockenwetter</translation>
    </message>
    <message>
        <source>Dry-weather shear stress</source>
        <translation>Wandschubspannung bei Trockenwetter</translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation>Auslauf</translation>
    </message>
    <message>
        <source>Depth at the outlet</source>
        <translation>Wassertiefe am Auslauf</translation>
    </message>
    <message>
        <source>Supercritical inflow depth</source>
        <translation>Tiefe des schießenden Zuflusses</translation>
    </message>
    <message>
        <source>Depth at the inlet</source>
        <translation>Wassertiefe am Einlauf</translation>
    </message>
    <message>
        <source>Distance to the hydraulic jump</source>
        <translation>Abstand zum Wechselsprung</translation>
    </message>
    <message>
        <source>Sewer system</source>
        <translation>Entwässerungssystem</translation>
    </message>
    <message>
        <source>Design rules</source>
        <translation>Regelwerk</translation>
    </message>
    <message>
        <source>Maximum flow ratio</source>
        <translation>Maximale Auslastung</translation>
    </message>
    <message>
        <source>Maximum fill ratio</source>
        <translation>Maximales Füllhöhenverhältnis</translation>
    </message>
    <message>
        <source>Minimum fill ratio</source>
        <translation>Minimales Füllhöhenverhältnis</translation>
    </message>
    <message>
        <source>Minimum velocity</source>
        <translation>Minimale Geschwindigkeit</translation>
    </message>
    <message>
        <source>Minimum velocity at h/d = 1/5</source>
        <translation>Min. Geschwindigkeit bei h/d = 1/5</translation>
    </message>
    <message>
        <source>Minimum slope</source>
        <translation>Mindestgefälle</translation>
    </message>
    <message>
        <source>Maximum slope</source>
        <translation>Höchstgefälle</translation>
    </message>
    <message>
        <source>Minimum size</source>
        <translation>Mindestnennweite</translation>
    </message>
    <message>
        <source>Minimum shear stress</source>
        <translation>Minimale Wandschubspannung</translation>
    </message>
    <message>
        <source>Fittings</source>
        <translation>Formstücke und Armaturen</translation>
    </message>
    <message>
        <source>Sum of all loss coefficients</source>
        <translation>Summe aller Verlustbeiwerte</translation>
    </message>
    <message>
        <source>Local head loss</source>
        <translation>Einzelverlusthöhe</translation>
    </message>
    <message>
        <source>Static head</source>
        <translation>Geodätische Förderhöhe</translation>
    </message>
    <message>
        <source>Total head</source>
        <translation>Gesamtförderhöhe</translation>
    </message>
    <message>
        <source>Pressure loss</source>
        <translation>Druckverlust</translation>
    </message>
    <message>
        <source>Hydraulic power</source>
        <translation>Hydraulische Leistung</translation>
    </message>
    <message>
        <source>Shaft power</source>
        <translation>Wellenleistung</translation>
    </message>
    <message>
        <source>Velocity correction</source>
        <translation>Korrektur für die Geschwindigkeit</translation>
    </message>
    <message>
        <source>Specific resistance</source>
        <translation>Spezifischer Widerstand</translation>
    </message>
    <message>
        <source>Pump curve</source>
        <translation>Pumpenkennlinie</translation>
    </message>
    <message>
        <source>Pump efficiency</source>
        <translation>Pumpenwirkungsgrad</translation>
    </message>
    <message>
        <source>Distance to the high point</source>
        <translation>Abstand zum Hochpunkt</translation>
    </message>
    <message>
        <source>Height of the high point</source>
        <translation>Höhe des Hochpunkts</translation>
    </message>
    <message>
        <source>Pressure head at the high point</source>
        <translation>Druckhöhe am Hochpunkt</translation>
    </message>
    <message>
        <source>Closure time</source>
        <translation>Schließzeit</translation>
    </message>
    <message>
        <source>Elastic modulus</source>
        <translation>Elastizitätsmodul</translation>
    </message>
    <message>
        <source>Wall thickness for surge</source>
        <translation>Wanddicke für Druckstoß</translation>
    </message>
    <message>
        <source>Pressure rating</source>
        <translation>Nenndruck</translation>
    </message>
    <message>
        <source>Wave speed</source>
        <translation>Geschwindigkeit der Druckwelle</translation>
    </message>
    <message>
        <source>Peak pressure</source>
        <translation>Spitzendruck</translation>
    </message>
    <message>
        <source>Economic factor</source>
        <translation>Ökonomischer Faktor</translation>
    </message>
    <message>
        <source>ϑ</source>
        <comment>symbol of the economic factor</comment>
        <translation>ϑ</translation>
    </message>
    <message>
        <source>Energy price per kWh</source>
        <translation>Preis je kWh</translation>
    </message>
    <message>
        <source>Energy unevenness factor</source>
        <translation>Ungleichförmigkeit des Energiebedarfs</translation>
    </message>
    <message>
        <source>Payback period in years</source>
        <translation>Amortisation in Jahren</translation>
    </message>
    <message>
        <source>Pipe cost coefficient</source>
        <translation>Rohrkostenbeiwert</translation>
    </message>
    <message>
        <source>Economic limit flow</source>
        <translation>Wirtschaftlicher Grenzdurchfluss</translation>
    </message>
    <message>
        <source>This is not a finite number.</source>
        <translation>Dies ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>This method has formulas only for: %1.</source>
        <translation>Dieses Verfahren hat nur Formeln für: %1.</translation>
    </message>
    <message>
        <source>It must be greater than zero.</source>
        <translation>Der Wert muss größer als null sein.</translation>
    </message>
    <message>
        <source>It cannot be negative.</source>
        <translation>Der Wert darf nicht negativ sein.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>Der Wert muss mindestens %1 betragen.</translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation>Der Wert darf höchstens %1 betragen.</translation>
    </message>
    <message>
        <source>A flow or a head of the pump is negative or far too large.</source>
        <translation>Ein Durchfluss oder eine Förderhöhe der Pumpe ist negativ oder viel zu groß.</translation>
    </message>
    <message>
        <source>Give either %1 or %2, not both.</source>
        <translation>Geben Sie entweder %1 oder %2 an, nicht beides.</translation>
    </message>
    <message>
        <source>Leave this empty, because it is the unknown.</source>
        <translation>Lassen Sie dies weg: Es ist die gesuchte Größe.</translation>
    </message>
    <message>
        <source>This field does not take a value of this kind.</source>
        <translation>Dieses Feld nimmt keinen Wert dieser Art an.</translation>
    </message>
    <message>
        <source>Kind of sewer</source>
        <translation>Kanalart</translation>
    </message>
    <message>
        <source>Manholes</source>
        <translation>Schächte</translation>
    </message>
    <message>
        <source>Hydraulic diameter</source>
        <translation>Hydraulischer Durchmesser</translation>
    </message>
    <message>
        <source>Friction slope</source>
        <translation>Reibungsgefälle</translation>
    </message>
    <message>
        <source>A 110 gives no roughness for a collector above DN 1000 with standard manholes. Choose formed-on or special ones.</source>
        <translation>A 110 nennt keine Rauheit für Sammelkanäle über DN 1000 mit Regelschächten. Wählen Sie angeformte Schächte oder Sonderschächte.</translation>
    </message>
    <message>
        <source>A 110 takes no roughness below %1.</source>
        <translation>A 110 lässt keine Rauheit unter %1 zu.</translation>
    </message>
    <message>
        <source>The book’s tables stop at %1.</source>
        <translation>Die Tabellen des Buchs enden bei %1.</translation>
    </message>
    <message>
        <source>The formula is for turbulent flow, but the Reynolds number is only %1.</source>
        <translation>Die Formel gilt für turbulente Strömung, die Reynolds-Zahl beträgt aber nur %1.</translation>
    </message>
    <message>
        <source>ATV-DVWK-A 110</source>
        <translation>ATV-DVWK-A 110</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Deutschland</translation>
    </message>
    <message>
        <source>The full pipe follows Prandtl-Colebrook, and the part-full pipe follows Franke. The book’s tables run from 0.4 to 100 ‰ and stop at 12 m/s.</source>
        <translation>Die Vollfüllung wird nach Prandtl-Colebrook berechnet, die Teilfüllung nach Franke. Die Tabellen des Buchs reichen von 0,4 bis 100 ‰ und enden bei 12 m/s.</translation>
    </message>
    <message>
        <source>The operational roughness covers the wall, joints, laterals, misalignment and manholes. It does not cover undersized internal diameters, junction structures, or the inlet, outlet and bends of throttles and siphons. For the individual concept, type a wall roughness of at least 0.1 mm and give the local loss coefficients and the length.</source>
        <translation>Die betriebliche Rauheit erfasst Wandrauheit, Rohrstöße, Zulaufformstücke, Lageungenauigkeiten und Schächte. Nicht erfasst sind Nennweitenunterschreitungen, Vereinigungsbauwerke sowie Einlauf, Auslauf und Krümmer von Drosselstrecken und Dükern. Geben Sie für das Individualkonzept eine Wandrauheit von mindestens 0,1 mm, die Verlustbeiwerte und die Länge an.</translation>
    </message>
    <message>
        <source>A flow above the full-bore flow counts as surcharge. The limits for capacity (90 %) and for deposits (Macke) are from secondary sources.</source>
        <translation>Ein Durchfluss über dem bei Vollfüllung gilt als Einstau. Die Grenzwerte für Auslastung (90 %) und Ablagerungen (Macke) stammen aus Sekundärquellen.</translation>
    </message>
    <message>
        <source>The operational roughness, or the wall roughness under the individual concept.</source>
        <translation>Die betriebliche Rauheit, beim Individualkonzept die Wandrauheit.</translation>
    </message>
    <message>
        <source>Collector</source>
        <translation>Sammelkanal</translation>
    </message>
    <message>
        <source>Transport sewer</source>
        <translation>Transportkanal</translation>
    </message>
    <message>
        <source>Masonry or cast in place</source>
        <translation>Mauerwerk, Ortbeton oder nicht genormte Rohre</translation>
    </message>
    <message>
        <source>Throttle, siphon or relining</source>
        <translation>Drosselstrecke, Druckrohrleitung, Düker oder Relining</translation>
    </message>
    <message>
        <source>Standard</source>
        <comment>manholes</comment>
        <translation>Regelschächte</translation>
    </message>
    <message>
        <source>Formed-on</source>
        <comment>manholes</comment>
        <translation>Angeformte Schächte</translation>
    </message>
    <message>
        <source>Special</source>
        <comment>manholes</comment>
        <translation>Sonderschächte</translation>
    </message>
    <message>
        <source>For the individual concept: the sum over the reach, whose length is then needed.</source>
        <translation>Für das Individualkonzept: die Summe über die Haltung, deren Länge dann nötig ist.</translation>
    </message>
    <message>
        <source>This is needed together with %1.</source>
        <translation>Dies wird zusammen mit %1 benötigt.</translation>
    </message>
    <message>
        <source>Resistance of the nominal size</source>
        <translation>Widerstand der Nennweite</translation>
    </message>
    <message>
        <source>Diameter correction</source>
        <translation>Durchmesserkorrektur</translation>
    </message>
    <message>
        <source>Gradient without δ</source>
        <translation>Energieliniengefälle ohne δ</translation>
    </message>
    <message>
        <source>The flow is fully rough.</source>
        <translation>Die Strömung liegt im hydraulisch rauen Bereich.</translation>
    </message>
    <message>
        <source>Ayadi</source>
        <translation>Ayadi</translation>
    </message>
    <message>
        <source>Algeria and French practice</source>
        <translation>Algerien und französische Praxis</translation>
    </message>
    <message>
        <source>Explicit formulas for pumping mains, J = r·Q²·δ·E, for a roughness of 0.1, 1 or 2 mm. They were made for water at 0 °C, 0.4 to 2.4 m/s and 80 to 1000 mm. For other water they are converted by similarity.</source>
        <translation>Explizite Formeln für Pumpendruckleitungen, J = r·Q²·δ·E, für eine Rauheit von 0,1 mm, 1 mm oder 2 mm. Sie gelten für Wasser von 0 °C, 0,4 bis 2,4 m/s und 80 bis 1000 mm; anderes Wasser wird über das Ähnlichkeitsgesetz erfasst.</translation>
    </message>
    <message>
        <source>For 0.1 mm the paper’s annex prints r·Q²·E without δ; that figure is shown here as the gradient without δ. From 700 mm the annex also keeps the low-speed formula above 1 m/s, which Gradeline does not.</source>
        <translation>Für 0,1 mm druckt der Anhang des Aufsatzes r·Q²·E ohne δ; dieser Wert steht hier als Energieliniengefälle ohne δ. Ab 700 mm behält der Anhang zudem die Formel für kleine Geschwindigkeiten über 1 m/s bei, Gradeline nicht.</translation>
    </message>
    <message>
        <source>The paper claims to be within 1 % of Colebrook. In its own range it is up to 5.4 % below and 2 % above, and below is the unsafe side. The deviation is shown with every result.</source>
        <translation>Der Aufsatz nennt höchstens 1 % Abweichung von Colebrook. In seinem eigenen Gültigkeitsbereich liegt er bis zu 5,4 % darunter und 2 % darüber; darunter ist die unsichere Seite. Die Abweichung steht bei jedem Ergebnis.</translation>
    </message>
    <message>
        <source>Friction factor at Re = 4000</source>
        <translation>Widerstandsbeiwert bei Re = 4000</translation>
    </message>
    <message>
        <source>At a Reynolds number of %1 the flow is between laminar and turbulent, and the loss is uncertain.</source>
        <translation>Bei einer Reynolds-Zahl von %1 liegt die Strömung zwischen laminar und turbulent, und der Verlust ist unsicher.</translation>
    </message>
    <message>
        <source>Colebrook-White</source>
        <translation>Colebrook-White</translation>
    </message>
    <message>
        <source>international</source>
        <translation>international</translation>
    </message>
    <message>
        <source>Darcy-Weisbach with the Colebrook-White friction factor, solved exactly, with the constant 3.71. The flow is laminar up to a Reynolds number of 2000 and turbulent from 4000; between them the factor is interpolated.</source>
        <translation>Darcy-Weisbach mit dem Widerstandsbeiwert nach Colebrook-White, exakt gelöst, mit der Konstante 3,71. Die Strömung ist bis zur Reynolds-Zahl 2000 laminar und ab 4000 turbulent; dazwischen wird der Beiwert interpoliert.</translation>
    </message>
    <message>
        <source>The Pont-à-Mousson tables for ductile iron take the nominal size as the internal diameter, and a roughness of 0.03 or 0.1 mm. The design value with a cement lining is 0.1 mm.</source>
        <translation>Die Tabellen von Pont-à-Mousson für duktiles Gusseisen setzen die Nennweite als Innendurchmesser und eine Rauheit von 0,03 oder 0,1 mm an. Der Bemessungswert mit Zementmörtelauskleidung ist 0,1 mm.</translation>
    </message>
    <message>
        <source>ductile iron, new</source>
        <translation>duktiles Gusseisen, neu</translation>
    </message>
    <message>
        <source>ductile iron, design value</source>
        <translation>duktiles Gusseisen, Bemessungswert</translation>
    </message>
    <message>
        <source>The series “%1” has no size %2. The nearest is %3.</source>
        <translation>Die Reihe „%1“ hat keine Nennweite %2. Am nächsten liegt %3.</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Kreisprofil</translation>
    </message>
    <message>
        <source>Egg 2:3</source>
        <translation>Eiprofil 2:3</translation>
    </message>
    <message>
        <source>Mouth 2:1.5</source>
        <translation>Maulprofil 2:1,5</translation>
    </message>
    <message>
        <source>By series and size</source>
        <translation>Über Rohrreihe und Nennweite</translation>
    </message>
    <message>
        <source>The internal diameter, or the width of an egg or mouth section.</source>
        <translation>Der Innendurchmesser oder die Breite eines Ei- oder Maulprofils.</translation>
    </message>
    <message>
        <source>By internal diameter</source>
        <translation>Über Innendurchmesser</translation>
    </message>
    <message>
        <source>By outer diameter and wall</source>
        <translation>Über Außendurchmesser und Wanddicke</translation>
    </message>
    <message>
        <source>water at 10 °C</source>
        <translation>Wasser von 10 °C</translation>
    </message>
    <message>
        <source>sewage at 20 °C</source>
        <translation>Abwasser von 20 °C</translation>
    </message>
    <message>
        <source>If this is empty, the value of the method’s tables is used.</source>
        <translation>Ohne Angabe gilt der Wert, der den Tabellen des Verfahrens zugrunde liegt.</translation>
    </message>
    <message>
        <source>Used only for the deviation from Colebrook. If this is empty, a value for the material is used.</source>
        <translation>Dient nur der Abweichung von Colebrook. Ohne Angabe richtet sie sich nach dem Werkstoff.</translation>
    </message>
    <message>
        <source>A number such as 75 is probably Strickler’s K, which is 1/n.</source>
        <translation>Eine Zahl wie 75 ist vermutlich der Strickler-Beiwert kSt, also 1/n.</translation>
    </message>
    <message>
        <source>Give both %1 and %2.</source>
        <translation>Geben Sie sowohl %1 als auch %2 an.</translation>
    </message>
    <message>
        <source>The roughness is half the internal diameter or more. It was probably meant in millimetres.</source>
        <translation>Die Rauheit beträgt den halben Innendurchmesser oder mehr. Vermutlich waren Millimeter gemeint.</translation>
    </message>
    <message>
        <source>Even the smoothest pipe carries less than this. Check the measurement and its units.</source>
        <translation>Selbst das glatteste Rohr führt weniger ab. Prüfen Sie die Messung und ihre Einheiten.</translation>
    </message>
    <message>
        <source>Even the roughest pipe carries more than this. Check the measurement and its units.</source>
        <translation>Selbst das raueste Rohr führt mehr ab. Prüfen Sie die Messung und ihre Einheiten.</translation>
    </message>
    <message>
        <source>The formula was made for %1 to %2, and is used here at %3.</source>
        <translation>Die Formel gilt für %1 bis %2 und wird hier bei %3 angewendet.</translation>
    </message>
    <message>
        <source>A velocity of %1 is very unusual in a pipe. Check the units of the inputs.</source>
        <translation>Eine Geschwindigkeit von %1 kommt in Rohren kaum vor. Prüfen Sie die Einheiten der Eingaben.</translation>
    </message>
    <message>
        <source>Found by iteration; the steps below confirm it.</source>
        <translation>Iterativ ermittelt; die folgenden Schritte bestätigen den Wert.</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Wasser</translation>
    </message>
    <message>
        <source>Rules and limits</source>
        <translation>Regeln und Grenzwerte</translation>
    </message>
    <message>
        <source>Options of the method</source>
        <translation>Optionen des Verfahrens</translation>
    </message>
    <message>
        <source>As the pipe series</source>
        <translation>Wie die Rohrreihe</translation>
    </message>
    <message>
        <source>Weight of the energy cost</source>
        <translation>Gewichtung der Energiekosten</translation>
    </message>
    <message>
        <source>Internal diameter of the next size</source>
        <translation>Innendurchmesser der nächsten Nennweite</translation>
    </message>
    <message>
        <source>Limit flow at a factor of 1</source>
        <translation>Grenzdurchfluss beim Faktor 1</translation>
    </message>
    <message>
        <source>The economic size needs a pipe from a series.</source>
        <translation>Die wirtschaftliche Nennweite erfordert ein Rohr aus einer Reihe.</translation>
    </message>
    <message>
        <source>The book gives limit flows for its welded steel, cast iron and plastic series only. For this series, give your own costs.</source>
        <translation>Das Buch nennt Grenzdurchflüsse nur für seine Reihen aus geschweißtem Stahl, Grauguss und Kunststoff. Geben Sie für diese Reihe eigene Kosten an.</translation>
    </message>
    <message>
        <source>From the book’s table.</source>
        <translation>Aus der Tabelle des Buchs.</translation>
    </message>
    <message>
        <source>The hydraulic grade line is %1 below the high point. Air will collect there, and the water column may separate.</source>
        <translation>Die Drucklinie liegt %1 unter dem Hochpunkt. Dort sammelt sich Luft, und die Wassersäule kann abreißen.</translation>
    </message>
    <message>
        <source>Pressure with surge</source>
        <translation>Druck mit Druckstoß</translation>
    </message>
    <message>
        <source>Pressure without surge</source>
        <translation>Druck ohne Druckstoß</translation>
    </message>
    <message>
        <source>Take %1.</source>
        <translation>Wählen Sie %1.</translation>
    </message>
    <message>
        <source>Take a larger pipe.</source>
        <translation>Wählen Sie ein größeres Rohr.</translation>
    </message>
    <message>
        <source>The book gives no economic limit flow for this size.</source>
        <translation>Das Buch nennt für diese Nennweite keinen wirtschaftlichen Grenzdurchfluss.</translation>
    </message>
    <message>
        <source>There is no unknown left. Remove %1 or %2, or solve for the roughness.</source>
        <translation>Es bleibt nichts zu berechnen. Lassen Sie %1 oder %2 weg, oder lassen Sie die Rauheit berechnen.</translation>
    </message>
    <message>
        <source>An input is missing. Add %1 or %2.</source>
        <translation>Es fehlen Angaben. Ergänzen Sie %1 oder %2.</translation>
    </message>
    <message>
        <source>No flow has this loss in this pipe. Check its unit.</source>
        <translation>Kein Durchfluss ergibt in diesem Rohr diesen Verlust. Prüfen Sie die Einheit.</translation>
    </message>
    <message>
        <source>The formula has a step here: the nearest flow gives %1 instead of %2.</source>
        <translation>Die Formel hat hier einen Sprung: Der nächstliegende Durchfluss ergibt %1 statt %2.</translation>
    </message>
    <message>
        <source>The pump cannot lift the water: its shut-off head is %1, and the static head is %2.</source>
        <translation>Die Pumpe kann das Wasser nicht heben: Ihre Nullförderhöhe beträgt %1, die geodätische Förderhöhe %2.</translation>
    </message>
    <message>
        <source>The pump curve does not cross the system curve. Add points at higher flows.</source>
        <translation>Die Pumpenkennlinie schneidet die Anlagenkennlinie nicht. Ergänzen Sie Punkte bei größeren Durchflüssen.</translation>
    </message>
    <message>
        <source>The duty point lies outside the given points of the pump curve.</source>
        <translation>Der Betriebspunkt liegt außerhalb der angegebenen Punkte der Pumpenkennlinie.</translation>
    </message>
    <message>
        <source>The method has formulas for a few roughnesses only: the nearest gives %1 instead of %2.</source>
        <translation>Das Verfahren hat nur Formeln für einige Rauheiten: Die nächstliegende ergibt %1 statt %2.</translation>
    </message>
    <message>
        <source>The flow is laminar, so the loss does not depend on the roughness.</source>
        <translation>Die Strömung ist laminar, daher hängt der Verlust nicht von der Rauheit ab.</translation>
    </message>
    <message>
        <source>To choose a size, give at least one of %1, %2 and %3.</source>
        <translation>Geben Sie für die Wahl der Nennweite mindestens %1, %2 oder %3 an.</translation>
    </message>
    <message>
        <source>No size is large enough: even %1 does not meet the limits. Raise the limits, or choose another series.</source>
        <translation>Keine Nennweite reicht aus: Selbst %1 hält die Grenzwerte nicht ein. Lassen Sie mehr zu, oder wählen Sie eine andere Reihe.</translation>
    </message>
    <message>
        <source>user-defined</source>
        <translation>eigener Grenzwert</translation>
    </message>
    <message>
        <source>Economic size</source>
        <translation>Wirtschaftliche Nennweite</translation>
    </message>
    <message>
        <source>Shevelev’s limit flows</source>
        <translation>Grenzdurchflüsse nach Schewelew</translation>
    </message>
    <message>
        <source>user-defined costs</source>
        <translation>eigene Kosten</translation>
    </message>
    <message>
        <source>Sizing and economy</source>
        <translation>Bemessung und Wirtschaftlichkeit</translation>
    </message>
    <message>
        <source>Friction and local losses together.</source>
        <translation>Reibungs- und Einzelverluste zusammen.</translation>
    </message>
    <message>
        <source>remote areas and islands</source>
        <translation>entlegene Gebiete und Inseln</translation>
    </message>
    <message>
        <source>average</source>
        <translation>Durchschnitt</translation>
    </message>
    <message>
        <source>lowlands</source>
        <translation>Tiefland</translation>
    </message>
    <message>
        <source>b in the cost per metre, b₀ + b·d^α, in the currency of the energy price. α is 1.4 for steel, 1.6 for iron and 1.95 for plastic.</source>
        <translation>b in den Kosten je Meter, b₀ + b·d^α, in der Währung des Energiepreises. α ist 1,4 für Stahl, 1,6 für Gusseisen und 1,95 für Kunststoff.</translation>
    </message>
    <message>
        <source>From my own costs</source>
        <translation>Aus eigenen Kosten</translation>
    </message>
    <message>
        <source>Added to the coefficients of the fittings.</source>
        <translation>Wird zu den Beiwerten der Formstücke und Armaturen addiert.</translation>
    </message>
    <message>
        <source>The water level at the outlet above that at the inlet.</source>
        <translation>Die Höhe des Wasserspiegels am Auslauf über dem am Einlauf.</translation>
    </message>
    <message>
        <source>By economic factor</source>
        <translation>Über den ökonomischen Faktor</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>Stahl</translation>
    </message>
    <message>
        <source>ductile iron</source>
        <translation>duktiles Gusseisen</translation>
    </message>
    <message>
        <source>cast iron</source>
        <translation>Grauguss</translation>
    </message>
    <message>
        <source>If this is empty, the material of the pipe series is used.</source>
        <translation>Ohne Angabe richtet sich der Wert nach der Rohrreihe.</translation>
    </message>
    <message>
        <source>Duty point of a pump</source>
        <translation>Betriebspunkt einer Pumpe</translation>
    </message>
    <message>
        <source>Head of the pump</source>
        <translation>Förderhöhe der Pumpe</translation>
    </message>
    <message>
        <source>Velocity in the book’s water</source>
        <translation>Auf die Bezugsviskosität umgerechnete Geschwindigkeit</translation>
    </message>
    <message>
        <source>Those of the method</source>
        <translation>Wie das Verfahren</translation>
    </message>
    <message>
        <source>SP 32.13330 (Russia)</source>
        <translation>SP 32.13330 (Russland)</translation>
    </message>
    <message>
        <source>TCVN 7957 (Vietnam)</source>
        <translation>TCVN 7957 (Vietnam)</translation>
    </message>
    <message>
        <source>Instruction of 1977 (France)</source>
        <translation>Richtlinie von 1977 (Frankreich)</translation>
    </message>
    <message>
        <source>Ten States (USA)</source>
        <translation>Ten States Standards (USA)</translation>
    </message>
    <message>
        <source>Tractive force (Latin America)</source>
        <translation>Schleppspannung (Lateinamerika)</translation>
    </message>
    <message>
        <source>Above a fill ratio of %1 the pipe may suddenly run full, and steady flow is not assured.</source>
        <translation>Über einem Füllhöhenverhältnis von %1 kann das Rohr zuschlagen, und stationärer Abfluss ist nicht gesichert.</translation>
    </message>
    <message>
        <source>This flow can run at two fill ratios, %1 and %2, and the pipe may suddenly run full.</source>
        <translation>Dieser Durchfluss ist bei zwei Füllhöhenverhältnissen möglich, %1 und %2, und das Rohr kann zuschlagen.</translation>
    </message>
    <message>
        <source>The flow is near critical (Froude number %1), so its surface will be wavy and unsteady.</source>
        <translation>Der Abfluss liegt nahe am Grenzzustand (Froude-Zahl %1); der Wasserspiegel wird wellig und unruhig.</translation>
    </message>
    <message>
        <source>The flow is fast enough to entrain air, and will run deeper than calculated.</source>
        <translation>Der Abfluss ist so schnell, dass er Luft aufnimmt; die Füllhöhe wird größer als berechnet.</translation>
    </message>
    <message>
        <source>The pipe is surcharged: it passes this flow only under pressure, at a gradient of %1.</source>
        <translation>Das Rohr ist eingestaut: Es führt diesen Durchfluss nur unter Druck ab, bei einem Energieliniengefälle von %1.</translation>
    </message>
    <message>
        <source>A supercritical inflow must be shallower than the critical depth, %1.</source>
        <translation>Ein schießender Zufluss muss flacher sein als die Grenztiefe von %1.</translation>
    </message>
    <message>
        <source>A hydraulic jump forms %1 from the inlet.</source>
        <translation>Ein Wechselsprung bildet sich %1 hinter dem Einlauf.</translation>
    </message>
    <message>
        <source>The water backs up to the crown, so part or all of the reach runs under pressure.</source>
        <translation>Das Wasser staut bis zum Scheitel zurück; die Haltung steht ganz oder teilweise unter Druck.</translation>
    </message>
    <message>
        <source>Lay the pipe at %1 or flatter.</source>
        <translation>Verlegen Sie das Rohr mit %1 oder flacher.</translation>
    </message>
    <message>
        <source>Take %1, or lay the pipe at %2 or steeper.</source>
        <translation>Wählen Sie %1, oder verlegen Sie das Rohr mit %2 oder steiler.</translation>
    </message>
    <message>
        <source>Lay the pipe at %1 or steeper.</source>
        <translation>Verlegen Sie das Rohr mit %1 oder steiler.</translation>
    </message>
    <message>
        <source>Above a slope of 1:5 the length in plan is more than 2 % shorter than the pipe. Use the length along the pipe.</source>
        <translation>Bei einem Gefälle über 1:5 ist die Länge im Grundriss um mehr als 2 % kürzer als das Rohr. Setzen Sie die wahre Rohrlänge an.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Minimum velocity half full</source>
        <translation>Min. Geschwindigkeit bei Halbfüllung</translation>
    </message>
    <message>
        <source>Self-cleansing shear stress</source>
        <translation>Ablagerungsfreiheit</translation>
    </message>
    <message>
        <source>A user-defined limit. If this is empty, the design rules apply.</source>
        <translation>Ihr eigener Grenzwert. Ohne Angabe gilt das Regelwerk.</translation>
    </message>
    <message>
        <source>The outlet must lie below the inlet, by less than the length.</source>
        <translation>Der Auslauf muss tiefer liegen als der Einlauf, und zwar um weniger als die Länge.</translation>
    </message>
    <message>
        <source>The flow depth cannot be more than the height of the pipe, %1.</source>
        <translation>Die Füllhöhe kann die Profilhöhe von %1 nicht überschreiten.</translation>
    </message>
    <message>
        <source>The pipe is too flat and too small for turbulent flow, so the formula does not apply.</source>
        <translation>Das Rohr ist für turbulente Strömung zu flach verlegt und zu klein; die Formel gilt daher nicht.</translation>
    </message>
    <message>
        <source>No slope is steep enough for this flow. Take a larger pipe or a greater fill.</source>
        <translation>Kein Gefälle reicht für diesen Durchfluss. Wählen Sie ein größeres Rohr oder eine höhere Füllung.</translation>
    </message>
    <message>
        <source>No size is large enough: even %1 does not meet the limits. Choose a steeper slope or another series.</source>
        <translation>Keine Nennweite reicht aus: Selbst %1 hält die Grenzwerte nicht ein. Wählen Sie ein größeres Gefälle oder eine andere Reihe.</translation>
    </message>
    <message>
        <source>There is no series of this shape, so the width is rounded up to a step of 50 mm.</source>
        <translation>Für dieses Profil gibt es keine Rohrreihe; die Breite wird daher auf volle 50 mm aufgerundet.</translation>
    </message>
    <message>
        <source>Along the reach</source>
        <translation>Entlang der Haltung</translation>
    </message>
    <message>
        <source>The fall of the invert, in ‰, in % or as 1:250.</source>
        <translation>Das Sohlgefälle, in ‰, in % oder als 1:250.</translation>
    </message>
    <message>
        <source>The flow depth divided by the height of the section, from 0 to 1.</source>
        <translation>Füllhöhe geteilt durch Profilhöhe, von 0 bis 1.</translation>
    </message>
    <message>
        <source>The flow divided by the full-bore flow.</source>
        <translation>Durchfluss geteilt durch den Durchfluss bei Vollfüllung.</translation>
    </message>
    <message>
        <source>Storm</source>
        <translation>Regenwasser</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Mischwasser</translation>
    </message>
    <message>
        <source>Not considered</source>
        <translation>Nicht berücksichtigt</translation>
    </message>
    <message>
        <source>Free outfall</source>
        <translation>Freier Auslauf</translation>
    </message>
    <message>
        <source>The water level above the invert at the outlet. It may be above the crown.</source>
        <translation>Der Wasserstand über der Sohle am Auslauf. Er darf über dem Scheitel liegen.</translation>
    </message>
    <message>
        <source>If this flow is given, it is checked for self-cleansing, and the design flow for capacity.</source>
        <translation>Falls angegeben, muss dieser Abfluss den Kanal ablagerungsfrei halten, und der Bemessungsabfluss muss abgeführt werden.</translation>
    </message>
    <message>
        <source>Only for supercritical inflow, as below a steep reach or a gate.</source>
        <translation>Nur bei schießendem Zufluss, etwa unterhalb einer Steilstrecke oder eines Schützes.</translation>
    </message>
    <message>
        <source>peak flow of the section</source>
        <translation>größter Abfluss des Profils</translation>
    </message>
    <message>
        <source>Half the central angle, in radians</source>
        <translation>Halber Zentriwinkel, im Bogenmaß</translation>
    </message>
    <message>
        <source>Dry-weather hydraulic radius</source>
        <translation>Hydraulischer Radius bei Trockenwetter</translation>
    </message>
    <message>
        <source>Dry-weather flow area</source>
        <translation>Fließquerschnitt bei Trockenwetter</translation>
    </message>
    <message>
        <source>Found by iteration with the same formulas.</source>
        <translation>Iterativ mit denselben Formeln ermittelt.</translation>
    </message>
    <message>
        <source>From the section at that fill.</source>
        <translation>Aus dem Querschnitt bei dieser Füllung.</translation>
    </message>
    <message>
        <source>The gradient at which the full-bore formula gives this velocity.</source>
        <translation>Das Energieliniengefälle, bei dem die Formel für Vollfüllung diese Geschwindigkeit ergibt.</translation>
    </message>
    <message>
        <source>By integrating the equation of gradually varied flow along the reach.</source>
        <translation>Durch Integration der Differentialgleichung der Spiegellinie entlang der Haltung.</translation>
    </message>
    <message>
        <source>new plastic or steel (140 to 150)</source>
        <translation>Kunststoff oder Stahl, neu (140 bis 150)</translation>
    </message>
    <message>
        <source>new cast iron (130 to 140)</source>
        <translation>Grauguss, neu (130 bis 140)</translation>
    </message>
    <message>
        <source>concrete or cement lining (120 to 140), galvanised steel</source>
        <translation>Beton oder Zementmörtel (120 bis 140), verzinkter Stahl</translation>
    </message>
    <message>
        <source>clay</source>
        <translation>Steinzeug</translation>
    </message>
    <message>
        <source>cast iron after 20 years</source>
        <translation>Grauguss nach 20 Jahren</translation>
    </message>
    <message>
        <source>Hazen-Williams</source>
        <translation>Hazen-Williams</translation>
    </message>
    <message>
        <source>USA and Latin America</source>
        <translation>USA und Lateinamerika</translation>
    </message>
    <message>
        <source>An empirical formula for cold water in pipes of usual size. It takes no account of the viscosity, so the temperature changes only the comparison with Colebrook.</source>
        <translation>Eine empirische Formel für kaltes Wasser in Rohren üblicher Größe. Sie berücksichtigt die Viskosität nicht; die Temperatur ändert daher nur den Vergleich mit Colebrook.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Lage</translation>
    </message>
    <message>
        <source>Fill factor</source>
        <translation>Füllungsbeiwert</translation>
    </message>
    <message>
        <source>The formula was made for circular pipes.</source>
        <translation>Die Formel gilt für Kreisprofile.</translation>
    </message>
    <message>
        <source>Linear between 1, 1.07, 1.13, 1.19, 1.24 and 1.25 at fill ratios of 0.3 to 0.8.</source>
        <translation>Linear zwischen 1; 1,07; 1,13; 1,19; 1,24 und 1,25 bei Füllhöhenverhältnissen von 0,3 bis 0,8.</translation>
    </message>
    <message>
        <source>Russia</source>
        <translation>Russland</translation>
    </message>
    <message>
        <source>Yu. V. Voronov and E. A. Pugachev, hydraulic tables for KORSIS pipes, Polyplastic Group</source>
        <translation>Ju. W. Woronow und E. A. Pugatschow, hydraulische Tabellen für KORSIS-Rohre, Polyplastic-Gruppe</translation>
    </message>
    <message>
        <source>For corrugated polyethylene sewers: the Blasius formula for smooth pipes, with a factor that grows with the fill. Sizes are outer diameters, and the limits go by them.</source>
        <translation>Für Kanäle aus profiliertem Polyethylen: die Formel von Blasius für glatte Rohre, mit einem Beiwert, der mit der Füllung wächst. Die Nennweiten sind Außendurchmesser; nach ihnen richten sich die Grenzwerte.</translation>
    </message>
    <message>
        <source>The book’s text states a viscosity of 1.03 mm²/s (20 °C), but its tables are 3.5 % lower and fit 1.31 mm²/s. Gradeline follows the tables, which is also the safe side; the other value is offered under Water. At a fill ratio of 0.1 the tables are a further 1 % low, because they round the hydraulic radius down.</source>
        <translation>Der Text des Buchs nennt eine Viskosität von 1,03 mm²/s (20 °C), seine Tabellen liegen aber 3,5 % niedriger und passen zu 1,31 mm²/s. Gradeline folgt den Tabellen und liegt damit auf der sicheren Seite; der andere Wert steht unter „Wasser“ zur Wahl. Beim Füllhöhenverhältnis 0,1 liegen die Tabellen um ein weiteres Prozent zu niedrig, weil sie den hydraulischen Radius abrunden.</translation>
    </message>
    <message>
        <source>In a street</source>
        <translation>In der Straße</translation>
    </message>
    <message>
        <source>Within a block</source>
        <translation>Innerhalb des Baublocks</translation>
    </message>
    <message>
        <source>KORSIS tables</source>
        <translation>KORSIS-Tabellen</translation>
    </message>
    <message>
        <source>Below %1 the book does not calculate a reach: it takes the minimum size at its minimum slope, whatever the velocity.</source>
        <translation>Unter %1 berechnet das Buch eine Haltung nicht: Es wählt die Mindestnennweite mit ihrem Mindestgefälle, unabhängig von der Geschwindigkeit.</translation>
    </message>
    <message>
        <source>Lechapt-Calmon</source>
        <translation>Lechapt-Calmon</translation>
    </message>
    <message>
        <source>France</source>
        <translation>Frankreich</translation>
    </message>
    <message>
        <source>Power laws fitted to Colebrook for eight roughnesses, for 0.4 to 2 m/s and water at 10 °C. For other water they are converted by similarity. They are up to 9 % below Colebrook, which is the unsafe side.</source>
        <translation>An Colebrook angepasste Potenzformeln für acht Rauheiten, für 0,4 bis 2 m/s und Wasser von 10 °C; anderes Wasser wird über das Ähnlichkeitsgesetz erfasst. Sie liegen bis zu 9 % unter Colebrook, also auf der unsicheren Seite.</translation>
    </message>
    <message>
        <source>Exponent of the radius</source>
        <translation>Exponent des Radius</translation>
    </message>
    <message>
        <source>n varies with the fill</source>
        <translation>n abhängig von der Füllung</translation>
    </message>
    <message>
        <source>Conveyance</source>
        <translation>Abflussmodul</translation>
    </message>
    <message>
        <source>n at this fill</source>
        <translation>n bei dieser Füllung</translation>
    </message>
    <message>
        <source>Polyethylene, smooth-lined (N-12)</source>
        <translation>Polyethylen, innen glatt (N-12)</translation>
    </message>
    <message>
        <source>Polyethylene, corrugated</source>
        <translation>Polyethylen, gewellt</translation>
    </message>
    <message>
        <source>Vitrified clay</source>
        <translation>Steinzeug</translation>
    </message>
    <message>
        <source>Iron or steel</source>
        <translation>Gusseisen oder Stahl</translation>
    </message>
    <message>
        <source>Corrugated metal, annular</source>
        <translation>Wellblech, ringgewellt</translation>
    </message>
    <message>
        <source>Corrugated metal, paved invert</source>
        <translation>Wellblech, Sohle ausgekleidet</translation>
    </message>
    <message>
        <source>Corrugated metal, fully paved</source>
        <translation>Wellblech, voll ausgekleidet</translation>
    </message>
    <message>
        <source>Corrugated metal, helical</source>
        <translation>Wellblech, spiralgewellt</translation>
    </message>
    <message>
        <source>Spiral-rib metal</source>
        <translation>Metallrohr mit Spiralrippen</translation>
    </message>
    <message>
        <source>The note gives no n for this material at this size, so that of its largest size is used.</source>
        <translation>Das Merkblatt nennt für diesen Werkstoff bei dieser Nennweite kein n; daher gilt das seiner größten Nennweite.</translation>
    </message>
    <message>
        <source>The n of helical pipe needs fully developed spiral flow. Part full, the pipe is rougher.</source>
        <translation>Das n spiralgewellter Rohre setzt eine voll ausgebildete Drallströmung voraus. Bei Teilfüllung ist das Rohr rauer.</translation>
    </message>
    <message>
        <source>Storm sewers are usually designed for %1 to %2.</source>
        <translation>Regenwasserkanäle werden üblicherweise für %1 bis %2 bemessen.</translation>
    </message>
    <message>
        <source>Manning</source>
        <translation>Manning</translation>
    </message>
    <message>
        <source>Spain and the Americas</source>
        <translation>Spanien und Amerika</translation>
    </message>
    <message>
        <source>Manning’s formula, exact in either system of units. Give a material, whose n may follow the size, or type n or Strickler’s K. Camp’s curve, as fitted by Enfinger and Schutzbach (2020), lets n vary with the fill.</source>
        <translation>Die Formel von Manning, exakt in beiden Einheitensystemen. Wählen Sie einen Werkstoff, dessen n von der Nennweite abhängen kann, oder geben Sie n oder den Strickler-Beiwert kSt ein. Mit der Kurve von Camp, angepasst von Enfinger und Schutzbach (2020), ändert sich n mit der Füllung.</translation>
    </message>
    <message>
        <source>The note’s tables round the exponent 2/3 to 0.67, which puts them up to 1.3 % off. Gradeline takes 2/3; set the exponent to 0.67 under the options to get the printed metric figures.</source>
        <translation>Die Tabellen des Merkblatts runden den Exponenten 2/3 auf 0,67 und weichen dadurch um bis zu 1,3 % ab. Gradeline rechnet mit 2/3; setzen Sie den Exponenten in den Optionen auf 0,67, um die gedruckten metrischen Werte zu erhalten.</translation>
    </message>
    <message>
        <source>French practice usually takes 70, and at most 90.</source>
        <translation>In Frankreich sind 70 üblich, höchstens 90.</translation>
    </message>
    <message>
        <source>A number such as 0.013 is probably Manning’s n, which is 1/K.</source>
        <translation>Eine Zahl wie 0,013 ist vermutlich der Manning-Beiwert n, also 1/kSt.</translation>
    </message>
    <message>
        <source>as in the printed tables</source>
        <translation>wie in den gedruckten Tabellen</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Yes, after Camp</source>
        <translation>Ja, nach Camp</translation>
    </message>
    <message>
        <source>ADS note 2.109</source>
        <translation>ADS-Merkblatt 2.109</translation>
    </message>
    <message>
        <source>Exponent of the full-bore radius</source>
        <translation>Exponent des Radius bei Vollfüllung</translation>
    </message>
    <message>
        <source>Pavlovsky</source>
        <translation>Pawlowski</translation>
    </message>
    <message>
        <source>Russia and Vietnam</source>
        <translation>Russland und Vietnam</translation>
    </message>
    <message>
        <source>N. N. Pavlovsky’s formula, as in the sewer tables of A. A. and N. A. Lukinykh</source>
        <translation>Formel von N. N. Pawlowski, wie in den Kanaltabellen von A. A. und N. A. Lukinych</translation>
    </message>
    <message>
        <source>Chézy’s formula with Pavlovsky’s coefficient, whose exponent depends on the roughness and the hydraulic radius. The Lukinykh tables take n = 0.014. Choose SP 32.13330 or TCVN 7957 under the rules to check fill and velocity.</source>
        <translation>Die Formel von Chézy mit dem Beiwert nach Pawlowski, dessen Exponent von der Rauheit und vom hydraulischen Radius abhängt. Die Lukinych-Tabellen setzen n = 0,014 an. Wählen Sie als Regelwerk SP 32.13330 oder TCVN 7957, um Füllung und Geschwindigkeit nachzuweisen.</translation>
    </message>
    <message>
        <source>Name a method: %1.</source>
        <translation>Geben Sie ein Verfahren an: %1.</translation>
    </message>
    <message>
        <source>Ageing factor</source>
        <translation>Alterungsfaktor</translation>
    </message>
    <message>
        <source>Gradient times 1000</source>
        <translation>Energieliniengefälle mal 1000</translation>
    </message>
    <message>
        <source>Friction factor without ageing</source>
        <translation>Widerstandsbeiwert ohne Alterung</translation>
    </message>
    <message>
        <source>Used steel or cast iron</source>
        <translation>Stahl oder Grauguss, gealtert</translation>
    </message>
    <message>
        <source>New steel</source>
        <translation>Stahl, neu</translation>
    </message>
    <message>
        <source>New cast iron</source>
        <translation>Grauguss, neu</translation>
    </message>
    <message>
        <source>Asbestos cement or polymer lining</source>
        <translation>Asbestzement oder Polymerauskleidung</translation>
    </message>
    <message>
        <source>Pressed concrete or sprayed mortar</source>
        <translation>Rüttelpressbeton oder Spritzmörtel</translation>
    </message>
    <message>
        <source>Spun concrete or spun mortar</source>
        <translation>Schleuderbeton oder Schleudermörtel</translation>
    </message>
    <message>
        <source>Shevelev</source>
        <translation>Schewelew</translation>
    </message>
    <message>
        <source>Vietnam and Russia</source>
        <translation>Vietnam und Russland</translation>
    </message>
    <message>
        <source>Shevelev’s formulas for water mains, by material, also given the book’s way as h = S₀·δ·L·Q². The tables run from about 0.2 to 3 m/s. The internal diameters of the metal series already lose 1 mm to deposits below DN 300; the ageing factor is for badly encrusted pipe.</source>
        <translation>Die Formeln von Schewelew für Wasserleitungen, nach Werkstoff, auch in der Schreibweise des Buchs h = S₀·δ·L·Q². Die Tabellen reichen von etwa 0,2 bis 3 m/s. Bei den Metallreihen ist unter DN 300 bereits 1 mm des Innendurchmessers für Ablagerungen abgezogen; der Alterungsfaktor gilt für stark inkrustierte Rohre.</translation>
    </message>
    <message>
        <source>For used metal the gradient drops by 0.3 % at 1.2 m/s, where the formula changes. If two flows have the same loss, Gradeline gives the lower. For plastic the book’s equation 26 has a stray root sign, and its equation 34 repeats a denominator; Gradeline follows the tables.</source>
        <translation>Bei gebrauchten Metallrohren fällt das Energieliniengefälle bei 1,2 m/s, wo die Formel wechselt, um 0,3 %. Haben zwei Durchflüsse denselben Verlust, nennt Gradeline den kleineren. Für Kunststoff enthält Gleichung 26 des Buchs ein überzähliges Wurzelzeichen, und Gleichung 34 wiederholt einen Nenner; Gradeline folgt den Tabellen.</translation>
    </message>
    <message>
        <source>The economic size is the smallest whose limit flow is not exceeded. Give the economic factor, or your own costs and the pump efficiency.</source>
        <translation>Die wirtschaftliche Nennweite ist die kleinste, deren Grenzdurchfluss nicht überschritten wird. Geben Sie den ökonomischen Faktor an oder eigene Kosten und den Pumpenwirkungsgrad.</translation>
    </message>
    <message>
        <source>m/m</source>
        <comment>unit</comment>
        <translation>m/m</translation>
    </message>
    <message>
        <source>mm/m</source>
        <comment>unit</comment>
        <translation>mm/m</translation>
    </message>
    <message>
        <source>m/km</source>
        <comment>unit</comment>
        <translation>m/km</translation>
    </message>
    <message>
        <source>ft/ft</source>
        <comment>unit</comment>
        <translation>ft/ft</translation>
    </message>
    <message>
        <source>m</source>
        <comment>unit</comment>
        <translation>m</translation>
    </message>
    <message>
        <source>mm</source>
        <comment>unit</comment>
        <translation>mm</translation>
    </message>
    <message>
        <source>cm</source>
        <comment>unit</comment>
        <translation>cm</translation>
    </message>
    <message>
        <source>km</source>
        <comment>unit</comment>
        <translation>km</translation>
    </message>
    <message>
        <source>in</source>
        <comment>unit</comment>
        <translation>Zoll</translation>
    </message>
    <message>
        <source>ft</source>
        <comment>unit</comment>
        <translation>ft</translation>
    </message>
    <message>
        <source>m²</source>
        <comment>unit</comment>
        <translation>m²</translation>
    </message>
    <message>
        <source>ft²</source>
        <comment>unit</comment>
        <translation>ft²</translation>
    </message>
    <message>
        <source>m³/s</source>
        <comment>unit</comment>
        <translation>m³/s</translation>
    </message>
    <message>
        <source>l/s</source>
        <comment>unit</comment>
        <translation>l/s</translation>
    </message>
    <message>
        <source>m³/h</source>
        <comment>unit</comment>
        <translation>m³/h</translation>
    </message>
    <message>
        <source>m³/d</source>
        <comment>unit</comment>
        <translation>m³/d</translation>
    </message>
    <message>
        <source>l/min</source>
        <comment>unit</comment>
        <translation>l/min</translation>
    </message>
    <message>
        <source>cfs</source>
        <comment>unit</comment>
        <translation>ft³/s</translation>
    </message>
    <message>
        <source>gpm</source>
        <comment>unit</comment>
        <translation>gal/min</translation>
    </message>
    <message>
        <source>mgd</source>
        <comment>unit</comment>
        <translation>Mgal/d</translation>
    </message>
    <message>
        <source>m/s</source>
        <comment>unit</comment>
        <translation>m/s</translation>
    </message>
    <message>
        <source>ft/s</source>
        <comment>unit</comment>
        <translation>ft/s</translation>
    </message>
    <message>
        <source>m/s²</source>
        <comment>unit</comment>
        <translation>m/s²</translation>
    </message>
    <message>
        <source>m²/s</source>
        <comment>unit</comment>
        <translation>m²/s</translation>
    </message>
    <message>
        <source>mm²/s</source>
        <comment>unit</comment>
        <translation>mm²/s</translation>
    </message>
    <message>
        <source>ft²/s</source>
        <comment>unit</comment>
        <translation>ft²/s</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <comment>unit</comment>
        <translation>kg/m³</translation>
    </message>
    <message>
        <source>s</source>
        <comment>unit</comment>
        <translation>s</translation>
    </message>
    <message>
        <source>min</source>
        <comment>unit</comment>
        <translation>min</translation>
    </message>
    <message>
        <source>Pa</source>
        <comment>unit</comment>
        <translation>Pa</translation>
    </message>
    <message>
        <source>kPa</source>
        <comment>unit</comment>
        <translation>kPa</translation>
    </message>
    <message>
        <source>bar</source>
        <comment>unit</comment>
        <translation>bar</translation>
    </message>
    <message>
        <source>MPa</source>
        <comment>unit</comment>
        <translation>MPa</translation>
    </message>
    <message>
        <source>GPa</source>
        <comment>unit</comment>
        <translation>GPa</translation>
    </message>
    <message>
        <source>W</source>
        <comment>unit</comment>
        <translation>W</translation>
    </message>
    <message>
        <source>kW</source>
        <comment>unit</comment>
        <translation>kW</translation>
    </message>
    <message>
        <source>s²/m⁶</source>
        <comment>unit</comment>
        <translation>s²/m⁶</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>Rohr</translation>
    </message>
    <message>
        <source>Hydraulic grade line</source>
        <translation>Drucklinie</translation>
    </message>
    <message>
        <source>Pressure head</source>
        <translation>Druckhöhe</translation>
    </message>
    <message>
        <source>This view needs a value for %1.</source>
        <translation>Diese Ansicht braucht einen Wert für %1.</translation>
    </message>
    <message>
        <source>High point: low pressure</source>
        <translation>Hochpunkt: Unterdruck</translation>
    </message>
    <message>
        <source>High point</source>
        <translation>Hochpunkt</translation>
    </message>
    <message>
        <source>Levels are above the water at the inlet. All local losses are taken at the inlet, which is the safe side.</source>
        <translation>Die Höhen beziehen sich auf den Wasserspiegel am Einlauf. Alle Einzelverluste sind am Einlauf angesetzt; das liegt auf der sicheren Seite.</translation>
    </message>
    <message>
        <source>Given points</source>
        <translation>Angegebene Punkte</translation>
    </message>
    <message>
        <source>System curve</source>
        <translation>Anlagenkennlinie</translation>
    </message>
    <message>
        <source>Roughness assumed</source>
        <translation>Angesetzte Rauheit</translation>
    </message>
    <message>
        <source>Required size</source>
        <translation>Gewählte Nennweite</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>Equivalent roughness</source>
        <translation>Äquivalente Rauheit</translation>
    </message>
    <message>
        <source>smooth</source>
        <translation>glatt</translation>
    </message>
    <message>
        <source>%1 (outside its range)</source>
        <translation>%1 (außerhalb des Gültigkeitsbereichs)</translation>
    </message>
    <message>
        <source>The highest result is %1 above the lowest. The equivalent values give the same flow at the operating point.</source>
        <translation>Das höchste Ergebnis liegt %1 über dem niedrigsten. Die äquivalenten Werte ergeben im Betriebspunkt denselben Durchfluss.</translation>
    </message>
    <message>
        <source>Sizes are chosen by the limits that you gave, or else for the present gradient.</source>
        <translation>Die Nennweiten werden nach Ihren Grenzwerten gewählt, sonst für das aktuelle Energieliniengefälle.</translation>
    </message>
    <message>
        <source>Governed by</source>
        <translation>Maßgebend</translation>
    </message>
    <message>
        <source>Ratio to the full pipe</source>
        <translation>Verhältnis zur Vollfüllung</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Kurven</translation>
    </message>
    <message>
        <source>Flow and velocity</source>
        <translation>Durchfluss und Geschwindigkeit</translation>
    </message>
    <message>
        <source>Also area and radius</source>
        <translation>Auch Fläche und Radius</translation>
    </message>
    <message>
        <source>Unstable zone</source>
        <translation>Instabiler Bereich</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>The same flow and slope in three sections of equal area.</source>
        <translation>Gleicher Durchfluss und gleiches Gefälle in drei flächengleichen Profilen.</translation>
    </message>
    <message>
        <source>Franke</source>
        <translation>Franke</translation>
    </message>
    <message>
        <source>Camp</source>
        <translation>Camp</translation>
    </message>
    <message>
        <source>Subcritical flow</source>
        <translation>Strömen</translation>
    </message>
    <message>
        <source>Supercritical flow</source>
        <translation>Schießen</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Sohle</translation>
    </message>
    <message>
        <source>Water surface</source>
        <translation>Wasserspiegel</translation>
    </message>
    <message>
        <source>Water surface or grade line</source>
        <translation>Wasserspiegel oder Drucklinie</translation>
    </message>
    <message>
        <source>Invert and crown</source>
        <translation>Sohle und Scheitel</translation>
    </message>
    <message>
        <source>Normal depth</source>
        <translation>Normalabflusstiefe</translation>
    </message>
    <message>
        <source>Hydraulic jump</source>
        <translation>Wechselsprung</translation>
    </message>
    <message>
        <source>The outlet is taken as a free outfall. Give a depth at the outlet to see backwater.</source>
        <translation>Es ist ein freier Auslauf angenommen. Geben Sie eine Wassertiefe am Auslauf an, um den Rückstau zu sehen.</translation>
    </message>
    <message>
        <source>Relative roughness k/d</source>
        <translation>Relative Rauheit k/d</translation>
    </message>
    <message>
        <source>Laminar</source>
        <translation>Laminar</translation>
    </message>
    <message>
        <source>Fully rough from here</source>
        <translation>Ab hier hydraulisch rau</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Übergang</translation>
    </message>
    <message>
        <source>For a sewer, the diameter is four times the hydraulic radius.</source>
        <translation>Bei einem Kanal gilt als Durchmesser der vierfache hydraulische Radius.</translation>
    </message>
    <message>
        <source>Equal velocity</source>
        <translation>Gleiche Geschwindigkeit</translation>
    </message>
    <message>
        <source>Operating point</source>
        <translation>Betriebspunkt</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Energy grade line</source>
        <translation>Energielinie</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variieren</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Bereich</translation>
    </message>
    <message>
        <source>There is no pipe series of this shape. You can enter one of your own.</source>
        <translation>Für dieses Profil gibt es keine Rohrreihe. Sie können eine eigene eingeben.</translation>
    </message>
    <message>
        <source>Partial fill</source>
        <translation>Teilfüllung</translation>
    </message>
    <message>
        <source>Nomogram</source>
        <translation>Nomogramm</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Nennweiten</translation>
    </message>
    <message>
        <source>Moody chart</source>
        <translation>Moody-Diagramm</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Formelvergleich</translation>
    </message>
    <message>
        <source>Design window</source>
        <translation>Zulässiger Bereich</translation>
    </message>
    <message>
        <source>Long section</source>
        <translation>Längsschnitt</translation>
    </message>
    <message>
        <source>System and pump</source>
        <translation>Anlage und Pumpe</translation>
    </message>
    <message>
        <source>Surge</source>
        <translation>Druckstoß</translation>
    </message>
    <message>
        <source>Sweep an input</source>
        <translation>Parameterstudie</translation>
    </message>
    <message>
        <source>Three shapes</source>
        <translation>Drei Profile</translation>
    </message>
    <message>
        <source>Four fill laws</source>
        <translation>Vier Teilfüllungskurven</translation>
    </message>
    <message>
        <source>A project holds at most %1 calculations. Use “gradeline batch” for longer lists.</source>
        <translation>Ein Projekt fasst höchstens %1 Berechnungen. Verwenden Sie für längere Listen „gradeline batch“.</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>NICHT ERFÜLLT</translation>
    </message>
    <message>
        <source>Further results</source>
        <translation>Weitere Ergebnisse</translation>
    </message>
    <message>
        <source>Hydraulic calculation</source>
        <translation>Hydraulische Berechnung</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Kein Ergebnis</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Summary of the calculations</source>
        <translation>Übersicht der Berechnungen</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>The logo must be a PNG or JPEG picture of at most %1 pixels across.</source>
        <translation>Das Logo muss ein PNG- oder JPEG-Bild mit höchstens %1 Pixeln Kantenlänge sein.</translation>
    </message>
    <message>
        <source>Calculated by (date, signature)</source>
        <translation>Aufgestellt (Datum, Unterschrift)</translation>
    </message>
    <message>
        <source>Checked by (date, signature)</source>
        <translation>Geprüft (Datum, Unterschrift)</translation>
    </message>
    <message>
        <source>The numbers put in are in metres, seconds and kilograms, and slopes are plain ratios.</source>
        <translation>Die Zahlen sind in Meter, Sekunde und Kilogramm eingesetzt, Gefälle als reine Verhältniszahlen.</translation>
    </message>
    <message>
        <source>Working</source>
        <comment>the steps of a calculation</comment>
        <translation>Rechengang</translation>
    </message>
    <message>
        <source>The series “%1” is used by a calculation, so it cannot be removed.</source>
        <translation>Die Rohrreihe „%1“ wird in einer Berechnung verwendet und kann daher nicht entfernt werden.</translation>
    </message>
    <message>
        <source>There are two series named “%1”.</source>
        <translation>Es gibt zwei Reihen mit dem Namen „%1“.</translation>
    </message>
    <message>
        <source>Design table: %1</source>
        <translation>Bemessungstabelle: %1</translation>
    </message>
    <message>
        <source>k_C</source>
        <comment>symbol of the roughness for Colebrook</comment>
        <translation>k_C</translation>
    </message>
    <message>
        <source>A_0</source>
        <comment>symbol of the dry-weather flow area</comment>
        <translation>A_0</translation>
    </message>
    <message>
        <source>psi</source>
        <comment>unit</comment>
        <translation>psi</translation>
    </message>
    <message>
        <source>psf</source>
        <comment>unit</comment>
        <translation>psf</translation>
    </message>
    <message>
        <source>hp</source>
        <comment>unit</comment>
        <translation>hp</translation>
    </message>
    <message>
        <source>Capacity chart</source>
        <translation>Nomogramm</translation>
    </message>
    <message>
        <source>Energy curve</source>
        <translation>Energiehöhendiagramm</translation>
    </message>
    <message>
        <source>This command writes CSV or JSON. Give a name that ends in .csv or .json.</source>
        <translation>Dieser Befehl schreibt CSV oder JSON. Geben Sie einen Namen an, der auf .csv oder .json endet.</translation>
    </message>
    <message>
        <source>Some cells have no result. %1</source>
        <translation>Einige Zellen haben kein Ergebnis. %1</translation>
    </message>
    <message>
        <source>Some cells fail a check or lie outside the formula’s range. CSV cannot mark them; PDF and XLSX do.</source>
        <translation>Einige Zellen erfüllen einen Nachweis nicht oder liegen außerhalb des Gültigkeitsbereichs. CSV kann sie nicht kennzeichnen, PDF und XLSX schon.</translation>
    </message>
    <message>
        <source>The list mixes units, so “%1” needs its own.</source>
        <translation>Die Liste mischt Einheiten, daher braucht „%1“ eine eigene.</translation>
    </message>
    <message>
        <source>Allowable head loss</source>
        <translation>Zulässiger Verlust</translation>
    </message>
    <message>
        <source>Shut-off head in the main</source>
        <translation>Druckhöhe bei geschlossener Leitung</translation>
    </message>
    <message>
        <source>No slope suits this size. The design window shows the sizes and slopes that pass.</source>
        <translation>Zu dieser Nennweite passt kein Gefälle. Die Ansicht „Zulässiger Bereich“ zeigt passende Nennweiten und Gefälle.</translation>
    </message>
    <message>
        <source>%1 is not checked, because there is no flow or fill.</source>
        <translation>%1 wird nicht geprüft, da weder Durchfluss noch Füllung gegeben ist.</translation>
    </message>
    <message>
        <source>Backwater slows the flow to %1 at the outlet. The depth, velocity, head loss and their checks are those of uniform flow.</source>
        <translation>Rückstau bremst den Abfluss am Auslauf auf %1. Tiefe, Geschwindigkeit, Verlust und ihre Nachweise gelten für den Normalabfluss.</translation>
    </message>
    <message>
        <source>Water below the crown</source>
        <translation>Wasser unter dem Scheitel</translation>
    </message>
    <message>
        <source>water surface along the reach</source>
        <translation>Wasserspiegel in der Haltung</translation>
    </message>
    <message>
        <source>Lower the water level at the outlet, or take a larger pipe.</source>
        <translation>Senken Sie den Wasserstand am Auslauf oder wählen Sie ein größeres Rohr.</translation>
    </message>
    <message>
        <source>Local losses are left out of all of these.</source>
        <translation>Einzelverluste sind hier überall weggelassen.</translation>
    </message>
    <message>
        <source>Required internal diameter</source>
        <translation>Rechnerischer Durchmesser, ohne Reserve</translation>
    </message>
    <message>
        <source>The catalogue that gives the internal diameter of each size.</source>
        <translation>Der Katalog, der jeder Nennweite ihren Innendurchmesser zuordnet.</translation>
    </message>
    <message>
        <source>The nominal size in the catalogue. The results show the internal diameter that is used.</source>
        <translation>Die Zahl aus dem Katalog. Der verwendete Innendurchmesser steht in den Ergebnissen.</translation>
    </message>
    <message>
        <source>%1 It is in the form under “%2”.</source>
        <translation>%1 Das Feld steht im Formular unter „%2“.</translation>
    </message>
    <message>
        <source>These are the checks of uniform flow. Backwater is not checked here.</source>
        <translation>Dies sind die Nachweise für Normalabfluss. Der Rückstau wird hier nicht geprüft.</translation>
    </message>
    <message>
        <source>This is too close to zero to calculate with.</source>
        <translation>Dieser Wert liegt zu nahe bei null, um damit zu rechnen.</translation>
    </message>
    <message>
        <source>Mark an item as checked elsewhere, such as surge (calc, batch, line, table)</source>
        <translation>Einen Nachweis als anderweitig geführt kennzeichnen, etwa surge (calc, batch, line, table)</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>nicht geprüft</translation>
    </message>
    <message>
        <source>checked elsewhere</source>
        <translation>anderweitig geprüft</translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) pass</source>
        <translation>
            <numerusform>%n Nachweis erfüllt</numerusform>
            <numerusform>%n Nachweise erfüllt</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not checked</source>
        <translation>
            <numerusform>%n nicht geprüft</numerusform>
            <numerusform>%n nicht geprüft</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n checked elsewhere</source>
        <translation>
            <numerusform>%n anderweitig geprüft</numerusform>
            <numerusform>%n anderweitig geprüft</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n Warnung</numerusform>
            <numerusform>%n Warnungen</numerusform>
        </translation>
    </message>
    <message>
        <source>Checked elsewhere</source>
        <translation>Anderweitig geprüft</translation>
    </message>
    <message>
        <source>The formula does not hold here, so the figures are uncertain.</source>
        <translation>Die Formel gilt hier nicht, daher sind die Werte unsicher.</translation>
    </message>
    <message>
        <source>The flow may be deeper than calculated.</source>
        <translation>Das Wasser kann höher stehen als berechnet.</translation>
    </message>
    <message>
        <source>The checks are those of uniform flow, which this reach does not have.</source>
        <translation>Die Nachweise gelten für Normalabfluss, der in dieser Haltung nicht vorliegt.</translation>
    </message>
    <message>
        <source>Add points on both sides of the duty point.</source>
        <translation>Ergänzen Sie Punkte beiderseits des Betriebspunkts.</translation>
    </message>
    <message>
        <source>For this size, enter your own costs.</source>
        <translation>Für diese Nennweite sind eigene Kosten nötig.</translation>
    </message>
    <message>
        <source>Self-cleansing</source>
        <translation>Selbstreinigung</translation>
    </message>
    <message>
        <source>Steady depth</source>
        <translation>Stabile Füllhöhe</translation>
    </message>
    <message>
        <source>Flow along the reach</source>
        <translation>Abfluss längs der Haltung</translation>
    </message>
    <message>
        <source>Minimum pressure</source>
        <translation>Mindestdruck</translation>
    </message>
    <message>
        <source>Pump shut-off head</source>
        <translation>Nullförderhöhe der Pumpe</translation>
    </message>
    <message>
        <source>Range of the formula</source>
        <translation>Gültigkeitsbereich der Formel</translation>
    </message>
    <message>
        <source>Design limits</source>
        <translation>Bemessungsgrenzen</translation>
    </message>
    <message>
        <source>Nothing is checked yet.</source>
        <translation>Es ist noch nichts geprüft.</translation>
    </message>
    <message>
        <source>%1: a failed check cannot be marked as checked elsewhere.</source>
        <translation>%1: Ein nicht erfüllter Nachweis lässt sich nicht als anderweitig geprüft kennzeichnen.</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>Dazu fehlt %1.</translation>
    </message>
    <message>
        <source>It needs %1 or %2.</source>
        <translation>Dazu fehlt %1 oder %2.</translation>
    </message>
    <message>
        <source>Without %1, the checks are for the design flow alone.</source>
        <translation>Ohne %1 gelten die Nachweise nur für den Bemessungsabfluss.</translation>
    </message>
    <message>
        <source>The items that you have checked in another way. The sheet lists them.</source>
        <translation>Was nicht hier, sondern anderweitig geprüft wurde. Das Berechnungsblatt führt es auf.</translation>
    </message>
    <message>
        <source>%1 was chosen because %2 does not meet: %3.</source>
        <translation>%1 wurde gewählt, weil %2 Folgendes nicht erfüllt: %3.</translation>
    </message>
    <message>
        <source>%1 is the smallest size of the series.</source>
        <translation>%1 ist die kleinste Nennweite der Reihe.</translation>
    </message>
    <message>
        <source>Within these limits</source>
        <translation>Innerhalb dieser Grenzen</translation>
    </message>
    <message>
        <source>Not checked: %1. %2</source>
        <translation>Nicht geprüft: %1. %2</translation>
    </message>
    <message>
        <source>Take a smaller pipe, or a greater flow.</source>
        <translation>Wählen Sie ein kleineres Rohr oder einen größeren Durchfluss.</translation>
    </message>
    <message>
        <source>Take a pipe that is rated for at least %1.</source>
        <translation>Wählen Sie ein Rohr mit einem Nenndruck von mindestens %1.</translation>
    </message>
    <message>
        <source>%1 Or protect the main against the surge.</source>
        <translation>%1 Oder schützen Sie die Leitung gegen den Druckstoß.</translation>
    </message>
    <message>
        <source>Lay the high point at %1 or lower, or increase the pressure.</source>
        <translation>Legen Sie den Hochpunkt auf %1 oder tiefer, oder erhöhen Sie den Druck.</translation>
    </message>
    <message>
        <source>rating of the series at 20 °C</source>
        <translation>Nenndruck der Rohrreihe bei 20 °C</translation>
    </message>
    <message>
        <source>The fall is %1 more than the losses. The checks assume a throttle at the outlet; without one the flow will be greater.</source>
        <translation>Die Fallhöhe übersteigt die Verluste um %1. Die Nachweise setzen eine Drossel am Auslauf voraus; ohne sie wird der Durchfluss größer.</translation>
    </message>
    <message>
        <source>The series “%1” is made for gravity flow, not to hold a pressure.</source>
        <translation>Die Rohrreihe „%1“ ist für Freispiegelabfluss bestimmt, nicht für Innendruck.</translation>
    </message>
    <message>
        <source>The pipe is oversized: the economic size for this flow is %1.</source>
        <translation>Das Rohr ist größer als nötig: Die wirtschaftliche Nennweite für diesen Durchfluss ist %1.</translation>
    </message>
    <message>
        <source>It needs %1, to compare with %2.</source>
        <translation>Dazu fehlt %1, zum Vergleich mit %2.</translation>
    </message>
    <message>
        <source>Warm plastic has a lower pressure rating. Give %1 for this temperature.</source>
        <translation>Warmer Kunststoff hält weniger aus. Dazu fehlt %1 für diese Temperatur.</translation>
    </message>
    <message>
        <source>Without the pump curve, the pressure does not include the shut-off head.</source>
        <translation>Ohne Pumpenkennlinie enthält der Druck die Nullförderhöhe nicht.</translation>
    </message>
    <message>
        <source>The pressure assumes that no point of the main is lower than both of its ends.</source>
        <translation>Der Druck gilt für eine Leitung, die nirgends tiefer liegt als ihre beiden Enden.</translation>
    </message>
    <message>
        <source>The given point is a low point, so no high point is checked.</source>
        <translation>Der angegebene Punkt ist ein Tiefpunkt, daher wird kein Hochpunkt geprüft.</translation>
    </message>
    <message>
        <source>Without %1, no pressure is checked.</source>
        <translation>Ohne %1 wird kein Druck geprüft.</translation>
    </message>
    <message>
        <source>It is assumed to be %1, and may be higher. Add the point at zero flow.</source>
        <translation>Sie wird mit %1 angesetzt und kann größer sein. Ergänzen Sie den Punkt bei Nullförderung.</translation>
    </message>
    <message>
        <source>The pressures are those of a level main. If it is level, enter 0.</source>
        <translation>Die Drücke gelten für eine waagerechte Leitung. Liegt sie waagerecht, geben Sie 0 ein.</translation>
    </message>
    <message>
        <source>The pump has several heads at one flow. Its curve goes through their mean.</source>
        <translation>Für einen Durchfluss sind mehrere Förderhöhen angegeben. Die Kennlinie geht durch ihren Mittelwert.</translation>
    </message>
    <message>
        <source>Points of flow and head, as in 0 l/s: 40 m; 50 l/s: 35 m; 100 l/s: 20 m</source>
        <translation>Punkte aus Durchfluss und Förderhöhe, etwa 0 l/s: 40 m; 50 l/s: 35 m; 100 l/s: 20 m</translation>
    </message>
    <message>
        <source>The height above the water level at the inlet. A negative value is a low point.</source>
        <translation>Über dem Wasserspiegel am Einlauf. Ein negativer Wert ist ein Tiefpunkt.</translation>
    </message>
    <message>
        <source>From the curve through the given points.</source>
        <translation>Aus der Kennlinie durch die angegebenen Punkte.</translation>
    </message>
    <message>
        <source>The pump’s maximum head, acting at the lowest point.</source>
        <translation>Größte Förderhöhe der Pumpe, bezogen auf den tiefsten Punkt.</translation>
    </message>
    <message>
        <source>Required inlet head</source>
        <translation>Nötige Stauhöhe am Einlauf</translation>
    </message>
    <message>
        <source>Minimum pressure head</source>
        <translation>Mindestdruckhöhe</translation>
    </message>
    <message>
        <source>Give at least one point with a flow and a head above zero.</source>
        <translation>Geben Sie mindestens einen Punkt mit Durchfluss und Förderhöhe über null an.</translation>
    </message>
    <message>
        <source>%1 is not given, so the rules for foul sewers apply.</source>
        <translation>%1 ist nicht angegeben, daher gelten die Regeln für Schmutzwasserkanäle.</translation>
    </message>
    <message>
        <source>These rules were made for foul sewers, and are applied as they are.</source>
        <translation>Diese Regeln sind für Schmutzwasserkanäle gemacht und werden unverändert angewendet.</translation>
    </message>
    <message>
        <source>Above %1 the rules ask for the pipe to be protected against erosion and impact.</source>
        <translation>Über %1 verlangen die Regeln, das Rohr gegen Abrieb und Stoß zu schützen.</translation>
    </message>
    <message>
        <source>The rules check a smaller flow as if it were %1.</source>
        <translation>Die Regeln prüfen einen kleineren Durchfluss wie einen von %1.</translation>
    </message>
    <message>
        <source>To enter the pipe from rest, the water has to stand %1 above the invert, which is above the crown.</source>
        <translation>Um aus der Ruhe in das Rohr einzutreten, muss das Wasser %1 über der Sohle stehen, also über dem Scheitel.</translation>
    </message>
    <message>
        <source>The outlet is submerged: the water is %1 above its crown.</source>
        <translation>Der Auslauf liegt unter Wasser, am Scheitel um %1.</translation>
    </message>
    <message>
        <source>The inflow enters at %1, which is above the maximum velocity.</source>
        <translation>Der Zufluss tritt mit %1 ein und liegt damit über der Höchstgeschwindigkeit.</translation>
    </message>
    <message>
        <source>Minimum velocity at a tenth of the full flow</source>
        <translation>Min. Geschwindigkeit bei einem Zehntel des Vollabflusses</translation>
    </message>
    <message>
        <source>Minimum velocity at a hundredth of the full flow</source>
        <translation>Min. Geschwindigkeit bei einem Hundertstel des Vollabflusses</translation>
    </message>
    <message>
        <source>It sets the minimum size under KORSIS and SP 32.13330.</source>
        <translation>Sie bestimmt die Mindestnennweite nach KORSIS und SP 32.13330.</translation>
    </message>
    <message>
        <source>An estimate after Joukowsky and Michaud, from secondary sources. It can show that a main fails, but never that it is safe.</source>
        <translation>Eine Schätzung nach Joukowsky und Michaud, aus Sekundärquellen. Sie kann zeigen, dass eine Leitung versagt, aber nie, dass sie hält.</translation>
    </message>
    <message>
        <source>A result that is the same across a row, shown once (table)</source>
        <translation>Ein Ergebnis, das in der ganzen Zeile gleich ist, einmal gezeigt (table)</translation>
    </message>
    <message>
        <source>FBS: full pipes at one slope</source>
        <translation>FBS: Vollfüllung bei einem Gefälle</translation>
    </message>
    <message>
        <source>KORSIS: one size by slope and fill</source>
        <translation>KORSIS: eine Nennweite nach Gefälle und Füllung</translation>
    </message>
    <message>
        <source>ADS: capacity and conveyance</source>
        <translation>ADS: Abflussvermögen und Leitwert</translation>
    </message>
    <message>
        <source>Ayadi: one size by velocity and roughness</source>
        <translation>Ayadi: eine Nennweite nach Geschwindigkeit und Rauheit</translation>
    </message>
    <message>
        <source>Ductile iron: one size, new and design roughness</source>
        <translation>Duktiles Gusseisen: eine Nennweite, Neu- und Bemessungsrauheit</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>Required width</source>
        <translation>Genaue Breite ohne Reserve</translation>
    </message>
    <message>
        <source>B_req</source>
        <comment>symbol</comment>
        <translation>B_erf</translation>
    </message>
    <message>
        <source>Minimum velocity at h/H = 1/5</source>
        <translation>Min. Geschwindigkeit bei h/H = 1/5</translation>
    </message>
    <message>
        <source>Values of the section</source>
        <translation>Querschnittswerte</translation>
    </message>
    <message>
        <source>Specific resistance for Q in l/s</source>
        <translation>Spezifischer Widerstand für Q in l/s</translation>
    </message>
    <message>
        <source>Maximum flow: %1 at %5 = %2. Maximum velocity: %3 at %4.</source>
        <translation>Größter Durchfluss: %1 bei %5 = %2. Größte Geschwindigkeit: %3 bei %4.</translation>
    </message>
    <message>
        <source>The series rates this pipe for only %1.</source>
        <translation>Laut Rohrreihe hat dieses Rohr nur einen Nenndruck von %1.</translation>
    </message>
    <message>
        <source>The given rating may not be that of this pipe.</source>
        <translation>Der angegebene Nenndruck ist womöglich nicht der dieses Rohrs.</translation>
    </message>
    <message>
        <source>These rules do not check %1. Give %2.</source>
        <translation>Diese Regeln berücksichtigen %1 nicht. Dazu fehlt %2.</translation>
    </message>
    <message>
        <source>The results would replace the list, and some of it would be lost. Give another name.</source>
        <translation>Die Ergebnisse würden die Liste ersetzen, und ein Teil davon ginge verloren. Geben Sie einen anderen Namen an.</translation>
    </message>
    <message>
        <source>The sheet “%1” is read. With --sheet you can choose among: %2</source>
        <translation>Gelesen wird das Tabellenblatt „%1“. Mit --sheet stehen zur Wahl: %2</translation>
    </message>
    <message>
        <source>Use --column HEADING=FIELD to assign it, or --ignore HEADING.</source>
        <translation>Klären Sie das mit --column ÜBERSCHRIFT=FELD oder --ignore ÜBERSCHRIFT.</translation>
    </message>
    <message>
        <source>Say what a column is, with its unit after a colon: W1=diameter:mm (batch, line)</source>
        <translation>Feld einer Spalte angeben, die Einheit nach einem Doppelpunkt: W1=diameter:mm (batch, line)</translation>
    </message>
    <message>
        <source>Copy a column to the output without reading it (batch, line)</source>
        <translation>Eine Spalte ungelesen übernehmen (batch, line)</translation>
    </message>
    <message>
        <source>The sheet of a workbook that holds the list (batch, line)</source>
        <translation>Das Tabellenblatt einer Arbeitsmappe, das die Liste enthält (batch, line)</translation>
    </message>
    <message>
        <source>Add your own pipe series from a CSV file or a workbook</source>
        <translation>Eigene Rohrreihen aus einer CSV-Datei oder Arbeitsmappe hinzufügen</translation>
    </message>
    <message>
        <source>The output goes into a file that this command also uses. Send it to another.</source>
        <translation>Die Ausgabe geht in eine Datei, die dieser Befehl auch verwendet. Leiten Sie sie in eine andere um.</translation>
    </message>
    <message>
        <source>This command also uses %1, which would be lost. Give another name.</source>
        <translation>Dieser Befehl verwendet %1 auch anderweitig; die Datei ginge verloren. Geben Sie einen anderen Namen an.</translation>
    </message>
    <message>
        <source>This workbook is of another type than .xlsx, or has a password. In the spreadsheet choose Save As, then the type .xlsx or “CSV UTF-8”.</source>
        <translation>Diese Arbeitsmappe ist nicht vom Typ .xlsx oder hat ein Kennwort. Wählen Sie in der Tabellenkalkulation „Speichern unter“ und den Typ .xlsx oder „CSV UTF-8“.</translation>
    </message>
    <message>
        <source>CP866 (Cyrillic, DOS)</source>
        <translation>CP866 (Kyrillisch, DOS)</translation>
    </message>
    <message>
        <source>Column %1 is already read as %2. Ignore one of the two.</source>
        <translation>Spalte %1 ist bereits %2. Lassen Sie eine der beiden ignorieren.</translation>
    </message>
    <message>
        <source>Only a workbook has sheets.</source>
        <translation>Nur eine Arbeitsmappe hat Tabellenblätter.</translation>
    </message>
    <message>
        <source>Line %1 is longer than %2 bytes.</source>
        <translation>Zeile %1 ist länger als %2 Bytes.</translation>
    </message>
    <message>
        <source>The workbook is cut off or damaged.</source>
        <translation>Die Arbeitsmappe ist unvollständig oder beschädigt.</translation>
    </message>
    <message>
        <source>The workbook would unpack to more than %1 MB, or to %2 times its size. Save the list as “CSV UTF-8”.</source>
        <translation>Die Arbeitsmappe wäre entpackt größer als %1 MB oder als das %2-Fache ihrer Größe. Speichern Sie die Liste als „CSV UTF-8“.</translation>
    </message>
    <message>
        <source>The list’s own %1 could not be compared. %2</source>
        <translation>Der Listenwert für %1 ließ sich nicht vergleichen. %2</translation>
    </message>
    <message>
        <source>The column “%1” was not read, since this method does not take %2.</source>
        <translation>Die Spalte „%1“ wurde nicht gelesen, da dieses Verfahren %2 nicht verwendet.</translation>
    </message>
    <message>
        <source>The column “%1” was not read, but it could be %2.</source>
        <translation>Die Spalte „%1“ wurde nicht gelesen, könnte aber %2 sein.</translation>
    </message>
    <message>
        <source>Assign the column to a field, or ignore it.</source>
        <translation>Geben Sie an, was die Spalte enthält, oder lassen Sie sie ignorieren.</translation>
    </message>
    <message>
        <source>“%1” does not name a heading and its field, as in W1=diameter:mm. See gradeline methods for the fields.</source>
        <translation>„%1“ nennt keine Überschrift mit ihrem Feld wie in W1=diameter:mm. Die Felder zeigt gradeline methods.</translation>
    </message>
    <message>
        <source>From</source>
        <comment>the manhole where a reach starts</comment>
        <translation>Von Schacht</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the manhole where a reach ends</comment>
        <translation>Bis Schacht</translation>
    </message>
    <message>
        <source>The inverts and the length give %1, and not %2.</source>
        <translation>Sohlhöhen und Länge ergeben %1 und nicht %2.</translation>
    </message>
    <message>
        <source>The outer diameter and the wall give %1. The internal diameter of %2 from the list was used.</source>
        <translation>Außendurchmesser und Wanddicke ergeben %1. Gerechnet wurde mit dem Innendurchmesser der Liste, %2.</translation>
    </message>
    <message>
        <source>Size %1 has a different internal diameter. The %2 from the list was used.</source>
        <translation>Die Nennweite %1 hat einen anderen Innendurchmesser als die %2 der Liste, mit denen gerechnet wurde.</translation>
    </message>
    <message>
        <source>The list gives %1 as %2, and this calculation as %3.</source>
        <translation>Die Liste nennt für %1 %2, diese Berechnung %3.</translation>
    </message>
    <message>
        <source>The table would hold more than %1 values.</source>
        <translation>Die Tabelle hätte mehr als %1 Werte.</translation>
    </message>
    <message>
        <source>This width and height are not those of the shape. An egg is 2:3, and a mouth 2:1.5.</source>
        <translation>Breite und Höhe passen nicht zur Profilform. Ein Eiprofil hat 2:3, ein Maulprofil 2:1,5.</translation>
    </message>
    <message>
        <source>The series “%1” counts its sizes in another unit.</source>
        <translation>Die Rohrreihe „%1“ zählt ihre Nennweiten in einer anderen Einheit.</translation>
    </message>
    <message>
        <source>“%1” is a formula without its value. Open the file in a spreadsheet, and save it again.</source>
        <translation>„%1“ ist eine Formel ohne ihren Wert. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie neu.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Dafür reicht der Arbeitsspeicher nicht aus.</translation>
    </message>
    <message>
        <source>An internal error stopped this task: %1</source>
        <translation>Gradeline hat diese Arbeit wegen eines eigenen Fehlers abgebrochen: %1</translation>
    </message>
    <message>
        <source>Unread column</source>
        <translation>Ungelesene Spalte</translation>
    </message>
    <message>
        <source>in/ft</source>
        <comment>unit</comment>
        <translation>in/ft</translation>
    </message>
    <message>
        <source>l/d</source>
        <comment>unit</comment>
        <translation>l/d</translation>
    </message>
    <message>
        <source>MLD</source>
        <comment>unit: million litres a day</comment>
        <translation>Ml/Tag</translation>
    </message>
    <message>
        <source>gpd</source>
        <comment>unit</comment>
        <translation>gpd</translation>
    </message>
    <message>
        <source>Another window has stored a series “%1” meanwhile. Give yours another name.</source>
        <translation>Ein anderes Fenster hat inzwischen eine Rohrreihe „%1“ gespeichert. Geben Sie Ihrer einen anderen Namen.</translation>
    </message>
    <message>
        <source>The project’s logo is damaged, so the sheets are printed without it.</source>
        <translation>Das Logo des Projekts ist beschädigt; die Blätter werden ohne Logo gedruckt.</translation>
    </message>
    <message>
        <source>There is no series of this material. Give %1 or %2.</source>
        <translation>Für diesen Werkstoff gibt es keine Rohrreihe. Geben Sie %1 oder %2 an.</translation>
    </message>
    <message>
        <source>at %1 in dry weather</source>
        <translation>bei %1 Trockenwetterabfluss</translation>
    </message>
    <message>
        <source>at %1</source>
        <comment>a flow</comment>
        <translation>bei %1</translation>
    </message>
    <message>
        <source>h/H</source>
        <comment>symbol</comment>
        <translation>h/H</translation>
    </message>
    <message>
        <source>(h/H)_2</source>
        <comment>symbol</comment>
        <translation>(h/H)_2</translation>
    </message>
    <message>
        <source>h_0/H</source>
        <comment>symbol</comment>
        <translation>h_0/H</translation>
    </message>
    <message>
        <source>Flow of the pump</source>
        <translation>Förderstrom der Pumpe</translation>
    </message>
    <message>
        <source>required flow</source>
        <translation>geforderter Durchfluss</translation>
    </message>
    <message>
        <source>Q_1</source>
        <comment>symbol</comment>
        <translation>Q_1</translation>
    </message>
    <message>
        <source>No size is sufficient: at %1 the pump gives %2, and the static head is %3.</source>
        <translation>Keine Nennweite reicht aus: Bei %1 liefert die Pumpe %2, und die geodätische Förderhöhe beträgt %3.</translation>
    </message>
    <message>
        <source>Hydraulic gradient</source>
        <comment>of a main</comment>
        <translation>Energieliniengefälle</translation>
    </message>
    <message>
        <source>J</source>
        <comment>symbol of the hydraulic gradient of a main</comment>
        <translation>J_E</translation>
    </message>
    <message>
        <source>Vitrified clay (EN 295)</source>
        <translation>Steinzeug (EN 295)</translation>
    </message>
    <message>
        <source>Concrete (ASTM C76)</source>
        <translation>Beton (ASTM C76)</translation>
    </message>
    <message>
        <source>D_e</source>
        <comment>symbol</comment>
        <translation>D_e</translation>
    </message>
    <message>
        <source>e</source>
        <comment>symbol</comment>
        <translation>e</translation>
    </message>
    <message>
        <source>Q</source>
        <comment>symbol</comment>
        <translation>Q</translation>
    </message>
    <message>
        <source>λ</source>
        <comment>symbol</comment>
        <translation>λ</translation>
    </message>
    <message>
        <source>K</source>
        <comment>symbol</comment>
        <translation>k_St</translation>
    </message>
    <message>
        <source>h/d</source>
        <comment>symbol</comment>
        <translation>h/d</translation>
    </message>
    <message>
        <source>(h/d)_2</source>
        <comment>symbol</comment>
        <translation>(h/d)_2</translation>
    </message>
    <message>
        <source>h</source>
        <comment>symbol</comment>
        <translation>h</translation>
    </message>
    <message>
        <source>R</source>
        <comment>symbol</comment>
        <translation>r_hy</translation>
    </message>
    <message>
        <source>E</source>
        <comment>symbol of the specific energy</comment>
        <translation>h_E</translation>
    </message>
    <message>
        <source>Q_min</source>
        <comment>symbol</comment>
        <translation>Q_min</translation>
    </message>
    <message>
        <source>h_0/d</source>
        <comment>symbol</comment>
        <translation>h_0/d</translation>
    </message>
    <message>
        <source>h_2</source>
        <comment>symbol</comment>
        <translation>h_2</translation>
    </message>
    <message>
        <source>h_i</source>
        <comment>symbol</comment>
        <translation>h_i</translation>
    </message>
    <message>
        <source>h_1</source>
        <comment>symbol</comment>
        <translation>h_1</translation>
    </message>
    <message>
        <source>P_h</source>
        <comment>symbol</comment>
        <translation>P_h</translation>
    </message>
    <message>
        <source>P_s</source>
        <comment>symbol</comment>
        <translation>P_s</translation>
    </message>
    <message>
        <source>δ</source>
        <comment>symbol</comment>
        <translation>δ</translation>
    </message>
    <message>
        <source>S_0</source>
        <comment>symbol</comment>
        <translation>S_0</translation>
    </message>
    <message>
        <source>e_w</source>
        <comment>symbol</comment>
        <translation>e_w</translation>
    </message>
    <message>
        <source>Q_e</source>
        <comment>symbol</comment>
        <translation>Q_e</translation>
    </message>
    <message>
        <source>SP 32.13330</source>
        <translation>SP 32.13330</translation>
    </message>
    <message>
        <source>French instruction of 1977</source>
        <translation>Französische Richtlinie von 1977</translation>
    </message>
    <message>
        <source>secondary source</source>
        <translation>Sekundärquelle</translation>
    </message>
    <message>
        <source>unconfirmed</source>
        <translation>unbestätigt</translation>
    </message>
    <message>
        <source>R_0</source>
        <comment>symbol</comment>
        <translation>r_hy,0</translation>
    </message>
    <message>
        <source>PVC or polyethylene</source>
        <translation>PVC oder Polyethylen</translation>
    </message>
    <message>
        <source>iron or steel with a spun lining</source>
        <translation>Guss oder Stahl mit Schleuderauskleidung</translation>
    </message>
    <message>
        <source>rolled steel, smooth concrete</source>
        <translation>Walzstahl, glatter Beton</translation>
    </message>
    <message>
        <source>bitumen lining, spun concrete</source>
        <translation>Bitumenauskleidung, Schleuderbeton</translation>
    </message>
    <message>
        <source>cement lining</source>
        <translation>Zementauskleidung</translation>
    </message>
    <message>
        <source>unlined iron or steel</source>
        <translation>Guss oder Stahl ohne Auskleidung</translation>
    </message>
    <message>
        <source>unlined iron or steel in corrosive water</source>
        <translation>Guss oder Stahl ohne Auskleidung, aggressives Wasser</translation>
    </message>
    <message>
        <source>Operational roughness</source>
        <translation>Betriebliche Rauheit</translation>
    </message>
    <message>
        <source>collector with special manholes; masonry</source>
        <translation>Sammelkanal mit Sonderschächten; Mauerwerk</translation>
    </message>
    <message>
        <source>collector with standard manholes</source>
        <translation>Sammelkanal mit Regelschächten</translation>
    </message>
    <message>
        <source>transport sewer</source>
        <translation>Transportkanal</translation>
    </message>
    <message>
        <source>throttle, pressure pipe, siphon or relining</source>
        <translation>Drosselstrecke, Druckrohrleitung, Düker oder Relining</translation>
    </message>
    <message>
        <source>the wall alone, for the individual concept</source>
        <translation>nur die Wand, für das Individualkonzept</translation>
    </message>
    <message>
        <source>Macke</source>
        <translation>Macke</translation>
    </message>
    <message>
        <source>J_0</source>
        <comment>symbol</comment>
        <translation>J_0</translation>
    </message>
    <message>
        <source>λ_t</source>
        <comment>symbol</comment>
        <translation>λ_t</translation>
    </message>
    <message>
        <source>κ</source>
        <comment>symbol</comment>
        <translation>κ</translation>
    </message>
    <message>
        <source>y</source>
        <comment>symbol of an exponent</comment>
        <translation>y</translation>
    </message>
    <message>
        <source>y_0</source>
        <comment>symbol of an exponent</comment>
        <translation>y_0</translation>
    </message>
    <message>
        <source>K_a</source>
        <comment>symbol</comment>
        <translation>K_a</translation>
    </message>
    <message>
        <source>S_0l</source>
        <comment>symbol</comment>
        <translation>S_0l</translation>
    </message>
    <message>
        <source>λ_0</source>
        <comment>symbol</comment>
        <translation>λ_0</translation>
    </message>
    <message>
        <source>ft/s²</source>
        <comment>unit</comment>
        <translation>ft/s²</translation>
    </message>
    <message>
        <source>slug/ft³</source>
        <comment>unit</comment>
        <translation>slug/ft³</translation>
    </message>
    <message>
        <source>ft·lbf/s</source>
        <comment>unit</comment>
        <translation>ft·lbf/s</translation>
    </message>
    <message>
        <source>s²/ft⁶</source>
        <comment>unit</comment>
        <translation>s²/ft⁶</translation>
    </message>
    <message>
        <source>With the points of a pump’s curve, this chart shows its duty point. They can be given when solving for the size or for the duty point.</source>
        <translation>Mit den Punkten einer Pumpenkennlinie zeigt dieses Diagramm den Betriebspunkt. Sie lassen sich eingeben, wenn die Nennweite oder der Betriebspunkt gesucht ist.</translation>
    </message>
    <message>
        <source>This method’s friction is %1 from Colebrook’s at k = %2; the table gives each method against this one.</source>
        <translation>Die Reibung nach diesem Verfahren weicht bei k = %2 um %1 von Colebrook ab; die Tabelle bezieht jedes Verfahren auf dieses.</translation>
    </message>
    <message>
        <source>The outlet is not considered, so the flow is drawn uniform. Give a free outfall or a depth at the outlet to see what it does.</source>
        <translation>Der Auslauf ist nicht berücksichtigt, daher ist Normalabfluss gezeichnet. Geben Sie einen freien Auslauf oder eine Tiefe am Auslauf an, um seine Wirkung zu sehen.</translation>
    </message>
    <message>
        <source>Colebrook, k = %1</source>
        <translation>Colebrook, k = %1</translation>
    </message>
    <message>
        <source>sin</source>
        <comment>the sine function</comment>
        <translation>sin</translation>
    </message>
    <message>
        <source>Whether the sheet goes on after its first page (calc, line, sheet)</source>
        <translation>Ob das Blatt nach der ersten Seite weitergeht (calc, line, sheet)</translation>
    </message>
    <message>
        <source>Write the table of all pipes as a workbook (sheet)</source>
        <translation>Die Tabelle aller Rohre als Arbeitsmappe schreiben (sheet)</translation>
    </message>
    <message>
        <source>Fill in the sheet; also --job-number, --client, --firm, --author, --checker, --date and --revision (calc, line)</source>
        <translation>Das Blatt ausfüllen; auch --job-number, --client, --firm, --author, --checker, --date und --revision (calc, line)</translation>
    </message>
    <message>
        <source>Which is the smallest sewer that carries this flow at this slope, if it may run just full?</source>
        <translation>Welcher kleinste Kanal führt diesen Abfluss bei diesem Gefälle ab, wenn er gerade voll laufen darf?</translation>
    </message>
    <message>
        <source>How steep must this sewer be laid to carry the flow just full?</source>
        <translation>Mit welchem Gefälle muss dieser Kanal liegen, um den Abfluss gerade bei Vollfüllung abzuführen?</translation>
    </message>
    <message>
        <source>How much does this sewer carry when it runs full, and how fast?</source>
        <translation>Wie viel führt dieser Kanal bei Vollfüllung ab, und wie schnell?</translation>
    </message>
    <message>
        <source>This flow is forced through a full sewer. How much head does it lose along the reach?</source>
        <translation>Dieser Abfluss wird durch einen vollen Kanal gedrückt. Wie viel Energiehöhe verliert er in der Haltung?</translation>
    </message>
    <message>
        <source>How deep and how fast does this flow run in the sewer?</source>
        <translation>Wie tief und wie schnell fließt dieser Abfluss im Kanal?</translation>
    </message>
    <message>
        <source>The water is seen to stand at this level in the sewer. How much is flowing?</source>
        <translation>Im Kanal wird dieser Wasserstand beobachtet. Wie viel fließt ab?</translation>
    </message>
    <message>
        <source>The water stands at this depth. What are the area, the wetted perimeter and the width of its surface?</source>
        <translation>Das Wasser steht in dieser Tiefe. Wie groß sind Fließquerschnitt, benetzter Umfang und Wasserspiegelbreite?</translation>
    </message>
    <message>
        <source>Which sewer carries this flow at this slope within the maximum fill, and how full does it run?</source>
        <translation>Welcher Kanal führt diesen Abfluss bei diesem Gefälle innerhalb des zulässigen Füllungsgrads ab, und wie voll läuft er?</translation>
    </message>
    <message>
        <source>How much head does this flow lose along the main?</source>
        <translation>Wie viel Druckhöhe verliert dieser Durchfluss in der Leitung?</translation>
    </message>
    <message>
        <source>Which size carries this flow at the least cost of pipe and energy together?</source>
        <translation>Welche Nennweite fördert diesen Durchfluss zu den geringsten Kosten für Rohr und Energie zusammen?</translation>
    </message>
    <message>
        <source>Spain and South America</source>
        <translation>Spanien und Südamerika</translation>
    </message>
    <message>
        <source>Mexico and Central America</source>
        <translation>Mexiko und Mittelamerika</translation>
    </message>
    <message>
        <source>United States</source>
        <translation>USA</translation>
    </message>
    <message>
        <source>Vietnam</source>
        <translation>Vietnam</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>country</comment>
        <translation>Anderes</translation>
    </message>
    <message>
        <source>Size a sewer</source>
        <translation>Kanal bemessen</translation>
    </message>
    <message>
        <source>Check a sewer</source>
        <translation>Kanal nachweisen</translation>
    </message>
    <message>
        <source>Pumped main</source>
        <translation>Pumpendruckleitung</translation>
    </message>
    <message>
        <source>Gravity main</source>
        <translation>Gravitationsleitung</translation>
    </message>
    <message>
        <source>How full is a round pipe when it carries the most?</source>
        <translation>Wie voll ist ein Kreisrohr, wenn es am meisten abführt?</translation>
    </message>
    <message>
        <source>Drag the water up in the chart, until the flow stops growing.</source>
        <translation>Ziehen Sie das Wasser im Diagramm nach oben, bis der Abfluss nicht mehr wächst.</translation>
    </message>
    <message>
        <source>The flow is greatest at 94 % of the height, where it is 7.6 % above that of the full pipe. The velocity has already passed its peak, at 81 %.</source>
        <translation>Der Abfluss ist bei 94 % der Höhe am größten und liegt dort 7,6 % über dem bei Vollfüllung. Die Geschwindigkeit hat ihren Höchstwert schon bei 81 % überschritten.</translation>
    </message>
    <message>
        <source>From there to the crown, the flow area grows by less than 3 %. By how much does the wetted perimeter grow?</source>
        <translation>Von dort bis zum Scheitel wächst der Fließquerschnitt um weniger als 3 %. Um wie viel wächst die benetzte Wand?</translation>
    </message>
    <message>
        <source>Drag the water right up to the crown, and watch the velocity.</source>
        <translation>Ziehen Sie das Wasser bis zum Scheitel und achten Sie auf die Geschwindigkeit.</translation>
    </message>
    <message>
        <source>The last bit of depth wets 19 % more wall, since the wall there is nearly level. Friction grows with the wall, so the water slows by more than the area gains, and the flow falls.</source>
        <translation>Das letzte Stück Tiefe benetzt 19 % mehr Wand, weil sie dort fast waagerecht liegt. Mit der Wand wächst die Reibung: Das Wasser verliert mehr an Geschwindigkeit, als es an Fläche gewinnt, und der Abfluss sinkt.</translation>
    </message>
    <message>
        <source>These three sections have the same area. In which does a trickle pull hardest at the dirt on the invert?</source>
        <translation>Diese drei Profile haben dieselbe Fläche. In welchem zieht ein Rinnsal am stärksten an den Ablagerungen auf der Sohle?</translation>
    </message>
    <message>
        <source>Drag the point down to a tenth of the height, and compare the wall shear stress.</source>
        <translation>Ziehen Sie den Punkt auf ein Zehntel der Höhe und vergleichen Sie die Wandschubspannung.</translation>
    </message>
    <message>
        <source>The narrow invert of the egg keeps a small flow deep. Deep water has more weight for each square metre of wall, so it pulls harder.</source>
        <translation>Die schmale Sohle des Eiprofils hält einen kleinen Abfluss tief. Tiefes Wasser hat mehr Gewicht je Quadratmeter Wand und zieht deshalb stärker.</translation>
    </message>
    <message>
        <source>And when they are well filled, in which does the water run fastest?</source>
        <translation>Und in welchem fließt das Wasser am schnellsten, wenn sie gut gefüllt sind?</translation>
    </message>
    <message>
        <source>Drag the point up to three quarters of the height, and compare the velocities.</source>
        <translation>Ziehen Sie den Punkt auf drei Viertel der Höhe und vergleichen Sie die Geschwindigkeiten.</translation>
    </message>
    <message>
        <source>A circle has the least wall for its area, so it is the best shape for a large flow. The egg gives up a little of that to stay clean in dry weather.</source>
        <translation>Der Kreis hat für seine Fläche die wenigste Wand und ist daher die beste Form für große Abflüsse. Das Eiprofil gibt davon etwas auf, um bei Trockenwetter sauber zu bleiben.</translation>
    </message>
    <message>
        <source>Why slope matters less than size</source>
        <translation>Warum das Gefälle weniger zählt als die Nennweite</translation>
    </message>
    <message>
        <source>You double the slope of this pipe. By how much does its capacity grow?</source>
        <translation>Sie verdoppeln das Gefälle dieses Rohrs. Um wie viel wächst sein Abflussvermögen?</translation>
    </message>
    <message>
        <source>Click on the line of DN 300 at a slope of 10 ‰.</source>
        <translation>Klicken Sie bei einem Gefälle von 10 ‰ auf die Linie von DN 300.</translation>
    </message>
    <message>
        <source>Friction grows with the square of the velocity, so the flow grows only with the square root of the slope. Twice the fall means much deeper trenches, for 41 % more.</source>
        <translation>Die Reibung wächst mit dem Quadrat der Geschwindigkeit, der Abfluss also nur mit der Wurzel des Gefälles. Doppeltes Gefälle heißt viel tiefere Gräben, für 41 % mehr.</translation>
    </message>
    <message>
        <source>You keep the slope and double the size instead. By how much does the capacity grow now?</source>
        <translation>Sie behalten das Gefälle und verdoppeln stattdessen die Nennweite. Um wie viel wächst das Abflussvermögen jetzt?</translation>
    </message>
    <message>
        <source>Click on the line of DN 600 at a slope of 5 ‰.</source>
        <translation>Klicken Sie bei einem Gefälle von 5 ‰ auf die Linie von DN 600.</translation>
    </message>
    <message>
        <source>The area is four times as large, and the water runs 59 % faster as well, with half as much wall for its area. To carry as much in the small pipe would take 40 times the slope.</source>
        <translation>Die Fläche ist viermal so groß, und mit halb so viel Wand je Fläche fließt das Wasser auch 59 % schneller. Das kleine Rohr bräuchte dafür das 40-fache Gefälle.</translation>
    </message>
    <message>
        <source>This flow is laminar. You double its velocity. What does the friction factor do?</source>
        <translation>Diese Strömung ist laminar. Sie verdoppeln ihre Geschwindigkeit. Was macht der Widerstandsbeiwert?</translation>
    </message>
    <message>
        <source>It halves</source>
        <translation>Er halbiert sich</translation>
    </message>
    <message>
        <source>It stays the same</source>
        <translation>Keine Änderung</translation>
    </message>
    <message>
        <source>It doubles</source>
        <translation>Er verdoppelt sich</translation>
    </message>
    <message>
        <source>Drag the point to a Reynolds number of about 1500.</source>
        <translation>Ziehen Sie den Punkt auf eine Reynolds-Zahl von etwa 1500.</translation>
    </message>
    <message>
        <source>In laminar flow the factor is 64/Re. The layers of water slide over each other, and the roughness of the wall does not matter at all.</source>
        <translation>In laminarer Strömung ist der Beiwert 64/Re. Die Wasserschichten gleiten übereinander, und die Wandrauheit spielt keine Rolle.</translation>
    </message>
    <message>
        <source>The flow is now very fast. You double its velocity again. What does the friction factor do?</source>
        <translation>Die Strömung ist jetzt sehr schnell. Sie verdoppeln die Geschwindigkeit noch einmal. Was macht der Widerstandsbeiwert?</translation>
    </message>
    <message>
        <source>Drag the point beyond a Reynolds number of a million.</source>
        <translation>Ziehen Sie den Punkt über eine Reynolds-Zahl von einer Million hinaus.</translation>
    </message>
    <message>
        <source>The bumps of the wall now stand clear of its thin viscous layer, so only the roughness counts. Between these two zones, both the roughness and the Reynolds number do.</source>
        <translation>Die Erhebungen der Wand ragen jetzt aus der dünnen viskosen Schicht, sodass nur die Rauheit zählt. Zwischen beiden Bereichen zählen Rauheit und Reynolds-Zahl.</translation>
    </message>
    <message>
        <source>The same flow runs in a pipe that is laid steeper and steeper. What does its specific energy do?</source>
        <translation>Derselbe Abfluss fließt in einem Rohr, das immer steiler verlegt wird. Was macht seine Energiehöhe?</translation>
    </message>
    <message>
        <source>It keeps falling</source>
        <translation>Sie sinkt immer weiter</translation>
    </message>
    <message>
        <source>It falls, then rises</source>
        <translation>Sie sinkt und steigt dann</translation>
    </message>
    <message>
        <source>It keeps rising</source>
        <translation>Sie steigt immer weiter</translation>
    </message>
    <message>
        <source>Drag the point down to the nose of the curve.</source>
        <translation>Ziehen Sie den Punkt hinab zur Spitze der Kurve.</translation>
    </message>
    <message>
        <source>At first the water loses more depth than it gains in velocity head. At the nose, Fr = 1, it has the least energy that can carry it, and the smallest disturbance moves its surface far.</source>
        <translation>Zunächst verliert das Wasser mehr an Tiefe, als es an Geschwindigkeitshöhe gewinnt. An der Spitze, bei Fr = 1, hat es die geringste mögliche Energie, und die kleinste Störung bewegt den Wasserspiegel stark.</translation>
    </message>
    <message>
        <source>You lay the pipe steeper still. What does the critical depth do?</source>
        <translation>Sie verlegen das Rohr noch steiler. Was macht die Grenztiefe?</translation>
    </message>
    <message>
        <source>It falls</source>
        <translation>Sie sinkt</translation>
    </message>
    <message>
        <source>It rises</source>
        <translation>Sie steigt</translation>
    </message>
    <message>
        <source>Drag the point on along the lower branch, beyond a Froude number of 2.</source>
        <translation>Ziehen Sie den Punkt auf dem unteren Ast weiter, über eine Froude-Zahl von 2 hinaus.</translation>
    </message>
    <message>
        <source>The critical depth depends only on the flow and the section, so the curve has not moved. The slope decides only where on it the water runs.</source>
        <translation>Die Grenztiefe hängt nur von Abfluss und Profil ab, daher hat sich die Kurve nicht bewegt. Das Gefälle bestimmt nur, wo auf ihr das Wasser fließt.</translation>
    </message>
    <message>
        <source>Where the fitted formulas leave Colebrook</source>
        <translation>Wo die Näherungsformeln von Colebrook abweichen</translation>
    </message>
    <message>
        <source>At this ordinary velocity, Hazen-Williams agrees with Colebrook. How much loss does it give for a very fast flow?</source>
        <translation>Bei dieser üblichen Geschwindigkeit stimmt Hazen-Williams mit Colebrook überein. Wie viel Verlust ergibt die Formel bei sehr schneller Strömung?</translation>
    </message>
    <message>
        <source>Too much</source>
        <translation>Zu viel</translation>
    </message>
    <message>
        <source>About the same</source>
        <translation>Etwa gleich viel</translation>
    </message>
    <message>
        <source>Too little</source>
        <translation>Zu wenig</translation>
    </message>
    <message>
        <source>Drag the point beyond a Reynolds number of five million.</source>
        <translation>Ziehen Sie den Punkt über eine Reynolds-Zahl von fünf Millionen hinaus.</translation>
    </message>
    <message>
        <source>The formula is a straight line in this chart, so it goes on falling where Colebrook’s curve levels out. Too little loss is the unsafe side.</source>
        <translation>Die Formel ist in diesem Diagramm eine Gerade und fällt weiter, wo Colebrooks Kurve flach wird. Zu wenig Verlust liegt auf der unsicheren Seite.</translation>
    </message>
    <message>
        <source>And how much does it give for a very slow flow?</source>
        <translation>Und wie viel ergibt sie bei sehr langsamer Strömung?</translation>
    </message>
    <message>
        <source>Drag the point below a Reynolds number of ten thousand.</source>
        <translation>Ziehen Sie den Punkt unter eine Reynolds-Zahl von zehntausend.</translation>
    </message>
    <message>
        <source>A straight line can follow a curve only over a short stretch. Every fitted formula has such a range, which is why Gradeline states its deviation from Colebrook.</source>
        <translation>Eine Gerade kann einer Kurve nur ein kurzes Stück folgen. Jede Näherungsformel hat einen solchen Bereich; deshalb nennt Gradeline ihre Abweichung von Colebrook.</translation>
    </message>
    <message>
        <source>Job number</source>
        <translation>Projekt-Nr.</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Auftraggeber</translation>
    </message>
    <message>
        <source>Firm</source>
        <translation>Büro</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>%1 wählen</translation>
    </message>
    <message>
        <source>Lay at %1</source>
        <translation>Mit %1 verlegen</translation>
    </message>
    <message>
        <source>laid at %1</source>
        <translation>mit %1 verlegt</translation>
    </message>
    <message>
        <source>This formula takes metres and seconds.</source>
        <translation>Diese Formel rechnet in Metern und Sekunden.</translation>
    </message>
    <message>
        <source>Heads</source>
        <translation>Energiehöhen</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Druck</translation>
    </message>
    <message>
        <source>Fall</source>
        <translation>Gefälle</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>More limits</source>
        <translation>Weitere Grenzwerte</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Trasse</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzwerte</translation>
    </message>
    <message>
        <source>The numbers put in are in feet, seconds and slugs, and slopes are plain ratios.</source>
        <translation>Die eingesetzten Zahlen sind in Fuß, Sekunden und Slug, Gefälle als reine Verhältnisse.</translation>
    </message>
    <message>
        <source>Not checked. %1</source>
        <translation>Nicht geprüft. %1</translation>
    </message>
    <message>
        <source>Shut-off pressure</source>
        <translation>Druck gegen geschlossenen Schieber</translation>
    </message>
    <message>
        <source>Minimum full-bore velocity at n = 0.013</source>
        <translation>Min. Geschwindigkeit bei Vollfüllung, n = 0,013</translation>
    </message>
    <message>
        <source>Foul (sanitary)</source>
        <translation>Schmutzwasser</translation>
    </message>
    <message>
        <source>Found by iteration: the depth at which the Froude number is 1.</source>
        <translation>Iterativ bestimmt: die Tiefe, bei der die Froude-Zahl 1 ist.</translation>
    </message>
    <message>
        <source>Overflows</source>
        <translation>Läuft über</translation>
    </message>
    <message>
        <source>Haunch</source>
        <translation>Voute</translation>
    </message>
    <message>
        <source>Side slope</source>
        <translation>Böschungsneigung</translation>
    </message>
    <message>
        <source>Freeboard</source>
        <translation>Freibord</translation>
    </message>
    <message>
        <source>Sediment depth</source>
        <translation>Ablagerungshöhe</translation>
    </message>
    <message>
        <source>This can be used only with: %1.</source>
        <translation>Das gilt nur zusammen mit: %1.</translation>
    </message>
    <message>
        <source>This can be used only with %1: %2.</source>
        <translation>Das gilt nur bei %1: %2.</translation>
    </message>
    <message>
        <source>The channel overflows: full to its banks it carries only %1.</source>
        <translation>Das Gerinne läuft über: bordvoll führt es nur %1 ab.</translation>
    </message>
    <message>
        <source>Water below the banks</source>
        <translation>Wasser unter der Böschungskante</translation>
    </message>
    <message>
        <source>Area of the sediment</source>
        <translation>Fläche der Ablagerung</translation>
    </message>
    <message>
        <source>Wall under the sediment</source>
        <translation>Wand unter der Ablagerung</translation>
    </message>
    <message>
        <source>Width of the sediment</source>
        <translation>Breite der Ablagerung</translation>
    </message>
    <message>
        <source>full to the banks</source>
        <translation>bordvoll</translation>
    </message>
    <message>
        <source>Box</source>
        <comment>a rectangular culvert</comment>
        <translation>Rechteckprofil</translation>
    </message>
    <message>
        <source>Open channel</source>
        <translation>Offenes Gerinne</translation>
    </message>
    <message>
        <source>The inner width of a box, or that of a channel’s bed, which is 0 for a vee.</source>
        <translation>Die lichte Breite eines Rechteckprofils oder die Sohlbreite eines Gerinnes, 0 beim Dreieck.</translation>
    </message>
    <message>
        <source>The inner height of a box, or that of a channel’s banks.</source>
        <translation>Die lichte Höhe eines Rechteckprofils oder die Böschungshöhe eines Gerinnes.</translation>
    </message>
    <message>
        <source>The side of the 45° fillet in each of the four corners.</source>
        <translation>Die Kathete der 45°-Voute in jeder der vier Ecken.</translation>
    </message>
    <message>
        <source>How far the water has to stay below the banks.</source>
        <translation>Wie weit das Wasser unter der Böschungskante bleiben muss.</translation>
    </message>
    <message>
        <source>Depth and fill count from its surface. It is taken to be as rough as the wall.</source>
        <translation>Füllhöhe und Füllung zählen ab ihrer Oberfläche. Sie gilt als so rau wie die Wand.</translation>
    </message>
    <message>
        <source>This leaves no room for the water.</source>
        <translation>So bleibt kein Platz für das Wasser.</translation>
    </message>
    <message>
        <source>Bed and banks</source>
        <translation>Sohle und Böschungskante</translation>
    </message>
    <message>
        <source>Sediment</source>
        <translation>Ablagerung</translation>
    </message>
    <message>
        <source>Design flow</source>
        <translation>Bemessungsabfluss</translation>
    </message>
    <message>
        <source>“%1” is not a duration with its intensity, such as 5 min: 180 mm/h.</source>
        <translation>„%1“ ist keine Dauer mit ihrer Intensität wie 5 min: 180 mm/h.</translation>
    </message>
    <message>
        <source>Available slope</source>
        <translation>Verfügbares Gefälle</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Einwohner</translation>
    </message>
    <message>
        <source>Flow per person</source>
        <translation>Abfluss je Einwohner</translation>
    </message>
    <message>
        <source>Peak factor formula</source>
        <translation>Spitzenansatz</translation>
    </message>
    <message>
        <source>Peak factor</source>
        <translation>Spitzenfaktor</translation>
    </message>
    <message>
        <source>Trade flow and infiltration</source>
        <translation>Gewerbe- und Fremdwasser</translation>
    </message>
    <message>
        <source>Mean foul flow</source>
        <translation>Mittlerer Schmutzwasserabfluss</translation>
    </message>
    <message>
        <source>Peak foul flow</source>
        <translation>Spitzenabfluss Schmutzwasser</translation>
    </message>
    <message>
        <source>Catchment</source>
        <translation>Einzugsgebiet</translation>
    </message>
    <message>
        <source>Runoff coefficient</source>
        <translation>Abflussbeiwert</translation>
    </message>
    <message>
        <source>C</source>
        <comment>symbol of the runoff coefficient</comment>
        <translation>ψ</translation>
    </message>
    <message>
        <source>Surface coefficient z</source>
        <translation>Deckungsbeiwert z</translation>
    </message>
    <message>
        <source>Inlet time</source>
        <translation>Anlaufzeit</translation>
    </message>
    <message>
        <source>Rain intensity</source>
        <translation>Regenspende</translation>
    </message>
    <message>
        <source>i</source>
        <comment>symbol of the rain intensity</comment>
        <translation>r</translation>
    </message>
    <message>
        <source>Rain table</source>
        <translation>Regentabelle</translation>
    </message>
    <message>
        <source>Rain constant a</source>
        <translation>Regenkonstante a</translation>
    </message>
    <message>
        <source>Rain constant b</source>
        <translation>Regenkonstante b</translation>
    </message>
    <message>
        <source>Rain constant c</source>
        <translation>Regenkonstante c</translation>
    </message>
    <message>
        <source>Rain exponent n</source>
        <translation>Regenexponent n</translation>
    </message>
    <message>
        <source>20-minute rain intensity</source>
        <translation>Regen von 20 Minuten</translation>
    </message>
    <message>
        <source>Rain events per year</source>
        <translation>Regen im Jahr</translation>
    </message>
    <message>
        <source>Rain exponent γ</source>
        <translation>Regenexponent γ</translation>
    </message>
    <message>
        <source>Return period in years</source>
        <translation>Wiederkehrzeit in Jahren</translation>
    </message>
    <message>
        <source>Storm flow</source>
        <translation>Regenabfluss</translation>
    </message>
    <message>
        <source>The point at %1 is out of range.</source>
        <translation>Der Punkt bei %1 liegt außerhalb des Bereichs.</translation>
    </message>
    <message>
        <source>The point at %1 is out of order. The values of the first column have to increase.</source>
        <translation>Der Punkt bei %1 steht an falscher Stelle. Die erste Spalte muss steigen.</translation>
    </message>
    <message>
        <source>These design rules have no peak factor formula. Choose one, or give %1.</source>
        <translation>Dieses Regelwerk hat keinen. Wählen Sie einen, oder geben Sie %1 an.</translation>
    </message>
    <message>
        <source>From the table of %1, by the mean flow.</source>
        <translation>Aus der Tabelle von %1, nach dem mittleren Abfluss.</translation>
    </message>
    <message>
        <source>The people that the sewer serves.</source>
        <translation>Die an den Kanal angeschlossenen Einwohner.</translation>
    </message>
    <message>
        <source>The area that drains to it, for the rational method.</source>
        <translation>Die angeschlossene Fläche, für das Fließzeitverfahren.</translation>
    </message>
    <message>
        <source>From people and rain</source>
        <translation>Aus Einwohnern und Regen</translation>
    </message>
    <message>
        <source>As the design rules</source>
        <translation>Wie das Regelwerk</translation>
    </message>
    <message>
        <source>It is added without the peak factor.</source>
        <translation>Es wird ohne Spitzenfaktor addiert.</translation>
    </message>
    <message>
        <source>This gives a flow of %1, which cannot be calculated.</source>
        <translation>Das ergibt einen Abfluss von %1, mit dem sich nicht rechnen lässt.</translation>
    </message>
    <message>
        <source>The rational method is meant for catchments of up to %1.</source>
        <translation>Das Fließzeitverfahren ist für Einzugsgebiete bis %1 gedacht.</translation>
    </message>
    <message>
        <source>Rain parameter</source>
        <translation>Regenparameter</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>The rain has to last %1, but the table ends at %2.</source>
        <translation>Der Regen muss %1 dauern, aber die Tabelle endet bei %2.</translation>
    </message>
    <message>
        <source>The formula gives no rain for so short a period.</source>
        <translation>Für eine so kurze Wiederkehrzeit liefert die Formel keinen Regen.</translation>
    </message>
    <message>
        <source>Durations with their intensities, such as a column of KOSTRA.</source>
        <translation>Dauerstufen mit ihren Regenspenden, etwa eine Spalte aus KOSTRA.</translation>
    </message>
    <message>
        <source>By formula</source>
        <translation>Nach Formel</translation>
    </message>
    <message>
        <source>The share of the rain that reaches the sewer, from 0 to 1.</source>
        <translation>Der Anteil des Regens, der den Kanal erreicht, von 0 bis 1.</translation>
    </message>
    <message>
        <source>In place of the runoff coefficient, with the rain of SP 32.13330.</source>
        <translation>Statt des Abflussbeiwerts, mit dem Regen nach SP 32.13330.</translation>
    </message>
    <message>
        <source>The time that the rain takes from the furthest point of the catchment to the pipe.</source>
        <translation>Die Zeit, die der Regen vom entferntesten Punkt des Gebiets bis zum Rohr braucht.</translation>
    </message>
    <message>
        <source>From the rain table, between its points on logarithmic scales.</source>
        <translation>Aus der Regentabelle, doppelt logarithmisch interpoliert.</translation>
    </message>
    <message>
        <source>A larger size is chosen rather than a steeper slope than this, unless the ground or self-cleansing requires that slope anyway.</source>
        <translation>Statt eines größeren Gefälles wird eine größere Nennweite gewählt, außer Gelände oder Ablagerungsfreiheit verlangen es ohnehin.</translation>
    </message>
    <message>
        <source>%1 is the smallest size that passes within the available slope, or at its slope for self-cleansing.</source>
        <translation>%1 ist die kleinste Nennweite, die im verfügbaren Gefälle oder bei ihrem Mindestgefälle genügt.</translation>
    </message>
    <message>
        <source>To pass its checks the pipe needs %1, which is more than is available.</source>
        <translation>Für seine Nachweise braucht das Rohr %1, mehr als verfügbar ist.</translation>
    </message>
    <message>
        <source>The minimum slope at which this pipe passes its checks.</source>
        <translation>Das kleinste Gefälle, bei dem dieses Rohr seine Nachweise erfüllt.</translation>
    </message>
    <message>
        <source>ha</source>
        <comment>unit</comment>
        <translation>ha</translation>
    </message>
    <message>
        <source>km²</source>
        <comment>unit</comment>
        <translation>km²</translation>
    </message>
    <message>
        <source>acre</source>
        <comment>unit</comment>
        <translation>acre</translation>
    </message>
    <message>
        <source>h</source>
        <comment>unit</comment>
        <translation>h</translation>
    </message>
    <message>
        <source>l/s/ha</source>
        <comment>unit</comment>
        <translation>l/(s·ha)</translation>
    </message>
    <message>
        <source>mm/h</source>
        <comment>unit</comment>
        <translation>mm/h</translation>
    </message>
    <message>
        <source>mm/min</source>
        <comment>unit</comment>
        <translation>mm/min</translation>
    </message>
    <message>
        <source>in/h</source>
        <comment>unit</comment>
        <translation>in/h</translation>
    </message>
    <message>
        <source>m</source>
        <comment>symbol of the side slope</comment>
        <translation>m</translation>
    </message>
    <message>
        <source>Design a sewer with manholes, one reach in each row</source>
        <translation>Einen Kanal mit Schächten bemessen, eine Haltung je Zeile</translation>
    </message>
    <message>
        <source>The long section as DXF, or an input file for SWMM; also .csv and .xlsx (line)</source>
        <translation>Der Längsschnitt als DXF oder eine Eingabedatei für SWMM; auch .csv und .xlsx (line)</translation>
    </message>
    <message>
        <source>A line needs a method for gravity sewers.</source>
        <translation>Ein Strang braucht ein Verfahren für Freispiegelkanäle.</translation>
    </message>
    <message>
        <source>A street with a side road</source>
        <translation>Eine Straße mit Seitenstraße</translation>
    </message>
    <message>
        <source>The list needs the columns %1 and %2, with the names of the manholes.</source>
        <translation>Die Liste braucht die Spalten %1 und %2 mit den Namen der Schächte.</translation>
    </message>
    <message>
        <source>A line has one method for all its reaches.</source>
        <translation>Ein Strang hat ein Verfahren für alle Haltungen.</translation>
    </message>
    <message>
        <source>SWMM needs a result for every reach, and %1 has none.</source>
        <translation>SWMM braucht ein Ergebnis für jede Haltung, und %1 hat keines.</translation>
    </message>
    <message>
        <source>Cumulative population</source>
        <translation>Einwohner insgesamt</translation>
    </message>
    <message>
        <source>Cumulative catchment</source>
        <translation>Einzugsgebiet insgesamt</translation>
    </message>
    <message>
        <source>Reaches</source>
        <translation>Haltungen</translation>
    </message>
    <message numerus="yes">
        <source>%n reach(es)</source>
        <translation>
            <numerusform>%n Haltung</numerusform>
            <numerusform>%n Haltungen</numerusform>
        </translation>
    </message>
    <message>
        <source>All reaches</source>
        <translation>Alle Haltungen</translation>
    </message>
    <message>
        <source>Long section %1. Lengths 1:%2, heights 1:%3</source>
        <translation>Längsschnitt %1. Längen 1:%2, Höhen 1:%3</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Gelände</translation>
    </message>
    <message>
        <source>Chainage</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>The column “%1” was not read.</source>
        <translation>Die Spalte „%1“ wurde nicht gelesen.</translation>
    </message>
    <message>
        <source>The line has no reaches yet.</source>
        <translation>Der Strang hat noch keine Haltungen.</translation>
    </message>
    <message>
        <source>Sewer with manholes</source>
        <translation>Kanal mit Schächten</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Höhen</translation>
    </message>
    <message>
        <source>The manhole %1 has two ground levels, %2 and %3.</source>
        <translation>Der Schacht %1 hat zwei Geländehöhen, %2 und %3.</translation>
    </message>
    <message>
        <source>The manhole %1 has no ground level. Give it, or give %2.</source>
        <translation>Der Schacht %1 hat keine Geländehöhe. Geben Sie diese oder %2 an.</translation>
    </message>
    <message>
        <source>The flow from %1 is not known, because that reach has an error.</source>
        <translation>Der Zufluss aus %1 ist unbekannt, da diese Haltung einen Fehler hat.</translation>
    </message>
    <message>
        <source>The calculated flow is less than that of an upstream reach, so the upstream flow is used.</source>
        <translation>Ihre Summen ergeben weniger, als eine Haltung oberhalb führt; daher gilt deren Abfluss.</translation>
    </message>
    <message>
        <source>An upstream reach carries more than the given flow: %1.</source>
        <translation>Eine Haltung oberhalb führt mehr, als hier angegeben ist: %1.</translation>
    </message>
    <message>
        <source>An upstream reach has no result.</source>
        <translation>Eine einmündende Haltung hat kein Ergebnis.</translation>
    </message>
    <message>
        <source>A line has at most %1 reaches.</source>
        <translation>Ein Strang hat höchstens %1 Haltungen.</translation>
    </message>
    <message>
        <source>The flow that enters at the upstream manhole. It is passed on without a peak factor.</source>
        <translation>Was am oberen Schacht zufließt. Es wird unverändert weitergegeben.</translation>
    </message>
    <message>
        <source>The amount that enters at the upstream manhole. It is summed along the line.</source>
        <translation>Was am oberen Schacht hinzukommt. Es wird strangabwärts summiert.</translation>
    </message>
    <message>
        <source>The total flow of the reach. It replaces the calculated flow.</source>
        <translation>Der gesamte Abfluss der Haltung, anstelle der Summen.</translation>
    </message>
    <message>
        <source>From the ground to the inside of the crown.</source>
        <translation>Vom Gelände bis zum inneren Rohrscheitel.</translation>
    </message>
    <message>
        <source>From the ground to the invert.</source>
        <translation>Vom Gelände bis zur Sohle.</translation>
    </message>
    <message>
        <source>Crowns</source>
        <translation>Scheitelgleich</translation>
    </message>
    <message>
        <source>Inverts</source>
        <translation>Sohlgleich</translation>
    </message>
    <message>
        <source>Water levels</source>
        <translation>Spiegelgleich</translation>
    </message>
    <message>
        <source>If this is empty, the outfall is free.</source>
        <translation>Ohne Angabe ist der Auslauf frei.</translation>
    </message>
    <message>
        <source>The share of the velocity head that is lost in each manhole.</source>
        <translation>Der Anteil der Geschwindigkeitshöhe, der in jedem Schacht verloren geht.</translation>
    </message>
    <message>
        <source>More than one reach leaves the manhole %1: to %2. A line cannot split.</source>
        <translation>Vom Schacht %1 geht mehr als eine Haltung ab: nach %2. Ein Strang kann sich nicht teilen.</translation>
    </message>
    <message>
        <source>The reaches run in a loop: %1.</source>
        <translation>Die Haltungen bilden einen Ring: %1.</translation>
    </message>
    <message>
        <source>Give the name of the manhole.</source>
        <translation>Geben Sie den Namen des Schachts an.</translation>
    </message>
    <message>
        <source>The line ends at more than one manhole: %1.</source>
        <translation>Der Strang endet an mehr als einem Schacht: %1.</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Überdeckung</translation>
    </message>
    <message>
        <source>good practice</source>
        <translation>Regel der Technik</translation>
    </message>
    <message>
        <source>Lay the pipe lower.</source>
        <translation>Legen Sie das Rohr tiefer.</translation>
    </message>
    <message>
        <source>Allow a flatter slope or less cover, or add a pump.</source>
        <translation>Lassen Sie weniger Gefälle oder Überdeckung zu, oder pumpen Sie.</translation>
    </message>
    <message>
        <source>No smaller than upstream</source>
        <translation>Nicht kleiner als das Rohr oberhalb</translation>
    </message>
    <message>
        <source>No step up in the manhole</source>
        <translation>Kein Sohlanstieg im Schacht</translation>
    </message>
    <message>
        <source>The pipe has no fall, so it never drains.</source>
        <translation>Das Rohr hat kein Gefälle und läuft daher nie leer.</translation>
    </message>
    <message>
        <source>Without a fall there is no normal depth to check.</source>
        <translation>Ohne Gefälle gibt es keine Normalabflusstiefe zu prüfen.</translation>
    </message>
    <message>
        <source>No flooding</source>
        <translation>Wasser unter Gelände</translation>
    </message>
    <message>
        <source>water levels along the line</source>
        <translation>Wasserspiegellinie des Strangs</translation>
    </message>
    <message>
        <source>A downstream reach has no result.</source>
        <translation>Eine Haltung weiter unten hat kein Ergebnis.</translation>
    </message>
    <message>
        <source>Upstream ground level</source>
        <translation>Geländehöhe oben</translation>
    </message>
    <message>
        <source>Downstream ground level</source>
        <translation>Geländehöhe unten</translation>
    </message>
    <message>
        <source>Inflow</source>
        <translation>Zufluss</translation>
    </message>
    <message>
        <source>Minimum cover</source>
        <translation>Min. Überdeckung</translation>
    </message>
    <message>
        <source>Maximum depth</source>
        <translation>Maximale Tiefe</translation>
    </message>
    <message>
        <source>Pipe alignment at manholes</source>
        <translation>Anschluss der Rohre</translation>
    </message>
    <message>
        <source>Water level at the outfall</source>
        <translation>Wasserstand am Auslauf</translation>
    </message>
    <message>
        <source>Manhole loss coefficient</source>
        <translation>Verlustbeiwert je Schacht</translation>
    </message>
    <message>
        <source>Upstream cover</source>
        <translation>Überdeckung oben</translation>
    </message>
    <message>
        <source>Downstream cover</source>
        <translation>Überdeckung unten</translation>
    </message>
    <message>
        <source>Upstream drop</source>
        <translation>Absturz oben</translation>
    </message>
    <message>
        <source>Flow time</source>
        <translation>Fließzeit</translation>
    </message>
    <message>
        <source>Upstream water level</source>
        <translation>Wasserspiegel oben</translation>
    </message>
    <message>
        <source>Downstream water level</source>
        <translation>Wasserspiegel unten</translation>
    </message>
    <message>
        <source>Water level in the manhole</source>
        <translation>Wasserspiegel im Schacht</translation>
    </message>
    <message>
        <source>One of the ground levels is wrong.</source>
        <translation>Eine der Geländehöhen ist falsch.</translation>
    </message>
    <message>
        <source>If a name is mistyped, a flow is missing downstream.</source>
        <translation>Ist ein Name vertippt, fehlt weiter unten ein Zufluss.</translation>
    </message>
    <message>
        <source>The given flow may be too small.</source>
        <translation>Der angegebene Abfluss ist vielleicht zu klein.</translation>
    </message>
    <message>
        <source>Link to the other reaches</source>
        <translation>Anschluss an die übrigen Haltungen</translation>
    </message>
    <message>
        <source>This view needs a pipe that falls.</source>
        <translation>Diese Ansicht braucht ein Rohr mit Gefälle.</translation>
    </message>
    <message>
        <source>Checks, each where it is closest to its limit</source>
        <translation>Nachweise, jeweils an der maßgebenden Haltung</translation>
    </message>
    <message>
        <source>Ground, upper</source>
        <translation>Gelände oben</translation>
    </message>
    <message>
        <source>Ground, lower</source>
        <translation>Gelände unten</translation>
    </message>
    <message>
        <source>Invert, upper</source>
        <translation>Sohle oben</translation>
    </message>
    <message>
        <source>Invert, lower</source>
        <translation>Sohle unten</translation>
    </message>
    <message>
        <source>Give one number: how far the bank runs sideways for a rise of 1.</source>
        <translation>Geben Sie eine Zahl an: die waagerechte Länge der Böschung je Höheneinheit.</translation>
    </message>
    <message>
        <source>The water at the outfall stands above the ground at %1.</source>
        <translation>Das Wasser am Auslauf steht bei %1 über dem Gelände.</translation>
    </message>
    <message>
        <source>Rules that were made for pipes do not apply to an open channel. Give your own limits, and the roughness of its lining: earth and grass are far rougher than a pipe.</source>
        <translation>Regeln für Rohre gelten nicht für ein offenes Gerinne. Geben Sie eigene Grenzwerte und die Rauheit seiner Auskleidung an: Erde und Gras sind viel rauer als ein Rohr.</translation>
    </message>
    <message>
        <source>Cover, upper</source>
        <translation>Überd. oben</translation>
    </message>
    <message>
        <source>Cover, lower</source>
        <translation>Überd. unten</translation>
    </message>
    <message>
        <source>The flow includes rain, but the sewer system is set to foul.</source>
        <translation>Der Abfluss enthält Regen, aber der Kanal ist als Schmutzwasserkanal angegeben.</translation>
    </message>
    <message>
        <source>Pumps and energy</source>
        <translation>Pumpen und Energie</translation>
    </message>
    <message>
        <source>“%1” is not a distance with its level, such as 400 m: 320 m.</source>
        <translation>„%1“ ist kein Abstand mit seiner Höhe, wie 400 m: 320 m.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s)</source>
        <translation>
            <numerusform>%n Punkt</numerusform>
            <numerusform>%n Punkte</numerusform>
        </translation>
    </message>
    <message>
        <source>At %1, lay the pipe at %2 or lower.</source>
        <translation>Das Rohr bei %1 auf %2 oder tiefer verlegen.</translation>
    </message>
    <message>
        <source>Put air valves on the summits, and pump over them.</source>
        <translation>Be- und Entlüftungsventile auf die Hochpunkte setzen und über sie hinweg fördern.</translation>
    </message>
    <message>
        <source>%1 Or: %2</source>
        <comment>two pieces of advice</comment>
        <translation>%1 Oder: %2</translation>
    </message>
    <message>
        <source>Profile and local losses</source>
        <translation>Profil und Einzelverluste</translation>
    </message>
    <message>
        <source>Water hammer</source>
        <translation>Druckstoß</translation>
    </message>
    <message>
        <source>The water level, or the head, to reach at the outlet.</source>
        <translation>Der Wasserspiegel oder die Druckhöhe, die am Auslauf zu erreichen ist.</translation>
    </message>
    <message>
        <source>The water level at the inlet, on the datum of the profile.</source>
        <translation>Der Wasserspiegel am Einlauf, im Höhensystem des Profils.</translation>
    </message>
    <message>
        <source>Distances along the pipe with its levels, as in 0 m: 298 m; 400 m: 320 m; 2 km: 318 m. The last distance is the length.</source>
        <translation>Abstände entlang des Rohrs mit seinen Höhen, wie 0 m: 298 m; 400 m: 320 m; 2 km: 318 m. Der letzte Abstand ist die Länge.</translation>
    </message>
    <message>
        <source>With air valves, the water has to be lifted over every summit.</source>
        <translation>Mit Be- und Entlüftungsventilen muss das Wasser über jeden Hochpunkt gehoben werden.</translation>
    </message>
    <message>
        <source>The pressure head that is required at the high point, or everywhere on the profile.</source>
        <translation>Was am Hochpunkt oder überall im Profil übrig bleiben muss.</translation>
    </message>
    <message>
        <source>Identical pumps that run in parallel, each with the given curve.</source>
        <translation>Gleiche Pumpen, die gemeinsam laufen, jede mit der angegebenen Kennlinie.</translation>
    </message>
    <message>
        <source>As a share of the speed that the curve is for.</source>
        <translation>Als Anteil der Drehzahl, für die die Kennlinie gilt.</translation>
    </message>
    <message>
        <source>Give at least two points: the inlet and the outlet.</source>
        <translation>Mindestens zwei Punkte angeben: Einlauf und Auslauf.</translation>
    </message>
    <message>
        <source>The first point is the inlet, so its distance has to be 0.</source>
        <translation>Der erste Punkt ist der Einlauf, sein Abstand muss daher 0 sein.</translation>
    </message>
    <message>
        <source>It contradicts the profile, which ends at %1.</source>
        <translation>Das widerspricht dem Profil, das bei %1 endet.</translation>
    </message>
    <message>
        <source>Full, as a siphon</source>
        <translation>Voll, als Heber</translation>
    </message>
    <message>
        <source>With air valves</source>
        <translation>Mit Be- und Entlüftung</translation>
    </message>
    <message>
        <source>The pump runs faster than the speed of its curve. Ask the manufacturer whether the pump and its motor allow this.</source>
        <translation>Die Pumpe läuft schneller, als ihre Kennlinie gilt. Klären, ob sie und ihr Motor das zulassen.</translation>
    </message>
    <message>
        <source>Before %1, the level changes by more than the length of the pipe. Distances run along the pipe; check their unit.</source>
        <translation>Vor %1 ändert sich die Höhe um mehr als die Rohrlänge. Abstände zählen entlang des Rohrs; ihre Einheit prüfen.</translation>
    </message>
    <message>
        <source>The air valves are open, and the pipe runs part full: %1.</source>
        <translation>Die Belüftungsventile sind offen, und das Rohr läuft teilgefüllt: %1.</translation>
    </message>
    <message>
        <source>Gravity cannot carry the water over the summit. A pump with %1 is needed.</source>
        <translation>Das Gefälle hebt das Wasser nicht über den Hochpunkt. Es braucht eine Pumpe mit %1.</translation>
    </message>
    <message>
        <source>At %2, the hydraulic grade line is %1 below the pipe. Air will collect there, and the water column may separate.</source>
        <translation>Bei %2 liegt die Drucklinie %1 unter dem Rohr. Dort sammelt sich Luft, und die Wassersäule kann abreißen.</translation>
    </message>
    <message>
        <source>Summits, for air valves: %1.</source>
        <translation>Hochpunkte, für Be- und Entlüftung: %1.</translation>
    </message>
    <message>
        <source>Low points, for washouts: %1.</source>
        <translation>Tiefpunkte, für Entleerungen: %1.</translation>
    </message>
    <message>
        <source>It needs %1, or %2.</source>
        <translation>Dafür fehlt %1 oder %2.</translation>
    </message>
    <message>
        <source>No speed from %1 to %2 gives this flow.</source>
        <translation>Keine Drehzahl von %1 bis %2 ergibt diesen Durchfluss.</translation>
    </message>
    <message>
        <source>The pump does not run steadily at this flow: its curve rises here.</source>
        <translation>Die Pumpe läuft bei diesem Durchfluss nicht stabil: Ihre Kennlinie steigt hier.</translation>
    </message>
    <message>
        <source>Height of the summit</source>
        <translation>Höhe des maßgebenden Hochpunkts</translation>
    </message>
    <message>
        <source>Height of the lowest point</source>
        <translation>Höhe des tiefsten Punkts</translation>
    </message>
    <message>
        <source>From the given curve, with its flows times the number of pumps and their speed, and its heads times the square of the speed.</source>
        <translation>Aus der gegebenen Kennlinie: Förderströme mal Zahl der Pumpen und Drehzahl, Förderhöhen mal Quadrat der Drehzahl.</translation>
    </message>
    <message>
        <source>Above the source, at %1. It needs more head than the outlet.</source>
        <translation>Über der Entnahme, bei %1. Er braucht mehr Förderhöhe als der Auslauf.</translation>
    </message>
    <message>
        <source>Its level at %1, where the pressure is lowest.</source>
        <translation>Ihre Höhe bei %1, wo der Druck am kleinsten ist.</translation>
    </message>
    <message>
        <source>Its air valve is open.</source>
        <translation>Sein Belüftungsventil ist offen.</translation>
    </message>
    <message>
        <source>Above the source.</source>
        <translation>Über der Entnahme.</translation>
    </message>
    <message>
        <source>Profile</source>
        <comment>of a route</comment>
        <translation>Längsprofil</translation>
    </message>
    <message>
        <source>Level of the pipe</source>
        <translation>Rohrhöhe</translation>
    </message>
    <message>
        <source>Source level</source>
        <translation>Wasserspiegel Entnahme</translation>
    </message>
    <message>
        <source>Delivery level</source>
        <translation>Wasserspiegel Abgabe</translation>
    </message>
    <message>
        <source>Summits</source>
        <translation>Hochpunkte</translation>
    </message>
    <message>
        <source>Minimum steady head</source>
        <translation>Kleinste Druckhöhe im Betrieb</translation>
    </message>
    <message>
        <source>Distance to the minimum head</source>
        <translation>Abstand zur kleinsten Druckhöhe</translation>
    </message>
    <message>
        <source>Maximum steady head</source>
        <translation>Größte Druckhöhe im Betrieb</translation>
    </message>
    <message>
        <source>Duty pumps in parallel</source>
        <translation>Parallele Pumpen</translation>
    </message>
    <message>
        <source>Pump speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Flow per pump</source>
        <translation>Förderstrom je Pumpe</translation>
    </message>
    <message>
        <source>Shaft power per pump</source>
        <translation>Wellenleistung je Pumpe</translation>
    </message>
    <message>
        <source>Hydraulic energy per volume</source>
        <translation>Hydraulische Energie je Volumen</translation>
    </message>
    <message>
        <source>Shaft energy per volume</source>
        <translation>Wellenenergie je Volumen</translation>
    </message>
    <message>
        <source>It must be a whole number.</source>
        <translation>Der Wert muss ganzzahlig sein.</translation>
    </message>
    <message>
        <source>The profile may be wrong.</source>
        <translation>Das Profil ist womöglich falsch.</translation>
    </message>
    <message>
        <source>The source level may be wrong.</source>
        <translation>Der Wasserspiegel der Entnahme ist womöglich falsch.</translation>
    </message>
    <message>
        <source>m³</source>
        <comment>unit</comment>
        <translation>m³</translation>
    </message>
    <message>
        <source>l</source>
        <comment>unit</comment>
        <translation>l</translation>
    </message>
    <message>
        <source>ft³</source>
        <comment>unit</comment>
        <translation>ft³</translation>
    </message>
    <message>
        <source>gal</source>
        <comment>unit</comment>
        <translation>gal</translation>
    </message>
    <message>
        <source>J/m³</source>
        <comment>unit</comment>
        <translation>J/m³</translation>
    </message>
    <message>
        <source>kWh/m³</source>
        <comment>unit</comment>
        <translation>kWh/m³</translation>
    </message>
    <message>
        <source>kWh/kgal</source>
        <comment>unit</comment>
        <translation>kWh/kgal</translation>
    </message>
    <message>
        <source>ft·lbf/ft³</source>
        <comment>unit</comment>
        <translation>ft·lbf/ft³</translation>
    </message>
    <message numerus="yes">
        <source>%n pump(s)</source>
        <translation>
            <numerusform>%n Pumpe</numerusform>
            <numerusform>%n Pumpen</numerusform>
        </translation>
    </message>
    <message>
        <source>One pump</source>
        <translation>Eine Pumpe</translation>
    </message>
    <message>
        <source>One pump at %1</source>
        <translation>Eine Pumpe bei %1</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Stelle</translation>
    </message>
    <message>
        <source>Summit</source>
        <translation>Hochpunkt</translation>
    </message>
    <message>
        <source>Low point</source>
        <translation>Tiefpunkt</translation>
    </message>
    <message>
        <source>Part full</source>
        <translation>Teilgefüllt</translation>
    </message>
    <message>
        <source>All local losses are taken just behind the inlet, which is the safe side.</source>
        <translation>Alle Einzelverluste sind gleich hinter dem Einlauf angesetzt, was auf der sicheren Seite liegt.</translation>
    </message>
    <message>
        <source>Rating, %1</source>
        <translation>Nenndruck, %1</translation>
    </message>
    <message>
        <source>As designed</source>
        <translation>Wie entworfen</translation>
    </message>
    <message>
        <source>The pipe starts %1 above the water that it draws from. Check the source level.</source>
        <translation>Das Rohr beginnt %1 über dem Wasser, aus dem es entnimmt. Den Wasserspiegel der Entnahme prüfen.</translation>
    </message>
    <message>
        <source>An open air valve leaves no pressure. Raise the delivery level.</source>
        <translation>Ein offenes Belüftungsventil lässt keinen Druck übrig. Den Wasserspiegel der Abgabe anheben.</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>Simulation läuft…</translation>
    </message>
    <message>
        <source>Close the valve in %1, and give the pump a vessel with %2 of air.</source>
        <translation>Die Armatur in %1 schließen und der Pumpe einen Windkessel mit %2 Luft geben.</translation>
    </message>
    <message>
        <source>Close the valve in %1.</source>
        <translation>Die Armatur in %1 schließen.</translation>
    </message>
    <message>
        <source>Give the pump a vessel with %1 of air.</source>
        <translation>Der Pumpe einen Windkessel mit %1 Luft geben.</translation>
    </message>
    <message>
        <source>Neither a slower closure nor an air vessel is enough. Take a stronger or larger pipe, or lower its summits.</source>
        <translation>Weder langsameres Schließen noch ein Windkessel genügt. Ein stärkeres oder größeres Rohr wählen oder die Hochpunkte absenken.</translation>
    </message>
    <message>
        <source>Protect the main against the surge, or take another pipe.</source>
        <translation>Die Leitung gegen Druckstoß sichern oder ein anderes Rohr wählen.</translation>
    </message>
    <message>
        <source>Minimum pressure with surge</source>
        <translation>Mindestdruck mit Druckstoß</translation>
    </message>
    <message>
        <source>vapour pressure</source>
        <translation>Dampfdruck</translation>
    </message>
    <message>
        <source>The time in which the pump’s flow falls linearly to zero. With a vessel, the pump stops at once.</source>
        <translation>In ihr fällt der Förderstrom gleichmäßig auf null. Mit Windkessel steht die Pumpe sofort.</translation>
    </message>
    <message>
        <source>The air volume of a vessel at the pump, in steady flow.</source>
        <translation>Die Luft eines Windkessels an der Pumpe, im stationären Betrieb.</translation>
    </message>
    <message>
        <source>ζ of the flow that returns into the vessel, at the velocity in the main.</source>
        <translation>ζ der Rückströmung in den Windkessel, bezogen auf die Geschwindigkeit in der Leitung.</translation>
    </message>
    <message>
        <source>Give it to simulate a valve that closes at the outlet; 0 is a sudden stop.</source>
        <translation>Angeben, um eine am Auslauf schließende Armatur zu simulieren; 0 ist ein plötzlicher Abschluss.</translation>
    </message>
    <message>
        <source>A gate valve cuts the flow only at the end of its stroke.</source>
        <translation>Ein Schieber drosselt erst am Ende seines Hubs.</translation>
    </message>
    <message>
        <source>Water boils at −10 m. Thin pipes and drinking water may need more.</source>
        <translation>Bei −10 m siedet das Wasser. Dünne Rohre und Trinkwasser können mehr verlangen.</translation>
    </message>
    <message>
        <source>The surge needs this, and the pipe’s series does not give it.</source>
        <translation>Der Druckstoß braucht diesen Wert, und die Rohrreihe nennt ihn nicht.</translation>
    </message>
    <message>
        <source>Simulate it</source>
        <translation>Simulieren</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Weglassen</translation>
    </message>
    <message>
        <source>It is checked only until column separation.</source>
        <translation>Er ist nur bis zum Abreißen der Wassersäule eingehalten.</translation>
    </message>
    <message>
        <source>It is simulated with %1.</source>
        <translation>Er wird mit %1 simuliert.</translation>
    </message>
    <message>
        <source>An air vessel is sized for the pump trip, so that cannot be left out.</source>
        <translation>Ein Windkessel wird für den Pumpenausfall bemessen, daher kann dieser nicht entfallen.</translation>
    </message>
    <message>
        <source>No value protects this main. Take a stronger or larger pipe, or lower its summits.</source>
        <translation>Kein Wert sichert diese Leitung. Ein stärkeres oder größeres Rohr wählen oder die Hochpunkte absenken.</translation>
    </message>
    <message>
        <source>This main loses too much head for its surge to be simulated.</source>
        <translation>Diese Leitung hat zu große Verluste, um ihren Druckstoß zu simulieren.</translation>
    </message>
    <message>
        <source>The event is too long to simulate, since a wave crosses this main in %1. Check the unit, or take less.</source>
        <translation>Der Vorgang ist zu lang für die Simulation, da eine Welle diese Leitung in %1 durchläuft. Die Einheit prüfen oder weniger angeben.</translation>
    </message>
    <message>
        <source>Area falls evenly</source>
        <translation>Fläche nimmt linear ab</translation>
    </message>
    <message>
        <source>Flow falls evenly</source>
        <translation>Durchfluss nimmt linear ab</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), against the running pump.</source>
        <translation>Der Auslauf schließt in %1 (%2), gegen die laufende Pumpe.</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), while the inlet keeps its head.</source>
        <translation>Der Auslauf schließt in %1 (%2), bei gleichbleibender Druckhöhe am Einlauf.</translation>
    </message>
    <message>
        <source>The pump’s flow falls linearly to zero in %1, behind a check valve.</source>
        <translation>Der Förderstrom fällt in %1 gleichmäßig auf null, hinter einem Rückflussverhinderer.</translation>
    </message>
    <message>
        <source>The pump stops at once, behind a check valve.</source>
        <translation>Die Pumpe steht sofort, hinter einem Rückflussverhinderer.</translation>
    </message>
    <message>
        <source>A main that runs part full cannot be simulated.</source>
        <translation>Eine teilgefüllte Leitung lässt sich nicht simulieren.</translation>
    </message>
    <message>
        <source>The water column separates at %1, %2 after the valve starts to close. The simulation stops there.</source>
        <translation>Die Wassersäule reißt bei %1 ab, %2 nach Beginn des Schließens. Dort endet die Simulation.</translation>
    </message>
    <message>
        <source>The water column separates at %1, %2 after the pump trips. The simulation stops there.</source>
        <translation>Die Wassersäule reißt bei %1 ab, %2 nach dem Pumpenausfall. Dort endet die Simulation.</translation>
    </message>
    <message>
        <source>The peak when the columns rejoin is not simulated, and may be far higher.</source>
        <translation>Die Spitze beim Zusammenschlagen der Säule wird nicht simuliert und kann weit höher sein.</translation>
    </message>
    <message>
        <source>The air valves would let air in, which is not simulated.</source>
        <translation>Die Belüftungsventile würden Luft einlassen, was nicht simuliert wird.</translation>
    </message>
    <message>
        <source>The extremes still change with finer cells, so they are uncertain.</source>
        <translation>Die Extremwerte ändern sich mit feineren Zellen noch und sind daher unsicher.</translation>
    </message>
    <message>
        <source>The surge is that of a straight pipe between the two water levels.</source>
        <translation>Der Druckstoß gilt für ein gerades Rohr zwischen den beiden Wasserspiegeln.</translation>
    </message>
    <message>
        <source>At %1, by the method of characteristics with %2 cells over %3.</source>
        <translation>Bei %1, nach dem Charakteristikenverfahren mit %2 Zellen über %3.</translation>
    </message>
    <message>
        <source>The minimum value with which the simulation passes.</source>
        <translation>Der kleinste Wert, mit dem die Simulation besteht.</translation>
    </message>
    <message>
        <source>Surge by formula</source>
        <translation>Druckstoß nach Formel</translation>
    </message>
    <message>
        <source>Valve</source>
        <translation>Armatur</translation>
    </message>
    <message>
        <source>Pump trip</source>
        <translation>Pumpenausfall</translation>
    </message>
    <message>
        <source>Run-down time</source>
        <translation>Auslaufzeit der Pumpe</translation>
    </message>
    <message>
        <source>Initial air volume</source>
        <translation>Luft im Windkessel</translation>
    </message>
    <message>
        <source>Minimum allowed surge head</source>
        <translation>Zulässige kleinste Druckhöhe</translation>
    </message>
    <message>
        <source>Distance to the maximum surge head</source>
        <translation>Abstand zur größten Druckhöhe beim Stoß</translation>
    </message>
    <message>
        <source>Distance to the minimum surge head</source>
        <translation>Abstand zur kleinsten Druckhöhe beim Stoß</translation>
    </message>
    <message>
        <source>Maximum air volume</source>
        <translation>Größtes Luftvolumen</translation>
    </message>
    <message>
        <source>Time to column separation</source>
        <translation>Zeit bis zum Abreißen</translation>
    </message>
    <message>
        <source>The steady main as an input file for EPANET (calc)</source>
        <translation>Die stationäre Leitung als Eingabedatei für EPANET (calc)</translation>
    </message>
    <message>
        <source>EPANET needs a value above zero for this.</source>
        <translation>EPANET braucht hierfür einen Wert über null.</translation>
    </message>
    <message>
        <source>Why a slow valve can still hammer</source>
        <translation>Warum auch ein langsamer Schieber schlägt</translation>
    </message>
    <message>
        <source>This valve shuts in half a second, and the head rises by about 85 m. You shut it four times as slowly. How much is left of the rise?</source>
        <translation>Dieser Schieber schließt in einer halben Sekunde, und die Druckhöhe steigt um etwa 85 m. Sie schließen viermal so langsam. Wie viel bleibt vom Anstieg?</translation>
    </message>
    <message>
        <source>A quarter</source>
        <translation>Ein Viertel</translation>
    </message>
    <message>
        <source>A half</source>
        <translation>Die Hälfte</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Play the wave, and see how long it takes to come back. Then type a closure time of 2 s.</source>
        <translation>Spielen Sie die Welle ab und sehen Sie, wann sie zurückkommt. Geben Sie dann eine Schließzeit von 2 s ein.</translation>
    </message>
    <message>
        <source>Relief comes only when the wave is back from the reservoir, after 2.5 s. Until then every bit of velocity that the valve stops becomes head: a·v/g, Joukowsky’s rise.</source>
        <translation>Entlastung kommt erst, wenn die Welle nach 2,5 s vom Behälter zurück ist. Bis dahin wird alle Geschwindigkeit, die der Schieber abbremst, zu Druckhöhe: a·v/g, der Joukowsky-Stoß.</translation>
    </message>
    <message>
        <source>For 20 s, Michaud’s formula gives an eighth of that rise. How much does this gate valve really give?</source>
        <translation>Für 20 s ergibt Michauds Formel ein Achtel dieses Anstiegs. Wie viel bewirkt dieser Schieber wirklich?</translation>
    </message>
    <message>
        <source>An eighth</source>
        <translation>Ein Achtel</translation>
    </message>
    <message>
        <source>Type a closure time of 20 s, and see when the head starts to rise.</source>
        <translation>Geben Sie eine Schließzeit von 20 s ein und sehen Sie, wann die Druckhöhe zu steigen beginnt.</translation>
    </message>
    <message>
        <source>The formula assumes that the flow falls evenly. A gate hardly slows the water until it is nearly shut, and then stops it within the last second or two. That is still a sudden closure.</source>
        <translation>Die Formel setzt einen gleichmäßig fallenden Durchfluss voraus. Ein Schieber bremst das Wasser kaum, bis er fast zu ist, und stoppt es dann in den letzten ein, zwei Sekunden. Das ist immer noch ein plötzlicher Abschluss.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Valve closure</source>
        <translation>Schließen der Armatur</translation>
    </message>
    <message>
        <source>Vapour line</source>
        <translation>Dampfdrucklinie</translation>
    </message>
    <message>
        <source>Column separation</source>
        <translation>Die Säule reißt ab</translation>
    </message>
    <message>
        <source>Steady flow</source>
        <translation>Stationär</translation>
    </message>
    <message>
        <source>Choose an event, to see the maximum and minimum head along the main.</source>
        <translation>Wählen, was geschieht, um die größte und die kleinste Druckhöhe entlang der Leitung zu sehen.</translation>
    </message>
    <message>
        <source>Trip the pump</source>
        <translation>Pumpe ausfallen lassen</translation>
    </message>
    <message>
        <source>Close the outlet</source>
        <translation>Auslauf schließen</translation>
    </message>
    <message>
        <source>At the maximum head</source>
        <translation>Beim größten Druck</translation>
    </message>
    <message>
        <source>At the minimum head</source>
        <translation>Beim kleinsten Druck</translation>
    </message>
    <message>
        <source>At the inlet</source>
        <translation>Am Einlauf</translation>
    </message>
    <message>
        <source>Halfway</source>
        <translation>In der Mitte</translation>
    </message>
    <message>
        <source>At the outlet</source>
        <translation>Am Auslauf</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Vorgang</translation>
    </message>
    <message>
        <source>By the method of characteristics (Wylie and Streeter 1993), for one pipe with one wave speed. The steady losses are spread evenly as friction. The envelope covers all simulated events.</source>
        <translation>Nach dem Charakteristikenverfahren (Wylie und Streeter 1993), für ein Rohr mit einer Wellengeschwindigkeit. Die stationären Verluste sind gleichmäßig als Reibung verteilt. Die Einhüllende umfasst alle simulierten Vorgänge.</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <comment>an event and a distance</comment>
        <translation>%1, bei %2</translation>
    </message>
    <message>
        <source>The losses of the gate valve are Weisbach’s, from memory and unconfirmed.</source>
        <translation>Die Verluste des Schiebers sind die von Weisbach, aus dem Gedächtnis und unbestätigt.</translation>
    </message>
    <message>
        <source>atmospheric pressure</source>
        <translation>Luftdruck</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>A power failure. If this is automatic, it is simulated once a closure time, a run-down time or a vessel is given.</source>
        <translation>Der Strom fällt aus. Automatisch wird das simuliert, sobald eine Schließzeit, eine Auslaufzeit oder ein Windkessel angegeben ist.</translation>
    </message>
    <message>
        <source>The pump stops at once, and a vessel with %1 of air takes over. The vessel has to be larger than %2, with a reserve of water.</source>
        <translation>Die Pumpe steht sofort, und ein Windkessel mit %1 Luft übernimmt. Der Kessel muss größer sein als %2, mit einer Wasserreserve.</translation>
    </message>
    <message>
        <source>Vessel’s inflow loss ζ</source>
        <translation>Drossel des Windkessels ζ</translation>
    </message>
    <message>
        <source>Maximum head with surge</source>
        <translation>Größte Druckhöhe beim Stoß</translation>
    </message>
    <message>
        <source>Minimum head with surge</source>
        <translation>Kleinste Druckhöhe beim Stoß</translation>
    </message>
    <message>
        <source>Simulated rise</source>
        <translation>Simulierter Anstieg</translation>
    </message>
    <message>
        <source>Envelope until column separation</source>
        <translation>Einhüllende bis zum Abreißen</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Einhüllende</translation>
    </message>
    <message>
        <source>The series has no wall thickness, so that of class K9 is used: %1.</source>
        <translation>Die Reihe nennt keine Wanddicke, daher wird dann die der Klasse K9 eingetragen: %1.</translation>
    </message>
    <message>
        <source>Not modelled: cavities, air valves, the pump’s inertia, flow through the stopped pump, a slamming check valve, and the creep of plastic.</source>
        <translation>Nicht abgebildet: Dampfblasen, Belüftungsventile, Trägheit und Durchströmen der Pumpe, Klappenschlag und das Kriechen von Kunststoff.</translation>
    </message>
    <message>
        <source>The vessel’s water stands at the first level of the route. Its air is polytropic with the exponent 1.2, and the atmosphere is 10.33 m.</source>
        <translation>Das Wasser im Windkessel steht auf der ersten Höhe der Trasse. Seine Luft ist polytrop mit dem Exponenten 1,2, und der Luftdruck ist 10,33 m.</translation>
    </message>
    <message>
        <source>Any pump can lose its power. Simulate this under %1.</source>
        <translation>Jede Pumpe kann ausfallen. Lassen Sie das unter %1 simulieren.</translation>
    </message>
    <message>
        <source>If the outlet has a valve, it needs %1.</source>
        <translation>Hat der Auslauf eine Armatur, fehlt dafür %1.</translation>
    </message>
    <message>
        <source>A pump’s head rises as the valve closes, so it needs %1.</source>
        <translation>Die Förderhöhe steigt, während die Armatur schließt. Dafür fehlt %1.</translation>
    </message>
    <message>
        <source>A pipe for gravity flow has no pressure rating.</source>
        <translation>Ein Freispiegelrohr hat keine.</translation>
    </message>
    <message>
        <source>For this flow of %2, take %1.</source>
        <translation>Für diesen Durchfluss von %2 nehmen Sie %1.</translation>
    </message>
    <message>
        <source>This may be an input, or a result of an earlier run. Remove the columns of that run’s results.</source>
        <translation>Das kann eine Eingabe oder das Ergebnis eines früheren Laufs sein. Entfernen Sie die Ergebnisspalten jenes Laufs.</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), against the running pump and its vessel.</source>
        <translation>Der Auslauf schließt in %1 (%2), gegen die laufende Pumpe mit ihrem Windkessel.</translation>
    </message>
    <message>
        <source>The surge draws a vacuum of %1. Limit it with %2, since it can buckle a thin pipe or let dirt in.</source>
        <translation>Der Druckstoß erzeugt %1 Unterdruck. Das kann ein dünnes Rohr einbeulen oder Schmutz ansaugen. Begrenzen Sie ihn mit %2.</translation>
    </message>
    <message>
        <source>%1 The pressure head stays between %2 and %3.</source>
        <translation>%1 Die Druckhöhe bleibt zwischen %2 und %3.</translation>
    </message>
    <message>
        <source>A slower closure is not always gentler, so also try the time that the valve really takes.</source>
        <translation>Langsameres Schließen ist nicht immer sanfter. Prüfen Sie deshalb auch die tatsächliche Schließzeit.</translation>
    </message>
    <message>
        <source>The units of all columns that have none, such as m;mm;l/s;‰ (batch, line)</source>
        <translation>Die Einheiten aller Spalten ohne Einheit, etwa m;mm;l/s;‰ (batch, line)</translation>
    </message>
    <message>
        <source>A table of the manholes, with their levels, positions and inflows (line)</source>
        <translation>Eine Tabelle der Schächte mit Höhen, Lage und Zuflüssen (line)</translation>
    </message>
    <message>
        <source>The sheet of a workbook that holds the manholes, or none (line)</source>
        <translation>Das Tabellenblatt mit den Schächten, oder none (line)</translation>
    </message>
    <message>
        <source>A field for all rows that have none of their own (batch, line)</source>
        <translation>Ein Feld für alle Zeilen ohne eigenen Wert (batch, line)</translation>
    </message>
    <message>
        <source>%1 A project cannot keep this remark. Correct the list, or give --waive %2.</source>
        <translation>%1 Ein Projekt kann diesen Hinweis nicht speichern. Berichtigen Sie die Liste, oder geben Sie --waive %2 an.</translation>
    </message>
    <message>
        <source>The manholes are read from the sheet “%1”. With --manhole-sheet you can choose another, or none.</source>
        <translation>Die Schächte werden aus dem Blatt „%1“ gelesen. Mit --manhole-sheet wählen Sie ein anderes, oder none.</translation>
    </message>
    <message>
        <source>“%1” cannot be used here. Give units between semicolons, as in m;mm;l/s;‰. Lengths and levels take m or ft, and sizes take mm or in.</source>
        <translation>„%1“ ist hier nicht möglich. Trennen Sie die Einheiten durch Semikolons, wie in m;mm;l/s;‰. Längen und Höhen nehmen m oder ft, Nennweiten mm oder in.</translation>
    </message>
    <message>
        <source>In the table of manholes: %1</source>
        <translation>In der Schachttabelle: %1</translation>
    </message>
    <message>
        <source>These columns of the series were not read: %1. A column needs a known heading, with its unit.</source>
        <translation>Diese Spalten der Rohrreihe wurden nicht gelesen: %1. Eine Spalte braucht eine bekannte Überschrift mit Einheit.</translation>
    </message>
    <message>
        <source>The sum in the list is greater, so a load may be missing.</source>
        <translation>Die Summe in der Liste ist größer, also fehlt vielleicht ein Zufluss.</translation>
    </message>
    <message>
        <source>This is less than the %1 of the upstream reaches.</source>
        <translation>Das ist weniger als die %1 der Haltungen oberhalb.</translation>
    </message>
    <message>
        <source>The column %1, with the names of the manholes, is missing.</source>
        <translation>Die Spalte %1 mit den Namen der Schächte fehlt.</translation>
    </message>
    <message>
        <source>%1 is not used in the row of %2, since no reach leaves it.</source>
        <translation>%1 wird in der Zeile von %2 nicht verwendet, da dort keine Haltung abgeht.</translation>
    </message>
    <message>
        <source>The values of a pipe must be in the row of its upstream manhole.</source>
        <translation>Die Werte eines Rohrs müssen in der Zeile seines oberen Schachts stehen.</translation>
    </message>
    <message>
        <source>The chainage turns back after %1. For a line with branches, add the column %2.</source>
        <translation>Die Stationierung läuft nach %1 zurück. Ergänzen Sie für einen Kanal mit Seitensträngen die Spalte %2.</translation>
    </message>
    <message>
        <source>The rows are read from the head down to the outfall, but the ground rises. If the list starts at the outfall, reverse its rows.</source>
        <translation>Die Zeilen werden vom Anfangsschacht bis zum Auslauf gelesen, doch das Gelände steigt. Beginnt die Liste am Auslauf, kehren Sie die Zeilen um.</translation>
    </message>
    <message>
        <source>The inflow there is not counted in any reach.</source>
        <translation>Was dort zufließt, ist in keiner Haltung enthalten.</translation>
    </message>
    <message>
        <source>The two tables give the manhole %1 different positions.</source>
        <translation>Die beiden Tabellen geben dem Schacht %1 verschiedene Lagen.</translation>
    </message>
    <message>
        <source>%1 of the manhole %2 is not used, since its reaches have levels of their own.</source>
        <translation>%1 des Schachts %2 wird nicht verwendet, da seine Haltungen eigene Höhen haben.</translation>
    </message>
    <message>
        <source>The table of manholes also gives this for %1. Give it in one table only.</source>
        <translation>Die Schachttabelle gibt dies für %1 ebenfalls an. Geben Sie es nur in einer Tabelle an.</translation>
    </message>
    <message>
        <source>No reach starts or ends at these manholes, so they are not used: %1</source>
        <translation>An diesen Schächten beginnt oder endet keine Haltung, daher werden sie nicht verwendet: %1</translation>
    </message>
    <message>
        <source>The manhole %1 is listed twice.</source>
        <translation>Der Schacht %1 steht zweimal in der Liste.</translation>
    </message>
    <message>
        <source>The list has %1, which also needs %2. Add a column, or give it as an option.</source>
        <translation>Die Liste enthält %1; dazu gehört auch %2. Ergänzen Sie eine Spalte, oder geben Sie den Wert als Option an.</translation>
    </message>
    <message>
        <source>The list has no lengths. Add them, or the chainages or coordinates of the manholes.</source>
        <translation>Die Liste enthält keine Längen. Ergänzen Sie diese, oder die Stationen oder Koordinaten der Schächte.</translation>
    </message>
    <message>
        <source>The list has no ground levels and no invert levels. Add them, or give a table of manholes with --manhole-list.</source>
        <translation>Die Liste enthält weder Gelände- noch Sohlhöhen. Ergänzen Sie diese, oder geben Sie mit --manhole-list eine Schachttabelle an.</translation>
    </message>
    <message>
        <source>The manholes are %1 apart. The length of %2 was taken.</source>
        <translation>Die Schächte liegen %1 auseinander. Gerechnet wurde mit der Länge %2.</translation>
    </message>
    <message>
        <source>The manholes are only %1 apart. Their coordinates may be in degrees, which cannot be used.</source>
        <translation>Die Schächte liegen nur %1 auseinander. Ihre Koordinaten sind vielleicht in Grad angegeben und damit nicht verwendbar.</translation>
    </message>
    <message>
        <source>These columns have no unit: %1. Write the unit into each heading, or give the units once, as in --default-units &quot;%2&quot;.</source>
        <translation>Diese Spalten haben keine Einheit: %1. Schreiben Sie die Einheit in jede Überschrift, oder geben Sie die Einheiten einmal an, wie in --default-units &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Manhole</source>
        <translation>Schacht</translation>
    </message>
    <message>
        <source>Ground level</source>
        <translation>Geländehöhe</translation>
    </message>
    <message>
        <source>Invert level</source>
        <translation>Sohlhöhe</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Rechtswert</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Hochwert</translation>
    </message>
    <message>
        <source>Upstream easting</source>
        <translation>Rechtswert oben</translation>
    </message>
    <message>
        <source>Upstream northing</source>
        <translation>Hochwert oben</translation>
    </message>
    <message>
        <source>Upstream chainage</source>
        <translation>Station oben</translation>
    </message>
    <message>
        <source>Downstream easting</source>
        <translation>Rechtswert unten</translation>
    </message>
    <message>
        <source>Downstream northing</source>
        <translation>Hochwert unten</translation>
    </message>
    <message>
        <source>Downstream chainage</source>
        <translation>Station unten</translation>
    </message>
    <message>
        <source>Cumulative inflow</source>
        <translation>Zufluss insgesamt</translation>
    </message>
    <message>
        <source>Cumulative mean inflow</source>
        <translation>Mittlerer Zufluss insgesamt</translation>
    </message>
    <message>
        <source>Cumulative flow</source>
        <translation>Abfluss insgesamt</translation>
    </message>
    <message>
        <source>No row of the list uses it.</source>
        <translation>Keine Zeile der Liste verwendet den Wert.</translation>
    </message>
    <message>
        <source>The calculation has no such result to compare it with.</source>
        <translation>Die Berechnung hat kein solches Ergebnis zum Vergleich.</translation>
    </message>
    <message>
        <source>The column “%1” was not read, since its heading does not say which end of the reach it is for.</source>
        <translation>Die Spalte „%1“ wurde nicht gelesen, da ihre Überschrift nicht sagt, für welches Ende der Haltung sie gilt.</translation>
    </message>
    <message>
        <source>Row %1 of the sheet “%2” is hidden or filtered out, and was read.</source>
        <translation>Zeile %1 des Blatts „%2“ ist ausgeblendet oder gefiltert und wurde gelesen.</translation>
    </message>
    <message>
        <source>The column “%1” is hidden, and was read.</source>
        <translation>Die Spalte „%1“ ist ausgeblendet und wurde gelesen.</translation>
    </message>
    <message>
        <source>“%1” is a row of totals, so it is skipped.</source>
        <translation>„%1“ ist eine Summenzeile und wird übersprungen.</translation>
    </message>
    <message>
        <source>These columns are not known: %1. Assign each with --column HEADING=FIELD, or use --ignore HEADING.</source>
        <translation>Diese Spalten sind unbekannt: %1. Klären Sie jede mit --column ÜBERSCHRIFT=FELD oder --ignore ÜBERSCHRIFT.</translation>
    </message>
    <message>
        <source>It is summed over the lengths of the reaches, and takes no peak factor.</source>
        <translation>Es wird über die Längen der Haltungen summiert, ohne Spitzenfaktor.</translation>
    </message>
    <message>
        <source>Rules for pipes do not apply to an open channel.</source>
        <translation>Regeln für Rohre gelten nicht für ein offenes Gerinne.</translation>
    </message>
    <message>
        <source>It only guides the choice of a size whose slope is not given.</source>
        <translation>Der Wert lenkt nur die Wahl einer Nennweite, deren Gefälle nicht gegeben ist.</translation>
    </message>
    <message>
        <source>No other reach enters the upstream manhole.</source>
        <translation>In den oberen Schacht mündet keine andere Haltung.</translation>
    </message>
    <message>
        <source>It counts only for the last reach.</source>
        <translation>Der Wert zählt nur für die letzte Haltung.</translation>
    </message>
    <message>
        <source>Every row has a value of its own.</source>
        <translation>Jede Zeile hat einen eigenen Wert.</translation>
    </message>
    <message>
        <source>This main needs no pump.</source>
        <translation>Diese Leitung braucht keine Pumpe.</translation>
    </message>
    <message>
        <source>No surge is simulated.</source>
        <translation>Es wird kein Druckstoß simuliert.</translation>
    </message>
    <message>
        <source>With a vessel, the pump is assumed to stop at once.</source>
        <translation>Mit einem Windkessel bleibt die Pumpe sofort stehen.</translation>
    </message>
    <message>
        <source>Infiltration per length</source>
        <translation>Fremdwasser je Länge</translation>
    </message>
    <message>
        <source>Mean inflow</source>
        <translation>Mittlerer Zufluss</translation>
    </message>
    <message>
        <source>%1 is not used. %2</source>
        <translation>%1 wird nicht verwendet. %2</translation>
    </message>
    <message>
        <source>A part of the load may be missing. Add it, or remove the input that is not used.</source>
        <translation>Vielleicht fehlt ein Teil der Zuflüsse. Ergänzen Sie ihn, oder entfernen Sie die nicht verwendete Eingabe.</translation>
    </message>
    <message>
        <source>It is used only together with %1.</source>
        <translation>Der Wert zählt nur zusammen mit %1.</translation>
    </message>
    <message>
        <source>%1 is given, and is used instead.</source>
        <translation>%1 ist angegeben und gilt stattdessen.</translation>
    </message>
    <message>
        <source>Unused input</source>
        <translation>Nicht verwendete Eingabe</translation>
    </message>
    <message>
        <source>This rule needs a population. For a mean inflow alone, choose another rule or give %1.</source>
        <translation>Diese Regel braucht eine Einwohnerzahl. Wählen Sie für einen mittleren Zufluss allein eine andere Regel, oder geben Sie %1 an.</translation>
    </message>
    <message>
        <source>It is added to the mean flow of the people, before the peak factor.</source>
        <translation>Er wird vor dem Spitzenfaktor zum mittleren Abfluss der Einwohner addiert.</translation>
    </message>
    <message>
        <source>These design rules do not depend on it.</source>
        <translation>Dieses Regelwerk hängt nicht davon ab.</translation>
    </message>
    <message>
        <source>The roughness of this kind of sewer does not depend on it.</source>
        <translation>Die Rauheit dieser Kanalart hängt nicht davon ab.</translation>
    </message>
    <message>
        <source>m³/s/m</source>
        <comment>unit</comment>
        <translation>m³/(s·m)</translation>
    </message>
    <message>
        <source>l/s/km</source>
        <comment>unit</comment>
        <translation>l/(s·km)</translation>
    </message>
    <message>
        <source>l/s/m</source>
        <comment>unit</comment>
        <translation>l/(s·m)</translation>
    </message>
    <message>
        <source>gpd/mi</source>
        <comment>unit</comment>
        <translation>gpd/mi</translation>
    </message>
    <message>
        <source>This kind of calculation has no file for other programs.</source>
        <translation>Diese Art der Berechnung hat keine Datei für andere Programme.</translation>
    </message>
    <message>
        <source>Give a name that ends in one of: %1.</source>
        <translation>Geben Sie einen Namen mit einer dieser Endungen an: %1.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>Long section as DXF</source>
        <translation>Längsschnitt als DXF</translation>
    </message>
    <message>
        <source>Input file for SWMM</source>
        <translation>Eingabedatei für SWMM</translation>
    </message>
    <message>
        <source>Redesign this reach</source>
        <translation>Diese Haltung bemessen lassen</translation>
    </message>
    <message>
        <source>Export the line for CAD or SWMM…</source>
        <translation>Strang für CAD oder SWMM exportieren…</translation>
    </message>
    <message>
        <source>Input file for EPANET</source>
        <translation>Eingabedatei für EPANET</translation>
    </message>
    <message>
        <source>Export the main for EPANET…</source>
        <translation>Leitung für EPANET exportieren…</translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Reset the zoom</source>
        <translation>Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>Copy the chart</source>
        <translation>Diagramm kopieren</translation>
    </message>
    <message>
        <source>Save the chart…</source>
        <translation>Diagramm speichern…</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan</source>
        <translation>Mausrad zoomt, Ziehen verschiebt</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Enter this in another way</source>
        <translation>Auf andere Weise angeben</translation>
    </message>
    <message>
        <source>Add a fitting…</source>
        <translation>Einbauteil hinzufügen…</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Verfahren</translation>
    </message>
    <message>
        <source>Usual values (Alt+Down)</source>
        <translation>Übliche Werte (Alt+↓)</translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation>Einheit für %1</translation>
    </message>
    <message>
        <source>Writing the pages…</source>
        <translation>Seiten werden geschrieben…</translation>
    </message>
    <message>
        <source>The printer could not be started.</source>
        <translation>Der Drucker konnte nicht gestartet werden.</translation>
    </message>
    <message>
        <source>Language of the sheet</source>
        <translation>Sprache des Blatts</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papier</translation>
    </message>
    <message>
        <source>Set up the sheet</source>
        <translation>Berechnungsblatt einrichten</translation>
    </message>
    <message>
        <source>All sheets of the project</source>
        <translation>Alle Blätter des Projekts</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Auswählen…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Bilder</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logo</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>Wie das Fenster</translation>
    </message>
    <message>
        <source>This calculation</source>
        <translation>Diese Berechnung</translation>
    </message>
    <message>
        <source>Charts and tables to print</source>
        <translation>Zu druckende Diagramme und Tabellen</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Automatisch erkennen</translation>
    </message>
    <message>
        <source>Standard for rows without one</source>
        <translation>Verfahren für Zeilen ohne Angabe</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>Import a list of pipes</source>
        <translation>Rohrliste importieren</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Berechnung läuft…</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with an error will be left out:</source>
        <translation>
            <numerusform>%n fehlerhafte Zeile wird ausgelassen:</numerusform>
            <numerusform>%n fehlerhafte Zeilen werden ausgelassen:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %n row(s)</source>
        <translation>
            <numerusform>%n Zeile importieren</numerusform>
            <numerusform>%n Zeilen importieren</numerusform>
        </translation>
    </message>
    <message>
        <source>Own pipe series</source>
        <translation>Eigene Rohrreihen</translation>
    </message>
    <message>
        <source>New series</source>
        <translation>Neue Reihe</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Sizes are named by</source>
        <translation>Rohre benannt nach</translation>
    </message>
    <message>
        <source>Click a cell to open it as a calculation.</source>
        <translation>Ein Klick auf eine Zelle öffnet sie als Berechnung.</translation>
    </message>
    <message>
        <source>Design table</source>
        <translation>Bemessungstabelle</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>Druck&amp;vorschau…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Drucken…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportieren…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel-Arbeitsmappe</translation>
    </message>
    <message>
        <source>CSV with decimal points</source>
        <translation>CSV mit Dezimalpunkt</translation>
    </message>
    <message>
        <source>CSV with decimal commas</source>
        <translation>CSV mit Dezimalkomma</translation>
    </message>
    <message>
        <source>Layout of a book</source>
        <translation>Aufbau wie im Buch</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Values: %1</source>
        <translation>Werte: %1</translation>
    </message>
    <message>
        <source>Values between semicolons, or ranges as from..to..step. Sizes need no step.</source>
        <translation>Werte durch Semikolons getrennt oder Bereiche als von..bis..Schritt. Nennweiten brauchen keinen Schritt.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>The answer and the velocity</source>
        <translation>Gesuchte Größe und Geschwindigkeit</translation>
    </message>
    <message>
        <source>Calculations</source>
        <translation>Berechnungen</translation>
    </message>
    <message>
        <source>&amp;Add a calculation</source>
        <translation>Berechnung &amp;hinzufügen</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplizieren</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Move u&amp;p</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move do&amp;wn</source>
        <translation>Nach unt&amp;en</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Löschen</translation>
    </message>
    <message>
        <source>Choose what to solve for, and fill in the other fields. Every keystroke updates the result.</source>
        <translation>Wählen Sie die gesuchte Größe, und füllen Sie die übrigen Felder aus. Jeder Tastendruck aktualisiert das Ergebnis.</translation>
    </message>
    <message>
        <source>A unit may be typed with the number, as in 425 m3/h or 1:250. The arrow keys step a number, and Alt+Down lists its usual values.</source>
        <translation>Die Einheit kann mit der Zahl eingegeben werden, etwa 425 m3/h oder 1:250. Die Pfeiltasten ändern eine Zahl schrittweise, und Alt+↓ zeigt ihre üblichen Werte.</translation>
    </message>
    <message>
        <source>The button with two arrows lets you enter a value in another way, such as a pipe by its internal diameter, or a depth in place of a fill ratio.</source>
        <translation>Mit der Schaltfläche mit zwei Pfeilen geben Sie etwas auf andere Weise an, etwa ein Rohr über den Innendurchmesser oder die Füllhöhe statt des Füllhöhenverhältnisses.</translation>
    </message>
    <message>
        <source>Tab moves through the form, F6 through the views, and Ctrl+Z undoes any change.</source>
        <translation>Tab führt durch das Formular, F6 durch die Ansichten, und Strg+Z macht jede Änderung rückgängig.</translation>
    </message>
    <message>
        <source>Using the window</source>
        <translation>Bedienung</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Felder</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>A design assistant for one sewer or one water main. The engineer who signs a sheet answers for it.</source>
        <translation>Eine Bemessungshilfe für einen Kanal oder eine Druckrohrleitung. Wer ein Berechnungsblatt unterschreibt, trägt dafür die Verantwortung.</translation>
    </message>
    <message>
        <source>The translations are model-made and not yet reviewed by native speakers.</source>
        <translation>Die Übersetzungen stammen von einem Sprachmodell und sind noch nicht von Muttersprachlern geprüft.</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>Symbolleiste</translation>
    </message>
    <message>
        <source>There is no result to print. %1</source>
        <translation>Es gibt kein Ergebnis zum Drucken. %1</translation>
    </message>
    <message>
        <source>Laying out the sheets…</source>
        <translation>Blätter werden aufbereitet…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Calculation</source>
        <translation>Be&amp;rechnung</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>Bei&amp;spiele</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Einstellungen</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Help for this panel</source>
        <translation>&amp;Hilfe zu diesem Bereich</translation>
    </message>
    <message>
        <source>&amp;About Gradeline</source>
        <translation>Über &amp;Gradeline</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>&amp;Import a list of pipes…</source>
        <translation>Rohrliste &amp;importieren…</translation>
    </message>
    <message>
        <source>Set up the s&amp;heet…</source>
        <translation>Berechnungsb&amp;latt einrichten…</translation>
    </message>
    <message>
        <source>&amp;Export as PDF…</source>
        <translation>Als PDF &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Whole project</source>
        <translation>&amp;Gesamtes Projekt</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>&amp;Copy the results</source>
        <translation>Ergebnisse &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste a list of pipes…</source>
        <translation>Rohrliste e&amp;infügen…</translation>
    </message>
    <message>
        <source>Own pipe &amp;series…</source>
        <translation>&amp;Eigene Rohrreihen…</translation>
    </message>
    <message>
        <source>&amp;Next calculation</source>
        <translation>&amp;Nächste Berechnung</translation>
    </message>
    <message>
        <source>Pre&amp;vious calculation</source>
        <translation>&amp;Vorherige Berechnung</translation>
    </message>
    <message>
        <source>Design &amp;table…</source>
        <translation>Bemessungs&amp;tabelle…</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Anzeigen</translation>
    </message>
    <message>
        <source>&amp;Next view</source>
        <translation>&amp;Nächste Ansicht</translation>
    </message>
    <message>
        <source>&amp;Previous view</source>
        <translation>&amp;Vorherige Ansicht</translation>
    </message>
    <message>
        <source>Go to the s&amp;tandard</source>
        <translation>Zum Ver&amp;fahren</translation>
    </message>
    <message>
        <source>Go to the &amp;unknown</source>
        <translation>Zur &amp;gesuchten Größe</translation>
    </message>
    <message>
        <source>Go to the &amp;first number</source>
        <translation>Zur &amp;ersten Zahl</translation>
    </message>
    <message>
        <source>From the &amp;books</source>
        <translation>Aus den &amp;Büchern</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lektionen</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Einheiten</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Number format</source>
        <translation>&amp;Zahlenformat</translation>
    </message>
    <message>
        <source>Decimal point (1.5)</source>
        <translation>Dezimalpunkt (1.5)</translation>
    </message>
    <message>
        <source>Decimal comma (1,5)</source>
        <translation>Dezimalkomma (1,5)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Gradeline project</source>
        <translation>Gradeline-Projekt</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>Unsaved work could not be copied for recovery. %1</source>
        <translation>Ungespeicherte Arbeit konnte nicht für die Wiederherstellung gesichert werden. %1</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>Gradeline was not closed properly. Your unsaved work is back; save it to keep it.</source>
        <translation>Gradeline wurde nicht ordnungsgemäß beendet. Ihre ungespeicherte Arbeit ist wiederhergestellt; speichern Sie sie, um sie zu behalten.</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>optional</translation>
    </message>
    <message>
        <source>CSV files and workbooks</source>
        <translation>CSV-Dateien und Arbeitsmappen</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>ohne Einheit</translation>
    </message>
    <message>
        <source>Field of column %1</source>
        <translation>Feld der Spalte %1</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Einheit der Spalte %1</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Tabellenblatt</translation>
    </message>
    <message>
        <source>Under each marked heading, choose its field or “Ignore”.</source>
        <translation>Wählen Sie unter jeder markierten Überschrift ihr Feld oder „Ignorieren“.</translation>
    </message>
    <message>
        <source>Not in the list, so taken by default: %1</source>
        <translation>Nicht in der Liste, daher vorbelegt: %1</translation>
    </message>
    <message>
        <source>Import from a file…</source>
        <translation>Aus Datei importieren…</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, without any warranty. Made with Qt, QCustomPlot, Boost, dxflib, libxlsxwriter and libzip.</source>
        <translation>Freie Software unter der GNU General Public License, Version 3 oder später, ohne jede Gewährleistung. Erstellt mit Qt, QCustomPlot, Boost, dxflib, libxlsxwriter und libzip.</translation>
    </message>
    <message>
        <source>Another window or program has saved “%1” since you opened it. Replacing the file would undo those changes.</source>
        <translation>Ein anderes Fenster oder Programm hat „%1“ gespeichert, seit Sie es geöffnet haben. Beim Ersetzen der Datei gingen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Unter anderem Namen speichern…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Gradeline was not closed properly. “%1” has been saved since, so your unsaved work is back as an untitled project.</source>
        <translation>Gradeline wurde nicht ordnungsgemäß beendet. „%1“ wurde seither gespeichert; Ihre ungespeicherte Arbeit ist daher als unbenanntes Projekt zurück.</translation>
    </message>
    <message>
        <source>≠ marks a row with a value of its own that differs from the result. Point at the row to see both.</source>
        <translation>≠ markiert eine Zeile mit einem eigenen Wert, der vom Ergebnis abweicht. Zeigen Sie auf die Zeile, um beide zu sehen.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Nach unten ausfüllen</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
    <message>
        <source>Type, or paste two columns</source>
        <translation>Tippen oder zwei Spalten einfügen</translation>
    </message>
    <message>
        <source>Print the working after the first page</source>
        <translation>Rechengang nach der ersten Seite drucken</translation>
    </message>
    <message>
        <source>The first page</source>
        <translation>Die erste Seite</translation>
    </message>
    <message>
        <source>Give each size its internal diameter, or its outer diameter and wall. Columns can be pasted from a spreadsheet, and a CSV file has the same ones.</source>
        <translation>Geben Sie zu jeder Nennweite die lichte Weite oder Außendurchmesser und Wanddicke an. Spalten lassen sich aus einer Tabelle einfügen; eine CSV-Datei hat dieselben.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Neu</translation>
    </message>
    <message>
        <source>Enter it</source>
        <translation>Eingeben</translation>
    </message>
    <message>
        <source>No check fails after this change.</source>
        <translation>Nach dieser Änderung schlägt kein Nachweis mehr fehl.</translation>
    </message>
    <message>
        <source>This corrects some of the failed checks.</source>
        <translation>Das behebt einen Teil der nicht erfüllten Nachweise.</translation>
    </message>
    <message>
        <source>Worked example</source>
        <translation>Rechenbeispiel</translation>
    </message>
    <message>
        <source>The inputs are no longer those of the book.</source>
        <translation>Die Eingaben sind nicht mehr die des Buchs.</translation>
    </message>
    <message>
        <source>There is no printed figure to compare with.</source>
        <translation>Es gibt keinen gedruckten Wert zum Vergleich.</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>Gedruckt</translation>
    </message>
    <message>
        <source>Back to the design</source>
        <translation>Zurück zum Entwurf</translation>
    </message>
    <message>
        <source>Take this</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Fill the window (F11)</source>
        <translation>Fenster füllen (F11)</translation>
    </message>
    <message>
        <source>Click or drag to try another point. The design stays as it is.</source>
        <translation>Klicken oder ziehen, um einen anderen Punkt zu probieren. Der Entwurf bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>Click a row to try it. The design stays as it is.</source>
        <translation>Eine Zeile anklicken, um sie zu probieren. Der Entwurf bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>In a chart, a click, a drag or the arrow keys try another point, and Enter takes it. The wheel or + and − zoom, Shift with the arrow keys pans, and 0 resets.</source>
        <translation>Im Diagramm probieren Klicken, Ziehen oder die Pfeiltasten einen anderen Punkt, und die Eingabetaste übernimmt ihn. Das Rad oder + und − zoomen, Umschalt mit den Pfeiltasten verschiebt, 0 setzt zurück.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lektion</translation>
    </message>
    <message>
        <source>Lesson, step %1 of %2</source>
        <translation>Lektion, Schritt %1 von %2</translation>
    </message>
    <message>
        <source>Your prediction: %1</source>
        <translation>Ihre Vorhersage: %1</translation>
    </message>
    <message>
        <source>Now try it. %1</source>
        <translation>Probieren Sie es aus. %1</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Vorführen</translation>
    </message>
    <message>
        <source>That is right.</source>
        <translation>Das stimmt.</translation>
    </message>
    <message>
        <source>Not quite. The answer: %1</source>
        <translation>Nicht ganz. Die Antwort: %1</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>You have finished this lesson.</source>
        <translation>Sie haben diese Lektion abgeschlossen.</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Weiter: %1</translation>
    </message>
    <message>
        <source>New calculations now follow this country. Those that you have stay as they are.</source>
        <translation>Neue Berechnungen folgen jetzt diesem Land. Die vorhandenen bleiben, wie sie sind.</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Lernen</translation>
    </message>
    <message>
        <source>Sheet…</source>
        <translation>Blatt…</translation>
    </message>
    <message>
        <source>Export the &amp;table of pipes…</source>
        <translation>Rohr&amp;tabelle exportieren…</translation>
    </message>
    <message>
        <source>Let the view fill the &amp;window</source>
        <translation>Ansicht füllt das Fens&amp;ter</translation>
    </message>
    <message>
        <source>&amp;Country</source>
        <translation>Lan&amp;d</translation>
    </message>
    <message>
        <source>Country: %1</source>
        <translation>Land: %1</translation>
    </message>
    <message>
        <source>The country sets the method, rules, pipes, units and paper of new calculations.</source>
        <translation>Das Land bestimmt Verfahren, Regeln, Rohre, Einheiten und Papier neuer Berechnungen.</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Geschrieben: %1</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Insert row</source>
        <translation>Zeile einfügen</translation>
    </message>
    <message>
        <source>Remove row</source>
        <translation>Zeile löschen</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Freigeben</translation>
    </message>
    <message>
        <source>Redesign the size, slope and inverts of the selected rows</source>
        <translation>Nennweite, Gefälle und Sohlhöhen der gewählten Zeilen wieder bemessen lassen</translation>
    </message>
    <message>
        <source>Blue values are designed. Type over one to pin it; Delete releases it.</source>
        <translation>Blaue Werte sind bemessen. Überschreiben hält einen fest, Entf gibt ihn frei.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Start of the long section</source>
        <translation>Anfang des Längsschnitts</translation>
    </message>
    <message>
        <source>Drag an invert to pin it; a double click releases it.</source>
        <translation>Ziehen hält eine Sohle fest, ein Doppelklick gibt sie frei.</translation>
    </message>
    <message>
        <source>Type or paste distances and levels</source>
        <translation>Abstände und Höhen eingeben oder einfügen</translation>
    </message>
    <message>
        <source>Drag a point of the pipe to try it there. The design stays as it is.</source>
        <translation>Einen Punkt des Rohrs ziehen, um ihn dort zu probieren. Der Entwurf bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Head against time</source>
        <translation>Druckhöhe über der Zeit</translation>
    </message>
    <message>
        <source>Click a place along the main to see its head against time.</source>
        <translation>Eine Stelle der Leitung anklicken, um ihre Druckhöhe über der Zeit zu sehen.</translation>
    </message>
    <message>
        <source>The table has no place for the pasted columns that start with: %1</source>
        <translation>Die Tabelle hat keinen Platz für die eingefügten Spalten, die so beginnen: %1</translation>
    </message>
    <message>
        <source>Paste the other columns</source>
        <translation>Die übrigen Spalten einfügen</translation>
    </message>
    <message>
        <source>Keep the numbers</source>
        <translation>Zahlen beibehalten</translation>
    </message>
    <message>
        <source>The points were converted. Take the former numbers in the new unit instead.</source>
        <translation>Die Punkte wurden umgerechnet. Stattdessen die bisherigen Zahlen in der neuen Einheit nehmen.</translation>
    </message>
    <message>
        <source>Table of manholes</source>
        <translation>Schachttabelle</translation>
    </message>
    <message>
        <source>Manholes</source>
        <translation>Schächte</translation>
    </message>
    <message>
        <source>Import reaches</source>
        <translation>Haltungen importieren</translation>
    </message>
    <message>
        <source>None</source>
        <comment>table of manholes</comment>
        <translation>Keine</translation>
    </message>
    <message>
        <source>From another file…</source>
        <translation>Aus einer anderen Datei…</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… und %n weitere.</numerusform>
            <numerusform>… und %n weitere.</numerusform>
        </translation>
    </message>
    <message>
        <source>These columns have no unit: %1. Choose it under each heading.</source>
        <translation>Diese Spalten haben keine Einheit: %1. Wählen Sie sie unter jeder Überschrift.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) cannot be read. Correct the list, or ignore the column:</source>
        <translation>
            <numerusform>%n Zeile ist nicht lesbar. Berichtigen Sie die Liste, oder ignorieren Sie die Spalte:</numerusform>
            <numerusform>%n Zeilen sind nicht lesbar. Berichtigen Sie die Liste, oder ignorieren Sie die Spalte:</numerusform>
        </translation>
    </message>
    <message>
        <source>Use my usual units: %1</source>
        <translation>Meine üblichen Einheiten verwenden: %1</translation>
    </message>
    <message>
        <source>As the country and language</source>
        <translation>Wie Land und Sprache</translation>
    </message>
    <message>
        <source>Present reaches</source>
        <translation>Vorhandene Haltungen</translation>
    </message>
    <message>
        <source>Replace them</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Keep them, and add these rows</source>
        <translation>Behalten und diese Zeilen anhängen</translation>
    </message>
</context>
</TS>
