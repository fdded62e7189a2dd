### Слова, относящиеся к оформлению страниц.

layout-draft = *ЧЕРНОВИК:* получен с ключом `--quick`; данных слишком мало, чтобы на них полагаться.
layout-appendix = Приложение. { $title }
layout-teacher = Преподаватель: { $name }
layout-own-section = Авторский раздел { $path } написан на языке Typst и находится в файле report.pdf.
layout-table = Таблица { $number }.
layout-figure = Рис. { $number }.
layout-listing = Листинг { $number }.
layout-continued = Продолжение.
