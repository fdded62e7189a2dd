### Dane we własnych jednostkach: wartości o zadanym rozkładzie, losowania i tasowania.

own-units-unseen-continuous = Przy { $count } wartościach dystrybuanta mogłaby odbiegać od właściwej o { $distance }, a mimo to mniej
    więcej w połowie przypadków przejść test Kołmogorowa–Smirnowa.
own-units-unseen-discrete = Przy { $count } wartościach wynik „{ $outcome }” mógłby występować { $ratio } { $ratio ->
        [one] raz
        [few] razy
        [many] razy
       *[other] raza
    } częściej, niż powinien, a jego liczebność dałaby wynik negatywny tylko mniej więcej w połowie przypadków.
own-units-unseen-draw = Przy { $count } losowaniach jedna liczba mogłaby wypadać { $ratio } { $ratio ->
        [one] raz
        [few] razy
        [many] razy
       *[other] raza
    } częściej, niż powinna, a jej liczebność dałaby wynik negatywny tylko mniej więcej w połowie przypadków.
own-units-unseen-shuffle = Przy { $count } tasowaniach jeden element mógłby trafiać na jedno miejsce { $ratio } { $ratio ->
        [one] raz
        [few] razy
        [many] razy
       *[other] raza
    } częściej, niż powinien, a jego liczebność dałaby wynik negatywny tylko mniej więcej w połowie przypadków.
own-units-too-few-discrete = Przy { $count } wartościach żadne obciążenie pojedynczej wartości nie jest na tyle duże, by sama jej
    liczebność dała wynik negatywny.
own-units-too-few-draw = Przy { $count } losowaniach żadne obciążenie pojedynczego elementu nie jest na tyle duże, by sama jego
    liczebność dała wynik negatywny.
own-units-too-few-shuffle = Przy { $count } tasowaniach żadne obciążenie pojedynczego elementu nie jest na tyle duże, by sama jego
    liczebność dała wynik negatywny.
own-units-lead = *{ $name }.*

own-units-cite-figure = Na { $figure } zestawiono źródło { $name } z jego rozkładem.
own-units-cite-both = Na { $figure } zestawiono źródło { $name } z jego rozkładem, a w { $table } podano liczebności.

own-units-first-values = Pierwsze { $count } wartości źródła { $name }
own-units-first-rows = Pierwsze { $count } { $count ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    } źródła { $name }
own-units-caption-shuffle = { $data }: jak często każdy element trafia na pierwsze miejsce.
own-units-caption-draw = { $data }: jak często wypada każda liczba.
own-units-caption-counts = { $data }: liczebności; skrajne klasy obejmują też wszystkie wartości leżące poza nimi.
own-units-expected = Linia przerywana oznacza liczebności oczekiwane według rozkładu; dla źródła losowego około 99% słupków kończy się
    w szarym pasie.
own-units-map = Obok każdy element na każdym miejscu, w skali od bieli (pięć odchyleń standardowych poniżej liczebności oczekiwanej)
    do barwy ciemnej (tyle samo powyżej); dane losowe nie tworzą żadnego wzoru.
own-units-quantiles = Obok kwantyle danych względem teoretycznych; powinny one układać się wzdłuż przekątnej.
own-units-caption-table = { $data }: liczebności obserwowane i oczekiwane.
