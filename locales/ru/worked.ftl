### Эксперимент из тестов, подробно разобранных, как в учебнике.

worked-opening = Каждый тест подробно разбирается на первых { $sizes } { $unit ->
        [bits] { $count ->
                [one] бите
               *[many] битах
            }
        [both] { $count ->
                [one] значении или бите
               *[many] значениях или битах
            }
       *[values] { $count ->
                [one] значении
               *[many] значениях
            }
    } { $alone ->
        [true] источника { $name }
       *[false] каждого источника
    } при уровне значимости $α$ = { $alpha }.
worked-decisions = Решения сведены в { $table }.
worked-decisions-and-nulls = Решения сведены в { $table }, а на { $figure } показано, куда попадает значение каждой статистики.
worked-skipped = Тест «{ $test }» неприменим к источнику { $name }: { $reason }.
worked-test = *{ $test }.*
worked-test-with-settings = *{ $test }* { $settings }.
worked-critical = Критическое значение равно { $critical }.
worked-critical-distance = Критическое значение равно { $critical }, что для самой величины $D$ составляет { $distance }.
worked-counts = Частоты приведены в { $table }.
worked-gaps = Для { $alone ->
        [true] данной выборки
       *[false] источника { $name }
    } получаем $D^+$ = { $plus } при $u$ = { $at_plus } и $D^-$ = { $minus } при $u$ = { $at_minus }, откуда { $formula }
worked-given = Для { $alone ->
        [true] данной выборки
       *[false] источника { $name }
    } получаем { $given }, откуда { $formula }
worked-statistic = Для { $alone ->
        [true] данной выборки
       *[false] источника { $name }
    } получаем { $formula }

worked-decision-by-remark = Однако { $remark }, поэтому принимается { $p }, и гипотеза $H_0$ { $rejected ->
        [true] *отвергается*
       *[false] не отвергается
    }.
worked-decision-by-p = Поскольку { $p }, гипотеза $H_0$ { $rejected ->
        [true] *отвергается*
       *[false] не отвергается
    }.
worked-decision-two-tails = { $rejected ->
        [true] Это значение выходит за пределы ±{ $critical } ({ $p }), поэтому гипотеза $H_0$ *отвергается*.
       *[false] Это значение лежит в пределах ±{ $critical } ({ $p }), поэтому гипотеза $H_0$ не отвергается.
    }
worked-decision-one-tail = { $rejected ->
        [true] Это значение не меньше { $critical } ({ $p }), поэтому гипотеза $H_0$ *отвергается*.
       *[false] Это значение меньше { $critical } ({ $p }), поэтому гипотеза $H_0$ не отвергается.
    }
worked-too-good = Однако *согласие слишком хорошее*: независимые значения оказываются так близко к ожидаемым с вероятностью { $chance }.

worked-counts-caption = { $test }: наблюдаемые и ожидаемые { $cut ->
        [true] частоты в первых { $shown } из { $classes } { $classes ->
                [one] класса
               *[many] классов
            }
       *[false] частоты
    }.
worked-counts-caption-even = { $test }: наблюдаемые { $cut ->
        [true] частоты в первых { $shown } из { $classes } { $classes ->
                [one] класса
               *[many] классов
            }
       *[false] частоты
    }; ожидаемая частота в каждом классе равна { $expected }.
worked-decisions-caption = Решения при $α$ = { $alpha } и собственный вердикт отчёта: ✓ не отвергается, ? подозрительно, ✗ тест не пройден.
worked-decision = { $rejected ->
        [true] *отвергается*
       *[false] не отвергается
    }
worked-nulls-caption = Распределение каждой статистики при верной $H_0$; критическая область закрашена серым, каждому источнику отвечает метка. Метка, лежащая далеко за пределами графика, поставлена у края с указанием значения.

worked-no-verdict = *Решение — ещё не вердикт.*
worked-false-rejections = При таком уровне значимости каждый тест отвергает даже идеальный источник на { $level }% его выборок.
worked-false-rejections-any = При таком уровне значимости каждый тест отвергает даже идеальный источник на { $level }% его выборок, а будь тесты независимы, хотя бы один из них отвергал бы его в { $any }% случаев.
worked-verdict = Поэтому собственный вердикт отчёта требует гораздо более веских свидетельств, причём в любом из хвостов распределения.
worked-cleared = { $count ->
        [1] Источник { $names } отвергается
       *[many] Источники { $names } отвергаются
    } при уровне значимости { $level }%, но по вердикту непройденных тестов у { $count ->
        [1] него
       *[many] них
    } нет; случайность ли это, показало бы другое начальное значение.
worked-hidden = По вердикту { $count ->
        [1] источник { $names } не проходит проверку, хотя ни одно решение его
       *[many] источники { $names } не проходят проверку, хотя ни одно решение их
    } не отвергает: в классическом подходе учитывается только один хвост распределения.
worked-cycle = Именно из-за цикла согласие оказывается слишком хорошим: каждый проход цикла добавляет одни и те же частоты, и разброса, свойственного независимым значениям, не остаётся.

worked-summary-passes = { $first ->
        [true] При уровне значимости { $level }% { $count ->
                [1] источник
               *[many] источники
            }
       *[false] { $count ->
                [1] Источник
               *[many] Источники
            }
    } { $names } не { $count ->
        [1] отвергается
       *[many] отвергаются
    } { $test_count ->
        [1] тестом «{ $tests }»
       *[many] ни одним из тестов: { $tests }
    }.
worked-summary-passes-all = { $first ->
        [true] При уровне значимости { $level }% { $count ->
                [1] источник
               *[many] источники
            }
       *[false] { $count ->
                [1] Источник
               *[many] Источники
            }
    } { $names } не { $count ->
        [1] отвергается
       *[many] отвергаются
    } ни одним из { $tests } { $tests ->
        [one] теста
       *[many] тестов
    } на { $subject ->
        [uniform] равномерность
        [independent] независимость
       *[other] случайность
    }.
worked-summary-rejected = { $first ->
        [true] При уровне значимости { $level }% { $count ->
                [1] источник
               *[many] источники
            }
       *[false] { $count ->
                [1] Источник
               *[many] Источники
            }
    } { $names } { $count ->
        [1] отвергается
       *[many] отвергаются
    } { $test_count ->
        [1] тестом «{ $tests }»
       *[many] следующими тестами: { $tests }
    }.
worked-summary-rejected-by-all = { $first ->
        [true] При уровне значимости { $level }% { $count ->
                [1] источник
               *[many] источники
            }
       *[false] { $count ->
                [1] Источник
               *[many] Источники
            }
    } { $names } { $count ->
        [1] отвергается
       *[many] отвергаются
    } каждым из { $tests } { $tests ->
        [one] теста
       *[many] тестов
    } на { $subject ->
        [uniform] равномерность
        [independent] независимость
       *[other] случайность
    }.
worked-summary-but-too-good = Однако { $count ->
        [1] он даёт
       *[many] они дают
    } слишком хорошее согласие в { $test_count ->
        [1] тесте «{ $tests }»
       *[many] следующих тестах: { $tests }
    }.
worked-summary-also-too-good = Кроме того, { $count ->
        [1] он даёт
       *[many] они дают
    } слишком хорошее согласие в { $test_count ->
        [1] тесте «{ $tests }»
       *[many] следующих тестах: { $tests }
    }.
