empty:
  en: The file is empty.
  ru: Файл пуст.
damaged:
  en: The file is damaged and cannot be opened. Please save it again.
  ru: Файл повреждён и не открывается. Сохраните его заново.
encrypted:
  en: The file is protected by a password. Please save it without one.
  ru: Файл защищён паролем. Сохраните его без пароля.
picture:
  en: This is a photo or a scan. Only typed work can be marked automatically.
  ru: Это фотография или скан. Автоматически проверяются только набранные работы.
pictures:
  en: The work seems to be in pictures or embedded objects. Only typed text and tables can be marked automatically.
  ru: Похоже, решение вставлено в виде рисунков или объектов. Автоматически проверяются только набранный текст и таблицы.
garbled-pdf:
  en: The text of this PDF cannot be extracted. Please hand in the file that it was made from.
  ru: Из этого PDF не удаётся извлечь текст. Сдайте файл, из которого он получен.
old-word:
  en: This Word file is in an old format (.doc or .rtf). Please save it as .docx or PDF.
  ru: Это документ Word в старом формате (.doc или .rtf). Сохраните его как .docx или PDF.
unknown-format:
  en: This kind of file cannot be read. Please hand in text, a spreadsheet, a Word document or a PDF.
  ru: Файлы такого вида не читаются. Сдайте текст, электронную таблицу, документ Word или PDF.
code-page:
  en: "Line {line}: the file is in an old encoding that cannot be told for certain. Please save it as UTF-8 (in Excel, “CSV UTF-8”)."
  ru: "Строка {line}: файл сохранён в устаревшей кодировке, и надёжно определить её не удаётся. Сохраните его в UTF-8 (в Excel — «CSV UTF-8»)."
archive:
  en: This is an archive. Please unpack it and use the files inside.
  ru: Это архив. Распакуйте его и возьмите файлы, которые в нём лежат.
other-archive:
  en: Only zip archives can be opened. Please hand in a zip, or the files themselves.
  ru: Открываются только архивы zip. Сдайте zip-архив или сами файлы.
web-address:
  en: This is a link to a web page, and links are not followed. Please hand in the work itself.
  ru: Это ссылка на веб-страницу, а ссылки не открываются. Сдайте саму работу.
not-a-table:
  en: This is not a table. Please save it as CSV or xlsx.
  ru: Это не таблица. Сохраните файл в формате CSV или xlsx.
bad-csv:
  en: "Line {line}: a quotation mark is opened and never closed."
  ru: "Строка {line}: кавычка открыта, но не закрыта."
unsaved-formula:
  en: Cell {cell} has a formula with no saved value. Please open the file in a spreadsheet program and save it again.
  ru: В ячейке {cell} стоит формула без сохранённого значения. Откройте файл в табличном редакторе и сохраните его заново.
open-dates:
  en: "Line {line}: a spreadsheet turned a number into a date, and the file does not show whether it was {first} or {second}. Please format the cells as text and type such numbers again."
  ru: "Строка {line}: табличный редактор превратил число в дату, и по файлу нельзя понять, было это {first} или {second}. Задайте ячейкам текстовый формат и введите такие числа заново."
link:
  en: This is a link, not a file. Links are not followed.
  ru: Это ссылка, а не файл. Переход по ссылкам не выполняется.
inaccessible:
  en: The file cannot be opened ({cause}).
  ru: Не удаётся открыть файл ({cause}).
limit-size:
  en: The file is larger than the limit of {megabytes} MB.
  ru: Размер файла превышает предел в {megabytes} МБ.
limit-unpacked:
  en: Unpacked, the file is larger than the limit of {megabytes} MB.
  ru: После распаковки размер файла превышает предел в {megabytes} МБ.
limit-characters:
  en: The text is longer than the limit of {limit} characters.
  ru: Текст слишком длинный (предел — {limit} знаков).
limit-lines:
  en: The file has more lines than the limit of {limit}.
  ru: В файле слишком много строк (предел — {limit}).
limit-line-length:
  en: A line is longer than the limit of {limit} characters.
  ru: В файле есть слишком длинная строка (предел — {limit} знаков).
limit-cells:
  en: The tables cover more than the limit of {limit} cells. Look for a stray entry far from the rest.
  ru: Таблицы занимают слишком много ячеек (предел — {limit}). Проверьте, нет ли случайной записи вдали от остальных.
limit-depth:
  en: Formulas or tables are nested deeper than the limit of {limit} levels.
  ru: Формулы или таблицы вложены слишком глубоко (предел — {limit} уровней).
limit-pages:
  en: The PDF has more pages than the limit of {limit}.
  ru: В PDF слишком много страниц (предел — {limit}).
limit-files:
  en: There are more files here than the limit of {limit}.
  ru: Здесь слишком много файлов (предел — {limit}).
limit-nesting:
  en: Archives are packed inside one another deeper than the limit of {limit} levels.
  ru: Архивы вложены друг в друга слишком глубоко (предел — {limit} уровня).
limit-marks:
  en: A page of the PDF has more characters and strokes than the limit of {limit}.
  ru: На странице PDF слишком много знаков и линий (предел — {limit}).
