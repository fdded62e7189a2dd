### Параметры тестов для слов.

phrase-differences = разности
phrase-gaps-to = пропуски до { $count }
phrase-values-to-a-word = { $count } { $count ->
        [one] значение
        [few] значения
       *[many] значений
    } на слово
