<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU">
<context>
    <name>Text</name>
    <message>
        <source>The output could not be written. The disk may be full.</source>
        <translation>Не удалось записать результат. Возможно, диск заполнен.</translation>
    </message>
    <message>
        <source>Name the file to read. See gradeline --help.</source>
        <translation>Укажите файл для чтения. См. gradeline --help.</translation>
    </message>
    <message>
        <source>%1 % done. Ctrl+C cancels.</source>
        <translation>Выполнено %1 %. Ctrl+C — отмена.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Отменено.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) without a result.</source>
        <translation>
            <numerusform>%n строка без результата.</numerusform>
            <numerusform>%n строки без результата.</numerusform>
            <numerusform>%n строк без результата.</numerusform>
        </translation>
    </message>
    <message>
        <source>“%1” is not known here. Choose one of: %2.</source>
        <translation>Значение «%1» здесь неизвестно. Выберите одно из: %2.</translation>
    </message>
    <message>
        <source>The text is longer than %1 characters.</source>
        <translation>Число знаков в тексте больше %1.</translation>
    </message>
    <message>
        <source>This option is not known, or has no value. See gradeline --help.</source>
        <translation>Параметр неизвестен или указан без значения. См. gradeline --help.</translation>
    </message>
    <message>
        <source>“%1” was not expected here. A value with a space needs quotation marks, as in &quot;118 l/s&quot;.</source>
        <translation>«%1» — лишнее слово. Значение с пробелом берут в кавычки, например &quot;118 l/s&quot;.</translation>
    </message>
    <message>
        <source>This is given twice.</source>
        <translation>Задано дважды.</translation>
    </message>
    <message>
        <source>Enter a value.</source>
        <translation>Введите значение.</translation>
    </message>
    <message>
        <source>This command has no such option. See gradeline --help.</source>
        <translation>У этой команды нет такого параметра. См. gradeline --help.</translation>
    </message>
    <message>
        <source>FILE</source>
        <comment>in --help</comment>
        <translation>ФАЙЛ</translation>
    </message>
    <message>
        <source>METHOD</source>
        <comment>in --help</comment>
        <translation>МЕТОД</translation>
    </message>
    <message>
        <source>FIELD</source>
        <comment>in --help</comment>
        <translation>ПОЛЕ</translation>
    </message>
    <message>
        <source>VALUE</source>
        <comment>in --help</comment>
        <translation>ЗНАЧЕНИЕ</translation>
    </message>
    <message>
        <source>TEXT</source>
        <comment>in --help</comment>
        <translation>ТЕКСТ</translation>
    </message>
    <message>
        <source>Open the window, with a project if one is named</source>
        <translation>Открыть окно и проект, если он указан</translation>
    </message>
    <message>
        <source>Calculate one pipe; the unknown is what is left out</source>
        <translation>Рассчитать одну трубу; искомая величина — та, что не задана</translation>
    </message>
    <message>
        <source>Calculate a list of pipes, one in each row</source>
        <translation>Рассчитать список труб, по одной в строке</translation>
    </message>
    <message>
        <source>Calculate every pipe of a project</source>
        <translation>Рассчитать все трубы проекта</translation>
    </message>
    <message>
        <source>Make a design table; a value may be a list 1;2;5 or a range 1..10..1</source>
        <translation>Составить расчётную таблицу; значение может быть списком 1;2;5 или диапазоном 1..10..1</translation>
    </message>
    <message>
        <source>List the methods with their fields, units and defaults</source>
        <translation>Перечислить методы с их полями, единицами и значениями по умолчанию</translation>
    </message>
    <message>
        <source>Write one JSON object for each calculation, in SI units</source>
        <translation>Вывести по одному объекту JSON на расчёт, в единицах СИ</translation>
    </message>
    <message>
        <source>Write the calculation sheet (calc, line, sheet)</source>
        <translation>Записать ведомость расчёта (calc, line, sheet)</translation>
    </message>
    <message>
        <source>Save the calculation as a project (calc, line)</source>
        <translation>Сохранить расчёт как проект (calc, line)</translation>
    </message>
    <message>
        <source>Add a view, such as compare or long-section (calc)</source>
        <translation>Добавить вид, например compare или long-section (calc)</translation>
    </message>
    <message>
        <source>The method for rows that do not give one (batch, line)</source>
        <translation>Метод для строк, где он не указан (batch, line)</translation>
    </message>
    <message>
        <source>Write to a file; for a table, .csv, .xlsx or .pdf (batch, table)</source>
        <translation>Записать в файл; для таблицы — .csv, .xlsx или .pdf (batch, table)</translation>
    </message>
    <message>
        <source>The results that a table shows (table)</source>
        <translation>Результаты, выводимые в таблице (table)</translation>
    </message>
    <message>
        <source>The layout of one of the books (table)</source>
        <translation>Форма таблицы одного из справочников (table)</translation>
    </message>
    <message>
        <source>The encoding of a CSV file, if it is in doubt</source>
        <translation>Кодировка файла CSV, если она неочевидна</translation>
    </message>
    <message>
        <source>The language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>The decimal mark of text, sheets and tables</source>
        <translation>Десятичный разделитель в тексте, ведомостях и таблицах</translation>
    </message>
    <message>
        <source>The units of results</source>
        <translation>Единицы результатов</translation>
    </message>
    <message>
        <source>The size of the paper</source>
        <translation>Формат бумаги</translation>
    </message>
    <message>
        <source>Show this help, or the version</source>
        <translation>Показать эту справку или версию</translation>
    </message>
    <message>
        <source>Gradeline sizes and checks one sewer or one water main.</source>
        <translation>Gradeline подбирает и проверяет один участок канализации или один водовод.</translation>
    </message>
    <message>
        <source>Methods: %1</source>
        <translation>Методы: %1</translation>
    </message>
    <message>
        <source>Presets: %1</source>
        <translation>Готовые формы: %1</translation>
    </message>
    <message>
        <source>A value with a dimension carries its unit, and a point is always decimal:</source>
        <translation>Размерную величину пишут с единицей, а точка всегда отделяет дробную часть:</translation>
    </message>
    <message>
        <source>Exit status: 0 calculated, also when a check fails; 1 no solution, a failed row or a file error; 2 wrong input.</source>
        <translation>Код завершения: 0 — рассчитано, даже если проверка не пройдена; 1 — нет решения, ошибка в строке или ошибка файла; 2 — неверные исходные данные.</translation>
    </message>
    <message>
        <source>The window opens one project at a time.</source>
        <translation>В окне открывается только один проект.</translation>
    </message>
    <message>
        <source>There is no display, so the window cannot open. Here is its calculation as text; see gradeline --help.</source>
        <translation>Дисплея нет, поэтому окно открыть нельзя. Ниже его расчёт в виде текста; см. gradeline --help.</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file. See gradeline --help.</source>
        <translation>«%1» — не команда и не файл. См. gradeline --help.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>По умолчанию: %1.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Показать</translation>
    </message>
    <message>
        <source>Inputs and constants</source>
        <translation>Исходные данные и постоянные</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Результаты</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>Проверки</translation>
    </message>
    <message>
        <source>The name must end in .csv, .xlsx or .pdf.</source>
        <translation>Имя должно оканчиваться на .csv, .xlsx или .pdf.</translation>
    </message>
    <message>
        <source>Line %1 has more than %2 columns.</source>
        <translation>В строке %1 число столбцов больше %2.</translation>
    </message>
    <message>
        <source>There is no such field. Did you mean %1?</source>
        <translation>Такого поля нет. Возможно, имелось в виду %1?</translation>
    </message>
    <message>
        <source>No header was found in the first %1 lines. It names one field in each column, as in: size, slope [‰], flow [l/s].</source>
        <translation>В первых строках (%1) не найден заголовок. Он называет по одному полю в столбце, например: диаметр; уклон [‰]; расход [л/с].</translation>
    </message>
    <message>
        <source>Column %1 holds “%2”, but has no heading. A decimal comma may have split a number.</source>
        <translation>Столбец %1 содержит «%2», но не имеет заголовка. Возможно, число разделено по десятичной запятой.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <comment>a name and its value</comment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Строка %1: %2</translation>
    </message>
    <message>
        <source>Line %1, column %2 (%3): %4</source>
        <translation>Строка %1, столбец %2 (%3): %4</translation>
    </message>
    <message>
        <source>This is not a text file. Save it as “CSV UTF-8”.</source>
        <translation>Это не текстовый файл. Сохраните его как «CSV UTF-8».</translation>
    </message>
    <message>
        <source>Line %1, character %2 could be read as “%3” or as “%4”. Choose the encoding, or save the file as “CSV UTF-8”.</source>
        <translation>В строке %1 знак %2 можно прочесть как «%3» или как «%4». Выберите кодировку или сохраните файл как «CSV UTF-8».</translation>
    </message>
    <message>
        <source>The file is in UTF-8, but line %1 is not. Correct that line, or choose the encoding.</source>
        <translation>Файл записан в UTF-8, а строка %1 — нет. Исправьте её или выберите кодировку.</translation>
    </message>
    <message>
        <source>Windows-1252 (Western Europe)</source>
        <translation>Windows-1252 (Западная Европа)</translation>
    </message>
    <message>
        <source>Windows-1251 (Cyrillic)</source>
        <translation>Windows-1251 (кириллица)</translation>
    </message>
    <message>
        <source>Windows-1258 (Vietnamese)</source>
        <translation>Windows-1258 (вьетнамская)</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>Это папка.</translation>
    </message>
    <message>
        <source>Its folder does not exist.</source>
        <translation>Его папка не существует.</translation>
    </message>
    <message>
        <source>Access is denied.</source>
        <translation>Доступ запрещён.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>Диск заполнен.</translation>
    </message>
    <message>
        <source>It is not an ordinary file.</source>
        <translation>Это не обычный файл.</translation>
    </message>
    <message>
        <source>Cannot write %1. %2</source>
        <translation>Не удалось записать %1. %2</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Такого файла нет.</translation>
    </message>
    <message>
        <source>Cannot read %1. %2</source>
        <translation>Не удалось прочитать %1. %2</translation>
    </message>
    <message>
        <source>It is larger than %1 MB.</source>
        <translation>Его размер больше %1 МБ.</translation>
    </message>
    <message>
        <source>Concrete (FBS)</source>
        <translation>Бетонные (FBS)</translation>
    </message>
    <message>
        <source>Concrete egg (FBS)</source>
        <translation>Бетонные овоидальные (FBS)</translation>
    </message>
    <message>
        <source>KORSIS</source>
        <translation>КОРСИС</translation>
    </message>
    <message>
        <source>ADS, metric</source>
        <translation>ADS, метрические</translation>
    </message>
    <message>
        <source>ADS, inch</source>
        <translation>ADS, дюймовые</translation>
    </message>
    <message>
        <source>Threaded steel (GOST 3262)</source>
        <translation>Стальные водогазопроводные (ГОСТ 3262)</translation>
    </message>
    <message>
        <source>Welded steel (GOST 10704)</source>
        <translation>Стальные электросварные (ГОСТ 10704)</translation>
    </message>
    <message>
        <source>Cast iron (GOST 9583)</source>
        <translation>Чугунные (ГОСТ 9583)</translation>
    </message>
    <message>
        <source>Plastic (MRTU 6-05-917)</source>
        <translation>Пластмассовые (МРТУ 6-05-917)</translation>
    </message>
    <message>
        <source>Glass (GOST 8894)</source>
        <translation>Стеклянные (ГОСТ 8894)</translation>
    </message>
    <message>
        <source>Ductile iron</source>
        <translation>Высокопрочный чугун (ВЧШГ)</translation>
    </message>
    <message>
        <source>Nominal diameters</source>
        <translation>Условные проходы</translation>
    </message>
    <message>
        <source>There are more than %1 entries.</source>
        <translation>Число записей больше %1.</translation>
    </message>
    <message>
        <source>This series has pipes of another shape.</source>
        <translation>В этом сортаменте трубы другой формы.</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>material</comment>
        <translation>Другой</translation>
    </message>
    <message>
        <source>Concrete</source>
        <translation>Бетон</translation>
    </message>
    <message>
        <source>Plastic</source>
        <translation>Пластмасса</translation>
    </message>
    <message>
        <source>Steel</source>
        <translation>Сталь</translation>
    </message>
    <message>
        <source>Cast iron</source>
        <translation>Чугун</translation>
    </message>
    <message>
        <source>Glass</source>
        <translation>Стекло</translation>
    </message>
    <message>
        <source>Nominal size in mm</source>
        <translation>Условный проход, мм</translation>
    </message>
    <message>
        <source>Outer diameter in mm</source>
        <translation>Наружный диаметр, мм</translation>
    </message>
    <message>
        <source>Nominal size in inches</source>
        <translation>Условный проход, дюймы</translation>
    </message>
    <message>
        <source>An input is missing. Add %1, or both %2 and %3.</source>
        <translation>Недостаточно данных. Задайте %1 либо одновременно %2 и %3.</translation>
    </message>
    <message>
        <source>The wall is too thick for this outer diameter.</source>
        <translation>Стенка так толста, что не остаётся прохода.</translation>
    </message>
    <message>
        <source>The internal diameter must be less than the outer diameter.</source>
        <translation>Внутренний диаметр должен быть меньше наружного.</translation>
    </message>
    <message>
        <source>Give the series a name of at most %1 characters.</source>
        <translation>Задайте название сортамента; знаков в нём — не более %1.</translation>
    </message>
    <message>
        <source>“%1” is the name of a built-in series. Choose another.</source>
        <translation>«%1» — название встроенного сортамента. Выберите другое.</translation>
    </message>
    <message>
        <source>Give at least one size.</source>
        <translation>Задайте хотя бы один диаметр.</translation>
    </message>
    <message>
        <source>Size %1 repeats the number or the internal diameter of another size.</source>
        <translation>Типоразмер %1 повторяет обозначение или внутренний диаметр другого.</translation>
    </message>
    <message>
        <source>FBS: size, running full</source>
        <translation>FBS: диаметр при полном наполнении</translation>
    </message>
    <message>
        <source>FBS: slope</source>
        <translation>FBS: уклон</translation>
    </message>
    <message>
        <source>FBS: capacity of an egg</source>
        <translation>FBS: пропускная способность овоида</translation>
    </message>
    <message>
        <source>FBS: head loss</source>
        <translation>FBS: потери напора</translation>
    </message>
    <message>
        <source>FBS: depth from flow</source>
        <translation>FBS: глубина по расходу</translation>
    </message>
    <message>
        <source>FBS: flow from depth in an egg</source>
        <translation>FBS: расход по глубине в овоиде</translation>
    </message>
    <message>
        <source>FBS: section values</source>
        <translation>FBS: элементы сечения</translation>
    </message>
    <message>
        <source>KORSIS example 1: size for 25 l/s</source>
        <translation>КОРСИС, пример 1: диаметр для 25 л/с</translation>
    </message>
    <message>
        <source>KORSIS example 2: size for 160 l/s</source>
        <translation>КОРСИС, пример 2: диаметр для 160 л/с</translation>
    </message>
    <message>
        <source>KORSIS example 3: flow from fill</source>
        <translation>КОРСИС, пример 3: расход по наполнению</translation>
    </message>
    <message>
        <source>Manning: flow from depth</source>
        <translation>Маннинг: расход по глубине</translation>
    </message>
    <message>
        <source>Manning: depth from flow</source>
        <translation>Маннинг: глубина по расходу</translation>
    </message>
    <message>
        <source>Manning: an inch size, half full</source>
        <translation>Маннинг: дюймовая труба, наполнение 0,5</translation>
    </message>
    <message>
        <source>Ayadi: case study</source>
        <translation>Аяди: пример расчёта</translation>
    </message>
    <message>
        <source>Shevelev example 1: threaded steel</source>
        <translation>Шевелёв, пример 1: водогазопроводные трубы</translation>
    </message>
    <message>
        <source>Shevelev example 2: welded steel</source>
        <translation>Шевелёв, пример 2: электросварные трубы</translation>
    </message>
    <message>
        <source>Shevelev example 2: its economic size</source>
        <translation>Шевелёв, пример 2: экономичный диаметр</translation>
    </message>
    <message>
        <source>Shevelev example 3: new cast iron</source>
        <translation>Шевелёв, пример 3: новые чугунные трубы</translation>
    </message>
    <message>
        <source>Shevelev example 4: ductile iron</source>
        <translation>Шевелёв, пример 4: трубы из ВЧШГ</translation>
    </message>
    <message>
        <source>Shevelev example 5: plastic</source>
        <translation>Шевелёв, пример 5: пластмассовые трубы</translation>
    </message>
    <message>
        <source>Shevelev example 5: its economic size</source>
        <translation>Шевелёв, пример 5: экономичный диаметр</translation>
    </message>
    <message>
        <source>Shevelev example 6: glass</source>
        <translation>Шевелёв, пример 6: стеклянные трубы</translation>
    </message>
    <message>
        <source>Why a pipe carries most before it is full</source>
        <translation>Почему расход наибольший в неполной трубе</translation>
    </message>
    <message>
        <source>Why eggs stay clean at low flow</source>
        <translation>Почему овоид не заиливается при малом расходе</translation>
    </message>
    <message>
        <source>The zones of the Moody chart</source>
        <translation>Зоны сопротивления на диаграмме Муди</translation>
    </message>
    <message>
        <source>What happens at Fr = 1</source>
        <translation>Что происходит при Fr = 1</translation>
    </message>
    <message>
        <source>This entry is missing, not known or of the wrong kind.</source>
        <translation>Эта запись отсутствует, неизвестна или имеет неверный тип.</translation>
    </message>
    <message>
        <source>The project is damaged at %1. %2</source>
        <translation>Проект повреждён в записи %1. %2</translation>
    </message>
    <message>
        <source>Calculation %1</source>
        <translation>Расчёт %1</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Проект</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Разработал</translation>
    </message>
    <message>
        <source>Checker</source>
        <translation>Проверил</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Дата</translation>
    </message>
    <message>
        <source>Revision</source>
        <translation>Изм.</translation>
    </message>
    <message>
        <source>It is nested more than %1 levels deep.</source>
        <translation>Число уровней вложенности больше %1.</translation>
    </message>
    <message>
        <source>The project is cut off or damaged near line %1.</source>
        <translation>Проект оборван или повреждён около строки %1.</translation>
    </message>
    <message>
        <source>It is not a Gradeline project.</source>
        <translation>Это не проект Gradeline.</translation>
    </message>
    <message>
        <source>It was saved by a newer Gradeline, in format version %1. Update the program to open it.</source>
        <translation>Он сохранён более новой версией Gradeline, в формате версии %1. Чтобы открыть его, обновите программу.</translation>
    </message>
    <message>
        <source>fails a check</source>
        <translation>проверка не пройдена</translation>
    </message>
    <message>
        <source>economic range</source>
        <translation>экономичный диапазон</translation>
    </message>
    <message>
        <source>outside the formula’s range</source>
        <translation>вне области применения формулы</translation>
    </message>
    <message>
        <source>no result</source>
        <translation>нет результата</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Метод</translation>
    </message>
    <message>
        <source>Reach</source>
        <translation>Участок</translation>
    </message>
    <message>
        <source>These columns are not inputs, and are only copied to the output: %1</source>
        <translation>Эти столбцы не являются полями и переносятся без изменений: %1</translation>
    </message>
    <message>
        <source>The file has no column “method”. Add one, or give --method.</source>
        <translation>В файле нет столбца «method». Добавьте его или укажите --method.</translation>
    </message>
    <message>
        <source>The workbook could not be built in the folder for temporary files. Its disk may be full.</source>
        <translation>Не удалось создать книгу в папке временных файлов. Возможно, её диск заполнен.</translation>
    </message>
    <message>
        <source>The comma in “%1” could separate a list or mark decimals. Use semicolons for a list and points for decimals.</source>
        <translation>Запятая в «%1» может разделять список или отделять дробную часть. Для списка используйте точку с запятой, для дробей — точку.</translation>
    </message>
    <message>
        <source>There is no series of this shape. Give %1 instead.</source>
        <translation>Для этой формы нет сортамента. Задайте вместо него %1.</translation>
    </message>
    <message>
        <source>“%1” is not a range of the form FROM..TO..STEP.</source>
        <translation>«%1» — не диапазон вида ОТ..ДО..ШАГ.</translation>
    </message>
    <message>
        <source>The table would have more than %1 cells or %2 columns.</source>
        <translation>Таблица превысит предел по числу ячеек (%1) или столбцов (%2).</translation>
    </message>
    <message>
        <source>FBS: full pipes</source>
        <translation>FBS: полное наполнение</translation>
    </message>
    <message>
        <source>FBS: partial fill by depth</source>
        <translation>FBS: частичное наполнение по глубине</translation>
    </message>
    <message>
        <source>FBS: partial fill by flow</source>
        <translation>FBS: частичное наполнение по расходу</translation>
    </message>
    <message>
        <source>KORSIS: one size by fill and slope</source>
        <translation>КОРСИС: диаметр, наполнения и уклоны</translation>
    </message>
    <message>
        <source>ADS: capacity by size and slope</source>
        <translation>ADS: расход по диаметру и уклону</translation>
    </message>
    <message>
        <source>Ayadi: gradient by velocity and size</source>
        <translation>Аяди: уклон по скорости и диаметру</translation>
    </message>
    <message>
        <source>Shevelev: velocity and 1000i</source>
        <translation>Шевелёв: скорость и 1000i</translation>
    </message>
    <message>
        <source>Ductile iron: gradient by flow and size</source>
        <translation>ВЧШГ: уклон по расходу и диаметру</translation>
    </message>
    <message>
        <source>Give at least one field a list or a range, as in --slope 1..10..1‰.</source>
        <translation>Задайте список или диапазон хотя бы для одного поля, например --slope 1..10..1‰.</translation>
    </message>
    <message>
        <source>“%1” is ambiguous: it could mean %2 or %3. Write it without a thousands mark, or with more or fewer decimals.</source>
        <translation>Запись «%1» неоднозначна: это может быть %2 или %3. Уберите разделитель тысяч или измените число знаков дробной части.</translation>
    </message>
    <message>
        <source>“%1” is too large or too small a number.</source>
        <translation>«%1» — слишком большое или слишком малое число.</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>«%1» — не число.</translation>
    </message>
    <message>
        <source>“%1” needs a unit, one of: %2.</source>
        <translation>Для «%1» нужна единица, одна из: %2.</translation>
    </message>
    <message>
        <source>“%1” is not a point of flow and head, such as 50 l/s: 35 m.</source>
        <translation>«%1» — не пара «расход: напор», например 50 л/с: 35 м.</translation>
    </message>
    <message>
        <source>“%1” is not a fitting with a count, such as gate-valve:2.</source>
        <translation>«%1» — не местное сопротивление с количеством, например gate-valve:2.</translation>
    </message>
    <message>
        <source>This field takes a plain number, without “%1”.</source>
        <translation>В это поле вводят только число, без «%1».</translation>
    </message>
    <message>
        <source>“%1” is not a unit of this field. Use one of: %2.</source>
        <translation>«%1» — не единица этого поля. Используйте одну из: %2.</translation>
    </message>
    <message>
        <source>The method %1 has no such field.</source>
        <translation>В методе %1 нет такого поля.</translation>
    </message>
    <message>
        <source>Metric</source>
        <translation>Метрические</translation>
    </message>
    <message>
        <source>US customary</source>
        <translation>Американские</translation>
    </message>
    <message>
        <source>“%1”</source>
        <comment>the name of a field in a sentence</comment>
        <translation>«%1»</translation>
    </message>
    <message>
        <source>Surcharged</source>
        <translation>Напорный режим</translation>
    </message>
    <message>
        <source>%1 % full</source>
        <translation>наполнение %1 %</translation>
    </message>
    <message>
        <source>%1 % from Colebrook</source>
        <translation>%1 % от Колбрука</translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) failed</source>
        <translation>
            <numerusform>Не пройдена %n проверка</numerusform>
            <numerusform>Не пройдены %n проверки</numerusform>
            <numerusform>Не пройдено %n проверок</numerusform>
        </translation>
    </message>
    <message>
        <source>%1: %2 (%3).</source>
        <comment>a check, its comparison and its source</comment>
        <translation>%1: %2 (%3).</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>От %1 до %2.</translation>
    </message>
    <message>
        <source>%1. Taken from secondary sources.</source>
        <translation>%1. По вторичным источникам.</translation>
    </message>
    <message>
        <source>The equations have no solution for these values. Check their units.</source>
        <translation>При этих значениях уравнения не имеют решения. Проверьте единицы.</translation>
    </message>
    <message>
        <source>Gravity sewers</source>
        <translation>Самотёчные трубопроводы</translation>
    </message>
    <message>
        <source>Pressure mains</source>
        <translation>Напорные трубопроводы</translation>
    </message>
    <message>
        <source>Entrance</source>
        <translation>Вход в трубу</translation>
    </message>
    <message>
        <source>Exit</source>
        <comment>of a pipe</comment>
        <translation>Выход из трубы</translation>
    </message>
    <message>
        <source>Gate valve</source>
        <translation>Задвижка</translation>
    </message>
    <message>
        <source>Swing check valve</source>
        <translation>Обратный клапан поворотный</translation>
    </message>
    <message>
        <source>Globe valve</source>
        <translation>Вентиль проходной</translation>
    </message>
    <message>
        <source>Angle valve</source>
        <translation>Вентиль угловой</translation>
    </message>
    <message>
        <source>90° bend, short</source>
        <translation>Отвод 90°, малый радиус</translation>
    </message>
    <message>
        <source>90° bend, medium</source>
        <translation>Отвод 90°, средний радиус</translation>
    </message>
    <message>
        <source>90° bend, long</source>
        <translation>Отвод 90°, большой радиус</translation>
    </message>
    <message>
        <source>45° bend</source>
        <translation>Отвод 45°</translation>
    </message>
    <message>
        <source>Tee, through</source>
        <translation>Тройник на проход</translation>
    </message>
    <message>
        <source>Tee, branch</source>
        <translation>Тройник на ответвление</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Форма сечения</translation>
    </message>
    <message>
        <source>Pipe series</source>
        <translation>Сортамент</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Диаметр</translation>
    </message>
    <message>
        <source>Internal diameter</source>
        <translation>Внутренний диаметр</translation>
    </message>
    <message>
        <source>Outer diameter</source>
        <translation>Наружный диаметр</translation>
    </message>
    <message>
        <source>Wall thickness</source>
        <translation>Толщина стенки</translation>
    </message>
    <message>
        <source>Section height</source>
        <translation>Высота сечения</translation>
    </message>
    <message>
        <source>d_req</source>
        <comment>symbol</comment>
        <translation>d_тр</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Длина</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>Материал</translation>
    </message>
    <message>
        <source>Solve for</source>
        <translation>Найти</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Температура</translation>
    </message>
    <message>
        <source>Kinematic viscosity</source>
        <translation>Кинематическая вязкость</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Плотность</translation>
    </message>
    <message>
        <source>Gravitational acceleration</source>
        <translation>Ускорение свободного падения</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>Расход</translation>
    </message>
    <message>
        <source>Velocity</source>
        <translation>Скорость</translation>
    </message>
    <message>
        <source>Flow area</source>
        <translation>Площадь живого сечения</translation>
    </message>
    <message>
        <source>A</source>
        <comment>symbol of the flow area</comment>
        <translation>ω</translation>
    </message>
    <message>
        <source>Reynolds number</source>
        <translation>Число Рейнольдса</translation>
    </message>
    <message>
        <source>Friction factor</source>
        <translation>Коэффициент гидравлического трения</translation>
    </message>
    <message>
        <source>Hydraulic gradient</source>
        <translation>Гидравлический уклон</translation>
    </message>
    <message>
        <source>J</source>
        <comment>symbol of the hydraulic gradient</comment>
        <translation>I</translation>
    </message>
    <message>
        <source>Head loss</source>
        <translation>Потери напора</translation>
    </message>
    <message>
        <source>h_L</source>
        <comment>symbol of the head loss</comment>
        <translation>h_пот</translation>
    </message>
    <message>
        <source>Local loss coefficients</source>
        <translation>Коэффициенты местных сопротивлений</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>Шероховатость</translation>
    </message>
    <message>
        <source>k</source>
        <comment>symbol of the roughness</comment>
        <translation>Δ</translation>
    </message>
    <message>
        <source>Manning’s n</source>
        <translation>Коэффициент шероховатости n</translation>
    </message>
    <message>
        <source>Strickler’s K</source>
        <translation>Коэффициент Штриклера K</translation>
    </message>
    <message>
        <source>Hazen-Williams C</source>
        <translation>Коэффициент Хазена — Вильямса C</translation>
    </message>
    <message>
        <source>Roughness for Colebrook</source>
        <translation>Шероховатость по Колбруку</translation>
    </message>
    <message>
        <source>Deviation from Colebrook</source>
        <translation>Отклонение от формулы Колбрука</translation>
    </message>
    <message>
        <source>Maximum velocity</source>
        <translation>Наибольшая скорость</translation>
    </message>
    <message>
        <source>Distance from the inlet</source>
        <translation>Расстояние от начала</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Уклон</translation>
    </message>
    <message>
        <source>S</source>
        <comment>symbol of the invert slope</comment>
        <translation>i</translation>
    </message>
    <message>
        <source>Upstream invert level</source>
        <translation>Отметка лотка в начале</translation>
    </message>
    <message>
        <source>Downstream invert level</source>
        <translation>Отметка лотка в конце</translation>
    </message>
    <message>
        <source>Fill ratio</source>
        <translation>Наполнение</translation>
    </message>
    <message>
        <source>Upper fill ratio</source>
        <translation>Верхнее значение наполнения</translation>
    </message>
    <message>
        <source>Flow depth</source>
        <translation>Глубина потока</translation>
    </message>
    <message>
        <source>Flow ratio</source>
        <translation>Относительный расход</translation>
    </message>
    <message>
        <source>Q/Q_v</source>
        <comment>symbol: flow over full-bore flow</comment>
        <translation>q/q_п</translation>
    </message>
    <message>
        <source>Velocity ratio</source>
        <translation>Относительная скорость</translation>
    </message>
    <message>
        <source>v/v_v</source>
        <comment>symbol: velocity over full-bore velocity</comment>
        <translation>v/v_п</translation>
    </message>
    <message>
        <source>Area ratio</source>
        <translation>Относительная площадь</translation>
    </message>
    <message>
        <source>A/A_v</source>
        <comment>symbol: area over full-bore area</comment>
        <translation>ω/ω_п</translation>
    </message>
    <message>
        <source>Perimeter ratio</source>
        <translation>Относительный периметр</translation>
    </message>
    <message>
        <source>P/P_v</source>
        <comment>symbol: wetted over full perimeter</comment>
        <translation>χ/χ_п</translation>
    </message>
    <message>
        <source>Radius ratio</source>
        <translation>Относительный радиус</translation>
    </message>
    <message>
        <source>R/R_v</source>
        <comment>symbol: hydraulic radius over its full-bore value</comment>
        <translation>R/R_п</translation>
    </message>
    <message>
        <source>Width ratio</source>
        <translation>Относительная ширина</translation>
    </message>
    <message>
        <source>Full-bore flow</source>
        <translation>Расход при полном наполнении</translation>
    </message>
    <message>
        <source>Q_v</source>
        <comment>symbol of the full-bore flow</comment>
        <translation>q_п</translation>
    </message>
    <message>
        <source>Full-bore velocity</source>
        <translation>Скорость при полном наполнении</translation>
    </message>
    <message>
        <source>v_v</source>
        <comment>symbol of the full-bore velocity</comment>
        <translation>v_п</translation>
    </message>
    <message>
        <source>Full-bore area</source>
        <translation>Площадь полного сечения</translation>
    </message>
    <message>
        <source>A_v</source>
        <comment>symbol of the full-bore area</comment>
        <translation>ω_п</translation>
    </message>
    <message>
        <source>Full-bore hydraulic radius</source>
        <translation>Гидравлический радиус полного сечения</translation>
    </message>
    <message>
        <source>R_v</source>
        <comment>symbol of the full-bore hydraulic radius</comment>
        <translation>R_п</translation>
    </message>
    <message>
        <source>Wetted perimeter</source>
        <translation>Смоченный периметр</translation>
    </message>
    <message>
        <source>P</source>
        <comment>symbol of the wetted perimeter</comment>
        <translation>χ</translation>
    </message>
    <message>
        <source>Hydraulic radius</source>
        <translation>Гидравлический радиус</translation>
    </message>
    <message>
        <source>Top width</source>
        <translation>Ширина по свободной поверхности</translation>
    </message>
    <message>
        <source>Froude number</source>
        <translation>Число Фруда</translation>
    </message>
    <message>
        <source>Critical depth</source>
        <translation>Критическая глубина</translation>
    </message>
    <message>
        <source>h_c</source>
        <comment>symbol of the critical depth</comment>
        <translation>h_кр</translation>
    </message>
    <message>
        <source>Specific energy</source>
        <translation>Удельная энергия сечения</translation>
    </message>
    <message>
        <source>Wall shear stress</source>
        <translation>Касательное напряжение на стенке</translation>
    </message>
    <message>
        <source>Dry-weather flow</source>
        <translation>Расход в сухую погоду</translation>
    </message>
    <message>
        <source>Dry-weather fill ratio</source>
        <translation>Наполнение в сухую погоду</translation>
    </message>
    <message>
        <source>Dry-weather velocity</source>
        <translation>Скорость в сухую погоду</translation>
    </message>
    <message>
        <source>Dry-weather shear stress</source>
        <translation>Касательное напряжение в сухую погоду</translation>
    </message>
    <message>
        <source>Outlet</source>
        <translation>Условие на выходе</translation>
    </message>
    <message>
        <source>Depth at the outlet</source>
        <translation>Глубина в конце</translation>
    </message>
    <message>
        <source>Supercritical inflow depth</source>
        <translation>Глубина бурного потока на входе</translation>
    </message>
    <message>
        <source>Depth at the inlet</source>
        <translation>Глубина в начале</translation>
    </message>
    <message>
        <source>Distance to the hydraulic jump</source>
        <translation>Расстояние до прыжка</translation>
    </message>
    <message>
        <source>Sewer system</source>
        <translation>Система водоотведения</translation>
    </message>
    <message>
        <source>Design rules</source>
        <translation>Нормы проектирования</translation>
    </message>
    <message>
        <source>Maximum flow ratio</source>
        <translation>Наибольший относительный расход</translation>
    </message>
    <message>
        <source>Maximum fill ratio</source>
        <translation>Наибольшее наполнение</translation>
    </message>
    <message>
        <source>Minimum fill ratio</source>
        <translation>Наименьшее наполнение</translation>
    </message>
    <message>
        <source>Minimum velocity</source>
        <translation>Наименьшая скорость</translation>
    </message>
    <message>
        <source>Minimum velocity at h/d = 1/5</source>
        <translation>Наименьшая скорость при h/d = 1/5</translation>
    </message>
    <message>
        <source>Minimum slope</source>
        <translation>Наименьший уклон</translation>
    </message>
    <message>
        <source>Maximum slope</source>
        <translation>Наибольший уклон</translation>
    </message>
    <message>
        <source>Minimum size</source>
        <translation>Наименьший диаметр</translation>
    </message>
    <message>
        <source>Minimum shear stress</source>
        <translation>Наименьшее касательное напряжение</translation>
    </message>
    <message>
        <source>Fittings</source>
        <translation>Фасонные части и арматура</translation>
    </message>
    <message>
        <source>Sum of all loss coefficients</source>
        <translation>Сумма коэффициентов местных сопротивлений</translation>
    </message>
    <message>
        <source>Local head loss</source>
        <translation>Местные потери напора</translation>
    </message>
    <message>
        <source>Static head</source>
        <translation>Геометрическая высота подъёма</translation>
    </message>
    <message>
        <source>Total head</source>
        <translation>Полный напор</translation>
    </message>
    <message>
        <source>Pressure loss</source>
        <translation>Потери давления</translation>
    </message>
    <message>
        <source>Hydraulic power</source>
        <translation>Полезная мощность</translation>
    </message>
    <message>
        <source>Shaft power</source>
        <translation>Мощность на валу</translation>
    </message>
    <message>
        <source>Velocity correction</source>
        <translation>Поправка на скорость</translation>
    </message>
    <message>
        <source>Specific resistance</source>
        <translation>Удельное сопротивление</translation>
    </message>
    <message>
        <source>Pump curve</source>
        <translation>Характеристика насоса</translation>
    </message>
    <message>
        <source>Pump efficiency</source>
        <translation>КПД насоса</translation>
    </message>
    <message>
        <source>Distance to the high point</source>
        <translation>Расстояние до высшей точки</translation>
    </message>
    <message>
        <source>Height of the high point</source>
        <translation>Превышение высшей точки</translation>
    </message>
    <message>
        <source>Pressure head at the high point</source>
        <translation>Свободный напор в высшей точке</translation>
    </message>
    <message>
        <source>Closure time</source>
        <translation>Время закрытия</translation>
    </message>
    <message>
        <source>Elastic modulus</source>
        <translation>Модуль упругости</translation>
    </message>
    <message>
        <source>Wall thickness for surge</source>
        <translation>Толщина стенки для расчёта удара</translation>
    </message>
    <message>
        <source>Pressure rating</source>
        <translation>Номинальное давление</translation>
    </message>
    <message>
        <source>Wave speed</source>
        <translation>Скорость ударной волны</translation>
    </message>
    <message>
        <source>Peak pressure</source>
        <translation>Наибольшее давление</translation>
    </message>
    <message>
        <source>Economic factor</source>
        <translation>Экономический фактор</translation>
    </message>
    <message>
        <source>ϑ</source>
        <comment>symbol of the economic factor</comment>
        <translation>Э</translation>
    </message>
    <message>
        <source>Energy price per kWh</source>
        <translation>Стоимость 1 кВт·ч</translation>
    </message>
    <message>
        <source>Energy unevenness factor</source>
        <translation>Коэф. неравномерности расхода энергии</translation>
    </message>
    <message>
        <source>Payback period in years</source>
        <translation>Срок окупаемости, лет</translation>
    </message>
    <message>
        <source>Pipe cost coefficient</source>
        <translation>Коэффициент стоимости труб</translation>
    </message>
    <message>
        <source>Economic limit flow</source>
        <translation>Предельный экономический расход</translation>
    </message>
    <message>
        <source>This is not a finite number.</source>
        <translation>Это не конечное число.</translation>
    </message>
    <message>
        <source>This method has formulas only for: %1.</source>
        <translation>В этом методе есть формулы только для значений: %1.</translation>
    </message>
    <message>
        <source>It must be greater than zero.</source>
        <translation>Значение должно быть больше нуля.</translation>
    </message>
    <message>
        <source>It cannot be negative.</source>
        <translation>Значение не может быть отрицательным.</translation>
    </message>
    <message>
        <source>It must be at least %1.</source>
        <translation>Значение должно быть не менее %1.</translation>
    </message>
    <message>
        <source>It must be at most %1.</source>
        <translation>Значение должно быть не более %1.</translation>
    </message>
    <message>
        <source>A flow or a head of the pump is negative or far too large.</source>
        <translation>Подача или напор насоса отрицательны либо слишком велики.</translation>
    </message>
    <message>
        <source>Give either %1 or %2, not both.</source>
        <translation>Задайте либо %1, либо %2, но не оба значения.</translation>
    </message>
    <message>
        <source>Leave this empty, because it is the unknown.</source>
        <translation>Не задавайте это значение: оно искомое.</translation>
    </message>
    <message>
        <source>This field does not take a value of this kind.</source>
        <translation>Значение такого типа не подходит для этого поля.</translation>
    </message>
    <message>
        <source>Kind of sewer</source>
        <translation>Тип коллектора</translation>
    </message>
    <message>
        <source>Manholes</source>
        <translation>Колодцы</translation>
    </message>
    <message>
        <source>Hydraulic diameter</source>
        <translation>Гидравлический диаметр</translation>
    </message>
    <message>
        <source>Friction slope</source>
        <translation>Уклон трения</translation>
    </message>
    <message>
        <source>A 110 gives no roughness for a collector above DN 1000 with standard manholes. Choose formed-on or special ones.</source>
        <translation>В A 110 нет шероховатости для сборного коллектора свыше DN 1000 с типовыми колодцами. Выберите приформованные или специальные колодцы.</translation>
    </message>
    <message>
        <source>A 110 takes no roughness below %1.</source>
        <translation>A 110 не допускает шероховатости менее %1.</translation>
    </message>
    <message>
        <source>The book’s tables stop at %1.</source>
        <translation>Таблицы справочника составлены до %1.</translation>
    </message>
    <message>
        <source>The formula is for turbulent flow, but the Reynolds number is only %1.</source>
        <translation>Формула выведена для турбулентного режима, а число Рейнольдса всего %1.</translation>
    </message>
    <message>
        <source>ATV-DVWK-A 110</source>
        <translation>ATV-DVWK-A 110</translation>
    </message>
    <message>
        <source>Germany</source>
        <translation>Германия</translation>
    </message>
    <message>
        <source>The full pipe follows Prandtl-Colebrook, and the part-full pipe follows Franke. The book’s tables run from 0.4 to 100 ‰ and stop at 12 m/s.</source>
        <translation>Полное наполнение рассчитывается по Прандтлю — Колбруку, частичное — по Франке. Таблицы справочника охватывают уклоны от 0,4 до 100 ‰ и скорости до 12 м/с.</translation>
    </message>
    <message>
        <source>The operational roughness covers the wall, joints, laterals, misalignment and manholes. It does not cover undersized internal diameters, junction structures, or the inlet, outlet and bends of throttles and siphons. For the individual concept, type a wall roughness of at least 0.1 mm and give the local loss coefficients and the length.</source>
        <translation>Эксплуатационная шероховатость учитывает стенку, стыки, боковые присоединения, неточность укладки и колодцы. Она не учитывает заниженный внутренний диаметр, камеры слияния, а также вход, выход и повороты дроссельных участков и дюкеров. Для поэлементного расчёта введите шероховатость стенки не менее 0,1 мм, коэффициенты местных сопротивлений и длину.</translation>
    </message>
    <message>
        <source>A flow above the full-bore flow counts as surcharge. The limits for capacity (90 %) and for deposits (Macke) are from secondary sources.</source>
        <translation>Если расход больше, чем при полном наполнении, режим считается напорным. Пределы по пропускной способности (90 %) и по заилению (Макке) взяты из вторичных источников.</translation>
    </message>
    <message>
        <source>The operational roughness, or the wall roughness under the individual concept.</source>
        <translation>Эксплуатационная шероховатость, а при поэлементном расчёте — шероховатость стенки.</translation>
    </message>
    <message>
        <source>Collector</source>
        <translation>Сборный коллектор</translation>
    </message>
    <message>
        <source>Transport sewer</source>
        <translation>Транзитный коллектор</translation>
    </message>
    <message>
        <source>Masonry or cast in place</source>
        <translation>Из кладки или монолитный</translation>
    </message>
    <message>
        <source>Throttle, siphon or relining</source>
        <translation>Дроссельный участок, дюкер или санированная труба</translation>
    </message>
    <message>
        <source>Standard</source>
        <comment>manholes</comment>
        <translation>Типовые</translation>
    </message>
    <message>
        <source>Formed-on</source>
        <comment>manholes</comment>
        <translation>Приформованные к трубе</translation>
    </message>
    <message>
        <source>Special</source>
        <comment>manholes</comment>
        <translation>Специальные</translation>
    </message>
    <message>
        <source>For the individual concept: the sum over the reach, whose length is then needed.</source>
        <translation>Для поэлементного расчёта: сумма по участку; тогда нужна и его длина.</translation>
    </message>
    <message>
        <source>This is needed together with %1.</source>
        <translation>Это значение нужно задать вместе с полем %1.</translation>
    </message>
    <message>
        <source>Resistance of the nominal size</source>
        <translation>Удельное сопротивление по условному проходу</translation>
    </message>
    <message>
        <source>Diameter correction</source>
        <translation>Поправка на диаметр</translation>
    </message>
    <message>
        <source>Gradient without δ</source>
        <translation>Гидравлический уклон без δ</translation>
    </message>
    <message>
        <source>The flow is fully rough.</source>
        <translation>Квадратичная зона сопротивления.</translation>
    </message>
    <message>
        <source>Ayadi</source>
        <translation>Аяди</translation>
    </message>
    <message>
        <source>Algeria and French practice</source>
        <translation>Алжир и французская практика</translation>
    </message>
    <message>
        <source>Explicit formulas for pumping mains, J = r·Q²·δ·E, for a roughness of 0.1, 1 or 2 mm. They were made for water at 0 °C, 0.4 to 2.4 m/s and 80 to 1000 mm. For other water they are converted by similarity.</source>
        <translation>Явные формулы для напорных водоводов, i = r·q²·δ·E, при шероховатости 0,1; 1 или 2 мм. Они получены для воды при 0 °C, скоростей от 0,4 до 2,4 м/с и диаметров от 80 до 1000 мм; для другой воды выполняется пересчёт по подобию.</translation>
    </message>
    <message>
        <source>For 0.1 mm the paper’s annex prints r·Q²·E without δ; that figure is shown here as the gradient without δ. From 700 mm the annex also keeps the low-speed formula above 1 m/s, which Gradeline does not.</source>
        <translation>Для 0,1 мм в приложении к статье приведено r·q²·E без δ; здесь эта величина показана как гидравлический уклон без δ. Начиная с 700 мм в приложении формула для малых скоростей применяется и выше 1 м/с; в Gradeline это не так.</translation>
    </message>
    <message>
        <source>The paper claims to be within 1 % of Colebrook. In its own range it is up to 5.4 % below and 2 % above, and below is the unsafe side. The deviation is shown with every result.</source>
        <translation>В статье заявлено отклонение от формулы Колбрука не более 1 %. В её же области применения результат бывает до 5,4 % ниже и до 2 % выше, а занижение идёт не в запас. Отклонение выводится с каждым результатом.</translation>
    </message>
    <message>
        <source>Friction factor at Re = 4000</source>
        <translation>Коэффициент трения при Re = 4000</translation>
    </message>
    <message>
        <source>At a Reynolds number of %1 the flow is between laminar and turbulent, and the loss is uncertain.</source>
        <translation>При числе Рейнольдса %1 режим переходный между ламинарным и турбулентным, и потери определяются ненадёжно.</translation>
    </message>
    <message>
        <source>Colebrook-White</source>
        <translation>Колбрук — Уайт</translation>
    </message>
    <message>
        <source>international</source>
        <translation>международная практика</translation>
    </message>
    <message>
        <source>Darcy-Weisbach with the Colebrook-White friction factor, solved exactly, with the constant 3.71. The flow is laminar up to a Reynolds number of 2000 and turbulent from 4000; between them the factor is interpolated.</source>
        <translation>Формула Дарси — Вейсбаха с коэффициентом трения по Колбруку — Уайту (точное решение, постоянная 3,71). Режим ламинарный до числа Рейнольдса 2000 и турбулентный от 4000; между ними коэффициент интерполируется.</translation>
    </message>
    <message>
        <source>The Pont-à-Mousson tables for ductile iron take the nominal size as the internal diameter, and a roughness of 0.03 or 0.1 mm. The design value with a cement lining is 0.1 mm.</source>
        <translation>В таблицах «Понт-а-Муссон» для труб из ВЧШГ внутренний диаметр принят равным условному проходу, а шероховатость — 0,03 или 0,1 мм. Расчётное значение при цементно-песчаном покрытии — 0,1 мм.</translation>
    </message>
    <message>
        <source>ductile iron, new</source>
        <translation>ВЧШГ, новые трубы</translation>
    </message>
    <message>
        <source>ductile iron, design value</source>
        <translation>ВЧШГ, расчётное значение</translation>
    </message>
    <message>
        <source>The series “%1” has no size %2. The nearest is %3.</source>
        <translation>В сортаменте «%1» нет диаметра %2. Ближайший — %3.</translation>
    </message>
    <message>
        <source>Circle</source>
        <translation>Круглое</translation>
    </message>
    <message>
        <source>Egg 2:3</source>
        <translation>Овоидальное 2:3</translation>
    </message>
    <message>
        <source>Mouth 2:1.5</source>
        <translation>Лотковое 2:1,5</translation>
    </message>
    <message>
        <source>By series and size</source>
        <translation>По сортаменту и диаметру</translation>
    </message>
    <message>
        <source>The internal diameter, or the width of an egg or mouth section.</source>
        <translation>Внутренний диаметр либо ширина овоидального или лоткового сечения.</translation>
    </message>
    <message>
        <source>By internal diameter</source>
        <translation>По внутреннему диаметру</translation>
    </message>
    <message>
        <source>By outer diameter and wall</source>
        <translation>По наружному диаметру и стенке</translation>
    </message>
    <message>
        <source>water at 10 °C</source>
        <translation>вода при 10 °C</translation>
    </message>
    <message>
        <source>sewage at 20 °C</source>
        <translation>сточные воды при 20 °C</translation>
    </message>
    <message>
        <source>If this is empty, the value of the method’s tables is used.</source>
        <translation>Если не задано, берётся значение, с которым составлены таблицы метода.</translation>
    </message>
    <message>
        <source>Used only for the deviation from Colebrook. If this is empty, a value for the material is used.</source>
        <translation>Нужна только для отклонения от формулы Колбрука. Если не задана, берётся по материалу.</translation>
    </message>
    <message>
        <source>A number such as 75 is probably Strickler’s K, which is 1/n.</source>
        <translation>Число вроде 75 — это, вероятно, коэффициент Штриклера K, равный 1/n.</translation>
    </message>
    <message>
        <source>Give both %1 and %2.</source>
        <translation>Задайте и %1, и %2.</translation>
    </message>
    <message>
        <source>The roughness is half the internal diameter or more. It was probably meant in millimetres.</source>
        <translation>Шероховатость не меньше половины внутреннего диаметра. Вероятно, имелись в виду миллиметры.</translation>
    </message>
    <message>
        <source>Even the smoothest pipe carries less than this. Check the measurement and its units.</source>
        <translation>Даже самая гладкая труба пропускает меньше. Проверьте измерение и его единицы.</translation>
    </message>
    <message>
        <source>Even the roughest pipe carries more than this. Check the measurement and its units.</source>
        <translation>Даже самая шероховатая труба пропускает больше. Проверьте измерение и его единицы.</translation>
    </message>
    <message>
        <source>The formula was made for %1 to %2, and is used here at %3.</source>
        <translation>Формула получена для значений от %1 до %2, а здесь применена при %3.</translation>
    </message>
    <message>
        <source>A velocity of %1 is very unusual in a pipe. Check the units of the inputs.</source>
        <translation>Скорость %1 в трубах почти не встречается. Проверьте единицы исходных данных.</translation>
    </message>
    <message>
        <source>Found by iteration; the steps below confirm it.</source>
        <translation>Найдено последовательными приближениями; проверка приведена ниже.</translation>
    </message>
    <message>
        <source>Water</source>
        <translation>Вода</translation>
    </message>
    <message>
        <source>Rules and limits</source>
        <translation>Нормы и ограничения</translation>
    </message>
    <message>
        <source>Options of the method</source>
        <translation>Параметры метода</translation>
    </message>
    <message>
        <source>As the pipe series</source>
        <translation>По сортаменту</translation>
    </message>
    <message>
        <source>Weight of the energy cost</source>
        <translation>Коэффициент затрат на энергию</translation>
    </message>
    <message>
        <source>Internal diameter of the next size</source>
        <translation>Следующий внутренний диаметр</translation>
    </message>
    <message>
        <source>Limit flow at a factor of 1</source>
        <translation>Предельный расход при Э = 1</translation>
    </message>
    <message>
        <source>The economic size needs a pipe from a series.</source>
        <translation>Для экономичного диаметра нужна труба из сортамента.</translation>
    </message>
    <message>
        <source>The book gives limit flows for its welded steel, cast iron and plastic series only. For this series, give your own costs.</source>
        <translation>В справочнике предельные расходы даны только для его сортаментов стальных электросварных, чугунных и пластмассовых труб. Для этого сортамента задайте свои стоимости.</translation>
    </message>
    <message>
        <source>From the book’s table.</source>
        <translation>По таблице справочника.</translation>
    </message>
    <message>
        <source>The hydraulic grade line is %1 below the high point. Air will collect there, and the water column may separate.</source>
        <translation>Пьезометрическая линия проходит на %1 ниже высшей точки. Там будет скапливаться воздух, возможен разрыв сплошности потока.</translation>
    </message>
    <message>
        <source>Pressure with surge</source>
        <translation>Давление с учётом удара</translation>
    </message>
    <message>
        <source>Pressure without surge</source>
        <translation>Давление без учёта удара</translation>
    </message>
    <message>
        <source>Take %1.</source>
        <translation>Примите %1.</translation>
    </message>
    <message>
        <source>Take a larger pipe.</source>
        <translation>Примите больший диаметр.</translation>
    </message>
    <message>
        <source>The book gives no economic limit flow for this size.</source>
        <translation>В справочнике нет предельного экономического расхода для этого диаметра.</translation>
    </message>
    <message>
        <source>There is no unknown left. Remove %1 or %2, or solve for the roughness.</source>
        <translation>Искомых величин не осталось. Уберите %1 или %2 либо ищите шероховатость.</translation>
    </message>
    <message>
        <source>An input is missing. Add %1 or %2.</source>
        <translation>Недостаточно данных. Задайте %1 или %2.</translation>
    </message>
    <message>
        <source>No flow has this loss in this pipe. Check its unit.</source>
        <translation>Ни один расход не даёт в этой трубе таких потерь. Проверьте их единицу.</translation>
    </message>
    <message>
        <source>The formula has a step here: the nearest flow gives %1 instead of %2.</source>
        <translation>Здесь формула имеет скачок: ближайший расход даёт %1 вместо %2.</translation>
    </message>
    <message>
        <source>The pump cannot lift the water: its shut-off head is %1, and the static head is %2.</source>
        <translation>Насос не поднимет воду: при нулевой подаче он даёт %1, а геометрическая высота подъёма — %2.</translation>
    </message>
    <message>
        <source>The pump curve does not cross the system curve. Add points at higher flows.</source>
        <translation>Характеристика насоса не пересекает характеристику трубопровода. Добавьте точки с большей подачей.</translation>
    </message>
    <message>
        <source>The duty point lies outside the given points of the pump curve.</source>
        <translation>Рабочая точка лежит за пределами заданных точек характеристики насоса.</translation>
    </message>
    <message>
        <source>The method has formulas for a few roughnesses only: the nearest gives %1 instead of %2.</source>
        <translation>В методе есть формулы лишь для нескольких значений шероховатости: ближайшее даёт %1 вместо %2.</translation>
    </message>
    <message>
        <source>The flow is laminar, so the loss does not depend on the roughness.</source>
        <translation>Режим ламинарный, поэтому потери не зависят от шероховатости.</translation>
    </message>
    <message>
        <source>To choose a size, give at least one of %1, %2 and %3.</source>
        <translation>Для подбора диаметра задайте хотя бы одно из полей: %1, %2 или %3.</translation>
    </message>
    <message>
        <source>No size is large enough: even %1 does not meet the limits. Raise the limits, or choose another series.</source>
        <translation>Подходящего диаметра нет: даже %1 не отвечает ограничениям. Ослабьте их или возьмите другой сортамент.</translation>
    </message>
    <message>
        <source>user-defined</source>
        <translation>задано пользователем</translation>
    </message>
    <message>
        <source>Economic size</source>
        <translation>Экономичный диаметр</translation>
    </message>
    <message>
        <source>Shevelev’s limit flows</source>
        <translation>предельные расходы по Шевелёву</translation>
    </message>
    <message>
        <source>user-defined costs</source>
        <translation>заданные стоимостные показатели</translation>
    </message>
    <message>
        <source>Sizing and economy</source>
        <translation>Подбор и экономичность</translation>
    </message>
    <message>
        <source>Friction and local losses together.</source>
        <translation>Сумма потерь по длине и местных.</translation>
    </message>
    <message>
        <source>remote areas and islands</source>
        <translation>отдалённые районы и острова</translation>
    </message>
    <message>
        <source>average</source>
        <translation>средние условия</translation>
    </message>
    <message>
        <source>lowlands</source>
        <translation>равнинные районы</translation>
    </message>
    <message>
        <source>b in the cost per metre, b₀ + b·d^α, in the currency of the energy price. α is 1.4 for steel, 1.6 for iron and 1.95 for plastic.</source>
        <translation>b в формуле стоимости одного метра b₀ + b·d^α, в той же валюте, что и стоимость энергии. α равно 1,4 для стали, 1,6 для чугуна и 1,95 для пластмассы.</translation>
    </message>
    <message>
        <source>From my own costs</source>
        <translation>По заданным стоимостным показателям</translation>
    </message>
    <message>
        <source>Added to the coefficients of the fittings.</source>
        <translation>Прибавляется к коэффициентам фасонных частей и арматуры.</translation>
    </message>
    <message>
        <source>The water level at the outlet above that at the inlet.</source>
        <translation>Превышение уровня воды на выходе над уровнем на входе.</translation>
    </message>
    <message>
        <source>By economic factor</source>
        <translation>По экономическому фактору</translation>
    </message>
    <message>
        <source>steel</source>
        <translation>сталь</translation>
    </message>
    <message>
        <source>ductile iron</source>
        <translation>ВЧШГ</translation>
    </message>
    <message>
        <source>cast iron</source>
        <translation>чугун</translation>
    </message>
    <message>
        <source>If this is empty, the material of the pipe series is used.</source>
        <translation>Если не задано, берётся по сортаменту.</translation>
    </message>
    <message>
        <source>Duty point of a pump</source>
        <translation>Рабочая точка насоса</translation>
    </message>
    <message>
        <source>Head of the pump</source>
        <translation>Напор насоса</translation>
    </message>
    <message>
        <source>Velocity in the book’s water</source>
        <translation>Скорость, приведённая к табличной вязкости</translation>
    </message>
    <message>
        <source>Those of the method</source>
        <translation>Принятые в методе</translation>
    </message>
    <message>
        <source>SP 32.13330 (Russia)</source>
        <translation>СП 32.13330 (Россия)</translation>
    </message>
    <message>
        <source>TCVN 7957 (Vietnam)</source>
        <translation>TCVN 7957 (Вьетнам)</translation>
    </message>
    <message>
        <source>Instruction of 1977 (France)</source>
        <translation>Инструкция 1977 г. (Франция)</translation>
    </message>
    <message>
        <source>Ten States (USA)</source>
        <translation>Ten States Standards (США)</translation>
    </message>
    <message>
        <source>Tractive force (Latin America)</source>
        <translation>Влекущая сила (Латинская Америка)</translation>
    </message>
    <message>
        <source>Above a fill ratio of %1 the pipe may suddenly run full, and steady flow is not assured.</source>
        <translation>При наполнении выше %1 труба может захлебнуться, и установившееся движение не гарантировано.</translation>
    </message>
    <message>
        <source>This flow can run at two fill ratios, %1 and %2, and the pipe may suddenly run full.</source>
        <translation>Этот расход возможен при двух наполнениях, %1 и %2, и труба может захлебнуться.</translation>
    </message>
    <message>
        <source>The flow is near critical (Froude number %1), so its surface will be wavy and unsteady.</source>
        <translation>Поток близок к критическому (число Фруда %1), поэтому его поверхность будет волнистой и неустойчивой.</translation>
    </message>
    <message>
        <source>The flow is fast enough to entrain air, and will run deeper than calculated.</source>
        <translation>При такой скорости поток аэрируется, и его глубина будет больше расчётной.</translation>
    </message>
    <message>
        <source>The pipe is surcharged: it passes this flow only under pressure, at a gradient of %1.</source>
        <translation>Режим напорный: труба пропускает этот расход только под напором, при гидравлическом уклоне %1.</translation>
    </message>
    <message>
        <source>A supercritical inflow must be shallower than the critical depth, %1.</source>
        <translation>Глубина бурного потока на входе должна быть меньше критической, равной %1.</translation>
    </message>
    <message>
        <source>A hydraulic jump forms %1 from the inlet.</source>
        <translation>На расстоянии %1 от начала образуется гидравлический прыжок.</translation>
    </message>
    <message>
        <source>The water backs up to the crown, so part or all of the reach runs under pressure.</source>
        <translation>Подпор достигает шелыги, поэтому участок частично или целиком работает под напором.</translation>
    </message>
    <message>
        <source>Lay the pipe at %1 or flatter.</source>
        <translation>Уложите трубу с уклоном не более %1.</translation>
    </message>
    <message>
        <source>Take %1, or lay the pipe at %2 or steeper.</source>
        <translation>Примите %1 или уложите трубу с уклоном не менее %2.</translation>
    </message>
    <message>
        <source>Lay the pipe at %1 or steeper.</source>
        <translation>Уложите трубу с уклоном не менее %1.</translation>
    </message>
    <message>
        <source>Above a slope of 1:5 the length in plan is more than 2 % shorter than the pipe. Use the length along the pipe.</source>
        <translation>При уклоне круче 1:5 длина в плане меньше длины трубы более чем на 2 %. Задавайте длину по оси трубы.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Пропускная способность</translation>
    </message>
    <message>
        <source>Minimum velocity half full</source>
        <translation>Наименьшая скорость при наполнении 0,5</translation>
    </message>
    <message>
        <source>Self-cleansing shear stress</source>
        <translation>Незаиляемость</translation>
    </message>
    <message>
        <source>A user-defined limit. If this is empty, the design rules apply.</source>
        <translation>Своё ограничение. Если не задано, берётся по нормам проектирования.</translation>
    </message>
    <message>
        <source>The outlet must lie below the inlet, by less than the length.</source>
        <translation>Конец участка должен быть ниже начала, а перепад — меньше длины.</translation>
    </message>
    <message>
        <source>The flow depth cannot be more than the height of the pipe, %1.</source>
        <translation>Глубина воды не может быть больше высоты трубы, равной %1.</translation>
    </message>
    <message>
        <source>The pipe is too flat and too small for turbulent flow, so the formula does not apply.</source>
        <translation>Уклон и диаметр слишком малы для турбулентного режима, поэтому формула неприменима.</translation>
    </message>
    <message>
        <source>No slope is steep enough for this flow. Take a larger pipe or a greater fill.</source>
        <translation>Этот расход не проходит ни при каком уклоне. Примите больший диаметр или большее наполнение.</translation>
    </message>
    <message>
        <source>No size is large enough: even %1 does not meet the limits. Choose a steeper slope or another series.</source>
        <translation>Подходящего диаметра нет: даже %1 не отвечает ограничениям. Увеличьте уклон или возьмите другой сортамент.</translation>
    </message>
    <message>
        <source>There is no series of this shape, so the width is rounded up to a step of 50 mm.</source>
        <translation>Для этой формы нет сортамента, поэтому ширина округлена вверх с шагом 50 мм.</translation>
    </message>
    <message>
        <source>Along the reach</source>
        <translation>По длине участка</translation>
    </message>
    <message>
        <source>The fall of the invert, in ‰, in % or as 1:250.</source>
        <translation>Уклон лотка в ‰, в % или в виде 1:250.</translation>
    </message>
    <message>
        <source>The flow depth divided by the height of the section, from 0 to 1.</source>
        <translation>Отношение глубины к высоте сечения, от 0 до 1.</translation>
    </message>
    <message>
        <source>The flow divided by the full-bore flow.</source>
        <translation>Отношение расхода к расходу при полном наполнении.</translation>
    </message>
    <message>
        <source>Storm</source>
        <translation>Дождевая</translation>
    </message>
    <message>
        <source>Combined</source>
        <translation>Общесплавная</translation>
    </message>
    <message>
        <source>Not considered</source>
        <translation>Не учитывается</translation>
    </message>
    <message>
        <source>Free outfall</source>
        <translation>Свободный излив</translation>
    </message>
    <message>
        <source>The water level above the invert at the outlet. It may be above the crown.</source>
        <translation>Уровень воды над лотком в конце участка. Может быть выше шелыги.</translation>
    </message>
    <message>
        <source>If this flow is given, it is checked for self-cleansing, and the design flow for capacity.</source>
        <translation>Если он задан, по нему проверяется самоочищение, а по основному расходу — пропускная способность.</translation>
    </message>
    <message>
        <source>Only for supercritical inflow, as below a steep reach or a gate.</source>
        <translation>Только для бурного потока на входе, например после быстротока или затвора.</translation>
    </message>
    <message>
        <source>peak flow of the section</source>
        <translation>наибольший расход сечения</translation>
    </message>
    <message>
        <source>Half the central angle, in radians</source>
        <translation>Половина центрального угла, рад</translation>
    </message>
    <message>
        <source>Dry-weather hydraulic radius</source>
        <translation>Гидравлический радиус в сухую погоду</translation>
    </message>
    <message>
        <source>Dry-weather flow area</source>
        <translation>Живое сечение в сухую погоду</translation>
    </message>
    <message>
        <source>Found by iteration with the same formulas.</source>
        <translation>Найдено последовательными приближениями по тем же формулам.</translation>
    </message>
    <message>
        <source>From the section at that fill.</source>
        <translation>По геометрии сечения при этом наполнении.</translation>
    </message>
    <message>
        <source>The gradient at which the full-bore formula gives this velocity.</source>
        <translation>Гидравлический уклон, при котором формула для полного наполнения даёт эту скорость.</translation>
    </message>
    <message>
        <source>By integrating the equation of gradually varied flow along the reach.</source>
        <translation>Интегрированием уравнения плавно изменяющегося движения по длине участка.</translation>
    </message>
    <message>
        <source>new plastic or steel (140 to 150)</source>
        <translation>новые пластмассовые или стальные трубы (140–150)</translation>
    </message>
    <message>
        <source>new cast iron (130 to 140)</source>
        <translation>новый чугун (130–140)</translation>
    </message>
    <message>
        <source>concrete or cement lining (120 to 140), galvanised steel</source>
        <translation>бетон или цементное покрытие (120–140), оцинкованная сталь</translation>
    </message>
    <message>
        <source>clay</source>
        <translation>керамика</translation>
    </message>
    <message>
        <source>cast iron after 20 years</source>
        <translation>чугун после 20 лет службы</translation>
    </message>
    <message>
        <source>Hazen-Williams</source>
        <translation>Хазен — Вильямс</translation>
    </message>
    <message>
        <source>USA and Latin America</source>
        <translation>США и Латинская Америка</translation>
    </message>
    <message>
        <source>An empirical formula for cold water in pipes of usual size. It takes no account of the viscosity, so the temperature changes only the comparison with Colebrook.</source>
        <translation>Эмпирическая формула для холодной воды в трубах обычных диаметров. Вязкость в ней не учитывается, поэтому температура влияет только на сравнение с формулой Колбрука.</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>Вид сети</translation>
    </message>
    <message>
        <source>Fill factor</source>
        <translation>Поправочный параметр</translation>
    </message>
    <message>
        <source>The formula was made for circular pipes.</source>
        <translation>Формула получена для круглых труб.</translation>
    </message>
    <message>
        <source>Linear between 1, 1.07, 1.13, 1.19, 1.24 and 1.25 at fill ratios of 0.3 to 0.8.</source>
        <translation>Линейная интерполяция между 1; 1,07; 1,13; 1,19; 1,24 и 1,25 при наполнениях от 0,3 до 0,8.</translation>
    </message>
    <message>
        <source>Russia</source>
        <translation>Россия</translation>
    </message>
    <message>
        <source>Yu. V. Voronov and E. A. Pugachev, hydraulic tables for KORSIS pipes, Polyplastic Group</source>
        <translation>Ю. В. Воронов, Е. А. Пугачёв, таблицы для гидравлического расчёта труб КОРСИС, Группа «Полипластик»</translation>
    </message>
    <message>
        <source>For corrugated polyethylene sewers: the Blasius formula for smooth pipes, with a factor that grows with the fill. Sizes are outer diameters, and the limits go by them.</source>
        <translation>Для самотёчных гофрированных полиэтиленовых труб: формула Блазиуса для гладких труб с коэффициентом, растущим с наполнением. Трубы обозначены по наружному диаметру, по нему же назначаются ограничения.</translation>
    </message>
    <message>
        <source>The book’s text states a viscosity of 1.03 mm²/s (20 °C), but its tables are 3.5 % lower and fit 1.31 mm²/s. Gradeline follows the tables, which is also the safe side; the other value is offered under Water. At a fill ratio of 0.1 the tables are a further 1 % low, because they round the hydraulic radius down.</source>
        <translation>В тексте справочника указана вязкость 1,03 мм²/с (20 °C), но его таблицы на 3,5 % ниже и отвечают 1,31 мм²/с. Gradeline следует таблицам, что идёт и в запас; другое значение можно выбрать в разделе «Вода». При наполнении 0,1 таблицы занижены ещё на 1 %, так как гидравлический радиус в них округлён вниз.</translation>
    </message>
    <message>
        <source>In a street</source>
        <translation>Уличная</translation>
    </message>
    <message>
        <source>Within a block</source>
        <translation>Внутриквартальная</translation>
    </message>
    <message>
        <source>KORSIS tables</source>
        <translation>Таблицы КОРСИС</translation>
    </message>
    <message>
        <source>Below %1 the book does not calculate a reach: it takes the minimum size at its minimum slope, whatever the velocity.</source>
        <translation>При расходе менее %1 участок по справочнику безрасчётный: принимают наименьший диаметр с его наименьшим уклоном независимо от скорости.</translation>
    </message>
    <message>
        <source>Lechapt-Calmon</source>
        <translation>Лешап — Кальмон</translation>
    </message>
    <message>
        <source>France</source>
        <translation>Франция</translation>
    </message>
    <message>
        <source>Power laws fitted to Colebrook for eight roughnesses, for 0.4 to 2 m/s and water at 10 °C. For other water they are converted by similarity. They are up to 9 % below Colebrook, which is the unsafe side.</source>
        <translation>Степенные приближения формулы Колбрука для восьми значений шероховатости, скоростей от 0,4 до 2 м/с и воды при 10 °C; для другой воды выполняется пересчёт по подобию. Они дают результат до 9 % ниже, чем по Колбруку, что идёт не в запас.</translation>
    </message>
    <message>
        <source>Exponent of the radius</source>
        <translation>Показатель степени при радиусе</translation>
    </message>
    <message>
        <source>n varies with the fill</source>
        <translation>n зависит от наполнения</translation>
    </message>
    <message>
        <source>Conveyance</source>
        <translation>Модуль расхода</translation>
    </message>
    <message>
        <source>n at this fill</source>
        <translation>n при этом наполнении</translation>
    </message>
    <message>
        <source>Polyethylene, smooth-lined (N-12)</source>
        <translation>Полиэтилен, гладкий внутри (N-12)</translation>
    </message>
    <message>
        <source>Polyethylene, corrugated</source>
        <translation>Полиэтилен гофрированный</translation>
    </message>
    <message>
        <source>Vitrified clay</source>
        <translation>Керамика</translation>
    </message>
    <message>
        <source>Iron or steel</source>
        <translation>Чугун или сталь</translation>
    </message>
    <message>
        <source>Corrugated metal, annular</source>
        <translation>Металл, кольцевой гофр</translation>
    </message>
    <message>
        <source>Corrugated metal, paved invert</source>
        <translation>Гофрированный металл с облицованным лотком</translation>
    </message>
    <message>
        <source>Corrugated metal, fully paved</source>
        <translation>Гофрированный металл, полная облицовка</translation>
    </message>
    <message>
        <source>Corrugated metal, helical</source>
        <translation>Металл, спиральный гофр</translation>
    </message>
    <message>
        <source>Spiral-rib metal</source>
        <translation>Металл со спиральными рёбрами</translation>
    </message>
    <message>
        <source>The note gives no n for this material at this size, so that of its largest size is used.</source>
        <translation>В бюллетене нет n для этого материала при таком диаметре, поэтому взято значение для наибольшего из приведённых диаметров.</translation>
    </message>
    <message>
        <source>The n of helical pipe needs fully developed spiral flow. Part full, the pipe is rougher.</source>
        <translation>Значение n для труб со спиральным гофром верно при развитом винтовом течении. При частичном наполнении шероховатость больше.</translation>
    </message>
    <message>
        <source>Storm sewers are usually designed for %1 to %2.</source>
        <translation>Дождевую сеть обычно проектируют на скорости от %1 до %2.</translation>
    </message>
    <message>
        <source>Manning</source>
        <translation>Маннинг</translation>
    </message>
    <message>
        <source>Spain and the Americas</source>
        <translation>Испания и страны Америки</translation>
    </message>
    <message>
        <source>Manning’s formula, exact in either system of units. Give a material, whose n may follow the size, or type n or Strickler’s K. Camp’s curve, as fitted by Enfinger and Schutzbach (2020), lets n vary with the fill.</source>
        <translation>Формула Маннинга, точная в обеих системах единиц. Задайте материал (его n может зависеть от диаметра) либо введите n или коэффициент Штриклера K. Кривая Кэмпа в приближении Энфингера и Шуцбаха (2020) учитывает изменение n с наполнением.</translation>
    </message>
    <message>
        <source>The note’s tables round the exponent 2/3 to 0.67, which puts them up to 1.3 % off. Gradeline takes 2/3; set the exponent to 0.67 under the options to get the printed metric figures.</source>
        <translation>В таблицах бюллетеня показатель 2/3 округлён до 0,67, что даёт погрешность до 1,3 %. Gradeline принимает 2/3; чтобы получить табличные метрические значения, задайте 0,67 в параметрах метода.</translation>
    </message>
    <message>
        <source>French practice usually takes 70, and at most 90.</source>
        <translation>Во французской практике обычно принимают 70, но не более 90.</translation>
    </message>
    <message>
        <source>A number such as 0.013 is probably Manning’s n, which is 1/K.</source>
        <translation>Число вроде 0,013 — это, вероятно, коэффициент шероховатости n, равный 1/K.</translation>
    </message>
    <message>
        <source>as in the printed tables</source>
        <translation>как в печатных таблицах</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>Yes, after Camp</source>
        <translation>Да, по Кэмпу</translation>
    </message>
    <message>
        <source>ADS note 2.109</source>
        <translation>Бюллетень ADS 2.109</translation>
    </message>
    <message>
        <source>Exponent of the full-bore radius</source>
        <translation>Показатель степени для полного сечения</translation>
    </message>
    <message>
        <source>Pavlovsky</source>
        <translation>Павловский</translation>
    </message>
    <message>
        <source>Russia and Vietnam</source>
        <translation>Россия и Вьетнам</translation>
    </message>
    <message>
        <source>N. N. Pavlovsky’s formula, as in the sewer tables of A. A. and N. A. Lukinykh</source>
        <translation>Формула Н. Н. Павловского, как в таблицах для расчёта канализационных сетей А. А. Лукиных и Н. А. Лукиных</translation>
    </message>
    <message>
        <source>Chézy’s formula with Pavlovsky’s coefficient, whose exponent depends on the roughness and the hydraulic radius. The Lukinykh tables take n = 0.014. Choose SP 32.13330 or TCVN 7957 under the rules to check fill and velocity.</source>
        <translation>Формула Шези с коэффициентом по Павловскому, в котором показатель степени зависит от шероховатости и гидравлического радиуса. В таблицах Лукиных принято n = 0,014. Для проверки наполнения и скорости выберите в нормах СП 32.13330 или TCVN 7957.</translation>
    </message>
    <message>
        <source>Name a method: %1.</source>
        <translation>Укажите метод: %1.</translation>
    </message>
    <message>
        <source>Ageing factor</source>
        <translation>Коэффициент зарастания</translation>
    </message>
    <message>
        <source>Gradient times 1000</source>
        <translation>Гидравлический уклон × 1000</translation>
    </message>
    <message>
        <source>Friction factor without ageing</source>
        <translation>Коэффициент трения без учёта зарастания</translation>
    </message>
    <message>
        <source>Used steel or cast iron</source>
        <translation>Неновые стальные и чугунные</translation>
    </message>
    <message>
        <source>New steel</source>
        <translation>Новые стальные</translation>
    </message>
    <message>
        <source>New cast iron</source>
        <translation>Новые чугунные</translation>
    </message>
    <message>
        <source>Asbestos cement or polymer lining</source>
        <translation>Асбестоцемент или полимерное покрытие</translation>
    </message>
    <message>
        <source>Pressed concrete or sprayed mortar</source>
        <translation>Ж/б виброгидропрессованные или с покрытием, нанесённым набрызгом</translation>
    </message>
    <message>
        <source>Spun concrete or spun mortar</source>
        <translation>Центрифугированные: ж/б или покрытие</translation>
    </message>
    <message>
        <source>Shevelev</source>
        <translation>Шевелёв</translation>
    </message>
    <message>
        <source>Vietnam and Russia</source>
        <translation>Вьетнам и Россия</translation>
    </message>
    <message>
        <source>Shevelev’s formulas for water mains, by material, also given the book’s way as h = S₀·δ·L·Q². The tables run from about 0.2 to 3 m/s. The internal diameters of the metal series already lose 1 mm to deposits below DN 300; the ageing factor is for badly encrusted pipe.</source>
        <translation>Формулы Шевелёва для водопроводных труб по материалам; результат даётся и в форме справочника: h = S₀·δ·L·Q². Таблицы охватывают скорости примерно от 0,2 до 3 м/с. Внутренние диаметры металлических труб менее DN 300 уже уменьшены на 1 мм на отложения; коэффициент зарастания нужен для сильно заросших труб.</translation>
    </message>
    <message>
        <source>For used metal the gradient drops by 0.3 % at 1.2 m/s, where the formula changes. If two flows have the same loss, Gradeline gives the lower. For plastic the book’s equation 26 has a stray root sign, and its equation 34 repeats a denominator; Gradeline follows the tables.</source>
        <translation>Для неновых металлических труб при 1,2 м/с меняется формула, и гидравлический уклон падает на 0,3 %. Если два расхода дают одинаковые потери, Gradeline выводит меньший. Для пластмассовых труб в формуле 26 справочника стоит лишний знак корня, а в его формуле 34 повторён знаменатель; Gradeline следует таблицам.</translation>
    </message>
    <message>
        <source>The economic size is the smallest whose limit flow is not exceeded. Give the economic factor, or your own costs and the pump efficiency.</source>
        <translation>Экономичный диаметр — наименьший, для которого не превышен предельный расход. Задайте экономический фактор либо свои стоимости и КПД насоса.</translation>
    </message>
    <message>
        <source>m/m</source>
        <comment>unit</comment>
        <translation>м/м</translation>
    </message>
    <message>
        <source>mm/m</source>
        <comment>unit</comment>
        <translation>мм/м</translation>
    </message>
    <message>
        <source>m/km</source>
        <comment>unit</comment>
        <translation>м/км</translation>
    </message>
    <message>
        <source>ft/ft</source>
        <comment>unit</comment>
        <translation>фут/фут</translation>
    </message>
    <message>
        <source>m</source>
        <comment>unit</comment>
        <translation>м</translation>
    </message>
    <message>
        <source>mm</source>
        <comment>unit</comment>
        <translation>мм</translation>
    </message>
    <message>
        <source>cm</source>
        <comment>unit</comment>
        <translation>см</translation>
    </message>
    <message>
        <source>km</source>
        <comment>unit</comment>
        <translation>км</translation>
    </message>
    <message>
        <source>in</source>
        <comment>unit</comment>
        <translation>дюйм</translation>
    </message>
    <message>
        <source>ft</source>
        <comment>unit</comment>
        <translation>фут</translation>
    </message>
    <message>
        <source>m²</source>
        <comment>unit</comment>
        <translation>м²</translation>
    </message>
    <message>
        <source>ft²</source>
        <comment>unit</comment>
        <translation>фут²</translation>
    </message>
    <message>
        <source>m³/s</source>
        <comment>unit</comment>
        <translation>м³/с</translation>
    </message>
    <message>
        <source>l/s</source>
        <comment>unit</comment>
        <translation>л/с</translation>
    </message>
    <message>
        <source>m³/h</source>
        <comment>unit</comment>
        <translation>м³/ч</translation>
    </message>
    <message>
        <source>m³/d</source>
        <comment>unit</comment>
        <translation>м³/сут</translation>
    </message>
    <message>
        <source>l/min</source>
        <comment>unit</comment>
        <translation>л/мин</translation>
    </message>
    <message>
        <source>cfs</source>
        <comment>unit</comment>
        <translation>фут³/с</translation>
    </message>
    <message>
        <source>gpm</source>
        <comment>unit</comment>
        <translation>гал/мин</translation>
    </message>
    <message>
        <source>mgd</source>
        <comment>unit</comment>
        <translation>Мгал/сут</translation>
    </message>
    <message>
        <source>m/s</source>
        <comment>unit</comment>
        <translation>м/с</translation>
    </message>
    <message>
        <source>ft/s</source>
        <comment>unit</comment>
        <translation>фут/с</translation>
    </message>
    <message>
        <source>m/s²</source>
        <comment>unit</comment>
        <translation>м/с²</translation>
    </message>
    <message>
        <source>m²/s</source>
        <comment>unit</comment>
        <translation>м²/с</translation>
    </message>
    <message>
        <source>mm²/s</source>
        <comment>unit</comment>
        <translation>мм²/с</translation>
    </message>
    <message>
        <source>ft²/s</source>
        <comment>unit</comment>
        <translation>фут²/с</translation>
    </message>
    <message>
        <source>kg/m³</source>
        <comment>unit</comment>
        <translation>кг/м³</translation>
    </message>
    <message>
        <source>s</source>
        <comment>unit</comment>
        <translation>с</translation>
    </message>
    <message>
        <source>min</source>
        <comment>unit</comment>
        <translation>мин</translation>
    </message>
    <message>
        <source>Pa</source>
        <comment>unit</comment>
        <translation>Па</translation>
    </message>
    <message>
        <source>kPa</source>
        <comment>unit</comment>
        <translation>кПа</translation>
    </message>
    <message>
        <source>bar</source>
        <comment>unit</comment>
        <translation>бар</translation>
    </message>
    <message>
        <source>MPa</source>
        <comment>unit</comment>
        <translation>МПа</translation>
    </message>
    <message>
        <source>GPa</source>
        <comment>unit</comment>
        <translation>ГПа</translation>
    </message>
    <message>
        <source>W</source>
        <comment>unit</comment>
        <translation>Вт</translation>
    </message>
    <message>
        <source>kW</source>
        <comment>unit</comment>
        <translation>кВт</translation>
    </message>
    <message>
        <source>s²/m⁶</source>
        <comment>unit</comment>
        <translation>с²/м⁶</translation>
    </message>
    <message>
        <source>Pipe</source>
        <translation>Труба</translation>
    </message>
    <message>
        <source>Hydraulic grade line</source>
        <translation>Пьезометрическая линия</translation>
    </message>
    <message>
        <source>Pressure head</source>
        <translation>Свободный напор</translation>
    </message>
    <message>
        <source>This view needs a value for %1.</source>
        <translation>Для этого вида нужно задать %1.</translation>
    </message>
    <message>
        <source>High point: low pressure</source>
        <translation>Высшая точка: низкое давление</translation>
    </message>
    <message>
        <source>High point</source>
        <translation>Высшая точка</translation>
    </message>
    <message>
        <source>Levels are above the water at the inlet. All local losses are taken at the inlet, which is the safe side.</source>
        <translation>Отметки отсчитаны от уровня воды на входе. Все местные потери отнесены ко входу, что идёт в запас.</translation>
    </message>
    <message>
        <source>Given points</source>
        <translation>Заданные точки</translation>
    </message>
    <message>
        <source>System curve</source>
        <translation>Характеристика трубопровода</translation>
    </message>
    <message>
        <source>Roughness assumed</source>
        <translation>Принятая шероховатость</translation>
    </message>
    <message>
        <source>Required size</source>
        <translation>Подобранный диаметр</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Расхождение</translation>
    </message>
    <message>
        <source>Equivalent roughness</source>
        <translation>Эквивалентная шероховатость</translation>
    </message>
    <message>
        <source>smooth</source>
        <translation>гладкая труба</translation>
    </message>
    <message>
        <source>%1 (outside its range)</source>
        <translation>%1 (вне области применения)</translation>
    </message>
    <message>
        <source>The highest result is %1 above the lowest. The equivalent values give the same flow at the operating point.</source>
        <translation>Наибольший результат на %1 выше наименьшего. Эквивалентные значения дают тот же расход в рабочей точке.</translation>
    </message>
    <message>
        <source>Sizes are chosen by the limits that you gave, or else for the present gradient.</source>
        <translation>Диаметры подобраны по заданным ограничениям, а без них — по текущему гидравлическому уклону.</translation>
    </message>
    <message>
        <source>Governed by</source>
        <translation>По условию</translation>
    </message>
    <message>
        <source>Ratio to the full pipe</source>
        <translation>Отношение к полному наполнению</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Кривые</translation>
    </message>
    <message>
        <source>Flow and velocity</source>
        <translation>Расход и скорость</translation>
    </message>
    <message>
        <source>Also area and radius</source>
        <translation>Также площадь и радиус</translation>
    </message>
    <message>
        <source>Unstable zone</source>
        <translation>Неустойчивая зона</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Максимум</translation>
    </message>
    <message>
        <source>The same flow and slope in three sections of equal area.</source>
        <translation>Одни и те же расход и уклон в трёх сечениях равной площади.</translation>
    </message>
    <message>
        <source>Franke</source>
        <translation>Франке</translation>
    </message>
    <message>
        <source>Camp</source>
        <translation>Кэмп</translation>
    </message>
    <message>
        <source>Subcritical flow</source>
        <translation>Спокойный поток</translation>
    </message>
    <message>
        <source>Supercritical flow</source>
        <translation>Бурный поток</translation>
    </message>
    <message>
        <source>Invert</source>
        <translation>Лоток</translation>
    </message>
    <message>
        <source>Water surface</source>
        <translation>Поверхность воды</translation>
    </message>
    <message>
        <source>Water surface or grade line</source>
        <translation>Поверхность воды или пьезометрическая линия</translation>
    </message>
    <message>
        <source>Invert and crown</source>
        <translation>Лоток и шелыга</translation>
    </message>
    <message>
        <source>Normal depth</source>
        <translation>Нормальная глубина</translation>
    </message>
    <message>
        <source>Hydraulic jump</source>
        <translation>Гидравлический прыжок</translation>
    </message>
    <message>
        <source>The outlet is taken as a free outfall. Give a depth at the outlet to see backwater.</source>
        <translation>На выходе принят свободный излив. Чтобы увидеть кривую подпора, задайте глубину в конце.</translation>
    </message>
    <message>
        <source>Relative roughness k/d</source>
        <translation>Относительная шероховатость Δ/d</translation>
    </message>
    <message>
        <source>Laminar</source>
        <translation>Ламинарный режим</translation>
    </message>
    <message>
        <source>Fully rough from here</source>
        <translation>Граница квадратичной зоны</translation>
    </message>
    <message>
        <source>Transition</source>
        <translation>Переходная зона</translation>
    </message>
    <message>
        <source>For a sewer, the diameter is four times the hydraulic radius.</source>
        <translation>Для самотёчной трубы за диаметр приняты четыре гидравлических радиуса.</translation>
    </message>
    <message>
        <source>Equal velocity</source>
        <translation>Равные скорости</translation>
    </message>
    <message>
        <source>Operating point</source>
        <translation>Рабочая точка</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Отметка</translation>
    </message>
    <message>
        <source>Energy grade line</source>
        <translation>Напорная линия</translation>
    </message>
    <message>
        <source>Vary</source>
        <translation>Изменять</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Диапазон</translation>
    </message>
    <message>
        <source>There is no pipe series of this shape. You can enter one of your own.</source>
        <translation>Для этой формы нет сортамента. Можно ввести свой.</translation>
    </message>
    <message>
        <source>Partial fill</source>
        <translation>Наполнение</translation>
    </message>
    <message>
        <source>Nomogram</source>
        <translation>Номограмма</translation>
    </message>
    <message>
        <source>Sizes</source>
        <translation>Диаметры</translation>
    </message>
    <message>
        <source>Moody chart</source>
        <translation>Диаграмма Муди</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Сравнение методов</translation>
    </message>
    <message>
        <source>Design window</source>
        <translation>Допустимая область</translation>
    </message>
    <message>
        <source>Long section</source>
        <translation>Продольный профиль</translation>
    </message>
    <message>
        <source>System and pump</source>
        <translation>Сеть и насос</translation>
    </message>
    <message>
        <source>Surge</source>
        <translation>Гидроудар</translation>
    </message>
    <message>
        <source>Sweep an input</source>
        <translation>Влияние параметра</translation>
    </message>
    <message>
        <source>Three shapes</source>
        <translation>Три сечения</translation>
    </message>
    <message>
        <source>Four fill laws</source>
        <translation>Кривые наполнения</translation>
    </message>
    <message>
        <source>A project holds at most %1 calculations. Use “gradeline batch” for longer lists.</source>
        <translation>Число расчётов в проекте — не более %1. Для длинных списков используйте «gradeline batch».</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>выполнено</translation>
    </message>
    <message>
        <source>FAILED</source>
        <translation>НЕ ВЫПОЛНЕНО</translation>
    </message>
    <message>
        <source>Further results</source>
        <translation>Прочие результаты</translation>
    </message>
    <message>
        <source>Hydraulic calculation</source>
        <translation>Гидравлический расчёт</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Нет результата</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Примечания</translation>
    </message>
    <message>
        <source>Summary of the calculations</source>
        <translation>Сводная ведомость расчётов</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Лист %1 из %2</translation>
    </message>
    <message>
        <source>The logo must be a PNG or JPEG picture of at most %1 pixels across.</source>
        <translation>Логотип должен быть изображением PNG или JPEG со стороной не более %1 пикс.</translation>
    </message>
    <message>
        <source>Calculated by (date, signature)</source>
        <translation>Разработал (дата, подпись)</translation>
    </message>
    <message>
        <source>Checked by (date, signature)</source>
        <translation>Проверил (дата, подпись)</translation>
    </message>
    <message>
        <source>The numbers put in are in metres, seconds and kilograms, and slopes are plain ratios.</source>
        <translation>Числа подставлены в метрах, секундах и килограммах, уклоны — в долях единицы.</translation>
    </message>
    <message>
        <source>Working</source>
        <comment>the steps of a calculation</comment>
        <translation>Ход расчёта</translation>
    </message>
    <message>
        <source>The series “%1” is used by a calculation, so it cannot be removed.</source>
        <translation>Сортамент «%1» используется в расчёте, поэтому его нельзя удалить.</translation>
    </message>
    <message>
        <source>There are two series named “%1”.</source>
        <translation>Два сортамента названы «%1».</translation>
    </message>
    <message>
        <source>Design table: %1</source>
        <translation>Расчётная таблица: %1</translation>
    </message>
    <message>
        <source>k_C</source>
        <comment>symbol of the roughness for Colebrook</comment>
        <translation>Δ_К</translation>
    </message>
    <message>
        <source>A_0</source>
        <comment>symbol of the dry-weather flow area</comment>
        <translation>ω_0</translation>
    </message>
    <message>
        <source>psi</source>
        <comment>unit</comment>
        <translation>фунт/дюйм²</translation>
    </message>
    <message>
        <source>psf</source>
        <comment>unit</comment>
        <translation>фунт/фут²</translation>
    </message>
    <message>
        <source>hp</source>
        <comment>unit</comment>
        <translation>л.с. (США)</translation>
    </message>
    <message>
        <source>Capacity chart</source>
        <translation>Номограмма</translation>
    </message>
    <message>
        <source>Energy curve</source>
        <translation>Удельная энергия</translation>
    </message>
    <message>
        <source>This command writes CSV or JSON. Give a name that ends in .csv or .json.</source>
        <translation>Эта команда записывает CSV или JSON. Укажите имя, оканчивающееся на .csv или .json.</translation>
    </message>
    <message>
        <source>Some cells have no result. %1</source>
        <translation>Для части ячеек нет результата. %1</translation>
    </message>
    <message>
        <source>Some cells fail a check or lie outside the formula’s range. CSV cannot mark them; PDF and XLSX do.</source>
        <translation>Часть ячеек не проходит проверку или лежит вне области применения формулы. В CSV их нельзя отметить, в PDF и XLSX они отмечены.</translation>
    </message>
    <message>
        <source>The list mixes units, so “%1” needs its own.</source>
        <translation>В списке разные единицы, поэтому для «%1» нужно указать свою.</translation>
    </message>
    <message>
        <source>Allowable head loss</source>
        <translation>Допустимые потери</translation>
    </message>
    <message>
        <source>Shut-off head in the main</source>
        <translation>Напор в закрытом трубопроводе</translation>
    </message>
    <message>
        <source>No slope suits this size. The design window shows the sizes and slopes that pass.</source>
        <translation>Для этого диаметра не подходит ни один уклон. Подходящие диаметры и уклоны см. на вкладке «Допустимая область».</translation>
    </message>
    <message>
        <source>%1 is not checked, because there is no flow or fill.</source>
        <translation>Условие %1 не проверяется: не заданы ни расход, ни наполнение.</translation>
    </message>
    <message>
        <source>Backwater slows the flow to %1 at the outlet. The depth, velocity, head loss and their checks are those of uniform flow.</source>
        <translation>Подпор снижает скорость на выходе до %1. Глубина, скорость, потери напора и их проверки даны для равномерного движения.</translation>
    </message>
    <message>
        <source>Water below the crown</source>
        <translation>Уровень ниже шелыги</translation>
    </message>
    <message>
        <source>water surface along the reach</source>
        <translation>кривая свободной поверхности</translation>
    </message>
    <message>
        <source>Lower the water level at the outlet, or take a larger pipe.</source>
        <translation>Понизьте уровень воды на выходе или примите больший диаметр.</translation>
    </message>
    <message>
        <source>Local losses are left out of all of these.</source>
        <translation>Местные потери здесь нигде не учтены.</translation>
    </message>
    <message>
        <source>Required internal diameter</source>
        <translation>Расчётный диаметр без запаса</translation>
    </message>
    <message>
        <source>The catalogue that gives the internal diameter of each size.</source>
        <translation>Каталог, который задаёт внутренний диаметр каждой трубы.</translation>
    </message>
    <message>
        <source>The nominal size in the catalogue. The results show the internal diameter that is used.</source>
        <translation>Диаметр по каталогу. Принятый внутренний диаметр указан в результатах.</translation>
    </message>
    <message>
        <source>%1 It is in the form under “%2”.</source>
        <translation>%1 Это поле находится в разделе «%2».</translation>
    </message>
    <message>
        <source>These are the checks of uniform flow. Backwater is not checked here.</source>
        <translation>Это проверки для равномерного движения. Подпор здесь не проверяется.</translation>
    </message>
    <message>
        <source>This is too close to zero to calculate with.</source>
        <translation>Это значение слишком близко к нулю для расчёта.</translation>
    </message>
    <message>
        <source>Mark an item as checked elsewhere, such as surge (calc, batch, line, table)</source>
        <translation>Отметить пункт как проверенный отдельно, например surge (calc, batch, line, table)</translation>
    </message>
    <message>
        <source>not checked</source>
        <translation>не проверено</translation>
    </message>
    <message>
        <source>checked elsewhere</source>
        <translation>проверено отдельно</translation>
    </message>
    <message numerus="yes">
        <source>%n check(s) pass</source>
        <translation>
            <numerusform>Пройдена %n проверка</numerusform>
            <numerusform>Пройдены %n проверки</numerusform>
            <numerusform>Пройдено %n проверок</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n not checked</source>
        <translation>
            <numerusform>не проверено: %n</numerusform>
            <numerusform>не проверено: %n</numerusform>
            <numerusform>не проверено: %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n checked elsewhere</source>
        <translation>
            <numerusform>проверено отдельно: %n</numerusform>
            <numerusform>проверено отдельно: %n</numerusform>
            <numerusform>проверено отдельно: %n</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n warning(s)</source>
        <translation>
            <numerusform>%n предупреждение</numerusform>
            <numerusform>%n предупреждения</numerusform>
            <numerusform>%n предупреждений</numerusform>
        </translation>
    </message>
    <message>
        <source>Checked elsewhere</source>
        <translation>Проверено отдельно</translation>
    </message>
    <message>
        <source>The formula does not hold here, so the figures are uncertain.</source>
        <translation>Формула здесь неприменима, поэтому результаты ненадёжны.</translation>
    </message>
    <message>
        <source>The flow may be deeper than calculated.</source>
        <translation>Уровень воды может оказаться выше расчётного.</translation>
    </message>
    <message>
        <source>The checks are those of uniform flow, which this reach does not have.</source>
        <translation>Проверки выполнены для равномерного движения, которого на этом участке нет.</translation>
    </message>
    <message>
        <source>Add points on both sides of the duty point.</source>
        <translation>Добавьте точки по обе стороны от рабочей точки.</translation>
    </message>
    <message>
        <source>For this size, enter your own costs.</source>
        <translation>Для этого диаметра нужно задать стоимостные показатели.</translation>
    </message>
    <message>
        <source>Self-cleansing</source>
        <translation>Самоочищение</translation>
    </message>
    <message>
        <source>Steady depth</source>
        <translation>Устойчивость глубины</translation>
    </message>
    <message>
        <source>Flow along the reach</source>
        <translation>Течение по длине участка</translation>
    </message>
    <message>
        <source>Minimum pressure</source>
        <translation>Наименьшее давление</translation>
    </message>
    <message>
        <source>Pump shut-off head</source>
        <translation>Напор насоса при нулевой подаче</translation>
    </message>
    <message>
        <source>Range of the formula</source>
        <translation>Область применения формулы</translation>
    </message>
    <message>
        <source>Design limits</source>
        <translation>Расчётные ограничения</translation>
    </message>
    <message>
        <source>Nothing is checked yet.</source>
        <translation>Пока ничего не проверено.</translation>
    </message>
    <message>
        <source>%1: a failed check cannot be marked as checked elsewhere.</source>
        <translation>%1: непройденную проверку нельзя отметить как выполненную отдельно.</translation>
    </message>
    <message>
        <source>It needs %1.</source>
        <translation>Нужно задать %1.</translation>
    </message>
    <message>
        <source>It needs %1 or %2.</source>
        <translation>Нужно задать %1 или %2.</translation>
    </message>
    <message>
        <source>Without %1, the checks are for the design flow alone.</source>
        <translation>Поле %1 не заполнено, поэтому проверки относятся только к расчётному расходу.</translation>
    </message>
    <message>
        <source>The items that you have checked in another way. The sheet lists them.</source>
        <translation>То, что проверено не здесь, а отдельно. Это указывается в ведомости.</translation>
    </message>
    <message>
        <source>%1 was chosen because %2 does not meet: %3.</source>
        <translation>Выбран %1, так как %2 не проходит по условиям: %3.</translation>
    </message>
    <message>
        <source>%1 is the smallest size of the series.</source>
        <translation>%1 — наименьший диаметр сортамента.</translation>
    </message>
    <message>
        <source>Within these limits</source>
        <translation>В этих пределах</translation>
    </message>
    <message>
        <source>Not checked: %1. %2</source>
        <translation>Не проверено: %1. %2</translation>
    </message>
    <message>
        <source>Take a smaller pipe, or a greater flow.</source>
        <translation>Примите трубу меньшего диаметра или больший расход.</translation>
    </message>
    <message>
        <source>Take a pipe that is rated for at least %1.</source>
        <translation>Примите трубу с номинальным давлением не менее %1.</translation>
    </message>
    <message>
        <source>%1 Or protect the main against the surge.</source>
        <translation>%1 Либо предусмотрите защиту от гидравлического удара.</translation>
    </message>
    <message>
        <source>Lay the high point at %1 or lower, or increase the pressure.</source>
        <translation>Опустите высшую точку до %1 или ниже либо повысьте давление.</translation>
    </message>
    <message>
        <source>rating of the series at 20 °C</source>
        <translation>номинальное давление по сортаменту при 20 °C</translation>
    </message>
    <message>
        <source>The fall is %1 more than the losses. The checks assume a throttle at the outlet; without one the flow will be greater.</source>
        <translation>Перепад больше потерь на %1. Проверки предполагают дросселирование на выходе; без него расход будет больше.</translation>
    </message>
    <message>
        <source>The series “%1” is made for gravity flow, not to hold a pressure.</source>
        <translation>Трубы сортамента «%1» предназначены для самотёчных сетей, а не для работы под давлением.</translation>
    </message>
    <message>
        <source>The pipe is oversized: the economic size for this flow is %1.</source>
        <translation>Диаметр завышен: экономичный диаметр для этого расхода — %1.</translation>
    </message>
    <message>
        <source>It needs %1, to compare with %2.</source>
        <translation>Нужно задать %1 для сравнения с %2.</translation>
    </message>
    <message>
        <source>Warm plastic has a lower pressure rating. Give %1 for this temperature.</source>
        <translation>Нагретый полимер выдерживает меньшее давление. Нужно задать %1 для этой температуры.</translation>
    </message>
    <message>
        <source>Without the pump curve, the pressure does not include the shut-off head.</source>
        <translation>Без характеристики насоса давление не учитывает его напор при нулевой подаче.</translation>
    </message>
    <message>
        <source>The pressure assumes that no point of the main is lower than both of its ends.</source>
        <translation>Давление найдено для трубопровода, который нигде не опускается ниже обоих своих концов.</translation>
    </message>
    <message>
        <source>The given point is a low point, so no high point is checked.</source>
        <translation>Заданная точка является пониженной, поэтому высшая точка не проверена.</translation>
    </message>
    <message>
        <source>Without %1, no pressure is checked.</source>
        <translation>Поле %1 не заполнено, поэтому давление не проверяется.</translation>
    </message>
    <message>
        <source>It is assumed to be %1, and may be higher. Add the point at zero flow.</source>
        <translation>Он принят равным %1, но может быть больше. Добавьте точку при нулевой подаче.</translation>
    </message>
    <message>
        <source>The pressures are those of a level main. If it is level, enter 0.</source>
        <translation>Давления найдены для горизонтального трубопровода. Если он горизонтален, введите 0.</translation>
    </message>
    <message>
        <source>The pump has several heads at one flow. Its curve goes through their mean.</source>
        <translation>Для одной подачи задано несколько напоров. Характеристика проходит через их среднее.</translation>
    </message>
    <message>
        <source>Points of flow and head, as in 0 l/s: 40 m; 50 l/s: 35 m; 100 l/s: 20 m</source>
        <translation>Точки «подача: напор», например 0 л/с: 40 м; 50 л/с: 35 м; 100 л/с: 20 м</translation>
    </message>
    <message>
        <source>The height above the water level at the inlet. A negative value is a low point.</source>
        <translation>Над уровнем воды в начале. Отрицательное значение означает пониженную точку.</translation>
    </message>
    <message>
        <source>From the curve through the given points.</source>
        <translation>По кривой, проходящей через заданные точки.</translation>
    </message>
    <message>
        <source>The pump’s maximum head, acting at the lowest point.</source>
        <translation>Наибольший напор насоса относительно низшей точки.</translation>
    </message>
    <message>
        <source>Required inlet head</source>
        <translation>Необходимый напор на входе</translation>
    </message>
    <message>
        <source>Minimum pressure head</source>
        <translation>Наименьший свободный напор</translation>
    </message>
    <message>
        <source>Give at least one point with a flow and a head above zero.</source>
        <translation>Задайте хотя бы одну точку с подачей и напором больше нуля.</translation>
    </message>
    <message>
        <source>%1 is not given, so the rules for foul sewers apply.</source>
        <translation>Поле %1 не заполнено, поэтому действуют нормы для бытовой канализации.</translation>
    </message>
    <message>
        <source>These rules were made for foul sewers, and are applied as they are.</source>
        <translation>Эти нормы составлены для бытовой канализации и применены без изменений.</translation>
    </message>
    <message>
        <source>Above %1 the rules ask for the pipe to be protected against erosion and impact.</source>
        <translation>При скорости выше %1 нормы требуют защиты трубы от истирания и ударов.</translation>
    </message>
    <message>
        <source>The rules check a smaller flow as if it were %1.</source>
        <translation>По нормам меньший расход проверяется как равный %1.</translation>
    </message>
    <message>
        <source>To enter the pipe from rest, the water has to stand %1 above the invert, which is above the crown.</source>
        <translation>Чтобы войти в трубу из состояния покоя, вода должна подняться на %1 над лотком, то есть выше шелыги.</translation>
    </message>
    <message>
        <source>The outlet is submerged: the water is %1 above its crown.</source>
        <translation>Выход затоплен: уровень на %1 выше шелыги.</translation>
    </message>
    <message>
        <source>The inflow enters at %1, which is above the maximum velocity.</source>
        <translation>Поток входит со скоростью %1, что выше наибольшей допустимой.</translation>
    </message>
    <message>
        <source>Minimum velocity at a tenth of the full flow</source>
        <translation>Наименьшая скорость при 1/10 полного расхода</translation>
    </message>
    <message>
        <source>Minimum velocity at a hundredth of the full flow</source>
        <translation>Наименьшая скорость при 1/100 полного расхода</translation>
    </message>
    <message>
        <source>It sets the minimum size under KORSIS and SP 32.13330.</source>
        <translation>Определяет наименьший диаметр по таблицам КОРСИС и СП 32.13330.</translation>
    </message>
    <message>
        <source>An estimate after Joukowsky and Michaud, from secondary sources. It can show that a main fails, but never that it is safe.</source>
        <translation>Оценка по Жуковскому и Мишо, по вторичным источникам. Она может показать, что трубопровод не выдержит, но не то, что он выдержит.</translation>
    </message>
    <message>
        <source>A result that is the same across a row, shown once (table)</source>
        <translation>Результат, одинаковый для всей строки; выводится один раз (table)</translation>
    </message>
    <message>
        <source>FBS: full pipes at one slope</source>
        <translation>FBS: полное наполнение при одном уклоне</translation>
    </message>
    <message>
        <source>KORSIS: one size by slope and fill</source>
        <translation>КОРСИС: один диаметр по уклону и наполнению</translation>
    </message>
    <message>
        <source>ADS: capacity and conveyance</source>
        <translation>ADS: пропускная способность и модуль расхода</translation>
    </message>
    <message>
        <source>Ayadi: one size by velocity and roughness</source>
        <translation>Аяди: один диаметр по скорости и шероховатости</translation>
    </message>
    <message>
        <source>Ductile iron: one size, new and design roughness</source>
        <translation>ВЧШГ: один диаметр, начальная и расчётная шероховатость</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Ширина</translation>
    </message>
    <message>
        <source>Required width</source>
        <translation>Точная ширина без запаса</translation>
    </message>
    <message>
        <source>B_req</source>
        <comment>symbol</comment>
        <translation>B_тр</translation>
    </message>
    <message>
        <source>Minimum velocity at h/H = 1/5</source>
        <translation>Наименьшая скорость при h/H = 1/5</translation>
    </message>
    <message>
        <source>Values of the section</source>
        <translation>Характеристики сечения</translation>
    </message>
    <message>
        <source>Specific resistance for Q in l/s</source>
        <translation>Удельное сопротивление при q в л/с</translation>
    </message>
    <message>
        <source>Maximum flow: %1 at %5 = %2. Maximum velocity: %3 at %4.</source>
        <translation>Наибольший расход: %1 при %5 = %2. Наибольшая скорость: %3 при %4.</translation>
    </message>
    <message>
        <source>The series rates this pipe for only %1.</source>
        <translation>По сортаменту эта труба рассчитана только на %1.</translation>
    </message>
    <message>
        <source>The given rating may not be that of this pipe.</source>
        <translation>Заданное номинальное давление может не соответствовать этой трубе.</translation>
    </message>
    <message>
        <source>These rules do not check %1. Give %2.</source>
        <translation>Эти нормы не учитывают %1. Нужно задать %2.</translation>
    </message>
    <message>
        <source>The results would replace the list, and some of it would be lost. Give another name.</source>
        <translation>Результаты заменили бы список, и часть его была бы потеряна. Укажите другое имя.</translation>
    </message>
    <message>
        <source>The sheet “%1” is read. With --sheet you can choose among: %2</source>
        <translation>Читается лист «%1». С помощью --sheet можно выбрать: %2</translation>
    </message>
    <message>
        <source>Use --column HEADING=FIELD to assign it, or --ignore HEADING.</source>
        <translation>Укажите --column ЗАГОЛОВОК=ПОЛЕ или --ignore ЗАГОЛОВОК.</translation>
    </message>
    <message>
        <source>Say what a column is, with its unit after a colon: W1=diameter:mm (batch, line)</source>
        <translation>Указать поле столбца, единицу — после двоеточия: W1=diameter:mm (batch, line)</translation>
    </message>
    <message>
        <source>Copy a column to the output without reading it (batch, line)</source>
        <translation>Перенести столбец, не читая его (batch, line)</translation>
    </message>
    <message>
        <source>The sheet of a workbook that holds the list (batch, line)</source>
        <translation>Лист книги, на котором находится список (batch, line)</translation>
    </message>
    <message>
        <source>Add your own pipe series from a CSV file or a workbook</source>
        <translation>Добавить свой сортамент из файла CSV или книги</translation>
    </message>
    <message>
        <source>The output goes into a file that this command also uses. Send it to another.</source>
        <translation>Вывод направлен в файл, который эта команда тоже использует. Направьте его в другой.</translation>
    </message>
    <message>
        <source>This command also uses %1, which would be lost. Give another name.</source>
        <translation>Команда уже использует файл %1, и он был бы потерян. Укажите другое имя.</translation>
    </message>
    <message>
        <source>This workbook is of another type than .xlsx, or has a password. In the spreadsheet choose Save As, then the type .xlsx or “CSV UTF-8”.</source>
        <translation>Эта книга не в формате .xlsx или защищена паролем. В табличном редакторе выберите «Сохранить как» и тип .xlsx или «CSV UTF-8».</translation>
    </message>
    <message>
        <source>CP866 (Cyrillic, DOS)</source>
        <translation>CP866 (кириллица, DOS)</translation>
    </message>
    <message>
        <source>Column %1 is already read as %2. Ignore one of the two.</source>
        <translation>Столбец %1 уже задаёт %2. Пропустите один из них.</translation>
    </message>
    <message>
        <source>Only a workbook has sheets.</source>
        <translation>Листы есть только у книги.</translation>
    </message>
    <message>
        <source>Line %1 is longer than %2 bytes.</source>
        <translation>Строка %1 длиннее %2 байт.</translation>
    </message>
    <message>
        <source>The workbook is cut off or damaged.</source>
        <translation>Книга обрезана или повреждена.</translation>
    </message>
    <message>
        <source>The workbook would unpack to more than %1 MB, or to %2 times its size. Save the list as “CSV UTF-8”.</source>
        <translation>После распаковки книга заняла бы более %1 МБ или выросла бы более чем в %2 раз. Сохраните список как «CSV UTF-8».</translation>
    </message>
    <message>
        <source>The list’s own %1 could not be compared. %2</source>
        <translation>Значение %1 из списка не удалось сравнить. %2</translation>
    </message>
    <message>
        <source>The column “%1” was not read, since this method does not take %2.</source>
        <translation>Столбец «%1» не прочитан, так как в этом методе нет поля %2.</translation>
    </message>
    <message>
        <source>The column “%1” was not read, but it could be %2.</source>
        <translation>Столбец «%1» не прочитан, но это может быть %2.</translation>
    </message>
    <message>
        <source>Assign the column to a field, or ignore it.</source>
        <translation>Укажите, что в этом столбце, или пропустите его.</translation>
    </message>
    <message>
        <source>“%1” does not name a heading and its field, as in W1=diameter:mm. See gradeline methods for the fields.</source>
        <translation>«%1» не задаёт заголовок и его поле, как в W1=diameter:mm. Поля показывает gradeline methods.</translation>
    </message>
    <message>
        <source>From</source>
        <comment>the manhole where a reach starts</comment>
        <translation>От колодца</translation>
    </message>
    <message>
        <source>To</source>
        <comment>the manhole where a reach ends</comment>
        <translation>До колодца</translation>
    </message>
    <message>
        <source>The inverts and the length give %1, and not %2.</source>
        <translation>Отметки лотка и длина дают %1, а не %2.</translation>
    </message>
    <message>
        <source>The outer diameter and the wall give %1. The internal diameter of %2 from the list was used.</source>
        <translation>Наружный диаметр и толщина стенки дают %1. Принят внутренний диаметр из списка, %2.</translation>
    </message>
    <message>
        <source>Size %1 has a different internal diameter. The %2 from the list was used.</source>
        <translation>У типоразмера %1 другой внутренний диаметр, чем принятые по списку %2.</translation>
    </message>
    <message>
        <source>The list gives %1 as %2, and this calculation as %3.</source>
        <translation>В списке %1 — %2, а по этому расчёту — %3.</translation>
    </message>
    <message>
        <source>The table would hold more than %1 values.</source>
        <translation>В таблице было бы более %1 значений.</translation>
    </message>
    <message>
        <source>This width and height are not those of the shape. An egg is 2:3, and a mouth 2:1.5.</source>
        <translation>Эти ширина и высота не соответствуют форме сечения. У овоидального оно 2:3, у лоткового 2:1,5.</translation>
    </message>
    <message>
        <source>The series “%1” counts its sizes in another unit.</source>
        <translation>В сортаменте «%1» типоразмеры заданы в других единицах.</translation>
    </message>
    <message>
        <source>“%1” is a formula without its value. Open the file in a spreadsheet, and save it again.</source>
        <translation>«%1» — формула без вычисленного значения. Откройте файл в табличном редакторе и сохраните заново.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Для этого недостаточно памяти.</translation>
    </message>
    <message>
        <source>An internal error stopped this task: %1</source>
        <translation>Gradeline прервал эту работу из-за внутренней ошибки: %1</translation>
    </message>
    <message>
        <source>Unread column</source>
        <translation>Непрочитанный столбец</translation>
    </message>
    <message>
        <source>in/ft</source>
        <comment>unit</comment>
        <translation>дюйм/фут</translation>
    </message>
    <message>
        <source>l/d</source>
        <comment>unit</comment>
        <translation>л/сут</translation>
    </message>
    <message>
        <source>MLD</source>
        <comment>unit: million litres a day</comment>
        <translation>тыс. м³/сут</translation>
    </message>
    <message>
        <source>gpd</source>
        <comment>unit</comment>
        <translation>гал/сут</translation>
    </message>
    <message>
        <source>Another window has stored a series “%1” meanwhile. Give yours another name.</source>
        <translation>Другое окно уже сохранило сортамент «%1». Дайте своему другое имя.</translation>
    </message>
    <message>
        <source>The project’s logo is damaged, so the sheets are printed without it.</source>
        <translation>Логотип проекта повреждён, поэтому листы печатаются без него.</translation>
    </message>
    <message>
        <source>There is no series of this material. Give %1 or %2.</source>
        <translation>Сортамента из этого материала нет. Задайте %1 или %2.</translation>
    </message>
    <message>
        <source>at %1 in dry weather</source>
        <translation>при %1 в сухую погоду</translation>
    </message>
    <message>
        <source>at %1</source>
        <comment>a flow</comment>
        <translation>при %1</translation>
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
        <translation>Подача насоса</translation>
    </message>
    <message>
        <source>required flow</source>
        <translation>требуемый расход</translation>
    </message>
    <message>
        <source>Q_1</source>
        <comment>symbol</comment>
        <translation>q_1</translation>
    </message>
    <message>
        <source>No size is sufficient: at %1 the pump gives %2, and the static head is %3.</source>
        <translation>Не подходит ни один диаметр: при %1 насос даёт %2, а геометрическая высота подъёма равна %3.</translation>
    </message>
    <message>
        <source>Hydraulic gradient</source>
        <comment>of a main</comment>
        <translation>Гидравлический уклон</translation>
    </message>
    <message>
        <source>J</source>
        <comment>symbol of the hydraulic gradient of a main</comment>
        <translation>i</translation>
    </message>
    <message>
        <source>Vitrified clay (EN 295)</source>
        <translation>Керамика (EN 295)</translation>
    </message>
    <message>
        <source>Concrete (ASTM C76)</source>
        <translation>Бетон (ASTM C76)</translation>
    </message>
    <message>
        <source>D_e</source>
        <comment>symbol</comment>
        <translation>d_н</translation>
    </message>
    <message>
        <source>e</source>
        <comment>symbol</comment>
        <translation>s</translation>
    </message>
    <message>
        <source>Q</source>
        <comment>symbol</comment>
        <translation>q</translation>
    </message>
    <message>
        <source>λ</source>
        <comment>symbol</comment>
        <translation>λ</translation>
    </message>
    <message>
        <source>K</source>
        <comment>symbol</comment>
        <translation>K</translation>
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
        <translation>q_min</translation>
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
        <translation>N_п</translation>
    </message>
    <message>
        <source>P_s</source>
        <comment>symbol</comment>
        <translation>N_в</translation>
    </message>
    <message>
        <source>δ</source>
        <comment>symbol</comment>
        <translation>δ</translation>
    </message>
    <message>
        <source>S_0</source>
        <comment>symbol</comment>
        <translation>A</translation>
    </message>
    <message>
        <source>e_w</source>
        <comment>symbol</comment>
        <translation>s_у</translation>
    </message>
    <message>
        <source>Q_e</source>
        <comment>symbol</comment>
        <translation>q_э</translation>
    </message>
    <message>
        <source>SP 32.13330</source>
        <translation>СП 32.13330</translation>
    </message>
    <message>
        <source>French instruction of 1977</source>
        <translation>Французская инструкция 1977 г.</translation>
    </message>
    <message>
        <source>secondary source</source>
        <translation>вторичный источник</translation>
    </message>
    <message>
        <source>unconfirmed</source>
        <translation>не подтверждено</translation>
    </message>
    <message>
        <source>R_0</source>
        <comment>symbol</comment>
        <translation>R_0</translation>
    </message>
    <message>
        <source>PVC or polyethylene</source>
        <translation>ПВХ или полиэтилен</translation>
    </message>
    <message>
        <source>iron or steel with a spun lining</source>
        <translation>чугун или сталь с центрифугированным покрытием</translation>
    </message>
    <message>
        <source>rolled steel, smooth concrete</source>
        <translation>катаная сталь, гладкий бетон</translation>
    </message>
    <message>
        <source>bitumen lining, spun concrete</source>
        <translation>битумное покрытие, центрифугированный бетон</translation>
    </message>
    <message>
        <source>cement lining</source>
        <translation>цементное покрытие</translation>
    </message>
    <message>
        <source>unlined iron or steel</source>
        <translation>чугун или сталь без покрытия</translation>
    </message>
    <message>
        <source>unlined iron or steel in corrosive water</source>
        <translation>чугун или сталь без покрытия, агрессивная вода</translation>
    </message>
    <message>
        <source>Operational roughness</source>
        <translation>Эксплуатационная шероховатость</translation>
    </message>
    <message>
        <source>collector with special manholes; masonry</source>
        <translation>сборный коллектор с нетиповыми колодцами; кладка</translation>
    </message>
    <message>
        <source>collector with standard manholes</source>
        <translation>сборный коллектор с типовыми колодцами</translation>
    </message>
    <message>
        <source>transport sewer</source>
        <translation>транзитный коллектор</translation>
    </message>
    <message>
        <source>throttle, pressure pipe, siphon or relining</source>
        <translation>дроссельный участок, напорная труба, дюкер или санированная труба</translation>
    </message>
    <message>
        <source>the wall alone, for the individual concept</source>
        <translation>только стенка, для индивидуального расчёта</translation>
    </message>
    <message>
        <source>Macke</source>
        <translation>Маке</translation>
    </message>
    <message>
        <source>J_0</source>
        <comment>symbol</comment>
        <translation>i_0</translation>
    </message>
    <message>
        <source>λ_t</source>
        <comment>symbol</comment>
        <translation>λ_t</translation>
    </message>
    <message>
        <source>κ</source>
        <comment>symbol</comment>
        <translation>k</translation>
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
        <translation>K_з</translation>
    </message>
    <message>
        <source>S_0l</source>
        <comment>symbol</comment>
        <translation>A_л</translation>
    </message>
    <message>
        <source>λ_0</source>
        <comment>symbol</comment>
        <translation>λ_0</translation>
    </message>
    <message>
        <source>ft/s²</source>
        <comment>unit</comment>
        <translation>фут/с²</translation>
    </message>
    <message>
        <source>slug/ft³</source>
        <comment>unit</comment>
        <translation>слаг/фут³</translation>
    </message>
    <message>
        <source>ft·lbf/s</source>
        <comment>unit</comment>
        <translation>фут·фунт/с</translation>
    </message>
    <message>
        <source>s²/ft⁶</source>
        <comment>unit</comment>
        <translation>с²/фут⁶</translation>
    </message>
    <message>
        <source>With the points of a pump’s curve, this chart shows its duty point. They can be given when solving for the size or for the duty point.</source>
        <translation>Если задать точки характеристики насоса, график покажет рабочую точку. Их можно ввести при подборе диаметра или поиске рабочей точки.</translation>
    </message>
    <message>
        <source>This method’s friction is %1 from Colebrook’s at k = %2; the table gives each method against this one.</source>
        <translation>Потери на трение по этому методу отличаются от формулы Колбрука при Δ = %2 на %1; в таблице каждый метод сравнивается с этим.</translation>
    </message>
    <message>
        <source>The outlet is not considered, so the flow is drawn uniform. Give a free outfall or a depth at the outlet to see what it does.</source>
        <translation>Выпуск не учитывается, поэтому показано равномерное движение. Чтобы увидеть его влияние, задайте свободный излив или глубину на выходе.</translation>
    </message>
    <message>
        <source>Colebrook, k = %1</source>
        <translation>Колбрук, Δ = %1</translation>
    </message>
    <message>
        <source>sin</source>
        <comment>the sine function</comment>
        <translation>sin</translation>
    </message>
    <message>
        <source>Whether the sheet goes on after its first page (calc, line, sheet)</source>
        <translation>Печатать ли расчёт после первой страницы (calc, line, sheet)</translation>
    </message>
    <message>
        <source>Write the table of all pipes as a workbook (sheet)</source>
        <translation>Записать таблицу всех труб в книгу Excel (sheet)</translation>
    </message>
    <message>
        <source>Fill in the sheet; also --job-number, --client, --firm, --author, --checker, --date and --revision (calc, line)</source>
        <translation>Заполнить лист; также --job-number, --client, --firm, --author, --checker, --date и --revision (calc, line)</translation>
    </message>
    <message>
        <source>Which is the smallest sewer that carries this flow at this slope, if it may run just full?</source>
        <translation>Какой наименьший коллектор пропустит этот расход при этом уклоне, если допустимо полное наполнение?</translation>
    </message>
    <message>
        <source>How steep must this sewer be laid to carry the flow just full?</source>
        <translation>С каким уклоном нужно уложить коллектор, чтобы он пропустил расход при полном наполнении?</translation>
    </message>
    <message>
        <source>How much does this sewer carry when it runs full, and how fast?</source>
        <translation>Какой расход и с какой скоростью пропускает этот коллектор при полном наполнении?</translation>
    </message>
    <message>
        <source>This flow is forced through a full sewer. How much head does it lose along the reach?</source>
        <translation>Этот расход проходит по коллектору под напором. Каковы потери напора на участке?</translation>
    </message>
    <message>
        <source>How deep and how fast does this flow run in the sewer?</source>
        <translation>С какой глубиной и скоростью идёт этот расход по коллектору?</translation>
    </message>
    <message>
        <source>The water is seen to stand at this level in the sewer. How much is flowing?</source>
        <translation>В коллекторе замерен этот уровень воды. Каков расход?</translation>
    </message>
    <message>
        <source>The water stands at this depth. What are the area, the wetted perimeter and the width of its surface?</source>
        <translation>Вода стоит на этой глубине. Каковы площадь живого сечения, смоченный периметр и ширина по верху?</translation>
    </message>
    <message>
        <source>Which sewer carries this flow at this slope within the maximum fill, and how full does it run?</source>
        <translation>Какой коллектор пропустит этот расход при этом уклоне в пределах допустимого наполнения, и каким оно будет?</translation>
    </message>
    <message>
        <source>How much head does this flow lose along the main?</source>
        <translation>Каковы потери напора при этом расходе по длине водовода?</translation>
    </message>
    <message>
        <source>Which size carries this flow at the least cost of pipe and energy together?</source>
        <translation>При каком диаметре суммарные затраты на трубу и энергию для этого расхода наименьшие?</translation>
    </message>
    <message>
        <source>Spain and South America</source>
        <translation>Испания и Южная Америка</translation>
    </message>
    <message>
        <source>Mexico and Central America</source>
        <translation>Мексика и Центральная Америка</translation>
    </message>
    <message>
        <source>United States</source>
        <translation>США</translation>
    </message>
    <message>
        <source>Vietnam</source>
        <translation>Вьетнам</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>country</comment>
        <translation>Другая</translation>
    </message>
    <message>
        <source>Size a sewer</source>
        <translation>Подобрать коллектор</translation>
    </message>
    <message>
        <source>Check a sewer</source>
        <translation>Проверить коллектор</translation>
    </message>
    <message>
        <source>Pumped main</source>
        <translation>Напорный водовод с насосом</translation>
    </message>
    <message>
        <source>Gravity main</source>
        <translation>Самотёчно-напорный водовод</translation>
    </message>
    <message>
        <source>How full is a round pipe when it carries the most?</source>
        <translation>При каком наполнении круглая труба пропускает наибольший расход?</translation>
    </message>
    <message>
        <source>Drag the water up in the chart, until the flow stops growing.</source>
        <translation>Тяните уровень воды на графике вверх, пока расход не перестанет расти.</translation>
    </message>
    <message>
        <source>The flow is greatest at 94 % of the height, where it is 7.6 % above that of the full pipe. The velocity has already passed its peak, at 81 %.</source>
        <translation>Расход наибольший при 94 % высоты: он на 7,6 % больше, чем в полной трубе. Скорость прошла свой максимум раньше, при 81 %.</translation>
    </message>
    <message>
        <source>From there to the crown, the flow area grows by less than 3 %. By how much does the wetted perimeter grow?</source>
        <translation>Отсюда до шелыги живое сечение растёт менее чем на 3 %. На сколько растёт смоченный периметр?</translation>
    </message>
    <message>
        <source>Drag the water right up to the crown, and watch the velocity.</source>
        <translation>Поднимите воду до самой шелыги и следите за скоростью.</translation>
    </message>
    <message>
        <source>The last bit of depth wets 19 % more wall, since the wall there is nearly level. Friction grows with the wall, so the water slows by more than the area gains, and the flow falls.</source>
        <translation>Последние доли глубины смачивают на 19 % больше стенки, ведь там она почти горизонтальна. Трение растёт вместе со стенкой: скорость падает сильнее, чем растёт площадь, и расход уменьшается.</translation>
    </message>
    <message>
        <source>These three sections have the same area. In which does a trickle pull hardest at the dirt on the invert?</source>
        <translation>У этих трёх сечений одинаковая площадь. В каком из них малый поток сильнее всего увлекает осадок в лотке?</translation>
    </message>
    <message>
        <source>Drag the point down to a tenth of the height, and compare the wall shear stress.</source>
        <translation>Опустите точку до десятой доли высоты и сравните касательные напряжения.</translation>
    </message>
    <message>
        <source>The narrow invert of the egg keeps a small flow deep. Deep water has more weight for each square metre of wall, so it pulls harder.</source>
        <translation>В узком лотке яйцевидного сечения малый поток остаётся глубоким. На квадратный метр стенки приходится больший вес воды, поэтому она тянет сильнее.</translation>
    </message>
    <message>
        <source>And when they are well filled, in which does the water run fastest?</source>
        <translation>А в каком вода течёт быстрее всего при большом наполнении?</translation>
    </message>
    <message>
        <source>Drag the point up to three quarters of the height, and compare the velocities.</source>
        <translation>Поднимите точку до трёх четвертей высоты и сравните скорости.</translation>
    </message>
    <message>
        <source>A circle has the least wall for its area, so it is the best shape for a large flow. The egg gives up a little of that to stay clean in dry weather.</source>
        <translation>У круга наименьший периметр при той же площади, поэтому он лучше всего для больших расходов. Яйцевидное сечение немного уступает ему, зато не заиливается в сухую погоду.</translation>
    </message>
    <message>
        <source>Why slope matters less than size</source>
        <translation>Почему уклон значит меньше, чем диаметр</translation>
    </message>
    <message>
        <source>You double the slope of this pipe. By how much does its capacity grow?</source>
        <translation>Вы удваиваете уклон этой трубы. На сколько растёт её пропускная способность?</translation>
    </message>
    <message>
        <source>Click on the line of DN 300 at a slope of 10 ‰.</source>
        <translation>Щёлкните по линии DN 300 при уклоне 10 ‰.</translation>
    </message>
    <message>
        <source>Friction grows with the square of the velocity, so the flow grows only with the square root of the slope. Twice the fall means much deeper trenches, for 41 % more.</source>
        <translation>Трение растёт как квадрат скорости, поэтому расход растёт лишь как корень из уклона. Двойной уклон означает гораздо более глубокие траншеи ради 41 % прибавки.</translation>
    </message>
    <message>
        <source>You keep the slope and double the size instead. By how much does the capacity grow now?</source>
        <translation>Теперь уклон прежний, а диаметр вдвое больше. На сколько растёт пропускная способность?</translation>
    </message>
    <message>
        <source>Click on the line of DN 600 at a slope of 5 ‰.</source>
        <translation>Щёлкните по линии DN 600 при уклоне 5 ‰.</translation>
    </message>
    <message>
        <source>The area is four times as large, and the water runs 59 % faster as well, with half as much wall for its area. To carry as much in the small pipe would take 40 times the slope.</source>
        <translation>Площадь вчетверо больше, а стенки на единицу площади вдвое меньше, поэтому вода ещё и течёт на 59 % быстрее. Малой трубе для такого расхода нужен уклон в 40 раз больше.</translation>
    </message>
    <message>
        <source>This flow is laminar. You double its velocity. What does the friction factor do?</source>
        <translation>Это течение ламинарное. Вы удваиваете скорость. Что происходит с коэффициентом трения?</translation>
    </message>
    <message>
        <source>It halves</source>
        <translation>Уменьшается вдвое</translation>
    </message>
    <message>
        <source>It stays the same</source>
        <translation>Не меняется</translation>
    </message>
    <message>
        <source>It doubles</source>
        <translation>Удваивается</translation>
    </message>
    <message>
        <source>Drag the point to a Reynolds number of about 1500.</source>
        <translation>Перетащите точку к числу Рейнольдса около 1500.</translation>
    </message>
    <message>
        <source>In laminar flow the factor is 64/Re. The layers of water slide over each other, and the roughness of the wall does not matter at all.</source>
        <translation>В ламинарном течении коэффициент равен 64/Re. Слои воды скользят друг по другу, и шероховатость стенки не играет роли.</translation>
    </message>
    <message>
        <source>The flow is now very fast. You double its velocity again. What does the friction factor do?</source>
        <translation>Теперь течение очень быстрое. Вы снова удваиваете скорость. Что происходит с коэффициентом трения?</translation>
    </message>
    <message>
        <source>Drag the point beyond a Reynolds number of a million.</source>
        <translation>Перетащите точку за число Рейнольдса в один миллион.</translation>
    </message>
    <message>
        <source>The bumps of the wall now stand clear of its thin viscous layer, so only the roughness counts. Between these two zones, both the roughness and the Reynolds number do.</source>
        <translation>Выступы стенки теперь выходят из тонкого вязкого подслоя, поэтому важна только шероховатость. Между этими зонами важны и она, и число Рейнольдса.</translation>
    </message>
    <message>
        <source>The same flow runs in a pipe that is laid steeper and steeper. What does its specific energy do?</source>
        <translation>Один и тот же расход идёт по трубе, уклон которой всё растёт. Что происходит с удельной энергией сечения?</translation>
    </message>
    <message>
        <source>It keeps falling</source>
        <translation>Всё время убывает</translation>
    </message>
    <message>
        <source>It falls, then rises</source>
        <translation>Убывает, затем растёт</translation>
    </message>
    <message>
        <source>It keeps rising</source>
        <translation>Всё время растёт</translation>
    </message>
    <message>
        <source>Drag the point down to the nose of the curve.</source>
        <translation>Опустите точку к вершине кривой.</translation>
    </message>
    <message>
        <source>At first the water loses more depth than it gains in velocity head. At the nose, Fr = 1, it has the least energy that can carry it, and the smallest disturbance moves its surface far.</source>
        <translation>Сначала глубина убывает быстрее, чем растёт скоростной напор. В вершине, при Fr = 1, энергия потока наименьшая, и малейшее возмущение сильно сдвигает его поверхность.</translation>
    </message>
    <message>
        <source>You lay the pipe steeper still. What does the critical depth do?</source>
        <translation>Вы ещё увеличиваете уклон. Что происходит с критической глубиной?</translation>
    </message>
    <message>
        <source>It falls</source>
        <translation>Убывает</translation>
    </message>
    <message>
        <source>It rises</source>
        <translation>Растёт</translation>
    </message>
    <message>
        <source>Drag the point on along the lower branch, beyond a Froude number of 2.</source>
        <translation>Ведите точку дальше по нижней ветви, за число Фруда 2.</translation>
    </message>
    <message>
        <source>The critical depth depends only on the flow and the section, so the curve has not moved. The slope decides only where on it the water runs.</source>
        <translation>Критическая глубина зависит только от расхода и сечения, поэтому кривая не сдвинулась. Уклон определяет лишь положение потока на ней.</translation>
    </message>
    <message>
        <source>Where the fitted formulas leave Colebrook</source>
        <translation>Где эмпирические формулы расходятся с формулой Колбрука</translation>
    </message>
    <message>
        <source>At this ordinary velocity, Hazen-Williams agrees with Colebrook. How much loss does it give for a very fast flow?</source>
        <translation>При этой обычной скорости формула Хазена — Вильямса согласуется с формулой Колбрука. Какие потери она даёт при очень быстром течении?</translation>
    </message>
    <message>
        <source>Too much</source>
        <translation>Завышенные</translation>
    </message>
    <message>
        <source>About the same</source>
        <translation>Примерно те же</translation>
    </message>
    <message>
        <source>Too little</source>
        <translation>Заниженные</translation>
    </message>
    <message>
        <source>Drag the point beyond a Reynolds number of five million.</source>
        <translation>Перетащите точку за число Рейнольдса в пять миллионов.</translation>
    </message>
    <message>
        <source>The formula is a straight line in this chart, so it goes on falling where Colebrook’s curve levels out. Too little loss is the unsafe side.</source>
        <translation>На этом графике формула даёт прямую, которая продолжает снижаться там, где кривая Колбрука выполаживается. Заниженные потери идут не в запас.</translation>
    </message>
    <message>
        <source>And how much does it give for a very slow flow?</source>
        <translation>А какие потери она даёт при очень медленном течении?</translation>
    </message>
    <message>
        <source>Drag the point below a Reynolds number of ten thousand.</source>
        <translation>Перетащите точку ниже числа Рейнольдса в десять тысяч.</translation>
    </message>
    <message>
        <source>A straight line can follow a curve only over a short stretch. Every fitted formula has such a range, which is why Gradeline states its deviation from Colebrook.</source>
        <translation>Прямая может следовать за кривой лишь на коротком отрезке. Такая область есть у каждой эмпирической формулы, поэтому Gradeline указывает её отклонение от формулы Колбрука.</translation>
    </message>
    <message>
        <source>Job number</source>
        <translation>Шифр</translation>
    </message>
    <message>
        <source>Client</source>
        <translation>Заказчик</translation>
    </message>
    <message>
        <source>Firm</source>
        <translation>Организация</translation>
    </message>
    <message>
        <source>Take %1</source>
        <translation>Принять %1</translation>
    </message>
    <message>
        <source>Lay at %1</source>
        <translation>Уложить с уклоном %1</translation>
    </message>
    <message>
        <source>laid at %1</source>
        <translation>с уклоном %1</translation>
    </message>
    <message>
        <source>This formula takes metres and seconds.</source>
        <translation>В эту формулу подставляются метры и секунды.</translation>
    </message>
    <message>
        <source>Heads</source>
        <translation>Напоры</translation>
    </message>
    <message>
        <source>Pressure</source>
        <translation>Давление</translation>
    </message>
    <message>
        <source>Fall</source>
        <translation>Уклон</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Нормы</translation>
    </message>
    <message>
        <source>More limits</source>
        <translation>Другие ограничения</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>Трасса</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Ограничения</translation>
    </message>
    <message>
        <source>The numbers put in are in feet, seconds and slugs, and slopes are plain ratios.</source>
        <translation>Числа подставляются в футах, секундах и слагах, уклоны в долях единицы.</translation>
    </message>
    <message>
        <source>Not checked. %1</source>
        <translation>Не проверено. %1</translation>
    </message>
    <message>
        <source>Shut-off pressure</source>
        <translation>Давление при закрытой задвижке</translation>
    </message>
    <message>
        <source>Minimum full-bore velocity at n = 0.013</source>
        <translation>Наименьшая скорость в полной трубе при n = 0,013</translation>
    </message>
    <message>
        <source>Foul (sanitary)</source>
        <translation>Бытовая</translation>
    </message>
    <message>
        <source>Found by iteration: the depth at which the Froude number is 1.</source>
        <translation>Найдено подбором: глубина, при которой число Фруда равно 1.</translation>
    </message>
    <message>
        <source>Overflows</source>
        <translation>Перелив</translation>
    </message>
    <message>
        <source>Haunch</source>
        <translation>Вут</translation>
    </message>
    <message>
        <source>Side slope</source>
        <translation>Заложение откосов</translation>
    </message>
    <message>
        <source>Freeboard</source>
        <translation>Запас по высоте</translation>
    </message>
    <message>
        <source>Sediment depth</source>
        <translation>Слой осадка</translation>
    </message>
    <message>
        <source>This can be used only with: %1.</source>
        <translation>Это задаётся только вместе с: %1.</translation>
    </message>
    <message>
        <source>This can be used only with %1: %2.</source>
        <translation>Это задаётся только при %1: %2.</translation>
    </message>
    <message>
        <source>The channel overflows: full to its banks it carries only %1.</source>
        <translation>Канал переполняется: до бровок он пропускает только %1.</translation>
    </message>
    <message>
        <source>Water below the banks</source>
        <translation>Вода ниже бровок</translation>
    </message>
    <message>
        <source>Area of the sediment</source>
        <translation>Площадь осадка</translation>
    </message>
    <message>
        <source>Wall under the sediment</source>
        <translation>Периметр под осадком</translation>
    </message>
    <message>
        <source>Width of the sediment</source>
        <translation>Ширина осадка</translation>
    </message>
    <message>
        <source>full to the banks</source>
        <translation>заполнение до бровок</translation>
    </message>
    <message>
        <source>Box</source>
        <comment>a rectangular culvert</comment>
        <translation>Прямоугольное</translation>
    </message>
    <message>
        <source>Open channel</source>
        <translation>Открытый канал</translation>
    </message>
    <message>
        <source>The inner width of a box, or that of a channel’s bed, which is 0 for a vee.</source>
        <translation>Внутренняя ширина прямоугольной трубы или ширина канала по дну; у треугольного — 0.</translation>
    </message>
    <message>
        <source>The inner height of a box, or that of a channel’s banks.</source>
        <translation>Внутренняя высота прямоугольной трубы или глубина канала до бровок.</translation>
    </message>
    <message>
        <source>The side of the 45° fillet in each of the four corners.</source>
        <translation>Катет скоса под 45° в каждом из четырёх углов.</translation>
    </message>
    <message>
        <source>How far the water has to stay below the banks.</source>
        <translation>Насколько вода должна быть ниже бровок.</translation>
    </message>
    <message>
        <source>Depth and fill count from its surface. It is taken to be as rough as the wall.</source>
        <translation>Глубина и наполнение отсчитываются от его поверхности. Шероховатость принята как у стенки.</translation>
    </message>
    <message>
        <source>This leaves no room for the water.</source>
        <translation>Тогда для воды не остаётся места.</translation>
    </message>
    <message>
        <source>Bed and banks</source>
        <translation>Дно и бровки</translation>
    </message>
    <message>
        <source>Sediment</source>
        <translation>Осадок</translation>
    </message>
    <message>
        <source>Design flow</source>
        <translation>Расчётный расход</translation>
    </message>
    <message>
        <source>“%1” is not a duration with its intensity, such as 5 min: 180 mm/h.</source>
        <translation>«%1» — не продолжительность с интенсивностью, как 5 мин: 180 мм/ч.</translation>
    </message>
    <message>
        <source>Available slope</source>
        <translation>Располагаемый уклон</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Число жителей</translation>
    </message>
    <message>
        <source>Flow per person</source>
        <translation>Норма на жителя</translation>
    </message>
    <message>
        <source>Peak factor formula</source>
        <translation>Расчёт пика</translation>
    </message>
    <message>
        <source>Peak factor</source>
        <translation>Коэффициент пика</translation>
    </message>
    <message>
        <source>Trade flow and infiltration</source>
        <translation>Промстоки и приток</translation>
    </message>
    <message>
        <source>Mean foul flow</source>
        <translation>Средний бытовой расход</translation>
    </message>
    <message>
        <source>Peak foul flow</source>
        <translation>Максимальный бытовой расход</translation>
    </message>
    <message>
        <source>Catchment</source>
        <translation>Площадь стока</translation>
    </message>
    <message>
        <source>Runoff coefficient</source>
        <translation>Коэффициент стока</translation>
    </message>
    <message>
        <source>C</source>
        <comment>symbol of the runoff coefficient</comment>
        <translation>Ψ</translation>
    </message>
    <message>
        <source>Surface coefficient z</source>
        <translation>Коэффициент покрова z</translation>
    </message>
    <message>
        <source>Inlet time</source>
        <translation>Время концентрации</translation>
    </message>
    <message>
        <source>Rain intensity</source>
        <translation>Интенсивность дождя</translation>
    </message>
    <message>
        <source>i</source>
        <comment>symbol of the rain intensity</comment>
        <translation>q_д</translation>
    </message>
    <message>
        <source>Rain table</source>
        <translation>Таблица дождя</translation>
    </message>
    <message>
        <source>Rain constant a</source>
        <translation>Параметр дождя a</translation>
    </message>
    <message>
        <source>Rain constant b</source>
        <translation>Параметр дождя b</translation>
    </message>
    <message>
        <source>Rain constant c</source>
        <translation>Параметр дождя c</translation>
    </message>
    <message>
        <source>Rain exponent n</source>
        <translation>Показатель дождя n</translation>
    </message>
    <message>
        <source>20-minute rain intensity</source>
        <translation>Дождь за 20 минут</translation>
    </message>
    <message>
        <source>Rain events per year</source>
        <translation>Дождей за год</translation>
    </message>
    <message>
        <source>Rain exponent γ</source>
        <translation>Показатель дождя γ</translation>
    </message>
    <message>
        <source>Return period in years</source>
        <translation>Период превышения, лет</translation>
    </message>
    <message>
        <source>Storm flow</source>
        <translation>Дождевой расход</translation>
    </message>
    <message>
        <source>The point at %1 is out of range.</source>
        <translation>Точка при %1 вне допустимых пределов.</translation>
    </message>
    <message>
        <source>The point at %1 is out of order. The values of the first column have to increase.</source>
        <translation>Точка при %1 стоит не по порядку. Первый столбец должен возрастать.</translation>
    </message>
    <message>
        <source>These design rules have no peak factor formula. Choose one, or give %1.</source>
        <translation>В этих нормах его нет. Выберите способ или задайте %1.</translation>
    </message>
    <message>
        <source>From the table of %1, by the mean flow.</source>
        <translation>По таблице %1, по среднему расходу.</translation>
    </message>
    <message>
        <source>The people that the sewer serves.</source>
        <translation>Жители, которых обслуживает коллектор.</translation>
    </message>
    <message>
        <source>The area that drains to it, for the rational method.</source>
        <translation>Площадь, с которой идёт сток, для метода предельных интенсивностей.</translation>
    </message>
    <message>
        <source>From people and rain</source>
        <translation>По жителям и дождю</translation>
    </message>
    <message>
        <source>As the design rules</source>
        <translation>По нормам</translation>
    </message>
    <message>
        <source>It is added without the peak factor.</source>
        <translation>Прибавляется без коэффициента пика.</translation>
    </message>
    <message>
        <source>This gives a flow of %1, which cannot be calculated.</source>
        <translation>Получается расход %1, с которым расчёт невозможен.</translation>
    </message>
    <message>
        <source>The rational method is meant for catchments of up to %1.</source>
        <translation>Метод предельных интенсивностей рассчитан на площади до %1.</translation>
    </message>
    <message>
        <source>Rain parameter</source>
        <translation>Параметр дождя</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Продолжительность</translation>
    </message>
    <message>
        <source>The rain has to last %1, but the table ends at %2.</source>
        <translation>Дождь должен длиться %1, а таблица кончается на %2.</translation>
    </message>
    <message>
        <source>The formula gives no rain for so short a period.</source>
        <translation>При столь малом периоде формула не даёт дождя.</translation>
    </message>
    <message>
        <source>Durations with their intensities, such as a column of KOSTRA.</source>
        <translation>Продолжительности с интенсивностями, например столбец из KOSTRA.</translation>
    </message>
    <message>
        <source>By formula</source>
        <translation>По формуле</translation>
    </message>
    <message>
        <source>The share of the rain that reaches the sewer, from 0 to 1.</source>
        <translation>Доля дождя, попадающая в коллектор, от 0 до 1.</translation>
    </message>
    <message>
        <source>In place of the runoff coefficient, with the rain of SP 32.13330.</source>
        <translation>Вместо коэффициента стока, с дождём по СП 32.13330.</translation>
    </message>
    <message>
        <source>The time that the rain takes from the furthest point of the catchment to the pipe.</source>
        <translation>Время добегания воды от самой дальней точки бассейна до трубы.</translation>
    </message>
    <message>
        <source>From the rain table, between its points on logarithmic scales.</source>
        <translation>По таблице дождя, с интерполяцией в логарифмических осях.</translation>
    </message>
    <message>
        <source>A larger size is chosen rather than a steeper slope than this, unless the ground or self-cleansing requires that slope anyway.</source>
        <translation>Вместо большего уклона берётся больший диаметр, если только этого уклона не требуют рельеф или самоочищение.</translation>
    </message>
    <message>
        <source>%1 is the smallest size that passes within the available slope, or at its slope for self-cleansing.</source>
        <translation>%1 — наименьший диаметр, который проходит при располагаемом уклоне или при своём уклоне самоочищения.</translation>
    </message>
    <message>
        <source>To pass its checks the pipe needs %1, which is more than is available.</source>
        <translation>Для выполнения проверок трубе нужен уклон %1, больше располагаемого.</translation>
    </message>
    <message>
        <source>The minimum slope at which this pipe passes its checks.</source>
        <translation>Наименьший уклон, при котором труба проходит проверки.</translation>
    </message>
    <message>
        <source>ha</source>
        <comment>unit</comment>
        <translation>га</translation>
    </message>
    <message>
        <source>km²</source>
        <comment>unit</comment>
        <translation>км²</translation>
    </message>
    <message>
        <source>acre</source>
        <comment>unit</comment>
        <translation>акр</translation>
    </message>
    <message>
        <source>h</source>
        <comment>unit</comment>
        <translation>ч</translation>
    </message>
    <message>
        <source>l/s/ha</source>
        <comment>unit</comment>
        <translation>л/(с·га)</translation>
    </message>
    <message>
        <source>mm/h</source>
        <comment>unit</comment>
        <translation>мм/ч</translation>
    </message>
    <message>
        <source>mm/min</source>
        <comment>unit</comment>
        <translation>мм/мин</translation>
    </message>
    <message>
        <source>in/h</source>
        <comment>unit</comment>
        <translation>дюйм/ч</translation>
    </message>
    <message>
        <source>m</source>
        <comment>symbol of the side slope</comment>
        <translation>m</translation>
    </message>
    <message>
        <source>Design a sewer with manholes, one reach in each row</source>
        <translation>Запроектировать коллектор с колодцами, по участку в строке</translation>
    </message>
    <message>
        <source>The long section as DXF, or an input file for SWMM; also .csv and .xlsx (line)</source>
        <translation>Продольный профиль в DXF или входной файл SWMM; также .csv и .xlsx (line)</translation>
    </message>
    <message>
        <source>A line needs a method for gravity sewers.</source>
        <translation>Для трассы нужен метод для самотёчных труб.</translation>
    </message>
    <message>
        <source>A street with a side road</source>
        <translation>Улица с переулком</translation>
    </message>
    <message>
        <source>The list needs the columns %1 and %2, with the names of the manholes.</source>
        <translation>В списке нужны столбцы %1 и %2 с названиями колодцев.</translation>
    </message>
    <message>
        <source>A line has one method for all its reaches.</source>
        <translation>У трассы один метод для всех участков.</translation>
    </message>
    <message>
        <source>SWMM needs a result for every reach, and %1 has none.</source>
        <translation>Для SWMM нужен результат на каждом участке, а у %1 его нет.</translation>
    </message>
    <message>
        <source>Cumulative population</source>
        <translation>Всего жителей</translation>
    </message>
    <message>
        <source>Cumulative catchment</source>
        <translation>Общая площадь стока</translation>
    </message>
    <message>
        <source>Reaches</source>
        <translation>Участки</translation>
    </message>
    <message numerus="yes">
        <source>%n reach(es)</source>
        <translation>
            <numerusform>%n участок</numerusform>
            <numerusform>%n участка</numerusform>
            <numerusform>%n участков</numerusform>
        </translation>
    </message>
    <message>
        <source>All reaches</source>
        <translation>Все участки</translation>
    </message>
    <message>
        <source>Long section %1. Lengths 1:%2, heights 1:%3</source>
        <translation>Продольный профиль %1. Мг 1:%2, Мв 1:%3</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>Земля</translation>
    </message>
    <message>
        <source>Chainage</source>
        <translation>Расстояние</translation>
    </message>
    <message>
        <source>The column “%1” was not read.</source>
        <translation>Столбец «%1» не прочитан.</translation>
    </message>
    <message>
        <source>The line has no reaches yet.</source>
        <translation>В трассе пока нет участков.</translation>
    </message>
    <message>
        <source>Sewer with manholes</source>
        <translation>Коллектор с колодцами</translation>
    </message>
    <message>
        <source>Levels</source>
        <translation>Отметки</translation>
    </message>
    <message>
        <source>The manhole %1 has two ground levels, %2 and %3.</source>
        <translation>У колодца %1 две отметки земли: %2 и %3.</translation>
    </message>
    <message>
        <source>The manhole %1 has no ground level. Give it, or give %2.</source>
        <translation>У колодца %1 нет отметки земли. Задайте её или %2.</translation>
    </message>
    <message>
        <source>The flow from %1 is not known, because that reach has an error.</source>
        <translation>Расход с участка %1 неизвестен, так как в нём ошибка.</translation>
    </message>
    <message>
        <source>The calculated flow is less than that of an upstream reach, so the upstream flow is used.</source>
        <translation>По суммам выходит меньше, чем на участке выше, поэтому принят расход того участка.</translation>
    </message>
    <message>
        <source>An upstream reach carries more than the given flow: %1.</source>
        <translation>Участок выше несёт больше, чем задано здесь: %1.</translation>
    </message>
    <message>
        <source>An upstream reach has no result.</source>
        <translation>У входящего участка нет результата.</translation>
    </message>
    <message>
        <source>A line has at most %1 reaches.</source>
        <translation>Число участков трассы — не более %1.</translation>
    </message>
    <message>
        <source>The flow that enters at the upstream manhole. It is passed on without a peak factor.</source>
        <translation>Что поступает в верхний колодец. Передаётся дальше без изменений.</translation>
    </message>
    <message>
        <source>The amount that enters at the upstream manhole. It is summed along the line.</source>
        <translation>Что добавляется в верхнем колодце. Суммируется вниз по трассе.</translation>
    </message>
    <message>
        <source>The total flow of the reach. It replaces the calculated flow.</source>
        <translation>Полный расход участка, вместо сумм.</translation>
    </message>
    <message>
        <source>From the ground to the inside of the crown.</source>
        <translation>От земли до шелыги трубы.</translation>
    </message>
    <message>
        <source>From the ground to the invert.</source>
        <translation>От земли до лотка.</translation>
    </message>
    <message>
        <source>Crowns</source>
        <translation>По шелыгам</translation>
    </message>
    <message>
        <source>Inverts</source>
        <translation>По лоткам</translation>
    </message>
    <message>
        <source>Water levels</source>
        <translation>По уровням воды</translation>
    </message>
    <message>
        <source>If this is empty, the outfall is free.</source>
        <translation>Если не задано, выпуск свободный.</translation>
    </message>
    <message>
        <source>The share of the velocity head that is lost in each manhole.</source>
        <translation>Доля скоростного напора, теряемая в каждом колодце.</translation>
    </message>
    <message>
        <source>More than one reach leaves the manhole %1: to %2. A line cannot split.</source>
        <translation>Из колодца %1 выходит больше одного участка: к %2. Трасса не может разделяться.</translation>
    </message>
    <message>
        <source>The reaches run in a loop: %1.</source>
        <translation>Участки образуют кольцо: %1.</translation>
    </message>
    <message>
        <source>Give the name of the manhole.</source>
        <translation>Задайте название колодца.</translation>
    </message>
    <message>
        <source>The line ends at more than one manhole: %1.</source>
        <translation>Трасса кончается более чем в одном колодце: %1.</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>Засыпка</translation>
    </message>
    <message>
        <source>good practice</source>
        <translation>принятая практика</translation>
    </message>
    <message>
        <source>Lay the pipe lower.</source>
        <translation>Уложите трубу ниже.</translation>
    </message>
    <message>
        <source>Allow a flatter slope or less cover, or add a pump.</source>
        <translation>Уменьшите уклон или засыпку либо поставьте насос.</translation>
    </message>
    <message>
        <source>No smaller than upstream</source>
        <translation>Не меньше трубы выше</translation>
    </message>
    <message>
        <source>No step up in the manhole</source>
        <translation>Нет подъёма лотка в колодце</translation>
    </message>
    <message>
        <source>The pipe has no fall, so it never drains.</source>
        <translation>У трубы нет уклона, поэтому она не опорожняется.</translation>
    </message>
    <message>
        <source>Without a fall there is no normal depth to check.</source>
        <translation>Без уклона нет нормальной глубины для проверки.</translation>
    </message>
    <message>
        <source>No flooding</source>
        <translation>Вода ниже земли</translation>
    </message>
    <message>
        <source>water levels along the line</source>
        <translation>уровни воды по трассе</translation>
    </message>
    <message>
        <source>A downstream reach has no result.</source>
        <translation>У участка ниже нет результата.</translation>
    </message>
    <message>
        <source>Upstream ground level</source>
        <translation>Отметка земли в начале</translation>
    </message>
    <message>
        <source>Downstream ground level</source>
        <translation>Отметка земли в конце</translation>
    </message>
    <message>
        <source>Inflow</source>
        <translation>Приток</translation>
    </message>
    <message>
        <source>Minimum cover</source>
        <translation>Наименьшая засыпка</translation>
    </message>
    <message>
        <source>Maximum depth</source>
        <translation>Наибольшая глубина</translation>
    </message>
    <message>
        <source>Pipe alignment at manholes</source>
        <translation>Сопряжение труб</translation>
    </message>
    <message>
        <source>Water level at the outfall</source>
        <translation>Уровень воды у выпуска</translation>
    </message>
    <message>
        <source>Manhole loss coefficient</source>
        <translation>Коэффициент потерь колодца</translation>
    </message>
    <message>
        <source>Upstream cover</source>
        <translation>Засыпка в начале</translation>
    </message>
    <message>
        <source>Downstream cover</source>
        <translation>Засыпка в конце</translation>
    </message>
    <message>
        <source>Upstream drop</source>
        <translation>Перепад в начале</translation>
    </message>
    <message>
        <source>Flow time</source>
        <translation>Время протока</translation>
    </message>
    <message>
        <source>Upstream water level</source>
        <translation>Уровень воды в начале</translation>
    </message>
    <message>
        <source>Downstream water level</source>
        <translation>Уровень воды в конце</translation>
    </message>
    <message>
        <source>Water level in the manhole</source>
        <translation>Уровень воды в колодце</translation>
    </message>
    <message>
        <source>One of the ground levels is wrong.</source>
        <translation>Одна из отметок земли неверна.</translation>
    </message>
    <message>
        <source>If a name is mistyped, a flow is missing downstream.</source>
        <translation>Если в названии опечатка, ниже не хватает расхода.</translation>
    </message>
    <message>
        <source>The given flow may be too small.</source>
        <translation>Заданный расход может быть занижен.</translation>
    </message>
    <message>
        <source>Link to the other reaches</source>
        <translation>Связь с другими участками</translation>
    </message>
    <message>
        <source>This view needs a pipe that falls.</source>
        <translation>Для этого вида нужна труба с уклоном.</translation>
    </message>
    <message>
        <source>Checks, each where it is closest to its limit</source>
        <translation>Проверки, каждая на худшем участке</translation>
    </message>
    <message>
        <source>Ground, upper</source>
        <translation>Земля, начало</translation>
    </message>
    <message>
        <source>Ground, lower</source>
        <translation>Земля, конец</translation>
    </message>
    <message>
        <source>Invert, upper</source>
        <translation>Лоток, начало</translation>
    </message>
    <message>
        <source>Invert, lower</source>
        <translation>Лоток, конец</translation>
    </message>
    <message>
        <source>Give one number: how far the bank runs sideways for a rise of 1.</source>
        <translation>Задайте одно число: заложение откоса на единицу высоты.</translation>
    </message>
    <message>
        <source>The water at the outfall stands above the ground at %1.</source>
        <translation>Вода у выпуска стоит выше земли у %1.</translation>
    </message>
    <message>
        <source>Rules that were made for pipes do not apply to an open channel. Give your own limits, and the roughness of its lining: earth and grass are far rougher than a pipe.</source>
        <translation>Нормы для труб к открытому каналу не применяются. Задайте свои ограничения и шероховатость его облицовки: грунт и трава намного шероховатее трубы.</translation>
    </message>
    <message>
        <source>Cover, upper</source>
        <translation>Засыпка, начало</translation>
    </message>
    <message>
        <source>Cover, lower</source>
        <translation>Засыпка, конец</translation>
    </message>
    <message>
        <source>The flow includes rain, but the sewer system is set to foul.</source>
        <translation>В расходе есть дождь, но система задана как бытовая.</translation>
    </message>
    <message>
        <source>Pumps and energy</source>
        <translation>Насосы и энергия</translation>
    </message>
    <message>
        <source>“%1” is not a distance with its level, such as 400 m: 320 m.</source>
        <translation>«%1» — не расстояние с отметкой, например 400 м: 320 м.</translation>
    </message>
    <message numerus="yes">
        <source>%n point(s)</source>
        <translation>
            <numerusform>%n точка</numerusform>
            <numerusform>%n точки</numerusform>
            <numerusform>%n точек</numerusform>
        </translation>
    </message>
    <message>
        <source>At %1, lay the pipe at %2 or lower.</source>
        <translation>На расстоянии %1 уложите трубу на отметке %2 или ниже.</translation>
    </message>
    <message>
        <source>Put air valves on the summits, and pump over them.</source>
        <translation>Установите вантузы в высших точках и подавайте воду через них.</translation>
    </message>
    <message>
        <source>%1 Or: %2</source>
        <comment>two pieces of advice</comment>
        <translation>%1 Или: %2</translation>
    </message>
    <message>
        <source>Profile and local losses</source>
        <translation>Профиль и местные потери</translation>
    </message>
    <message>
        <source>Water hammer</source>
        <translation>Гидроудар</translation>
    </message>
    <message>
        <source>The water level, or the head, to reach at the outlet.</source>
        <translation>Уровень воды или пьезометрическая отметка, нужные в конце трубы.</translation>
    </message>
    <message>
        <source>The water level at the inlet, on the datum of the profile.</source>
        <translation>Уровень воды в начале трубы, в отметках профиля.</translation>
    </message>
    <message>
        <source>Distances along the pipe with its levels, as in 0 m: 298 m; 400 m: 320 m; 2 km: 318 m. The last distance is the length.</source>
        <translation>Расстояния вдоль трубы с её отметками, например 0 м: 298 м; 400 м: 320 м; 2 км: 318 м. Последнее расстояние — длина.</translation>
    </message>
    <message>
        <source>With air valves, the water has to be lifted over every summit.</source>
        <translation>При вантузах воду нужно поднять над каждой высшей точкой.</translation>
    </message>
    <message>
        <source>The pressure head that is required at the high point, or everywhere on the profile.</source>
        <translation>Сколько должно остаться в высшей точке или в любой точке профиля.</translation>
    </message>
    <message>
        <source>Identical pumps that run in parallel, each with the given curve.</source>
        <translation>Одинаковые насосы, работающие вместе, каждый с заданной характеристикой.</translation>
    </message>
    <message>
        <source>As a share of the speed that the curve is for.</source>
        <translation>В долях частоты вращения, для которой дана характеристика.</translation>
    </message>
    <message>
        <source>Give at least two points: the inlet and the outlet.</source>
        <translation>Задайте не менее двух точек: начало и конец.</translation>
    </message>
    <message>
        <source>The first point is the inlet, so its distance has to be 0.</source>
        <translation>Первая точка — начало трубы, поэтому её расстояние должно быть 0.</translation>
    </message>
    <message>
        <source>It contradicts the profile, which ends at %1.</source>
        <translation>Это противоречит профилю, который кончается на %1.</translation>
    </message>
    <message>
        <source>Full, as a siphon</source>
        <translation>Полные, как сифон</translation>
    </message>
    <message>
        <source>With air valves</source>
        <translation>С вантузами</translation>
    </message>
    <message>
        <source>The pump runs faster than the speed of its curve. Ask the manufacturer whether the pump and its motor allow this.</source>
        <translation>Насос вращается быстрее, чем по характеристике. Уточните, допускают ли это он и двигатель.</translation>
    </message>
    <message>
        <source>Before %1, the level changes by more than the length of the pipe. Distances run along the pipe; check their unit.</source>
        <translation>Перед %1 отметка меняется больше, чем на длину трубы. Расстояния отсчитываются вдоль трубы; проверьте их единицу.</translation>
    </message>
    <message>
        <source>The air valves are open, and the pipe runs part full: %1.</source>
        <translation>Вантузы открыты, и труба работает неполным сечением: %1.</translation>
    </message>
    <message>
        <source>Gravity cannot carry the water over the summit. A pump with %1 is needed.</source>
        <translation>Перепада не хватает, чтобы поднять воду над высшей точкой. Нужен насос с напором %1.</translation>
    </message>
    <message>
        <source>At %2, the hydraulic grade line is %1 below the pipe. Air will collect there, and the water column may separate.</source>
        <translation>На расстоянии %2 пьезометрическая линия на %1 ниже трубы. Там будет скапливаться воздух, возможен разрыв потока.</translation>
    </message>
    <message>
        <source>Summits, for air valves: %1.</source>
        <translation>Высшие точки, для вантузов: %1.</translation>
    </message>
    <message>
        <source>Low points, for washouts: %1.</source>
        <translation>Низшие точки, для выпусков: %1.</translation>
    </message>
    <message>
        <source>It needs %1, or %2.</source>
        <translation>Нужно задать: %1 или %2.</translation>
    </message>
    <message>
        <source>No speed from %1 to %2 gives this flow.</source>
        <translation>Ни одна частота вращения от %1 до %2 не даёт такого расхода.</translation>
    </message>
    <message>
        <source>The pump does not run steadily at this flow: its curve rises here.</source>
        <translation>При таком расходе насос работает неустойчиво: его характеристика здесь возрастает.</translation>
    </message>
    <message>
        <source>Height of the summit</source>
        <translation>Превышение определяющей точки</translation>
    </message>
    <message>
        <source>Height of the lowest point</source>
        <translation>Превышение низшей точки</translation>
    </message>
    <message>
        <source>From the given curve, with its flows times the number of pumps and their speed, and its heads times the square of the speed.</source>
        <translation>По заданной характеристике: подачи умножены на число насосов и частоту вращения, напоры — на её квадрат.</translation>
    </message>
    <message>
        <source>Above the source, at %1. It needs more head than the outlet.</source>
        <translation>Над источником, на расстоянии %1. Для неё нужен больший напор, чем для конца трубы.</translation>
    </message>
    <message>
        <source>Its level at %1, where the pressure is lowest.</source>
        <translation>Её отметка на расстоянии %1, где давление наименьшее.</translation>
    </message>
    <message>
        <source>Its air valve is open.</source>
        <translation>Вантуз в ней открыт.</translation>
    </message>
    <message>
        <source>Above the source.</source>
        <translation>Над источником.</translation>
    </message>
    <message>
        <source>Profile</source>
        <comment>of a route</comment>
        <translation>Продольный профиль</translation>
    </message>
    <message>
        <source>Level of the pipe</source>
        <translation>Отметка трубы</translation>
    </message>
    <message>
        <source>Source level</source>
        <translation>Уровень источника</translation>
    </message>
    <message>
        <source>Delivery level</source>
        <translation>Уровень подачи</translation>
    </message>
    <message>
        <source>Summits</source>
        <translation>Высшие точки</translation>
    </message>
    <message>
        <source>Minimum steady head</source>
        <translation>Наименьший рабочий напор</translation>
    </message>
    <message>
        <source>Distance to the minimum head</source>
        <translation>Расстояние до наименьшего напора</translation>
    </message>
    <message>
        <source>Maximum steady head</source>
        <translation>Наибольший рабочий напор</translation>
    </message>
    <message>
        <source>Duty pumps in parallel</source>
        <translation>Насосов параллельно</translation>
    </message>
    <message>
        <source>Pump speed</source>
        <translation>Частота вращения</translation>
    </message>
    <message>
        <source>Flow per pump</source>
        <translation>Подача одного насоса</translation>
    </message>
    <message>
        <source>Shaft power per pump</source>
        <translation>Мощность на валу одного насоса</translation>
    </message>
    <message>
        <source>Hydraulic energy per volume</source>
        <translation>Удельная полезная энергия</translation>
    </message>
    <message>
        <source>Shaft energy per volume</source>
        <translation>Удельная энергия на валу</translation>
    </message>
    <message>
        <source>It must be a whole number.</source>
        <translation>Нужно целое число.</translation>
    </message>
    <message>
        <source>The profile may be wrong.</source>
        <translation>Профиль может быть неверным.</translation>
    </message>
    <message>
        <source>The source level may be wrong.</source>
        <translation>Уровень источника может быть неверным.</translation>
    </message>
    <message>
        <source>m³</source>
        <comment>unit</comment>
        <translation>м³</translation>
    </message>
    <message>
        <source>l</source>
        <comment>unit</comment>
        <translation>л</translation>
    </message>
    <message>
        <source>ft³</source>
        <comment>unit</comment>
        <translation>фут³</translation>
    </message>
    <message>
        <source>gal</source>
        <comment>unit</comment>
        <translation>гал</translation>
    </message>
    <message>
        <source>J/m³</source>
        <comment>unit</comment>
        <translation>Дж/м³</translation>
    </message>
    <message>
        <source>kWh/m³</source>
        <comment>unit</comment>
        <translation>кВт·ч/м³</translation>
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
            <numerusform>%n насос</numerusform>
            <numerusform>%n насоса</numerusform>
            <numerusform>%n насосов</numerusform>
        </translation>
    </message>
    <message>
        <source>One pump</source>
        <translation>Один насос</translation>
    </message>
    <message>
        <source>One pump at %1</source>
        <translation>Один насос при %1</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>Место</translation>
    </message>
    <message>
        <source>Summit</source>
        <translation>Вершина</translation>
    </message>
    <message>
        <source>Low point</source>
        <translation>Низшая точка</translation>
    </message>
    <message>
        <source>Part full</source>
        <translation>Неполное сечение</translation>
    </message>
    <message>
        <source>All local losses are taken just behind the inlet, which is the safe side.</source>
        <translation>Все местные потери отнесены к началу трубы, что идёт в запас.</translation>
    </message>
    <message>
        <source>Rating, %1</source>
        <translation>Номинальное давление, %1</translation>
    </message>
    <message>
        <source>As designed</source>
        <translation>По расчёту</translation>
    </message>
    <message>
        <source>The pipe starts %1 above the water that it draws from. Check the source level.</source>
        <translation>Труба начинается на %1 выше воды, из которой она питается. Проверьте уровень источника.</translation>
    </message>
    <message>
        <source>An open air valve leaves no pressure. Raise the delivery level.</source>
        <translation>При открытом вантузе давления нет. Поднимите уровень подачи.</translation>
    </message>
    <message>
        <source>Simulating…</source>
        <translation>Идёт моделирование…</translation>
    </message>
    <message>
        <source>Close the valve in %1, and give the pump a vessel with %2 of air.</source>
        <translation>Закрывайте задвижку за %1 и поставьте у насоса колпак с %2 воздуха.</translation>
    </message>
    <message>
        <source>Close the valve in %1.</source>
        <translation>Закрывайте задвижку за %1.</translation>
    </message>
    <message>
        <source>Give the pump a vessel with %1 of air.</source>
        <translation>Поставьте у насоса колпак с %1 воздуха.</translation>
    </message>
    <message>
        <source>Neither a slower closure nor an air vessel is enough. Take a stronger or larger pipe, or lower its summits.</source>
        <translation>Ни более медленного закрытия, ни воздушного колпака недостаточно. Возьмите более прочную или большую трубу либо понизьте высшие точки.</translation>
    </message>
    <message>
        <source>Protect the main against the surge, or take another pipe.</source>
        <translation>Защитите водовод от гидроудара или возьмите другую трубу.</translation>
    </message>
    <message>
        <source>Minimum pressure with surge</source>
        <translation>Наименьшее давление при гидроударе</translation>
    </message>
    <message>
        <source>vapour pressure</source>
        <translation>давление насыщенного пара</translation>
    </message>
    <message>
        <source>The time in which the pump’s flow falls linearly to zero. With a vessel, the pump stops at once.</source>
        <translation>За это время подача равномерно падает до нуля. При колпаке насос останавливается сразу.</translation>
    </message>
    <message>
        <source>The air volume of a vessel at the pump, in steady flow.</source>
        <translation>Объём воздуха в колпаке у насоса при установившемся течении.</translation>
    </message>
    <message>
        <source>ζ of the flow that returns into the vessel, at the velocity in the main.</source>
        <translation>ζ обратного потока в колпак, отнесённый к скорости в водоводе.</translation>
    </message>
    <message>
        <source>Give it to simulate a valve that closes at the outlet; 0 is a sudden stop.</source>
        <translation>Задайте, чтобы смоделировать закрытие задвижки в конце трубы; 0 — мгновенное.</translation>
    </message>
    <message>
        <source>A gate valve cuts the flow only at the end of its stroke.</source>
        <translation>Задвижка перекрывает поток лишь в конце хода.</translation>
    </message>
    <message>
        <source>Water boils at −10 m. Thin pipes and drinking water may need more.</source>
        <translation>При −10 м вода закипает. Для тонкостенных труб и питьевой воды может требоваться больше.</translation>
    </message>
    <message>
        <source>The surge needs this, and the pipe’s series does not give it.</source>
        <translation>Это нужно для гидроудара, а в сортаменте трубы этого нет.</translation>
    </message>
    <message>
        <source>Simulate it</source>
        <translation>Моделировать</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Не учитывать</translation>
    </message>
    <message>
        <source>It is checked only until column separation.</source>
        <translation>Оно соблюдено лишь до разрыва потока.</translation>
    </message>
    <message>
        <source>It is simulated with %1.</source>
        <translation>Для моделирования задайте: %1.</translation>
    </message>
    <message>
        <source>An air vessel is sized for the pump trip, so that cannot be left out.</source>
        <translation>Колпак подбирается на отключение насоса, поэтому его нельзя исключить.</translation>
    </message>
    <message>
        <source>No value protects this main. Take a stronger or larger pipe, or lower its summits.</source>
        <translation>Ни одно значение не защищает этот водовод. Возьмите более прочную или большую трубу либо понизьте высшие точки.</translation>
    </message>
    <message>
        <source>This main loses too much head for its surge to be simulated.</source>
        <translation>Потери напора в этом водоводе слишком велики для моделирования гидроудара.</translation>
    </message>
    <message>
        <source>The event is too long to simulate, since a wave crosses this main in %1. Check the unit, or take less.</source>
        <translation>Процесс слишком долог для моделирования: волна проходит этот водовод за %1. Проверьте единицу или задайте меньше.</translation>
    </message>
    <message>
        <source>Area falls evenly</source>
        <translation>Площадь убывает линейно</translation>
    </message>
    <message>
        <source>Flow falls evenly</source>
        <translation>Расход убывает линейно</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), against the running pump.</source>
        <translation>Конец трубы перекрывается за %1 (%2) при работающем насосе.</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), while the inlet keeps its head.</source>
        <translation>Конец трубы перекрывается за %1 (%2) при постоянном напоре в начале.</translation>
    </message>
    <message>
        <source>The pump’s flow falls linearly to zero in %1, behind a check valve.</source>
        <translation>Подача насоса равномерно падает до нуля за %1, за обратным клапаном.</translation>
    </message>
    <message>
        <source>The pump stops at once, behind a check valve.</source>
        <translation>Насос сразу останавливается за обратным клапаном.</translation>
    </message>
    <message>
        <source>A main that runs part full cannot be simulated.</source>
        <translation>Водовод, работающий неполным сечением, смоделировать нельзя.</translation>
    </message>
    <message>
        <source>The water column separates at %1, %2 after the valve starts to close. The simulation stops there.</source>
        <translation>Поток разрывается на расстоянии %1 через %2 после начала закрытия. На этом моделирование прекращается.</translation>
    </message>
    <message>
        <source>The water column separates at %1, %2 after the pump trips. The simulation stops there.</source>
        <translation>Поток разрывается на расстоянии %1 через %2 после отключения насоса. На этом моделирование прекращается.</translation>
    </message>
    <message>
        <source>The peak when the columns rejoin is not simulated, and may be far higher.</source>
        <translation>Пик при смыкании потока не моделируется и может быть намного выше.</translation>
    </message>
    <message>
        <source>The air valves would let air in, which is not simulated.</source>
        <translation>Вантузы впустили бы воздух, а это не моделируется.</translation>
    </message>
    <message>
        <source>The extremes still change with finer cells, so they are uncertain.</source>
        <translation>При измельчении сетки крайние значения ещё меняются, поэтому они ненадёжны.</translation>
    </message>
    <message>
        <source>The surge is that of a straight pipe between the two water levels.</source>
        <translation>Гидроудар рассчитан для прямой трубы между двумя уровнями воды.</translation>
    </message>
    <message>
        <source>At %1, by the method of characteristics with %2 cells over %3.</source>
        <translation>На расстоянии %1, методом характеристик; участков: %2, время: %3.</translation>
    </message>
    <message>
        <source>The minimum value with which the simulation passes.</source>
        <translation>Наименьшее значение, при котором проверки выполняются.</translation>
    </message>
    <message>
        <source>Surge by formula</source>
        <translation>Гидроудар по формуле</translation>
    </message>
    <message>
        <source>Valve</source>
        <translation>Арматура</translation>
    </message>
    <message>
        <source>Pump trip</source>
        <translation>Отключение насоса</translation>
    </message>
    <message>
        <source>Run-down time</source>
        <translation>Время выбега</translation>
    </message>
    <message>
        <source>Initial air volume</source>
        <translation>Воздух в колпаке</translation>
    </message>
    <message>
        <source>Minimum allowed surge head</source>
        <translation>Допустимый напор при ударе</translation>
    </message>
    <message>
        <source>Distance to the maximum surge head</source>
        <translation>Расстояние до наибольшего напора при ударе</translation>
    </message>
    <message>
        <source>Distance to the minimum surge head</source>
        <translation>Расстояние до наименьшего напора при ударе</translation>
    </message>
    <message>
        <source>Maximum air volume</source>
        <translation>Наибольший объём воздуха</translation>
    </message>
    <message>
        <source>Time to column separation</source>
        <translation>Время до разрыва потока</translation>
    </message>
    <message>
        <source>The steady main as an input file for EPANET (calc)</source>
        <translation>Водовод в установившемся режиме как входной файл EPANET (calc)</translation>
    </message>
    <message>
        <source>EPANET needs a value above zero for this.</source>
        <translation>Для EPANET здесь нужно значение больше нуля.</translation>
    </message>
    <message>
        <source>Why a slow valve can still hammer</source>
        <translation>Почему и медленная задвижка даёт удар</translation>
    </message>
    <message>
        <source>This valve shuts in half a second, and the head rises by about 85 m. You shut it four times as slowly. How much is left of the rise?</source>
        <translation>Задвижка закрывается за полсекунды, и напор растёт примерно на 85 м. Вы закрываете её вчетверо медленнее. Что останется от повышения?</translation>
    </message>
    <message>
        <source>A quarter</source>
        <translation>Четверть</translation>
    </message>
    <message>
        <source>A half</source>
        <translation>Половина</translation>
    </message>
    <message>
        <source>All of it</source>
        <translation>Всё</translation>
    </message>
    <message>
        <source>Play the wave, and see how long it takes to come back. Then type a closure time of 2 s.</source>
        <translation>Запустите волну и посмотрите, когда она вернётся. Затем введите время закрытия 2 с.</translation>
    </message>
    <message>
        <source>Relief comes only when the wave is back from the reservoir, after 2.5 s. Until then every bit of velocity that the valve stops becomes head: a·v/g, Joukowsky’s rise.</source>
        <translation>Разгрузка наступает, лишь когда волна вернётся от резервуара, через 2,5 с. До этого вся погашенная скорость переходит в напор: a·v/g, по формуле Жуковского.</translation>
    </message>
    <message>
        <source>For 20 s, Michaud’s formula gives an eighth of that rise. How much does this gate valve really give?</source>
        <translation>Для 20 с формула Мишо даёт восьмую часть этого повышения. Сколько даст эта задвижка на самом деле?</translation>
    </message>
    <message>
        <source>An eighth</source>
        <translation>Восьмая часть</translation>
    </message>
    <message>
        <source>Type a closure time of 20 s, and see when the head starts to rise.</source>
        <translation>Введите время закрытия 20 с и посмотрите, когда напор начнёт расти.</translation>
    </message>
    <message>
        <source>The formula assumes that the flow falls evenly. A gate hardly slows the water until it is nearly shut, and then stops it within the last second or two. That is still a sudden closure.</source>
        <translation>Формула предполагает, что расход падает равномерно. Задвижка почти не тормозит воду, пока не прикрыта, а затем останавливает её за последние секунду-две. Это всё ещё прямой удар.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>По модели</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Valve closure</source>
        <translation>Закрытие задвижки</translation>
    </message>
    <message>
        <source>Vapour line</source>
        <translation>Линия вскипания</translation>
    </message>
    <message>
        <source>Column separation</source>
        <translation>Разрыв потока</translation>
    </message>
    <message>
        <source>Steady flow</source>
        <translation>Установившийся режим</translation>
    </message>
    <message>
        <source>Choose an event, to see the maximum and minimum head along the main.</source>
        <translation>Выберите событие, чтобы увидеть наибольший и наименьший напор вдоль водовода.</translation>
    </message>
    <message>
        <source>Trip the pump</source>
        <translation>Отключить насос</translation>
    </message>
    <message>
        <source>Close the outlet</source>
        <translation>Закрыть задвижку</translation>
    </message>
    <message>
        <source>At the maximum head</source>
        <translation>Где напор наибольший</translation>
    </message>
    <message>
        <source>At the minimum head</source>
        <translation>Где напор наименьший</translation>
    </message>
    <message>
        <source>At the inlet</source>
        <translation>В начале</translation>
    </message>
    <message>
        <source>Halfway</source>
        <translation>Посередине</translation>
    </message>
    <message>
        <source>At the outlet</source>
        <translation>В конце</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Событие</translation>
    </message>
    <message>
        <source>By the method of characteristics (Wylie and Streeter 1993), for one pipe with one wave speed. The steady losses are spread evenly as friction. The envelope covers all simulated events.</source>
        <translation>Методом характеристик (Wylie и Streeter, 1993) для одной трубы с одной скоростью волны. Стационарные потери равномерно распределены как трение. Огибающая охватывает все смоделированные события.</translation>
    </message>
    <message>
        <source>%1, at %2</source>
        <comment>an event and a distance</comment>
        <translation>%1, на %2</translation>
    </message>
    <message>
        <source>The losses of the gate valve are Weisbach’s, from memory and unconfirmed.</source>
        <translation>Потери в задвижке взяты по Вейсбаху, по памяти и без подтверждения.</translation>
    </message>
    <message>
        <source>atmospheric pressure</source>
        <translation>атмосферное давление</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Автоматически</translation>
    </message>
    <message>
        <source>A power failure. If this is automatic, it is simulated once a closure time, a run-down time or a vessel is given.</source>
        <translation>Пропадает питание. Автоматически это моделируется, если задано время закрытия, время выбега или колпак.</translation>
    </message>
    <message>
        <source>The pump stops at once, and a vessel with %1 of air takes over. The vessel has to be larger than %2, with a reserve of water.</source>
        <translation>Насос сразу останавливается, и работает колпак с %1 воздуха. Объём колпака должен быть больше %2, с запасом воды.</translation>
    </message>
    <message>
        <source>Vessel’s inflow loss ζ</source>
        <translation>Потери на входе в колпак ζ</translation>
    </message>
    <message>
        <source>Maximum head with surge</source>
        <translation>Наибольший напор при ударе</translation>
    </message>
    <message>
        <source>Minimum head with surge</source>
        <translation>Наименьший напор при ударе</translation>
    </message>
    <message>
        <source>Simulated rise</source>
        <translation>Повышение по модели</translation>
    </message>
    <message>
        <source>Envelope until column separation</source>
        <translation>Огибающая до разрыва потока</translation>
    </message>
    <message>
        <source>Envelope</source>
        <translation>Огибающая</translation>
    </message>
    <message>
        <source>The series has no wall thickness, so that of class K9 is used: %1.</source>
        <translation>В сортаменте нет толщины стенки, поэтому будет подставлена толщина класса K9: %1.</translation>
    </message>
    <message>
        <source>Not modelled: cavities, air valves, the pump’s inertia, flow through the stopped pump, a slamming check valve, and the creep of plastic.</source>
        <translation>Не моделируются: каверны, вантузы, инерция насоса, проток через него, удар обратного клапана и ползучесть пластмассы.</translation>
    </message>
    <message>
        <source>The vessel’s water stands at the first level of the route. Its air is polytropic with the exponent 1.2, and the atmosphere is 10.33 m.</source>
        <translation>Вода в колпаке стоит на первой отметке трассы. Показатель политропы воздуха — 1,2, атмосферное давление — 10,33 м.</translation>
    </message>
    <message>
        <source>Any pump can lose its power. Simulate this under %1.</source>
        <translation>Любой насос может остаться без питания. Включите расчёт в поле %1.</translation>
    </message>
    <message>
        <source>If the outlet has a valve, it needs %1.</source>
        <translation>Если в конце трубы есть задвижка, нужно задать: %1.</translation>
    </message>
    <message>
        <source>A pump’s head rises as the valve closes, so it needs %1.</source>
        <translation>При закрытии задвижки напор насоса растёт, поэтому нужно задать: %1.</translation>
    </message>
    <message>
        <source>A pipe for gravity flow has no pressure rating.</source>
        <translation>У безнапорной трубы его нет.</translation>
    </message>
    <message>
        <source>For this flow of %2, take %1.</source>
        <translation>Для этого расхода %2 примите %1.</translation>
    </message>
    <message>
        <source>This may be an input, or a result of an earlier run. Remove the columns of that run’s results.</source>
        <translation>Это могут быть исходные данные или результат прежнего расчёта. Удалите столбцы с результатами того расчёта.</translation>
    </message>
    <message>
        <source>The outlet closes in %1 (%2), against the running pump and its vessel.</source>
        <translation>Конец трубы перекрывается за %1 (%2) при работающем насосе с воздушным колпаком.</translation>
    </message>
    <message>
        <source>The surge draws a vacuum of %1. Limit it with %2, since it can buckle a thin pipe or let dirt in.</source>
        <translation>При ударе возникает вакуум %1: он может смять тонкостенную трубу или подсосать загрязнения. Ограничьте его в поле %2.</translation>
    </message>
    <message>
        <source>%1 The pressure head stays between %2 and %3.</source>
        <translation>%1 Напор остаётся в пределах от %2 до %3.</translation>
    </message>
    <message>
        <source>A slower closure is not always gentler, so also try the time that the valve really takes.</source>
        <translation>Более медленное закрытие не всегда мягче, поэтому проверьте и фактическое время закрытия задвижки.</translation>
    </message>
    <message>
        <source>The units of all columns that have none, such as m;mm;l/s;‰ (batch, line)</source>
        <translation>Единицы всех столбцов, где их нет, например m;mm;l/s;‰ (batch, line)</translation>
    </message>
    <message>
        <source>A table of the manholes, with their levels, positions and inflows (line)</source>
        <translation>Таблица колодцев с отметками, координатами и притоками (line)</translation>
    </message>
    <message>
        <source>The sheet of a workbook that holds the manholes, or none (line)</source>
        <translation>Лист книги с колодцами или none (line)</translation>
    </message>
    <message>
        <source>A field for all rows that have none of their own (batch, line)</source>
        <translation>Поле для всех строк без собственного значения (batch, line)</translation>
    </message>
    <message>
        <source>%1 A project cannot keep this remark. Correct the list, or give --waive %2.</source>
        <translation>%1 Проект не может сохранить это замечание. Исправьте список или укажите --waive %2.</translation>
    </message>
    <message>
        <source>The manholes are read from the sheet “%1”. With --manhole-sheet you can choose another, or none.</source>
        <translation>Колодцы читаются с листа «%1». С помощью --manhole-sheet можно выбрать другой лист или none.</translation>
    </message>
    <message>
        <source>“%1” cannot be used here. Give units between semicolons, as in m;mm;l/s;‰. Lengths and levels take m or ft, and sizes take mm or in.</source>
        <translation>«%1» здесь использовать нельзя. Перечислите единицы через точку с запятой, например m;mm;l/s;‰. Для длин и отметок годятся m или ft, для диаметров — mm или in.</translation>
    </message>
    <message>
        <source>In the table of manholes: %1</source>
        <translation>В таблице колодцев: %1</translation>
    </message>
    <message>
        <source>These columns of the series were not read: %1. A column needs a known heading, with its unit.</source>
        <translation>Эти столбцы сортамента не прочитаны: %1. Столбцу нужен известный заголовок с единицей.</translation>
    </message>
    <message>
        <source>The sum in the list is greater, so a load may be missing.</source>
        <translation>Сумма в списке больше, поэтому часть нагрузки может отсутствовать.</translation>
    </message>
    <message>
        <source>This is less than the %1 of the upstream reaches.</source>
        <translation>Это меньше, чем %1 на вышележащих участках.</translation>
    </message>
    <message>
        <source>The column %1, with the names of the manholes, is missing.</source>
        <translation>Нет столбца %1 с названиями колодцев.</translation>
    </message>
    <message>
        <source>%1 is not used in the row of %2, since no reach leaves it.</source>
        <translation>Значение %1 в строке колодца %2 не используется, так как из него не выходит ни один участок.</translation>
    </message>
    <message>
        <source>The values of a pipe must be in the row of its upstream manhole.</source>
        <translation>Данные трубы должны стоять в строке её верхнего колодца.</translation>
    </message>
    <message>
        <source>The chainage turns back after %1. For a line with branches, add the column %2.</source>
        <translation>После %1 пикетаж идёт назад. Для сети с ответвлениями добавьте столбец %2.</translation>
    </message>
    <message>
        <source>The rows are read from the head down to the outfall, but the ground rises. If the list starts at the outfall, reverse its rows.</source>
        <translation>Строки читаются от начала сети к выпуску, но земля поднимается. Если список начинается с выпуска, переставьте строки в обратном порядке.</translation>
    </message>
    <message>
        <source>The inflow there is not counted in any reach.</source>
        <translation>То, что там поступает, не учтено ни на одном участке.</translation>
    </message>
    <message>
        <source>The two tables give the manhole %1 different positions.</source>
        <translation>В двух таблицах у колодца %1 разное положение.</translation>
    </message>
    <message>
        <source>%1 of the manhole %2 is not used, since its reaches have levels of their own.</source>
        <translation>Значение %1 колодца %2 не используется, так как у его участков свои отметки.</translation>
    </message>
    <message>
        <source>The table of manholes also gives this for %1. Give it in one table only.</source>
        <translation>Для %1 это задано и в таблице колодцев. Задайте значение только в одной таблице.</translation>
    </message>
    <message>
        <source>No reach starts or ends at these manholes, so they are not used: %1</source>
        <translation>У этих колодцев не начинается и не кончается ни один участок, поэтому они не используются: %1</translation>
    </message>
    <message>
        <source>The manhole %1 is listed twice.</source>
        <translation>Колодец %1 указан дважды.</translation>
    </message>
    <message>
        <source>The list has %1, which also needs %2. Add a column, or give it as an option.</source>
        <translation>В списке есть %1, а для этого нужно ещё %2. Добавьте столбец или задайте значение параметром.</translation>
    </message>
    <message>
        <source>The list has no lengths. Add them, or the chainages or coordinates of the manholes.</source>
        <translation>В списке нет длин. Добавьте их либо пикеты или координаты колодцев.</translation>
    </message>
    <message>
        <source>The list has no ground levels and no invert levels. Add them, or give a table of manholes with --manhole-list.</source>
        <translation>В списке нет ни отметок земли, ни отметок лотка. Добавьте их или укажите таблицу колодцев через --manhole-list.</translation>
    </message>
    <message>
        <source>The manholes are %1 apart. The length of %2 was taken.</source>
        <translation>Расстояние между колодцами — %1. Принята длина %2.</translation>
    </message>
    <message>
        <source>The manholes are only %1 apart. Their coordinates may be in degrees, which cannot be used.</source>
        <translation>Между колодцами всего %1. Возможно, координаты заданы в градусах, а их использовать нельзя.</translation>
    </message>
    <message>
        <source>These columns have no unit: %1. Write the unit into each heading, or give the units once, as in --default-units &quot;%2&quot;.</source>
        <translation>У этих столбцов нет единицы: %1. Впишите единицу в каждый заголовок или задайте единицы один раз, например --default-units &quot;%2&quot;.</translation>
    </message>
    <message>
        <source>Manhole</source>
        <translation>Колодец</translation>
    </message>
    <message>
        <source>Ground level</source>
        <translation>Отметка земли</translation>
    </message>
    <message>
        <source>Invert level</source>
        <translation>Отметка лотка</translation>
    </message>
    <message>
        <source>Easting</source>
        <translation>Координата на восток</translation>
    </message>
    <message>
        <source>Northing</source>
        <translation>Координата на север</translation>
    </message>
    <message>
        <source>Upstream easting</source>
        <translation>Координата на восток в начале</translation>
    </message>
    <message>
        <source>Upstream northing</source>
        <translation>Координата на север в начале</translation>
    </message>
    <message>
        <source>Upstream chainage</source>
        <translation>Пикет в начале</translation>
    </message>
    <message>
        <source>Downstream easting</source>
        <translation>Координата на восток в конце</translation>
    </message>
    <message>
        <source>Downstream northing</source>
        <translation>Координата на север в конце</translation>
    </message>
    <message>
        <source>Downstream chainage</source>
        <translation>Пикет в конце</translation>
    </message>
    <message>
        <source>Cumulative inflow</source>
        <translation>Суммарный приток</translation>
    </message>
    <message>
        <source>Cumulative mean inflow</source>
        <translation>Суммарный средний приток</translation>
    </message>
    <message>
        <source>Cumulative flow</source>
        <translation>Суммарный расход</translation>
    </message>
    <message>
        <source>No row of the list uses it.</source>
        <translation>Ни одна строка списка его не использует.</translation>
    </message>
    <message>
        <source>The calculation has no such result to compare it with.</source>
        <translation>В расчёте нет такого результата для сравнения.</translation>
    </message>
    <message>
        <source>The column “%1” was not read, since its heading does not say which end of the reach it is for.</source>
        <translation>Столбец «%1» не прочитан, так как из заголовка не видно, к какому концу участка он относится.</translation>
    </message>
    <message>
        <source>Row %1 of the sheet “%2” is hidden or filtered out, and was read.</source>
        <translation>Строка %1 листа «%2» скрыта или отфильтрована, но прочитана.</translation>
    </message>
    <message>
        <source>The column “%1” is hidden, and was read.</source>
        <translation>Столбец «%1» скрыт, но прочитан.</translation>
    </message>
    <message>
        <source>“%1” is a row of totals, so it is skipped.</source>
        <translation>«%1» — итоговая строка, поэтому она пропущена.</translation>
    </message>
    <message>
        <source>These columns are not known: %1. Assign each with --column HEADING=FIELD, or use --ignore HEADING.</source>
        <translation>Эти столбцы неизвестны: %1. Для каждого укажите --column ЗАГОЛОВОК=ПОЛЕ или --ignore ЗАГОЛОВОК.</translation>
    </message>
    <message>
        <source>It is summed over the lengths of the reaches, and takes no peak factor.</source>
        <translation>Суммируется по длинам участков, без коэффициента пика.</translation>
    </message>
    <message>
        <source>Rules for pipes do not apply to an open channel.</source>
        <translation>Нормы для труб не относятся к открытому каналу.</translation>
    </message>
    <message>
        <source>It only guides the choice of a size whose slope is not given.</source>
        <translation>Значение влияет только на выбор диаметра, когда уклон не задан.</translation>
    </message>
    <message>
        <source>No other reach enters the upstream manhole.</source>
        <translation>В верхний колодец не входит другой участок.</translation>
    </message>
    <message>
        <source>It counts only for the last reach.</source>
        <translation>Значение учитывается только для последнего участка.</translation>
    </message>
    <message>
        <source>Every row has a value of its own.</source>
        <translation>В каждой строке есть своё значение.</translation>
    </message>
    <message>
        <source>This main needs no pump.</source>
        <translation>Этому водоводу не нужен насос.</translation>
    </message>
    <message>
        <source>No surge is simulated.</source>
        <translation>Гидроудар не моделируется.</translation>
    </message>
    <message>
        <source>With a vessel, the pump is assumed to stop at once.</source>
        <translation>При наличии колпака насос останавливается мгновенно.</translation>
    </message>
    <message>
        <source>Infiltration per length</source>
        <translation>Инфильтрация на единицу длины</translation>
    </message>
    <message>
        <source>Mean inflow</source>
        <translation>Средний приток</translation>
    </message>
    <message>
        <source>%1 is not used. %2</source>
        <translation>Значение %1 не используется. %2</translation>
    </message>
    <message>
        <source>A part of the load may be missing. Add it, or remove the input that is not used.</source>
        <translation>Возможно, не хватает части нагрузки. Добавьте её или удалите неиспользуемое значение.</translation>
    </message>
    <message>
        <source>It is used only together with %1.</source>
        <translation>Оно учитывается только вместе с %1.</translation>
    </message>
    <message>
        <source>%1 is given, and is used instead.</source>
        <translation>Вместо него действует заданное значение %1.</translation>
    </message>
    <message>
        <source>Unused input</source>
        <translation>Неиспользуемое значение</translation>
    </message>
    <message>
        <source>This rule needs a population. For a mean inflow alone, choose another rule or give %1.</source>
        <translation>Для этого правила нужно число жителей. Если задан только средний приток, выберите другое правило или задайте %1.</translation>
    </message>
    <message>
        <source>It is added to the mean flow of the people, before the peak factor.</source>
        <translation>Прибавляется к среднему расходу от жителей до умножения на коэффициент пика.</translation>
    </message>
    <message>
        <source>These design rules do not depend on it.</source>
        <translation>Эти нормы от него не зависят.</translation>
    </message>
    <message>
        <source>The roughness of this kind of sewer does not depend on it.</source>
        <translation>Шероховатость такого коллектора от него не зависит.</translation>
    </message>
    <message>
        <source>m³/s/m</source>
        <comment>unit</comment>
        <translation>м³/(с·м)</translation>
    </message>
    <message>
        <source>l/s/km</source>
        <comment>unit</comment>
        <translation>л/(с·км)</translation>
    </message>
    <message>
        <source>l/s/m</source>
        <comment>unit</comment>
        <translation>л/(с·м)</translation>
    </message>
    <message>
        <source>gpd/mi</source>
        <comment>unit</comment>
        <translation>гал/(сут·миля)</translation>
    </message>
    <message>
        <source>This kind of calculation has no file for other programs.</source>
        <translation>Для такого расчёта нет файла для других программ.</translation>
    </message>
    <message>
        <source>Give a name that ends in one of: %1.</source>
        <translation>Укажите имя с одним из расширений: %1.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Экспорт…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Книга Excel</translation>
    </message>
    <message>
        <source>Long section as DXF</source>
        <translation>Продольный профиль в DXF</translation>
    </message>
    <message>
        <source>Input file for SWMM</source>
        <translation>Входной файл SWMM</translation>
    </message>
    <message>
        <source>Redesign this reach</source>
        <translation>Подобрать этот участок заново</translation>
    </message>
    <message>
        <source>Export the line for CAD or SWMM…</source>
        <translation>Экспорт трассы для САПР или SWMM…</translation>
    </message>
    <message>
        <source>Input file for EPANET</source>
        <translation>Входной файл EPANET</translation>
    </message>
    <message>
        <source>Export the main for EPANET…</source>
        <translation>Экспорт водовода для EPANET…</translation>
    </message>
