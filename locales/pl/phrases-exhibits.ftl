### Słowa w tabelach i na rysunkach, jednostki oraz tytuły i nazwy nadawane przez rnglab.

phrase-usual-title = Testy generatorów liczb losowych
phrase-tests-of = Testy źródła { $what }
phrase-entropy-of = Entropia źródła { $what }
phrase-tests-of-standard-input = Testy danych ze standardowego wejścia
phrase-entropy-of-standard-input = Entropia danych ze standardowego wejścia

phrase-the-tests = Testy
phrase-chosen-battery = { $own ->
        [nist] Zestaw testów NIST
       *[other] Zestaw testów „{ $own }”
    }
phrase-added-battery = Zestaw testów { $own }
phrase-whole-file = Plik jako całość
phrase-end-of-file = Koniec pliku
phrase-sequences-against-each-other = Porównanie ciągów między sobą
phrase-further-tests = Dalsze testy
phrase-as-little-endian-words = Jako { $bits }-bitowe słowa little-endian
phrase-as-big-endian-words = Jako { $bits }-bitowe słowa big-endian
phrase-search-for-causes = Poszukiwanie przyczyn
phrase-portrait = Portret źródła

phrase-standard-input = standardowe wejście
phrase-name-with-seed = { $what } (ziarno = { $seed })
phrase-name-with-key = { $what } ({ $own_key } = { $own_value })

phrase-unnamed-processor = o nieznanej nazwie
phrase-milliseconds = { $number } ms
phrase-seconds = { $number } s
phrase-minutes = { $number } min
phrase-hours = { $number } h
phrase-bytes = { $count } { $count ->
        [one] bajt
        [few] bajty
       *[many] bajtów
    }
phrase-kilobytes = { $number } kB
phrase-megabytes = { $number } MB
phrase-gigabytes = { $number } GB
phrase-terabytes = { $number } TB
phrase-bits = { $count } { $count ->
        [one] bit
        [few] bity
       *[many] bitów
    }

phrase-head-test = Test
phrase-head-source = Źródło
phrase-head-generator = Generator
phrase-head-statistic = Statystyka
phrase-head-values = Wartości
phrase-head-time = Czas
phrase-head-period = Okres
phrase-head-expected = Oczekiwane
phrase-head-sample = Próba

phrase-head-name = Nazwa
phrase-head-parameters = Parametry i ziarno
phrase-head-reading = Sposób odczytu
phrase-head-range = Zakres
phrase-head-why = Powód wyboru i znane wady

phrase-head-experiment-or-test = Eksperyment lub test
phrase-head-settings = Ustawienia
phrase-head-looks-for = Szukana wada i uzasadnienie

phrase-head-failed = Negatywne
phrase-head-first = pierwszy
phrase-head-textbook = podręcz.
phrase-head-calibrated = skalibr.
phrase-head-small-statistic = statystyka
phrase-head-small-time = czas
phrase-head-here = tutaj
phrase-head-quoted = cytowana

phrase-axis-observed-over-expected = obserwowane / oczekiwane
phrase-axis-first-level-p = $p$ pierwszego rzędu
phrase-axis-sequences = ciągi
phrase-legend-textbook-expectation = oczekiwane wg podręcznika
phrase-legend-exact-expectation = oczekiwane dokładnie
phrase-axis-test-and-variant = test i wariant, w kolejności z tabeli
phrase-axis-share-passed = udział pozytywnych
phrase-axis-position-in-block = pozycja w bloku
phrase-axis-seed = ziarno

phrase-head-class = Klasa
phrase-expected-for = Oczekiwane: { $own }
phrase-head-df = df
phrase-head-critical = Wart. kryt.
phrase-head-decision = Decyzja
phrase-head-calibrated-p = Skalibr. $p$
phrase-axis-density = gęstość

phrase-hand-all-different = wszystkie różne
phrase-hand-one-pair = para
phrase-hand-two-pairs = dwie pary
phrase-hand-three = trójka
phrase-hand-full-house = full
phrase-hand-four = czwórka
phrase-hand-five = piątka

phrase-class-up-to = do { $last }
phrase-class-from = od { $first }
phrase-class-between = od { $first } do { $last }

phrase-head-section = Rozdział
phrase-head-spec-entry = Pozycja specyfikacji
phrase-head-code = Kod
phrase-head-command = Polecenie
phrase-line = wiersz { $line }
phrase-as-for = jak dla { $section }
phrase-head-work = Publikacja

phrase-axis-value = wartość
phrase-axis-values = liczba wartości
phrase-axis-count = liczebność
phrase-axis-lag = opóźnienie
phrase-axis-correlation = korelacja
phrase-axis-next-value = następna wartość
phrase-axis-values-later = { $count } { $count ->
        [one] wartość
       *[other] wartości
    } dalej
