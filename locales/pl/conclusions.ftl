### Wnioski.

conclusions-heading = Wnioski
conclusions-summary = { $summary } ({ $section }).
conclusions-by-verdict = Dalsze wnioski opierają się nie na decyzjach podjętych na poziomie $α$, lecz na własnym werdykcie tego
    sprawozdania, który wymaga znacznie silniejszych dowodów i za wynik negatywny uznaje także zbyt dobrą zgodność.

conclusions-pass-few = *{ $count ->
        [one] Generator
       *[other] Generatory
    } { $names } { $count ->
        [one] przechodzi
       *[other] przechodzą
    } { $most ->
        [one] jedyny test, któremu
       *[other] każdy z { $tests } testów, którym
    } { $count ->
        [one] go
       *[other] je
    } poddano.*
conclusions-few-tests = Tak mała liczba testów pozwala wykluczyć tylko rażące wady. Zanim będzie można polegać na { $count ->
        [one] tym generatorze
       *[other] którymś z tych generatorów
    }, należy wykonać większy zestaw testów, na przykład ten z polecenia `rnglab test`.
conclusions-choice = *W świetle tych wyników należy wybrać { $count ->
        [one] generator { $names }
       *[other] jeden z generatorów: { $names }
    }.*
conclusions-choice-tests = { $count ->
        [one] Poddano go
       *[other] Każdy z nich poddano
    } { $tests } testom i żaden test nie dał wyniku negatywnego. Były wśród nich testy młodszych bitów oraz każdy test, który odrzuca
    pojedynczy strumień innego generatora, wykonany na co najmniej takiej samej ilości danych.
conclusions-nothing-against = *Nic tu nie przemawia przeciw { $count ->
        [one] generatorowi
       *[other] żadnemu z generatorów:
    } { $names }.*
conclusions-nothing-against-tests = { $count ->
        [one] Poddano go
       *[other] Każdy z nich poddano
    } { $tests } testom, w tym testom młodszych bitów, i żaden test nie dał wyniku negatywnego.
conclusions-no-proof = Przejście testów nie jest dowodem: dotyczy jednego ziarna i ilości danych podanych w { $table }.
conclusions-do-not-use = *Generatora { $name } nie należy używać z tymi parametrami.*
conclusions-no-choice = *Nie można polecić żadnego generatora*, ponieważ każdy nie przechodzi któregoś testu.

conclusions-restarts-fail = Przy uruchamianiu od nowa z kolejnych ziaren { $count ->
        [one] generator
       *[other] generatory
    } { $names } { $count ->
        [one] nie przechodzi
       *[other] nie przechodzą
    } testów, więc nie wolno w ten sposób dobierać ziaren dla przebiegów równoległych.
conclusions-restarts-others-pass = { $count ->
        [one] Generator
       *[other] Generatory
    } { $names } { $count ->
        [one] nie zostaje odrzucony
       *[other] nie zostają odrzucone
    } nawet wtedy.
conclusions-restarts-pass = { $count ->
        [one] Generator
       *[other] Generatory
    } { $names } { $count ->
        [one] nie zostaje odrzucony
       *[other] nie zostają odrzucone
    } także przy uruchamianiu od nowa z kolejnych ziaren.
conclusions-restarts-untried-for = Nie sprawdzano tego dla { $count ->
        [one] generatora
       *[other] żadnego z generatorów:
    } { $names }.
conclusions-restarts-untried = Nie badano wielu krótkich strumieni z bliskich sobie ziaren, jakich używają programy równoległe.

conclusions-fails-later = { $count ->
        [one] Generator
       *[other] Generatory
    } { $names } { $count ->
        [one] nie ma
       *[other] nie mają
    } w porównaniu żadnego wyniku negatywnego, ale { $count ->
        [one] uzyskuje
       *[other] uzyskują
    } go przy podwajaniu ilości danych, gdy liczba wartości osiąga { $values }.
conclusions-sensitive = { $count ->
        [one] Generator
       *[other] Generatory
    } { $names } { $count ->
        [one] nie ma
       *[other] nie mają
    } w porównaniu żadnego wyniku negatywnego, ale { $count ->
        [one] uzyskuje
       *[other] uzyskują
    } go dla niektórych wartości parametru { $key }.
conclusions-fails-nothing = { $count ->
        [one] Generator
       *[other] Generatory
    } { $names } { $count ->
        [one] nie ma wyniku negatywnego w żadnym z testów, którym go poddano
       *[other] nie mają wyniku negatywnego w żadnym z testów, którym je poddano
    }.
conclusions-doubt-theory = To za mało, by { $count ->
        [one] go
       *[other] je
    } polecić, ponieważ z teorii znana jest wada ({ $table }).
