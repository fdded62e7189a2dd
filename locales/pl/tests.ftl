### Wyniki eksperymentu złożonego z testów.

tests-reject-it = Źródło jest odrzucane przez { $failed } z { $all } { $all ->
        [one] testu
       *[other] testów
    } w { $table }: { $tests }.
tests-reject-none-of = { $tests ->
        [one] Test
       *[other] Żaden test
    } z { $table } nie odrzuca { $count ->
        [one] źródła
       *[other] żadnego ze źródeł:
    } { $names }.
tests-reject-none = { $tests ->
        [one] Test
       *[other] Żaden test
    } z { $table } nie odrzuca żadnego źródła.
tests-all-fail = Każde źródło uzyskuje tu wynik negatywny ({ $table }).
tests-few-pass = Tylko { $count ->
        [one] źródło
       *[other] źródła
    } { $names } { $count ->
        [one] przechodzi
       *[other] przechodzą
    } tu testy ({ $table }).
tests-some-fail = Spośród { $sources } źródeł { $count } { $count ->
        [one] uzyskuje
        [few] uzyskują
       *[many] uzyskuje
    } tu wynik negatywny ({ $table }).
tests-no-new-failure = Wyniku negatywnego nie uzyskuje żadne źródło, które nie miało go już wcześniej.
tests-new-failures = Po raz pierwszy wynik negatywny { $count ->
        [one] uzyskuje
       *[other] uzyskują
    } { $count ->
        [one] źródło
       *[other] źródła
    } { $names }.
tests-fails-all = { $count ->
        [one] Źródło
       *[other] Źródła
    } { $names } { $count ->
        [one] nie przechodzi
       *[other] nie przechodzą
    } { $tests ->
        [2] żadnego z obu testów
       *[other] żadnego z { $tests } testów
    }.
tests-fails-many = { $count ->
        [one] Źródło
       *[other] Źródła
    } { $names } { $count ->
        [one] nie przechodzi
       *[other] nie przechodzą
    } { $tests } testów.
tests-fails = { $count ->
        [one] Źródło
       *[other] Źródła
    } { $names } { $count ->
        [one] nie przechodzi
       *[other] nie przechodzą
    } { $test_count ->
        [one] testu „{ $tests }”
       *[other] testów: { $tests }
    }.
tests-untested = Żaden test z { $table } nie ma zastosowania do { $count ->
        [one] źródła
       *[other] żadnego ze źródeł:
    } { $names }.

tests-false-alarms = Podręcznikowy test drugiego rzędu daje $p$ < 0,0001 tam, gdzie skalibrowany niczego nie wykrywa ({ $count ->
        [one] test
       *[other] testy
    }: { $tests }). Są to fałszywe alarmy opisane w { $section }: test podręcznikowy uznaje za jednostajne to, co jednostajne nie jest.
tests-false-alarms-again = Podręcznikowy test drugiego rzędu ponownie daje fałszywe alarmy, w { $count ->
        [one] teście „{ $tests }”
       *[other] testach: { $tests }
    }.
tests-suspect = { $name } w teście „{ $test }” ({ $p })
tests-suspect-alone = { $test } ({ $p })
tests-suspects = { $count ->
        [one] Wynik podejrzany
       *[other] Wyniki podejrzane
    }: { $results }. Przypadkowo zdarza się to raz na sto wyników.
tests-suspects-strongly = { $count ->
        [one] Wynik podejrzany
       *[other] Wyniki podejrzane
    }: { $results }. Tak mała wartość rzadko jest dziełem przypadku; rozstrzygnąłby to przebieg z innym ziarnem.

tests-published = Żadna z { $count } cytowanych $p$-wartości w { $table } nie różni się od obliczonej tutaj o więcej niż { $gap }.
tests-published-caption = Zestawienie $p$-wartości pierwszego rzędu z cytowanymi.
tests-shares = Na { $figure } pokazano udział ciągów przechodzących test, którym kieruje się także program NIST.
tests-shares-caption = Udział ciągów z $p$ ≥ 0,01 dla każdego wariantu każdego testu. Program NIST akceptuje punkty leżące w szarym pasie.
tests-proportions = W { $table } podano liczbę ciągów przechodzących test, którą kieruje się także program NIST.
tests-proportions-caption = Ciągi z $p$ ≥ 0,01 w najgorszym wariancie każdego testu. Program NIST wymaga co najmniej { $fewest }
    spośród { $sequences }; znak † oznacza liczbę poniżej minimum dla danej liczby ciągów, co przy wielu wariantach zdarza się też losowo.

