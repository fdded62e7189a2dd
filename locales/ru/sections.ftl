### Слова самых коротких разделов.

abstract-label = *Аннотация.*
findings-heading = Основные результаты
references-heading = Список литературы
