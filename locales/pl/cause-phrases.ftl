### Rodzaje przyczyn znajdowanych w wartościach źródła.

cause-phrases-as-uniform = Po przekształceniu na 32-bitowe wartości o rozkładzie jednostajnym:
cause-phrases-as-integers = Dla liczb całkowitych, które po podzieleniu przez { $divisor } dają badane liczby zmiennoprzecinkowe:
cause-phrases-within = Wśród wartości o numerach od { $first } do { $last }:
cause-phrases-reading-bytes = Dane potraktowano jako pojedyncze bajty i do nich odnoszą się numery pozycji i bitów.
cause-phrases-reading-little-endian = Dane potraktowano jako { $bits }-bitowe słowa little-endian i do nich odnoszą się numery pozycji
    i bitów.
cause-phrases-reading-big-endian = Dane potraktowano jako { $bits }-bitowe słowa, w których pierwszy bit jest najstarszy, i do nich
    odnoszą się numery pozycji i bitów.

cause-phrases-one-cycle = { $in_steps ->
        [true] Każde przejście od wiersza do następnego
       *[false] Każdy wiersz
    } jest pojedynczym cyklem, więc żaden element nie zostaje na swoim miejscu; to błąd Sattolo, przy którym element nigdy nie jest
    zamieniany sam ze sobą ({ $p }).
cause-phrases-any-swap = Elementy częściej trafiają na pewne miejsca dokładnie tak, jak wtedy, gdy każdy zamienia się z dowolnym
    elementem, a nie tylko z jednym z pozostałych ({ $p }).
cause-phrases-riffles = Średnia liczba { $is_inverse ->
        [true] serii
       *[false] sekwencji rosnących
    } { $in_steps ->
        [true] w przejściu od wiersza do następnego
       *[false] w wierszu
    } wynosi { $observed }, a przy uczciwym tasowaniu { $expected }{ $riffles ->
        [0] {""}
        [one] ; jej rozkład jest taki jak po { $riffles } tasowaniu przeplatanym
       *[other] ; jej rozkład jest taki jak po { $riffles } tasowaniach przeplatanych
    } ({ $p }).
cause-phrases-repeated-rows = Spośród { $rows } wierszy { $count } { $count ->
        [one] wystąpił
        [few] wystąpiły
       *[many] wystąpiło
    } już wcześniej, podczas gdy dla danych losowych oczekuje się { $expected } ({ $p }).
cause-phrases-drawn = Liczbę { $item } wylosowano { $count } { $count ->
        [one] raz
       *[other] razy
    }, podczas gdy dla danych losowych oczekuje się { $expected } ({ $p }).
cause-phrases-placed = Element { $item } występuje na miejscu { $place } wiersza (licząc od 0) { $count } { $count ->
        [one] raz
       *[other] razy
    }, podczas gdy dla danych losowych oczekuje się { $expected } ({ $p }).

cause-phrases-outlier = Jedna z wartości wynosi { $number } i odstaje zbyt mocno, by ten rozkład mógł ją dać choćby raz w całych
    danych ({ $p }).
cause-phrases-outlier-at = Wartość nr { $at } wynosi { $number } i odstaje zbyt mocno, by ten rozkład mógł ją dać choćby raz w całych
    danych ({ $p }).
cause-phrases-misfit = Wartości nie są zgodne z rozkładem ({ $p }). Najbardziej odbiegają od niego w klasie „{ $class }”, której
    liczebność wynosi { $count } przy oczekiwanej { $expected }.
cause-phrases-quartiles = Ich kwartyle to { $observed }, a kwartyle rozkładu to { $expected }.

cause-phrases-stuck = Począwszy od wartości nr { $from }, liczba { $value } występuje { $count } razy z rzędu ({ $p }).
cause-phrases-stuck-to-end = Od wartości nr { $from } aż do końca liczba { $value } występuje { $count } razy z rzędu ({ $p }).
cause-phrases-constant = Strumień pozostaje przy jednej wartości; potwierdzono to dla wszystkich { $confirmed } dalszych wartości.
cause-phrases-constant-after = Po { $tail } { $tail ->
        [one] wartości
       *[other] wartościach
    } strumień pozostaje przy jednej wartości; potwierdzono to dla wszystkich { $confirmed } dalszych wartości.
cause-phrases-cycle = Strumień powtarza się z okresem { $period }; potwierdzono to dla wszystkich { $confirmed } dalszych wartości.
cause-phrases-cycle-after = Po { $tail } { $tail ->
        [one] wartości
       *[other] wartościach
    } strumień powtarza się z okresem { $period }; potwierdzono to dla wszystkich { $confirmed } dalszych wartości.
