### Wprowadzenie: cel sprawozdania i odpowiedź w skrócie.

introduction-heading = Wprowadzenie

introduction-data = Dane, które mają być losowe, powinny zachowywać się jak wyniki niezależnych losowań ze swojego rozkładu.
introduction-generators = Generator liczb pseudolosowych oblicza wartości według ustalonej reguły, a mimo to symulacja traktuje je jak
    wyniki niezależnych losowań z rozkładu jednostajnego.
introduction-no-proof = Żaden test nie może dowieść, że źródło tak się zachowuje, może natomiast wykazać, że tak nie jest.
introduction-scope = W niniejszym sprawozdaniu zbadano { $sources } { $sources ->
        [one] źródło
        [few] źródła
       *[many] źródeł
    } { $tests ->
        [one] za pomocą { $tests } testu statystycznego
       *[other] za pomocą łącznie { $tests } testów statystycznych
    }.
introduction-compares = Porównano ich $p$-wartości.
introduction-compares-and-looks = Porównano ich $p$-wartości, a przyczyny każdego wyniku negatywnego szukano w samych wartościach.
introduction-looks = Przyczyny każdego wyniku negatywnego szukano w samych wartościach.

introduction-rejects-many = Testy odrzucają { $rejected } z { $sources } źródeł.
introduction-rejects-many-and-leaves = Testy odrzucają { $rejected } z { $sources } źródeł; do wyboru { $count ->
        [one] pozostaje generator
       *[other] pozostają generatory
    } { $names }.
introduction-rejects-some = Testy odrzucają { $count ->
        [one] źródło
       *[other] źródła
    } { $rejected }, nie wykrywają natomiast wad w { $other_count ->
        [one] źródle
       *[other] źródłach
    } { $others }.
introduction-rejects-all = Odrzucono wszystkie źródła.
introduction-rejects-one = Źródło { $name } odrzucono.
introduction-rejects-none = Testy nie wykrywają wad w { $count ->
        [one] źródle
       *[other] źródłach
    } { $names }.
introduction-by-verdict = Jest to własny, dwustronny werdykt tego sprawozdania; mogą się od niego różnić decyzje, które na
    poziomie $α$ podjęto w testach wykonanych krok po kroku.

introduction-definitions = Źródła zdefiniowano w { $generators }, a testy w { $methods }.
introduction-evidence = Wyniki przedstawiono w { $results }, a w { $code } wskazano kod, z którego każdy z nich pochodzi.
introduction-generators-and-code = Generatory zdefiniowano w { $generators }, a w { $code } wskazano kod, z którego pochodzi każdy wynik.
introduction-code = Na koniec w { $code } wskazano kod, z którego pochodzi każdy wynik.

introduction-part = „{ $title }” ({ $section })
introduction-further-parts = Wyniki obejmują także { $count ->
        [one] część
       *[other] części
    } { $parts }.
introduction-studies = Symulacja jest tylko tak dobra jak liczby losowe, na których się opiera; w niniejszym sprawozdaniu zbadano je
    teoretycznie i obliczeniowo.
introduction-parts = Wyniki obejmują { $count ->
        [one] część
       *[other] części
    } { $parts }.
