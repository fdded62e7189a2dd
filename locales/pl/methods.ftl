### Metodyka: hipoteza, testy, test drugiego rzędu i reguła werdyktów.

methods-heading = Metodyka

methods-hypothesis = *Hipoteza.* W każdym teście hipoteza zerowa głosi, że wartości są niezależne i mają rozkład jednostajny na
    zakresie źródła.
methods-laws = Dane o innym rozkładzie przekształca się najpierw na takie wartości, więc dla nich hipotezą jest ów rozkład.
methods-statistic = Test odczytuje ciąg $n$ { $unit ->
        [bits] bitów
        [both] wartości lub bitów
       *[values] wartości
    } i oblicza statystykę.
methods-p-value = Jej $p$-wartość to prawdopodobieństwo, że źródło doskonałe da statystykę co najmniej tak skrajną.
methods-cells = Wartość $u$ leży w komórce $⌊k u⌋$ spośród $k$ komórek; gdy test wymaga komórek drobniejszych, niż pozwala zakres,
    kolejne wartości łączy się jako cyfry w systemie o podstawie $M$.

methods-pearson = *Statystyka Pearsona* porównuje liczebności obserwowane $O_i$ w $c$ klasach z oczekiwanymi $E_i$: { $formula }
methods-pearson-tests = Testy, które z niej korzystają, różnią się tylko klasami.
methods-test = *{ $title }*{ $works }. { $summary }

methods-second-level = *Test drugiego rzędu.* Słaba wada nie ujawnia się w jednej $p$-wartości. Dlatego każdy test dzieli strumień
    na $R$ kolejnych ciągów, a drugi test sprawdza, czy $R$ uzyskanych z nich $p$-wartości pierwszego rzędu ma rozkład jednostajny.
    Ujawnia to także zbyt dobrą zgodność.
methods-example = W { $table } takie $p$-wartości z testu „{ $test }” dla źródła { $source } rozdzielono na dziesięć równych przedziałów.
methods-example-statistic = Oczekiwana liczebność każdego przedziału wynosi { $expected }, zatem { $formula }
methods-example-p = Rozkład $χ^2$ o 9 stopniach swobody daje { $p }.
methods-example-p-rough = Rozkład $χ^2$ o 9 stopniach swobody daje { $p }; jest to wynik zgrubny, gdyż oczekiwana liczebność każdego
    przedziału powinna wynosić co najmniej 5.
methods-example-caption = Rozkład { $count } $p$-wartości pierwszego rzędu z testu „{ $test }” dla źródła { $source }.
methods-example-caption-variant = Rozkład { $count } $p$-wartości pierwszego rzędu z testu „{ $test }” dla źródła { $source },
    w wariancie { $variant }.
methods-example-calibrated = W powyższym przykładzie test skalibrowany daje { $p }.

methods-verdicts = *Werdykty.* Wynik jest negatywny (✗), jeśli jego skalibrowana $p$-wartość lub prawdopodobieństwo jego najbardziej
    skrajnego ciągu, w którymkolwiek ogonie, jest mniejsze niż { $level }. Zwyczajowy poziom 0,01 odrzucałby źródło doskonałe w jednym
    wyniku na sto.
methods-allowance = Przyjęty poziom uwzględnia do { $count } $p$-wartości, z dwoma takimi prawdopodobieństwami dla każdej, więc
    prawdopodobieństwo fałszywego wyniku negatywnego gdziekolwiek w sprawozdaniu wynosi co
    najwyżej 2 · { $count } · { $level } = 0,0005. Niewiele się na tym traci, ponieważ przy rzeczywistej wadzie $p$ dąży do 0 wraz ze
    wzrostem ilości danych.
methods-suspect = Wynik, który nie jest negatywny, jest podejrzany (?), jeśli skalibrowane $p$ jest mniejsze niż { $level } lub
    prawdopodobieństwo skrajnego ciągu mniejsze niż { $extreme }; w przeciwnym razie nie ma podstaw do odrzucenia (✓).

methods-single-verdicts = *Werdykty* opierają się na *skalibrowanej* $p$-wartości.
methods-single-verdicts-worked = *Werdykty*, w odróżnieniu od decyzji w testach wykonanych krok po kroku, opierają się
    na *skalibrowanej* $p$-wartości.
methods-single-two-sided = Jest ona dwustronna, więc zgodność może okazać się także zbyt dobra, i ma rozkład dokładnie jednostajny
    nawet wtedy, gdy statystyka zmienia się skokowo.
methods-single-allowance = Poniżej { $level } wynik jest negatywny (✗). Poziom ten uwzględnia do { $count } $p$-wartości i utrzymuje
    prawdopodobieństwo fałszywego wyniku negatywnego gdziekolwiek w sprawozdaniu poniżej 0,0005.
methods-single-suspect = Wynik, który nie jest negatywny, jest podejrzany (?) poniżej { $level }; w przeciwnym razie nie ma podstaw do
    odrzucenia (✓).

methods-variants = Jeśli test ma kilka wariantów, do najmniejszej z ich $p$-wartości stosuje się poprawkę na liczbę wariantów.
