### Dane o nieznanym rozkładzie, w których testuje się tylko kolejność, oraz o rozkładzie z estymowanymi parametrami.

source-fails-any = *Źródło { $name } nie przechodzi testów.* Hipoteza, że jego wartości są niezależne i mają ten sam, dowolny rozkład,
    jest odrzucana przez { $count } z { $applied } { $applied ->
        [one] testu
       *[other] testów
    }: { $tests }.
source-passes-any = *Źródła { $name } nie odrzucono* w { $applied } { $applied ->
        [one] teście
       *[other] testach
    } hipotezy, że jego wartości są niezależne i mają ten sam, dowolny rozkład.
source-fails-fitted = *Źródło { $name } nie przechodzi testów.* Hipoteza, że jego wartości są niezależne i mają rozkład z tej samej
    rodziny co najlepiej dopasowany { $law }, jest odrzucana przez { $count } z { $applied } { $applied ->
        [one] testu
       *[other] testów
    }: { $tests }.
source-passes-fitted = *Źródła { $name } nie odrzucono* w { $applied } { $applied ->
        [one] teście
       *[other] testach
    } hipotezy, że jego wartości są niezależne i mają rozkład z tej samej rodziny co najlepiej dopasowany { $law }.

own-units-estimates = Dla źródła { $name } metoda największej wiarygodności daje { $estimates }.
own-units-drawn = Dane pasują zbyt dobrze do oszacowań uzyskanych z nich samych, dlatego w testach i w liczebnościach oczekiwanych użyto
    parametrów wylosowanych spośród tych, które są wiarygodne w świetle danych; tutaj jest to { $law }. Dzięki temu $p$-wartości
    uwzględniają estymację.
own-units-ranks = Dla źródła { $name } nie zakłada się żadnego rozkładu, więc jego rolę przejmują rangi. Każdą wartość zastąpiono
    wartością o tej samej randze spośród tylu samo nowych wartości z rozkładu jednostajnego, a remisy rozstrzygano losowo, więc testy
    badają wyłącznie kolejność.
own-units-unseen-any = Przy { $count } wartościach korelacja sąsiednich wartości mogłaby wynosić { $correlation }, a mimo to test
    von Neumanna nie wykryłby jej mniej więcej w połowie przypadków.
own-units-cite-order = Kolejność tę pokazano na { $figure }.
own-units-caption-order = { $data }: kolejne rangi, od 0 dla wartości najmniejszej do 1 dla największej, oraz każda z nich względem
    następnej. Dane losowe nie tworzą żadnego wzoru. Pokazano co najwyżej { $count } pierwszych wartości.
