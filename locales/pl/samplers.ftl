### Algorytmy losowania, które z wartości jednostajnych tworzą wartości o zadanym rozkładzie.

samplers-defined = Algorytm *{ $name }* ma następujące ustawienia: { $description }.
samplers-defined-briefly = *{ $name }* ({ $description }).
samplers-joined = Każda liczba o rozkładzie jednostajnym powstaje z { $count } wartości generatora { $name }.

samplers-miss = Przy liczbach jednostajnych z { $source_count ->
        [one] generatora
       *[other] generatorów
    } { $sources } od rozkładu docelowego { $count ->
        [one] odbiega
        [few] odbiegają
       *[many] odbiega
    } { $count } z { $total } { $total ->
        [one] próby
       *[other] prób
    }: { $names }.
samplers-none-rejected = Przy liczbach jednostajnych z { $source_count ->
        [one] generatora
       *[other] generatorów
    } { $sources } żaden test nie odrzuca { $count ->
        [one] algorytmu
       *[other] żadnego z algorytmów:
    } { $names }.
samplers-none-of-many-rejected = Przy liczbach jednostajnych z { $source_count ->
        [one] generatora
       *[other] generatorów
    } { $sources } żaden test nie odrzuca żadnego z { $count } algorytmów losowania.

samplers-cite-fits = { $exhibit } zawiera $p$-wartości.
samplers-cite-costs = { $exhibit } zestawia koszt losowania z teorią.
samplers-cite-covariances = { $exhibit } służy sprawdzeniu kowariancji.
samplers-cite-histogram = { $exhibit } przedstawia wylosowane wartości na tle rozkładów docelowych.
samplers-cite-qq = { $exhibit } przedstawia porównanie kwantyli.
samplers-cite-scatter = { $exhibit } pokazuje wylosowane punkty na płaszczyźnie.
samplers-cite-timings = { $exhibit } podaje czas jednego losowania, mierzony jednakowo dla wszystkich algorytmów.

samplers-caption-fits = Zgodność z rozkładem dla $R$ = { $replicates } { $replicates ->
        [one] ciągu
       *[other] ciągów
    } po $n$ = { $n } { $n ->
        [one] losowaniu
        [few] losowania
       *[many] losowań
    }: $p$-wartość pierwszego ciągu oraz podręcznikowy i skalibrowany test drugiego rzędu. ✓ nie odrzucono, ? wynik
    podejrzany, ✗ wynik negatywny.
samplers-caption-costs = Koszt losowania obok przewidywań teorii, wyrażony liczbą porównań lub udziałem wśród wszystkich propozycji.
samplers-caption-covariances = Kowariancja z próby, uśredniona po ciągach, obok zadanej; dolny trójkąt macierzy, wiersz po wierszu.
samplers-caption-histogram = Pierwszy ciąg (słupki) na tle gęstości lub prawdopodobieństw rozkładu docelowego; dla wektora – pierwsza
    współrzędna.
samplers-caption-qq = Wykresy kwantyl–kwantyl pierwszego ciągu: dobra próba układa się wzdłuż przekątnej i odbiega od niej tylko
    w dalekich ogonach.
samplers-caption-scatter = Dwie pierwsze współrzędne pierwszych wylosowanych punktów. Ewentualne linie lub spirale pochodzą od
    generatora, a nie od metody.
samplers-caption-timings = Czas procesora na jedno losowanie, łącznie z czasem generatora.
