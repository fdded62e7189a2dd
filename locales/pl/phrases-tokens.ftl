### Sposób odczytu identyfikatorów UUID i zestawień uporządkowań oraz ich testy.

phrase-uuids-of-version = identyfikatory UUID w wersji { $version }
phrase-uuids-of-no-version = identyfikatory UUID bez określonej wersji
phrase-ulids = identyfikatory ULID
phrase-hexadecimal-tokens = tokeny w zapisie szesnastkowym
phrase-base64-tokens = tokeny w kodowaniu base64
phrase-tokens-in-symbols = tokeny złożone z podanych symboli
phrase-bits-of-each = { $count } { $count ->
        [one] bit
        [few] bity
       *[many] bitów
    } z każdego
phrase-symbols-of-each = { $count } { $count ->
        [one] symbol
        [few] symbole
       *[many] symboli
    } z każdego

phrase-without-prefix = bez przedrostka { $own }
phrase-without-version = bez pola wersji
phrase-without-variant = bez pola wariantu
phrase-without-time = bez znacznika czasu
phrase-without-clock-sequence = bez sekwencji zegara
phrase-without-node = bez pola węzła
phrase-without-multicast-bit = bez bitu multiemisji
phrase-without-counter = bez { $count } { $count ->
        [one] bitu mogącego
       *[other] bitów mogących
    } być licznikiem
phrase-without-padding = bez dopełnienia

phrase-tally-of-orders = zestawienie liczebności { $count } uporządkowań { $items } elementów
phrase-unlisted-faces = z liczebnością 0 dla { $count } { $count ->
        [one] niewymienionego wyniku
       *[other] niewymienionych wyników
    }

phrase-whole-tokens = Tokeny w całości
phrase-exact-test = Test dokładny
phrase-needs-equally-likely = wymaga jednakowo prawdopodobnych wartości
phrase-takes-at-most = przyjmuje co najwyżej { $count } wartości
