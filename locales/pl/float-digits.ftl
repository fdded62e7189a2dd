### Badanie cyfr dwójkowych liczb zmiennoprzecinkowych.

float-digits-summary = Porównanie z modelami powstawania liczb zmiennoprzecinkowych pokazuje, że { $fits }.
float-digits-fits = do generatora { $name } pasuje { $models }
float-digits-fits-none = do generatora { $name } nie pasuje żaden model

float-digits-cite-models = W { $table } podano $p$-wartość każdego modelu.
float-digits-cite-digits = Na { $figure } widać, przy której cyfrze zanikają jedynki, a w { $table } podano częstości w tym miejscu.
float-digits-cite-exponents = Na { $figure } zliczono wykładniki.
float-digits-caption-models = Zestawienie $p$-wartości modeli dla $N$ = { $n } liczb zmiennoprzecinkowych; model pasuje, gdy $p$
    wynosi co najmniej { $least }.
float-digits-caption-digits = Częstość jedynki na każdej pozycji (punkty z szarymi przedziałami 99%) na tle modeli. Cyfra, przy której
    punkty opadają, wskazuje, jak powstały liczby.
float-digits-caption-frequencies = Częstości jedynek dla cyfr, przy których modele się rozchodzą, ± połowa przedziału 99%
    w jednostkach ostatniego miejsca; niżej modele.
float-digits-caption-exponents = Częstość, z jaką liczba wpada do przedziału { $interval } (punkty z szarymi przedziałami 99%). Modele
    są tu zgodne, dopóki { $start } nie osiągnie kroku ich siatki.