phrase-axis-value-after = wartość po { $value }
phrase-axis-share-up-to = udział wartości do $u$
phrase-axis-uniform-quantile = kwantyl jednostajny
phrase-axis-sample-quantile = kwantyl z próby
phrase-axis-bit-in-row = bit w wierszu
phrase-axis-seen-over-expected = obserw. / oczek.
phrase-axis-bit = bit
phrase-axis-bits = bity
phrase-axis-share = udział
phrase-axis-share-of-ones = udział jedynek
phrase-axis-share-equal = udział równych
phrase-axis-value-number = numer wartości
phrase-axis-complexity = złożoność
phrase-axis-output-of-block = wyjście { $position } w bloku
phrase-axis-across-planes = położenie w poprzek płaszczyzn
phrase-axis-first-value = pierwsza wartość $u$

phrase-head-value = Wartość
phrase-head-observed = Obserwowane
phrase-head-ratio = Stosunek
phrase-axis-theoretical-quantile = kwantyl teoretyczny
phrase-axis-data-quantile = kwantyl danych
phrase-axis-place-in-row = miejsce w wierszu
phrase-axis-item = element
phrase-axis-number = liczba

phrase-head-mean = średnia
phrase-head-variance = wariancja
phrase-head-deviation = odch. std.
phrase-head-least = min.
phrase-head-median = mediana
phrase-head-most = maks.

phrase-head-basis = Podstawa
phrase-head-facts = Fakty

phrase-head-nanoseconds = ns
phrase-head-nanoseconds-a-value = ns na wartość
phrase-axis-milliseconds = milisekundy

phrase-head-estimate = oszacowanie
phrase-head-standard-error = błąd std.
phrase-head-relative-error = błąd wzgl.
phrase-axis-points = liczba punktów $N$

phrase-head-sampler = Algorytm
phrase-head-accepted = przyjęte
phrase-head-evaluations-saved = pominięte obliczenia
phrase-head-comparisons = porównania
phrase-head-small-expected = oczekiwane
phrase-head-given = Zadana
phrase-axis-target = rozkład docelowy
phrase-axis-sample = próba

phrase-model-grid = siatka { $bits }-bitowa
phrase-model-division = dzielenie { $bits }-bitowe
phrase-last-two = { $what } i { $what_last }
phrase-head-fits = Pasuje
phrase-head-digit = Cyfra
phrase-axis-binary-digit = cyfra dwójkowa
phrase-axis-frequency = częstość
phrase-axis-exponent = wykładnik $j$

phrase-continuous = rozkład ciągły
phrase-quotient = iloraz { $bits }-bitowy
phrase-rounding-exact = dokładnie
phrase-rounding-down = w dół
phrase-rounding-up = w górę
phrase-rounding-ties-to-even = połówki do parzystej
phrase-rounding-ties-away = połówki od zera
phrase-head-mantissa = mantysa
phrase-head-independent = niezależne
phrase-yes = tak
phrase-no = nie
phrase-head-fair-digits = cyfry symetr.
phrase-head-distance = odległość
phrase-axis-mass = masa
phrase-axis-digit = cyfra
phrase-axis-digit-named = cyfra { $index }
phrase-axis-chance-of-one = P(jedynka)
phrase-head-from-uniform = od U($S$)
phrase-head-from-complement = od $1 - ξ$ zaokr. w górę
phrase-panel-from-uniform = od U(S)
phrase-panel-from-complement = od 1 − ξ zaokr. w górę

phrase-head-numbering = Nr
phrase-head-estimator = Estymator
phrase-head-on-samples = Dla próbek
phrase-head-on-bits = Dla ich bitów, × { $bits }
phrase-legend-perfect-source = źródło doskonałe
phrase-legend-assessed = wartość przyjęta
phrase-axis-estimator = estymator (numer z tabeli)
phrase-axis-bits-for-sample = bity na próbkę

phrase-head-shuffles = Tasowania: powyżej, równe, poniżej
phrase-head-result = Wynik
phrase-check-independence = niezależność
phrase-check-goodness-of-fit = zgodność rozkładu
phrase-check-longest-repeat = najdłuższy powtórzony podciąg
phrase-check-excursion = wychylenie
phrase-check-directional-runs = serie monotoniczne
phrase-check-longest-directional-run = najdłuższa seria monotoniczna
phrase-check-increases-or-decreases = wzrosty lub spadki
phrase-check-median-runs = serie względem mediany
phrase-check-longest-median-run = najdłuższa seria względem mediany
phrase-check-average-collision = średni czas do kolizji
phrase-check-maximum-collision = maksymalny czas do kolizji
phrase-check-periodicity = okresowość { $lag }
phrase-check-covariance = kowariancja { $lag }
phrase-check-compression = kompresja
