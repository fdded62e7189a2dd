### Akapit o grupie odrzuconych źródeł: teza, dowody, przyczyna i skutki.

accounts-fails-doubled = { $count ->
        [one] Źródło
       *[other] Źródła
    } { $names } { $count ->
        [one] nie przechodzi
       *[other] nie przechodzą
    } testów, gdy ilość danych podwoi się dostatecznie wiele razy.
accounts-fails-search = { $count ->
        [one] Źródło
       *[other] Źródła
    } { $names } { $count ->
        [one] uzyskuje
       *[other] uzyskują
    } wynik negatywny w poszukiwaniu przyczyn.
accounts-fails-only-test = { $count ->
        [one] Źródło
       *[other] Źródła
    } { $names } { $count ->
        [one] nie przechodzi jedynego testu, któremu je poddano
       *[other] nie przechodzą jedynego testu, któremu je poddano
    }: { $test }.
accounts-fails-all-at-some-size = { $count ->
        [one] Źródło { $names } zostaje odrzucone
       *[other] Źródła { $names } zostają odrzucone
    } w każdym z zastosowanych testów, choć w niektórych tylko przy pewnych rozmiarach próby.
accounts-fails-all = { $count ->
        [one] Źródło
       *[other] Źródła
    } { $names } { $count ->
        [one] nie przechodzi
       *[other] nie przechodzą
    } żadnego z testów, którym je poddano.
accounts-fails-one = { $count ->
        [one] Źródło
       *[other] Źródła
    } { $names } { $count ->
        [one] nie przechodzi
       *[other] nie przechodzą
    } tylko jednego z { $taken } testów: { $test }.
accounts-fails-some = { $count ->
        [one] Źródło
       *[other] Każde ze źródeł
    } { $names } nie przechodzi { $failed } z { $taken } testów.

accounts-evidence-single-too-good = zgodność jest zbyt dobra, by była przypadkowa ({ $p })
accounts-evidence-single = jedyny ciąg daje { $p }
accounts-evidence-rejected = uzyskano $p$ < 0,01 { $share ->
        [both] w obu ciągach
        [all] we wszystkich { $sequences } ciągach
       *[some] w { $count } spośród { $sequences } ciągów
    }{ $is_expected ->
        [true] , podczas gdy dla danych losowych oczekiwana liczba takich ciągów to { $expected }
       *[false] {""}
    }
accounts-evidence-too-good = uzyskano $p$ > 0,9 { $share ->
        [both] w obu ciągach
        [all] we wszystkich { $sequences } ciągach
       *[some] w { $count } spośród { $sequences } ciągów
    }, podczas gdy dla danych losowych zdarza się to w co dziesiątym
accounts-evidence-identical = każdy z { $sequences } ciągów daje dokładnie tę samą wartość statystyki
accounts-evidence-extreme = jeden z { $sequences } ciągów odstaje tak bardzo, że prawdopodobieństwo takiego wyniku to { $chance }
accounts-evidence-crowd = rozkład $p$-wartości nie jest jednostajny: { $count } spośród { $sequences } { $count ->
        [one] leży
        [few] leżą
       *[many] leży
    } między { $from } a { $to }

accounts-in-variant = { $evidence } (wariant „{ $variant }”)
accounts-in-worst-of = { $evidence } (w najgorszym wariancie; warianty o wyniku negatywnym: { $variants })
accounts-in-worst = { $evidence } (w najgorszym wariancie)

accounts-under = W teście „{ $test }” ({ $table }) { $evidence }.
accounts-under-for = Dla źródła { $name } w teście „{ $test }” ({ $table }) { $evidence }.
accounts-in-that-test = W tym teście ({ $table }) { $evidence }.
accounts-in-that-test-for = Dla źródła { $name } w tym teście ({ $table }) { $evidence }.
accounts-plainest = Najwyraźniej widać to w teście „{ $test }” ({ $table }): { $evidence }.

accounts-figure = { $figure } dla źródła { $name }
accounts-figure-pairs = { $figure } dla par ze źródła { $name }
accounts-figure-triples = { $figure } dla trójek ze źródła { $name }
accounts-figure-tuples = { $figure } dla krotek długości { $dimension } ze źródła { $name }
accounts-no-cause = W pierwszych { $count } wartościach nie potwierdzono żadnej przyczyny.
accounts-cycles = Każde z nich wpada w cykl, którego długość wynosi { $figures }.
accounts-cycles-alike = Każde z nich wpada w cykl o długości { $period }.
accounts-full-period = Same wartości spełniają rekurencję kongruencyjną modulo { $m } o pełnym okresie, więc każda z { $m } wartości
    występuje w jednym obiegu cyklu dokładnie raz.
accounts-full-period-of = Wartości { $count ->
        [one] źródła
       *[other] źródeł
    } { $names } spełniają rekurencję kongruencyjną o module równym długości cyklu, więc każda wartość mniejsza od modułu występuje
    w jednym obiegu cyklu dokładnie raz.
accounts-lattices = Ich krotki leżą na niewielu równoległych płaszczyznach: { $figures }.
accounts-lattices-pairs = W każdym z nich pary leżą na { $count ->
        [one] jednej prostej
       *[other] { $count } równoległych prostych
    }.
accounts-lattices-triples = W każdym z nich trójki leżą na { $count ->
        [one] jednej płaszczyźnie
       *[other] { $count } równoległych płaszczyznach
    }.
accounts-lattices-tuples = W każdym z nich krotki długości { $dimension } leżą na { $count ->
        [one] jednej hiperpłaszczyźnie
       *[other] { $count } równoległych hiperpłaszczyznach
    }.
