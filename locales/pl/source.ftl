### Początek sprawozdania o jednym źródle.

source-heading = Ustalenia

source-fails-uniform = *Źródło { $name } nie przechodzi testów.* Hipoteza, że jego wartości są niezależne i mają rozkład jednostajny,
    jest odrzucana przez { $count } z { $applied } { $applied ->
        [one] testu
       *[other] testów
    }: { $tests }.
source-fails-law = *Źródło { $name } nie przechodzi testów.* Hipoteza, że jego wartości są niezależne i mają rozkład { $law }, jest
    odrzucana przez { $count } z { $applied } { $applied ->
        [one] testu
       *[other] testów
    }: { $tests }.
source-fails-rows = *Źródło { $name } nie przechodzi testów.* Hipoteza, że jego wiersze są niezależne i mają rozkład { $law }, jest
    odrzucana przez { $count } z { $applied } { $applied ->
        [one] testu
       *[other] testów
    }: { $tests }.
source-passes-uniform = *Źródła { $name } nie odrzucono* w { $applied } { $applied ->
        [one] teście
       *[other] testach
    } hipotezy, że jego wartości są niezależne i mają rozkład jednostajny.
source-passes-law = *Źródła { $name } nie odrzucono* w { $applied } { $applied ->
        [one] teście
       *[other] testach
    } hipotezy, że jego wartości są niezależne i mają rozkład { $law }.
source-passes-rows = *Źródła { $name } nie odrzucono* w { $applied } { $applied ->
        [one] teście
       *[other] testach
    } hipotezy, że jego wiersze są niezależne i mają rozkład { $law }.
source-no-proof = Nie jest to dowód losowości, a tym bardziej poufności.
source-no-test = Żaden test nie ma zastosowania do źródła { $name }.

source-only-passed = Niczego nie { $count ->
        [one] wykrywa jedynie test „{ $tests }”
       *[other] wykrywają jedynie testy: { $tests }
    }.
source-suspects = { $count ->
        [one] Podejrzany jest wynik testu
       *[other] Podejrzane są wyniki testów
    }: { $tests }. Przypadkowo zdarza się to mniej więcej raz na sto wyników; rozstrzygnęłyby to nowe dane.
source-skipped = { $count ->
        [one] Test „{ $tests }” nie miał zastosowania
       *[other] Nie miały zastosowania testy: { $tests }
    }; powody podano w uwagach pod wynikami.
source-added = Spośród wszystkich testów { $count } dodano do zestawu, ponieważ wystarcza na nie danych.
source-added-words = Spośród wszystkich testów { $count } dodano do zestawu, ponieważ wystarcza na nie danych; niektóre odczytują dane
    jako słowa { $formats }.
source-added-results = Wszystkie ich wyniki znajdują się w pliku `second_level.csv`.
source-added-results-shown = Wszystkie ich wyniki znajdują się w pliku `second_level.csv`; tutaj pokazano grupę z największą liczbą
    wyników negatywnych, o ile takie są.
source-added-search = Jednym z testów jest poszukiwanie przyczyn, które daje wynik negatywny, jeśli którąś potwierdzi.

source-read-as = *Dane* odczytano jako { $readings }.
source-took-from-pipe = Testy pobrały pierwsze { $read } wartości, a reszty potoku nie odczytały.
source-took-part = Testy pobrały { $read } spośród { $length } wartości i nie mówią nic o pozostałych.
source-took-all = Testy pobrały wszystkie wartości ({ $length }).
source-tested = *Przedmiot badania.* { $definition }.
source-range = Zakres: { $range }.
source-range-and-period = Zakres: { $range }; okres: { $period }.
source-took-first = Testy pobrały pierwsze { $read } wartości.
