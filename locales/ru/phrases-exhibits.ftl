### Слова в таблицах и на рисунках, единицы измерения, заголовки и названия.

phrase-usual-title = Тестирование генераторов случайных чисел
phrase-tests-of = Тестирование источника { $what }
phrase-entropy-of = Энтропия источника { $what }
phrase-tests-of-standard-input = Тестирование данных стандартного ввода
phrase-entropy-of-standard-input = Энтропия данных стандартного ввода
phrase-the-tests = Тесты
phrase-chosen-battery = { $own ->
        [nist] Батарея тестов NIST
       *[other] Батарея тестов «{ $own }»
    }
phrase-added-battery = Батарея тестов «{ $own }»
phrase-whole-file = Файл целиком
phrase-end-of-file = Конец файла
phrase-sequences-against-each-other = Сравнение последовательностей между собой
phrase-further-tests = Дополнительные тесты
phrase-as-little-endian-words = Данные как { $bits }-битные слова с младшим байтом в начале
phrase-as-big-endian-words = Данные как { $bits }-битные слова со старшим байтом в начале
phrase-search-for-causes = Поиск причин
phrase-portrait = Портрет источника
phrase-standard-input = «стандартный ввод»
phrase-name-with-seed = { $what } (нач. значение { $seed })
phrase-name-with-key = { $what } ({ $own_key } = { $own_value })

phrase-unnamed-processor = неизвестной модели
phrase-milliseconds = { $number } мс
phrase-seconds = { $number } с
phrase-minutes = { $number } мин
phrase-hours = { $number } ч
phrase-bytes = { $count } { $count ->
        [one] байт
        [few] байта
       *[many] байт
    }
phrase-kilobytes = { $number } кБ
phrase-megabytes = { $number } МБ
phrase-gigabytes = { $number } ГБ
phrase-terabytes = { $number } ТБ
phrase-bits = { $count } { $count ->
        [one] бит
        [few] бита
       *[many] бит
    }

phrase-head-test = Тест
phrase-head-source = Источник
phrase-head-generator = Генератор
phrase-head-statistic = Статистика
phrase-head-values = Значения
phrase-head-time = Время
phrase-head-period = Период
phrase-head-expected = Ожидается
phrase-head-sample = Выборка
phrase-head-name = Название
phrase-head-parameters = Параметры и начальное значение
phrase-head-reading = Способ чтения
phrase-head-range = Диапазон
phrase-head-why = Обоснование и известные дефекты
phrase-head-experiment-or-test = Эксперимент или тест
phrase-head-settings = Параметры
phrase-head-looks-for = Что выявляет; обоснование
phrase-head-failed = Не пройдено
phrase-head-first = первая
phrase-head-textbook = классич.
phrase-head-calibrated = калибр.
phrase-head-small-statistic = статистика
phrase-head-small-time = время
phrase-head-here = здесь
phrase-head-quoted = опубл.

phrase-axis-observed-over-expected = набл. / ожид.
phrase-axis-first-level-p = $p$ первого уровня
phrase-axis-sequences = число послед.
phrase-legend-textbook-expectation = классическое ожидание
phrase-legend-exact-expectation = точное ожидание
phrase-axis-test-and-variant = тест и вариант в порядке таблицы
phrase-axis-share-passed = доля прошедших
phrase-axis-position-in-block = позиция в блоке
phrase-axis-seed = начальное значение

phrase-head-class = Класс
phrase-expected-for = Ожидается: { $own }
phrase-head-df = Ст. св.
phrase-head-critical = Крит. знач.
phrase-head-decision = Решение
phrase-head-calibrated-p = Калибр. $p$
phrase-axis-density = плотность
phrase-hand-all-different = все разные
phrase-hand-one-pair = одна пара
phrase-hand-two-pairs = две пары
phrase-hand-three = тройка
phrase-hand-full-house = тройка и пара
phrase-hand-four = четвёрка
phrase-hand-five = пятёрка
phrase-class-up-to = до { $last }
phrase-class-from = от { $first }
phrase-class-between = от { $first } до { $last }

phrase-head-section = Раздел
phrase-head-spec-entry = Запись спецификации
phrase-head-code = Код
phrase-head-command = Команда
phrase-line = строка { $line }
phrase-as-for = как для { $section }
phrase-head-work = Публикация

phrase-axis-value = значение
phrase-axis-values = число значений
phrase-axis-count = частота
phrase-axis-lag = лаг
phrase-axis-correlation = корреляция
phrase-axis-next-value = следующее значение
phrase-axis-values-later = через { $count } { $count ->
        [one] значение
        [few] значения
       *[many] значений
    }
