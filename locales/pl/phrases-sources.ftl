### Opis źródła: definicja, okres i sposób odczytu pliku.

phrase-seed = ziarno { $what }
phrase-seed-in-each-place = ziarno 1 na każdej pozycji
phrase-long-list = ({ $first }, { $second }, { $third }, { $fourth }, … łącznie { $count } wartości)
phrase-given-out-first = zwracane jako pierwsze
phrase-stream = strumień { $stream }
phrase-key = klucz { $what }
phrase-key-from-seed = klucz z ziarna { $seed }
phrase-counted-keys = klucze { $count }-cyfrowe 0, 1, 2, …
phrase-values-each = po { $count } wartości
phrase-digits = { $count } { $count ->
        [one] cyfra
        [few] cyfry
       *[many] cyfr
    }
phrase-prime-of-bits = { $count }-bitowa liczba pierwsza
phrase-bits-a-step = { $count } { $count ->
        [one] bit
        [few] bity
       *[many] bitów
    } na krok
phrase-taps = odczepy { $what }
phrase-bits-every = { $count } { $count ->
        [one] bit
        [few] bity
       *[many] bitów
    } co { $step }
phrase-then = następnie { $formula }
phrase-with-output = z wyjściem { $formula }
phrase-binary-digits-of = cyfry dwójkowe liczby { $constant }
phrase-decimal-digits-of = cyfry dziesiętne liczby { $constant }
phrase-uniform-from-bits = U(52) z bitów generatora { $what }
phrase-blocks-from-generator = Bloki po { $count } z generatora { $what }
phrase-and-next-seeds = { $what } i kolejne ziarna
phrase-calling-programs-own = własne źródło programu wywołującego, o { $count } wartościach

phrase-parameter-reduced = po redukcji { $parameter } modulo $m$
phrase-parameters-reduced = po redukcji $a$ i $c$ modulo $m$
phrase-seed-reduced = po redukcji ziarna modulo $m$
phrase-parameter-and-seed-reduced = po redukcji { $parameter } i ziarna modulo $m$
phrase-parameters-and-seed-reduced = po redukcji $a$, $c$ i ziarna modulo $m$

phrase-period-with-tail = { $period } (przedokres { $tail })
phrase-more-than = ponad { $limit }
phrase-none = brak
phrase-not-computed = nie obliczono
phrase-not-applicable = nie dotyczy
phrase-out-of-reach = poza zasięgiem
phrase-unknown = nieznany

phrase-period-of-counter = 64-bitowy licznik numeruje bloki po 16 słów
phrase-period-of-odd-increment = przyrost licznika jest nieparzysty
phrase-period-of-states-2-mod-4 = każdy stan równy 2 mod 4 występuje raz
phrase-period-of-nonzero-states = każdy stan oprócz zera występuje raz
phrase-period-of-explicit-inversive = okres wyrażenia a(n + ziarno) + b modulo liczba pierwsza m
phrase-period-of-primitive-factor = wielomian charakterystyczny ma czynnik pierwotny stopnia 19937
phrase-period-of-both-recurrences = obie rekurencje mają pełny okres
phrase-period-of-underlying-lcg = bazowy generator LCG ma pełny okres
phrase-period-of-keys = klucze zaczynają się powtarzać
phrase-period-of-common-multiple = najmniejsza wspólna wielokrotność liczb 30268, 30306 i 30322

phrase-read-as = odczytano jako { $what }
phrase-files-of = { $count } { $count ->
        [one] plik
        [few] pliki
       *[many] plików
    }: { $what }
phrase-one-sequence-each = każdy jako jeden ciąg
phrase-cut-to-shortest = każdy obcięty do długości najkrótszego ({ $count } wartości)
phrase-lines-as-sequences = każdy z { $count } wierszy jako jeden ciąg

