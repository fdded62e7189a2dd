### Причины, обнаруживаемые в значениях источника.

cause-phrases-as-uniform = После перехода к равномерным 32-битным значениям:
cause-phrases-as-integers = После перехода к целым числам, которые при делении на { $divisor } дают исходные числа с плавающей точкой:
cause-phrases-within = Среди значений с номерами от { $first } до { $last }:
cause-phrases-reading-bytes = Данные рассматривались как отдельные байты; к ним и относятся номера позиций и битов.
cause-phrases-reading-little-endian = Данные рассматривались как { $bits }-битные слова с младшим байтом в начале; к ним и относятся номера позиций и битов.
cause-phrases-reading-big-endian = Данные рассматривались как { $bits }-битные слова со старшим битом в начале; к ним и относятся номера позиций и битов.

cause-phrases-one-cycle = { $in_steps ->
        [true] Каждый переход от строки к следующей
       *[false] Каждая строка
    } представляет собой один цикл, так что ни один элемент не остаётся на месте; это ошибка, приводящая к алгоритму Саттоло, в котором элемент никогда не меняется местами сам с собой ({ $p }).
cause-phrases-any-swap = Элементы тяготеют к некоторым позициям в точности так, как это бывает, когда каждый меняют местами с любым элементом, а не только с одним из оставшихся ({ $p }).
cause-phrases-riffles = Среднее число { $is_inverse ->
        [true] серий
       *[false] возрастающих цепочек
    } в { $in_steps ->
        [true] переходе от строки к следующей
       *[false] строке
    } равно { $observed }, тогда как при честном перемешивании оно равно { $expected }{ $riffles ->
        [0] {""}
        [one] ; распределение этого числа такое же, как после { $riffles } тасования врезкой
       *[many] ; распределение этого числа такое же, как после { $riffles } тасований врезкой
    } ({ $p }).
cause-phrases-repeated-rows = Из { $rows } { $rows ->
        [one] строки
       *[many] строк
    } { $count } уже { $count ->
        [one] встречалась
       *[many] встречались
    } раньше, тогда как для случайных данных ожидается { $expected } ({ $p }).
cause-phrases-drawn = Число { $item } выпадает { $count } { $count ->
        [one] раз
        [few] раза
       *[many] раз
    }, тогда как для случайных данных ожидается { $expected } ({ $p }).
cause-phrases-placed = Элемент { $item } оказывается в строке на позиции { $place } (считая с нуля) { $count } { $count ->
        [one] раз
        [few] раза
       *[many] раз
    }, тогда как для случайных данных ожидается { $expected } ({ $p }).

cause-phrases-outlier = Одно из значений равно { $number }; при заданном распределении столь далёкое значение не должно встретиться во всех данных ни разу ({ $p }).
cause-phrases-outlier-at = Значение с номером { $at } равно { $number }; при заданном распределении столь далёкое значение не должно встретиться во всех данных ни разу ({ $p }).
cause-phrases-misfit = Значения не подчиняются заданному распределению ({ $p }). Сильнее всего расхождение в классе «{ $class }»: его частота равна { $count } при ожидаемой { $expected }.
cause-phrases-quartiles = Выборочные квартили равны { $observed }, а теоретические — { $expected }.

cause-phrases-stuck = Начиная с номера { $from } подряд { $count ->
        [one] идёт { $count } значение, равное
        [few] идут { $count } значения, равные
       *[many] идут { $count } значений, равных
    } { $value } ({ $p }).
cause-phrases-stuck-to-end = С номера { $from } и до конца подряд { $count ->
        [one] идёт { $count } значение, равное
        [few] идут { $count } значения, равные
       *[many] идут { $count } значений, равных
    } { $value } ({ $p }).
cause-phrases-constant = Источник выдаёт одно и то же значение; это подтвердилось на всех { $confirmed } { $confirmed ->
        [one] последующем значении
       *[many] последующих значениях
    }.
cause-phrases-constant-after = После { $tail } { $tail ->
        [one] значения
       *[many] значений
    } источник выдаёт одно и то же значение; это подтвердилось на всех { $confirmed } { $confirmed ->
        [one] последующем значении
       *[many] последующих значениях
    }.
cause-phrases-cycle = Значения повторяются с периодом { $period }; это подтвердилось на всех { $confirmed } { $confirmed ->
        [one] последующем значении
       *[many] последующих значениях
    }.