tests-caption-read-as = { $title }; układ jak w { $table }.
tests-caption-compact-single = { $title }: skalibrowana $p$-wartość, na której opiera się każdy werdykt.
tests-caption-compact = { $title }: $p$-wartość drugiego rzędu, na której opiera się każdy werdykt.
tests-caption-single = { $title }: statystyka, jej $p$-wartość oraz skalibrowana dwustronna $p$-wartość z werdyktem.
tests-caption = { $title }: $p$-wartość pierwszego ciągu oraz podręcznikowy i skalibrowany test drugiego rzędu z werdyktem.
tests-time = Podany czas to czas procesora zużyty przez test, w sekundach.
tests-variants = Spośród kilku wariantów pokazano najgorszy.
tests-dagger = Znak † oznacza, że ciągów z $p$ ≥ 0,01 jest mniej, niż wymaga program NIST. Tamta reguła daje znacznie więcej
    fałszywych alarmów niż przyjęta tutaj, więc wynik w takim wierszu nie musi być negatywny.
tests-extremes = Znak ‡ oznacza prawdopodobieństwo najbardziej skrajnego ciągu, jeśli to na nim opiera się werdykt.
tests-adapted = Dla { $count ->
        [one] źródła
       *[other] źródeł
    } { $names } niektóre testy dostosowano do małego zakresu: używają one mniejszej liczby komórek, łączą wartości lub mają postać
    dyskretną.
tests-overruled = Kreska w miejscu statystyki oznacza, że sprawdzenie wymienione w uwagach ustaliło $p$ równe 0.

tests-too-good = *Zgodność może być zbyt dobra.*
tests-too-good-evidence = Dla źródła { $name } w teście „{ $test }” { $evidence }.
tests-too-good-evidence-alone = W teście „{ $test }” { $evidence }.
tests-too-good-others = Z tego samego powodu wynik negatywny { $count ->
        [one] uzyskuje
       *[other] uzyskują
    } też { $count ->
        [one] źródło
       *[other] źródła
    } { $names }.
tests-too-good-no-merit = Nie jest zaletą $p$-wartość bliska 1: wartości niezależne mają rozrzut, a te są bardziej regularne, niż
    pozwala na to przypadek.
tests-too-good-cycle = Tutaj wynika to stąd, że każdy obieg cyklu dodaje te same liczebności, więc równomierny cykl nie pozostawia rozrzutu.
tests-too-good-again = Źródło { $name } wykazuje tu zbyt dobrą zgodność: w teście „{ $test }” { $evidence }.
tests-too-good-again-several = Źródła { $names } wykazują tu zbyt dobrą zgodność: dla źródła { $name } w teście „{ $test }” { $evidence }.

tests-shape-low = skupione w pobliżu 0
tests-shape-high = skupione w pobliżu 1
tests-shape-uneven = rozłożone nierównomiernie
tests-contrast = Na { $figure } pokazano, co wykrywa test drugiego rzędu: $p$-wartości { $shapes }.
tests-contrast-with-flat = Na { $figure } pokazano, co wykrywa test drugiego rzędu: $p$-wartości { $shapes }, a obok nich rozłożone
    równomiernie, które test przechodzą.
tests-contrast-caption = Skalibrowane $p$-wartości pierwszego rzędu w dziesięciu przedziałach. Wyniki negatywne są ciemne, a przy
    obciętym słupku podano jego liczebność. Dla danych losowych 99% słupków kończy się w szarym pasie.

tests-bins-objection = *Podręcznikowy test drugiego rzędu kwestionuje* { $count ->
        [one] źródło
       *[other] źródła
    } { $names }, ale wina leży po stronie samego testu.
tests-bins-steps = Przy $n$ = { $n } bitach liczba jedynek zmienia się skokowo, więc $p$-wartość pierwszego rzędu przyjmuje tylko
    niewiele wartości, a na dziesięć przedziałów przypadają nierówne ich części ({ $figure }).
tests-bins-expected = Dla źródła doskonałego oczekuje się w przedziale od { $least } do { $most } spośród { $sequences } { $count ->
        [one] ciągu
       *[other] ciągów
    }, a nie po { $even } w każdym.
tests-bins-cleared = Względem tych dokładnych prawdopodobieństw { $count ->
        [one] źródło
       *[other] źródła
    } { $names } { $count ->
        [one] nie zostaje odrzucone
       *[other] nie zostają odrzucone
    }.
tests-bins-caption = Słupki odbiegają od poziomej linii, której oczekuje test podręcznikowy, ale są zgodne z dokładnymi
    prawdopodobieństwami; na szaro zaznaczono pas 99% wokół nich.

tests-notes = *Uwagi.*
tests-notes-of-test = { $test }: { $notes }.
tests-note = { $remark } – dotyczy { $count ->
        [one] źródła
       *[other] źródeł
    } { $sources }
tests-note-extreme = werdykt opiera się na najbardziej skrajnym ciągu
tests-note-forgiven = uwzględniono błąd rozkładu przy hipotezie zerowej, gdyż ujawnia się on powyżej $R$ = { $beyond }
tests-note-share = { $name } (tu w { $some } spośród { $all } ciągów)
tests-note-share-alone = (w { $some } spośród { $all } ciągów)
tests-note-p = { $name } ({ $p })
tests-note-p-alone = ({ $p })
