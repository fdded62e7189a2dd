### Сведения об источнике: определение, период и способ чтения файла.

phrase-seed = начальное значение { $what }
phrase-seed-in-each-place = начальное значение 1 в каждой позиции
phrase-long-list = ({ $first }, { $second }, { $third }, { $fourth }, … всего { $count } { $count ->
        [one] значение
        [few] значения
       *[many] значений
    })
phrase-given-out-first = выдаётся первым
phrase-stream = поток { $stream }
phrase-key = ключ { $what }
phrase-key-from-seed = ключ из начального значения { $seed }
phrase-counted-keys = ключи 0, 1, 2, … из { $count } { $count ->
        [one] цифры
       *[many] цифр
    }
phrase-values-each = по { $count } { $count ->
        [one] значению
        [few] значения
       *[many] значений
    } на ключ
phrase-digits = { $count } { $count ->
        [one] цифра
        [few] цифры
       *[many] цифр
    }
phrase-prime-of-bits = { $count }-битное простое число
phrase-bits-a-step = { $count } { $count ->
        [one] бит
        [few] бита
       *[many] бит
    } за шаг
phrase-taps = отводы { $what }
phrase-bits-every = { $count } { $count ->
        [one] бит
        [few] бита
       *[many] бит
    } с шагом { $step }
phrase-then = затем { $formula }
phrase-with-output = на выходе { $formula }
phrase-binary-digits-of = двоичные цифры числа { $constant }
phrase-decimal-digits-of = десятичные цифры числа { $constant }
phrase-uniform-from-bits = U(52) из битов генератора { $what }
phrase-blocks-from-generator = Блоки длины { $count } из генератора { $what }
phrase-and-next-seeds = { $what } и следующие за ним
phrase-calling-programs-own = собственный источник вызывающей программы, { $count } { $count ->
        [one] значение
        [few] значения
       *[many] значений
    }

phrase-parameter-reduced = параметр { $parameter } приведён по модулю $m$
phrase-parameters-reduced = $a$ и $c$ приведены по модулю $m$
phrase-seed-reduced = начальное значение приведено по модулю $m$
phrase-parameter-and-seed-reduced = { $parameter } и начальное значение приведены по модулю $m$
phrase-parameters-and-seed-reduced = $a$, $c$ и начальное значение приведены по модулю $m$

phrase-period-with-tail = { $period } (предпериод { $tail })
phrase-more-than = более { $limit }
phrase-none = нет
phrase-not-computed = не вычислялся
phrase-not-applicable = неприменимо
phrase-out-of-reach = не поддаётся расчёту
phrase-unknown = неизвестен

phrase-period-of-counter = 64-битный счётчик нумерует блоки по 16 слов
phrase-period-of-odd-increment = приращение счётчика нечётно
phrase-period-of-states-2-mod-4 = каждое состояние, сравнимое с 2 по модулю 4, встречается один раз
phrase-period-of-nonzero-states = каждое ненулевое состояние встречается один раз
phrase-period-of-explicit-inversive = период величины a(n + начальное значение) + b по простому модулю m
phrase-period-of-primitive-factor = характеристический многочлен имеет примитивный множитель степени 19937
phrase-period-of-both-recurrences = оба рекуррентных соотношения имеют полный период
phrase-period-of-underlying-lcg = базовый LCG имеет полный период
phrase-period-of-keys = ключи начинают повторяться
phrase-period-of-common-multiple = наименьшее общее кратное чисел 30268, 30306 и 30322

phrase-read-as = читается как { $what }
phrase-files-of = { $count } { $count ->
        [one] файл
        [few] файла
       *[many] файлов
    }, в каждом { $what }
phrase-one-sequence-each = по одной последовательности на файл
phrase-cut-to-shortest = каждый усечён до длины самого короткого ({ $count } { $count ->
        [one] значение
        [few] значения
       *[many] значений
    })
phrase-lines-as-sequences = каждая из { $count } { $count ->
        [one] строки
       *[many] строк
    } — отдельная последовательность

phrase-raw-bytes = необработанные байты
phrase-little-endian-words = { $bits }-битные слова с младшим байтом в начале
phrase-big-endian-words = { $bits }-битные слова со старшим байтом в начале
phrase-numpy-array = массив NumPy из { $bits }-битных чисел
phrase-least-significant-first = начиная с младшего бита
phrase-most-significant-first = начиная со старшего бита
phrase-without-part-of-word = без неполного слова в конце ({ $count } { $count ->
        [one] байт
        [few] байта
       *[many] байт
    })

phrase-integers-between = целые числа от { $least } до { $most }
phrase-integers-below = целые числа меньше { $limit }
phrase-floats = числа с плавающей точкой
phrase-floats-with-decimals = числа с плавающей точкой с { $count } { $count ->
        [one] десятичным знаком
       *[many] десятичными знаками
    }
phrase-floats-in-single-precision = числа с плавающей точкой одинарной точности
phrase-floats-that-are-multiples = кратные 1/{ $divisor } числа с плавающей точкой
phrase-tested-to-bits = { $count ->
        [one] проверяется { $count } старший бит
        [few] проверяются { $count } старших бита
       *[many] проверяются { $count } старших бит
    }
phrase-numbers = числа

phrase-text-of = текст: { $what }
phrase-encoded-text-of = текст в кодировке { $encoding }: { $what }
phrase-in-base = { $what } в системе с основанием { $base }
phrase-in-dieharder-format = { $what } в формате Dieharder
phrase-zeros-and-ones = нули и единицы
phrase-decimal-digits = десятичные цифры
phrase-hexadecimal = шестнадцатеричные цифры
phrase-digits-to-a-value = { $count } { $count ->
        [one] цифра
        [few] цифры
       *[many] цифр
    } на значение
