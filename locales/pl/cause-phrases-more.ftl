### Dalsze rodzaje przyczyn znajdowanych w wartościach źródła.

cause-phrases-truncated-bits = { $is_whole ->
        [true] Każda wartość to
       *[false] Początek każdej wartości to
    } { $count } { $count ->
        [one] najstarszy bit
        [few] najstarsze bity
       *[many] najstarszych bitów
    } ukrytego stanu { $state }-bitowego.
cause-phrases-truncated-scaled = { $is_whole ->
        [true] Każda wartość to
       *[false] Początek każdej wartości to
    } ukryty stan przeskalowany do { $count } poziomów.
cause-phrases-truncated-step = Każda wartość stanu to { $sum }, modulo { $m }; potwierdzono to dla wszystkich { $confirmed } dalszych
    wartości.
cause-phrases-truncated-open-step = Każda wartość stanu to { $term } plus stała, modulo { $m }; potwierdzono to dla
    wszystkich { $confirmed } dalszych wartości, które jednak nie wyznaczają tej stałej.

cause-phrases-modulo-value = Wartość { $first } występuje { $ratio } { $ratio ->
        [one] raz
        [few] razy
        [many] razy
       *[other] raza
    } tak często jak każda z pozostałych ({ $p }).
cause-phrases-modulo-values = Każda z wartości od { $first } do { $last } występuje { $ratio } { $ratio ->
        [one] raz
        [few] razy
        [many] razy
       *[other] raza
    } tak często jak pozostałe ({ $p }).
cause-phrases-modulo-source = Jest to obciążenie wywołane operacją modulo; pochodzi ono prawdopodobnie ze źródła { $is_usual ->
        [true] o { $count }
       *[false] o mniej więcej { $count }
    } wartościach, których reszty modulo { $m } dają współczynnik { $ratio }.
cause-phrases-modulo-rivals = Równie dobrze pasuje źródło o { $ranges } wartościach.

cause-phrases-few-repeats = Wśród { $length } kolejnych wartości { $count ->
        [0] nie ma żadnego powtórzenia
        [one] jest { $count } powtórzenie
        [few] są { $count } powtórzenia
       *[many] jest { $count } powtórzeń
    }, podczas gdy dla danych losowych oczekuje się { $expected } ({ $p }).
cause-phrases-few-repeats-in-stretches = W obrębie { $stretches } odcinków o długości { $length } { $count ->
        [0] nie ma żadnego powtórzenia
        [one] jest { $count } powtórzenie
        [few] są { $count } powtórzenia
       *[many] jest { $count } powtórzeń
    }, podczas gdy dla danych losowych oczekuje się { $expected } ({ $p }).
cause-phrases-few-repeats-like = Wartości unikają w ten sposób powtórzeń, gdy pochodzą z permutacji licznika lub z potasowanej talii.
cause-phrases-repeated-tokens = Spośród { $tokens } tokenów { $count } { $count ->
        [one] wystąpił
        [few] wystąpiły
       *[many] wystąpiło
    } już wcześniej ({ $p }); token nr { $second } jest powtórzeniem tokenu nr { $first } (licząc od 0).