cause-phrases-cycle-after = После { $tail } { $tail ->
        [one] значения
       *[many] значений
    } поток повторяется с периодом { $period }; это подтвердилось на всех { $confirmed } { $confirmed ->
        [one] последующем значении
       *[many] последующих значениях
    }.
cause-phrases-repeat = Блок из { $count } { $count ->
        [one] значения
       *[many] значений
    }, начинающийся с номера { $first }, повторяется с номера { $second }; для случайного совпадения он слишком длинен.

cause-phrases-predicted = это соотношение предсказало все { $confirmed } { $confirmed ->
        [one] последующее значение
        [few] последующих значения
       *[many] последующих значений
    }
cause-phrases-predicted-within = это соотношение предсказало все { $confirmed } { $confirmed ->
        [one] последующее значение
        [few] последующих значения
       *[many] последующих значений
    } с точностью до { $error }
cause-phrases-congruential = Каждое значение $x_i$ равно ({ $sum }) mod { $m }; { $predicted }.
cause-phrases-plus = { $sum } + { $next }
cause-phrases-term-1 = { $factor ->
        [1] $x_{"{"}i-1{"}"}$
       *[many] { $factor } · $x_{"{"}i-1{"}"}$
    }
cause-phrases-term-2 = { $factor ->
        [1] $x_{"{"}i-2{"}"}$
       *[many] { $factor } · $x_{"{"}i-2{"}"}$
    }
cause-phrases-term-3 = { $factor ->
        [1] $x_{"{"}i-3{"}"}$
       *[many] { $factor } · $x_{"{"}i-3{"}"}$
    }
cause-phrases-float-term = { $factor } · $x_{"{"}i-1{"}"}$
cause-phrases-lagged = Каждое значение равно { $operation ->
        [sub] разности
        [mul] произведению
       *[add] сумме
    } значений, стоящих на { $lags } { $last ->
        [one] позицию
        [few] позиции
       *[many] позиций
    } раньше, по модулю { $m }{ $has_carry ->
        [true]  с точностью до 1
       *[false] {""}
    }; { $predicted }.
cause-phrases-lagged-xor = Каждое значение равно результату операции XOR над значениями, стоящими на { $lags } { $last ->
        [one] позицию
        [few] позиции
       *[many] позиций
    } раньше{ $has_carry ->
        [true] , с точностью до 1
       *[false] {""}
    }; { $predicted }.
cause-phrases-relation = Величина { $formula } { $is_approximate ->
        [true] почти постоянна
       *[false] постоянна
    } по модулю { $m }, поэтому { $tuples }; это подтвердилось на всех { $confirmed } { $confirmed ->
        [one] последующем значении
       *[many] последующих значениях
    }.
cause-phrases-on-lines = пары лежат на { $count } { $count ->
        [one] прямой
       *[many] прямых
    }
cause-phrases-on-planes = тройки лежат на { $count } { $count ->
        [one] плоскости
       *[many] плоскостях
    }
cause-phrases-on-hyperplanes = кортежи длины { $dimension } лежат на { $count } { $count ->
        [one] гиперплоскости
       *[many] гиперплоскостях
    }
cause-phrases-linear = { $step ->
        [2] Бит { $bit } каждого второго значения
        [4] Бит { $bit } каждого четвёртого значения
       *[other] Бит { $bit }
    } подчиняется линейному рекуррентному соотношению степени { $degree } над GF(2); { $extent ->
        [all] { $predicted }, причём подобным соотношениям подчиняются и все остальные биты
        [some] { $predicted }, причём подобным соотношениям { $linear ->
                [one] подчиняется
               *[many] подчиняются
            } { $linear } { $linear ->
                [one] бит
                [few] бита
               *[many] бит
            } из { $all }
       *[alone] { $predicted }
    }.

cause-phrases-change = Вблизи значения с номером { $at } доля { $feature ->
        [ones] единиц
        [bit] единиц в бите { $bit }
        [upper] значений в верхней половине распределения
        [middle] значений в средней половине диапазона
       *[neighbours] соседних значений, лежащих в одной половине диапазона,
    } меняется с { $before } на { $after }{ $goes_back ->
        [true] , а вблизи номера { $until } возвращается к прежней
       *[false] {""}
    } ({ $p }).

cause-phrases-bit-constant = Бит { $bit } равен { $digit } во всех { $count } { $count ->
        [one] значении
       *[many] значениях
    }{ $others ->
        [0] {""}
        [1] ; смещён также бит { $bits }
       *[many] ; смещены также биты { $bits }
    }.
