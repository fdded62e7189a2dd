### Całkowanie metodą Monte Carlo.

integration-wrong = Przy { $points } punktach całki są ponad wszelką wątpliwość błędne dla { $count ->
        [one] generatora
       *[other] generatorów
    } { $names }.
integration-none-wrong = Przy { $points } punktach żaden generator nie daje całek ponad wszelką wątpliwość błędnych.

integration-cite-estimates = { $exhibit } zawiera oszacowania wraz z błędami.
integration-cite-hits = { $exhibit } pokazuje, gdzie padają punkty.
integration-cite-error = { $exhibit } pokazuje, jak zmienia się błąd w miarę dodawania punktów.

integration-caption-halves = Oszacowania z { $points } punktów ($x$ z pierwszej połowy wartości, $y$ z drugiej) wraz z błędami
    standardowymi i względnymi.
integration-caption-pairs = Oszacowania z { $points } punktów (kolejnych par wartości) wraz z błędami standardowymi i względnymi.
integration-verdict = Werdykt opiera się na dokładnym rozkładzie dwumianowym liczby trafień.
integration-caption-hits = Pierwsze { $points } { $points ->
        [one] punkt
        [few] punkty
       *[many] punktów
    }; trafienia pod krzywą { $curve } są ciemne.
integration-caption-error = Błąd względny dla { $curve } w miarę dodawania punktów (linia ciągła) na tle błędu
    standardowego { $error } (linia przerywana). Wypłaszczenie krzywej oznacza, że nowe punkty nic już nie wnoszą.