phrase-raw-bytes = surowe bajty
phrase-little-endian-words = { $bits }-bitowe słowa little-endian
phrase-big-endian-words = { $bits }-bitowe słowa big-endian
phrase-numpy-array = liczby { $bits }-bitowe w tablicy NumPy
phrase-least-significant-first = od najmłodszego bitu
phrase-most-significant-first = od najstarszego bitu
phrase-without-part-of-word = bez niepełnego słowa na końcu ({ $count } { $count ->
        [one] bajt
        [few] bajty
       *[many] bajtów
    })

phrase-integers-between = liczby całkowite od { $least } do { $most }
phrase-integers-below = liczby całkowite mniejsze niż { $limit }
phrase-floats = liczby zmiennoprzecinkowe
phrase-floats-with-decimals = liczby zmiennoprzecinkowe o { $count } { $count ->
        [one] miejscu
       *[other] miejscach
    } po przecinku
phrase-floats-in-single-precision = liczby zmiennoprzecinkowe pojedynczej precyzji
phrase-floats-that-are-multiples = liczby zmiennoprzecinkowe będące wielokrotnościami 1/{ $divisor }
phrase-tested-to-bits = testowane z dokładnością do { $count } { $count ->
        [one] bitu
       *[other] bitów
    }
phrase-numbers = liczby

phrase-text-of = tekst zawierający { $what }
phrase-encoded-text-of = tekst { $encoding } zawierający { $what }
phrase-in-base = { $what } w systemie o podstawie { $base }
phrase-in-dieharder-format = { $what } w formacie programu dieharder
phrase-zeros-and-ones = zera i jedynki
phrase-decimal-digits = cyfry dziesiętne
phrase-hexadecimal = cyfry szesnastkowe
phrase-digits-to-a-value = { $count } { $count ->
        [one] cyfra
        [few] cyfry
       *[many] cyfr
    } na wartość
phrase-text-bytes = bajty
phrase-bytes-in-base64 = bajty w kodowaniu base64
phrase-two-symbols = symbole { $own_zero } (0) i { $own_one } (1)
phrase-symbols = symbole { $own }
phrase-many-symbols = { $count } { $count ->
        [one] symbol
        [few] symbole
       *[many] symboli
    }: { $own }
phrase-tally = zestawienie liczebności { $count } { $count ->
        [one] wyniku
       *[other] wyników
    }
phrase-without-part-of-value = bez niepełnej wartości na końcu ({ $count } { $count ->
        [one] cyfra
        [few] cyfry
       *[many] cyfr
    })

phrase-after-header = po { $count } { $count ->
        [one] wierszu
       *[other] wierszach
    } nagłówka
phrase-without-row-numbers = bez numerów wierszy
phrase-from-column = z kolumny { $column } spośród { $width }
phrase-from-named-column = z kolumny { $column } ({ $own }) spośród { $width }
phrase-from-column-on = począwszy od kolumny { $column }
phrase-from-named-column-on = począwszy od kolumny { $column } ({ $own })
phrase-from-columns = z kolumn od { $first } do { $last } spośród { $width }
phrase-in-array = w tablicy
phrase-in-json-list = na liście JSON
phrase-under-json-key = pod kluczem JSON { $own }
phrase-in-listing = w zrzucie z adresami
phrase-in-little-endian-listing = w zrzucie z adresami i { $count }-bajtowymi grupami little-endian

phrase-gzip = z kompresją gzip
phrase-zlib = z kompresją zlib
phrase-xz = z kompresją xz
phrase-bzip2 = z kompresją bzip2
phrase-zstd = z kompresją zstd
phrase-as-stored = w postaci zapisanej: bez opcji --format bytes odczytywana jest zawartość pliku { $own }
phrase-from-zip = z pliku { $own } w archiwum zip
phrase-from-tar = z pliku { $own } w archiwum tar
phrase-from-sheet = z arkusza { $own } skoroszytu
phrase-from-pixels = z pikseli obrazu { $own }
phrase-without-alpha = bez stałego kanału alfa
phrase-all-grey = wyłącznie szarych
phrase-all-black-or-white = wyłącznie czarnych lub białych
phrase-value-for-each-colour = po jednej wartości na każdy z { $count } kolorów