cause-phrases-bit-bias = Доля значений, в которых бит { $bit } равен 1, составляет { $share } вместо { $expected } ({ $p }){ $others ->
        [0] {""}
        [1] ; смещён также бит { $bits }
       *[many] ; смещены также биты { $bits }
    }.
cause-phrases-bit-period = Бит { $bit } повторяется с периодом { $period } на протяжении { $count } { $count ->
        [one] значения
       *[many] значений
    }{ $others ->
        [0] {""}
        [1] , а ещё { $others } бит — с периодом { $longest }
        [one] , а ещё { $others } бит — с периодами до { $longest }
        [few] , а ещё { $others } бита — с периодами до { $longest }
       *[many] , а ещё { $others } бит — с периодами до { $longest }
    }.

cause-phrases-cell = от { $first } до { $last }
cause-phrases-value-bias = { $is_cell ->
        [true] Ячейка значений
       *[false] Значение
    } { $value } встречается { $count } { $count ->
        [one] раз
        [few] раза
       *[many] раз
    }, что составляет { $ratio } от ожидаемой частоты ({ $p }){ $others ->
        [0] {""}
        [one] ; смещена ещё { $others } частота
        [few] ; смещены ещё { $others } частоты
       *[many] ; смещены ещё { $others } частот
    }.
cause-phrases-value-missing = { $is_cell ->
        [true] Ячейка значений
       *[false] Значение
    } { $value } не встречается ни разу при ожидаемой частоте { $expected } ({ $p }){ $others ->
        [0] {""}
        [one] ; смещена ещё { $others } частота
        [few] ; смещены ещё { $others } частоты
       *[many] ; смещены ещё { $others } частот
    }.
cause-phrases-output = В каждом блоке длины { $block } { $output }-е выходное значение { $is_cell ->
        [true] попадает в ячейку значений
       *[false] равно
    } { $value } с частотой, составляющей примерно { $ratio } от ожидаемой ({ $p }).
cause-phrases-position = На позиции { $position } (считая с нуля) каждого блока длины { $block } { $is_cell ->
        [true] ячейка значений
       *[false] значение
    } { $value } встречается с частотой, составляющей { $ratio } от средней ({ $p }).
cause-phrases-pair = Частота пары соседних значений ({ $first }, { $second }) составляет { $ratio } от той, которая следует из частот её элементов ({ $p }).

cause-phrases-correlation = Корреляция значений, отстоящих на { $lag } { $lag ->
        [one] позицию
        [few] позиции
       *[many] позиций
    }, равна { $observed } ({ $p }){ $others ->
        [0] {""}
        [one] ; зависимость видна ещё при { $others } лаге
       *[many] ; зависимость видна ещё при { $others } лагах
    }.
cause-phrases-echo = Доля { $of_bits ->
        [true] младших битов
       *[false] значений
    }, совпадающих { $lag ->
        [1] с предыдущим
       *[many] со стоящим на { $lag } { $lag ->
                [one] позицию
                [few] позиции
               *[many] позиций
            } раньше
    }, равна { $observed }, тогда как для случайных данных ожидается { $expected } ({ $p }){ $others ->
        [0] {""}
        [one] ; зависимость видна ещё при { $others } лаге
       *[many] ; зависимость видна ещё при { $others } лагах
    }.

cause-phrases-class = { $class } (наблюдается { $observed }, ожидается { $expected })
cause-phrases-lead-classes = В последовательности { $sequence } теста { $test } на { $count ->
        [1] класс
       *[many] классы
    } { $classes } приходится { $percent }% значения статистики.
cause-phrases-lead-variants = Тест { $test } не пройден в { $count ->
        [1] варианте «{ $variants }»
       *[many] следующих вариантах: { $variants }
    }.
cause-phrases-lead-crowd = По отдельности тест { $test } проходят все последовательности, но из { $sequences } его $p$-значений { $count } { $count ->
        [one] лежит
       *[many] лежат
    } между { $from } и { $to }.
cause-phrases-lead-detects = Тест { $test } ищет дефекты следующего рода: { $detects }.
cause-phrases-lead-detects-in-view = Тест { $test } ({ $view }) ищет дефекты следующего рода: { $detects }.
cause-phrases-lead-statistic = В последовательности { $sequence } его статистика равна { $statistic }; у идеального источника столь больших отклонений не бывает ({ $p }).
