### Opis testu: ustawienia, odczytywana część wartości, uwagi i warianty.

phrase-steps = { $count } { $count ->
        [one] krok
        [few] kroki
       *[many] kroków
    }
phrase-blocks-of = bloki po { $size }
phrase-blocks-from = bloki od { $size }
phrase-exact-variance = dokładna wariancja
phrase-exact-constants = dokładne stałe
phrase-asymptotic = rozkład graniczny
phrase-wrapping-round = cyklicznie
phrase-lag = opóźnienie { $lag }
phrase-lags-to = opóźnienia do { $lag }
phrase-classes = { $count } { $count ->
        [one] klasa
        [few] klasy
       *[many] klas
    }
phrase-gaps = { $count } { $count ->
        [one] odstęp
        [few] odstępy
       *[many] odstępów
    }
phrase-collections = { $count } { $count ->
        [one] kolekcja
        [few] kolekcje
       *[many] kolekcji
    }
phrase-games = { $count } { $count ->
        [one] partia
        [few] partie
       *[many] partii
    }
phrase-descents = { $count } { $count ->
        [one] zejście
        [few] zejścia
       *[many] zejść
    }
phrase-distinct-in-hands = różne wartości w układach po { $count }
phrase-values-of-blocks = { $count } { $count ->
        [one] wartość
       *[other] wartości
    } z każdego z { $blocks } bloków
phrase-first-positions = { $count } { $count ->
        [one] pierwsza pozycja
        [few] pierwsze pozycje
       *[many] pierwszych pozycji
    } z { $blocks } bloków po { $size }
phrase-items = { $count } { $count ->
        [one] element
        [few] elementy
       *[many] elementów
    }
phrase-drawn-of = { $count } z { $size }

phrase-skipped = pominięto { $count }
phrase-one-value-in = jedna wartość na { $count }
phrase-lowest-bit = najmłodszy bit
phrase-highest-bit = najstarszy bit
phrase-low-bits = { $count } { $count ->
        [one] najmłodszy bit
        [few] najmłodsze bity
       *[many] najmłodszych bitów
    }
phrase-high-bits = { $count } { $count ->
        [one] najstarszy bit
        [few] najstarsze bity
       *[many] najstarszych bitów
    }
phrase-bit-range = bity { $low }–{ $high }
phrase-bits-reversed = odwrócona kolejność bitów

phrase-values-joined = połączono po { $count } wartości w jedną
phrase-only-cells = tylko { $count } { $count ->
        [one] komórka
        [few] komórki
       *[many] komórek
    }
phrase-cells-for-faces = { $count } { $count ->
        [one] komórka
        [few] komórki
       *[many] komórek
    } na możliwe wartości
phrase-discrete-form = postać dyskretna
phrase-ties-broken = remisy rozstrzygano losowo

phrase-pre-test-fired = zadziałał test wstępny
phrase-too-few-observations = w n zmieściło się o wiele za mało obserwacji
phrase-too-many-ties = remisów jest o wiele za dużo
phrase-long-stretches-recur = długie odcinki się powtarzają
phrase-all-values-equal = wszystkie wartości są równe
phrase-nearly-all-words-zero = prawie wszystkie słowa są równe 0
phrase-same-statistic = wszystkie ciągi dają tę samą wartość statystyki
phrase-sequences-agree = ciągi { $first } i { $second } (licząc od 0) są zgodne na { $equal } spośród { $count } pozycji, podczas gdy
    dla danych losowych oczekuje się { $expected }

phrase-needs-values = wymaga { $count } wartości w ciągu, a ma { $available }
phrase-needs-bits = wymaga { $count } bitów w ciągu, a ma { $available }
phrase-needs-bits-of-file = wymaga { $count } bitów ({ $what }) w ciągu, a ma { $available }
phrase-values-ended = wymaga { $count } wartości, a dane skończyły się po { $available }
phrase-bits-ended = wymaga { $count } bitów, a dane skończyły się po { $available }
phrase-range-needs = przy tym zakresie wymaga n ≥ { $least }
phrase-statistic-undefined = statystyka nie jest określona dla tego ciągu
phrase-sequence-ended = ciąg skończył się przed zebraniem `count` obserwacji
phrase-too-few-cycles = błądzenie ma mniej niż { $count } { $count ->
        [one] cykl
        [few] cykle
       *[many] cykli
    }
phrase-constant-spread = przy dwóch wartościach rozrzut jest stały
phrase-too-coarse = źródło nie ma wartości wewnątrz przedziału albo poza nim
phrase-one-likely-class = tylko jedna klasa jest prawdopodobna
phrase-program-failed = program zakończył się błędem
phrase-too-many-items = elementów jest zbyt wiele, by to zliczyć
phrase-too-few-items = przy tak niewielu elementach pary nie mówią więcej niż pojedyncze elementy
phrase-each-item-once = w tasowaniu każdy element występuje raz
phrase-no-order = z losowań nie wynika, w jakiej kolejności wypadały liczby
phrase-test-of-shuffles = jest to test tasowań

phrase-variant-forward = w przód
phrase-variant-reverse = wstecz
phrase-variant-ones = jedynki
phrase-variant-maximum = maksimum
phrase-variant-time-above = czas nad zerem
phrase-variant-returns = powroty
phrase-variant-sign-changes = zmiany znaku
phrase-variant-wins = wygrane
phrase-variant-throws = rzuty
phrase-variant-lowest = najmniejsza
phrase-variant-next-lowest = druga najmniejsza
phrase-variant-highest = największa
phrase-variant-next-highest = druga największa
phrase-variant-chi-square = chi-kwadrat
phrase-variant-anderson-darling = Anderson–Darling
phrase-variant-square = kwadrat
phrase-variant-single = pojedynczo
phrase-variant-all = łącznie
phrase-variant-worst = najgorszy
phrase-variant-cell = komórka { $number }
phrase-variant-places = miejsca
phrase-variant-neighbours = sąsiedzi
phrase-variant-parity = parzystość
phrase-variant-runs = serie
phrase-variant-rising = rosnące
phrase-variant-shared = wspólne

phrase-program-detects = to, do czego wykrywania stworzył go autor
phrase-own-test-detects = odstępstwo od niezależności i jednostajności wartości

phrase-own-function = Statystykę i jej $p$-wartość oblicza funkcja napisana przez autora.
