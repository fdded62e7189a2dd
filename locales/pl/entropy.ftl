### Badanie min-entropii według NIST SP 800-90B.

entropy-bits = { $h } { $h ->
        [one] bit
        [few] bity
        [many] bitów
       *[other] bitu
    }

entropy-none = *Źródło { $name } nie ma entropii*: wszystkie jego próbki ({ $samples }) są jednakowe.
entropy-assessed = *Źródło { $name } ma { $entropy } min-entropii na próbkę { $bits }-bitową*.
entropy-assessed-for-256 = *Źródło { $name } ma { $entropy } min-entropii na próbkę { $bits }-bitową*, więc 256 bitów uzyskuje się
    z { $samples } { $samples ->
        [one] próbki
       *[other] próbek
    }.
entropy-set-on-samples = O tej wartości decyduje estymator „{ $title }” zastosowany do próbek.
entropy-set-on-bits = O tej wartości decyduje estymator „{ $title }” zastosowany do ciągu bitów próbek.
entropy-diagnosis = Diagnoza: { $cause }
entropy-no-cause = Nie potwierdzono żadnej przyczyny utraty entropii.
entropy-perfect = Przy { $samples } próbkach nawet źródło doskonałe uzyskuje tylko około { $h } z { $bits }, ponieważ każdy estymator
    uwzględnia własny błąd losowy.
entropy-too-few = *Uwaga:* norma wymaga { $enough } próbek, a przy { $samples } oszacowanie jest zgrubne.
entropy-only-first = Oceniono tylko pierwsze { $samples } spośród { $available } próbek.

entropy-iid-pass = *Próbki przechodzą testy IID.* Jeśli za tym założeniem przemawia także budowa źródła, norma pozwala przypisać
    mu { $entropy }.
entropy-iid-rare-pairs = Narzędzie NIST dałoby dla nich wynik negatywny w teście niezależności, ale przy tak rzadkich parach przyjmuje
    ono za mało stopni swobody.
entropy-iid-fail = *Próbki nie przechodzą testów IID* ({ $tests }).
entropy-iid-false-alarms = Źródło doskonałe nie przechodzi tych testów z prawdopodobieństwem do { $percent }%. Tasowania mają ustalone
    ziarno, więc te same dane zawsze otrzymują ten sam werdykt.

entropy-result-open = nierozstrzygnięty
entropy-result-not-run = nie wykonano
entropy-result-passes = pozytywny
entropy-result-fails = *negatywny*

entropy-restart-passes = *Test restartów daje wynik pozytywny* dla entropii { $h }.
entropy-restart-fails = *Test restartów daje wynik negatywny* dla entropii { $h }.
entropy-restart-counts = Jedna wartość występuje w wierszu lub kolumnie do { $most } razy, przy czym dopuszcza się { $cut_off }.
entropy-restart-entropies = Próbki czytane wierszami mają { $rows }, a czytane kolumnami { $columns }, przy wymaganych { $needed }.
entropy-restart-claim = Można zatem zadeklarować { $entropy }.
entropy-restart-no-claim = Norma nie pozwala zatem zadeklarować żadnej entropii.

entropy-familiar = *Typowe miary.* Entropia Shannona wynosi { $shannon } bitu; miara ta pomija kolejność i zawyża niepewność
    zgadującego. Średnia wynosi { $mean }, a statystyka $χ^2$ – { $chi_square } ({ $p }).
entropy-serial-correlation = Korelacja seryjna wynosi { $correlation }.
entropy-health = *Testy sprawności.* Przy tej entropii i prawdopodobieństwie fałszywego alarmu 1 na 2²⁰ norma (punkt 4.4) przewiduje alarm
    przy { $repeats } jednakowych próbkach z rzędu oraz przy { $alike } próbkach równych pierwszej w oknie
    o długości { $window }{ $is_impossible ->
        [true] , co nie może się zdarzyć
       *[false] {""}
    }.

entropy-cite-estimates = W { $table } zebrano oszacowania dla źródła { $name }, a na { $figure } widać, o ile najmniejsze z nich jest
    niższe od pozostałych.
entropy-cite-iid = W { $table } podano każdą ze statystyk.
entropy-caption-estimates = Oszacowania dla źródła { $name } w bitach na próbkę; najmniejsze jest wartością przyjętą.
entropy-caption-chart = Te same oszacowania.
entropy-caption-chart-with-bits = Te same oszacowania: ciemne dla próbek, jasne dla ich bitów.
entropy-short-bar = Krótki słupek oznacza skuteczny sposób zgadywania.
entropy-caption-iid = Testy IID źródła { $name }. Statystyka daje wynik negatywny, jeśli z jednej ze stron osiąga ją co najwyżej 5
    z 10000 tasowań; wolno obliczaną statystykę kompresji rozstrzyga się wcześniej. Tasowanie kończy się, gdy statystyka uzyska wynik
    pozytywny, albo przedwcześnie, bez rozstrzygnięcia, gdy inny test dał wynik negatywny.

entropy-no-certification = Nie jest to certyfikacja, do której potrzebne są także model źródła szumu i jego surowe, nieprzetworzone próbki.
entropy-deterministic = Dla generatora deterministycznego lub wyjścia funkcji skrótu liczba ta nic nie znaczy: zaszyfrowany licznik
    uzyskuje taki wynik jak źródło doskonałe.
entropy-deterministic-named = Dla generatora deterministycznego, takiego jak { $names }, lub wyjścia funkcji skrótu liczba ta nic nie
    znaczy: zaszyfrowany licznik uzyskuje taki wynik jak źródło doskonałe.