</context>
<context>
    <name>Ui</name>
    <message>
        <source>Reset the zoom</source>
        <translation>Сбросить масштаб</translation>
    </message>
    <message>
        <source>Copy the chart</source>
        <translation>Копировать график</translation>
    </message>
    <message>
        <source>Save the chart…</source>
        <translation>Сохранить график…</translation>
    </message>
    <message>
        <source>Scroll to zoom, drag to pan</source>
        <translation>Колесо — масштаб, перетаскивание — сдвиг</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Отмена</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Сохранить как</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Открыть</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Все файлы</translation>
    </message>
    <message>
        <source>Enter this in another way</source>
        <translation>Задать другим способом</translation>
    </message>
    <message>
        <source>Add a fitting…</source>
        <translation>Добавить элемент…</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Методика</translation>
    </message>
    <message>
        <source>Usual values (Alt+Down)</source>
        <translation>Типовые значения (Alt+↓)</translation>
    </message>
    <message>
        <source>Unit of %1</source>
        <translation>Единица: %1</translation>
    </message>
    <message>
        <source>Writing the pages…</source>
        <translation>Вывод страниц…</translation>
    </message>
    <message>
        <source>The printer could not be started.</source>
        <translation>Не удалось запустить принтер.</translation>
    </message>
    <message>
        <source>Language of the sheet</source>
        <translation>Язык ведомости</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>Бумага</translation>
    </message>
    <message>
        <source>Set up the sheet</source>
        <translation>Оформление ведомости</translation>
    </message>
    <message>
        <source>All sheets of the project</source>
        <translation>Все ведомости проекта</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Выбрать…</translation>
    </message>
    <message>
        <source>Pictures</source>
        <translation>Изображения</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Logo</source>
        <translation>Логотип</translation>
    </message>
    <message>
        <source>As the window</source>
        <translation>Как в окне</translation>
    </message>
    <message>
        <source>This calculation</source>
        <translation>Этот расчёт</translation>
    </message>
    <message>
        <source>Charts and tables to print</source>
        <translation>Графики и таблицы для печати</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>Detect</source>
        <translation>Определить</translation>
    </message>
    <message>
        <source>Standard for rows without one</source>
        <translation>Методика для строк, где она не указана</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Просмотр</translation>
    </message>
    <message>
        <source>Import a list of pipes</source>
        <translation>Импорт списка труб</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Идёт расчёт…</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) with an error will be left out:</source>
        <translation>
            <numerusform>%n строка с ошибкой будет пропущена:</numerusform>
            <numerusform>%n строки с ошибками будут пропущены:</numerusform>
            <numerusform>%n строк с ошибками будут пропущены:</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Import %n row(s)</source>
        <translation>
            <numerusform>Импортировать %n строку</numerusform>
            <numerusform>Импортировать %n строки</numerusform>
            <numerusform>Импортировать %n строк</numerusform>
        </translation>
    </message>
    <message>
        <source>Own pipe series</source>
        <translation>Пользовательские сортаменты</translation>
    </message>
    <message>
        <source>New series</source>
        <translation>Новый сортамент</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Название</translation>
    </message>
    <message>
        <source>Sizes are named by</source>
        <translation>Обозначение труб</translation>
    </message>
    <message>
        <source>Click a cell to open it as a calculation.</source>
        <translation>Щёлкните ячейку, чтобы открыть её как расчёт.</translation>
    </message>
    <message>
        <source>Design table</source>
        <translation>Расчётная таблица</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>Предварительный прос&amp;мотр…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>&amp;Печать…</translation>
    </message>
    <message>
        <source>&amp;Export…</source>
        <translation>&amp;Экспорт…</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Книга Excel</translation>
    </message>
    <message>
        <source>CSV with decimal points</source>
        <translation>CSV с десятичной точкой</translation>
    </message>
    <message>
        <source>CSV with decimal commas</source>
        <translation>CSV с десятичной запятой</translation>
    </message>
    <message>
        <source>Layout of a book</source>
        <translation>Форма из справочника</translation>
    </message>
    <message>
        <source>Down</source>
        <translation>Строки</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>Столбцы</translation>
    </message>
    <message>
        <source>Values: %1</source>
        <translation>Значения: %1</translation>
    </message>
    <message>
        <source>Values between semicolons, or ranges as from..to..step. Sizes need no step.</source>
        <translation>Значения через точку с запятой или диапазоны вида от..до..шаг. Для диаметров шаг не нужен.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Нет</translation>
    </message>
    <message>
        <source>The answer and the velocity</source>
        <translation>Искомая величина и скорость</translation>
    </message>
    <message>
        <source>Calculations</source>
        <translation>Расчёты</translation>
    </message>
    <message>
        <source>&amp;Add a calculation</source>
        <translation>&amp;Добавить расчёт</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>Д&amp;ублировать</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Переименовать</translation>
    </message>
    <message>
        <source>Move u&amp;p</source>
        <translation>Переместить &amp;выше</translation>
    </message>
    <message>
        <source>Move do&amp;wn</source>
        <translation>Переместить &amp;ниже</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>Уда&amp;лить</translation>
    </message>
    <message>
        <source>Choose what to solve for, and fill in the other fields. Every keystroke updates the result.</source>
        <translation>Выберите, что нужно найти, и заполните остальные поля. Результат обновляется при каждом нажатии клавиши.</translation>
    </message>
    <message>
        <source>A unit may be typed with the number, as in 425 m3/h or 1:250. The arrow keys step a number, and Alt+Down lists its usual values.</source>
        <translation>Единицу можно ввести вместе с числом, например 425 м3/ч или 1:250. Клавиши со стрелками меняют число на шаг, а Alt+↓ открывает список типовых значений.</translation>
    </message>
    <message>
        <source>The button with two arrows lets you enter a value in another way, such as a pipe by its internal diameter, or a depth in place of a fill ratio.</source>
        <translation>Кнопка с двумя стрелками позволяет задать величину иначе: например, трубу — внутренним диаметром, а вместо наполнения — глубину.</translation>
    </message>
    <message>
        <source>Tab moves through the form, F6 through the views, and Ctrl+Z undoes any change.</source>
        <translation>Tab переходит по полям формы, F6 — по видам, Ctrl+Z отменяет любое изменение.</translation>
    </message>
    <message>
        <source>Using the window</source>
        <translation>Работа с окном</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>Поля</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Справка</translation>
    </message>
    <message>
        <source>A design assistant for one sewer or one water main. The engineer who signs a sheet answers for it.</source>
        <translation>Помощник проектировщика для расчёта одного участка канализации или одного водовода. За ведомость отвечает подписавший её инженер.</translation>
    </message>
    <message>
        <source>The translations are model-made and not yet reviewed by native speakers.</source>
        <translation>Переводы выполнены языковой моделью и ещё не проверены носителями языка.</translation>
    </message>
    <message>
        <source>Tool bar</source>
        <translation>Панель инструментов</translation>
    </message>
    <message>
        <source>There is no result to print. %1</source>
        <translation>Нет результата для печати. %1</translation>
    </message>
    <message>
        <source>Laying out the sheets…</source>
        <translation>Подготовка ведомостей…</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Файл</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Правка</translation>
    </message>
    <message>
        <source>&amp;Calculation</source>
        <translation>&amp;Расчёт</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Вид</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>При&amp;меры</translation>
    </message>
    <message>
        <source>&amp;Settings</source>
        <translation>&amp;Настройки</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Справка</translation>
    </message>
    <message>
        <source>&amp;Help for this panel</source>
        <translation>&amp;Справка по этой панели</translation>
    </message>
    <message>
        <source>&amp;About Gradeline</source>
        <translation>&amp;О программе Gradeline</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Новый проект</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>&amp;Открыть…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Не&amp;давние проекты</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Сохранить</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Сохранить &amp;как…</translation>
    </message>
    <message>
        <source>&amp;Import a list of pipes…</source>
        <translation>&amp;Импорт списка труб…</translation>
    </message>
    <message>
        <source>Set up the s&amp;heet…</source>
        <translation>О&amp;формление ведомости…</translation>
    </message>
    <message>
        <source>&amp;Export as PDF…</source>
        <translation>&amp;Экспорт в PDF…</translation>
    </message>
    <message>
        <source>&amp;Whole project</source>
        <translation>&amp;Весь проект</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>В&amp;ыход</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Отменить</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Повторить</translation>
    </message>
    <message>
        <source>&amp;Copy the results</source>
        <translation>&amp;Копировать результаты</translation>
    </message>
    <message>
        <source>&amp;Paste a list of pipes…</source>
        <translation>&amp;Вставить список труб…</translation>
    </message>
    <message>
        <source>Own pipe &amp;series…</source>
        <translation>Свои &amp;сортаменты…</translation>
    </message>
    <message>
        <source>&amp;Next calculation</source>
        <translation>&amp;Следующий расчёт</translation>
    </message>
    <message>
        <source>Pre&amp;vious calculation</source>
        <translation>П&amp;редыдущий расчёт</translation>
    </message>
    <message>
        <source>Design &amp;table…</source>
        <translation>Расчётная &amp;таблица…</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Показать</translation>
    </message>
    <message>
        <source>&amp;Next view</source>
        <translation>&amp;Следующий вид</translation>
    </message>
    <message>
        <source>&amp;Previous view</source>
        <translation>П&amp;редыдущий вид</translation>
    </message>
    <message>
        <source>Go to the s&amp;tandard</source>
        <translation>Перейти к &amp;методике</translation>
    </message>
    <message>
        <source>Go to the &amp;unknown</source>
        <translation>Перейти к &amp;искомой величине</translation>
    </message>
    <message>
        <source>Go to the &amp;first number</source>
        <translation>Перейти к первому &amp;числу</translation>
    </message>
    <message>
        <source>From the &amp;books</source>
        <translation>Из &amp;справочников</translation>
    </message>
    <message>
        <source>&amp;Lessons</source>
        <translation>&amp;Уроки</translation>
    </message>
    <message>
        <source>&amp;Units</source>
        <translation>&amp;Единицы</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Язык</translation>
    </message>
    <message>
        <source>&amp;Number format</source>
        <translation>&amp;Формат чисел</translation>
    </message>
    <message>
        <source>Decimal point (1.5)</source>
        <translation>Десятичная точка (1.5)</translation>
    </message>
    <message>
        <source>Decimal comma (1,5)</source>
        <translation>Десятичная запятая (1,5)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Тема</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Светлая</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Тёмная</translation>
    </message>
    <message>
        <source>Gradeline project</source>
        <translation>Проект Gradeline</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Без названия</translation>
    </message>
    <message>
        <source>Unsaved work could not be copied for recovery. %1</source>
        <translation>Не удалось создать копию несохранённой работы для восстановления. %1</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Сохранить изменения в «%1»?</translation>
    </message>
    <message>
        <source>Gradeline was not closed properly. Your unsaved work is back; save it to keep it.</source>
        <translation>Работа Gradeline была завершена некорректно. Несохранённые данные восстановлены; сохраните их, чтобы не потерять.</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Виды</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Ещё</translation>
    </message>
    <message>
        <source>optional</source>
        <translation>необязательно</translation>
    </message>
    <message>
        <source>CSV files and workbooks</source>
        <translation>Файлы CSV и книги</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Пропустить</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Неизвестно</translation>
    </message>
    <message>
        <source>no unit</source>
        <translation>без единицы</translation>
    </message>
    <message>
        <source>Field of column %1</source>
        <translation>Поле столбца %1</translation>
    </message>
    <message>
        <source>Unit of column %1</source>
        <translation>Единица столбца %1</translation>
    </message>
    <message>
        <source>Worksheet</source>
        <translation>Лист книги</translation>
    </message>
    <message>
        <source>Under each marked heading, choose its field or “Ignore”.</source>
        <translation>Под каждым отмеченным заголовком выберите его поле или «Пропустить».</translation>
    </message>
    <message>
        <source>Not in the list, so taken by default: %1</source>
        <translation>Нет в списке, принято по умолчанию: %1</translation>
    </message>
    <message>
        <source>Import from a file…</source>
        <translation>Импорт из файла…</translation>
    </message>
    <message>
        <source>Free software under the GNU General Public License, version 3 or later, without any warranty. Made with Qt, QCustomPlot, Boost, dxflib, libxlsxwriter and libzip.</source>
        <translation>Свободная программа под лицензией GNU General Public License версии 3 или более поздней, без каких-либо гарантий. Создана с помощью Qt, QCustomPlot, Boost, dxflib, libxlsxwriter и libzip.</translation>
    </message>
    <message>
        <source>Another window or program has saved “%1” since you opened it. Replacing the file would undo those changes.</source>
        <translation>Другое окно или программа сохранили «%1» после того, как вы его открыли. Замена файла отменит эти изменения.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Сохранить под другим именем…</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Заменить</translation>
    </message>
    <message>
        <source>Gradeline was not closed properly. “%1” has been saved since, so your unsaved work is back as an untitled project.</source>
        <translation>Gradeline был закрыт неправильно. С тех пор «%1» сохраняли, поэтому несохранённая работа восстановлена как проект без названия.</translation>
    </message>
    <message>
        <source>≠ marks a row with a value of its own that differs from the result. Point at the row to see both.</source>
        <translation>Знак ≠ стоит у строки, где значение из списка расходится с результатом. Наведите на неё указатель, чтобы увидеть оба.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставить</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Заполнить вниз</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Очистить</translation>
    </message>
    <message>
        <source>Type, or paste two columns</source>
        <translation>Введите или вставьте два столбца</translation>
    </message>
    <message>
        <source>Print the working after the first page</source>
        <translation>Печатать ход расчёта после первой страницы</translation>
    </message>
    <message>
        <source>The first page</source>
        <translation>Первая страница</translation>
    </message>
    <message>
        <source>Give each size its internal diameter, or its outer diameter and wall. Columns can be pasted from a spreadsheet, and a CSV file has the same ones.</source>
        <translation>Задайте для каждого размера внутренний диаметр либо наружный диаметр и стенку. Столбцы можно вставить из электронной таблицы; в файле CSV они те же.</translation>
    </message>
    <message>
        <source>New</source>
        <translation>Создать</translation>
    </message>
    <message>
        <source>Enter it</source>
        <translation>Ввести</translation>
    </message>
    <message>
        <source>No check fails after this change.</source>
        <translation>После этого изменения ни одна проверка не нарушается.</translation>
    </message>
    <message>
        <source>This corrects some of the failed checks.</source>
        <translation>Это устраняет часть нарушений.</translation>
    </message>
    <message>
        <source>Worked example</source>
        <translation>Пример расчёта</translation>
    </message>
    <message>
        <source>The inputs are no longer those of the book.</source>
        <translation>Исходные данные уже не те, что в книге.</translation>
    </message>
    <message>
        <source>There is no printed figure to compare with.</source>
        <translation>Напечатанного значения для сравнения нет.</translation>
    </message>
    <message>
        <source>Printed</source>
        <translation>В книге</translation>
    </message>
    <message>
        <source>Back to the design</source>
        <translation>Вернуться к расчёту</translation>
    </message>
    <message>
        <source>Take this</source>
        <translation>Принять</translation>
    </message>
    <message>
        <source>Fill the window (F11)</source>
        <translation>На всё окно (F11)</translation>
    </message>
    <message>
        <source>Click or drag to try another point. The design stays as it is.</source>
        <translation>Щёлкните или потяните, чтобы опробовать другую точку. Расчёт не изменится.</translation>
    </message>
    <message>
        <source>Click a row to try it. The design stays as it is.</source>
        <translation>Щёлкните строку, чтобы опробовать её. Расчёт не изменится.</translation>
    </message>
    <message>
        <source>In a chart, a click, a drag or the arrow keys try another point, and Enter takes it. The wheel or + and − zoom, Shift with the arrow keys pans, and 0 resets.</source>
        <translation>На графике щелчок, перетаскивание или стрелки пробуют другую точку, а Enter принимает её. Колесо или + и − меняют масштаб, Shift со стрелками сдвигает, 0 сбрасывает.</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>Урок</translation>
    </message>
    <message>
        <source>Lesson, step %1 of %2</source>
        <translation>Урок, шаг %1 из %2</translation>
    </message>
    <message>
        <source>Your prediction: %1</source>
        <translation>Ваш прогноз: %1</translation>
    </message>
    <message>
        <source>Now try it. %1</source>
        <translation>Теперь проверьте. %1</translation>
    </message>
    <message>
        <source>Show me</source>
        <translation>Показать</translation>
    </message>
    <message>
        <source>That is right.</source>
        <translation>Верно.</translation>
    </message>
    <message>
        <source>Not quite. The answer: %1</source>
        <translation>Не совсем. Ответ: %1</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Следующий шаг</translation>
    </message>
    <message>
        <source>You have finished this lesson.</source>
        <translation>Вы прошли этот урок.</translation>
    </message>
    <message>
        <source>Next: %1</source>
        <translation>Далее: %1</translation>
    </message>
    <message>
        <source>New calculations now follow this country. Those that you have stay as they are.</source>
        <translation>Новые расчёты теперь создаются для этой страны. Имеющиеся не меняются.</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Уроки</translation>
    </message>
    <message>
        <source>Sheet…</source>
        <translation>Лист…</translation>
    </message>
    <message>
        <source>Export the &amp;table of pipes…</source>
        <translation>Экспортировать &amp;таблицу труб…</translation>
    </message>
    <message>
        <source>Let the view fill the &amp;window</source>
        <translation>Вид на всё &amp;окно</translation>
    </message>
    <message>
        <source>&amp;Country</source>
        <translation>С&amp;трана</translation>
    </message>
    <message>
        <source>Country: %1</source>
        <translation>Страна: %1</translation>
    </message>
    <message>
        <source>The country sets the method, rules, pipes, units and paper of new calculations.</source>
        <translation>Страна задаёт метод, нормы, трубы, единицы и формат бумаги для новых расчётов.</translation>
    </message>
    <message>
        <source>Written: %1</source>
        <translation>Записано: %1</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Импорт…</translation>
    </message>
    <message>
        <source>Insert row</source>
        <translation>Вставить строку</translation>
    </message>
    <message>
        <source>Remove row</source>
        <translation>Удалить строку</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Освободить</translation>
    </message>
    <message>
        <source>Redesign the size, slope and inverts of the selected rows</source>
        <translation>Заново подобрать диаметр, уклон и отметки лотка в выбранных строках</translation>
    </message>
    <message>
        <source>Blue values are designed. Type over one to pin it; Delete releases it.</source>
        <translation>Синие значения подобраны. Ввод закрепляет значение, Del освобождает.</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Экспорт…</translation>
    </message>
    <message>
        <source>Start of the long section</source>
        <translation>Начало продольного профиля</translation>
    </message>
    <message>
        <source>Drag an invert to pin it; a double click releases it.</source>
        <translation>Потяните лоток, чтобы закрепить; двойной щелчок освобождает.</translation>
    </message>
    <message>
        <source>Type or paste distances and levels</source>
        <translation>Введите или вставьте расстояния и отметки</translation>
    </message>
    <message>
        <source>Drag a point of the pipe to try it there. The design stays as it is.</source>
        <translation>Потяните точку трубы, чтобы опробовать её там. Расчёт не изменится.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Время</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Пауза</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Пуск</translation>
    </message>
    <message>
        <source>Head against time</source>
        <translation>Напор во времени</translation>
    </message>
    <message>
        <source>Click a place along the main to see its head against time.</source>
        <translation>Щёлкните по месту на водоводе, чтобы увидеть там напор во времени.</translation>
    </message>
    <message>
        <source>The table has no place for the pasted columns that start with: %1</source>
        <translation>В таблице нет места для вставляемых столбцов, которые начинаются так: %1</translation>
    </message>
    <message>
        <source>Paste the other columns</source>
        <translation>Вставить остальные столбцы</translation>
    </message>
    <message>
        <source>Keep the numbers</source>
        <translation>Оставить числа</translation>
    </message>
    <message>
        <source>The points were converted. Take the former numbers in the new unit instead.</source>
        <translation>Точки пересчитаны. Вместо этого взять прежние числа в новой единице.</translation>
    </message>
    <message>
        <source>Table of manholes</source>
        <translation>Таблица колодцев</translation>
    </message>
    <message>
        <source>Manholes</source>
        <translation>Колодцы</translation>
    </message>
    <message>
        <source>Import reaches</source>
        <translation>Импорт участков</translation>
    </message>
    <message>
        <source>None</source>
        <comment>table of manholes</comment>
        <translation>Нет</translation>
    </message>
    <message>
        <source>From another file…</source>
        <translation>Из другого файла…</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Пропущено</translation>
    </message>
    <message numerus="yes">
        <source>… and %n more.</source>
        <translation>
            <numerusform>… и ещё %n.</numerusform>
            <numerusform>… и ещё %n.</numerusform>
            <numerusform>… и ещё %n.</numerusform>
        </translation>
    </message>
    <message>
        <source>These columns have no unit: %1. Choose it under each heading.</source>
        <translation>У этих столбцов нет единицы: %1. Выберите её под каждым заголовком.</translation>
    </message>
    <message numerus="yes">
        <source>%n row(s) cannot be read. Correct the list, or ignore the column:</source>
        <translation>
            <numerusform>%n строка не читается. Исправьте список или пропустите столбец:</numerusform>
            <numerusform>%n строки не читаются. Исправьте список или пропустите столбец:</numerusform>
            <numerusform>%n строк не читаются. Исправьте список или пропустите столбец:</numerusform>
        </translation>
    </message>
    <message>
        <source>Use my usual units: %1</source>
        <translation>Взять мои обычные единицы: %1</translation>
    </message>
    <message>
        <source>As the country and language</source>
        <translation>По стране и языку</translation>
    </message>
    <message>
        <source>Present reaches</source>
        <translation>Имеющиеся участки</translation>
    </message>
    <message>
        <source>Replace them</source>
        <translation>Заменить</translation>
    </message>
    <message>
        <source>Keep them, and add these rows</source>
        <translation>Оставить и добавить эти строки</translation>
    </message>
</context>
</TS>