accounts-linear = W każdym z nich pewien bit spełnia rekurencję liniową nad GF(2), która przewiduje jego dalsze wartości.
accounts-degrees = Jej stopień wynosi { $figures }.
accounts-degrees-alike = Jej stopień w każdym przypadku wynosi { $degree }.
accounts-cause-in-each = W każdym z nich stwierdzono to samo: { $cause }
accounts-cause-in = Źródło { $name }: { $cause }
accounts-same-kind = { $count ->
        [one] Źródło
       *[other] Źródła
    } { $names } { $count ->
        [one] ma
       *[other] mają
    } wadę tego samego rodzaju.

accounts-turns = Ciąg { $count } wartości zawiera co najmniej { $turns } { $turns ->
        [one] pełny obieg
        [few] pełne obiegi
       *[many] pełnych obiegów
    } cyklu.
accounts-times-over = Testy odczytują { $count } wartości, więc na te same trafiają mniej więcej { $times } { $times ->
        [one] raz
       *[other] razy
    }.
accounts-explains-all = Wyjaśnia to wszystkie { $count ->
        [one] jego
       *[other] ich
    } wyniki negatywne.
accounts-explains-some = Wyjaśnia to { $count ->
        [one] wynik testu „{ $tests }”
       *[other] wyniki testów: { $tests }
    }; przyczyny { $others ->
        [one] drugiego wyniku negatywnego
       *[other] pozostałych wyników negatywnych
    } poszukiwanie nie wskazało.
accounts-explains-none = Wada ta jest pewna, choć poszukiwanie nie dowodzi, że to właśnie ją wykrywa test „{ $test }”.
accounts-exhausted = Ponadto okres źródła { $name } ({ $period }) jest krótszy niż liczba wartości odczytywanych przez
    testy ({ $count }), więc późniejsze ciągi powtarzają wcześniejsze. Już samo to może sprawić, że wynik będzie podejrzany.

accounts-shows = Na { $figure } widać { $seen }.
accounts-seen-cycle = te same wartości powracające w kolejnych obiegach cyklu
accounts-seen-relation = płaszczyzny oglądane od strony krawędzi i pustą przestrzeń między nimi
accounts-seen-bit-period = wzór, w jaki układają się najmłodsze bity
accounts-seen-bit-bias = udział jedynek w każdym bicie
accounts-seen-linear = złożoność liniową, która przestaje rosnąć po osiągnięciu stopnia rekurencji
accounts-seen-dependence = zależność przy każdym opóźnieniu
accounts-seen-counts = obciążoną liczebność na tle oczekiwanej
accounts-seen-stuck = udział jedynek wzdłuż strumienia
accounts-seen-change = udział, który zmienia się wzdłuż strumienia

accounts-consequence-cycle = Symulacja, która pobiera więcej wartości, niż mieści jeden cykl, z pozostałych nie uzyskuje żadnej nowej
    informacji.
accounts-consequence-lattice = Symulacja, która losuje punkty z { $count ->
        [one] tego źródła
       *[other] tych źródeł
    }, nigdy nie trafia w przerwy między płaszczyznami.
accounts-consequence-recurrence = Kilka wartości wyznacza zatem wszystkie następne, a symulacja łącząca sąsiednie wartości może dać
    mylne wyniki.
accounts-consequence-periodic-bits = Program korzystający z tych bitów otrzymuje stały wzór; reszta z dzielenia przez potęgę dwójki
    zależy od bitów najmłodszych.
accounts-consequence-linearity = Ma to znaczenie dla programów stosujących algebrę liniową na bitach i wyklucza jakąkolwiek poufność.
accounts-consequence-interruption = Danych z okolic tego miejsca nie należy używać, dopóki nie wyjaśni się, skąd się ono wzięło.
accounts-consequence-bias = Oszacowanie zależne od tych wartości pozostaje obciążone bez względu na długość obliczeń.
accounts-consequence-biased-start = Program, który w każdym z wielu krótkich przebiegów zaczyna od nowa, dziedziczy to obciążenie.
accounts-consequence-dependence = Dostatecznie długa symulacja, która traktuje te wartości jako niezależne, da błędne wyniki.

accounts-caption = Wada { $count ->
        [one] źródła
       *[other] źródeł
    } { $names }: { $legend }.
accounts-caption-panels = ({ $letters }) { $legend }.
accounts-legend-cycle = kolejne obiegi cyklu lub ich początki, rozdzielone liniami przerywanymi
accounts-legend-relation = krotki oglądane wzdłuż ich płaszczyzn, widocznych jako linie pionowe; źródło doskonałe nie zostawia przerw
accounts-legend-bit-period = najmłodsze bity pierwszych wartości (jedynki są ciemne); regularny wiersz oznacza bit okresowy
accounts-legend-bit-bias = udział jedynek w każdym bicie, który powinien odpowiadać linii przerywanej
accounts-legend-linear = długość najkrótszego rejestru przesuwnego wytwarzającego dany bit; źródło doskonałe podąża za linią przerywaną
accounts-legend-dependence = zależność między wartościami przy każdym opóźnieniu
accounts-legend-counts = stosunek liczebności każdej wartości do oczekiwanej; dla danych losowych 99% słupków kończy się w szarym pasie
accounts-legend-stuck = udział jedynek wzdłuż strumienia, który powinien pozostawać blisko linii przerywanej
accounts-legend-change = udział, który zmienia się wzdłuż strumienia, choć powinien pozostawać blisko linii przerywanej
