### Próby w liczbach: średnie, kwartyle, momenty i autokorelacje obok wartości teoretycznych.

describe-all-near = Żadna z obliczonych średnich, żaden moment ani żadna autokorelacja nie odbiega od wartości teoretycznej o więcej
    niż { $far } błędu standardowego.
describe-wrong-means = { $count ->
        [one] Średnia próby { $names } odbiega od wartości teoretycznej
       *[other] Średnie prób { $names } odbiegają od wartości teoretycznych
    } o więcej niż { $far } błędu standardowego.
describe-wrong-moments = { $count ->
        [one] W próbie
       *[other] W każdej z prób
    } { $names } pewien moment odbiega od wartości teoretycznej o więcej niż { $far } błędu standardowego.
describe-correlated = { $count ->
        [one] W próbie
       *[other] W każdej z prób
    } { $names } pewna autokorelacja odbiega od wartości teoretycznej o więcej niż { $far } błędu standardowego.
describe-by-chance = Przypadkowo tak duże odchylenie zdarza się tylko jednej statystyce na 1000.

describe-cite-statistics = W { $table } każdą próbę zestawiono z teorią.
describe-cite-both = W { $table } i { $further } każdą próbę zestawiono z teorią.
describe-cite-first = W { $table } podano pierwsze wartości.
describe-cite-moments = Na { $figure } pokazano, jak zmieniają się momenty wraz ze wzrostem prób.

describe-caption-first = { $count ->
        [one] Pierwsza wartość
       *[other] Pierwsze { $count } wartości
    }.
describe-caption-statistics = Statystyki prób, a pod nimi wartości dla źródła doskonałego.
describe-caption-further = Momenty i autokorelacje prób, a pod nimi wartości dla źródła doskonałego.
describe-fit-statistic = Statystyką jest { $chi_square } dla liczb całkowitych, a { $distance } dla zmiennoprzecinkowych.
describe-caption-moments = Odchylenie każdego momentu od wartości teoretycznej w funkcji $n$ (oś $n$ jest logarytmiczna); każdemu
    momentowi odpowiada panel, a każdej próbie linia. Linia dobrej próby dąży do 0.
describe-theory = *Teoria*