phrase-axis-value-after = значение после { $value }
phrase-axis-share-up-to = доля значений ≤ $u$
phrase-axis-uniform-quantile = равномерный квантиль
phrase-axis-sample-quantile = выборочный квантиль
phrase-axis-bit-in-row = бит в строке
phrase-axis-seen-over-expected = набл. / ожид.
phrase-axis-bit = бит
phrase-axis-bits = число битов
phrase-axis-share = доля
phrase-axis-share-of-ones = доля единиц
phrase-axis-share-equal = доля совпадений
phrase-axis-value-number = номер значения
phrase-axis-complexity = сложность
phrase-axis-output-of-block = { $position }-е значение блока
phrase-axis-across-planes = положение поперёк плоскостей
phrase-axis-first-value = первое значение $u$

phrase-head-value = Значение
phrase-head-observed = Наблюдается
phrase-head-ratio = Отношение
phrase-axis-theoretical-quantile = теоретический квантиль
phrase-axis-data-quantile = выборочный квантиль
phrase-axis-place-in-row = позиция в строке
phrase-axis-item = элемент
phrase-axis-number = число

phrase-head-mean = среднее
phrase-head-variance = дисперсия
phrase-head-deviation = ст. откл.
phrase-head-least = мин.
phrase-head-median = медиана
phrase-head-most = макс.
phrase-head-basis = Основание
phrase-head-facts = Сведения
phrase-head-nanoseconds = нс
phrase-head-nanoseconds-a-value = нс на значение
phrase-axis-milliseconds = миллисекунды
phrase-head-estimate = оценка
phrase-head-standard-error = ст. ошибка
phrase-head-relative-error = отн. погр.
phrase-axis-points = число точек $N$

phrase-head-sampler = Алгоритм
phrase-head-accepted = принято
phrase-head-evaluations-saved = экономия вычислений
phrase-head-comparisons = сравнения
phrase-head-small-expected = ожидается
phrase-head-given = Задано
phrase-axis-target = целевое распределение
phrase-axis-sample = выборка

phrase-model-grid = { $bits }-битная сетка
phrase-model-division = { $bits }-битная нормировка
phrase-last-two = { $what } и { $what_last }
phrase-head-fits = Подходит
phrase-head-digit = Разряд
phrase-axis-binary-digit = двоичный разряд
phrase-axis-frequency = частота
phrase-axis-exponent = порядок $j$

phrase-continuous = непрерывный случай
phrase-quotient = { $bits }-битное частное
phrase-rounding-exact = точно
phrase-rounding-down = вниз
phrase-rounding-up = вверх
phrase-rounding-ties-to-even = к ближайшему чётному
phrase-rounding-ties-away = к ближайшему от нуля
phrase-head-mantissa = мантисса
phrase-head-independent = независимы
phrase-yes = да
phrase-no = нет
phrase-head-fair-digits = равновер. разряды
phrase-head-distance = расстояние
phrase-axis-mass = вероятность
phrase-axis-digit = разряд
phrase-axis-digit-named = разряд { $index }
phrase-axis-chance-of-one = P(1)
phrase-head-from-uniform = до U($S$)
phrase-head-from-complement = до $1 - ξ$ с округлением вверх
phrase-panel-from-uniform = до U(S)
phrase-panel-from-complement = до 1 − ξ с округлением вверх

phrase-head-numbering = №
phrase-head-estimator = Оценка
phrase-head-on-samples = По отсчётам
phrase-head-on-bits = По их битам, × { $bits }
phrase-legend-perfect-source = идеальный источник
phrase-legend-assessed = итоговая оценка
phrase-axis-estimator = номер оценки в таблице
phrase-axis-bits-for-sample = бит на отсчёт

phrase-head-shuffles = Перестановки: больше, равно, меньше
phrase-head-result = Результат
phrase-check-independence = независимость
phrase-check-goodness-of-fit = согласие
phrase-check-longest-repeat = самая длинная повторяющаяся подстрока
phrase-check-excursion = наибольшее уклонение
phrase-check-directional-runs = монотонные серии
phrase-check-longest-directional-run = самая длинная монотонная серия
phrase-check-increases-or-decreases = число возрастаний или убываний
phrase-check-median-runs = серии относительно медианы
phrase-check-longest-median-run = самая длинная серия относительно медианы
phrase-check-average-collision = среднее время до коллизии
phrase-check-maximum-collision = наибольшее время до коллизии
phrase-check-periodicity = периодичность { $lag }
phrase-check-covariance = ковариация { $lag }
phrase-check-compression = сжатие