phrase-text-bytes = байты
phrase-bytes-in-base64 = байты в кодировке Base64
phrase-two-symbols = символы { $own_zero } (0) и { $own_one } (1)
phrase-symbols = символы { $own }
phrase-many-symbols = { $count } { $count ->
        [one] символ
        [few] символа
       *[many] символов
    } { $own }
phrase-tally = таблица частот { $count } { $count ->
        [one] исхода
       *[many] исходов
    }
phrase-without-part-of-value = без неполного значения в конце ({ $count } { $count ->
        [one] цифра
        [few] цифры
       *[many] цифр
    })

phrase-after-header = после { $count } { $count ->
        [one] строки
       *[many] строк
    } заголовка
phrase-without-row-numbers = без номеров строк
phrase-from-column = из столбца { $column } (всего столбцов { $width })
phrase-from-named-column = из столбца { $column } ({ $own }; всего столбцов { $width })
phrase-from-column-on = начиная со столбца { $column }
phrase-from-named-column-on = начиная со столбца { $column } ({ $own })
phrase-from-columns = из столбцов { $first }–{ $last } (всего столбцов { $width })
phrase-in-array = в массиве
phrase-in-json-list = в списке JSON
phrase-under-json-key = по ключу JSON { $own }
phrase-in-listing = в дампе с адресами
phrase-in-little-endian-listing = в дампе с адресами и { $count }-байтовыми группами с младшим байтом в начале

phrase-gzip = сжатие GZIP
phrase-zlib = сжатие ZLIB
phrase-xz = сжатие XZ
phrase-bzip2 = сжатие BZIP2
phrase-zstd = сжатие ZSTD
phrase-as-stored = без распаковки: без ключа `--format bytes` читается содержимое файла { $own }
phrase-from-zip = из файла { $own } в архиве ZIP
phrase-from-tar = из файла { $own } в архиве TAR
phrase-from-sheet = с листа { $own } электронной таблицы
phrase-from-pixels = из пикселей изображения { $own }
phrase-without-alpha = без постоянного альфа-канала
phrase-all-grey = все пиксели серые
phrase-all-black-or-white = все пиксели чёрные или белые
phrase-value-for-each-colour = по одному значению на каждый из { $count } { $count ->
        [one] цвета
       *[many] цветов
    }

phrase-under-law = заданное распределение — { $own }
phrase-of-items = из элементов от { $first } до { $last }
phrase-sorted = с сортировкой
phrase-in-order-drawn = в порядке выпадения
phrase-in-bfloat16 = в формате BF16
phrase-in-half-precision = с половинной точностью
phrase-in-single-precision = с одинарной точностью
phrase-in-full-precision = с полной точностью
phrase-rounded-to-whole = с округлением до целых
phrase-floored-to-whole = с округлением вниз до целых
phrase-rounded-to-multiples = с округлением до кратных { $step }
phrase-floored-to-multiples = с округлением вниз до кратных { $step }
phrase-rounded-to-decimals = с округлением до { $count } { $count ->
        [one] знака
       *[many] знаков
    } после запятой
phrase-floored-to-decimals = с округлением вниз до { $count } { $count ->
        [one] знака
       *[many] знаков
    } после запятой
phrase-rounded-to-digits = с округлением до { $count } { $count ->
        [one] значащей цифры
       *[many] значащих цифр
    }
phrase-floored-to-digits = с округлением вниз до { $count } { $count ->
        [one] значащей цифры
       *[many] значащих цифр
    }
phrase-last-place-shows = при которой заметен шаг последнего разряда
phrase-pooled-at-both-ends = с объединением крайних значений на обоих концах
phrase-pooled-at-lower-end = с объединением крайних значений на нижнем конце
phrase-pooled-at-upper-end = с объединением крайних значений на верхнем конце

phrase-advice-floats = Первые байты похожи на числа с плавающей точкой от 0 до 1; если это так, укажите --format { $format }.
phrase-advice-narrow = При чтении в формате { $format } первые значения лежат лишь в пределах от { $low } до { $high }; если диапазон источника действительно так узок, укажите --format { $format } --range { $range }.
phrase-advice-small-bytes = Ни один из первых байтов не превышает { $high }; если каждый из них — отсчёт с узким диапазоном, задайте возможные значения ключом --range MIN..MAX.
phrase-advice-tally = Если в строках записаны исходы и их частоты, укажите --format tally.
phrase-advice-shuffles = Каждая группа из { $count } { $count ->
        [one] значения
       *[many] значений
    } состоит из одних и тех же элементов в некотором порядке; если это перестановки, укажите --law shuffle:size={ $count }.
phrase-advice-draws = В каждой группе из { $count } { $count ->
        [one] значения
       *[many] значений
    } числа не повторяются; если это тиражи, укажите --law draw:count={ $count },from={ $low },to={ $high } с истинными границами диапазона.
phrase-advice-law = Первые значения имеют среднее { $mean } и стандартное отклонение { $deviation } и согласуются с распределением вида { $own }; если оно и предполагалось, задайте его ключом --law.

phrase-law-exponential = показательное распределение
phrase-law-weibull = распределение Вейбулла
phrase-law-pareto = распределение Парето
phrase-law-logistic = логистическое распределение
phrase-law-cauchy = распределение Коши
phrase-scale = параметр масштаба { $scale }
phrase-shape = параметр формы { $shape }
phrase-two-normals = две стандартные нормальные величины
phrase-dimensions = размерность { $count }
phrase-values = { $count } { $count ->
        [one] значение
        [few] значения
       *[many] значений
    }
phrase-largest-first = по убыванию вероятностей
phrase-in-given-order = в заданном порядке
