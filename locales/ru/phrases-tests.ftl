### Сведения о тесте: параметры, считанные данные, замечания и варианты.

phrase-steps = { $count } { $count ->
        [one] шаг
        [few] шага
       *[many] шагов
    }
phrase-blocks-of = блоки длины { $size }
phrase-blocks-from = блоки длины от { $size }
phrase-exact-variance = точная дисперсия
phrase-exact-constants = точные константы
phrase-asymptotic = асимптотика
phrase-wrapping-round = с замыканием в круг
phrase-lag = лаг { $lag }
phrase-lags-to = лаги до { $lag }
phrase-classes = { $count } { $count ->
        [one] класс
        [few] класса
       *[many] классов
    }
phrase-gaps = { $count } { $count ->
        [one] интервал
        [few] интервала
       *[many] интервалов
    }
phrase-collections = { $count } { $count ->
        [one] комплект
        [few] комплекта
       *[many] комплектов
    }
phrase-games = { $count } { $count ->
        [one] партия
        [few] партии
       *[many] партий
    }
phrase-descents = { $count } { $count ->
        [one] спуск
        [few] спуска
       *[many] спусков
    }
phrase-distinct-in-hands = различные значения в наборах по { $count }
phrase-values-of-blocks = { $count } { $count ->
        [one] значение
        [few] значения
       *[many] значений
    } из каждого из { $blocks } { $blocks ->
        [one] блока
       *[many] блоков
    }
phrase-first-positions = первые { $count } { $count ->
        [one] позиция
        [few] позиции
       *[many] позиций
    } { $blocks } { $blocks ->
        [one] блока
       *[many] блоков
    } длины { $size }
phrase-items = { $count } { $count ->
        [one] элемент
        [few] элемента
       *[many] элементов
    }
phrase-drawn-of = { $count } из { $size }

phrase-skipped = пропущено { $count }
phrase-one-value-in = одно значение из { $count }
phrase-lowest-bit = младший бит
phrase-highest-bit = старший бит
phrase-low-bits = { $count } { $count ->
        [one] младший бит
        [few] младших бита
       *[many] младших бит
    }
phrase-high-bits = { $count } { $count ->
        [one] старший бит
        [few] старших бита
       *[many] старших бит
    }
phrase-bit-range = биты { $low }–{ $high }
phrase-bits-reversed = обратный порядок битов

phrase-values-joined = значения объединены по { $count }
phrase-only-cells = только { $count } { $count ->
        [one] ячейка
        [few] ячейки
       *[many] ячеек
    }
phrase-cells-for-faces = { $count } { $count ->
        [one] ячейка
        [few] ячейки
       *[many] ячеек
    } для исходов
phrase-discrete-form = дискретная форма
phrase-ties-broken = равные значения упорядочены случайно

phrase-pre-test-fired = сработала предварительная проверка
phrase-too-few-observations = в n значений уместилось слишком мало наблюдений
phrase-too-many-ties = равных значений слишком много
phrase-long-stretches-recur = повторяются длинные участки
phrase-all-values-equal = все значения равны
phrase-nearly-all-words-zero = почти все слова равны 0
phrase-same-statistic = все последовательности дают одно и то же значение статистики
phrase-sequences-agree = последовательности { $first } и { $second } (считая с нуля) совпадают в { $equal } из { $count } { $count ->
        [one] позиции
       *[many] позиций
    }, тогда как для случайных данных ожидается { $expected }

phrase-needs-values = требуется { $count } { $count ->
        [one] значение
        [few] значения
       *[many] значений
    } на последовательность, а имеется { $available }
phrase-needs-bits = требуется { $count } { $count ->
        [one] бит
        [few] бита
       *[many] бит
    } на последовательность, а имеется { $available }
phrase-needs-bits-of-file = требуется { $count } { $count ->
        [one] бит
        [few] бита
       *[many] бит
    } ({ $what }) на последовательность, а имеется { $available }
phrase-values-ended = требуется { $count } { $count ->
        [one] значение
        [few] значения
       *[many] значений
    }, а входные данные закончились после { $available }
phrase-bits-ended = требуется { $count } { $count ->
        [one] бит
        [few] бита
       *[many] бит
    }, а входные данные закончились после { $available }
phrase-range-needs = при таком диапазоне требуется n ≥ { $least }
phrase-statistic-undefined = для этой последовательности статистика не определена
phrase-sequence-ended = последовательность закончилась раньше, чем набралось заданное число наблюдений (`count`)
phrase-too-few-cycles = у блуждания менее { $count } { $count ->
        [one] цикла
       *[many] циклов
    }
phrase-constant-spread = при двух значениях разброс постоянен
phrase-too-coarse = у источника нет значений либо внутри интервала, либо вне его
phrase-one-likely-class = заметную вероятность имеет только один класс
phrase-program-failed = в программе произошёл сбой
phrase-too-many-items = для такого подсчёта элементов слишком много
phrase-too-few-items = при столь малом числе элементов пары говорят не больше, чем отдельные элементы
phrase-each-item-once = в перестановке каждый элемент встречается один раз
phrase-no-order = по тиражам не видно, в каком порядке выпадали числа
phrase-test-of-shuffles = это тест для перестановок

phrase-variant-forward = вперёд
phrase-variant-reverse = назад
phrase-variant-ones = единицы
phrase-variant-maximum = максимум
phrase-variant-time-above = время выше нуля
phrase-variant-returns = возвращения
phrase-variant-sign-changes = перемены знака
phrase-variant-wins = выигрыши
phrase-variant-throws = броски
phrase-variant-lowest = наименьшее
phrase-variant-next-lowest = второе снизу
phrase-variant-highest = наибольшее
phrase-variant-next-highest = второе сверху
phrase-variant-chi-square = хи-квадрат
phrase-variant-anderson-darling = Андерсон–Дарлинг
phrase-variant-square = квадрат
phrase-variant-single = по отдельности
phrase-variant-all = все
phrase-variant-worst = худший
phrase-variant-cell = ячейка { $number }
phrase-variant-places = позиции
phrase-variant-neighbours = соседи
phrase-variant-parity = чётность
phrase-variant-runs = серии
phrase-variant-rising = цепочки
phrase-variant-shared = общие числа

phrase-program-detects = то, для чего тест создан его автором
phrase-own-test-detects = отклонение значений от независимости и равномерности

phrase-own-function = Статистику и её $p$-значение вычисляет функция, написанная автором.
