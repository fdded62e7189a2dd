### Testy wykonane krok po kroku, jak w podręczniku.

worked-opening = Każdy test wykonano krok po kroku na pierwszych { $sizes } { $unit ->
        [bits] bitach
        [both] wartościach lub bitach
       *[values] wartościach
    } { $alone ->
        [true] źródła { $name }
       *[false] każdego źródła
    }, na poziomie istotności $α$ = { $alpha }.
worked-decisions = Decyzje zebrano w { $table }.
worked-decisions-and-nulls = Decyzje zebrano w { $table }, a na { $figure } pokazano, gdzie wypada każda statystyka.
worked-skipped = Test „{ $test }” nie ma zastosowania do źródła { $name }: { $reason }.

worked-test = *{ $test }.*
worked-test-with-settings = *{ $test }* { $settings }.
worked-critical = Wartość krytyczna wynosi { $critical }.
worked-critical-distance = Wartość krytyczna wynosi { $critical }, co dla samego $D$ daje { $distance }.
worked-counts = Liczebności podano w { $table }.

worked-gaps = Dla { $alone ->
        [true] badanej próby
       *[false] źródła { $name }
    } otrzymano $D^+$ = { $plus } w punkcie $u$ = { $at_plus } oraz $D^-$ = { $minus } w punkcie $u$ = { $at_minus }, zatem { $formula }
worked-given = Dla { $alone ->
        [true] badanej próby
       *[false] źródła { $name }
    } otrzymano { $given }, zatem { $formula }
worked-statistic = Dla { $alone ->
        [true] badanej próby
       *[false] źródła { $name }
    } otrzymano { $formula }

worked-decision-by-remark = Jednak { $remark }, co daje { $p }, więc { $rejected ->
        [true] $H_0$ należy *odrzucić*
       *[false] nie ma podstaw do odrzucenia $H_0$
    }.
worked-decision-by-p = Ponieważ { $p }, { $rejected ->
        [true] $H_0$ należy *odrzucić*
       *[false] nie ma podstaw do odrzucenia $H_0$
    }.
worked-decision-two-tails = { $rejected ->
        [true] Wartość ta leży poza przedziałem ±{ $critical } ({ $p }), więc $H_0$ należy *odrzucić*.
       *[false] Wartość ta mieści się w przedziale ±{ $critical } ({ $p }), więc nie ma podstaw do odrzucenia $H_0$.
    }
worked-decision-one-tail = { $rejected ->
        [true] Wartość ta nie jest mniejsza niż { $critical } ({ $p }), więc $H_0$ należy *odrzucić*.
       *[false] Wartość ta jest mniejsza niż { $critical } ({ $p }), więc nie ma podstaw do odrzucenia $H_0$.
    }
worked-too-good = Jednak *zgodność jest zbyt dobra*: wartości niezależne wypadają tak blisko oczekiwań z prawdopodobieństwem { $chance }.

worked-counts-caption = { $test }: liczebności obserwowane i oczekiwane{ $cut ->
        [true] {" "}w pierwszych { $shown } spośród { $classes } klas
       *[false] {""}
    }.
worked-counts-caption-even = { $test }: liczebności obserwowane{ $cut ->
        [true] {" "}w pierwszych { $shown } spośród { $classes } klas
       *[false] {""}
    }; liczebność oczekiwana każdej klasy wynosi { $expected }.
worked-decisions-caption = Decyzje na poziomie $α$ = { $alpha } obok własnego werdyktu tego sprawozdania: ✓ nie odrzucono, ? wynik
    podejrzany, ✗ wynik negatywny.
worked-decision = { $rejected ->
        [true] *odrzucono*
       *[false] nie odrzucono
    }
worked-nulls-caption = Rozkład każdej statystyki przy prawdziwości $H_0$, z obszarem krytycznym zaznaczonym na szaro i znacznikiem dla
    każdego źródła. Znacznik wypadający daleko poza wykresem umieszczono na brzegu wraz z jego wartością.

