### Podwajanie ilości danych aż do wyniku negatywnego.

until-fail-summary = Liczba wartości potrzebna do tego, by któryś test dał wynik negatywny, wynosi { $sizes }.
until-fail-size = { $size } dla { $count ->
        [one] generatora
       *[other] generatorów
    } { $names }
until-fail-size-beyond = ponad { $size } dla { $count ->
        [one] generatora
       *[other] generatorów
    } { $names }
until-fail-guide = W { $table } wskazano test, który pierwszy daje wynik negatywny, a na { $figure } porównano ilości danych.
until-fail-table-caption = Liczba wartości, przy której któryś test po raz pierwszy daje wynik negatywny.
until-fail-figure-caption = Liczba wartości do pierwszego wyniku negatywnego. Jasny słupek oznacza generator nieodrzucony przy żadnej
    ilości danych.

until-fail-cell-none = żaden do tej ilości danych
until-fail-cell-too-little = za mało danych na jakikolwiek test
