### Ostatni rozdział: jak odtworzyć sprawozdanie i gdzie jest jego kod.

code-map-heading = Odtworzenie wyników
code-map-table = W { $table } każdemu rozdziałowi przypisano kod, który wykonuje jego obliczenia.
code-map-table-linked = W { $table } każdemu rozdziałowi przypisano kod, który wykonuje jego obliczenia; jej pozycje są odnośnikami do
    repozytorium { $repository } w rewizji { $commit }.
code-map-listing = { $listing } zawiera kod ({ $owner }).
code-map-commands = Polecenie { $build } tworzy to sprawozdanie ponownie, a { $run } powtarza eksperyment z jednej pozycji
    specyfikacji. W sklonowanym repozytorium `rnglab` zastępuje się przez `cargo run --`.
code-map-command = Sprawozdanie utworzono poleceniem { $command }.
code-map-repeatable = Żadne ziarno nie pochodzi z zegara i żaden wynik nie zależy od liczby wątków.
code-map-program = Wartościami programu jest to, co wypisał on w tym przebiegu. Żaden wynik nie zależy od liczby wątków.

code-map-runtime = Zużyty czas procesora to { $total }, w tym { $times }; obliczenia prowadzono w { $threads } { $threads ->
        [one] wątku
       *[other] wątkach
    } (procesor { $processor }, { $system }).
code-map-spent-generating = { $time } na generowanie
code-map-spent-testing = { $time } na testy
code-map-spent-studies = { $time } na analizy
code-map-spent-diagnosis = { $time } na poszukiwanie przyczyn
code-map-no-ranking = Czasy te nie szeregują generatorów według szybkości: testy mogą odczytywać z każdego inną ilość danych, a niektóre
    generatory oblicza się na skróty, na przykład przeskakując naprzód lub kopiując krótki cykl.

code-map-version = Wersja: rnglab { $version }, odcisk kodu { $fingerprint }
code-map-spec-hash = SHA-256 specyfikacji: { $hash }
code-map-file-hash = SHA-256 pliku { $path }: { $hash }
code-map-no-hash = Pliku { $path } nie odczytano do końca, więc nie ma on skrótu.

code-map-caption = Rozdziały i odpowiadający im kod. Każda pozycja z katalogu `src` wskazuje pierwszy wiersz funkcji obliczającej
    wartości generatora lub statystykę testu.
code-map-caption-method = W wierszu metodyki podano kod wspólny dla testów.
code-map-caption-causes = W wierszu wyników podano kod poszukiwania przyczyn.
code-map-listing-caption = { $place }.