cause-phrases-repeat = Blok { $count } wartości zaczynający się od numeru { $first } występuje ponownie od numeru { $second }, a jest
    o wiele za długi, by mógł to być przypadek.

cause-phrases-predicted = reguła ta przewidziała każdą z { $confirmed } dalszych wartości
cause-phrases-predicted-within = reguła ta przewidziała każdą z { $confirmed } dalszych wartości z dokładnością do { $error }
cause-phrases-congruential = Każda wartość to { $sum }, modulo { $m }; { $predicted }.
cause-phrases-plus = { $sum } plus { $next }
cause-phrases-term-1 = { $factor ->
        [1] poprzednia
       *[other] { $factor } razy poprzednia
    }
cause-phrases-term-2 = { $factor ->
        [1] wcześniejsza o dwie pozycje
       *[other] { $factor } razy wcześniejsza o dwie pozycje
    }
cause-phrases-term-3 = { $factor ->
        [1] wcześniejsza o trzy pozycje
       *[other] { $factor } razy wcześniejsza o trzy pozycje
    }
cause-phrases-float-term = { $factor } razy poprzednia
cause-phrases-lagged = Każda wartość jest { $operation ->
        [sub] różnicą
        [mul] iloczynem
       *[add] sumą
    } wartości wcześniejszych o { $lags } { $last ->
        [one] pozycję
        [few] pozycje
       *[many] pozycji
    }, modulo { $m }{ $has_carry ->
        [true] , z dokładnością do 1
       *[false] {""}
    }; { $predicted }.
cause-phrases-lagged-xor = Każda wartość jest wynikiem operacji XOR na wartościach wcześniejszych o { $lags } { $last ->
        [one] pozycję
        [few] pozycje
       *[many] pozycji
    }{ $has_carry ->
        [true] , z dokładnością do 1
       *[false] {""}
    }; { $predicted }.
cause-phrases-relation = Wyrażenie { $formula } jest { $is_approximate ->
        [true] niemal stałe
       *[false] stałe
    } modulo { $m }, więc { $tuples }; potwierdzono to dla wszystkich { $confirmed } dalszych wartości.
cause-phrases-on-lines = pary leżą na { $count } { $count ->
        [one] prostej
       *[other] prostych
    }
cause-phrases-on-planes = trójki leżą na { $count } { $count ->
        [one] płaszczyźnie
       *[other] płaszczyznach
    }
cause-phrases-on-hyperplanes = krotki długości { $dimension } leżą na { $count } { $count ->
        [one] hiperpłaszczyźnie
       *[other] hiperpłaszczyznach
    }
cause-phrases-linear = { $step ->
        [2] Bit { $bit } co drugiej wartości
        [4] Bit { $bit } co czwartej wartości
       *[other] Bit { $bit }
    } spełnia rekurencję liniową nad GF(2) stopnia { $degree }; { $extent ->
        [all] { $predicted }, a każdy z pozostałych bitów także spełnia pewną taką rekurencję
        [some] { $predicted }, a rekurencję liniową stwierdzono dla { $linear } z { $all } bitów
       *[alone] { $predicted }
    }.

cause-phrases-change = W pobliżu wartości nr { $at } udział { $feature ->
        [ones] jedynek
        [bit] jedynek w bicie { $bit }
        [upper] wartości z górnej połowy rozkładu
        [middle] wartości ze środkowej połowy zakresu
       *[neighbours] sąsiednich wartości leżących w tej samej połowie zakresu
    } zmienia się z { $before } na { $after }{ $goes_back ->
        [true] , a w pobliżu wartości nr { $until } wraca do poprzedniego poziomu
       *[false] {""}
    } ({ $p }).

cause-phrases-bit-constant = Bit { $bit } jest równy { $digit } we wszystkich { $count } wartościach{ $others ->
        [0] {""}
        [one] ; obciążony jest też bit { $bits }
       *[other] ; obciążone są też bity { $bits }
    }.
cause-phrases-bit-bias = Bit { $bit } jest równy 1 z częstością { $share } zamiast { $expected } ({ $p }){ $others ->
        [0] {""}
        [one] ; obciążony jest też bit { $bits }
       *[other] ; obciążone są też bity { $bits }
    }.
