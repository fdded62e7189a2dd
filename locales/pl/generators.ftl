### Rozdział definiujący źródła.

generators-heading = Generatory
generators-heading-data = Dane
generators-table = W { $table } zestawiono źródła wraz z ich parametrami i ziarnami.
generators-table-data = W { $table } zestawiono źródła.
generators-values = Każde z nich daje liczby całkowite $y$ mniejsze od swojego zakresu $M$, którym odpowiadają liczby $u = y/M$
    o rozkładzie jednostajnym, albo bezpośrednio liczby zmiennoprzecinkowe $u$ z przedziału [0, 1).
generators-period = Okres źródła to liczba wartości, po której zaczyna się ono powtarzać.

generators-caption = Źródła.
generators-tail = Przedokres to liczba kroków od ziarna do początku cyklu.
generators-views = Dla { $count ->
        [one] generatora
       *[other] generatorów
    } { $names } podano okres stanu; wartości mogą powtarzać się wcześniej.

generators-known = *{ $count ->
        [one] Znana wada
       *[other] Znane wady
    }:* { $faults }.
generators-used = Użyto { $read } wartości.
generators-used-of = Użyto { $read } spośród { $all } wartości.
