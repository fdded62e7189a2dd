### Niezależność kilku strumieni liczb losowych.

streams-pass = Żaden test nie wykrywa zależności między { $count } strumieniami źródła { $name }.
streams-fail-together = Każdy z { $count } strumieni źródła { $name } przechodzi testy osobno, ale razem ich nie przechodzą.
streams-fail-both = Strumienie źródła { $name } (w liczbie { $count }) razem nie przechodzą testów, a strumień { $stream } także
    osobno nie przechodzi testu „{ $test }”.
streams-fail-alone = Żaden test nie wykrywa zależności między { $count } strumieniami źródła { $name }, ale strumień { $stream }
    badany osobno nie przechodzi testu „{ $test }”.

streams-fail-interleaved = Po przepleceniu strumienie nie przechodzą testu „{ $test }”.
streams-fail-first = Ciąg złożony z wyjść nr { $place } kolejnych strumieni nie przechodzi testu „{ $test }”.
streams-cause-same = Strumienie { $first } i { $second } dają te same wartości.
streams-cause-overlap = Strumień { $second } to strumień { $first } przesunięty o { $shift } { $shift ->
        [one] wartość
       *[other] wartości
    }.
streams-cause-correlated = Korelacja strumieni { $first } i { $second } wynosi { $r }.
streams-cause-equal-bits = Strumienie { $first } i { $second } mają { $percent }% równych bitów, podczas gdy dla danych losowych oczekuje się połowy.
streams-cause-seed-bit = Odwrócenie bitu { $bit } ziarna zmienia { $percent }% bitów { $count ->
        [one] pierwszej wartości
       *[other] pierwszych { $count } wartości
    }, choć powinno zmieniać połowę.
streams-other-pairs = To samo sprawdzenie wykrywa jeszcze { $count } { $count ->
        [one] parę
        [few] pary
       *[many] par
    }.
streams-other-bits = To samo sprawdzenie wykrywa jeszcze { $count } { $count ->
        [one] bit
        [few] bity
       *[many] bitów
    }.
streams-cite-table = W { $table } zebrano wszystkie sprawdzenia.
streams-cite-figure = Na { $figure } pokazano zbiorczo wszystkie pary.

streams-check-alone = Każdy strumień osobno
streams-check-interleaved = Po przepleceniu
streams-check-first-outputs = Pierwsze wyjścia
streams-check-overlap = Przesunięte kopie
streams-check-correlation = Korelacja
streams-check-equal-bits = Równe bity
streams-check-seed-bits = Bity ziarna
streams-worst-alone = { $test }, strumień { $stream }
streams-worst-first = { $test }, wyjście { $place }
streams-worst-no-overlap = brak
streams-worst-overlap = strumienie { $first } i { $second }, przesunięcie { $shift }
streams-worst-correlation = strumienie { $first } i { $second }, $r$ = { $r }
streams-worst-bits = strumienie { $first } i { $second }: { $percent }%
streams-worst-seed = bit { $bit } zmienia { $percent }% { $count ->
        [one] pierwszej wartości
       *[other] pierwszych { $count } wartości
    }

streams-caption-varied = { $name }: { $count } { $count ->
        [one] strumień
        [few] strumienie
       *[many] strumieni
    } po { $n } wartości, z parametrem { $key } od { $first } do { $last }.
streams-caption-data = { $name }: { $count } { $count ->
        [one] strumień
        [few] strumienie
       *[many] strumieni
    } po { $n } wartości.
streams-caption-reading = Strumienie numeruje się od 0. Każda $p$-wartość uwzględnia wszystkie testy, pary lub bity danego
    sprawdzenia; poniżej { $level } wynik jest negatywny.
streams-caption-pairs = Wszystkie pary strumieni: nad przekątną korelacja, pod nią równe bity. Im ciemniejsze pole, tym dalej parze do
    niezależności; najciemniejsze oznaczają wynik negatywny.
