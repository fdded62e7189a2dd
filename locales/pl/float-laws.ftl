### Badanie dokładnych rozkładów liczb zmiennoprzecinkowych o S bitach mantysy.

float-laws-independence = Przy $S$ = { $precisions } { $last ->
        [one] bicie
       *[other] bitach
    } mantysy niezależność wykładnika i mantysy { $rounded } zaokrąglonej rzeczywistej zmiennej jednostajnej oraz { $others } liczby
    całkowitej podzielonej przez potęgę dwójki lub dopełnienia jednostajnej liczby zmiennoprzecinkowej do jedynki.
float-laws-share = { $extent ->
        [none] nie zachodzi w żadnym z { $total } rozkładów
        [all] zachodzi w każdym z { $total } rozkładów
       *[some] zachodzi w { $count } z { $total } rozkładów
    }
float-laws-complement = Dopełnienie jednostajnej liczby zmiennoprzecinkowej do jedynki nie ma rozkładu jednostajnego:
    przy $S$ = { $precision } jego odległość od rozkładu jednostajnego U($S$) w normie całkowitego wahania wynosi, zależnie od
    zaokrąglania, { $distances }.
float-laws-by-rounding = { $distance } ({ $rounding })

float-laws-cite-lattice = { $exhibit } przedstawia liczby zmiennoprzecinkowe wraz z ich masami.
float-laws-cite-laws = { $exhibit } zawiera porównanie dokładnych rozkładów.
float-laws-cite-digits = { $exhibit } podaje prawdopodobieństwo jedynki dla każdej cyfry.
float-laws-cite-pairs = { $exhibit } wskazuje cyfry, które są od siebie zależne.
float-laws-cite-complement = { $exhibit } podaje, jak daleko od pozostałych rozkładów leży $1 - ξ$.
float-laws-cite-distances = { $exhibit } pokazuje, jak te odległości zmieniają się ze wzrostem precyzji.

float-laws-caption-lattice = Krata dla $S$ = { $precision } i masa każdego punktu w jednostkach { $unit }. Przy każdej potędze dwójki
    odstęp między punktami maleje o połowę; iloraz oraz $1 - ξ$ pozostawiają gęsto leżące punkty w pobliżu 0 puste.
float-laws-caption-laws = Dokładne rozkłady: masy punktów 0 i 1 oraz najwyższego przedziału dwójkowego [½, 1); odległość rozkładu
    mantysy od jednostajnego; niezależność wykładnika i mantysy w (0, 1); liczba początkowych cyfr dokładnie symetrycznych; odległość
    od U($S$) w normie całkowitego wahania.
float-laws-caption-digits = Prawdopodobieństwo, że dana cyfra dwójkowa jest jedynką, dla $S$ = { $precision }. W rozkładzie U($S$)
    pierwsze $S + 1$ cyfr jest symetrycznych, a dla każdej następnej prawdopodobieństwo to jest o połowę mniejsze niż dla poprzedniej.
float-laws-caption-pairs = Zależne pary cyfr $i < j$. W rozkładzie U($S$) para jest niezależna wtedy i tylko wtedy, gdy $i ≤ S + 1$
    oraz $j ≤ i + S$.
float-laws-caption-complement = Odległości w normie całkowitego wahania dla $1 - ξ$, gdzie $ξ$ ma rozkład U($S$), przy każdym sposobie
    zaokrąglania.
float-laws-caption-distances = Odległości w funkcji precyzji. Większa liczba bitów nie zbliża $1 - ξ$ do U($S$), a zaokrąglanie
    połówek do parzystej stale odbiega od pozostałych sposobów.
