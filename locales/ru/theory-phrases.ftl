### Что теория говорит о генераторе.

theory-phrases-period-bound = При $c = 0$ период не превышает $λ(m)$ = { $lambda }.
theory-phrases-hull-dobell = Период равен $m$ тогда и только тогда, когда выполнены три условия Халла–Добелла.
theory-phrases-low-bit-periods = Периоды групп из 1, 2, … младших битов равны { $periods }.
theory-phrases-icg-primitive = Многочлен $x^2 - b x - a$ примитивен; примитивности достаточно для полного периода.
theory-phrases-icg-not-primitive = Многочлен $x^2 - b x - a$ не примитивен; примитивности было бы достаточно для полного периода.
theory-phrases-small-modulus = Столь малый модуль легко разложить на множители: генератор служит статистической моделью и криптостойким не является.
theory-phrases-undecided-polynomial = Проверка примитивности многочлена степени { $degree } заняла бы слишком много времени.
theory-phrases-bit-period = Период битов равен { $period }.
theory-phrases-part-periods = Периоды компонент равны { $periods }.
theory-phrases-distances = Расстояния по вариации (полусуммы отклонений долей всех значений) от компонент до равномерного распределения равны $δ$ = { $distances }; для независимых компонент $δ(X ∘ Y) ≤ \min(δ(X), δ(Y))$.
theory-phrases-own-distance = Для комбинации $δ$ = { $distance }.
theory-phrases-uncounted-distances = Расстояние до равномерного распределения не вычислялось: для этого нужны компоненты с общим диапазоном и периодами до 2²².
theory-phrases-of-state = Эти сведения относятся к состоянию; на выход поступает лишь его часть.

theory-phrases-holds-primitive-multiplier = $a$ — первообразный элемент по модулю $m$
theory-phrases-holds-coprime-seed = начальное значение взаимно просто с $m$
theory-phrases-holds-coprime-increment = $c$ взаимно просто с $m$
theory-phrases-holds-prime-factors = $a - 1$ делится на каждый простой делитель $m$
theory-phrases-holds-multiple-of-four = $a - 1$ делится на 4, если $m$ делится на 4
theory-phrases-holds-full-order = отношение его корней имеет порядок $m + 1$, что и требуется для полного периода
theory-phrases-holds-primitive-polynomial = многочлен степени { $degree } примитивен
theory-phrases-holds-coprime-periods = периоды взаимно просты, поэтому на общем периоде компоненты независимы

theory-phrases-fault-primitive-multiplier = $a$ не является первообразным элементом
theory-phrases-fault-coprime-seed = начальное значение не взаимно просто с $m$
theory-phrases-fault-coprime-increment = $c$ не взаимно просто с $m$
theory-phrases-fault-prime-factors = $a - 1$ не делится на { $factors }
theory-phrases-fault-multiple-of-four = $a - 1$ не делится на 4
theory-phrases-fault-full-order = период неполный
theory-phrases-fault-primitive-polynomial = многочлен не примитивен
theory-phrases-fault-coprime-periods = периоды не взаимно просты, поэтому компоненты не вполне независимы
theory-phrases-fault-lines = пары лежат на { $count } { $count ->
        [one] прямой
       *[many] прямых
    }
theory-phrases-fault-planes = тройки лежат на { $count } { $count ->
        [one] плоскости
       *[many] плоскостях
    }
theory-phrases-fault-constant-bit = младший бит постоянен
theory-phrases-fault-alternating-bit = значения младшего бита чередуются
theory-phrases-fault-stuck = генератор в итоге застревает на одном значении
theory-phrases-fault-below-sequence = период { $period } меньше $n$
theory-phrases-fault-below-total = период { $period } меньше $R · n$

theory-phrases-basis-search = найден поиском
theory-phrases-basis-values = найден по значениям
theory-phrases-basis-search-cut-off = поиск прерван
theory-phrases-basis-order = порядок рекуррентного соотношения на его цикле
theory-phrases-basis-full-period = условие полного периода
theory-phrases-basis-order-of-two = порядок числа 2 по модулю порядка состояния
theory-phrases-basis-primitive = многочлен примитивен
theory-phrases-basis-primitive-and-odd = многочлен примитивен, и одно из начальных значений нечётно
theory-phrases-basis-parts = наименьшее общее кратное периодов компонент