cause-phrases-bit-period = Bit { $bit } powtarza się z okresem { $period } na przestrzeni { $count } wartości{ $others ->
        [0] {""}
        [one] , a jeszcze { $others } bit – z okresem { $longest }
        [few] , a { $others } dalsze bity – z okresami do { $longest }
       *[many] , a { $others } dalszych bitów – z okresami do { $longest }
    }.

cause-phrases-cell = od { $first } do { $last }
cause-phrases-value-bias = { $is_cell ->
        [true] Komórka wartości { $value }
       *[false] Wartość { $value }
    } występuje { $count } { $count ->
        [one] raz
       *[other] razy
    }, czyli { $ratio } { $ratio ->
        [one] raz
        [few] razy
        [many] razy
       *[other] raza
    } tyle, ile powinna ({ $p }){ $others ->
        [0] {""}
        [one] ; obciążona jest jeszcze { $others } inna
        [few] ; obciążone są jeszcze { $others } inne
       *[many] ; obciążonych jest jeszcze { $others } innych
    }.
cause-phrases-value-missing = { $is_cell ->
        [true] Komórka wartości { $value }
       *[false] Wartość { $value }
    } nie występuje ani razu, choć jej oczekiwana liczebność wynosi { $expected } ({ $p }){ $others ->
        [0] {""}
        [one] ; obciążona jest jeszcze { $others } inna
        [few] ; obciążone są jeszcze { $others } inne
       *[many] ; obciążonych jest jeszcze { $others } innych
    }.
cause-phrases-output = Wyjście nr { $output } każdego bloku o długości { $block } { $is_cell ->
        [true] leży w komórce wartości { $value }
       *[false] jest równe { $value }
    } mniej więcej { $ratio } { $ratio ->
        [one] raz
        [few] razy
        [many] razy
       *[other] raza
    } tak często, jak powinno ({ $p }).
cause-phrases-position = Na pozycji { $position } (licząc od 0) każdego bloku o długości { $block } { $is_cell ->
        [true] komórka wartości { $value }
       *[false] wartość { $value }
    } występuje { $ratio } { $ratio ->
        [one] raz
        [few] razy
        [many] razy
       *[other] raza
    } tak często jak przeciętnie ({ $p }).
cause-phrases-pair = Para sąsiednich wartości ({ $first }, { $second }) występuje { $ratio } { $ratio ->
        [one] raz
        [few] razy
        [many] razy
       *[other] raza
    } tak często, jak wynikałoby z częstości obu jej składników ({ $p }).

cause-phrases-correlation = Korelacja wartości odległych o { $lag } wynosi { $observed } ({ $p }){ $others ->
        [0] {""}
        [one] ; widać ją także przy { $others } innym opóźnieniu
       *[other] ; widać ją także przy { $others } innych opóźnieniach
    }.
cause-phrases-echo = Udział { $of_bits ->
        [true] najmłodszych bitów równych { $lag ->
                [1] poprzedniemu
               *[other] bitowi z opóźnieniem { $lag }
            }
       *[false] wartości równych { $lag ->
                [1] poprzedniej
               *[other] wartości z opóźnieniem { $lag }
            }
    } wynosi { $observed }, podczas gdy dla danych losowych oczekuje się { $expected } ({ $p }){ $others ->
        [0] {""}
        [one] ; widać to także przy { $others } innym opóźnieniu
       *[other] ; widać to także przy { $others } innych opóźnieniach
    }.

cause-phrases-class = { $class } (zaobserwowano { $observed }, oczekiwano { $expected })
cause-phrases-lead-classes = W ciągu nr { $sequence } testu { $test } { $count ->
        [one] klasa { $classes } odpowiada
       *[other] klasy { $classes } odpowiadają
    } za { $percent }% wartości statystyki.
cause-phrases-lead-variants = Test { $test } daje wynik negatywny w { $count ->
        [one] wariancie
       *[other] wariantach
    }: { $variants }.
cause-phrases-lead-crowd = Żaden pojedynczy ciąg nie daje w teście { $test } wyniku negatywnego, ale { $count }
    spośród { $sequences } $p$-wartości { $count ->
        [one] leży
        [few] leżą
       *[many] leży
    } między { $from } a { $to }.
cause-phrases-lead-detects = Test { $test } szuka następującej wady: { $detects }.
cause-phrases-lead-detects-in-view = Test { $test } ({ $view }) szuka następującej wady: { $detects }.
cause-phrases-lead-statistic = W ciągu nr { $sequence } jego statystyka wynosi { $statistic }, a więc odstaje bardziej, niż zdarza się
    to w źródle losowym ({ $p }).