conclusions-doubt-sat-out = To za mało, by { $count ->
        [one] go polecić, ponieważ nie poddano go
       *[other] je polecić, ponieważ nie poddano ich
    } { $test_count ->
        [one] testowi „{ $tests }”
       *[other] testom ({ $tests })
    } przy tej ilości danych, przy której odrzucany jest inny generator.
conclusions-doubt-bits = To za mało, by { $count ->
        [one] go polecić, ponieważ żaden test nie badał jego
       *[other] je polecić, ponieważ żaden test nie badał ich
    } bitów.
conclusions-doubt-low-bits = To za mało, by { $count ->
        [one] go polecić, ponieważ żaden test nie badał osobno jego
       *[other] je polecić, ponieważ żaden test nie badał osobno ich
    } młodszych bitów, które w wielu generatorach są najsłabsze.
conclusions-cleared = { $count ->
        [one] Źródło
       *[other] Źródła
    } { $names } { $count ->
        [one] nie jest odrzucane
       *[other] nie są odrzucane
    } przez { $tests ->
        [one] jedyny test, któremu
       *[other] żaden z { $tests } testów, którym
    } { $count ->
        [one] je poddano
       *[other] poddano każde z nich
    }, co nie mówi nic o innych wadach.

conclusions-faults = { $count ->
        [one] Wykryta wada to
       *[other] Wykryte wady:
    } { $faults }.
conclusions-fault-cycle = { $count ->
        [one] krótki cykl
       *[other] krótkie cykle
    } w { $count ->
        [one] źródle
       *[other] źródłach
    } { $names }
conclusions-fault-lattice = krotki leżące na niewielu płaszczyznach w { $count ->
        [one] źródle
       *[other] źródłach
    } { $names }
conclusions-fault-recurrence = rekurencja dająca się odczytać z wartości w { $count ->
        [one] źródle
       *[other] źródłach
    } { $names }
conclusions-fault-periodic-bits = bity układające się w stały wzór w { $count ->
        [one] źródle
       *[other] źródłach
    } { $names }
conclusions-fault-linearity = liniowość bitów w { $count ->
        [one] źródle
       *[other] źródłach
    } { $names }
conclusions-fault-interruption = fragment odbiegający od reszty w { $count ->
        [one] źródle
       *[other] źródłach
    } { $names }
conclusions-fault-bias = obciążenie wartości w { $count ->
        [one] źródle
       *[other] źródłach
    } { $names }
conclusions-fault-biased-start = obciążenie pierwszych wyjść w { $count ->
        [one] źródle
       *[other] źródłach
    } { $names }
conclusions-fault-dependence = zależność wartości w { $count ->
        [one] źródle
       *[other] źródłach
    } { $names }
conclusions-fault-unknown = nieprawidłowość o nieznanej przyczynie w { $count ->
        [one] źródle
       *[other] źródłach
    } { $names }

conclusions-strongest = { $count ->
        [one] Najbardziej przydatny jest test „{ $tests }”, który odrzuca { $most } z { $faulty } poddanych mu wadliwych źródeł.
       *[other] Najbardziej przydatne są testy: { $tests }; każdy z nich odrzuca { $most } z { $faulty } poddanych im wadliwych źródeł.
    }
conclusions-none-enough = Żaden pojedynczy test zatem nie wystarcza.
conclusions-strongest-all = { $count ->
        [one] Najbardziej przydatny jest test „{ $tests }”, który
       *[other] Najbardziej przydatne są testy: { $tests }; każdy z nich
    } odrzuca { $faulty ->
        [2] oba wadliwe źródła
        [few] wszystkie { $faulty } wadliwe źródła
       *[many] wszystkie { $faulty } wadliwych źródeł
    }, które { $count ->
        [one] mu
       *[other] im
    } poddano.

conclusions-control-fails = { $count ->
        [one] Źródło kontrolne { $names } nigdy nie powinno mieć wyniku negatywnego, a ma
       *[other] Źródła kontrolne { $names } nigdy nie powinny mieć wyniku negatywnego, a mają
    } { $results } { $results ->
        [one] taki wynik
        [few] takie wyniki
       *[many] takich wyników
    }: tym testom nie należy ufać.
conclusions-control-passes = { $results ->
        [one] Dla { $count ->
                [one] źródła kontrolnego
               *[other] źródeł kontrolnych
            } { $names } nie ma wyniku negatywnego
       *[other] Żaden z { $results } wyników { $count ->
                [one] źródła kontrolnego
               *[other] źródeł kontrolnych
            } { $names } nie jest negatywny
    }.
