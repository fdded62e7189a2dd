### Wykresy pierwszych wartości generatora.

plots-cite-sequence = Na { $figure } pokazano wartości w kolejności ich występowania.
plots-cite-pairs = Na { $figure } każdą wartość zestawiono z { $lag ->
        [1] następną
        [few] wartością o { $lag } pozycje dalszą
       *[many] wartością o { $lag } pozycji dalszą
    }.
plots-cite-histogram = Na { $figure } zliczono wartości w równych przedziałach.
plots-cite-ecdf = Na { $figure } wykreślono dystrybuantę empiryczną.
plots-cite-acf = Na { $figure } podano korelację przy każdym opóźnieniu.
plots-cite-qq = Na { $figure } porównano kwantyle z kwantylami rozkładu jednostajnego.
plots-cite-triples = Na { $figure } przedstawiono trójki jako punkty w sześcianie.
plots-cite-portrait = Na { $figure } przedstawiono dane na cztery sposoby.
plots-cite-low-bits = Na { $figure } pokazano najmłodsze bity.

plots-caption-sequence = Pierwsze { $count } wartości $u_i$. Dane losowe nie tworzą żadnego wzoru; pasy i ukośne linie zdradzają rekurencję.
plots-caption-pairs = Pierwsze { $count } { $count ->
        [one] para
        [few] pary
       *[many] par
    } { $pair }; powinny one równomiernie wypełniać kwadrat, a przy małym zakresie – siatkę.
plots-with-number = { $name } ({ $number })
plots-sparse = Znacznie mniej różnych par, niż wynikałoby z losowości, { $count ->
        [one] daje generator
       *[other] dają generatory
    } { $names }.
plots-caption-histogram = Histogramy pierwszych { $count } wartości. Linia przerywana oznacza liczebność oczekiwaną; dla danych
    losowych 95% słupków kończy się w szarym pasie.
plots-caption-ecdf = Dystrybuanta empiryczna pierwszych { $count } wartości. Dla próby z ciągłego rozkładu jednostajnego mieści się
    ona między liniami przerywanymi w 95 przypadkach na 100.
plots-caption-acf = Autokorelacja pierwszych { $count } wartości. Dla wartości niezależnych 95% słupków kończy się w szarym pasie.
plots-caption-qq = Kwantyle pierwszych { $count } wartości; powinny układać się wzdłuż przekątnej.
plots-caption-triples = Pierwsze { $count } { $count ->
        [one] trójka
        [few] trójki
       *[many] trójek
    } w sześcianie jednostkowym.
plots-edge-on = Dla { $count ->
        [one] generatora
       *[other] generatorów
    } { $names } widok skierowano wzdłuż płaszczyzn, na których leżą trójki; podano też liczbę tych płaszczyzn.
plots-caption-portrait = Cyfry dwójkowe pierwszych wartości, wiersz po wierszu (jedynki są ciemne), które dla danych losowych nie
    tworzą żadnego wzoru; histogram wartości; udział jedynek w odcinkach pierwszych { $count } wartości; korelacja przy każdym opóźnieniu.
plots-caption-portraits = Dla każdego źródła: cyfry dwójkowe pierwszych wartości, wiersz po wierszu (jedynki są ciemne), które dla
    danych losowych nie tworzą żadnego wzoru; histogram wartości; udział jedynek w odcinkach pierwszych { $counts } wartości;
    korelacja przy każdym opóźnieniu.
plots-perfect-portrait = Źródło doskonałe pozostaje blisko linii przerywanych, a 99% jego słupków kończy się w szarym pasie.
plots-caption-low-bits = Najmłodsze bity ({ $bits }) pierwszych { $count } wartości; jedynki są ciemne. Wiersz pełny, pusty lub
    regularny oznacza bit stały lub o krótkim okresie.
