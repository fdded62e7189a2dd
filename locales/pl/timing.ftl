### Badanie szybkości generatorów.

timing-summary = W próbie { $n } wartości czas przypadający na jedną wartość wynosi { $speeds }.
timing-speed = { $nanoseconds } ns dla generatora { $name }
timing-slower = { $count ->
        [few] Pozostałe { $count } generatory są wolniejsze
       *[many] Pozostałych { $count } generatorów jest wolniejszych
    }.
timing-programs = Czas { $count ->
        [one] programu
       *[other] programów
    } { $names } obejmuje uruchomienie programu, odczyt pierwszych 256 kB oraz zapis i analizę jego wyjścia, więc nie można go
    porównywać z czasem generatora wbudowanego.

timing-cite-times = Czasy podano w { $table }.
timing-cite-both = Czasy podano w { $table }, a na { $figure } pokazano, jak rosną wraz z $n$.
timing-caption-times = Czas generowania $n$ wartości w milisekundach.
timing-caption-growth = Czas w funkcji $n$, na osiach logarytmicznych. Linia wznosząca się o jedną dekadę na dekadę oznacza stały czas
    na jedną wartość.
