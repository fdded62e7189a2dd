### Początek wyników: tabela wszystkich werdyktów.

results-heading = Wyniki
results-matrix = W { $table } zebrano wszystkie werdykty; źródła uporządkowano według udziału testów o wyniku negatywnym.
results-tally = { $sources ->
        [one] Źródło bez wyników negatywnych ma
       *[other] Źródła bez wyników negatywnych mają
    } { $results } { $count ->
        [one] wynik
        [few] wyniki
       *[many] wyników
    }, z których { $suspects ->
        [0] żaden nie jest podejrzany
        [one] { $suspects } jest podejrzany
        [few] { $suspects } są podejrzane
       *[many] { $suspects } jest podejrzanych
    }; oczekiwana liczba wyników podejrzanych z samego przypadku wynosi { $expected }.
results-causes = Przyczyny każdego wyniku negatywnego szukano wyłącznie w samych wartościach, bez korzystania ze wzoru generatora.
    Rekurencję uznaje się za potwierdzoną, jeśli przewiduje wartości, które nie posłużyły do jej znalezienia, a obciążenie – jeśli
    jego $p$-wartość, po poprawce na całe poszukiwanie, jest mniejsza niż { $level }.

results-caption = Wszystkie werdykty: ✓ nie odrzucono, ? wynik podejrzany, ✗ wynik negatywny, – nie dotyczy.
results-blanks = Puste pole oznacza, że testu nie wykonano, a nie że źródło go przeszło.
results-failed = W rubryce „Negatywne” każdy test liczy się raz, bez względu na to, dla jakich ilości danych go wykonano.
