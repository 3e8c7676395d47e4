<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es_ES">
<context>
    <name>Text</name>
    <message>
        <source>The output could not be written. The disk may be full.</source>
        <translation>No se pudo escribir la salida. Puede que el disco esté lleno.</translation>
    </message>
    <message>
        <source>Name the file to read. See gradeline --help.</source>
        <translation>Indique el archivo que se debe leer. Consulte gradeline --help.</translation>
    </message>
    <message>
        <source>%1 % done. Ctrl+C cancels.</source>
        <translation>%1 % completado. Ctrl+C cancela.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) without a result.</source>
        <translation>
            <numerusform>%n fila sin resultado.</numerusform>
            <numerusform>%n filas sin resultado.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not known here. Choose one of: %2.</source>
        <translation>«%1» no se reconoce aquí. Elija entre: %2.</translation>
    </message>
    <message>
        <source>The text is longer than %1 characters.</source>
        <translation>El texto tiene más de %1 caracteres.</translation>
    </message>
    <message>
        <source>This option is not known, or has no value. See gradeline --help.</source>
        <translation>Esta opción no se reconoce o le falta el valor. Consulte gradeline --help.</translation>
    </message>
    <message>
        <source>“%1” was not expected here. A value with a space needs quotation marks, as in &quot;118 l/s&quot;.</source>
        <translation>Sobra la palabra «%1». Un valor con un espacio necesita comillas, como en &quot;118 l/s&quot;.</translation>
    </message>
    <message>
        <source>This is given twice.</source>
        <translation>Este dato se indicó dos veces.</translation>
    </message>
    <message>
        <source>Enter a value.</source>
        <translation>Escriba un valor.</translation>
    </message>
    <message>
        <source>This command has no such option. See gradeline --help.</source>
        <translation>Este comando no tiene esa opción. Consulte gradeline --help.</translation>
    </message>
    <message>
        <source>FILE</source>
        <comment>in --help</comment>
        <translation>ARCHIVO</translation>
    </message>
    <message>
        <source>METHOD</source>
        <comment>in --help</comment>
        <translation>MÉTODO</translation>
    </message>
    <message>
        <source>FIELD</source>
        <comment>in --help</comment>
        <translation>CAMPO</translation>
    </message>
    <message>
        <source>VALUE</source>
        <comment>in --help</comment>
        <translation>VALOR</translation>
    </message>
    <message>
        <source>TEXT</source>
        <comment>in --help</comment>
        <translation>TEXTO</translation>
    </message>
    <message>
        <source>Open the window, with a project if one is named</source>
        <translation>Abrir la ventana, con un proyecto si se indica</translation>
    </message>
    <message>
        <source>Calculate one pipe; the unknown is what is left out</source>
        <translation>Calcular una tubería; la incógnita es el dato que se omite</translation>
    </message>
    <message>
        <source>Calculate a list of pipes, one in each row</source>
        <translation>Calcular una lista de tuberías, una por fila</translation>
    </message>
    <message>
        <source>Calculate every pipe of a project</source>
        <translation>Calcular todas las tuberías de un proyecto</translation>
    </message>
    <message>
        <source>Make a design table; a value may be a list 1;2;5 or a range 1..10..1</source>
        <translation>Crear una tabla de diseño; un valor puede ser una lista 1;2;5 o un intervalo 1..10..1</translation>
    </message>
    <message>
        <source>List the methods with their fields, units and defaults</source>
        <translation>Listar los métodos con sus campos, unidades y valores predeterminados</translation>
    </message>
    <message>
        <source>Write one JSON object for each calculation, in SI units</source>
        <translation>Escribir un objeto JSON por cálculo, en unidades SI</translation>
    </message>
    <message>
        <source>Write the calculation sheet (calc, line, sheet)</source>
        <translation>Escribir la memoria de cálculo (calc, line, sheet)</translation>
    </message>
    <message>
        <source>Save the calculation as a project (calc, line)</source>
        <translation>Guardar el cálculo como proyecto (calc, line)</translation>
    </message>
    <message>
        <source>Add a view, such as compare or long-section (calc)</source>
        <translation>Añadir una vista, como compare o long-section (calc)</translation>
    </message>
    <message>
        <source>The method for rows that do not give one (batch, line)</source>
        <translation>El método de las filas que no indican ninguno (batch, line)</translation>
    </message>
    <message>
        <source>Write to a file; for a table, .csv, .xlsx or .pdf (batch, table)</source>
        <translation>Escribir en un archivo; para una tabla, .csv, .xlsx o .pdf (batch, table)</translation>
    </message>
    <message>
        <source>The results that a table shows (table)</source>
        <translation>Los resultados que muestra una tabla (table)</translation>
    </message>
    <message>
        <source>The layout of one of the books (table)</source>
        <translation>El formato de uno de los libros (table)</translation>
    </message>
    <message>
        <source>The encoding of a CSV file, if it is in doubt</source>
        <translation>La codificación de un archivo CSV, si hay dudas</translation>
    </message>
    <message>
        <source>The language</source>
        <translation>El idioma</translation>
    </message>
    <message>
        <source>The decimal mark of text, sheets and tables</source>
        <translation>El separador decimal de textos, memorias y tablas</translation>
    </message>
    <message>
        <source>The units of results</source>
        <translation>Las unidades de los resultados</translation>
    </message>
    <message>
        <source>The size of the paper</source>
        <translation>El tamaño del papel</translation>
    </message>
    <message>
        <source>Show this help, or the version</source>
        <translation>Mostrar esta ayuda o la versión</translation>
    </message>
    <message>
        <source>Gradeline sizes and checks one sewer or one water main.</source>
        <translation>Gradeline dimensiona y verifica un colector o una tubería a presión.</translation>
    </message>
    <message>
        <source>Methods: %1</source>
        <translation>Métodos: %1</translation>
    </message>
    <message>
        <source>Presets: %1</source>
        <translation>Plantillas: %1</translation>
    </message>
    <message>
        <source>A value with a dimension carries its unit, and a point is always decimal:</source>
        <translation>Un valor con dimensión lleva su unidad, y el punto es siempre decimal:</translation>
    </message>
    <message>
        <source>Exit status: 0 calculated, also when a check fails; 1 no solution, a failed row or a file error; 2 wrong input.</source>
        <translation>Código de salida: 0 calculado, aunque no se cumpla una verificación; 1 sin solución, fila fallida o error de archivo; 2 datos incorrectos.</translation>
    </message>
    <message>
        <source>The window opens one project at a time.</source>
        <translation>La ventana abre un solo proyecto a la vez.</translation>
    </message>
    <message>
        <source>There is no display, so the window cannot open. Here is its calculation as text; see gradeline --help.</source>
        <translation>No hay entorno gráfico, por lo que no se puede abrir la ventana. Este es su cálculo en texto; consulte gradeline --help.</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file. See gradeline --help.</source>
        <translation>«%1» no es un comando ni un archivo. Consulte gradeline --help.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Valor predeterminado: %1.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Inputs and constants</source>
        <translation>Datos y constantes</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Verificaciones</translation>
    </message>
    <message>
        <source>The name must end in .csv, .xlsx or .pdf.</source>
        <translation>El nombre debe terminar en .csv, .xlsx o .pdf.</translation>
    </message>
    <message>
        <source>Line %1 has more than %2 columns.</source>
        <translation>La línea %1 tiene más de %2 columnas.</translation>
    </message>
    <message>
        <source>There is no such field. Did you mean %1?</source>
        <translation>No existe ese campo. ¿Quiso decir %1?</translation>
    </message>
    <message>
        <source>No header was found in the first %1 lines. It names one field in each column, as in: size, slope [‰], flow [l/s].</source>
        <translation>No se encontró un encabezado en las primeras %1 líneas. Debe nombrar un campo por columna, como en: diámetro nominal; pendiente [‰]; caudal [l/s].</translation>
    </message>
    <message>
        <source>Column %1 holds “%2”, but has no heading. A decimal comma may have split a number.</source>
        <translation>La columna %1 contiene «%2», pero no tiene encabezado. Puede que una coma decimal haya partido un número.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a name and its value</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Línea %1: %2</translation>
    </message>
    <message>
        <source>Line %1, column %2 (%3): %4</source>
        <translation>Línea %1, columna %2 (%3): %4</translation>
    </message>
    <message>
        <source>This is not a text file. Save it as “CSV UTF-8”.</source>
        <translation>No es un archivo de texto. Guárdelo como «CSV UTF-8».</translation>
    </message>
    <message>
        <source>Line %1, character %2 could be read as “%3” or as “%4”. Choose the encoding, or save the file as “CSV UTF-8”.</source>
        <translation>En la línea %1, el carácter %2 puede leerse como «%3» o como «%4». Elija la codificación o guarde el archivo como «CSV UTF-8».</translation>
    </message>
    <message>
        <source>The file is in UTF-8, but line %1 is not. Correct that line, or choose the encoding.</source>
        <translation>El archivo está en UTF-8, pero la línea %1 no. Corrija esa línea o elija la codificación.</translation>
    </message>
    <message>
        <source>Windows-1252 (Western Europe)</source>
        <translation>Windows-1252 (Europa occidental)</translation>
    </message>
    <message>
        <source>Windows-1251 (Cyrillic)</source>
        <translation>Windows-1251 (cirílico)</translation>
    </message>
    <message>
        <source>Windows-1258 (Vietnamese)</source>
        <translation>Windows-1258 (vietnamita)</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Es una carpeta.</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>Su carpeta no existe.</translation>
    </message>
    <message>
        <source>Access is denied.</source>
        <translation>Acceso denegado.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>El disco está lleno.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>No es un archivo normal.</translation>
    </message>
    <message>
        <source>Cannot write %1. %2</source>
        <translation>No se puede escribir %1. %2</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>El archivo no existe.</translation>
    </message>
    <message>
        <source>Cannot read %1. %2</source>
        <translation>No se puede leer %1. %2</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>Ocupa más de %1 MB.</translation>
    </message>
    <message>
        <source>Concrete (FBS)</source>
        <translation>Hormigón (FBS)</translation>
    </message>
    <message>
        <source>Concrete egg (FBS)</source>
        <translation>Ovoide de hormigón (FBS)</translation>
    </message>
    <message>
        <source>KORSIS</source>
        <translation>KORSIS</translation>
    </message>
    <message>
        <source>ADS, metric</source>
        <translation>ADS, métrica</translation>
    </message>
    <message>
        <source>ADS, inch</source>
        <translation>ADS, en pulgadas</translation>
    </message>
    <message>
        <source>Threaded steel (GOST 3262)</source>
        <translation>Acero roscado (GOST 3262)</translation>
    </message>
    <message>
        <source>Welded steel (GOST 10704)</source>
        <translation>Acero soldado (GOST 10704)</translation>
    </message>
    <message>
        <source>Cast iron (GOST 9583)</source>
        <translation>Hierro fundido (GOST 9583)</translation>
    </message>
    <message>
        <source>Plastic (MRTU 6-05-917)</source>
        <translation>Plástico (MRTU 6-05-917)</translation>
    </message>
    <message>
        <source>Glass (GOST 8894)</source>
        <translation>Vidrio (GOST 8894)</translation>
    </message>
    <message>
        <source>Ductile iron</source>
        <translation>Hierro dúctil (fundición dúctil)</translation>
    </message>
    <message>
        <source>Nominal diameters</source>
        <translation>Diámetros nominales</translation>
    </message>
    <message>
        <source>There are more than %1 entries.</source>
        <translation>Hay más de %1 entradas.</translation>
    </message>
    <message>
        <source>This series has pipes of another shape.</source>
        <translation>Los tubos de esta serie tienen otra forma.</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>material</comment>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Hormigón (concreto)</translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation>Plástico</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Acero</translation>
    </message>
    <message>
        <source>Cast iron</source>
        <translation>Hierro fundido</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>Vidrio</translation>
    </message>
    <message>
        <source>Nominal size in mm</source>
        <translation>Diámetro nominal en mm</translation>
    </message>
    <message>
        <source>Outer diameter in mm</source>
        <translation>Diámetro exterior en mm</translation>
    </message>
    <message>
        <source>Nominal size in inches</source>
        <translation>Diámetro nominal en pulgadas</translation>
    </message>
    <message>
        <source>An input is missing. Add %1, or both %2 and %3.</source>
        <translation>Faltan datos. Añada %1, o bien %2 y %3.</translation>
    </message>
    <message>
        <source>The wall is too thick for this outer diameter.</source>
        <translation>La pared es tan gruesa que no deja paso interior.</translation>
    </message>
    <message>
        <source>The internal diameter must be less than the outer diameter.</source>
        <translation>El diámetro interior debe ser menor que el exterior.</translation>
    </message>
    <message>
        <source>Give the series a name of at most %1 characters.</source>
        <translation>Dé a la serie un nombre de %1 caracteres como máximo.</translation>
    </message>
    <message>
        <source>“%1” is the name of a built-in series. Choose another.</source>
        <translation>«%1» es el nombre de una serie incluida en el programa. Elija otro.</translation>
    </message>
    <message>
        <source>Give at least one size.</source>
        <translation>Indique al menos un diámetro.</translation>
    </message>
    <message>
        <source>Size %1 repeats the number or the internal diameter of another size.</source>
        <translation>El diámetro %1 repite el número o el diámetro interior de otro.</translation>
    </message>
    <message>
        <source>FBS: size, running full</source>
        <translation>FBS: diámetro a sección llena</translation>
    </message>
    <message>
        <source>FBS: slope</source>
        <translation>FBS: pendiente</translation>
    </message>
    <message>
        <source>FBS: capacity of an egg</source>
        <translation>FBS: capacidad de un ovoide</translation>
    </message>
    <message>
        <source>FBS: head loss</source>
        <translation>FBS: pérdida de carga</translation>
    </message>
    <message>
        <source>FBS: depth from flow</source>
        <translation>FBS: calado según el caudal</translation>
    </message>
    <message>
        <source>FBS: flow from depth in an egg</source>
        <translation>FBS: caudal según el calado en un ovoide</translation>
    </message>
    <message>
        <source>FBS: section values</source>
        <translation>FBS: valores de la sección</translation>
    </message>
    <message>
        <source>KORSIS example 1: size for 25 l/s</source>
        <translation>KORSIS, ejemplo 1: diámetro para 25 l/s</translation>
    </message>
    <message>
        <source>KORSIS example 2: size for 160 l/s</source>
        <translation>KORSIS, ejemplo 2: diámetro para 160 l/s</translation>
    </message>
    <message>
        <source>KORSIS example 3: flow from fill</source>
        <translation>KORSIS, ejemplo 3: caudal según el llenado</translation>
    </message>
    <message>
        <source>Manning: flow from depth</source>
        <translation>Manning: caudal según el calado</translation>
    </message>
    <message>
        <source>Manning: depth from flow</source>
        <translation>Manning: calado según el caudal</translation>
    </message>
    <message>
        <source>Manning: an inch size, half full</source>
        <translation>Manning: tubo en pulgadas, a media sección</translation>
    </message>
    <message>
        <source>Ayadi: case study</source>
        <translation>Ayadi: caso práctico</translation>
    </message>
    <message>
        <source>Shevelev example 1: threaded steel</source>
        <translation>Shevelev, ejemplo 1: acero roscado</translation>
    </message>
    <message>
        <source>Shevelev example 2: welded steel</source>
        <translation>Shevelev, ejemplo 2: acero soldado</translation>
    </message>
    <message>
        <source>Shevelev example 2: its economic size</source>
        <translation>Shevelev, ejemplo 2: diámetro económico</translation>
    </message>
    <message>
        <source>Shevelev example 3: new cast iron</source>
        <translation>Shevelev, ejemplo 3: hierro fundido nuevo</translation>
    </message>
    <message>
        <source>Shevelev example 4: ductile iron</source>
        <translation>Shevelev, ejemplo 4: fundición dúctil</translation>
    </message>
    <message>
        <source>Shevelev example 5: plastic</source>
        <translation>Shevelev, ejemplo 5: plástico</translation>
    </message>
    <message>
        <source>Shevelev example 5: its economic size</source>
        <translation>Shevelev, ejemplo 5: diámetro económico</translation>
    </message>
    <message>
        <source>Shevelev example 6: glass</source>
        <translation>Shevelev, ejemplo 6: vidrio</translation>
    </message>
    <message>
        <source>Why a pipe carries most before it is full</source>
        <translation>Por qué un tubo conduce más antes de llenarse</translation>
    </message>
    <message>
        <source>Why eggs stay clean at low flow</source>
        <translation>Por qué el ovoide sigue limpio con poco caudal</translation>
    </message>
    <message>
        <source>The zones of the Moody chart</source>
        <translation>Las zonas del diagrama de Moody</translation>
    </message>
    <message>
        <source>What happens at Fr = 1</source>
        <translation>Qué ocurre con Fr = 1</translation>
    </message>
    <message>
        <source>This entry is missing, not known or of the wrong kind.</source>
        <translation>Esta entrada falta, no se reconoce o es de un tipo incorrecto.</translation>
    </message>
    <message>
        <source>The project is damaged at %1. %2</source>
        <translation>El proyecto está dañado en %1. %2</translation>
    </message>
    <message>
        <source>Calculation %1</source>
        <translation>Cálculo %1</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Proyecto</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Elaboró</translation>
    </message>
    <message>
        <source>Checker</source>
        <translation>Revisó</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Revisión</translation>
    </message>
    <message>
        <source>It is nested more than %1 levels deep.</source>
        <translation>Tiene más de %1 niveles de anidamiento.</translation>
    </message>
    <message>
        <source>The project is cut off or damaged near line %1.</source>
        <translation>El proyecto está truncado o dañado cerca de la línea %1.</translation>
    </message>
    <message>
        <source>It is not a Gradeline project.</source>
        <translation>No es un proyecto de Gradeline.</translation>
    </message>
    <message>
        <source>It was saved by a newer Gradeline, in format version %1. Update the program to open it.</source>
        <translation>Se guardó con un Gradeline más reciente, en la versión %1 del formato. Actualice el programa para abrirlo.</translation>
    </message>
    <message>
        <source>fails a check</source>
        <translation>no cumple una verificación</translation>
    </message>
    <message>
        <source>economic range</source>
        <translation>intervalo económico</translation>
    </message>
    <message>
        <source>outside the formula’s range</source>
        <translation>fuera del rango de la fórmula</translation>
    </message>
    <message>
        <source>no result</source>
        <translation>sin resultado</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Tramo</translation>
    </message>
    <message>
        <source>These columns are not inputs, and are only copied to the output: %1</source>
        <translation>Estas columnas no son campos y solo se copian: %1</translation>
    </message>
    <message>
        <source>The file has no column “method”. Add one, or give --method.</source>
        <translation>El archivo no tiene la columna «method». Añádala o indique --method.</translation>
    </message>
    <message>
        <source>The workbook could not be built in the folder for temporary files. Its disk may be full.</source>
        <translation>No se pudo crear el libro en la carpeta de archivos temporales. Puede que su disco esté lleno.</translation>
    </message>
    <message>
        <source>The comma in “%1” could separate a list or mark decimals. Use semicolons for a list and points for decimals.</source>
        <translation>La coma de «%1» puede separar una lista o los decimales. Use punto y coma para las listas y punto para los decimales.</translation>
    </message>
    <message>
        <source>There is no series of this shape. Give %1 instead.</source>
        <translation>No hay ninguna serie con esta forma. Indique %1 en su lugar.</translation>
    </message>
    <message>
        <source>“%1” is not a range of the form FROM..TO..STEP.</source>
        <translation>«%1» no es un intervalo de la forma DESDE..HASTA..PASO.</translation>
    </message>
    <message>
        <source>The table would have more than %1 cells or %2 columns.</source>
        <translation>La tabla tendría más de %1 celdas o %2 columnas.</translation>
    </message>
    <message>
        <source>FBS: full pipes</source>
        <translation>FBS: sección llena</translation>
    </message>
    <message>
        <source>FBS: partial fill by depth</source>
        <translation>FBS: llenado parcial por calado</translation>
    </message>
    <message>
        <source>FBS: partial fill by flow</source>
        <translation>FBS: llenado parcial por caudal</translation>
    </message>
    <message>
        <source>KORSIS: one size by fill and slope</source>
        <translation>KORSIS: un tubo por llenado y pendiente</translation>
    </message>
    <message>
        <source>ADS: capacity by size and slope</source>
        <translation>ADS: capacidad por diámetro y pendiente</translation>
    </message>
    <message>
        <source>Ayadi: gradient by velocity and size</source>
        <translation>Ayadi: J por velocidad y diámetro</translation>
    </message>
    <message>
        <source>Shevelev: velocity and 1000i</source>
        <translation>Shevelev: velocidad y 1000i</translation>
    </message>
    <message>
        <source>Ductile iron: gradient by flow and size</source>
        <translation>Fundición dúctil: J por caudal y diámetro</translation>
    </message>
    <message>
        <source>Give at least one field a list or a range, as in --slope 1..10..1‰.</source>
        <translation>Dé una lista o un intervalo al menos a un campo, como en --slope 1..10..1‰.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it could mean %2 or %3. Write it without a thousands mark, or with more or fewer decimals.</source>
        <translation>«%1» es ambiguo: puede significar %2 o %3. Escríbalo sin separador de miles, o con más o menos decimales.</translation>
    </message>
    <message>
        <source>“%1” is too large or too small a number.</source>
        <translation>«%1» es un número demasiado grande o demasiado pequeño.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» no es un número.</translation>
    </message>
    <message>
        <source>“%1” needs a unit, one of: %2.</source>
        <translation>«%1» necesita una de estas unidades: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a point of flow and head, such as 50 l/s: 35 m.</source>
        <translation>«%1» no es un punto de caudal y altura, como 50 l/s: 35 m.</translation>
    </message>
    <message>
        <source>“%1” is not a fitting with a count, such as gate-valve:2.</source>
        <translation>«%1» no es un accesorio con su cantidad, como gate-valve:2.</translation>
    </message>
    <message>
        <source>This field takes a plain number, without “%1”.</source>
        <translation>Este campo admite solo un número, sin «%1».</translation>
    </message>
    <message>
        <source>“%1” is not a unit of this field. Use one of: %2.</source>
        <translation>«%1» no es una unidad de este campo. Use una de estas: %2.</translation>
    </message>
    <message>
        <source>The method %1 has no such field.</source>
        <translation>El método %1 no tiene ese campo.</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Métricas</translation>
    </message>
    <message>
        <source>US customary</source>
        <translation>Usuales de EE. UU.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <comment>the name of a field in a sentence</comment>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>Surcharged</source>
        <translation>En carga</translation>
    </message>
    <message>
        <source>%1 % full</source>
        <translation>Llenado del %1 %</translation>
    </message>
    <message>
        <source>%1 % from Colebrook</source>
        <translation>%1 % respecto a Colebrook</translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) failed</source>
        <translation>
            <numerusform>%n verificación no se cumple</numerusform>
            <numerusform>%n verificaciones no se cumplen</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2 (%3).</source>
        <comment>a check, its comparison and its source</comment>
        <translation>%1: %2 (%3).</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>De %1 a %2.</translation>
    </message>
    <message>
        <source>%1. Taken from secondary sources.</source>
        <translation>%1. Tomado de fuentes secundarias.</translation>
    </message>
    <message>
        <source>The equations have no solution for these values. Check their units.</source>
        <translation>Las ecuaciones no tienen solución para estos valores. Revise sus unidades.</translation>
    </message>
    <message>
        <source>Gravity sewers</source>
        <translation>Colectores por gravedad</translation>
    </message>
    <message>
        <source>Pressure mains</source>
        <translation>Tuberías a presión</translation>
    </message>
    <message>
        <source>Entrance</source>
        <translation>Entrada</translation>
    </message>
    <message>
        <source>Exit</source>
        <comment>of a pipe</comment>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Gate valve</source>
        <translation>Válvula de compuerta</translation>
    </message>
    <message>
        <source>Swing check valve</source>
        <translation>Válvula de retención de clapeta</translation>
    </message>
    <message>
        <source>Globe valve</source>
        <translation>Válvula de globo</translation>
    </message>
    <message>
        <source>Angle valve</source>
        <translation>Válvula de ángulo</translation>
    </message>
    <message>
        <source>90° bend, short</source>
        <translation>Codo de 90°, radio corto</translation>
    </message>
    <message>
        <source>90° bend, medium</source>
        <translation>Codo de 90°, radio medio</translation>
    </message>
    <message>
        <source>90° bend, long</source>
        <translation>Codo de 90°, radio largo</translation>
    </message>
    <message>
        <source>45° bend</source>
        <translation>Codo de 45°</translation>
    </message>
    <message>
        <source>Tee, through</source>
        <translation>Te, paso directo</translation>
    </message>
    <message>
        <source>Tee, branch</source>
        <translation>Te, derivación</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Forma</translation>
    </message>
    <message>
        <source>Pipe series</source>
        <translation>Serie de tubos</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Diámetro nominal</translation>
    </message>
    <message>
        <source>Internal diameter</source>
        <translation>Diámetro interior</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>Diámetro exterior</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Espesor de pared</translation>
    </message>
    <message>
        <source>Section height</source>
        <translation>Altura de la sección</translation>
    </message>
    <message>
        <source>d_req</source>
        <comment>symbol</comment>
        <translation>d_nec</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longitud</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Material</translation>
    </message>
    <message>
        <source>Solve for</source>
        <translation>Incógnita</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatura</translation>
    </message>
    <message>
        <source>Kinematic viscosity</source>
        <translation>Viscosidad cinemática</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Densidad</translation>
    </message>
    <message>
        <source>Gravitational acceleration</source>
        <translation>Aceleración de la gravedad</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Caudal</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Flow area</source>
        <translation>Área mojada</translation>
    </message>
    <message>
        <source>A</source>
        <comment>symbol of the flow area</comment>
        <translation>A</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Número de Reynolds</translation>
    </message>
    <message>
        <source>Friction factor</source>
        <translation>Factor de fricción</translation>
    </message>
    <message>
        <source>Hydraulic gradient</source>
        <translation>Pendiente hidráulica</translation>
    </message>
    <message>
        <source>J</source>
        <comment>symbol of the hydraulic gradient</comment>
        <translation>J</translation>
    </message>
    <message>
        <source>Head loss</source>
        <translation>Pérdida de carga</translation>
    </message>
    <message>
        <source>h_L</source>
        <comment>symbol of the head loss</comment>
        <translation>h_f</translation>
    </message>
    <message>
        <source>Local loss coefficients</source>
        <translation>Coeficientes de pérdida localizada</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Rugosidad</translation>
    </message>
    <message>
        <source>k</source>
        <comment>symbol of the roughness</comment>
        <translation>k</translation>
    </message>
    <message>
        <source>Manning’s n</source>
        <translation>n de Manning</translation>
    </message>
    <message>
        <source>Strickler’s K</source>
        <translation>K de Strickler</translation>
    </message>
    <message>
        <source>Hazen-Williams C</source>
        <translation>C de Hazen-Williams</translation>
    </message>
    <message>
        <source>Roughness for Colebrook</source>
        <translation>Rugosidad para Colebrook</translation>
    </message>
    <message>
        <source>Deviation from Colebrook</source>
        <translation>Desviación respecto a Colebrook</translation>
    </message>
    <message>
        <source>Maximum velocity</source>
        <translation>Velocidad máxima</translation>
    </message>
    <message>
        <source>Distance from the inlet</source>
        <translation>Distancia desde la entrada</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>S</source>
        <comment>symbol of the invert slope</comment>
        <translation>S</translation>
    </message>
    <message>
        <source>Upstream invert level</source>
        <translation>Cota de solera en la entrada</translation>
    </message>
    <message>
        <source>Downstream invert level</source>
        <translation>Cota de solera en la salida</translation>
    </message>
    <message>
        <source>Fill ratio</source>
        <translation>Grado de llenado</translation>
    </message>
    <message>
        <source>Upper fill ratio</source>
        <translation>Grado de llenado superior</translation>
    </message>
    <message>
        <source>Flow depth</source>
        <translation>Calado (tirante)</translation>
    </message>
    <message>
        <source>Flow ratio</source>
        <translation>Relación de caudales</translation>
    </message>
    <message>
        <source>Q/Q_v</source>
        <comment>symbol: flow over full-bore flow</comment>
        <translation>Q/Q_ll</translation>
    </message>
    <message>
        <source>Velocity ratio</source>
        <translation>Relación de velocidades</translation>
    </message>
    <message>
        <source>v/v_v</source>
        <comment>symbol: velocity over full-bore velocity</comment>
        <translation>v/v_ll</translation>
    </message>
    <message>
        <source>Area ratio</source>
        <translation>Relación de áreas</translation>
    </message>
    <message>
        <source>A/A_v</source>
        <comment>symbol: area over full-bore area</comment>
        <translation>A/A_ll</translation>
    </message>
    <message>
        <source>Perimeter ratio</source>
        <translation>Relación de perímetros</translation>
    </message>
    <message>
        <source>P/P_v</source>
        <comment>symbol: wetted over full perimeter</comment>
        <translation>P/P_ll</translation>
    </message>
    <message>
        <source>Radius ratio</source>
        <translation>Relación de radios</translation>
    </message>
    <message>
        <source>R/R_v</source>
        <comment>symbol: hydraulic radius over its full-bore value</comment>
        <translation>R/R_ll</translation>
    </message>
    <message>
        <source>Width ratio</source>
        <translation>Relación de anchos</translation>
    </message>
    <message>
        <source>Full-bore flow</source>
        <translation>Caudal a sección llena</translation>
    </message>
    <message>
        <source>Q_v</source>
        <comment>symbol of the full-bore flow</comment>
        <translation>Q_ll</translation>
    </message>
    <message>
        <source>Full-bore velocity</source>
        <translation>Velocidad a sección llena</translation>
    </message>
    <message>
        <source>v_v</source>
        <comment>symbol of the full-bore velocity</comment>
        <translation>v_ll</translation>
    </message>
    <message>
        <source>Full-bore area</source>
        <translation>Área a sección llena</translation>
    </message>
    <message>
        <source>A_v</source>
        <comment>symbol of the full-bore area</comment>
        <translation>A_ll</translation>
    </message>
    <message>
        <source>Full-bore hydraulic radius</source>
        <translation>Radio hidráulico a sección llena</translation>
    </message>
    <message>
        <source>R_v</source>
        <comment>symbol of the full-bore hydraulic radius</comment>
        <translation>R_ll</translation>
    </message>
    <message>
        <source>Wetted perimeter</source>
        <translation>Perímetro mojado</translation>
    </message>
    <message>
        <source>P</source>
        <comment>symbol of the wetted perimeter</comment>
        <translation>P</translation>
    </message>
    <message>
        <source>Hydraulic radius</source>
        <translation>Radio hidráulico</translation>
    </message>
    <message>
        <source>Top width</source>
        <translation>Ancho de lámina libre</translation>
    </message>
    <message>
        <source>Froude number</source>
        <translation>Número de Froude</translation>
    </message>
    <message>
        <source>Critical depth</source>
        <translation>Calado (tirante) crítico</translation>
    </message>
    <message>
        <source>h_c</source>
        <comment>symbol of the critical depth</comment>
        <translation>y_c</translation>
    </message>
    <message>
        <source>Specific energy</source>
        <translation>Energía específica</translation>
    </message>
    <message>
        <source>Wall shear stress</source>
        <translation>Tensión tractiva</translation>
    </message>
    <message>
        <source>Dry-weather flow</source>
        <translation>Caudal en tiempo seco</translation>
    </message>
    <message>
        <source>Dry-weather fill ratio</source>
        <translation>Grado de llenado en tiempo seco</translation>
    </message>
    <message>
        <source>Dry-weather velocity</source>
        <translation>Velocidad en tiempo seco</translation>
    </message>
    <message>
        <source>Dry-weather shear stress</source>
        <translation>Tensión tractiva en tiempo seco</translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Depth at the outlet</source>
        <translation>Calado en la salida</translation>
    </message>
    <message>
        <source>Supercritical inflow depth</source>
        <translation>Calado de entrada supercrítico</translation>
    </message>
    <message>
        <source>Depth at the inlet</source>
        <translation>Calado en la entrada</translation>
    </message>
    <message>
        <source>Distance to the hydraulic jump</source>
        <translation>Distancia al resalto</translation>
    </message>
    <message>
        <source>Sewer system</source>
        <translation>Tipo de red</translation>
    </message>
    <message>
        <source>Design rules</source>
        <translation>Normas de diseño</translation>
    </message>
    <message>
        <source>Maximum flow ratio</source>
        <translation>Relación de caudales máxima</translation>
    </message>
    <message>
        <source>Maximum fill ratio</source>
        <translation>Grado de llenado máximo</translation>
    </message>
    <message>
        <source>Minimum fill ratio</source>
        <translation>Grado de llenado mínimo</translation>
    </message>
    <message>
        <source>Minimum velocity</source>
        <translation>Velocidad mínima</translation>
    </message>
    <message>
        <source>Minimum velocity at h/d = 1/5</source>
        <translation>Velocidad mínima con y/d = 1/5</translation>
    </message>
    <message>
        <source>Minimum slope</source>
        <translation>Pendiente mínima</translation>
    </message>
    <message>
        <source>Maximum slope</source>
        <translation>Pendiente máxima</translation>
    </message>
    <message>
        <source>Minimum size</source>
        <translation>Diámetro mínimo</translation>
    </message>
    <message>
        <source>Minimum shear stress</source>
        <translation>Tensión tractiva mínima</translation>
    </message>
    <message>
        <source>Fittings</source>
        <translation>Accesorios</translation>
    </message>
    <message>
        <source>Sum of all loss coefficients</source>
        <translation>Suma de coeficientes de pérdida</translation>
    </message>
    <message>
        <source>Local head loss</source>
        <translation>Pérdida de carga localizada</translation>
    </message>
    <message>
        <source>Static head</source>
        <translation>Altura geométrica</translation>
    </message>
    <message>
        <source>Total head</source>
        <translation>Altura manométrica total</translation>
    </message>
    <message>
        <source>Pressure loss</source>
        <translation>Pérdida de presión</translation>
    </message>
    <message>
        <source>Hydraulic power</source>
        <translation>Potencia hidráulica</translation>
    </message>
    <message>
        <source>Shaft power</source>
        <translation>Potencia en el eje</translation>
    </message>
    <message>
        <source>Velocity correction</source>
        <translation>Corrección por velocidad</translation>
    </message>
    <message>
        <source>Specific resistance</source>
        <translation>Resistencia específica</translation>
    </message>
    <message>
        <source>Pump curve</source>
        <translation>Curva de la bomba</translation>
    </message>
    <message>
        <source>Pump efficiency</source>
        <translation>Rendimiento de la bomba</translation>
    </message>
    <message>
        <source>Distance to the high point</source>
        <translation>Distancia al punto alto</translation>
    </message>
    <message>
        <source>Height of the high point</source>
        <translation>Altura del punto alto</translation>
    </message>
    <message>
        <source>Pressure head at the high point</source>
        <translation>Altura de presión en el punto alto</translation>
    </message>
    <message>
        <source>Closure time</source>
        <translation>Tiempo de cierre</translation>
    </message>
    <message>
        <source>Elastic modulus</source>
        <translation>Módulo de elasticidad</translation>
    </message>
    <message>
        <source>Wall thickness for surge</source>
        <translation>Espesor para el golpe de ariete</translation>
    </message>
    <message>
        <source>Pressure rating</source>
        <translation>Presión nominal</translation>
    </message>
    <message>
        <source>Wave speed</source>
        <translation>Celeridad de la onda</translation>
    </message>
    <message>
        <source>Peak pressure</source>
        <translation>Presión máxima</translation>
    </message>
    <message>
        <source>Economic factor</source>
        <translation>Factor económico</translation>
    </message>
    <message>
        <source>ϑ</source>
        <comment>symbol of the economic factor</comment>
        <translation>ϑ</translation>
    </message>
    <message>
        <source>Energy price per kWh</source>
        <translation>Precio del kWh</translation>
    </message>
    <message>
        <source>Energy unevenness factor</source>
        <translation>Factor de variación del consumo eléctrico</translation>
    </message>
    <message>
        <source>Payback period in years</source>
        <translation>Amortización en años</translation>
    </message>
    <message>
        <source>Pipe cost coefficient</source>
        <translation>Coeficiente de costo del tubo</translation>
    </message>
    <message>
        <source>Economic limit flow</source>
        <translation>Caudal límite económico</translation>
    </message>
    <message>
        <source>This is not a finite number.</source>
        <translation>No es un número finito.</translation>
    </message>
    <message>
        <source>This method has formulas only for: %1.</source>
        <translation>Este método solo tiene fórmulas para: %1.</translation>
    </message>
    <message>
        <source>It must be greater than zero.</source>
        <translation>El valor debe ser mayor que cero.</translation>
    </message>
    <message>
        <source>It cannot be negative.</source>
        <translation>El valor no puede ser negativo.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>El valor debe ser como mínimo %1.</translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation>El valor debe ser como máximo %1.</translation>
    </message>
    <message>
        <source>A flow or a head of the pump is negative or far too large.</source>
        <translation>Un caudal o una altura de la bomba tiene un valor negativo o excesivo.</translation>
    </message>
    <message>
        <source>Give either %1 or %2, not both.</source>
        <translation>Indique %1 o %2, pero no ambos.</translation>
    </message>
    <message>
        <source>Leave this empty, because it is the unknown.</source>
        <translation>Omita este dato: es la incógnita.</translation>
    </message>
    <message>
        <source>This field does not take a value of this kind.</source>
        <translation>Este campo no admite un valor de este tipo.</translation>
    </message>
    <message>
        <source>Kind of sewer</source>
        <translation>Tipo de colector</translation>
    </message>
    <message>
        <source>Manholes</source>
        <translation>Pozos de registro</translation>
    </message>
    <message>
        <source>Hydraulic diameter</source>
        <translation>Diámetro hidráulico</translation>
    </message>
    <message>
        <source>Friction slope</source>
        <translation>Pendiente de fricción</translation>
    </message>
    <message>
        <source>A 110 gives no roughness for a collector above DN 1000 with standard manholes. Choose formed-on or special ones.</source>
        <translation>La A 110 no da rugosidad para un colector de más de DN 1000 con pozos estándar. Elija pozos integrados en el tubo o especiales.</translation>
    </message>
    <message>
        <source>A 110 takes no roughness below %1.</source>
        <translation>La A 110 no admite una rugosidad menor que %1.</translation>
    </message>
    <message>
        <source>The book’s tables stop at %1.</source>
        <translation>Las tablas del libro terminan en %1.</translation>
    </message>
    <message>
        <source>The formula is for turbulent flow, but the Reynolds number is only %1.</source>
        <translation>La fórmula es para régimen turbulento, pero el número de Reynolds es solo %1.</translation>
    </message>
    <message>
        <source>ATV-DVWK-A 110</source>
        <translation>ATV-DVWK-A 110</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Alemania</translation>
    </message>
    <message>
        <source>The full pipe follows Prandtl-Colebrook, and the part-full pipe follows Franke. The book’s tables run from 0.4 to 100 ‰ and stop at 12 m/s.</source>
        <translation>La sección llena se calcula según Prandtl-Colebrook, y el llenado parcial, según Franke. Las tablas del libro van de 0,4 a 100 ‰ y terminan en 12 m/s.</translation>
    </message>
    <message>
        <source>The operational roughness covers the wall, joints, laterals, misalignment and manholes. It does not cover undersized internal diameters, junction structures, or the inlet, outlet and bends of throttles and siphons. For the individual concept, type a wall roughness of at least 0.1 mm and give the local loss coefficients and the length.</source>
        <translation>La rugosidad de servicio incluye la pared, las juntas, las acometidas, las desalineaciones y los pozos. No incluye diámetros inferiores al nominal, obras de confluencia, ni la entrada, la salida y los codos de tramos de estrangulamiento y sifones. Para el cálculo con pérdidas individuales, escriba una rugosidad de pared de al menos 0,1 mm e indique los coeficientes de pérdida localizada y la longitud.</translation>
    </message>
    <message>
        <source>A flow above the full-bore flow counts as surcharge. The limits for capacity (90 %) and for deposits (Macke) are from secondary sources.</source>
        <translation>Con un caudal mayor que el de sección llena se considera que el tubo entra en carga. Los límites de capacidad (90 %) y de sedimentación (Macke) provienen de fuentes secundarias.</translation>
    </message>
    <message>
        <source>The operational roughness, or the wall roughness under the individual concept.</source>
        <translation>La rugosidad de servicio, o la de la pared en el cálculo con pérdidas individuales.</translation>
    </message>
    <message>
        <source>Collector</source>
        <translation>Colector con acometidas</translation>
    </message>
    <message>
        <source>Transport sewer</source>
        <translation>Colector de transporte</translation>
    </message>
    <message>
        <source>Masonry or cast in place</source>
        <translation>Mampostería u hormigón in situ</translation>
    </message>
    <message>
        <source>Throttle, siphon or relining</source>
        <translation>Estrangulamiento, sifón o reentubado</translation>
    </message>
    <message>
        <source>Standard</source>
        <comment>manholes</comment>
        <translation>Estándar</translation>
    </message>
    <message>
        <source>Formed-on</source>
        <comment>manholes</comment>
        <translation>Integrados en el tubo</translation>
    </message>
    <message>
        <source>Special</source>
        <comment>manholes</comment>
        <translation>Especiales</translation>
    </message>
    <message>
        <source>For the individual concept: the sum over the reach, whose length is then needed.</source>
        <translation>Para el cálculo con pérdidas individuales: la suma en el tramo, cuya longitud hace falta entonces.</translation>
    </message>
    <message>
        <source>This is needed together with %1.</source>
        <translation>Este dato es necesario junto con %1.</translation>
    </message>
    <message>
        <source>Resistance of the nominal size</source>
        <translation>Resistencia del diámetro nominal</translation>
    </message>
    <message>
        <source>Diameter correction</source>
        <translation>Corrección por diámetro interior</translation>
    </message>
    <message>
        <source>Gradient without δ</source>
        <translation>Pendiente hidráulica sin δ</translation>
    </message>
    <message>
        <source>The flow is fully rough.</source>
        <translation>El régimen es turbulento rugoso.</translation>
    </message>
    <message>
        <source>Ayadi</source>
        <translation>Ayadi</translation>
    </message>
    <message>
        <source>Algeria and French practice</source>
        <translation>Argelia y práctica francesa</translation>
    </message>
    <message>
        <source>Explicit formulas for pumping mains, J = r·Q²·δ·E, for a roughness of 0.1, 1 or 2 mm. They were made for water at 0 °C, 0.4 to 2.4 m/s and 80 to 1000 mm. For other water they are converted by similarity.</source>
        <translation>Fórmulas explícitas para tuberías de impulsión, J = r·Q²·δ·E, con una rugosidad de 0,1 mm, 1 mm o 2 mm. Se obtuvieron para agua a 0 °C, de 0,4 a 2,4 m/s y de 80 a 1000 mm; para otras aguas se aplica la semejanza.</translation>
    </message>
    <message>
        <source>For 0.1 mm the paper’s annex prints r·Q²·E without δ; that figure is shown here as the gradient without δ. From 700 mm the annex also keeps the low-speed formula above 1 m/s, which Gradeline does not.</source>
        <translation>Para 0,1 mm, el anexo del artículo da r·Q²·E sin δ; ese valor aparece aquí como pendiente hidráulica sin δ. A partir de 700 mm, el anexo mantiene además la fórmula de baja velocidad por encima de 1 m/s; Gradeline no.</translation>
    </message>
    <message>
        <source>The paper claims to be within 1 % of Colebrook. In its own range it is up to 5.4 % below and 2 % above, and below is the unsafe side. The deviation is shown with every result.</source>
        <translation>El artículo afirma no apartarse más del 1 % de Colebrook. En su propio rango queda hasta un 5,4 % por debajo y un 2 % por encima, y por debajo es el lado inseguro. La desviación se muestra con cada resultado.</translation>
    </message>
    <message>
        <source>Friction factor at Re = 4000</source>
        <translation>Factor de fricción con Re = 4000</translation>
    </message>
    <message>
        <source>At a Reynolds number of %1 the flow is between laminar and turbulent, and the loss is uncertain.</source>
        <translation>Con un número de Reynolds de %1, el régimen está entre laminar y turbulento y la pérdida es incierta.</translation>
    </message>
    <message>
        <source>Colebrook-White</source>
        <translation>Colebrook-White</translation>
    </message>
    <message>
        <source>international</source>
        <translation>internacional</translation>
    </message>
    <message>
        <source>Darcy-Weisbach with the Colebrook-White friction factor, solved exactly, with the constant 3.71. The flow is laminar up to a Reynolds number of 2000 and turbulent from 4000; between them the factor is interpolated.</source>
        <translation>Darcy-Weisbach con el factor de fricción de Colebrook-White, resuelto de forma exacta, con la constante 3,71. El régimen es laminar hasta un número de Reynolds de 2000 y turbulento desde 4000; entre ambos se interpola el factor.</translation>
    </message>
    <message>
        <source>The Pont-à-Mousson tables for ductile iron take the nominal size as the internal diameter, and a roughness of 0.03 or 0.1 mm. The design value with a cement lining is 0.1 mm.</source>
        <translation>Las tablas de Pont-à-Mousson para fundición dúctil toman el diámetro nominal como interior y una rugosidad de 0,03 o 0,1 mm. El valor de diseño con revestimiento de cemento es 0,1 mm.</translation>
    </message>
    <message>
        <source>ductile iron, new</source>
        <translation>fundición dúctil, nueva</translation>
    </message>
    <message>
        <source>ductile iron, design value</source>
        <translation>fundición dúctil, valor de diseño</translation>
    </message>
    <message>
        <source>The series “%1” has no size %2. The nearest is %3.</source>
        <translation>La serie «%1» no tiene el diámetro %2. El más cercano es %3.</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Circular</translation>
    </message>
    <message>
        <source>Egg 2:3</source>
        <translation>Ovoide 2:3</translation>
    </message>
    <message>
        <source>Mouth 2:1.5</source>
        <translation>Herradura rebajada 2:1,5</translation>
    </message>
    <message>
        <source>By series and size</source>
        <translation>Por serie y diámetro nominal</translation>
    </message>
    <message>
        <source>The internal diameter, or the width of an egg or mouth section.</source>
        <translation>El diámetro interior, o el ancho de una sección ovoide o de herradura.</translation>
    </message>
    <message>
        <source>By internal diameter</source>
        <translation>Por diámetro interior</translation>
    </message>
    <message>
        <source>By outer diameter and wall</source>
        <translation>Por diámetro exterior y espesor</translation>
    </message>
    <message>
        <source>water at 10 °C</source>
        <translation>agua a 10 °C</translation>
    </message>
    <message>
        <source>sewage at 20 °C</source>
        <translation>agua residual a 20 °C</translation>
    </message>
    <message>
        <source>If this is empty, the value of the method’s tables is used.</source>
        <translation>Si se deja vacío, se usa el valor con el que se hicieron las tablas del método.</translation>
    </message>
    <message>
        <source>Used only for the deviation from Colebrook. If this is empty, a value for the material is used.</source>
        <translation>Solo se usa para la desviación respecto a Colebrook. Si se deja vacío, depende del material.</translation>
    </message>
    <message>
        <source>A number such as 75 is probably Strickler’s K, which is 1/n.</source>
        <translation>Un número como 75 es probablemente el K de Strickler, que es 1/n.</translation>
    </message>
    <message>
        <source>Give both %1 and %2.</source>
        <translation>Indique tanto %1 como %2.</translation>
    </message>
    <message>
        <source>The roughness is half the internal diameter or more. It was probably meant in millimetres.</source>
        <translation>La rugosidad es la mitad del diámetro interior o más. Probablemente se quiso dar en milímetros.</translation>
    </message>
    <message>
        <source>Even the smoothest pipe carries less than this. Check the measurement and its units.</source>
        <translation>Incluso el tubo más liso conduce menos. Revise la medición y sus unidades.</translation>
    </message>
    <message>
        <source>Even the roughest pipe carries more than this. Check the measurement and its units.</source>
        <translation>Incluso el tubo más rugoso conduce más. Revise la medición y sus unidades.</translation>
    </message>
    <message>
        <source>The formula was made for %1 to %2, and is used here at %3.</source>
        <translation>La fórmula es válida de %1 a %2, y aquí se usa con %3.</translation>
    </message>
    <message>
        <source>A velocity of %1 is very unusual in a pipe. Check the units of the inputs.</source>
        <translation>Una velocidad de %1 es muy rara en una tubería. Revise las unidades de los datos.</translation>
    </message>
    <message>
        <source>Found by iteration; the steps below confirm it.</source>
        <translation>Obtenido por iteración; los pasos siguientes lo confirman.</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Agua</translation>
    </message>
    <message>
        <source>Rules and limits</source>
        <translation>Normas y límites</translation>
    </message>
    <message>
        <source>Options of the method</source>
        <translation>Opciones del método</translation>
    </message>
    <message>
        <source>As the pipe series</source>
        <translation>Según la serie de tubos</translation>
    </message>
    <message>
        <source>Weight of the energy cost</source>
        <translation>Peso del costo de la energía</translation>
    </message>
    <message>
        <source>Internal diameter of the next size</source>
        <translation>Diámetro interior del tubo siguiente</translation>
    </message>
    <message>
        <source>Limit flow at a factor of 1</source>
        <translation>Caudal límite con factor 1</translation>
    </message>
    <message>
        <source>The economic size needs a pipe from a series.</source>
        <translation>El diámetro económico requiere un tubo de una serie.</translation>
    </message>
    <message>
        <source>The book gives limit flows for its welded steel, cast iron and plastic series only. For this series, give your own costs.</source>
        <translation>El libro solo da caudales límite para sus series de acero soldado, hierro fundido y plástico. Para esta serie, indique sus propios costos.</translation>
    </message>
    <message>
        <source>From the book’s table.</source>
        <translation>De la tabla del libro.</translation>
    </message>
    <message>
        <source>The hydraulic grade line is %1 below the high point. Air will collect there, and the water column may separate.</source>
        <translation>La línea piezométrica queda %1 por debajo del punto alto. Allí se acumulará aire y la columna de agua puede separarse.</translation>
    </message>
    <message>
        <source>Pressure with surge</source>
        <translation>Presión con golpe de ariete</translation>
    </message>
    <message>
        <source>Pressure without surge</source>
        <translation>Presión sin golpe de ariete</translation>
    </message>
    <message>
        <source>Take %1.</source>
        <translation>Use %1.</translation>
    </message>
    <message>
        <source>Take a larger pipe.</source>
        <translation>Use un tubo mayor.</translation>
    </message>
    <message>
        <source>The book gives no economic limit flow for this size.</source>
        <translation>El libro no da un caudal límite económico para este diámetro.</translation>
    </message>
    <message>
        <source>There is no unknown left. Remove %1 or %2, or solve for the roughness.</source>
        <translation>No queda nada por calcular. Omita %1 o %2, o elija la rugosidad como incógnita.</translation>
    </message>
    <message>
        <source>An input is missing. Add %1 or %2.</source>
        <translation>Faltan datos. Añada %1 o %2.</translation>
    </message>
    <message>
        <source>No flow has this loss in this pipe. Check its unit.</source>
        <translation>Ningún caudal produce esta pérdida en esta tubería. Revise su unidad.</translation>
    </message>
    <message>
        <source>The formula has a step here: the nearest flow gives %1 instead of %2.</source>
        <translation>La fórmula tiene aquí un salto: el caudal más cercano da %1 en lugar de %2.</translation>
    </message>
    <message>
        <source>The pump cannot lift the water: its shut-off head is %1, and the static head is %2.</source>
        <translation>La bomba no puede elevar el agua: da %1 a caudal nulo y la altura geométrica es %2.</translation>
    </message>
    <message>
        <source>The pump curve does not cross the system curve. Add points at higher flows.</source>
        <translation>La curva de la bomba no corta la del sistema. Añada puntos con caudales mayores.</translation>
    </message>
    <message>
        <source>The duty point lies outside the given points of the pump curve.</source>
        <translation>El punto de operación queda fuera de los puntos dados de la curva de la bomba.</translation>
    </message>
    <message>
        <source>The method has formulas for a few roughnesses only: the nearest gives %1 instead of %2.</source>
        <translation>El método solo tiene fórmulas para algunas rugosidades: la más cercana da %1 en lugar de %2.</translation>
    </message>
    <message>
        <source>The flow is laminar, so the loss does not depend on the roughness.</source>
        <translation>El régimen es laminar, por lo que la pérdida no depende de la rugosidad.</translation>
    </message>
    <message>
        <source>To choose a size, give at least one of %1, %2 and %3.</source>
        <translation>Para elegir un diámetro, indique al menos %1, %2 o %3.</translation>
    </message>
    <message>
        <source>No size is large enough: even %1 does not meet the limits. Raise the limits, or choose another series.</source>
        <translation>Ningún diámetro es suficiente: ni siquiera %1 cumple los límites. Amplíe los límites o use otra serie.</translation>
    </message>
    <message>
        <source>user-defined</source>
        <translation>límite propio</translation>
    </message>
    <message>
        <source>Economic size</source>
        <translation>Diámetro económico</translation>
    </message>
    <message>
        <source>Shevelev’s limit flows</source>
        <translation>Caudales límite de Shevelev</translation>
    </message>
    <message>
        <source>user-defined costs</source>
        <translation>costos propios</translation>
    </message>
    <message>
        <source>Sizing and economy</source>
        <translation>Dimensionamiento y economía</translation>
    </message>
    <message>
        <source>Friction and local losses together.</source>
        <translation>Suma de las pérdidas por fricción y localizadas.</translation>
    </message>
    <message>
        <source>remote areas and islands</source>
        <translation>zonas remotas e islas</translation>
    </message>
    <message>
        <source>average</source>
        <translation>valor medio</translation>
    </message>
    <message>
        <source>lowlands</source>
        <translation>llanuras</translation>
    </message>
    <message>
        <source>b in the cost per metre, b₀ + b·d^α, in the currency of the energy price. α is 1.4 for steel, 1.6 for iron and 1.95 for plastic.</source>
        <translation>b en el costo por metro, b₀ + b·d^α, en la moneda del precio de la energía. α es 1,4 para acero, 1,6 para hierro fundido y 1,95 para plástico.</translation>
    </message>
    <message>
        <source>From my own costs</source>
        <translation>Con costos propios</translation>
    </message>
    <message>
        <source>Added to the coefficients of the fittings.</source>
        <translation>Se suma a los coeficientes de los accesorios.</translation>
    </message>
    <message>
        <source>The water level at the outlet above that at the inlet.</source>
        <translation>El nivel del agua en la salida sobre el de la entrada.</translation>
    </message>
    <message>
        <source>By economic factor</source>
        <translation>Por factor económico</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>acero</translation>
    </message>
    <message>
        <source>ductile iron</source>
        <translation>fundición dúctil</translation>
    </message>
    <message>
        <source>cast iron</source>
        <translation>hierro fundido</translation>
    </message>
    <message>
        <source>If this is empty, the material of the pipe series is used.</source>
        <translation>Si se deja vacío, depende de la serie de tubos.</translation>
    </message>
    <message>
        <source>Duty point of a pump</source>
        <translation>Punto de operación de una bomba</translation>
    </message>
    <message>
        <source>Head of the pump</source>
        <translation>Altura de la bomba</translation>
    </message>
    <message>
        <source>Velocity in the book’s water</source>
        <translation>Velocidad equivalente con la viscosidad de referencia</translation>
    </message>
    <message>
        <source>Those of the method</source>
        <translation>Las del método</translation>
    </message>
    <message>
        <source>SP 32.13330 (Russia)</source>
        <translation>SP 32.13330 (Rusia)</translation>
    </message>
    <message>
        <source>TCVN 7957 (Vietnam)</source>
        <translation>TCVN 7957 (Vietnam)</translation>
    </message>
    <message>
        <source>Instruction of 1977 (France)</source>
        <translation>Instrucción de 1977 (Francia)</translation>
    </message>
    <message>
        <source>Ten States (USA)</source>
        <translation>Ten States Standards (EE. UU.)</translation>
    </message>
    <message>
        <source>Tractive force (Latin America)</source>
        <translation>Tensión tractiva (América Latina)</translation>
    </message>
    <message>
        <source>Above a fill ratio of %1 the pipe may suddenly run full, and steady flow is not assured.</source>
        <translation>Con un grado de llenado mayor que %1, el tubo puede entrar en carga y no se garantiza un flujo permanente.</translation>
    </message>
    <message>
        <source>This flow can run at two fill ratios, %1 and %2, and the pipe may suddenly run full.</source>
        <translation>Este caudal puede circular con dos grados de llenado, %1 y %2, y el tubo puede entrar en carga.</translation>
    </message>
    <message>
        <source>The flow is near critical (Froude number %1), so its surface will be wavy and unsteady.</source>
        <translation>El régimen es casi crítico (número de Froude %1), por lo que la superficie será ondulada e inestable.</translation>
    </message>
    <message>
        <source>The flow is fast enough to entrain air, and will run deeper than calculated.</source>
        <translation>El flujo es tan rápido que arrastra aire, y su calado será mayor que el calculado.</translation>
    </message>
    <message>
        <source>The pipe is surcharged: it passes this flow only under pressure, at a gradient of %1.</source>
        <translation>El tubo está en carga: solo conduce este caudal a presión, con una pendiente hidráulica de %1.</translation>
    </message>
    <message>
        <source>A supercritical inflow must be shallower than the critical depth, %1.</source>
        <translation>Una entrada supercrítica debe tener un calado menor que el crítico, %1.</translation>
    </message>
    <message>
        <source>A hydraulic jump forms %1 from the inlet.</source>
        <translation>Se forma un resalto hidráulico a %1 de la entrada.</translation>
    </message>
    <message>
        <source>The water backs up to the crown, so part or all of the reach runs under pressure.</source>
        <translation>El remanso alcanza la clave, por lo que el tramo trabaja a presión en parte o en su totalidad.</translation>
    </message>
    <message>
        <source>Lay the pipe at %1 or flatter.</source>
        <translation>Instale el tubo con una pendiente de %1 o menor.</translation>
    </message>
    <message>
        <source>Take %1, or lay the pipe at %2 or steeper.</source>
        <translation>Use %1 o instale el tubo con una pendiente de %2 o mayor.</translation>
    </message>
    <message>
        <source>Lay the pipe at %1 or steeper.</source>
        <translation>Instale el tubo con una pendiente de %1 o mayor.</translation>
    </message>
    <message>
        <source>Above a slope of 1:5 the length in plan is more than 2 % shorter than the pipe. Use the length along the pipe.</source>
        <translation>Con una pendiente mayor que 1:5, la longitud en planta es más de un 2 % menor que la del tubo. Use la longitud real del tubo.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Capacidad</translation>
    </message>
    <message>
        <source>Minimum velocity half full</source>
        <translation>Velocidad mínima a media sección</translation>
    </message>
    <message>
        <source>Self-cleansing shear stress</source>
        <translation>Autolimpieza</translation>
    </message>
    <message>
        <source>A user-defined limit. If this is empty, the design rules apply.</source>
        <translation>Su propio límite. Si se deja vacío, rigen las normas de diseño.</translation>
    </message>
    <message>
        <source>The outlet must lie below the inlet, by less than the length.</source>
        <translation>La salida debe quedar por debajo de la entrada, con un desnivel menor que la longitud.</translation>
    </message>
    <message>
        <source>The flow depth cannot be more than the height of the pipe, %1.</source>
        <translation>El calado no puede superar la altura del tubo, que es %1.</translation>
    </message>
    <message>
        <source>The pipe is too flat and too small for turbulent flow, so the formula does not apply.</source>
        <translation>La pendiente y el diámetro son demasiado pequeños para un régimen turbulento, por lo que la fórmula no es aplicable.</translation>
    </message>
    <message>
        <source>No slope is steep enough for this flow. Take a larger pipe or a greater fill.</source>
        <translation>Ninguna pendiente basta para este caudal. Use un tubo o un llenado mayor.</translation>
    </message>
    <message>
        <source>No size is large enough: even %1 does not meet the limits. Choose a steeper slope or another series.</source>
        <translation>Ningún diámetro es suficiente: ni siquiera %1 cumple los límites. Use una pendiente mayor u otra serie.</translation>
    </message>
    <message>
        <source>There is no series of this shape, so the width is rounded up to a step of 50 mm.</source>
        <translation>No hay ninguna serie con esta forma, por lo que el ancho se redondea hacia arriba a un múltiplo de 50 mm.</translation>
    </message>
    <message>
        <source>Along the reach</source>
        <translation>A lo largo del tramo</translation>
    </message>
    <message>
        <source>The fall of the invert, in ‰, in % or as 1:250.</source>
        <translation>La pendiente de la solera, en ‰, en % o como 1:250.</translation>
    </message>
    <message>
        <source>The flow depth divided by the height of the section, from 0 to 1.</source>
        <translation>El calado (tirante) dividido por la altura de la sección, de 0 a 1.</translation>
    </message>
    <message>
        <source>The flow divided by the full-bore flow.</source>
        <translation>El caudal dividido por el caudal a sección llena.</translation>
    </message>
    <message>
        <source>Storm</source>
        <translation>Pluvial</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Unitaria (combinada)</translation>
    </message>
    <message>
        <source>Not considered</source>
        <translation>No se considera</translation>
    </message>
    <message>
        <source>Free outfall</source>
        <translation>Descarga libre</translation>
    </message>
    <message>
        <source>The water level above the invert at the outlet. It may be above the crown.</source>
        <translation>El nivel del agua sobre la solera en la salida. Puede superar la clave.</translation>
    </message>
    <message>
        <source>If this flow is given, it is checked for self-cleansing, and the design flow for capacity.</source>
        <translation>Si se indica, este caudal debe mantener limpio el colector, y el caudal de diseño debe caber en él.</translation>
    </message>
    <message>
        <source>Only for supercritical inflow, as below a steep reach or a gate.</source>
        <translation>Solo para una entrada supercrítica, como aguas abajo de un tramo de fuerte pendiente o de una compuerta.</translation>
    </message>
    <message>
        <source>peak flow of the section</source>
        <translation>caudal máximo de la sección</translation>
    </message>
    <message>
        <source>Half the central angle, in radians</source>
        <translation>Semiángulo central, en radianes</translation>
    </message>
    <message>
        <source>Dry-weather hydraulic radius</source>
        <translation>Radio hidráulico en tiempo seco</translation>
    </message>
    <message>
        <source>Dry-weather flow area</source>
        <translation>Área mojada en tiempo seco</translation>
    </message>
    <message>
        <source>Found by iteration with the same formulas.</source>
        <translation>Obtenido por iteración con las mismas fórmulas.</translation>
    </message>
    <message>
        <source>From the section at that fill.</source>
        <translation>De la sección con ese llenado.</translation>
    </message>
    <message>
        <source>The gradient at which the full-bore formula gives this velocity.</source>
        <translation>La pendiente hidráulica con la que la fórmula de sección llena da esta velocidad.</translation>
    </message>
    <message>
        <source>By integrating the equation of gradually varied flow along the reach.</source>
        <translation>Por integración de la ecuación del flujo gradualmente variado a lo largo del tramo.</translation>
    </message>
    <message>
        <source>new plastic or steel (140 to 150)</source>
        <translation>plástico o acero nuevos (140 a 150)</translation>
    </message>
    <message>
        <source>new cast iron (130 to 140)</source>
        <translation>hierro fundido nuevo (130 a 140)</translation>
    </message>
    <message>
        <source>concrete or cement lining (120 to 140), galvanised steel</source>
        <translation>hormigón o mortero (120 a 140), acero galvanizado</translation>
    </message>
    <message>
        <source>clay</source>
        <translation>gres</translation>
    </message>
    <message>
        <source>cast iron after 20 years</source>
        <translation>hierro fundido tras 20 años</translation>
    </message>
    <message>
        <source>Hazen-Williams</source>
        <translation>Hazen-Williams</translation>
    </message>
    <message>
        <source>USA and Latin America</source>
        <translation>EE. UU. y América Latina</translation>
    </message>
    <message>
        <source>An empirical formula for cold water in pipes of usual size. It takes no account of the viscosity, so the temperature changes only the comparison with Colebrook.</source>
        <translation>Fórmula empírica para agua fría en tuberías de diámetro habitual. No tiene en cuenta la viscosidad, por lo que la temperatura solo cambia la comparación con Colebrook.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Ubicación</translation>
    </message>
    <message>
        <source>Fill factor</source>
        <translation>Factor de llenado</translation>
    </message>
    <message>
        <source>The formula was made for circular pipes.</source>
        <translation>La fórmula se obtuvo para tubos circulares.</translation>
    </message>
    <message>
        <source>Linear between 1, 1.07, 1.13, 1.19, 1.24 and 1.25 at fill ratios of 0.3 to 0.8.</source>
        <translation>Lineal entre 1; 1,07; 1,13; 1,19; 1,24 y 1,25 para grados de llenado de 0,3 a 0,8.</translation>
    </message>
    <message>
        <source>Russia</source>
        <translation>Rusia</translation>
    </message>
    <message>
        <source>Yu. V. Voronov and E. A. Pugachev, hydraulic tables for KORSIS pipes, Polyplastic Group</source>
        <translation>Yu. V. Vóronov y E. A. Pugachov, tablas hidráulicas para tubos KORSIS, Grupo Polyplastic</translation>
    </message>
    <message>
        <source>For corrugated polyethylene sewers: the Blasius formula for smooth pipes, with a factor that grows with the fill. Sizes are outer diameters, and the limits go by them.</source>
        <translation>Para colectores de polietileno corrugado: la fórmula de Blasius para tubos lisos, con un factor que crece con el llenado. Los diámetros nominales son exteriores, y de ellos dependen los límites.</translation>
    </message>
    <message>
        <source>The book’s text states a viscosity of 1.03 mm²/s (20 °C), but its tables are 3.5 % lower and fit 1.31 mm²/s. Gradeline follows the tables, which is also the safe side; the other value is offered under Water. At a fill ratio of 0.1 the tables are a further 1 % low, because they round the hydraulic radius down.</source>
        <translation>El texto del libro indica una viscosidad de 1,03 mm²/s (20 °C), pero sus tablas son un 3,5 % más bajas y se ajustan a 1,31 mm²/s. Gradeline sigue las tablas, lo que además queda del lado de la seguridad; el otro valor se ofrece en «Agua». Con un grado de llenado de 0,1, las tablas quedan otro 1 % por debajo, porque redondean el radio hidráulico hacia abajo.</translation>
    </message>
    <message>
        <source>In a street</source>
        <translation>En vía pública</translation>
    </message>
    <message>
        <source>Within a block</source>
        <translation>Dentro de una manzana</translation>
    </message>
    <message>
        <source>KORSIS tables</source>
        <translation>Tablas KORSIS</translation>
    </message>
    <message>
        <source>Below %1 the book does not calculate a reach: it takes the minimum size at its minimum slope, whatever the velocity.</source>
        <translation>Por debajo de %1, el libro no calcula el tramo: adopta el diámetro mínimo con su pendiente mínima, sea cual sea la velocidad.</translation>
    </message>
    <message>
        <source>Lechapt-Calmon</source>
        <translation>Lechapt-Calmon</translation>
    </message>
    <message>
        <source>France</source>
        <translation>Francia</translation>
    </message>
    <message>
        <source>Power laws fitted to Colebrook for eight roughnesses, for 0.4 to 2 m/s and water at 10 °C. For other water they are converted by similarity. They are up to 9 % below Colebrook, which is the unsafe side.</source>
        <translation>Fórmulas potenciales ajustadas a Colebrook para ocho rugosidades, de 0,4 a 2 m/s y con agua a 10 °C; para otras aguas se aplica la semejanza. Quedan hasta un 9 % por debajo de Colebrook, que es el lado inseguro.</translation>
    </message>
    <message>
        <source>Exponent of the radius</source>
        <translation>Exponente del radio</translation>
    </message>
    <message>
        <source>n varies with the fill</source>
        <translation>n varía con el llenado</translation>
    </message>
    <message>
        <source>Conveyance</source>
        <translation>Factor de conducción</translation>
    </message>
    <message>
        <source>n at this fill</source>
        <translation>n con este llenado</translation>
    </message>
    <message>
        <source>Polyethylene, smooth-lined (N-12)</source>
        <translation>Polietileno, interior liso (N-12)</translation>
    </message>
    <message>
        <source>Polyethylene, corrugated</source>
        <translation>Polietileno corrugado</translation>
    </message>
    <message>
        <source>Vitrified clay</source>
        <translation>Gres (arcilla vitrificada)</translation>
    </message>
    <message>
        <source>Iron or steel</source>
        <translation>Hierro o acero</translation>
    </message>
    <message>
        <source>Corrugated metal, annular</source>
        <translation>Metal corrugado, anular</translation>
    </message>
    <message>
        <source>Corrugated metal, paved invert</source>
        <translation>Metal corrugado, solera revestida</translation>
    </message>
    <message>
        <source>Corrugated metal, fully paved</source>
        <translation>Metal corrugado, todo revestido</translation>
    </message>
    <message>
        <source>Corrugated metal, helical</source>
        <translation>Metal corrugado, helicoidal</translation>
    </message>
    <message>
        <source>Spiral-rib metal</source>
        <translation>Metal con nervaduras en espiral</translation>
    </message>
    <message>
        <source>The note gives no n for this material at this size, so that of its largest size is used.</source>
        <translation>La nota técnica no da n para este material con este diámetro, por lo que se usa el de su mayor diámetro.</translation>
    </message>
    <message>
        <source>The n of helical pipe needs fully developed spiral flow. Part full, the pipe is rougher.</source>
        <translation>El n del tubo helicoidal exige un flujo en espiral plenamente desarrollado. Con llenado parcial, el tubo es más rugoso.</translation>
    </message>
    <message>
        <source>Storm sewers are usually designed for %1 to %2.</source>
        <translation>Los colectores pluviales suelen diseñarse para velocidades de %1 a %2.</translation>
    </message>
    <message>
        <source>Manning</source>
        <translation>Manning</translation>
    </message>
    <message>
        <source>Spain and the Americas</source>
        <translation>España y América</translation>
    </message>
    <message>
        <source>Manning’s formula, exact in either system of units. Give a material, whose n may follow the size, or type n or Strickler’s K. Camp’s curve, as fitted by Enfinger and Schutzbach (2020), lets n vary with the fill.</source>
        <translation>La fórmula de Manning, exacta en ambos sistemas de unidades. Indique un material, cuyo n puede depender del diámetro, o escriba n o el K de Strickler. La curva de Camp, ajustada por Enfinger y Schutzbach (2020), hace variar n con el llenado.</translation>
    </message>
    <message>
        <source>The note’s tables round the exponent 2/3 to 0.67, which puts them up to 1.3 % off. Gradeline takes 2/3; set the exponent to 0.67 under the options to get the printed metric figures.</source>
        <translation>Las tablas de la nota técnica redondean el exponente 2/3 a 0,67, lo que las desvía hasta un 1,3 %. Gradeline usa 2/3; ponga el exponente en 0,67 en las opciones para obtener los valores métricos impresos.</translation>
    </message>
    <message>
        <source>French practice usually takes 70, and at most 90.</source>
        <translation>En Francia suele tomarse 70, y como máximo 90.</translation>
    </message>
    <message>
        <source>A number such as 0.013 is probably Manning’s n, which is 1/K.</source>
        <translation>Un número como 0,013 es probablemente el n de Manning, que es 1/K.</translation>
    </message>
    <message>
        <source>as in the printed tables</source>
        <translation>como en las tablas impresas</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Yes, after Camp</source>
        <translation>Sí, según Camp</translation>
    </message>
    <message>
        <source>ADS note 2.109</source>
        <translation>Nota técnica 2.109 de ADS</translation>
    </message>
    <message>
        <source>Exponent of the full-bore radius</source>
        <translation>Exponente del radio a sección llena</translation>
    </message>
    <message>
        <source>Pavlovsky</source>
        <translation>Pavlovski</translation>
    </message>
    <message>
        <source>Russia and Vietnam</source>
        <translation>Rusia y Vietnam</translation>
    </message>
    <message>
        <source>N. N. Pavlovsky’s formula, as in the sewer tables of A. A. and N. A. Lukinykh</source>
        <translation>Fórmula de N. N. Pavlovski, como en las tablas de alcantarillado de A. A. y N. A. Lukinyj</translation>
    </message>
    <message>
        <source>Chézy’s formula with Pavlovsky’s coefficient, whose exponent depends on the roughness and the hydraulic radius. The Lukinykh tables take n = 0.014. Choose SP 32.13330 or TCVN 7957 under the rules to check fill and velocity.</source>
        <translation>La fórmula de Chézy con el coeficiente de Pavlovski, cuyo exponente depende de la rugosidad y del radio hidráulico. Las tablas de Lukinyj toman n = 0,014. Elija SP 32.13330 o TCVN 7957 en las normas para verificar el llenado y la velocidad.</translation>
    </message>
    <message>
        <source>Name a method: %1.</source>
        <translation>Indique un método: %1.</translation>
    </message>
    <message>
        <source>Ageing factor</source>
        <translation>Factor de envejecimiento</translation>
    </message>
    <message>
        <source>Gradient times 1000</source>
        <translation>Pendiente hidráulica × 1000</translation>
    </message>
    <message>
        <source>Friction factor without ageing</source>
        <translation>Factor de fricción sin envejecimiento</translation>
    </message>
    <message>
        <source>Used steel or cast iron</source>
        <translation>Acero o hierro fundido en servicio</translation>
    </message>
    <message>
        <source>New steel</source>
        <translation>Acero nuevo</translation>
    </message>
    <message>
        <source>New cast iron</source>
        <translation>Hierro fundido nuevo</translation>
    </message>
    <message>
        <source>Asbestos cement or polymer lining</source>
        <translation>Fibrocemento o revestimiento polimérico</translation>
    </message>
    <message>
        <source>Pressed concrete or sprayed mortar</source>
        <translation>Hormigón prensado o mortero proyectado</translation>
    </message>
    <message>
        <source>Spun concrete or spun mortar</source>
        <translation>Hormigón o mortero centrifugados</translation>
    </message>
    <message>
        <source>Shevelev</source>
        <translation>Shevelev</translation>
    </message>
    <message>
        <source>Vietnam and Russia</source>
        <translation>Vietnam y Rusia</translation>
    </message>
    <message>
        <source>Shevelev’s formulas for water mains, by material, also given the book’s way as h = S₀·δ·L·Q². The tables run from about 0.2 to 3 m/s. The internal diameters of the metal series already lose 1 mm to deposits below DN 300; the ageing factor is for badly encrusted pipe.</source>
        <translation>Las fórmulas de Shevelev para conducciones de agua, por material, expresadas también como en el libro: h = S₀·δ·L·Q². Las tablas van aproximadamente de 0,2 a 3 m/s. Por debajo de DN 300, los diámetros interiores de las series metálicas ya descuentan 1 mm por depósitos; el factor de envejecimiento es para tubos con fuertes incrustaciones.</translation>
    </message>
    <message>
        <source>For used metal the gradient drops by 0.3 % at 1.2 m/s, where the formula changes. If two flows have the same loss, Gradeline gives the lower. For plastic the book’s equation 26 has a stray root sign, and its equation 34 repeats a denominator; Gradeline follows the tables.</source>
        <translation>En metal usado, la pendiente hidráulica baja un 0,3 % a 1,2 m/s, donde cambia la fórmula. Si dos caudales tienen la misma pérdida, Gradeline da el menor. Para el plástico, a la ecuación 26 del libro le sobra un signo de raíz, y la 34 repite un denominador; Gradeline sigue las tablas.</translation>
    </message>
    <message>
        <source>The economic size is the smallest whose limit flow is not exceeded. Give the economic factor, or your own costs and the pump efficiency.</source>
        <translation>El diámetro económico es el menor cuyo caudal límite no se supera. Indique el factor económico, o sus propios costos y el rendimiento de la bomba.</translation>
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
        <translation>pie/pie</translation>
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
        <translation>pulg</translation>
    </message>
    <message>
        <source>ft</source>
        <comment>unit</comment>
        <translation>pie</translation>
    </message>
    <message>
        <source>m²</source>
        <comment>unit</comment>
        <translation>m²</translation>
    </message>
    <message>
        <source>ft²</source>
        <comment>unit</comment>
        <translation>pie²</translation>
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
        <translation>pie³/s</translation>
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
        <translation>pie/s</translation>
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
        <translation>pie²/s</translation>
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
        <translation>Tubería</translation>
    </message>
    <message>
        <source>Hydraulic grade line</source>
        <translation>Línea piezométrica</translation>
    </message>
    <message>
        <source>Pressure head</source>
        <translation>Altura de presión</translation>
    </message>
    <message>
        <source>This view needs a value for %1.</source>
        <translation>Esta vista necesita un valor de %1.</translation>
    </message>
    <message>
        <source>High point: low pressure</source>
        <translation>Punto alto: presión baja</translation>
    </message>
    <message>
        <source>High point</source>
        <translation>Punto alto</translation>
    </message>
    <message>
        <source>Levels are above the water at the inlet. All local losses are taken at the inlet, which is the safe side.</source>
        <translation>Las cotas se miden desde el nivel del agua en la entrada. Todas las pérdidas localizadas se aplican en la entrada, del lado de la seguridad.</translation>
    </message>
    <message>
        <source>Given points</source>
        <translation>Puntos dados</translation>
    </message>
    <message>
        <source>System curve</source>
        <translation>Curva del sistema</translation>
    </message>
    <message>
        <source>Roughness assumed</source>
        <translation>Rugosidad supuesta</translation>
    </message>
    <message>
        <source>Required size</source>
        <translation>Diámetro resultante</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Equivalent roughness</source>
        <translation>Rugosidad equivalente</translation>
    </message>
    <message>
        <source>smooth</source>
        <translation>liso</translation>
    </message>
    <message>
        <source>%1 (outside its range)</source>
        <translation>%1 (fuera de su rango)</translation>
    </message>
    <message>
        <source>The highest result is %1 above the lowest. The equivalent values give the same flow at the operating point.</source>
        <translation>El resultado mayor supera al menor en un %1. Los valores equivalentes dan el mismo caudal en el punto de operación.</translation>
    </message>
    <message>
        <source>Sizes are chosen by the limits that you gave, or else for the present gradient.</source>
        <translation>Los diámetros se eligen según los límites indicados o, en su defecto, para la pendiente hidráulica actual.</translation>
    </message>
    <message>
        <source>Governed by</source>
        <translation>Limitada por</translation>
    </message>
    <message>
        <source>Ratio to the full pipe</source>
        <translation>Relación con la sección llena</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curvas</translation>
    </message>
    <message>
        <source>Flow and velocity</source>
        <translation>Caudal y velocidad</translation>
    </message>
    <message>
        <source>Also area and radius</source>
        <translation>También área y radio</translation>
    </message>
    <message>
        <source>Unstable zone</source>
        <translation>Zona inestable</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Máximo</translation>
    </message>
    <message>
        <source>The same flow and slope in three sections of equal area.</source>
        <translation>El mismo caudal y la misma pendiente en tres secciones de igual área.</translation>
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
        <translation>Régimen subcrítico</translation>
    </message>
    <message>
        <source>Supercritical flow</source>
        <translation>Régimen supercrítico</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Solera</translation>
    </message>
    <message>
        <source>Water surface</source>
        <translation>Superficie del agua</translation>
    </message>
    <message>
        <source>Water surface or grade line</source>
        <translation>Superficie del agua o línea piezométrica</translation>
    </message>
    <message>
        <source>Invert and crown</source>
        <translation>Solera y clave</translation>
    </message>
    <message>
        <source>Normal depth</source>
        <translation>Calado normal</translation>
    </message>
    <message>
        <source>Hydraulic jump</source>
        <translation>Resalto hidráulico</translation>
    </message>
    <message>
        <source>The outlet is taken as a free outfall. Give a depth at the outlet to see backwater.</source>
        <translation>Se supone una descarga libre. Indique un calado en la salida para ver el remanso.</translation>
    </message>
    <message>
        <source>Relative roughness k/d</source>
        <translation>Rugosidad relativa k/d</translation>
    </message>
    <message>
        <source>Laminar</source>
        <translation>Laminar</translation>
    </message>
    <message>
        <source>Fully rough from here</source>
        <translation>Turbulento rugoso desde aquí</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Transición</translation>
    </message>
    <message>
        <source>For a sewer, the diameter is four times the hydraulic radius.</source>
        <translation>En un colector, el diámetro es cuatro veces el radio hidráulico.</translation>
    </message>
    <message>
        <source>Equal velocity</source>
        <translation>Igual velocidad</translation>
    </message>
    <message>
        <source>Operating point</source>
        <translation>Punto de operación</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Cota</translation>
    </message>
    <message>
        <source>Energy grade line</source>
        <translation>Línea de energía</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Variar</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Intervalo</translation>
    </message>
    <message>
        <source>There is no pipe series of this shape. You can enter one of your own.</source>
        <translation>No hay ninguna serie de tubos con esta forma. Puede definir una propia.</translation>
    </message>
    <message>
        <source>Partial fill</source>
        <translation>Llenado parcial</translation>
    </message>
    <message>
        <source>Nomogram</source>
        <translation>Nomograma</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Diámetros</translation>
    </message>
    <message>
        <source>Moody chart</source>
        <translation>Diagrama de Moody</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Comparar métodos</translation>
    </message>
    <message>
        <source>Design window</source>
        <translation>Zona admisible</translation>
    </message>
    <message>
        <source>Long section</source>
        <translation>Perfil longitudinal</translation>
    </message>
    <message>
        <source>System and pump</source>
        <translation>Sistema y bomba</translation>
    </message>
    <message>
        <source>Surge</source>
        <translation>Golpe de ariete</translation>
    </message>
    <message>
        <source>Sweep an input</source>
        <translation>Variar un dato</translation>
    </message>
    <message>
        <source>Three shapes</source>
        <translation>Tres secciones</translation>
    </message>
    <message>
        <source>Four fill laws</source>
        <translation>Curvas de llenado</translation>
    </message>
    <message>
        <source>A project holds at most %1 calculations. Use “gradeline batch” for longer lists.</source>
        <translation>Un proyecto admite como máximo %1 cálculos. Use «gradeline batch» para listas más largas.</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>cumple</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>NO CUMPLE</translation>
    </message>
    <message>
        <source>Further results</source>
        <translation>Otros resultados</translation>
    </message>
    <message>
        <source>Hydraulic calculation</source>
        <translation>Memoria de cálculo hidráulico</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Sin resultado</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Summary of the calculations</source>
        <translation>Resumen de los cálculos</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Página %1 de %2</translation>
    </message>
    <message>
        <source>The logo must be a PNG or JPEG picture of at most %1 pixels across.</source>
        <translation>El logotipo debe ser una imagen PNG o JPEG de %1 píxeles de lado como máximo.</translation>
    </message>
    <message>
        <source>Calculated by (date, signature)</source>
        <translation>Calculado por (fecha, firma)</translation>
    </message>
    <message>
        <source>Checked by (date, signature)</source>
        <translation>Revisado por (fecha, firma)</translation>
    </message>
    <message>
        <source>The numbers put in are in metres, seconds and kilograms, and slopes are plain ratios.</source>
        <translation>Los valores sustituidos están en metros, segundos y kilogramos, y las pendientes, en m/m.</translation>
    </message>
    <message>
        <source>Working</source>
        <comment>the steps of a calculation</comment>
        <translation>Desarrollo</translation>
    </message>
    <message>
        <source>The series “%1” is used by a calculation, so it cannot be removed.</source>
        <translation>La serie «%1» se usa en un cálculo, así que no se puede quitar.</translation>
    </message>
    <message>
        <source>There are two series named “%1”.</source>
        <translation>Hay dos series llamadas «%1».</translation>
    </message>
    <message>
        <source>Design table: %1</source>
        <translation>Tabla de diseño: %1</translation>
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
        <translation>Ábaco</translation>
    </message>
    <message>
        <source>Energy curve</source>
        <translation>Energía específica</translation>
    </message>
    <message>
        <source>This command writes CSV or JSON. Give a name that ends in .csv or .json.</source>
        <translation>Este comando escribe CSV o JSON. Indique un nombre que termine en .csv o .json.</translation>
    </message>
    <message>
        <source>Some cells have no result. %1</source>
        <translation>Algunas celdas no tienen resultado. %1</translation>
    </message>
    <message>
        <source>Some cells fail a check or lie outside the formula’s range. CSV cannot mark them; PDF and XLSX do.</source>
        <translation>Algunas celdas no cumplen una verificación o están fuera del rango de la fórmula. El CSV no puede marcarlas; el PDF y el XLSX sí.</translation>
    </message>
    <message>
        <source>The list mixes units, so “%1” needs its own.</source>
        <translation>La lista mezcla unidades, así que «%1» necesita la suya.</translation>
    </message>
    <message>
        <source>Allowable head loss</source>
        <translation>Pérdida admisible</translation>
    </message>
    <message>
        <source>Shut-off head in the main</source>
        <translation>Carga con la tubería cerrada</translation>
    </message>
    <message>
        <source>No slope suits this size. The design window shows the sizes and slopes that pass.</source>
        <translation>Ninguna pendiente sirve para este diámetro. La zona admisible muestra los diámetros y pendientes que cumplen.</translation>
    </message>
    <message>
        <source>%1 is not checked, because there is no flow or fill.</source>
        <translation>No se verifica el criterio %1, porque no se indicó caudal ni llenado.</translation>
    </message>
    <message>
        <source>Backwater slows the flow to %1 at the outlet. The depth, velocity, head loss and their checks are those of uniform flow.</source>
        <translation>El remanso frena el flujo hasta %1 en la salida. El calado, la velocidad, la pérdida de carga y sus verificaciones son los del régimen uniforme.</translation>
    </message>
    <message>
        <source>Water below the crown</source>
        <translation>Agua bajo la clave</translation>
    </message>
    <message>
        <source>water surface along the reach</source>
        <translation>lámina de agua en el tramo</translation>
    </message>
    <message>
        <source>Lower the water level at the outlet, or take a larger pipe.</source>
        <translation>Baje el nivel del agua en la salida o elija un tubo mayor.</translation>
    </message>
    <message>
        <source>Local losses are left out of all of these.</source>
        <translation>Aquí se omiten en todos los casos las pérdidas localizadas.</translation>
    </message>
    <message>
        <source>Required internal diameter</source>
        <translation>Diámetro exacto sin margen</translation>
    </message>
    <message>
        <source>The catalogue that gives the internal diameter of each size.</source>
        <translation>El catálogo que da el diámetro interior de cada tubo.</translation>
    </message>
    <message>
        <source>The nominal size in the catalogue. The results show the internal diameter that is used.</source>
        <translation>El valor del catálogo. El diámetro interior empleado figura en los resultados.</translation>
    </message>
    <message>
        <source>%1 It is in the form under “%2”.</source>
        <translation>%1 El campo está en «%2».</translation>
    </message>
    <message>
        <source>These are the checks of uniform flow. Backwater is not checked here.</source>
        <translation>Estas son las verificaciones del régimen uniforme. El remanso no se verifica aquí.</translation>
    </message>
    <message>
        <source>This is too close to zero to calculate with.</source>
        <translation>Este valor está demasiado cerca de cero para calcular.</translation>
    </message>
    <message>
        <source>Mark an item as checked elsewhere, such as surge (calc, batch, line, table)</source>
        <translation>Marcar un punto como verificado aparte, por ejemplo surge (calc, batch, line, table)</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>sin verificar</translation>
    </message>
    <message>
        <source>checked elsewhere</source>
        <translation>verificado aparte</translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) pass</source>
        <translation>
            <numerusform>%n verificación se cumple</numerusform>
            <numerusform>%n verificaciones se cumplen</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not checked</source>
        <translation>
            <numerusform>%n sin verificar</numerusform>
            <numerusform>%n sin verificar</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n checked elsewhere</source>
        <translation>
            <numerusform>%n verificada aparte</numerusform>
            <numerusform>%n verificadas aparte</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n advertencia</numerusform>
            <numerusform>%n advertencias</numerusform>
        </translation>
    </message>
    <message>
        <source>Checked elsewhere</source>
        <translation>Verificado aparte</translation>
    </message>
    <message>
        <source>The formula does not hold here, so the figures are uncertain.</source>
        <translation>La fórmula no es válida aquí, por lo que los resultados son inciertos.</translation>
    </message>
    <message>
        <source>The flow may be deeper than calculated.</source>
        <translation>El agua puede subir más de lo calculado.</translation>
    </message>
    <message>
        <source>The checks are those of uniform flow, which this reach does not have.</source>
        <translation>Las verificaciones son las del régimen uniforme, que no se da en este tramo.</translation>
    </message>
    <message>
        <source>Add points on both sides of the duty point.</source>
        <translation>Añada puntos a ambos lados del punto de operación.</translation>
    </message>
    <message>
        <source>For this size, enter your own costs.</source>
        <translation>Para este diámetro se necesitan sus propios costos.</translation>
    </message>
    <message>
        <source>Self-cleansing</source>
        <translation>Autolimpieza</translation>
    </message>
    <message>
        <source>Steady depth</source>
        <translation>Estabilidad del calado</translation>
    </message>
    <message>
        <source>Flow along the reach</source>
        <translation>Flujo a lo largo del tramo</translation>
    </message>
    <message>
        <source>Minimum pressure</source>
        <translation>Presión mínima</translation>
    </message>
    <message>
        <source>Pump shut-off head</source>
        <translation>Altura de la bomba a caudal nulo</translation>
    </message>
    <message>
        <source>Range of the formula</source>
        <translation>Rango de validez de la fórmula</translation>
    </message>
    <message>
        <source>Design limits</source>
        <translation>Límites de diseño</translation>
    </message>
    <message>
        <source>Nothing is checked yet.</source>
        <translation>Aún no se ha verificado nada.</translation>
    </message>
    <message>
        <source>%1: a failed check cannot be marked as checked elsewhere.</source>
        <translation>%1: una verificación que no se cumple no puede marcarse como verificada aparte.</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>Falta indicar %1.</translation>
    </message>
    <message>
        <source>It needs %1 or %2.</source>
        <translation>Falta indicar %1 o %2.</translation>
    </message>
    <message>
        <source>Without %1, the checks are for the design flow alone.</source>
        <translation>Sin %1, las verificaciones valen solo para el caudal de diseño.</translation>
    </message>
    <message>
        <source>The items that you have checked in another way. The sheet lists them.</source>
        <translation>Lo que no se verificó aquí, sino aparte. La memoria de cálculo lo indica.</translation>
    </message>
    <message>
        <source>%1 was chosen because %2 does not meet: %3.</source>
        <translation>Se eligió %1 porque %2 no cumple: %3.</translation>
    </message>
    <message>
        <source>%1 is the smallest size of the series.</source>
        <translation>%1 es el menor diámetro de la serie.</translation>
    </message>
    <message>
        <source>Within these limits</source>
        <translation>Dentro de estos límites</translation>
    </message>
    <message>
        <source>Not checked: %1. %2</source>
        <translation>Sin verificar: %1. %2</translation>
    </message>
    <message>
        <source>Take a smaller pipe, or a greater flow.</source>
        <translation>Use una tubería menor o un caudal mayor.</translation>
    </message>
    <message>
        <source>Take a pipe that is rated for at least %1.</source>
        <translation>Use una tubería con presión nominal de al menos %1.</translation>
    </message>
    <message>
        <source>%1 Or protect the main against the surge.</source>
        <translation>%1 O proteja la tubería contra el golpe de ariete.</translation>
    </message>
    <message>
        <source>Lay the high point at %1 or lower, or increase the pressure.</source>
        <translation>Sitúe el punto alto a %1 o menos, o aumente la presión.</translation>
    </message>
    <message>
        <source>rating of the series at 20 °C</source>
        <translation>presión nominal de la serie a 20 °C</translation>
    </message>
    <message>
        <source>The fall is %1 more than the losses. The checks assume a throttle at the outlet; without one the flow will be greater.</source>
        <translation>El desnivel supera las pérdidas en %1. Las verificaciones suponen una válvula de regulación a la salida; sin ella el caudal será mayor.</translation>
    </message>
    <message>
        <source>The series “%1” is made for gravity flow, not to hold a pressure.</source>
        <translation>La serie «%1» está hecha para flujo por gravedad, no para soportar presión.</translation>
    </message>
    <message>
        <source>The pipe is oversized: the economic size for this flow is %1.</source>
        <translation>La tubería está sobredimensionada: el diámetro económico para este caudal es %1.</translation>
    </message>
    <message>
        <source>It needs %1, to compare with %2.</source>
        <translation>Falta indicar %1, para comparar con %2.</translation>
    </message>
    <message>
        <source>Warm plastic has a lower pressure rating. Give %1 for this temperature.</source>
        <translation>El plástico caliente resiste menos. Falta indicar %1 para esta temperatura.</translation>
    </message>
    <message>
        <source>Without the pump curve, the pressure does not include the shut-off head.</source>
        <translation>Sin la curva de la bomba, la presión no incluye su altura a caudal nulo.</translation>
    </message>
    <message>
        <source>The pressure assumes that no point of the main is lower than both of its ends.</source>
        <translation>La presión es la de una tubería que en ningún punto queda por debajo de sus dos extremos.</translation>
    </message>
    <message>
        <source>The given point is a low point, so no high point is checked.</source>
        <translation>El punto dado es un punto bajo, así que no se verifica ningún punto alto.</translation>
    </message>
    <message>
        <source>Without %1, no pressure is checked.</source>
        <translation>Sin %1 no se verifica ninguna presión.</translation>
    </message>
    <message>
        <source>It is assumed to be %1, and may be higher. Add the point at zero flow.</source>
        <translation>Se toma como %1 y puede ser mayor. Añada el punto de caudal nulo.</translation>
    </message>
    <message>
        <source>The pressures are those of a level main. If it is level, enter 0.</source>
        <translation>Las presiones son las de una tubería horizontal. Si lo es, escriba 0.</translation>
    </message>
    <message>
        <source>The pump has several heads at one flow. Its curve goes through their mean.</source>
        <translation>Hay varias alturas para un mismo caudal. La curva pasa por su media.</translation>
    </message>
    <message>
        <source>Points of flow and head, as in 0 l/s: 40 m; 50 l/s: 35 m; 100 l/s: 20 m</source>
        <translation>Puntos de caudal y altura, como en 0 l/s: 40 m; 50 l/s: 35 m; 100 l/s: 20 m</translation>
    </message>
    <message>
        <source>The height above the water level at the inlet. A negative value is a low point.</source>
        <translation>Sobre el nivel del agua en la entrada. Un valor negativo es un punto bajo.</translation>
    </message>
    <message>
        <source>From the curve through the given points.</source>
        <translation>De la curva que pasa por los puntos dados.</translation>
    </message>
    <message>
        <source>The pump’s maximum head, acting at the lowest point.</source>
        <translation>Mayor altura de la bomba, referida al punto más bajo.</translation>
    </message>
    <message>
        <source>Required inlet head</source>
        <translation>Carga necesaria en la entrada</translation>
    </message>
    <message>
        <source>Minimum pressure head</source>
        <translation>Altura de presión mínima</translation>
    </message>
    <message>
        <source>Give at least one point with a flow and a head above zero.</source>
        <translation>Indique al menos un punto con caudal y altura mayores que cero.</translation>
    </message>
    <message>
        <source>%1 is not given, so the rules for foul sewers apply.</source>
        <translation>No se indicó %1, así que se aplican las reglas del alcantarillado sanitario.</translation>
    </message>
    <message>
        <source>These rules were made for foul sewers, and are applied as they are.</source>
        <translation>Estas reglas son para alcantarillado sanitario y se aplican tal cual.</translation>
    </message>
    <message>
        <source>Above %1 the rules ask for the pipe to be protected against erosion and impact.</source>
        <translation>Por encima de %1, las reglas piden proteger la tubería contra la erosión y el impacto.</translation>
    </message>
    <message>
        <source>The rules check a smaller flow as if it were %1.</source>
        <translation>Las reglas verifican un caudal menor como si fuera de %1.</translation>
    </message>
    <message>
        <source>To enter the pipe from rest, the water has to stand %1 above the invert, which is above the crown.</source>
        <translation>Para entrar en la tubería desde el reposo, el agua debe subir %1 sobre la solera, por encima de la clave.</translation>
    </message>
    <message>
        <source>The outlet is submerged: the water is %1 above its crown.</source>
        <translation>La salida está sumergida, %1 por encima de la clave.</translation>
    </message>
    <message>
        <source>The inflow enters at %1, which is above the maximum velocity.</source>
        <translation>El flujo entra a %1, por encima de la velocidad máxima.</translation>
    </message>
    <message>
        <source>Minimum velocity at a tenth of the full flow</source>
        <translation>Velocidad mínima a un décimo del caudal a sección llena</translation>
    </message>
    <message>
        <source>Minimum velocity at a hundredth of the full flow</source>
        <translation>Velocidad mínima a un centésimo del caudal a sección llena</translation>
    </message>
    <message>
        <source>It sets the minimum size under KORSIS and SP 32.13330.</source>
        <translation>Fija el diámetro mínimo según KORSIS y SP 32.13330.</translation>
    </message>
    <message>
        <source>An estimate after Joukowsky and Michaud, from secondary sources. It can show that a main fails, but never that it is safe.</source>
        <translation>Estimación según Joukowsky y Michaud, de fuentes secundarias. Puede mostrar que una tubería falla, pero nunca que resiste.</translation>
    </message>
    <message>
        <source>A result that is the same across a row, shown once (table)</source>
        <translation>Un resultado igual en toda la fila, mostrado una vez (table)</translation>
    </message>
    <message>
        <source>FBS: full pipes at one slope</source>
        <translation>FBS: sección llena con una pendiente</translation>
    </message>
    <message>
        <source>KORSIS: one size by slope and fill</source>
        <translation>KORSIS: un diámetro por pendiente y llenado</translation>
    </message>
    <message>
        <source>ADS: capacity and conveyance</source>
        <translation>ADS: capacidad y factor de conducción</translation>
    </message>
    <message>
        <source>Ayadi: one size by velocity and roughness</source>
        <translation>Ayadi: un diámetro por velocidad y rugosidad</translation>
    </message>
    <message>
        <source>Ductile iron: one size, new and design roughness</source>
        <translation>Fundición dúctil: un diámetro, rugosidad nueva y de diseño</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ancho</translation>
    </message>
    <message>
        <source>Required width</source>
        <translation>Ancho exacto sin margen</translation>
    </message>
    <message>
        <source>B_req</source>
        <comment>symbol</comment>
        <translation>B_nec</translation>
    </message>
    <message>
        <source>Minimum velocity at h/H = 1/5</source>
        <translation>Velocidad mínima con y/H = 1/5</translation>
    </message>
    <message>
        <source>Values of the section</source>
        <translation>Valores de la sección</translation>
    </message>
    <message>
        <source>Specific resistance for Q in l/s</source>
        <translation>Resistencia específica para Q en l/s</translation>
    </message>
    <message>
        <source>Maximum flow: %1 at %5 = %2. Maximum velocity: %3 at %4.</source>
        <translation>Caudal máximo: %1 con %5 = %2. Velocidad máxima: %3 con %4.</translation>
    </message>
    <message>
        <source>The series rates this pipe for only %1.</source>
        <translation>La serie solo asigna a esta tubería %1.</translation>
    </message>
    <message>
        <source>The given rating may not be that of this pipe.</source>
        <translation>La presión nominal indicada puede no ser la de esta tubería.</translation>
    </message>
    <message>
        <source>These rules do not check %1. Give %2.</source>
        <translation>Estas reglas no consideran %1. Falta indicar %2.</translation>
    </message>
    <message>
        <source>The results would replace the list, and some of it would be lost. Give another name.</source>
        <translation>Los resultados sustituirían la lista y se perdería parte de ella. Indique otro nombre.</translation>
    </message>
    <message>
        <source>The sheet “%1” is read. With --sheet you can choose among: %2</source>
        <translation>Se lee la hoja «%1». Con --sheet puede elegir entre: %2</translation>
    </message>
    <message>
        <source>Use --column HEADING=FIELD to assign it, or --ignore HEADING.</source>
        <translation>Aclárelo con --column ENCABEZADO=CAMPO o --ignore ENCABEZADO.</translation>
    </message>
    <message>
        <source>Say what a column is, with its unit after a colon: W1=diameter:mm (batch, line)</source>
        <translation>Indicar el campo de una columna, con la unidad tras dos puntos: W1=diameter:mm (batch, line)</translation>
    </message>
    <message>
        <source>Copy a column to the output without reading it (batch, line)</source>
        <translation>Copiar una columna sin leerla (batch, line)</translation>
    </message>
    <message>
        <source>The sheet of a workbook that holds the list (batch, line)</source>
        <translation>La hoja del libro que contiene la lista (batch, line)</translation>
    </message>
    <message>
        <source>Add your own pipe series from a CSV file or a workbook</source>
        <translation>Añadir series de tubos propias desde un archivo CSV o un libro</translation>
    </message>
    <message>
        <source>The output goes into a file that this command also uses. Send it to another.</source>
        <translation>La salida va a un archivo que esta orden también usa. Envíela a otro.</translation>
    </message>
    <message>
        <source>This command also uses %1, which would be lost. Give another name.</source>
        <translation>Esta orden también usa %1, que se perdería. Indique otro nombre.</translation>
    </message>
    <message>
        <source>This workbook is of another type than .xlsx, or has a password. In the spreadsheet choose Save As, then the type .xlsx or “CSV UTF-8”.</source>
        <translation>Este libro no es de tipo .xlsx o tiene contraseña. En la hoja de cálculo elija Guardar como y el tipo .xlsx o «CSV UTF-8».</translation>
    </message>
    <message>
        <source>CP866 (Cyrillic, DOS)</source>
        <translation>CP866 (cirílico, DOS)</translation>
    </message>
    <message>
        <source>Column %1 is already read as %2. Ignore one of the two.</source>
        <translation>La columna %1 ya es %2. Haga que se ignore una de las dos.</translation>
    </message>
    <message>
        <source>Only a workbook has sheets.</source>
        <translation>Solo un libro tiene hojas.</translation>
    </message>
    <message>
        <source>Line %1 is longer than %2 bytes.</source>
        <translation>La línea %1 tiene más de %2 bytes.</translation>
    </message>
    <message>
        <source>The workbook is cut off or damaged.</source>
        <translation>El libro está incompleto o dañado.</translation>
    </message>
    <message>
        <source>The workbook would unpack to more than %1 MB, or to %2 times its size. Save the list as “CSV UTF-8”.</source>
        <translation>Descomprimido, el libro superaría %1 MB o %2 veces su tamaño. Guarde la lista como «CSV UTF-8».</translation>
    </message>
    <message>
        <source>The list’s own %1 could not be compared. %2</source>
        <translation>No se pudo comparar el valor de %1 de la lista. %2</translation>
    </message>
    <message>
        <source>The column “%1” was not read, since this method does not take %2.</source>
        <translation>La columna «%1» no se ha leído, porque este método no usa %2.</translation>
    </message>
    <message>
        <source>The column “%1” was not read, but it could be %2.</source>
        <translation>La columna «%1» no se ha leído, pero podría ser %2.</translation>
    </message>
    <message>
        <source>Assign the column to a field, or ignore it.</source>
        <translation>Indique qué contiene la columna o haga que se ignore.</translation>
    </message>
    <message>
        <source>“%1” does not name a heading and its field, as in W1=diameter:mm. See gradeline methods for the fields.</source>
        <translation>«%1» no indica un encabezado y su campo, como en W1=diameter:mm. Vea los campos con gradeline methods.</translation>
    </message>
    <message>
        <source>From</source>
        <comment>the manhole where a reach starts</comment>
        <translation>Pozo inicial</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the manhole where a reach ends</comment>
        <translation>Pozo final</translation>
    </message>
    <message>
        <source>The inverts and the length give %1, and not %2.</source>
        <translation>Las cotas de solera y la longitud dan %1, y no %2.</translation>
    </message>
    <message>
        <source>The outer diameter and the wall give %1. The internal diameter of %2 from the list was used.</source>
        <translation>El diámetro exterior y el espesor dejan %1. Se ha tomado el diámetro interior de la lista, %2.</translation>
    </message>
    <message>
        <source>Size %1 has a different internal diameter. The %2 from the list was used.</source>
        <translation>El tamaño %1 tiene un diámetro interior distinto de los %2 de la lista, que se han tomado.</translation>
    </message>
    <message>
        <source>The list gives %1 as %2, and this calculation as %3.</source>
        <translation>Para %1, la lista da %2 y este cálculo %3.</translation>
    </message>
    <message>
        <source>The table would hold more than %1 values.</source>
        <translation>La tabla tendría más de %1 valores.</translation>
    </message>
    <message>
        <source>This width and height are not those of the shape. An egg is 2:3, and a mouth 2:1.5.</source>
        <translation>Esta anchura y esta altura no son las de la forma. Un ovoide es 2:3 y una herradura rebajada 2:1,5.</translation>
    </message>
    <message>
        <source>The series “%1” counts its sizes in another unit.</source>
        <translation>La serie «%1» cuenta sus tamaños en otra unidad.</translation>
    </message>
    <message>
        <source>“%1” is a formula without its value. Open the file in a spreadsheet, and save it again.</source>
        <translation>«%1» es una fórmula sin su valor. Abra el archivo en una hoja de cálculo y guárdelo de nuevo.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>No hay memoria suficiente para esto.</translation>
    </message>
    <message>
        <source>An internal error stopped this task: %1</source>
        <translation>Gradeline ha detenido este trabajo por un error interno: %1</translation>
    </message>
    <message>
        <source>Unread column</source>
        <translation>Columna no leída</translation>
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
        <translation>Ml/día</translation>
    </message>
    <message>
        <source>gpd</source>
        <comment>unit</comment>
        <translation>gpd</translation>
    </message>
    <message>
        <source>Another window has stored a series “%1” meanwhile. Give yours another name.</source>
        <translation>Otra ventana ha guardado entretanto una serie «%1». Dé otro nombre a la suya.</translation>
    </message>
    <message>
        <source>The project’s logo is damaged, so the sheets are printed without it.</source>
        <translation>El logotipo del proyecto está dañado, así que las hojas se imprimen sin él.</translation>
    </message>
    <message>
        <source>There is no series of this material. Give %1 or %2.</source>
        <translation>No hay ninguna serie de este material. Indique %1 o %2.</translation>
    </message>
    <message>
        <source>at %1 in dry weather</source>
        <translation>con %1 en tiempo seco</translation>
    </message>
    <message>
        <source>at %1</source>
        <comment>a flow</comment>
        <translation>con %1</translation>
    </message>
    <message>
        <source>h/H</source>
        <comment>symbol</comment>
        <translation>y/H</translation>
    </message>
    <message>
        <source>(h/H)_2</source>
        <comment>symbol</comment>
        <translation>(y/H)_2</translation>
    </message>
    <message>
        <source>h_0/H</source>
        <comment>symbol</comment>
        <translation>y_0/H</translation>
    </message>
    <message>
        <source>Flow of the pump</source>
        <translation>Caudal de la bomba</translation>
    </message>
    <message>
        <source>required flow</source>
        <translation>caudal requerido</translation>
    </message>
    <message>
        <source>Q_1</source>
        <comment>symbol</comment>
        <translation>Q_1</translation>
    </message>
    <message>
        <source>No size is sufficient: at %1 the pump gives %2, and the static head is %3.</source>
        <translation>Ningún diámetro sirve: con %1 la bomba da %2, y la altura geométrica es de %3.</translation>
    </message>
    <message>
        <source>Hydraulic gradient</source>
        <comment>of a main</comment>
        <translation>Pérdida de carga unitaria</translation>
    </message>
    <message>
        <source>J</source>
        <comment>symbol of the hydraulic gradient of a main</comment>
        <translation>J</translation>
    </message>
    <message>
        <source>Vitrified clay (EN 295)</source>
        <translation>Gres (EN 295)</translation>
    </message>
    <message>
        <source>Concrete (ASTM C76)</source>
        <translation>Concreto (ASTM C76)</translation>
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
        <translation>f</translation>
    </message>
    <message>
        <source>K</source>
        <comment>symbol</comment>
        <translation>K</translation>
    </message>
    <message>
        <source>h/d</source>
        <comment>symbol</comment>
        <translation>y/d</translation>
    </message>
    <message>
        <source>(h/d)_2</source>
        <comment>symbol</comment>
        <translation>(y/d)_2</translation>
    </message>
    <message>
        <source>h</source>
        <comment>symbol</comment>
        <translation>y</translation>
    </message>
    <message>
        <source>R</source>
        <comment>symbol</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>E</source>
        <comment>symbol of the specific energy</comment>
        <translation>E</translation>
    </message>
    <message>
        <source>Q_min</source>
        <comment>symbol</comment>
        <translation>Q_min</translation>
    </message>
    <message>
        <source>h_0/d</source>
        <comment>symbol</comment>
        <translation>y_0/d</translation>
    </message>
    <message>
        <source>h_2</source>
        <comment>symbol</comment>
        <translation>y_2</translation>
    </message>
    <message>
        <source>h_i</source>
        <comment>symbol</comment>
        <translation>y_i</translation>
    </message>
    <message>
        <source>h_1</source>
        <comment>symbol</comment>
        <translation>y_1</translation>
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
        <translation>Instrucción francesa de 1977</translation>
    </message>
    <message>
        <source>secondary source</source>
        <translation>fuente secundaria</translation>
    </message>
    <message>
        <source>unconfirmed</source>
        <translation>sin confirmar</translation>
    </message>
    <message>
        <source>R_0</source>
        <comment>symbol</comment>
        <translation>R_0</translation>
    </message>
    <message>
        <source>PVC or polyethylene</source>
        <translation>PVC o polietileno</translation>
    </message>
    <message>
        <source>iron or steel with a spun lining</source>
        <translation>hierro o acero con revestimiento centrifugado</translation>
    </message>
    <message>
        <source>rolled steel, smooth concrete</source>
        <translation>acero laminado, concreto liso</translation>
    </message>
    <message>
        <source>bitumen lining, spun concrete</source>
        <translation>revestimiento bituminoso, concreto centrifugado</translation>
    </message>
    <message>
        <source>cement lining</source>
        <translation>revestimiento de cemento</translation>
    </message>
    <message>
        <source>unlined iron or steel</source>
        <translation>hierro o acero sin revestir</translation>
    </message>
    <message>
        <source>unlined iron or steel in corrosive water</source>
        <translation>hierro o acero sin revestir, agua corrosiva</translation>
    </message>
    <message>
        <source>Operational roughness</source>
        <translation>Rugosidad de servicio</translation>
    </message>
    <message>
        <source>collector with special manholes; masonry</source>
        <translation>colector con pozos especiales; mampostería</translation>
    </message>
    <message>
        <source>collector with standard manholes</source>
        <translation>colector con pozos normales</translation>
    </message>
    <message>
        <source>transport sewer</source>
        <translation>emisario</translation>
    </message>
    <message>
        <source>throttle, pressure pipe, siphon or relining</source>
        <translation>tramo de estrangulación, tubería a presión, sifón o entubado</translation>
    </message>
    <message>
        <source>the wall alone, for the individual concept</source>
        <translation>solo la pared, para el método individual</translation>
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
        <translation>f_t</translation>
    </message>
    <message>
        <source>κ</source>
        <comment>symbol</comment>
        <translation>κ</translation>
    </message>
    <message>
        <source>y</source>
        <comment>symbol of an exponent</comment>
        <translation>m</translation>
    </message>
    <message>
        <source>y_0</source>
        <comment>symbol of an exponent</comment>
        <translation>m_0</translation>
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
        <translation>f_0</translation>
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
        <translation>Con los puntos de la curva de una bomba, este gráfico muestra su punto de operación. Se indican al calcular el diámetro o el punto de operación.</translation>
    </message>
    <message>
        <source>This method’s friction is %1 from Colebrook’s at k = %2; the table gives each method against this one.</source>
        <translation>La fricción de este método difiere en %1 de la de Colebrook con k = %2; la tabla compara cada método con este.</translation>
    </message>
    <message>
        <source>The outlet is not considered, so the flow is drawn uniform. Give a free outfall or a depth at the outlet to see what it does.</source>
        <translation>No se considera la salida, así que el flujo se dibuja uniforme. Indique una descarga libre o un calado a la salida para ver su efecto.</translation>
    </message>
    <message>
        <source>Colebrook, k = %1</source>
        <translation>Colebrook, k = %1</translation>
    </message>
    <message>
        <source>sin</source>
        <comment>the sine function</comment>
        <translation>sen</translation>
    </message>
    <message>
        <source>Whether the sheet goes on after its first page (calc, line, sheet)</source>
        <translation>Si la memoria sigue después de su primera página (calc, line, sheet)</translation>
    </message>
    <message>
        <source>Write the table of all pipes as a workbook (sheet)</source>
        <translation>Escribir la tabla de todas las tuberías en un libro (sheet)</translation>
    </message>
    <message>
        <source>Fill in the sheet; also --job-number, --client, --firm, --author, --checker, --date and --revision (calc, line)</source>
        <translation>Rellenar la memoria; también --job-number, --client, --firm, --author, --checker, --date y --revision (calc, line)</translation>
    </message>
    <message>
        <source>Which is the smallest sewer that carries this flow at this slope, if it may run just full?</source>
        <translation>¿Cuál es el menor colector que lleva este caudal con esta pendiente, si puede ir justo lleno?</translation>
    </message>
    <message>
        <source>How steep must this sewer be laid to carry the flow just full?</source>
        <translation>¿Con qué pendiente hay que tender este colector para que lleve el caudal justo lleno?</translation>
    </message>
    <message>
        <source>How much does this sewer carry when it runs full, and how fast?</source>
        <translation>¿Cuánto lleva este colector a tubo lleno, y a qué velocidad?</translation>
    </message>
    <message>
        <source>This flow is forced through a full sewer. How much head does it lose along the reach?</source>
        <translation>Este caudal pasa a presión por un colector. ¿Cuánta carga pierde en el tramo?</translation>
    </message>
    <message>
        <source>How deep and how fast does this flow run in the sewer?</source>
        <translation>¿Con qué calado y a qué velocidad corre este caudal por el colector?</translation>
    </message>
    <message>
        <source>The water is seen to stand at this level in the sewer. How much is flowing?</source>
        <translation>Se observa este nivel de agua en el colector. ¿Cuál es el caudal?</translation>
    </message>
    <message>
        <source>The water stands at this depth. What are the area, the wetted perimeter and the width of its surface?</source>
        <translation>El agua tiene este calado. ¿Cuánto valen el área, el perímetro mojado y el ancho de la superficie?</translation>
    </message>
    <message>
        <source>Which sewer carries this flow at this slope within the maximum fill, and how full does it run?</source>
        <translation>¿Qué colector lleva este caudal con esta pendiente sin superar el llenado máximo, y con qué llenado?</translation>
    </message>
    <message>
        <source>How much head does this flow lose along the main?</source>
        <translation>¿Cuánta carga pierde este caudal a lo largo de la conducción?</translation>
    </message>
    <message>
        <source>Which size carries this flow at the least cost of pipe and energy together?</source>
        <translation>¿Qué diámetro lleva este caudal con el menor costo conjunto de tubería y energía?</translation>
    </message>
    <message>
        <source>Spain and South America</source>
        <translation>España y Sudamérica</translation>
    </message>
    <message>
        <source>Mexico and Central America</source>
        <translation>México y Centroamérica</translation>
    </message>
    <message>
        <source>United States</source>
        <translation>Estados Unidos</translation>
    </message>
    <message>
        <source>Vietnam</source>
        <translation>Vietnam</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>country</comment>
        <translation>Otro</translation>
    </message>
    <message>
        <source>Size a sewer</source>
        <translation>Dimensionar un colector</translation>
    </message>
    <message>
        <source>Check a sewer</source>
        <translation>Verificar un colector</translation>
    </message>
    <message>
        <source>Pumped main</source>
        <translation>Impulsión</translation>
    </message>
    <message>
        <source>Gravity main</source>
        <translation>Conducción por gravedad</translation>
    </message>
    <message>
        <source>How full is a round pipe when it carries the most?</source>
        <translation>¿Con qué llenado lleva más caudal un tubo circular?</translation>
    </message>
    <message>
        <source>Drag the water up in the chart, until the flow stops growing.</source>
        <translation>Arrastre el agua hacia arriba en el gráfico hasta que el caudal deje de crecer.</translation>
    </message>
    <message>
        <source>The flow is greatest at 94 % of the height, where it is 7.6 % above that of the full pipe. The velocity has already passed its peak, at 81 %.</source>
        <translation>El caudal es máximo al 94 % de la altura, donde supera en un 7,6 % al del tubo lleno. La velocidad ya pasó su máximo, al 81 %.</translation>
    </message>
    <message>
        <source>From there to the crown, the flow area grows by less than 3 %. By how much does the wetted perimeter grow?</source>
        <translation>De ahí a la clave, el área mojada crece menos de un 3 %. ¿Cuánto crece la pared mojada?</translation>
    </message>
    <message>
        <source>Drag the water right up to the crown, and watch the velocity.</source>
        <translation>Suba el agua hasta la clave y observe la velocidad.</translation>
    </message>
    <message>
        <source>The last bit of depth wets 19 % more wall, since the wall there is nearly level. Friction grows with the wall, so the water slows by more than the area gains, and the flow falls.</source>
        <translation>El último tramo de calado moja un 19 % más de pared, porque allí es casi horizontal. La fricción crece con la pared: el agua pierde más velocidad de lo que gana en área, y el caudal baja.</translation>
    </message>
    <message>
        <source>These three sections have the same area. In which does a trickle pull hardest at the dirt on the invert?</source>
        <translation>Estas tres secciones tienen la misma área. ¿En cuál arrastra con más fuerza los sedimentos un hilo de agua?</translation>
    </message>
    <message>
        <source>Drag the point down to a tenth of the height, and compare the wall shear stress.</source>
        <translation>Baje el punto a un décimo de la altura y compare la tensión tractiva.</translation>
    </message>
    <message>
        <source>The narrow invert of the egg keeps a small flow deep. Deep water has more weight for each square metre of wall, so it pulls harder.</source>
        <translation>El fondo estrecho del ovoide mantiene profundo un caudal pequeño. El agua profunda pesa más por metro cuadrado de pared, y por eso arrastra más.</translation>
    </message>
    <message>
        <source>And when they are well filled, in which does the water run fastest?</source>
        <translation>Y cuando van bien llenas, ¿en cuál corre más rápido el agua?</translation>
    </message>
    <message>
        <source>Drag the point up to three quarters of the height, and compare the velocities.</source>
        <translation>Suba el punto a tres cuartos de la altura y compare las velocidades.</translation>
    </message>
    <message>
        <source>A circle has the least wall for its area, so it is the best shape for a large flow. The egg gives up a little of that to stay clean in dry weather.</source>
        <translation>El círculo tiene la menor pared para su área, así que es la mejor forma para un caudal grande. El ovoide cede un poco para mantenerse limpio en tiempo seco.</translation>
    </message>
    <message>
        <source>Why slope matters less than size</source>
        <translation>Por qué la pendiente importa menos que el diámetro</translation>
    </message>
    <message>
        <source>You double the slope of this pipe. By how much does its capacity grow?</source>
        <translation>Usted duplica la pendiente de este tubo. ¿Cuánto crece su capacidad?</translation>
    </message>
    <message>
        <source>Click on the line of DN 300 at a slope of 10 ‰.</source>
        <translation>Haga clic en la línea de DN 300 con una pendiente de 10 ‰.</translation>
    </message>
    <message>
        <source>Friction grows with the square of the velocity, so the flow grows only with the square root of the slope. Twice the fall means much deeper trenches, for 41 % more.</source>
        <translation>La fricción crece con el cuadrado de la velocidad, así que el caudal solo crece con la raíz de la pendiente. El doble de pendiente exige zanjas mucho más hondas, por un 41 % más.</translation>
    </message>
    <message>
        <source>You keep the slope and double the size instead. By how much does the capacity grow now?</source>
        <translation>Ahora mantiene la pendiente y duplica el diámetro. ¿Cuánto crece la capacidad?</translation>
    </message>
    <message>
        <source>Click on the line of DN 600 at a slope of 5 ‰.</source>
        <translation>Haga clic en la línea de DN 600 con una pendiente de 5 ‰.</translation>
    </message>
    <message>
        <source>The area is four times as large, and the water runs 59 % faster as well, with half as much wall for its area. To carry as much in the small pipe would take 40 times the slope.</source>
        <translation>El área es cuatro veces mayor y, con la mitad de pared por unidad de área, el agua corre además un 59 % más rápido. El tubo pequeño necesitaría 40 veces la pendiente.</translation>
    </message>
    <message>
        <source>This flow is laminar. You double its velocity. What does the friction factor do?</source>
        <translation>Este flujo es laminar. Usted duplica su velocidad. ¿Qué hace el factor de fricción?</translation>
    </message>
    <message>
        <source>It halves</source>
        <translation>Se reduce a la mitad</translation>
    </message>
    <message>
        <source>It stays the same</source>
        <translation>No cambia</translation>
    </message>
    <message>
        <source>It doubles</source>
        <translation>Se duplica</translation>
    </message>
    <message>
        <source>Drag the point to a Reynolds number of about 1500.</source>
        <translation>Arrastre el punto a un número de Reynolds de unos 1500.</translation>
    </message>
    <message>
        <source>In laminar flow the factor is 64/Re. The layers of water slide over each other, and the roughness of the wall does not matter at all.</source>
        <translation>En flujo laminar el factor vale 64/Re. Las capas de agua se deslizan unas sobre otras, y la rugosidad de la pared no influye.</translation>
    </message>
    <message>
        <source>The flow is now very fast. You double its velocity again. What does the friction factor do?</source>
        <translation>Ahora el flujo es muy rápido. Vuelve a duplicar su velocidad. ¿Qué hace el factor de fricción?</translation>
    </message>
    <message>
        <source>Drag the point beyond a Reynolds number of a million.</source>
        <translation>Arrastre el punto más allá de un número de Reynolds de un millón.</translation>
    </message>
    <message>
        <source>The bumps of the wall now stand clear of its thin viscous layer, so only the roughness counts. Between these two zones, both the roughness and the Reynolds number do.</source>
        <translation>Las asperezas de la pared sobresalen ya de su fina capa viscosa, así que solo cuenta la rugosidad. Entre ambas zonas cuentan la rugosidad y el número de Reynolds.</translation>
    </message>
    <message>
        <source>The same flow runs in a pipe that is laid steeper and steeper. What does its specific energy do?</source>
        <translation>El mismo caudal corre por un tubo cada vez más inclinado. ¿Qué hace su energía específica?</translation>
    </message>
    <message>
        <source>It keeps falling</source>
        <translation>Baja siempre</translation>
    </message>
    <message>
        <source>It falls, then rises</source>
        <translation>Baja y luego sube</translation>
    </message>
    <message>
        <source>It keeps rising</source>
        <translation>Sube siempre</translation>
    </message>
    <message>
        <source>Drag the point down to the nose of the curve.</source>
        <translation>Baje el punto hasta el vértice de la curva.</translation>
    </message>
    <message>
        <source>At first the water loses more depth than it gains in velocity head. At the nose, Fr = 1, it has the least energy that can carry it, and the smallest disturbance moves its surface far.</source>
        <translation>Al principio el agua pierde más calado del que gana en carga de velocidad. En el vértice, con Fr = 1, tiene la mínima energía posible, y la menor perturbación mueve mucho su superficie.</translation>
    </message>
    <message>
        <source>You lay the pipe steeper still. What does the critical depth do?</source>
        <translation>Inclina el tubo todavía más. ¿Qué hace el calado crítico?</translation>
    </message>
    <message>
        <source>It falls</source>
        <translation>Baja</translation>
    </message>
    <message>
        <source>It rises</source>
        <translation>Sube</translation>
    </message>
    <message>
        <source>Drag the point on along the lower branch, beyond a Froude number of 2.</source>
        <translation>Siga arrastrando el punto por la rama inferior, más allá de un número de Froude de 2.</translation>
    </message>
    <message>
        <source>The critical depth depends only on the flow and the section, so the curve has not moved. The slope decides only where on it the water runs.</source>
        <translation>El calado crítico solo depende del caudal y de la sección, así que la curva no se ha movido. La pendiente solo decide en qué punto de ella corre el agua.</translation>
    </message>
    <message>
        <source>Where the fitted formulas leave Colebrook</source>
        <translation>Dónde se apartan de Colebrook las fórmulas ajustadas</translation>
    </message>
    <message>
        <source>At this ordinary velocity, Hazen-Williams agrees with Colebrook. How much loss does it give for a very fast flow?</source>
        <translation>A esta velocidad corriente, Hazen-Williams coincide con Colebrook. ¿Cuánta pérdida da con un flujo muy rápido?</translation>
    </message>
    <message>
        <source>Too much</source>
        <translation>Demasiada</translation>
    </message>
    <message>
        <source>About the same</source>
        <translation>Casi la misma</translation>
    </message>
    <message>
        <source>Too little</source>
        <translation>Muy poca</translation>
    </message>
    <message>
        <source>Drag the point beyond a Reynolds number of five million.</source>
        <translation>Arrastre el punto más allá de un número de Reynolds de cinco millones.</translation>
    </message>
    <message>
        <source>The formula is a straight line in this chart, so it goes on falling where Colebrook’s curve levels out. Too little loss is the unsafe side.</source>
        <translation>La fórmula es una recta en este gráfico, y sigue bajando donde la curva de Colebrook se aplana. Una pérdida demasiado baja queda del lado inseguro.</translation>
    </message>
    <message>
        <source>And how much does it give for a very slow flow?</source>
        <translation>¿Y cuánta da con un flujo muy lento?</translation>
    </message>
    <message>
        <source>Drag the point below a Reynolds number of ten thousand.</source>
        <translation>Arrastre el punto por debajo de un número de Reynolds de diez mil.</translation>
    </message>
    <message>
        <source>A straight line can follow a curve only over a short stretch. Every fitted formula has such a range, which is why Gradeline states its deviation from Colebrook.</source>
        <translation>Una recta solo puede seguir a una curva en un tramo corto. Toda fórmula ajustada tiene un rango así, y por eso Gradeline indica su desviación respecto de Colebrook.</translation>
    </message>
    <message>
        <source>Job number</source>
        <translation>N.º de obra</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Cliente</translation>
    </message>
    <message>
        <source>Firm</source>
        <translation>Empresa</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>Usar %1</translation>
    </message>
    <message>
        <source>Lay at %1</source>
        <translation>Tender con %1</translation>
    </message>
    <message>
        <source>laid at %1</source>
        <translation>con pendiente de %1</translation>
    </message>
    <message>
        <source>This formula takes metres and seconds.</source>
        <translation>Esta fórmula se aplica en metros y segundos.</translation>
    </message>
    <message>
        <source>Heads</source>
        <translation>Cargas</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Presión</translation>
    </message>
    <message>
        <source>Fall</source>
        <translation>Pendiente</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Normas</translation>
    </message>
    <message>
        <source>More limits</source>
        <translation>Más límites</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Trazado</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Límites</translation>
    </message>
    <message>
        <source>The numbers put in are in feet, seconds and slugs, and slopes are plain ratios.</source>
        <translation>Los valores sustituidos están en pies, segundos y slugs, y las pendientes, en ft/ft.</translation>
    </message>
    <message>
        <source>Not checked. %1</source>
        <translation>Sin verificar. %1</translation>
    </message>
    <message>
        <source>Shut-off pressure</source>
        <translation>Presión a válvula cerrada</translation>
    </message>
    <message>
        <source>Minimum full-bore velocity at n = 0.013</source>
        <translation>Velocidad mínima a sección llena, n = 0,013</translation>
    </message>
    <message>
        <source>Foul (sanitary)</source>
        <translation>Sanitaria</translation>
    </message>
    <message>
        <source>Found by iteration: the depth at which the Froude number is 1.</source>
        <translation>Obtenido por iteración: el calado con el que el número de Froude vale 1.</translation>
    </message>
    <message>
        <source>Overflows</source>
        <translation>Se desborda</translation>
    </message>
    <message>
        <source>Haunch</source>
        <translation>Chaflán</translation>
    </message>
    <message>
        <source>Side slope</source>
        <translation>Talud</translation>
    </message>
    <message>
        <source>Freeboard</source>
        <translation>Resguardo</translation>
    </message>
    <message>
        <source>Sediment depth</source>
        <translation>Espesor de sedimento</translation>
    </message>
    <message>
        <source>This can be used only with: %1.</source>
        <translation>Esto solo se usa con: %1.</translation>
    </message>
    <message>
        <source>This can be used only with %1: %2.</source>
        <translation>Esto solo se usa con %1: %2.</translation>
    </message>
    <message>
        <source>The channel overflows: full to its banks it carries only %1.</source>
        <translation>El canal se desborda: lleno hasta el borde solo conduce %1.</translation>
    </message>
    <message>
        <source>Water below the banks</source>
        <translation>Agua bajo el borde</translation>
    </message>
    <message>
        <source>Area of the sediment</source>
        <translation>Área del sedimento</translation>
    </message>
    <message>
        <source>Wall under the sediment</source>
        <translation>Pared bajo el sedimento</translation>
    </message>
    <message>
        <source>Width of the sediment</source>
        <translation>Ancho del sedimento</translation>
    </message>
    <message>
        <source>full to the banks</source>
        <translation>lleno hasta el borde</translation>
    </message>
    <message>
        <source>Box</source>
        <comment>a rectangular culvert</comment>
        <translation>Cajón</translation>
    </message>
    <message>
        <source>Open channel</source>
        <translation>Canal abierto</translation>
    </message>
    <message>
        <source>The inner width of a box, or that of a channel’s bed, which is 0 for a vee.</source>
        <translation>El ancho interior de un cajón o el de la solera de un canal, que es 0 en uno triangular.</translation>
    </message>
    <message>
        <source>The inner height of a box, or that of a channel’s banks.</source>
        <translation>La altura interior de un cajón o la de los bordes de un canal.</translation>
    </message>
    <message>
        <source>The side of the 45° fillet in each of the four corners.</source>
        <translation>El cateto del chaflán de 45° en cada una de las cuatro esquinas.</translation>
    </message>
    <message>
        <source>How far the water has to stay below the banks.</source>
        <translation>Cuánto debe quedar el agua por debajo del borde.</translation>
    </message>
    <message>
        <source>Depth and fill count from its surface. It is taken to be as rough as the wall.</source>
        <translation>El calado y el llenado se miden desde su superficie. Se le supone la rugosidad de la pared.</translation>
    </message>
    <message>
        <source>This leaves no room for the water.</source>
        <translation>Así no queda espacio para el agua.</translation>
    </message>
    <message>
        <source>Bed and banks</source>
        <translation>Solera y bordes</translation>
    </message>
    <message>
        <source>Sediment</source>
        <translation>Sedimento</translation>
    </message>
    <message>
        <source>Design flow</source>
        <translation>Caudal de diseño</translation>
    </message>
    <message>
        <source>“%1” is not a duration with its intensity, such as 5 min: 180 mm/h.</source>
        <translation>«%1» no es una duración con su intensidad, como 5 min: 180 mm/h.</translation>
    </message>
    <message>
        <source>Available slope</source>
        <translation>Pendiente disponible</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Población</translation>
    </message>
    <message>
        <source>Flow per person</source>
        <translation>Dotación por habitante</translation>
    </message>
    <message>
        <source>Peak factor formula</source>
        <translation>Regla de punta</translation>
    </message>
    <message>
        <source>Peak factor</source>
        <translation>Coeficiente de punta</translation>
    </message>
    <message>
        <source>Trade flow and infiltration</source>
        <translation>Industria e infiltración</translation>
    </message>
    <message>
        <source>Mean foul flow</source>
        <translation>Caudal residual medio</translation>
    </message>
    <message>
        <source>Peak foul flow</source>
        <translation>Caudal residual punta</translation>
    </message>
    <message>
        <source>Catchment</source>
        <translation>Cuenca</translation>
    </message>
    <message>
        <source>Runoff coefficient</source>
        <translation>Coeficiente de escorrentía</translation>
    </message>
    <message>
        <source>C</source>
        <comment>symbol of the runoff coefficient</comment>
        <translation>C</translation>
    </message>
    <message>
        <source>Surface coefficient z</source>
        <translation>Coeficiente de superficie z</translation>
    </message>
    <message>
        <source>Inlet time</source>
        <translation>Tiempo de entrada</translation>
    </message>
    <message>
        <source>Rain intensity</source>
        <translation>Intensidad de lluvia</translation>
    </message>
    <message>
        <source>i</source>
        <comment>symbol of the rain intensity</comment>
        <translation>I_p</translation>
    </message>
    <message>
        <source>Rain table</source>
        <translation>Tabla de lluvia</translation>
    </message>
    <message>
        <source>Rain constant a</source>
        <translation>Constante de lluvia a</translation>
    </message>
    <message>
        <source>Rain constant b</source>
        <translation>Constante de lluvia b</translation>
    </message>
    <message>
        <source>Rain constant c</source>
        <translation>Constante de lluvia c</translation>
    </message>
    <message>
        <source>Rain exponent n</source>
        <translation>Exponente de lluvia n</translation>
    </message>
    <message>
        <source>20-minute rain intensity</source>
        <translation>Lluvia de 20 minutos</translation>
    </message>
    <message>
        <source>Rain events per year</source>
        <translation>Lluvias al año</translation>
    </message>
    <message>
        <source>Rain exponent γ</source>
        <translation>Exponente de lluvia γ</translation>
    </message>
    <message>
        <source>Return period in years</source>
        <translation>Período de retorno en años</translation>
    </message>
    <message>
        <source>Storm flow</source>
        <translation>Caudal pluvial</translation>
    </message>
    <message>
        <source>The point at %1 is out of range.</source>
        <translation>El punto en %1 está fuera de rango.</translation>
    </message>
    <message>
        <source>The point at %1 is out of order. The values of the first column have to increase.</source>
        <translation>El punto en %1 está desordenado. La primera columna debe ser creciente.</translation>
    </message>
    <message>
        <source>These design rules have no peak factor formula. Choose one, or give %1.</source>
        <translation>Estas normas no tienen ninguna. Elija una o indique %1.</translation>
    </message>
    <message>
        <source>From the table of %1, by the mean flow.</source>
        <translation>De la tabla de %1, según el caudal medio.</translation>
    </message>
    <message>
        <source>The people that the sewer serves.</source>
        <translation>Los habitantes a los que sirve el colector.</translation>
    </message>
    <message>
        <source>The area that drains to it, for the rational method.</source>
        <translation>La superficie que vierte a él, para el método racional.</translation>
    </message>
    <message>
        <source>From people and rain</source>
        <translation>Por habitantes y lluvia</translation>
    </message>
    <message>
        <source>As the design rules</source>
        <translation>Según las normas</translation>
    </message>
    <message>
        <source>It is added without the peak factor.</source>
        <translation>Se suma sin coeficiente de punta.</translation>
    </message>
    <message>
        <source>This gives a flow of %1, which cannot be calculated.</source>
        <translation>Esto da un caudal de %1, con el que no se puede calcular.</translation>
    </message>
    <message>
        <source>The rational method is meant for catchments of up to %1.</source>
        <translation>El método racional está pensado para cuencas de hasta %1.</translation>
    </message>
    <message>
        <source>Rain parameter</source>
        <translation>Parámetro de lluvia</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>The rain has to last %1, but the table ends at %2.</source>
        <translation>La lluvia debe durar %1, pero la tabla termina en %2.</translation>
    </message>
    <message>
        <source>The formula gives no rain for so short a period.</source>
        <translation>La fórmula no da lluvia para un período tan corto.</translation>
    </message>
    <message>
        <source>Durations with their intensities, such as a column of KOSTRA.</source>
        <translation>Duraciones con sus intensidades, como una columna de KOSTRA.</translation>
    </message>
    <message>
        <source>By formula</source>
        <translation>Por fórmula</translation>
    </message>
    <message>
        <source>The share of the rain that reaches the sewer, from 0 to 1.</source>
        <translation>La parte de la lluvia que llega al colector, de 0 a 1.</translation>
    </message>
    <message>
        <source>In place of the runoff coefficient, with the rain of SP 32.13330.</source>
        <translation>En lugar del coeficiente de escorrentía, con la lluvia de SP 32.13330.</translation>
    </message>
    <message>
        <source>The time that the rain takes from the furthest point of the catchment to the pipe.</source>
        <translation>El tiempo que tarda la lluvia desde el punto más lejano de la cuenca hasta el tubo.</translation>
    </message>
    <message>
        <source>From the rain table, between its points on logarithmic scales.</source>
        <translation>De la tabla de lluvia, interpolando en escalas logarítmicas.</translation>
    </message>
    <message>
        <source>A larger size is chosen rather than a steeper slope than this, unless the ground or self-cleansing requires that slope anyway.</source>
        <translation>Se toma un diámetro mayor antes que una pendiente superior, salvo que el terreno o la autolimpieza ya la exijan.</translation>
    </message>
    <message>
        <source>%1 is the smallest size that passes within the available slope, or at its slope for self-cleansing.</source>
        <translation>%1 es el menor diámetro que cumple con la pendiente disponible o con su pendiente de autolimpieza.</translation>
    </message>
    <message>
        <source>To pass its checks the pipe needs %1, which is more than is available.</source>
        <translation>Para cumplir, el tubo necesita %1, más que la pendiente disponible.</translation>
    </message>
    <message>
        <source>The minimum slope at which this pipe passes its checks.</source>
        <translation>La menor pendiente con la que este tubo cumple.</translation>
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
        <translation>l/s/ha</translation>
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
        <translation>z</translation>
    </message>
    <message>
        <source>Design a sewer with manholes, one reach in each row</source>
        <translation>Diseñar un colector con pozos, un tramo por fila</translation>
    </message>
    <message>
        <source>The long section as DXF, or an input file for SWMM; also .csv and .xlsx (line)</source>
        <translation>El perfil longitudinal en DXF o un archivo de entrada para SWMM; también .csv y .xlsx (line)</translation>
    </message>
    <message>
        <source>A line needs a method for gravity sewers.</source>
        <translation>Un trazado necesita un método para colectores por gravedad.</translation>
    </message>
    <message>
        <source>A street with a side road</source>
        <translation>Una calle con una bocacalle</translation>
    </message>
    <message>
        <source>The list needs the columns %1 and %2, with the names of the manholes.</source>
        <translation>La lista necesita las columnas %1 y %2, con los nombres de los pozos.</translation>
    </message>
    <message>
        <source>A line has one method for all its reaches.</source>
        <translation>Un trazado tiene un solo método para todos sus tramos.</translation>
    </message>
    <message>
        <source>SWMM needs a result for every reach, and %1 has none.</source>
        <translation>SWMM necesita un resultado en cada tramo, y %1 no lo tiene.</translation>
    </message>
    <message>
        <source>Cumulative population</source>
        <translation>Población acumulada</translation>
    </message>
    <message>
        <source>Cumulative catchment</source>
        <translation>Cuenca acumulada</translation>
    </message>
    <message>
        <source>Reaches</source>
        <translation>Tramos</translation>
    </message>
    <message numerus="yes">
        <source>%n reach(es)</source>
        <translation>
            <numerusform>%n tramo</numerusform>
            <numerusform>%n tramos</numerusform>
        </translation>
    </message>
    <message>
        <source>All reaches</source>
        <translation>Todos los tramos</translation>
    </message>
    <message>
        <source>Long section %1. Lengths 1:%2, heights 1:%3</source>
        <translation>Perfil longitudinal %1. Horizontal 1:%2, vertical 1:%3</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Terreno</translation>
    </message>
    <message>
        <source>Chainage</source>
        <translation>Distancia al origen</translation>
    </message>
    <message>
        <source>The column “%1” was not read.</source>
        <translation>La columna «%1» no se ha leído.</translation>
    </message>
    <message>
        <source>The line has no reaches yet.</source>
        <translation>El trazado aún no tiene tramos.</translation>
    </message>
    <message>
        <source>Sewer with manholes</source>
        <translation>Colector con pozos</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Cotas</translation>
    </message>
    <message>
        <source>The manhole %1 has two ground levels, %2 and %3.</source>
        <translation>El pozo %1 tiene dos cotas de terreno, %2 y %3.</translation>
    </message>
    <message>
        <source>The manhole %1 has no ground level. Give it, or give %2.</source>
        <translation>El pozo %1 no tiene cota de terreno. Indíquela, o indique %2.</translation>
    </message>
    <message>
        <source>The flow from %1 is not known, because that reach has an error.</source>
        <translation>No se conoce el caudal de %1, porque ese tramo tiene un error.</translation>
    </message>
    <message>
        <source>The calculated flow is less than that of an upstream reach, so the upstream flow is used.</source>
        <translation>Sus sumas dan menos de lo que lleva un tramo aguas arriba, así que toma el caudal de ese tramo.</translation>
    </message>
    <message>
        <source>An upstream reach carries more than the given flow: %1.</source>
        <translation>Un tramo aguas arriba lleva más de lo indicado aquí: %1.</translation>
    </message>
    <message>
        <source>An upstream reach has no result.</source>
        <translation>Un tramo entrante no tiene resultado.</translation>
    </message>
    <message>
        <source>A line has at most %1 reaches.</source>
        <translation>Un trazado tiene como máximo %1 tramos.</translation>
    </message>
    <message>
        <source>The flow that enters at the upstream manhole. It is passed on without a peak factor.</source>
        <translation>Lo que entra en el pozo de arriba. Se transmite tal cual.</translation>
    </message>
    <message>
        <source>The amount that enters at the upstream manhole. It is summed along the line.</source>
        <translation>Lo que se añade en el pozo de arriba. Se acumula aguas abajo.</translation>
    </message>
    <message>
        <source>The total flow of the reach. It replaces the calculated flow.</source>
        <translation>El caudal total del tramo, en lugar de las sumas.</translation>
    </message>
    <message>
        <source>From the ground to the inside of the crown.</source>
        <translation>Del terreno a la clave interior.</translation>
    </message>
    <message>
        <source>From the ground to the invert.</source>
        <translation>Del terreno a la solera.</translation>
    </message>
    <message>
        <source>Crowns</source>
        <translation>Claves</translation>
    </message>
    <message>
        <source>Inverts</source>
        <translation>Soleras</translation>
    </message>
    <message>
        <source>Water levels</source>
        <translation>Láminas de agua</translation>
    </message>
    <message>
        <source>If this is empty, the outfall is free.</source>
        <translation>Si se deja vacío, el vertido es libre.</translation>
    </message>
    <message>
        <source>The share of the velocity head that is lost in each manhole.</source>
        <translation>La parte de la altura de velocidad que se pierde en cada pozo.</translation>
    </message>
    <message>
        <source>More than one reach leaves the manhole %1: to %2. A line cannot split.</source>
        <translation>Del pozo %1 sale más de un tramo: hacia %2. Un trazado no puede bifurcarse.</translation>
    </message>
    <message>
        <source>The reaches run in a loop: %1.</source>
        <translation>Los tramos forman un anillo: %1.</translation>
    </message>
    <message>
        <source>Give the name of the manhole.</source>
        <translation>Indique el nombre del pozo.</translation>
    </message>
    <message>
        <source>The line ends at more than one manhole: %1.</source>
        <translation>El trazado termina en más de un pozo: %1.</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Recubrimiento</translation>
    </message>
    <message>
        <source>good practice</source>
        <translation>buena práctica</translation>
    </message>
    <message>
        <source>Lay the pipe lower.</source>
        <translation>Coloque el tubo más bajo.</translation>
    </message>
    <message>
        <source>Allow a flatter slope or less cover, or add a pump.</source>
        <translation>Admita menos pendiente o menos recubrimiento, o bombee.</translation>
    </message>
    <message>
        <source>No smaller than upstream</source>
        <translation>No menor que el tubo anterior</translation>
    </message>
    <message>
        <source>No step up in the manhole</source>
        <translation>Sin escalón de subida en el pozo</translation>
    </message>
    <message>
        <source>The pipe has no fall, so it never drains.</source>
        <translation>El tubo no desciende, así que nunca se vacía.</translation>
    </message>
    <message>
        <source>Without a fall there is no normal depth to check.</source>
        <translation>Sin pendiente no hay calado normal que comprobar.</translation>
    </message>
    <message>
        <source>No flooding</source>
        <translation>Agua bajo el terreno</translation>
    </message>
    <message>
        <source>water levels along the line</source>
        <translation>lámina de agua del trazado</translation>
    </message>
    <message>
        <source>A downstream reach has no result.</source>
        <translation>Un tramo aguas abajo no tiene resultado.</translation>
    </message>
    <message>
        <source>Upstream ground level</source>
        <translation>Cota de terreno inicial</translation>
    </message>
    <message>
        <source>Downstream ground level</source>
        <translation>Cota de terreno final</translation>
    </message>
    <message>
        <source>Inflow</source>
        <translation>Aporte</translation>
    </message>
    <message>
        <source>Minimum cover</source>
        <translation>Recubrimiento mínimo</translation>
    </message>
    <message>
        <source>Maximum depth</source>
        <translation>Profundidad máxima</translation>
    </message>
    <message>
        <source>Pipe alignment at manholes</source>
        <translation>Enlace por</translation>
    </message>
    <message>
        <source>Water level at the outfall</source>
        <translation>Nivel de agua en el vertido</translation>
    </message>
    <message>
        <source>Manhole loss coefficient</source>
        <translation>Coeficiente de pérdida en pozo</translation>
    </message>
    <message>
        <source>Upstream cover</source>
        <translation>Recubrimiento inicial</translation>
    </message>
    <message>
        <source>Downstream cover</source>
        <translation>Recubrimiento final</translation>
    </message>
    <message>
        <source>Upstream drop</source>
        <translation>Caída inicial</translation>
    </message>
    <message>
        <source>Flow time</source>
        <translation>Tiempo de recorrido</translation>
    </message>
    <message>
        <source>Upstream water level</source>
        <translation>Nivel de agua inicial</translation>
    </message>
    <message>
        <source>Downstream water level</source>
        <translation>Nivel de agua final</translation>
    </message>
    <message>
        <source>Water level in the manhole</source>
        <translation>Nivel de agua en el pozo</translation>
    </message>
    <message>
        <source>One of the ground levels is wrong.</source>
        <translation>Una de las cotas de terreno es errónea.</translation>
    </message>
    <message>
        <source>If a name is mistyped, a flow is missing downstream.</source>
        <translation>Si un nombre está mal escrito, falta un caudal aguas abajo.</translation>
    </message>
    <message>
        <source>The given flow may be too small.</source>
        <translation>El caudal indicado puede ser demasiado pequeño.</translation>
    </message>
    <message>
        <source>Link to the other reaches</source>
        <translation>Enlace con los demás tramos</translation>
    </message>
    <message>
        <source>This view needs a pipe that falls.</source>
        <translation>Esta vista necesita un tubo con pendiente.</translation>
    </message>
    <message>
        <source>Checks, each where it is closest to its limit</source>
        <translation>Comprobaciones, cada una en el tramo más desfavorable</translation>
    </message>
    <message>
        <source>Ground, upper</source>
        <translation>Terreno inicial</translation>
    </message>
    <message>
        <source>Ground, lower</source>
        <translation>Terreno final</translation>
    </message>
    <message>
        <source>Invert, upper</source>
        <translation>Solera inicial</translation>
    </message>
    <message>
        <source>Invert, lower</source>
        <translation>Solera final</translation>
    </message>
    <message>
        <source>Give one number: how far the bank runs sideways for a rise of 1.</source>
        <translation>Indique un solo número: el avance horizontal del talud por unidad de altura.</translation>
    </message>
    <message>
        <source>The water at the outfall stands above the ground at %1.</source>
        <translation>El agua en el vertido está por encima del terreno en %1.</translation>
    </message>
    <message>
        <source>Rules that were made for pipes do not apply to an open channel. Give your own limits, and the roughness of its lining: earth and grass are far rougher than a pipe.</source>
        <translation>Las normas hechas para tuberías no se aplican a un canal abierto. Indique sus propios límites y la rugosidad de su revestimiento: la tierra y la hierba son mucho más rugosas que un tubo.</translation>
    </message>
    <message>
        <source>Cover, upper</source>
        <translation>Recubr. inicial</translation>
    </message>
    <message>
        <source>Cover, lower</source>
        <translation>Recubr. final</translation>
    </message>
    <message>
        <source>The flow includes rain, but the sewer system is set to foul.</source>
        <translation>El caudal incluye lluvia, pero la red figura como sanitaria.</translation>
    </message>
    <message>
        <source>Pumps and energy</source>
        <translation>Bombas y energía</translation>
    </message>
    <message>
        <source>“%1” is not a distance with its level, such as 400 m: 320 m.</source>
        <translation>«%1» no es una distancia con su cota, como 400 m: 320 m.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s)</source>
        <translation>
            <numerusform>%n punto</numerusform>
            <numerusform>%n puntos</numerusform>
        </translation>
    </message>
    <message>
        <source>At %1, lay the pipe at %2 or lower.</source>
        <translation>A %1, tienda el tubo a la cota %2 o más abajo.</translation>
    </message>
    <message>
        <source>Put air valves on the summits, and pump over them.</source>
        <translation>Ponga ventosas en los puntos altos y bombee por encima de ellos.</translation>
    </message>
    <message>
        <source>%1 Or: %2</source>
        <comment>two pieces of advice</comment>
        <translation>%1 O bien: %2</translation>
    </message>
    <message>
        <source>Profile and local losses</source>
        <translation>Perfil y pérdidas localizadas</translation>
    </message>
    <message>
        <source>Water hammer</source>
        <translation>Golpe de ariete</translation>
    </message>
    <message>
        <source>The water level, or the head, to reach at the outlet.</source>
        <translation>El nivel del agua, o la cota piezométrica, que hay que alcanzar en la salida.</translation>
    </message>
    <message>
        <source>The water level at the inlet, on the datum of the profile.</source>
        <translation>El nivel del agua en la entrada, con la referencia del perfil.</translation>
    </message>
    <message>
        <source>Distances along the pipe with its levels, as in 0 m: 298 m; 400 m: 320 m; 2 km: 318 m. The last distance is the length.</source>
        <translation>Distancias a lo largo del tubo con sus cotas, como 0 m: 298 m; 400 m: 320 m; 2 km: 318 m. La última distancia es la longitud.</translation>
    </message>
    <message>
        <source>With air valves, the water has to be lifted over every summit.</source>
        <translation>Con ventosas, hay que elevar el agua por encima de cada punto alto.</translation>
    </message>
    <message>
        <source>The pressure head that is required at the high point, or everywhere on the profile.</source>
        <translation>Lo que debe quedar en el punto alto, o en todo el perfil.</translation>
    </message>
    <message>
        <source>Identical pumps that run in parallel, each with the given curve.</source>
        <translation>Bombas iguales que funcionan a la vez, cada una con la curva dada.</translation>
    </message>
    <message>
        <source>As a share of the speed that the curve is for.</source>
        <translation>Como fracción de la velocidad a la que corresponde la curva.</translation>
    </message>
    <message>
        <source>Give at least two points: the inlet and the outlet.</source>
        <translation>Indique al menos dos puntos: la entrada y la salida.</translation>
    </message>
    <message>
        <source>The first point is the inlet, so its distance has to be 0.</source>
        <translation>El primer punto es la entrada, así que su distancia debe ser 0.</translation>
    </message>
    <message>
        <source>It contradicts the profile, which ends at %1.</source>
        <translation>Contradice el perfil, que termina a %1.</translation>
    </message>
    <message>
        <source>Full, as a siphon</source>
        <translation>Llenos, en sifón</translation>
    </message>
    <message>
        <source>With air valves</source>
        <translation>Con ventosas</translation>
    </message>
    <message>
        <source>The pump runs faster than the speed of its curve. Ask the manufacturer whether the pump and its motor allow this.</source>
        <translation>La bomba gira más rápido que en su curva. Consulte si ella y su motor lo admiten.</translation>
    </message>
    <message>
        <source>Before %1, the level changes by more than the length of the pipe. Distances run along the pipe; check their unit.</source>
        <translation>Antes de %1, la cota cambia más que la longitud del tubo. Las distancias van a lo largo del tubo; revise su unidad.</translation>
    </message>
    <message>
        <source>The air valves are open, and the pipe runs part full: %1.</source>
        <translation>Las ventosas están abiertas y el tubo va parcialmente lleno: %1.</translation>
    </message>
    <message>
        <source>Gravity cannot carry the water over the summit. A pump with %1 is needed.</source>
        <translation>El desnivel no lleva el agua por encima del punto alto. Hace falta una bomba de %1.</translation>
    </message>
    <message>
        <source>At %2, the hydraulic grade line is %1 below the pipe. Air will collect there, and the water column may separate.</source>
        <translation>A %2, la línea piezométrica queda %1 por debajo del tubo. Allí se acumulará aire y la columna de agua puede separarse.</translation>
    </message>
    <message>
        <source>Summits, for air valves: %1.</source>
        <translation>Puntos altos, para ventosas: %1.</translation>
    </message>
    <message>
        <source>Low points, for washouts: %1.</source>
        <translation>Puntos bajos, para desagües: %1.</translation>
    </message>
    <message>
        <source>It needs %1, or %2.</source>
        <translation>Hace falta %1, o %2.</translation>
    </message>
    <message>
        <source>No speed from %1 to %2 gives this flow.</source>
        <translation>Ninguna velocidad de giro entre %1 y %2 da este caudal.</translation>
    </message>
    <message>
        <source>The pump does not run steadily at this flow: its curve rises here.</source>
        <translation>La bomba no funciona de forma estable con este caudal: su curva sube aquí.</translation>
    </message>
    <message>
        <source>Height of the summit</source>
        <translation>Altura del punto alto determinante</translation>
    </message>
    <message>
        <source>Height of the lowest point</source>
        <translation>Altura del punto más bajo</translation>
    </message>
    <message>
        <source>From the given curve, with its flows times the number of pumps and their speed, and its heads times the square of the speed.</source>
        <translation>De la curva dada, con sus caudales por el número de bombas y su velocidad, y sus alturas por el cuadrado de la velocidad.</translation>
    </message>
    <message>
        <source>Above the source, at %1. It needs more head than the outlet.</source>
        <translation>Sobre el origen, a %1. Necesita más altura que la salida.</translation>
    </message>
    <message>
        <source>Its level at %1, where the pressure is lowest.</source>
        <translation>Su cota a %1, donde la presión es mínima.</translation>
    </message>
    <message>
        <source>Its air valve is open.</source>
        <translation>Su ventosa está abierta.</translation>
    </message>
    <message>
        <source>Above the source.</source>
        <translation>Sobre el origen.</translation>
    </message>
    <message>
        <source>Profile</source>
        <comment>of a route</comment>
        <translation>Perfil longitudinal</translation>
    </message>
    <message>
        <source>Level of the pipe</source>
        <translation>Cota del tubo</translation>
    </message>
    <message>
        <source>Source level</source>
        <translation>Nivel de origen</translation>
    </message>
    <message>
        <source>Delivery level</source>
        <translation>Nivel de entrega</translation>
    </message>
    <message>
        <source>Summits</source>
        <translation>Puntos altos</translation>
    </message>
    <message>
        <source>Minimum steady head</source>
        <translation>Presión mínima en marcha</translation>
    </message>
    <message>
        <source>Distance to the minimum head</source>
        <translation>Distancia a la presión mínima</translation>
    </message>
    <message>
        <source>Maximum steady head</source>
        <translation>Presión máxima en marcha</translation>
    </message>
    <message>
        <source>Duty pumps in parallel</source>
        <translation>Bombas en paralelo</translation>
    </message>
    <message>
        <source>Pump speed</source>
        <translation>Velocidad de giro</translation>
    </message>
    <message>
        <source>Flow per pump</source>
        <translation>Caudal por bomba</translation>
    </message>
    <message>
        <source>Shaft power per pump</source>
        <translation>Potencia en el eje por bomba</translation>
    </message>
    <message>
        <source>Hydraulic energy per volume</source>
        <translation>Energía hidráulica por volumen</translation>
    </message>
    <message>
        <source>Shaft energy per volume</source>
        <translation>Energía en el eje por volumen</translation>
    </message>
    <message>
        <source>It must be a whole number.</source>
        <translation>Debe ser un número entero.</translation>
    </message>
    <message>
        <source>The profile may be wrong.</source>
        <translation>El perfil puede ser erróneo.</translation>
    </message>
    <message>
        <source>The source level may be wrong.</source>
        <translation>El nivel de origen puede ser erróneo.</translation>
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
            <numerusform>%n bomba</numerusform>
            <numerusform>%n bombas</numerusform>
        </translation>
    </message>
    <message>
        <source>One pump</source>
        <translation>Una bomba</translation>
    </message>
    <message>
        <source>One pump at %1</source>
        <translation>Una bomba al %1</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>Summit</source>
        <translation>Punto alto</translation>
    </message>
    <message>
        <source>Low point</source>
        <translation>Punto bajo</translation>
    </message>
    <message>
        <source>Part full</source>
        <translation>Parcialmente lleno</translation>
    </message>
    <message>
        <source>All local losses are taken just behind the inlet, which is the safe side.</source>
        <translation>Todas las pérdidas localizadas se sitúan justo tras la entrada, del lado de la seguridad.</translation>
    </message>
    <message>
        <source>Rating, %1</source>
        <translation>Presión nominal, %1</translation>
    </message>
    <message>
        <source>As designed</source>
        <translation>Según el diseño</translation>
    </message>
    <message>
        <source>The pipe starts %1 above the water that it draws from. Check the source level.</source>
        <translation>El tubo empieza %1 por encima del agua que lo alimenta. Revise el nivel de origen.</translation>
    </message>
    <message>
        <source>An open air valve leaves no pressure. Raise the delivery level.</source>
        <translation>Una ventosa abierta no deja presión. Suba el nivel de entrega.</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>Simulando…</translation>
    </message>
    <message>
        <source>Close the valve in %1, and give the pump a vessel with %2 of air.</source>
        <translation>Cierre la válvula en %1 y ponga en la bomba un calderín con %2 de aire.</translation>
    </message>
    <message>
        <source>Close the valve in %1.</source>
        <translation>Cierre la válvula en %1.</translation>
    </message>
    <message>
        <source>Give the pump a vessel with %1 of air.</source>
        <translation>Ponga en la bomba un calderín con %1 de aire.</translation>
    </message>
    <message>
        <source>Neither a slower closure nor an air vessel is enough. Take a stronger or larger pipe, or lower its summits.</source>
        <translation>No basta un cierre más lento ni un calderín. Tome un tubo más resistente o mayor, o baje sus puntos altos.</translation>
    </message>
    <message>
        <source>Protect the main against the surge, or take another pipe.</source>
        <translation>Proteja la conducción contra el golpe de ariete, o tome otro tubo.</translation>
    </message>
    <message>
        <source>Minimum pressure with surge</source>
        <translation>Presión mínima con golpe de ariete</translation>
    </message>
    <message>
        <source>vapour pressure</source>
        <translation>presión de vapor</translation>
    </message>
    <message>
        <source>The time in which the pump’s flow falls linearly to zero. With a vessel, the pump stops at once.</source>
        <translation>En él, el caudal de la bomba baja uniformemente hasta cero. Con calderín, la bomba se para al instante.</translation>
    </message>
    <message>
        <source>The air volume of a vessel at the pump, in steady flow.</source>
        <translation>El aire de un calderín junto a la bomba, en régimen permanente.</translation>
    </message>
    <message>
        <source>ζ of the flow that returns into the vessel, at the velocity in the main.</source>
        <translation>ζ del caudal que vuelve al calderín, referido a la velocidad en la conducción.</translation>
    </message>
    <message>
        <source>Give it to simulate a valve that closes at the outlet; 0 is a sudden stop.</source>
        <translation>Indíquelo para simular una válvula que cierra en la salida; 0 es un cierre brusco.</translation>
    </message>
    <message>
        <source>A gate valve cuts the flow only at the end of its stroke.</source>
        <translation>Una válvula de compuerta solo corta el caudal al final de su carrera.</translation>
    </message>
    <message>
        <source>Water boils at −10 m. Thin pipes and drinking water may need more.</source>
        <translation>El agua hierve a −10 m. Los tubos delgados y el agua potable pueden exigir más.</translation>
    </message>
    <message>
        <source>The surge needs this, and the pipe’s series does not give it.</source>
        <translation>El golpe de ariete lo necesita, y la serie del tubo no lo da.</translation>
    </message>
    <message>
        <source>Simulate it</source>
        <translation>Simular</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Omitir</translation>
    </message>
    <message>
        <source>It is checked only until column separation.</source>
        <translation>Solo se cumple hasta que la columna se separa.</translation>
    </message>
    <message>
        <source>It is simulated with %1.</source>
        <translation>Se simula con %1.</translation>
    </message>
    <message>
        <source>An air vessel is sized for the pump trip, so that cannot be left out.</source>
        <translation>El calderín se dimensiona para la parada de la bomba, así que no puede omitirse.</translation>
    </message>
    <message>
        <source>No value protects this main. Take a stronger or larger pipe, or lower its summits.</source>
        <translation>Ningún valor protege esta conducción. Tome un tubo más resistente o mayor, o baje sus puntos altos.</translation>
    </message>
    <message>
        <source>This main loses too much head for its surge to be simulated.</source>
        <translation>Esta conducción pierde demasiada carga para simular su golpe de ariete.</translation>
    </message>
    <message>
        <source>The event is too long to simulate, since a wave crosses this main in %1. Check the unit, or take less.</source>
        <translation>El suceso es demasiado largo para simularlo, pues una onda recorre esta conducción en %1. Revise la unidad, o tome menos.</translation>
    </message>
    <message>
        <source>Area falls evenly</source>
        <translation>Área con descenso lineal</translation>
    </message>
    <message>
        <source>Flow falls evenly</source>
        <translation>Caudal con descenso lineal</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), against the running pump.</source>
        <translation>La salida se cierra en %1 (%2), con la bomba en marcha.</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), while the inlet keeps its head.</source>
        <translation>La salida se cierra en %1 (%2), con carga constante en la entrada.</translation>
    </message>
    <message>
        <source>The pump’s flow falls linearly to zero in %1, behind a check valve.</source>
        <translation>El caudal de la bomba baja uniformemente a cero en %1, tras una válvula de retención.</translation>
    </message>
    <message>
        <source>The pump stops at once, behind a check valve.</source>
        <translation>La bomba se para al instante, tras una válvula de retención.</translation>
    </message>
    <message>
        <source>A main that runs part full cannot be simulated.</source>
        <translation>No se puede simular una conducción parcialmente llena.</translation>
    </message>
    <message>
        <source>The water column separates at %1, %2 after the valve starts to close. The simulation stops there.</source>
        <translation>La columna de agua se separa a %1, %2 después de empezar el cierre. La simulación se detiene ahí.</translation>
    </message>
    <message>
        <source>The water column separates at %1, %2 after the pump trips. The simulation stops there.</source>
        <translation>La columna de agua se separa a %1, %2 después de la parada de la bomba. La simulación se detiene ahí.</translation>
    </message>
    <message>
        <source>The peak when the columns rejoin is not simulated, and may be far higher.</source>
        <translation>El pico al volver a unirse la columna no se simula, y puede ser mucho mayor.</translation>
    </message>
    <message>
        <source>The air valves would let air in, which is not simulated.</source>
        <translation>Las ventosas dejarían entrar aire, lo que no se simula.</translation>
    </message>
    <message>
        <source>The extremes still change with finer cells, so they are uncertain.</source>
        <translation>Los extremos aún cambian con celdas más finas, así que son inciertos.</translation>
    </message>
    <message>
        <source>The surge is that of a straight pipe between the two water levels.</source>
        <translation>El golpe de ariete es el de un tubo recto entre los dos niveles de agua.</translation>
    </message>
    <message>
        <source>At %1, by the method of characteristics with %2 cells over %3.</source>
        <translation>A %1, por el método de las características con %2 celdas durante %3.</translation>
    </message>
    <message>
        <source>The minimum value with which the simulation passes.</source>
        <translation>El menor valor con el que la simulación cumple.</translation>
    </message>
    <message>
        <source>Surge by formula</source>
        <translation>Sobrepresión por fórmula</translation>
    </message>
    <message>
        <source>Valve</source>
        <translation>Válvula</translation>
    </message>
    <message>
        <source>Pump trip</source>
        <translation>Parada de la bomba</translation>
    </message>
    <message>
        <source>Run-down time</source>
        <translation>Tiempo de parada</translation>
    </message>
    <message>
        <source>Initial air volume</source>
        <translation>Aire en el calderín</translation>
    </message>
    <message>
        <source>Minimum allowed surge head</source>
        <translation>Presión transitoria admisible</translation>
    </message>
    <message>
        <source>Distance to the maximum surge head</source>
        <translation>Distancia a la presión transitoria máxima</translation>
    </message>
    <message>
        <source>Distance to the minimum surge head</source>
        <translation>Distancia a la presión transitoria mínima</translation>
    </message>
    <message>
        <source>Maximum air volume</source>
        <translation>Volumen máximo de aire</translation>
    </message>
    <message>
        <source>Time to column separation</source>
        <translation>Tiempo hasta la separación</translation>
    </message>
    <message>
        <source>The steady main as an input file for EPANET (calc)</source>
        <translation>La conducción en régimen permanente como archivo de entrada de EPANET (calc)</translation>
    </message>
    <message>
        <source>EPANET needs a value above zero for this.</source>
        <translation>EPANET necesita aquí un valor mayor que cero.</translation>
    </message>
    <message>
        <source>Why a slow valve can still hammer</source>
        <translation>Por qué una válvula lenta también golpea</translation>
    </message>
    <message>
        <source>This valve shuts in half a second, and the head rises by about 85 m. You shut it four times as slowly. How much is left of the rise?</source>
        <translation>Esta válvula cierra en medio segundo y la carga sube unos 85 m. La cierra cuatro veces más despacio. ¿Cuánto queda de la subida?</translation>
    </message>
    <message>
        <source>A quarter</source>
        <translation>Un cuarto</translation>
    </message>
    <message>
        <source>A half</source>
        <translation>La mitad</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Play the wave, and see how long it takes to come back. Then type a closure time of 2 s.</source>
        <translation>Reproduzca la onda y vea cuánto tarda en volver. Luego escriba un tiempo de cierre de 2 s.</translation>
    </message>
    <message>
        <source>Relief comes only when the wave is back from the reservoir, after 2.5 s. Until then every bit of velocity that the valve stops becomes head: a·v/g, Joukowsky’s rise.</source>
        <translation>El alivio solo llega cuando la onda vuelve del depósito, a los 2,5 s. Hasta entonces, toda la velocidad que frena la válvula se convierte en carga: a·v/g, la sobrepresión de Joukowsky.</translation>
    </message>
    <message>
        <source>For 20 s, Michaud’s formula gives an eighth of that rise. How much does this gate valve really give?</source>
        <translation>Para 20 s, la fórmula de Michaud da un octavo de esa subida. ¿Cuánto da en realidad esta compuerta?</translation>
    </message>
    <message>
        <source>An eighth</source>
        <translation>Un octavo</translation>
    </message>
    <message>
        <source>Type a closure time of 20 s, and see when the head starts to rise.</source>
        <translation>Escriba un tiempo de cierre de 20 s y vea cuándo empieza a subir la carga.</translation>
    </message>
    <message>
        <source>The formula assumes that the flow falls evenly. A gate hardly slows the water until it is nearly shut, and then stops it within the last second or two. That is still a sudden closure.</source>
        <translation>La fórmula supone que el caudal baja uniformemente. Una compuerta apenas frena el agua hasta estar casi cerrada, y luego la detiene en uno o dos segundos. Sigue siendo un cierre brusco.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simulado</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Valve closure</source>
        <translation>Cierre de válvula</translation>
    </message>
    <message>
        <source>Vapour line</source>
        <translation>Línea de vapor</translation>
    </message>
    <message>
        <source>Column separation</source>
        <translation>La columna se separa</translation>
    </message>
    <message>
        <source>Steady flow</source>
        <translation>Régimen permanente</translation>
    </message>
    <message>
        <source>Choose an event, to see the maximum and minimum head along the main.</source>
        <translation>Elija qué ocurre para ver la carga máxima y la mínima a lo largo de la conducción.</translation>
    </message>
    <message>
        <source>Trip the pump</source>
        <translation>Parar la bomba</translation>
    </message>
    <message>
        <source>Close the outlet</source>
        <translation>Cerrar la salida</translation>
    </message>
    <message>
        <source>At the maximum head</source>
        <translation>En la presión máxima</translation>
    </message>
    <message>
        <source>At the minimum head</source>
        <translation>En la presión mínima</translation>
    </message>
    <message>
        <source>At the inlet</source>
        <translation>En la entrada</translation>
    </message>
    <message>
        <source>Halfway</source>
        <translation>A medio camino</translation>
    </message>
    <message>
        <source>At the outlet</source>
        <translation>En la salida</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Suceso</translation>
    </message>
    <message>
        <source>By the method of characteristics (Wylie and Streeter 1993), for one pipe with one wave speed. The steady losses are spread evenly as friction. The envelope covers all simulated events.</source>
        <translation>Por el método de las características (Wylie y Streeter 1993), para un tubo con una sola celeridad. Las pérdidas permanentes se reparten uniformemente como fricción. La envolvente abarca todos los sucesos simulados.</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <comment>an event and a distance</comment>
        <translation>%1, a %2</translation>
    </message>
    <message>
        <source>The losses of the gate valve are Weisbach’s, from memory and unconfirmed.</source>
        <translation>Las pérdidas de la compuerta son las de Weisbach, de memoria y sin confirmar.</translation>
    </message>
    <message>
        <source>atmospheric pressure</source>
        <translation>presión atmosférica</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>A power failure. If this is automatic, it is simulated once a closure time, a run-down time or a vessel is given.</source>
        <translation>Falla la corriente. En automático, se simula en cuanto se da un tiempo de cierre, un tiempo de parada o un calderín.</translation>
    </message>
    <message>
        <source>The pump stops at once, and a vessel with %1 of air takes over. The vessel has to be larger than %2, with a reserve of water.</source>
        <translation>La bomba se para al instante y actúa un calderín con %1 de aire. El calderín debe ser mayor de %2, con una reserva de agua.</translation>
    </message>
    <message>
        <source>Vessel’s inflow loss ζ</source>
        <translation>Pérdida de entrada al calderín ζ</translation>
    </message>
    <message>
        <source>Maximum head with surge</source>
        <translation>Presión transitoria máxima</translation>
    </message>
    <message>
        <source>Minimum head with surge</source>
        <translation>Presión transitoria mínima</translation>
    </message>
    <message>
        <source>Simulated rise</source>
        <translation>Sobrepresión simulada</translation>
    </message>
    <message>
        <source>Envelope until column separation</source>
        <translation>Envolvente hasta la separación</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Envolvente</translation>
    </message>
    <message>
        <source>The series has no wall thickness, so that of class K9 is used: %1.</source>
        <translation>La serie no tiene espesor, así que se pondrá el de la clase K9: %1.</translation>
    </message>
    <message>
        <source>Not modelled: cavities, air valves, the pump’s inertia, flow through the stopped pump, a slamming check valve, and the creep of plastic.</source>
        <translation>No se modelan: cavidades, ventosas, la inercia de la bomba, el paso por la bomba parada, el clapetazo ni la fluencia del plástico.</translation>
    </message>
    <message>
        <source>The vessel’s water stands at the first level of the route. Its air is polytropic with the exponent 1.2, and the atmosphere is 10.33 m.</source>
        <translation>El agua del calderín está a la primera cota del trazado. Su aire es politrópico con exponente 1,2, y la atmósfera vale 10,33 m.</translation>
    </message>
    <message>
        <source>Any pump can lose its power. Simulate this under %1.</source>
        <translation>Toda bomba puede quedarse sin corriente. Active su simulación en %1.</translation>
    </message>
    <message>
        <source>If the outlet has a valve, it needs %1.</source>
        <translation>Si la salida tiene una válvula, hace falta %1.</translation>
    </message>
    <message>
        <source>A pump’s head rises as the valve closes, so it needs %1.</source>
        <translation>La altura de una bomba aumenta al cerrarse la válvula, así que hace falta %1.</translation>
    </message>
    <message>
        <source>A pipe for gravity flow has no pressure rating.</source>
        <translation>Un tubo para lámina libre no la tiene.</translation>
    </message>
    <message>
        <source>For this flow of %2, take %1.</source>
        <translation>Para este caudal de %2, tome %1.</translation>
    </message>
    <message>
        <source>This may be an input, or a result of an earlier run. Remove the columns of that run’s results.</source>
        <translation>Puede ser un dato o el resultado de un cálculo anterior. Elimine las columnas de resultados de ese cálculo.</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), against the running pump and its vessel.</source>
        <translation>La salida se cierra en %1 (%2), con la bomba en marcha y su calderín.</translation>
    </message>
    <message>
        <source>The surge draws a vacuum of %1. Limit it with %2, since it can buckle a thin pipe or let dirt in.</source>
        <translation>El golpe de ariete crea una depresión de %1, que puede colapsar un tubo delgado o aspirar suciedad. Limítela con %2.</translation>
    </message>
    <message>
        <source>%1 The pressure head stays between %2 and %3.</source>
        <translation>%1 La altura de presión queda entre %2 y %3.</translation>
    </message>
    <message>
        <source>A slower closure is not always gentler, so also try the time that the valve really takes.</source>
        <translation>Un cierre más lento no siempre es más suave; pruebe también el tiempo real de la válvula.</translation>
    </message>
    <message>
        <source>The units of all columns that have none, such as m;mm;l/s;‰ (batch, line)</source>
        <translation>Las unidades de todas las columnas que no tienen, como m;mm;l/s;‰ (batch, line)</translation>
    </message>
    <message>
        <source>A table of the manholes, with their levels, positions and inflows (line)</source>
        <translation>Una tabla de los pozos, con sus cotas, posiciones y aportes (line)</translation>
    </message>
    <message>
        <source>The sheet of a workbook that holds the manholes, or none (line)</source>
        <translation>La hoja del libro que contiene los pozos, o none (line)</translation>
    </message>
    <message>
        <source>A field for all rows that have none of their own (batch, line)</source>
        <translation>Un campo para todas las filas sin valor propio (batch, line)</translation>
    </message>
    <message>
        <source>%1 A project cannot keep this remark. Correct the list, or give --waive %2.</source>
        <translation>%1 Un proyecto no puede guardar esta observación. Corrija la lista o indique --waive %2.</translation>
    </message>
    <message>
        <source>The manholes are read from the sheet “%1”. With --manhole-sheet you can choose another, or none.</source>
        <translation>Los pozos se leen de la hoja «%1». Con --manhole-sheet puede elegir otra, o none.</translation>
    </message>
    <message>
        <source>“%1” cannot be used here. Give units between semicolons, as in m;mm;l/s;‰. Lengths and levels take m or ft, and sizes take mm or in.</source>
        <translation>«%1» no se puede usar aquí. Separe las unidades con punto y coma, como en m;mm;l/s;‰. Las longitudes y cotas admiten m o ft, y los diámetros mm o in.</translation>
    </message>
    <message>
        <source>In the table of manholes: %1</source>
        <translation>En la tabla de pozos: %1</translation>
    </message>
    <message>
        <source>These columns of the series were not read: %1. A column needs a known heading, with its unit.</source>
        <translation>Estas columnas de la serie no se han leído: %1. Una columna necesita un encabezado conocido, con su unidad.</translation>
    </message>
    <message>
        <source>The sum in the list is greater, so a load may be missing.</source>
        <translation>La suma de la lista es mayor, así que puede faltar un aporte.</translation>
    </message>
    <message>
        <source>This is less than the %1 of the upstream reaches.</source>
        <translation>Es menos que los %1 de los tramos de aguas arriba.</translation>
    </message>
    <message>
        <source>The column %1, with the names of the manholes, is missing.</source>
        <translation>Falta la columna %1, con los nombres de los pozos.</translation>
    </message>
    <message>
        <source>%1 is not used in the row of %2, since no reach leaves it.</source>
        <translation>%1 no se usa en la fila de %2, porque de allí no sale ningún tramo.</translation>
    </message>
    <message>
        <source>The values of a pipe must be in the row of its upstream manhole.</source>
        <translation>Los valores de un tubo deben estar en la fila de su pozo inicial.</translation>
    </message>
    <message>
        <source>The chainage turns back after %1. For a line with branches, add the column %2.</source>
        <translation>La distancia al origen retrocede después de %1. Para un colector con ramales, añada la columna %2.</translation>
    </message>
    <message>
        <source>The rows are read from the head down to the outfall, but the ground rises. If the list starts at the outfall, reverse its rows.</source>
        <translation>Las filas se leen desde la cabecera hasta la descarga, pero el terreno sube. Si la lista empieza en la descarga, invierta sus filas.</translation>
    </message>
    <message>
        <source>The inflow there is not counted in any reach.</source>
        <translation>Lo que entra allí no se cuenta en ningún tramo.</translation>
    </message>
    <message>
        <source>The two tables give the manhole %1 different positions.</source>
        <translation>Las dos tablas dan posiciones distintas al pozo %1.</translation>
    </message>
    <message>
        <source>%1 of the manhole %2 is not used, since its reaches have levels of their own.</source>
        <translation>%1 del pozo %2 no se usa, porque sus tramos tienen cotas propias.</translation>
    </message>
    <message>
        <source>The table of manholes also gives this for %1. Give it in one table only.</source>
        <translation>La tabla de pozos también lo da para %1. Indíquelo en una sola tabla.</translation>
    </message>
    <message>
        <source>No reach starts or ends at these manholes, so they are not used: %1</source>
        <translation>Ningún tramo empieza ni termina en estos pozos, así que no se usan: %1</translation>
    </message>
    <message>
        <source>The manhole %1 is listed twice.</source>
        <translation>El pozo %1 aparece dos veces.</translation>
    </message>
    <message>
        <source>The list has %1, which also needs %2. Add a column, or give it as an option.</source>
        <translation>La lista tiene %1, que necesita también %2. Añada una columna o indíquelo como opción.</translation>
    </message>
    <message>
        <source>The list has no lengths. Add them, or the chainages or coordinates of the manholes.</source>
        <translation>La lista no tiene longitudes. Añádalas, o bien las distancias al origen o las coordenadas de los pozos.</translation>
    </message>
    <message>
        <source>The list has no ground levels and no invert levels. Add them, or give a table of manholes with --manhole-list.</source>
        <translation>La lista no tiene cotas de terreno ni de solera. Añádalas, o indique una tabla de pozos con --manhole-list.</translation>
    </message>
    <message>
        <source>The manholes are %1 apart. The length of %2 was taken.</source>
        <translation>Los pozos distan %1. Se ha tomado la longitud de %2.</translation>
    </message>
    <message>
        <source>The manholes are only %1 apart. Their coordinates may be in degrees, which cannot be used.</source>
        <translation>Los pozos distan solo %1. Sus coordenadas pueden estar en grados, que no se pueden usar.</translation>
    </message>
    <message>
        <source>These columns have no unit: %1. Write the unit into each heading, or give the units once, as in --default-units &quot;%2&quot;.</source>
        <translation>Estas columnas no tienen unidad: %1. Escriba la unidad en cada encabezado, o indique las unidades una sola vez, como en --default-units &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Manhole</source>
        <translation>Pozo</translation>
    </message>
    <message>
        <source>Ground level</source>
        <translation>Cota de terreno</translation>
    </message>
    <message>
        <source>Invert level</source>
        <translation>Cota de solera</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Coordenada este</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Coordenada norte</translation>
    </message>
    <message>
        <source>Upstream easting</source>
        <translation>Coordenada este inicial</translation>
    </message>
    <message>
        <source>Upstream northing</source>
        <translation>Coordenada norte inicial</translation>
    </message>
    <message>
        <source>Upstream chainage</source>
        <translation>Distancia al origen inicial</translation>
    </message>
    <message>
        <source>Downstream easting</source>
        <translation>Coordenada este final</translation>
    </message>
    <message>
        <source>Downstream northing</source>
        <translation>Coordenada norte final</translation>
    </message>
    <message>
        <source>Downstream chainage</source>
        <translation>Distancia al origen final</translation>
    </message>
    <message>
        <source>Cumulative inflow</source>
        <translation>Aporte acumulado</translation>
    </message>
    <message>
        <source>Cumulative mean inflow</source>
        <translation>Aporte medio acumulado</translation>
    </message>
    <message>
        <source>Cumulative flow</source>
        <translation>Caudal acumulado</translation>
    </message>
    <message>
        <source>No row of the list uses it.</source>
        <translation>Ninguna fila de la lista lo usa.</translation>
    </message>
    <message>
        <source>The calculation has no such result to compare it with.</source>
        <translation>El cálculo no tiene un resultado con el que compararlo.</translation>
    </message>
    <message>
        <source>The column “%1” was not read, since its heading does not say which end of the reach it is for.</source>
        <translation>La columna «%1» no se ha leído, porque su encabezado no dice a qué extremo del tramo corresponde.</translation>
    </message>
    <message>
        <source>Row %1 of the sheet “%2” is hidden or filtered out, and was read.</source>
        <translation>La fila %1 de la hoja «%2» está oculta o filtrada, y se ha leído.</translation>
    </message>
    <message>
        <source>The column “%1” is hidden, and was read.</source>
        <translation>La columna «%1» está oculta, y se ha leído.</translation>
    </message>
    <message>
        <source>“%1” is a row of totals, so it is skipped.</source>
        <translation>«%1» suma otras filas, así que se omite.</translation>
    </message>
    <message>
        <source>These columns are not known: %1. Assign each with --column HEADING=FIELD, or use --ignore HEADING.</source>
        <translation>Estas columnas no se conocen: %1. Aclare cada una con --column ENCABEZADO=CAMPO o --ignore ENCABEZADO.</translation>
    </message>
    <message>
        <source>It is summed over the lengths of the reaches, and takes no peak factor.</source>
        <translation>Se suma a lo largo de los tramos, sin coeficiente de punta.</translation>
    </message>
    <message>
        <source>Rules for pipes do not apply to an open channel.</source>
        <translation>Las normas de tuberías no se aplican a un canal abierto.</translation>
    </message>
    <message>
        <source>It only guides the choice of a size whose slope is not given.</source>
        <translation>Solo orienta la elección de un diámetro cuya pendiente no está dada.</translation>
    </message>
    <message>
        <source>No other reach enters the upstream manhole.</source>
        <translation>Ningún otro tramo llega al pozo inicial.</translation>
    </message>
    <message>
        <source>It counts only for the last reach.</source>
        <translation>Solo cuenta para el último tramo.</translation>
    </message>
    <message>
        <source>Every row has a value of its own.</source>
        <translation>Cada fila tiene su propio valor.</translation>
    </message>
    <message>
        <source>This main needs no pump.</source>
        <translation>Esta conducción no necesita bomba.</translation>
    </message>
    <message>
        <source>No surge is simulated.</source>
        <translation>No se simula ningún golpe de ariete.</translation>
    </message>
    <message>
        <source>With a vessel, the pump is assumed to stop at once.</source>
        <translation>Con un calderín, la bomba se detiene al instante.</translation>
    </message>
    <message>
        <source>Infiltration per length</source>
        <translation>Infiltración por longitud</translation>
    </message>
    <message>
        <source>Mean inflow</source>
        <translation>Aporte medio</translation>
    </message>
    <message>
        <source>%1 is not used. %2</source>
        <translation>%1 no se usa. %2</translation>
    </message>
    <message>
        <source>A part of the load may be missing. Add it, or remove the input that is not used.</source>
        <translation>Puede faltar una parte de los aportes. Añádala, o quite el dato que no se usa.</translation>
    </message>
    <message>
        <source>It is used only together with %1.</source>
        <translation>Solo cuenta junto con %1.</translation>
    </message>
    <message>
        <source>%1 is given, and is used instead.</source>
        <translation>Se ha dado %1, que ocupa su lugar.</translation>
    </message>
    <message>
        <source>Unused input</source>
        <translation>Dato sin usar</translation>
    </message>
    <message>
        <source>This rule needs a population. For a mean inflow alone, choose another rule or give %1.</source>
        <translation>Esta regla necesita una población. Para un aporte medio solo, elija otra regla o indique %1.</translation>
    </message>
    <message>
        <source>It is added to the mean flow of the people, before the peak factor.</source>
        <translation>Se suma al caudal medio de los habitantes, antes del coeficiente de punta.</translation>
    </message>
    <message>
        <source>These design rules do not depend on it.</source>
        <translation>Estas normas de diseño no dependen de ello.</translation>
    </message>
    <message>
        <source>The roughness of this kind of sewer does not depend on it.</source>
        <translation>La rugosidad de este tipo de colector no depende de ello.</translation>
    </message>
    <message>
        <source>m³/s/m</source>
        <comment>unit</comment>
        <translation>m³/s/m</translation>
    </message>
    <message>
        <source>l/s/km</source>
        <comment>unit</comment>
        <translation>l/s/km</translation>
    </message>
    <message>
        <source>l/s/m</source>
        <comment>unit</comment>
        <translation>l/s/m</translation>
    </message>
    <message>
        <source>gpd/mi</source>
        <comment>unit</comment>
        <translation>gpd/mi</translation>
    </message>
    <message>
        <source>This kind of calculation has no file for other programs.</source>
        <translation>Este tipo de cálculo no tiene archivo para otros programas.</translation>
    </message>
    <message>
        <source>Give a name that ends in one of: %1.</source>
        <translation>Indique un nombre con una de estas extensiones: %1.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>Long section as DXF</source>
        <translation>Perfil longitudinal en DXF</translation>
    </message>
    <message>
        <source>Input file for SWMM</source>
        <translation>Archivo de entrada para SWMM</translation>
    </message>
    <message>
        <source>Redesign this reach</source>
        <translation>Diseñar este tramo</translation>
    </message>
    <message>
        <source>Export the line for CAD or SWMM…</source>
        <translation>Exportar el trazado para CAD o SWMM…</translation>
    </message>
    <message>
        <source>Input file for EPANET</source>
        <translation>Archivo de entrada de EPANET</translation>
    </message>
    <message>
        <source>Export the main for EPANET…</source>
        <translation>Exportar la conducción para EPANET…</translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Reset the zoom</source>
        <translation>Restablecer la escala</translation>
    </message>
    <message>
        <source>Copy the chart</source>
        <translation>Copiar el gráfico</translation>
    </message>
    <message>
        <source>Save the chart…</source>
        <translation>Guardar el gráfico…</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan</source>
        <translation>Use la rueda para ampliar y arrastre para desplazar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>Enter this in another way</source>
        <translation>Indicar de otra manera</translation>
    </message>
    <message>
        <source>Add a fitting…</source>
        <translation>Añadir un accesorio…</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Usual values (Alt+Down)</source>
        <translation>Valores habituales (Alt+↓)</translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation>Unidad de %1</translation>
    </message>
    <message>
        <source>Writing the pages…</source>
        <translation>Escribiendo las páginas…</translation>
    </message>
    <message>
        <source>The printer could not be started.</source>
        <translation>No se pudo iniciar la impresora.</translation>
    </message>
    <message>
        <source>Language of the sheet</source>
        <translation>Idioma de la memoria</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Papel</translation>
    </message>
    <message>
        <source>Set up the sheet</source>
        <translation>Configurar la memoria de cálculo</translation>
    </message>
    <message>
        <source>All sheets of the project</source>
        <translation>Todas las memorias del proyecto</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Elegir…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Imágenes</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Logotipo</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>Como la ventana</translation>
    </message>
    <message>
        <source>This calculation</source>
        <translation>Este cálculo</translation>
    </message>
    <message>
        <source>Charts and tables to print</source>
        <translation>Gráficos y tablas para imprimir</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Codificación</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Detectar</translation>
    </message>
    <message>
        <source>Standard for rows without one</source>
        <translation>Método de las filas que no lo indican</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vista previa</translation>
    </message>
    <message>
        <source>Import a list of pipes</source>
        <translation>Importar una lista de tuberías</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Calculando…</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with an error will be left out:</source>
        <translation>
            <numerusform>Se omitirá %n fila con error:</numerusform>
            <numerusform>Se omitirán %n filas con error:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %n row(s)</source>
        <translation>
            <numerusform>Importar %n fila</numerusform>
            <numerusform>Importar %n filas</numerusform>
        </translation>
    </message>
    <message>
        <source>Own pipe series</source>
        <translation>Series de tubos propias</translation>
    </message>
    <message>
        <source>New series</source>
        <translation>Nueva serie</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Sizes are named by</source>
        <translation>Tubos designados por</translation>
    </message>
    <message>
        <source>Click a cell to open it as a calculation.</source>
        <translation>Haga clic en una celda para abrirla como cálculo.</translation>
    </message>
    <message>
        <source>Design table</source>
        <translation>Tabla de diseño</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>&amp;Vista previa de impresión…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>Im&amp;primir…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Exportar…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>CSV with decimal points</source>
        <translation>CSV con punto decimal</translation>
    </message>
    <message>
        <source>CSV with decimal commas</source>
        <translation>CSV con coma decimal</translation>
    </message>
    <message>
        <source>Layout of a book</source>
        <translation>Formato de un libro</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Columnas</translation>
    </message>
    <message>
        <source>Values: %1</source>
        <translation>Valores: %1</translation>
    </message>
    <message>
        <source>Values between semicolons, or ranges as from..to..step. Sizes need no step.</source>
        <translation>Valores separados por punto y coma, o intervalos como desde..hasta..paso. Los diámetros nominales no necesitan paso.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>The answer and the velocity</source>
        <translation>La incógnita y la velocidad</translation>
    </message>
    <message>
        <source>Calculations</source>
        <translation>Cálculos</translation>
    </message>
    <message>
        <source>&amp;Add a calculation</source>
        <translation>&amp;Añadir un cálculo</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>&amp;Duplicar</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>Cambiar el &amp;nombre</translation>
    </message>
    <message>
        <source>Move u&amp;p</source>
        <translation>S&amp;ubir</translation>
    </message>
    <message>
        <source>Move do&amp;wn</source>
        <translation>&amp;Bajar</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Eliminar</translation>
    </message>
    <message>
        <source>Choose what to solve for, and fill in the other fields. Every keystroke updates the result.</source>
        <translation>Elija la incógnita y complete los demás campos. El resultado se actualiza con cada tecla.</translation>
    </message>
    <message>
        <source>A unit may be typed with the number, as in 425 m3/h or 1:250. The arrow keys step a number, and Alt+Down lists its usual values.</source>
        <translation>Puede escribir la unidad junto al número, como en 425 m3/h o 1:250. Las flechas aumentan o reducen un número, y Alt+↓ muestra sus valores habituales.</translation>
    </message>
    <message>
        <source>The button with two arrows lets you enter a value in another way, such as a pipe by its internal diameter, or a depth in place of a fill ratio.</source>
        <translation>El botón de dos flechas permite indicar un dato de otra manera, como un tubo por su diámetro interior, o el calado (tirante) en lugar del grado de llenado.</translation>
    </message>
    <message>
        <source>Tab moves through the form, F6 through the views, and Ctrl+Z undoes any change.</source>
        <translation>Tab recorre el formulario, F6 recorre las vistas y Ctrl+Z deshace cualquier cambio.</translation>
    </message>
    <message>
        <source>Using the window</source>
        <translation>Uso de la ventana</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Campos</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Ayuda</translation>
    </message>
    <message>
        <source>A design assistant for one sewer or one water main. The engineer who signs a sheet answers for it.</source>
        <translation>Un asistente de diseño para un colector o una tubería a presión. Quien firma una memoria de cálculo responde por ella.</translation>
    </message>
    <message>
        <source>The translations are model-made and not yet reviewed by native speakers.</source>
        <translation>Las traducciones las hizo un modelo de lenguaje y aún no han sido revisadas por hablantes nativos.</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>Barra de herramientas</translation>
    </message>
    <message>
        <source>There is no result to print. %1</source>
        <translation>No hay ningún resultado para imprimir. %1</translation>
    </message>
    <message>
        <source>Laying out the sheets…</source>
        <translation>Preparando las memorias…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Editar</translation>
    </message>
    <message>
        <source>&amp;Calculation</source>
        <translation>&amp;Cálculo</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;jemplos</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>C&amp;onfiguración</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>&amp;Help for this panel</source>
        <translation>A&amp;yuda de este panel</translation>
    </message>
    <message>
        <source>&amp;About Gradeline</source>
        <translation>&amp;Acerca de Gradeline</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Nuevo proyecto</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Abrir…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Abrir &amp;reciente</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Guardar</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Guardar &amp;como…</translation>
    </message>
    <message>
        <source>&amp;Import a list of pipes…</source>
        <translation>&amp;Importar una lista de tuberías…</translation>
    </message>
    <message>
        <source>Set up the s&amp;heet…</source>
        <translation>Configurar la &amp;memoria de cálculo…</translation>
    </message>
    <message>
        <source>&amp;Export as PDF…</source>
        <translation>&amp;Exportar como PDF…</translation>
    </message>
    <message>
        <source>&amp;Whole project</source>
        <translation>&amp;Todo el proyecto</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Salir</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Deshacer</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rehacer</translation>
    </message>
    <message>
        <source>&amp;Copy the results</source>
        <translation>&amp;Copiar los resultados</translation>
    </message>
    <message>
        <source>&amp;Paste a list of pipes…</source>
        <translation>&amp;Pegar una lista de tuberías…</translation>
    </message>
    <message>
        <source>Own pipe &amp;series…</source>
        <translation>&amp;Series de tubos propias…</translation>
    </message>
    <message>
        <source>&amp;Next calculation</source>
        <translation>Cálculo &amp;siguiente</translation>
    </message>
    <message>
        <source>Pre&amp;vious calculation</source>
        <translation>Cálculo ante&amp;rior</translation>
    </message>
    <message>
        <source>Design &amp;table…</source>
        <translation>&amp;Tabla de diseño…</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Mostrar</translation>
    </message>
    <message>
        <source>&amp;Next view</source>
        <translation>Vista &amp;siguiente</translation>
    </message>
    <message>
        <source>&amp;Previous view</source>
        <translation>Vista &amp;anterior</translation>
    </message>
    <message>
        <source>Go to the s&amp;tandard</source>
        <translation>Ir al mé&amp;todo</translation>
    </message>
    <message>
        <source>Go to the &amp;unknown</source>
        <translation>Ir a la &amp;incógnita</translation>
    </message>
    <message>
        <source>Go to the &amp;first number</source>
        <translation>Ir al &amp;primer número</translation>
    </message>
    <message>
        <source>From the &amp;books</source>
        <translation>&amp;De los libros</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Lecciones</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Unidades</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Idioma</translation>
    </message>
    <message>
        <source>&amp;Number format</source>
        <translation>&amp;Formato de los números</translation>
    </message>
    <message>
        <source>Decimal point (1.5)</source>
        <translation>Punto decimal (1.5)</translation>
    </message>
    <message>
        <source>Decimal comma (1,5)</source>
        <translation>Coma decimal (1,5)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Tema</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Según el sistema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>Gradeline project</source>
        <translation>Proyecto de Gradeline</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>Unsaved work could not be copied for recovery. %1</source>
        <translation>No se pudo hacer una copia de recuperación del trabajo sin guardar. %1</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>¿Guardar los cambios en «%1»?</translation>
    </message>
    <message>
        <source>Gradeline was not closed properly. Your unsaved work is back; save it to keep it.</source>
        <translation>Gradeline no se cerró correctamente. Se recuperó su trabajo sin guardar; guárdelo para conservarlo.</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vistas</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Más</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>opcional</translation>
    </message>
    <message>
        <source>CSV files and workbooks</source>
        <translation>Archivos CSV y libros</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorar</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Desconocida</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>sin unidad</translation>
    </message>
    <message>
        <source>Field of column %1</source>
        <translation>Campo de la columna %1</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Unidad de la columna %1</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Hoja del libro</translation>
    </message>
    <message>
        <source>Under each marked heading, choose its field or “Ignore”.</source>
        <translation>Bajo cada encabezado marcado, elija su campo o «Ignorar».</translation>
    </message>
    <message>
        <source>Not in the list, so taken by default: %1</source>
        <translation>No está en la lista; se toma por defecto: %1</translation>
    </message>
    <message>
        <source>Import from a file…</source>
        <translation>Importar de un archivo…</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, without any warranty. Made with Qt, QCustomPlot, Boost, dxflib, libxlsxwriter and libzip.</source>
        <translation>Software libre bajo la GNU General Public License, versión 3 o posterior, sin garantía alguna. Hecho con Qt, QCustomPlot, Boost, dxflib, libxlsxwriter y libzip.</translation>
    </message>
    <message>
        <source>Another window or program has saved “%1” since you opened it. Replacing the file would undo those changes.</source>
        <translation>Otra ventana u otro programa ha guardado «%1» desde que usted lo abrió. Al reemplazar el archivo se perderían esos cambios.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Guardar con otro nombre…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Gradeline was not closed properly. “%1” has been saved since, so your unsaved work is back as an untitled project.</source>
        <translation>Gradeline no se cerró correctamente. «%1» se ha guardado desde entonces, así que su trabajo sin guardar vuelve como proyecto sin título.</translation>
    </message>
    <message>
        <source>≠ marks a row with a value of its own that differs from the result. Point at the row to see both.</source>
        <translation>≠ marca una fila con un valor propio que difiere del resultado. Señale la fila para ver ambos.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Rellenar hacia abajo</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
    <message>
        <source>Type, or paste two columns</source>
        <translation>Escriba o pegue dos columnas</translation>
    </message>
    <message>
        <source>Print the working after the first page</source>
        <translation>Imprimir el desarrollo después de la primera página</translation>
    </message>
    <message>
        <source>The first page</source>
        <translation>La primera página</translation>
    </message>
    <message>
        <source>Give each size its internal diameter, or its outer diameter and wall. Columns can be pasted from a spreadsheet, and a CSV file has the same ones.</source>
        <translation>Indique para cada tamaño su diámetro interior, o el exterior y el espesor. Las columnas se pueden pegar desde una hoja de cálculo; un archivo CSV tiene las mismas.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Nuevo</translation>
    </message>
    <message>
        <source>Enter it</source>
        <translation>Indicar</translation>
    </message>
    <message>
        <source>No check fails after this change.</source>
        <translation>Tras este cambio no falla ninguna verificación.</translation>
    </message>
    <message>
        <source>This corrects some of the failed checks.</source>
        <translation>Esto corrige algunas de las verificaciones fallidas.</translation>
    </message>
    <message>
        <source>Worked example</source>
        <translation>Ejemplo resuelto</translation>
    </message>
    <message>
        <source>The inputs are no longer those of the book.</source>
        <translation>Los datos ya no son los del libro.</translation>
    </message>
    <message>
        <source>There is no printed figure to compare with.</source>
        <translation>No hay un valor impreso con el que comparar.</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>Impreso</translation>
    </message>
    <message>
        <source>Back to the design</source>
        <translation>Volver al diseño</translation>
    </message>
    <message>
        <source>Take this</source>
        <translation>Adoptar</translation>
    </message>
    <message>
        <source>Fill the window (F11)</source>
        <translation>Llenar la ventana (F11)</translation>
    </message>
    <message>
        <source>Click or drag to try another point. The design stays as it is.</source>
        <translation>Haga clic o arrastre para probar otro punto. El diseño no cambia.</translation>
    </message>
    <message>
        <source>Click a row to try it. The design stays as it is.</source>
        <translation>Haga clic en una fila para probarla. El diseño no cambia.</translation>
    </message>
    <message>
        <source>In a chart, a click, a drag or the arrow keys try another point, and Enter takes it. The wheel or + and − zoom, Shift with the arrow keys pans, and 0 resets.</source>
        <translation>En un gráfico, un clic, un arrastre o las flechas prueban otro punto, e Intro lo adopta. La rueda o + y − amplían, Mayús con las flechas desplaza y 0 restablece.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Lección</translation>
    </message>
    <message>
        <source>Lesson, step %1 of %2</source>
        <translation>Lección, paso %1 de %2</translation>
    </message>
    <message>
        <source>Your prediction: %1</source>
        <translation>Su predicción: %1</translation>
    </message>
    <message>
        <source>Now try it. %1</source>
        <translation>Ahora pruébelo. %1</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>That is right.</source>
        <translation>Correcto.</translation>
    </message>
    <message>
        <source>Not quite. The answer: %1</source>
        <translation>No exactamente. La respuesta: %1</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Paso siguiente</translation>
    </message>
    <message>
        <source>You have finished this lesson.</source>
        <translation>Ha terminado esta lección.</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Siguiente: %1</translation>
    </message>
    <message>
        <source>New calculations now follow this country. Those that you have stay as they are.</source>
        <translation>Los cálculos nuevos siguen ahora este país. Los que ya tiene no cambian.</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Aprender</translation>
    </message>
    <message>
        <source>Sheet…</source>
        <translation>Memoria…</translation>
    </message>
    <message>
        <source>Export the &amp;table of pipes…</source>
        <translation>Exportar la &amp;tabla de tuberías…</translation>
    </message>
    <message>
        <source>Let the view fill the &amp;window</source>
        <translation>Vista en toda la &amp;ventana</translation>
    </message>
    <message>
        <source>&amp;Country</source>
        <translation>&amp;País</translation>
    </message>
    <message>
        <source>Country: %1</source>
        <translation>País: %1</translation>
    </message>
    <message>
        <source>The country sets the method, rules, pipes, units and paper of new calculations.</source>
        <translation>El país fija el método, las normas, los tubos, las unidades y el papel de los cálculos nuevos.</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Escrito: %1</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importar…</translation>
    </message>
    <message>
        <source>Insert row</source>
        <translation>Insertar fila</translation>
    </message>
    <message>
        <source>Remove row</source>
        <translation>Quitar fila</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Liberar</translation>
    </message>
    <message>
        <source>Redesign the size, slope and inverts of the selected rows</source>
        <translation>Volver a diseñar el diámetro, la pendiente y las soleras de las filas elegidas</translation>
    </message>
    <message>
        <source>Blue values are designed. Type over one to pin it; Delete releases it.</source>
        <translation>Los valores azules se diseñan solos. Escriba para fijar uno; Supr lo libera.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportar…</translation>
    </message>
    <message>
        <source>Start of the long section</source>
        <translation>Cabecera del perfil longitudinal</translation>
    </message>
    <message>
        <source>Drag an invert to pin it; a double click releases it.</source>
        <translation>Arrastre una solera para fijarla; un doble clic la libera.</translation>
    </message>
    <message>
        <source>Type or paste distances and levels</source>
        <translation>Escriba o pegue distancias y cotas</translation>
    </message>
    <message>
        <source>Drag a point of the pipe to try it there. The design stays as it is.</source>
        <translation>Arrastre un punto del tubo para probarlo allí. El diseño no cambia.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tiempo</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Head against time</source>
        <translation>Presión frente al tiempo</translation>
    </message>
    <message>
        <source>Click a place along the main to see its head against time.</source>
        <translation>Haga clic en un punto de la conducción para ver allí la presión frente al tiempo.</translation>
    </message>
    <message>
        <source>The table has no place for the pasted columns that start with: %1</source>
        <translation>La tabla no tiene sitio para las columnas pegadas que empiezan por: %1</translation>
    </message>
    <message>
        <source>Paste the other columns</source>
        <translation>Pegar las demás columnas</translation>
    </message>
    <message>
        <source>Keep the numbers</source>
        <translation>Mantener los números</translation>
    </message>
    <message>
        <source>The points were converted. Take the former numbers in the new unit instead.</source>
        <translation>Los puntos se han convertido. Tomar en su lugar los números anteriores en la nueva unidad.</translation>
    </message>
    <message>
        <source>Table of manholes</source>
        <translation>Tabla de pozos</translation>
    </message>
    <message>
        <source>Manholes</source>
        <translation>Pozos</translation>
    </message>
    <message>
        <source>Import reaches</source>
        <translation>Importar tramos</translation>
    </message>
    <message>
        <source>None</source>
        <comment>table of manholes</comment>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>From another file…</source>
        <translation>De otro archivo…</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Omitida</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… y %n más.</numerusform>
            <numerusform>… y %n más.</numerusform>
        </translation>
    </message>
    <message>
        <source>These columns have no unit: %1. Choose it under each heading.</source>
        <translation>Estas columnas no tienen unidad: %1. Elíjala bajo cada encabezado.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) cannot be read. Correct the list, or ignore the column:</source>
        <translation>
            <numerusform>No se puede leer %n fila. Corrija la lista o ignore la columna:</numerusform>
            <numerusform>No se pueden leer %n filas. Corrija la lista o ignore la columna:</numerusform>
        </translation>
    </message>
    <message>
        <source>Use my usual units: %1</source>
        <translation>Usar mis unidades habituales: %1</translation>
    </message>
    <message>
        <source>As the country and language</source>
        <translation>Según el país y el idioma</translation>
    </message>
    <message>
        <source>Present reaches</source>
        <translation>Tramos actuales</translation>
    </message>
    <message>
        <source>Replace them</source>
        <translation>Reemplazarlos</translation>
    </message>
    <message>
        <source>Keep them, and add these rows</source>
        <translation>Conservarlos y añadir estas filas</translation>
    </message>
</context>
</TS>
