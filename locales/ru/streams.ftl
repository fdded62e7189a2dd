### Независимость нескольких потоков случайных чисел.

streams-pass = Ни один тест не обнаруживает зависимости между { $count } { $count ->
        [one] потоком
       *[many] потоками
    } источника { $name }.
streams-fail-together = Потоки источника { $name } (всего { $count }) проходят тесты по отдельности, но не проходят их в совокупности.
streams-fail-both = Потоки источника { $name } (всего { $count }) не проходят тесты в совокупности, а поток { $stream } и сам по себе не проходит тест { $test }.
streams-fail-alone = Ни один тест не обнаруживает зависимости между { $count } { $count ->
        [one] потоком
       *[many] потоками
    } источника { $name }, но поток { $stream } сам по себе не проходит тест { $test }.

streams-fail-interleaved = При чередовании потоки не проходят тест { $test }.
streams-fail-first = Последовательность, составленная из { $place }-го выходного значения каждого потока, не проходит тест { $test }.
streams-cause-same = Потоки { $first } и { $second } выдают одни и те же значения.
streams-cause-overlap = Поток { $second } совпадает с потоком { $first }, сдвинутым на { $shift } { $shift ->
        [one] значение
        [few] значения
       *[many] значений
    }.
streams-cause-correlated = Корреляция потоков { $first } и { $second } равна { $r }.
streams-cause-equal-bits = У потоков { $first } и { $second } совпадает { $percent }% битов, тогда как для случайных данных ожидается половина.
streams-cause-seed-bit = Инвертирование бита { $bit } начального значения меняет { $percent }% битов { $count ->
        [1] первого значения
       *[many] первых { $count } { $count ->
                [one] значения
               *[many] значений
            }
    }, тогда как должно менять половину.
streams-other-pairs = Та же проверка выявляет ещё { $count } { $count ->
        [one] пару
        [few] пары
       *[many] пар
    }.
streams-other-bits = Та же проверка выявляет ещё { $count } { $count ->
        [one] бит
        [few] бита
       *[many] бит
    }.
streams-cite-table = Все проверки приведены в { $table }.
streams-cite-figure = На { $figure } показаны сразу все пары.

streams-check-alone = Каждый поток отдельно
streams-check-interleaved = Чередование
streams-check-first-outputs = Первые выходные значения
streams-check-overlap = Сдвинутые копии
streams-check-correlation = Корреляция
streams-check-equal-bits = Совпадающие биты
streams-check-seed-bits = Биты начального значения
streams-worst-alone = { $test } на потоке { $stream }
streams-worst-first = { $test } на { $place }-м значении каждого потока
streams-worst-no-overlap = нет
streams-worst-overlap = потоки { $first } и { $second }, сдвиг { $shift }
streams-worst-correlation = потоки { $first } и { $second }, $r$ = { $r }
streams-worst-bits = потоки { $first } и { $second }, { $percent }%
streams-worst-seed = бит { $bit } меняет { $percent }% битов { $count ->
        [1] первого значения
       *[many] первых { $count } { $count ->
                [one] значения
               *[many] значений
            }
    }

streams-caption-varied = { $name }: { $count } { $count ->
        [one] поток
        [few] потока
       *[many] потоков
    } длины { $n }, параметр { $key } меняется от { $first } до { $last }.
streams-caption-data = { $name }: { $count } { $count ->
        [one] поток
        [few] потока
       *[many] потоков
    } длины { $n }.
streams-caption-reading = Потоки нумеруются с нуля. Каждое $p$-значение учитывает все тесты, пары или биты своей проверки; при значении меньше { $level } проверка не пройдена.
streams-caption-pairs = Все пары потоков: над диагональю — корреляция, под ней — совпадающие биты. Чем темнее клетка, тем дальше пара от независимости; самые тёмные не проходят проверку.