worked-no-verdict = *Decyzja to nie werdykt.*
worked-false-rejections = Na tym poziomie każdy test odrzuca nawet źródło doskonałe w { $level }% przypadków.
worked-false-rejections-any = Na tym poziomie każdy test odrzuca nawet źródło doskonałe w { $level }% przypadków, a gdyby testy były
    niezależne, co najmniej jeden z nich czyniłby to w { $any }% przypadków.
worked-verdict = Dlatego własny werdykt tego sprawozdania wymaga znacznie silniejszych dowodów, w którymkolwiek z obu ogonów.
worked-cleared = { $count ->
        [one] Źródło
       *[other] Źródła
    } { $names } { $count ->
        [one] zostaje odrzucone na poziomie { $level }%, ale jego
       *[other] zostają odrzucone na poziomie { $level }%, ale ich
    } werdykt nie jest negatywny; inne ziarno pokazałoby, czy to przypadek.
worked-hidden = { $count ->
        [one] Źródło
       *[other] Źródła
    } { $names } { $count ->
        [one] otrzymuje werdykt negatywny, choć żadna decyzja go
       *[other] otrzymują werdykt negatywny, choć żadna decyzja ich
    } nie odrzuca, ponieważ test podręcznikowy uwzględnia tylko jeden ogon.
worked-cycle = Właśnie dlatego zgodność jest zbyt dobra: każdy obieg cyklu dodaje te same liczebności, przez co znika rozrzut właściwy
    wartościom niezależnym.

worked-summary-passes = { $first ->
        [true] Na poziomie istotności { $level }% { $count ->
                [one] źródło
               *[other] źródła
            }
       *[false] { $count ->
                [one] Źródło
               *[other] Źródła
            }
    } { $names } { $count ->
        [one] nie jest odrzucane
       *[other] nie są odrzucane
    } przez { $test_count ->
        [one] test „{ $tests }”
       *[other] żaden z testów: { $tests }
    }.
worked-summary-passes-all = { $first ->
        [true] Na poziomie istotności { $level }% { $count ->
                [one] źródło
               *[other] źródła
            }
       *[false] { $count ->
                [one] Źródło
               *[other] Źródła
            }
    } { $names } { $count ->
        [one] nie jest odrzucane
       *[other] nie są odrzucane
    } przez żaden z { $tests } testów { $subject ->
        [uniform] jednostajności
        [independent] niezależności
       *[other] losowości
    }.
worked-summary-rejected = { $first ->
        [true] Na poziomie istotności { $level }% { $count ->
                [one] źródło
               *[other] źródła
            }
       *[false] { $count ->
                [one] Źródło
               *[other] Źródła
            }
    } { $names } { $count ->
        [one] jest odrzucane
       *[other] są odrzucane
    } przez { $test_count ->
        [one] test „{ $tests }”
       *[other] testy: { $tests }
    }.
worked-summary-rejected-by-all = { $first ->
        [true] Na poziomie istotności { $level }% { $count ->
                [one] źródło
               *[other] źródła
            }
       *[false] { $count ->
                [one] Źródło
               *[other] Źródła
            }
    } { $names } { $count ->
        [one] jest odrzucane
       *[other] są odrzucane
    } przez każdy z { $tests } testów { $subject ->
        [uniform] jednostajności
        [independent] niezależności
       *[other] losowości
    }.
worked-summary-but-too-good = { $count ->
        [one] Wykazuje
       *[other] Wykazują
    } jednak zbyt dobrą zgodność w { $test_count ->
        [one] teście „{ $tests }”
       *[other] testach: { $tests }
    }.
worked-summary-also-too-good = { $count ->
        [one] Wykazuje
       *[other] Wykazują
    } ponadto zbyt dobrą zgodność w { $test_count ->
        [one] teście „{ $tests }”
       *[other] testach: { $tests }
    }.