phrase-under-law = przy rozkładzie { $own }
phrase-of-items = z elementów od { $first } do { $last }
phrase-sorted = posortowane
phrase-in-order-drawn = w kolejności losowania
phrase-in-bfloat16 = w formacie bfloat16
phrase-in-half-precision = w połowicznej precyzji
phrase-in-single-precision = w pojedynczej precyzji
phrase-in-full-precision = w pełnej precyzji
phrase-rounded-to-whole = zaokrąglone do liczb całkowitych
phrase-floored-to-whole = zaokrąglone w dół do liczb całkowitych
phrase-rounded-to-multiples = zaokrąglone do wielokrotności { $step }
phrase-floored-to-multiples = zaokrąglone w dół do wielokrotności { $step }
phrase-rounded-to-decimals = zaokrąglone do { $count } { $count ->
        [one] miejsca
       *[other] miejsc
    } po przecinku
phrase-floored-to-decimals = zaokrąglone w dół do { $count } { $count ->
        [one] miejsca
       *[other] miejsc
    } po przecinku
phrase-rounded-to-digits = zaokrąglone do { $count } { $count ->
        [one] cyfry znaczącej
       *[other] cyfr znaczących
    }
phrase-floored-to-digits = zaokrąglone w dół do { $count } { $count ->
        [one] cyfry znaczącej
       *[other] cyfr znaczących
    }
phrase-last-place-shows = której ostatnie miejsce ma znaczenie
phrase-pooled-at-both-ends = z klasami zbiorczymi na obu końcach
phrase-pooled-at-lower-end = z klasą zbiorczą na dolnym końcu
phrase-pooled-at-upper-end = z klasą zbiorczą na górnym końcu

phrase-advice-floats = Pierwsze bajty wyglądają na liczby zmiennoprzecinkowe między 0 a 1; jeśli nimi są, należy podać --format { $format }.
phrase-advice-narrow = Pierwsze wartości, odczytane jako { $format }, sięgają tylko od { $low } do { $high }; jeśli źródło ma tak
    wąski zakres, należy podać --format { $format } --range { $range }.
phrase-advice-small-bytes = Żaden z pierwszych bajtów nie przekracza { $high }; jeśli każdy jest próbką o wąskim zakresie, należy
    podać jej możliwe wartości opcją --range MIN..MAX.
phrase-advice-tally = Jeśli wiersze zawierają wyniki i ich liczebności, należy podać --format tally.
phrase-advice-shuffles = Każda grupa { $count } wartości jest uporządkowaniem tych samych elementów; jeśli są to tasowania, należy
    podać --law shuffle:size={ $count }.
phrase-advice-draws = W żadnej grupie { $count } liczb żadna się nie powtarza; jeśli są to losowania, należy podać --law
    draw:count={ $count },from={ $low },to={ $high }, z rzeczywistymi końcami ich zakresu.
phrase-advice-law = Pierwsze wartości mają średnią { $mean } i odchylenie { $deviation } oraz pasują do rozkładu postaci { $own };
    jeśli o taki chodzi, należy podać go opcją --law.

phrase-law-exponential = rozkład wykładniczy
phrase-law-weibull = rozkład Weibulla
phrase-law-pareto = rozkład Pareto
phrase-law-logistic = rozkład logistyczny
phrase-law-cauchy = rozkład Cauchy’ego
phrase-scale = skala { $scale }
phrase-shape = kształt { $shape }
phrase-two-normals = dwie standardowe zmienne normalne
phrase-dimensions = { $count } { $count ->
        [one] wymiar
        [few] wymiary
       *[many] wymiarów
    }
phrase-values = { $count } { $count ->
        [one] wartość
       *[other] wartości
    }
phrase-largest-first = od największego prawdopodobieństwa
phrase-in-given-order = w podanej kolejności
